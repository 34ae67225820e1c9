"""Gives a joint its gusset, at one of a few sizes."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from core.model import Basis, Joint
from core.sizing.groups_to_size import GroupsToSize
from core.sizing.workshop.gusset.outline import gusset_outline
from core.sizing.workshop.gusset.reach import Reach
from core.sizing.workshop.limits import LEAST_COVER
from core.sizing.workshop.mirror import mirrors_of


class _Enlargement(NamedTuple):
    plain: bool
    """No corner is sawn off but for the roof line, and steel too covers the whole depth."""
    extra: float
    """Added to every free side, in depths of the shallowest member."""


# Tried in turn when the plate fails. Beyond half a depth, more width no longer works.
_ENLARGEMENTS = (
    _Enlargement(plain=False, extra=0.0),
    _Enlargement(plain=True, extra=0.0),
    _Enlargement(plain=True, extra=0.2),
    _Enlargement(plain=True, extra=0.5),
)
LARGEST = len(_ENLARGEMENTS) - 1


def draws_gusset(joint: Joint, to_size: Iterable[GroupsToSize]) -> bool:
    """Whether the plate's outline is sizing's to draw."""
    plate = joint.plate
    return bool(plate and not plate.outline and any(each.group.to is None for each in to_size))


def with_gusset(joint: Joint, basis: Basis, enlargement: int = 0) -> Joint:
    """A panel covers the members' whole depth, to be lined up by them. Steel covers the least."""
    plate, (plain, extra) = joint.plate, _ENLARGEMENTS[enlargement]
    assert plate is not None
    cover = LEAST_COVER if plate.is_steel and not plain else 1.0
    extra *= min(member.depth for member in joint.members)
    reach = Reach(joint, basis, mirrors_of(joint), cover, extra)
    outline = gusset_outline(joint, reach, basis.sizing.gusset, plain)
    return replace(joint, plate=replace(plate, outline=outline, sized=True))
