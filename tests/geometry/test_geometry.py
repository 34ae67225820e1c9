"""The array routines against Shapely, and the patterns against figures worked by hand."""

import itertools
import math

import numpy as np
import pytest
import shapely
from pytest import approx

from geometry.frames import Frame, angle_of, direction
from geometry.necks import necks_of
from geometry.outline import Limit, fewest_cuts
from geometry.patterns import circle_points, grid_points
from geometry.region import AXES, Region
from geometry.rows import find_rows, pairs_within, straight_runs
from geometry.tear_out import torn_block


def star(rng):
    angles = np.linspace(0, math.tau, 9)[:-1] + rng.uniform(0, 0.6, 8)
    return shapely.Polygon(
        np.column_stack([np.cos(angles), np.sin(angles)]) * rng.uniform(40, 200, (8, 1))
    )


@pytest.mark.parametrize("seed", range(10))
def test_rays_clearances_and_sections(seed):
    rng = np.random.default_rng(seed)
    polygon, points = star(rng), rng.uniform(-120, 120, (20, 2))
    region = Region(polygon)
    for point, rays, clearance in zip(
        points, region.rays(points).T, region.clearance(points), strict=True
    ):
        place = shapely.Point(point)
        hits = [shapely.LineString([point, point + 999 * axis]) & polygon.boundary for axis in AXES]
        assert rays == approx(shapely.distance(place, hits) if polygon.contains(place) else [0] * 4)
        assert clearance == approx(polygon.boundary.distance(place))
    frame, offset = Frame(rng.uniform(0, 360)), rng.uniform(-30, 30)
    cut = shapely.LineString([(offset, -999), (offset, 999)]) & frame.shape_to_local(polygon)
    length, centre, _ = region.sections(frame.axes[:1], np.array([offset])).properties()
    assert (length[0], centre[0]) == approx((cut.length, cut.centroid.y))


def test_a_neck_divides_an_l():
    (neck,) = necks_of(Region(shapely.box(0, 0, 200, 200) - shapely.box(30, 80, 200, 200)))
    assert neck.ends == approx(np.array([[30, 80], [0, 80]]))
    assert (neck.piece.area, *neck.normal) == approx((30 * 120, 0, -1))


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("count", [60, 90], ids=["compared", "swept"])
def test_pairs_within(seed, count):
    points = np.random.default_rng(seed).uniform(0, 100, (count, 2))
    near = {
        (i, j)
        for i, j in itertools.combinations(range(count), 2)
        if (abs(points[i] - points[j]) < (20, 7)).all()
    }
    assert sorted(map(sorted, zip(*pairs_within(points, 20, 7), strict=True))) == sorted(
        map(list, near)
    )


def test_rows_and_their_straight_runs():
    points = np.array([(0, 0), (40, 2), (70, 4), (0, 30), (55, 30), (9, 60)], dtype=float)
    rows = find_rows(points, 3)
    assert (rows.count.tolist(), rows.spacing.tolist()) == ([3, 2, 1], [30, 55, math.inf])
    assert rows.drifts.tolist() == [True, False, False]
    assert straight_runs(points, rows, 3).total(np.arange(1.0, 7)).tolist() == [3, 5, 3, 9, 5, 6]


def test_patterns():
    grid = grid_points(2, 2, 40, 20, (100, 0), stagger=4, skew=10)
    assert grid.tolist() == [[75, -12], [115, -8], [85, 8], [125, 12]]
    assert circle_points(100, 4, 90, (5, 0)) == approx(
        np.array([(5, 50), (-45, 0), (5, -50), (55, 0)])
    )
    assert angle_of(direction(-60)) == approx(300)


def test_a_torn_block():
    points = grid_points(3, 2, 80, 50, (140, 0), 0, 0)
    block = torn_block(Region(shapely.box(0, -90, 900, 90)), points, AXES[1], hole=10, least_gap=30)
    assert (block.lines, block.tension, sum(block.strips), block.shear, block.length) == (
        3,
        80,
        70,
        330,
        180,
    )


@pytest.mark.parametrize(
    ("chamfer", "area"), [(135, 200**2), (40, 200**2 - (100 * 2**0.5 - 40) ** 2)]
)
def test_a_cut_is_kept_only_if_it_saves_enough(chamfer, area):
    square = [Limit(*direction(angle), 100) for angle in range(0, 360, 90)]
    assert shapely.Polygon(fewest_cuts([*square, Limit(*direction(45), chamfer)])).area == approx(
        area
    )
