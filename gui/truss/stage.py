"""What the truss view's tools, commands and painters share."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, auto

from PySide6.QtCore import QObject

from core.model import Bar, Truss
from geometry.arrays import Point
from gui.canvas.aids.stage import BaseStage, Options
from gui.document.open_project import Selection
from gui.edits.truss.drawing import Spot, with_bar
from gui.edits.truss.mirror import Mirror, with_image
from gui.edits.truss.moving import with_nodes_moved
from gui.truss.findings import Findings


class Display(Enum):
    VERDICT = auto()
    LOADS = auto()
    N = auto()
    V = auto()
    M = auto()
    DEFLECTION = auto()


@dataclass
class TrussOptions(Options):
    mirror: bool = False
    dimensions: bool = True


class TrussStage(BaseStage):
    options: TrussOptions

    def __init__(self, findings: Findings, parent: QObject) -> None:
        super().__init__(findings.document, parent)
        self.findings, self.options = findings, TrussOptions()
        self.display = Display.VERDICT

    @property
    def truss(self) -> Truss:
        """What an edit starts from."""
        return self.document.committed_truss or self.findings.truss

    @property
    def selected_bar(self) -> Bar | None:
        name = self.document.selection.bar
        return None if name is None else self.truss.bar(name)

    @property
    def mirror(self) -> Mirror | None:
        """The line about which each edit is mirrored, if the user has asked for that."""
        return Mirror.at_mid_span(self.truss) if self.options.mirror and self.truss.span else None

    def with_nodes_moved(self, wanted: Mapping[str, Point]) -> Truss:
        mirror, truss = self.mirror, self.truss
        return with_nodes_moved(truss, mirror.moves(truss, wanted) if mirror else wanted)

    def with_bar(self, start: Spot, end: Spot) -> tuple[Truss, str]:
        """The truss with one more bar, which takes the selected one's section, and its name."""
        truss = with_bar(self.truss, start, end, self.selected_bar)
        name = truss.bars[-1].name
        return with_image(truss, name, self.mirror) if self.mirror else truss, name

    def commit(self, text: str, edited: Truss, selection: Selection | None = None) -> None:
        self.document.edit_truss(text, edited)
        if selection is not None:
            self.document.select(selection.limited_to(self.document.joint, self.truss))
