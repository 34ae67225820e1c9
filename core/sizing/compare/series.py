"""The fasteners of one diameter, each with every thickness of plate.

What one option shows spares the next its search. A layout serves again where the forces call for
no fewer fasteners, and a plate that is too weak rules out every thinner one.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from core.checks import check_as_stated
from core.language import Text
from core.model import PLATE, Basis, Fastener, InputError, Joint, Plate
from core.model.edits import fresh_name
from core.progress import IsCancelled
from core.sizing import advice
from core.sizing.compare.options import Option
from core.sizing.groups_to_size import (
    groups_to_size,
    indices_of,
    obstacles_to_any_layout,
    with_patterns,
)
from core.sizing.joint import as_laid_out, searched
from core.sizing.layouts.problem import LayoutProblem
from core.sizing.request import Outcome, Request
from core.sizing.results import Method, Sizing


def unnamed(fastener: Fastener) -> Fastener:
    return replace(fastener, name="-")


class _Need(NamedTuple):
    """The fasteners that one group's force calls for: as a fraction, and as a count."""

    demand: float
    least: int


class _Known(NamedTuple):
    """An option that was searched, with the need of each of its groups."""

    option: Option
    needs: list[_Need]

    def may_serve(self, needs: list[_Need], target: float) -> bool:
        """Whether its layout should carry those needs, and no smaller one would."""
        pairs = list(zip(needs, self.needs, strict=True))
        if not self.option.passes or any(new.least < old.least for new, old in pairs):
            return False
        loading = max((new.demand / old.demand for new, old in pairs if old.demand), default=1.0)
        return loading * max(group.utilisation for group in self.option.result.groups) <= target


@dataclass(frozen=True)
class Series:
    """`defined` are the project's fasteners, with whose names no option's may clash."""

    joint: Joint
    basis: Basis
    fasteners: tuple[Fastener, ...]
    plates: tuple[Plate | None, ...]
    defined: tuple[Fastener, ...]

    def __len__(self) -> int:
        return len(self.fasteners) * len(self.plates)

    def options(self, cancelled: IsCancelled | None = None) -> Iterator[Option]:
        known: list[_Known] = []
        for fastener in self.fasteners:
            for plate in self.plates:
                yield self._option(self._named(fastener), plate, known, cancelled)

    def _named(self, fastener: Fastener) -> Fastener:
        """The project's own definition of that product, or else a name that it does not use."""
        same = (known for known in self.defined if unnamed(known) == unnamed(fastener))
        name = fresh_name(fastener.name, (known.name for known in self.defined))
        return next(same, replace(fastener, name=name))

    def _request(
        self, fastener: Fastener, plate: Plate | None, cancelled: IsCancelled | None
    ) -> Request:
        groups = tuple(
            group
            if group.locked or group.fastener.goes_through != fastener.goes_through
            else replace(group, fastener=fastener)
            for group in self.joint.groups
        )
        joint = replace(self.joint, plate=plate, groups=groups)
        return Request(joint, self.basis, groups_to_size(joint, True), cancelled, quick=True)

    def _option(
        self,
        fastener: Fastener,
        plate: Plate | None,
        known: list[_Known],
        cancelled: IsCancelled | None,
    ) -> Option:
        thickness = plate.thickness if plate else None

        def refused(joint: Joint, reasons: list[Text]) -> Option:
            sizing = Sizing(check_as_stated(joint, self.basis), tuple(reasons))
            return Option(fastener, thickness, sizing)

        try:
            request = self._request(fastener, plate, cancelled)
        except InputError as error:
            return refused(self.joint, [error.cause])
        joint = request.joint
        if obstacles := obstacles_to_any_layout(joint, self.basis, request.to_size):
            if not fastener.predrilled and all(check.id == "predrill" for check in obstacles):
                drilled = self._named(replace(fastener, predrilled=True))
                return self._option(drilled, plate, known, cancelled)
            return refused(joint, advice.on_obstacles(joint, obstacles))
        if reason := _ruled_out(fastener, thickness, known):
            return refused(joint, [reason])
        problems = (LayoutProblem(joint, self.basis, groups) for groups in request.to_size)
        needs = [_Need(each.demand, each.least(self.basis.sizing.target)) for each in problems]
        if sizing := _reused(request, needs, known):
            return Option(fastener, thickness, sizing)
        option = Option(fastener, thickness, searched(request, Method.OPTIMAL))
        known.append(_Known(option, needs))
        return option


def _ruled_out(fastener: Fastener, thickness: float | None, known: list[_Known]) -> Text | None:
    for option, _ in known:
        thicker = (option.thickness or 0.0) > (thickness or 0.0)
        if thicker and option.fastener == fastener and PLATE in option.sizing.too_weak:
            return Text("The plate is too weak even at {thickness} mm.", thickness=option.thickness)
    return None


def _reused(request: Request, needs: list[_Need], known: list[_Known]) -> Sizing | None:
    """With the smallest of the known layouts that may serve, if it does."""
    target = request.basis.sizing.target
    serving = (each.option for each in known if each.may_serve(needs, target))
    option = min(serving, key=lambda option: (option.count, option.area), default=None)
    if option is None:
        return None
    sized = option.joint
    patterns = {index: sized.groups[index].pattern for index in indices_of(request.to_size)}
    joint = replace(with_patterns(request.joint, patterns), reinforcements=sized.reinforcements)
    if joint.plate and sized.plate:
        plate = replace(joint.plate, outline=sized.plate.outline, sized=sized.plate.sized)
        joint = replace(joint, plate=plate)
    result = request.check(joint)
    if not result.passes or result.utilisation > max(target, option.result.utilisation):
        return None
    outcome = Outcome(joint, additions=list(option.sizing.additions))
    sizing = as_laid_out(result, request, Method.OPTIMAL, outcome)
    return sizing if len(sizing.relaxed) <= len(option.sizing.relaxed) else None
