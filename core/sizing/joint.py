"""Joint → Sizing."""

from core.checks import JointResult, check_joint
from core.language import Text
from core.model import Basis, Joint
from core.model.edits import mirrored
from core.model.frozen import converted
from core.progress import Cancelled, IsCancelled
from core.sizing import advice
from core.sizing.derivation import optimal_steps
from core.sizing.groups_to_size import (
    Slot,
    indices_of,
    obstacles_to_any_layout,
    slots_of,
    with_patterns,
)
from core.sizing.layouts.symmetry import in_standard_position
from core.sizing.methods import Outcome, Request, optimal, simplified, simplified_count
from core.sizing.results import GroupWorking, Method, Sizing
from core.sizing.simplified.validity import breaches


def _best_of_both(request: Request) -> Outcome:
    """The search samples its layouts, so the guide's is tried too where it would have fewer."""
    outcome, count = optimal(request), simplified_count(request)
    if count is not None and (outcome.joint is None or count < outcome.joint.count):
        by_guide = simplified(request)
        return Outcome(by_guide.joint) if by_guide.joint else outcome
    return outcome


def _search(
    joint: Joint,
    basis: Basis,
    method: Method,
    everything: bool,
    cancelled: IsCancelled | None,
) -> Outcome:
    standard, flipped = in_standard_position(joint)
    request = Request(standard, basis, slots_of(standard, everything), cancelled)
    outcome = simplified(request) if method is Method.SIMPLIFIED else _best_of_both(request)
    if outcome.joint:
        groups = (mirrored(outcome.joint) if flipped else outcome.joint).groups
        patterns = {index: groups[index].pattern for index in indices_of(request.slots)}
        outcome.joint = with_patterns(joint, patterns)
    return outcome


def _working(
    result: JointResult, slots: tuple[Slot, ...], outcome: Outcome, laid_out: bool
) -> tuple[GroupWorking, ...]:
    steps = outcome.steps
    if laid_out and not steps:
        steps = {i: optimal_steps(result, slot, i) for slot in slots for i in slot.indices}
    groups = result.joint.groups
    return tuple(
        GroupWorking(i, Text('Fasteners in "{member}"', member=groups[i].member), steps[i])
        for i in sorted(steps)
    )


def size_joint(
    joint: Joint,
    basis: Basis,
    method: Method = Method.OPTIMAL,
    everything: bool = False,
    cancelled: IsCancelled | None = None,
) -> Sizing:
    """Lay out the groups that await sizing or, with `everything`, all that are not locked.

    Where no layout passes, or once `cancelled` returns true, the joint comes back as it was.
    """
    method = converted(Method, method, "method")
    everything = converted(bool, everything, "everything")
    before, slots = check_joint(joint, basis), slots_of(joint, everything)
    if not slots:
        return Sizing(before, tuple(advice.on_kept_groups(before)))
    obstacles = advice.on_obstacles(joint, obstacles_to_any_layout(joint, basis, slots))
    out_of_range = breaches(joint, basis, slots) if method is Method.SIMPLIFIED else []
    if obstacles or out_of_range:
        return Sizing(before, (*out_of_range, *(obstacles or [advice.OTHER_METHOD])))
    try:
        outcome = _search(joint, basis, method, everything, cancelled)
    except Cancelled:
        return Sizing(before, (Text("Sizing was cancelled."),))
    after = check_joint(outcome.joint, basis) if outcome.joint else None
    bettered = after is not None and after.passes and after.joint.count <= joint.count
    if method is Method.OPTIMAL and before.passes and not bettered:
        return Sizing(before, (), _working(before, slots, outcome, laid_out=True))
    if after is None:
        return Sizing(before, tuple(outcome.advice), _working(before, slots, outcome, False))
    working = _working(after, slots, outcome, laid_out=True)
    return Sizing(after, tuple(advice.on_kept_groups(after)), working)
