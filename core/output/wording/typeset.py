"""Symbols, formulas and workings as HTML that browsers and Qt's rich text both show.

Wherever `Words` are taken, a plain string is shown as it is, a `Text` is translated and its
symbols get their subscripts, and only `Markup` is read as HTML.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from html import escape

from core.checks import UNBOUNDED, Check
from core.eurocode.working import Step, figures
from core.language import Choice, Text, fill, tr, translate
from core.output.wording import amount, clause_text, figure_text, has_figure, verdict_text

_SYMBOL_IN_PROSE = re.compile(r"\{[^{}]*\}|\b(\w)_(\w+(?:,\w+)*)")
_POWER = re.compile(r"\^(−?\d+(?:[.,]\d+)?|\0[^\0]*\0)")
_ANGLE = re.compile(r"(sin|cos|tan)\(([\d.,]+)\)")
_ONE_LINE = 58
"""Characters up to which a formula and its numbers share a line."""


class Markup(str):
    """Safe inline HTML, within what Qt's rich text also shows."""

    __slots__ = ()


Words = Markup | Text | str


class Tone(StrEnum):
    """A colour with a meaning, on white paper."""

    TEXT = "#1c2128"
    MUTED = "#59636e"
    RULE = "#d1d7de"
    BAND = "#eef1f4"
    ACCENT = "#1f4e79"
    PASSES = "#17692f"
    FAILS = "#c0192b"


@dataclass(frozen=True)
class TextColumn:
    """`width` is relative to the other columns."""

    heading: Words = ""
    width: float = 1.0
    right: bool = False


STEP_COLUMNS = (TextColumn(width=27), TextColumn(width=58), TextColumn(width=15, right=True))


def html(words: Words) -> Markup:
    """Only a `Text`'s own wording is typeset: the names in it stay as the user wrote them."""
    if isinstance(words, Markup):
        return words
    if not isinstance(words, Text):
        return Markup(escape(words, quote=False))
    template = _SYMBOL_IN_PROSE.sub(
        lambda match: f"{match[1]}<sub>{match[2]}</sub>" if match[1] else match[0],
        escape(translate(words.template), quote=False),
    )
    values = {
        key: html(value)
        if isinstance(value, str | Text) and not isinstance(value, Choice)
        else value
        for key, value in words.values.items()
    }
    return Markup(fill(template, **values))


def joined(separator: str, items: Iterable[Words]) -> Markup:
    """`separator` is HTML."""
    return Markup(separator.join(map(html, items)))


def bold(words: Words) -> Markup:
    return Markup(f"<b>{html(words)}</b>")


def tinted(words: Words, colour: str) -> Markup:
    return Markup(f'<span style="color:{colour}">{html(words)}</span>')


def judged(words: Words, passes: bool) -> Markup:
    """In the verdict's colour, for paper."""
    return tinted(bold(words), Tone.PASSES if passes else Tone.FAILS)


def symbol(name: str) -> Markup:
    """Such as "F_v,Rk"."""
    letter, _, index = escape(name).partition("_")
    return Markup(f"<i>{letter}</i><sub>{index}</sub>" if index else f"<i>{letter}</i>")


def stated(*values: tuple[str, float | None, str]) -> Iterator[Words]:
    """Each (symbol, value, unit) that has a value."""
    for name, value, unit in values:
        if value is not None:
            yield joined("\u00a0", filter(None, (symbol(name), "=", amount(value), unit)))


def _value(name: str, value: float) -> str:
    return "∞" if name.endswith("η") and value >= UNBOUNDED else amount(value)


def _formula(step: Step, term: Callable[[str, float], str]) -> str:
    def raised(match: re.Match[str]) -> str:
        # Qt cannot nest a subscript in a superscript.
        return f"<sup>{match[1].replace('sub>', 'small>')}</sup>"

    marked = step.render(lambda name, value: f"\0{term(name, value)}\0")
    return _POWER.sub(raised, marked).replace("\0", "")


def in_symbols(step: Step) -> Markup:
    return Markup(_formula(step, lambda name, _: symbol(name)))


def in_numbers(step: Step) -> Markup:
    def term(name: str, value: float) -> str:
        return f"({_value(name, value)})" if value < 0 else _value(name, value)

    text = _formula(step, term)
    return Markup(_ANGLE.sub(r"\1(\2°)", text))


def _result(step: Step) -> str:
    return (
        _value(step.symbol, step.value)
        + ("" if step.unit in ("", "°") else "\u00a0")
        + escape(step.unit)
    )


def equation(step: Step, wide: bool = True) -> Markup:
    """The symbol, its formula, the formula with the numbers put in, and the result."""
    if not step.formula:
        return Markup(f"{symbol(step.symbol)} = {_result(step)}")
    short = len(step.in_symbols) + len(step.in_numbers) <= _ONE_LINE * (1 if wide else 0.4)
    numbers = "" if step.in_numbers == figures(step.value) else f"= {in_numbers(step)} "
    return Markup(
        f"{symbol(step.symbol)} = {in_symbols(step)}{' ' if short else '<br>'}"
        f"{numbers}=\u00a0<b>{_result(step)}</b>"
    )


def step_row(
    step: Step, muted: str = Tone.MUTED, wide: bool = True
) -> tuple[Markup, Markup, Markup]:
    """Its meaning, its equation and its clause."""
    return (
        tinted(step.label or "", muted),
        equation(step, wide),
        tinted(clause_text(step.clause), muted),
    )


def context_of(check: Check) -> str:
    """The clause and the governing load case."""
    facts = [clause_text(check.clause)] if check.clause else []
    if check.load is not None:
        facts.append(tr("load case {name}", name=check.load))
    return " · ".join(facts)


def conclusion(check: Check, colour: str) -> Markup:
    """The check's own message, its utilisation against 1, and its verdict."""
    verdict: Words = verdict_text(check.passes)
    if has_figure(check):
        figure = figure_text(check, 3)
        against = f"= {figure} {'≤' if check.passes else '>'} 1" if figure[0] != ">" else figure
        verdict = joined("\u00a0", (symbol("η"), against.replace(" ", "\u00a0"), "–", verdict))
    return joined(" – ", (check.message, tinted(bold(verdict), colour)))
