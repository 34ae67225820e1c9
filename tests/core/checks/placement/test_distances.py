"""Distances and rows, with figures worked by hand."""

from dataclasses import replace

import pytest
from pytest import approx

from core.checks import check_joint
from core.checks.guidance import clearances, keep_out_boxes, loaded_sides, permitted_area
from core.model import Circle, Circles, Grid, Group, Plate, Points, plate_material
from core.model.edits import with_pattern
from tests.joints import BASIS, M12, NAIL, PLYWOOD, apex, failing, knee, lap, only, splice, steel


def check(*points, **more):
    return check_joint(splice(pattern=Points(points), **more), BASIS)


def test_a_nail_near_the_loaded_edge_is_told_why():
    result = check((100, -81.8), (100, 0), N=0, V=500)
    edge = only(result, "edge", "right")
    assert str(edge.message) == "loaded edge 18.2 mm, needs 21.7 (a4,t)"
    assert (edge.passes, edge.fasteners, edge.load) == (False, (0,), "ULS")
    assert edge.figure == ((100, -81.8), approx((100, -100)))
    assert result.groups[0].failing.tolist() == [True, False]
    assert check((100, -81.8), (100, 0), N=0, V=-500).passes


@pytest.mark.parametrize(
    ("u", "force", "passes"),
    [
        (46.5, 500, True),
        (46.46, 500, True),
        (46.44, 500, False),
        (31, -500, True),
        (30.9, -500, False),
    ],
)
def test_a_member_in_tension_has_a_loaded_end(u, force, passes):
    assert only(check((u, -20), (u, 20), N=force), "end").passes == passes


def test_where_the_drawing_breaks_off_is_no_end():
    assert only(check((599, -20), (700, 20), N=-500, length=600), "end").passes


def test_an_outline_ends_unless_it_reaches_the_length():
    tapered = ((0, -100), (400, -50), (400, 50), (0, 100))
    assert only(check((390, 0), (300, 0), outline=tapered, length=400), "end").passes
    assert not only(check((390, 0), (300, 0), outline=tapered), "end").passes


def test_a_taper_narrows_the_member():
    edge = only(check((300, 60), (100, 0), far_depth=100, length=600), "edge")
    assert edge.capacity == approx(15 * 600 / (600**2 + 50**2) ** 0.5)


def test_a_housing_is_an_edge_and_its_shoulder_an_end():
    assert only(
        check_joint(with_pattern(apex(), 0, Grid(4, 3, 32, 17, (100, 0))), BASIS), "edge"
    ).capacity == approx(14.5)
    below = with_pattern(apex(), 0, Points(((150, 43), (150, -43))))
    shoulder = 80 / 3**0.5 * 2 + 43 / 3**0.5
    assert only(check_joint(below, BASIS), "end", "king post").capacity == approx(150 - shoulder)


def test_a_nail_outside_its_member_fails():
    result = check((100, 120), (100, 0))
    assert "outside" in str(only(result, "edge").message)
    assert not result.passes


@pytest.mark.parametrize(
    ("du", "dv", "passes"),
    [(26.35, 0, True), (0, 13.175, True), (26.2, 13.1, False), (0, 0, False)],
)
def test_far_enough_along_or_across(du, dv, passes):
    assert only(check((100, 0), (100 + du, dv), N=500), "spacing").passes == passes


def test_two_groups_in_one_member_are_spaced_and_loaded_as_one():
    whole = splice(pattern=Grid(1, 4, 30, at=(145, 0)), N=2000)
    halves = tuple(Group("right", NAIL, Grid(1, 2, 30, at=(u, 0))) for u in (115, 175))
    split = check_joint(replace(whole, groups=(*halves, whole.groups[1])), BASIS)
    assert [g.utilisation for g in split.groups] == approx([split.groups[2].utilisation] * 3)
    close = (halves[0], replace(halves[1], pattern=Grid(1, 2, 30, at=(160, 0))), whole.groups[1])
    failures = check_joint(replace(whole, groups=close), BASIS).failures
    assert [(c.group, c.fasteners) for c in failures if c.id == "spacing"] == [(0, (1,)), (1, (0,))]


@pytest.mark.parametrize(("stagger", "n_ef"), [(0, 4**0.85), (3.0, 4**0.85), (3.1, 4)])
def test_staggering_by_one_diameter_lifts_n_ef(stagger, n_ef):
    result = check_joint(splice(pattern=Grid(1, 4, 31, at=(150, 0), stagger=stagger)), BASIS)
    assert 4 * only(result, "lateral").utilisation / only(result, "row").utilisation == approx(n_ef)


def test_an_uneven_row_takes_its_smallest_spacing():
    result = check((60, 0), (91, 0), (200, 0))
    assert 3 * only(result, "lateral").utilisation / only(result, "row").utilisation == approx(
        3**0.85
    )


def test_a_row_closer_than_the_table_warns_or_is_not_covered():
    nail = replace(NAIL, d=4, length=60)
    warned = check_joint(splice(nail, Grid(1, 4, 24, at=(150, 0)), steel(3), N=500, V=400), BASIS)
    assert any("closer than 7d" in str(warning) for warning in warned.warnings)
    drilled = replace(nail, predrilled=True)
    beyond = check_joint(splice(drilled, Grid(1, 4, 15, at=(150, 0)), steel(3), N=500), BASIS)
    assert only(beyond, "spacing").passes
    assert "not-covered" in failing(beyond)


def test_bolts_under_an_oblique_force_interpolate_n_ef():
    result = check_joint(lap(N=17_320.5, V=10_000), BASIS)
    n_ef = 5**0.9 * (7 / 13) ** 0.25
    expected = only(result, "lateral").utilisation * 5 / (n_ef + (5 - n_ef) / 3)
    assert only(result, "row-angle").utilisation == approx(expected, rel=1e-5)


@pytest.mark.parametrize(("force", "needed"), [(2000, 21.7), (-2000, 9.3)])
def test_plywood_keeps_its_distance_square_to_each_edge(force, needed):
    outline = ((-200, -90), (200, -90), (200, 90), (-200, 90))
    edge = only(
        check((185, -20), (185, 20), N=force, plate=replace(PLYWOOD, outline=outline)), "plate-edge"
    )
    assert (edge.capacity, edge.demand) == approx((15, needed))


def test_osb_keeps_the_distances_of_timber_along_its_own_axis():
    outline = ((-200, -90), (200, -90), (200, 90), (-200, 90))
    for grain, needed in ((0, 46.5), (90, 21.7)):
        plate = Plate(plate_material("OSB/3"), 12, grain=grain, outline=outline)
        assert only(check((180, -20), (180, 20), plate=plate), "plate-edge").demand == approx(
            needed
        )


@pytest.mark.parametrize(("circles", "needed"), [([(840, 22)], 120), ([(840, 21), (700, 12)], 80)])
def test_circles_have_their_own_spacings(circles, needed):
    spacing = only(check_joint(knee(*circles), BASIS), "spacing")
    assert (spacing.passes, spacing.demand) == (False, needed)


def test_nails_on_a_circle_keep_the_rules_for_nails():
    result = check_joint(splice(pattern=Circles((Circle(100, 8),), (85, 0))), BASIS)
    assert only(result, "end").demand == approx(46.5)
    assert only(result, "row").utilisation > 0


def test_bolts_keep_their_distances_in_both_members():
    result = check_joint(lap(M12, Grid(1, 2, 100, at=(80, 0)), angle=90), BASIS)
    assert only(result, "edge", "outer").passes
    assert (only(result, "edge", "inner").capacity, only(result, "edge", "inner").demand) == approx(
        (20, 48)
    )


def test_clearances_and_loaded_sides_of_a_rafter_nail():
    found = {c.symbol: (c.actual, c.needed) for c in clearances(apex(), BASIS, 1, 5)}
    assert found["a4,t"] == approx((30, 21.7))
    assert found["a4,c"] == approx((130, 15.5))
    assert found["a2"] == approx((20, 13.175))
    ((start, end),) = loaded_sides(apex(), BASIS, 1)
    assert apex().members[1].frame.to_local([start, end])[:, 1] == approx([80, 80])


def test_circles_of_two_are_a_row():
    in_line = check_joint(
        lap(pattern=Circles(tuple(Circle(size, 2) for size in (72, 168, 264)))), BASIS
    )
    assert "spacing" in failing(in_line)
    assert 6 * only(in_line, "lateral").utilisation / only(in_line, "row").utilisation == approx(
        6**0.9 * (4 / 13) ** 0.25
    )


def test_a_row_that_drifts_is_one_row():
    result = check(*((60 + 31 * i, 2 * i) for i in range(6)))
    assert 6 * only(result, "lateral").utilisation / only(result, "row").utilisation == approx(
        6**0.85
    )


@pytest.mark.parametrize(("force", "needed"), [(-500, 15 * 3.1), (500, 10 * 3.1)])
def test_a_member_in_compression_loads_its_far_end(force, needed):
    block = ((0, -100), (400, -100), (400, 100), (0, 100))
    end = only(check((360, -20), (360, 20), N=force, outline=block), "end")
    assert (end.demand, end.capacity) == approx((needed, 40))


@pytest.mark.parametrize(
    ("predrilled", "N", "V", "warns"),
    [(False, 500, 0, True), (True, 500, 0, False), (False, 50, 500, False)],
    ids=["governs", "predrilled", "does not govern"],
)
def test_a_close_row_warns_only_where_it_governs_without_predrilling(predrilled, N, V, warns):
    nail = replace(NAIL, d=4, length=60, predrilled=predrilled)
    joint = splice(nail, Grid(1, 4, 24, at=(150, 0)), steel(3), N=N, V=V, M=V * 100)
    assert ("closer than 7d" in str(check_joint(joint, BASIS).warnings)) == warns


def pulled_and_sheared(**more):
    joint = splice(pattern=Grid(1, 2, 60, at=(120, 0)), **more)
    return replace(joint, loads=(*joint.loads, replace(splice(N=0, V=500).loads[0], name="shear")))


def test_a_keep_out_box_is_that_of_the_case_that_needs_most():
    """Along the grain 0.85 × 10d, where the shear needs half of that. Across it 0.85 × 5d."""
    for box in keep_out_boxes(pulled_and_sheared(), BASIS, 0):
        left, bottom, right, top = box.bounds
        assert (right - left, top - bottom) == approx((2 * 8.5 * 3.1, 2 * 4.25 * 3.1))


def test_a_neighbours_own_spacing_sets_its_box():
    """The moment pushes the moving nail across the grain, and the outer two along it."""
    joint = splice(pattern=Points(((121, 0), (120, -60), (120, 60))), N=0, M=1e5)
    joint = replace(joint, loads=(*joint.loads, replace(splice(N=0, V=500).loads[0], name="shear")))
    left, _, right, _ = keep_out_boxes(joint, BASIS, 0, moving=0)[0].bounds
    assert right - left == approx(2 * 8.5 * 3.1, rel=1e-3)


def test_the_permitted_area_keeps_clear_of_each_edge_that_some_case_loads():
    """In plywood a loaded edge needs 7d, and the others 3d."""
    plate = replace(PLYWOOD, outline=((-300, -60), (300, -60), (300, 60), (-300, 60)))
    _, bottom, right, top = permitted_area(pulled_and_sheared(plate=plate), BASIS, 0).bounds
    assert (bottom, right, top) == approx((-60 + 3 * 3.1, 300 - 7 * 3.1, 60 - 7 * 3.1), abs=0.06)
