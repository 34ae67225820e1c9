"""Load cases: design forces in N and N·mm."""

from dataclasses import dataclass

from core.language import Choice
from core.model.errors import (
    MAX_APPLIED,
    require_at_most,
    require_between,
    require_name,
    require_points,
    require_unique,
)
from core.model.frozen import conform, hashed_once
from geometry.arrays import Point


class Duration(Choice):
    PERMANENT = "permanent"
    LONG = "long"
    MEDIUM = "medium"
    SHORT = "short"
    INSTANTANEOUS = "instantaneous"


def _require_forces(moment: float, **forces: float) -> None:
    require_between(-1e10, 1e10, **forces)
    require_between(-1e14, 1e14, M=moment)


@dataclass(frozen=True)
class BackForces:
    """The forces on a through member's −u side, as for a member at its angle + 180°."""

    N: float = 0.0
    V: float = 0.0
    M: float = 0.0

    def __post_init__(self) -> None:
        conform(self)
        _require_forces(self.M, N=self.N, V=self.V)


@dataclass(frozen=True)
class Forces:
    """What the rest of a member applies to its end: N along +u, V along +v, M anticlockwise.

    On a through member they are those of its +u side if `back` is given, else the net of both.
    """

    member: str
    N: float = 0.0
    V: float = 0.0
    M: float = 0.0
    back: BackForces | None = None

    def __post_init__(self) -> None:
        conform(self)
        _require_forces(self.M, N=self.N, V=self.V)

    @property
    def net(self) -> tuple[float, float, float]:
        """N, V and M of both sides together, in the member's frame."""
        back = self.back
        if back is None:
            return self.N, self.V, self.M
        return self.N - back.N, self.V - back.V, self.M + back.M


@dataclass(frozen=True)
class Applied:
    """A load on a member or on the plate, such as a purlin's: in global axes, at `at` in (x, y)."""

    on: str
    Fx: float = 0.0
    Fy: float = 0.0
    M: float = 0.0
    at: Point = (0.0, 0.0)

    def __post_init__(self) -> None:
        conform(self)
        _require_forces(self.M, Fx=self.Fx, Fy=self.Fy)
        require_points("at", [self.at])


@hashed_once
@dataclass(frozen=True)
class Load:
    """One combination, checked whole. A member that it does not list carries nothing."""

    name: str
    duration: Duration
    forces: tuple[Forces, ...] = ()
    accidental: bool = False
    applied: tuple[Applied, ...] = ()

    def __post_init__(self) -> None:
        conform(self)
        require_name(self.name)
        require_at_most(MAX_APPLIED, len(self.applied), "applied")
        require_unique((forces.member for forces in self.forces), "forces")

    def on(self, member: str) -> Forces:
        return next((forces for forces in self.forces if forces.member == member), Forces(member))
