"""The holes of a steel plate: their pitch, bearing, and the shear of the fasteners in them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from core.checks.fasteners.capacity import explain_force
from core.checks.plate.tearing import check_tearing
from core.checks.records import Peak, Topic, conclude, peaks, ratio, shortfall
from core.checks.results import Check
from core.eurocode.fasteners.shank import steel_hole
from core.eurocode.steel import SteelStrength, holes
from core.eurocode.working import Working
from core.language import Text
from core.model import PLATE, Plate, Steel
from core.statics.connections import NO_FORCE, Connection
from geometry.arrays import Floats, Ints
from geometry.frames import Frame
from geometry.region import AXES, Region, distances_towards
from geometry.rows import pairs_within

PITCH = Topic("plate-spacing", Text("Spacing of the holes"), "EN 1993-1-8 table 3.3")
BEARING = Topic("plate-bearing", Text("Bearing on the plate"), "EN 1993-1-8 table 3.4")
FASTENER_SHEAR = Topic("plate-fastener-shear", Text("Shear of the fastener"), BEARING.clause)


class _Neighbours:
    """The holes of the whole plate, and the pairs of them that lie near each other.

    Those are all the pairs that lower the bearing, and the closest pair of each group.
    """

    def __init__(self, connections: Sequence[Connection]) -> None:
        self.points = np.concatenate([connection.far.points for connection in connections])
        counts = [group.count for connection in connections for _, group in connection.groups]
        group_starts = np.cumsum([0, *counts[:-1]])
        reach = holes.FULL_PITCH * max(steel_hole(each.fastener) for each in connections)
        while True:
            first, second = pairs_within(self.points, reach, reach)
            self.hole: Ints = np.concatenate([first, second])
            self.runs = self.points[np.concatenate([second, first])] - self.points[self.hole]
            self.nearest = np.full(len(self.points), np.inf)
            np.minimum.at(self.nearest, self.hole, np.hypot(*self.runs.T))
            closest = np.minimum.reduceat(self.nearest, group_starts)
            if closest.max() <= reach or len(self.points) == 1:
                break
            reach *= 2

    def towards(self, ways: Floats) -> Floats:
        """(holes, ways): the distance to a near hole that lies each way, else infinity."""
        pitches = np.full((len(self.points), len(ways)), np.inf)
        np.minimum.at(pitches, self.hole, distances_towards(self.runs, ways))
        return pitches

    def exactly_towards(self, hole: int, ways: Floats) -> Floats:
        """The same for one hole, however far away the next one is."""
        runs = np.delete(self.points, hole, axis=0) - self.points[hole]
        return np.asarray(distances_towards(runs, ways).min(axis=0, initial=np.inf))


def _pitch(connection: Connection, nearest: Floats) -> Iterator[Check]:
    needed = holes.LEAST_PITCH * steel_hole(connection.fastener)
    for peak in peaks(connection, shortfall(np.array(needed), nearest)[None]):
        actual = float(nearest[peak.place])
        if actual < np.inf:
            message = Text(
                "{actual:.1f} mm, needs {needed:.1f} ({symbol})",
                actual=actual,
                needed=needed,
                symbol="p",
            )
            check = PITCH.size(PLATE, message, needed, actual)
        else:
            check = PITCH.met(PLATE, Text("no neighbour near"))
        yield replace(check, group=peak.group, fasteners=peak.fasteners)


def _distances(edges: Floats, pitches: Floats) -> holes.Distances:
    """For a force along each of +u, −u, +v and −v, from what lies in those four ways."""

    def beside(distances: Floats) -> Floats:
        return np.minimum(distances[..., [2, 2, 0, 0]], distances[..., [3, 3, 1, 1]])

    return holes.Distances(e1=edges, p1=pitches, e2=beside(edges), p2=beside(pitches))


def _bearing(
    connection: Connection,
    plate: Plate,
    steel: SteelStrength,
    region: Region,
    neighbours: _Neighbours,
    own: slice,
) -> Iterator[Check]:
    """The force's components along (u) and across (v) the member each have their resistance.

    They combine on an ellipse. The result is given as a force along the component that weighs more.
    """
    stack, thickness = connection.stack, plate.thickness * plate.pieces
    ways = Frame(connection.member.angle - plate.grain).to_global(AXES)
    edges = distances_towards(region.to_sides(connection.far.points), ways).min(axis=0)
    to = _distances(edges, neighbours.towards(ways)[own])
    by_way = np.asarray(holes.bearing_resistance(steel, stack, thickness, to))
    # The fasteners push on the plate against their push on the timber.
    f_u, f_v = -connection.own.along, -connection.own.across
    resistance_u = np.where(f_u >= 0, by_way[:, 0], by_way[:, 1])
    resistance_v = np.where(f_v >= 0, by_way[:, 2], by_way[:, 3])
    ratio_u, ratio_v = ratio(np.abs(f_u), resistance_u), ratio(np.abs(f_v), resistance_v)
    ratios = ratio(np.hypot(ratio_u, ratio_v), 1.0)

    def explain(case: int, hole: int, w: Working) -> None:
        steel.explain(w)
        exact = _distances(edges[hole], neighbours.exactly_towards(own.start + hole, ways))
        terms: list[str] = []
        for axis, force, label, way in (
            ("u", f_u[case, hole], Text("Force on the hole along the member"), 0),
            ("v", f_v[case, hole], Text("Force on the hole across the member"), 2),
        ):
            if abs(force) > NO_FORCE or (axis == "v" and not terms):
                one_way = holes.Distances._make(np.array(exact)[:, way + int(force < 0)])
                w.given(f"F_{axis},Ed", abs(force), "N", label)
                holes.bearing_resistance(steel, stack, thickness, one_way, w.of_part(axis))
                terms.append(f"({{F_{axis},Ed}} / {{F_b,{axis},Rd}})^2")
        conclude(w, f"sqrt({' + '.join(terms)})", ratios[case, hole], 1.0)

    for peak in peaks(connection, ratios):
        at = peak.case, peak.place
        capacity = resistance_u[at] if ratio_u[at] >= ratio_v[at] else resistance_v[at]
        demand = ratios[at] * capacity if capacity else connection.sizes[at]
        yield BEARING.strength(PLATE, peak, demand, capacity, "N", partial(explain, *at))


def _fastener_shear(connection: Connection, steel: SteelStrength) -> Iterator[Check]:
    capacity = holes.shank_shear(steel, connection.stack)

    def explain(peak: Peak, w: Working) -> None:
        force = explain_force(w, connection, peak.case, peak.place)
        steel.explain(w)
        conclude(w, "{F_v,Ed} / {F_v,Rd}", force, holes.shank_shear(steel, connection.stack, w))

    for peak in peaks(connection, ratio(connection.sizes, capacity)):
        force = connection.sizes[peak.case, peak.place]
        yield FASTENER_SHEAR.strength(PLATE, peak, force, capacity, "N", partial(explain, peak))


def check_holes(plate: Plate, region: Region, connections: Sequence[Connection]) -> Iterator[Check]:
    """`connections` are all those to the plate. A wood-based one can only tear."""
    for connection in connections:
        yield from check_tearing(connection, plate, region)
    if not isinstance(plate.material, Steel):
        return
    steel = SteelStrength.of(plate.material, connections[0].cases.basis)
    neighbours, own = _Neighbours(connections), slice(0, 0)
    for connection in connections:
        own = slice(own.stop, own.stop + len(connection.points))
        yield from _pitch(connection, neighbours.nearest[own])
        yield from _bearing(connection, plate, steel, region, neighbours, own)
        yield from _fastener_shear(connection, steel)
