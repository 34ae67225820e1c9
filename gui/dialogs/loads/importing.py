"""Importing load cases from a file or from pasted cells."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QEvent
from PySide6.QtGui import QGuiApplication, QKeySequence
from PySide6.QtWidgets import QDialog, QWidget

from core.files.tables.cells import Cells, listed, split_cells
from core.files.tables.columns import Mapping, Role
from core.files.tables.joints.cases import NoDurationError
from core.files.tables.load_table import (
    Imported,
    Settings,
    mapping_for,
    one_for_each_combination,
    tables_among,
)
from core.files.tables.programs import PROGRAMS
from core.files.tables.sheets import read_sheets
from core.language import Text
from core.model import Duration, InputError, Project
from gui.dialogs.loads import questions
from gui.dialogs.loads.draft import Draft, Source
from gui.dialogs.loads.preview import LoadPreview
from gui.dialogs.loads.questions import QuestionList
from gui.dialogs.loads.signs import SignSketch, imbalances_report
from gui.dialogs.messages import answers, choose_to_open, message_box, run
from gui.dialogs.progress import read_patiently
from gui.document.open_project import Document
from gui.widgets.controls import button, column, holding, label, row, say, scrolling, takes_key
from gui.widgets.fields import CheckField, ChoiceField, CountField, Field, Options, options_of
from gui.widgets.form import Form
from gui.widgets.text import tr

_MOST_NOTES = 200


class LoadImportDialog(QDialog):
    """`imported` is what accepting it gives. `index` is that of the joint that is open."""

    def __init__(self, project: Project, index: int, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import load cases"))
        self._project, self._index = project, index
        self._sheets: Sequence[Cells] = ()
        self._file_name = ""
        self._first_choice: list[str] = []
        self.draft: Draft | None = None
        self.imported: Imported | None = None
        self.preview = LoadPreview()
        self.preview.remapped.connect(
            lambda new: self._show(self.draft and self.draft.remapped(new))
        )
        self.options = Form[Draft](lambda name, draft: self._show(draft))
        self._add_options(self.options)
        self.names, self.durations = QuestionList(self._show), QuestionList(self._show)
        self.signs = QuestionList(self._show)
        self.outcome, self.reading, self.balance = label(), label(), label()
        self.doubts, self.notes = label(role="warning"), label(role="muted")
        self.confirmed = CheckField(tr("I have checked the columns and their units"))
        self.confirmed.apply = lambda ticked: self._allow()
        self.go = button(tr("Import"), self.accept, "primary")
        self._lay_out()
        self._start(lambda: ())

    def _lay_out(self) -> None:
        asked = column(self.names, self.options, self.durations, None, SignSketch(), margin=2)
        side = scrolling(holding(asked))
        side.setFixedWidth(350)
        hint = tr(
            "Member forces from Robot, RFEM, RSTAB, SCIA, SAP2000 or PyNite, or a table headed: "
            "joint, combination, duration, member, N, V, M."
        )
        sources = row(
            button(tr("Open a file…"), self.choose_file),
            button(tr("Paste cells"), self._paste),
            label(hint, "muted"),
        )
        sources.setStretch(2, 1)
        remarks = scrolling(holding(column(self.balance, self.reading, self.notes, None, margin=2)))
        shown = column(self.preview, remarks)
        shown.setStretch(0, 5)
        shown.setStretch(1, 2)
        wanted = column(self.outcome, self.signs, self.doubts, self.confirmed)
        whole = column(sources, row(shown, side), wanted, answers(self, self.go), margin=12)
        whole.setStretch(1, 1)
        self.setLayout(whole)
        self.resize(1240, 700)

    def _add_options(self, form: Form[Draft]) -> None:
        def add(key: str, name: str, field: Field, rereads: bool = False, **more: Any) -> None:
            def put(draft: Draft, value: Any) -> Draft:
                mapping = replace(draft.mapping, **{key: value})
                return draft.remapped(self._reread(draft, mapping, key) if rereads else mapping)

            form.add(key, name, field, get=lambda d: getattr(d.mapping, key), put=put, **more)

        form.add_widget(label(tr("How the table is read"), "section"))
        form.add(
            "cells",
            tr("Sheet"),
            ChoiceField(),
            when=lambda draft: len(self._sheets) > 1,
            get=lambda draft: [cells.sheet for cells in draft.source.sheets],
            put=lambda draft, names: self._fresh([c for c in self._sheets if c.sheet in names]),
            options=lambda draft: self._sheet_choices(),
        )
        programs = [(str(program.name), program) for program in PROGRAMS.values()]
        add("program", tr("Program"), ChoiceField([(tr("automatic"), None), *programs]), True)
        add("compression_positive", "", CheckField(tr("N is positive in compression")))
        swap = CheckField(tr("The other V and M lie in the joint's plane"))
        add("other_plane", "", swap, True, when=lambda draft: draft.mapping.has(Role.V_OUT))
        form.add(
            "first_row",
            tr("First row of forces"),
            CountField(),
            get=lambda draft: draft.mapping.first_row + 1,
            put=lambda d, number: d.remapped(replace(d.mapping, first_row=max(number - 1, 0))),
        )
        marks = [(tr("automatic"), None), (tr("comma"), ","), (tr("point"), ".")]
        add("decimal", tr("Decimal mark"), ChoiceField(marks))
        durations = [(tr("not given"), None), *options_of(Duration)]
        add("duration", tr("Duration, if missing"), ChoiceField(durations))
        form.add("filled", tr("Fill from equilibrium"), ChoiceField(), options=self._fillable)

    def _mapping(self, project: Project, cells: Cells, settings: Settings) -> Mapping:
        mapping = mapping_for(project, cells, settings)
        name = mapping.combination or (self._file_name if mapping.program else "")
        return replace(mapping, combination=name)

    def _reread(self, draft: Draft, wanted: Mapping, changed: str) -> Mapping:
        """Another program brings its own sign of N. The last import no longer has a say."""
        settings = Settings(
            program=wanted.program,
            compression_positive=None if changed == "program" else wanted.compression_positive,
            other_plane=wanted.other_plane,
            decimal=wanted.decimal,
            duration=wanted.duration,
        )
        return self._mapping(Project(), draft.source.sheets[0], settings)

    def _sheet_choices(self) -> Options:
        choices = [(cells.sheet, [cells.sheet]) for cells in self._sheets]
        if len(self._first_choice) > 1:
            return [(tr("all, one for each combination"), self._first_choice), *choices]
        return choices

    def event(self, event: QEvent) -> bool:
        return takes_key(event, QKeySequence.StandardKey.Paste, self._paste) or super().event(event)

    def choose_file(self) -> None:
        types = {"csv xlsx txt tsv CSV XLSX": tr("Load table")}
        if path := choose_to_open(self, self.windowTitle(), types):
            self._start(lambda: read_patiently(self, path, read_sheets) or (), path.stem)

    def take_text(self, text: str) -> None:
        def cells() -> list[Cells]:
            if not text.strip():
                raise InputError(Text("Copy the cells in the spreadsheet first."))
            return [split_cells(text)]

        self._start(cells, tr("pasted"))

    def _paste(self) -> None:
        self.take_text(QGuiApplication.clipboard().text())

    def _start(self, read: Callable[[], Sequence[Cells]], name: str = "") -> None:
        self._file_name = name
        try:
            self._sheets = read()
        except InputError as error:
            self._sheets = ()
            self._show(None)
            say(self.outcome, str(error), "error")
            return
        tables = tables_among(self._sheets)
        draft = self._fresh(tables) if tables else None
        if draft and not one_for_each_combination(tables, draft.mapping):
            tables = tables[:1]
            draft = replace(draft, source=Source(tuple(tables), draft.mapping))
        self._first_choice = [cells.sheet for cells in tables]
        self._show(draft)

    def _fresh(self, sheets: Sequence[Cells]) -> Draft:
        self.confirmed.set_value(False)
        source = Source(tuple(sheets), self._mapping(self._project, sheets[0], Settings()))
        return Draft(self._project, self._index, source)

    def _show(self, draft: Draft | None) -> None:
        self.draft, self.imported = draft, None
        mapping = draft.mapping if draft else Mapping(())
        self.preview.present(draft.source.sheets[0] if draft else Cells(()), mapping)
        self.options.present(draft)
        for each in (self.outcome, self.reading, self.balance, self.notes):
            say(each, "")
        say(self.doubts, "\n".join(map(str, mapping.doubts)))
        self.confirmed.setVisible(bool(mapping.doubts))
        unasked = [self.names, self.durations, self.signs]
        try:
            if draft:
                self._ask_for_names(draft)
                self.durations.present(tr("Load durations"), questions.durations(draft))
                unasked = [self.signs]
                self._report(draft, draft.imported)
                unasked = []
        except InputError as error:
            say(self.outcome, *self._explained(error, has_asked=len(unasked) == 1))
        for unused in unasked:
            unused.present("", [])
        self._allow()

    def _ask_for_names(self, draft: Draft) -> None:
        if draft.placing.is_frame:
            self.names.present(tr("In the frame model"), questions.frame_names(draft))
        else:
            self.names.present(
                tr("Names that the project does not have"), questions.own_names(draft)
            )

    def _explained(self, error: InputError, has_asked: bool) -> tuple[str, str]:
        if has_asked and isinstance(error, NoDurationError):
            return tr("On the right, give each combination its load duration."), "warning"
        if has_asked and self.names.fields and self.draft:
            placed = self.draft.placing.placed.values()
            if "node" in self.names.fields and self.names.fields["node"].value is None:
                return tr("On the right, choose this joint's node in the frame model."), "warning"
            if self.names.is_open or not any(each.bars for each in placed):
                return tr("On the right, say what each of the table's names stands for."), "warning"
        return str(error), "error"

    def _allow(self) -> None:
        doubtful = self.draft and self.draft.mapping.doubts and not self.confirmed.value
        self.go.setEnabled(self.imported is not None and not doubtful)

    def _report(self, draft: Draft, imported: Imported) -> None:
        joints = [imported.project.joints[index] for index in imported.joints]
        self.signs.present(tr("Signs of V and M"), questions.signs(draft, imported.signs))
        if waiting := [each for each in imported.signs if each.chosen is None]:
            say(self.outcome, str(waiting[0].question), "warning")
        else:
            self.imported = imported
            summary = tr(
                "Load cases read: {count}. They replace those of: {names}.",
                count=sum(len(joint.loads) for joint in joints),
                names=listed([joint.name for joint in joints], 5),
            )
            say(self.outcome, summary, "heading")
        say(self.reading, "\n".join(map(str, imported.reading)))
        say(self.balance, *imbalances_report(joints))
        say(self.notes, "\n".join(map(str, imported.notes[:_MOST_NOTES])))

    def _fillable(self, draft: Draft) -> Options:
        try:
            names = draft.member_names()
        except InputError:
            names = []  # The outcome says what is wrong.
        return [(tr("no member"), None), *((name, name) for name in names)]


def import_loads(document: Document, parent: QWidget, text: str | None = None) -> bool:
    """From pasted `text`, or else from a file that the user chooses. Whether any were taken."""
    if document.truss_index is not None or document.index >= len(document.project.joints):
        reason = tr(
            "A truss works out the forces of its own joints. To use a table of forces, show or "
            "add a joint that stands alone."
        )
        run(message_box(parent, tr("No load case can be imported here."), reason))
        return False
    dialog = LoadImportDialog(document.project, document.index, parent)
    if text is None:
        dialog.choose_file()
    else:
        dialog.take_text(text)
    if not (run(dialog) and dialog.imported):
        return False
    document.edit_project(dialog.windowTitle(), dialog.imported.project)
    return True
