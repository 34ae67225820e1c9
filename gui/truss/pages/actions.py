"""The actions on the truss, be they the roof's or its own, and their combinations."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu, QSizePolicy, QTabBar

from core.files.units import Quantity
from core.language import Text
from core.model import Action, ActionKind, Duration, InputError, Use
from core.model.trusses.edits import with_action_renamed
from core.output.note.sections.truss_loads import loads_of
from core.output.wording.typeset import html
from core.truss import ActionWorking, actions_of
from gui.edits.truss.loads import new_action, with_action
from gui.results import steps_html
from gui.truss.cases import CaseName
from gui.truss.findings import Findings
from gui.truss.pages.combinations import Combinations
from gui.truss.pages.loads import ActionLoads
from gui.truss.pages.page import TrussPage
from gui.widgets.controls import button, column, holding, label, say
from gui.widgets.fields import CheckField, ChoiceField, TextField, options_of
from gui.widgets.form import Form
from gui.widgets.roster import Detail, Roster
from gui.widgets.table_field import Column, TableField
from gui.widgets.text import capitalised, in_words, tr

_FIRST_PSI = (0.7, 0.5, 0.3)


def _with_kind(action: Action, kind: ActionKind) -> Action:
    """What does not apply to the new kind goes."""
    if kind is ActionKind.PERMANENT:
        return Action(action.name, kind, action.loads, override=action.override)
    return replace(action, kind=kind, self_weight=False)


def _varies(action: Action) -> bool:
    return action.kind is not ActionKind.PERMANENT


def _add_rows(form: Form[Action]) -> None:
    form.add("name", tr("Name"), TextField())
    form.add("kind", tr("Type"), ChoiceField(options_of(ActionKind)), put=_with_kind)
    form.add(
        "use", tr("Use"), ChoiceField(options_of(Use)), when=lambda a: a.kind is ActionKind.IMPOSED
    )
    weight = CheckField(tr("With the bars' own weight"))
    form.add("self_weight", "", weight, when=lambda action: not _varies(action))
    form.fold(tr("More settings"), _varies)
    form.add(
        "case_of",
        tr("A case of"),
        TextField(tr("its type")),
        tr("Cases of one action never act together. Nor do two of snow, or two of wind."),
        put=lambda action, name: replace(action, case_of=name or None),
    )
    durations = ChoiceField([(tr("as its type"), None), *options_of(Duration)])
    form.add("duration", tr("Duration"), durations)
    form.add("accidental", "", CheckField(tr("Accidental")))
    form.add(
        "own_psi",
        "",
        CheckField(tr("Its own ψ factors")),
        get=lambda action: action.psi is not None,
        put=lambda action, own: replace(action, psi=_FIRST_PSI if own else None),
    )
    table = TableField([Column(f"ψ{index}", Quantity.NUMBER, "") for index in range(3)])
    table.view.verticalHeader().hide()
    form.add(
        "psi",
        "ψ",
        table,
        when=lambda action: action.psi,
        get=lambda action: (action.psi,),
        put=lambda action, rows: replace(action, psi=rows[0]),
        wide=True,
    )


class LoadsPage(TrussPage):
    def __init__(self, findings: Findings) -> None:
        super().__init__(findings)
        self._generated: dict[str, ActionWorking] = {}
        self._own: dict[str, Action] = {}
        self._names: list[str] = []
        self.roster = Roster(tr("Actions"), self._detail, most_rows=6)
        self.roster.picked.connect(self._pick)
        self.add = self.roster.offer(tr("Add an action"), lambda: None, "add")
        self.kinds = QMenu(self)
        for kind in ActionKind:
            add = partial(self.roster.attempt, partial(self._add, kind))
            self.kinds.addAction(capitalised(kind.label), add)
        self.add.setMenu(self.kinds)
        self.remove = self.roster.offer(tr("Delete the action"), self._remove, "remove")
        self.note = label(role="muted")
        self.override = button(
            tr("Override these loads"), partial(self.roster.attempt, self._override)
        )
        self.working = label()
        self.working.setTextFormat(Qt.TextFormat.RichText)
        self.working.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.form = Form[Action](self._commit)
        _add_rows(self.form)
        self.loads, self.combinations = ActionLoads(self, self._commit), Combinations(self)
        self.tabs = QTabBar(drawBase=False)
        for title in (tr("Actions"), tr("Combinations")):
            self.tabs.addTab(title)
        self.tabs.currentChanged.connect(self.follow)
        self._actions = holding(
            column(self.roster, self.note, self.override, self.working, self.form, self.loads)
        )
        self.stack(self.tabs, self._actions, self.combinations)
        findings.case_changed.connect(self._follow_case)

    def refresh(self) -> None:
        refusal = self._read_actions()
        row = self.row_among(len(self._names))
        name = "" if row is None else self._names[row]
        own, generated = self._own.get(name), self._generated.get(name)
        self._actions.setVisible(self.tabs.currentIndex() == 0)
        self.combinations.setVisible(self.tabs.currentIndex() == 1)
        self.combinations.present(self._names, self.visit)
        self.roster.present(self._names, row)
        self.remove.setEnabled(own is not None)
        self.form.present(own, (self.visit, row))
        self.form.lock(
            ["name"] if generated else [], tr("It replaces the roof's action of this name.")
        )
        self.loads.setVisible(own is not None)
        if own:
            self.loads.present(own, (self.visit, row))
        say(self.note, refusal or self._note(own, generated), "error" if refusal else "muted")
        self.override.setVisible(own is None and generated is not None)
        working = ""
        if generated and not own:
            working = f"{steps_html(generated.steps, wide=False)}<p>{html(loads_of(generated))}</p>"
        say(self.working, working)

    def _read_actions(self) -> str:
        """Returns why the roof generates none, if it cannot."""
        truss, refusal = self.truss, ""
        self._own, self._generated = {action.name: action for action in truss.actions}, {}
        try:
            if truss.bars:
                found = actions_of(replace(truss, actions=()), self.document.project.basis)
                self._generated = {working.name: working for working in found}
        except InputError as error:
            refusal = capitalised(str(in_words(error)))
        self._names = list(dict.fromkeys((*self._generated, *self._own)))
        return refusal

    def _note(self, own: Action | None, generated: ActionWorking | None) -> str:
        if own and generated:
            return tr("It replaces the roof's, and no longer follows it. Delete it to go back.")
        if generated:
            return str(generated.title)
        return "" if own else tr("No action yet. Give the truss a roof, or press +.")

    def _detail(self, row: int) -> Detail:
        name = self._names[row]
        if name not in self._own:
            return Detail(str(self._generated[name].title))
        if name in self._generated:
            return Detail(tr("overridden"), shade="warning")
        return Detail(self._own[name].kind.label, shade="text")

    def _pick(self, row: int) -> None:
        self.go_to(row)
        self.findings.show_case(CaseName(self._names[row], is_action=True))

    def _follow_case(self) -> None:
        shown = self.findings.case_name
        if shown and shown.is_action and self.isVisible():
            self._read_actions()
            if shown.name in self._names:
                self.go_to(self._names.index(shown.name))

    def _commit(self, name: str, action: Action) -> None:
        old = self.form.subject.name
        if action.name != old and action.name in self._generated:
            raise InputError(Text("the roof generates an action of this name: override that one"))
        self.change(name, with_action(with_action_renamed(self.truss, old, action.name), action))
        self.findings.show_case(CaseName(action.name, is_action=True))

    def _add(self, kind: ActionKind) -> None:
        action = new_action(self.truss, kind, self._generated)
        self.document.edit_truss(self.add.text(), with_action(self.truss, action))
        self._pick(self._names.index(action.name))

    def _override(self) -> None:
        action = replace(self._generated[self._names[self.current]].action, override=True)
        self.document.edit_truss(self.override.text(), with_action(self.truss, action))

    def _remove(self) -> None:
        """The combinations keep an action that the roof gives back."""
        truss, name = self.truss, self.form.subject.name
        if name in self._generated:
            truss = replace(truss, actions=tuple(a for a in truss.actions if a.name != name))
        else:
            truss = with_action_renamed(truss, name, None)
        self.document.edit_truss(self.remove.text(), truss)
