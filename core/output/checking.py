"""Going through a project's joints for an export that can be watched and cancelled."""

from collections.abc import Iterable, Iterator, Set

from core.checks import JointResult, check_joint
from core.language import Text
from core.model import InputError, Project
from core.model.errors import require_between
from core.model.frozen import converted
from core.progress import Progress


def _chosen(count: int, indices: Iterable[int]) -> tuple[int, ...]:
    numbers = converted(
        tuple[int, ...], sorted(indices) if isinstance(indices, Set) else indices, "joints"
    )
    for number in numbers:
        require_between(-count, count - 1, joints=number)
    return numbers


class Checking:
    """Checks each joint as its turn comes, so that `progress` counts the drawing too.

    `joints` are indices into the project's joints; None takes them all.
    """

    def __init__(
        self, project: Project, joints: Iterable[int] | None, progress: Progress | None
    ) -> None:
        self.project = project = converted(Project, project, "project")
        self.indices = None if joints is None else _chosen(len(project.joints), joints)
        chosen = range(len(project.joints)) if self.indices is None else self.indices
        self._joints = [project.joints[index] for index in chosen]
        if not self._joints:
            raise InputError(Text("there is no joint to export"))
        self.progress = progress or (lambda done, total: None)
        self.results: list[JointResult] = []

    @property
    def all_names(self) -> list[str]:
        """Of all the project's joints, whether they are exported or not."""
        return [joint.name for joint in self.project.joints]

    def result_named(self, name: str) -> JointResult:
        return check_joint(self.project.joints[self.all_names.index(name)], self.project.basis)

    def __iter__(self) -> Iterator[JointResult]:
        """A second pass gives the same results, and reports its progress again."""
        total = len(self._joints)
        for done, joint in enumerate(self._joints):
            self.progress(done, total)
            if done == len(self.results):
                self.results.append(check_joint(joint, self.project.basis))
            yield self.results[done]
        self.progress(total, total)
