"""What sizing aims at."""

from dataclasses import asdict, dataclass, field

from core.language import Choice
from core.model.errors import require_between
from core.model.frozen import conform
from core.model.products.fasteners import Fastener


class Style(Choice):
    WORKSHOP = "workshop"
    FEWEST = "fewest"


class GussetShape(Choice):
    FITTED = "fitted"
    RECTANGLE = "rectangle"


@dataclass(frozen=True)
class Prices:
    """What ranks the options of a comparison, in any one currency.

    The defaults are orders of magnitude in euros, not a supplier's prices. `nail`, `screw`, `bolt`
    and `dowel` are for placing one, and `metal` is for a kilogram of them. `hole` is for drilling
    one. `panel` is for a cubic metre of wood-based gusset, and `steel` for a kilogram of plate.
    """

    nail: float = 0.05
    screw: float = 0.15
    bolt: float = 1.5
    dowel: float = 0.5
    metal: float = 5.0
    hole: float = 0.3
    panel: float = 1500.0
    steel: float = 4.0

    def __post_init__(self) -> None:
        conform(self)
        require_between(0, 1e6, **asdict(self))


@dataclass(frozen=True)
class SizingRules:
    """What sizing aims at. No check depends on it.

    `utilisation`, `tolerance` and `gusset` concern the `workshop` style alone.
    `tolerance` is how far a fastener may stand from its place; left out, it goes by the kind.
    """

    style: Style = Style.WORKSHOP
    utilisation: float = 0.9
    tolerance: float | None = None
    gusset: GussetShape = GussetShape.FITTED
    prices: Prices = field(default_factory=Prices)

    def __post_init__(self) -> None:
        conform(self)
        require_between(0.1, 1, utilisation=self.utilisation)
        require_between(0, 20, tolerance=self.tolerance)

    @property
    def target(self) -> float:
        """The highest utilisation that a layout may have."""
        return 1.0 if self.style is Style.FEWEST else self.utilisation

    def tolerance_of(self, fastener: Fastener) -> float:
        """In mm. A nail or a screw is set by eye, where a drilled hole is marked out."""
        if self.style is Style.FEWEST:
            return 0.0
        if self.tolerance is not None:
            return self.tolerance
        return 1.0 if fastener.goes_through else 3.0


FEWEST = SizingRules(Style.FEWEST)
"""How a format 1 file is sized."""
