"""Steel plates against worked examples. Each file in `fixtures/plates` names its source."""

from pytest import approx

from tests.core.checks.plate.plates import checked_file, steps
from tests.joints import only


def test_a_fin_plate_in_shear():
    result = checked_file("fin-plate-shear")
    # The example rounds α_b up to 0.61, and so prints 89 kN.
    assert only(result, "plate-bearing").capacity == approx(89_000 * (40 / 66) / 0.61, rel=2e-3)
    assert only(result, "plate-block").capacity == approx(483_000, abs=500)
    shear = steps(only(result, "plate-shear"))
    assert shear["A"] == approx(2500)
    # Its factor 1.27 stands for the bending, which is a check of its own here.
    assert 1.27 * 350_000 / shear["V_pl,Rd"] == approx(0.78, abs=0.005)
    assert all(check.passes for check in result.checks if check.part == "plate")


def test_a_fin_plate_in_tension():
    result = checked_file("fin-plate-tying")
    assert only(result, "plate-bearing").capacity == approx(129_000, abs=500)
    # The example prints 995 kN for the U. The L along one outer row is a little weaker.
    l_shape = 430 * 10 * (40 + 280 - 4.5 * 22) / 1.1 + 275 * 10 * (110 - 1.5 * 22) / 3**0.5
    assert only(result, "plate-block").capacity == approx(l_shape)
    assert 0.99 * 995_000 < l_shape < 995_000


def test_coach_screws_through_a_steel_plate():
    result = checked_file("coach-screws")
    assert result.groups[0].fv_rk == approx(7520, rel=5e-3)
    assert only(result, "plate-fastener-shear").capacity == approx(9650, abs=5)
    assert result.passes
