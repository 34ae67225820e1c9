"""Sizing for the fewest fasteners: sets the search its tasks, and reports how far it got."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from core.checks import check_as_stated
from core.model import Basis
from core.sizing import advice
from core.sizing.fewest.circles import rings_of
from core.sizing.fewest.grids import grids_of
from core.sizing.fewest.search import Search
from core.sizing.fewest.symmetry import is_image
from core.sizing.fewest.task import Task
from core.sizing.groups_to_size import GroupsToSize, checks_of_layout
from core.sizing.layouts.circles import may_take_circles, must_take_circles
from core.sizing.layouts.problem import LayoutProblem
from core.sizing.request import Outcome, Request


def _images(
    problem: LayoutProblem, basis: Basis, others: Sequence[GroupsToSize]
) -> Iterator[tuple[LayoutProblem, int]]:
    """The like members on the same plate, each with −1 if it is a mirror image, or else 1."""
    members = {problem.member.name}
    for groups in others:
        on_plate = groups.group.to is None and problem.groups.group.to is None
        same_kind = bool(groups.circles) == bool(problem.groups.circles)
        if on_plate and same_kind and groups.group.member not in members:
            other = LayoutProblem(
                problem.joint,
                basis,
                groups,
                circles=problem.circles,
                cautious=problem.cautious,
                overhang=problem.overhang,
            )
            if flip := next((flip for flip in (-1, 1) if is_image(problem, other, flip)), 0):
                members.add(groups.group.member)
                yield other, flip


def lay_out(
    request: Request, solve: Callable[[Search, GroupsToSize, list[GroupsToSize]], Task]
) -> Outcome:
    """Lay the members out in turn, then shrink the gusset and strengthen it if it fails.

    `solve` finds the layout of one member, which the like members that still wait take too.
    """
    search, waiting = Search(request), list(request.to_size)
    while waiting:
        task = solve(search, waiting[0], waiting[1:])
        if task.best is None:
            return Outcome(None, advice.on_no_room(task.problem, task.least))
        if not task.best.passes:
            result = task.best.verdict.result
            checks = checks_of_layout(result, task.to_size, plate=False)
            return Outcome(None, advice.on_nearest_miss(result, checks, task.problem), result)
        search.adopt(task, task.best)
        waiting = [groups for groups in waiting if groups not in task.to_size]
    trial = search.reinforce(search.start_again(search.settle()))
    if trial.passes:
        return Outcome(search.joint)
    result = check_as_stated(search.joint, request.basis)
    checks = checks_of_layout(result, request.to_size, plate=True)
    return Outcome(None, advice.on_nearest_miss(result, checks), result)


def solved(search: Search, task: Task, others: Sequence[GroupsToSize]) -> Task:
    """The task with its fewest fasteners, shared with those of the `others` that are like it."""
    task.images = list(_images(task.problem, search.basis, others))
    search.fewest(task)
    return task


def _fewest(
    request: Request, search: Search, groups: GroupsToSize, others: list[GroupsToSize]
) -> Task:
    """Circles where they suit, unless rows need fewer; past the roof line only as a last resort."""

    def solve(circles: bool, overhang: bool = False, beat: Task | None = None) -> Task:
        problem = LayoutProblem(
            search.joint, search.basis, groups, circles=circles, overhang=overhang
        )
        task = Task(
            problem, rings_of if circles else grids_of, max(problem.least(), request.least(groups))
        )
        if beat and beat.passes:
            task.most = beat.count - 1
        return solved(search, task, others)

    plain = LayoutProblem(search.joint, search.basis, groups, circles=True)
    task = solve(must_take_circles(plain) or may_take_circles(plain))
    if task.problem.circles and not groups.circles:
        rows = solve(circles=False, beat=task)
        task = rows if rows.passes or task.best is None else task
    if not task.passes and task.problem.roof_takes_room():
        proud = solve(task.problem.circles, overhang=True)
        task = proud if proud.passes else task
    return task


def size_for_fewest(request: Request) -> Outcome:
    return lay_out(request, partial(_fewest, request))
