"""Every hole as a line of CSV, in its part's own frame and with its number on the plan."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from core.checks import JointResult
from core.eurocode.fasteners import shank
from core.language import tr
from core.model import Joint
from core.output.formats.spreadsheet import cell_text, csv_bytes
from core.output.wording import figure, verdict
from core.output.workshop.workpieces import Part, parts_of
from core.shapes.reinforcement import screw_lines


class _Hole(NamedTuple):
    """With no `drill` it is only marked, and with no `depth` it goes right through."""

    at: Sequence[float]
    drill: float | None
    depth: float | None
    operation: str
    faces: int
    fastener: str


def _holes(joint: Joint, part: Part) -> Iterator[_Hole]:
    """The fasteners as the plan numbers them; then the pin, or the reinforcing screws' heads."""
    for holes in part.holes:
        faces = 2 if holes.stack.faces > part.pieces else 1
        depth, operation = (holes.depth, tr("drill")) if holes.drill else (None, tr("mark"))
        for at in holes.points.tolist():
            yield _Hole(at, holes.drill, depth, operation, faces, holes.group.fastener.name)
    if part.pin:
        yield _Hole(part.pin.at, part.pin.diameter, None, tr("drill"), 1, tr("Steel pin"))
    for line in (line for line in screw_lines(joint) if line.member == part.source):
        screw = line.screws.fastener
        drill = shank.pilot_diameter(screw)
        depth, operation = (
            (line.length, tr("drill the edge")) if drill else (None, tr("mark the edge"))
        )
        hole = _Hole(part.to_local(line.head).tolist(), drill, depth, operation, 1, screw.name)
        yield from [hole] * math.ceil(line.screws.count / part.pieces)


def _rows(result: JointResult) -> Iterator[tuple[object, ...]]:
    joint, word = result.joint, verdict(result)
    for part in parts_of(result).values():
        which = cell_text(joint.name), cell_text(part.name), part.pieces * joint.quantity
        for number, hole in enumerate(_holes(joint, part), 1):
            x, y = (figure(value, 2) for value in hole.at)
            drill, depth = (figure(size, 2) if size else "" for size in (hole.drill, hole.depth))
            how = drill, depth, hole.operation, hole.faces, cell_text(hole.fastener)
            yield *which, number, x, y, *how, word


def drill_list(results: Iterable[JointResult]) -> bytes:
    headings = (
        tr("joint"),
        tr("part"),
        tr("pieces"),
        tr("hole"),
        "x [mm]",
        "y [mm]",
        tr("diameter [mm]"),
        tr("depth [mm]"),
        tr("operation"),
        tr("faces"),
        tr("fastener"),
        tr("verdict"),
    )
    return csv_bytes(headings, (row for result in results for row in _rows(result)))
