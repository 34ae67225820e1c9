"""Importing load cases from a file or from pasted cells."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QEvent
from PySide6.QtGui import QGuiApplication, QKeySequence
from PySide6.QtWidgets import QDialog, QWidget

from core.files.tables.cells import Cells, read_sheets, split_cells
from core.files.tables.columns import heading_row
from core.files.tables.load_table import Imported, Mapping, guess_mapping
from core.language import Text
from core.model import Duration, InputError, Project
from gui.dialogs.loads.draft import LEFT_OUT, Draft
from gui.dialogs.loads.preview import LoadPreview
from gui.dialogs.loads.signs import SignSketch, balance_report
from gui.dialogs.messages import answers, choose_to_open, run
from gui.dialogs.progress import read_patiently
from gui.document.open_project import Document
from gui.widgets.controls import button, column, holding, label, row, say, scrolling, takes_key
from gui.widgets.fields import CheckField, ChoiceField, CountField, Field, Options, options_of
from gui.widgets.form import Form
from gui.widgets.text import tr

_MOST_NAMES = 40
_MOST_NOTES = 4


class LoadImportDialog(QDialog):
    """`imported` is what accepting it gives."""

    def __init__(self, project: Project, index: int, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import load cases"))
        self._project, self._index = project, index
        self._sheets: Sequence[Cells] = ()
        self._named: tuple[list[str], list[str]] = [], []
        self.draft: Draft | None = None
        self.imported: Imported | None = None
        self.preview = LoadPreview()
        self.preview.remapped.connect(self._remap)
        self.options = Form[Draft](self._change)
        self._add_options(self.options)
        self.names = Form[Draft](self._change)
        self.outcome, self.balance = label(), label()
        self.doubts, self.notes = label(role="warning"), label(role="muted")
        self.confirmed = CheckField(tr("I have checked the columns and their units"))
        self.confirmed.apply = lambda ticked: self._allow()
        self.go = button(tr("Import"), self.accept, "primary")
        self._lay_out()
        self._start(lambda: ())

    def _lay_out(self) -> None:
        self._side = column(self.options, self.names, None, SignSketch(), margin=2)
        side = scrolling(holding(self._side))
        side.setFixedWidth(330)
        hint = tr(
            "One row for each member and combination, under the headings: combination, duration, "
            "member, N, V, M. A column headed joint fills several joints at once."
        )
        sources = row(
            button(tr("Open a file…"), self.choose_file),
            button(tr("Paste cells"), self._paste),
            label(hint, "muted"),
        )
        sources.setStretch(2, 1)
        report = column(self.outcome, self.balance, self.notes, self.doubts, self.confirmed)
        whole = column(sources, row(self.preview, side), report, answers(self, self.go), margin=12)
        whole.setStretch(1, 1)
        self.setLayout(whole)
        self.resize(1180, 620)

    def _add_options(self, form: Form[Draft]) -> None:
        def add(key: str, name: str, field: Field) -> None:
            form.add(
                key,
                name,
                field,
                get=lambda draft: getattr(draft.mapping, key),
                put=lambda draft, value: _remapped(draft, **{key: value}),
            )

        form.add(
            "cells",
            tr("Sheet"),
            ChoiceField(),
            when=lambda draft: len(self._sheets) > 1,
            put=lambda draft, cells: self._fresh(cells),
            options=lambda draft: [(cells.sheet, cells) for cells in self._sheets],
        )
        form.add(
            "first_row",
            tr("First row of forces"),
            CountField(),
            get=lambda draft: draft.mapping.first_row + 1,
            put=lambda draft, number: _remapped(draft, first_row=max(number - 1, 0)),
        )
        marks = [(tr("automatic"), None), (tr("comma"), ","), (tr("point"), ".")]
        add("decimal", tr("Decimal mark"), ChoiceField(marks))
        durations = [(tr("not given"), None), *options_of(Duration)]
        add("duration", tr("Duration, if missing"), ChoiceField(durations))
        form.add("filled", tr("Fill from equilibrium"), ChoiceField(), options=self._fillable)

    def event(self, event: QEvent) -> bool:
        return takes_key(event, QKeySequence.StandardKey.Paste, self._paste) or super().event(event)

    def choose_file(self) -> None:
        types = {"csv xlsx txt tsv CSV XLSX": tr("Load table")}
        if path := choose_to_open(self, self.windowTitle(), types):
            self._start(lambda: read_patiently(self, path, read_sheets) or ())

    def take_text(self, text: str) -> None:
        def cells() -> list[Cells]:
            if not text.strip():
                raise InputError(Text("Copy the cells in the spreadsheet first."))
            return [split_cells(text)]

        self._start(cells)

    def _paste(self) -> None:
        self.take_text(QGuiApplication.clipboard().text())

    def _start(self, read: Callable[[], Sequence[Cells]]) -> None:
        try:
            self._sheets = read()
        except InputError as error:
            self._sheets = ()
            self._show(None)
            say(self.outcome, str(error), "error")
            return
        likeliest = sorted(self._sheets, key=lambda cells: heading_row(cells) is None)
        self._show(self._fresh(likeliest[0]) if likeliest else None)

    def _fresh(self, cells: Cells) -> Draft:
        self.confirmed.set_value(False)
        return Draft(self._project, self._index, cells, guess_mapping(cells))

    def _change(self, name: str, draft: Draft) -> None:
        self._show(draft)

    def _remap(self, mapping: Mapping) -> None:
        self._show(self.draft and replace(self.draft, mapping=mapping))

    def _show(self, draft: Draft | None) -> None:
        self.draft, self.imported = draft, None
        mapping = draft.mapping if draft else Mapping(())
        self.preview.present(draft.cells if draft else Cells(()), mapping)
        self.options.present(draft)
        self.names.hide()
        for each in (self.outcome, self.balance, self.notes):
            say(each, "")
        say(self.doubts, "\n".join(map(str, mapping.doubts)))
        self.confirmed.setVisible(bool(mapping.doubts))
        try:
            if draft:
                self._ask_for_names(draft)
                self.imported = draft.imported
                self._report(draft.imported)
        except InputError as error:
            waits = self._awaits_names()
            hint = tr("On the right, say what each of the table's names stands for.")
            say(self.outcome, *((hint, "warning") if waits else (str(error), "error")))
        self._allow()

    def _awaits_names(self) -> bool:
        unanswered = (field.value is None for field in self.names.fields.values())
        return not self.names.isHidden() and any(unanswered)

    def _allow(self) -> None:
        doubtful = self.draft and self.draft.mapping.doubts and not self.confirmed.value
        self.go.setEnabled(self.imported is not None and not doubtful)

    def _report(self, imported: Imported) -> None:
        joints = [imported.project.joints[index] for index in imported.joints]
        cases = [(joint, load) for joint in joints for load in joint.loads]
        names = ", ".join(joint.name for joint in joints[:5]) + ("…" if joints[5:] else "")
        summary = tr(
            "Load cases read: {count}. They replace those of: {names}.",
            count=len(cases),
            names=names,
        )
        say(self.outcome, summary, "heading")
        say(self.balance, *balance_report(cases))
        notes = [str(note) for note in imported.notes[:_MOST_NOTES]]
        if others := imported.notes[_MOST_NOTES:]:
            notes.append(tr("Further remarks of the kind: {count}.", count=len(others)))
        say(self.notes, "\n".join(notes))

    def _fillable(self, draft: Draft) -> Options:
        try:
            names = draft.member_names()
        except InputError:
            names = []  # The outcome says what is wrong.
        return [(tr("no member"), None), *((name, name) for name in names)]

    def _ask_for_names(self, draft: Draft) -> None:
        named = draft.unknown_joints()[:_MOST_NAMES], draft.unknown_members()[:_MOST_NAMES]
        if named != self._named:
            self._named, old = named, self.names
            self.names = Form[Draft](self._change)
            self._side.replaceWidget(old, self.names)
            old.deleteLater()
            self.names.add_widget(label(tr("Names that the project does not have"), "heading"))
            for name in named[0]:
                self._add_name("joints", name, lambda d: [j.name for j in d.project.joints])
            for name in named[1]:
                self._add_name("members", name, Draft.member_names)
        self.names.present(draft if any(named) else None)

    def _add_name(self, kind: str, name: str, known: Callable[[Draft], list[str]]) -> None:
        field = ChoiceField()
        field.combo.setPlaceholderText(tr("choose…"))
        self.names.add(
            f"{kind}/{name}",
            name,
            field,
            get=lambda draft: getattr(draft, kind).get(name),
            put=lambda draft, own: replace(draft, **{kind: getattr(draft, kind) | {name: own}}),
            options=lambda draft: [*((n, n) for n in known(draft)), (tr("leave out"), LEFT_OUT)],
        )


def _remapped(draft: Draft, **changes: Any) -> Draft:
    return replace(draft, mapping=replace(draft.mapping, **changes))


def import_loads(document: Document, parent: QWidget, text: str | None = None) -> None:
    """From pasted `text`, or else from a file that the user chooses."""
    dialog = LoadImportDialog(document.project, document.index, parent)
    if text is None:
        dialog.choose_file()
    else:
        dialog.take_text(text)
    if run(dialog) and dialog.imported:
        document.edit_project(dialog.windowTitle(), dialog.imported.project)
