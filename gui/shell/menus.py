"""Where each command stands in the menus and the tool bar."""

from collections.abc import Iterable, Iterator
from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QMenu, QSizePolicy, QToolBar, QToolButton, QWidget

from gui.dialogs.help import HelpDialog, show_about
from gui.dialogs.loads.importing import import_loads
from gui.dialogs.messages import run
from gui.panels.materials import MaterialsDialog
from gui.shell.workbench import Workbench
from gui.widgets.controls import action, restyle
from gui.widgets.icons import icon
from gui.widgets.text import tr

Entry = QAction | QMenu | None
"""None is a separator."""


def _fill(menu: QMenu, entries: Iterable[Entry]) -> QMenu:
    for entry in entries:
        if entry is None:
            menu.addSeparator()
        else:
            menu.addAction(entry.menuAction() if isinstance(entry, QMenu) else entry)
    return menu


def _file_entries(window: Workbench) -> list[Entry]:
    def loads() -> None:
        if import_loads(window.document, window):
            window.inputs.open("loads")

    files = window.files
    leave = action(window, tr("Quit"), window.close, "", ["Ctrl+Q"])
    leave.setMenuRole(QAction.MenuRole.QuitRole)
    imports = action(window, tr("Import load cases…"), loads, "import", ["Ctrl+I"])
    opening: list[Entry] = [files.new, files.open, files.recent]
    return [
        *opening,
        None,
        files.save,
        files.save_as,
        None,
        imports,
        files.truss_lines,
        None,
        leave,
    ]


def _design_entries(window: Workbench) -> list[Entry]:
    def edit_materials() -> None:
        run(MaterialsDialog(window.document, window))

    sizer, working = window.sizer, window.details.pages.switches["sizing"]
    sizing: list[Entry] = [sizer.optimal, sizer.everything, sizer.simplified, working]
    materials = action(window, tr("Custom materials…"), edit_materials)
    return [*sizing, None, window.compare, None, materials]


def _view_entries(window: Workbench) -> list[Entry]:
    inputs = _fill(QMenu(tr("Go to"), window), window.inputs.pages.switches.values())
    docks = [dock.toggleViewAction() for dock in (window.inputs, window.results)]
    reset = action(window, tr("Reset the layout"), window.reset_layout)
    return [None, inputs, *docks, *_detail_switches(window), reset, None, *window.preferences]


def _help_entries(window: Workbench) -> list[Entry]:
    def commands() -> Iterator[QAction]:
        for menu in window.menuBar().findChildren(QMenu):
            yield from menu.actions()

    gestures = action(
        window, tr("Gestures and keys"), lambda: run(HelpDialog(window, commands())), "info", ["F1"]
    )
    about = action(window, tr("About Gousset"), partial(show_about, window))
    about.setMenuRole(QAction.MenuRole.AboutRole)
    about_qt = action(window, tr("About Qt"), QApplication.aboutQt)
    about_qt.setMenuRole(QAction.MenuRole.AboutQtRole)
    return [gestures, None, about, about_qt]


def _detail_switches(window: Workbench) -> list[QAction]:
    pages = window.details.pages
    return [switch for key, switch in pages.switches.items() if pages.pages[key].icon]


def add_menus(window: Workbench) -> None:
    of_joint, of_truss = window.canvas.menu_actions(), window.truss_view.menu_actions()
    canvas = {key: [*of_joint[key], *of_truss[key]] for key in of_joint}
    menus: dict[str, Iterable[Entry]] = {
        tr("&File"): _file_entries(window),
        tr("&Edit"): [window.history.undo, window.history.redo, None, *canvas["edit"]],
        tr("&Draw"): canvas["draw"],
        tr("&Joint"): [*window.joints.menu_actions(), window.centre.back],
        tr("De&sign"): _design_entries(window),
        tr("E&xport"): window.exports.menu_actions(),
        tr("&View"): [*canvas["view"], *_view_entries(window)],
        tr("&Help"): _help_entries(window),
    }
    for title, entries in menus.items():
        _fill(window.menuBar().addMenu(title), entries)


def _button(bar: QToolBar, command: QAction) -> QToolButton:
    button = bar.widgetForAction(command)
    assert isinstance(button, QToolButton)
    return button


def add_tool_bar(window: Workbench) -> QToolBar:
    """The main path from left to right, and the details at the far end."""
    bar = window.addToolBar(tr("Tool bar"))
    bar.setObjectName("main")
    bar.setMovable(False)
    bar.setIconSize(QSize(20, 20))
    bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    bar.toggleViewAction().setVisible(False)
    files, history, sizer, exports = window.files, window.history, window.sizer, window.exports
    for group in (
        (files.new, files.open, files.save),
        (history.undo, history.redo),
        (sizer.optimal, sizer.everything, sizer.simplified, window.compare),
    ):
        bar.addActions(group)
        bar.addSeparator()
    bar.addActions([exports.preview, exports.note, exports.pack])
    gap = QWidget()
    gap.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
    bar.addWidget(gap)
    bar.addActions(_detail_switches(window))
    # Never with words, or Size would stand elsewhere for a truss than for its joints.
    for command in (files.open, files.save, history.undo, history.redo):
        _button(bar, command).setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)
    restyle(_button(bar, sizer.optimal), "role", "primary")
    sizer.optimal.setIcon(icon("size", "on_accent"))
    sizer.optimal.setIconVisibleInMenu(False)
    return bar


def fit_tool_bar(window: Workbench, bar: QToolBar) -> None:
    """In a narrow window the least needed buttons lose their words, before any is pushed out."""
    files, exports, style = window.files, window.exports, Qt.ToolButtonStyle
    details, layout = window.details.pages.switches, bar.layout()
    assert layout is not None
    in_turn = [
        [details["section"], details["charts"]],
        _detail_switches(window),
        [files.new, window.compare],
        [exports.preview, exports.note, exports.pack],
    ]
    for command in (command for commands in in_turn for command in commands):
        _button(bar, command).setToolButtonStyle(style.ToolButtonTextBesideIcon)
    for commands in in_turn:
        layout.invalidate()  # Or the hint is that of the buttons as they were.
        if bar.sizeHint().width() <= window.width():
            return
        for command in commands:
            _button(bar, command).setToolButtonStyle(style.ToolButtonIconOnly)
