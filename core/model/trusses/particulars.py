"""What the user, or sizing, has set in one joint of a truss. None leaves a value to the truss."""

from dataclasses import dataclass, fields

from core.model.frozen import conform
from core.model.groups import Group, Reinforcement
from core.model.joint import Eccentricity
from core.model.parts import Face, Notch, Plate
from core.model.products.fasteners import Fastener
from core.model.settings.simulation import Simulation
from core.model.supports import Pin, Weld
from geometry.arcs import Corner
from geometry.arrays import Point


@dataclass(frozen=True)
class MemberParticulars:
    """The fields of `Member` that a bar leaves open.

    Giving `butts`, even empty, replaces the whole of the usual cut, `start` and `end_cut` too.
    """

    name: str
    start: float | None = None
    end_cut: float | None = None
    length: float | None = None
    butts: tuple[str, ...] | None = None
    housing: float | None = None
    notch: Notch | None = None
    front_housing: float | None = None
    contact: bool | None = None
    packed: bool | None = None
    face: Face | None = None
    splits_easily: bool | None = None
    outline: tuple[Corner, ...] | None = None

    def __post_init__(self) -> None:
        conform(self)

    @property
    def given(self) -> dict[str, object]:
        values = {field.name: getattr(self, field.name) for field in fields(self)[1:]}
        return {key: value for key, value in values.items() if value is not None}


@dataclass(frozen=True)
class SupportParticulars:
    """The fields of `Support` but its kind. `on` is by default the node's first bar."""

    on: str | None = None
    at: Point = (0.0, 0.0)
    angle: float = 90.0
    length: float | None = None
    weld: Weld | None = None
    pin: Pin | None = None

    def __post_init__(self) -> None:
        conform(self)


@dataclass(frozen=True)
class Particulars:
    """Of the joint at `node`.

    A member that no group names gets one of `fastener` that awaits sizing, unless it is listed as
    `unfastened`. With `no_plate` the members are fastened to each other. A joint that
    `holds_moment`, such as a portal's knee, is rigid rather than a pin while it awaits sizing.
    """

    node: str
    plate: Plate | None = None
    no_plate: bool = False
    fastener: Fastener | None = None
    members: tuple[MemberParticulars, ...] = ()
    groups: tuple[Group, ...] = ()
    unfastened: tuple[str, ...] = ()
    reinforcements: tuple[Reinforcement, ...] = ()
    support: SupportParticulars = SupportParticulars()
    holds_moment: bool = False
    eccentricity: Eccentricity = Eccentricity.INCLUDED
    rope: bool = True
    simulation: Simulation | None = None

    def __post_init__(self) -> None:
        conform(self)

    def of_member(self, name: str) -> MemberParticulars:
        own = (member for member in self.members if member.name == name)
        return next(own, None) or MemberParticulars(name)

    @property
    def bearing_members(self) -> list[str]:
        """Those whose ends bear."""
        return [member.name for member in self.members if member.contact]

    @property
    def named_members(self) -> set[str]:
        """Every member that it refers to."""
        names = {member.name for member in self.members} | set(self.unfastened)
        names |= {host for member in self.members for host in member.butts or ()}
        names |= {group.member for group in self.groups}
        names |= {group.to for group in self.groups if group.to is not None}
        return names | {screws.member for screws in self.reinforcements}

    @property
    def fasteners(self) -> tuple[Fastener, ...]:
        used = [self.fastener, *(item.fastener for item in self.groups)]
        used += [screws.fastener for screws in self.reinforcements]
        return tuple(dict.fromkeys(filter(None, used)))
