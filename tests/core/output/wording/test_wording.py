from dataclasses import replace

import pytest

from core.checks import UNBOUNDED, check_joint
from core.language import set_force_unit, set_language
from core.model import Grid, Group
from core.output.wording import (
    StiffnessFigure,
    Titles,
    clause_text,
    location_text,
    utilisation_text,
)
from tests.joints import BASIS, NAIL, apex, only, random_joint, splice


@pytest.mark.parametrize(
    ("utilisation", "decimals", "text"),
    [
        (0.996, 2, "1.00"),
        (1.0, 2, "1.00"),
        (1.004, 2, "1.004"),
        (1.00001, 2, "1.001"),
        (1.0004, 3, "1.001"),
        (1.006, 2, "1.01"),
        (250, 2, "> 99"),
        (UNBOUNDED, 2, "–"),
    ],
)
def test_a_failure_never_reads_as_one(utilisation, decimals, text):
    assert utilisation_text(utilisation, decimals) == text


@pytest.mark.parametrize(
    ("clause", "french"),
    [
        ("table 8.2", "tableau 8.2"),
        ("FCBA guide 1", "guide FCBA 1"),
        ("annex A", "annexe A"),
        ("EN 1993-1-8 table 3.3", "EN 1993-1-8 tableau 3.3"),
        ("8.3.1.1(7)", "8.3.1.1(7)"),
    ],
)
def test_clauses_read_in_french(clause, french):
    assert clause_text(clause) == clause
    set_language("fr")
    assert clause_text(clause) == french


def test_no_clause_keeps_an_english_word():
    set_language("fr")
    checks = [
        check for seed in range(30) for check in check_joint(random_joint(seed), BASIS).checks
    ]
    clauses = {item.clause for check in checks for item in (check, *check.working())}
    words = {word for c in clauses for word in clause_text(c).replace(",", " ").split()}
    expected = {"tableau", "guide", "FCBA", "annexe", "A", "Manuel", "LVL", "EN", "Benoît"}
    assert {word for word in words if word.isalpha()} <= expected


def test_like_checks_of_one_part_get_different_titles():
    joint = splice()
    joint = replace(
        joint, groups=(*joint.groups, Group("right", NAIL, Grid(2, 1, 0, 20, (260, 0))))
    )
    result = check_joint(joint, BASIS)
    titles = [Titles(result).with_part(check) for check in result.checks]
    assert len(set(titles)) == len(titles)


def test_a_cut_is_located_in_its_members_frame():
    # The rafter is 160 deep, and its one line of nails stands at u = 150.
    result = check_joint(apex(), BASIS)
    text = str(location_text(result, only(result, "member-shear", "left rafter")))
    assert "(150;\u00a0−80) (150;\u00a080), 160 mm apart" in text


def test_stiffnesses_follow_the_force_unit():
    assert (str(StiffnessFigure(20_000)), str(StiffnessFigure(3e7, turns=True))) == (
        "20.00 kN/mm",
        "30.00 kN·m/rad",
    )
    set_force_unit("daN")
    assert str(StiffnessFigure(20_000)) == "2000.0 daN/mm"
