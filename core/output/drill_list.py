"""Every hole as a line of CSV, in its part's own frame and with its number on the plan."""

import csv
import io
import itertools
from collections.abc import Iterable, Iterator

from core.checks import JointResult
from core.language import language, tr
from core.output.names import cell_text
from core.output.parts import parts_of
from core.output.wording import figure, verdict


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
    """As a spreadsheet of the current language expects it: in French, semicolons and commas."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if language() == "fr" else ",")
    writer.writerow(
        (
            *(tr("joint"), tr("part"), tr("pieces"), tr("hole"), "x [mm]", "y [mm]"),
            *(tr("diameter [mm]"), tr("depth [mm]"), tr("operation"), tr("faces")),
            *(tr("fastener"), tr("verdict")),
        )
    )
    for result in results:
        writer.writerows(_rows(result))
    return text.getvalue().encode("utf-8-sig")
