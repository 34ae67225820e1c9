"""Wording: translation and number formats, without Qt.

The catalogue is a Qt Linguist file in `resources/translations`. The window reads the same one
through Qt's translator. `python tasks.py translations` collects the first argument of `tr`,
`Text` and `mark`, which must be a literal, and the values of each `Choice`.
"""

import copy
import locale
import os
import string
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

from resources import FOLDER

LANGUAGES = ("en", "fr")
NEWTONS_PER_UNIT = {"kN": 1000.0, "daN": 10.0}


@dataclass
class _Display:
    language: str = "en"
    force_unit: str = "kN"


_display = _Display()


def system_language() -> str:
    """The user's language if we speak it, else English."""
    names = (os.environ.get(key) for key in ("LC_ALL", "LC_MESSAGES", "LANG"))
    name = next((name for name in names if name), None) or locale.getlocale()[0] or ""
    return (
        "fr" if name.lower().startswith(("fr_", "fr-", "fr.", "french")) or name == "fr" else "en"
    )


def language() -> str:
    return _display.language


def set_language(code: str) -> None:
    if code not in LANGUAGES:
        raise ValueError(f"unknown language {code!r}")
    _display.language = code


@contextmanager
def speaking(code: str) -> Iterator[None]:
    """Use another language for a while."""
    before = language()
    set_language(code)
    try:
        yield
    finally:
        set_language(before)


def force_unit() -> str:
    return _display.force_unit


def set_force_unit(unit: str) -> None:
    if unit not in NEWTONS_PER_UNIT:
        raise ValueError(f"unknown force unit {unit!r}")
    _display.force_unit = unit


def catalogue_path(code: str) -> Path:
    return FOLDER / "translations" / f"gousset_{code}.ts"


@cache
def catalogue(code: str) -> dict[str, str]:
    """English source text to its translation."""
    if code == "en":
        return {}
    return {
        message.findtext("source", ""): translation
        for message in ElementTree.parse(catalogue_path(code)).iter("message")
        if (translation := message.findtext("translation"))
    }


def number(value: float, spec: str = "g") -> str:
    """Format a number with the language's decimal mark, and never as minus zero."""
    text = format(value, spec)
    if text.startswith("-") and not text.strip("-0.%"):
        text = text[1:]
    return text.replace(".", ",") if language() == "fr" else text


@dataclass(frozen=True)
class Force:
    """Newtons, shown in the user's unit."""

    value: float

    def __str__(self) -> str:
        unit = force_unit()
        shown = self.value / NEWTONS_PER_UNIT[unit]
        newton = 3 if unit == "kN" else 1
        decimals = 0 if abs(shown) >= 10_000 else newton if abs(shown) < 10 else min(newton, 2)
        return f"{number(shown, f'.{decimals}f')} {unit}"


@dataclass(frozen=True)
class Moment:
    """Newton-millimetres, shown in the user's force unit times metres."""

    value: float

    def __str__(self) -> str:
        return f"{Force(self.value / 1000)}·m"


class Choice(StrEnum):
    """An option whose value is its word in the project file and, translated, on screen."""

    @property
    def label(self) -> str:
        return translate(self.value)


class _Formatter(string.Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        if isinstance(value, Choice):
            return value.label
        if isinstance(value, float) or (isinstance(value, int) and format_spec):
            return number(value, format_spec or "g")
        return format(value, format_spec)


_FORMATTER = _Formatter()


def fill(template: str, /, **values: object) -> str:
    """Put values into a template's {named} fields, in the current language's style."""
    return _FORMATTER.vformat(template, (), values) if values else template


def translate(source: str) -> str:
    """Translate text that `mark` or a `Choice` declared elsewhere."""
    return catalogue(language()).get(source, source)


def tr(template: str, /, **values: object) -> str:
    """Translate now."""
    return fill(translate(template), **values)


def mark(source: str) -> str:
    """Declare text that is kept in a table and translated later."""
    return source


class Text:
    """Words that are translated and formatted when shown, so that making them costs nothing."""

    __slots__ = ("template", "values")

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def filled(self, **values: object) -> "Text":
        """These words, declared without their values, with them."""
        text = copy.copy(self)
        text.values = values
        return text

    def __str__(self) -> str:
        return fill(translate(self.template), **self.values)

    def __repr__(self) -> str:
        return f"Text({str(self)!r})"

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Text)
            and self.template == other.template
            and self.values == other.values
        )

    def __hash__(self) -> int:
        return hash(self.template)
