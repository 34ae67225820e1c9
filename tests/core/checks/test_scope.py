"""Detailing rules, and joints that must never read "passes"."""

from dataclasses import replace

import pytest

from core.checks import check_joint, check_one_load
from core.model import (
    Approval,
    Basis,
    Coating,
    Duration,
    Eccentricity,
    Face,
    Fastener,
    Forces,
    Grid,
    Group,
    Joint,
    Kind,
    Load,
    Member,
    Plate,
    Points,
    Position,
    plate_material,
    timber,
)
from core.model.edits import with_member, with_pattern
from tests.joints import (
    BASIS,
    DOWEL,
    M12,
    NAIL,
    PLYWOOD,
    SCREW,
    apex,
    failing,
    knee,
    lap,
    only,
    splice,
    steel,
)

WIDE = Grid(2, 3, 130, 60, (300, 0))
OUTSIDE = steel(6, Position.BOTH_FACES)


def fails(fastener=NAIL, basis=BASIS, **more):
    return failing(check_joint(splice(fastener, WIDE, N=500, **more), basis))


def warnings(joint, basis=BASIS):
    return " ".join(map(str, check_joint(joint, basis).warnings))


@pytest.mark.parametrize(
    ("fastener", "more", "expected"),
    [
        (NAIL, {}, None),
        (replace(NAIL, length=36.8), {}, None),
        (replace(NAIL, length=36), {}, "penetration"),
        (replace(NAIL, kind=Kind.PROFILED_NAIL, length=31), {}, None),
        (replace(SCREW, thread=17), {}, "penetration"),
        (replace(SCREW, approval=Approval.EN_14592), {}, "penetration"),
        (replace(M12, length=110), {"plate": OUTSIDE}, "penetration"),
        (NAIL, {"thickness": 51}, None),
        (NAIL, {"thickness": 50}, "overlap"),
        (NAIL, {"grade": "D24"}, None),
        (NAIL, {"grade": "D30"}, "predrill"),
        (replace(NAIL, predrilled=True), {"grade": "D30"}, None),
        (replace(NAIL, predrilled=True, pilot=2.6), {}, "predrill"),
        (SCREW, {"grade": "D24"}, "predrill"),
        (replace(NAIL, d=6.5, length=70), {"thickness": 120}, "predrill"),
        (Fastener("lag", Kind.SCREW, 8, 60), {}, "predrill"),
        (SCREW, {"thickness": 60}, None),
        (SCREW, {"thickness": 60, "splits_easily": True}, "predrill"),
        (replace(NAIL, head=6), {}, "head"),
        (replace(NAIL, d=2.1, length=29), {"thickness": 34}, "thickness"),
        (replace(M12, hole=15), {"plate": OUTSIDE}, "hole"),
        (replace(DOWEL, pilot=12.5), {"plate": steel(6)}, "predrill"),
        (replace(NAIL, coating=Coating.NONE), {}, "corrosion"),
        (replace(NAIL, coating=Coating.Z275), {}, None),
        (NAIL, {"plate": Plate(plate_material("OSB/2"), 12)}, "plate-service-class"),
        (NAIL, {"plate": Plate(plate_material("P5"), 8)}, "not-covered"),
        (NAIL, {"plate": replace(PLYWOOD, position=Position.ONE_FACE)}, "not-covered"),
        (NAIL, {"plies": 2}, "not-covered"),
        (replace(DOWEL, d=5), {"plate": steel(6)}, "not-covered"),
        (M12, {"plate": OUTSIDE, "grade": "LVL48P", "face": Face.EDGE}, "not-covered"),
        (replace(NAIL, d=2.8), {"grade": "LVL36C", "face": Face.EDGE}, "not-covered"),
        (
            replace(NAIL, predrilled=True, length=45),
            {"grade": "LVL48P", "face": Face.EDGE},
            "penetration",
        ),
    ],
)
def test_detailing(fastener, more, expected):
    assert fails(fastener, **more) == ({expected} if expected else set())


def test_osb_is_not_for_service_class_3():
    assert fails(plate=Plate(plate_material("OSB/4"), 12), basis=Basis(service_class=3)) == {
        "plate-service-class"
    }


@pytest.mark.parametrize(
    ("joint", "words"),
    [
        (Joint("Empty"), "no fasteners"),
        (replace(apex(), loads=()), "no load"),
        (replace(apex(), loads=(Load("nothing", Duration.SHORT),)), "no load"),
        (with_pattern(apex(), 1, None), "group 2 has no fastener"),
        (with_pattern(apex(), 1, Points(())), "group 2 has no fastener"),
        (replace(apex(), groups=apex().groups[:2]), "carries a force but has no fasteners"),
        (splice(pattern=Points(((100, 0), (100, 0))), N=10), "same place"),
        (splice(pattern=Points(((100, 0),)), N=10, M=1000), "single fastener"),
        (
            replace(
                splice(pattern=Points(((100, 0),)), N=0, V=10), eccentricity=Eccentricity.INCLUDED
            ),
            "single fastener",
        ),
        (with_member(lap(), "inner", replace(lap().members[1], plies=2)), "two pairs"),
        (splice(replace(NAIL, length=10)), "penetration 0.0 mm"),
    ],
)
def test_what_cannot_be_verified_does_not_pass(joint, words):
    result = check_joint(joint, BASIS)
    assert not result.passes
    assert 1 < result.utilisation <= 999
    assert any(words in str(check.message) for check in result.failures)


def test_a_plate_out_of_balance_is_warned_of_but_checked():
    joint = replace(splice(), loads=(Load("ULS", Duration.MEDIUM, (Forces("right", 5000),)),))
    assert "5.000 kN" in warnings(joint)
    assert check_joint(joint, BASIS).passes
    assert "balance" not in warnings(splice())


def test_forces_of_the_other_member_must_balance_if_given():
    def loaded(force):
        return replace(
            lap(),
            loads=(Load("ULS", Duration.MEDIUM, (Forces("outer", 9000), Forces("inner", force))),),
        )

    assert "balance" not in warnings(lap()) + warnings(loaded(9000))
    assert "balance" in warnings(loaded(20_000))


def test_members_that_overlap_do_not_both_count_the_timber():
    chord = Member("chord", timber("C24"), 200, 100, through=True)
    web = Member("web", timber("C24"), 200, 100, 90)
    groups = (
        Group("chord", NAIL, Grid(2, 2, 50, 30)),
        Group("web", NAIL, Grid(2, 2, 50, 30, (140, 0))),
    )
    joint = Joint(
        "T", (chord, web), PLYWOOD, groups, (Load("ULS", Duration.SHORT, (Forces("web", 900),)),)
    )
    assert "overlap" in warnings(joint)
    assert only(check_joint(joint, BASIS), "end", "web").capacity == pytest.approx(15, abs=1e-3)


def test_two_types_of_fastener_each_take_the_whole_force():
    joint = splice()
    mixed = replace(
        joint, groups=(*joint.groups, Group("right", SCREW, Grid(2, 1, 0, 40, (260, 0))))
    )
    assert check_joint(mixed, BASIS).groups[2].max_force == pytest.approx(2500)
    assert "several ways" in warnings(mixed)


def test_forces_that_alternate_under_lasting_loads_are_warned_of():
    def with_push(duration):
        return replace(
            lap(), loads=(*lap().loads, Load("push", duration, (Forces("outer", -8000),)))
        )

    assert "24.00 kN and a compression of 18.00 kN" in warnings(with_push(Duration.LONG))
    assert "8.1.5" not in warnings(with_push(Duration.SHORT))


def test_a_case_without_force_fails_nothing_on_its_own():
    joint = replace(apex(), loads=(*apex().loads, Load("nothing", Duration.LONG)))
    assert check_one_load(check_joint(joint, BASIS), 1).passes


def test_remarks():
    assert "over 16 mm" in warnings(knee())
    assert "two hinges" in warnings(lap(sides=20))
    assert "1000 mm" in warnings(knee((1100, 20)))
    assert "Fe/Zn 25c" in warnings(splice(), Basis(service_class=3))
    assert "not tabulated" in warnings(splice(plate=replace(PLYWOOD, thickness=22)))
    assert "crosses the outer line" in warnings(
        splice(plate=replace(PLYWOOD, outline=((-300, -90), (300, -90), (300, 130), (-300, 130))))
    )
