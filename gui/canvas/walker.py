"""Selects fasteners and parts from the keyboard."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeVar

import numpy as np
from PySide6.QtCore import QObject
from PySide6.QtGui import QAction

from core.language import Text
from core.model import InputError, Joint
from geometry.arrays import Floats, left_of
from gui.canvas.aids.stage import selection_of
from gui.canvas.painting.fasteners import failing_in
from gui.canvas.view import View
from gui.edits.fasteners import positions, whole_group
from gui.edits.selection import FastenerRef, Selection
from gui.widgets.controls import action
from gui.widgets.text import tr

Item = TypeVar("Item")

_ASIDE = 2.0
"""How much further a fastener seems for lying to one side of an arrow key's direction."""
_MARGIN = 30
"""Pixels from the view's border within which a selected fastener is brought to the middle."""


def _following(items: Sequence[Item], current: Item | None, step: int) -> Item:
    if current is None or current not in items:
        return items[0 if step > 0 else -1]
    return items[(items.index(current) + step) % len(items)]


def _parts(joint: Joint, case: int) -> list[Selection]:
    """Everything but the fasteners that can be selected."""
    parts = [Selection(member=member.name) for member in joint.members]
    parts += [Selection(plate=True)] if joint.plate else []
    parts += [Selection(support=True)] if joint.support else []
    applied = joint.loads[case].applied if joint.loads else ()
    parts += [Selection(applied=(case, number)) for number in range(len(applied))]
    for index, screws in enumerate(joint.reinforcements):
        parts += [Selection(screws=(index, place)) for place in range(len(screws.at))]
    return parts


class Walker(QObject):
    def __init__(self, view: View) -> None:
        super().__init__(view)
        self._view, self._stage = view, view.stage
        self._latest: FastenerRef | None = None
        self.actions = [
            self._action(tr("Select the next fastener"), partial(self._step, 1), "PgDown"),
            self._action(tr("Select the previous fastener"), partial(self._step, -1), "PgUp"),
            self._action(tr("Select the next fastener that fails"), self._next_failing, "End"),
            self._action(tr("Select the next part"), self._next_part, "W"),
        ]

    def _action(self, text: str, slot: Callable[[], None], key: str) -> QAction:
        def run() -> None:
            if not self._view.tool.gesture:
                with self._stage.attempt():
                    slot()

        return action(self, text, run, shortcuts=(key,))

    def _all(self) -> list[FastenerRef]:
        joint = self._stage.joint
        if not joint.count:
            raise InputError(Text("the joint has no fastener yet"))
        return [ref for index in range(len(joint.groups)) for ref in whole_group(joint, index)]

    def _current(self) -> FastenerRef | None:
        selected = self._stage.selected
        return self._latest if self._latest in selected else next(iter(selected), None)

    def _select(self, selection: Selection) -> None:
        """The pointer is forgotten, so that what lies under it does not take the next key."""
        self._view.tool.pointer = None
        self._stage.finished.emit()
        self._stage.document.select(selection)

    def _go_to(self, ref: FastenerRef, adds: bool = False) -> None:
        stage, self._latest = self._stage, ref
        self._select(selection_of([ref, *(stage.selected if adds else ())]))
        offset = stage.camera.to_screen(positions(stage.joint, [ref])[0]) - stage.camera.middle
        if (np.abs(offset) > stage.camera.middle - _MARGIN).any():
            self._view.look(stage.camera.panned(-offset))

    def _step(self, step: int) -> None:
        self._go_to(_following(self._all(), self._current(), step))

    def _next_failing(self) -> None:
        result, current = self._stage.document.shown_result, self._current()
        failing = [
            (group.index, point)
            for group in result.groups
            for point in np.flatnonzero(failing_in(result, group)).tolist()
        ]
        if not failing:
            raise InputError(Text("no single fastener fails"))
        self._go_to(next((ref for ref in failing if current and ref > current), failing[0]))

    def _next_part(self) -> None:
        stage = self._stage
        if parts := _parts(stage.joint, stage.case):
            self._select(_following(parts, stage.document.selection, 1))

    def towards(self, way: Floats, adds: bool) -> None:
        """The nearest fastener in that direction; the first one, if none is selected."""
        refs, current = self._all(), self._current()
        if current is None:
            self._go_to(refs[0])
            return
        places = positions(self._stage.joint, refs)
        offsets = places - places[refs.index(current)]
        ahead, aside = offsets @ way, np.abs(offsets @ left_of(way))
        distances = np.where(ahead > 1e-3, ahead + _ASIDE * aside, np.inf)
        if np.isfinite(distances.min()):
            self._go_to(refs[distances.argmin()], adds)
