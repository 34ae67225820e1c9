"""Breaks the note into pages. Lengths are in tenths of a millimetre."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from PySide6.QtGui import QPainter


@dataclass(frozen=True)
class Strip:
    """A band across the page that is never split. `paint` draws it at a given height.

    One that `leads` stays with the next. `header` is painted above it if it starts a page,
    and `space` is left above it if it does not.
    """

    height: float
    paint: Callable[["QPainter", float], object]
    space: float = 0.0
    leads: bool = False
    header: "Strip | None" = None
    starts_page: bool = False


Page = list[tuple[float, Strip]]


def _chains(strips: Sequence[Strip]) -> Iterator[Sequence[Strip]]:
    start = 0
    for stop, strip in enumerate(strips, 1):
        if not strip.leads or stop == len(strips):
            yield strips[start:stop]
            start = stop


def paginate(strips: Sequence[Strip], height: float) -> list[Page]:
    """Each page's strips, with the top of each. Only a chain taller than a page is broken."""
    pages: list[Page] = [[]]
    y = 0.0
    for chain in _chains(strips):
        needed = sum(strip.space + strip.height for strip in chain)
        for strip in chain:
            room = needed if strip is chain[0] and needed <= height else strip.space + strip.height
            if pages[-1] and (strip.starts_page or y + room > height):
                pages.append([(0.0, strip.header)] if strip.header else [])
                y = strip.header.height if strip.header else 0.0
            elif y:
                y += strip.space
            pages[-1].append((y, strip))
            y += strip.height
    return pages
