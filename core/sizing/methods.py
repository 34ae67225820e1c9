"""The two methods. Each sets the search its tasks, and reports how far it got."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from core.checks import check_joint
from core.eurocode.working import Step
from core.language import Text
from core.model import Basis, Eccentricity, Joint
from core.progress import IsCancelled
from core.sizing import advice
from core.sizing.groups_to_size import Slot, emptied
from core.sizing.layouts.circles import rings_of
from core.sizing.layouts.grids import grids_of
from core.sizing.layouts.problem import Site
from core.sizing.layouts.symmetry import is_image
from core.sizing.search.fewest import Search, Task
from core.sizing.simplified.method import prescribe
from core.sizing.simplified.validity import breaches


@dataclass
class Outcome:
    """`joint` is None where no layout was found. `steps` are by group, where the method has any."""

    joint: Joint | None
    advice: list[Text] = field(default_factory=list)
    steps: dict[int, tuple[Step, ...]] = field(default_factory=dict)


@dataclass(frozen=True)
class Request:
    joint: Joint
    basis: Basis
    slots: tuple[Slot, ...]
    cancelled: IsCancelled | None

    def search(self) -> Search:
        return Search(emptied(self.joint, self.slots), self.basis, self.cancelled)


def _images(site: Site, basis: Basis, others: Sequence[Slot]) -> Iterator[tuple[Site, int]]:
    """The like members on the same plate, mirror images for choice."""
    members = {site.member.name}
    for slot in others:
        on_plate = slot.group.to is None and site.slot.group.to is None
        same_kind = bool(slot.circles) == bool(site.slot.circles)
        if on_plate and same_kind and slot.group.member not in members:
            options = {key: getattr(site, key) for key in ("circles", "cautious", "overhang")}
            other = Site(site.joint, basis, slot, **options)
            if flip := next((flip for flip in (-1, 1) if is_image(site, other, flip)), 0):
                members.add(slot.group.member)
                yield other, flip


def _lay_out(request: Request, solve: Callable[[Search, Slot, list[Slot]], Task]) -> Outcome:
    """`solve` finds the layout of one slot, and of those still waiting that are its images."""
    search, waiting = request.search(), list(request.slots)
    while waiting:
        task = solve(search, waiting[0], waiting[1:])
        if task.best is None:
            return Outcome(None, advice.on_no_room(task.site, task.least))
        if not task.best.passes:
            result = task.best.verdict.result
            checks = search.own_checks(result, [task], plate=False)
            return Outcome(None, advice.on_nearest_miss(result, checks, task.site))
        search.adopt(task, task.best)
        waiting = [slot for slot in waiting if slot not in task.slots]
    trial = search.reinforce(search.start_again(search.settle()))
    if trial.passes:
        return Outcome(search.joint)
    result = check_joint(search.joint, request.basis)
    checks = search.own_checks(result, search.tasks, plate=True)
    return Outcome(None, advice.on_nearest_miss(result, checks))


def _suits_circles(site: Site) -> bool:
    """Bolts between two members, under a moment that outweighs their forces."""
    moment = np.abs(site.actions[:, 2]).max()
    dominant = moment > site.sliding.sizes.max() * site.member.depth / 2
    alone = len(site.slot.indices) == 1 and not len(site.fixed)
    return bool(dominant and alone and site.slot.group.to and site.fastener.goes_through)


def _solved(search: Search, task: Task, others: Sequence[Slot]) -> Task:
    task.images = list(_images(task.site, search.basis, others))
    search.fewest(task)
    return task


def _fewest(search: Search, slot: Slot, others: list[Slot]) -> Task:
    def solve(circles: bool, overhang: bool = False, beat: Task | None = None) -> Task:
        site = Site(search.joint, search.basis, slot, circles=circles, overhang=overhang)
        task = Task(site, rings_of if circles else grids_of, site.least)
        if beat and beat.passes:
            task.most = beat.count - 1
        return _solved(search, task, others)

    site = Site(search.joint, search.basis, slot, circles=True)
    circles = len(slot.indices) <= 2 and bool(
        slot.circles or (len(site.fixed) and site.model.on_circles)
    )
    task = solve(circles or _suits_circles(site))
    if task.site.circles and not slot.circles:
        rows = solve(circles=False, beat=task)
        task = rows if rows.passes or task.best is None else task
    if not task.passes and task.site.roof_takes_room():
        proud = solve(task.site.circles, overhang=True)
        task = proud if proud.passes else task
    return task


def optimal(request: Request) -> Outcome:
    return _lay_out(request, _fewest)


def simplified_count(request: Request) -> int | None:
    """The fasteners per face that the simplified method would leave, if it applies."""
    if breaches(request.joint, request.basis, request.slots):
        return None
    joint = emptied(request.joint, request.slots)
    sites = (Site(joint, request.basis, slot) for slot in request.slots)
    return joint.count + sum(prescribe(site).count for site in sites)


def _prescribed(search: Search, slot: Slot, others: list[Slot]) -> Task:
    def solve(overhang: bool) -> Task:
        site = Site(search.joint, search.basis, slot, cautious=True, overhang=overhang)
        rule = prescribe(site)
        if not rule.count:
            return Task(site, rule.grids, least=1)
        return _solved(search, Task(site, rule.grids, rule.count, rule.count), others)

    task = solve(overhang=False)
    if not task.passes and task.site.roof_takes_room():
        proud = solve(overhang=True)
        task = proud if proud.passes else task
    return task


def simplified(request: Request) -> Outcome:
    """For a request within the method's range."""
    joint, basis = request.joint, request.basis
    outcome = _lay_out(request, _prescribed)
    if outcome.joint is None and joint.eccentricity is Eccentricity.INCLUDED:
        centred = replace(request, joint=replace(joint, eccentricity=Eccentricity.NEGLECTED))
        if _lay_out(centred, _prescribed).joint:
            limit = Text(
                "The simplified method ignores eccentricity, which this joint includes, and its "
                "layout fails under the moment that this adds."
            )
            outcome.advice = [limit, advice.NEGLECT, advice.OTHER_METHOD]
    for slot in request.slots:
        outcome.steps[slot.indices[0]] = prescribe(Site(joint, basis, slot)).steps
    return outcome
