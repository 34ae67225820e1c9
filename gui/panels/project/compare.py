"""Compare options: the joint sized with each fastener and thickness of the catalogue."""

import bisect
import math
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QProgressBar,
    QPushButton,
    QSizePolicy,
    QTableWidget,
    QTableWidgetItem,
)

from core.language import number
from core.model import Basis, InputError, Joint
from core.model.settings.sizing_rules import Prices
from core.sizing import Option, compare_options, cost_of
from gui.dialogs.catalogue import CatalogueDialog
from gui.dialogs.messages import run
from gui.document.background import Task
from gui.document.catalogue import user_catalogue
from gui.document.open_project import Document
from gui.document.verdicts import Verdict
from gui.panels.input_page import InputPage
from gui.panels.project.sizing_rules import prices_form
from gui.widgets.controls import button, column, holding, label, plain_tip, row, say, scrolling
from gui.widgets.fields import shown_number
from gui.widgets.text import tr
from gui.widgets.theme import colours

_FIGURES = 5
"""The columns between the fastener and the button."""
_NARROWEST = 56


def _cost(option: Option, prices: Prices) -> float:
    return cost_of(option.result, prices).total if option.passes else math.inf


def _unpriced(basis: Basis) -> Basis:
    """Prices rank the options, and change none of them."""
    return replace(basis, sizing=replace(basis.sizing, prices=Prices()))


def _cells(option: Option, cost: float) -> list[str]:
    thickness = "–" if option.thickness is None else shown_number(option.thickness)
    if not option.passes:
        return [str(option.title), thickness, str(option.reason or tr("Fails"))]
    area = number(option.area / 1e6, ".3f") if option.area else "–"
    figures = str(option.count), area, Verdict.of(option.result).figure, number(cost, ".2f")
    return [str(option.title), thickness, *figures]


class ComparePanel(InputPage):
    """Options apply only to the joint that they were worked out for, or to one of themselves."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.options: list[Option] = []
        self._costs: list[float] = []
        self._prices = document.project.basis.sizing.prices
        self._buttons: list[tuple[Option, QPushButton]] = []
        self._compared: tuple[Joint, Basis] | None = None
        self._applied: list[tuple[Option, Joint]] = []
        """What each option became. At a truss's node, its layout brings other forces."""
        self._applying = False
        self._task: Task | None = None
        self.status = label()
        self.progress = QProgressBar(textVisible=False)
        self.progress.setFixedWidth(110)
        self.stop = button(tr("Stop"), self.cancel)
        self.again = button(tr("Compare options"), self.start, "primary")
        self.edit_catalogue = button(tr("Catalogue…"), self._edit_catalogue)
        self.table = self._make_table()
        self.prices = prices_form(document)
        side = self._side = scrolling(holding(column(self.prices, None)))
        side.setFixedWidth(260)
        for each in (self.table, side):  # They scroll, and the page round them does not.
            each.setSizePolicy(each.sizePolicy().horizontalPolicy(), QSizePolicy.Policy.Ignored)
        self.edit_prices = button(tr("Prices"), self._toggle_prices)
        self.edit_prices.setCheckable(True)
        buttons = self.stop, self.again, self.edit_prices, self.edit_catalogue
        head = row(self.status, self.progress, *buttons)
        head.setStretch(0, 1)
        whole = column(head, row(self.table, side), margin=6)
        whole.setStretch(1, 1)
        self.setLayout(whole)
        side.hide()

    def _toggle_prices(self) -> None:
        """Some figures make way, so that the costs stay in sight while the prices change."""
        shown = self.edit_prices.isChecked()
        self._side.setVisible(shown)
        for place in range(2, _FIGURES):
            self.table.setColumnHidden(place, shown)

    def _make_table(self) -> QTableWidget:
        headings = [tr("Fastener"), tr("Plate (mm)"), tr("Per face"), tr("Area (m²)")]
        table = QTableWidget(0, _FIGURES + 2)
        # On two lines, which leaves the width to the fasteners' names.
        headings += [tr("Utilisation"), tr("Cost"), ""]
        table.setHorizontalHeaderLabels(["\n".join(each.rsplit(" ", 1)) for each in headings])
        table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        table.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        table.setShowGrid(False)
        table.setWordWrap(False)
        table.setAlternatingRowColors(True)
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(26)
        header = table.horizontalHeader()
        header.setMinimumSectionSize(_NARROWEST)
        for place in range(1, table.columnCount()):
            header.resizeSection(place, header.sectionSizeHint(place) + 8)
        header.resizeSection(_FIGURES + 1, 86)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        return table

    @property
    def running(self) -> bool:
        return self._task is not None

    @property
    def up_to_date(self) -> bool:
        if self._compared is None or self._compared[1] != _unpriced(self.document.project.basis):
            return False
        return self.joint in (self._compared[0], *(joint for _, joint in self._applied))

    def compare(self) -> None:
        """Unless the list on show already holds for this joint."""
        if not (self.up_to_date and (self.running or self._complete)):
            self.start()

    def start(self) -> None:
        self.cancel()
        project, joint = self.document.project, self.joint
        self._compared, self._applied = (joint, _unpriced(project.basis)), []
        self._clear()
        self.progress.setRange(0, 0)

        def work(task: Task) -> None:
            catalogue, defined = user_catalogue(), project.fasteners
            options = compare_options(joint, project.basis, catalogue, task.cancelled, defined)
            task.progress(0, options.total)
            for option in options:
                task.send(option)

        self._task = Task(work)
        self._task.progressed.connect(self.progress.setRange)
        self._task.sent.connect(self._receive)
        self._task.failed.connect(self._fail)
        self._task.finished.connect(self._finish)
        self._task.start()
        self.refresh()

    def cancel(self) -> None:
        if self._task:
            self._task.cancel()
            self._task.finished.disconnect(self._finish)
            self._finish()

    def follow(self) -> None:
        if self._applying:
            return
        if not self.up_to_date:
            self.cancel()
        super().follow()

    def refresh(self) -> None:
        up_to_date, prices = self.up_to_date, self.document.project.basis.sizing.prices
        self.prices.present(prices)
        if prices != self._prices:
            self._prices, options = prices, self.options
            self._clear()
            for option in options:
                self._insert(option)
        for each in (self.progress, self.stop):
            each.setVisible(self.running)
        self.again.setVisible(not self.running and not (up_to_date and self._complete))
        self.table.setEnabled(up_to_date)
        say(self.status, self._status(), "muted" if up_to_date or not self.options else "warning")
        for option, apply in self._buttons:
            became = (joint for each, joint in self._applied if each is option)
            applied = self.joint in (option.joint, *became)
            apply.setText(tr("Applied") if applied else tr("Apply"))
            apply.setEnabled(not applied)

    @property
    def _complete(self) -> bool:
        return 0 < len(self.options) == self.progress.maximum()

    def _status(self) -> str:
        if self._compared is None:
            return tr("Sizes the joint with each fastener and thickness of the catalogue.")
        if not self.up_to_date:
            return tr("The joint has changed since this list was made.")
        if all(group.locked for group in self.joint.groups):
            return tr("There is no unlocked group to size.")
        if self.is_derived and not self.document.result.passes and self._applied:
            return tr("This layout changes the forces in the truss. Press Size to suit them.")
        return tr(
            "Tried: {done} of {total}. Passing: {passing}, the cheapest first.",
            done=len(self.options),
            total=self.progress.maximum(),
            passing=len(self._buttons),
        )

    def _clear(self) -> None:
        self.options, self._costs, self._buttons = [], [], []
        self.table.setRowCount(0)

    def _receive(self, option: Option) -> None:
        self._insert(option)
        self.progress.setValue(len(self.options))
        self.refresh()

    def _insert(self, option: Option) -> None:
        cost = _cost(option, self._prices)
        line = bisect.bisect(self._costs, cost)
        self._costs.insert(line, cost)
        self.options.insert(line, option)
        self.table.insertRow(line)
        for place, text in enumerate(_cells(option, cost)):
            item = QTableWidgetItem(text)
            item.setToolTip(plain_tip(text))
            if not option.passes:
                item.setForeground(colours().muted)
            if place == 1 or (place and option.passes):
                item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
            self.table.setItem(line, place, item)
        if option.passes:
            self._buttons.append((option, button("", partial(self._apply, option), "small")))
            self.table.setCellWidget(line, _FIGURES + 1, self._buttons[-1][1])
        else:
            self.table.setSpan(line, 2, 1, _FIGURES)

    def _apply(self, option: Option) -> None:
        if not self.up_to_date:
            return
        self._applying = True
        try:
            joint = replace(option.joint, loads=self.joint.loads)
            self.document.edit_joint(tr("Apply an option"), joint)
        except InputError as error:
            say(self.status, str(error), "error")
        else:
            self._applied.append((option, self.joint))
            self.refresh()
        finally:
            self._applying = False

    def _fail(self, error: InputError) -> None:
        self.cancel()
        say(self.status, str(error), "error")

    def _finish(self) -> None:
        self._task = None
        self.refresh()

    def _edit_catalogue(self) -> None:
        if run(CatalogueDialog(self)):
            self.start()
