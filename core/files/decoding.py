"""Bytes to text, as editors and spreadsheets save them."""

import codecs
import re
import unicodedata
from collections.abc import Callable
from itertools import islice
from typing import TypeVar

from core.files.atomic import StrPath, read_bytes
from core.language import Text
from core.model import InputError

Parsed = TypeVar("Parsed")

MAX_TEXT_MEGABYTES = 16
"""Of a project file or a table: more could not be read in a few seconds."""

# UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Excel's "CSV", "CSV (Macintosh)" and "CSV (MS-DOS)" in western Europe, likeliest first.
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_EXPECTED_LETTERS = frozenset("àâäçéèêëîïôöùûüœßÉ°·²³’–\xa0")
_STRAY_BYTES = re.compile("[\udc80-\udcff]+")
_STRAYS_SAMPLED = 10_000


def read_text(path: StrPath, parse: Callable[[str], Parsed]) -> Parsed:
    """What `parse` makes of a text file. Its errors name the file."""
    data = read_bytes(path)
    try:
        return parse(decode(data))
    except InputError as error:
        raise error.within(str(path)) from None


def decode(data: bytes) -> str:
    """Text with "\\n" line ends, from UTF-8, UTF-16, UTF-32 or a western code page."""
    try:
        encoding = _marked_encoding(data)
        text = data.decode(encoding) if encoding else _unmarked(data)
    except UnicodeDecodeError:
        raise InputError(Text("is damaged, or is not a text file")) from None
    text = tidy_lines(text).rstrip("\0\x1a")
    if "\0" in text:
        raise InputError(Text("is damaged, or is not a text file"))
    return text


def tidy_lines(text: str) -> str:
    """Without a byte-order mark, and with "\\n" line ends."""
    return text.lstrip("\ufeff").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def folded(text: str) -> str:
    """The form in which people's words are compared: no case, accents or spaces."""
    if text.isascii() and text.isprintable():
        return text.lower().replace(" ", "")
    letters = unicodedata.normalize("NFKD", text).casefold()
    unseen = (c for c in set(letters) if unicodedata.category(c) in ("Mn", "Zs", "Cc", "Cf"))
    return letters.translate(dict.fromkeys(map(ord, unseen)))


def _marked_encoding(data: bytes) -> str | None:
    """By the byte-order mark, or by the zeros of UTF-16 that has none."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    if head.count(0) > len(head) / 3:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return None


def _unmarked(data: bytes) -> str:
    """UTF-8, with any stray bytes that an older editor added, or else a code page throughout."""
    text = data.decode("utf-8", "surrogateescape")
    stray_count = len(data) - len(data.decode("utf-8", "ignore").encode())
    if not stray_count:
        return text
    found = (match[0] for match in islice(_STRAY_BYTES.finditer(text), _STRAYS_SAMPLED))
    strays = "".join(found).encode("utf-8", "surrogateescape")
    if b"\0" not in data and re.search("[\udc80-\udcff]{4}", text):  # No western word does that.
        raise InputError(Text("is not in a western encoding: save it as UTF-8"))
    page = _code_page(strays)
    if len(data) - len(text) < stray_count:
        return data.decode(page, "replace")
    return text.translate({0xDC00 + b: bytes([b]).decode(page, "replace") for b in range(128, 256)})


def _code_page(strays: bytes) -> str:
    """The one that gives the most French and German letters. Digits are the same in all."""

    def likeness(encoding: str) -> int:
        letters = strays.decode(encoding, "replace")
        return -1 if "\ufffd" in letters else sum(map(letters.count, _EXPECTED_LETTERS))

    return max(_CODE_PAGES, key=likeness)
