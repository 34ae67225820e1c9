"""Numbers as they are shown."""

import math
import re
from collections.abc import Iterable, Sequence

from core.checks import UNBOUNDED
from core.eurocode.working import figures
from core.language import number

NO_FIGURE = "–"


_LARGEST_FIGURE = 99
_THOUSANDS = re.compile(r"(?<=\d)(?=(?:\d{3})+$)")


def figure(value: float, decimals: int = 1) -> str:
    """A length or an angle as the workshop reads it: to a tenth, with no trailing zero."""
    # A half rounds up, whichever side of it the arithmetic left the value.
    return number(round(value + math.copysign(1e-7, value), decimals), ".10g")


def amount(value: float) -> str:
    """The working's five figures, with long numbers in threes."""
    text = figures(value)
    if abs(value) >= 10_000:
        text = _THOUSANDS.sub("\u00a0", text)
    return signed(text)


def signed(figures: str) -> str:
    """With a true minus sign."""
    return figures.replace("-", "−")


def utilisation_text(utilisation: float, decimals: int = 2) -> str:
    """Rounded, but never so that a failure reads as 1.00."""
    if utilisation >= UNBOUNDED:
        return NO_FIGURE
    if utilisation > _LARGEST_FIGURE:
        return f"> {_LARGEST_FIGURE}"
    if utilisation > 1 and round(utilisation, decimals) <= 1:
        return number(max(utilisation, 1.001), ".3f")
    return number(utilisation, f".{decimals}f")


def points_text(points: Iterable[Sequence[float]]) -> str:
    return signed(" ".join(f"({figure(x)};\u00a0{figure(y)})" for x, y in points))
