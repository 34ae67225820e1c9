"""Solves the frame, first order, for any sums of its actions.

The unknowns are three displacements at each station and each plate, and the force in each link.
So a hinge or a support is simply a link that does not stretch, and no spring is too stiff.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from core.eurocode.creep import k_def
from core.eurocode.fasteners.stiffness import ULTIMATE_SHARE
from core.model import PLATE, Action, Basis, LineLoad, NodeLoad, Truss, TrussLoad
from core.truss.frame.beams import Beam, element_stiffnesses
from core.truss.frame.contact import face_pushes, faces_of_truss, pull_matrix
from core.truss.frame.links import Restraint, link_matrix, links_of
from core.truss.frame.mechanism import require_no_mechanism
from core.truss.frame.springs import Spring
from core.truss.loads.gravity import own_weight
from geometry.arrays import Floats, Point

_ARM, _FORCE = 1e3, 1e5
"""A usual length in mm and stiffness in N/mm, which bring the unknowns to like sizes."""


class Stage(Enum):
    """Which stiffnesses apply (2.2.2, 2.3.2.2)."""

    ULTIMATE = auto()
    """E_mean and K_u."""
    SERVICE = auto()
    """E_mean and K_ser."""
    CREPT = auto()
    """Those of service, each divided by 1 + k_def."""


@dataclass(frozen=True, eq=False)
class UnitResults:
    """One row for each action, then one for a unit force on each bearing face."""

    motions: Floats
    link_forces: Floats
    pushes: Floats
    """What the links apply to each unknown."""
    pushes_at_nodes: Floats
    """The same forces, each carried to the node that it belongs to."""


def _loads_by_bar(
    truss: Truss, actions: Sequence[Action]
) -> dict[str, list[tuple[int, TrussLoad]]]:
    loads: dict[str, list[tuple[int, TrussLoad]]] = {bar.name: [] for bar in truss.bars}
    for index, action in enumerate(actions):
        for load in action.loads:
            bar = truss.bars_at[load.node][0].name if isinstance(load, NodeLoad) else load.bar
            loads[bar].append((index, load))
        for own in truss.bars if action.self_weight else ():
            loads[own.name].append((index, LineLoad(own.name, own_weight(own))))
    return loads


class PlaneFrame:
    """The truss's beams and links, ready to be solved at any stage."""

    def __init__(
        self, truss: Truss, basis: Basis, actions: Sequence[Action], springs: Sequence[Spring]
    ) -> None:
        self.truss, self.basis, self.springs = truss, basis, tuple(springs)
        self.links, self.faces = links_of(truss, springs), faces_of_truss(truss, springs)
        plates = list(dict.fromkeys(link.node for link in self.links if link.other == PLATE))
        require_no_mechanism(truss, self.links, plates)
        anchors: dict[str | None, dict[Point, None]] = {}
        for link in self.links:
            for part in (link.part, link.other):
                anchors.setdefault(part, {})[link.point] = None
        loads = _loads_by_bar(truss, actions)
        self.beams: dict[str, Beam] = {}
        self.size = 0
        for bar in truss.bars:
            beam = Beam(truss, bar, self.size, anchors[bar.name], loads[bar.name], len(actions))
            self.beams[bar.name], self.size = beam, beam.unknowns.stop
        self._plates = {node: self.size + 3 * index for index, node in enumerate(plates)}
        self.size += 3 * len(plates)
        self.loads = np.zeros((len(actions), self.size))
        for beam in self.beams.values():
            self.loads[:, beam.unknowns] = beam.station_loads()
        self.stretches = link_matrix([*self.links, *self.faces], self._anchor, self.size)
        self.stretches_at_nodes = link_matrix(
            [*self.links, *self.faces], self.node_anchor, self.size
        )

    @cached_property
    def pulls(self) -> sparse.csr_array:
        return pull_matrix(self.truss, self.faces, self.links)

    def _anchor(self, node: str, part: str, point: Point) -> tuple[int, Point]:
        if part == PLATE:
            return self._plates[node], self.truss.node(node).at
        return self.beams[part].anchor(point)

    def node_anchor(self, node: str, part: str, _: Point = (0.0, 0.0)) -> tuple[int, Point]:
        """The first unknown of a part at a node, and where it stands."""
        return self._anchor(node, part, self.truss.node(node).at)

    def softening(self, bar: str, stage: Stage) -> float:
        grade = self.truss.bar(bar).grade
        return 1 + k_def(grade, self.basis.service_class) if stage is Stage.CREPT else 1.0


def _flexibility(link: Restraint, stage: Stage) -> float:
    shares = {Stage.ULTIMATE: ULTIMATE_SHARE, Stage.SERVICE: 1.0, Stage.CREPT: 1 / (1 + link.k_def)}
    return 1 / (link.stiffness * shares[stage])


class Solver:
    """The frame's equations at one stage, factorised once with every bearing face open."""

    def __init__(self, frame: PlaneFrame, stage: Stage) -> None:
        self.frame, self.stage = frame, stage
        size, count = frame.size, len(frame.links)
        self._scale = np.concatenate(
            [
                np.tile([1.0, 1.0, 1 / _ARM], size // 3),
                [_FORCE * (_ARM if link.direction[2] else 1.0) for link in frame.links],
            ]
        )
        self._factors = splu(self._matrix())
        on_faces = frame.stretches[count:].toarray() if frame.faces else np.zeros((0, size))
        solved = self.solve(np.vstack([frame.loads, on_faces]))
        face_forces = np.eye(len(solved), len(frame.faces), k=-len(frame.loads))
        forces = np.hstack([solved[:, size:], face_forces])
        self.units = UnitResults(
            motions=solved[:, :size],
            link_forces=forces,
            pushes=(frame.stretches.T @ forces.T).T,
            pushes_at_nodes=(frame.stretches_at_nodes.T @ forces.T).T,
        )

    def _matrix(self) -> sparse.csc_array:
        """Equilibrium, K u − Bᵀ f = loads, then each link's law, −B u − f / k = 0."""
        frame, size, count = self.frame, self.frame.size, len(self.frame.links)
        softenings = [frame.softening(name, self.stage) for name in frame.beams]
        first, elements = element_stiffnesses(list(frame.beams.values()), softenings)
        unknowns = first.astype(np.intp)[:, None] + np.arange(6)
        stop = frame.stretches.indptr[count]
        forces = size + np.arange(count)
        links = np.repeat(forces, np.diff(frame.stretches.indptr[: count + 1]))
        held, arms = frame.stretches.indices[:stop], -frame.stretches.data[:stop]
        rows = np.concatenate([np.repeat(unknowns, 6), links, held, forces])
        columns = np.concatenate([np.tile(unknowns, 6).ravel(), held, links, forces])
        laws = [-_flexibility(link, self.stage) for link in frame.links]
        values = np.concatenate([elements.ravel(), arms, arms, laws])
        values *= self._scale[rows] * self._scale[columns]
        kept = values != 0
        entries = values[kept], (rows[kept], columns[kept])
        return sparse.csc_array(entries, shape=(size + count, size + count))

    def solve(self, loads: Floats) -> Floats:
        """For each row of loads on the unknowns: the displacements, then the links' forces."""
        padded = np.zeros((len(self._scale), len(loads)))
        padded[: self.frame.size] = loads.T
        scale = self._scale[:, None]
        solved: Floats = (self._factors.solve(padded * scale) * scale).T
        return solved

    def weights(self, factors: Floats) -> Floats:
        """For each combination, the multiple of each unit result: its factors, then face forces."""
        if not self.frame.faces:
            return factors
        actions, count = factors.shape[1], len(self.frame.links)
        pulls = (self.frame.pulls @ self.units.link_forces[:, :count].T).T
        return np.hstack([factors, face_pushes(factors @ pulls[:actions], pulls[actions:])])
