import random

import pytest

from core.files import dump_project, parse_project
from core.files.project.templates import templates
from tests.gui.driving import page
from tests.gui.poking import poke_about

PAGES = ("Members", "Plate", "Fasteners", "Groups", "Loads", "General")


def play(window, seed, visits):
    dice = random.Random(seed)
    first = dice.choice(templates()).project()
    window.storage.start(first)
    for _ in range(visits):
        poke_about(page(window, dice.choice(PAGES)), dice)
    return first


@pytest.mark.parametrize("seed", range(2))
def test_random_edits_raise_nothing_can_be_saved_and_are_all_undone(window, seed):
    first = play(window, seed, visits=6)
    document = window.document
    assert document.undo_stack.count() > 2
    assert parse_project(dump_project(document.project)) == document.project
    document.undo_stack.setIndex(0)
    assert document.project == first
