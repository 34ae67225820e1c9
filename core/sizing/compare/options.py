"""The same joint sized with each fastener and plate thickness of a catalogue."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from core.checks import JointResult, check_joint
from core.language import Text, number
from core.model import (
    Basis,
    Fastener,
    Group,
    InputError,
    Joint,
    Kind,
    Plate,
    Position,
    StandardPanel,
    Timber,
)
from core.model.edits import fresh_name
from core.model.errors import require_at_most, require_between, require_unique
from core.progress import IsCancelled
from core.sizing.groups_to_size import groups_to_size, obstacles_to_any_layout
from core.sizing.joint import size_joint
from core.sizing.results import Sizing

MAX_ENTRIES = 200


@dataclass(frozen=True)
class Catalogue:
    """The fasteners to try, and the thicknesses in mm of each kind of plate."""

    fasteners: tuple[Fastener, ...] = ()
    panel: tuple[float, ...] = ()
    lvl: tuple[float, ...] = ()
    steel: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        require_at_most(MAX_ENTRIES, len(self.fasteners), "fastener")
        require_unique((fastener.name for fastener in self.fasteners), "fastener")
        for key, thicknesses in (("panel", self.panel), ("lvl", self.lvl), ("steel", self.steel)):
            require_at_most(MAX_ENTRIES, len(thicknesses), key)
            for thickness in thicknesses:
                require_between(0.5, 200, **{key: thickness})

    def thicknesses(self, plate: Plate) -> tuple[float, ...]:
        """The plate's own among them. A custom panel's values hold for its own thickness only."""
        listed: tuple[float, ...] = ()
        if plate.is_steel:
            listed = self.steel
        elif isinstance(plate.material, Timber):
            listed = self.lvl
        elif isinstance(plate.material, StandardPanel):
            listed = self.panel
        return tuple(sorted({plate.thickness, *listed}))


@dataclass(frozen=True, eq=False)
class Option:
    """One fastener with one plate thickness. `joint` is what applying the option gives."""

    fastener: Fastener
    thickness: float | None
    sizing: Sizing

    @property
    def joint(self) -> Joint:
        return self.sizing.joint

    @property
    def result(self) -> JointResult:
        return self.sizing.result

    @property
    def passes(self) -> bool:
        return self.sizing.passes

    @property
    def count(self) -> int:
        """Fasteners per face; 0 where no layout passes."""
        return self.joint.count if self.passes else 0

    @property
    def area(self) -> float:
        """Of one plate, in mm²."""
        return self.result.plate.area if self.passes and self.result.plate else 0.0

    @property
    def reason(self) -> Text | None:
        """Why it does not pass."""
        return next(iter(self.sizing.advice), None)

    @property
    def title(self) -> Text:
        kind, name = self.fastener.kind, self.fastener.name
        if not any(map(str.isdigit, name)):
            sizes = filter(None, (self.fastener.d, self.fastener.length))
            name += " " + " × ".join(map(number, sizes))
        if self.fastener.predrilled and not self.fastener.goes_through:
            return Text("{name} ({kind}, predrilled)", kind=kind, name=name)
        return Text("{name} ({kind})", kind=kind, name=name)

    @property
    def rank(self) -> tuple[float, ...]:
        """Those that pass, then the fewest fasteners, no predrilling, and the least material."""
        fastener = self.fastener
        volume = self.area * (self.thickness or 0.0)
        size = fastener.d**2 * (fastener.length or 1.0)
        return not self.passes, self.count, fastener.predrilled, volume, size


def ranked(options: Iterable[Option]) -> list[Option]:
    return sorted(options, key=lambda option: option.rank)


def _suits(fastener: Fastener, present: Fastener, plate: Plate | None) -> bool:
    """Nails and screws stand in for each other, as do bolts and dowels. Dowels clamp nothing."""
    if fastener.kind is Kind.DOWEL and present.kind is Kind.BOLT:
        return plate is not None and plate.position is Position.SLOTTED
    return fastener.goes_through == present.goes_through


def _unnamed(fastener: Fastener) -> Fastener:
    return replace(fastener, name="-")


def _of_thickness(plate: Plate, thickness: float) -> Plate:
    slot = plate.slot and plate.slot + thickness - plate.thickness
    return replace(plate, thickness=thickness, slot=slot and max(slot, thickness))


class Comparison:
    """Sizes one option at each step of its iteration; `total` is known from the start."""

    def __init__(
        self,
        joint: Joint,
        basis: Basis,
        catalogue: Catalogue,
        cancelled: IsCancelled | None,
        defined: Iterable[Fastener],
    ) -> None:
        self._joint, self._basis, self._cancelled = joint, basis, cancelled
        self._defined = (*(group.fastener for group in joint.groups), *defined)
        free = [group for group in joint.groups if not group.locked]
        self._choices = self._list_choices(catalogue, free) if free else []
        self.total = len(self._choices)

    def _list_choices(
        self, catalogue: Catalogue, free: list[Group]
    ) -> list[tuple[Fastener, Plate | None]]:
        """The likeliest winners come early, so that a cancelled comparison is still of use."""
        present, plate = free[0].fastener, self._joint.plate
        suitable = (f for f in catalogue.fasteners if _suits(f, present, plate))
        stoutest = sorted(suitable, key=lambda fastener: -fastener.d)
        fasteners = {_unnamed(fastener): fastener for fastener in (present, *stoutest)}
        plates = [plate]
        if plate and any(group.to is None for group in free):
            thicknesses = sorted(
                catalogue.thicknesses(plate), key=lambda t: (t != plate.thickness, -t)
            )
            plates = [_of_thickness(plate, thickness) for thickness in thicknesses]
        return [(fastener, each) for fastener in fasteners.values() for each in plates]

    def __len__(self) -> int:
        return self.total

    def __iter__(self) -> Iterator[Option]:
        for fastener, plate in self._choices:
            option = self._option(fastener, plate)
            if self._cancelled and self._cancelled():
                return
            yield option

    def _named(self, fastener: Fastener) -> Fastener:
        """The project's own definition of that product, or else a name that it does not use."""
        same = (known for known in self._defined if _unnamed(known) == _unnamed(fastener))
        name = fresh_name(fastener.name, (known.name for known in self._defined))
        return next(same, replace(fastener, name=name))

    def _with(self, fastener: Fastener, plate: Plate | None) -> Joint:
        groups = tuple(
            group
            if group.locked or group.fastener.goes_through != fastener.goes_through
            else replace(group, fastener=fastener)
            for group in self._joint.groups
        )
        return replace(self._joint, plate=plate, groups=groups)

    def _option(self, fastener: Fastener, plate: Plate | None) -> Option:
        fastener, thickness = self._named(fastener), plate.thickness if plate else None
        try:
            joint = self._with(fastener, plate)
        except InputError as error:
            unchanged = check_joint(self._joint, self._basis)
            return Option(fastener, thickness, Sizing(unchanged, (error.cause,)))
        obstacles = obstacles_to_any_layout(
            joint, self._basis, groups_to_size(joint, everything=True)
        )
        if obstacles and all(check.id == "predrill" for check in obstacles):
            fastener = self._named(replace(fastener, predrilled=True))
            joint = self._with(fastener, plate)
        sizing = size_joint(joint, self._basis, everything=True, cancelled=self._cancelled)
        return Option(fastener, thickness, sizing)


def compare_options(
    joint: Joint,
    basis: Basis,
    catalogue: Catalogue,
    cancelled: IsCancelled | None = None,
    defined: Iterable[Fastener] = (),
) -> Comparison:
    """Every unlocked group takes each option's fastener. Sort what comes out with `ranked`.

    `defined` are the project's fasteners, with whose names no option's will clash.
    """
    return Comparison(joint, basis, catalogue, cancelled, defined)
