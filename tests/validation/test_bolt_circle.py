"""Y. Benoît, a bolt circle in a portal knee. Misprints: docs/validation.md."""

import math

import numpy as np
import pytest
from pytest import approx

from core.checks import check_joint
from core.eurocode.fasteners.lateral import lateral_capacity
from core.eurocode.fasteners.withdrawal import axial_capacity
from core.eurocode.timber.splitting import splitting
from core.model import stack_of
from tests.joints import BASIS, failing, knee, lap, only


def sin_squared(degrees):
    return math.sin(math.radians(degrees)) ** 2


def test_capacity_of_the_most_loaded_bolt():
    stack = stack_of(knee(), knee().groups[0])
    angles = {"column": sin_squared(30.1), "rafter": sin_squared(44.5)}
    capacity = lateral_capacity(stack, angles)
    assert axial_capacity(stack) == approx(18_355, abs=1)
    assert capacity.mode == "k"
    assert capacity.total == approx(27_308, abs=2)
    assert capacity.modes == approx({"g": 76_680, "h": 44_377, "j": 33_539, "k": 27_308}, rel=2e-4)
    assert lateral_capacity(stack, angles, rope=False).total == approx(22_719, abs=2)


def test_one_circle():
    result = check_joint(knee(), BASIS)
    (group,) = result.groups
    assert result.passes
    assert group.max_force == approx(35_400, abs=50)
    assert group.utilisation == approx(0.767, abs=5e-4)
    column, rafter = (np.abs(diagram.shear).max() for diagram in group.shear)
    assert 172_000 <= column <= 174_000
    assert 162_000 <= rafter <= 163_000
    assert only(result, "member-shear", "column").demand == approx(1.31, abs=0.02)
    assert only(result, "member-shear", "column").capacity == approx(3.08)


def test_splitting_capacity():
    assert splitting(210, 1000, 920) == approx(315_279, abs=1)


def test_two_circles():
    result = check_joint(knee((640, 16), (480, 12)), BASIS)
    (group,) = result.groups
    assert group.max_force == approx(40_400, abs=50)
    assert group.utilisation == approx(0.878, abs=1e-3)
    # The article stops at the bolts. M/(πr) − V/2 is about 250 kN on the 210 mm rafter.
    assert failing(result) == {"member-shear", "splitting"}
    assert [word for word in ("0.8", "5d") if word in " ".join(map(str, result.warnings))] == [
        "0.8",
        "5d",
    ]


@pytest.mark.parametrize("force", [20_000, -20_000])
def test_five_bolts_in_a_row_count_as_3_65(force):
    result = check_joint(lap(N=force), BASIS)
    n_ef = 5 * only(result, "lateral").utilisation / only(result, "row").utilisation
    assert n_ef == approx(3.65, abs=0.005)
