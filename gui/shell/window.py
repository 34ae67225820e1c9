"""The main window: it lays out its parts and wires them together."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QResizeEvent

from core.model import Joint
from gui.document import settings
from gui.document.autosave import Autosave
from gui.document.storage import Storage
from gui.edits.hosts import with_fastener_throughout
from gui.shell.layout.pages import page_for
from gui.shell.menus import add_menus, add_tool_bar, fit_tool_bar
from gui.shell.preferences import Preferences
from gui.shell.sizing_messages import SizingMessages
from gui.shell.workbench import Workbench
from gui.truss import truss_page_for
from gui.widgets.controls import column, holding
from gui.widgets.text import tr

_USUAL_SIZE = QSize(1500, 920)
_Area = Qt.DockWidgetArea


class MainWindow(Workbench):
    closed = Signal()
    """The user has left, having saved or given up their changes."""

    def __init__(self, storage: Storage, autosave: Autosave, preferences: Preferences) -> None:
        super().__init__(storage, autosave, preferences)
        self._shows_truss: bool | None = None
        add_menus(self)
        self.tool_bar = add_tool_bar(self)
        SizingMessages(self)
        self._lay_out()
        self._wire()

    def _lay_out(self) -> None:
        centre = column(self.notices, self.centre, spacing=0)
        centre.setStretchFactor(self.centre, 1)
        self.setCentralWidget(holding(centre))
        self.setCorner(Qt.Corner.BottomLeftCorner, _Area.LeftDockWidgetArea)
        self.setCorner(Qt.Corner.BottomRightCorner, _Area.RightDockWidgetArea)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.setAcceptDrops(True)
        self.place_docks()
        if not self.restoreGeometry(settings.remembered_bytes("window/geometry")):
            room = self.screen().availableSize()
            self.resize(_USUAL_SIZE.boundedTo(room))
            if self.size() != _USUAL_SIZE:
                self.setWindowState(Qt.WindowState.WindowMaximized)
        self.restoreState(settings.remembered_bytes("window/docks"))
        self.details.hide()
        self.centre.focus_drawing()

    def _wire(self) -> None:
        self.document.changed.connect(self._follow_document)
        self.document.joint_switched.connect(self._focus_drawing)
        self.document.selection_changed.connect(self._follow_selection)
        self.document.history_changed.connect(self._show_title)
        self.storage.started.connect(self._turn_to_first_page)
        self.storage.origin_changed.connect(self._show_title)
        self.joints.rename.triggered.connect(self.inputs.show)
        self.details.visibilityChanged.connect(self._make_room)
        self.canvas.fastener_palette.chosen.connect(self._offer_fastener)
        self._follow_document()

    def remember_layout(self) -> None:
        settings.remember("window/geometry", self.saveGeometry())
        settings.remember("window/docks", self.saveState())
        self.dock_sizes.remember()

    def welcome(self) -> None:
        text = tr("This is an example. Double-click a node to open its joint.")
        offers = [(tr("Start my truss or joint…"), self.files.new.trigger)]
        self.notices.post("welcome", text, "accent", offers)

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(self.files.may_drop_work())
        if event.isAccepted():
            self.remember_layout()
            self.closed.emit()

    def changeEvent(self, event: QEvent) -> None:
        # Network folders tell no one of a change, so look whenever the user comes back.
        if event.type() is QEvent.Type.ActivationChange and self.isActiveWindow():
            self.storage.look_at_disk()
        super().changeEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        fit_tool_bar(self, self.tool_bar)
        self.joints.fit_to(self.height() - self.tool_bar.geometry().bottom())

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(_dropped_project(event) is not None)

    def dropEvent(self, event: QDropEvent) -> None:
        if path := _dropped_project(event):
            # Later: the program that it comes from waits for as long as this event lasts.
            QTimer.singleShot(0, self, partial(self.files.open_path, path))

    def _show_title(self) -> None:
        self.setWindowTitle(f"{self.files.name.replace('[*]', '[*][*]')}[*] – Gousset")
        self.setWindowFilePath(str(self.storage.path or ""))
        self.setWindowModified(self.storage.modified)

    def _follow_document(self) -> None:
        self.toast.withdraw()
        self._show_title()
        self._follow_kind()

    def _follow_kind(self) -> None:
        """Offer the pages and commands of a joint, or those of a truss."""
        shows_truss = self.document.truss_index is not None
        if shows_truss == self._shows_truss:
            return
        self._shows_truss = shows_truss
        self.notices.withdraw("welcome")
        self.inputs.offer(shows_truss)
        self.details.offer(shows_truss)
        self.result_panels.setCurrentWidget(
            self.truss_results if shows_truss else self.joint_results
        )
        for command in (self.sizer.simplified, self.compare):
            command.setVisible(not shows_truss)
        fit_tool_bar(self, self.tool_bar)

    def _turn_to_first_page(self) -> None:
        self.inputs.start_afresh(for_truss=self.document.truss_index is not None)

    def _make_room(self, details_shown: bool) -> None:
        if details_shown:
            self.notices.withdraw("welcome")
            self.toast.withdraw()

    def _focus_drawing(self) -> None:
        if not self.joints.roster.view.hasFocus():
            self.centre.focus_drawing()

    def _follow_selection(self) -> None:
        pages = self.inputs.pages
        choose = page_for if self.document.truss_index is None else truss_page_for
        if (key := choose(self.document.selection, pages.key)) != pages.key:
            pages.turn_to(key)

    def _offer_fastener(self) -> None:
        """The palette looks as if it chose what Size lays out, so let it."""
        self.toast.withdraw()
        joint, fastener = self.document.committed_joint, self.canvas.stage.fastener
        changed = with_fastener_throughout(joint, fastener)
        if changed != joint and not self.canvas.fastener_palette.carrying:
            use = partial(self._use_fastener, changed)
            text = tr('To size with "{name}":', name=fastener.name)
            self.toast.post(text, "accent", [(tr("Use it throughout this joint"), use)])

    def _use_fastener(self, changed: Joint) -> None:
        self.canvas.toolbox.select.trigger()
        self.document.edit_joint(tr("Fastener"), changed)


def _dropped_project(event: QDropEvent) -> Path | None:
    paths = (Path(url.toLocalFile()) for url in event.mimeData().urls())
    return next((path for path in paths if path.suffix.lower() == ".toml"), None)
