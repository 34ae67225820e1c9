"""Going through a project's joints for an export that can be watched and cancelled."""

from collections.abc import Callable, Iterable, Iterator

from core.checks import JointResult, check_joint
from core.language import Text
from core.model import InputError, Project

Progress = Callable[[int, int], None]
"""Called with the joints done and their total. Whatever it raises stops the export."""


class Cancelled(Exception):
    """For a `Progress` to raise. Nothing is written."""


def checked(
    project: Project, joints: Iterable[int] | None, progress: Progress | None
) -> Iterator[JointResult]:
    """The result of each joint of those indices, or of all."""
    chosen = project.joints if joints is None else [project.joints[index] for index in joints]
    if not chosen:
        raise InputError(Text("there is no joint to export"))
    for done in range(len(chosen) + 1):
        if progress:
            progress(done, len(chosen))
        if done < len(chosen):
            yield check_joint(chosen[done], project.basis)
