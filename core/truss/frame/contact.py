"""The bearing faces of a fastened truss: which are closed, and how hard they push.

The rule is that of a joint's own statics, so that its fasteners get the forces of their springs. A
face acts through the node and only pushes. Once closed, it leaves its member's fasteners no force
in its direction.
"""

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from core.model import Truss
from core.shapes.members import faces_of
from core.truss.frame.links import Restraint
from core.truss.frame.springs import Spring
from core.truss.nodes.joint import node_joint
from geometry.arrays import Floats

_FACE_FLEXIBILITY = 1e-4
"""Of a closed face, over that of the fasteners beside it. It lets like faces share a force."""
_ROUNDS_AT_ONCE = 8
"""Those in which every face that is wrong is switched. After them only the first is, which ends."""
_NOTHING = 1e-6
"""In N."""


def faces_of_truss(truss: Truss, springs: Sequence[Spring]) -> list[Restraint]:
    """Those of the joints that have springs."""
    return [
        Restraint(node, face.member, face.host, truss.node(node).at, (*face.push, 0.0))
        for node in dict.fromkeys(spring.node for spring in springs)
        if truss.particulars_of(node).bearing_members
        for face in faces_of(node_joint(truss, node))
    ]


def pull_matrix(
    truss: Truss, faces: Sequence[Restraint], links: Sequence[Restraint]
) -> sparse.csr_array:
    """Turns the links' forces into the force with which fasteners hold each face from opening."""
    at_node: dict[str, list[int]] = {}
    for index, link in enumerate(links):
        if link.other is not None:
            at_node.setdefault(link.node, []).append(index)

    def sense(link: Restraint, member: str) -> int:
        return (link.part == member) - (link.other == member)

    matrix = sparse.lil_array((len(faces), len(links)))
    for row, face in enumerate(faces):
        bearing = truss.particulars_of(face.node).bearing_members
        for index in at_node[face.node]:
            senses = sum(sense(face, name) * sense(links[index], name) for name in bearing)
            matrix[row, index] = -senses * np.dot(face.direction, links[index].direction)
    return matrix.tocsr()


def face_pushes(pulls: Floats, by_push: Floats) -> Floats:
    """(combinations, faces), from each face's pull with all of them open.

    Row i of `by_push` is what a unit push on face i adds to the pulls. In the answer, a face either
    pushes and has no pull, or is open and has no thrust to take. Should the search not end, the
    faces of that combination stay open: the truss then still balances, and only slips more.
    """
    count = len(by_push)
    by_push = by_push + _FACE_FLEXIBILITY * np.eye(count)
    closed, pushes = pulls < -_NOTHING, np.zeros_like(pulls)
    unsettled = np.arange(len(pulls))
    for number in range(_ROUNDS_AT_ONCE + 20 * count):
        if not len(unsettled):
            break
        states, state_of = np.unique(closed[unsettled], axis=0, return_inverse=True)
        pushes[unsettled] = 0.0
        for index, state in enumerate(states):
            alike = np.ix_(unsettled[state_of.ravel() == index], np.flatnonzero(state))
            pushes[alike] = np.linalg.solve(by_push[np.ix_(state, state)].T, -pulls[alike].T).T
        left = pulls[unsettled] + pushes[unsettled] @ by_push
        wrong = np.where(closed[unsettled], pushes[unsettled], left) < -_NOTHING
        if number >= _ROUNDS_AT_ONCE:
            wrong &= wrong.cumsum(axis=1) == 1
        closed[unsettled] ^= wrong
        unsettled = unsettled[wrong.any(axis=1)]
    pushes[unsettled] = 0.0
    return np.maximum(pushes, 0.0)
