"""The window's words go through Qt's translation calls, served by the shared catalogues."""

from collections.abc import Sequence

from PySide6.QtCore import QCoreApplication, QTranslator

from core.language import Text, catalogue, fill, language
from core.output.wording.typeset import html

CONTEXT = "gousset"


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


def capitalised(text: str) -> str:
    """Unlike `str.capitalize`, it leaves the other letters alone."""
    return text[:1].upper() + text[1:]


def shortened(names: Sequence[str], most: int = 5) -> str:
    return ", ".join(names[:most]) + ("…" if names[most:] else "")
