"""The kinds of value in a project file. Each reads its TOML form and writes it back."""

import datetime
from collections.abc import Callable, Iterable, Mapping
from dataclasses import MISSING, dataclass, field, fields
from functools import cached_property, lru_cache
from typing import Any, Protocol

from core.files.decoding import folded
from core.files.toml_text import Inline, TomlTable, Written
from core.files.units import Quantity, in_unit, parse_quantity, to_internal
from core.language import Choice, Text
from core.model import Fastener, InputError, Material
from core.model.errors import MAX_LENGTH, require_at_most, unknown
from geometry.arcs import arc_between, sides_of

_TRUTHS = {"true": True, "yes": True, "oui": True, "false": False, "no": False, "non": False}
_LARGEST_INTEGER = 2**63
_LONGEST_QUOTED = 100


@dataclass
class Allowance:
    """The chords that the arcs of one file may still take. A few bytes can ask for thousands."""

    chords: int = 1_500_000

    def spend(self, chords: int) -> None:
        self.chords -= chords
        if self.chords < 0:
            raise InputError(Text("holds too much for one file: share the joints among several"))


@dataclass
class Scope:
    """What the file has defined so far, for the values that refer to it by name."""

    materials: tuple[Material, ...] = ()
    fasteners: dict[str, Fastener] = field(default_factory=dict)
    members: tuple[str, ...] = ()
    diameter: float = 0.0
    """Of the fastener of the group being read."""
    allowance: Allowance = field(default_factory=Allowance)


class Value(Protocol):
    def read(self, raw: Any, scope: Scope, /) -> Any: ...

    def write(self, value: Any, /) -> Any: ...


@lru_cache(maxsize=1024)
def name_form(word: str) -> str:
    """The form in which names and keys are compared."""
    return folded(word).replace("_", "").replace("-", "")


def matching(name: str, known: Iterable[str]) -> str:
    """The known name that is meant: the same, or the only one alike but for case and spaces."""
    names = list(known)
    alike = (
        [name]
        if name in names
        else [other for other in names if name_form(other) == name_form(name)]
    )
    if len(alike) != 1:
        raise unknown(name[:_LONGEST_QUOTED], names)
    return alike[0]


def as_table(raw: object) -> TomlTable:
    if not isinstance(raw, dict):
        raise InputError(Text("must be a table of keys and values"))
    return raw


def keyed(raw: object, known: Iterable[str]) -> TomlTable:
    """The table with its keys in their proper spelling. An unknown key is an error."""
    names = list(known)
    table: TomlTable = {}
    for written, value in as_table(raw).items():
        key = matching(written, names)
        if key in table:
            raise InputError(Text("is given twice"), key)
        table[key] = value
    return table


def peek(raw: object, key: str) -> Any:
    """The value of a key in any spelling, or None."""
    entries = raw.items() if isinstance(raw, dict) else ()
    return next((value for written, value in entries if name_form(written) == name_form(key)), None)


def missing(key: str) -> InputError:
    return InputError(Text("is missing"), key)


def at_key(error: InputError, key: str) -> InputError:
    """The error of a value, seen from the table that holds it."""
    if error.place or error.key not in ("", key):
        return error.within(key)
    return InputError(error.cause, key)


@dataclass(frozen=True)
class Amount:
    """A number in `unit` (the internal one if empty), or text with a unit of its own."""

    quantity: Quantity
    unit: str = ""

    def read(self, raw: object, _: Scope) -> float:
        if isinstance(raw, str):
            return parse_quantity(raw, self.quantity, self.unit, decimal_comma=False)
        if isinstance(raw, bool) or not isinstance(raw, int | float):
            raise InputError(Text("must be a number"))
        if isinstance(raw, int) and abs(raw) > _LARGEST_INTEGER:
            raise InputError(Text("must be a finite number"))
        digits = raw.digits if isinstance(raw, Written) else repr(raw)
        return to_internal(digits, self.quantity, self.unit)

    def write(self, value: float) -> object:
        return in_unit(value, self.quantity, self.unit) if self.unit else value + 0.0


class Whole:
    def read(self, raw: object, scope: Scope) -> int:
        value = Amount(Quantity.NUMBER).read(raw, scope)
        if not value.is_integer():
            raise InputError(Text("must be a whole number, not {value}", value=value))
        return raw if isinstance(raw, int) else int(value)

    def write(self, value: int) -> int:
        return int(value)


class Flag:
    def read(self, raw: object, _: Scope) -> bool:
        value = _TRUTHS.get(folded(raw)) if isinstance(raw, str) else raw
        if not isinstance(value, bool):
            raise InputError(Text("must be true or false"))
        return value

    def write(self, value: bool) -> bool:
        return bool(value)


class Words:
    """Text. A bare number or date, as in `revision = 2`, stands for its digits."""

    def read(self, raw: object, _: Scope) -> str:
        if isinstance(raw, Written):
            return raw.digits
        if isinstance(raw, str | datetime.date) or (
            type(raw) is int and abs(raw) < _LARGEST_INTEGER
        ):
            return str(raw)
        raise InputError(Text("must be text in quotes"))

    def write(self, value: str) -> str:
        return value


@dataclass(frozen=True)
class OneOf:
    options: Iterable[Choice]

    def read(self, raw: object, scope: Scope) -> Choice:
        by_word = {option.value: option for option in self.options}
        return by_word[matching(Words().read(raw, scope), by_word)]

    def write(self, value: Choice) -> str:
        return str(value)


@dataclass(frozen=True)
class Reference:
    """The name of something that is defined elsewhere."""

    find: Callable[[str, Scope], object]

    def read(self, raw: object, scope: Scope) -> object:
        try:
            return self.find(Words().read(raw, scope), scope)
        except InputError as error:
            raise InputError(error.cause) from None

    def write(self, value: Any) -> str:
        return str(getattr(value, "name", value))


@dataclass(frozen=True)
class Pair:
    item: Value
    shape: str

    def read(self, raw: object, scope: Scope) -> tuple[Any, Any]:
        if not isinstance(raw, list) or len(raw) != 2:
            raise InputError(Text("must be two numbers, as in {shape}", shape=self.shape))
        return self.item.read(raw[0], scope), self.item.read(raw[1], scope)

    def write(self, value: tuple[Any, Any]) -> list[Any]:
        return [self.item.write(part) for part in value]


@dataclass(frozen=True)
class Many:
    """A list of at most `limit` items. A lone table stands for a list of one."""

    item: Value
    limit: int

    def read(self, raw: object, scope: Scope) -> tuple[Any, ...]:
        items = [raw] if isinstance(raw, dict) else raw
        if not isinstance(items, list):
            raise InputError(Text("must be a list in square brackets"))
        require_at_most(self.limit, len(items), "")
        return tuple(self._read_item(item, i, scope) for i, item in enumerate(items, 1))

    def _read_item(self, raw: object, number: int, scope: Scope) -> Any:
        try:
            return self.item.read(raw, scope)
        except InputError as error:
            raise error.within(self.place(raw, number)) from None

    def place(self, raw: object, number: int) -> Text:
        return Text("item {number}", number=number)

    def write(self, value: Iterable[Any]) -> list[Any]:
        return [self.item.write(item) for item in value]


class Corners(Many):
    """An outline or an opening."""

    def read(self, raw: object, scope: Scope) -> tuple[Any, ...]:
        corners = super().read(raw, scope)
        for start, end in sides_of(corners):
            is_sane = max(map(abs, (*start, *end))) <= MAX_LENGTH  # Else the model refuses it.
            if is_sane and (arc := arc_between(start, end)):
                scope.allowance.spend(sum(1 for _ in arc.inner_points()))
        return corners


@dataclass(frozen=True)
class TomlTables(Many):
    """Tables under [[headings]]. An error names one by its name, or else by its number."""

    named: Text | None
    numbered: Text

    def place(self, raw: object, number: int) -> Text:
        name = peek(raw, "name")
        if self.named and isinstance(name, str) and name.strip():
            return self.named.filled(name=name)
        return self.numbered.filled(number=number)


@dataclass(frozen=True)
class Record:
    """A table whose keys are the fields of a model class, in the order in which they are written.

    A field without a default is required. One at its default is left out, unless in `always`.
    """

    model: type[Any]
    keys: Mapping[str, Value]
    renamed: Mapping[str, str] = field(default_factory=dict)
    """The field of each key that has another name."""
    always: tuple[str, ...] = ()
    inline: bool = False

    @cached_property
    def _defaults(self) -> dict[str, object]:
        return {
            item.name: item.default if item.default_factory is MISSING else item.default_factory()
            for item in fields(self.model)
        }

    def field_of(self, key: str) -> str:
        return self.renamed.get(key, key)

    def read(self, raw: object, scope: Scope, **given: object) -> Any:
        """`given` holds the fields that the table itself does not."""
        table = keyed(raw, self.keys)
        values = dict(given)
        for key in self.keys:
            if key in table:
                values[self.field_of(key)] = self._read_key(key, table[key], scope)
            elif self._defaults[self.field_of(key)] is MISSING:
                raise missing(key)
        return self.model(**values)

    def _read_key(self, key: str, raw: object, scope: Scope) -> Any:
        kind = self.keys[key]
        try:
            return kind.read(raw, scope)
        except InputError as error:
            if isinstance(kind, TomlTables) and error.place:
                raise
            raise at_key(error, key) from None

    def write(self, value: object) -> TomlTable:
        table: TomlTable = Inline() if self.inline else {}
        for key, kind in self.keys.items():
            held = getattr(value, self.field_of(key))
            if key in self.always or held != self._defaults[self.field_of(key)]:
                table[key] = kind.write(held)
        return table
