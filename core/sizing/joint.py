"""Joint → Sizing."""

from dataclasses import replace

from core.checks import JointResult, check_joint
from core.language import Text
from core.model import Basis, Joint, Style
from core.model.frozen import converted
from core.progress import Cancelled, IsCancelled
from core.sizing import advice
from core.sizing.derivation import optimal_steps
from core.sizing.fewest.method import size_for_fewest
from core.sizing.groups_to_size import (
    GroupsToSize,
    groups_to_size,
    obstacles_to_any_layout,
    without_sized_outline,
)
from core.sizing.layouts.standard_position import StandardPosition
from core.sizing.request import Outcome, Request
from core.sizing.results import GroupWorking, Method, Sizing
from core.sizing.simplified.method import simplified_count, size_by_the_guide
from core.sizing.simplified.validity import breaches
from core.sizing.workshop.method import size_for_workshop
from core.sizing.workshop.rules import broken_rules

_NEAR_MISS = 1.25
"""The utilisation up to which giving up the workshop's rules has been seen to save a joint."""


def _fewest(request: Request) -> Outcome:
    """The search samples its layouts, so the guide's is tried too where it would have fewer."""
    outcome = size_for_fewest(request)
    count = None if request.no_fewer else simplified_count(request)
    if count is not None and (outcome.joint is None or count < outcome.joint.count):
        by_guide = size_by_the_guide(request)
        return Outcome(by_guide.joint) if by_guide.joint else outcome
    return outcome


def _workshop(request: Request) -> Outcome:
    """Where no plain layout passes, an irregular one is better than none."""
    outcome = size_for_workshop(request)
    if outcome.joint or (outcome.nearest and outcome.nearest.utilisation > _NEAR_MISS):
        return outcome
    irregular = size_for_fewest(request)
    return irregular if irregular.joint else outcome


def _search(request: Request, method: Method) -> Outcome:
    joint = request.joint
    if any(groups.group.to is None for groups in request.to_size):
        joint = without_sized_outline(joint)
    standard = StandardPosition(joint)
    to_size = tuple(
        replace(groups, group=standard.joint.groups[groups.indices[0]])
        for groups in request.to_size
    )
    request = replace(request, joint=standard.joint, to_size=to_size)
    if method is Method.SIMPLIFIED:
        outcome = size_by_the_guide(request)
    elif request.basis.sizing.style is Style.WORKSHOP:
        outcome = _workshop(request)
    else:
        outcome = _fewest(request)
    if outcome.joint:
        outcome.joint = standard.turned_back(outcome.joint, to_size)
    return outcome


def _working(
    result: JointResult, to_size: tuple[GroupsToSize, ...], outcome: Outcome, laid_out: bool
) -> tuple[GroupWorking, ...]:
    steps = outcome.steps
    if laid_out and not steps:
        steps = {i: optimal_steps(result, each, i) for each in to_size for i in each.indices}
    groups = result.joint.groups
    return tuple(
        GroupWorking(i, Text('Fasteners in "{member}"', member=groups[i].member), steps[i])
        for i in sorted(steps)
    )


def _laid_out(result: JointResult, request: Request, method: Method, outcome: Outcome) -> Sizing:
    in_workshop = method is Method.OPTIMAL and request.basis.sizing.style is Style.WORKSHOP
    return Sizing(
        result,
        advice=tuple(advice.on_what_is_left(result)),
        working=_working(result, request.to_size, outcome, laid_out=True),
        relaxed=broken_rules(result, request.to_size) if in_workshop else (),
    )


def _merit(sizing: Sizing) -> tuple[bool, int, int]:
    """Lower is better."""
    return not sizing.passes, len(sizing.relaxed), sizing.joint.count


def size_joint(
    joint: Joint,
    basis: Basis,
    method: Method = Method.OPTIMAL,
    everything: bool = False,
    cancelled: IsCancelled | None = None,
    *,
    keep: bool = False,
    no_fewer: bool = False,
) -> Sizing:
    """Lay out the groups that await sizing or, with `everything`, all that are not locked.

    The style is that of `basis.sizing`. With `keep`, a layout that still passes and meets the
    style's rules stays. With `no_fewer`, no group gets fewer fasteners than it has.
    Where no layout passes, or once `cancelled` returns true, the joint comes back as it was.
    """
    method = converted(Method, method, "method")
    everything = converted(bool, everything, "everything")
    keep, no_fewer = converted(bool, keep, "keep"), converted(bool, no_fewer, "no_fewer")
    before = check_joint(joint, basis)
    joint, basis = before.joint, before.basis
    to_size = groups_to_size(joint, everything)
    if not to_size:
        return Sizing(before, tuple(advice.on_what_is_left(before)))
    obstacles = advice.on_obstacles(joint, obstacles_to_any_layout(joint, basis, to_size))
    out_of_range = breaches(joint, basis, to_size) if method is Method.SIMPLIFIED else []
    if obstacles or out_of_range:
        return Sizing(before, (*out_of_range, *(obstacles or [advice.OTHER_METHOD])))
    request = Request(joint, basis, to_size, cancelled, keep, no_fewer)
    present = None
    if before.passes and method is Method.OPTIMAL:
        present = _laid_out(before, request, method, Outcome(joint))
        if keep and not present.relaxed:
            return present
    try:
        outcome = _search(request, method)
    except Cancelled:
        return Sizing(before, (Text("Sizing was cancelled."),))
    if outcome.joint is None:
        working = _working(before, to_size, outcome, laid_out=False)
        return present or Sizing(before, tuple(outcome.advice), working)
    found = _laid_out(check_joint(outcome.joint, basis), request, method, outcome)
    if present is None:
        return found
    # Of two that are as good, the first is taken.
    return min([present, found] if keep else [found, present], key=_merit)
