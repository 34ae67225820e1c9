"""The permitted area of every member, for when nothing is being placed."""

import shapely
from PySide6.QtCore import QObject, QTimer, Signal

from core.checks.guidance import permitted_area
from core.model import Basis, Joint
from gui.canvas.aids.stage import Stage
from gui.edits.hosts import Host

_PAUSE_MS = 200


class PermittedAreas(QObject):
    """Found in a pause between edits, so that neither an edit nor a frame waits for them."""

    found = Signal()

    def __init__(self, stage: Stage) -> None:
        super().__init__(stage)
        self._stage = stage
        self._of: tuple[Joint, Basis] | None = None
        self._areas: tuple[shapely.MultiPolygon, ...] = ()
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._timer.timeout.connect(self._find)
        stage.document.previewed.connect(self._timer.stop)
        stage.document.changed.connect(self._timer.stop)

    def shown(self, joint: Joint) -> tuple[shapely.MultiPolygon, ...]:
        """The last ones found, for as long as the members and the loads are the same."""
        stage = self._stage
        stale = joint is stage.joint and self._of != (joint, stage.document.project.basis)
        if stale and not self._timer.isActive():
            self._timer.start()
        known = self._of and self._of[0]
        holds = known and (known.members, known.loads) == (joint.members, joint.loads)
        return self._areas if holds else ()

    def _find(self) -> None:
        joint, basis = self._of = self._stage.joint, self._stage.document.project.basis
        last = {Host.of(group): index for index, group in enumerate(joint.groups)}
        self._areas = tuple(permitted_area(joint, basis, index) for index in last.values())
        self.found.emit()
