"""What the truss's pages have in common."""

from core.files.units import Quantity
from core.model import Truss
from gui.panels.input_page import InputPage, change_of
from gui.truss.findings import Findings
from gui.widgets.fields import QuantityField


def metres_field(placeholder: str = "") -> QuantityField:
    return QuantityField(Quantity.LENGTH, "m", placeholder)


class TrussPage(InputPage):
    def __init__(self, findings: Findings) -> None:
        super().__init__(findings.document)
        self.findings = findings

    @property
    def truss(self) -> Truss:
        return self.document.committed_truss or self.findings.truss

    def follow(self) -> None:
        if self.document.truss is not None:
            super().follow()

    def change(self, name: str, truss: Truss) -> None:
        """One undo step, named after the field."""
        self.document.edit_truss(change_of(name), truss)
