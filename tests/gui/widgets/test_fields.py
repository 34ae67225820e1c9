from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from core.language import set_language
from tests.gui.driving import change_depth, enter, keys, page


def post(window):
    return window.document.joint.members[0]


@pytest.mark.parametrize(("text", "depth"), [("13,5 cm", 135), ("0.14m", 140), (" 125 ", 125)])
def test_a_field_takes_units_and_decimal_commas_as_one_undo_step(window, text, depth):
    change_depth(window, text)
    assert post(window).depth == depth
    assert window.document.undo_stack.count() == 1
    keys(window, "Ctrl+Z")
    assert post(window).depth == 120
    assert page(window, "Members").form.fields["depth"].line.text() == "120"


@pytest.mark.parametrize(
    ("text", "cause"),
    [("-5", "greater than zero"), ("<b>", '"<b>" is not a number'), ("3 kN", "mm"), ("", "empty")],
)
def test_a_bad_value_stays_with_its_message_until_escape(window, text, cause):
    form = page(window, "Members").form
    field = form.fields["depth"]
    enter(form, "depth", text)
    enter(form, "thickness", "80")
    assert (post(window).depth, post(window).thickness) == (120, 80)
    assert field.line.text() == text
    assert field.message.isVisible()
    assert cause in field.message.text()
    assert field.message.textFormat() is Qt.TextFormat.PlainText
    QTest.keyClick(field.line, Qt.Key.Key_Escape)
    assert (field.line.text(), field.message.isVisible()) == ("120", False)


def test_what_was_refused_in_one_project_is_not_shown_in_the_next(window):
    change_depth(window, "deep")
    window.storage.start(window.document.project)
    field = page(window, "Members").form.fields["depth"]
    assert (field.line.text(), field.message.isVisible()) == ("120", False)


def test_a_message_names_the_other_field_that_is_in_the_way(window):
    form = page(window, "Fasteners").form
    enter(form, "head", "6")
    enter(form, "d", "7")
    assert form.fields["d"].message.text().startswith("Head diameter: must be between 7")


def test_passing_through_a_field_does_not_round_its_value(window):
    joint = window.document.joint
    exact = replace(post(window), depth=120.123456789)
    window.document.edit_joint("", replace(joint, members=(exact, *joint.members[1:])))
    line = page(window, "Members").form.fields["depth"].line
    line.setFocus()
    QTest.keyClick(line, Qt.Key.Key_Return)
    QTest.keyClick(line, Qt.Key.Key_Tab)
    assert post(window) == exact


def test_the_wheel_changes_a_choice_only_when_it_has_the_focus(window):
    combo = page(window, "Members").form.fields["grade"].combo

    def turn():
        at, held = QPointF(5, 5), (Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier)
        phase = Qt.ScrollPhase.NoScrollPhase
        QApplication.sendEvent(
            combo, QWheelEvent(at, at, QPoint(), QPoint(0, -120), *held, phase, False)
        )

    turn()
    assert post(window).grade.name == "C18"
    combo.setFocus()
    turn()
    assert post(window).grade.name == "C20"


def test_french_shows_a_decimal_comma(window):
    set_language("fr")
    change_depth(window, "120.5")
    assert page(window, "Members").form.fields["depth"].line.text() == "120,5"
