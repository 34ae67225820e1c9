"""The rows of a form that give a part its own outline: drawn, typed, or from a DXF file."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeVar

from core.files.units import Quantity
from core.model import InputError, Member, Plate
from geometry.arcs import Corner, arc_between, bulge_of, corner_at
from gui.dialogs.outline_import import import_outline
from gui.edits.outline import with_corner_after
from gui.widgets.controls import button, plain_tip
from gui.widgets.fields import ChoiceField
from gui.widgets.form import Form
from gui.widgets.table_field import Column, Row, Rows, TableField
from gui.widgets.text import in_words, tr

Part = TypeVar("Part", Member, Plate)
Outline = tuple[Corner, ...]


def rows_of(outline: Outline) -> Rows:
    return tuple((corner[0], corner[1], bulge_of(corner)) for corner in outline)


def outline_of(rows: Rows) -> Outline:
    return tuple(corner_at(row, bulge=row[2]) for row in rows)


def _halfway_on(rows: Rows, after: int) -> Row:
    """A corner in the middle of a side, or on the crown of an arc."""
    here, there = outline_of((rows[after], rows[(after + 1) % len(rows)]))
    if arc := arc_between(here, there):
        return (*(round(value, 2) for value in arc.at(0.5)), 0.0)
    return (here[0] + there[0]) / 2, (here[1] + there[1]) / 2, 0.0


class CornerTable(TableField):
    """`axes` names the two coordinates."""

    def __init__(self, axes: str) -> None:
        bulge = Column(tr("Bulge"), Quantity.NUMBER, "")
        super().__init__([*map(Column, axes), bulge], _halfway_on)
        tip = tr(
            "A bulge makes an arc of the side that leaves the corner, as in DXF: 0.414 is a "
            "quarter circle and 1 a half circle, anticlockwise."
        )
        self.view.setToolTip(plain_tip(tip))

    def with_row(self, rows: Rows, after: int, new: Row) -> Rows:
        return rows_of(with_corner_after(outline_of(rows), after, (new[0], new[1])))


def add_outline_rows(
    form: Form[Part],
    axes: str,
    automatic: str,
    with_outline: Callable[[Part, Outline | None], Part],
    present: Callable[[], Outline],
) -> None:
    """`axes` names the two coordinates. `present` gives the corners that a drawing starts from."""
    choice = ChoiceField([(automatic, False), (tr("drawn"), True)])
    corners = CornerTable(axes)

    def import_dxf() -> None:
        try:
            if imported := import_outline(form, axes):
                has_openings = isinstance(form.subject, Plate)
                cut_out: dict[str, Any] = {"openings": imported.openings} if has_openings else {}
                part = replace(form.subject, outline=imported.corners, **cut_out)
                form.commit(tr("Outline"), with_outline(part, imported.corners))
        except InputError as error:
            choice.show_error(str(in_words(error)))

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
        get=lambda part: rows_of(part.outline or ()),
        put=lambda part, rows: with_outline(part, outline_of(rows)),
        wide=True,
    )
    form.add_widget(button(tr("Outline from a DXF file…"), import_dxf))
