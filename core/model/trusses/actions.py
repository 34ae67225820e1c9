"""What loads a truss: actions with their characteristic loads, and their combinations."""

from dataclasses import dataclass

from core.language import Choice, Text
from core.model.errors import (
    InputError,
    require_at_most,
    require_between,
    require_name,
    require_unique,
)
from core.model.frozen import conform
from core.model.loads import Duration

MAX_ACTIONS = 200
MAX_ACTION_LOADS = 20_000
MAX_COMBINATIONS = 1000
"""For each limit state."""
MAX_EXTENT = 5e6
"""How far from the origin a node may lie, in mm."""


class ActionKind(Choice):
    PERMANENT = "permanent"
    IMPOSED = "imposed"
    SNOW = "snow"
    WIND = "wind"


class Use(Choice):
    """The category of an imposed load (EN 1991-1-1 table 6.1): A, B, E and H."""

    DWELLING = "dwelling"
    OFFICE = "office"
    STORAGE = "storage"
    ROOF = "roof"


class Per(Choice):
    LENGTH = "length"
    PLAN = "plan"
    NORMAL = "normal"


class State(Choice):
    ULS = "ULS"
    SLS = "SLS"


@dataclass(frozen=True)
class LineLoad:
    """`q` in N/mm, which is kN/m, from `start` to `end` along the bar from its first node.

    Per length of bar or of plan it acts downwards. `normal` presses on the upper face or, if the
    bar is vertical, on the left one.
    """

    bar: str
    q: float
    per: Per = Per.LENGTH
    start: float = 0.0
    end: float | None = None

    def __post_init__(self) -> None:
        conform(self)
        require_between(-1e4, 1e4, q=self.q)
        require_between(0, 2 * MAX_EXTENT, start=self.start, end=self.end)
        if self.end is not None and self.end <= self.start:
            raise InputError(Text("must be greater than start"), "end")


@dataclass(frozen=True)
class BarPointLoad:
    """A force in N in global axes, such as a purlin's, `at` mm from the bar's first node."""

    bar: str
    at: float
    Fx: float = 0.0
    Fy: float = 0.0

    def __post_init__(self) -> None:
        conform(self)
        require_between(0, 2 * MAX_EXTENT, at=self.at)
        require_between(-1e9, 1e9, Fx=self.Fx, Fy=self.Fy)


@dataclass(frozen=True)
class NodeLoad:
    """In N and N·mm, in global axes. It acts on the first bar listed that reaches the node."""

    node: str
    Fx: float = 0.0
    Fy: float = 0.0
    M: float = 0.0

    def __post_init__(self) -> None:
        conform(self)
        require_between(-1e9, 1e9, Fx=self.Fx, Fy=self.Fy)
        require_between(-1e12, 1e12, M=self.M)


TrussLoad = LineLoad | BarPointLoad | NodeLoad


@dataclass(frozen=True)
class Action:
    """One load case.

    Snow cases exclude each other, and so do wind cases, and imposed loads with the same `case_of`.
    `duration` and `psi` (ψ0, ψ1, ψ2) replace those of its kind. With `override` it takes the place
    of the action of that name that the roof generates.
    """

    name: str
    kind: ActionKind
    loads: tuple[TrussLoad, ...] = ()
    self_weight: bool = False
    use: Use = Use.DWELLING
    case_of: str | None = None
    accidental: bool = False
    duration: Duration | None = None
    psi: tuple[float, float, float] | None = None
    override: bool = False

    def __post_init__(self) -> None:
        conform(self)
        require_name(self.name)
        require_at_most(MAX_ACTION_LOADS, len(self.loads), "loads")
        for value in self.psi or ():
            require_between(0, 1, psi=value)
        if self.kind is ActionKind.PERMANENT:
            for key in ("case_of", "accidental", "duration", "psi"):
                if getattr(self, key):
                    raise InputError(Text("does not apply to a permanent action"), key)
        elif self.self_weight:
            raise InputError(Text("belongs in a permanent action"), "self_weight")


@dataclass(frozen=True)
class Combination:
    """`factors` pairs actions' names with their factors.

    Left out, the duration is that of the shortest action in it.
    """

    name: str
    factors: tuple[tuple[str, float], ...]
    duration: Duration | None = None
    state: State = State.ULS
    accidental: bool = False

    def __post_init__(self) -> None:
        conform(self)
        require_name(self.name)
        require_unique((name for name, _ in self.factors), "factors")
        for _, factor in self.factors:
            require_between(-100, 100, factors=factor)
        if not any(factor for _, factor in self.factors):
            raise InputError(Text("must not be empty"), "factors")
