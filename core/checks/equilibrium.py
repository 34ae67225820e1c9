"""Every force must have somewhere to go: to the other members, the faces or the support."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from core.checks.contact.faces import CONTACT
from core.checks.records import Findings, Topic
from core.checks.results import UNBOUNDED, Check
from core.language import Force, Moment, Text
from core.model import PLATE, Joint, Support
from core.model.supports import FIXED_PLATE
from core.statics.free_body import ALLOWED_IMBALANCE, LeftOver
from core.statics.load_cases import LoadCases
from geometry.arrays import Floats
from geometry.frames import direction

BALANCE = Topic("balance", Text("Equilibrium"), "")

_NOTICEABLE_UPLIFT = 1.0
"""N."""
_DOUBTFUL_ROUNDING = 0.1
"""The share of the other members' forces above which a heavy one's rounding may hide a slip."""

_UNBALANCED = Text(
    'in "{load}", {force} and {moment} are left over. Enter the missing force, a support or an '
    "applied load"
)
_UNFASTENED = Text(
    'in "{load}", the faces leave {force} and {moment}, and this member has no fastener to take '
    "them"
)
_UNTIED = Text(
    'in "{load}", the faces leave {force} and {moment}, and no fastener ties this member to the '
    "one that it touches"
)


def _failure(
    topic: Topic, part: str, cases: LoadCases, left: LeftOver, message: Text
) -> Iterator[Check]:
    """At the load case that leaves the most over. It has no figure: no capacity is at stake."""
    failing, actions = left.shares > ALLOWED_IMBALANCE, left.actions
    if failing.any():
        case = int(np.where(failing, cases.free_body.size_of(actions), 0.0).argmax())
        force, moment = Force(float(np.hypot(*actions[case, :2]))), Moment(abs(actions[case, 2]))
        text = message.filled(load=cases.name(case), force=force, moment=moment)
        check = topic.unverified(part, text)
        yield replace(check, load=cases.name(case), by_load=np.where(failing, UNBOUNDED, 0.0))


def _held_by_faces(joint: Joint, cases: LoadCases) -> Findings:
    """A member with no fastener, or several that are fastened only to each other."""
    body, found = cases.free_body, Findings()
    bearing = {name for contact in body.contacts for name in contact.face.members}
    for left in body.unheld():
        member = next(member for member in joint.members if member.name in left.parts & bearing)
        alone = len(left.parts) == 1
        message = _UNFASTENED if alone else _UNTIED
        found.checks += _failure(CONTACT, member.name, cases, left, message)
        if alone and member.contact:
            found.warnings.append(
                Text(
                    '"{name}" is held by contact alone. Add a bolt or a screw to keep it in place.',
                    name=member.name,
                )
            )
    return found


def _doubtful_roundings(cases: LoadCases) -> Iterator[Text]:
    for rounding in cases.free_body.roundings:
        case = int(rounding.shares.argmax())
        if rounding.shares[case] > _DOUBTFUL_ROUNDING:
            yield Text(
                'In "{load}", {force} and {moment} are left over, and taken as rounding in the '
                'forces of "{name}". That is much for the other members: check the forces.',
                load=cases.name(case),
                force=Force(float(np.hypot(*rounding.actions[case, :2]))),
                moment=Moment(abs(rounding.actions[case, 2])),
                name=rounding.part,
            )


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
    if cases.free_body.assumed:
        found.warnings.append(
            Text(
                'The forces of "{name}" are not given, and are taken as the opposite of those of '
                '"{other}". Beside a support they may be greater: enter them.',
                name=cases.free_body.assumed,
                other=support.on,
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
    found = _held_by_faces(joint, cases)
    found.warnings += _doubtful_roundings(cases)
    for left in cases.free_body.left_over:
        found.checks += _failure(BALANCE, joint.name, cases, left, _UNBALANCED)
    if cases.loaded and not any(check.id == BALANCE.id for check in found.checks):
        message = Text("the forces balance in every load case")
        found.checks.append(BALANCE.met(joint.name, message))
    if joint.support is not None and cases.reactions is not None:
        found.extend(_at_the_support(joint.support, cases, cases.reactions))
    return found
