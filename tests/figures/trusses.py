"""Draws the figures of docs/truss.md."""

import numpy as np

from core.truss import TrussKind, bar_outlines, new_truss
from tests.figures.pencil import FORCE, MUTED, figure


def templates():
    with figure("trusses", "", height=3.6) as (pencil,):
        for number, kind in enumerate(TrussKind):
            truss = new_truss(kind)
            shift = np.array([number % 3 * 1250 - 500, -(number // 3) * 720])
            scale = 1000 / max(truss.span, 8000)
            shift[0] -= truss.span * scale / 2
            for outline in bar_outlines(truss).values():
                pencil.area(np.array(outline.exterior.coords) * scale + shift)
            pencil.text(shift + np.array([truss.span * scale / 2, -80]), kind.value)


def wind_zones():
    with figure("wind-zones", "Wind from the left", "Wind on the gable", height=2.9) as pencils:
        across, along = pencils
        for pencil in pencils:
            pencil.box(0, 0, 600, 500, fill="white")
            pencil.line((300, 0), (300, 500), width=1.8)
            pencil.box(0, 30, 600, 90, edge=FORCE, fill=FORCE, alpha=0.2)
            pencil.text((300, -95), "in blue, the strip that one truss carries", FORCE)
        for x in (70, 370):
            across.line((x, 0), (x, 500), colour=MUTED)
        for y in (150, 350):
            across.line((0, y), (70, y), colour=MUTED)
        zones = [(35, 120), (35, 425), (35, 250), (185, 250), (335, 250), (485, 250)]
        for zone, at in zip("FFGHJI", zones, strict=True):
            across.text(at, zone)
        across.arrow((-130, 250), (-20, 250))
        across.dimension((0, 530), (70, 530), "e/10", (0, 28))
        across.dimension((630, 0), (630, 150), "e/4", (45, 0))
        for y in (60, 300):
            along.line((0, y), (600, y), colour=MUTED)
        for x in (150, 450):
            along.line((x, 0), (x, 60), colour=MUTED)
        zones = [(75, 17), (225, 17), (150, 180), (150, 400)]
        for zone, (x, y) in zip("FGHI", zones, strict=True):
            along.text((x, y), zone)
            along.text((600 - x, y), zone)
        along.arrow((300, -70), (300, -8))
        along.dimension((630, 0), (630, 60), "e/10", (62, 0))
        along.dimension((-30, 0), (-30, 300), "e/2", (-40, 0))
        along.dimension((0, 530), (150, 530), "e/4", (0, 28))


if __name__ == "__main__":
    templates()
    wind_zones()
