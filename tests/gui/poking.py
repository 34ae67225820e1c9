"""Random edits in the fields of a page."""

from PySide6.QtWidgets import QApplication, QToolButton

from gui.widgets.fields import CheckField, ChoiceField, Field, TextField
from gui.widgets.roster import Roster
from gui.widgets.table_field import TableField
from tests.gui.driving import choose, click, enter_cell, pick, tick, type_in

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
        cell = dice.randrange(len(widget.value)), dice.randrange(len(widget.value[0]))
        enter_cell(widget, *cell, dice.choice(TEXTS))
    elif isinstance(widget, Roster) and widget.view.isVisible():
        pick(widget, dice.randrange(widget.view.model().rowCount()))
    elif (
        isinstance(widget, QToolButton)
        and widget.defaultAction()
        and not widget.defaultAction().menu()
    ):
        click(widget)


def poke_about(panel, dice):
    for _ in range(6):
        found = [w for kind in (Field, Roster, QToolButton) for w in panel.findChildren(kind)]
        if usable := [widget for widget in found if widget.isVisible() and widget.isEnabled()]:
            poke(dice.choice(usable), dice)
        QApplication.processEvents()
