"""The openings that are cut out of the plate."""

import math
from dataclasses import replace
from functools import partial

import shapely
from PySide6.QtWidgets import QMenu
from shapely.geometry.base import BaseGeometry

from core.checks import JointResult
from core.language import Text
from core.model import InputError, Plate
from core.model.edits import removed, replaced
from geometry.arcs import flattened
from geometry.cuts import largest_piece
from gui.document.open_project import Document
from gui.edits.outline import round_hole, with_opening
from gui.panels.input_page import ListSection, change_of
from gui.panels.parts.outline import CornerTable, Outline, outline_of, rows_of
from gui.widgets.controls import action
from gui.widgets.fields import shown_number
from gui.widgets.roster import Detail
from gui.widgets.text import tr

_USUAL_RADIUS = 20.0


def _new_opening(result: JointResult, is_round: bool) -> Outline:
    """Where the plate has the most room between its edges and its fasteners."""
    free: BaseGeometry = result.plate or shapely.Polygon()
    for group in result.groups:
        free -= shapely.MultiPoint(group.xy).buffer(group.stack.fastener.d)
    clearance = shapely.maximum_inscribed_circle(largest_piece(free), tolerance=1.0)
    radius = float(min(_USUAL_RADIUS, math.floor(clearance.length / 2)))
    if radius < 1:
        raise InputError(Text("the plate has no room for an opening"))
    x, y = (float(round(value)) for value in clearance.coords[0])
    left, right, low, high = x - radius, x + radius, y - radius, y + radius
    if is_round:
        return round_hole((x, y), 2 * radius)
    return (left, low), (right, low), (right, high), (left, high)


class Openings(ListSection[Outline]):
    def __init__(self, document: Document) -> None:
        super().__init__(tr("Openings"))
        self._document = document
        self.add = self.roster.offer(tr("Add an opening"), lambda: None, "add")
        self.remove = self.roster.offer(tr("Delete the opening"), self._remove, "remove")
        self.shapes = QMenu(self)
        for text, is_round in ((tr("Round"), True), (tr("Rectangular"), False)):
            add = partial(self.roster.attempt, partial(self._add, is_round))
            self.shapes.addAction(action(self, text, add))
        self.add.setMenu(self.shapes)
        self.form.add(
            "openings",
            tr("Opening"),
            CornerTable("xy"),
            get=rows_of,
            put=lambda opening, rows: outline_of(rows),
            wide=True,
        )

    @property
    def plate(self) -> Plate:
        plate = self._document.committed_joint.plate
        assert plate is not None, "the section is hidden without a plate"
        return plate

    def present(self, identity: object) -> None:
        openings = self.plate.openings
        names = [tr("Opening {number}", number=place + 1) for place in range(len(openings))]
        self.show_items(openings, names, identity)
        self.remove.setEnabled(bool(openings))

    def detail(self, item: Outline) -> Detail:
        left, low, right, high = shapely.Polygon(flattened(item)).bounds
        return Detail(" × ".join(shown_number(round(size)) for size in (right - left, high - low)))

    def commit(self, name: str, item: Outline) -> None:
        openings = replaced(self.plate.openings, self.current, item)
        self._keep(change_of(name), replace(self.plate, openings=openings))

    def _keep(self, step: str, plate: Plate) -> None:
        joint = self._document.committed_joint
        self._document.edit_joint(step, replace(joint, plate=replace(plate, sized=False)))

    def _add(self, is_round: bool) -> None:
        result, count = self._document.result, len(self.plate.openings)
        if result.plate is None:
            raise InputError(Text("press Size first, or draw the outline with its tool"))
        joint = with_opening(result, _new_opening(result, is_round))
        self._document.edit_joint(self.add.text(), joint)
        self.go_to(count)

    def _remove(self) -> None:
        openings = removed(self.plate.openings, self.current)
        self._keep(self.remove.text(), replace(self.plate, openings=openings))
