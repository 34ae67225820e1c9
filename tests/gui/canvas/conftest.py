import pytest

from gui.canvas import Canvas
from tests.gui.canvas.hand import Hand


@pytest.fixture
def hand_on(qtbot, document_of):
    """Opens a canvas on a joint. `close_up` zooms to its fasteners."""

    def open_canvas(joint, close_up=False):
        canvas = Canvas(document_of(joint))
        qtbot.addWidget(canvas)
        canvas.resize(700, 620)
        with qtbot.waitActive(canvas):
            canvas.show()
            canvas.activateWindow()
        canvas.setFocus()
        hand = Hand(canvas)
        if close_up:
            hand.keys("Z")
        return hand

    return open_canvas
