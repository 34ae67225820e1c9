"""Joint → Sizing."""

from core.checks import JointResult
from core.language import Text
from core.model import Basis, Joint, Style
from core.model.frozen import converted
from core.progress import Cancelled, IsCancelled
from core.sizing import advice
from core.sizing.derivation import optimal_steps
from core.sizing.groups_to_size import groups_to_size, obstacles_to_any_layout
from core.sizing.request import Outcome, Request
from core.sizing.results import GroupWorking, Method, Sizing
from core.sizing.screws import splitting_members, with_screws
from core.sizing.simplified.validity import breaches
from core.sizing.strategy import search
from core.sizing.workshop.rules import broken_rules

_CANCELLED = Text("Sizing was cancelled.")


def _working(result: JointResult, request: Request, outcome: Outcome) -> tuple[GroupWorking, ...]:
    steps, groups = outcome.steps, result.joint.groups
    if outcome.joint and not (steps or request.quick):
        steps = {i: optimal_steps(result, own, i) for own in request.to_size for i in own.indices}
    return tuple(
        GroupWorking(i, Text('Fasteners in "{member}"', member=groups[i].member), steps[i])
        for i in sorted(steps)
    )


def as_laid_out(result: JointResult, request: Request, method: Method, outcome: Outcome) -> Sizing:
    """Of a joint whose groups are all laid out. A kept group that splits its member gets screws."""
    additions, optimal = list(outcome.additions), method is Method.OPTIMAL
    if optimal and splitting_members(result):
        joint, added = with_screws(result)
        if added:
            result, additions = request.check(joint), additions + added
    in_workshop = optimal and request.basis.sizing.style is Style.WORKSHOP
    return Sizing(
        result,
        advice=tuple(advice.on_what_is_left(result)),
        working=_working(result, request, outcome),
        relaxed=broken_rules(result, request.to_size) if in_workshop else (),
        additions=tuple(additions),
    )


def _merit(sizing: Sizing) -> tuple[bool, int, int]:
    """Lower is better."""
    return not sizing.passes, len(sizing.relaxed), sizing.joint.count


def _refusal(request: Request, method: Method) -> list[Text]:
    """Why no search is worth starting, if none is."""
    joint, basis, to_size = request.joint, request.basis, request.to_size
    obstacles = advice.on_obstacles(joint, obstacles_to_any_layout(joint, basis, to_size))
    if method is Method.SIMPLIFIED and (out_of_range := breaches(joint, basis, to_size)):
        return [*out_of_range, *(obstacles or [advice.OTHER_METHOD])]
    return obstacles


def searched(request: Request, method: Method) -> Sizing:
    """What the search finds, whatever layout the joint has now."""
    try:
        outcome = search(request, method)
    except Cancelled:
        return Sizing(request.check(request.joint), (_CANCELLED,))
    if outcome.joint:
        result = outcome.checked or request.check(outcome.joint)
        return as_laid_out(result, request, method, outcome)
    before = request.check(request.joint)
    reasons = (*outcome.advice, *advice.on_carpentry(before))
    return Sizing(before, reasons, _working(before, request, outcome), too_weak=outcome.too_weak)


def _answer(request: Request, method: Method) -> Sizing:
    joint = request.joint
    if refusal := _refusal(request, method):
        return Sizing(request.check(joint), tuple(refusal))
    if not request.to_size:
        return as_laid_out(request.check(joint), request, method, Outcome(joint))
    laid_out = method is Method.OPTIMAL and all(group.count for group in joint.groups)
    if not (laid_out and (before := request.check(joint)).passes):
        return searched(request, method)
    present = as_laid_out(before, request, method, Outcome(joint))
    if request.keep and not present.relaxed:
        return present
    found = searched(request, method)
    if _CANCELLED in found.advice:
        return found
    # Of two that are as good, the first is taken.
    return min([present, found] if request.keep else [found, present], key=_merit)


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
    joint = converted(Joint, joint, "joint")
    request = Request(
        joint,
        converted(Basis, basis, "basis"),
        groups_to_size(joint, converted(bool, everything, "everything")),
        cancelled,
        keep=converted(bool, keep, "keep"),
        no_fewer=converted(bool, no_fewer, "no_fewer"),
    )
    return _answer(request, converted(Method, method, "method"))
