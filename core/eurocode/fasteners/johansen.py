"""The failure modes of one shear plane, (8.6), (8.7) and (8.9) to (8.13), in N.

Against steel the timber is part 1, whichever way round the standard numbers it. Letters are those
of figures 8.2 and 8.3.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from core.eurocode.working import UNRECORDED, Values, Working
from core.language import Text
from core.model import Kind

ROPE_SHARE = {
    Kind.SMOOTH_NAIL: 0.15,
    Kind.SQUARE_NAIL: 0.25,
    Kind.PROFILED_NAIL: 0.5,
    Kind.SCREW: 1.0,
    Kind.BOLT: 0.25,
    Kind.DOWEL: 0.0,
}
"""8.2.2(2): the most that the rope effect may add to the Johansen part."""


@dataclass(frozen=True)
class Plane:
    """Embedment strengths in MPa, thicknesses and diameter in mm, and yield moment in N·mm."""

    f1: Values
    f2: Values
    t1: float
    t2: float
    d: float
    my: float

    @property
    def beta(self) -> Values:
        """(8.8)."""
        return self.f2 / self.f1


@dataclass(frozen=True)
class Mode:
    """One way to fail. `hinges` are plastic hinges in the fastener, at this plane."""

    letter: str
    equation: str
    hinges: int
    formula: str
    johansen: Callable[[Plane], Values]
    rope: bool = True

    def capacity(self, plane: Plane, f_ax: float, share: float, w: Working = UNRECORDED) -> Values:
        """With the rope effect: F_ax,Rk / 4, but at most `share` of the rest (8.2.2(2))."""
        symbol, label = f"F_v,{self.letter}", Text("Mode ({letter})", letter=self.letter)
        value = self.johansen(plane)
        if not (self.rope and f_ax and share):
            return w.derive(symbol, self.formula, value, "N", label, self.equation)
        part = f"J_{self.letter}"
        without = Text("Mode ({letter}), without the rope effect", letter=self.letter)
        w.derive(part, self.formula, value, "N", without, self.equation)
        formula = f"{{{part}}} + min({{F_ax,Rk}} / 4, {share:g} * {{{part}}})"
        total: Values = value + np.minimum(f_ax / 4, share * value)
        return w.derive(symbol, formula, total, "N", label, "8.2.2(2)")


def _root(value: Values) -> Values:
    return np.sqrt(value)


def _side_crushed(p: Plane) -> Values:
    """(8.6a), (8.7g), (8.10c), (8.11f)."""
    return p.f1 * (p.t1 * p.d)


def _half_of_side_crushed(p: Plane) -> Values:
    """(8.7g) or (8.11f) in a ply that has a shear plane on its other face too (8.1.3)."""
    return 0.5 * _side_crushed(p)


def _both_crushed(p: Plane) -> Values:
    """(8.6c)."""
    b, r = p.beta, p.t2 / p.t1
    root = _root(b + b * b * (2 * (1 + r + r * r) + b * r * r))
    return _side_crushed(p) / (1 + b) * (root - b * (1 + r))


def _hinge_in_part_2(p: Plane) -> Values:
    """(8.6d), (8.7j)."""
    b = p.beta
    root = _root(2 * b * (1 + b) + b * (2 + b) * (4 * p.my / (p.d * p.t1**2)) / p.f1)
    return 1.05 * _side_crushed(p) / (2 + b) * (root - b)


def _hinge_in_part_1(p: Plane) -> Values:
    """(8.6e)."""
    b = p.beta
    root = _root(2 * b * b * (1 + b) + b * (1 + 2 * b) * (4 * p.my / (p.d * p.t2**2)) / p.f1)
    return 1.05 * p.t2 * p.d * p.f1 / (1 + 2 * b) * (root - b)


def _two_hinges(p: Plane) -> Values:
    """(8.6f), (8.7k)."""
    return 1.15 * _root(4 * p.my * p.d * p.f2 / (1 + p.beta))


def _hinge_free_at_steel(p: Plane) -> Values:
    """(8.9b), (8.12k)."""
    return 1.15 * _root(2 * p.my * p.d * p.f1)


def _hinge_at_steel(p: Plane) -> Values:
    """(8.10d), (8.11g)."""
    return _side_crushed(p) * (_root(2 + 4 * p.my / (p.d * p.t1**2) / p.f1) - 1)


def _two_hinges_at_steel(p: Plane) -> Values:
    """(8.10e), (8.11h), (8.13m)."""
    return 2.3 * _root(p.my * p.d * p.f1)


_SIDE = "{f_h,1,k} * {t_1} * {d}"
_BOTH = (
    _SIDE + " / (1 + {β}) * (sqrt({β} + 2 * {β}^2 * (1 + {t_2} / {t_1} + ({t_2} / {t_1})^2)"
    " + {β}^3 * ({t_2} / {t_1})^2) - {β} * (1 + {t_2} / {t_1}))"
)
_HINGE_2 = (
    "1.05 * " + _SIDE + " / (2 + {β}) * (sqrt(2 * {β} * (1 + {β})"
    " + 4 * {β} * (2 + {β}) * {M_y,Rk} / ({f_h,1,k} * {d} * {t_1}^2)) - {β})"
)
_HINGE_1 = (
    "1.05 * {f_h,1,k} * {t_2} * {d} / (1 + 2 * {β}) * (sqrt(2 * {β}^2 * (1 + {β})"
    " + 4 * {β} * (1 + 2 * {β}) * {M_y,Rk} / ({f_h,1,k} * {d} * {t_2}^2)) - {β})"
)
_TWO = "1.15 * sqrt(2 * {β} / (1 + {β})) * sqrt(2 * {M_y,Rk} * {f_h,1,k} * {d})"
_FREE = "1.15 * sqrt(2 * {M_y,Rk} * {f_h,1,k} * {d})"
_AT_STEEL = _SIDE + " * (sqrt(2 + 4 * {M_y,Rk} / ({f_h,1,k} * {d} * {t_1}^2)) - 1)"
_TWO_AT_STEEL = "2.3 * sqrt({M_y,Rk} * {f_h,1,k} * {d})"
_BETWEEN_STEEL = "0.5 * {f_h,1,k} * {t_2} * {d}"

SINGLE_SHEAR = (
    Mode("a", "(8.6)", 0, _SIDE, _side_crushed, rope=False),
    Mode("b", "(8.6)", 0, "{f_h,2,k} * {t_2} * {d}", lambda p: p.f2 * p.t2 * p.d, rope=False),
    Mode("c", "(8.6)", 0, _BOTH, _both_crushed),
    Mode("d", "(8.6)", 1, _HINGE_2, _hinge_in_part_2),
    Mode("e", "(8.6)", 1, _HINGE_1, _hinge_in_part_1),
    Mode("f", "(8.6)", 2, _TWO, _two_hinges),
)
DOUBLE_SHEAR = (
    Mode("g", "(8.7)", 0, _SIDE, _side_crushed, rope=False),
    Mode(
        "h",
        "(8.7)",
        0,
        "0.5 * {f_h,2,k} * {t_2} * {d}",
        lambda p: p.f2 * (0.5 * p.t2 * p.d),
        rope=False,
    ),
    Mode("j", "(8.7)", 1, _HINGE_2, _hinge_in_part_2),
    Mode("k", "(8.7)", 2, _TWO, _two_hinges),
)
THIN_PLATE = (
    Mode("a", "(8.9)", 0, "0.4 * " + _SIDE, lambda p: 0.4 * _side_crushed(p), rope=False),
    Mode("b", "(8.9)", 1, _FREE, _hinge_free_at_steel),
)
THICK_PLATE = (
    Mode("c", "(8.10)", 0, _SIDE, _side_crushed, rope=False),
    Mode("d", "(8.10)", 1, _AT_STEEL, _hinge_at_steel),
    Mode("e", "(8.10)", 2, _TWO_AT_STEEL, _two_hinges_at_steel),
)
CENTRAL_PLATE = (
    Mode("f", "(8.11)", 0, _SIDE, _side_crushed, rope=False),
    Mode("g", "(8.11)", 1, _AT_STEEL, _hinge_at_steel),
    Mode("h", "(8.11)", 2, _TWO_AT_STEEL, _two_hinges_at_steel),
)
THIN_OUTER_PLATES = (
    Mode("j", "(8.12)", 0, _BETWEEN_STEEL, lambda p: p.f1 * (0.5 * p.t2 * p.d), rope=False),
    Mode("k", "(8.12)", 1, _FREE, _hinge_free_at_steel),
)
THICK_OUTER_PLATES = (
    Mode("l", "(8.13)", 0, _BETWEEN_STEEL, lambda p: p.f1 * (0.5 * p.t2 * p.d), rope=False),
    Mode("m", "(8.13)", 2, _TWO_AT_STEEL, _two_hinges_at_steel),
)


def between_two_planes(modes: tuple[Mode, ...]) -> tuple[Mode, ...]:
    """`DOUBLE_SHEAR` or `CENTRAL_PLATE` where the side plies are inside a thicker stack (8.1.3).

    Such a ply is the middle one of the next series outwards, which takes half of its thickness.
    It cannot be crushed twice, so this series has the other half.
    """
    crushed = Mode(modes[0].letter, "8.1.3", 0, "0.5 * " + _SIDE, _half_of_side_crushed, rope=False)
    return crushed, *modes[1:]
