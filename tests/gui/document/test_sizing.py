import threading
from dataclasses import replace
from unittest.mock import patch

import pytest
from PySide6.QtWidgets import QProgressBar

from core.checks import check_joint
from core.model import Fastener, Kind
from core.sizing import Catalogue, unsized
from gui.document import background, sizer
from gui.document.catalogue import keep_catalogue, user_catalogue
from gui.document.open_project import Selection
from gui.panels.project import compare as compare_panel
from tests.gui.canvas.hand import Hand
from tests.gui.driving import (
    answering,
    change_depth,
    choose,
    click,
    enter,
    enter_cell,
    keys,
    page,
    picking,
    press,
    size,
    tick,
)
from tests.joints import SCREW

SHORT_LIST = Catalogue((Fastener("stout", Kind.SMOOTH_NAIL, 3.4, 50, fu=600),), panel=(12,))


@pytest.fixture
def held_back(monkeypatch):
    """Sizing waits until this event is set."""
    release, real = threading.Event(), sizer.size_joint
    monkeypatch.setattr(sizer, "size_joint", lambda *a: release.wait(30) and real(*a))
    yield release
    release.set()


def test_one_press_sizes_the_apex_as_one_undo_step(window, qtbot):
    choose(page(window, "General").rules_form.fields["style"], "fewest fasteners")
    before = window.document.project
    size(window, qtbot)
    assert (window.document.joint.count, window.document.result.passes) == (23, True)
    press(window.toast.notice, "Working")
    assert "king post" in window.details.pages.pages["sizing"].widget.browser.toPlainText()
    keys(window, "Ctrl+Z")
    assert window.document.project == before


def test_size_takes_the_value_being_typed_and_spares_a_locked_group(window, qtbot):
    tick(page(window, "Groups").form.fields["locked"])
    locked = window.document.joint.groups[0]
    change_depth(window, "130", enter_it=False)
    size(window, qtbot)
    assert window.sizer.last.joint.members[0].depth == 130
    assert window.document.joint.groups[0] == locked


def test_where_nothing_fits_the_advice_is_shown_without_a_dialog(window, qtbot):
    enter_cell(page(window, "Loads").table, 0, 0, "900")
    with answering():
        size(window, qtbot, "Simplified")
    assert window.toast.notice.label.text() == f"Sizing failed. {window.sizer.last.advice[0]}"
    assert not window.document.result.passes


def test_a_late_result_does_not_overwrite_an_edit(window, qtbot, held_back):
    groups = window.document.joint.groups
    press(window.tool_bar, "Size")
    change_depth(window)
    with qtbot.waitSignal(window.sizer.overtaken, timeout=60_000):
        held_back.set()
    assert (window.document.joint.members[0].depth, window.document.joint.groups) == (130, groups)
    assert "changed" in window.toast.notice.label.text()


def test_sizing_can_be_cancelled(window, qtbot, held_back):
    with qtbot.waitSignal(window.sizer.started) as started:
        press(window.tool_bar, "Size")
    press(window.toast.notice, "Cancel")
    with qtbot.waitSignal(started.args[0].finished, timeout=60_000):
        held_back.set()
    assert window.document.undo_stack.count() == 0


def compare(window):
    press(window.tool_bar, "Compare")
    return window.details.pages.pages["compare"].widget


def test_options_are_ranked_and_one_click_applies_one_until_the_joint_changes(window, qtbot):
    keep_catalogue(SHORT_LIST)
    panel = compare(window)
    qtbot.waitUntil(lambda: not panel.running, timeout=60_000)
    first, second = (float(panel.table.item(line, 5).text()) for line in (0, 1))
    assert 0 < first <= second
    for line in (1, 0):
        click(panel.table.cellWidget(line, 6))
        assert window.document.joint == panel.options[line].joint
        assert window.document.result.passes
    assert window.document.undo_stack.count() == 2
    window.document.edit_joint("", replace(window.document.joint, rope=False))
    assert not panel.table.cellWidget(1, 6).isEnabled()
    assert "has changed" in panel.status.text()


def test_a_comparison_stops_and_its_catalogue_is_edited(window):
    keep_catalogue(SHORT_LIST)
    panel = compare(window)
    press(panel, "Stop")
    assert not panel.running

    def edit(dialog):
        enter(dialog.form, "d", "2,9")
        enter(dialog.plates, "panel", "10; 1,5 cm")
        press(dialog, "Save")

    with answering(edit):
        press(panel, "Catalogue…")
    assert (user_catalogue().fasteners[0].d, user_catalogue().panel) == (2.9, (10, 15))
    assert panel.running


def test_a_broken_catalogue_file_is_named(window, qtbot, user_folder):
    (user_folder / "catalogue.toml").write_text("panel = [-1]")
    panel = compare(window)
    qtbot.waitUntil(lambda: not panel.running)
    assert "catalogue.toml" in panel.status.text()


def test_the_palette_offers_its_fastener_to_the_whole_joint(window):
    press(window.canvas, "4.5x50 ETA")
    assert {group.fastener.name for group in window.document.joint.groups} == {"nail"}
    press(window.toast.notice, "Use it throughout this joint")
    assert {group.fastener.name for group in window.document.joint.groups} == {"4.5x50 ETA"}
    assert window.canvas.toolbox.select.isChecked()
    press(window.canvas, "4.5x50 ETA")
    assert window.toast.notice is None


def test_sizing_selects_no_fastener_that_it_has_just_made(window, qtbot):
    window.document.select(Selection(frozenset({(0, 1)}), group=0))
    size(window, qtbot, "Simplified")
    assert window.document.selection == Selection(group=0)


def test_a_first_sizing_fits_the_view_and_a_later_one_leaves_it(window, qtbot):
    document, stage = window.document, window.canvas.stage
    groups = tuple(replace(group, pattern=None) for group in document.joint.groups)
    document.edit_joint("", replace(document.joint, groups=groups))
    for refits in (True, False):
        window.canvas.view.zoom(0.2)
        scale = stage.camera.scale
        size(window, qtbot, "Simplified")
        assert (stage.camera.scale > scale) == refits


def test_the_outcome_goes_as_soon_as_a_drag_starts(window, qtbot):
    size(window, qtbot, "Simplified")
    hand = Hand(window.canvas)
    assert window.toast.notice
    hand.pull(hand.fastener(0, 0), (200, -450))
    assert window.toast.notice is None


def three_joints(window):
    """The last one's forces do not balance, so it cannot be sized."""
    bare = unsized(window.document.joint)
    lone = replace(bare.loads[0], forces=bare.loads[0].forces[:1])
    listed = bare, replace(bare, name="North"), replace(bare, name="Slip", loads=(lone,))
    window.storage.start(replace(window.document.project, joints=listed))
    return window.document.project


def test_size_all_is_one_undo_step_and_names_what_fails(window, qtbot):
    before = three_joints(window)
    with qtbot.waitSignal(window.sizer.sized_many, timeout=60_000):
        press(window.tool_bar, "Size all")
    project = window.document.project
    assert [check_joint(j, project.basis).passes for j in project.joints] == [True, True, False]
    assert window.toast.notice.label.text() == "Sized, but these do not pass: Slip."
    press(window.toast.notice, "Advice")
    assert "left over" in window.details.pages.pages["sizing"].widget.browser.toPlainText()
    keys(window, "Ctrl+Z")
    assert window.document.project == before


def test_size_all_shows_its_progress_beside_any_joint_and_is_cancelled(window, qtbot, held_back):
    before = three_joints(window)
    press(window.tool_bar, "Size all")
    keys(window, "Ctrl+PgDown")
    qtbot.waitUntil(
        lambda: any(bar.isVisible() for bar in window.notices.findChildren(QProgressBar))
    )
    press(window.notices, "Cancel")
    held_back.set()
    background.stop_all()
    qtbot.wait(1)
    assert window.document.project is before


def test_size_all_leaves_a_joint_that_was_edited_meanwhile(window, qtbot, held_back):
    three_joints(window)
    press(window.tool_bar, "Size all")
    change_depth(window, "130")
    with qtbot.waitSignal(window.sizer.sized_many, timeout=60_000):
        held_back.set()
    edited, other, _ = window.document.project.joints
    assert (edited.members[0].depth, edited.count) == (130, 0)
    assert other.count > 0


def test_a_price_ranks_the_options_again_without_sizing_them(window, qtbot):
    screw = replace(SCREW, name="driven")
    keep_catalogue(replace(SHORT_LIST, fasteners=(*SHORT_LIST.fasteners, screw)))
    keys(window, "F6")
    panel = window.details.pages.pages["compare"].widget
    qtbot.waitUntil(lambda: not panel.running, timeout=60_000)
    press(panel, "Prices")
    qtbot.wait(1)
    assert not panel.table.horizontalScrollBar().isVisible(), "the costs stay in sight"
    for dear, cheap in (("nail", "screw"), ("screw", "nail")):
        enter(panel.prices, dear, "100")
        enter(panel.prices, cheap, "0")
        assert panel.up_to_date and not panel.running
        assert cheap in panel.options[0].joint.groups[0].fastener.kind


def test_nothing_reads_passes_beside_a_drag_that_is_not_checked(window, qtbot):
    def reading():
        return window.joints.verdict(0).icon, "passes" in working.toPlainText().split("\n")[0]

    size(window, qtbot, "Simplified")
    press(window.toast.notice, "Working")
    working = window.details.pages.pages["sizing"].widget.browser
    assert reading() == ("verdict-passes", True)
    hand, listed = Hand(window.canvas), window.joints.roster.view.viewport()
    qtbot.wait(1)
    hand.press(hand.fastener(0, 0))
    with patch.object(listed, "update") as repaint:
        hand.move(hand.at("king post", 250, 57))
    assert window.document.previewing and repaint.called
    assert reading() == ("verdict-pending", False)
    hand.rest()
    assert reading() == ("verdict-fails", False)
    hand.keys("Esc")
    assert reading() == ("verdict-passes", True)


def test_an_option_is_listed_while_the_others_are_still_being_sized(window, qtbot, monkeypatch):
    release, real = threading.Event(), compare_panel.compare_options

    class Slow:
        def __init__(self, *arguments):
            self.options = real(*arguments)
            self.total = self.options.total

        def __iter__(self):
            for option in self.options:
                yield option
                release.wait(30)

    monkeypatch.setattr(compare_panel, "compare_options", Slow)
    keep_catalogue(SHORT_LIST)
    panel = compare(window)
    qtbot.waitUntil(lambda: panel.table.rowCount() == 1, timeout=60_000)
    was_running = panel.running
    release.set()
    assert was_running and panel.options[0].passes


def test_size_keeps_the_target_the_tolerance_and_the_shape_that_are_entered(window, qtbot):
    with answering(picking("T node")):
        press(window.tool_bar, "New")
    rules = page(window, "General").rules_form
    assert rules.fields["style"].combo.currentText() == "for the workshop"
    enter(rules, "utilisation", "0,7")
    enter(rules, "tolerance", "0,5 cm")
    choose(rules.fields["gusset"], "rectangle")
    size(window, qtbot)
    post, result = window.document.joint.groups[1], window.document.result
    assert max(c.utilisation for c in result.checks if c.id in ("capacity", "row")) <= 0.7
    depth = window.document.joint.member(post.member).depth
    assert depth / 2 - max(abs(v) for _, v in post.points) >= 5 * post.fastener.d + 5
    outline = window.document.joint.plate.polygon
    assert outline.area == pytest.approx(outline.minimum_rotated_rectangle.area)
