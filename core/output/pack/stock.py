"""The standard sheets that gussets are sawn from."""

from dataclasses import dataclass

from core.model.errors import require_between
from core.model.frozen import conform


@dataclass(frozen=True)
class StockSheet:
    """In mm. The face grain runs along `length`, and `kerf` is the width of the saw's cut."""

    length: float = 2500.0
    width: float = 1250.0
    kerf: float = 4.0

    def __post_init__(self) -> None:
        conform(self)
        require_between(100, 25_000, length=self.length, width=self.width)
        require_between(0, 50, kerf=self.kerf)
