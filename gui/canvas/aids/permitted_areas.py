"""The permitted area of every member, for when nothing is being placed."""

from functools import partial

import shapely
from PySide6.QtCore import QObject, QTimer, Signal

from core.checks.guidance import permitted_area
from core.model import Basis, Joint
from core.progress import stop_if
from gui.canvas.aids.stage import Stage
from gui.document.background import Task
from gui.edits.hosts import Host

_PAUSE_MS = 200


def _areas_of(joint: Joint, basis: Basis, task: Task) -> tuple[shapely.MultiPolygon, ...]:
    areas = []
    for index in {Host.of(group): index for index, group in enumerate(joint.groups)}.values():
        stop_if(task.cancelled)
        areas.append(permitted_area(joint, basis, index))
    return tuple(areas)


class PermittedAreas(QObject):
    """Found by a thread in a pause between edits, so that nothing waits for them."""

    found = Signal()

    def __init__(self, stage: Stage) -> None:
        super().__init__(stage)
        self._stage = stage
        self._of: tuple[Joint, Basis] | None = None
        self._areas: tuple[shapely.MultiPolygon, ...] = ()
        self._task: Task | None = None
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._timer.timeout.connect(self._find)
        stage.document.previewed.connect(self._give_up)
        stage.document.changed.connect(self._give_up)

    def shown(self, joint: Joint) -> tuple[shapely.MultiPolygon, ...]:
        """The last ones found, for as long as the members and the loads are the same."""
        stage = self._stage
        stale = joint is stage.joint and self._of != (joint, stage.document.project.basis)
        if stale and not (self._timer.isActive() or self._task or stage.document.previewing):
            self._timer.start()
        known = self._of and self._of[0]
        holds = known and (known.members, known.loads) == (joint.members, joint.loads)
        return self._areas if holds else ()

    def _give_up(self) -> None:
        self._timer.stop()
        task, self._task = self._task, None
        if task:
            task.cancel()

    def _find(self) -> None:
        self._task = Task(partial(_areas_of, self._stage.joint, self._stage.document.project.basis))
        self._task.succeeded.connect(self._keep)
        self._task.start()

    def _keep(self, areas: tuple[shapely.MultiPolygon, ...]) -> None:
        """Any change would have cancelled the task, so these are the present joint's."""
        self._of = self._stage.joint, self._stage.document.project.basis
        self._areas, self._task = areas, None
        self.found.emit()
