"""Placing, moving and removing the screws against splitting."""

from dataclasses import replace

from core.files.project.catalogue import standard_catalogue
from core.model import Edge, Fastener, Joint, Member, Project, Reinforcement
from core.model.edits import removed, replaced
from core.shapes.layers import layers_of

ScrewRef = tuple[int, int]
"""The index of a reinforcement, and of one of its lines of screws."""

_USUAL_DIAMETER = 8.0


def usual_screw(project: Project, joint: Joint, member: Member) -> Fastener:
    """The one that the member has, or else the catalogue's longest that stays inside it."""
    for screws in reversed(joint.reinforcements):
        if screws.member == member.name:
            return screws.fastener
    stock = [f for f in standard_catalogue().fasteners if f.fully_threaded and not f.generic]
    fitting = [f for f in stock if (f.length or 0) <= member.depth]
    if not fitting:
        screw = min(stock, key=lambda f: f.length or 0)
    else:
        # Within a tenth of the depth, the usual diameter matters more than the length.
        longest = max(f.length or 0 for f in fitting)
        long_enough = (f for f in fitting if (f.length or 0) >= longest - member.depth / 10)
        screw = min(long_enough, key=lambda f: (abs(f.d - _USUAL_DIAMETER), -(f.length or 0)))
    return next((own for own in project.fasteners if own.name == screw.name), screw)


def with_screws(joint: Joint, index: int, screws: Reinforcement) -> Joint:
    return replace(joint, reinforcements=replaced(joint.reinforcements, index, screws))


def with_new_line(
    joint: Joint, member: str, screw: Fastener, u: float, edge: Edge
) -> tuple[Joint, ScrewRef]:
    """It joins the lines of the same screw from the same edge, if there are any."""
    for index, old in enumerate(joint.reinforcements):
        if (old.member, old.fastener, old.edge) == (member, screw, edge):
            return with_screws(joint, index, replace(old, at=(*old.at, u))), (index, len(old.at))
    count = len(layers_of(joint)[member])  # Each ply, or each side of a slot, needs its own.
    added = (*joint.reinforcements, Reinforcement(member, screw, (u,), count, edge))
    return replace(joint, reinforcements=added), (len(added) - 1, 0)


def with_line_at(joint: Joint, ref: ScrewRef, u: float) -> Joint:
    screws = joint.reinforcements[ref[0]]
    return with_screws(joint, ref[0], replace(screws, at=replaced(screws.at, ref[1], u)))


def without_line(joint: Joint, ref: ScrewRef) -> Joint:
    screws = joint.reinforcements[ref[0]]
    if left := removed(screws.at, ref[1]):
        return with_screws(joint, ref[0], replace(screws, at=left))
    return replace(joint, reinforcements=removed(joint.reinforcements, ref[0]))


def clear_of_others(joint: Joint, member: str, u: float, d: float, own: ScrewRef | None) -> float:
    """`u`, or a diameter beside the line that is already there."""
    for index, screws in enumerate(joint.reinforcements):
        for place, other in enumerate(screws.at):
            if screws.member == member and (index, place) != own and abs(u - other) < d:
                return other + (d if u >= other else -d)
    return u
