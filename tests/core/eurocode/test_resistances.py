"""Single rules of strength, against arithmetic done by hand from their clauses."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from core.eurocode import buckling, panels
from core.eurocode.fasteners import effective_number, withdrawal
from core.eurocode.fasteners.embedment import embedment
from core.eurocode.fasteners.lateral import lateral_capacity
from core.eurocode.fasteners.shank import yield_moment
from core.eurocode.steel import SteelStrength, holes, sections, welds
from core.eurocode.timber import bearing, stability, steps
from core.eurocode.timber.sections import notch_factor
from core.eurocode.working import figures
from core.model import (
    Basis,
    Face,
    Fastener,
    Kind,
    Member,
    Panel,
    PanelFamily,
    Plate,
    Ply,
    Position,
    Steel,
    Weld,
    plate_material,
    timber,
)
from core.model.stack import build_stack
from tests.core.eurocode.test_tables import NAIL_4, OUTSIDE, stack
from tests.joints import DOWEL, M12, NAIL, PLYWOOD, SCREW, steel

C24 = timber("C24")
S235 = SteelStrength.of(plate_material("S235"), Basis())
BOARD = Panel("board", PanelFamily.PLYWOOD, 16, 8, 20, 10, 5, 6000, 2000, 500, 500, 550)
"""f_t 16 and 8, f_c 20 and 10, f_v 5; E 6000 and 2000, G 500."""


@pytest.mark.parametrize(
    ("board", "pulled", "strength"),
    [
        (BOARD, True, 1 / math.hypot(0.75 / 16, 0.25 / 8, 0.4330127 / 5)),
        (BOARD, False, 1 / math.hypot(0.75 / 20, 0.25 / 10, 0.4330127 / 5)),
        (replace(BOARD, fv=50), True, 16 * 8 / (16 * 0.25 + 8 * 0.75)),
    ],
    ids=["Norris", "Norris, pushed", "Hankinson"],
)
def test_a_panel_at_30_degrees(board, pulled, strength):
    """A unit stress puts cos²θ along the grain, sin²θ across it and sin θ cos θ in shear."""
    assert panels.normal_strength(pulled, board, 0.75) == approx(strength)


@pytest.mark.parametrize(
    ("f_t90", "cos_squared", "strength"),
    [
        (8, 1, 5),
        (8, 0.5, 5),
        (2, 0.5, 1 / math.hypot(1 / 2, 1 / 20)),
        (2, 0.75, 1 / math.hypot(0.5 / 5, 0.8660254 / 2, 0.8660254 / 20)),
    ],
)
def test_shear_off_a_panels_axes_pulls_across_its_grain(f_t90, cos_squared, strength):
    """A unit shear at θ is cos 2θ of shear, and sin 2θ of both tension and compression."""
    assert panels.shear_strength(replace(BOARD, ft90=f_t90), cos_squared) == approx(strength)


@pytest.mark.parametrize(
    ("shear_modulus", "modulus"),
    [
        (100, 6000 * 9 / 16 + 2000 / 16 + 100 * 3 / 4),
        (2000, 6000 * 2000 / (6000 / 4 + 2000 * 3 / 4)),
    ],
    ids=["as a sheet", "Hankinson"],
)
def test_a_skew_strip_of_panel_buckles_by_6_3_2(shear_modulus, modulus):
    board = replace(BOARD, Gmean=shear_modulus)
    f_c = 1 / math.hypot(0.75 / 20, 0.25 / 10, 0.4330127 / 5)
    euler = math.pi**2 * 0.8 * modulus * 12**2 / 12 / 300**2
    k = 0.5 * (1 + 0.2 * ((f_c / euler) ** 0.5 - 0.3) + f_c / euler)
    k_c = 1 / (k + (k**2 - f_c / euler) ** 0.5)
    assert panels.buckling_strength(board, 0.75, 300, 12) == approx(k_c * f_c)


def test_a_block_of_panel_takes_the_stronger_of_its_back_and_its_sides():
    found = panels.block_tearing(BOARD, 1.0, np.array([100, 100]), np.array([300, 600]))
    assert found == approx([100 * 16, 600 * 5 / 1.5])


@pytest.mark.parametrize(
    ("moment", "shear", "from_end", "expected"),
    [
        (1000, 5, 0, 800),
        (1000, 5, 30, 950),
        (1000, 5, 50, 1000),
        (1000, 20, 0, 600),
        (-9, 5, 0, -9),
    ],
)
def test_the_equivalent_moment_is_that_at_two_fifths_of_the_span(moment, shear, from_end, expected):
    """Over 100 mm, a shear of 5 leaves ψ = 0.5, and C_m = 0.6 + 0.4ψ."""
    assert buckling.equivalent_moment(moment, shear, 100, from_end) == approx(expected)


@pytest.mark.parametrize(
    ("e1", "p1", "e2", "p2", "factor"),
    [
        (26, math.inf, math.inf, math.inf, 2.5 * 2 / 3),
        (math.inf, 39, math.inf, math.inf, 2.5 * 0.75),
        (math.inf, math.inf, 15.6, math.inf, 2.8 * 1.2 - 1.7),
        (math.inf, math.inf, math.inf, 31.2, 1.4 * 2.4 - 1.7),
        (math.inf, math.inf, 5, math.inf, 0),
        (math.inf, 5, math.inf, math.inf, 0),
    ],
)
def test_each_distance_of_table_3_4(e1, p1, e2, p2, factor):
    found = holes.bearing_resistance(S235, stack(M12, steel(8)), 8, holes.Distances(e1, p1, e2, p2))
    assert found == approx(factor * 360 * 12 * 8 / 1.25)


def test_a_fastener_that_is_softer_than_its_plate_limits_the_bearing():
    hard = SteelStrength.of(Steel("hard", 355, 490), Basis())
    found = holes.bearing_resistance(hard, stack(DOWEL, steel(8)), 8, holes.Distances(*[500] * 4))
    assert found == approx(2.5 * 360 * 12 * 8 / 1.25)


def test_a_strong_steel_ruptures_before_it_yields():
    strong = SteelStrength.of(Steel("strong", 460, 540), Basis())
    assert sections.normal_strength(strong) == approx(0.9 * 540 / 1.25)
    assert sections.with_shear(30, 200, 0.2) == approx(50)


@pytest.mark.parametrize(("length", "factor"), [(600, 1), (900, 0.9), (3000, 0.6)])
def test_a_weld_of_strong_steel_and_a_long_one(length, factor):
    """β_w is 1 beyond S355, and (4.9) starts at 150 throats."""
    strong = SteelStrength.of(Steel("strong", 420, 520), Basis())
    found = welds.shear_strength(strong, Weld(((0, 0), (length, 0)), 4))
    assert found == approx(factor * 520 / (3**0.5 * 1.25))
    assert [welds.least_length(throat) for throat in (4, 6)] == [30, 36]


def test_a_notch_never_strengthens():
    """(6.62) would give 6.5 / (10 × √0.09) for a notch of a tenth."""
    assert notch_factor(timber("GL24h"), 100, 90, 0, 0) == 1


@pytest.mark.parametrize(
    ("length", "to_end", "to_next", "extra"),
    [(100, 99, 99, 30), (20, 99, 99, 20), (100, 10, 99, 10), (100, 99, 40, 20), (100, 99, -9, 0)],
)
def test_the_extra_length_of_a_bearing(length, to_end, to_next, extra):
    assert bearing.extra_length(length, to_end, to_next) == extra


def test_the_front_notch_of_a_double_step():
    assert [steps.deepest_front_notch(heel) for heel in (30, 60)] == [20, 48]


@pytest.mark.parametrize(
    ("spacing", "exponent"), [(4, 0.5), (7, 0.7), (8.5, 0.775), (10, 0.85), (14, 1), (20, 1)]
)
def test_table_8_1(spacing, exponent):
    found = effective_number.effective_number(NAIL_4, Ply("m", C24, 50, 0), 5, 4 * spacing)
    assert found == approx(5**exponent)


@pytest.mark.parametrize(
    ("n", "a1", "n_ef"), [(5, 84, 5**0.9 * (7 / 13) ** 0.25), (2, 900, 2), (1, 12, 1)]
)
def test_a_row_of_bolts_counts_from_one_to_all_of_them(n, a1, n_ef):
    assert effective_number.effective_number(M12, Ply("m", C24, 50, 0), n, a1) == approx(n_ef)


def test_a_screws_rope_effect_is_at_most_its_johansen_part():
    """A quarter of 20 × 4 × 99 would be over three times what so soft a screw bends under."""
    soft = Fastener("soft", Kind.SCREW, 4, 100, My=500, fax=20, ftens=1e5)
    through = build_stack(Member("m", C24, 200, 220), steel(1, Position.BOTH_FACES), soft)
    plain, roped = (lateral_capacity(through, {}, rope).total for rope in (False, True))
    assert 3 * plain < 20 * 4 * 99 / 4
    assert roped == approx(2 * plain)


@pytest.mark.parametrize(("kind", "shape"), [(Kind.SMOOTH_NAIL, 0.3), (Kind.SQUARE_NAIL, 0.45)])
def test_the_yield_moment_of_a_nail(kind, shape):
    assert yield_moment(replace(NAIL_4, kind=kind), 4) == approx(shape * 600 * 4**2.6)


@pytest.mark.parametrize(("d", "k_c"), [(3, 3), (3.5, 3.5 / 1.5), (6, 1.5)])
def test_a_nail_embeds_less_in_the_edge_of_cross_veneers(d, k_c):
    found = embedment(Ply("m", timber("LVL36C"), 50, 0, Face.EDGE), replace(NAIL, d=d), d, 0)
    assert found == approx(0.082 * 480 * d**-0.3 / k_c)


LIGHT_LVL = replace(timber("LVL48P"), name="light", rho_k=479)
LONG_NAIL = replace(NAIL_4, length=90)


def held(fastener, plate, grade=C24, face=Face.WIDE):
    member = Member("m", grade, 200, 200, face=face)
    return withdrawal.axial_capacity(build_stack(member, plate, fastener))


@pytest.mark.parametrize(
    ("nail", "plate", "grade", "face", "expected"),
    [
        (LONG_NAIL, OUTSIDE, C24, Face.WIDE, 20e-6 * 350**2 * 4 * 86),
        (replace(NAIL_4, length=34), OUTSIDE, C24, Face.WIDE, 0),
        (LONG_NAIL, OUTSIDE, timber("LVL48P"), Face.EDGE, (0.32 * 4 + 0.8) * 4 * 86),
        (replace(LONG_NAIL, fax=9), OUTSIDE, timber("LVL48P"), Face.EDGE, 2.08 * 4 * 86),
        (LONG_NAIL, OUTSIDE, LIGHT_LVL, Face.EDGE, 0),
        (replace(LONG_NAIL, fax=20), PLYWOOD, C24, Face.WIDE, (70 * 8**2 + 20 * 4 * 12) * 0.55**2),
    ],
    ids=["12d", "under 8d", "LVL edge", "declared", "light LVL", "head"],
)
def test_what_holds_a_smooth_nail(nail, plate, grade, face, expected):
    """(8.24) to (8.26), and the LVL Handbook's (5.20)."""
    assert held(nail, plate, grade, face) == approx(expected)


@pytest.mark.parametrize(
    ("screw", "plate", "expected"),
    [
        (SCREW, PLYWOOD, 8 * 9**2 * (380 / 350) ** 0.8),
        (SCREW, Plate(plate_material("plywood"), 5.3), 0),
        (SCREW, Plate(plate_material("plywood"), 5.4), 400),
        (replace(SCREW, fhead=None), PLYWOOD, 0),
        (replace(SCREW, rho_a=400), OUTSIDE, 11.7 * 4.5 * 26 * (350 / 400) ** 0.8),
        (replace(SCREW, ftens=None, core=1.5), OUTSIDE, 0.9 * 600 * math.pi * 1.5**2 / 4),
    ],
    ids=["head", "under 1.2d", "thin panel", "undeclared", "density", "steel"],
)
def test_what_holds_a_screw(screw, plate, expected):
    assert held(screw, plate) == approx(expected)


def test_no_rule_holds_a_screw_in_the_edge_of_lvl():
    assert held(SCREW, OUTSIDE, timber("LVL48P"), Face.EDGE) == 0


@pytest.mark.parametrize(
    ("d", "core", "k_d"),
    [(6, 3.6, 0.75), (12, 9, 1), (5.9, 4, 0), (12.1, 8, 0), (10, 5.9, 0), (10, 7.6, 0)],
)
def test_8_38_holds_only_within_its_range(d, core, k_d):
    screw = Fastener("screw", Kind.SCREW, d, 200, core=core)
    f_ax = 0.52 * d**-0.5 * 100**-0.1 * 350**0.8
    assert withdrawal.screw_withdrawal(screw, 100, 350) == approx(f_ax * d * 100 * k_d)


@pytest.mark.parametrize(
    ("grade", "face", "f_c90"),
    [(C24, Face.WIDE, 2.5), (timber("LVL48P"), Face.WIDE, 2.2), (timber("LVL48P"), Face.EDGE, 6)],
)
def test_a_washer_on_a_panel_bears_as_on_the_timber_behind_it(grade, face, f_c90):
    bolt = replace(M12, washer=(40, 14))
    assert held(bolt, PLYWOOD, grade, face) == approx(3 * f_c90 * math.pi * (40**2 - 14**2) / 4)


def test_the_size_effect_of_a_long_lvl_tie():
    lvl = timber("LVL48P")
    found = [stability.length_factor(*each) for each in ((lvl, 2000), (lvl, 6000), (C24, 6000))]
    assert found == approx([1, 0.5**0.075, 1])


def test_the_interactions_of_a_bar():
    """(6.17), (6.19), then (6.24), (6.33) and (6.35) each in turn."""
    assert [stability.with_bending(0.3, *each) for each in ((0.5, 0), (0, 0.5))] == approx(
        [0.8, 0.55]
    )
    cases = (0.5, 0.2, 1), (0.1, 0.4, 0.8), (0.5, 0.4, 0.5)
    assert [stability.lateral_ratio(*each) for each in cases] == approx([0.64, 0.5, 1.14])


@pytest.mark.parametrize(
    ("value", "text"),
    [(1234.567, "1234.6"), (0.01234567, "0.012346"), (1234567, "1234600"), (2.5, "2.5"), (0, "0")],
)
def test_the_working_shows_five_figures(value, text):
    assert figures(value) == text
