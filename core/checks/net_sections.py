"""Cross-sections less their holes, for timber and plates alike."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.eurocode.steel.sections import stagger_allowance
from core.eurocode.working import Working
from core.language import Text
from geometry.arrays import Flags, Floats, Ints

_NOTHING = 1e-6
_IN_LINE = 0.01
"""mm within which one hole is straight behind another."""


@dataclass(frozen=True, eq=False)
class NetSections:
    """Arrays run over sections. `inertia` is net of the holes, for one mm of thickness."""

    thickness: float
    length: Floats
    holes: Floats
    inertia: Floats
    fibre: Floats
    """From the centre to the farther edge."""

    @cached_property
    def area(self) -> Floats:
        return self.thickness * np.maximum(self.length - self.holes, _NOTHING)

    @cached_property
    def modulus(self) -> Floats:
        return (
            self.thickness * np.maximum(self.inertia, _NOTHING) / np.maximum(self.fibre, _NOTHING)
        )

    def explain_area(self, w: Working, at: int) -> None:
        w.given("b", self.thickness, "mm", Text("Thickness, all plies together"))
        w.given("h", self.length[at], "mm", Text("Length of the cut"))
        formula = "{b} * {h}"
        if self.holes[at]:
            w.given("Σd_0", self.holes[at], "mm", Text("Holes that weaken the cut"))
            formula = "{b} * max(0, {h} - {Σd_0})"
        w.derive("A", formula, self.area[at], "mm²", Text("Net area"))

    def explain_modulus(self, w: Working, at: int) -> None:
        """Follows `explain_area`."""
        formula = "{b} * {h}^2 / 6"
        if not np.isclose(self.modulus[at], self.thickness * self.length[at] ** 2 / 6, rtol=1e-7):
            lost = self.length[at] ** 3 / 12 - self.inertia[at]
            w.given(
                "ΔI", lost, "mm³", Text("Second moment of the holes and gaps, per mm of thickness")
            )
            w.given("z", max(self.fibre[at], _NOTHING), "mm", Text("From the centre to the edge"))
            formula = "{b} * max(0, {h}^3 / 12 - {ΔI}) / {z}"
        w.derive("W", formula, self.modulus[at], "mm³", Text("Net section modulus"))


@dataclass(frozen=True, eq=False)
class HolesAtCuts:
    """(cuts, holes): where each hole lies as seen from each cut, and whether the cut touches it."""

    ahead_by: Floats
    places: Floats
    """Along the cut."""
    widths: Floats
    touched: Flags

    @classmethod
    def joined(cls, parts: Sequence["HolesAtCuts"]) -> "HolesAtCuts":
        return cls(
            ahead_by=np.hstack([part.ahead_by for part in parts]),
            places=np.hstack([part.places for part in parts]),
            widths=np.hstack([part.widths for part in parts]),
            touched=np.hstack([part.touched for part in parts]),
        )

    def picked(self, cuts: Ints, holes: Ints) -> "HolesAtCuts":
        """Some cuts, each with its own row of `holes`."""
        at = cuts[:, None], holes
        return HolesAtCuts(self.ahead_by[at], self.places[at], self.widths[at], self.touched[at])


def _within_reach(holes: HolesAtCuts, cuts: Ints) -> HolesAtCuts:
    """For each of these cuts, the holes that a tear may pass through, in order along the cut.

    Of holes straight behind each other, only the nearest counts. One that is so far off that s²/4p
    outweighs its width, whatever p, does not. The rows are filled up with holes of no width.
    """
    lanes = np.round(holes.places[cuts] / _IN_LINE)
    distances = np.abs(holes.ahead_by[cuts] + _IN_LINE)  # Of two as near, the one behind.
    order = np.lexsort((distances, lanes))
    holes = holes.picked(cuts, order)
    nearest_in_lane = np.diff(np.sort(lanes), prepend=-np.inf) > 0
    spread = np.maximum(holes.places[:, -1:] - holes.places[:, :1], _IN_LINE)
    counts = nearest_in_lane & (stagger_allowance(holes.ahead_by, spread) < holes.widths)
    counts |= holes.touched
    holes = HolesAtCuts(holes.ahead_by, holes.places, holes.widths * counts, holes.touched)
    those_first = np.argsort(~counts, axis=1, kind="stable")[:, : counts.sum(axis=1).max()]
    return holes.picked(np.arange(len(cuts)), those_first)


def _widest_tears(ahead_by: Floats, places: Floats, widths: Floats) -> Floats:
    """For each hole, the most that a tear can lose on its way from the first edge through it."""
    lost = widths.copy()
    for hole in range(1, widths.shape[1]):
        s = ahead_by[:, :hole] - ahead_by[:, hole, None]
        p = np.maximum(np.abs(places[:, :hole] - places[:, hole, None]), _NOTHING)
        overlap = np.maximum((widths[:, :hole] + widths[:, hole, None]) / 2 - p, 0.0)
        by_way_of = lost[:, :hole] - overlap - stagger_allowance(s, p)
        lost[:, hole] += by_way_of.max(axis=1, initial=0.0)
    return lost


def zigzag_width(holes: HolesAtCuts) -> Floats:
    """For each cut, the most width that a tear through one of its holes loses: Σd_0 − Σs²/4p.

    The tear runs from edge to edge by any other holes, ahead of the cut or behind it.
    """
    widest = np.zeros(len(holes.widths))
    cuts = np.flatnonzero(holes.touched.any(axis=1))
    if len(cuts):
        near = _within_reach(holes, cuts)
        if (near.touched | (near.widths == 0)).all():
            return np.asarray((holes.widths * holes.touched).sum(axis=1))
        each_way = (np.vstack([a, a[:, ::-1]]) for a in (near.ahead_by, near.places, near.widths))
        from_right, from_left = np.split(_widest_tears(*each_way), 2)
        through = from_right + from_left[:, ::-1] - near.widths
        widest[cuts] = (through * near.touched).max(axis=1)
    return widest
