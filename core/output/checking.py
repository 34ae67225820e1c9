"""Going through a project's joints for an export that can be watched and cancelled."""

from collections.abc import Iterable, Iterator, Set

from core.checks import JointResult, check_joint
from core.language import Text
from core.model import InputError, Joint, Project
from core.model.errors import require_between
from core.model.frozen import converted
from core.progress import Progress


def _chosen(joints: tuple[Joint, ...], indices: Iterable[int]) -> tuple[Joint, ...]:
    numbers = converted(
        tuple[int, ...], sorted(indices) if isinstance(indices, Set) else indices, "joints"
    )
    for number in numbers:
        require_between(-len(joints), len(joints) - 1, joints=number)
    return tuple(joints[number] for number in numbers)


class Checking:
    """Checks each joint as its turn comes, so that `progress` counts the drawing too.

    `joints` are indices into the project's joints; None takes them all.
    """

    def __init__(
        self, project: Project, joints: Iterable[int] | None, progress: Progress | None
    ) -> None:
        project = converted(Project, project, "project")
        self._joints = project.joints if joints is None else _chosen(project.joints, joints)
        if not self._joints:
            raise InputError(Text("there is no joint to export"))
        self._basis, self._progress = project.basis, progress or (lambda done, total: None)
        self.results: list[JointResult] = []

    def __iter__(self) -> Iterator[JointResult]:
        total = len(self._joints)
        for done, joint in enumerate(self._joints):
            self._progress(done, total)
            self.results.append(check_joint(joint, self._basis))
            yield self.results[-1]
        self._progress(total, total)
