"""The rows of the project's list, and the edits that add, copy, rename and remove them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from core.model import Project, Truss
from core.model.edits import fresh_name, replaced, with_fastener
from core.model.trusses.edits import with_node_renamed


@dataclass(frozen=True)
class Entry:
    """`joint` indexes all the joints, those of trusses too, and is None for a truss's own row."""

    name: str
    joint: int | None = None
    truss: int | None = None
    node: str | None = None


def entries_of(project: Project) -> Iterator[Entry]:
    """The joints that stand alone, then each truss above its nodes."""
    for index, joint in enumerate(project.joints):
        yield Entry(joint.name, joint=index)
    index = len(project.joints)
    for place, truss in enumerate(project.trusses):
        yield Entry(truss.name, truss=place)
        for node in truss.joint_nodes:
            yield Entry(truss.joint_name(node), joint=index, truss=place, node=node)
            index += 1


def fresh_truss_name(project: Project) -> str:
    taken = {truss.name for truss in project.trusses}
    return next(name for number in range(len(taken) + 1) if (name := f"T{number + 1}") not in taken)


def with_truss(project: Project, place: int, truss: Truss) -> Project:
    return replace(project, trusses=replaced(project.trusses, place, truss))


def renamed(project: Project, entry: Entry, name: str) -> Project:
    """A truss, or a node: its joint is named after both, and only the node takes the name."""
    assert entry.truss is not None, "a joint that stands alone is renamed like any other edit"
    truss = project.trusses[entry.truss]
    if entry.node is None:
        return with_truss(project, entry.truss, replace(truss, name=name))
    node = name.removeprefix(truss.joint_name(""))
    return with_truss(project, entry.truss, with_node_renamed(truss, entry.node, node))


def with_contents_of(project: Project, other: Project) -> Project:
    """Add another project's joints and trusses. What is unlike its namesake here is renamed."""
    names = [fastener.name for fastener in project.fasteners]
    for fastener in other.fasteners:
        if fastener not in project.fasteners and fastener.name in names:
            taken = (*names, *(each.name for each in other.fasteners))
            own = replace(fastener, name=fresh_name(fastener.name, taken))
            other = with_fastener(other, fastener.name, own)
    taken_names = [entry.name for entry in entries_of(project)]
    joints = (replace(each, name=fresh_name(each.name, taken_names)) for each in other.joints)
    return replace(
        project, joints=(*project.joints, *joints), trusses=(*project.trusses, *other.trusses)
    )
