"""C. Merz, FCBA/CODIFAB 2018: the simplified method's examples (2.3, 2.4), and the fewest nails."""

import pytest

from core.sizing import Method
from tests.core.sizing.problems import bare, counts, overhangs, sized
from tests.joints import apex, heel


@pytest.mark.parametrize(
    ("joint", "groups"),
    [
        # Rows, per row, m_max, then F_k in daN, h_u and a_2,max as printed.
        (apex(), [(3, 5, 3, 1500, 36.6, 18.3), *[(6, 1, 9, 866, 116, 23)] * 2]),
        (heel(), [(4, 3, 4, 1733, 64, 21), (6, 2, 6, 1733, 96, 19)]),
    ],
    ids=["apex", "heel"],
)
def test_simplified_method(joint, groups):
    sizing = sized(bare(joint), method=Method.SIMPLIFIED)
    assert not overhangs(sizing)
    for found, working, printed in zip(sizing.result.groups, sizing.working, groups, strict=True):
        rows, per_row, most, force, height, widest = printed
        steps = {step.symbol: step.value for step in working.steps}
        assert (found.row_count, found.per_row) == (steps["m"], steps["n"]) == (rows, per_row)
        assert steps["m_max"] == most
        assert steps["F_k"] / 10 == pytest.approx(force, abs=1)
        # The guide rounds each a_4 up to a whole millimetre.
        assert (steps["h_u"], steps["a_2,max"]) == pytest.approx((height, widest), abs=1.01)


@pytest.mark.parametrize(
    ("joint", "one_row"), [(apex(), 1480), (heel(), 2020)], ids=["table P1", "table V1"]
)
def test_the_capacity_is_the_tabulated_one(joint, one_row):
    steps = sized(bare(joint), method=Method.SIMPLIFIED).working[0].steps
    f_rk = next(step.value for step in steps if step.symbol == "F_v,Rk")
    assert f_rk == pytest.approx(one_row / 2, abs=5)


@pytest.mark.parametrize(
    ("joint", "fewest"), [(apex(), [11, 6, 6]), (heel(), [9, 9])], ids=["apex", "heel"]
)
def test_optimal_sizing_reaches_the_lower_bound(joint, fewest):
    # With no loss to n_ef, 5.1.7 needs 10.1 and 5.9 nails, and 5.2.6 needs 8.6 screws.
    sizing = sized(bare(joint))
    assert counts(sizing) == fewest
    assert not overhangs(sizing)
