"""The lines that a gusset should not cross: the roof line, the truss's underside, and the wall."""

from dataclasses import replace

from core.model import PLATE, Joint
from core.shapes.plate import Flank, flanks
from geometry.frames import direction

_PARALLEL = 1 - 1e-7
"""The cosine of about 0.03°: angles in a file are often rounded to a hundredth."""


def over_the_wall(joint: Joint) -> Flank | None:
    """The underside of a tie at a support, where a rafter's tail runs on below it to the eaves.

    The tail is clear of the wall, but a gusset that followed it down would not be.
    """
    if joint.support is None or joint.support.on == PLATE:
        return None
    down = -direction(joint.support.angle)
    if any(direction(m.angle) @ down > 0.01 for m in joint.members if not m.through):
        return None
    facing = (f for f in flanks(joint.members) if direction(f.angle) @ down > _PARALLEL)
    lowest = max(facing, key=lambda flank: flank.offset, default=None)
    return lowest if lowest and not lowest.outer else None


def flanks_of(joint: Joint) -> tuple[Flank, ...]:
    """Every member's flanks. One over the wall counts as outer, as the roof line does."""
    underside = over_the_wall(joint)
    return tuple(replace(f, outer=True) if f == underside else f for f in flanks(joint.members))
