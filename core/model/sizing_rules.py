"""What sizing aims at."""

from dataclasses import dataclass

from core.language import Choice
from core.model.errors import require_between
from core.model.fasteners import Fastener
from core.model.frozen import conform


class Style(Choice):
    WORKSHOP = "workshop"
    FEWEST = "fewest"


class GussetShape(Choice):
    FITTED = "fitted"
    RECTANGLE = "rectangle"


@dataclass(frozen=True)
class SizingRules:
    """What sizing aims at. No check depends on it, and the `fewest` style reads only `style`.

    `tolerance` is how far a fastener may stand from its place; left out, it goes by the kind.
    """

    style: Style = Style.WORKSHOP
    utilisation: float = 0.9
    tolerance: float | None = None
    gusset: GussetShape = GussetShape.FITTED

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
