"""The choices that an export leaves open."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from PySide6.QtWidgets import QDialog, QLineEdit, QWidget

from core.language import Text
from core.model import InputError
from core.output import PAPERS, StockSheet
from gui.dialogs.messages import answers, choose_folder
from gui.widgets.controls import action, button, column
from gui.widgets.fields import CheckField, ChoiceField, TextField, length_field
from gui.widgets.form import Form
from gui.widgets.text import tr


@dataclass(frozen=True)
class Scope:
    """What is exported. `joints` index all the project's, those of its trusses too."""

    name: str = ""
    joints: tuple[int, ...] | None = None


@dataclass(frozen=True)
class Options:
    """None where an export has no such option. All but the first two are its keywords."""

    scope: Scope | None = None
    folder: Path | None = None
    paper: str | None = None
    r12: bool | None = None
    short: bool | None = None
    sheet: StockSheet | None = None

    @property
    def keywords(self) -> dict[str, object]:
        given = {"paper": self.paper, "r12": self.r12, "short": self.short, "sheet": self.sheet}
        return {key: value for key, value in given.items() if value is not None}


class _FolderField(TextField):
    """A name alone is taken beside the folder on show."""

    def __init__(self) -> None:
        super().__init__()
        self.browse = action(self, tr("Another folder…"), self._browse, "open")
        self.line.addAction(self.browse, QLineEdit.ActionPosition.TrailingPosition)

    def _browse(self) -> None:
        if folder := choose_folder(self, self.window().windowTitle()):
            self._offer(lambda: folder)

    def _display(self, value: Path) -> None:
        """The end of a long path tells more than its start."""
        super()._display(value)
        self.line.end(False)

    def parse(self, text: str) -> Path:
        if not text:
            raise InputError(Text("must not be empty"))
        beside: Path = self.value.parent
        return beside / (Path.home() / text[2:] if text.startswith("~/") else text)


class OptionsDialog(QDialog):
    """`scopes` are those on offer beside the whole project."""

    def __init__(
        self, parent: QWidget, title: str, options: Options, scopes: Sequence[Scope]
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.form = Form[Options](lambda name, changed: self.form.present(changed), 150)
        self._add_rows(self.form, scopes)
        go = button(tr("Export") if options.folder else tr("Export…"), self.accept, "primary")
        self.setLayout(column(self.form, None, answers(self, go), margin=14, spacing=14))
        go.setDefault(True)
        self.setMinimumWidth(520)
        self.form.present(options)

    def accept(self) -> None:
        if not self.form.holds_refusal:
            super().accept()

    def _add_rows(self, form: Form[Options], scopes: Sequence[Scope]) -> None:
        form.add("folder", tr("Folder"), _FolderField(), when=lambda o: o.folder)
        listed = [(tr("All joints"), Scope()), *((scope.name, scope) for scope in scopes)]
        form.add("scope", tr("Joints"), ChoiceField(listed), when=lambda o: o.scope)
        lengths = [
            (tr("short: the main results"), True),
            (tr("full: all the working, and simulations"), False),
        ]
        form.add("short", tr("Note"), ChoiceField(lengths), when=lambda o: o.short is not None)
        papers = ChoiceField((paper, paper) for paper in PAPERS)
        form.add("paper", tr("Paper"), papers, when=lambda o: o.paper)
        self._add_sheet_size("length", tr("Sheet length"))
        self._add_sheet_size("width", tr("Sheet width"))
        self._add_sheet_size("kerf", tr("Saw kerf"))
        old_format = CheckField(tr("DXF R12, for older machines"))
        form.add("r12", "", old_format, when=lambda o: o.r12 is not None)

    def _add_sheet_size(self, key: str, name: str) -> None:
        self.form.add(
            key,
            name,
            length_field(),
            tr("Of the sheets that the gussets are cut from. The grain runs along their length."),
            when=lambda o: o.sheet,
            get=lambda o: getattr(o.sheet, key),
            put=lambda o, size: replace(o, sheet=replace(o.sheet or StockSheet(), **{key: size})),
        )
