"""The drag that carries fasteners: old ones, copies of them, or a new one.

While the hand moves, a frame measures the leading fastener alone, and paints it over the joint as
last checked. The moved joint is built only when the document checks it.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from core.checks.guidance import clearances
from core.checks.moving import MovingFastener, Reading
from core.model import Joint, Points
from core.model.errors import require_points
from core.shapes.members import drawn_members
from geometry.arrays import Floats, as_pairs
from gui.canvas.aids.camera import Camera
from gui.canvas.aids.placing_guide import PlacingGuide
from gui.canvas.aids.snapping import FastenerSnap, Snapped
from gui.canvas.aids.stage import Pointer, Stage, selection_of
from gui.canvas.painting.fasteners import paint_carried
from gui.canvas.painting.findings import paint_fastener_report, paint_reading
from gui.canvas.painting.sheet import DASHED, Sheet, pen
from gui.canvas.tools.tool import Gesture
from gui.document.open_project import FastenerRef, Selection
from gui.edits import fasteners
from gui.edits.fasteners import Placed
from gui.edits.hosts import Host, host_at, members_at
from gui.widgets.text import tr

_MARGINS = (0.0, 0.3, 1.0, 3.0, 8.0)
"""mm by which the magnet backs off, where moving a fastener shifts its neighbours' needs."""


class Carried:
    """The carried fasteners in one member, with all that holds while they stay in it."""

    def __init__(self, stage: Stage, placed: Placed, stayed: bool) -> None:
        self.joint, self.refs = placed
        self._stage, self._basis = stage, stage.document.project.basis
        self.places = fasteners.positions(self.joint, self.refs)
        self._snap = FastenerSnap(self.joint, self.refs, stayed)
        loose, load = fasteners.loosened(self.joint, self.refs), stage.document.load
        shown = loose if load is None else replace(loose, loads=(loose.loads[load],))
        self.leader = MovingFastener(shown, self._basis, self.refs)
        self.coming = stage.guides.find(self.joint, self._basis, self.refs)

    @property
    def guide(self) -> PlacingGuide:
        return self.coming.now()

    def _holds(self, pointer: Pointer) -> bool:
        return self._stage.options.magnet and not pointer.alt

    def place(self, wanted: Floats, pointer: Pointer) -> Snapped:
        stage, legal = self._stage, self.guide.legal()
        snap, magnet = stage.snaps(pointer), self._holds(pointer)
        return self._snap.place(wanted, stage.camera, legal, snap=snap, magnet=magnet)

    def joint_at(self, point: Floats, pointer: Pointer, camera: Camera) -> Joint:
        """With the leader at that point, or as far inside as the magnet needs to keep it legal."""
        as_placed = fasteners.moved(self.joint, self.refs, point - self.places[0])
        for margin in _MARGINS if self._holds(pointer) else ():
            joint, legal = as_placed, self.guide.legal(margin)
            if margin and not legal.is_empty:
                inside = self._snap.place(point, camera, legal, snap=False, magnet=True).point
                joint = fasteners.moved(self.joint, self.refs, inside - self.places[0])
            if all(each.passes for each in clearances(joint, self._basis, *self.refs[0])):
                return joint
        return as_placed


class Carry(Gesture):
    """Subclasses say in which member the fasteners are when they are wanted at a place."""

    def __init__(self, stage: Stage, text: str, hint: str) -> None:
        super().__init__(stage, text, hint)
        self._drawn = drawn_members(self.origin)
        self._by_host: dict[Host | None, Carried] = {}
        self._now: tuple[Carried, Snapped, Reading] | None = None

    def wanted(self, pointer: Pointer) -> Floats:
        return pointer.at

    def carried_to(self, wanted: Floats) -> Carried | None:
        raise NotImplementedError

    def move(self, pointer: Pointer) -> None:
        document, wanted, before = self.stage.document, self.wanted(pointer), self._now
        carried = self.carried_to(wanted)
        if carried is None:
            self.guide = self.carried = self._now = None
            document.cancel_preview()
            return
        snapped = carried.place(wanted, pointer)
        if before and before[0] is carried and (before[1].point == snapped.point).all():
            return
        # The joint is built later, so what the model would refuse is refused here.
        reach = np.linalg.norm(carried.places - carried.places[0] + snapped.point, axis=1).max()
        require_points("points", [(float(reach), 0.0)])
        self._now = carried, snapped, carried.leader.at(snapped.point)
        self.guide, self.carried = carried.guide, carried.refs
        document.preview(partial(carried.joint_at, snapped.point, pointer, self.stage.camera))
        if carried.joint is not (before[0].joint if before else self.origin):
            document.catch_up()  # The groups are others, so the last check does not fit them.

    @property
    def floats(self) -> bool:
        return self._now is not None and self.stage.document.in_motion

    def selection(self) -> Selection | None:
        return selection_of(self.carried) if self.carried else None

    def paint(self, sheet: Sheet) -> None:
        if self._now is None:
            return
        (carried, snapped, reading), document = self._now, self.stage.document
        for line in snapped.lines:
            sheet.line(line, pen(sheet.colours.accent, 1.0, DASHED))
            sheet.touch(sheet.camera.to_screen(line), 2)
        if self.floats:
            result = document.last_checked.shown_result
            places = carried.places - carried.places[0] + snapped.point
            paint_reading(sheet, snapped.point, reading)
            paint_carried(sheet, result, carried.refs, places, reading)
        else:
            result, leader = document.shown_result, carried.refs[0]
            paint_fastener_report(
                sheet, result, leader, measured=True, described=False, reading=reading
            )


class MoveFasteners(Carry):
    """Fasteners of one member that are dragged into another become that one's.

    It may be made before the drag starts, since finding the permitted area takes several frames.
    """

    def __init__(self, stage: Stage, refs: Sequence[FastenerRef], copy: bool) -> None:
        hint = tr("Shift keeps to the grain's axes, Alt frees from snapping, Esc cancels.")
        super().__init__(stage, tr("Copy fasteners") if copy else tr("Move fasteners"), hint)
        self._refs, self._copy = tuple(refs), copy
        self._start = fasteners.positions(self.origin, refs[:1])[0]
        self.grabbed_at: Floats = self._start
        self._hosts = {Host.of(self.origin.groups[index]) for index, _ in refs}
        self.at_home = self._carried_in(None, self._start)

    def wanted(self, pointer: Pointer) -> Floats:
        by = pointer.at - self.grabbed_at
        if pointer.shift:
            axes = fasteners.member_of(self.origin, self._refs[0][0]).frame.axes
            way = axes[np.abs(axes @ by).argmax()]
            by = way * (way @ by)
        return np.array(self._start + by)

    def _new_host(self, wanted: Floats) -> Host | None:
        own, *more = self._hosts
        if more or not {own.member, own.to}.isdisjoint(members_at(self._drawn, wanted)):
            return None
        host = host_at(self.origin, self._drawn, wanted)
        return None if host == own else host

    def _carried_in(self, host: Host | None, wanted: Floats) -> Carried:
        joint, refs = self.origin, self._refs
        if host not in self._by_host:
            if host is None:
                placed = fasteners.copied(joint, refs) if self._copy else (joint, refs)
            else:
                left = joint if self._copy else fasteners.deleted(joint, refs)
                placed = fasteners.pasted(left, joint, refs, host, wanted)
            self._by_host[host] = Carried(self.stage, placed, stayed=host is None)
        return self._by_host[host]

    def carried_to(self, wanted: Floats) -> Carried:
        return self._carried_in(self._new_host(wanted), wanted)


class AddFastener(Carry):
    def __init__(self, stage: Stage) -> None:
        hint = tr(
            "Release on a member to place the fastener. Alt frees from snapping, Esc cancels."
        )
        super().__init__(stage, tr("Add fastener"), hint)
        self.fastener = stage.fastener

    def carried_to(self, wanted: Floats) -> Carried | None:
        host = host_at(self.origin, self._drawn, wanted)
        if host is None:
            return None
        if host not in self._by_host:
            local = self.origin.member(host.member).frame.to_local(wanted)
            placed = fasteners.added(self.origin, host, self.fastener, Points(as_pairs(local)))
            self._by_host[host] = Carried(self.stage, placed, stayed=False)
        return self._by_host[host]

    def why_nothing(self) -> str:
        return tr("Nothing was placed: a fastener must go into a member.")
