"""The drawings' typeface. It ships with the program, so text measures the same everywhere."""

import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path

from resources import FOLDER

FAMILY = "Liberation Sans"
"""It has Arial's widths, so Arial stands in for it in DXF and SVG."""
CAP_HEIGHT = 1409 / 2048
"""In ems. A text's height is that of its capitals, as in CAD."""

_BREAK = re.compile(r"(?<![=×«]) (?![=×»:;]|mm\b|kN|MPa)")
"""A space at which a line may end without parting a sign or a unit from its figure."""
_UNKNOWN_WIDTH = 1.1
"""Ems allowed for a character that another font must supply."""


def font_path(bold: bool) -> Path:
    return FOLDER / "fonts" / f"LiberationSans-{'Bold' if bold else 'Regular'}.ttf"


@cache
def _advances(bold: bool) -> dict[str, float]:
    from fontTools.ttLib import TTFont

    with TTFont(font_path(bold), lazy=True) as font:
        metrics, em = font["hmtx"].metrics, font["head"].unitsPerEm
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


@lru_cache(maxsize=4096)
def text_width(text: str, height: float, bold: bool = False) -> float:
    advances = _advances(bold)
    return sum(advances.get(letter, _UNKNOWN_WIDTH) for letter in text) * height / CAP_HEIGHT


@lru_cache(maxsize=4096)
def one_line(text: str) -> str:
    """Without the line breaks and control characters that no format can be trusted with."""
    letters = unicodedata.normalize("NFC", text)
    return " ".join("".join(c if c.isprintable() else " " for c in letters).split())


def shortened(text: str, width: float, height: float, bold: bool = False) -> str:
    text = one_line(text)
    if text_width(text, height, bold) <= width:
        return text
    return _start_of(text, width - text_width("…", height, bold), height, bold).rstrip() + "…"


def _start_of(text: str, width: float, height: float, bold: bool) -> str:
    for index, letter in enumerate(text):
        width -= text_width(letter, height, bold)
        if width < -1e-9:
            return text[: max(index, 1)]
    return text


def wrapped(text: str, width: float, height: float, bold: bool = False) -> list[str]:
    """Lines no wider than `width`, broken between words where that can be done."""
    lines, rest = [], one_line(text)
    if text_width(rest, height, bold) <= width:
        return [rest]
    while rest:
        line = _start_of(rest, width, height, bold)
        if line != rest and " " in rest[: len(line) + 1]:
            breaks = [gap.start() for gap in _BREAK.finditer(rest) if gap.start() <= len(line)]
            line = rest[: breaks[-1] if breaks else rest.rindex(" ", 0, len(line) + 1)]
        lines.append(line)
        rest = rest[len(line) :].lstrip()
    return lines
