from dataclasses import replace

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QHelpEvent
from PySide6.QtWidgets import QApplication, QToolTip

from core.checks import check_joint
from core.language import set_language
from core.model import Duration, Forces, Grid, Joint, Load
from core.model.edits import with_pattern
from gui.results import ResultsPanel, WorkingPanel
from gui.results.row_painter import RowPainter
from gui.results.rows import Style
from gui.widgets.theme import Theme, apply_theme, colours
from tests.benchmarks.bench_check import dragged
from tests.joints import BASIS, apex, heel, knee, only, splice

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def shown(qtbot, document_of):
    def show(*joints, size=(320, 620)):
        panel = ResultsPanel(document_of(*joints))
        qtbot.addWidget(panel)
        panel.resize(*size)
        panel.show()
        qtbot.waitExposed(panel)
        return panel

    return show


def looks(panel):
    return [panel.checks.look(index) for index in range(len(panel.checks.rows))]


def index_of(panel, title):
    return next(i for i, look in enumerate(looks(panel)) if look.title.startswith(title))


def click(qtbot, panel, title):
    view, index = panel.checks, index_of(panel, title)
    view.reveal(index)
    qtbot.mouseClick(view.viewport(), LEFT, pos=view.row_rect(index).center())


def too_near_the_edge():
    return with_pattern(apex(), 1, Grid(6, 1, 0, 20, (150, 11.8)))


def test_the_guides_apex_passes_with_its_detailing_folded_away(shown, qtbot):
    panel = shown(apex())
    assert panel.banner.verdict[:4] == (True, "Passes", "0.99", "Capacity of a row")
    assert Style.DETAIL not in {look.style for look in looks(panel)}
    click(qtbot, panel, "Other checks met")
    assert "loaded end 318.0 mm, needs 46.5 (a3,t)" in [look.message for look in looks(panel)]


def test_failures_come_first_with_their_numbers(shown):
    panel = shown(too_near_the_edge())
    first = looks(panel)[1]
    assert first.title == "Edge distance – left rafter"
    assert (first.message, first.figure) == ("loaded edge 18.2 mm, needs 21.7 (a4,t)", "1.19")
    assert panel.banner.verdict.word == "Fails"


def test_a_joint_just_over_its_limit_does_not_read_as_one(shown):
    force = 5000 * 1.004 / check_joint(splice(), BASIS).utilisation
    assert shown(splice(N=force)).banner.verdict[:3] == (False, "Fails", "1.004")


def test_what_is_unverified_has_no_figure(shown):
    panel = shown(Joint("Blank"))
    assert panel.banner.verdict[:3] == (False, "Incomplete", "")
    assert [look.figure for look in looks(panel) if look.style is Style.FAILURE] == ["", ""]


def test_a_clicked_check_stays_selected_through_drags_edits_and_undo(shown, qtbot):
    panel = shown(apex(), heel())
    document = panel.document
    click(qtbot, panel, "Capacity of a row")
    for action in (
        lambda: None,
        lambda: document.preview(dragged(apex(), 50)),
        lambda: document.edit_joint("move", dragged(apex(), 90)),
        panel.hide,
        document.undo_stack.undo,
    ):
        action()
        document.come_to_rest()
        assert document.highlight is only(document.result, "row", "king post")
    document.show_joint(1)
    assert document.highlight is None


def test_a_selected_failure_stays_in_sight_once_it_is_put_right(shown, qtbot):
    panel = shown(too_near_the_edge())
    click(qtbot, panel, "Edge distance")
    panel.document.edit_joint("move", apex())
    details = [look.message for look in looks(panel) if look.style is Style.DETAIL]
    assert details == ["loaded edge 30.0 mm, needs 21.7 (a4,t)"]


def test_a_second_click_or_escape_lets_go_and_the_arrows_move_on(shown, qtbot):
    panel = shown(apex())
    click(qtbot, panel, "Capacity of a fastener")
    qtbot.keyClick(panel.checks, Qt.Key.Key_Down)
    assert panel.document.highlight.id == "row"
    click(qtbot, panel, "Capacity of a row")
    assert panel.document.highlight is None
    qtbot.mouseClick(panel.banner, LEFT)
    assert panel.document.highlight is panel.document.result.governing
    qtbot.keyClick(panel.checks, Qt.Key.Key_Escape)
    assert panel.document.highlight is None


def test_one_load_case_changes_the_list_but_not_the_verdict(shown, qtbot):
    joint = splice()
    heavy = Load("storm", Duration.MEDIUM, (Forces("right", 50_000), Forces("left", 50_000)))
    panel = shown(replace(joint, loads=(*joint.loads, heavy)))
    qtbot.keyClick(panel.cases, Qt.Key.Key_Down)
    assert panel.document.load == 0
    assert Style.FAILURE not in {look.style for look in looks(panel)}
    assert panel.banner.verdict.word == "Fails"
    assert panel.banner.verdict.place.endswith("storm")


def test_hovering_explains_a_check_and_names_stay_text(shown):
    joint = apex()
    panel = shown(replace(joint, loads=(replace(joint.loads[0], name="<u>G</u>"),)))
    place = panel.checks.row_rect(index_of(panel, "Capacity of a row")).center()
    QApplication.sendEvent(panel.checks.viewport(), QHelpEvent(QEvent.Type.ToolTip, place, place))
    assert "8.1.2 · load case &lt;u&gt;G&lt;/u&gt;" in QToolTip.text()
    QToolTip.hideText()


@pytest.mark.parametrize("size", [(320, 620), (1100, 200)])
def test_partial_repaints_leave_what_a_whole_one_gives(shown, size):
    panel = shown(apex(), size=size)
    for joint in (too_near_the_edge(), dragged(apex(), 300), apex(), Joint("Blank")):
        panel.document.preview(joint)
        panel.document.come_to_rest()
        QApplication.processEvents()
        on_screen = panel.screen().grabWindow(panel.winId()).toImage()
        assert on_screen == panel.grab().toImage().convertToFormat(on_screen.format())


def test_the_list_follows_the_theme(shown):
    panel = shown(Joint("Blank"))
    apply_theme(Theme.DARK)
    assert panel.grab().toImage().pixelColor(100, 600) == colours().base


def test_the_working_is_that_of_the_selected_check(shown, qtbot):
    panel = shown(apex())
    working = WorkingPanel(panel.document)
    qtbot.addWidget(working)
    working.show()
    assert "Capacity of a row – king post" in working.browser.toPlainText()
    click(qtbot, panel, "Capacity of a fastener")
    qtbot.waitUntil(lambda: "0.11 × 550 × 3.1−0.3" in working.browser.toPlainText())


def test_symbols_in_messages_get_their_subscripts(shown):
    panel = shown(apex())
    messages = [look.message for look in looks(panel)]
    assert any("ρ<sub>k</sub>" in message for message in messages)
    assert not any("ρ_k" in message for message in messages)


@pytest.mark.parametrize("joint", [apex(), heel(), knee()], ids=lambda joint: joint.name)
def test_no_french_title_is_cut_short(shown, monkeypatch, joint):
    written = []
    monkeypatch.setattr(RowPainter, "_write", lambda *given: written.append(given[4]))
    set_language("fr")
    panel = shown(joint, size=(320, 1200))
    panel.grab()
    heights = [text.size().height() for text in written if "zone d’assemblage" in text.text()]
    row = panel.checks.row_rect(index_of(panel, "Cisaillement dans la zone d’assemblage"))
    assert 0 < max(heights) < row.height()
    assert not any("…" in text.text() for text in written)
