"""The tutorials, followed with their own tables, give the figures that they state."""

import re
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from core.language import tr
from geometry.frames import direction
from tests.gui.canvas.hand import Hand
from tests.gui.driving import answering, click, click_index, enter, keys, page, pick, size

DOCS = Path(__file__).parents[3] / "docs"


def blank(gallery):
    (item,) = gallery.pictures.findItems(tr("Blank"), Qt.MatchFlag.MatchExactly)
    click_index(gallery.pictures, gallery.pictures.indexFromItem(item))


@pytest.mark.parametrize(("name", "language"), [("tutorial", "en"), ("tutoriel", "fr")])
def test_from_the_blank_template_to_the_stated_nails(start, qtbot, name, language):
    text = (DOCS / f"{name}.md").read_text(encoding="utf-8")
    members = re.findall(r"^\| (.+) \| (\d+)° \| (\d+) \|", text, re.MULTILINE)
    window = start(language=language).window
    with answering(blank):
        window.files.new.trigger()

    hand = Hand(window.canvas)
    for row, (member, angle, depth) in enumerate(members):
        window.canvas.toolbox.member.trigger()
        hand.drag((0, 0) if row else (-500, 0), 450 * direction(int(angle)))
        panel = page(window, tr("Members"))
        pick(panel.roster, row)
        enter(panel.form, "name", member)
        enter(panel.form, "depth", depth)

    QApplication.clipboard().setText(text.split("```text\n")[1].split("```")[0])
    window.activateWindow()
    window.canvas.toolbox.select.trigger()
    hand.click((400, -400))
    with answering(lambda dialog: click(dialog.go)):
        keys(window, "Ctrl+V")
    size(window, qtbot, tr("Size"))

    assert window.document.result.passes
    stated = re.search(r"face ?: (\d+) \D+(\d+) \D+(\d+) \D+(\d+) ", text).groups()
    assert [group.count for group in window.document.joint.groups] == list(map(int, stated))
