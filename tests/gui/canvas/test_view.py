"""The camera, and what a frame shows."""

import itertools
from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QColor

from core.language import set_language
from core.model import Forces, Grid, Joint, Points, Project
from gui.canvas.aids.camera import Camera
from gui.canvas.painting.labels import Labels
from gui.canvas.painting.layer import Layer
from gui.canvas.painting.sheet import Sheet
from gui.canvas.scene import Scene
from gui.canvas.thumbnail import thumbnail
from gui.widgets.theme import Theme, apply_theme, colours
from tests.gui.canvas.hand import RIGHT
from tests.joints import DOWEL, apex, knee, only, random_joint, splice, steel


def test_y_is_up_and_the_wheel_zooms_under_the_pointer(hand_on):
    hand = hand_on(apex())
    assert hand.pixel((0, 100)).y() < hand.pixel((0, 0)).y()
    before, scale = hand.pixel((200, -50)), hand.canvas.stage.camera.scale
    hand.wheel((200, -50), 3)
    assert hand.pixel((200, -50)).toTuple() == pytest.approx(before.toTuple())
    assert hand.canvas.stage.camera.scale > 1.5 * scale


def test_the_right_button_pans_and_home_fits(hand_on):
    hand = hand_on(apex())
    fitted, target = hand.canvas.stage.camera, hand.pixel((100, 50))
    hand.press((0, 0), button=RIGHT)
    hand.move((100, 50))
    hand.release((0, 0))
    assert hand.pixel((0, 0)).toTuple() == pytest.approx(target.toTuple())
    hand.keys("Home")
    assert hand.canvas.stage.camera == fitted


@pytest.mark.parametrize("notches", [-5, 60])
def test_a_nail_can_be_seen_and_caught_at_any_zoom(hand_on, notches):
    hand = hand_on(splice(pattern=Points(((300, 0), (300, 45))), N=100))
    nail = hand.fastener(0, 0)
    hand.wheel(nail, notches)
    assert hand.colour(nail, (5, 5) if notches > 0 else (0, 0)) == colours().passes
    hand.click(nail + (5 / hand.canvas.stage.camera.scale, 0))  # noqa: RUF005
    assert hand.document.selection.fasteners == {(0, 0)}


def test_hovering_explains_a_fastener(hand_on):
    hand = hand_on(apex(), close_up=True)
    hand.move(hand.fastener(1, 2))
    assert "Carries 1.000 kN in 1.35G+1.5S: utilisation 0.98" in hand.words()


def test_one_load_case_or_the_worst(hand_on):
    joint = splice(N=500)
    heavy = replace(joint.loads[0], name="snow", forces=(Forces("right", 90_000),))
    hand = hand_on(replace(joint, loads=(joint.loads[0], heavy)), close_up=True)
    assert hand.colour(hand.fastener(0, 0)) == colours().fails
    assert "N = 90.00 kN" in hand.words()
    hand.document.show_load(0)
    assert hand.colour(hand.fastener(0, 0)) == colours().passes
    assert "N = 0.500 kN" in hand.words()


def test_bolts_show_their_forces_and_the_centre_of_rotation(hand_on):
    hand = hand_on(knee(), close_up=True)
    group, scale = hand.document.result.groups[0], hand.canvas.stage.camera.scale
    assert "centre of rotation" in hand.words()
    for xy, force in list(zip(group.xy, group.forces[0], strict=True))[::5]:
        on_arrow = xy + force / abs(complex(*force)) * 16 / scale
        near = [hand.colour(on_arrow, aside) for aside in itertools.product((-1, 0, 1), repeat=2)]
        assert any(colour.blue() > colour.green() + 20 for colour in near)


def test_a_failing_block_is_drawn_and_explained(hand_on):
    joint = splice(DOWEL, Grid(3, 3, 60, 36, (150, 0)), steel(8), N=400_000)
    hand = hand_on(joint, close_up=True)
    block = only(hand.document.result, "block", "right")
    assert any(text.startswith("Block and plug shear") for text in hand.words())
    hand.click((40, 10))
    assert hand.document.highlight is block
    assert str(block.message) in hand.words()


@pytest.mark.parametrize("seed", range(8))
def test_no_label_covers_another(hand_on, monkeypatch, seed):
    hand, boxes, place = hand_on(random_joint(seed)), [], Labels._place
    hand.pull(hand.fastener(0, 0), hand.fastener(0, 0) + 30)
    monkeypatch.setattr(Labels, "_place", lambda *a: boxes.append(place(*a)) or boxes[-1])
    hand.view.scene._captions = Layer(opaque=False)
    hand.view.scene = Scene(hand.canvas.stage)
    hand.view.grab()
    assert len(boxes) > 3
    assert not any(a.intersects(b) for a, b in itertools.combinations(boxes, 2))


def test_an_overlay_paints_in_millimetres(hand_on):
    hand, ink = hand_on(apex()), QColor("#123456")
    hand.canvas.set_overlay(lambda painter: painter.fillRect(QRectF(200, 100, 50, 50), ink))
    assert hand.colour((225, 125)) == ink
    hand.canvas.set_overlay(None)
    assert hand.colour((225, 125)) != ink


def test_permitted_areas_appear_after_a_pause_and_go_with_their_members(hand_on, qtbot):
    hand = hand_on(apex())
    areas = hand.view.scene.permitted_areas
    qtbot.waitUntil(lambda: len(areas.shown(hand.joint)) == 3)
    hand.click((0, -400))
    hand.keys("Del")
    assert areas.shown(hand.joint) == ()
    qtbot.waitUntil(lambda: len(areas.shown(hand.joint)) == 2)


def test_the_theme_is_followed(hand_on):
    hand = hand_on(apex())
    apply_theme(Theme.DARK)
    assert hand.colour((300, 200)).lightness() < 70


def test_every_tool_has_a_hint_that_fits_650_pixels_in_french(hand_on):
    set_language("fr")
    hand = hand_on(apex())
    hand.canvas.resize(650, 480)
    hints = set()
    for tool in hand.canvas.toolbox.tools:
        hand.keys(tool.shortcut().toString())
        hint = hand.canvas.hint
        hints.add(hand.hint)
        assert hint.heightForWidth(hint.width()) <= hint.height()
    assert len(hints) == 13
    assert hand.canvas.width() == 650
    assert sum(chip.isVisible() for chip in hand.canvas.fastener_palette.chips) == 4


@pytest.mark.parametrize("joint", [apex(), knee(), Joint("Blank")], ids=lambda joint: joint.name)
def test_a_thumbnail_is_drawn_on_a_clear_ground(joint):
    image = thumbnail(Project((joint,)), QSize(160, 120)).toImage()
    assert image.pixelColor(0, 0).alpha() == 0
    assert any(image.pixelColor(x, 60).alpha() for x in range(160))


def test_the_arrows_of_a_member_stay_inside_the_view(hand_on, monkeypatch):
    hand, tips = hand_on(knee((640, 16))), []
    monkeypatch.setattr(Sheet, "arrow", lambda _, pixels, *rest: tips.extend(pixels))
    hand.wheel((0, 0), 2)
    hand.words()
    assert len(tips) > 16
    assert (
        np.abs(tips - hand.canvas.stage.camera.middle) < hand.canvas.stage.camera.middle - 4
    ).all()


def test_a_fit_in_a_low_view_keeps_clear_of_the_caption():
    corners = np.array([(-500.0, -500.0), (500.0, 500.0)])
    camera = Camera(660, 290, foot=44).fitted(corners, 64)
    assert camera.to_screen(corners)[:, 1].max() < 290 - 44 - 30
