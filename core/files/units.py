"""Numbers and quantities as people write them, to and from N, mm, MPa and degrees.

Factors are applied to the decimal digits: 10.39 kN is exactly 10390 N, and is written back as
10.39.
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
    LINE_LOAD = "line load"
    AREA_LOAD = "area load"
    """In kN/m² inside too, as the standards give it."""


def _sized(units: dict[str, str]) -> dict[str, Decimal]:
    """From the spellings of each unit, and its size in the internal unit."""
    return {name: Decimal(size) for names, size in units.items() for name in names.split()}


_LENGTHS = _sized(
    {"mm": "1", "cm": "1e1", "dm": "1e2", "m": "1e3", "in inch inches": "25.4", "ft": "304.8"}
)
# The weights are those of standard gravity, 9.80665 m/s². A "ton" may be short, long or metric.
_FORCES = _sized(
    {
        "N newton newtons": "1",
        "daN decanewton decanewtons": "1e1",
        "kN kilonewton kilonewtons": "1e3",
        "MN meganewton meganewtons": "1e6",
        "kgf kp": "9.80665",
        "t tf tonf tonne tonnes": "9806.65",
        "lbf lb lbs pound pounds": "4.4482216152605",
        "kip kips": "4448.2216152605",
    }
)
_MOMENTS = {
    f"{force}·{length}": _FORCES[force] * _LENGTHS[length]
    for force in _FORCES
    for length in ("mm", "cm", "m", "in", "ft")
} | {
    f"{length}·{force}": _FORCES[force] * _LENGTHS[length]
    for length, forces in (("m", "daN kN t"), ("in", "lbf lb kip"), ("ft", "lbf lb kip"))
    for force in forces.split()
}
_SIZES: dict[Quantity, dict[str, Decimal]] = {
    Quantity.NUMBER: {"": Decimal(1)},
    Quantity.LENGTH: _LENGTHS,
    Quantity.FORCE: _FORCES,
    Quantity.MOMENT: _MOMENTS,
    Quantity.ANGLE: _sized({"° º deg": "1"}),
    Quantity.STRESS: _sized(
        {"MPa N/mm²": "1", "GPa kN/mm²": "1e3", "kN/cm²": "1e1", "daN/cm²": "0.1"}
    ),
    Quantity.DENSITY: _sized({"kg/m³": "1", "g/cm³": "1e3"}),
    Quantity.LINE_LOAD: _sized({"kN/m N/mm": "1", "daN/m": "0.01", "N/m": "0.001"}),
    Quantity.AREA_LOAD: _sized({"kN/m² kPa": "1", "daN/m²": "0.01", "N/m² Pa": "0.001"}),
}
_OTHER_ANGLES: dict[str, Callable[[float], float]] = {
    "%": lambda slope: math.degrees(math.atan(slope / 100)),
    "rad": math.degrees,
    "gon": lambda gon: gon * 9 / 10,
}
_USUAL_UNITS = {
    Quantity.LENGTH: "mm, cm, m, in, ft",
    Quantity.FORCE: "N, daN, kN, t, kgf, kip, lbf",
    Quantity.MOMENT: "N·mm, N·m, daN·m, kN·m, kN·cm, t·m, kip·ft",
    Quantity.ANGLE: "°, %, rad",
    Quantity.STRESS: "MPa, N/mm², GPa",
    Quantity.DENSITY: "kg/m³",
    Quantity.LINE_LOAD: "kN/m, daN/m, N/mm",
    Quantity.AREA_LOAD: "kN/m², daN/m², kPa",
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


def scaled(digits: str, size: Decimal) -> float:
    """The decimal number `digits` times the size of a unit, rounded once."""
    value = float(digits)
    if size == 1 or value == 0 or not math.isfinite(value):
        return value
    return float(Decimal(digits) * size)


def in_unit(value: float, quantity: Quantity, unit: str) -> Decimal:
    """An internal value in `unit`, with the fewest digits that give it back exactly."""
    return (Decimal(repr(float(value))) / size_of(unit, quantity)).normalize() + 0


@lru_cache(maxsize=256)
def _unit_form(unit: str) -> str:
    return re.sub(r"[·⋅∙•.*×^_-]", "", folded(unit))


@cache
def _sizes(quantity: Quantity) -> dict[str, Decimal]:
    return {_unit_form(unit): size for unit, size in _SIZES[quantity].items()}


def size_of(unit: str, quantity: Quantity) -> Decimal:
    """How many of the internal unit make one `unit`."""
    size = _sizes(quantity).get(_unit_form(unit))
    if size is not None:
        return size
    if quantity is Quantity.NUMBER:
        raise InputError(Text('takes no unit, so remove "{unit}"', unit=unit))
    units = _USUAL_UNITS[quantity]
    raise InputError(Text('the unit "{unit}" does not fit: use {units}', unit=unit, units=units))


def quantity_of(unit: str, among: Iterable[Quantity]) -> Quantity | None:
    """The first of those that the unit measures."""
    return next((quantity for quantity in among if _unit_form(unit) in _sizes(quantity)), None)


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
        value = scaled(digits, size_of(unit, quantity) if unit else Decimal(1))
    if not math.isfinite(value):
        raise InputError(Text("must be a finite number"))
    return value + 0.0
