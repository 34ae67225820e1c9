"""Every force must have somewhere to go: to the other members, the faces or the support."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from core.checks.contact.faces import CONTACT
from core.checks.records import Findings, Topic
from core.checks.results import UNBOUNDED, Check
from core.language import Force, Moment, Text, mark
from core.model import PLATE, Joint, Support
from core.model.supports import FIXED_PLATE
from core.statics.free_body import ALLOWED_IMBALANCE
from core.statics.load_cases import LoadCases
from geometry.arrays import Floats
from geometry.frames import direction

BALANCE = Topic("balance", Text("Equilibrium"), "")

_NOTICEABLE_UPLIFT = 1.0
"""N."""


def _failure(
    topic: Topic, part: str, cases: LoadCases, actions: Floats, shares: Floats, message: str
) -> Iterator[Check]:
    """At the load case that leaves the most over. It has no figure: no capacity is at stake."""
    failing = shares > ALLOWED_IMBALANCE
    if failing.any():
        case = int(np.where(failing, cases.free_body.size_of(actions), 0.0).argmax())
        force, moment = Force(float(np.hypot(*actions[case, :2]))), Moment(abs(actions[case, 2]))
        text = Text(message, load=cases.name(case), force=force, moment=moment)
        check = topic.unverified(part, text)
        yield replace(check, load=cases.name(case), by_load=np.where(failing, UNBOUNDED, 0.0))


_UNBALANCED = mark(
    'in "{load}", {force} and {moment} are left over. Enter the missing force, a support or an '
    "applied load"
)
_UNHELD = mark(
    'in "{load}", the faces leave {force} and {moment}, and this member has no fastener to take '
    "them"
)


def _bare_members(joint: Joint, cases: LoadCases) -> Findings:
    """Those that bear on others and have no fastener."""
    body, found = cases.free_body, Findings()
    fastened = {name for group in joint.groups for name in (group.member, group.to)}
    bearing = {name for contact in body.contacts for name in contact.face.members}
    largest = body.largest_force(frozenset(joint.parts))
    for name in (member.name for member in joint.members if member.name in bearing - fastened):
        left = body.carried[name]
        found.checks += _failure(CONTACT, name, cases, left, body.size_of(left) / largest, _UNHELD)
        if joint.member(name).contact:
            found.warnings.append(
                Text(
                    '"{name}" is held by contact alone. Add a bolt or a screw to keep it in place.',
                    name=name,
                )
            )
    return found


def _at_the_support(support: Support, cases: LoadCases, reactions: Floats) -> Findings:
    found = Findings()
    pressing = reactions[:, :2] @ direction(support.angle)
    case = int(pressing.argmin())
    # A format 1 plate does not say which way it faces its support.
    if pressing[case] < -_NOTICEABLE_UPLIFT and support != FIXED_PLATE:
        found.warnings.append(
            Text(
                'The joint lifts off its support in "{load}": it needs holding down for {force}.',
                load=cases.name(case),
                force=Force(-pressing[case]),
            )
        )
    if support.on != PLATE:
        found.notes.append(
            Text("The support itself, and the anchors that tie the member to it, are not checked.")
        )
        if support.length is None and pressing.max() > _NOTICEABLE_UPLIFT:
            found.warnings.append(
                Text(
                    'The support has no bearing length, so "{name}" is not checked for bearing.',
                    name=support.on,
                )
            )
    return found


def check_equilibrium(joint: Joint, cases: LoadCases) -> Findings:
    found = _bare_members(joint, cases)
    for left in cases.free_body.left_over:
        found.checks += _failure(BALANCE, joint.name, cases, left.actions, left.shares, _UNBALANCED)
    if cases.loaded and not any(check.id == BALANCE.id for check in found.checks):
        message = Text("the forces balance in every load case")
        found.checks.append(BALANCE.met(joint.name, message))
    if joint.support is not None and cases.reactions is not None:
        found.extend(_at_the_support(joint.support, cases, cases.reactions))
    return found
