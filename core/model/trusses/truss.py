"""A plane truss or frame of straight bars. One that is still being drawn need not stand."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from core.language import Choice, Text
from core.model.errors import (
    MAX_MEMBERS,
    InputError,
    require_at_most,
    require_between,
    require_name,
    require_unique,
    unknown,
)
from core.model.frozen import conform, hashed_once
from core.model.parts import PLATE, Member, Plate
from core.model.products.fasteners import Fastener
from core.model.products.materials import Timber
from core.model.supports import SupportKind
from core.model.trusses.actions import (
    MAX_ACTIONS,
    MAX_COMBINATIONS,
    MAX_EXTENT,
    Action,
    Combination,
    LineLoad,
    NodeLoad,
    State,
    TrussLoad,
)
from core.model.trusses.particulars import Particulars
from core.model.trusses.roof import DeflectionLimits, Roof
from geometry.arrays import Point

MAX_TRUSSES = 100
MAX_NODES = 1000
MAX_BARS = 2500
SHORTEST_SPAN = 10.0
"""In mm."""
OUT_OF_LINE = 2.0
"""How far an inner node may lie from its bar's axis, in mm: coordinates are typed rounded."""


class Joints(Choice):
    """How the analysis takes the joints."""

    FASTENED = "fastened"
    PINNED = "pinned"
    RIGID = "rigid"


@dataclass(frozen=True)
class Node:
    name: str
    at: Point
    support: SupportKind | None = None

    def __post_init__(self) -> None:
        conform(self)
        require_name(self.name)
        require_between(-MAX_EXTENT, MAX_EXTENT, x=self.at[0], y=self.at[1])


@dataclass(frozen=True)
class Bar:
    """One straight piece of timber, continuous through its inner nodes.

    `restraint` is the distance between its lateral restraints; left out, its length.
    `buckling_length` replaces the one that is worked out in the truss's plane.
    """

    name: str
    nodes: tuple[str, ...]
    grade: Timber
    depth: float
    thickness: float
    plies: int = 1
    restraint: float | None = None
    buckling_length: float | None = None

    def __post_init__(self) -> None:
        conform(self)
        require_name(self.name)
        if self.name == PLATE:
            raise InputError(Text('"{name}" is kept for the plate', name=PLATE), "name")
        if len(self.nodes) < 2:
            raise InputError(Text("needs at least two nodes"), "nodes")
        require_unique(self.nodes, "nodes")
        require_between(1, 5000, depth=self.depth, thickness=self.thickness)
        require_between(1, 2, plies=self.plies)
        require_between(
            50, MAX_EXTENT, restraint=self.restraint, buckling_length=self.buckling_length
        )

    @property
    def section(self) -> Member:
        """As a member, for the rules that ask only for its timber."""
        return Member(self.name, self.grade, self.depth, self.thickness, plies=self.plies)

    @property
    def area(self) -> float:
        return self.plies * self.thickness * self.depth

    @property
    def inertia(self) -> float:
        """In the truss's plane, in mm⁴."""
        return self.area * self.depth**2 / 12


@dataclass(frozen=True)
class Axis:
    """Where a bar lies. `stations` are its nodes' distances from the first, along `direction`."""

    origin: Point
    direction: Point
    stations: tuple[float, ...]

    @property
    def length(self) -> float:
        return self.stations[-1]

    @property
    def angle(self) -> float:
        return math.degrees(math.atan2(self.direction[1], self.direction[0])) % 360

    def point(self, station: float) -> Point:
        (x, y), (cos, sin) = self.origin, self.direction
        return x + station * cos, y + station * sin

    def local(self, point: Point) -> Point:
        """A point's station, and its distance to the left of the axis."""
        x, y = point[0] - self.origin[0], point[1] - self.origin[1]
        cos, sin = self.direction
        return x * cos + y * sin, y * cos - x * sin


def axis_through(nodes: list[Node]) -> Axis:
    """The axis of a bar through these nodes, which must be apart, in line and in order."""
    first, last = nodes[0], nodes[-1]
    for one, other in (*pairwise(nodes), (first, last)):
        if math.dist(one.at, other.at) < SHORTEST_SPAN:
            cause = Text(
                'has no length between "{one}" and "{other}"', one=one.name, other=other.name
            )
            raise InputError(cause)
    length = math.dist(first.at, last.at)
    direction = (last.at[0] - first.at[0]) / length, (last.at[1] - first.at[1]) / length
    line = Axis(first.at, direction, (0.0, length))
    stations = [0.0]
    for node in nodes[1:]:
        station, aside = line.local(node.at)
        if abs(aside) > OUT_OF_LINE:
            cause = Text(
                '"{node}" is {distance:.1f} mm out of line: move it, or make two bars',
                node=node.name,
                distance=abs(aside),
            )
            raise InputError(cause, "nodes")
        if station <= stations[-1]:
            raise InputError(
                Text('"{node}" is out of order along the bar', node=node.name), "nodes"
            )
        stations.append(station)
    return Axis(first.at, direction, tuple(stations))


@hashed_once
@dataclass(frozen=True)
class Truss:
    """`plate` and `fastener` are what its joints start with. With no plate, the members lap.

    `spacing` is the width of roof that it carries. `roof` generates actions beside those listed.
    With no `combinations`, those of EN 1990 are generated.
    """

    name: str
    nodes: tuple[Node, ...] = ()
    bars: tuple[Bar, ...] = ()
    spacing: float | None = None
    quantity: int = 1
    analysis: Joints = Joints.FASTENED
    plate: Plate | None = None
    fastener: Fastener | None = None
    roof: Roof | None = None
    actions: tuple[Action, ...] = ()
    combinations: tuple[Combination, ...] = ()
    deflection: DeflectionLimits = field(default_factory=DeflectionLimits)
    particulars: tuple[Particulars, ...] = ()

    def __post_init__(self) -> None:
        conform(self)
        require_name(self.name)
        require_between(100, 30_000, spacing=self.spacing)
        require_between(1, 100_000, quantity=self.quantity)
        require_at_most(MAX_NODES, len(self.nodes), "nodes")
        require_at_most(MAX_BARS, len(self.bars), "bar")
        require_at_most(MAX_ACTIONS, len(self.actions), "action")
        for state in State:
            count = sum(combination.state is state for combination in self.combinations)
            require_at_most(MAX_COMBINATIONS, count, "combination")
        require_unique((node.name for node in self.nodes), "nodes")
        require_unique((bar.name for bar in self.bars), "bar")
        require_unique((action.name for action in self.actions), "action")
        require_unique((combination.name for combination in self.combinations), "combination")
        require_unique((self.joint_name(own.node) for own in self.particulars), "joint")
        if self.roof and self.spacing is None:
            raise InputError(Text("is missing, and the roof's loads need it"), "spacing")
        _ = self.axes  # Working them out refuses a bar that is not straight.
        for node, bars in self.bars_at.items():
            if len(bars) > MAX_MEMBERS:
                cause = Text(
                    "{count} is over the limit of {limit}", count=len(bars), limit=MAX_MEMBERS
                )
                raise InputError(cause, "bar").within(Text('node "{name}"', name=node))
        for action in self.actions:
            try:
                for load in action.loads:
                    self._require_place_for(load)
            except InputError as error:
                raise error.within(Text('action "{name}"', name=action.name)) from None
        for own in self.particulars:
            self._require_sound_particulars(own)

    @cached_property
    def _nodes(self) -> dict[str, Node]:
        return {node.name: node for node in self.nodes}

    @cached_property
    def _bars(self) -> dict[str, Bar]:
        return {bar.name: bar for bar in self.bars}

    @cached_property
    def _particulars(self) -> dict[str, Particulars]:
        return {own.node: own for own in self.particulars}

    def node(self, name: str, key: str = "node") -> Node:
        if name not in self._nodes:
            raise unknown(name, self._nodes, key)
        return self._nodes[name]

    def bar(self, name: str) -> Bar:
        if name not in self._bars:
            raise unknown(name, self._bars, "bar")
        return self._bars[name]

    def particulars_of(self, node: str) -> Particulars:
        return self._particulars.get(node) or Particulars(node)

    def joint_name(self, node: str) -> str:
        return f"{self.name} {node}"

    @cached_property
    def axes(self) -> dict[str, Axis]:
        """By bar."""
        axes = {}
        for bar in self.bars:
            try:
                axes[bar.name] = axis_through([self.node(name, "nodes") for name in bar.nodes])
            except InputError as error:
                raise error.within(Text('bar "{name}"', name=bar.name)) from None
        return axes

    @cached_property
    def bars_at(self) -> dict[str, tuple[Bar, ...]]:
        """The bars that reach each node, in the order in which they are listed."""
        reaching: dict[str, list[Bar]] = {node.name: [] for node in self.nodes}
        for bar in self.bars:
            for name in bar.nodes:
                reaching[name].append(bar)
        return {name: tuple(bars) for name, bars in reaching.items()}

    @cached_property
    def joint_nodes(self) -> tuple[str, ...]:
        """The nodes that are joints: bars meet there, or a lone bar has a plate of its own."""
        return tuple(
            name
            for name, bars in self.bars_at.items()
            if len(bars) > 1 or (bars and self._has_own_plate(name))
        )

    def _has_own_plate(self, node: str) -> bool:
        own = self.particulars_of(node)
        return not own.no_plate and bool(own.plate or own.groups or own.support.on == PLATE)

    @property
    def supports(self) -> dict[str, SupportKind]:
        return {node.name: node.support for node in self.nodes if node.support}

    @property
    def span(self) -> float:
        """Its overall length along x."""
        xs = [node.at[0] for node in self.nodes]
        return max(xs, default=0.0) - min(xs, default=0.0)

    @property
    def fasteners(self) -> tuple[Fastener, ...]:
        """The types that it uses."""
        used = [self.fastener, *(kind for own in self.particulars for kind in own.fasteners)]
        return tuple(dict.fromkeys(filter(None, used)))

    @property
    def plates(self) -> tuple[Plate, ...]:
        return tuple(filter(None, (self.plate, *(own.plate for own in self.particulars))))

    def _require_place_for(self, load: TrussLoad) -> None:
        if isinstance(load, NodeLoad):
            self.node(load.node)
            return
        length = self.axes[self.bar(load.bar).name].length
        places = (
            {"start": load.start, "end": load.end}
            if isinstance(load, LineLoad)
            else {"at": load.at}
        )
        for key, place in places.items():
            if place is not None and place > length + OUT_OF_LINE:
                cause = Text(
                    'lies beyond the end of "{bar}", which is {length:.0f} mm long',
                    bar=load.bar,
                    length=length,
                )
                raise InputError(cause, key)

    def _require_sound_particulars(self, own: Particulars) -> None:
        try:
            names = [bar.name for bar in self.bars_at[self.node(own.node).name]]
            require_unique((member.name for member in own.members), "member")
            for name in sorted(own.named_members - set(names)):
                raise unknown(name, names, "member")
            if own.support.on not in (None, PLATE, *names):
                raise unknown(own.support.on or "", names, "on").within("support")
        except InputError as error:
            raise error.within(Text('joint "{name}"', name=self.joint_name(own.node))) from None
