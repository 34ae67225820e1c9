"""Every hole as a line of CSV, in its part's own frame and with its number on the plan."""

import itertools
from collections.abc import Iterable, Iterator

from core.checks import JointResult
from core.language import tr
from core.output.formats.spreadsheet import cell_text, csv_bytes
from core.output.wording import figure, verdict
from core.output.workshop.workpieces import parts_of


def _rows(result: JointResult) -> Iterator[tuple[object, ...]]:
    joint, word = result.joint, verdict(result)
    for part in parts_of(result).values():
        numbers = itertools.count(1)
        which = cell_text(joint.name), cell_text(part.name), part.pieces * joint.quantity
        for holes in part.holes:
            drill = figure(holes.drill, 2) if holes.drill else ""
            depth = figure(holes.depth, 2) if holes.drill and holes.depth else ""
            faces = 2 if holes.stack.faces > part.pieces else 1
            how = drill, depth, tr("drill") if holes.drill else tr("mark"), faces
            fastener = cell_text(holes.group.fastener.name)
            for x, y in holes.points.tolist():
                yield *which, next(numbers), figure(x, 2), figure(y, 2), *how, fastener, word


def drill_list(results: Iterable[JointResult]) -> bytes:
    headings = (
        *(tr("joint"), tr("part"), tr("pieces"), tr("hole"), "x [mm]", "y [mm]"),
        *(tr("diameter [mm]"), tr("depth [mm]"), tr("operation"), tr("faces")),
        *(tr("fastener"), tr("verdict")),
    )
    return csv_bytes(headings, (row for result in results for row in _rows(result)))
