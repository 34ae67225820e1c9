"""A catalogue of fasteners and plate thicknesses, and a joint sized with one of each."""

from collections.abc import Iterable
from dataclasses import dataclass

from core.checks import JointResult
from core.language import Text, number
from core.model import (
    Fastener,
    Joint,
    Plate,
    StandardPanel,
    Timber,
)
from core.model.errors import require_at_most, require_between, require_unique
from core.model.frozen import conform
from core.sizing.cost import cost_of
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
        conform(self)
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
    def cost(self) -> float:
        """Of one joint's fasteners, drilling and plate; 0 where no layout passes."""
        return cost_of(self.result).total if self.passes else 0.0

    @property
    def rank(self) -> tuple[float, ...]:
        """Those that pass; then the cheapest; then the fewest fasteners and the least material."""
        fastener = self.fastener
        volume = self.area * (self.thickness or 0.0)
        size = fastener.d**2 * (fastener.length or 1.0)
        return not self.passes, round(self.cost, 6), self.count, fastener.predrilled, volume, size


def ranked(options: Iterable[Option]) -> list[Option]:
    return sorted(options, key=lambda option: (option.rank, option.fastener.name, option.thickness))
