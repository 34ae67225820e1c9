"""What holds a joint up: a support, and the weld or pin by which it holds a steel plate."""

import math
from dataclasses import dataclass

from core.language import Choice, Text
from core.model.errors import (
    InputError,
    require_angles,
    require_between,
    require_points,
    require_sizes,
)
from core.model.frozen import conform
from core.model.parts import PLATE
from geometry.arrays import Point


class SupportKind(Choice):
    ROLLER = "roller"
    PIN = "pin"
    FIXED = "fixed"


@dataclass(frozen=True)
class Weld:
    """A fillet weld on each face of each plate, along `line` in (x, y)."""

    line: tuple[Point, Point]
    throat: float

    def __post_init__(self) -> None:
        conform(self)
        require_points("line", self.line)
        require_between(1, 50, throat=self.throat)
        if self.length < 1:
            raise InputError(Text("needs two different points"), "line")

    @property
    def length(self) -> float:
        return math.dist(*self.line)


@dataclass(frozen=True)
class Pin:
    """A steel pin through the plates. `hole` is its diameter in them; left out, d + 1."""

    d: float
    fu: float = 360.0
    fy: float = 235.0
    hole: float | None = None

    def __post_init__(self) -> None:
        conform(self)
        require_between(4, 300, d=self.d)
        require_between(100, 2500, fu=self.fu, fy=self.fy)
        require_between(self.d, self.d + 6, hole=self.hole)
        if self.fu < self.fy:
            raise InputError(Text("must not be less than fy"), "fu")

    @property
    def hole_diameter(self) -> float:
        return self.hole or self.d + 1


@dataclass(frozen=True)
class Support:
    """It holds the member `on`, or the plate, and takes what equilibrium leaves over.

    Its reaction acts at `at`, in (x, y). A roller's lies along `angle`, a pin's in any direction,
    and a fixed support adds a moment. `length` is that of its bearing on a member.
    """

    on: str
    kind: SupportKind
    at: Point = (0.0, 0.0)
    angle: float = 90.0
    length: float | None = None
    weld: Weld | None = None
    pin: Pin | None = None

    def __post_init__(self) -> None:
        conform(self)
        require_points("at", [self.at])
        require_angles(angle=self.angle)
        require_sizes(length=self.length)
        if self.weld and self.pin:
            raise InputError(Text("give a weld or a pin, not both"), "pin")
        if (self.weld or self.pin) and self.on != PLATE:
            cause = Text('needs a support on the plate: write on = "plate"')
            raise InputError(cause, "weld" if self.weld else "pin")
        if self.pin and self.kind is SupportKind.FIXED:
            raise InputError(Text("a pin holds no moment, so it cannot be fixed"), "kind")
        if self.length is not None and self.on == PLATE:
            raise InputError(Text("only a member has a bearing length"), "length")


FIXED_PLATE = Support(PLATE, SupportKind.FIXED)
"""What a format 1 file means by a plate that only one member is fastened to."""
