"""The drop-down list that chooses the loading on show."""

from PySide6.QtGui import QStandardItemModel
from PySide6.QtWidgets import QWidget

from core.model import State
from core.truss import Analysis
from gui.results.lists import shrinking_list
from gui.truss.cases import CaseName
from gui.truss.findings import Findings
from gui.widgets.controls import action, row
from gui.widgets.text import tr

Entry = tuple[str, CaseName | None]
"""A heading has no name, and nor has the first entry, which is the worst of all."""


def _entries(analysis: Analysis | None) -> list[Entry]:
    entries: list[Entry] = [(tr("Worst of all"), None), (tr("Actions"), None)]
    if analysis is None:
        return entries[:1]
    entries += [(f"{a.name}  {a.title}", CaseName(a.name, True)) for a in analysis.actions]
    titles = {State.ULS: tr("Ultimate combinations"), State.SLS: tr("Service combinations")}
    for state, title in titles.items():
        entries.append((title, None))
        entries += [(c.name, CaseName(c.name)) for c in analysis.combinations if c.state is state]
    return entries


class CaseList(QWidget):
    def __init__(self, findings: Findings) -> None:
        super().__init__()
        self._findings = findings
        self._entries: list[Entry] = []
        self.box = shrinking_list(tr("Loading on show. The verdict always covers them all."))
        self.box.setMaxVisibleItems(24)
        self.box.view().setMinimumWidth(340)
        self.box.activated.connect(self._choose)
        self.setLayout(row(self.box, margin=3))
        self.steps = [
            action(self, tr("Next loading"), lambda: self._step(1), shortcuts=("PgDown",)),
            action(self, tr("Previous loading"), lambda: self._step(-1), shortcuts=("PgUp",)),
        ]
        for signal in (findings.changed, findings.case_changed):
            signal.connect(self.refresh)

    def refresh(self) -> None:
        findings = self._findings
        if findings.document.truss is None or findings.document.previewing:
            return
        analysis = findings.analysis
        self.box.setEnabled(analysis is not None)
        if (entries := _entries(analysis)) != self._entries:
            self._list(entries)
        names = [name for _, name in self._entries]
        shown = findings.case_name
        self.box.setCurrentIndex(names.index(shown) if shown in names else 0)

    def _list(self, entries: list[Entry]) -> None:
        self._entries, model = entries, self.box.model()
        self.box.clear()
        self.box.addItems([text for text, _ in entries])
        assert isinstance(model, QStandardItemModel)
        for index, (_, name) in enumerate(entries):
            if index and name is None:
                model.item(index).setEnabled(False)

    def _choose(self, index: int) -> None:
        self._findings.show_case(self._entries[index][1])

    def _step(self, by: int) -> None:
        self.refresh()
        names = [None, *(name for _, name in self._entries if name)]
        shown = self._findings.case_name
        place = names.index(shown) if shown in names else 0
        self._findings.show_case(names[(place + by) % len(names)])
