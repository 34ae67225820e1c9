"""Load cases: design forces in N and N·mm."""

from dataclasses import dataclass

from core.language import Choice
from core.model.errors import require_between, require_name, require_unique
from core.model.hashing import hashed_once


class Duration(Choice):
    PERMANENT = "permanent"
    LONG = "long"
    MEDIUM = "medium"
    SHORT = "short"
    INSTANTANEOUS = "instantaneous"


@dataclass(frozen=True)
class Forces:
    """What the rest of a member applies to its end: N along +u, V along +v, M anticlockwise."""

    member: str
    N: float = 0.0
    V: float = 0.0
    M: float = 0.0

    def __post_init__(self) -> None:
        require_between(-1e10, 1e10, N=self.N, V=self.V)
        require_between(-1e14, 1e14, M=self.M)


@hashed_once
@dataclass(frozen=True)
class Load:
    """One combination, checked whole. A member that it does not list carries nothing."""

    name: str
    duration: Duration
    forces: tuple[Forces, ...] = ()
    accidental: bool = False

    def __post_init__(self) -> None:
        require_name(self.name)
        require_unique((forces.member for forces in self.forces), "forces")

    def on(self, member: str) -> Forces:
        return next((forces for forces in self.forces if forces.member == member), Forces(member))
