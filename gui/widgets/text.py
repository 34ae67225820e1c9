"""The window's words go through Qt's translation calls, served by the shared catalogues."""

from collections.abc import Sequence

from PySide6.QtCore import QCoreApplication, QTranslator

from core.language import Text, catalogue, fill, language, number
from core.model import Bar, InputError, Member
from core.output.wording.typeset import html

CONTEXT = "gousset"
_KEYS = {
    "roof": Text("roof"),
    "snow": Text("snow"),
    "wind": Text("wind"),
    "height": Text("height"),
    "span": Text("span"),
    "pitch": Text("pitch"),
    "nodes": Text("nodes"),
    "depth": Text("depth"),
    "thickness": Text("thickness"),
    "length": Text("length"),
    "housing": Text("housing"),
    "outline": Text("outline"),
    "openings": Text("openings"),
    "name": Text("name"),
}
"""Those that a gesture, a new truss or its analysis can be refused for."""


class CatalogueTranslator(QTranslator):
    """Answers Qt from the Linguist files that `core` reads, so no compiled copy can go stale."""

    def isEmpty(self) -> bool:
        return False

    def translate(
        self, context: str, source: str, disambiguation: str | None = None, n: int = -1
    ) -> str | None:
        return catalogue(language()).get(source) if context == CONTEXT else None


def tr(template: str, /, **values: object) -> str:
    """Translate a literal, and fill its {named} fields."""
    return fill(QCoreApplication.translate(CONTEXT, template), **values)


def typeset(words: object) -> str:
    """As plain text, or as `Markup` if it is a `Text` whose symbols may need their subscripts."""
    plain = str(words)
    return html(words) if "_" in plain and isinstance(words, Text) else plain


def in_words(error: InputError) -> InputError:
    """With words that are translated, where the error has the project file's keys."""
    steps = (step for step in (*error.place, error.key) if step)
    place = tuple(_KEYS.get(step, step) if isinstance(step, str) else step for step in steps)
    return InputError(error.cause, place=place)


def capitalised(text: str) -> str:
    """Unlike `str.capitalize`, it leaves the other letters alone."""
    return text[:1].upper() + text[1:]


def section_text(piece: Member | Bar) -> str:
    """Such as "63 × 150", or "2 × 63 × 150" for a twin."""
    return f"{'2 × ' * (piece.plies - 1)}{number(piece.thickness)} × {number(piece.depth)}"


def shortened(names: Sequence[str], most: int = 5) -> str:
    return ", ".join(names[:most]) + ("…" if names[most:] else "")
