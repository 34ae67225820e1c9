"""Which parts each cure for an imbalance may act on, the likeliest first."""

from core.model import PLATE, Forces, Joint, Member
from core.statics.balance import imbalance
from geometry.frames import direction
from gui.edits.members import slope_of


def _is_blank(joint: Joint, member: Member) -> bool:
    return all(load.on(member.name) == Forces(member.name) for load in joint.loads)


def parts_to_support(joint: Joint) -> list[str]:
    """The part that is held already, a plate that only one member ends on, or the levellest."""
    parts = [m.name for m in sorted(joint.members, key=lambda member: slope_of(member.angle))]
    if joint.plate:
        parts.insert(0 if len(joint.members) == 1 else len(parts), PLATE)
    return sorted(parts, key=lambda part: not (joint.support and joint.support.on == part))


def parts_to_load(joint: Joint) -> list[str]:
    """A purlin sits on a chord that runs through, or else on the member that rises highest."""
    members = sorted(joint.members, key=lambda m: (not m.through, -direction(m.angle)[1]))
    return [member.name for member in members] + ([PLATE] if joint.plate else [])


def members_to_deduce(joint: Joint, case: int) -> list[str]:
    """One whose forces were left out, or else the one most in line with what that case leaves."""
    left = imbalance(joint, joint.loads[case])

    def unlikeliness(member: Member) -> tuple[bool, float]:
        along = abs(float(direction(member.angle) @ (left.x, left.y)))
        return not _is_blank(joint, member), -along

    return [member.name for member in sorted(joint.members, key=unlikeliness)]
