"""Johansen's modes against a limit analysis that knows none of their formulas."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import linprog

from core.eurocode.fasteners.embedment import embedment
from core.eurocode.fasteners.lateral import capacity_along, lateral_capacity
from core.eurocode.fasteners.withdrawal import axial_capacity
from core.model import Face, Fastener, Kind, Member, Plate, Ply, Position, plate_material, timber
from core.model.products.grades import timber_grades
from core.model.stack import build_stack
from tests.joints import DOWEL, M12, NAIL, PLYWOOD, SCREW, steel

MY = 0.3 * 360 * 12**2.6
C24, D40 = (0.082 * 0.88 * rho * 12 for rho in (350, 550))  # N per mm of dowel
ONE_FACE, BOTH_FACES = Position.ONE_FACE, Position.BOTH_FACES


def collapse_load(first, second=None, clamped=False, mirrored=False, cells=300):
    """The largest shear that pressures within the embedment strength and |M| ≤ M_y can balance.

    Each ply is (thickness, strength per mm). The dowel starts free in `first`. It ends free in
    `second`, or at a plane of symmetry if `mirrored`; with no `second`, at a steel plate that may
    be `clamped`.
    """
    plies = [first, second] if second else [first]
    width = np.repeat([t / cells for t, _ in plies], cells)
    ends = np.cumsum(width)
    moments = np.maximum(ends[:, None] - (ends - width / 2), 0) * width / MY
    equalities = [width] * bool(second) + [moments[-1]] * (not clamped and not mirrored)
    solution = linprog(
        -width * (np.arange(len(width)) < cells),
        np.vstack([moments, -moments]),
        np.ones(2 * len(width)),
        equalities or None,
        [0] * len(equalities) or None,
        [(-q, q) for _, q in plies for _ in range(cells)],
    )
    return -solution.fun


def member(thickness, grade="C24", plies=1, name="first", **more):
    return Member(name, timber(grade), 200, thickness, plies=plies, **more)


@pytest.mark.parametrize(
    ("mode", "t1", "t2", "plies", "factor"),
    [
        ("a", 8, 100, 1, 1),
        ("b", 100, 6, 1, 1),
        ("c", 30, 25, 1, 1),
        ("d", 35, 100, 1, 1.05),
        ("e", 100, 25, 1, 1.05),
        ("f", 100, 100, 1, 1.15),
        ("g", 10, 100, 2, 1),
        ("h", 100, 20, 2, 1),
        ("j", 40, 100, 2, 1.05),
        ("k", 100, 100, 2, 1.15),
    ],
)
def test_each_timber_mode_governs(mode, t1, t2, plies, factor):
    stack = build_stack(member(t1, plies=plies), member(t2, "D40", name="second"), DOWEL)
    capacity = capacity_along(stack, 0)
    exact = collapse_load((t1, C24), (t2 / plies, D40), mirrored=plies == 2, cells=120)
    assert capacity.mode == mode
    assert capacity.governing[0].hinges == (mode in "dej") + 2 * (mode in "fk")  # Figure 8.2.
    assert capacity.total == approx(factor * exact, rel=1e-3)


@pytest.mark.parametrize(
    ("mode", "t", "plate", "factor"),
    [
        ("a", 30, steel(5, ONE_FACE), 0.4 / (2**0.5 - 1)),
        ("b", 120, steel(5, ONE_FACE), 1.15),
        ("c", 15, steel(12, ONE_FACE), 1),
        ("d", 45, steel(12, ONE_FACE), 1),
        ("e", 120, steel(12, ONE_FACE), 1.15),
        ("f", 15, steel(4), 1),
        ("g", 45, steel(4), 1),
        ("h", 120, steel(4), 1.15),
    ],
)
def test_each_mode_beside_one_plate_governs(mode, t, plate, factor):
    slotted = plate.position is Position.SLOTTED
    capacity = capacity_along(build_stack(member(2 * t + 6 if slotted else t), plate, DOWEL), 0)
    assert capacity.mode == mode
    assert capacity.governing[0].hinges == (mode in "bdg") + 2 * (mode in "eh")  # Figure 8.3.
    exact = collapse_load((t, C24), clamped=slotted or plate.thickness == 12)
    assert capacity.total == approx(factor * exact, rel=1e-3)


@pytest.mark.parametrize(
    ("mode", "t", "plate", "expected"),
    [
        ("j", 30, 5, C24 * 15),
        ("k", 150, 5, 1.15 * (2 * MY * C24) ** 0.5),  # A simple span: M = F²/2q.
        ("l", 30, 12, C24 * 15),
        ("m", 150, 12, 1.15 * (4 * MY * C24) ** 0.5),  # Clamped: 2M = F²/2q.
    ],
)
def test_each_mode_between_plates_governs(mode, t, plate, expected):
    capacity = capacity_along(build_stack(member(t), steel(plate, BOTH_FACES), DOWEL), 0)
    assert (capacity.mode, capacity.total) == (mode, approx(expected))
    assert capacity.governing[0].hinges == {"k": 1, "m": 2}.get(mode, 0)


@pytest.mark.parametrize(
    ("mode", "outer", "inner"),
    [
        ("l+f", 15, 30),
        ("l+g", 45, 30),
        ("l+h", 120, 30),
        ("m+f", 15, 150),
        ("m+g", 45, 150),
        ("m+h", 120, 150),
    ],
)
def test_two_slotted_plates(mode, outer, inner):
    stack = build_stack(member(2 * outer + inner + 20), steel(8, count=2, cover=outer), DOWEL)
    capacity = capacity_along(stack, 0)
    side = collapse_load((outer, C24), clamped=True) * (1.15 if "h" in mode else 1)
    middle = min(C24 * inner / 2, 2.3 * (MY * C24) ** 0.5)
    assert (capacity.mode, stack.planes) == (mode, 4)
    assert 4 * capacity.total == approx(2 * side + 2 * middle, rel=1e-3)


@pytest.mark.parametrize("position", [ONE_FACE, BOTH_FACES])
def test_capacity_is_continuous_from_thin_to_thick_plates(position):
    def at(t):
        return capacity_along(build_stack(member(120), steel(t, position), M12), 0).total

    values = np.array([at(t) for t in np.arange(4, 14, 0.05)])
    assert np.diff(values).min() >= 0
    assert np.diff(values).max() < 0.005 * values[0]
    assert at(9) == approx((at(6) + at(12)) / 2)
    assert at(12) > 1.3 * at(6)


def test_loose_holes_make_a_thick_plate_thin():
    def at(t, bolt):
        return capacity_along(build_stack(member(120), steel(t, BOTH_FACES), bolt), 0).total

    assert at(14, replace(M12, hole=14)) == approx(at(6, M12))


@pytest.mark.parametrize("angle", [10, 30, 45, 80])
def test_capacity_is_the_same_at_the_supplement(angle):
    stack = build_stack(member(60, plies=2), member(100, name="second"), M12)
    assert capacity_along(stack, angle).total == approx(capacity_along(stack, 180 - angle).total)
    assert capacity_along(stack, angle).total < capacity_along(stack, 0).total


@pytest.mark.parametrize(
    ("kind", "cap"),
    [
        (Kind.SMOOTH_NAIL, 0.15),
        (Kind.SQUARE_NAIL, 0.25),
        (Kind.PROFILED_NAIL, 0.5),
        (Kind.SCREW, 1.0),
    ],
)
def test_rope_effect_is_capped(kind, cap):
    gripping = Fastener("strong", kind, 4, 110, head=20, fax=90, fhead=90, ftens=1e6)
    stack = build_stack(member(200), Plate(plate_material("plywood"), 40), gripping)
    assert lateral_capacity(stack, {}).total == approx(
        (1 + cap) * lateral_capacity(stack, {}, rope=False).total
    )


@pytest.mark.parametrize(
    ("fastener", "plate", "expected"),
    [
        (replace(NAIL, length=43), PLYWOOD, 0.5 * 20e-6 * 350**2 * 3.1 * 31),  # 10d: half.
        (
            Fastener("ring", Kind.PROFILED_NAIL, 4, 60, fax=6, thread=28),
            steel(2, BOTH_FACES),
            0.5 * 6 * 4 * 28,
        ),
        (
            Fastener("ring", Kind.PROFILED_NAIL, 4, 60, fax=9, fhead=10, thread=40),
            PLYWOOD,
            10 * 8**2,
        ),
        (SCREW, Plate(plate_material("OSB/3"), 11), 400),
        (SCREW, steel(3, BOTH_FACES), 11.7 * 4.5 * 26),
        (replace(SCREW, ftens=900), steel(3, BOTH_FACES), 900),
        (
            Fastener("lag", Kind.SCREW, 10, 90, thread=60, core=7),
            steel(5, ONE_FACE),
            0.52 * 10**-0.5 * 60**-0.1 * 350**0.8 * 10 * 60,
        ),
        (M12, steel(3, BOTH_FACES), 3 * 2.5 * np.pi * (36**2 - 14**2) / 4),
        (M12, steel(8, BOTH_FACES), 3 * 2.5 * np.pi * (48**2 - 14**2) / 4),
        (M12, steel(8, ONE_FACE), 3 * 2.5 * np.pi * (40**2 - 14**2) / 4),
        (DOWEL, steel(8), 0),
    ],
)
def test_axial_capacity(fastener, plate, expected):
    assert axial_capacity(build_stack(member(150), plate, fastener)) == approx(expected)


@pytest.mark.parametrize(
    ("screw", "d_ef"),
    [
        (Fastener("rolled", Kind.SCREW, 6, 100, thread=40, core=4, shank=4.3), 4.4),
        (Fastener("turned", Kind.SCREW, 6, 100, thread=60, core=4, shank=6), 6),
        (Fastener("short shank", Kind.SCREW, 6, 100, thread=70, core=4, shank=6), 4.4),
        (Fastener("undeclared", Kind.SCREW, 6, 100), 3.96),
    ],
)
def test_effective_diameter(screw, d_ef):
    plane = capacity_along(build_stack(member(200), PLYWOOD, screw), 0).plane
    assert (plane.d, plane.my) == (approx(d_ef), approx(180 * d_ef**2.6))


@pytest.mark.parametrize(
    ("material", "face", "fastener", "sin_squared", "expected"),
    [
        (timber("C24"), Face.WIDE, M12, 1, 25.256 / 1.53),
        (timber("D40"), Face.WIDE, M12, 1, 39.688 / 1.08),
        (timber("LVL48P"), Face.WIDE, M12, 0.5, 34.6368 / 1.24),
        (PLYWOOD.resolved, Face.WIDE, M12, 1, 0.11 * 0.88 * 550),
        (Plate(plate_material("P5"), 18).resolved, Face.WIDE, M12, 1, 50 * 12**-0.6 * 18**0.2),
        (timber("LVL48P"), Face.EDGE, replace(NAIL, d=4), 1, 0.082 * 480 * 4**-0.3),
        (timber("LVL36C"), Face.WIDE, replace(NAIL, d=4), 1, 0.082 * 480 * 4**-0.3),
        (timber("LVL36C"), Face.EDGE, replace(NAIL, d=4), 1, 0.082 * 480 * 4**-0.3 / 2),
    ],
)
def test_embedment(material, face, fastener, sin_squared, expected):
    assert embedment(
        Ply("part", material, 18, 0, face), fastener, fastener.d, sin_squared
    ) == approx(expected)


@pytest.mark.parametrize("fastener", [NAIL, replace(NAIL, predrilled=True), SCREW, M12])
@pytest.mark.parametrize("sin_squared", [0, 0.5, 1])
def test_a_denser_grade_never_embeds_less(fastener, sin_squared):
    """Within a family, since k_90 differs between them."""
    grades = sorted(timber_grades(), key=lambda grade: (grade.family, grade.rho_k))
    for pair in pairwise(grades):
        light, dense = (
            embedment(Ply("p", g, 50, 0), fastener, fastener.d, sin_squared) for g in pair
        )
        assert pair[0].family is not pair[1].family or dense >= light


def test_an_approved_screw_with_no_declared_moment_bends_at_its_core():
    plane = capacity_along(
        build_stack(member(200), PLYWOOD, replace(SCREW, My=None, core=3)), 0
    ).plane
    assert (plane.d, plane.my) == (4.5, approx(180 * 3.3**2.6))
