"""Works a canvas as a user does, with real mouse and key events aimed in millimetres."""

from unittest.mock import patch

import numpy as np
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QKeySequence, QMouseEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from gui.canvas.handles import handles_of
from gui.canvas.painting.labels import Labels
from gui.canvas.painting.layer import Layer

LEFT, RIGHT, NO_BUTTON = (
    Qt.MouseButton.LeftButton,
    Qt.MouseButton.RightButton,
    Qt.MouseButton.NoButton,
)
PLAIN, SHIFT, CONTROL, ALT = (
    Qt.KeyboardModifier.NoModifier,
    Qt.KeyboardModifier.ShiftModifier,
    Qt.KeyboardModifier.ControlModifier,
    Qt.KeyboardModifier.AltModifier,
)


class Hand:
    """Each event is followed by the frame that it causes."""

    def __init__(self, canvas):
        self.canvas, self.view, self.document = canvas, canvas.view, canvas.document
        self._held = NO_BUTTON

    @property
    def joint(self):
        return self.document.joint

    @property
    def steps(self):
        return self.document.undo_stack.index()

    @property
    def hint(self):
        return self.canvas.hint.text()

    def at(self, member, u, v=0):
        return self.joint.member(member).frame.to_global((u, v))

    def fastener(self, group, point):
        return self.document.result.groups[group].xy[point]

    def handle(self, label, nth=0):
        """Where the handle is that sets the value of that name."""
        handles = handles_of(self.canvas.stage)
        return [h.at for h in handles if label in (h.question.asks[0].label, h.question.text)][nth]

    def pixel(self, point):
        return QPointF(*self.canvas.stage.camera.to_screen(point).tolist())

    def colour(self, point, aside=(0, 0)):
        """Of the pixel at a point, or some pixels from it, under any label."""
        at = self.pixel(point) + QPointF(*aside)
        return self._frame()[0].pixelColor(int(at.x()), int(at.y()))

    def words(self):
        """Every label and card of the present frame."""
        return self._frame()[1]

    def _frame(self):
        said = []

        def record(_, lines, *rest):
            said.extend(line.text for line in lines)

        with (
            patch.object(self.view.scene, "_captions", Layer(opaque=False)),
            patch.object(self.view.scene, "_joint", Layer(opaque=True)),
            patch.object(Labels, "tag", lambda _, text, *rest, **more: said.append(text)),
            patch.object(Labels, "card", record),
            patch.object(Labels, "readout", record),
        ):
            return self.view.grab().toImage(), said

    def _send(self, kind, point, button, keys, widget=None):
        widget, on_screen = widget or self.view, self.view.mapToGlobal(self.pixel(point))
        local = widget.mapFromGlobal(on_screen)
        QApplication.sendEvent(
            widget, QMouseEvent(kind, local, on_screen, button, self._held, keys)
        )
        QApplication.processEvents()

    def move(self, point, keys=PLAIN, widget=None):
        self._send(QEvent.Type.MouseMove, point, NO_BUTTON, keys, widget)

    def press(self, point, keys=PLAIN, button=LEFT, widget=None):
        self.move(point, keys, widget)
        self.push(point, keys, button, widget)

    def push(self, point, keys=PLAIN, button=LEFT, widget=None):
        """The press alone, where the pointer already is."""
        self._held = button
        self._send(QEvent.Type.MouseButtonPress, point, button, keys, widget)

    def release(self, point, keys=PLAIN, widget=None):
        button, self._held = self._held, NO_BUTTON
        self._send(QEvent.Type.MouseButtonRelease, point, button, keys, widget)

    def click(self, point, keys=PLAIN, button=LEFT):
        self.press(point, keys, button)
        self.release(point, keys)

    def double_click(self, point):
        self.click(point)
        self._held = LEFT
        self._send(QEvent.Type.MouseButtonDblClick, point, LEFT, PLAIN)
        self.release(point)

    def pull(self, start, end, keys=PLAIN, button=LEFT, widget=None):
        """A drag that is not let go."""
        self.press(start, keys, button, widget)
        for point in np.linspace(start, end, 3)[1:]:
            self.move(point, keys, widget)
        self.rest()

    def rest(self):
        """As if the hand had stayed still for a moment."""
        if self.document.in_motion:
            self.document.come_to_rest()
        QApplication.processEvents()

    def drag(self, start, end, keys=PLAIN, button=LEFT, widget=None):
        self.pull(start, end, keys, button, widget)
        self.release(end, keys, widget)

    def drag_by(self, start, by, keys=PLAIN):
        self.drag(start, np.add(start, by), keys)

    def drag_chip(self, chip, end):
        middle = self.view.mapFromGlobal(chip.mapToGlobal(chip.rect().center()))
        self.drag(self.canvas.stage.camera.to_plane(middle.toTuple()), end, widget=chip)

    def wheel(self, point, notches):
        at = self.pixel(point)
        turn = QPoint(0, 120 * notches)
        phase = Qt.ScrollPhase.NoScrollPhase
        event = QWheelEvent(at, at, QPoint(), turn, self._held, PLAIN, phase, False)
        QApplication.sendEvent(self.view, event)
        QApplication.processEvents()

    def keys(self, *names):
        """Such as "Esc" or "Ctrl+C", to whichever widget has the focus."""
        for name in names:
            chord = QKeySequence(name)[0]
            target = QApplication.focusWidget() or self.view
            QTest.keyClick(target, chord.key(), chord.keyboardModifiers())
            QApplication.processEvents()

    def type(self, text):
        for letter in text:
            QTest.keyClicks(QApplication.focusWidget(), letter)

    def choose(self, point, text):
        """An entry of the context menu there."""
        self.click(point, button=RIGHT)
        menu = QApplication.activePopupWidget()
        (entry,) = (action for action in menu.actions() if action.text() == text)
        QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(entry).center())
        self.view.window().activateWindow()
        QApplication.processEvents()
