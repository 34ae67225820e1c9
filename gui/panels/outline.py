"""The rows of a form that give a part its own outline: drawn, typed, or from a DXF file."""

from collections.abc import Callable
from typing import TypeVar

from core.model import InputError, Member, Plate
from geometry.arrays import Point
from gui.dialogs.outline_import import choose_outline
from gui.widgets.controls import button
from gui.widgets.fields import ChoiceField
from gui.widgets.form import Form
from gui.widgets.table_field import Column, Row, Rows, TableField
from gui.widgets.text import tr

Part = TypeVar("Part", Member, Plate)
Outline = tuple[Point, ...]


def _halfway_on(corners: Rows, after: int) -> Row:
    pairs = zip(corners[after], corners[(after + 1) % len(corners)], strict=True)
    return tuple((here + there) / 2 for here, there in pairs)


def add_outline_rows(
    form: Form[Part],
    axes: str,
    automatic: str,
    with_outline: Callable[[Part, Outline | None], Part],
    present: Callable[[], Outline],
) -> None:
    """`axes` names the two coordinates. `present` gives the corners that a drawing starts from."""
    choice = ChoiceField([(automatic, False), (tr("drawn"), True)])
    corners = TableField([Column(axis) for axis in axes], _halfway_on)

    def import_dxf() -> None:
        try:
            if outline := choose_outline(form, axes):
                corners.apply(outline)
        except InputError as error:
            choice.show_error(str(error))

    form.add(
        "drawn",
        tr("Outline"),
        choice,
        get=lambda part: part.outline is not None,
        put=lambda part, drawn: with_outline(part, present() if drawn else None),
    )
    form.add(
        "outline",
        tr("Outline"),
        corners,
        when=lambda part: part.outline,
        get=lambda part: part.outline or (),
        put=with_outline,
        wide=True,
    )
    form.add_widget(button(tr("Outline from a DXF file…"), import_dxf))
