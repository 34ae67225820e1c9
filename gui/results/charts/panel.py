"""Charts of one group: failure modes, capacity, effective number and shear."""

from core.checks import GroupResult, JointResult
from core.output.wording.typeset import Words, tinted
from gui.document.open_project import Document
from gui.results.charts import drawing
from gui.results.group_panel import GroupPanel
from gui.results.lists import shrinking_list
from gui.widgets.plots import Plot
from gui.widgets.text import tr
from gui.widgets.theme import colours


class ChartsPanel(GroupPanel):
    """One subject at a time, in one plot or two."""

    def __init__(self, document: Document) -> None:
        subject, plots = shrinking_list(tr("Chart")), [Plot(), Plot()]
        super().__init__(document, plots, [subject])
        self.subject, self.plots = subject, plots
        self._drawings = {
            tr("Failure modes"): drawing.modes,
            tr("Capacity against d and t"): drawing.capacity,
            tr("Effective number"): drawing.effective,
            tr("Shear diagram"): drawing.shear,
        }
        subject.addItems(list(self._drawings))

    def draw(self, result: JointResult, group: GroupResult) -> tuple[int, Words]:
        used, caption = self._drawings[self.subject.currentText()](result, group, self.plots)
        return used, tinted(caption, colours().muted.name())
