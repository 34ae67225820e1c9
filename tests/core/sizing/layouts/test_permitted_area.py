import numpy as np
import pytest
import shapely

from core.sizing.layouts.permitted_area import PermittedArea


def test_a_side_of_no_length_across_a_line_loses_no_stretch():
    corners = [(0, -10), (100, -10), (100, -1e-13), (100, 1e-13), (100, 10), (0, 10)]
    area = PermittedArea(shapely.Polygon(corners), shapely.Polygon())
    assert area.longest == pytest.approx(100)
    assert area.nearest_shift(np.array([[(130.0, 0.0)], [(-4.5, 3.0)]])).tolist() == [-30, 5]


def test_a_layout_moves_past_what_others_have_taken():
    area = PermittedArea(shapely.box(0, -10, 200, 10), shapely.box(40, -5, 90, 5))
    pairs = np.array([[(60.0, 0.0), (85.0, 0.0)], [(60.0, 8.0), (85.0, 8.0)]])
    assert area.nearest_shift(pairs).tolist() == [30, 0]
