import random

import pytest
from PySide6.QtWidgets import QApplication, QToolButton

from core.files import dump_project, parse_project
from core.files.project.templates import templates
from gui.widgets.fields import CheckField, ChoiceField, Field, TextField
from gui.widgets.roster import Roster
from gui.widgets.table_field import TableField
from tests.gui.driving import choose, click, enter_cell, page, pick, tick, type_in

PAGES = ("Members", "Plate", "Fasteners", "Groups", "Loads", "General")
TEXTS = (
    "",
    "0",
    "-3",
    "1",
    "2",
    "7,5",
    "12",
    "45",
    "90",
    "180",
    "30 cm",
    "58%",
    "1e9",
    "nan",
    "<b>",
)


def poke(widget, dice):
    if isinstance(widget, TextField):
        type_in(widget.line, dice.choice(TEXTS))
    elif isinstance(widget, ChoiceField):
        choose(widget, widget.combo.itemText(dice.randrange(widget.combo.count())))
    elif isinstance(widget, CheckField):
        tick(widget)
    elif isinstance(widget, TableField) and widget.value:
        enter_cell(widget, dice.randrange(len(widget.value)), dice.randrange(2), dice.choice(TEXTS))
    elif isinstance(widget, Roster) and widget.view.isVisible():
        pick(widget, dice.randrange(widget.view.model().rowCount()))
    elif (
        isinstance(widget, QToolButton)
        and widget.defaultAction()
        and not widget.defaultAction().menu()
    ):
        click(widget)


def play(window, seed, visits):
    dice = random.Random(seed)
    first = dice.choice(templates()).project()
    window.storage.start(first)
    for _ in range(visits):
        panel = page(window, dice.choice(PAGES))
        for _ in range(6):
            found = [w for kind in (Field, Roster, QToolButton) for w in panel.findChildren(kind)]
            if usable := [widget for widget in found if widget.isVisible() and widget.isEnabled()]:
                poke(dice.choice(usable), dice)
            QApplication.processEvents()
    return first


@pytest.mark.parametrize("seed", range(2))
def test_random_edits_raise_nothing_can_be_saved_and_are_all_undone(window, seed):
    first = play(window, seed, visits=6)
    document = window.document
    assert document.undo_stack.count() > 2
    assert parse_project(dump_project(document.project)) == document.project
    document.undo_stack.setIndex(0)
    assert document.project == first
