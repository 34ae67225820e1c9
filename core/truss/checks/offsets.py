"""The moments that joints put into the bars, where they hold them off their axes.

The frame takes each face through its node. A step's thrust enters at the edge of the strut, though,
and the moment S·e that this gives counts in the strut's buckling. So does N·t/2, out of the plane,
where a plate or a lap holds a bar by one face.
"""

from collections.abc import Iterator

import numpy as np

from core.model import Joint, Position, Truss
from core.shapes.members import faces_of
from core.statics.contact import Contact, contacts_of, thrusts_of
from core.truss.frame.analysis import Analysis
from core.truss.joint_loads import JointLoads
from core.truss.nodes.joint import groups_at, node_joint, plate_at
from geometry.arrays import Floats


def _contacts(loads: JointLoads, node: str, joint: Joint) -> tuple[Contact, ...]:
    members = {member.name: member for member in joint.members}
    forces = {
        bar.name: members[bar.name].frame.to_global(loads.net(bar, node)[:, :2])
        for bar in loads.truss.bars_at[node]
    }
    return contacts_of(faces_of(joint), members, forces, members.keys(), loads.analysis.basis.annex)


def _at_node(loads: JointLoads, node: str) -> Iterator[tuple[str, Floats]]:
    joint = node_joint(loads.truss, node)
    members = {member.name: member for member in joint.members}
    moments: dict[str, Floats] = {}
    for thrust in thrusts_of(_contacts(loads, node, joint), members):
        x, y = thrust.face.centre
        about_node = x * thrust.forces[:, 1] - y * thrust.forces[:, 0]
        for name, sense in zip(thrust.face.members, (1, -1), strict=True):
            moments[name] = moments.get(name, 0.0) + sense * about_node
    return ((name, np.abs(moment)) for name, moment in moments.items())


def offset_moments(analysis: Analysis) -> dict[str, dict[str, Floats]]:
    """By bar and by node, the size of that moment in each ultimate combination, in N·mm."""
    truss, loads, found = analysis.truss, JointLoads(analysis), dict[str, dict[str, Floats]]()
    for node in truss.joint_nodes:
        if truss.particulars_of(node).bearing_members:
            for bar, moments in _at_node(loads, node):
                found.setdefault(bar, {})[node] = moments
    return found


def _held_by_one_face(truss: Truss, node: str) -> Iterator[str]:
    plate = plate_at(truss, node)
    for group in groups_at(truss, node):
        if group.to is None:
            if plate and plate.position is Position.ONE_FACE:
                yield group.member
        elif truss.bar(group.member).plies == truss.bar(group.to).plies == 1:
            yield from (group.member, group.to)


def one_face_forces(analysis: Analysis) -> dict[str, Floats]:
    """By bar, the most axial force that enters it through one face, in each ultimate combination.

    It is what the bearing faces leave, in N.
    """
    truss, loads, found = analysis.truss, JointLoads(analysis), dict[str, Floats]()
    for node in truss.joint_nodes:
        if held := set(_held_by_one_face(truss, node)):
            joint = node_joint(truss, node)
            contacts = _contacts(loads, node, joint)
            for name in held:
                axis = joint.member(name).frame.axes[0]
                pushes = sum(contact.on(name) @ axis for contact in contacts)
                force = np.abs(loads.net(truss.bar(name), node)[:, 0] + pushes)
                found[name] = np.maximum(found.get(name, 0.0), force)
    return found
