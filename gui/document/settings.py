"""What is remembered from one run to the next, and where."""

import os
from pathlib import Path

from PySide6.QtCore import QByteArray, QSettings, QStandardPaths

from core.language import LANGUAGES, NEWTONS_PER_UNIT
from gui.widgets.theme import Theme

MAX_RECENT = 8


def user_folder() -> Path:
    """Holds the settings, the catalogue, the autosaves and the log."""
    if chosen := os.environ.get("GOUSSET_HOME"):
        return Path(chosen)
    shared = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return Path(shared) / "Gousset"


def _store() -> QSettings:
    return QSettings(str(user_folder() / "settings.ini"), QSettings.Format.IniFormat)


def remember(key: str, value: str | list[str] | QByteArray) -> None:
    _store().setValue(key, value)


def _one_of(key: str, *allowed: str) -> str:
    """The first of `allowed`, unless another was remembered."""
    value = _store().value(key)
    return str(value) if value in allowed else allowed[0]


def chosen_theme() -> Theme:
    return Theme(_one_of("theme", *Theme))


def chosen_language() -> str:
    """Empty to follow the system."""
    return _one_of("language", "", *LANGUAGES)


def chosen_force_unit() -> str:
    return _one_of("force_unit", *NEWTONS_PER_UNIT)


def remembered_bytes(key: str) -> QByteArray:
    value = _store().value(key)
    return value if isinstance(value, QByteArray) else QByteArray()


def remembered_size(key: str, usual: int) -> int:
    """In pixels."""
    value = str(_store().value(key))
    return int(value) if value.isdecimal() and len(value) <= 4 else usual


def last_folder() -> Path:
    folder = Path(str(_store().value("folder", Path.home())))
    return folder if folder.is_dir() else Path.home()


def recent_files() -> list[Path]:
    """The latest first."""
    value = _store().value("recent")
    names = value if isinstance(value, list) else [value]
    return [Path(name) for name in names if isinstance(name, str) and name]


def note_recent(path: Path) -> None:
    others = [str(other) for other in recent_files() if other != path]
    remember("recent", [str(path), *others][:MAX_RECENT])
    remember("folder", str(path.parent))
