"""Which searches are run for each method and style, and in what order."""

from dataclasses import replace

from core.checks import check_as_stated
from core.model import Style
from core.sizing import advice
from core.sizing.fewest.method import size_for_fewest
from core.sizing.groups_to_size import checks_of_layout, without_sized_outline
from core.sizing.layouts.standard_position import StandardPosition
from core.sizing.request import Outcome, Request
from core.sizing.results import Method
from core.sizing.screws import splitting_members, with_screws, without_screws
from core.sizing.simplified.method import simplified_count, size_by_the_guide
from core.sizing.workshop.method import size_for_workshop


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
    if outcome.joint or request.quick or outcome.is_hopeless:
        return outcome
    irregular = size_for_fewest(replace(request, quick=True))
    if irregular.joint and outcome.nearest:
        checks = checks_of_layout(outcome.nearest, request.to_size, plate=True)
        irregular.additions += advice.on_plain_layout(outcome.nearest.joint, checks)
    return irregular if irregular.joint else outcome


def _by_method(request: Request, method: Method) -> Outcome:
    if method is Method.SIMPLIFIED:
        return size_by_the_guide(request)
    return _workshop(request) if request.basis.sizing.style is Style.WORKSHOP else _fewest(request)


def _laid_out(request: Request, method: Method) -> Outcome:
    """A quick search takes the joint as it lies, so that its last check serves as the result."""
    if any(groups.group.to is None for groups in request.to_size):
        request = replace(request, joint=without_sized_outline(request.joint))
    if request.quick:
        return _by_method(request, method)
    standard = StandardPosition(request.joint)
    to_size = tuple(
        replace(each, group=standard.joint.groups[each.indices[0]]) for each in request.to_size
    )
    outcome = _by_method(replace(request, joint=standard.joint, to_size=to_size), method)
    if outcome.joint:
        outcome.joint, outcome.checked = standard.turned_back(outcome.joint, to_size), None
    return outcome


def _with_screws(request: Request, screwed: frozenset[str]) -> Outcome | None:
    """Lay the fasteners out as if those members could not split, then screw them."""
    to_size = tuple(replace(groups, screwed=screwed) for groups in request.to_size)
    bare = without_screws(request.joint, screwed)
    outcome = _laid_out(replace(request, joint=bare, to_size=to_size), Method.OPTIMAL)
    if outcome.joint is None:
        more = splitting_members(outcome.nearest) - screwed if outcome.nearest else None
        return _with_screws(request, screwed | more) if more else None
    # The screws that a member had are tried first.
    joint = replace(outcome.joint, reinforcements=request.joint.reinforcements)
    joint, additions = with_screws(check_as_stated(joint, request.basis))
    holds = not splitting_members(check_as_stated(joint, request.basis))
    return Outcome(joint, additions=additions) if holds else None


def search(request: Request, method: Method) -> Outcome:
    outcome = _laid_out(request, method)
    if method is Method.OPTIMAL and outcome.joint is None and outcome.nearest:
        splitting = splitting_members(outcome.nearest)
        return (_with_screws(request, splitting) if splitting else None) or outcome
    return outcome
