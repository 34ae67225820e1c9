"""The keys of a [[joint]] and of the tables under it."""

from dataclasses import replace
from typing import Any

from core.files.decoding import folded
from core.files.project.definitions import ANGLE, DENSITY, LENGTH, MEMBER_NAME, NUMBER, STRESS, each
from core.files.project.frame_link_keys import FRAME_LINK
from core.files.project.simulation_keys import SIMULATION
from core.files.tables.columns import duration_named
from core.files.toml_text import Inline, TomlTable
from core.files.units import Quantity
from core.files.values import (
    Amount,
    Corners,
    Flag,
    Many,
    OneOf,
    Pair,
    Record,
    Reference,
    Scope,
    TomlTables,
    Whole,
    Words,
    as_table,
    keyed,
    matching,
    peek,
)
from core.language import Choice, Text
from core.model import PLATE as PLATE_NAME
from core.model import (
    Applied,
    BackForces,
    Circle,
    Circles,
    Duration,
    Eccentricity,
    Edge,
    Face,
    Fastener,
    Forces,
    Grid,
    Group,
    InputError,
    Joint,
    Load,
    Member,
    Notch,
    Pin,
    Plate,
    Points,
    Position,
    Reinforcement,
    Support,
    SupportKind,
    Weld,
    plate_material,
    timber,
)
from core.model.errors import (
    MAX_APPLIED,
    MAX_CORNERS,
    MAX_FASTENERS,
    MAX_LOADS,
    MAX_MEMBERS,
    MAX_OPENINGS,
    MAX_SCREW_LINES,
    require_unique,
)
from geometry.arcs import Corner, corner_at


def _fastener(name: str, scope: Scope) -> Fastener:
    fastener = scope.fasteners[matching(name, scope.fasteners)]
    scope.diameter = fastener.d
    return fastener


_POINT = Pair(LENGTH, "[100, 0]")


class _Corner:
    """A point, with a bulge if an arc leaves it."""

    def read(self, raw: object, scope: Scope) -> Corner:
        if isinstance(raw, list) and len(raw) == 3:
            return corner_at(_POINT.read(raw[:2], scope), NUMBER.read(raw[2], scope))
        return _POINT.read(raw, scope)

    def write(self, corner: Corner) -> list[object]:
        return [NUMBER.write(value) for value in corner]


_OUTLINE = Corners(_Corner(), MAX_CORNERS)


class _Butts:
    """One member's name, or a list of them."""

    def read(self, raw: object, scope: Scope) -> tuple[Any, ...]:
        if isinstance(raw, list):
            return Many(MEMBER_NAME, MAX_MEMBERS).read(raw, scope)
        return (MEMBER_NAME.read(raw, scope),)

    def write(self, names: tuple[str, ...]) -> object:
        return names[0] if len(names) == 1 else list(names)


class _Holder:
    """Another member's name, or "plate", which is also the default."""

    def read(self, raw: object, scope: Scope) -> object:
        is_plate = isinstance(raw, str) and folded(raw) == "plate"
        if is_plate and "plate" not in map(folded, scope.members):
            return None
        return MEMBER_NAME.read(raw, scope)

    def write(self, name: str) -> str:
        return name


class _Part(_Holder):
    """A member's name, or "plate"."""

    def read(self, raw: object, scope: Scope) -> object:
        return super().read(raw, scope) or PLATE_NAME


class _Duration(OneOf):
    """In any of the forms that a load table takes, such as "short-term" or "court terme"."""

    def read(self, raw: object, scope: Scope) -> Choice:
        return duration_named(Words().read(raw, scope)) or super().read(raw, scope)


class _Stagger(Amount):
    """A length, or true for one diameter."""

    def read(self, raw: object, scope: Scope) -> float:
        return scope.diameter * raw if isinstance(raw, bool) else super().read(raw, scope)


MEMBER = Record(
    Member,
    {
        "name": Words(),
        "grade": Reference(lambda name, scope: timber(name, scope.materials)),
        **each(LENGTH, "depth far_depth thickness"),
        "plies": Whole(),
        "angle": ANGLE,
        **each(LENGTH, "offset start"),
        "end_cut": ANGLE,
        "length": LENGTH,
        "through": Flag(),
        "butts": _Butts(),
        "housing": LENGTH,
        "notch": OneOf(Notch),
        "front_housing": LENGTH,
        "contact": Flag(),
        "packed": Flag(),
        "face": OneOf(Face),
        "span": LENGTH,
        "splits_easily": Flag(),
        "outline": _OUTLINE,
    },
    always=("angle",),
)

PLATE = Record(
    Plate,
    {
        "material": Reference(lambda name, scope: plate_material(name, scope.materials)),
        "thickness": LENGTH,
        "position": OneOf(Position),
        "count": Whole(),
        **each(LENGTH, "slot cover"),
        "grain": ANGLE,
        "rho_k": DENSITY,
        "outline": _OUTLINE,
        "sized": Flag(),
        "openings": Many(_OUTLINE, MAX_OPENINGS),
    },
)

GRID = Record(
    Grid,
    {
        **each(Whole(), "rows per_row"),
        **each(LENGTH, "a1 a2"),
        "at": _POINT,
        "stagger": _Stagger(Quantity.LENGTH),
        "skew": LENGTH,
    },
    inline=True,
)
CIRCLE = Record(Circle, {"diameter": LENGTH, "count": Whole(), "rotation": ANGLE}, inline=True)
CIRCLES = Record(Circles, {"circles": Many(CIRCLE, MAX_FASTENERS), "at": _POINT})
POINTS = Record(Points, {"points": Many(_POINT, MAX_FASTENERS)})
GROUP = Record(
    Group,
    {
        "member": MEMBER_NAME,
        "to": _Holder(),
        "fastener": Reference(_fastener),
        "locked": Flag(),
    },
)


class _GroupWithPattern:
    """The keys of a group's pattern stand among its own."""

    _GRID = Record(Group, {**GROUP.keys, "grid": GRID}, renamed={"grid": "pattern"})

    def read(self, raw: object, scope: Scope) -> Any:
        table = keyed(raw, [*self._GRID.keys, *POINTS.keys, *CIRCLES.keys])
        if len(table.keys() & {"points", "grid", "circles"}) > 1:
            raise InputError(Text("give only one of points, grid and circles"))
        if "at" in table and "circles" not in table:
            raise InputError(Text("goes with circles, or inside a grid"), "at")
        for record in (POINTS, CIRCLES):
            if own := {key: table.pop(key) for key in record.keys if key in table}:
                return GROUP.read(table, scope, pattern=record.read(own, scope))
        return self._GRID.read(table, scope)

    def write(self, group: Group) -> TomlTable:
        if group.pattern is None or isinstance(group.pattern, Grid):
            return self._GRID.write(group)
        record = POINTS if isinstance(group.pattern, Points) else CIRCLES
        return GROUP.write(group) | record.write(group.pattern)


REINFORCEMENT = Record(
    Reinforcement,
    {
        "member": MEMBER_NAME,
        "fastener": Reference(_fastener),
        "at": Many(LENGTH, MAX_SCREW_LINES),
        "count": Whole(),
        "edge": OneOf(Edge),
    },
    always=("edge",),
)

WELD = Record(Weld, {"line": Pair(_POINT, "[[-70, 0], [70, 0]]"), "throat": LENGTH}, inline=True)
PIN = Record(Pin, {"d": LENGTH, **each(STRESS, "fu fy"), "hole": LENGTH}, inline=True)
SUPPORT = Record(
    Support,
    {
        "on": _Part(),
        "kind": OneOf(SupportKind),
        "at": _POINT,
        "angle": ANGLE,
        "length": LENGTH,
        "weld": WELD,
        "pin": PIN,
    },
)

FORCE, MOMENT = Amount(Quantity.FORCE, "kN"), Amount(Quantity.MOMENT, "kN·m")
_END_FORCES = {**each(FORCE, "N V"), "M": MOMENT}
FORCES = Record(
    Forces, {**_END_FORCES, "back": Record(BackForces, _END_FORCES, inline=True)}, inline=True
)
APPLIED = Record(
    Applied, {"on": _Part(), **each(FORCE, "Fx Fy"), "M": MOMENT, "at": _POINT}, inline=True
)


class _ForcesByMember:
    def read(self, raw: object, scope: Scope) -> tuple[Forces, ...]:
        forces = []
        for written, table in as_table(raw).items():
            member = matching(written, scope.members)
            try:
                forces.append(FORCES.read(table, scope, member=member))
            except InputError as error:
                raise error.within(member) from None
        return tuple(forces)

    def write(self, forces: tuple[Forces, ...]) -> TomlTable:
        return Inline((item.member, FORCES.write(item)) for item in forces)


LOAD = Record(
    Load,
    {
        "name": Words(),
        "duration": _Duration(Duration),
        "accidental": Flag(),
        "forces": _ForcesByMember(),
        "applied": Many(APPLIED, MAX_APPLIED),
    },
)


class _JointRecord(Record):
    """Its members may be named before they are defined."""

    def read(self, raw: object, scope: Scope, **given: object) -> Any:
        members = peek(raw, "member")
        names = (peek(item, "name") for item in (members if type(members) is list else [members]))
        known = tuple(filter(None, (_name_or_nothing(name, scope) for name in names)))
        require_unique(known, "member")
        return super().read(raw, replace(scope, members=known), **given)


def _name_or_nothing(raw: object, scope: Scope) -> str:
    """A faulty name is reported when its member is read."""
    try:
        return Words().read(raw, scope)
    except InputError:
        return ""


JOINT = _JointRecord(
    Joint,
    {
        "name": Words(),
        "quantity": Whole(),
        "eccentricity": OneOf(Eccentricity),
        "rope": Flag(),
        "plate": PLATE,
        "support": SUPPORT,
        "member": TomlTables(MEMBER, MAX_MEMBERS, Text('member "{name}"'), Text("member {number}")),
        "group": TomlTables(_GroupWithPattern(), MAX_FASTENERS, None, Text("group {number}")),
        "reinforcement": TomlTables(
            REINFORCEMENT, MAX_SCREW_LINES, None, Text("reinforcement {number}")
        ),
        "load": TomlTables(LOAD, MAX_LOADS, Text('load "{name}"'), Text("load {number}")),
        "simulation": SIMULATION,
        "frame": FRAME_LINK,
    },
    renamed={
        "member": "members",
        "group": "groups",
        "reinforcement": "reinforcements",
        "load": "loads",
    },
)
