"""TOML text to plain tables and back. Floats keep their digits, so units convert exactly."""

import os
import re
import tomllib
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any, Self

import tomli_w

from core.files.decoding import MAX_TEXT_MEGABYTES, tidy_lines
from core.language import Text
from core.model import InputError

TomlTable = dict[str, Any]

_LINE_LENGTH = 100
_BARE_KEY = re.compile(r"[A-Za-z0-9_-]+")
# The closing quotes are optional, so that one that is missing costs a single pass.
_TEXT_OR_COMMENT = re.compile(
    r'''"""(?:[^"\\]++|\\.|"(?!""))*+"{0,5}|"(?:[^"\\\n]++|\\.)*+"?|'''
    r"""'''(?:[^']++|'(?!''))*+'{0,5}|'[^'\n]*+'?|#[^\n]*+""",
    re.DOTALL,
)
_DEEPEST_KEY = 8
"""Parts of a dotted key. Ours have five at most, and tomllib's memory grows as their square."""
_LONG_KEY = re.compile(rf"(?:\.[^.=,\n]*+){{{_DEEPEST_KEY}}}")
_MOST_MARKS = 3_000_000
"""Signs that begin a value or a line, each of which takes about 2 µs. A dot counts twice."""
_POSITION = re.compile(r" \(at (?:line (\d+), column \d+|end of document)\)$")


class Written(float):
    """A float with the digits that it was written in."""

    digits: str

    def __new__(cls, digits: str) -> Self:
        number = super().__new__(cls, digits)
        number.digits = digits
        return number


class Inline(TomlTable):
    """A table that is written on its key's line, not under a heading."""


def parse_toml(text: str) -> TomlTable:
    _require_modest(text)
    text = _with_plain_spaces(tidy_lines(text))
    _require_short_keys(text)
    try:
        return tomllib.loads(text, parse_float=Written)
    except tomllib.TOMLDecodeError as error:
        raise _syntax_error(str(error), text) from None
    except (RecursionError, ValueError):
        raise InputError(Text("is damaged, or is not a text file")) from None


def _require_modest(text: str) -> None:
    """A larger file is refused at once rather than read for a minute, unless that is asked for."""
    quotes = text.count('"') + text.count("'")
    marks = sum(map(text.count, "=,[{\n\\")) + 2 * text.count(".") + quotes // 4
    is_large = len(text) > MAX_TEXT_MEGABYTES * 2**20 or marks > _MOST_MARKS
    if is_large and not os.environ.get("GOUSSET_LARGE_FILES"):
        raise InputError(
            Text(
                "holds too much to be read within seconds. Share its joints among several files, "
                "or set GOUSSET_LARGE_FILES=1 and wait"
            )
        )


def _require_short_keys(text: str) -> None:
    bare = _TEXT_OR_COMMENT.sub(lambda match: "\n" * match[0].count("\n"), text)
    if key := _LONG_KEY.search(bare):
        line = Text("line {number}", number=bare.count("\n", 0, key.start()) + 1)
        raise InputError(Text("a key has over {count} parts", count=_DEEPEST_KEY), place=(line,))


def _with_plain_spaces(text: str) -> str:
    """French keyboards and web pages leave no-break spaces, which TOML allows only in quotes."""
    if "\xa0" not in text and "\u202f" not in text:
        return text
    pieces = re.split(f"({_TEXT_OR_COMMENT.pattern})", text, flags=re.DOTALL)
    pieces[::2] = (piece.replace("\xa0", " ").replace("\u202f", " ") for piece in pieces[::2])
    return "".join(pieces)


def _syntax_error(message: str, text: str) -> InputError:
    lines = text.split("\n")
    position = _POSITION.search(message)
    number = int(position[1]) if position and position[1] else len(text.rstrip().split("\n"))
    line = lines[number - 1].strip()[:_LINE_LENGTH]
    if re.search("overwrite|twice|Duplicate|redefine", message):
        cause = Text("this key or name is given twice: {line}", line=line)
    elif re.search("[“”«»]", line):
        cause = Text('use straight quotes (") around text: {line}', line=line)
    elif re.search(r"=\s*[-+]?\d+(,\d|[\d.]*\s*[a-df-zA-DF-Z°%])", line):
        cause = Text('put a decimal comma or a unit in quotes, as in "7,5 cm": {line}', line=line)
    elif message.startswith("Invalid value") and re.search(r"=\s*[^\W\d]\w*[^=]*$", line):
        cause = Text("put text in quotes, and true or false in lower case: {line}", line=line)
    else:
        reason = _POSITION.sub("", message)
        cause = Text("not valid TOML ({reason}): {line}", reason=reason, line=line)
    return InputError(cause, place=(Text("line {number}", number=number),))


def dump_toml(table: Mapping[str, Any]) -> str:
    return "\n".join(_lines(table, "")).lstrip("\n") + "\n"


def _is_section(value: object) -> bool:
    first = value[0] if isinstance(value, list | tuple) and value else value
    return isinstance(first, dict) and not isinstance(first, Inline)


def _lines(table: Mapping[str, Any], prefix: str) -> Iterator[str]:
    sections = {key: value for key, value in table.items() if _is_section(value)}
    yield from (
        _assignment(_key(key), value) for key, value in table.items() if key not in sections
    )
    for key, value in sections.items():
        path = prefix + _key(key)
        if isinstance(value, dict):
            if not value or not all(map(_is_section, value.values())):
                yield f"\n[{path}]"
            yield from _lines(value, f"{path}.")
        else:
            for item in value:
                yield f"\n[[{path}]]"
                yield from _lines(item, f"{path}.")


def _assignment(path: str, value: object) -> str:
    """One line if it fits. Else an array wraps, and a table takes a dotted key per entry."""
    line = f"{path} = {_value(value)}"
    if len(line) <= _LINE_LENGTH:
        return line
    if isinstance(value, dict):
        return "\n".join(_assignment(f"{path}.{_key(key)}", item) for key, item in value.items())
    if not isinstance(value, list | tuple):
        return line
    rows = ["   "]
    for item in map(_value, value):
        if rows[-1].strip() and len(rows[-1]) + len(item) + 2 > _LINE_LENGTH:
            rows.append("   ")
        rows[-1] += f" {item},"
    return "\n".join([f"{path} = [", *rows, "]"])


def _key(key: str) -> str:
    return key if _BARE_KEY.fullmatch(key) else _value(key)


def _value(value: object) -> str:
    if isinstance(value, dict):
        entries = ", ".join(f"{_key(key)} = {_value(item)}" for key, item in value.items())
        return f"{{ {entries} }}" if entries else "{}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_value, value))}]"
    if isinstance(value, Decimal):
        return format(value, "f" if -7 < value.adjusted() < 16 else "e")
    if isinstance(value, float):
        return repr(float(value)).removesuffix(".0")
    return tomli_w.dumps({"x": value}).removeprefix("x = ").removesuffix("\n")
