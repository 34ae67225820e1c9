"""Every entry of the detailing tables, written out again from the clause that it cites."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from core.eurocode.creep import k_def
from core.eurocode.factors import k_mod
from core.eurocode.fasteners import detailing, shank
from core.eurocode.fasteners.distances import bolt_table, distances_in, nail_table
from core.eurocode.fasteners.lateral import has_loose_holes
from core.eurocode.steel.holes import is_oversize
from core.model import Coating, Duration, Face, Fastener, Kind, Plate, Ply, plate_material, timber
from tests.core.eurocode.test_tables import NAIL_4, OUTSIDE, at, stack
from tests.joints import DOWEL, M12, NAIL, PLYWOOD, SCREW

C24 = timber("C24")
NONE, ZINC_12, ZINC_25 = Coating.NONE, Coating.ZINC_12, Coating.ZINC_25


def board(name):
    return Plate(plate_material(name), 15).resolved


@pytest.mark.parametrize(
    ("material", "service_class", "expected", "creep"),
    [
        (C24, 1, [0.6, 0.7, 0.8, 0.9, 1.1], 0.6),
        (C24, 2, [0.6, 0.7, 0.8, 0.9, 1.1], 0.8),
        (C24, 3, [0.5, 0.55, 0.65, 0.7, 0.9], 2.0),
        (board("plywood"), 1, [0.6, 0.7, 0.8, 0.9, 1.1], 0.8),
        (board("plywood"), 2, [0.6, 0.7, 0.8, 0.9, 1.1], 1.0),
        (board("plywood"), 3, [0.5, 0.55, 0.65, 0.7, 0.9], 2.5),
        (board("OSB/3"), 1, [0.4, 0.5, 0.7, 0.9, 1.1], 1.5),
        (board("OSB/3"), 2, [0.3, 0.4, 0.55, 0.7, 0.9], 2.25),
        (board("P5"), 1, [0.3, 0.45, 0.65, 0.85, 1.1], 2.25),
        (board("P5"), 2, [0.2, 0.3, 0.45, 0.6, 0.8], 3.0),
    ],
)
def test_tables_3_1_and_3_2(material, service_class, expected, creep):
    assert [k_mod(material, service_class, duration) for duration in Duration] == expected
    assert k_def(material, service_class) == creep


@pytest.mark.parametrize(
    ("d", "rho", "drilled", "along", "across"),
    [
        (4, 420, False, [10, 5, 15, 10, 5, 5], [5, 5, 10, 10, 7, 5]),
        (5, 420, False, [12, 5, 15, 10, 5, 5], [5, 5, 10, 10, 10, 5]),
        (4, 421, False, [15, 7, 20, 15, 7, 7], [7, 7, 15, 15, 9, 7]),
        (5, 421, False, [15, 7, 20, 15, 7, 7], [7, 7, 15, 15, 12, 7]),
        (4, 600, True, [5, 3, 12, 7, 3, 3], [4, 4, 7, 7, 5, 3]),
        (5, 350, True, [5, 3, 12, 7, 3, 3], [4, 4, 7, 7, 7, 3]),
    ],
)
def test_table_8_2_in_diameters(d, rho, drilled, along, across):
    table = nail_table(d, rho, drilled)
    assert at(table, 0) + at(table, 90) == approx(d * np.array(along + across))


@pytest.mark.parametrize(
    ("d", "dowel", "lvl", "along", "across"),
    [
        (20, False, False, [100, 80, 140, 80, 60, 60], [80, 80, 140, 140, 80, 60]),
        (20, True, False, [100, 60, 140, 70, 60, 60], [60, 60, 140, 140, 80, 60]),
        (8, True, False, [40, 24, 80, 40, 24, 24], [24, 24, 80, 80, 32, 24]),
        (8, True, True, [56, 24, 105, 40, 24, 24], [32, 24, 105, 105, 32, 24]),
    ],
)
def test_tables_8_4_and_8_5_in_mm(d, dowel, lvl, along, across):
    table = bolt_table(d, dowel, lvl)
    assert at(table, 0) + at(table, 90) == approx(along + across)


def test_the_distances_of_circles_and_of_cross_veneers():
    assert at(distances_in(stack(M12, OUTSIDE), "m", True), 0)[2:] == [84, 84, 48, 48]
    assert at(distances_in(stack(replace(M12, d=10), OUTSIDE), "m", True), 0)[2:4] == [80, 80]
    crossed = distances_in(stack(NAIL_4, PLYWOOD, "LVL36C"), "m")
    assert at(crossed, 90) == approx([17, 17, 20, 20, 28, 12])


@pytest.mark.parametrize(
    ("cos", "sin", "expected"),
    [
        (1, 0, [84, 48, 36, 36]),
        (-1, 0, [48, 84, 36, 36]),
        (0, 1, [84, 84, 48, 36]),
        (0, -1, [84, 84, 36, 48]),
        (0.8, -0.6, [84, 55.2, 36, 38.4]),
        (0, 0, [48, 48, 36, 36]),
    ],
)
def test_the_end_and_the_edge_that_a_bolt_pushes_towards_are_loaded(cos, sin, expected):
    """The rays are +u, −u, +v and −v. An unloaded end needs (1 + 6 sin α)d, and at least 4d."""
    table, force = bolt_table(12, dowel=False), (np.array([cos], float), np.array([sin], float))
    assert table.along_rays(*force)[:, 0] == approx(expected)
    assert [table.along_ray(ray, *force)[0] for ray in range(4)] == approx(expected)
    rules = [table.towards(ray, cos, sin)[1] for ray in range(4)]
    assert [rule(abs(cos), abs(sin)) for rule in rules] == approx(expected)


def test_a_force_square_to_the_grain_loads_both_ends():
    assert [bolt_table(12, False).towards(ray, 0, 1)[0] for ray in (0, 1)] == ["a3,t"] * 2


@pytest.mark.parametrize(
    ("d", "grade", "face", "splits", "least"),
    [
        (3, "C24", Face.WIDE, False, 21),  # (8.18): 7d.
        (8, "C24", Face.WIDE, False, 74 * 350 / 400),
        (3, "C24", Face.WIDE, True, 42),  # (8.19): 14d.
        (8, "C24", Face.WIDE, True, 74 * 350 / 200),
        (3, "LVL48P", Face.EDGE, False, 42),
    ],
)
def test_the_thickness_that_needs_no_predrilling(d, grade, face, splits, least):
    ply = Ply("m", timber(grade), 50, 0, face)
    assert detailing.undrilled_thickness(d, ply, splits).value == approx(least)


@pytest.mark.parametrize(
    ("fastener", "diameters", "penetration"),
    [(NAIL, (1.9, 8), 8), (SCREW, (2.4, 24), 6), (M12, (6, 30), 6), (DOWEL, (6, 30), 6)],
)
def test_the_range_of_the_rules(fastener, diameters, penetration):
    ply = Ply("m", C24, 50, 0)
    assert detailing.diameter_range(fastener, ply) == diameters
    assert detailing.least_penetration(fastener, ply) == penetration


def test_the_edge_of_lvl_asks_for_more():
    edge = Ply("m", timber("LVL36C"), 50, 0, Face.EDGE)
    assert detailing.diameter_range(NAIL, edge) == (3, 8)
    assert detailing.least_penetration(replace(NAIL, predrilled=True), edge) == 12
    assert detailing.least_penetration(NAIL, edge) == 8


@pytest.mark.parametrize(
    ("thickness", "expected"),
    [
        (3, [ZINC_12, ZINC_12, Coating.STAINLESS]),
        (3.1, [NONE, ZINC_12, ZINC_25]),
        (5, [NONE, ZINC_12, ZINC_25]),
        (5.1, [NONE, NONE, ZINC_25]),
    ],
)
def test_table_4_1_for_plates(thickness, expected):
    assert [detailing.plate_coating(thickness, number) for number in (1, 2, 3)] == expected


@pytest.mark.parametrize(
    ("fastener", "in_class_2"), [(NAIL_4, ZINC_12), (replace(NAIL, d=4.1), NONE), (M12, NONE)]
)
def test_table_4_1_for_fasteners(fastener, in_class_2):
    found = [detailing.fastener_coating(fastener, number) for number in (1, 2, 3)]
    assert found == [NONE, in_class_2, ZINC_25]


def test_a_coating_protects_as_well_as_those_of_its_rank_or_below():
    ranks = [[NONE], [ZINC_12, Coating.Z275], [ZINC_25, Coating.Z350], [Coating.STAINLESS]]
    ranked = [(rank, coating) for rank, alike in enumerate(ranks) for coating in alike]
    for own, coating in ranked:
        for least, needed in ranked:
            assert detailing.protects(coating, needed) == (own >= least)


@pytest.mark.parametrize(
    ("d", "usual", "largest"),
    [(4, 4.3, 6), (5, 5.4, 7), (6, 6.5, 8), (10, 10.5, 12), (24, 25, 26.4)],
)
def test_the_holes_in_steel(d, usual, largest):
    """The usual one is under 0.1d oversize (8.2.3), and the largest that of 10.4.3(1)."""
    dowel = replace(DOWEL, d=d)
    assert (shank.steel_hole(dowel), shank.largest_steel_hole(dowel)) == approx((usual, largest))


@pytest.mark.parametrize(("hole", "loose"), [(21.9, False), (22, True)])
def test_a_hole_is_loose_from_a_tenth_of_the_diameter(hole, loose):
    assert has_loose_holes(stack(replace(M12, d=20, hole=hole), OUTSIDE)) == loose


@pytest.mark.parametrize(("d", "normal"), [(15, 16), (16, 18), (26, 28), (27, 30)])
def test_the_normal_holes_of_en_1090_2(d, normal):
    found = [is_oversize(replace(M12, d=d, hole=hole)) for hole in (normal, normal + 0.1)]
    assert found == [False, True]


@pytest.mark.parametrize(
    ("fastener", "pilot", "largest", "cut", "weakens"),
    [
        (replace(NAIL, d=6), None, 4.8, 6, False),
        (replace(NAIL, d=6.1), None, 4.88, 6.1, True),
        (replace(NAIL_4, predrilled=True), 3.2, 3.2, 4, True),
        (replace(SCREW, predrilled=True), 3.1, 3.6, 4.5, True),
        (M12, 13, 13, 13, True),
        (DOWEL, 12, 12, 12, True),
    ],
)
def test_the_holes_in_timber(fastener, pilot, largest, cut, weakens):
    """10.4, and 5.2(3) for those that the net section must deduct."""
    assert shank.pilot_diameter(fastener) == pilot
    assert (shank.largest_pilot(fastener), shank.timber_hole(fastener)) == approx((largest, cut))
    assert shank.weakens_section(fastener) == weakens


@pytest.mark.parametrize(("d", "iso"), [(6, 20.1), (10, 58), (12, 84.3), (24, 353)])
def test_a_bolts_stressed_area_is_a_little_under_that_of_iso_898(d, iso):
    assert 0.94 * iso < shank.stressed_area(Fastener("bolt", Kind.BOLT, d)) <= iso
