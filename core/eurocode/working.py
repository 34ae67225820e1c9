"""The steps of a calculation, in a form that a reader can follow with a calculator.

A formula is plain arithmetic with its symbols in braces: "{k_mod} * {F_v,Rk} / {γ_M}". It may use
^, sqrt, min, max, pi, and sin, cos and tan of degrees. The tests evaluate every formula and
compare it with the value that the check used, so the two cannot drift apart.
"""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from core.language import Text, language, number
from geometry.arrays import Floats

Values = float | Floats
Value = TypeVar("Value", bound=Values)

_SYMBOL = re.compile(r"\{([^{}]+)\}")


def figures(value: float) -> str:
    """A value to five significant figures, without an exponent."""
    if not math.isfinite(value):
        return "∞"
    decimals = 4 - math.floor(math.log10(abs(value))) if abs(value) > 1e-9 else 0
    text = number(round(value, decimals), f".{max(decimals, 0)}f")
    return text.rstrip("0").rstrip(".,") if decimals > 0 else text


@dataclass(frozen=True)
class Step:
    """A value with its meaning and, unless it is an input, its formula."""

    symbol: str
    value: float
    unit: str = ""
    label: Text | None = None
    formula: str = ""
    inputs: tuple[tuple[str, float], ...] = ()
    clause: str = ""

    def render(self, term: Callable[[str, float], str]) -> str:
        """The formula in print, with each symbol and its value turned into text by `term`."""
        values = dict(self.inputs)
        pieces = _SYMBOL.split(self.formula)
        return "".join(
            term(piece, values[piece]) if index % 2 else _typeset(piece)
            for index, piece in enumerate(pieces)
        )

    @property
    def in_symbols(self) -> str:
        return self.render(lambda symbol, _: symbol)

    @property
    def in_numbers(self) -> str:
        return self.render(lambda _, value: f"({figures(value)})" if value < 0 else figures(value))

    @property
    def result(self) -> str:
        return f"{figures(self.value)}{'' if self.unit == '°' else ' '}{self.unit}".strip()


def _typeset(arithmetic: str) -> str:
    for plain, printed in (("*", "×"), ("sqrt", "√"), ("pi", "π"), ("-", "−"), (",", ";")):
        arithmetic = arithmetic.replace(plain, printed)
    return arithmetic.replace(".", ",") if language() == "fr" else arithmetic


class Working:
    """Collects steps. A formula takes its symbols' values from the steps before it.

    Rules take a Working and pass their results through it. In a symbol or a formula, "#" stands
    for the index given to `of_part`.
    """

    def __init__(self, steps: dict[str, Step] | None = None, index: str = "") -> None:
        self._steps = {} if steps is None else steps
        self._index = index

    def of_part(self, index: str) -> "Working":
        return Working(self._steps, index)

    def given(
        self, symbol: str, value: Value, unit: str, label: Text | None = None, clause: str = ""
    ) -> Value:
        return self.derive(symbol, "", value, unit, label, clause)

    def derive(
        self,
        symbol: str,
        formula: str,
        value: Value,
        unit: str,
        label: Text | None = None,
        clause: str = "",
    ) -> Value:
        symbol, formula = symbol.replace("#", self._index), formula.replace("#", self._index)
        names = dict.fromkeys(_SYMBOL.findall(formula))
        inputs = tuple((name, self._steps[name].value) for name in names)
        self._steps[symbol] = Step(symbol, float(value), unit, label, formula, inputs, clause)
        return value

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(self._steps.values())


class _Unrecorded(Working):
    def of_part(self, index: str) -> Working:
        return self

    def derive(
        self,
        symbol: str,
        formula: str,
        value: Value,
        unit: str,
        label: Text | None = None,
        clause: str = "",
    ) -> Value:
        return value


UNRECORDED: Working = _Unrecorded()
"""Keeps nothing, and so also takes whole arrays."""
