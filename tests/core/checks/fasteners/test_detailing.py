"""Detailing rules, and remarks on the fasteners."""

from dataclasses import replace

import pytest

from core.checks import check_joint
from core.model import (
    Approval,
    Basis,
    Coating,
    Face,
    Fastener,
    Grid,
    Kind,
    Plate,
    Position,
    plate_material,
)
from tests.joints import (
    BASIS,
    DOWEL,
    M12,
    NAIL,
    PLYWOOD,
    SCREW,
    failing,
    knee,
    lap,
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


def test_remarks():
    assert "over 16 mm" in warnings(knee())
    assert "two hinges" in warnings(lap(sides=20))
    assert "1000 mm" in warnings(knee((1100, 20)))
    assert "Fe/Zn 25c" in warnings(splice(), Basis(service_class=3))
    assert "not tabulated" in warnings(splice(plate=replace(PLYWOOD, thickness=22)))
    assert "crosses the outer line" in warnings(
        splice(plate=replace(PLYWOOD, outline=((-300, -90), (300, -90), (300, 130), (-300, 130))))
    )


@pytest.mark.parametrize(("thickness", "expected"), [(50.4, set()), (50.3, {"overlap"})])
def test_nails_that_overlap_stop_four_diameters_short_of_the_far_face(thickness, expected):
    """Each enters 38 mm, and 4d is 12.4."""
    assert fails(thickness=thickness) == expected


@pytest.mark.parametrize(("washer", "warns"), [(35, True), (36, False)])
def test_a_washer_under_three_diameters_is_warned_of(washer, warns):
    assert ("under 3d" in warnings(lap(replace(M12, washer=(washer, 14))))) == warns


def test_the_notes_on_workmanship():
    def notes(joint):
        return " ".join(map(str, check_joint(joint, BASIS).notes))

    assert "overlap by 16.0 mm" in notes(splice(thickness=60))
    assert "overlap" not in notes(splice(thickness=76))
    assert "do not clamp" in notes(lap(DOWEL))
    assert "do not clamp" not in notes(splice(DOWEL, WIDE, steel(6)))
