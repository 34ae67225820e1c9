"""Measures between two points. It changes nothing."""

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from core.language import number
from geometry.arrays import Floats
from geometry.frames import angle_of
from gui.canvas.aids.snapping import REACH, snapped_point
from gui.canvas.aids.stage import Pointer, Stage
from gui.canvas.painting.sheet import Sheet, pen
from gui.canvas.tools.tool import Tool
from gui.edits.hosts import members_at
from gui.widgets.text import tr


class MeasureTool(Tool):
    """Two clicks, or one drag."""

    def __init__(self, stage: Stage) -> None:
        super().__init__(stage)
        self._ends: list[Floats] = []
        self._dragged = False

    def hint(self) -> str:
        return self._reading() or tr("Click two points, or drag between them, to measure.")

    def _aim(self, pointer: Pointer) -> Floats:
        """A second point prefers the foot of the square from the first to an edge."""
        stage, result = self.stage, self.stage.document.result
        outlines = [*(d.outline for d in stage.drawn.values()), *filter(None, [result.plate])]
        marks = [group.xy for group in result.groups]
        if len(self._ends) == 1 and outlines:
            rings = [shapely.get_coordinates(outline.exterior) for outline in outlines]
            sides = np.concatenate([np.stack([ring[:-1], ring[1:]], axis=1) for ring in rings])
            squares = shapely.shortest_line(
                shapely.linestrings(sides), shapely.Point(self._ends[0])
            )
            marks.append(shapely.get_coordinates(squares)[::2])
        shapes: list[BaseGeometry] = [*outlines, *map(shapely.MultiPoint, filter(len, marks))]
        return snapped_point(pointer.at, shapes, stage.camera, stage.snaps(pointer))

    def _line(self) -> list[Floats]:
        open_end = len(self._ends) < 2 and self.pointer
        return [*self._ends, self._aim(open_end)] if open_end else self._ends

    def _reading(self) -> str:
        if len(line := self._line()) < 2:
            return ""
        span = line[1] - line[0]
        length, angle = float(np.linalg.norm(span)), angle_of(span)
        under = members_at(self.stage.drawn, (line[0] + line[1]) / 2)
        if not under:
            return tr("{length:.1f} mm at {angle:.1f}°", length=length, angle=angle)
        along, across = np.abs(self.stage.joint.member(under[0]).frame.to_local(span)).tolist()
        return tr(
            "{length:.1f} mm at {angle:.1f}°: {along:.1f} along the grain of {member}, "
            "{across:.1f} across",
            length=length,
            angle=angle,
            along=along,
            across=across,
            member=under[0],
        )

    def press(self, pointer: Pointer) -> None:
        if len(self._ends) == 2:
            self._ends = []
        self._ends.append(self._aim(pointer))
        self._dragged = False

    def drag(self, pointer: Pointer) -> None:
        self._dragged = True

    def release(self, pointer: Pointer) -> None:
        if self._dragged and len(self._ends) == 1:
            self._ends.append(self._aim(pointer))

    def cancel(self) -> bool:
        had_any, self._ends = bool(self._ends), []
        return had_any

    def paint(self, sheet: Sheet) -> None:
        line, accent = self._line(), sheet.colours.accent
        for end in line:
            sheet.ring(sheet.camera.to_screen(end), REACH, pen(accent, 1.2))
        if len(line) == 2:
            length = float(np.linalg.norm(line[1] - line[0]))
            sheet.labels.tag(f"{number(length, '.1f')} mm", *sheet.dimension(line, accent), accent)
