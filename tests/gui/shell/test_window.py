import re
from collections import Counter

import pytest
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMenu, QMessageBox, QToolButton

from core import language
from core.model import Project, Roof
from core.truss import TrussKind, new_truss
from gui.panels.forces.applied import force_columns
from gui.shell.files.example import sized_truss
from gui.widgets.controls import button
from gui.widgets.icons import icon
from gui.widgets.theme import colours, is_dark
from resources import FOLDER
from tests.gui.driving import LEFT, answering, change_depth, keys, page, press, pressing


def commands(window):
    menus = window.findChildren(QMenu)
    return {action for menu in menus for action in menu.actions() if not action.isSeparator()}


def trigger(window, text):
    (command,) = [action for action in commands(window) if action.text() == text]
    command.trigger()


def test_it_opens_on_a_passing_truss_with_nothing_in_the_way(start, qtbot):
    window = start(example=sized_truss).window
    qtbot.waitUntil(lambda: window.truss_results.banner.verdict.passes, timeout=30_000)
    assert QApplication.activeModalWidget() is None
    assert not any(each.built for each in window.details.pages.pages.values())
    with answering(pressing("Cancel")):
        press(window.notices, "Start my truss or joint…")
    assert window.close()


@pytest.fixture(params=["joint", "truss"])
def either(window, request):
    """The window on a joint, then on a truss: each has its own commands."""
    if request.param == "truss":
        truss = new_truss(TrussKind.W, roof=Roof(roofing=0.5))
        window.storage.start(Project(trusses=(truss,)))
    return window


def test_no_two_commands_share_a_key(either):
    offered = (action for action in commands(either) if action.isVisible())
    used = Counter(key.toString() for action in offered for key in action.shortcuts())
    assert [key for key, count in used.items() if count > 1] == []


def test_a_detail_page_opens_and_closes_from_the_tool_bar(window):
    for title, key in (("Working", "working"), ("Section", "section")):
        press(window.tool_bar, title)
        assert window.details.pages.pages[key].widget.isVisible()
    ticked = [key for key, switch in window.details.pages.switches.items() if switch.isChecked()]
    assert ticked == ["section"]
    press(window.tool_bar, "Section")
    assert not window.details.isVisible()
    assert not window.details.pages.switches["section"].isChecked()


@pytest.mark.parametrize("code", language.LANGUAGES)
def test_nothing_is_clipped_on_a_small_screen(start, qtbot, code):
    window = start(language=code).window
    qtbot.wait(1)
    overflow = window.tool_bar.findChild(QToolButton, "qt_toolbar_ext_button")
    assert not overflow.isVisible()
    assert (window.width(), window.height()) == (1366, 700)
    assert window.canvas.width() > window.width() / 2
    for key, each in window.inputs.pages.pages.items():
        window.inputs.open(key)
        for fold in each.widget.findChildren(QToolButton):
            fold.setChecked(True)
        qtbot.wait(1)
        assert not window.inputs.pages.currentWidget().horizontalScrollBar().isVisible(), key
    window.resize(1100, 600)
    qtbot.wait(1)
    assert not overflow.isVisible()


def test_another_language_keeps_the_work_and_reaches_qt_s_own_buttons(start, qtbot):
    session = start()
    old = session.window
    change_depth(old)
    press(old.tool_bar, "Working")
    trigger(old, "Français")
    qtbot.waitUntil(lambda: session.window is not old)
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    window = session.window
    assert window.menuBar().actions()[0].text() == "&Fichier"
    assert QMessageBox().addButton(QMessageBox.StandardButton.Cancel).text() == "Annuler"
    assert window.isWindowModified()
    assert window.details.isVisible()
    window.history.undo.trigger()
    session.preferences.set_theme("dark")
    assert window.document.joint.members[0].depth == 120


def test_the_untouched_example_changes_language_too(start, qtbot):
    session = start(example=sized_truss)
    trigger(session.window, "Français")
    qtbot.waitUntil(lambda: session.document.truss.bars[0].name == "entrait")
    assert not session.storage.modified


def test_the_choices_and_the_layout_are_remembered_and_reset(start):
    first = start().window
    for text in ("Dark", "daN", "Results"):
        trigger(first, text)
    assert first.close()
    language.set_force_unit("kN")
    second = start().window
    assert (is_dark(), language.force_unit(), second.results.isVisible()) == (True, "daN", False)
    trigger(second, "Reset the layout")
    assert second.results.isVisible()


def test_damaged_settings_are_ignored(start, user_folder):
    text = "[General]\ntheme=pink\nlanguage=xx\nforce_unit=a,b\n[window]\ndocks=1\ngeometry=x\n"
    (user_folder / "settings.ini").write_text(text)
    assert start().window.results.isVisible()
    assert (language.language(), language.force_unit()) == ("en", "kN")


def test_every_icon_draws_and_follows_the_theme(start):
    def inks(name):
        image = icon(name).pixmap(48).toImage()
        pixels = (image.pixelColor(x, y) for x in range(48) for y in range(48))
        return {pixel.name() for pixel in pixels if pixel.alpha() == 255}

    assert all(inks(path.stem) for path in (FOLDER / "icons").glob("*.svg"))
    start().preferences.set_theme("dark")
    assert inks("save") == {colours().text.name()}


def test_help_lists_the_keys_and_about_notes_the_lgpl(window):
    def read_help(dialog):
        assert all(key in dialog.page.toPlainText() for key in ("F5", "Ctrl+S", "Wheel"))
        press(dialog, "Close")

    def read_about(box):
        assert "LGPL" in box.text()
        press(box, "Close")

    with answering(read_help, read_about):
        keys(window, "F1")
        trigger(window, "About Gousset")


def test_the_docks_get_their_width_back_after_a_narrow_window(window, qtbot):
    def widths():
        for _ in range(6):  # Turns of the event loop, which a busy machine does not shorten.
            qtbot.wait(1)
        return window.inputs.width(), window.results.width()

    def narrow_and_widen():
        window.resize(600, 700)
        assert sum(widths()) < sum(wide)
        window.resize(1366, 700)
        return widths()

    wide = widths()
    assert narrow_and_widen() == wide
    separator = QPoint(window.results.x() - 1, 300)
    QTest.mousePress(window, LEFT, pos=separator)
    QTest.mouseMove(window, separator - QPoint(80, 0))
    widths()
    QTest.mouseRelease(window, LEFT, pos=separator - QPoint(80, 0))
    wide = (wide[0], wide[1] + 80)
    assert widths() == wide
    assert narrow_and_widen() == wide


def test_every_key_of_the_menus_works_from_a_field(either):
    """But those that edit text: the clipboard's, and keys without Ctrl that are no F key."""
    window, line = either, page(either, "General").project_form.fields["title"].line
    fired, wanted = [], []
    for command in commands(window):
        key = command.shortcut().toString()
        if re.fullmatch(r"(Shift\+)?F\d+|Ctrl\+(?![ACVX]$).+", key) and command.isEnabled():
            wanted.append(key)
            command.triggered.disconnect()
            command.triggered.connect(lambda _=False, key=key: fired.append(key))
    for key in wanted:
        line.setFocus()
        keys(window, key)
    assert {"F2", "Ctrl+E"} <= set(wanted)
    assert fired == wanted


def test_a_field_keeps_its_own_undo_until_its_value_is_entered(window):
    change_depth(window, "130")
    change_depth(window, "140", enter_it=False)
    keys(window, "Ctrl+Z")
    assert window.document.joint.members[0].depth == 130


def test_a_focused_button_keeps_its_colours_in_the_dark_theme(start, qtbot):
    session = start()
    session.preferences.set_theme("dark")
    for role, ground in (("", colours().base), ("primary", colours().accent)):
        made = button("Export", print, role)
        session.window.notices.layout().addWidget(made)
        made.show()
        made.window().setAttribute(Qt.WidgetAttribute.WA_KeyboardFocusChange)
        made.setFocus(Qt.FocusReason.TabFocusReason)
        qtbot.wait(1)
        assert made.hasFocus()
        assert made.grab().toImage().pixelColor(20, made.height() // 2) == ground


def test_size_stands_in_the_same_place_for_a_joint_and_a_truss(start, qtbot):
    window = start(language="fr").window
    size = window.tool_bar.widgetForAction(window.sizer.optimal)
    place = size.pos()
    window.storage.start(Project(trusses=(new_truss(TrussKind.W),)))
    qtbot.wait(1)
    assert size.pos() == place


def test_another_project_opens_on_its_first_page(window):
    window.inputs.open("groups")
    window.storage.start(Project())
    assert window.inputs.pages.key == "members"


def test_an_icon_of_no_size_raises_no_warning(qtlog):
    assert icon("add").pixmap(0, 0).isNull()
    assert qtlog.records == []


def test_the_load_table_makes_room_for_longer_names(window, qtbot):
    table = page(window, "Loads").table
    for names in (["a", "b", "c"], ["left rafter", "b", "c"]):
        table.set_headings(force_columns("N", "V"), names)
        qtbot.wait(1)
    assert table.view.verticalHeader().width() > table.fontMetrics().horizontalAdvance(names[0]) + 8
