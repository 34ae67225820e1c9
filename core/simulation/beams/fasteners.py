"""Every fastener of a joint as one banded system, condensed onto the slips of their holes.

A fastener sees only how far its hole in the member has moved from its hole in the other part: its
slip. The unknowns are the displacements of its nodes, relative to that other part.
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg.lapack import dpbsv
from scipy.sparse import csr_array

from core.language import Text
from core.model import InputError, Simulation
from core.simulation.beams.beam import Section, Shank, relative_moment
from core.simulation.beams.foundations import Foundation
from core.simulation.beams.laws import stress
from core.simulation.beams.links import Link
from core.simulation.beams.springs import STRETCHES, Springs, Vectors, as_pairs_array, as_vectors
from geometry.arrays import Floats

MAX_SPRINGS = 500_000
YIELD_STRAIN = 1 / 16
"""Curvatures are scaled to yield here, so that they fit the springs' tables."""


class SingularError(ArithmeticError):
    """The tangent cannot be factorised."""


@dataclass(slots=True)
class Condensed:
    """Once its nodes are in balance, a fastener carries `forces` + `stiffness` × change of slip.

    `motions` (nodes, 2, 3) move the nodes: to restore that balance, then per unit slip in x and y.
    """

    forces: Floats
    stiffness: Floats
    motions: Floats


def _law(source: Foundation | Section) -> tuple[Floats, Floats]:
    if isinstance(source, Section):
        moments = relative_moment(STRETCHES / YIELD_STRAIN, source.hardening)
        return moments, moments
    return stress(source.law, source.along, STRETCHES), stress(source.law, source.across, STRETCHES)


def _play(count: int, settings: Simulation) -> Floats:
    """(fasteners, 2): how far each can move in the other part and in the member before it bears."""
    if settings.seed is None:
        return np.full((count, 2), settings.clearance / 2)
    return np.random.default_rng(settings.seed).uniform(0, settings.clearance / 2, (count, 2))


def _columns(shank: Shank, member: str, laws: dict[Foundation | Section, int]) -> Floats:
    """What the nodes of one shank need, a row for each quantity that `Fasteners` unpacks."""
    by_layer = [
        (layer.ply.part == member, layer.ply.grain, laws.setdefault(layer.foundation, len(laws)))
        for layer in shank.layers
    ]
    section, (lengths, curvature) = shank.section, shank.bending
    scale = YIELD_STRAIN / section.yield_curvature
    return np.vstack(
        [
            np.array(by_layer)[shank.layer_of].T,
            np.full(len(shank.z), laws.setdefault(section, len(laws))),
            shank.copies * section.d * shank.widths,
            shank.copies * section.plastic_moment * lengths / scale,
            curvature * scale,
        ]
    )


def _require_room(links: tuple[Link, ...]) -> None:
    springs = sum(len(c.points) * len(shank.z) for link in links for c, shank, _ in link.by_shank())
    if springs > MAX_SPRINGS:
        cause = Text(
            "the fasteners need {count} springs, over the limit of {limit}",
            count=springs,
            limit=MAX_SPRINGS,
        )
        raise InputError(cause)


class Fasteners:
    """Strains list the nodes' springs, then the nodes' curvatures. Fasteners run link by link."""

    def __init__(self, links: tuple[Link, ...], settings: Simulation) -> None:
        _require_room(links)
        laws: dict[Foundation | Section, int] = {}
        blocks, sizes = [], []
        for link in links:
            for connection, shank, _ in link.by_shank():
                count = len(connection.points)
                blocks.append(np.tile(_columns(shank, link.member.name, laws), count))
                sizes += [len(shank.z)] * count
        in_member, grains, bearing_law, bending_law, areas, bending, *curvature = np.hstack(blocks)
        self.count, self.nodes = len(sizes), len(in_member)
        self.starts = np.cumsum([0, *sizes[:-1]])
        self._owner = np.repeat(np.arange(self.count), sizes)
        self._in_member = in_member
        self._before, self._own, self._after = curvature
        play = _play(self.count, settings)[self._owner, in_member.astype(np.intp)]
        none = np.zeros(self.nodes)
        self.springs = Springs(
            [_law(source) for source in laws],
            np.concatenate([bearing_law, bending_law]).astype(np.intp),
            np.concatenate([areas, bending]),
            np.concatenate([grains, none]),
            np.concatenate([play, none]),
        )
        self._prepare_band()

    def _prepare_band(self) -> None:
        """The band is linear in the springs' tangents: find that map once."""
        n, node = self.nodes, np.arange(self.nodes)
        weights = self._before, self._own, self._after
        # Rows are (node, distance to the other node); a curvature couples three nodes.
        pairs = [(low, high) for low in range(3) for high in range(low, 3)]
        rows = np.concatenate(
            [3 * node, *(3 * (node + low - 1) + high - low for low, high in pairs)]
        )
        columns = np.concatenate([node, np.tile(n + node, len(pairs))])
        values = np.concatenate(
            [np.ones(n), *(weights[low] * weights[high] for low, high in pairs)]
        )
        used = values != 0
        self._blocks = csr_array((values[used], (rows[used], columns[used])), (3 * n + 1, 2 * n))
        # Each node has two columns of LAPACK's lower band; a block is (xx, xy, yx, yy).
        within = np.array([0, 1, 4, 5, 8, 9, 3, 6, 7, 10, 11, 0])
        self._band = 12 * node[:, None] + within
        self._band[:, -1] = 12 * n

    def strains(self, nodes: Vectors, slips: Vectors) -> Vectors:
        curvatures = self._own * nodes
        curvatures[1:] += self._before[1:] * nodes[:-1]
        curvatures[:-1] += self._after[:-1] * nodes[1:]
        return np.concatenate([nodes - self._in_member * slips[self._owner], curvatures])

    def carried(self, forces: Vectors) -> Vectors:
        """What each fastener takes from the member, given the springs' forces."""
        return -np.add.reduceat(self._in_member * forces[: self.nodes], self.starts)

    def _unbalanced(self, forces: Vectors) -> Vectors:
        moments = forces[self.nodes :]
        total: Vectors = forces[: self.nodes] + self._own * moments
        total[:-1] += self._before[1:] * moments[1:]
        total[1:] += self._after[:-1] * moments[:-1]
        return total

    def condense(self, forces: Vectors, tangents: Floats) -> Condensed:
        """`tangents` are the springs' (xx, xy, yx, yy)."""
        n = self.nodes
        band = (self._blocks @ tangents).take(self._band).reshape(2 * n, 6)
        pulls = (tangents[:n] * self._in_member[:, None]).reshape(n, 2, 2)
        sides = np.empty((3, n, 2))
        sides[0] = as_pairs_array(-self._unbalanced(forces))
        sides[1], sides[2] = pulls[:, 0], pulls[:, 1]
        _, solved, failed = dpbsv(
            band.T, sides.reshape(3, 2 * n).T, lower=1, overwrite_ab=1, overwrite_b=1
        )
        if failed:
            raise SingularError
        motions = solved.reshape(n, 2, 3)
        relative = motions - ((0.0, 1.0, 0.0), (0.0, 0.0, 1.0))
        change = np.add.reduceat(pulls @ relative, self.starts)
        carried = as_pairs_array(self.carried(forces))
        return Condensed(carried - change[:, :, 0], -change[:, :, 1:], motions)

    def motion(self, condensed: Condensed, slips: Vectors, restoring: bool = True) -> Vectors:
        """How the nodes move as the slips change by so much."""
        moved, motions = slips[self._owner], as_vectors(condensed.motions.transpose(2, 0, 1))
        total: Vectors = motions[1] * moved.real + motions[2] * moved.imag
        if restoring:
            total += motions[0]
        return total
