"""The joint's equilibrium at one imposed slip, by Newton's method on its energy.

Each member moves as a rigid body against its other part, less what the parts' own flexibility
takes up. The one motion on which the load does work is imposed; the others are free.
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import block_diag, null_space
from scipy.linalg.lapack import dgesv

from core.simulation.beams.fasteners import Condensed, Fasteners, SingularError
from core.simulation.beams.links import Link
from core.simulation.beams.springs import Stretched, Vectors
from geometry.arrays import Floats

MAX_ITERATIONS = 60
_LEAST_STIFFNESS = 1e-6
"""Of the elastic one: keeps the tangent regular through plasticity, clearance and softening."""
_SEARCHES = 12
_FLAT_ENOUGH = 0.5


@dataclass(frozen=True, eq=False)
class CurvePoint:
    """The joint at one point of its curve, or the rate at which that changes.

    `rigid` is the motion of each fastener's hole, were both parts rigid from their gauge sections.
    `forces` are those that the fasteners take from the members. Both run x, y, x, y…
    """

    control: float
    factor: float
    rigid: Floats
    forces: Floats
    nodes: Vectors

    def moved(self, rate: "CurvePoint", step: float) -> "CurvePoint":
        return CurvePoint(
            self.control + step * rate.control,
            self.factor + step * rate.factor,
            self.rigid + step * rate.rigid,
            self.forces + step * rate.forces,
            self.nodes + step * rate.nodes,
        )

    def towards(self, other: "CurvePoint", share: float) -> "CurvePoint":
        return self.moved(other.moved(self, -1.0), share)


def rigid_motions(link: Link) -> Floats:
    """Orthonormal columns: the holes' motions in x, in y and, if there are several, in rotation."""
    modes = [np.ones_like(link.points), np.full_like(link.points, 1j)]
    if link.polar > 1e-9:
        modes.append(1j * link.radii)
    columns = np.array(modes).view(np.float64).T
    unit: Floats = columns / np.linalg.norm(columns, axis=0)
    return unit


def _solve(matrix: Floats, sides: Floats) -> Floats:
    if not matrix.size:
        return sides
    *_, solved, failed = dgesv(matrix, sides)
    if failed:
        raise SingularError
    return np.asarray(solved)


class Equations:
    """`flexibility` gives the slip that the parts take up under the fasteners' forces."""

    def __init__(
        self, links: tuple[Link, ...], fasteners: Fasteners, flexibility: Floats | None
    ) -> None:
        self.fasteners, self._flexibility = fasteners, flexibility
        self.shares = np.concatenate([link.shares for link in links]).view(np.float64)
        self.effort = sum(link.effort for link in links)
        modes = block_diag(*map(rigid_motions, links))
        self._driven = self.shares * (self.effort / (self.shares @ self.shares))
        self._free = modes @ null_space((self.shares @ modes)[None])
        self._motions = np.column_stack([self._driven, self._free])
        self._identity = np.eye(0 if flexibility is None else len(flexibility))

    def at_rest(self) -> CurvePoint:
        zeros = np.zeros(len(self.shares))
        return CurvePoint(
            0.0, 0.0, zeros, zeros, np.zeros(self.fasteners.nodes, dtype=np.complex128)
        )

    def _slips(self, rigid: Floats, forces: Floats) -> Vectors:
        slips = rigid if self._flexibility is None else rigid - self._flexibility @ forces
        return slips.view(np.complex128)

    def strains(self, state: CurvePoint) -> Vectors:
        return self.fasteners.strains(state.nodes, self._slips(state.rigid, state.forces))

    def _tangents(self, springs: Stretched, expected: Vectors | None) -> Floats:
        """Never negative. A spring whose force surprised the last iteration takes its secant."""
        least = _LEAST_STIFFNESS * self.fasteners.springs.elastic
        turning = np.maximum(springs.turning, least + 1e-300)
        radial = np.maximum(springs.radial, least + springs.coupling**2 / turning)
        if expected is not None:
            surprise = springs.radial_force - (expected * springs.direction.conj()).real
            radial = np.maximum(radial, surprise / springs.size)
        mean = (radial + turning) / 2
        skew = (radial - mean + 1j * springs.coupling) * springs.direction * springs.direction
        tangents = np.empty((len(mean), 4))
        tangents[:, 0], tangents[:, 3] = mean + skew.real, mean - skew.real
        tangents[:, 1] = tangents[:, 2] = skew.imag
        return tangents

    def _responses(self, state: CurvePoint, condensed: Condensed) -> Floats:
        """Changes of force: with no rigid motion, per unit driven motion, then per free motion."""
        size, stiffness = len(self.shares), condensed.stiffness
        sides = np.empty((size, self._motions.shape[1] + 1))
        sides[:, 0] = condensed.forces.ravel() - state.forces
        sides[:, 1:] = (stiffness @ self._motions.reshape(size // 2, 2, -1)).reshape(size, -1)
        if self._flexibility is None:
            return sides
        taken_up = (stiffness @ self._flexibility.reshape(size // 2, 2, size)).reshape(size, size)
        return _solve(self._identity + taken_up, sides)

    def _linear(self, state: CurvePoint, condensed: Condensed) -> tuple[Floats, Floats]:
        """(2, unknowns) rigid motions and forces: the correction, then the rate along the curve."""
        responses = self._responses(state, condensed)
        unbalanced = self._free.T @ responses
        unbalanced[:, 0] += state.forces @ self._free
        freed = -_solve(unbalanced[:, 2:], unbalanced[:, :2]).T
        rigid = freed @ self._free.T
        rigid[1] += self._driven
        return rigid, freed @ responses[:, 2:].T + responses[:, :2].T

    def _change(
        self, condensed: Condensed, rigid: Floats, forces: Floats, rate: bool
    ) -> CurvePoint:
        nodes = self.fasteners.motion(condensed, self._slips(rigid, forces), restoring=not rate)
        return CurvePoint(
            float(rate), float(self._driven @ forces) / self.effort, rigid, forces, nodes
        )

    def _search(
        self, strains: Vectors, step: Vectors, slope: float, stored: tuple[float, float]
    ) -> tuple[float, Stretched]:
        """The share of a step at which the energy is near its least. `slope` is that at none."""
        low, high, trial = (0.0, slope), None, 1.0
        for _ in range(_SEARCHES):
            share = trial
            springs = self.fasteners.springs.stretch(strains + share * step)
            here = np.vdot(springs.forces, step).real + stored[0] + share * stored[1]
            if abs(here) <= -_FLAT_ENOUGH * slope:
                break
            low, high = ((share, here), high) if here < 0 else (low, (share, here))
            if high is None:
                trial = 3 * share
            else:
                secant = low[1] / (low[1] - high[1])
                trial = low[0] + (high[0] - low[0]) * min(max(secant, 0.1), 0.7)
        return share, springs

    def _stored(self, state: CurvePoint, change: CurvePoint) -> tuple[float, float]:
        """The slope and the curvature of the parts' own energy along a change."""
        if self._flexibility is None:
            return 0.0, 0.0
        taken_up = self._flexibility @ change.forces
        return float(state.forces @ taken_up), float(change.forces @ taken_up)

    def solve(
        self, state: CurvePoint, least_work: float, tolerance: float
    ) -> tuple[CurvePoint, CurvePoint] | None:
        """From a guess, the equilibrium at its `control` and the rate there; None if not found.

        It has converged once a correction would release less than `tolerance` of the load's work,
        or of `least_work` if that is more.
        """
        strains, expected = self.strains(state), None
        springs = self.fasteners.springs.stretch(strains)
        for _ in range(MAX_ITERATIONS):
            tangents = self._tangents(springs, expected)
            try:
                condensed = self.fasteners.condense(springs.forces, tangents)
                rigid, forces = self._linear(state, condensed)
            except SingularError:
                return None
            change = self._change(condensed, rigid[0], forces[0], rate=False)
            step, stored = self.strains(change), self._stored(state, change)
            slope = np.vdot(springs.forces, step).real + stored[0]
            work = (state.factor + change.factor) * self.effort * state.control
            if not np.isfinite(slope):
                return None
            if abs(slope) <= tolerance * max(work, least_work):
                return state.moved(change, 1.0), self._change(condensed, rigid[1], forces[1], True)
            before = springs.forces
            share, springs = self._search(strains, step, slope, stored)
            pairs = tangents.view(np.complex128)
            expected = before + share * (pairs[:, 0] * step.real + pairs[:, 1] * step.imag)
            state, strains = state.moved(change, share), strains + share * step
        return None
