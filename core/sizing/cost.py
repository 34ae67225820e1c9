"""What a joint costs in fasteners, drilling and plate."""

import math
from typing import NamedTuple

from core.checks import JointResult
from core.model import Fastener, Kind, Stack
from core.model.frozen import converted
from core.model.settings.sizing_rules import Prices

_STEEL_DENSITY = 7850e-9
"""In kg/mm³."""


class Cost(NamedTuple):
    """Of one joint, in the currency of the prices."""

    fasteners: float
    drilling: float
    plate: float

    @property
    def total(self) -> float:
        return self.fasteners + self.drilling + self.plate


def price_of(fastener: Fastener, length: float, prices: Prices) -> float:
    """Placing one, and the metal in its shank."""
    placing = {Kind.SCREW: prices.screw, Kind.BOLT: prices.bolt, Kind.DOWEL: prices.dowel}
    mass = math.pi / 4 * fastener.d**2 * length * _STEEL_DENSITY
    return placing.get(fastener.kind, prices.nail) + prices.metal * mass


def _holes(stack: Stack) -> int:
    """At one position: one in each steel plate, and one in the timber for each drilled fastener."""
    drilled = stack.fastener.goes_through or stack.fastener.predrilled
    return stack.faces * drilled + sum(ply.is_steel for ply in stack.plies)


def cost_of(result: JointResult, prices: Prices | None = None) -> Cost:
    """Left out, the prices are those of the result's basis."""
    prices = result.basis.sizing.prices if prices is None else converted(Prices, prices, "prices")
    joint, fasteners, holes = result.joint, 0.0, 0
    for group in result.groups:
        stack = group.stack
        fasteners += group.count * stack.faces * price_of(stack.fastener, stack.length, prices)
        holes += group.count * _holes(stack)
    for screws in joint.reinforcements:
        count, screw = screws.count * len(screws.at), screws.fastener
        fasteners += count * price_of(screw, screw.length or 0.0, prices)
        holes += count * screw.predrilled
    plate = 0.0
    if joint.plate and result.plate:
        volume = joint.plate.pieces * result.plate.area * joint.plate.thickness
        per_mm3 = prices.steel * _STEEL_DENSITY if joint.plate.is_steel else prices.panel * 1e-9
        plate = volume * per_mm3
    return Cost(fasteners, holes * prices.hole, plate)
