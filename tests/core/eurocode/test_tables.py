import math
from dataclasses import replace

import pytest
from pytest import approx

from core.eurocode.factors import gamma_m, k_cr, k_mod
from core.eurocode.fasteners.distances import distances_in
from core.eurocode.fasteners.effective_number import k_ef
from core.eurocode.fasteners.stiffness import Fixity, fixity, slip_modulus
from core.model import (
    Annex,
    Basis,
    Duration,
    Face,
    Factors,
    Fastener,
    Kind,
    Member,
    Plate,
    Ply,
    Position,
    plate_material,
    timber,
)
from core.model.stack import build_stack
from tests.joints import DOWEL, M12, NAIL, PLYWOOD, SCREW, steel

NAIL_4 = replace(NAIL, d=4, length=60)
OUTSIDE = steel(4, Position.BOTH_FACES)


def stack(fastener, plate, grade="C24", **more):
    return build_stack(Member("m", timber(grade), 200, 100, **more), plate, fastener)


def at(table, degrees):
    cos, sin = abs(math.cos(math.radians(degrees))), math.sin(math.radians(degrees))
    return [
        rule(cos, sin) for rule in (table.a1, table.a2, table.a3t, table.a3c, table.a4t, table.a4c)
    ]


@pytest.mark.parametrize(
    ("fastener", "plate", "grade", "angle", "expected"),
    [
        (M12, OUTSIDE, "C24", 0, [60, 48, 84, 48, 36, 36]),
        (M12, OUTSIDE, "C24", 135, [56.49, 48, 84, 62.91, 40.97, 36]),
        (M12, OUTSIDE, "C24", 90, [48, 48, 84, 84, 48, 36]),
        (replace(M12, d=10), OUTSIDE, "C24", 0, [50, 40, 80, 40, 30, 30]),
        (DOWEL, steel(8), "C24", 0, [60, 36, 84, 42, 36, 36]),
        (DOWEL, steel(8), "C24", 120, [48, 36, 84, 72.75, 44.78, 36]),
        (M12, OUTSIDE, "LVL48P", 0, [84, 48, 105, 48, 36, 36]),
        (Fastener("lag", Kind.SCREW, 8, 80), OUTSIDE, "C24", 0, [40, 32, 80, 32, 24, 24]),
        (NAIL_4, OUTSIDE, "C24", 0, [28, 14, 60, 40, 20, 20]),
        (NAIL_4, PLYWOOD, "LVL48P", 0, [34, 17, 60, 40, 20, 20]),
        (NAIL_4, PLYWOOD, "LVL36C", 0, [23.8, 17, 28, 20, 12, 12]),
        (replace(NAIL_4, length=48), PLYWOOD, "LVL36C", 0, [34, 17, 60, 40, 20, 20]),
    ],
)
def test_distances(fastener, plate, grade, angle, expected):
    assert at(distances_in(stack(fastener, plate, grade), "m"), angle) == approx(expected, abs=0.01)


def test_the_edge_of_lvl_takes_the_distances_of_dense_timber():
    table = distances_in(stack(NAIL_4, OUTSIDE, "LVL48P", face=Face.EDGE), "m")
    assert at(table, 0) == approx([42, 19.6, 80, 60, 28, 28])


def test_k_ef_in_lvl():
    assert k_ef(Ply("m", timber("LVL36C"), 45, 0), 7) == 1
    assert k_ef(Ply("m", timber("LVL48P"), 45, 0), 7) == approx(0.7)
    assert k_ef(Ply("m", timber("LVL36C"), 45, 0, Face.EDGE), 15) == approx(0.85)


@pytest.mark.parametrize(
    ("name", "service_class", "expected"),
    [
        ("OSB/3", 1, [0.4, 0.5, 0.7, 0.9, 1.1]),
        ("OSB/4", 2, [0.3, 0.4, 0.55, 0.7, 0.9]),
        ("OSB/2", 1, [0.3, 0.45, 0.65, 0.85, 1.1]),
    ],
)
def test_k_mod_of_osb(name, service_class, expected):
    panel = Plate(plate_material(name), 15).resolved
    assert [k_mod(panel, service_class, duration) for duration in Duration] == expected


@pytest.mark.parametrize(
    ("basis", "grade", "depth", "expected"),
    [
        (Basis(Annex.EN, 1), "C24", 100, 0.67),
        (Basis(Annex.EN, 1), "LVL48P", 300, 1),
        (Basis(Annex.FR, 2), "C24", 150, 1),
        (Basis(Annex.FR, 2), "C24", 160, 0.67),
        (Basis(Annex.FR, 3), "C24", 100, 0.67),
        (Basis(Annex.FR, 1), "GL24h", 600, 1),
        (Basis(Annex.FR, 2), "GL24h", 100, 0.67),
        (Basis(Annex.DE), "C24", 100, 0.5),
        (Basis(Annex.DE), "GL24h", 100, 2.5 / 3.5),
        (Basis(factors=Factors(k_cr=0.8)), "C24", 300, 0.8),
    ],
)
def test_k_cr(basis, grade, depth, expected):
    assert k_cr(basis, Member("m", timber(grade), depth, 80)) == approx(expected)


def test_partial_factors():
    materials = [None, timber("C24"), timber("GL24h"), timber("LVL48P"), PLYWOOD.resolved]
    assert [gamma_m(Basis(), m) for m in materials] == [1.3, 1.3, 1.25, 1.2, 1.2]
    assert {gamma_m(Basis(Annex.DE), m) for m in materials} == {1.3}
    assert {gamma_m(Basis(), m, accidental=True) for m in materials} == {1.0}
    assert gamma_m(Basis(factors=Factors(gamma_connection=1.5)), None) == 1.5


def test_slip_moduli():
    mixed = (420 * 605) ** 0.75
    assert slip_modulus(stack(NAIL, PLYWOOD)) == approx(mixed * 3.1**0.8 / 30)
    assert slip_modulus(stack(SCREW, PLYWOOD)) == approx(mixed * 4.5 / 23)
    assert slip_modulus(stack(DOWEL, steel(8))) == approx(2 * 420**1.5 * 12 / 23)
    assert [fixity(beta) for beta in (0.5, 0.51, 8)] == list(Fixity)
