"""Users' names where a format would take them for something else."""

import itertools
import re
import unicodedata

from core.output.drawing.lettering import one_line

_LONGEST_NAME = 40
_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)", re.IGNORECASE)
_LIGATURES = str.maketrans({"œ": "oe", "Œ": "OE", "æ": "ae", "Æ": "AE", "ß": "ss", "Ø": "D"})


def dxf_text(text: str) -> str:
    """For a TEXT entity, in which "%%c", "\\U+0041", "\\P" and "^J" are codes.

    Readers agree on no way to escape the first three, so a space breaks them up. LibreCAD has no
    true minus sign, so a hyphen stands in.
    """
    text = text.replace("−", "-")
    return re.sub(r"(\^|%(?=%)|\\(?=[UM]\+|[P~]|[fFS].*;)|\{(?=\\))", r"\1 ", one_line(text))


def _plain(name: str) -> str:
    letters = unicodedata.normalize("NFKD", name.translate(_LIGATURES))
    unaccented = "".join(c for c in letters if not unicodedata.combining(c))
    words = re.findall(r"[^\W_]+", unaccented)
    # Forty letters of any script fit in a file name's 255 bytes twice over.
    plain = "-".join(words).encode()[: 2 * _LONGEST_NAME].decode(errors="ignore")[:_LONGEST_NAME]
    plain = plain.strip("-") or "x"
    return f"{plain}-" if _RESERVED.fullmatch(plain) else plain


class FileNames:
    """Names that any system accepts, and that differ even where letter case does not count."""

    def __init__(self) -> None:
        self._taken: set[str] = set()

    def new(self, *names: str, suffix: str) -> str:
        stem = "_".join(map(_plain, names))
        candidates = itertools.chain([stem], (f"{stem}_{n}" for n in itertools.count(2)))
        free = next(name for name in candidates if name.casefold() not in self._taken)
        self._taken.add(free.casefold())
        return free + suffix
