"""Numbers and quantities as people write them, to and from N, mm, MPa and degrees.

Units differ by powers of ten, which are applied to the decimal digits: 10.39 kN is exactly
10390 N, and is written back as 10.39.
"""

import math
import re
from collections.abc import Callable, Iterable
from decimal import Decimal
from enum import StrEnum
from functools import cache, lru_cache

from core.files.decoding import folded
from core.language import Text, language
from core.model import InputError


class Quantity(StrEnum):
    NUMBER = "number"
    LENGTH = "length"
    FORCE = "force"
    MOMENT = "moment"
    ANGLE = "angle"
    STRESS = "stress"
    DENSITY = "density"


_LENGTHS = {"mm": 0, "cm": 1, "dm": 2, "m": 3}
_FORCES = {"N": 0, "daN": 1, "kN": 3, "MN": 6}
_MOMENTS = {
    f"{force}·{length}": _FORCES[force] + _LENGTHS[length]
    for force in _FORCES
    for length in ("mm", "cm", "m")
}
_POWERS_OF_TEN: dict[Quantity, dict[str, int]] = {
    Quantity.NUMBER: {"": 0},
    Quantity.LENGTH: _LENGTHS,
    Quantity.FORCE: _FORCES,
    Quantity.MOMENT: _MOMENTS | {"m·daN": 4, "m·kN": 6},
    Quantity.ANGLE: {"°": 0, "º": 0, "deg": 0},
    Quantity.STRESS: {"MPa": 0, "N/mm²": 0, "GPa": 3, "kN/mm²": 3, "kN/cm²": 1, "daN/cm²": -1},
    Quantity.DENSITY: {"kg/m³": 0, "g/cm³": 3},
}
_OTHER_ANGLES: dict[str, Callable[[float], float]] = {
    "%": lambda slope: math.degrees(math.atan(slope / 100)),
    "rad": math.degrees,
    "gon": lambda gon: gon * 9 / 10,
}
_USUAL_UNITS = {
    Quantity.LENGTH: "mm, cm, m",
    Quantity.FORCE: "N, daN, kN",
    Quantity.MOMENT: "N·mm, N·m, daN·m, kN·m",
    Quantity.ANGLE: "°, %, rad",
    Quantity.STRESS: "MPa, N/mm², GPa",
    Quantity.DENSITY: "kg/m³",
}

_PLAIN_SIGNS = str.maketrans("−–‑’\xa0\u202f\u2009", "---'   ", "\u200b\u200e\u200f\ufeff")
_QUANTITY = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[0-9.,](?:[0-9.,' ]*[0-9.,])?)"
    r"(?P<exponent>[eE][-+]?[0-9]{1,3})?\s*(?P<unit>[^-+0-9.,].*)?"
)
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_WRITTEN_WITH = {
    mark: re.compile(
        rf"(?P<whole>[0-9]*|[1-9][0-9]{{0,2}}(?P<gap>[ '{other}])[0-9]{{3}}(?:(?P=gap)[0-9]{{3}})*)"
        rf"(?:[{mark}](?P<fraction>[0-9]*))?"
    )
    for mark, other in (".,", ",.")
}
_LONGEST_TEXT = 100


def scaled(digits: str, power: int) -> float:
    """The decimal number `digits` times 10 ** power, rounded once."""
    value = float(digits)
    if power == 0 or value == 0 or not math.isfinite(value):
        return value
    return float(Decimal(digits).scaleb(power))


def in_unit(value: float, quantity: Quantity, unit: str) -> Decimal:
    """An internal value in `unit`, with the fewest digits that give it back exactly."""
    return Decimal(repr(float(value))).scaleb(-power_of(unit, quantity)).normalize() + 0


@lru_cache(maxsize=256)
def _unit_form(unit: str) -> str:
    return re.sub(r"[·⋅•.*×^-]", "", folded(unit))


@cache
def _powers(quantity: Quantity) -> dict[str, int]:
    return {_unit_form(unit): power for unit, power in _POWERS_OF_TEN[quantity].items()}


def power_of(unit: str, quantity: Quantity) -> int:
    """The power of ten that takes `unit` to the internal unit."""
    power = _powers(quantity).get(_unit_form(unit))
    if power is not None:
        return power
    if quantity is Quantity.NUMBER:
        raise InputError(Text('takes no unit, so remove "{unit}"', unit=unit))
    units = _USUAL_UNITS[quantity]
    raise InputError(Text('the unit "{unit}" does not fit: use {units}', unit=unit, units=units))


def quantity_of(unit: str, among: Iterable[Quantity]) -> Quantity | None:
    """The first of those that the unit measures."""
    return next((quantity for quantity in among if _unit_form(unit) in _powers(quantity)), None)


@lru_cache(maxsize=256)
def _split(text: str) -> re.Match[str] | None:
    plain = text.translate(_PLAIN_SIGNS).strip()
    return _QUANTITY.fullmatch(plain) if len(plain) <= _LONGEST_TEXT else None


def decimal_mark(text: str) -> str | None:
    """The decimal mark that this number proves: none for "12" or "1,234"."""
    match = _split(text)
    if not match or (_EITHER_WAY.fullmatch(match["digits"]) and not match["exponent"]):
        return None
    marks = [mark for mark, form in _WRITTEN_WITH.items() if form.fullmatch(match["digits"])]
    return marks[0] if len(marks) == 1 else None


def is_number(text: str) -> bool:
    """Whether the text is a number with no unit."""
    match = _split(text)
    return bool(match and not match["unit"] and match["digits"].strip(".,"))


def reads_either_way(text: str) -> bool:
    """Whether the one mark in this number could be decimal or set off thousands."""
    match = _split(text)
    return bool(match and not match["exponent"] and _EITHER_WAY.fullmatch(match["digits"]))


def _ambiguous(text: str, digits: str) -> InputError:
    return InputError(
        Text(
            '"{text}" could be a decimal or thousands: write {decimal} or {thousands}',
            text=text.strip(),
            decimal=digits.replace(",", "."),
            thousands=digits.replace(",", ""),
        )
    )


def parse_quantity(
    text: str, quantity: Quantity, default_unit: str = "", *, decimal_comma: bool | None = None
) -> float:
    """Read "7,5 cm", "1 200 daN" or "35 %" into internal units, or raise `InputError`.

    A bare number is in `default_unit`, or in the internal unit if that is empty. A lone point is
    always decimal. So is a lone comma, except in a number like "1,234", which is refused unless
    `decimal_comma` is true. Left out, that follows the language, as suits typed text.
    """
    quantity = Quantity(quantity)
    if decimal_comma is None:
        decimal_comma = language() == "fr"
    match = _split(text)
    if match and reads_either_way(text) and "," in match["digits"] and not decimal_comma:
        raise _ambiguous(text, match["digits"])
    mark = decimal_mark(text) or ("," if match and "," in match["digits"] else ".")
    parts = match and _WRITTEN_WITH[mark].fullmatch(match["digits"])
    if not match or not parts or not (parts["whole"] or parts["fraction"]):
        raise InputError(Text('"{text}" is not a number', text=text.strip()[:_LONGEST_TEXT]))
    whole = re.sub("[^0-9]", "", parts["whole"])
    digits = f"{match['sign']}{whole}.{parts['fraction'] or 0}{match['exponent'] or ''}"
    return to_internal(digits, quantity, match["unit"] or default_unit)


def to_internal(digits: str, quantity: Quantity, unit: str) -> float:
    """A plain decimal number of `unit`, in the internal unit."""
    if quantity is Quantity.ANGLE and (convert := _OTHER_ANGLES.get(unit.casefold())):
        value = convert(float(digits))
    else:
        value = scaled(digits, power_of(unit, quantity) if unit else 0)
    if not math.isfinite(value):
        raise InputError(Text("must be a finite number"))
    return value + 0.0
