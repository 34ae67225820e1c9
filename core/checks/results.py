"""The records that the canvas, the panels, the JSON and the note all show."""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property

import numpy as np
from shapely import Polygon

from core.eurocode.fasteners.stiffness import Fixity
from core.eurocode.working import Step
from core.language import Text
from core.model import Basis, Joint, Stack
from core.shapes.members import MemberShape
from core.statics.contact import Contact
from geometry.arrays import Flags, Floats, Ints, Point

UNBOUNDED = 999.0
"""The utilisation of a check with no capacity, or with no rule to give one."""


class Nature(Enum):
    STRENGTH = auto()
    """A force or a stress against a resistance."""
    DETAILING = auto()
    """A size that the rules require (the demand) against the size that is there."""
    UNVERIFIED = auto()
    """Not covered by the rules, or not complete. It never passes and has no numbers."""


class _ReadOnly:
    """Results share their arrays with the caches, where a change would spoil later checks."""

    def __post_init__(self) -> None:
        for value in vars(self).values():
            if isinstance(value, np.ndarray):
                value.flags.writeable = False


@dataclass(frozen=True, eq=False)
class Check:
    """One verification, at its governing load case.

    `part` is a member's name or `PLATE`. `fasteners` index the points of `joint.groups[group]`:
    all that fail or, if none does, those that govern.
    """

    id: str
    title: Text
    clause: str
    part: str
    nature: Nature
    utilisation: float
    message: Text
    demand: float = 0.0
    capacity: float = 0.0
    unit: str = ""
    load: str | None = None
    group: int | None = None
    fasteners: tuple[int, ...] = ()
    by_load: Floats | None = None
    """The utilisation in each load case, where it depends on the load."""
    draw: Callable[[], tuple[Point, ...]] = tuple
    working: Callable[[], tuple[Step, ...]] = tuple
    """The intermediate values, worked out when asked for."""

    def __post_init__(self) -> None:
        if self.by_load is not None:
            self.by_load.flags.writeable = False  # The caches share it.

    @cached_property
    def figure(self) -> tuple[Point, ...]:
        """In (x, y): a distance or a cut as two points, a failing block as a closed ring."""
        return self.draw()

    @property
    def passes(self) -> bool:
        return self.utilisation <= 1

    @property
    def counts(self) -> bool:
        """Whether it enters the joint's utilisation: a distance that is just met does not."""
        return self.nature is Nature.STRENGTH or not self.passes


@dataclass(frozen=True)
class Stiffness:
    """Of all the fasteners of one type between two parts: N/mm and N·mm/rad."""

    k_ser: float
    k_u: float
    k_rot_ser: float
    k_rot_u: float
    beta: float | None
    fixity: Fixity | None
    working: Callable[[], tuple[Step, ...]] = field(compare=False)


@dataclass(frozen=True, eq=False)
class ShearDiagram(_ReadOnly):
    """The shear through the joint zone: `shear[load, i]` holds just beyond `u[i]`."""

    part: str
    u: Floats
    shear: Floats


@dataclass(frozen=True, eq=False)
class GroupResult(_ReadOnly):
    """What became of `joint.groups[index]`.

    Groups with the same member, other part and fastener share one force, and so one `centroid`,
    `centres`, `stiffness` and `shear`. Arrays run over load cases, then over the group's points.
    """

    index: int
    stack: Stack
    xy: Floats
    turn_forces: Callable[[], Floats]
    utilisations: Floats
    """The larger of `lateral` and `row`."""
    misplaced: Flags
    """For each point, whether it fails a spacing or a distance in any load case."""
    rows: Ints
    """For each point, the number of its row along the member's grain."""
    fv_rk: float
    mode: str
    modes: dict[str, float]
    """The capacity per shear plane in each failure mode, for the governing fastener."""
    centroid: Point | None = None
    centres: Floats | None = None
    """The centre of rotation in each load case; NaN where the member only slides."""
    stiffness: Stiffness | None = None
    shear: tuple[ShearDiagram, ...] = ()

    @cached_property
    def forces(self) -> Floats:
        """(x, y) force of each position on the group's member, all planes and faces together."""
        forces = self.turn_forces()
        forces.flags.writeable = False
        return forces

    @property
    def count(self) -> int:
        return len(self.xy)

    @property
    def row_count(self) -> int:
        return len(np.unique(self.rows))

    @property
    def per_row(self) -> int:
        """The fasteners in the longest row."""
        return int(np.bincount(self.rows).max(initial=0))

    @property
    def utilisation(self) -> float:
        return float(self.utilisations.max(initial=0.0))

    @property
    def max_force(self) -> float:
        return float(np.linalg.norm(self.forces, axis=-1).max(initial=0.0))

    @cached_property
    def failing(self) -> Flags:
        """For each point, whether it is misplaced or overloaded."""
        overloaded: Flags = self.utilisations.max(axis=0, initial=0.0) > 1
        return self.misplaced | overloaded


@dataclass(frozen=True, eq=False)
class JointResult:
    """`warnings` need the engineer's attention; `notes` state assumptions and requirements."""

    joint: Joint
    basis: Basis
    checks: tuple[Check, ...]
    groups: tuple[GroupResult, ...]
    shapes: dict[str, MemberShape]
    plate: Polygon | None
    """The drawn or automatic outline in (x, y); None with no plate, or nothing to draw one by."""
    warnings: tuple[Text, ...] = ()
    notes: tuple[Text, ...] = ()
    reactions: Floats | None = None
    """(loads, 3): the Fx, Fy and M that the support applies to the joint, at its own point."""
    contacts: tuple[Contact, ...] = ()

    @property
    def passes(self) -> bool:
        return bool(self.checks) and all(check.passes for check in self.checks)

    @property
    def failures(self) -> tuple[Check, ...]:
        return tuple(check for check in self.checks if not check.passes)

    @property
    def governing(self) -> Check | None:
        counted = (check for check in self.checks if check.counts)
        return max(counted, key=lambda check: check.utilisation, default=None)

    @property
    def utilisation(self) -> float:
        return self.governing.utilisation if self.governing else 0.0
