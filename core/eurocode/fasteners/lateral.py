"""F_v,Rk of one fastener per shear plane, in N, for any stack (8.2)."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache, reduce

import numpy as np

from core.eurocode.fasteners import johansen
from core.eurocode.fasteners.embedment import embedment
from core.eurocode.fasteners.johansen import Mode, Plane
from core.eurocode.fasteners.shank import effective_diameter, steel_hole, yield_moment
from core.eurocode.fasteners.withdrawal import axial_capacity
from core.eurocode.working import UNRECORDED, Values, Working
from core.language import Text
from core.model import Stack
from core.model.products.grades import material_label

_NO_THICKNESS = 1e-6  # A fastener that stops short keeps its formulas finite, with no capacity.


@dataclass(frozen=True)
class ModeSet:
    """Modes of which the weakest counts, with the given weight in F_v,Rk."""

    modes: tuple[Mode, ...]
    symbol: str = "F_v,Rk"
    weight: float = 1.0


def has_loose_holes(stack: Stack) -> bool:
    """8.2.3(1): holes that are 0.1d oversize or more do not clamp the fastener in steel."""
    d = stack.fastener.d
    return steel_hole(stack.fastener) - d >= 0.1 * d - 1e-9


def thickness_share(stack: Stack, *, tight: bool = False) -> float:
    """8.2.3(1): 0 for a thin outer plate (t ≤ 0.5d), 1 for a thick one (t ≥ d), linear between.

    Loose holes make any plate thin. With `tight`, they are left out of account.
    """
    if has_loose_holes(stack) and not tight:
        return 0.0
    return min(1.0, max(0.0, 2 * stack.pierced[0].thickness / stack.fastener.d - 1))


def families(stack: Stack) -> tuple[ModeSet, ...]:
    """Which of (8.6), (8.7) and (8.9) to (8.13) apply to the stack."""
    plies = stack.pierced
    symmetric: tuple[Mode, ...] = (
        johansen.CENTRAL_PLATE if stack.has_steel else johansen.DOUBLE_SHEAR
    )
    if stack.repeats:
        symmetric = johansen.between_two_planes(symmetric)
    if not stack.has_steel:
        return (ModeSet(johansen.SINGLE_SHEAR if len(plies) == 2 else symmetric),)
    if plies[0].is_steel:
        thin, thick = (
            (johansen.THIN_PLATE, johansen.THICK_PLATE)
            if len(plies) == 2
            else (johansen.THIN_OUTER_PLATES, johansen.THICK_OUTER_PLATES)
        )
        share = thickness_share(stack)
        if share in (0, 1):
            return (ModeSet(thick if share else thin),)
        return ModeSet(thin, "F_thin", 1 - share), ModeSet(thick, "F_thick", share)
    if len(plies) == 3:
        return (ModeSet(symmetric),)
    # Several slotted plates clamp the inner plies: Lemaître (4-1) to (4-6).
    outer = 2 / (len(plies) - 1)
    return (
        ModeSet(johansen.THICK_OUTER_PLATES, "F_inner", 1 - outer),
        ModeSet(symmetric, "F_outer", outer),
    )


@dataclass(frozen=True)
class Capacity:
    """`total` is F_v,Rk, averaged over the planes where they differ."""

    stack: Stack
    total: Values
    modes: dict[str, Values]
    plane: Plane

    def of(self, at: tuple[int, int]) -> "Capacity":
        """One fastener's, out of arrays of them."""

        def one(values: Values) -> float:
            return float(values[at] if isinstance(values, np.ndarray) else values)

        plane = replace(self.plane, f1=one(self.plane.f1), f2=one(self.plane.f2))
        modes: dict[str, Values] = {letter: one(values) for letter, values in self.modes.items()}
        return Capacity(self.stack, one(self.total), modes, plane)

    @property
    def governing(self) -> tuple[Mode, ...]:
        """The weakest mode of each family. For one fastener only."""
        return tuple(
            min(family.modes, key=lambda mode: float(self.modes[mode.letter]))
            for family in families(self.stack)
        )

    @property
    def mode(self) -> str:
        """Such as "d"; "b/e" between a thin and a thick plate; "m+h" with several plates."""
        joiner = "/" if self.stack.pierced[0].is_steel else "+"
        return joiner.join(mode.letter for mode in self.governing)


def _plane(stack: Stack, sin_squared: Mapping[str, Values], w: Working) -> Plane:
    """t_1 is the lesser of the two outer bearing lengths, as 8.3.1.1(1) has it for double shear."""
    fastener, plies = stack.fastener, stack.pierced
    d = effective_diameter(stack, w)
    my = yield_moment(fastener, d, w)
    wood = [ply for ply in plies if not ply.is_steel]
    between_plates = plies[0].is_steel and len(plies) == 3
    first = min(wood[0], wood[-1], key=lambda ply: ply.thickness) if len(plies) > 2 else wood[0]
    second = wood[0] if len(wood) == 1 else wood[1]
    t1, t2 = (max(ply.thickness, _NO_THICKNESS) for ply in (first, second))
    if not between_plates:
        w.given(
            "t_1",
            t1,
            "mm",
            Text("Bearing length in {material}", material=material_label(first.material)),
        )
    if between_plates or not stack.has_steel or len(wood) > 2:
        w.given(
            "t_2",
            t2,
            "mm",
            Text("Bearing length in {material}", material=material_label(second.material)),
        )
    f1 = embedment(first, fastener, d, sin_squared.get(first.part, 0.0), w.of_part("1"))
    if stack.has_steel:
        return Plane(f1, f1, t1, t2, d, my)
    f2 = embedment(second, fastener, d, sin_squared.get(second.part, 0.0), w.of_part("2"))
    plane = Plane(f1, f2, t1, t2, d, my)
    w.derive(
        "β",
        "{f_h,2,k} / {f_h,1,k}",
        plane.beta,
        "",
        Text("Ratio of the embedment strengths"),
        "(8.8)",
    )
    return plane


def lateral_capacity(
    stack: Stack, sin_squared: Mapping[str, Values], rope: bool = True, w: Working = UNRECORDED
) -> Capacity:
    """F_v,Rk by 8.2.2 or 8.2.3: that of the weakest mode, with its rope effect if `rope`.

    `sin_squared` gives, by part, sin² of the angle between the force and that part's grain.
    """
    plane = _plane(stack, sin_squared, w)
    share = johansen.ROPE_SHARE[stack.fastener.kind] if rope else 0.0
    f_ax = axial_capacity(stack, w) if share else 0.0
    label = Text("Characteristic capacity per shear plane")
    modes: dict[str, Values] = {}
    parts = families(stack)
    total: Values = 0.0
    for family in parts:
        own = {mode.letter: mode.capacity(plane, f_ax, share, w) for mode in family.modes}
        modes |= own
        formula = "min(" + ", ".join(f"{{F_v,{letter}}}" for letter in own) + ")"
        least: Values = reduce(np.minimum, own.values())
        w.derive(family.symbol, formula, least, "N", label if len(parts) == 1 else None)
        total = total + family.weight * least
    if len(parts) > 1:
        outer = stack.pierced[0].is_steel
        meaning = Text("Share of a thick plate") if outer else Text("Share of the outer planes")
        w.given("w", parts[1].weight, "", meaning, "8.2.3(1)" if outer else "8.1.3")
        formula = f"(1 - {{w}}) * {{{parts[0].symbol}}} + {{w}} * {{{parts[1].symbol}}}"
        w.derive("F_v,Rk", formula, total, "N", label)
    return Capacity(stack, total, modes, plane)


@lru_cache(maxsize=256)
def capacity_along(stack: Stack, grain: float, rope: bool = True) -> Capacity:
    """The capacity under a force in the direction `grain`, in degrees from x."""
    return lateral_capacity(stack, angles_along(stack, grain), rope)


def angles_along(stack: Stack, grain: float) -> dict[str, float]:
    """sin² in each part, for a force in the direction `grain`."""
    return {ply.part: float(np.sin(np.radians(ply.grain - grain)) ** 2) for ply in stack.plies}
