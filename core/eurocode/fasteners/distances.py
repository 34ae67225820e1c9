"""Least spacings, and end and edge distances, in mm. All take the nominal diameter."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from core.eurocode.fasteners.embedment import is_board
from core.eurocode.fasteners.shank import steel_hole
from core.eurocode.working import Values, Working
from core.language import Text
from core.model import Face, Kind, PanelFamily, Ply, Stack, Steel, Timber, TimberFamily
from geometry.arrays import TOLERANCE, Floats

CIRCLE_SPACING = 6.0
"""Diameters between neighbours on a circle. This and the next three: Benoît, table 4."""
BETWEEN_CIRCLES = 4.0
_CIRCLE_END = 7.0
_CIRCLE_EDGE = 4.0
FEWEST_ON_A_CIRCLE = 4
"""Fewer make a row, not a ring, and keep the ordinary rules."""
USUAL_CIRCLE_GAP = 5.0
"""† Diameters between circles that other sources ask for."""
WIDEST_CIRCLE = 1000.0
"""The diameter above which drying may split the timber (Benoît)."""
CIRCLE_UTILISATION = 0.8
"""What a circle should stay under, to leave a reserve for drying stresses (Benoît)."""

# These shorten the spacings of nails, but not their end and edge distances.
_WITH_STEEL = 0.7  # 8.3.1.4(1)
_WITH_PANEL = 0.85  # 8.3.1.3(1)

_SQUARE_ON = 1e-9
"""A cosine or sine below this is rounding: the force is square to that direction."""


@dataclass(frozen=True)
class Rule:
    """One line of a table: max((base + cos·|cos α| + sin·|sin α|)·d·factor, floor)."""

    d: float
    base: float
    cos: float = 0.0
    sin: float = 0.0
    floor: float = 0.0
    factor: float = 1.0

    def __call__(self, cos: Values, sin: Values) -> Values:
        """`cos` and `sin` are absolute values. With no force, both are zero."""
        scale = self.d * self.factor
        if not (self.cos or self.sin):
            return max(self.base * scale, self.floor)
        value = self.base * scale + (self.cos * scale * cos if self.cos else self.sin * scale * sin)
        return np.maximum(value, self.floor) if self.floor else value

    @cached_property
    def most(self) -> float:
        """The distance that suits a force at any angle."""
        return float(self(1.0, 1.0))

    def explain(self, w: Working, symbol: str, cos: float, sin: float, clause: str) -> float:
        w.given("d", self.d, "mm", Text("Diameter"))
        formula = f"{self.base:g}"
        if self.cos or self.sin:
            angle = float(np.degrees(np.arctan2(sin, cos)))
            loaded = cos or sin
            w.given("α", angle if loaded or self.sin else 90.0, "°", Text("Angle of the force"))
            term = f"{self.cos:g} * cos({{α}})" if self.cos else f"{self.sin:g} * sin({{α}})"
            formula = f"({formula} + {term})" if self.base else term
        formula += " * {d}"
        if self.factor != 1:
            formula = f"{self.factor:g} * {formula}"
        if self.floor:
            formula = f"max({formula}, {self.floor:g})"
        return w.derive(symbol, formula, float(self(cos, sin)), "mm", Text("Least allowed"), clause)


@dataclass(frozen=True)
class DistanceTable:
    """Distances along and across a grain; `a4c` is also the radius of the disc that must fit."""

    clause: str
    a1: Rule
    a2: Rule
    a3t: Rule
    a3c: Rule
    a4t: Rule
    a4c: Rule

    @property
    def spacing_clause(self) -> str:
        return self.clause + {_WITH_STEEL: ", 8.3.1.4", _WITH_PANEL: ", 8.3.1.3"}.get(
            self.a1.factor, ""
        )

    @property
    def reach(self) -> float:
        return max(self.a3t.most, self.a3c.most, self.a4t.most)

    def towards(self, ray: int, cos: float, sin: float) -> tuple[str, Rule]:
        """The symbol and rule for one of the rays +u, −u, +v, −v, under one force."""
        forward = (cos, -cos, sin, -sin)[ray]
        if ray < 2:
            loaded = forward > -_SQUARE_ON and (cos != 0 or sin != 0)
            return ("a3,t", self.a3t) if loaded else ("a3,c", self.a3c)
        return ("a4,t", self.a4t) if forward > _SQUARE_ON else ("a4,c", self.a4c)

    def along_ray(self, ray: int, cos: Floats, sin: Floats) -> Floats:
        """`towards` for whole arrays of signed force directions."""
        (needed,) = self._along((ray,), cos, sin)
        return needed

    def along_rays(self, cos: Floats, sin: Floats) -> Floats:
        """(4, …)."""
        return np.array([*self._along((0, 1), cos, sin), *self._along((2, 3), cos, sin)])

    def _along(self, rays: tuple[int, ...], cos: Floats, sin: Floats) -> list[Floats]:
        """For rays that lie on one axis, and so share their two rules."""
        size = np.abs(cos), np.abs(sin)
        if rays[0] >= 2:
            forward, loaded, unloaded = sin, self.a4t(*size), self.a4c(*size)
            least: Values = _SQUARE_ON
        else:
            forward, loaded, unloaded = cos, self.a3t(*size), self.a3c(*size)
            least = -_SQUARE_ON * size[1]
        return [
            np.where(forward < -least if ray % 2 else forward > least, loaded, unloaded)
            for ray in rays
        ]


@dataclass(frozen=True)
class SquareRule:
    """One distance square to every edge; α is between the force and a loaded edge."""

    clause: str
    edge: Rule

    @property
    def reach(self) -> float:
        return self.edge.most

    def towards(self, outward: Floats) -> Floats:
        """`outward` is the component of the force's direction square to the edge."""
        if not self.edge.sin:
            return np.full(outward.shape, self.reach)
        return np.asarray(self.edge(0.0, np.maximum(outward, 0.0)))


def nail_table(d: float, rho_k: float, predrilled: bool) -> DistanceTable:
    """Table 8.2. Above 500 kg/m³ the predrilling check fails, whatever the distances."""
    edge = 2 if d < 5 else 4 if predrilled else 5
    if predrilled:
        a1, a2, end, side = Rule(d, 4, cos=1), Rule(d, 3, sin=1), 7, 3
    elif rho_k <= 420:
        a1, a2, end, side = Rule(d, 5, cos=5 if d < 5 else 7), Rule(d, 5), 10, 5
    else:
        a1, a2, end, side = Rule(d, 7, cos=8), Rule(d, 7), 15, 7
    ends = Rule(d, end, cos=5), Rule(d, end)
    return DistanceTable("table 8.2", a1, a2, *ends, Rule(d, side, sin=edge), Rule(d, side))


def _cross_veneer_nail_table(d: float) -> DistanceTable:
    """† The wide face of LVL-C. A loaded end never needs less than an unloaded one."""
    ends = Rule(d, 4, cos=3, floor=5 * d), Rule(d, 5)
    return DistanceTable(
        "LVL Handbook", Rule(d, 5, cos=2), Rule(d, 5), *ends, Rule(d, 3, sin=4), Rule(d, 3)
    )


def bolt_table(d: float, dowel: bool, lvl: bool = False) -> DistanceTable:
    """Tables 8.4 and 8.5; † for LVL. Each a3,c meets its floor at 30° from the grain."""
    a3t = Rule(d, 7, floor=105 if lvl else 80)
    edges = Rule(d, 2, sin=2, floor=3 * d), Rule(d, 3)
    if dowel:
        a1, a2 = Rule(d, 3, cos=2), Rule(d, 3)
        a3c = Rule(d, 0, sin=a3t.most / d, floor=max(3.5 * d, 40))
    else:
        a1, a2, a3c = Rule(d, 4, cos=1), Rule(d, 4), Rule(d, 1, sin=6, floor=4 * d)
    clause = "table 8.5" if dowel else "table 8.4"
    return DistanceTable(clause, Rule(d, 4, cos=3) if lvl else a1, a2, a3t, a3c, *edges)


def _on_circles(table: DistanceTable) -> DistanceTable:
    """Benoît's distances hold on all sides. A thin bolt keeps the table's 80 mm as well."""
    d = table.a1.d
    end, edge = Rule(d, _CIRCLE_END, floor=table.a3t.floor), Rule(d, _CIRCLE_EDGE)
    return replace(table, clause="Benoît, table 4", a3t=end, a3c=end, a4t=edge, a4c=edge)


def _grained(stack: Stack, ply: Ply, circles: bool) -> DistanceTable:
    """In timber. LVL takes a column of table 8.2 by its face, not by its density (Handbook)."""
    fastener, material = stack.fastener, ply.material
    assert not isinstance(material, Steel)
    d, lvl = fastener.d, isinstance(material, Timber) and material.is_lvl
    if not fastener.follows_nail_rules:
        table = bolt_table(d, fastener.kind is Kind.DOWEL, lvl)
        return _on_circles(table) if circles else table
    column = (500 if ply.face is Face.EDGE else 420) if lvl else material.rho_k
    table = nail_table(d, column, fastener.predrilled)
    if fastener.self_drilling:
        return table  # The shorter distances below are given for nails and small screws only.
    inside = min(own.thickness for own in stack.pierced if own.part == ply.part)
    cross_veneer = material.family is TimberFamily.LVL_C and ply.face is Face.WIDE
    if cross_veneer and inside >= 10 * d - TOLERANCE and not fastener.predrilled:
        table = _cross_veneer_nail_table(d)
    factor = (
        _WITH_STEEL if stack.has_steel else _WITH_PANEL if any(map(is_board, stack.series)) else 1.0
    )
    return replace(table, a1=replace(table.a1, factor=factor), a2=replace(table.a2, factor=factor))


@lru_cache(maxsize=256)
def distances_in(stack: Stack, part: str, circles: bool = False) -> DistanceTable | SquareRule:
    """Tables 8.2, 8.4 and 8.5 for one part of a stack. OSB and particleboard take the timber's."""
    ply = next(ply for ply in stack.plies if ply.part == part)
    if isinstance(ply.material, Steel):
        return SquareRule("EN 1993-1-8 table 3.3", Rule(steel_hole(stack.fastener), 1.2))
    if ply.material.family is PanelFamily.PLYWOOD:
        return SquareRule("8.3.1.3(2)", Rule(stack.fastener.d, 3, sin=4))
    if is_board(ply):
        ply = next(other for other in stack.series if other.part != part)
    return _grained(stack, ply, circles)
