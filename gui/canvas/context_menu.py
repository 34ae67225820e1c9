"""The menu of whatever the right button was pressed on."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from core.model import Edge, Joint, Member, Notch, Support, SupportKind
from core.model.edits import with_group, with_plate
from core.output.wording import part_name
from gui.canvas.aids.questions import Question, count_ask, forces_question, turn_question, whole
from gui.canvas.commands import Commands
from gui.canvas.handles import body_of
from gui.canvas.handles.handle import Handle
from gui.canvas.palette import literal
from gui.canvas.toolbox import support_name
from gui.canvas.view import View
from gui.edits import joinery, members, supports
from gui.edits.fasteners import by_group
from gui.edits.screws import with_screws
from gui.edits.selection import Selection
from gui.widgets.text import tr


class ContextMenu(QMenu):
    def __init__(
        self, view: View, commands: Commands, handle: Handle | None, always: list[QAction]
    ) -> None:
        super().__init__(view)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._stage = stage = view.stage
        if handle := handle or body_of(stage):
            self._ask(tr("Type the value…"), handle.typed or handle.question)
            self._fill_for_body(stage.joint, stage.document.selection)
            if handle.removal:
                self._edit(handle.removal.text, handle.removal.answer)
        elif stage.selected:
            self._fill_for_fasteners(commands)
        elif member := stage.selected_member:
            self._fill_for_member(member, commands)
        if stage.document.selection.plate:
            self.addAction(commands.automatic_outline)
        bears = stage.selected_member and any(member.contact for member in stage.joint.members)
        if stage.joint.plate and (bears or stage.document.selection.plate):
            bare = partial(with_plate, stage.joint, None)
            self._edit(tr("Remove the plate and its fasteners"), bare)
        self.addSeparator()
        self.addActions([commands.paste, *always])

    def _ask(self, text: str, question: Question[Joint]) -> None:
        self.addAction(text).triggered.connect(lambda: self._stage.asked.emit(question, ""))

    def _edit(self, text: str, edit: Callable[[], Joint], checked: bool | None = None) -> None:
        def run() -> None:
            with self._stage.attempt():
                self._stage.commit(text, edit())

        entry = self.addAction(literal(text))
        entry.setCheckable(checked is not None)
        entry.setChecked(bool(checked))
        entry.triggered.connect(run)

    def _fill_for_body(self, joint: Joint, selection: Selection) -> None:
        self.addSeparator()
        if selection.support and joint.support:
            self._fill_for_support(joint, joint.support)
        elif ref := selection.applied:
            applied = joint.loads[ref[0]].applied[ref[1]]
            for part in joint.parts:
                move = partial(supports.with_applied_moved, joint, ref, part, applied.at)
                self._edit(tr("On {part}", part=part_name(joint, part)), move, part == applied.on)
        elif selection.screws:
            self._fill_for_screws(joint, selection.screws[0])
        self.addSeparator()

    def _fill_for_support(self, joint: Joint, support: Support) -> None:
        for kind in SupportKind:
            if not (kind is SupportKind.FIXED and support.pin):
                edit = partial(replace, joint, support=replace(support, kind=kind))
                self._edit(support_name(kind), edit, kind is support.kind)
        self.addSeparator()
        for part in joint.parts:
            edit = partial(replace, joint, support=supports.on_part(support, part))
            self._edit(tr("On {part}", part=part_name(joint, part)), edit, part == support.on)

    def _fill_for_screws(self, joint: Joint, index: int) -> None:
        own = joint.reinforcements[index]
        text, other = (
            tr("Screws side by side"),
            Edge.LOWER if own.edge is Edge.UPPER else Edge.UPPER,
        )
        count = Question(
            text,
            (count_ask(tr("Count"), own.count),),
            lambda count: with_screws(joint, index, replace(own, count=whole(count))),
        )
        self._ask(f"{text}…", count)
        turned = partial(with_screws, joint, index, replace(own, edge=other))
        self._edit(tr("Drive them from the other edge"), turned)

    def _fill_for_fasteners(self, commands: Commands) -> None:
        joint, chosen = self._stage.joint, by_group(self._stage.selected)
        locked = all(joint.groups[index].locked for index in chosen)

        def toggled() -> Joint:
            changed = joint
            for index in chosen:
                changed = with_group(
                    changed, index, replace(joint.groups[index], locked=not locked)
                )
            return changed

        self.addActions(commands.on_fasteners)
        self.addSeparator()
        self._edit(tr("Keep this layout when sizing"), toggled, locked)
        self.addSeparator()
        self.addActions([commands.delete, commands.cut, commands.copy])

    def _fill_for_member(self, member: Member, commands: Commands) -> None:
        joint = self._stage.joint
        self._ask(tr("Type the forces…"), forces_question(joint, self._stage.case, member.name))
        if member.through:
            both = forces_question(joint, self._stage.case, member.name, both=True)
            self._ask(tr("Type the forces of both sides…"), both)
        self._ask(tr("Type the slope…"), turn_question(joint, member))
        self.addSeparator()
        if member.outline is None:
            self._fill_with_cuts(joint, member)
        if not member.through:
            bears = partial(members.with_contact, joint, member.name, not member.contact)
            self._edit(tr("Its end bears on the timber"), bears, member.contact)
        self.addSeparator()
        self.addAction(commands.delete)

    def _fill_with_cuts(self, joint: Joint, member: Member) -> None:
        name = member.name
        through = partial(members.with_through, joint, name, not member.through)
        self._edit(tr("Runs through the node"), through, member.through)
        others = [other for other in joint.members if not joinery.are_parallel(member, other)]
        for other in others:
            butts = other.name in member.butts
            toggle = partial(members.with_butt, joint, name, other.name, not butts)
            self._edit(tr("Butts against {member}", member=other.name), toggle, butts)
        for other in others:
            if joinery.can_mitre(member, other) and not other.through and other.outline is None:
                mitred = joinery.are_mitred(member, other)
                edit = members.without_mitre if mitred else members.with_mitre
                text = tr("Mitred with {member}", member=other.name)
                self._edit(text, partial(edit, joint, name, other.name), mitred)
        if member.butts:
            self.addSeparator()
            for text, notch in (
                (tr("Housed"), Notch.HOUSED),
                (tr("Front step"), Notch.STEP),
                (tr("Heel step"), Notch.HEEL_STEP),
                (tr("Double step"), Notch.DOUBLE_STEP),
            ):
                has = member.housing > 0 and member.notch is notch
                self._edit(
                    text, partial(members.with_notch, joint, name, None if has else notch), has
                )
        self.addSeparator()
        self._edit(tr("Choose all cuts automatically"), partial(members.refitted, joint))
