"""Light and dark colours, for the widgets and for everything that is painted."""

from dataclasses import dataclass, fields

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication

from core.language import Choice
from resources import FOLDER

NEAR_LIMIT = 0.9
"""The utilisation from which a check that holds is shown as close to its limit."""


class Theme(Choice):
    SYSTEM = "as the system"
    LIGHT = "light"
    DARK = "dark"


@dataclass(frozen=True)
class Colours:
    """Shared by everyone: copy a colour before changing it, or use `faded`."""

    window: QColor
    base: QColor
    raised: QColor
    border: QColor
    background: QColor
    grid: QColor
    grid_major: QColor
    timber: QColor
    timber_line: QColor
    plate: QColor
    plate_line: QColor
    steel: QColor
    steel_line: QColor
    text: QColor
    muted: QColor
    accent: QColor
    on_accent: QColor
    selected: QColor
    force: QColor
    passes: QColor
    warning: QColor
    fails: QColor


_LIGHT_AND_DARK = {
    "window": ("#f3f4f6", "#24272d"),
    "base": ("#ffffff", "#1b1e23"),
    "raised": ("#e6e9ed", "#32363e"),
    "border": ("#cfd4db", "#434953"),
    "background": ("#fcfcfb", "#16181c"),
    "grid": ("#eef0f2", "#1f2228"),
    "grid_major": ("#dde1e6", "#2c3038"),
    "timber": ("#f1dfbd", "#544630"),
    "timber_line": ("#8a6a3b", "#cfae78"),
    "plate": ("#7fb0d6", "#5b93c2"),
    "plate_line": ("#2f6690", "#8fc1ea"),
    "steel": ("#97a1ad", "#7c8794"),
    "steel_line": ("#47515d", "#b9c3cf"),
    "text": ("#1d232b", "#e4e7eb"),
    "muted": ("#626c79", "#9aa3af"),
    "accent": ("#1766c2", "#62a8f5"),
    "on_accent": ("#ffffff", "#0d1b2b"),
    "selected": ("#d8e7fa", "#29425f"),
    "force": ("#7440b8", "#c29bf5"),
    "passes": ("#1b8049", "#4cc785"),
    "warning": ("#b26a00", "#f0b13f"),
    "fails": ("#cf2b2b", "#ff6b66"),
}
_LIGHT, _DARK = (
    Colours(**{name: QColor(pair[side]) for name, pair in _LIGHT_AND_DARK.items()})
    for side in (0, 1)
)


class _Notifier(QObject):
    theme_changed = Signal()
    dark = False


notifier = _Notifier()
theme_changed = notifier.theme_changed
"""Connect methods of QObjects to it, not lambdas, which would outlive their widget."""


def is_dark() -> bool:
    return notifier.dark


def colours() -> Colours:
    return _DARK if is_dark() else _LIGHT


def faded(colour: QColor, opacity: float) -> QColor:
    copy = QColor(colour)
    copy.setAlphaF(opacity)
    return copy


def utilisation_colour(utilisation: float) -> QColor:
    """Green, amber close to the limit, and red past it or for a value that is not a number."""
    if utilisation < NEAR_LIMIT:
        return colours().passes
    return colours().warning if utilisation <= 1 else colours().fails


def apply_theme(theme: Theme) -> None:
    """Dress the whole application."""
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    notifier.dark = system_is_dark if theme is Theme.SYSTEM else theme is Theme.DARK
    application.setPalette(_palette(colours()))
    if (sheet := _style_sheet(colours())) != application.styleSheet():
        application.setStyleSheet(sheet)
    theme_changed.emit()


def _palette(shades: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(shades.window, shades.window)
    inks = (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)
    for colour, roles in (
        (shades.text, inks),
        (shades.base, (role.Base, role.ToolTipBase)),
        (shades.window, (role.AlternateBase,)),
        (shades.border, (role.Mid,)),
        (shades.muted, (role.PlaceholderText,)),
        (shades.accent, (role.Highlight, role.Link, role.Accent)),
        (shades.on_accent, (role.HighlightedText,)),
    ):
        for each in roles:
            palette.setColor(each, colour)
    for each in inks:
        palette.setColor(QPalette.ColorGroup.Disabled, each, faded(shades.muted, 0.6))
    return palette


def _style_sheet(shades: Colours) -> str:
    sheet = (FOLDER / "style.qss").read_text(encoding="utf-8")
    for field in fields(shades):
        sheet = sheet.replace(f"${{{field.name}}}", getattr(shades, field.name).name())
    return sheet.replace("${icons}", (FOLDER / "icons").as_posix())
