"""The commands that write plans, cut files and notes, in the background."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QUrl
from PySide6.QtGui import QAction, QDesktopServices
from PySide6.QtWidgets import QDialog, QWidget

from core import output
from core.checks import JointResult
from core.output.formats.names import FileNames
from core.output.formats.qt import ensure_application
from gui.dialogs.messages import FileTypes, answers, choose_folder, choose_to_save, refuse, run
from gui.dialogs.progress import ProgressDialog
from gui.document.background import Task
from gui.document.open_project import Document
from gui.widgets.controls import action, button, column
from gui.widgets.fields import CheckField, ChoiceField
from gui.widgets.form import Form
from gui.widgets.notices import Toast
from gui.widgets.text import tr


@dataclass(frozen=True)
class Options:
    """None where an export has no such option."""

    all_joints: bool | None = None
    paper: str | None = None
    r12: bool | None = None


@dataclass(frozen=True)
class Export:
    """With no `types` it writes into a folder. `word` ends the name that is suggested."""

    title: str
    word: str
    types: FileTypes
    write: Callable[..., list[JointResult]]
    options: Options = field(default_factory=Options)


class OptionsDialog(QDialog):
    def __init__(self, parent: QWidget, title: str, options: Options, joint: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        form = self.form = Form[Options](lambda name, changed: self.form.present(changed))
        scopes = ChoiceField([(tr("All joints"), True), (joint, False)])
        form.add("all_joints", tr("Joints"), scopes, when=lambda o: o.all_joints is not None)
        papers = ChoiceField((paper, paper) for paper in output.PAPERS)
        form.add("paper", tr("Paper"), papers, when=lambda o: o.paper)
        old_format = CheckField(tr("DXF R12, for older machines"))
        form.add("r12", "", old_format, when=lambda o: o.r12 is not None)
        go = button(tr("Export…"), self.accept, "primary")
        self.setLayout(column(form, None, answers(self, go), margin=14, spacing=14))
        go.setDefault(True)  # Nothing is typed here, so Enter can mean go on.
        self.setMinimumWidth(380)
        form.present(options)


class Exports(QObject):
    """`stem` gives the project's file name, and `simulations` those that the note may show."""

    def __init__(
        self,
        window: QWidget,
        document: Document,
        toast: Toast,
        stem: Callable[[], str],
        simulations: Callable[[], Mapping[str, Any]],
    ) -> None:
        super().__init__(window)
        self._window, self._document, self._toast = window, document, toast
        self._stem, self._simulations = stem, simulations
        pdf = {"pdf": tr("PDF document")}
        drawings = {"dxf": tr("DXF drawing"), **pdf, "svg": tr("SVG picture")}
        self._plan = Export(
            tr("Fixing plan"), tr("plan"), drawings, output.export_plan, Options(paper="A3")
        )
        template = Export(
            tr("Full-size template"), "1-1", pdf, output.export_template, Options(paper="A4")
        )
        cuts = Export(tr("Cut files"), "", {}, output.export_cut_files, Options(r12=False))
        table = {"csv": tr("CSV table")}
        drills = Export(tr("Drill list"), tr("holes"), table, output.export_plan)
        tip = tr("See the fixing plan, and export it as DXF, PDF or SVG")
        self.preview = action(self, tr("Preview the plan…"), self._preview, "plan", ["Ctrl+P"], tip)
        self.preview.setIconText(tr("Plan"))
        tip = tr("Write the calculation note as PDF or HTML")
        self.note = action(self, tr("Calculation note…"), self._note, "note", ["Ctrl+R"], tip)
        self.note.setIconText(tr("Note"))
        self.plan = self._action(tr("Fixing plan (DXF, PDF, SVG)…"), self._plan, "Ctrl+E")
        self.template = self._action(tr("Full-size template (PDF)…"), template)
        self.cut_files = self._action(tr("Cut files (DXF)…"), cuts)
        self.drill_list = self._action(tr("Drill list (CSV)…"), drills)

    def menu_actions(self) -> list[QAction | None]:
        workshop = [self.plan, self.template, self.cut_files, self.drill_list]
        return [self.preview, None, *workshop, None, self.note]

    def _action(self, text: str, export: Export, *shortcuts: str) -> QAction:
        return action(self, text, partial(self._ask, export, self._window), "", shortcuts)

    def _note(self) -> None:
        from core.output.note import export_note

        types = {"pdf": tr("PDF document"), "html": tr("Web page")}
        write = partial(export_note, simulations=dict(self._simulations()))
        self._ask(Export(tr("Calculation note"), tr("note"), types, write), self._window)

    def _preview(self) -> None:
        from gui.dialogs.plan_preview import PlanPreview

        preview = PlanPreview(self._document.project, self._document.index, self._window)

        def export() -> None:
            write = partial(self._plan.write, paper=preview.paper)
            if self._ask(
                replace(self._plan, write=write, options=Options()), preview, preview.index
            ):
                preview.accept()

        preview.export_requested.connect(export)
        run(preview)

    def _ask(self, export: Export, parent: QWidget, index: int | None = None) -> bool:
        """Only what there is a choice about. Whether the export started."""
        document, options = self._document, export.options
        index = document.index if index is None else index
        name = document.project.joints[index].name
        if len(document.project.joints) > 1:
            options = replace(options, all_joints=True)
        if options != Options():
            dialog = OptionsDialog(parent, export.title, options, name)
            if not run(dialog):
                return False
            options = dialog.form.subject
        alone = options.all_joints is False
        ending = FileNames().new(*[name] * alone, export.word, suffix="")
        if export.types:
            path = choose_to_save(parent, export.title, export.types, f"{self._stem()}_{ending}")
        else:
            path = choose_folder(parent, export.title)
        if path:
            given = {"paper": options.paper, "r12": options.r12}
            chosen = {key: value for key, value in given.items() if value is not None}
            joints = [index] if alone else None
            self._start(
                path, partial(export.write, document.project, path, joints=joints, **chosen)
            )
        return path is not None

    def _start(self, path: Path, write: Callable[..., list[JointResult]]) -> None:
        ensure_application()  # The typeface must be loaded in this thread.
        task = Task(lambda task: write(progress=task.progress))
        ProgressDialog(self._window, tr('Writing "{name}"…', name=path.name), task)
        task.succeeded.connect(partial(self._announce, path))
        task.failed.connect(partial(refuse, self._window, tr("Nothing was exported.")))
        task.start()

    def _announce(self, path: Path, results: list[JointResult]) -> None:
        show = [(tr("Open it"), partial(QDesktopServices.openUrl, QUrl.fromLocalFile(path)))]
        if failing := [result.joint.name for result in results if not result.passes]:
            text = tr(
                '"{name}" is written, but these joints do not pass: {joints}.',
                name=path.name,
                joints=", ".join(failing[:5]) + ("…" if failing[5:] else ""),
            )
            self._toast.post(text, "warning", show)
        else:
            self._toast.post(tr('"{name}" is written.', name=path.name), "passes", show)
