"""New, Open and Save, with the questions that keep work from being lost."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu, QMessageBox, QWidget

from core.files.project.templates import Template
from core.model import Basis, InputError, Project, SizingRules, Truss
from core.truss import TrussKind, new_truss
from gui.dialogs.messages import ask, choose_to_open, choose_to_save, refuse, run
from gui.dialogs.new_truss import NewTrussDialog
from gui.dialogs.progress import read_patiently
from gui.dialogs.truss_lines import import_truss
from gui.document.autosave import Autosave, Copy
from gui.document.settings import recent_files
from gui.document.storage import Storage, read_with_origin
from gui.panels.project.contents import fresh_truss_name, with_contents_of
from gui.shell.files.gallery import Gallery, OwnTruss, Starter
from gui.widgets.controls import action, commit_typing
from gui.widgets.notices import Notices
from gui.widgets.text import tr

_Key = QKeySequence.StandardKey
_Role = QMessageBox.ButtonRole


class FileActions(QObject):
    def __init__(
        self, window: QWidget, storage: Storage, autosave: Autosave, notices: Notices
    ) -> None:
        super().__init__(window)
        self._window, self._storage, self._autosave = window, storage, autosave
        self._notices = notices
        self._types = {"toml": tr("Gousset project")}
        tip = tr("Start from a template or a recent file")
        self.new = action(self, tr("New…"), self._new, "new", [_Key.New], tip)
        self.open = action(self, tr("Open…"), self._open, "open", [_Key.Open])
        self.save = action(self, tr("Save"), self._save, "save", [_Key.Save])
        self.save_as = action(self, tr("Save as…"), self._save_as, "", ["Ctrl+Shift+S"])
        self.truss_lines = action(self, tr("Truss from a DXF file…"), self._import_truss)
        self.recent = QMenu(tr("Recent files"), window)
        self.recent.aboutToShow.connect(self._list_recent)
        storage.changed_on_disk.connect(self._offer_reload)
        storage.origin_changed.connect(self._withdraw_notices)
        autosave.failed.connect(self._warn_of_autosave)

    @property
    def name(self) -> str:
        path = self._storage.path
        return path.name if path else self._storage.document.project.title or tr("Untitled")

    def may_drop_work(self) -> bool:
        """Whether the document may go. The user is asked if it is not saved."""
        commit_typing()
        if not self._storage.modified:
            return True
        answer = ask(
            self._window,
            tr('Save the changes to "{name}"?', name=self.name),
            tr("They are lost if you do not."),
            {tr("Save"): _Role.AcceptRole, tr("Do not save"): _Role.DestructiveRole},
        )
        return self._save() if answer is _Role.AcceptRole else answer is _Role.DestructiveRole

    def open_path(self, path: Path) -> None:
        def load() -> None:
            if content := read_patiently(self._window, path, read_with_origin):
                self._storage.open(*content)

        self._replace(load)

    def choose_template(self) -> Project | None:
        """A joint or a truss to add to the open project."""
        gallery = Gallery(self._window, tr("Add a joint or a truss"), with_files=False)
        if run(gallery) and isinstance(gallery.choice, Starter):
            return self._project_from(gallery.choice, self._storage.document.project)
        return None

    def offer_recovery(self, orphans: list[Copy]) -> None:
        """One at a time. `orphans` loses each that is dealt with."""
        if not orphans:
            return
        orphan, origin = orphans[0], orphans[0].origin()

        def settle(deal: Callable[[], None]) -> None:
            deal()
            orphans.remove(orphan)

        def answer(step: Callable[[], None]) -> None:
            step()
            self.offer_recovery(orphans)

        recover = partial(self._replace, partial(settle, partial(self._autosave.recover, orphan)))
        text = tr(
            'Gousset stopped with unsaved work in "{name}". It was kept on {date} at {time}.',
            name=origin.path.name if origin else tr("Untitled"),
            date=orphan.written.date().isoformat(),
            time=orphan.written.strftime("%H:%M"),
        )
        offers = [
            (tr("Recover"), partial(answer, recover)),
            (tr("Delete it"), partial(answer, partial(settle, orphan.discard))),
        ]
        self._notices.post("recovery", text, "warning", offers)

    def _replace(self, load: Callable[[], None]) -> None:
        if self.may_drop_work():
            try:
                load()
            except InputError as error:
                refuse(self._window, tr("The file could not be opened."), error)

    def _project_from(
        self, starter: Starter, around: Project, like: Truss | None = None
    ) -> Project | None:
        """A truss suits the project `around` it. An imported one is built `like` another."""
        if isinstance(starter, Template):
            return starter.project()
        name = fresh_truss_name(around)
        if starter is OwnTruss.IMPORTED:
            like = like or new_truss(TrussKind.W, basis=around.basis)
            truss = import_truss(self._window, replace(like, name=name))
        else:
            kind = None if starter is OwnTruss.DRAWN else starter
            dialog = NewTrussDialog(self._window, kind, name, around.basis)
            truss = dialog.truss if run(dialog) else None
        return Project(basis=around.basis, trusses=(truss,)) if truss else None

    def _new(self) -> None:
        gallery = Gallery(self._window, tr("New project"), with_files=True)
        if not run(gallery):
            return
        if isinstance(choice := gallery.choice, Starter):
            if project := self._project_from(choice, Project(basis=Basis(sizing=SizingRules()))):
                self._replace(partial(self._storage.start, project))
        elif choice:
            self.open_path(choice)
        else:
            self._open()

    def _import_truss(self) -> None:
        """It is added to the project, built like the truss on show."""
        document = self._storage.document
        project = document.project
        if imported := self._project_from(OwnTruss.IMPORTED, project, document.committed_truss):
            grown = with_contents_of(project, imported)
            document.edit_project(tr("Add a truss"), grown, truss=len(project.trusses))

    def _open(self) -> None:
        if path := choose_to_open(self._window, tr("Open a project"), self._types):
            self.open_path(path)

    def _save(self) -> bool:
        path = self._storage.path
        if path is None:
            return self._save_as()
        if self._storage.would_overwrite_changes():
            answer = ask(
                self._window,
                tr('"{name}" has changed on disk.', name=self.name),
                tr("Saving over it loses what was changed there."),
                {tr("Save as…"): _Role.AcceptRole, tr("Overwrite"): _Role.DestructiveRole},
            )
            if answer is not _Role.DestructiveRole:
                return answer is _Role.AcceptRole and self._save_as()
        return self._write(path)

    def _save_as(self) -> bool:
        path = choose_to_save(self._window, tr("Save the project"), self._types, self._storage.stem)
        return path is not None and self._write(path)

    def _write(self, path: Path) -> bool:
        try:
            self._storage.save(path)
        except InputError as error:
            title, elsewhere = tr("The project was not saved."), {tr("Save as…"): _Role.AcceptRole}
            answer = ask(self._window, title, str(error), elsewhere)
            return answer is _Role.AcceptRole and self._save_as()
        return True

    def _list_recent(self) -> None:
        self.recent.clear()
        for path in recent_files():
            self.recent.addAction(str(path).replace("&", "&&"), partial(self.open_path, path))
        if self.recent.isEmpty():
            self.recent.addAction(tr("None yet")).setEnabled(False)

    def _offer_reload(self) -> None:
        path = self._storage.path
        if path and path.exists():
            text = tr('"{name}" has changed on disk.', name=self.name)
            self._notices.post(
                "disk", text, "warning", [(tr("Reload"), partial(self._reload, path))]
            )
        else:
            text = tr('"{name}" is no longer on disk.', name=self.name)
            self._notices.post("disk", text, "warning", [(tr("Save"), self._save)])

    def _reload(self, path: Path) -> None:
        """As one undo step, so that it cannot lose anything and need not ask."""
        try:
            if content := read_patiently(self._window, path, read_with_origin):
                self._storage.reload(*content, tr("Reload"))
        except InputError as error:
            refuse(self._window, tr("The file could not be opened."), error)

    def _withdraw_notices(self) -> None:
        self._notices.withdraw("disk")
        self._notices.withdraw("welcome")

    def _warn_of_autosave(self, error: InputError) -> None:
        text = tr("Autosave does not work, so save often. {reason}", reason=error)
        self._notices.post("autosave", text, "warning")
