"""gousset outline"""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path

from core.commands.printing.console import complain, say, say_json
from core.files.outlines.drawing import UNITS, DxfDrawing, read_drawing
from core.files.outlines.dxf import Outline, outlines_in
from core.files.toml_text import dump_toml
from core.language import Text, tr
from core.model import InputError

_SPELLINGS = {"inch": "in", "inches": "in", "foot": "ft", "feet": "ft"}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=tr("the DXF drawing"))
    parser.add_argument(
        "--unit",
        type=lambda word: _SPELLINGS.get(word.lower(), word.lower()),
        choices=UNITS,
        help=tr("the unit that it is drawn in, whatever it states"),
    )
    parser.add_argument(
        "--close-gaps", action="store_true", help=tr("bridge the gaps in a contour")
    )
    parser.add_argument("--json", action="store_true", help=tr("print the outlines as JSON"))


def run(arguments: Namespace) -> int:
    drawing = read_drawing(arguments.file)
    unit = drawing.unit_used(arguments.unit)
    try:
        outlines = _outlines(drawing, arguments)
    except InputError as error:
        raise error.within(str(arguments.file), Text("read in {unit}", unit=unit)) from None
    notes = [str(note) for note in _notes(drawing, outlines[0], arguments.unit)]
    if arguments.json:
        say_json({"unit": unit, "outlines": list(map(_data, outlines)), "notes": notes})
    else:
        say(tr("Unit: {unit}", unit=unit))
        for number, outline in enumerate(outlines, 1):
            say(f"{number}. {outline.summary()}")
        say()
        say(tr("The first, for a project file:"))
        keys = {"outline": outlines[0].corners, "openings": outlines[0].openings}
        for line in dump_toml({key: value for key, value in keys.items() if value}).splitlines():
            say(line)
    for note in notes:
        complain(tr("{where}: {cause}", where=str(arguments.file), cause=note))
    return 0


def _outlines(drawing: DxfDrawing, arguments: Namespace) -> list[Outline]:
    found = outlines_in(drawing, arguments.unit)
    if found[0].gaps and not arguments.close_gaps:
        cause = Text("{gap}; add --close-gaps to bridge them", gap=found[0].gap_report())
        raise InputError(cause)
    return [outline for outline in found if arguments.close_gaps or not outline.gaps]


def _notes(drawing: DxfDrawing, best: Outline, chosen: str | None) -> Iterator[Text]:
    if not (chosen or drawing.unit):
        yield Text("The file states no unit, so it is read in mm. Change that with --unit.")
    if best.gaps:
        yield Text("Bridged with a straight line: {gap}.", gap=best.gap_report())
    yield from (*best.notes, *drawing.notes)


def _data(outline: Outline) -> dict[str, object]:
    return {
        "area_mm2": outline.area,
        "size_mm": outline.size,
        "outline": outline.corners,
        "openings": outline.openings,
        "layer": outline.layer,
    }
