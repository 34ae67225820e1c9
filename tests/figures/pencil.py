"""What the manual's figures are drawn with. Lengths are in mm."""

from contextlib import contextmanager
from pathlib import Path

import numpy as np
from matplotlib import patches
from matplotlib.figure import Figure
from PIL import Image

from core.shapes.members import drawn_members

IMAGES = Path(__file__).parents[2] / "docs" / "images"
INK, MUTED, FORCE, NOTED, CRACK = "#222222", "#777777", "#1d5fb0", "#1b7f4b", "#c0392b"
TIMBER, PLATE = "#f1e0c0", "#cfdce8"


class Pencil:
    def __init__(self, axes, title):
        self.axes = axes
        axes.set_aspect("equal")
        axes.axis("off")
        axes.set_title(title, fontsize=10, color=INK)

    def area(self, corners, fill=TIMBER, edge=INK, alpha=1.0, **style):
        corners = getattr(getattr(corners, "exterior", None), "coords", corners)
        self.axes.add_patch(
            patches.Polygon(np.array(corners), fc=fill, ec=edge, lw=0.9, alpha=alpha, **style)
        )
        self.axes.autoscale_view()

    def box(self, left, bottom, right, top, **style):
        self.area([(left, bottom), (right, bottom), (right, top), (left, top)], **style)

    def members(self, joint):
        for drawn in drawn_members(joint).values():
            self.area(drawn.outline)

    def line(self, *points, colour=INK, width=0.9, dashes="-"):
        self.axes.plot(*np.transpose(points), color=colour, lw=width, ls=dashes)

    def dots(self, points, colour=INK, size=4.5):
        self.axes.plot(*np.transpose(points), "o", color=colour, ms=size)

    def text(self, at, words, colour=INK, align="center", size=9.5):
        self.axes.text(*at, words, color=colour, ha=align, va="center", fontsize=size)
        self.axes.update_datalim([at])

    def _stroke(self, start, end, style, colour, width, **more):
        arrow = patches.FancyArrowPatch(
            start, end, arrowstyle=style, color=colour, lw=width, mutation_scale=10, **more
        )
        arrow.shrinkA = arrow.shrinkB = 0
        self.axes.add_patch(arrow)

    def arrow(self, start, end, words="", at=None, colour=FORCE):
        self._stroke(start, end, "-|>", colour, 1.4)
        self.text(at or end, words, colour)

    def turning(self, centre, radius, words, start=-60, stop=60, colour=FORCE):
        """An anticlockwise arrow, between two angles."""
        angles = np.radians(np.linspace(start, stop, 30))
        arc = centre + radius * np.column_stack([np.cos(angles), np.sin(angles)])
        self.line(*arc[:-1], colour=colour, width=1.4)
        self._stroke(arc[-3], arc[-1], "-|>", colour, 1.4)
        self.text(centre + (arc[15] - centre) * (1 + 22 / radius), words, colour)

    def dimension(self, start, end, words, beside=(0, 12)):
        self._stroke(start, end, "<|-|>", NOTED, 0.8)
        self.text(np.add(start, end) / 2 + beside, words, NOTED)

    def leader(self, at, to, words, colour=INK, align="center"):
        self.axes.annotate(
            words,
            to,
            at,
            color=colour,
            ha=align,
            va="center",
            fontsize=9.5,
            arrowprops={"arrowstyle": "-", "color": colour, "lw": 0.6},
        )
        self.axes.update_datalim([at])

    def roller(self, at, size=26):
        x, y = at
        self.area([at, (x - size, y - 1.4 * size), (x + size, y - 1.4 * size)], fill="white")
        self.line((x - 1.4 * size, y - 1.7 * size), (x + 1.4 * size, y - 1.7 * size))


@contextmanager
def figure(name, *titles, height=3.2):
    """One pencil for each panel. The figure is saved as docs/images/NAME.png."""
    sheet = Figure(figsize=(9, height), layout="constrained")
    panels = sheet.subplots(1, len(titles), squeeze=False)[0]
    yield [Pencil(axes, title) for axes, title in zip(panels, titles, strict=True)]
    for axes in panels:
        axes.autoscale_view()
        axes.set_anchor("N")
    path = IMAGES / f"{name}.png"
    sheet.savefig(path, dpi=110, bbox_inches="tight")
    Image.open(path).convert("RGB").quantize(96).save(path, optimize=True)
