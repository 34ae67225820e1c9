"""What makes a model object safe to compare and to cache on.

A script may hand over "included" for `Eccentricity.INCLUDED`, a list for a tuple, or a numpy
number. Such a value equals the proper one as a cache key, yet need not behave like it. So each
is converted to its field's declared type as the object is made, or refused.
"""

import math
import numbers
import types
import typing
from collections.abc import Callable, Iterable, Mapping, Set
from contextlib import suppress
from dataclasses import fields
from functools import cache, partial
from typing import Any, TypeVar

import numpy as np

from core.language import Choice, Text
from core.model.errors import InputError, simplified, unknown

Frozen = TypeVar("Frozen")
Converter = Callable[[Any], Any]


def _refusal(wanted: Text | str, value: object) -> InputError:
    return InputError(Text("must be {wanted}, not {given}", wanted=wanted, given=repr(value)[:60]))


def _number(value: object) -> float:
    if isinstance(value, np.ndarray | np.generic) and value.ndim == 0:
        value = value.item()
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise _refusal(Text("a number"), value)
    with suppress(OverflowError):
        if abs(number := float(value)) < 1e300:
            return number
    raise InputError(Text("must be a finite number"))


def _whole_number(value: object) -> int:
    if not (number := _number(value)).is_integer():
        raise _refusal(Text("a whole number"), value)
    return int(number)


def _flag(value: object) -> bool:
    if not (isinstance(value, np.bool_ | numbers.Integral) and value in (0, 1)):
        raise _refusal(Text("true or false"), value)
    return bool(value)


def _words(value: object) -> str:
    if not isinstance(value, str):
        raise _refusal(Text("text"), value)
    return str(value)


def _choice(options: type[Choice], value: object) -> Choice:
    by_form = {simplified(option.value): option for option in options}
    if simplified(word := _words(value)) not in by_form:
        raise unknown(word, (option.value for option in options))
    return by_form[simplified(word)]


def _instance(classes: tuple[type, ...], value: object) -> object:
    if not isinstance(value, classes):
        raise _refusal(" / ".join(each.__name__ for each in classes), value)
    return value


def _items(value: object) -> tuple[object, ...]:
    """Of anything that keeps an order. Text is no list of letters."""
    unordered = isinstance(value, str | bytes | Mapping | Set)
    if unordered or not isinstance(value, Iterable) or getattr(value, "ndim", 1) == 0:
        raise _refusal(Text("a list"), value)
    return tuple(value)


def _list_of(item: Converter, value: object) -> tuple[object, ...]:
    given = _items(value)
    return tuple(map(item, given))


def _row_of(by_length: dict[int, list[Converter]], value: object) -> tuple[object, ...]:
    """A tuple of a set length, such as a point."""
    given = _items(value)
    if len(given) not in by_length:
        raise _refusal(Text("a list of {count}", count=min(by_length)), value)
    return tuple(item(part) for item, part in zip(by_length[len(given)], given, strict=True))


def _converter_of_any(kinds: tuple[Any, ...]) -> Converter:
    if len(kinds) == 1 and kinds[0] in _PLAIN:
        return _PLAIN[kinds[0]]
    if typing.get_origin(kinds[0]) is tuple:
        rows = [typing.get_args(kind) for kind in kinds]
        if rows[0][-1] is Ellipsis:
            return partial(_list_of, _converter(rows[0][0]))
        return partial(_row_of, {len(row): list(map(_converter, row)) for row in rows})
    if issubclass(kinds[0], Choice):
        return partial(_choice, kinds[0])
    return partial(_instance, kinds)


_PLAIN: dict[type, Converter] = {float: _number, int: _whole_number, bool: _flag, str: _words}


def _kinds(declared: Any) -> tuple[Any, ...]:
    is_union = typing.get_origin(declared) in (types.UnionType, typing.Union)
    return typing.get_args(declared) if is_union else (declared,)


def _converter(declared: Any) -> Converter:
    kinds = _kinds(declared)
    convert = _converter_of_any(tuple(kind for kind in kinds if kind is not types.NoneType))
    return lambda value: value if type(value) in kinds else convert(value)


def converted(declared: type[Frozen], value: object, key: str) -> Frozen:
    """`value` as the declared type. `key` names it in the refusal."""
    try:
        return typing.cast(Frozen, _converter(declared)(value))
    except InputError as error:
        raise InputError(error.cause, key) from None


@cache
def _converters(cls: type[Any]) -> tuple[tuple[str, tuple[Any, ...], Converter], ...]:
    declared = typing.get_type_hints(cls)
    names = (field.name for field in fields(cls))
    return tuple((name, _kinds(declared[name]), _converter(declared[name])) for name in names)


def conform(model: Any) -> None:
    """Give each field of a frozen dataclass its declared type. Every model class starts here."""
    values = model.__dict__
    for name, kinds, convert in _converters(model.__class__):
        if type(values[name]) is float and not math.isfinite(values[name]):
            raise InputError(Text("must be a finite number"), name)
        if type(values[name]) not in kinds:
            try:
                values[name] = convert(values[name])
            except InputError as error:
                raise InputError(error.cause, name) from None


def hashed_once(cls: type[Frozen]) -> type[Frozen]:
    """Make a frozen dataclass remember its hash: the caches ask for it many times a frame."""
    from_fields = cls.__hash__

    def remembered(self: Frozen) -> int:
        known: dict[str, int] = self.__dict__
        if "_hash" not in known:
            known["_hash"] = from_fields(self)
        return known["_hash"]

    def fields_only(self: Any) -> dict[str, object]:
        """Text hashes differently in each process, so a copy must work its own hash out."""
        return {field.name: getattr(self, field.name) for field in fields(self)}

    cls.__hash__ = remembered  # type: ignore[assignment]
    cls.__getstate__ = fields_only  # type: ignore[method-assign]
    return cls
