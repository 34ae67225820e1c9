"""The combinations that the user lists in place of those of EN 1990."""

from dataclasses import replace

from core.files.units import Quantity
from core.language import Text
from core.model import Combination, Duration, InputError, State
from core.model.edits import fresh_name, removed, replaced
from gui.panels.input_page import ListSection
from gui.truss.cases import Case, CaseName
from gui.truss.pages.page import TrussPage
from gui.widgets.controls import label
from gui.widgets.fields import CheckField, ChoiceField, TextField, options_of
from gui.widgets.roster import Detail
from gui.widgets.table_field import Column, Rows, TableField
from gui.widgets.text import tr


class Combinations(ListSection[Combination]):
    def __init__(self, page: TrussPage) -> None:
        super().__init__(tr("Combinations"))
        self._page = page
        self._actions: list[str] = []
        self.roster.most_rows = 6
        self.roster.picked.connect(self._show)
        self.add = self.roster.offer(tr("Add a combination"), self._add, "add")
        self.remove = self.roster.offer(tr("Delete the combination"), self._remove, "remove")
        self.note = label(role="muted")
        layout = self.layout()
        assert layout is not None
        layout.addWidget(self.note)
        form, self._column = self.form, Column(tr("Factor"), Quantity.NUMBER, "")
        form.add("name", tr("Name"), TextField())
        form.add("state", tr("Limit state"), ChoiceField(options_of(State)))
        durations = ChoiceField([(tr("that of its shortest action"), None), *options_of(Duration)])
        form.add("duration", tr("Duration"), durations)
        form.add("accidental", "", CheckField(tr("Accidental")))
        self.table = TableField([self._column])
        form.add("factors", tr("Factors"), self.table, get=self._factors, put=self._with, wide=True)

    def present(self, actions: list[str], identity: object) -> None:
        """An action that a combination names is listed even once the roof has ceased to give it."""
        own = self._page.truss.combinations
        named = (name for combination in own for name, _ in combination.factors)
        self._actions = list(dict.fromkeys((*actions, *named)))
        self.table.set_headings([self._column], self._actions)
        self.show_items(own, [combination.name for combination in own], identity)
        self.remove.setEnabled(bool(own))
        self.note.setText(self._note({combination.state for combination in own}))

    def _note(self, listed: set[State]) -> str:
        if len(listed) == len(State):
            return tr("Only these combinations are checked.")
        if listed:
            (other,) = set(State) - listed
            return tr(
                "These replace those of EN 1990, which still gives the {state} ones.", state=other
            )
        return tr(
            "EN 1990 generates them all. The list above the drawing shows each. A combination "
            "added here replaces all those of its limit state."
        )

    def detail(self, item: Combination) -> Detail:
        return Detail(item.state.label)

    def commit(self, name: str, item: Combination) -> None:
        self._keep(name, replaced(self._page.truss.combinations, self.current, item))

    def _factors(self, combination: Combination) -> Rows:
        factors = dict(combination.factors)
        return tuple((factors.get(name, 0.0),) for name in self._actions)

    def _with(self, combination: Combination, rows: Rows) -> Combination:
        pairs = zip(self._actions, rows, strict=True)
        return replace(combination, factors=tuple((name, row[0]) for name, row in pairs if row[0]))

    def _keep(self, name: str, combinations: tuple[Combination, ...]) -> None:
        self._page.change(name, replace(self._page.truss, combinations=combinations))

    def _show(self, row: int) -> None:
        self._page.findings.show_case(CaseName(self._page.truss.combinations[row].name))

    def _add(self) -> None:
        """It starts as a copy of the heaviest ultimate combination."""
        own, analysis = self._page.truss.combinations, self._page.findings.analysis
        case = Case.named(analysis, None) if analysis and len(analysis.ultimate) else None
        if not self._actions:
            raise InputError(Text("add an action first"))
        factors = tuple((a.name, f) for a, f in case.heaviest.actions) if case else ()
        name = fresh_name(f"C{len(own) + 1}", (combination.name for combination in own))
        self._keep(
            tr("Combinations"), (*own, Combination(name, factors or ((self._actions[0], 1.35),)))
        )
        self.go_to(len(own))

    def _remove(self) -> None:
        self._keep(tr("Combinations"), removed(self._page.truss.combinations, self.current))
