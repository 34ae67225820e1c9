"""Worked examples with steel plates. Each file names its source."""

import pytest
from pytest import approx

from core.eurocode.fasteners import withdrawal
from core.model import Fastener, Kind
from tests.core.checks.fasteners.cases import checked
from tests.joints import only


def test_seven_slotted_plates():
    """Stamatopoulos, example C4. He prints 158.97, 532.9 and 1423 kN, and 3.4e6 N/mm."""
    result, design = checked("seven-plates"), 0.9 / 1.3
    group = result.groups[0]
    assert group.fv_rk * group.stack.planes == approx(158_870, abs=5)
    assert only(result, "row").capacity / design == approx(532_600, abs=50)
    assert only(result, "block").capacity / design == approx(1_423_700, abs=50)
    assert group.stiffness.k_ser == approx(3.4e6, abs=0.05e6)


def test_a_group_of_bolts_under_a_moment():
    """Porteous and Kermani, example 12.8.1. Their figures are for one shear plane."""
    result = checked("moment-group")
    group, row = result.groups[0], only(result, "row")
    assert group.max_force / 2 == approx(2710, abs=5)
    assert group.fv_rk == approx(8060, abs=5)
    # In a row of three along the grain, each bolt counts for n_ef / 3 of its capacity.
    assert row.capacity / (3 * 2) == approx(5900, abs=50)


def test_bolts_between_thin_plates():
    """Swedish Wood, example 4.3, which prints 12.9 kN."""
    group = checked("thin-plates").groups[0]
    assert (group.fv_rk, group.mode) == (approx(12_880, abs=5), "k")


@pytest.mark.parametrize("core", [None, 6.4])
def test_two_screws_against_splitting(core):
    """Limtreboka, example 16, recomputed: it prints 12 MPa and 18.7 kN."""
    screw = Fastener("screw", Kind.SCREW, 10, 400, core=core)
    grip = withdrawal.screw_withdrawal(screw, 140, 390)
    assert grip / (10 * 140) == approx(11.86, abs=0.005)
    assert withdrawal.screws_pulled_together(2) * grip * 0.8 / 1.3 == approx(19_070, abs=5)
