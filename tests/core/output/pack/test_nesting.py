"""Gussets on sheets: all there, inside the sheet, a kerf apart, and with their grain kept."""

import itertools
import math
import random
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
import shapely

from core.checks import check_joint
from core.model import InputError
from core.output import StockSheet
from core.output.pack.gussets import sawings_of
from core.output.pack.nesting import nest
from tests.joints import BASIS, PLYWOOD, splice, steel


def sheets(outlines, counts, sheet):
    return sum(layout.copies for layout in nest(outlines, counts, sheet))


@pytest.mark.parametrize(
    ("kerf", "per_sheet"),
    # 5 × 500 and 5 × 250 fill the sheet exactly; with any kerf only 4 × 4 are left.
    [(0, 25), (4, 16)],
)
def test_rectangles_are_counted_as_by_hand(kerf, per_sheet):
    gusset, sheet = [shapely.box(0, 0, 500, 250)], StockSheet(kerf=kerf)
    assert sheets(gusset, [per_sheet], sheet) == 1
    assert sheets(gusset, [per_sheet + 1], sheet) == 2
    assert sheets(gusset, [200_000], sheet) == math.ceil(200_000 / per_sheet)


def test_triangles_are_turned_end_for_end_to_close_up():
    """Two make a rectangle of 600 × 300, of which a sheet holds 4 × 4."""
    assert sheets([shapely.Polygon([(0, 0), (600, 0), (0, 300)])], [32], StockSheet()) == 1


@pytest.mark.parametrize("seed", range(8))
def test_every_gusset_lies_on_a_sheet_and_a_kerf_from_the_others(seed):
    rng = random.Random(seed)
    corners = [
        [(rng.uniform(-400, 300), rng.uniform(-250, 200)) for _ in range(7)] for _ in range(5)
    ]
    outlines = [shapely.MultiPoint(points).convex_hull for points in corners]
    counts, sheet = (
        [rng.randint(1, 12) for _ in outlines],
        StockSheet(2440, 1220, rng.choice([0, 3.2, 12])),
    )
    sawn = Counter()
    for layout in nest(outlines, counts, sheet):
        placed = [shapely.transform(outlines[p.kind], p.applied) for p in layout.placings]
        assert shapely.box(0, 0, 2440, 1220).buffer(1e-3).contains(shapely.union_all(placed))
        for first, second in itertools.combinations(placed, 2):
            assert first.distance(second) >= sheet.kerf - 1e-3
            assert (first & second).area < 1e-3
        sawn.update(
            {
                kind: n * layout.copies
                for kind, n in Counter(p.kind for p in layout.placings).items()
            }
        )
    assert [sawn[kind] for kind in range(5)] == counts


@pytest.mark.parametrize(("grain", "size"), [(0, (440, 200)), (90, (200, 440))])
def test_the_gussets_grain_lies_along_the_sheet(grain, size):
    outline = ((-220, -100), (220, -100), (220, 100), (-220, 100))
    result = check_joint(splice(plate=replace(PLYWOOD, grain=grain, outline=outline)), BASIS)
    (sawing,) = sawings_of([result], StockSheet(1000, 300))
    assert np.ptp(sawing.gussets[0].outline.exterior.coords, axis=0) == pytest.approx(size)
    assert (sawing.sheet_count, len(sawing.too_large)) == ((0, 1) if grain else (1, 0))
    assert ("does not fit" in str(list(sawing.remarks())[-1])) is bool(grain)


def test_each_panel_has_its_own_sheets_and_steel_has_none():
    plates = PLYWOOD, replace(PLYWOOD, thickness=15), PLYWOOD, steel(3)
    results = [check_joint(splice(plate=plate), BASIS) for plate in plates]
    assert [len(sawing.gussets) for sawing in sawings_of(results, StockSheet())] == [2, 1]


@pytest.mark.parametrize("values", [{"length": 0}, {"kerf": -1}, {"width": "wide"}])
def test_a_sheet_that_cannot_be_is_refused(values):
    with pytest.raises(InputError, match=next(iter(values))):
        StockSheet(**values)
