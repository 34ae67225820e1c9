"""A project's joints as one list: those that stand alone, then each truss's, node by node."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from core.model import Basis, InputError, Joint, Project, Truss
from core.model.edits import replaced, with_joint
from core.model.frozen import converted
from core.truss.frame.analysis import analyse_truss
from core.truss.joint_loads import JointLoads
from core.truss.nodes.editing import with_node_joint
from core.truss.nodes.joint import node_joint, with_sound_joint


def joint_places(project: Project) -> tuple[tuple[int, str] | None, ...]:
    """For each joint, its truss's index and its node. None for one that stands alone."""
    derived = ((i, node) for i, truss in enumerate(project.trusses) for node in truss.joint_nodes)
    return (*(None for _ in project.joints), *derived)


def joint_names(project: Project) -> tuple[str, ...]:
    return project.joint_names


def _derived(
    truss: Truss, basis: Basis, nodes: Iterable[str], strict: bool = False
) -> Iterator[Joint]:
    try:
        return map(JointLoads(analyse_truss(truss, basis)).joint, nodes)
    except InputError:
        if strict:
            raise
        return (node_joint(with_sound_joint(truss, node), node) for node in nodes)


def all_joints(project: Project, strict: bool = False) -> tuple[Joint, ...]:
    """A truss that cannot be analysed is refused if `strict`. Else its joints have no load."""
    project = converted(Project, project, "project")
    derived = (
        _derived(truss, project.basis, truss.joint_nodes, strict) for truss in project.trusses
    )
    return (*project.joints, *(joint for joints in derived for joint in joints))


def joint_at(project: Project, index: int) -> Joint:
    if (place := joint_places(project)[index]) is None:
        return project.joints[index]
    return next(_derived(project.trusses[place[0]], project.basis, [place[1]]))


def with_joint_at(project: Project, index: int, edited: Joint) -> Project:
    if (place := joint_places(project)[index]) is None:
        return with_joint(project, index, edited)
    number, node = place
    truss = with_node_joint(project.trusses[number], node, edited)
    return replace(project, trusses=replaced(project.trusses, number, truss))
