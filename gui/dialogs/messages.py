"""Message boxes and file choosers, in the one style."""

import html
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QBoxLayout, QDialog, QFileDialog, QMessageBox, QPushButton, QWidget

from core.model import InputError
from gui.document.settings import last_folder, remember
from gui.widgets.controls import button, row
from gui.widgets.text import tr

FileTypes = dict[str, str]
"""Suffixes without their dot, with spaces between, and what the user calls those files."""
_MOST_FILES_LISTED = 8
_LIBRARY_PATH = "LD_LIBRARY_PATH"


def message_box(
    parent: QWidget | None, title: str, text: str, icon: QMessageBox.Icon = QMessageBox.Icon.Warning
) -> QMessageBox:
    box = QMessageBox(icon, "Gousset", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.RichText)
    lines = html.escape(text).replace("\n", "<br>")
    box.setText(f"<p><b>{html.escape(title)}</b></p><p>{lines}</p>")
    return box


def refuse(parent: QWidget, title: str, error: InputError) -> None:
    run(message_box(parent, title, str(error)))


def ask(
    parent: QWidget, title: str, text: str, choices: dict[str, QMessageBox.ButtonRole]
) -> QMessageBox.ButtonRole:
    """The role of the button that was pressed. Cancel is added.

    The first is the default, unless it loses something.
    """
    box = message_box(parent, title, text)
    buttons = [box.addButton(name, role) for name, role in choices.items()]
    cancel = box.addButton(QMessageBox.StandardButton.Cancel)
    loses = box.buttonRole(buttons[0]) is QMessageBox.ButtonRole.DestructiveRole
    box.setDefaultButton(cancel if loses else buttons[0])
    box.setEscapeButton(cancel)
    run(box)
    return box.buttonRole(box.clickedButton())


def answers(dialog: QDialog, accept: str | QPushButton, *others: QWidget) -> QBoxLayout:
    """A dialog's last row. It makes no button the default, so Enter stays with its field."""
    ahead = button(accept, dialog.accept, "primary") if isinstance(accept, str) else accept
    return row(*others, None, button(tr("Cancel"), dialog.reject), ahead)


def run(dialog: QDialog) -> bool:
    """Show a dialog until it is answered, and free it afterwards."""
    accepted = bool(dialog.exec())
    dialog.deleteLater()
    return accepted


def starting_folder(parent: QWidget) -> Path:
    """The project's folder, or the last one used while the project has no file."""
    widget: QWidget | None = parent
    while widget is not None:
        folder = Path(widget.windowFilePath()).parent
        if widget.windowFilePath() and folder.is_dir():
            return folder
        widget = widget.parentWidget()
    return last_folder()


def _chooser(parent: QWidget, title: str, types: FileTypes) -> QFileDialog:
    dialog = QFileDialog(parent, title, str(starting_folder(parent)))
    # Qt's French catalogue lacks these two.
    dialog.setLabelText(QFileDialog.DialogLabel.LookIn, tr("Look in:"))
    dialog.setLabelText(QFileDialog.DialogLabel.FileType, tr("File type:"))
    patterns = {key: " ".join(f"*.{suffix}" for suffix in key.split()) for key in types}
    dialog.setNameFilters([f"{name} ({patterns[key]})" for key, name in types.items()])
    return dialog


def _chosen(dialog: QFileDialog) -> Path | None:
    if not run(dialog):
        return None
    path = Path(dialog.selectedFiles()[0])
    remember("folder", str(path.parent))
    return path


def choose_to_open(parent: QWidget, title: str, types: FileTypes) -> Path | None:
    dialog = _chooser(parent, title, types)
    dialog.setNameFilters([*dialog.nameFilters(), tr("All files") + " (*)"])
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    return _chosen(dialog)


def may_replace(parent: QWidget, paths: Sequence[Path]) -> bool:
    """Ask before files are overwritten."""
    names = [path.name for path in paths[:_MOST_FILES_LISTED]]
    listed = "\n".join([*names, "…"] if paths[_MOST_FILES_LISTED:] else names)
    answer = ask(
        parent,
        tr("Replace these files?") if paths[1:] else tr("Replace this file?"),
        tr("What they hold now will be lost.") + "\n\n" + listed if paths[1:] else listed,
        {tr("Replace"): QMessageBox.ButtonRole.DestructiveRole},
    )
    return answer is QMessageBox.ButtonRole.DestructiveRole


def choose_to_save(parent: QWidget, title: str, types: FileTypes, stem: str) -> Path | None:
    """A name that ends in none of the suffixes, such as "Node 1.2", takes the chosen type's."""
    dialog = _chooser(parent, title, types)
    suffixes = dict(zip(dialog.nameFilters(), types, strict=True))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(next(iter(types)))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(suffixes.get(chosen, "")))
    dialog.selectFile(f"{stem}.{dialog.defaultSuffix()}")
    path = _chosen(dialog)
    if path is None or path.suffix[1:].lower() in types:
        return path
    suffix = suffixes.get(dialog.selectedNameFilter(), next(iter(types)))
    path = path.with_name(f"{path.name.rstrip('.')}.{suffix}")
    # The chooser knew the file by another name, so it has not asked.
    return path if not path.exists() or may_replace(parent, [path]) else None


def choose_folder(parent: QWidget, title: str) -> Path | None:
    dialog = _chooser(parent, title, {})
    dialog.setFileMode(QFileDialog.FileMode.Directory)
    dialog.setOption(QFileDialog.Option.ShowDirsOnly)
    return _chosen(dialog)


def open_with_desktop(path: Path) -> None:
    """The standalone application's own libraries would break the program that is started."""
    own = os.environ.get(_LIBRARY_PATH) if getattr(sys, "frozen", False) else None
    if own:
        os.environ[_LIBRARY_PATH] = os.environ.get(f"{_LIBRARY_PATH}_ORIG", "")
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))
    if own:
        os.environ[_LIBRARY_PATH] = own
