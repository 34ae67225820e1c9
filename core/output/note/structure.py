"""The note's one structure, from which both the HTML and the PDF are made."""

from dataclasses import dataclass

from core.output.drawing.model import Drawing
from core.output.wording.typeset import TextColumn, Words


@dataclass(frozen=True)
class Heading:
    """Level 1 is a joint, 2 a section, 3 a part and 4 a check. `aside` stands at the right."""

    level: int
    words: Words
    aside: Words = ""


@dataclass(frozen=True)
class Paragraph:
    """One that `leads` stays on the same page as what follows it."""

    words: Words
    leads: bool = False


@dataclass(frozen=True)
class Bullets:
    items: tuple[Words, ...]


@dataclass(frozen=True)
class Table:
    """If its columns have headings, they are repeated on each page. It `leads` as a paragraph."""

    columns: tuple[TextColumn, ...]
    rows: tuple[tuple[Words, ...], ...]
    leads: bool = False

    @property
    def headed(self) -> bool:
        return any(column.heading for column in self.columns)

    @property
    def shares(self) -> list[float]:
        total = sum(column.width for column in self.columns)
        return [column.width / total for column in self.columns]


@dataclass(frozen=True)
class Figure:
    """Fitted to the page's width and at most `height` mm high."""

    drawing: Drawing
    height: float
    description: str


@dataclass(frozen=True)
class Stamp:
    passes: bool
    verdict: Words
    reason: Words


@dataclass(frozen=True)
class PageBreak:
    pass


Block = Heading | Paragraph | Bullets | Table | Figure | Stamp | PageBreak


@dataclass(frozen=True)
class Chapter:
    """Starts a page. Its name and its verdict head each of its pages."""

    name: str
    passes: bool
    verdict: str
    blocks: tuple[Block, ...]
