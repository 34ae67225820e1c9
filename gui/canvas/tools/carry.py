"""The drag that carries fasteners: old ones, copies of them, or a new one."""

from collections.abc import Sequence

import numpy as np

from core.model import Points
from core.shapes.members import drawn_members
from geometry.arrays import Floats, as_pairs
from gui.canvas.aids.placing_guide import PlacingGuide
from gui.canvas.aids.snapping import FastenerSnap, Snapped
from gui.canvas.aids.stage import Pointer, Stage, selection_of
from gui.canvas.painting.findings import paint_fastener_report
from gui.canvas.painting.sheet import DASHED, Sheet, pen
from gui.canvas.tools.tool import Gesture
from gui.document.open_project import FastenerRef, Selection
from gui.edits import fasteners
from gui.edits.fasteners import Placed
from gui.edits.hosts import Host, host_at, members_at
from gui.widgets.text import tr

_MARGINS = (0.0, 0.3, 1.0, 3.0, 8.0)
"""mm by which the magnet backs off, where moving a fastener shifts its neighbours' needs."""


class Berth:
    """The carried fasteners in one member, with all that holds while they stay in it."""

    def __init__(self, stage: Stage, placed: Placed, stayed: bool) -> None:
        self.joint, self.refs = placed
        self.start = fasteners.positions(self.joint, self.refs[:1])[0]
        self.guide = PlacingGuide(self.joint, stage.document.project.basis, self.refs)
        self._stage, self._snap = stage, FastenerSnap(self.joint, self.refs, stayed)

    def place(self, wanted: Floats, pointer: Pointer, margin: float = 0.0) -> Snapped:
        stage = self._stage
        magnet = stage.options.magnet and not pointer.alt
        legal = self.guide.legal(margin)
        return self._snap.place(
            wanted, stage.camera, legal, snap=stage.snaps(pointer), magnet=magnet
        )


class Carry(Gesture):
    """Subclasses say in which berth the fasteners are when they are wanted at a place."""

    def __init__(self, stage: Stage, text: str, hint: str) -> None:
        super().__init__(stage, text, hint)
        self._drawn = drawn_members(self.origin)
        self._berths: dict[Host | None, Berth] = {}
        self._lines: tuple[Floats, ...] = ()

    def wanted(self, pointer: Pointer) -> Floats:
        return pointer.at

    def berth_at(self, wanted: Floats) -> Berth | None:
        raise NotImplementedError

    def move(self, pointer: Pointer) -> None:
        wanted = self.wanted(pointer)
        berth = self.berth_at(wanted)
        if berth is None:
            self.guide, self.carried, self._lines = None, None, ()
            self.stage.document.cancel_preview()
            return
        holds = self.stage.options.magnet and not pointer.alt
        for margin in (*_MARGINS, 0.0) if holds else (0.0,):
            if margin and berth.guide.legal(margin).is_empty:
                continue
            snapped = berth.place(wanted, pointer, margin)
            joint = fasteners.moved(berth.joint, berth.refs, snapped.point - berth.start)
            self.guide, self.carried, self._lines = berth.guide, berth.refs, snapped.lines
            self.show(joint)
            groups = self.stage.document.result.groups
            if not any(groups[index].misplaced[point] for index, point in berth.refs):
                break

    def selection(self) -> Selection | None:
        return selection_of(self.carried) if self.carried else None

    def paint(self, sheet: Sheet) -> None:
        for line in self._lines:
            sheet.line(line, pen(sheet.colours.accent, 1.0, DASHED))
        if self.carried:
            result = self.stage.document.shown_result
            paint_fastener_report(sheet, result, self.carried[0], measured=True, described=False)


class MoveFasteners(Carry):
    """Fasteners of one member that are dragged into another become that one's."""

    def __init__(
        self, stage: Stage, refs: Sequence[FastenerRef], press: Pointer, copy: bool
    ) -> None:
        hint = tr("Shift keeps to the grain's axes, Alt frees from snapping, Esc cancels.")
        super().__init__(stage, tr("Copy fasteners") if copy else tr("Move fasteners"), hint)
        self._refs, self._press, self._copy = tuple(refs), press, copy
        self._start = fasteners.positions(self.origin, refs[:1])[0]
        self._hosts = {Host.of(self.origin.groups[index]) for index, _ in refs}

    def wanted(self, pointer: Pointer) -> Floats:
        by = pointer.at - self._press.at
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

    def berth_at(self, wanted: Floats) -> Berth:
        joint, refs, host = self.origin, self._refs, self._new_host(wanted)
        if host not in self._berths:
            if host is None:
                placed = fasteners.copied(joint, refs) if self._copy else (joint, refs)
            else:
                left = joint if self._copy else fasteners.deleted(joint, refs)
                placed = fasteners.pasted(left, joint, refs, host, wanted)
            self._berths[host] = Berth(self.stage, placed, stayed=host is None)
        return self._berths[host]


class AddFastener(Carry):
    def __init__(self, stage: Stage) -> None:
        hint = tr(
            "Release on a member to place the fastener. Alt frees from snapping, Esc cancels."
        )
        super().__init__(stage, tr("Add fastener"), hint)
        self.fastener = stage.fastener

    def berth_at(self, wanted: Floats) -> Berth | None:
        host = host_at(self.origin, self._drawn, wanted)
        if host is None:
            return None
        if host not in self._berths:
            local = self.origin.member(host.member).frame.to_local(wanted)
            placed = fasteners.added(self.origin, host, self.fastener, Points(as_pairs(local)))
            self._berths[host] = Berth(self.stage, placed, stayed=False)
        return self._berths[host]
