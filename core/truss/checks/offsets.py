"""The moments that bearing faces put into the bars, where they lie off the bars' axes.

The frame takes each face through its node. A step's thrust enters at the edge of the strut, though,
and the moment S·e that this gives counts in the strut's buckling.
"""

from collections.abc import Iterator

import numpy as np

from core.shapes.members import faces_of
from core.statics.contact import contacts_of, thrusts_of
from core.truss.frame.analysis import Analysis
from core.truss.joint_loads import JointLoads
from core.truss.nodes.joint import node_joint
from geometry.arrays import Floats


def _at_node(loads: JointLoads, node: str) -> Iterator[tuple[str, Floats]]:
    joint = node_joint(loads.truss, node)
    members = {member.name: member for member in joint.members}
    forces = {
        bar.name: members[bar.name].frame.to_global(loads.net(bar, node)[:, :2])
        for bar in loads.truss.bars_at[node]
    }
    contacts = contacts_of(
        faces_of(joint), members, forces, members.keys(), loads.analysis.basis.annex
    )
    moments: dict[str, Floats] = {}
    for thrust in thrusts_of(contacts, members):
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
