"""A user's hands: mouse and key events on the window's widgets."""

from contextlib import contextmanager

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QLineEdit, QToolButton

from gui.dialogs.progress import ProgressDialog

LEFT = Qt.MouseButton.LeftButton


def click(widget):
    assert widget.isVisible()
    assert widget.isEnabled()
    QTest.mouseClick(widget, LEFT)


def button(parent, text):
    """The one visible button with that text."""
    buttons = parent.findChildren(QAbstractButton)
    (found,) = [b for b in buttons if b.isVisible() and b.text().replace("&", "") == text]
    return found


def press(parent, text):
    click(button(parent, text))


def keys(window, sequence):
    QTest.keySequence(window.focusWidget() or window, QKeySequence(sequence))


def type_in(line, text, enter=True):
    assert line.isVisible()
    line.setFocus()
    line.selectAll()
    QTest.keyClick(line, Qt.Key.Key_Backspace)
    QTest.keyClicks(line, text)
    if enter:
        QTest.keyClick(line, Qt.Key.Key_Return)


def enter(form, key, text, enter=True):
    type_in(form.fields[key].line, text, enter)


def choose(field, text):
    """Open the list, go to that line with the arrows, and press Enter."""
    combo = field.combo
    wanted = combo.findText(text)
    assert combo.isVisible()
    assert wanted >= 0, [combo.itemText(index) for index in range(combo.count())]
    combo.showPopup()
    QTest.keyClick(combo.view(), Qt.Key.Key_Home)
    for _ in range(wanted):
        QTest.keyClick(combo.view(), Qt.Key.Key_Down)
    QTest.keyClick(combo.view(), Qt.Key.Key_Return)
    combo.activateWindow()  # Offscreen, nothing else gives the keyboard back.
    QApplication.processEvents()


def tick(field):
    QTest.keyClick(field.box, Qt.Key.Key_Space)


def click_index(view, index):
    view.scrollTo(index)
    QTest.mouseClick(view.viewport(), LEFT, pos=view.visualRect(index).center())


def pick(roster, row):
    click_index(roster.view, roster.view.model().index(row, 0))


def enter_cell(table, row, column, text):
    view = table.view
    click_index(view, view.model().index(row, column))
    QTest.keyClick(view, Qt.Key.Key_F2)
    (editor,) = [line for line in view.findChildren(QLineEdit) if line.isVisible()]
    type_in(editor, text)
    QApplication.processEvents()


def page(window, title):
    """Click an input page's tab, open its folds, and return it."""
    press(window.inputs, title)
    panel = window.inputs.pages.pages[window.inputs.pages.key].widget
    QApplication.processEvents()
    for fold in panel.findChildren(QToolButton):
        if fold.property("role") == "fold":
            fold.setChecked(True)
    QApplication.processEvents()
    return panel


def pressing(text):
    return lambda dialog: press(dialog, text)


def picking(title):
    """Answers the gallery."""

    def pick_template(gallery):
        for shelf in (gallery.trusses, gallery.pictures):
            for item in shelf.findItems(title, Qt.MatchFlag.MatchExactly):
                click_index(shelf, shelf.indexFromItem(item))
        assert gallery.choice is not None

    return pick_template


def naming(path):
    """Answers a file chooser."""
    return lambda dialog: type_in(dialog.findChild(QLineEdit, "fileNameEdit"), str(path))


@contextmanager
def answering(*answers, progress=False):
    """Each answer gets the next modal dialog. It fails on one too many or too few.

    Progress dialogs come or not with the machine's speed, so they count only on request.
    """
    waiting, errors, seen = list(answers), [], []

    def answer(dialog):
        try:
            assert waiting, f"an unexpected dialog: {dialog.windowTitle()}"
            waiting.pop(0)(dialog)
        except Exception as error:
            errors.append(error)
            dialog.reject()

    def look():
        dialog = QApplication.activeModalWidget()
        counts = progress or not isinstance(dialog, ProgressDialog)
        if dialog is not None and dialog not in seen and counts:
            seen.append(dialog)
            QTimer.singleShot(0, lambda: answer(dialog))

    timer = QTimer(interval=5, timeout=look)
    timer.start()
    try:
        yield waiting
    finally:
        timer.stop()
    if errors:
        raise errors[0]
    assert not waiting, "a dialog did not appear"


def size(window, qtbot, text="Size"):
    with qtbot.waitSignal(window.sizer.sized, timeout=60_000):
        press(window.tool_bar, text)


def change_depth(window, text="130", enter_it=True):
    """The king post's, from 120."""
    enter(page(window, "Members").form, "depth", text, enter_it)
