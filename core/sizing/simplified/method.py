"""Sizing by the simplified method: its rows and columns, placed by the search for the fewest."""

from dataclasses import replace

from core.language import Text
from core.model import Eccentricity
from core.sizing import advice
from core.sizing.fewest.method import lay_out, solved
from core.sizing.fewest.search import Search
from core.sizing.fewest.task import Task
from core.sizing.groups_to_size import GroupsToSize, emptied
from core.sizing.layouts.problem import LayoutProblem
from core.sizing.request import Outcome, Request
from core.sizing.simplified.prescription import prescribe
from core.sizing.simplified.validity import breaches


def simplified_count(request: Request) -> int | None:
    """The fasteners per face that the simplified method would leave, if it applies."""
    if breaches(request.joint, request.basis, request.to_size):
        return None
    joint = emptied(request.joint, request.to_size)
    problems = (LayoutProblem(joint, request.basis, groups) for groups in request.to_size)
    return joint.count + sum(prescribe(problem).count for problem in problems)


def _prescribed(search: Search, groups: GroupsToSize, others: list[GroupsToSize]) -> Task:
    def solve(overhang: bool) -> Task:
        problem = LayoutProblem(
            search.joint, search.basis, groups, cautious=True, overhang=overhang
        )
        rule = prescribe(problem)
        if not rule.count:
            return Task(problem, rule.grids, least=1)
        return solved(search, Task(problem, rule.grids, rule.count, rule.count), others)

    task = solve(overhang=False)
    if not task.passes and task.problem.roof_takes_room():
        proud = solve(overhang=True)
        task = proud if proud.passes else task
    return task


def size_by_the_guide(request: Request) -> Outcome:
    """For a request within the method's range."""
    joint, basis = request.joint, request.basis
    outcome = lay_out(request, _prescribed)
    if outcome.joint is None and joint.eccentricity is Eccentricity.INCLUDED:
        centred = replace(request, joint=replace(joint, eccentricity=Eccentricity.NEGLECTED))
        if lay_out(centred, _prescribed).joint:
            limit = Text(
                "The simplified method ignores eccentricity, which this joint includes, and its "
                "layout fails under the moment that this adds."
            )
            outcome.advice = [limit, advice.NEGLECT, advice.OTHER_METHOD]
    for groups in request.to_size:
        outcome.steps[groups.indices[0]] = prescribe(LayoutProblem(joint, basis, groups)).steps
    return outcome
