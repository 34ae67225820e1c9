"""The same joint sized with each fastener and plate thickness of a catalogue."""

import itertools
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import replace

from core.model import Basis, Fastener, Group, Joint, Kind, Plate, Position, stack_of
from core.model.errors import require_between
from core.model.frozen import converted
from core.progress import IsCancelled
from core.sizing.compare.options import Catalogue, Option
from core.sizing.compare.series import Series, unnamed
from core.sizing.compare.workers import options_of, usable_cores

_WORTH_WORKERS = 24
"""Options from which workers save more time than they take to start, which is about a second."""
_MOST_WORKERS = 60
"""Windows allows no more."""


def _suits(fastener: Fastener, group: Group, joint: Joint, thickest: float) -> bool:
    """Nails and screws stand in for each other, as do bolts and dowels. Dowels clamp nothing.

    Screws against splitting are left out, and so is whatever would come out at the back.
    """
    present, plate = group.fastener, joint.plate
    if fastener.kind is Kind.DOWEL and present.kind is Kind.BOLT:
        return plate is not None and plate.position is Position.SLOTTED
    if fastener.goes_through or present.goes_through:
        return fastener.goes_through == present.goes_through
    if (
        fastener.kind is Kind.SCREW
        and fastener.fully_threaded
        and fastener.thread
        and fastener.d >= 6
    ):
        return False
    return (fastener.length or 0.0) <= thickest


def _of_thickness(plate: Plate, thickness: float) -> Plate:
    slot = plate.slot and plate.slot + thickness - plate.thickness
    return replace(plate, thickness=thickness, slot=slot and max(slot, thickness))


def _series(
    joint: Joint, basis: Basis, catalogue: Catalogue, defined: tuple[Fastener, ...]
) -> list[Series]:
    """The likeliest winners come early, so that a cancelled comparison is still of use."""
    free, plate = [group for group in joint.groups if not group.locked], joint.plate
    if not free:
        return []
    plates: tuple[Plate | None, ...] = (plate,)
    thickest = max(stack_of(joint, group).thickness for group in free)
    if plate and any(group.to is None for group in free):
        listed = catalogue.thicknesses(plate)
        in_order = sorted(listed, key=lambda thickness: (thickness != plate.thickness, -thickness))
        plates = tuple(_of_thickness(plate, thickness) for thickness in in_order)
        thickest += plate.pieces * (max(listed) - plate.thickness)
    suitable = (each for each in catalogue.fasteners if _suits(each, free[0], joint, thickest))
    stoutest = sorted(suitable, key=lambda fastener: -fastener.d)
    own, *others = {unnamed(each): each for each in (free[0].fastener, *stoutest)}.values()
    by_diameter = [tuple(alike) for _, alike in itertools.groupby(others, lambda each: each.d)]
    return [Series(joint, basis, alike, plates, defined) for alike in [(own,), *by_diameter]]


class Comparison:
    """Its iteration gives each option as soon as it is known; `total` is known from the start."""

    def __init__(
        self, every: list[Series], cancelled: IsCancelled | None, workers: int | None
    ) -> None:
        self._every, self._cancelled = every, cancelled
        self.total = sum(map(len, every))
        if workers is None:
            workers = usable_cores() if self.total >= _WORTH_WORKERS else 1
        self._workers = min(workers, len(every), _MOST_WORKERS)

    def __len__(self) -> int:
        return self.total

    def __iter__(self) -> Iterator[Option]:
        cancelled = self._cancelled
        if self._workers > 1:
            options = options_of(self._every, self._workers, cancelled)
        else:
            options = (option for each in self._every for option in each.options(cancelled))
        with closing(options):
            yield from itertools.takewhile(lambda _: not (cancelled and cancelled()), options)


def compare_options(
    joint: Joint,
    basis: Basis,
    catalogue: Catalogue,
    cancelled: IsCancelled | None = None,
    defined: Iterable[Fastener] = (),
    workers: int | None = None,
) -> Comparison:
    """Every unlocked group takes each option's fastener. Sort what comes out with `ranked`.

    `defined` are the project's fasteners, with whose names no option's will clash. `workers` is
    the number of processes, this one included; left out, a long comparison takes one for each core.
    """
    joint, basis = converted(Joint, joint, "joint"), converted(Basis, basis, "basis")
    catalogue = converted(Catalogue, catalogue, "catalogue")
    others = (converted(Fastener, fastener, "defined") for fastener in defined)
    workers = None if workers is None else converted(int, workers, "workers")
    require_between(1, 1000, workers=workers)
    every = _series(joint, basis, catalogue, (*joint.fasteners, *others))
    return Comparison(every, cancelled, workers)
