"""R. Lemaître's thesis (2020), and a converged OpenSees model of its dowel."""

import csv
import json
import math
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from core.commands import run
from core.model import Law, Position
from core.model.settings.simulation import Layup, Preset
from core.simulation import simulate
from core.simulation.beams.foundations import PRESETS, completed
from core.simulation.beams.laws import Parameters, sauvat_stress, stress
from tests.joints import BASIS
from tests.simulated import curve_of, dowel_on_steel, dowel_row, force_at, row_of_ten, with_settings

with Path(__file__).with_name("dowel-simulation.csv").open(encoding="utf-8") as file:
    DOWELS = [{key: float(text) for key, text in row.items()} for row in csv.DictReader(file)]

PROJECT = """
format = 1
service_class = 1

[fastener.dowel]
kind = "dowel"
d = 16
fy = 240

[[joint]]
name = "Dowels"

[[joint.member]]
name = "sides"
grade = "C24"
depth = 96
thickness = {side}
plies = 2

[[joint.member]]
name = "middle"
grade = "C24"
depth = 96
thickness = {middle}
angle = 180
start = -{lap}

[[joint.group]]
member = "sides"
to = "middle"
fastener = "dowel"
grid = {{ rows = 1, per_row = {count}, a1 = 112, at = [{centre}, 0] }}

[[joint.load]]
name = "pull"
duration = "short"
forces = {{ sides = {{ N = 1 }} }}

[joint.simulation]
law = "bilinear"
members = "{members}"
"""


@pytest.fixture
def simulated(tmp_path, capsys):
    """What `gousset simulate --json` says of a row of dowels in an ordinary project file."""

    def command(count, side, middle, members):
        path, lap = tmp_path / "dowels.toml", 112 * (count + 1)
        sizes = {"side": side, "middle": middle, "lap": lap, "centre": lap / 2}
        path.write_text(PROJECT.format(count=count, members=members, **sizes), encoding="utf-8")
        assert run(["simulate", str(path), "--json"], None) == 0
        return json.loads(capsys.readouterr().out)["joints"][0]

    return command


@pytest.mark.parametrize("row", DOWELS, ids=lambda row: f"t{row['t_side']:g}")
def test_one_dowel_matches_opensees(simulated, row):
    joint = simulated(1, row["t_side"], row["t_middle"], "rigid")
    assert joint["F_5mm_N"] == approx(row["F_5mm_N"], rel=0.015)
    assert joint["K_ser_N_mm"] == approx(row["K_10_40_N_per_mm"], rel=0.02)
    assert joint["F_johansen_N"] == approx(row["F_johansen_N"], abs=1)
    assert (joint["slip_mm"][0], joint["slip_mm"][-1]) == (0, 15)


@pytest.mark.parametrize("members", ["elastic", "rigid"])
def test_row_of_ten_from_a_project_file(simulated, members):
    joint = simulated(10, 48, 96, members)
    assert 208_000 <= joint["force_N"][-1] <= 209_000
    assert joint["slip_mm"][-1] == 15
    assert sum(joint["fastener_forces_N"]) == approx(joint["force_N"][-1], rel=1e-4)


def test_row_of_ten_with_the_thesis_modulus():
    assert 208_000 <= force_at(row_of_ten(), 15) <= 209_000


def test_end_dowels_carry_most_while_elastic():
    """Against bars and linear springs (Lantos), which leave out the timber around each hole."""
    response = simulate(row_of_ten(), BASIS)
    forces = response.forces_at(response.curve.working_range[0])
    assert np.all(np.diff(forces[:5]) < 0) and np.all(np.diff(forces[5:]) > 0)
    bar, spring = 11_500 * 96 * 96 / 112, curve_of(dowel_row()).k_ser
    steps = np.diff(np.eye(10), axis=0)
    matrix = np.kron(np.eye(2), bar * steps.T @ steps)
    matrix += np.kron([[1, -1], [-1, 1]], spring * np.eye(10))
    matrix[10, 10] += bar
    moved = np.linalg.solve(matrix, np.eye(20)[9])
    assert forces / forces.sum() == approx(spring * (moved[:10] - moved[10:]), rel=0.02)
    assert np.ptp(response.forces_at(response.last)) < 0.005 * response.curve.force[-1] / 10


TABLE_2_17 = [
    # d, u0, f_h, f_offset, k_el, k_pl, a4, a5, a6
    (16, 0.06, 34.47, 32.51, 25.11, 0.065, 2.4794, -0.8145, 1.4240),
    (16, 0.05, 19.85, 15.46, 10.18, 0.985, 1.7269, -0.6365, 1.1950),
    (12, 0.00, 35.63, 35.98, 73.52, -0.674, 2.6926, -0.0481, 2.3598),
    (12, -0.01, 17.93, 13.56, 23.95, 0.933, 2.7060, -0.0480, 2.1471),
    (16, 0.02, 40.77, 41.17, 46.90, -0.672, 2.5516, -0.6527, 1.9680),
    (16, 0.06, 27.09, 21.46, 23.81, 1.499, 2.3343, -0.9575, 2.3521),
    (16, 0.07, 41.09, 38.23, 30.97, 0.059, 2.2298, -0.8402, 1.5130),
]


@pytest.mark.parametrize("row", TABLE_2_17)
def test_table_2_17_gives_back_its_strengths(row):
    d, u0, f_h, f_offset, k_el, k_pl, *shape = row
    parameters = Parameters(d, f_h, f_offset, 0.0, k_el, k_pl, u0)
    # One u0 is printed as -0.01 mm, which is no initial slip: its a5 is that of the row with 0.
    slips = np.array([f_offset / k_el + max(u0, 0) + 0.05 * d, 5.0])
    assert sauvat_stress(parameters, shape, slips) == approx([f_offset, f_h], abs=0.02)


@pytest.mark.parametrize("index", range(len(TABLE_2_17)))
def test_presets_fitted_afresh_follow_the_curves_of_table_2_17(index):
    d, u0, f_h, f_offset, k_el, k_pl, *shape = TABLE_2_17[index]
    preset = [series for name in Preset for series in PRESETS[name]][index]
    fitted = completed(Law.SAUVAT, d, preset.given, 0, 0)
    assert stress(Law.SAUVAT, fitted, np.array([fitted.offset_slip, 5])) == approx(
        [f_offset, f_h], abs=0.02
    )
    slips = np.linspace(0, 15, 61)
    published = sauvat_stress(Parameters(d, f_h, f_offset, 0.0, k_el, k_pl, u0), shape, slips)
    assert stress(Law.SAUVAT, fitted, slips) == approx(published, abs=0.01 * f_h)


def materials(d):
    """f_h·d and M_y."""
    return 0.082 * (1 - 0.01 * d) * 420 * d, 240 * d**3 / 6


def johansen(stack, d, t):
    """Both planes' load, and the number of hinges, by figure 3.1 of the 2018 paper."""
    q, my = materials(d)
    bending = my / (q * t * t)
    modes = {
        "timber": [(1, 0), ((math.sqrt(4 + 12 * bending) - 1) / 3, 1), (math.sqrt(2 * bending), 2)],
        "slotted": [(1, 0), (math.sqrt(2 + 4 * bending) - 1, 1), (2 * math.sqrt(bending), 2)],
        "outer plates": [(0.5, 0), (2 * math.sqrt(bending), 2)],
    }
    share, hinges = min(modes[stack])
    return 2 * share * q * t, hinges


JOINTS = {
    "timber": lambda d, t: dowel_row(1, d, t),
    "slotted": dowel_on_steel,
    "outer plates": lambda d, t: dowel_on_steel(d, t, Position.BOTH_FACES),
}
SECOND_HINGE_FORMS_LATE = {("timber", 12, 4), ("slotted", 8, 4.5), ("slotted", 24, 5)}
"""Just past the change of mode, the two-hinge load needs more than 5 mm of slip."""


@pytest.mark.parametrize("d", [8, 12, 16, 24])
@pytest.mark.parametrize("stack", JOINTS)
def test_grid_of_diameters_and_slendernesses_against_johansen(stack, d):
    outside = set()
    for slenderness in (1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9, 10):
        load, hinges = johansen(stack, d, slenderness * d)
        curve = curve_of(JOINTS[stack](d, slenderness * d))
        assert curve.johansen_factor * curve.unit_force == approx(load)
        assert curve.force[-1] == approx(load, rel=0.03)
        if curve.factor_at(5) * curve.unit_force != approx(load, rel=0.1 if hinges == 1 else 0.03):
            outside.add((stack, d, slenderness))
    assert outside == {case for case in SECOND_HINGE_FORMS_LATE if case[:2] == (stack, d)}


def test_two_slotted_plates_reach_mode_m_plus_h():
    """Equation (4-6), on both sides."""
    joint = dowel_on_steel(16, 280 / 3, count=2)
    q, my = materials(16)
    load = force_at(replace(joint, plate=replace(joint.plate, cover=95)), 15)
    assert load == approx(2 * 4 * math.sqrt(my * q), rel=0.03)


def test_glued_plywood_reaches_werner_s_mode_j():
    """Equation (4-9): 10 mm of plywood on each member at each plane."""
    q, my = materials(16)
    eta, t1, tr = 0.11 / 0.082, 32, 10
    root = math.sqrt((t1 + 4 * tr) ** 2 + 3 * (t1**2 - 4 * eta * tr**2 + 4 * my / q))
    werner = q / 3 * (root - t1 - 4 * tr) + eta * q * tr
    layups = tuple(Layup(name, reinforcement=10, rho=420) for name in ("outer", "inner"))
    joint = with_settings(dowel_row(side=32), layups=layups)
    assert force_at(joint, 15) == approx(2 * werner, rel=0.03)


def test_cross_layers_bear_each_at_its_own_strength():
    """The thesis's 19-22-19 panel, crushed by a dowel that plates keep straight."""
    q, _ = materials(16)
    joint = dowel_on_steel(16, 60, Position.BOTH_FACES)
    joint = with_settings(joint, layups=(Layup("outer", (19, 22, 19)),))
    assert force_at(joint, 5) == approx(q * (38 + 22 / (1.35 + 0.015 * 16)), rel=1e-3)


def test_the_formulas_beside_the_simulation():
    """(7) to (10) of the 2019 paper, for the row of ten and its two planes."""
    by_key = {each.key: each.k_ser / 2 for each in curve_of(dowel_row(10)).references}
    assert by_key == approx(
        {
            "eurocode": 10 * 420**1.5 * 16 / 23,
            "sia_265": 3 * 10 * 350**0.5 * 16**1.7,
            "jockwer_jorissen": 3.5 * 10**1.26 * 16**2.17 * 3**0.25,
            "lemaitre": 74.59 * 10**0.78 * 16**1.49 * 3**0.15,
        }
    )
