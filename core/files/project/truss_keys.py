"""The keys of a [[truss]], and of a [[joint]] that holds the particulars of one of its nodes."""

from dataclasses import fields, replace
from typing import Any

from core.files.project.definitions import ANGLE, LENGTH, MEMBER_NAME, NUMBER, each
from core.files.project.joint_keys import FORCE, JOINT, MEMBER, MOMENT, PLATE, SUPPORT
from core.files.toml_text import Inline, TomlTable
from core.files.units import Quantity
from core.files.values import (
    Amount,
    Flag,
    Many,
    OneOf,
    Pair,
    Record,
    Reference,
    Scope,
    TomlTables,
    Value,
    Whole,
    Words,
    as_table,
    at_key,
    keyed,
    matching,
    missing,
    peek,
)
from core.language import Text
from core.model import (
    Action,
    ActionKind,
    Bar,
    BarPointLoad,
    Combination,
    DeflectionLimits,
    Duration,
    InputError,
    Joints,
    LineLoad,
    MemberParticulars,
    Node,
    NodeLoad,
    Particulars,
    Per,
    Roof,
    Snow,
    SnowZone,
    State,
    SupportKind,
    SupportParticulars,
    Terrain,
    Truss,
    TrussLoad,
    Use,
    Wind,
)
from core.model.errors import MAX_MEMBERS, require_at_most
from core.model.trusses.actions import MAX_ACTION_LOADS, MAX_ACTIONS, MAX_COMBINATIONS
from core.model.trusses.roof import MAX_NET_CASES
from core.model.trusses.truss import MAX_BARS, MAX_NODES

LINE_LOAD = Amount(Quantity.LINE_LOAD)
AREA_LOAD = Amount(Quantity.AREA_LOAD)
_FASTENER = Reference(lambda name, scope: scope.fasteners[matching(name, scope.fasteners)])


class _Named:
    """A table of names and values, as pairs."""

    def __init__(self, item: Value, limit: int) -> None:
        self.item, self.limit = item, limit

    def read(self, raw: object, scope: Scope) -> tuple[tuple[str, Any], ...]:
        require_at_most(self.limit, len(as_table(raw)), "")
        pairs = []
        for name, value in as_table(raw).items():
            try:
                pairs.append((name, self.item.read(value, scope)))
            except InputError as error:
                raise error.within(name) from None
        return tuple(pairs)

    def write(self, pairs: Any) -> TomlTable:
        return Inline((name, self.item.write(value)) for name, value in pairs)


BAR = Record(
    Bar,
    {
        "name": Words(),
        "nodes": Many(Words(), MAX_NODES),
        **{key: MEMBER.keys[key] for key in ("grade", "depth", "thickness", "plies")},
        **each(LENGTH, "restraint buckling_length"),
    },
    inline=True,
)

_LOADS: dict[type, dict[str, Value]] = {
    LineLoad: {"bar": Words(), "q": LINE_LOAD, "per": OneOf(Per), **each(LENGTH, "start end")},
    BarPointLoad: {"bar": Words(), "at": LENGTH, **each(FORCE, "Fx Fy")},
    NodeLoad: {"node": Words(), **each(FORCE, "Fx Fy"), "M": MOMENT},
}


class _Load:
    """Its keys tell which kind it is."""

    def read(self, raw: object, scope: Scope) -> Any:
        kind: type = LineLoad
        if peek(raw, "node") is not None:
            kind = NodeLoad
        elif any(peek(raw, key) is not None for key in ("at", "Fx", "Fy")):
            kind = BarPointLoad
        return Record(kind, _LOADS[kind]).read(raw, scope)

    def write(self, load: TrussLoad) -> TomlTable:
        return Record(type(load), _LOADS[type(load)], inline=True).write(load)


ACTION = Record(
    Action,
    {
        "name": Words(),
        "kind": OneOf(ActionKind),
        "use": OneOf(Use),
        "case_of": Words(),
        **each(Flag(), "self_weight accidental override"),
        "duration": OneOf(Duration),
        "psi": Many(NUMBER, 3),
        "loads": Many(_Load(), MAX_ACTION_LOADS),
    },
)
COMBINATION = Record(
    Combination,
    {
        "name": Words(),
        "state": OneOf(State),
        "duration": OneOf(Duration),
        "accidental": Flag(),
        "factors": _Named(NUMBER, MAX_ACTIONS),
    },
)
SNOW = Record(
    Snow,
    {"zone": OneOf(SnowZone), **each(AREA_LOAD, "s_k s_Ad"), "guards": Flag(), "exposure": NUMBER},
    inline=True,
)
WIND = Record(
    Wind,
    {
        "zone": Whole(),
        "q_p": AREA_LOAD,
        "terrain": OneOf(Terrain),
        **each(LENGTH, "height length gable_distance"),
        "net": Many(Pair(NUMBER, "[0.8, -0.5]"), MAX_NET_CASES),
    },
    inline=True,
)
ROOF = Record(
    Roof,
    {
        **each(AREA_LOAD, "roofing purlins"),
        "purlin_spacing": LENGTH,
        **each(AREA_LOAD, "ceiling imposed"),
        "use": OneOf(Use),
        "maintenance": AREA_LOAD,
        "altitude": NUMBER,
        "snow": SNOW,
        "wind": WIND,
    },
)
DEFLECTION = Record(
    DeflectionLimits,
    {**each(NUMBER, "instantaneous net_final final sway"), "camber": LENGTH},
    inline=True,
)


class _TrussRecord(Record):
    """A node's place is written under `nodes`, and its support under `supports`."""

    _PLACES = _Named(Pair(LENGTH, "[4500, 3150]"), MAX_NODES)
    _SUPPORTS = _Named(OneOf(SupportKind), MAX_NODES)

    def read(self, raw: object, scope: Scope, **given: object) -> Any:
        table = keyed(raw, [*self.keys, "nodes", "supports"])
        key = "nodes"
        try:
            places = dict(self._PLACES.read(table.pop(key, {}), scope))
            key = "supports"
            held = self._SUPPORTS.read(table.pop(key, {}), scope)
            kinds = {matching(name, places): kind for name, kind in held}
        except InputError as error:
            raise at_key(error, key) from None
        nodes = []
        for name, at in places.items():
            try:
                nodes.append(Node(name, at, kinds.get(name)))
            except InputError as error:
                raise error.within(Text('node "{name}"', name=name)) from None
        return super().read(table, scope, nodes=nodes, **given)

    def write(self, value: Any) -> TomlTable:
        table = super().write(value)
        lists = {
            key: table.pop(key) for key in ("bar", "roof", "action", "combination") if key in table
        }
        table["nodes"] = self._PLACES.write((node.name, node.at) for node in value.nodes)
        table["supports"] = self._SUPPORTS.write(value.supports.items())
        return table | lists


TRUSS = _TrussRecord(
    Truss,
    {
        "name": Words(),
        "spacing": LENGTH,
        "quantity": Whole(),
        "analysis": OneOf(Joints),
        "plate": replace(PLATE, inline=True),
        "fastener": _FASTENER,
        "deflection": DEFLECTION,
        "bar": TomlTables(BAR, MAX_BARS, Text('bar "{name}"'), Text("bar {number}")),
        "roof": ROOF,
        "action": TomlTables(ACTION, MAX_ACTIONS, Text('action "{name}"'), Text("action {number}")),
        "combination": TomlTables(
            COMBINATION,
            2 * MAX_COMBINATIONS,
            Text('combination "{name}"'),
            Text("combination {number}"),
        ),
    },
    renamed={"bar": "bars", "action": "actions", "combination": "combinations"},
)


class _Leftover(Record):
    """Some keys of the `whole` record. The others are refused, since the truss gives them."""

    whole: Record

    def read(self, raw: object, scope: Scope, **given: object) -> Any:
        for key in keyed(raw, dict.fromkeys([*self.keys, *self.whole.keys])):
            if key not in self.keys:
                raise InputError(Text("comes from the truss, and cannot be set in its joint"), key)
        return super().read(raw, scope, **given)


class _MemberRecord(_Leftover):
    whole = MEMBER


class _SupportRecord(_Leftover):
    whole = SUPPORT


class _ParticularsRecord(_Leftover):
    whole = JOINT


_MEMBER = _MemberRecord(
    MemberParticulars,
    {field.name: MEMBER.keys[field.name] for field in fields(MemberParticulars)}
    | {"name": MEMBER_NAME, "end_cut": ANGLE},
    inline=True,
)
_SUPPORT = _SupportRecord(
    SupportParticulars,
    {field.name: SUPPORT.keys[field.name] for field in fields(SupportParticulars)},
    inline=True,
)
PARTICULARS = _ParticularsRecord(
    Particulars,
    {
        "node": Words(),
        **each(Flag(), "holds_moment no_plate"),
        "fastener": _FASTENER,
        "unfastened": Many(MEMBER_NAME, MAX_MEMBERS),
        "support": _SUPPORT,
        "member": TomlTables(
            _MEMBER, MAX_MEMBERS, Text('member "{name}"'), Text("member {number}")
        ),
        **{
            key: JOINT.keys[key]
            for key in ("eccentricity", "rope", "plate", "group", "reinforcement", "simulation")
        },
    },
    renamed=JOINT.renamed,
)


def is_of_a_truss(joint: object) -> bool:
    return peek(joint, "truss") is not None


def read_particulars(
    raw: object, trusses: dict[str, Truss], scope: Scope
) -> tuple[str, Particulars]:
    """A [[joint]] with `truss` and `node`: the truss's name, and what the table sets."""
    table = keyed(raw, dict.fromkeys(["truss", *PARTICULARS.keys, *JOINT.keys]))
    if "node" not in table:
        raise missing("node")
    key = "truss"
    try:
        truss = trusses[matching(Words().read(table.pop(key), scope), trusses)]
        key = "node"
        node = table[key] = matching(Words().read(table[key], scope), truss.bars_at)
    except InputError as error:
        raise at_key(error, key) from None
    name = truss.joint_name(node)
    # The name and the kind of support may be repeated, so long as they are the truss's.
    if table.get("name") == name:
        del table["name"]
    kind = truss.node(node).support
    if kind and isinstance(table.get("support"), dict) and table["support"].get("kind") == kind:
        table["support"] = {key: value for key, value in table["support"].items() if key != "kind"}
    try:
        if "support" in table and kind is None:
            raise InputError(Text("the truss has no support at this node"), "support")
        members = tuple(bar.name for bar in truss.bars_at[node])
        return truss.name, PARTICULARS.read(table, replace(scope, members=members))
    except InputError as error:
        raise error.within(Text('joint "{name}"', name=name)) from None


def write_particulars(truss: Truss) -> list[TomlTable]:
    return [{"truss": truss.name, **PARTICULARS.write(own)} for own in truss.particulars]
