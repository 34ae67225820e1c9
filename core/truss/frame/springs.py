"""The springs that stand for a joint's groups of fasteners (FCBA guide, figure 46)."""

from dataclasses import dataclass

from core.eurocode.creep import joint_k_def
from core.eurocode.fasteners.stiffness import slip_modulus
from core.model import Basis, Joints, Truss
from core.model.stack import build_stack
from core.truss.nodes.joint import groups_at, member_angle, plate_at
from geometry.arrays import Point, as_pairs
from geometry.frames import Frame


@dataclass(frozen=True)
class Spring:
    """Between `member` and the member `to`, or the plate, at a group's centroid.

    `at` is in (x, y) from the node. `k` in N/mm and `k_rot` in N·mm/rad are at K_ser.
    """

    node: str
    member: str
    to: str | None
    at: Point
    k: float
    k_rot: float
    k_def: float = 0.0


def _springs_at(truss: Truss, node: str, basis: Basis) -> list[Spring]:
    """None while any of its groups awaits sizing."""
    groups = groups_at(truss, node) if truss.particulars_of(node).groups else ()
    if not all(group.count for group in groups):
        return []
    springs = []
    for group in groups:
        bar = truss.bar(group.member)
        other = plate_at(truss, node) if group.to is None else truss.bar(group.to).section
        stack = build_stack(bar.section, other, group.fastener)
        each = slip_modulus(stack) * stack.planes
        centroid = group.points.mean(axis=0)
        (at,) = as_pairs(Frame(member_angle(truss, bar, node)).to_global(centroid))
        springs.append(
            Spring(
                node,
                group.member,
                group.to,
                at,
                k=each * group.count,
                k_rot=each * float(((group.points - centroid) ** 2).sum()),
                k_def=joint_k_def(stack, basis.service_class),
            )
        )
    return springs


def springs_of(truss: Truss, basis: Basis) -> tuple[Spring, ...]:
    if truss.analysis is not Joints.FASTENED:
        return ()
    return tuple(spring for node in truss.joint_nodes for spring in _springs_at(truss, node, basis))
