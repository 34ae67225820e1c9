"""A bar as an elastic beam: its elements, its loads, and the forces and the shape along it.

The solver has unknowns at a few `stations`: the nodes and the springs. Between them, statics
gives the forces exactly, at `sections` that are close enough to draw and to check by.
"""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np

from core.model import Bar, BarPointLoad, LineLoad, NodeLoad, Truss, TrussLoad
from core.model.trusses.truss import OUT_OF_LINE
from core.truss.loads.outline import line_force
from geometry.arrays import Floats, Point

_SECTIONS_PER_SPAN = 16
_CLOSEST_STATIONS = 0.05
"""Of the depth. A nearer spring takes a longer arm, since a shorter element would only be stiff."""
_GAUSS_POINTS = np.array([0.5 - 0.5 / np.sqrt(3), 0.5 + 0.5 / np.sqrt(3)])


def nearest(values: Sequence[float], wanted: float) -> int:
    """The index of the nearest of some sorted values."""
    after = min(bisect_left(values, wanted), len(values) - 1)
    return after - 1 if after and wanted - values[after - 1] < values[after] - wanted else after


class Beam:
    """Arrays of loads run over the actions first, and are in the bar's own axes (u, v)."""

    def __init__(
        self,
        truss: Truss,
        bar: Bar,
        first: int,
        anchors: Iterable[Point],
        loads: Sequence[tuple[int, TrussLoad]],
        actions: int,
    ) -> None:
        """`first` numbers its first unknown. `anchors` are where links hold it."""
        self.bar, self.axis, self.first = bar, truss.axes[bar.name], first
        cos, sin = self.axis.direction
        self.turn = np.array([[cos, sin, 0.0], [-sin, cos, 0.0], [0.0, 0.0, 1.0]])
        """From global axes to its own."""
        self.stations = list(self.axis.stations)
        for point in anchors:
            station = self.axis.local(point)[0]
            apart = abs(station - self.stations[nearest(self.stations, station)])
            if 0 < station < self.axis.length and apart > _CLOSEST_STATIONS * bar.depth:
                self.stations.insert(bisect_left(self.stations, station), station)
        sections = self._sections([load for _, load in loads])
        self.sections = np.array(sections)
        self.at_stations = np.searchsorted(self.sections, self.stations)
        self.at_nodes = np.searchsorted(self.sections, self.axis.stations)
        self.asides = [self.axis.local(truss.node(name).at)[1] for name in bar.nodes]
        """How far each node lies to the left of the axis."""
        self.spread = np.zeros((actions, len(sections) - 1, 2))
        self.concentrated = np.zeros((actions, len(sections), 3))
        self.on_nodes: dict[str, Floats] = {}
        """The loads that act at a node, in global axes."""
        for action, load in loads:
            self._add(action, load, sections)

    @property
    def unknowns(self) -> slice:
        return slice(self.first, self.first + 3 * len(self.stations))

    def anchor(self, point: Point) -> tuple[int, Point]:
        index = nearest(self.stations, self.axis.local(point)[0])
        return self.first + 3 * index, self.axis.point(self.stations[index])

    def _sections(self, loads: Sequence[TrussLoad]) -> list[float]:
        found = set(self.stations)
        for start, end in pairwise(self.axis.stations):
            step = (end - start) / _SECTIONS_PER_SPAN
            found.update(start + step * index for index in range(1, _SECTIONS_PER_SPAN))
        for load in loads:
            if isinstance(load, LineLoad):
                found.update((load.start, load.end or 0.0))
            elif isinstance(load, BarPointLoad):
                found.add(load.at)
        return sorted(station for station in found if station <= self.axis.length)

    def _add(self, action: int, load: TrussLoad, sections: list[float]) -> None:
        cos, sin = self.axis.direction
        if isinstance(load, LineLoad):
            x, y = line_force(load, self.axis)
            end = len(sections) if load.end is None else nearest(sections, load.end)
            loaded = slice(nearest(sections, load.start), end)
            self.spread[action, loaded] += x * cos + y * sin, y * cos - x * sin
            return
        force = np.array([load.Fx, load.Fy, load.M if isinstance(load, NodeLoad) else 0.0])
        own = self.turn @ force
        if isinstance(load, NodeLoad):
            node = self.bar.nodes.index(load.node)
        elif (
            abs(self.axis.stations[node := nearest(self.axis.stations, load.at)] - load.at)
            > OUT_OF_LINE
        ):
            self.concentrated[action, nearest(sections, load.at)] += own
            return
        own[2] -= self.asides[node] * own[0]
        self.concentrated[action, self.at_nodes[node]] += own
        name = self.bar.nodes[node]
        self.on_nodes.setdefault(name, np.zeros((len(self.spread), 3)))[action] += force

    def station_loads(self) -> Floats:
        """(actions, its unknowns): the loads' fixed-end equivalents, in global axes.

        Two Gauss points stand exactly for a uniform load, since the shape functions are cubic.
        """
        lengths, stations = np.diff(self.sections), np.array(self.stations)
        gauss = self.sections[:-1, None] + lengths[:, None] * _GAUSS_POINTS
        places = np.concatenate([gauss.ravel(), self.sections])
        halves = np.repeat(self.spread * lengths[:, None] / 2, 2, axis=1)
        forces = np.concatenate([halves, self.concentrated[..., :2]], axis=1)
        element = np.searchsorted(stations[1:-1], places, side="right")
        length = stations[element + 1] - stations[element]
        far = (places - stations[element]) / length
        near = 1 - far
        along, across = forces[..., 0], forces[..., 1]
        ends = np.stack(
            [
                along * near,
                across * (near**2 * (1 + 2 * far)),
                across * (length * far * near**2),
                along * far,
                across * (far**2 * (1 + 2 * near)),
                across * (-length * near * far**2),
            ],
            axis=-1,
        )
        order = np.argsort(element, kind="stable")
        starts = np.searchsorted(element[order], np.arange(len(stations) - 1))
        by_element = np.add.reduceat(ends[:, order], starts, axis=1)
        loads = np.zeros((len(forces), len(stations), 3))
        loads[:, :-1] += by_element[..., :3]
        loads[:, 1:] += by_element[..., 3:]
        loads[..., 2] += self.concentrated[:, self.at_stations, 2]  # Moments act only at nodes.
        in_global_axes: Floats = loads @ self.turn
        return in_global_axes.reshape(len(forces), 3 * len(stations))

    def _combined(self, factors: Floats, loads: Floats) -> Floats:
        flat = loads.reshape(len(loads), loads.shape[1] * loads.shape[2])
        return (factors @ flat).reshape(len(factors), *loads.shape[1:])

    def forces(self, factors: Floats, pushes: Floats) -> Floats:
        """(combinations, segments, 2, 3): N, V and M at both ends of each segment.

        They are what the rest of the bar applies to the part before the section. `pushes` are the
        links' forces on its unknowns.
        """
        lengths = np.diff(self.sections)
        points = self._combined(factors, self.concentrated)
        points[:, self.at_stations] += (
            pushes.reshape(len(factors), len(self.stations), 3) @ self.turn.T
        )
        spread = self._combined(factors, self.spread) * lengths[:, None]
        forces = np.empty((len(factors), len(lengths), 2, 3))
        forces[:, :, 1, :2] = -np.cumsum(points[:, :-1, :2] + spread, axis=1)
        forces[:, :, 0, :2] = forces[:, :, 1, :2] + spread
        growth = -(forces[:, :, 0, 1] + forces[:, :, 1, 1]) * (lengths / 2)
        forces[:, :, 1, 2] = np.cumsum(growth - points[:, :-1, 2], axis=1)
        forces[:, :, 0, 2] = forces[:, :, 1, 2] - growth
        return forces

    def shape(self, forces: Floats, motions: Floats, softening: float) -> Floats:
        """(combinations, sections, 2): the axis's displacement in global axes.

        The curvature M/EI is integrated twice, and the result made to pass through the stations.
        """
        lengths, count = np.diff(self.sections), len(forces)
        rigidity = self.bar.grade.E0mean * self.bar.inertia / softening
        start, end = forces[:, :, 0, 2] / rigidity, forces[:, :, 1, 2] / rigidity
        sag = (forces[:, :, 0, 1] - forces[:, :, 1, 1]) * (lengths / rigidity)
        turns = ((start + end) / 2 - sag / 12) * lengths
        slopes = np.cumsum(turns, axis=1) - turns
        own = np.zeros((count, len(self.sections), 2))
        rises = slopes * lengths + ((2 * start + end) / 6 - sag / 24) * lengths**2
        own[:, 1:, 1] = np.cumsum(rises, axis=1)
        known = motions.reshape(count, len(self.stations), 3) @ self.turn[:2].T
        missing = known - own[:, self.at_stations]
        place = np.interp(self.sections, self.stations, np.arange(len(self.stations)))
        before = np.minimum(place.astype(np.intp), len(self.stations) - 2)
        share = (place - before)[:, None]
        own += missing[:, before] * (1 - share) + missing[:, before + 1] * share
        shape: Floats = own @ self.turn[:2, :2]
        return shape


def element_stiffnesses(
    beams: Sequence[Beam], softenings: Sequence[float]
) -> tuple[Floats, Floats]:
    """Each element's first unknown, and its (6, 6) stiffness in global axes. Shear is rigid."""
    rows = [
        (
            beam.first + 3 * index,
            end - start,
            beam.bar.grade.E0mean / softening,
            beam.bar.area,
            beam.bar.inertia,
            *beam.axis.direction,
        )
        for beam, softening in zip(beams, softenings, strict=True)
        for index, (start, end) in enumerate(pairwise(beam.stations))
    ]
    first, length, modulus, area, inertia, cos, sin = np.array(rows).T
    zero, one = np.zeros_like(length), np.ones_like(length)
    # An element deforms in three ways: it stretches, and each end turns against its chord.
    chord = np.array([sin, -cos, zero, -sin, cos, zero]) / length
    stretch = np.array([-cos, -sin, zero, cos, sin, zero])
    near = np.array([zero, zero, one, zero, zero, zero]) - chord
    far = np.array([zero, zero, zero, zero, zero, one]) - chord
    axial, bending = modulus * area / length, modulus * inertia / length
    matrices = (
        axial * stretch[:, None] * stretch
        + bending * near[:, None] * (4 * near + 2 * far)
        + bending * far[:, None] * (2 * near + 4 * far)
    )
    return first, matrices.transpose(2, 0, 1)
