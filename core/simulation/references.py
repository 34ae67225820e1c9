"""What the hand formulas give for the same fasteners, to set beside the simulation."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from core.checks.fasteners.rows import rows_in
from core.eurocode.fasteners.johansen import Mode
from core.eurocode.fasteners.lateral import families, lateral_capacity
from core.eurocode.fasteners.stiffness import slip_modulus
from core.language import Text
from core.model import Ply, Steel, Timber
from core.simulation.beams.beam import Shank
from core.simulation.beams.links import Link
from core.simulation.beams.springs import Vectors
from core.statics.connections import Connection
from geometry.arrays import Floats

_CODE_FACTORS = {("(8.6)", 1): 1.05, ("(8.7)", 1): 1.05, ("(8.9)", 1): 1.15, ("(8.12)", 1): 1.15}
_TWO_HINGES = 1.15


@dataclass(frozen=True)
class FormulaStiffness:
    """N/mm and N·mm/rad, all planes together. None where the formula does not apply."""

    key: str
    name: Text
    k_ser: float | None
    k_rot: float | None = None


def _code_factor(mode: Mode) -> float:
    """What Eurocode 5 adds to Johansen's load to make up for its partial factors."""
    return _TWO_HINGES if mode.hinges == 2 else _CODE_FACTORS.get((mode.equation, mode.hinges), 1.0)


def _sin_squared(ply: Ply, forces: Vectors) -> Floats:
    return np.sin(np.angle(forces) - math.radians(ply.grain)) ** 2


def _strength(shank: Shank, ply: Ply, forces: Vectors) -> Floats:
    """The mean embedment strength of the ply's own material, by Hankinson's rule."""
    foundation = next(
        (layer.foundation for layer in shank.layers if layer.ply.material == ply.material),
        shank.layers[0].foundation,
    )
    across = _sin_squared(ply, forces)
    return 1 / ((1 - across) / foundation.along.f_h + across / foundation.across.f_h)


def johansen_loads(shank: Shank, forces: Vectors) -> tuple[Floats, tuple[Mode, ...]]:
    """Each position's load in the direction of `forces`, and the modes of the first one.

    The strengths are the simulation's. Cross layers and reinforcement are not counted.
    """
    stack = shank.stack
    wood = [ply for ply in stack.pierced if not ply.is_steel]
    plane = replace(
        lateral_capacity(stack, {}, rope=False).plane,
        f1=_strength(shank, wood[0], forces),
        f2=_strength(shank, wood[min(1, len(wood) - 1)], forces),
        my=shank.section.plastic_moment,
    )
    total, governing = np.zeros(len(forces)), []
    for family in families(stack):
        loads = np.array([mode.johansen(plane) / _code_factor(mode) for mode in family.modes])
        total += stack.planes * family.weight * loads.min(axis=0)
        governing.append(family.modes[int(loads[:, 0].argmin())])
    return total, tuple(governing)


def johansen_factor(link: Link) -> float:
    """The multiple of the link's load at which a fastener first reaches its Johansen load."""
    used = max(
        (np.abs(link.shares[part]) / johansen_loads(shank, link.shares[part])[0]).max()
        for _, shank, part in link.by_shank()
    )
    return 1 / float(used)


def _eurocode(shank: Shank, forces: Vectors) -> Floats:
    return np.full(len(forces), slip_modulus(shank.stack))


def _sia(shank: Shank, forces: Vectors) -> Floats:
    """Lemaître (1.30) to (1.33), linear in the largest angle between the force and a grain."""
    wood = [ply for ply in shank.stack.plies[:2] if not ply.is_steel]
    densities = [ply.material.rho_k for ply in wood if not isinstance(ply.material, Steel)]
    along = 3 * math.prod(densities) ** (0.5 / len(wood)) * shank.section.d**1.7
    across = np.max([_sin_squared(ply, forces) for ply in wood], axis=0)
    moduli: Floats = along * (1 - np.arcsin(np.sqrt(across)) / math.pi)
    return 2 * moduli if shank.stack.has_steel else moduli


def _summed(link: Link, modulus: Callable[[Shank, Vectors], Floats]) -> tuple[float, float]:
    k_ser = k_rot = 0.0
    for _, shank, part in link.by_shank():
        radii, planes = link.radii[part], shank.stack.planes
        k_ser += planes * modulus(shank, np.full_like(radii, link.force)).sum()
        k_rot += planes * modulus(shank, 1j * radii) @ np.abs(radii) ** 2
    return float(k_ser), float(k_rot)


def _by_rows(connection: Connection) -> tuple[float, float]:
    """Jockwer and Jorissen, as Lemaître's (1.34); then (10) of his paper, row by row."""
    stack, counts = connection.stack, rows_in(connection.own).count
    d, slenderness = stack.fastener.d, stack.plies[0].thickness / stack.fastener.d
    tested = 3.5 * counts.mean() ** 1.26 * len(counts) ** 0.61 * d**2.17 * slenderness**0.25
    simulated = 74.59 * (counts**0.78).sum() * d**1.49 * slenderness**0.15
    return float(stack.planes * tested), float(stack.planes * simulated)


def references_for(link: Link) -> tuple[FormulaStiffness, ...]:
    """SIA 265 is for bolts and dowels; the last two, for rows of them from timber to timber."""
    dowelled = all(shank.stack.fastener.goes_through for shank in link.shanks)
    in_timber = all(isinstance(p.material, Timber) for s in link.shanks for p in s.stack.plies)
    in_rows = dowelled and in_timber and not any(c.on_circles for c in link.connections)
    by_rows = np.sum([*map(_by_rows, link.connections)], axis=0).tolist() if in_rows else [None] * 2
    sia = _summed(link, _sia) if dowelled else (None, None)
    return (
        FormulaStiffness("eurocode", Text("Eurocode 5"), *_summed(link, _eurocode)),
        FormulaStiffness("sia_265", Text("SIA 265"), *sia),
        FormulaStiffness("jockwer_jorissen", Text("Jockwer and Jorissen"), by_rows[0]),
        FormulaStiffness("lemaitre", Text("Lemaître, (t/d)^0.15"), by_rows[1]),
    )
