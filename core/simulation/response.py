"""The records that the window, the command and the note all show."""

from dataclasses import dataclass
from functools import reduce

import numpy as np

from core.language import Text
from core.model import Basis, Joint
from core.simulation.beams.beam import Section, Shank
from core.simulation.beams.laws import STRENGTH_SLIP
from core.simulation.beams.springs import Vectors, as_vectors
from core.simulation.references import FormulaStiffness
from core.simulation.remarks import remarks_on
from geometry.arrays import Floats, Ints

LARGE_SLIP = 15.0
CAVEAT = Text(
    "These are mean values, without brittle failure or rope effect. They never change the "
    "Eurocode verdict."
)
WHICH_STIFFNESS = Text(
    "For a design to Eurocode 5, use the Eurocode 5 stiffness: as it is for deflections, and two "
    "thirds of it for forces. To give a frame model the simulated stiffness instead, use K_eng. "
    "The others are for comparison."
)
_NEARLY = 0.99
"""Like members stop a hair apart: the second has still reached the last slip."""
_HINGE_CURVATURE = 2.5
"""Over that of first yield: the moment is then 95 % of the plastic one."""


@dataclass(frozen=True, eq=False)
class Curve:
    """One member against the part that it is fastened to, in N, mm and radians.

    `slip` is the fasteners' mean slip, as the member's gauge section sees it. With no moment, that
    is simply how far the member slides. `factors` multiply `unit_force` and `unit_moment`, the
    first load case at the fasteners' centroid. `k_ser_eng` and `k_rot_eng` leave out what the
    beams of a frame model already give; they are infinite if the joint is stiffer than those.
    """

    member: str
    other: str
    unit_force: float
    unit_moment: float
    moment_leads: bool
    factors: Floats
    slip: Floats
    rotation: Floats
    johansen_factor: float
    eurocode_slip: float
    """`slip` under the first load case with the slip moduli of Eurocode 5."""
    references: tuple[FormulaStiffness, ...]
    k_ser: float | None = None
    k_ser_eng: float | None = None
    k_rot: float | None = None
    k_rot_eng: float | None = None

    @property
    def force(self) -> Floats:
        return self.factors * self.unit_force

    @property
    def moment(self) -> Floats:
        return self.factors * self.unit_moment

    def position_at(self, slip: float) -> float | None:
        """Where the curve first reaches a slip, as a fractional index; None if it never does."""
        largest = float(self.slip.max())
        return first_crossing(self.slip, min(slip, largest)) if largest > _NEARLY * slip else None

    def factor_at(self, slip: float) -> float | None:
        position = self.position_at(slip)
        return None if position is None else float(sample(self.factors, position))

    @property
    def working_range(self) -> tuple[float, float] | None:
        """The positions at 10 and 40 % of the load at 5 mm, or of the largest if it stops short."""
        level = self.factor_at(STRENGTH_SLIP) or self.factors.max()
        low, high = (first_crossing(self.factors, share * level) for share in (0.1, 0.4))
        return (low, high) if low and high else None


@dataclass(frozen=True, eq=False)
class BentFastener:
    """Along the whole fastener: its deflection in the direction of its force, and its hinges.

    Deflections are from its hole in the other part. Its hole in `member` has moved by `slip`.
    """

    shank: Shank
    member: str
    z: Floats
    deflection: Floats
    slip: float
    hinges: Ints


@dataclass(frozen=True, eq=False)
class Bending:
    """The nodes of one fastener at each point of the curve. `slips` are those of its holes."""

    shank: Shank
    member: str
    nodes: Vectors
    slips: Vectors


@dataclass(frozen=True, eq=False)
class Response:
    """`curves` starts with the one that slips most. Fasteners run group by group.

    `forces` (points, fasteners, 2) are those on the members, all planes and faces together.
    `problem` says why the curves stop short, if they do.
    """

    joint: Joint
    basis: Basis
    curves: tuple[Curve, ...]
    xy: Floats
    forces: Floats
    bending: tuple[Bending, ...]
    problem: Text | None = None

    @property
    def curve(self) -> Curve:
        return self.curves[0]

    @property
    def last(self) -> int:
        """The position of the curves' last point."""
        return len(self.forces) - 1

    @property
    def advice(self) -> Text | None:
        """What the reader must know of the model for this joint, as one paragraph."""
        remarks = list(remarks_on(self.joint))
        return (
            reduce(lambda a, b: Text("{first} {second}", first=a, second=b), remarks)
            if remarks
            else None
        )

    def forces_at(self, position: float) -> Floats:
        """The size of each fastener's force."""
        return np.abs(as_vectors(sample(self.forces, position)))

    def bent(self, fastener: int, position: float) -> BentFastener:
        bending = self.bending[fastener]
        shank, (before, own, after) = bending.shank, bending.shank.bending[1]
        pairs = sample(bending.nodes.view(np.float64), position)
        nodes = pairs.view(np.complex128)
        slip = complex(*sample(bending.slips[:, None].view(np.float64), position))
        curvature = np.abs(before * np.roll(nodes, 1) + own * nodes + after * np.roll(nodes, -1))
        z, deflection = shank.z, (nodes * np.exp(-1j * np.angle(slip))).real
        if shank.halved:
            z = np.concatenate([z, shank.length - z[::-1]])
            deflection, curvature = (np.append(v, v[::-1]) for v in (deflection, curvature))
        hinges = _hinges(z, curvature, shank.section)
        return BentFastener(shank, bending.member, z, deflection, abs(slip), hinges)


def _hinges(z: Floats, curvature: Floats, section: Section) -> Ints:
    """The peaks of curvature. Those within a diameter of each other are one hinge."""
    padded = np.pad(curvature, 1)
    yielded = curvature > _HINGE_CURVATURE * section.yield_curvature
    (peaks,) = np.nonzero(yielded & (curvature > padded[:-2]) & (curvature >= padded[2:]))
    clusters = np.split(peaks, np.flatnonzero(np.diff(z[peaks]) > 0.9 * section.d) + 1)
    return np.array([cluster.mean() for cluster in clusters if len(cluster)], dtype=np.intp)


def first_crossing(values: Floats, level: float) -> float | None:
    """The fractional index at which `values` first reach `level`."""
    (reached,) = np.nonzero(values >= level * (1 - 1e-6))
    if not len(reached):
        return None
    index = int(reached[0])
    if index == 0:
        return 0.0
    return index - max(float((values[index] - level) / (values[index] - values[index - 1])), 0.0)


def sample(values: Floats, position: float) -> Floats:
    """`values` at a fractional index of their first axis."""
    low = min(int(position), len(values) - 1)
    high = min(low + 1, len(values) - 1)
    return np.asarray(values[low] + (position - low) * (values[high] - values[low]))
