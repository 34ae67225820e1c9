"""The theme, the language and the unit of force: applied at once, and remembered."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QLibraryInfo, QLocale, QObject, QTranslator, Signal
from PySide6.QtGui import QActionGroup, QGuiApplication
from PySide6.QtWidgets import QMenu, QWidget

from core import language
from gui.document import settings
from gui.widgets.controls import action
from gui.widgets.text import tr
from gui.widgets.theme import Theme, apply_theme

_LANGUAGE_NAMES = {"en": "English", "fr": "Français"}


def _system_language() -> str:
    """Qt knows the desktop's language where the environment does not say, as on macOS."""
    desktop = next(iter(QLocale.system().uiLanguages()), "")[:2]
    return desktop if desktop in language.LANGUAGES else language.system_language()


class Preferences(QObject):
    language_changed = Signal()
    display_changed = Signal()
    """The theme or the unit of force."""

    def __init__(self, asked_language: str | None, parent: QObject) -> None:
        super().__init__(parent)
        self._theme = settings.chosen_theme()
        self._language = asked_language or settings.chosen_language()
        self._qt_words = QTranslator(self)
        self._speak()
        language.set_force_unit(settings.chosen_force_unit())
        apply_theme(self._theme)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._dress)

    def menus(self, parent: QWidget) -> list[QMenu]:
        themes = {theme.value: theme.label.capitalize() for theme in Theme}
        languages = {"": themes[Theme.SYSTEM], **_LANGUAGE_NAMES}
        units = {unit: unit for unit in language.NEWTONS_PER_UNIT}
        return [
            _choices(parent, tr("Theme"), themes, self._theme, self.set_theme),
            _choices(parent, tr("Unit of force"), units, language.force_unit(), self.set_unit),
            _choices(parent, tr("Language"), languages, self._language, self.set_language),
        ]

    def set_theme(self, name: str) -> None:
        self._theme = Theme(name)
        settings.remember("theme", name)
        self._dress()

    def set_unit(self, unit: str) -> None:
        language.set_force_unit(unit)
        settings.remember("force_unit", unit)
        self.display_changed.emit()

    def set_language(self, code: str) -> None:
        """Empty to follow the system."""
        before, self._language = language.language(), code
        settings.remember("language", code)
        self._speak()
        if language.language() != before:
            self.language_changed.emit()

    def _dress(self) -> None:
        apply_theme(self._theme)
        self.display_changed.emit()

    def _speak(self) -> None:
        """Qt's own buttons and dialogs follow too."""
        code = self._language or _system_language()
        language.set_language(code)
        QLocale.setDefault(QLocale(code))
        QGuiApplication.removeTranslator(self._qt_words)
        folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        if self._qt_words.load(f"qtbase_{code}", folder):
            QGuiApplication.installTranslator(self._qt_words)


def _choices(
    parent: QWidget, title: str, names: dict[str, str], current: str, choose: Callable[[str], None]
) -> QMenu:
    menu = QMenu(title, parent)
    group = QActionGroup(menu)
    for value, name in names.items():
        entry = group.addAction(action(menu, name, partial(choose, value)))
        entry.setCheckable(True)
        entry.setChecked(value == current)
        menu.addAction(entry)
    return menu
