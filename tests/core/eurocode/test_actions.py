"""Snow, wind, combination factors, creep and stability, against their tables and hand figures."""

import pytest
from pytest import approx

from core.eurocode.actions import factors, snow, wind
from core.eurocode.creep import joint_k_def, k_def
from core.eurocode.timber import stability
from core.model import Action, Annex, Plate, Snow, Wind, plate_material, stack_of, timber
from tests.joints import DOWEL, splice, steel

ZONES = ("A1", "A2", "B1", "B2", "C1", "C2", "D", "E")


def test_the_french_snow_zones():
    assert [snow.ground_load(Snow(z), 200) for z in ZONES] == [
        0.45,
        0.45,
        0.55,
        0.55,
        0.65,
        0.65,
        0.9,
        1.4,
    ]
    assert [snow.accidental_ground_load(Snow(z)) for z in ZONES] == [0, 1, 1, 1.35, 0, 1.35, 1.8, 0]
    own = Snow("D", s_k=2.5, s_Ad=3)
    assert (snow.ground_load(own, 3000), snow.accidental_ground_load(own)) == (2.5, 3)
    assert snow.accidental_ground_load(Snow(s_k=1)) == 0


@pytest.mark.parametrize(
    ("altitude", "rise", "in_zone_e"),
    [
        (0, 0, 0),
        (210, 0.01, 0.015),
        (490, 0.29, 0.435),
        (510, 0.315, 0.485),
        (990, 1.035, 2.165),
        (1010, 1.085, 2.27),
        (2000, 4.55, 9.2),
    ],
)
def test_snow_grows_with_the_altitude(altitude, rise, in_zone_e):
    assert snow.ground_load(Snow("A1"), altitude) == approx(0.45 + rise)
    assert snow.ground_load(Snow("E"), altitude) == approx(1.4 + in_zone_e)


def test_snow_slides_off_a_steep_roof_unless_it_is_held():
    assert [snow.shape_coefficient(p, False) for p in (0, 30, 45, 60, 70)] == approx(
        [0.8, 0.8, 0.4, 0, 0]
    )
    assert snow.shape_coefficient(55, True) == 0.8
    assert [
        snow.rain_on_snow(*case) for case in ((Annex.FR, 1.7), (Annex.FR, 1.75), (Annex.EN, 0))
    ] == [0.2, 0, 0]


@pytest.mark.parametrize(
    ("zone", "terrain", "height", "q_p"),
    [
        # k_r, ln(z/z0), k_l: 0.1617, 7.601, 1.000; 0.19, 5.298, 0.9952; 0.2094, 3.912, 0.9703
        (1, "0", 10, 0.860),
        (2, "II", 10, 0.828),
        (3, "IIIa", 10, 0.760),
        # At z_min: 0.2232, 2.890, 0.9232; 0.2343, 2.708, 0.8542; and for the first three
        (4, "IIIb", 3, 0.647),
        (4, "IV", 3, 0.620),
        (2, "IIIa", 3, 0.498),
        (2, "II", 1, 0.501),
        (1, "0", 0.5, 0.505),
    ],
)
def test_the_peak_pressure(zone, terrain, height, q_p):
    assert wind.peak_pressure(Wind(zone, terrain=terrain), 1000 * height) == approx(q_p, abs=1.5e-3)
    assert wind.peak_pressure(Wind(zone, q_p=1.1), 1000 * height) == 1.1


# Each row: F, G, H, I and J at their least, the same at their greatest, then along the ridge.
DUOPITCH = {
    5: "-1.7 -1.2 -0.6 -0.6 -0.6 | 0 0 0 0 0.2 | -1.6 -1.3 -0.7 -0.6",
    15: "-0.9 -0.8 -0.3 -0.4 -1.0 | 0.2 0.2 0.2 0 0 | -1.3 -1.3 -0.6 -0.5",
    30: "-0.5 -0.5 -0.2 -0.4 -0.5 | 0.7 0.7 0.4 0 0 | -1.1 -1.4 -0.8 -0.5",
    45: "0 0 0 -0.2 -0.3 | 0.7 0.7 0.6 0 0 | -1.1 -1.4 -0.9 -0.5",
    60: "0.7 0.7 0.7 -0.2 -0.3 | 0.7 0.7 0.7 -0.2 -0.3 | -1.1 -1.2 -0.8 -0.5",
}
# F, G and H under wind on the high side, then Fup, Flow, G, H and I along the roof.
MONOPITCH = {
    5: "-2.3 -1.3 -0.8 | -2.1 -2.1 -1.8 -0.6 -0.5",
    15: "-2.5 -1.3 -0.9 | -2.4 -1.6 -1.9 -0.8 -0.7",
    30: "-1.1 -0.8 -0.8 | -2.1 -1.3 -1.5 -1.0 -0.8",
    45: "-0.6 -0.5 -0.7 | -1.5 -1.3 -1.4 -1.0 -0.9",
    60: "-0.5 -0.5 -0.5 | -1.2 -1.2 -1.2 -1.0 -0.7",
}


@pytest.mark.parametrize("pitch", DUOPITCH)
def test_the_pressure_coefficients_of_pitched_roofs(pitch):
    def row(*tables):
        return [c for table in tables for c in wind.at_pitch(table, pitch).values()]

    def typed(text):
        return [float(word) for word in text.split() if word != "|"]

    (least, most), (lee_least, lee_most) = wind.WINDWARD_SLOPE, wind.LEEWARD_SLOPE
    assert row(least, lee_least, most, lee_most, wind.DUOPITCH_ALONG) == typed(DUOPITCH[pitch])
    assert row(wind.MONOPITCH_FROM_HIGH_SIDE, wind.MONOPITCH_ALONG) == typed(MONOPITCH[pitch])


def test_flat_roofs_and_walls():
    assert [list(c.values()) for c in wind.FLAT_ROOF] == [
        [-1.8, -1.2, -0.7, i] for i in (-0.2, 0.2)
    ]
    assert (list(wind.SIDE_WALLS.values()), wind.INTERNAL_PRESSURES) == (
        [-1.2, -0.8, -0.5],
        (0.2, -0.3),
    )
    found = [c for height in (1, 5, 8, 24, 80) for c in wind.wall_coefficients(height, 8)]
    assert found == approx([0.7, -0.3, 0.75, -0.4, 0.8, -0.5, 0.8, -0.6, 0.8, -0.7])
    assert (wind.zone_scale(30, 6), wind.zone_scale(9, 6)) == (12, 9)


@pytest.mark.parametrize(
    ("kind", "use", "altitude", "psi", "durations"),
    [
        ("permanent", "dwelling", 0, (1, 1, 1), "permanent permanent permanent"),
        ("imposed", "dwelling", 0, (0.7, 0.5, 0.3), "medium medium medium"),
        ("imposed", "office", 0, (0.7, 0.5, 0.3), "medium medium medium"),
        ("imposed", "storage", 0, (1, 0.9, 0.8), "long long long"),
        ("imposed", "roof", 0, (0, 0, 0), "short short short"),
        ("snow", "dwelling", 1000, (0.5, 0.2, 0), "short medium short"),
        ("snow", "dwelling", 1001, (0.7, 0.5, 0.2), "medium medium medium"),
        ("wind", "dwelling", 0, (0.6, 0.2, 0), "instantaneous short short"),
    ],
)
def test_the_factors_and_the_duration_of_each_action(kind, use, altitude, psi, durations):
    action = Action("A", kind, use=use)
    assert factors.psi_factors(action, altitude) == psi
    found = [factors.load_duration(action, Annex(annex), altitude) for annex in ("FR", "EN", "DE")]
    assert found == durations.split()


def test_the_other_rules_on_actions():
    own = Action("A", "snow", duration="long", psi=(0.9, 0.8, 0.7))
    assert (factors.psi_factors(own, 0), factors.load_duration(own, Annex.FR, 0)) == (
        own.psi,
        "long",
    )
    assert factors.load_duration(Action("A", "snow", accidental=True), Annex.EN, 1500) == "short"
    assert [factors.accidental_leading_psi(own.psi, annex) for annex in Annex] == [0.7, 0.8, 0.8]
    assert [factors.maintenance_load(annex, 8.5) for annex in Annex] == [0.8, 0.4, 0]
    assert (factors.maintenance_load(Annex.FR, 8.6), factors.handling_force(9000)) == (0, 1900)
    assert (factors.GAMMA_G_SUP, factors.GAMMA_G_INF, factors.GAMMA_Q) == (1.35, 1, 1.5)


def test_creep():
    def row(material):
        return [k_def(material, service_class) for service_class in (1, 2, 3)]

    def board(name):
        return Plate(plate_material(name), 15).resolved

    assert (row(timber("C24")), row(board("plywood"))) == ([0.6, 0.8, 2], [0.8, 1, 2.5])
    assert (row(board("OSB/3"))[:2], row(board("OSB/2"))[:2]) == ([1.5, 2.25], [2.25, 3])
    nailed, dowelled = splice(), splice(DOWEL, plate=steel(8))
    found = [joint_k_def(stack_of(joint, joint.groups[0]), 1) for joint in (nailed, dowelled)]
    assert found == approx([1.386, 1.2], abs=5e-4)


def test_buckling():
    """C24 at λ = 100: λ_rel 1.703, k 2.091. GL24h at λ = 60: λ_rel 0.956, k 0.989."""
    solid, glulam, side = timber("C24"), timber("GL24h"), 12**0.5 * 30
    assert stability.relative_slenderness(solid, 3000, side) == approx(1.703, abs=1e-3)
    assert stability.buckling_factor(solid, 3000, "h", side) == approx(0.303, abs=1e-3)
    assert stability.buckling_factor(glulam, 1800, "h", side) == approx(0.803, abs=1e-3)
    assert stability.buckling_factor(solid, 400, "h", side) == 1
    # D30: λ_rel = 100/π × √(24/9167) = 1.629, and k = 1.959.
    assert stability.buckling_factor(timber("D30"), 3000, "h", side) == approx(0.328, abs=1e-3)


@pytest.mark.parametrize(("restraint", "k_crit"), [(600, 1), (3600, 0.691), (8600, 0.331)])
def test_lateral_buckling(restraint, k_crit):
    """50 × 200 in C24: σ_m,crit = 71 500 / l_ef, so λ_rel,m is 0.579, 1.159 and 1.738."""
    assert stability.lateral_factor(timber("C24"), 50, 200, restraint) == approx(k_crit, abs=1e-3)


def test_the_interactions():
    assert [stability.with_bending(0.3, *axial) for axial in ((0.5, 0), (0, 0.5))] == approx(
        [0.8, 0.55]
    )
    assert stability.lateral_ratio(0.5, 0.2, 1) == approx(0.5 + 0.7 * 0.2)
    assert stability.lateral_ratio(0.0, 0.4, 0.5) == approx(0.8)
    assert stability.lateral_ratio(0.3, 0.4, 0.5) == approx(0.64 + 0.3)
    lvl = timber("LVL 48 P")
    assert [stability.length_factor(lvl, length) for length in (2000, 12_000)] == approx(
        [1, 0.9013], abs=1e-4
    )
    assert stability.length_factor(timber("C24"), 12_000) == 1
