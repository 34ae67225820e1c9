"""Printing that survives a legacy code page and a reader that has gone away."""

import codecs
import errno
import io
import json
import math
import os
import re
import sys
import textwrap
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from typing import TextIO

from core.language import tr

WIDTH = 100

_SPELLED = {
    "≥": ">=",
    "≤": "<=",
    "√": "sqrt",
    "×": "x",
    "·": ".",
    "−": "-",
    "–": "-",
    "—": "-",
    "→": "->",
    "∞": "inf",
    "’": "'",
    "«": '"',
    "»": '"',
    "°": " deg",
    "œ": "oe",
    "Ø": "d",
}
_CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")
_READER_GONE = (errno.EPIPE, errno.EINVAL)  # Windows reports a closed pipe as the latter.


def _in_ascii(character: str) -> str:
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        return name.split()[-1].lower()
    plain = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return _SPELLED.get(character) or plain or "?"


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(_in_ascii, error.object[error.start : error.end])), error.end


def prepare_streams() -> None:
    """Spell out what the console cannot show, so that ρ ≥ 350 becomes rho >= 350."""
    codecs.register_error("spell-out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell-out")


def _discard(stream: TextIO) -> None:
    """Else Python would fail once more, when it flushes the stream on its way out."""
    with suppress(OSError, ValueError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
        os.dup2(nowhere.fileno(), stream.fileno())


def say(text: object = "") -> None:
    """Print a line. If no one reads any more, the command still does its work."""
    try:
        print(_CONTROLS.sub(" ", str(text)), flush=True)
    except OSError as error:
        _discard(sys.stdout)
        if error.errno not in _READER_GONE:
            raise


def complain(text: object) -> None:
    """Print a line on standard error."""
    try:
        if sys.stderr is not None:
            print(_CONTROLS.sub(" ", str(text)), file=sys.stderr, flush=True)
    except OSError:
        _discard(sys.stderr)


def _finite(data: object) -> object:
    if isinstance(data, dict):
        return {key: _finite(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_finite(item) for item in data]
    return None if isinstance(data, float) and not math.isfinite(data) else data


def say_json(data: object) -> None:
    """Strict JSON in ASCII, which reads the same in any code page. NaN and ∞ become null."""
    say(json.dumps(_finite(data), allow_nan=False))


def say_wrapped(text: object, lead: str) -> None:
    say(textwrap.fill(str(text), WIDTH, initial_indent=lead, subsequent_indent=" " * len(lead)))


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    """Rows as lines, with their columns in line."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def show_progress(done: int, total: int) -> None:
    """On a terminal only, on a line that is wiped at the end."""
    if total > 1 and sys.stderr is not None and sys.stderr.isatty():
        line = tr("{done} of {total}", done=done, total=total)
        print(line if done < total else " " * len(line), end="\r", file=sys.stderr, flush=True)
