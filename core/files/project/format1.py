"""Format 1: what its files leave unsaid, and whether a project can still be written in it.

It has no supports, so a plate that only one member is fastened to stood for one. It is sized in
the `fewest` style.
"""

from dataclasses import replace

from core.model import Fastener, Joint, Member, Notch, Project
from core.model.joint import fastened_to_plate
from core.model.settings.sizing_rules import FEWEST
from core.model.supports import FIXED_PLATE
from geometry.arcs import Corner, bulge_of


def _has_lone_member(joint: Joint) -> bool:
    return len(fastened_to_plate(joint)) == 1


def with_implied_support(joint: Joint) -> Joint:
    implied = joint.support is None and _has_lone_member(joint)
    return replace(joint, support=FIXED_PLATE) if implied else joint


def _has_arcs(outline: tuple[Corner, ...] | None) -> bool:
    return any(map(bulge_of, outline or ()))


def _member_is_newer(member: Member) -> bool:
    return (
        member.contact
        or member.packed
        or member.front_housing is not None
        or member.notch not in (Notch.HOUSED, Notch.STEP)
        or _has_arcs(member.outline)
    )


def _joint_is_newer(joint: Joint) -> bool:
    plate = joint.plate
    return (
        joint.support != (FIXED_PLATE if _has_lone_member(joint) else None)
        or bool(joint.reinforcements or joint.frame)
        or bool(plate and (plate.openings or plate.sized or _has_arcs(plate.outline)))
        or any(map(_member_is_newer, joint.members))
        or any(load.applied or any(f.back for f in load.forces) for load in joint.loads)
    )


def _fastener_is_newer(fastener: Fastener) -> bool:
    return fastener.generic or bool(fastener.source)


def holds(project: Project) -> bool:
    """Whether the project needs nothing that format 2 added."""
    return (
        project.basis.sizing == FEWEST
        and not project.trusses
        and not any(map(_joint_is_newer, project.joints))
        and not any(map(_fastener_is_newer, project.fasteners))
    )
