import csv
import json

import numpy as np
import pytest
from pytest import approx

from core.simulation import newton
from tests.simulated import embedment_csv

KEYS = {"name", "slip_mm", "force_N", "F_5mm_N", "K_ser_N_mm", "fastener_forces_N"}
MOMENT_KEYS = {"rotation_rad", "moment_Nmm", "K_rot_Nmm_rad"}


def test_json_has_the_rotation_only_under_a_moment(gousset):
    apex, knee = (
        json.loads(gousset(f"simulate {name}.toml --json").out)["joints"][0]
        for name in ("apex", "knee")
    )
    assert apex.keys() >= KEYS and not apex.keys() & MOMENT_KEYS
    assert knee.keys() >= KEYS | MOMENT_KEYS
    assert len(apex["fastener_forces_N"]) == 24 and len(apex["other_members"]) == 2
    assert np.interp(5, knee["slip_mm"], knee["force_N"]) == approx(knee["F_5mm_N"])
    assert knee["moment_Nmm"][-1] / knee["force_N"][-1] == approx(
        264.8e6 / np.hypot(97_700, 56_700)
    )
    levels = np.array([0.1, 0.4]) * knee["M_5mm_Nmm"]
    turned = np.interp(levels, knee["moment_Nmm"], knee["rotation_rad"])
    assert np.ptp(levels) / np.ptp(turned) == approx(knee["K_rot_Nmm_rad"])


def test_text_says_what_the_figures_are_not(gousset):
    outcome = gousset("simulate overloaded.toml")
    assert outcome.status == 0
    assert all(words in outcome.out for words in ("At 15 mm", "Eurocode 5", "mean values"))


def test_a_joint_that_awaits_sizing_is_sized_first(gousset):
    outcome = gousset("simulate heel.toml --json")
    assert "sized first" in outcome.err
    assert len(json.loads(outcome.out)["joints"][0]["fastener_forces_N"]) == 18


def test_csv_holds_the_same_curve(gousset, folder):
    (joint,) = json.loads(gousset("simulate knee.toml --json -o curves.csv").out)["joints"]
    with (folder / "curves.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert [1e6 * float(row["moment [kN·m]"]) for row in rows] == approx(joint["moment_Nmm"])
    assert 1e3 * float(rows[-1]["fastener 21 [kN]"]) == approx(joint["fastener_forces_N"][20])


def test_a_test_curve_sets_the_law(gousset, folder):
    (folder / "test.csv").write_text(embedment_csv(scale=2), encoding="utf-8")
    plain = json.loads(gousset("simulate knee.toml --json").out)
    tested = json.loads(gousset("simulate knee.toml --json --curve test.csv --diameter 16").out)
    assert tested["test_curve"]["f_offset"] == approx(56)
    # With two hinges the load goes as the root of f_h.
    ratio = tested["joints"][0]["F_johansen_N"] / plain["joints"][0]["F_johansen_N"]
    assert ratio == approx((58.6 / (0.082 * 0.8 * 460)) ** 0.5)


def test_a_curve_that_stops_short_exits_with_1(gousset, monkeypatch):
    monkeypatch.setattr(newton, "MAX_ITERATIONS", 0)
    outcome = gousset("simulate knee.toml --json -o curves.csv")
    (joint,) = json.loads(outcome.out)["joints"]
    assert (outcome.status, joint["converged"], joint["F_5mm_N"]) == (1, False, None)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("-o curves.pdf", "must end in .csv"),
        ("--diameter 16", "go with --curve"),
        ("--curve none.csv", "none.csv"),
        ("--curve knee.toml", "knee.toml"),
    ],
)
def test_bad_options_exit_with_2(gousset, options, cause):
    outcome = gousset(f"simulate knee.toml {options}")
    assert outcome.status == 2 and cause in outcome.err and not outcome.out


def test_the_note_has_the_same_figures_and_the_same_verdict(gousset, folder):
    (joint,) = json.loads(gousset("simulate overloaded.toml --json").out)["joints"]
    assert gousset("report overloaded.toml -o note.html --simulate").status == 1
    note = (folder / "note.html").read_text(encoding="utf-8")
    assert "Nonlinear response" in note and "mean values" in note
    assert f">{joint['F_5mm_N'] / 1000:.4g}<" in note
