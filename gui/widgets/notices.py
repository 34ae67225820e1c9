"""Messages that never stop the work: a bar above the drawing, and a toast over its foot."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QFrame, QProgressBar, QToolButton, QWidget

from gui.widgets.controls import action, button, column, label, row, tool_button
from gui.widgets.icons import icon
from gui.widgets.text import tr

Offer = tuple[str, Callable[[], object]]
"""A button's text and what it does."""

_ICONS = {
    "muted": "verdict-pending",
    "accent": "info",
    "passes": "verdict-passes",
    "warning": "warning",
    "fails": "verdict-fails",
}


class Notice(QFrame):
    """`shade` is a key of `_ICONS`. Any of its buttons also closes it."""

    def __init__(self, text: str, shade: str, offers: Sequence[Offer]) -> None:
        super().__init__()
        self.setProperty("role", "notice")
        self.label = label(text)
        mark = QToolButton()
        mark.setIcon(icon(_ICONS[shade], shade))
        mark.setProperty("role", "mark")
        mark.setFocusPolicy(self.focusPolicy())
        buttons = [button(name, partial(self._take, slot)) for name, slot in offers]
        close = tool_button(action(self, tr("Close"), self.hide, "close"))
        self.bar = QProgressBar(textVisible=False)
        self.bar.setFixedWidth(180)
        self.bar.hide()
        line = row(mark, self.label, self.bar, *buttons, close, margin=5)
        line.setStretch(1, 1)
        self.setLayout(line)

    def show_progress(self, done: int, total: int) -> None:
        self.bar.setRange(0, total)
        self.bar.setValue(done)
        self.bar.show()

    def _take(self, slot: Callable[[], object]) -> None:
        self.hide()
        slot()


class Notices(QWidget):
    """At most one notice for each topic."""

    def __init__(self) -> None:
        super().__init__()
        self._column = column(spacing=0)
        self.setLayout(self._column)
        self._notices: dict[str, Notice] = {}

    def post(self, topic: str, text: str, shade: str, offers: Sequence[Offer] = ()) -> Notice:
        self.withdraw(topic)
        self._notices[topic] = Notice(text, shade, offers)
        self._column.addWidget(self._notices[topic])
        return self._notices[topic]

    def withdraw(self, topic: str) -> None:
        if notice := self._notices.pop(topic, None):
            notice.hide()
            notice.deleteLater()


class Toast(QObject):
    """Floats over a widget, so that the drawing does not move. Good news goes unless it `stays`."""

    SHOWN_MS = 7000
    WIDTH = 620
    ABOVE_FOOT = 82
    """Clear of the hint line, the key and its caption."""

    def __init__(self, over: QWidget) -> None:
        super().__init__(over)
        self._over = over
        self.notice: Notice | None = None
        self._timer = QTimer(self, singleShot=True, interval=self.SHOWN_MS)
        self._timer.timeout.connect(self.withdraw)

    def post(
        self, text: str, shade: str, offers: Sequence[Offer] = (), stays: bool = False
    ) -> None:
        self.withdraw()
        self.notice = Notice(text, shade, offers)
        self.notice.setProperty("role", "toast")
        self.notice.setParent(self._over)
        self.notice.show()
        self._place(self.notice)
        self._over.installEventFilter(self)
        if shade in ("passes", "accent") and not stays:
            self._timer.start()

    def withdraw(self) -> None:
        self._timer.stop()
        if self.notice:
            self._over.removeEventFilter(self)
            self.notice.hide()
            self.notice.deleteLater()
            self.notice = None

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is QEvent.Type.Resize and self.notice:
            self._place(self.notice)
        return False

    def _place(self, notice: Notice) -> None:
        text = notice.label.fontMetrics().horizontalAdvance(notice.label.text())
        wanted = notice.sizeHint().width() - notice.label.sizeHint().width() + text + 16
        width = min(wanted, self.WIDTH, self._over.width() - 24)
        height = notice.heightForWidth(width)
        left, top = (self._over.width() - width) // 2, self._over.height() - height
        notice.setGeometry(left, top - self.ABOVE_FOOT, width, height)
