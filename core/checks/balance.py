"""Warns where the members' forces do not add up to nothing."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from core.checks.cases import Cases
from core.checks.connections import carried_by
from core.language import Force, Moment, Text
from core.model import Joint, Member

ALLOWED_IMBALANCE = 0.02
"""The share of the largest force that may be left over without a warning."""


@lru_cache(maxsize=16)
def _left_over(members: tuple[Member, ...], cases: Cases, held: Member | None) -> Text | None:
    """Cases that give no forces for the member `held`, or none but its, need not balance."""
    actions = np.array([cases.actions(member.name) for member in members])
    forces = np.array(
        [m.frame.to_global(own[:, :2]) for m, own in zip(members, actions, strict=True)]
    )
    force, moment = np.linalg.norm(forces.sum(axis=0), axis=1), np.abs(actions[..., 2].sum(axis=0))
    depth = max(member.depth for member in members)
    largest = np.maximum(np.linalg.norm(forces, axis=2), np.abs(actions[..., 2]) / depth).max(
        axis=0
    )
    excess = np.maximum(force, moment / depth) / np.maximum(largest, 1e-6)
    if held is not None:
        excess *= cases.actions(held.name).any(axis=1) & (actions.any(axis=2).sum(axis=0) > 1)
    case = int(excess.argmax())
    if excess[case] <= ALLOWED_IMBALANCE:
        return None
    values = {"load": cases.name(case), "force": Force(force[case]), "moment": Moment(moment[case])}
    if held is None:
        return Text(
            'The forces on the plate do not balance in "{load}": {force} and {moment} are left '
            "over. Whatever else holds the plate is not checked.",
            **values,
        )
    return Text(
        'The forces do not balance in "{load}": {force} and {moment} are left over. Those given '
        'for "{name}" are not used.',
        name=held.name,
        **values,
    )


def imbalances(joint: Joint, cases: Cases) -> Iterator[Text]:
    """For the plate, and for each member that holds others and is held by none."""
    holders = {group.to for group in joint.groups} - {group.member for group in joint.groups}
    for holder in sorted(holders, key=lambda name: name or ""):
        names = carried_by(joint, holder)
        members = tuple(member for member in joint.members if member.name in names)
        if warning := _left_over(members, cases, joint.member(holder) if holder else None):
            yield warning
