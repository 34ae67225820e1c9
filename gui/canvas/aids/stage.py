"""What the canvas's tools, commands and painters share."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QObject, Signal

from core.model import Fastener, InputError, Joint, Member
from core.shapes.members import DrawnMember, drawn_members
from geometry.arrays import Floats
from gui.canvas.aids.camera import Camera
from gui.canvas.aids.placing_guide import GuideFinder
from gui.document.open_project import Document, FastenerRef, Selection
from gui.edits.hosts import usual_fastener
from gui.edits.members import USUAL_MEMBER, with_new_member
from gui.widgets.text import in_words


@dataclass
class Options:
    snap: bool = True
    magnet: bool = False
    grid: bool = True
    permitted_areas: bool = True
    member_forces: bool = True
    fastener_forces: bool = True


@dataclass(frozen=True)
class Pointer:
    at: Floats
    pixel: Floats
    shift: bool = False
    control: bool = False
    alt: bool = False


def selection_of(refs: Iterable[FastenerRef]) -> Selection:
    """Fasteners, and their group if they have only one."""
    chosen = frozenset(refs)
    groups = {index for index, _ in chosen}
    return Selection(chosen, group=groups.pop() if len(groups) == 1 else None)


class BaseStage(QObject):
    """What the drawing of a joint and that of a truss have in common."""

    complained = Signal(str)
    """An edit was refused, and why. An empty text takes the complaint back."""
    asked = Signal(object, str)
    """A `Question` to put to the user, and what they have already typed."""
    dismissed = Signal()
    """The open question is done with."""
    finished = Signal()
    """A tool that is used once has done its work."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document
        self.options = Options()
        self.camera = Camera(foot=44)

    def snaps(self, pointer: Pointer) -> bool:
        return self.options.snap and not pointer.alt

    @contextmanager
    def attempt(self, quietly: bool = False) -> Iterator[None]:
        """Turn the model's refusal into a complaint. Success takes it back, unless `quietly`."""
        try:
            yield
        except InputError as error:
            self.complained.emit(str(in_words(error)))
        else:
            if not quietly:
                self.complained.emit("")

    def commit(self, text: str, edited: Any, selection: Selection | None = None) -> None:
        """Record the edited joint or truss as one undo step."""
        raise NotImplementedError


class Stage(BaseStage):
    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(document, parent)
        self.guides = GuideFinder(self)
        self.chosen_fastener: Fastener | None = None
        self._last_member = USUAL_MEMBER
        self.committing = False
        """Whether the edit under way is the canvas's own."""
        self.case = 0
        """The load case whose forces are drawn: the one on show, or that of the selected load,
        or else the one that governs."""
        self._follow_document()
        document.changed.connect(self._follow_document)
        document.selection_changed.connect(self._follow_document)

    @property
    def joint(self) -> Joint:
        """What an edit starts from."""
        return self.document.committed_joint

    @property
    def drawn(self) -> dict[str, DrawnMember]:
        """The members of the joint on show."""
        return drawn_members(self.document.joint)

    @property
    def shown_case(self) -> int:
        """Where `case` is in the shown result, which may hold that load case alone."""
        return self.case if self.document.load is None else 0

    @property
    def selected(self) -> list[FastenerRef]:
        return sorted(self.document.selection.fasteners)

    @property
    def selected_member(self) -> Member | None:
        name = self.document.selection.member
        return None if name is None else self.joint.member(name)

    @property
    def section(self) -> Member:
        """The member whose section and grade the next one takes."""
        return self.selected_member or self._last_member

    @property
    def fastener(self) -> Fastener:
        """The type to place: the one chosen in the palette, or else the joint's latest."""
        project, chosen = self.document.project, self.chosen_fastener
        if chosen is None:
            return usual_fastener(project, self.joint)
        return next((own for own in project.fasteners if own.name == chosen.name), chosen)

    def with_member(self, angle: float, length: float | None) -> Joint:
        project = self.document.project
        return with_new_member(project, self.joint, angle, length, self.section, self.fastener)

    def commit(self, text: str, edited: Joint, selection: Selection | None = None) -> None:
        self.committing = True
        try:
            self.document.edit_joint(text, edited)
        finally:
            self.committing = False
        if selection is not None:
            self.document.select(selection.limited_to(self.joint))

    def _follow_document(self) -> None:
        document, joint = self.document, self.joint
        self._last_member = joint.members[-1] if joint.members else self._last_member
        self.case = document.load or 0
        if document.load is None and document.selection.applied:
            self.case = document.selection.applied[0]
        elif document.load is None and len(joint.loads) > 1:
            governing, names = document.result.governing, [load.name for load in joint.loads]
            self.case = names.index(governing.load) if governing and governing.load in names else 0
