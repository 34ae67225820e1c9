"""A project with the joint or the truss that is on show, and how an edit gets back into it."""

import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from core.checks import JointResult, check_joint, check_one_load
from core.language import Text, tr
from core.model import Basis, InputError, Joint, Project
from core.truss import joint_at, joint_names, joint_places, with_joint_at


@dataclass(frozen=True)
class Current:
    """`index` runs over the project's own joints, then its trusses' nodes.

    `truss` is the index of the truss that is on show in place of that joint, if any is.
    """

    project: Project
    index: int = 0
    truss: int | None = None

    @staticmethod
    def first_of(project: Project) -> "Current":
        return Current(project, truss=0 if project.trusses and not project.joints else None)

    @cached_property
    def joint_names(self) -> tuple[str, ...]:
        return joint_names(self.project)

    @property
    def has_joint(self) -> bool:
        return self.truss is None and bool(self.joint_names)

    @cached_property
    def node(self) -> tuple[int, str] | None:
        return joint_places(self.project)[self.index] if self.has_joint else None

    def joint(self) -> Joint:
        """For a node, this analyses its truss."""
        return joint_at(self.project, self.index) if self.has_joint else Joint(tr("Joint"))

    def shows_the_same_as(self, other: "Current") -> bool:
        """A list that has grown or shrunk may have put another item at the same index."""
        if self.truss is not None or other.truss is not None:
            same_list = len(self.project.trusses) == len(other.project.trusses)
            return same_list and self.truss == other.truss
        same_list = max(len(self.joint_names), 1) == max(len(other.joint_names), 1)
        return same_list and self.index == other.index

    def within(self, project: Project, index: int | None, truss: int | None) -> "Current":
        """That joint or that truss of an edited project, or else the one nearest to this."""
        names = joint_names(project)
        if index is None:
            truss = self.truss if truss is None else truss
            name = self.joint_names[self.index] if self.joint_names else ""
            index = names.index(name) if name in names else self.index
        if not names and truss is None:
            truss = 0
        if truss is not None:
            truss = min(truss, len(project.trusses) - 1) if project.trusses else None
        return Current(project, max(min(index, len(names) - 1), 0), truss)

    def with_joint(self, joint: Joint) -> Project:
        """A node keeps what is particular to it, and refuses what only its truss can change."""
        if self.truss is not None:
            raise InputError(Text("a truss is on show: open one of its nodes first"))
        if not self.has_joint:
            return replace(self.project, joints=(joint,))
        return with_joint_at(self.project, self.index, joint)

    def require_own_loads(self) -> None:
        if self.node is not None:
            cause = Text(
                'the forces at this node come from the truss "{truss}": change its loads there',
                truss=self.project.trusses[self.node[0]].name,
            )
            raise InputError(cause)

    def require_truss_loads(self, joint: Joint, known: Iterable[Joint]) -> None:
        """Refuse a node's joint whose loads are not those of a `known` state of it.

        With other parts the loads name others too, and it is for the truss to accept or refuse.
        """
        alike = [each for each in known if each.parts == joint.parts] if self.node else []
        if alike and all(joint.loads != each.loads for each in alike):
            self.require_own_loads()

    def with_fresh_loads(self, joint: Joint) -> Joint:
        """A node's edited joint, under the forces that its truss would then give it.

        If it can give none, the joint has no loads, and so does not pass.
        """
        try:
            after = self.within(self.with_joint(joint), None, None)
            return replace(joint, loads=after.joint().loads if after.node == self.node else ())
        except InputError:
            return replace(joint, loads=())


@dataclass(frozen=True, eq=False)
class ShownJoint:
    """A joint on show. It is built, and then checked, when first asked for."""

    build: Callable[[], Joint]
    basis: Basis
    load: int | None

    @cached_property
    def joint(self) -> Joint:
        return self.build()

    @property
    def result(self) -> JointResult:
        return self._timed_result[0]

    @property
    def seconds(self) -> float:
        """The processor time that its check takes."""
        return self._timed_result[1]

    @cached_property
    def _timed_result(self) -> tuple[JointResult, float]:
        joint, start = self.joint, time.thread_time()
        return check_joint(joint, self.basis), time.thread_time() - start

    @cached_property
    def shown_result(self) -> JointResult:
        if self.load is None or self.load >= len(self.joint.loads):
            return self.result
        return check_one_load(self.result, self.load)

    def built(self) -> "ShownJoint":
        """Itself, with its joint built now rather than later."""
        _ = self.joint
        return self

    def checked(self) -> "ShownJoint":
        """Itself, with its results worked out now rather than later."""
        _ = self.shown_result
        return self
