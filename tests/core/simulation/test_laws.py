import math

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

from core.model import InputError, Law, Simulation, stack_of
from core.model.settings.simulation import Embedment, Layup
from core.simulation.beams.beam import relative_moment, shank_of
from core.simulation.beams.foundations import completed, foundation_in
from core.simulation.beams.laws import stress
from core.simulation.beams.springs import STRETCHES, Springs
from core.simulation.extraction import extract
from tests.joints import apex
from tests.simulated import dowel_on_steel, dowel_row, embedment_test, with_settings

GIVEN = {"f_inter": 30.0, "k_el": 25.0, "k_pl": 0.5}


@pytest.mark.parametrize(
    ("law", "expected"),
    [
        (Law.BILINEAR, 31.0),
        (Law.FOSCHI, 31 * (1 - math.exp(-50 / 30))),
        (Law.YEE_MELCHERS, 30 * (1 - math.exp(-(24.5 + 6) * 2 / 30)) + 1),
        (Law.RICHARD_ABBOTT, 49 / (1 + (49 / 30) ** 3) ** (1 / 3) + 1),
    ],
)
def test_each_law_at_two_millimetres(law, expected):
    parameters = completed(law, 16, GIVEN | {"a1": 3.0}, 0, 0)
    assert stress(law, parameters, np.array([0.0, 2.0])) == approx([0, expected])


@pytest.mark.parametrize("law", [Law.YEE_MELCHERS, Law.RICHARD_ABBOTT, Law.SAUVAT])
def test_the_knee_passes_through_the_offset_stress(law):
    parameters = completed(law, 16, GIVEN | {"f_offset": 28.0, "u0": 0.1}, 0, 0)
    assert stress(law, parameters, np.array([28 / 25 + 0.1 + 0.8])) == approx(28, abs=0.01)


def foundation(**settings):
    joint = dowel_row()
    stack = stack_of(joint, joint.groups[0])
    return foundation_in(stack.plies[0], stack.fastener, 16, Simulation(**settings))


def test_defaults_come_from_the_mean_density_and_hwang_and_komatsu():
    plain, foschi = foundation(), foundation(law=Law.FOSCHI)
    assert (plain.along.f_h, plain.along.k_el) == approx((28.9296, 28.9296))
    assert (plain.across.f_h, plain.across.k_el) == approx((28.9296 / 1.59,) * 2)
    assert (foschi.along.k_el, foschi.across.k_el) == approx((11_000 / 206, 11_000 / 206 / 3.4))


def test_what_is_given_along_the_grain_carries_across_unless_given_there_too():
    given = foundation(f_h=40, k_el=50, across=Embedment(f_h=22))
    assert (given.across.f_h, given.across.k_el) == approx((22, 50 / 1.59))


def test_a_plastic_line_that_cannot_be_is_refused():
    with pytest.raises(InputError, match="across, k_pl"):
        foundation(across=Embedment(k_pl=9))


@pytest.mark.parametrize("curvature", [0.5, 1.0, 1.7, 20.0])
def test_moment_is_the_integral_of_the_fibres_stresses(curvature):
    def fibre(y):
        strain = curvature * y
        return (min(strain, 1) + 0.02 * max(strain - 1, 0)) * y * math.sqrt(1 - y * y)

    expected = 3 * quad(fibre, 0, 1, points=[min(1 / curvature, 1)])[0]
    assert relative_moment(np.array([curvature]), 0.02) == approx(expected)


def test_a_spring_s_tangent_is_the_derivative_of_its_force():
    laws = [(30 * np.tanh(STRETCHES), 18 * np.tanh(STRETCHES / 3))]
    springs = Springs(laws, np.zeros(1, int), np.ones(1), np.array([25.0]), np.array([0.2]))
    strain = np.array([0.9 + 1.3j])
    state, step = springs.stretch(strain), 1e-7
    for way, expected in (
        (1, state.radial + 1j * state.coupling),
        (1j, state.coupling + 1j * state.turning),
    ):
        moved = springs.stretch(strain + step * way * state.direction).forces
        assert (moved - state.forces) / step / state.direction == approx(expected, rel=1e-4)


@pytest.mark.parametrize("joint", [apex(), dowel_row(), dowel_on_steel(12, 40, count=3)])
def test_springs_are_at_most_four_tenths_of_a_diameter_apart(joint):
    shank = shank_of(joint, stack_of(joint, joint.groups[0]), 0.4)
    assert np.diff(shank.z).max() <= 0.4 * shank.section.d
    assert shank.widths.sum() * (1 + shank.halved) == approx(shank.length)


def test_a_slot_cuts_through_the_cross_layers():
    joint = with_settings(dowel_on_steel(10, 45), layups=(Layup("outer", (30, 40, 30)),))
    layers = shank_of(joint, stack_of(joint, joint.groups[0]), 0.4).layers
    found = [(layer.ply.thickness, layer.ply.grain) for layer in layers]
    assert found == [(30, 0), (15, 90), (10, 0), (15, 90), (30, 0)]


def test_nine_parameters_of_a_curve_of_straight_lines():
    test = extract(*embedment_test(), 16)
    # The offset line 20(u - 1) meets the plastic one, 26.8 + 0.5u, at u = 2.4.
    assert (test.k_el, test.k_unload, test.k_pl) == approx((20, 50, 0.5), rel=1e-6)
    assert test.k_reload == approx(40, rel=0.02)
    assert (test.f_h, test.f_offset, test.f_inter) == approx((29.3, 28, 26.8))
    assert (test.u0, test.u_lim) == approx((0.2, 15))
    # Only the corner between 1.4 and 2.4 mm escapes the bilinear law: a triangle 2.87 MPa high.
    assert test.misfit(Law.BILINEAR) == approx(2.87 * math.sqrt(1 / 3 / 15), rel=0.02)
    assert all(test.misfit(law) <= test.misfit(Law.FOSCHI) for law in Law)


def test_a_specimen_that_splits_early_ends_its_curve_there():
    slips = np.linspace(0, 6, 601)
    test = extract(slips, np.interp(slips, [0, 1, 4, 4.2, 6], [0, 30, 33, 2, 1]), 12)
    assert (test.u_lim, test.f_h, test.k_pl, test.f_inter) == approx((4, 33, 1, 29))
    assert test.k_unload is test.k_reload is None


def test_noise_hardly_moves_the_parameters():
    slips = np.linspace(0, 15, 3000)
    stresses = np.minimum(25 * slips, 30 + 0.4 * slips)
    noise = np.random.default_rng(1).normal(size=(2, 3000))
    test = extract(slips + 0.002 * noise[0], stresses + 0.05 * noise[1], 16)
    assert (test.k_el, test.f_h, test.k_pl) == approx((25, 32, 0.4), rel=0.03)
    assert test.k_unload is None


@pytest.mark.parametrize(
    ("stresses", "cause"), [(np.zeros(9), "must rise"), (np.arange(9.0), "before the wood yields")]
)
def test_a_curve_that_is_no_test_is_refused(stresses, cause):
    with pytest.raises(InputError, match=cause):
        extract(np.arange(9.0), stresses, 16)
