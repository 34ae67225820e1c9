"""The commands that write plans, cut files, notes and the pack, in the background."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from core import output
from core.checks import JointResult
from core.language import Text
from core.model import InputError, Project
from core.output.formats.names import FileNames
from core.output.formats.qt import ensure_application
from core.progress import Cancelled
from core.truss import joint_places
from gui.dialogs.export_options import Options, OptionsDialog, Scope
from gui.dialogs.messages import (
    FileTypes,
    choose_folder,
    choose_to_save,
    may_replace,
    open_with_desktop,
    refuse,
    run,
    starting_folder,
)
from gui.dialogs.progress import ProgressDialog
from gui.document.background import Task
from gui.document.storage import Storage
from gui.widgets.controls import action
from gui.widgets.notices import Toast
from gui.widgets.text import shortened, tr

Write = Callable[..., list[JointResult]]


@dataclass(frozen=True)
class Export:
    """With no `types` it writes into a folder. `word` ends the name that is suggested."""

    title: str
    word: str
    types: FileTypes
    write: Write
    options: Options = field(default_factory=Options)


def _write_pack(*arguments: Any, short: bool, **keywords: Any) -> list[JointResult]:
    return output.export_pack(*arguments, short_note=short, **keywords)


def _has_gussets_to_saw(project: Project) -> bool:
    plates = (joint.plate for joint in project.joints)
    return bool(project.trusses) or any(plate and not plate.is_steel for plate in plates)


class Exports(QObject):
    """`simulations` gives those that the note may show."""

    def __init__(
        self,
        window: QWidget,
        storage: Storage,
        toast: Toast,
        simulations: Callable[[], Mapping[str, Any]],
    ) -> None:
        super().__init__(window)
        self._window, self._storage, self._document = window, storage, storage.document
        self._toast, self._simulations = toast, simulations
        self._stock = output.StockSheet()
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
        tip = tr("Write everything for the workshop and the checker into one folder")
        self.pack = action(self, tr("Pack…"), self._pack, "pack", ["Ctrl+Shift+E"], tip)
        self.pack.setIconText(tr("Pack"))
        self.plan = self._action(tr("Fixing plan (DXF, PDF, SVG)…"), self._plan, "Ctrl+E")
        self.template = self._action(tr("Full-size template (PDF)…"), template)
        self.cut_files = self._action(tr("Cut files (DXF)…"), cuts)
        self.drill_list = self._action(tr("Drill list (CSV)…"), drills)

    def menu_actions(self) -> list[QAction | None]:
        workshop = [self.plan, self.template, self.cut_files, self.drill_list]
        return [self.pack, None, self.preview, None, *workshop, None, self.note]

    def _action(self, text: str, export: Export, *shortcuts: str) -> QAction:
        return action(self, text, partial(self._ask, export, self._window), "", shortcuts)

    def _note(self) -> None:
        from core.output.note import export_note

        types = {"pdf": tr("PDF document"), "html": tr("Web page")}
        write = partial(export_note, simulations=dict(self._simulations()))
        note = Export(tr("Calculation note"), tr("note"), types, write, Options(short=True))
        self._ask(note, self._window)

    def _pack(self) -> None:
        folder = starting_folder(self._window) / f"{self._storage.stem}_{tr('pack')}"
        sheet = self._stock if _has_gussets_to_saw(self._document.project) else None
        options = Options(folder=folder, paper="A3", r12=False, short=True, sheet=sheet)
        self._ask(Export(tr("Pack"), "", {}, _write_pack, options), self._window)

    def _preview(self) -> None:
        from gui.dialogs.plan_preview import PlanPreview

        project, on_truss = self._document.project, self._document.truss_index is not None
        try:
            preview = PlanPreview(project, self._first_on_show(), self._window, on_truss)
        except InputError as error:
            refuse(self._window, tr("There is no plan to show."), error)
            return
        except Cancelled:
            return

        def export() -> None:
            write = partial(self._plan.write, paper=preview.paper)
            plan = replace(self._plan, write=write, options=Options())
            if self._ask(plan, preview, preview.index):
                preview.accept()

        preview.export_requested.connect(export)
        run(preview)

    def _joints_of(self, truss: int) -> tuple[int, ...]:
        places = enumerate(joint_places(self._document.project))
        return tuple(index for index, place in places if place and place[0] == truss)

    def _first_on_show(self) -> int:
        document, truss = self._document, self._document.truss_index
        shown = (document.index,) if truss is None else self._joints_of(truss)
        if not (shown and document.project.joint_names):
            raise InputError(Text("there is no joint to export"))
        return shown[0]

    def _scopes(self, index: int | None) -> list[Scope]:
        """The joint and the truss on show, unless that is all there is."""
        document, truss, scopes = self._document, self._document.truss_index, []
        places = joint_places(document.project)
        if index is None and truss is None:
            index = document.index
        if index is not None and index < len(places):
            scopes.append(Scope(document.joint_names[index], (index,)))
            truss = place[0] if (place := places[index]) else None
        if truss is not None:
            scopes.append(Scope(document.project.trusses[truss].name, self._joints_of(truss)))
        return [scope for scope in scopes if 0 < len(scope.joints or ()) < len(places)]

    def _ask(self, export: Export, parent: QWidget, index: int | None = None) -> bool:
        """Only what there is a choice about. Whether the export started."""
        scopes = self._scopes(index)
        options = replace(export.options, scope=Scope() if scopes else None)
        if options != Options():
            dialog = OptionsDialog(parent, export.title, options, scopes)
            if not run(dialog):
                return False
            options = dialog.form.subject
        self._stock = options.sheet or self._stock
        scope, keywords = options.scope or Scope(), options.keywords
        if export.types:
            ending = FileNames().new(*filter(None, (scope.name, export.word)), suffix="")
            stem = f"{self._storage.stem}_{ending}"
            path = choose_to_save(parent, export.title, export.types, stem)
        else:
            path = options.folder or choose_folder(parent, export.title)
            keywords |= {"source": self._storage.path, "overwrite": False}
        if path:
            project = self._document.project
            self._start(path, partial(export.write, project, path, joints=scope.joints, **keywords))
        return path is not None

    def _start(self, path: Path, write: Write) -> None:
        ensure_application()  # The typeface must be loaded in this thread.
        task = Task(lambda task: write(progress=task.progress))
        ProgressDialog(self._window, tr('Writing "{name}"…', name=path.name), task)
        task.succeeded.connect(partial(self._announce, path))
        task.failed.connect(partial(self._fail, path, write))
        task.start()

    def _fail(self, path: Path, write: Write, error: InputError) -> None:
        if not isinstance(error, output.FilesInTheWay):
            refuse(self._window, tr("Nothing was exported."), error)
        elif may_replace(self._window, error.paths):
            self._start(path, partial(write, overwrite=True))

    def _announce(self, path: Path, results: list[JointResult]) -> None:
        text, shade = tr('"{name}" is written.', name=path.name), "passes"
        delivery = results if isinstance(results, output.Delivery) else None
        failing = [result.joint.name for result in results if not result.passes]
        if delivery is not None and not (failing or delivery.passes):
            failing = [result.truss.name for result in delivery.trusses if not result.passes]
        if failing:
            shade = "warning"
            text = tr(
                '"{name}" is written, but these joints do not pass: {joints}.',
                name=path.name,
                joints=shortened(failing),
            )
        remarks = [] if delivery is None else delivery.remarks
        show = [(tr("Open it"), partial(open_with_desktop, path))]
        self._toast.post("\n".join([text, *map(str, remarks)]), shade, show, stays=bool(remarks))
