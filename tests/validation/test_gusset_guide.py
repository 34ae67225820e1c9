"""C. Merz, FCBA/CODIFAB 2018: wood-based gussets to Eurocode 5. Misprints: docs/validation.md."""

import csv
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from core.checks import check_joint
from core.checks.guidance import usable_height
from core.eurocode.fasteners.distances import distances_in
from core.eurocode.fasteners.effective_number import effective_number
from core.eurocode.fasteners.lateral import capacity_along
from core.model import (
    Basis,
    Duration,
    Fastener,
    Grid,
    Joint,
    Kind,
    Load,
    Member,
    Plate,
    plate_material,
    timber,
)
from core.model.edits import with_pattern
from core.model.stack import build_stack
from core.statics.load_cases import cases_of, wood_of
from tests.joints import BASIS, NAIL, PLYWOOD, SCREW, apex, failing, heel, only

# Table 1: f_ax,k, M_y,Rk and F_tens,k by diameter.
SCREWS = {
    3: (11.7, 1435, 2800),
    3.5: (11.7, 1800, 3000),
    4: (11.7, 3033, 5000),
    4.5: (11.7, 3700, 5300),
    5: (11.7, 5417, 7900),
    6: (11.5, 9494, 11000),
}


def gusset(fastener, grade="C18", plate=PLYWOOD):
    return build_stack(Member("member", timber(grade), 200, 200), plate, fastener)


def tabulated_stack(row):
    d, t1, drilled = float(row["d_mm"]), float(row["t1_mm"]), row["predrilled"] == "1"
    if row["fastener"] == "nail":
        fastener = Fastener("nail", Kind.SMOOTH_NAIL, d, t1 + 12 * d, fu=600, predrilled=drilled)
    else:
        fax, my, ftens = SCREWS[d]
        fastener = replace(
            SCREW,
            d=d,
            length=t1 + 7 * d,
            thread=4 * d,
            head=2 * d,
            predrilled=drilled,
            fax=fax,
            My=my,
            ftens=ftens,
        )
    panel = plate_material("plywood" if row["panel"] == "plywood" else "OSB/3")
    return gusset(fastener, row["timber"], Plate(panel, t1))


def test_all_695_capacities_of_annex_1():
    with Path(__file__).with_name("gusset-capacities.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 695
    for row in rows:
        tolerance = 5 if row["fastener"] == "nail" else 10
        found = capacity_along(tabulated_stack(row), 0).total
        assert found == approx(float(row["Fv_Rk_N"]), abs=tolerance), row


def test_example_1_apex():
    result = check_joint(apex(), BASIS)
    post, left, right = result.groups
    assert result.passes
    assert ["eccentricity is neglected" in str(w) for w in result.warnings] == [True]
    assert (post.fv_rk, post.mode) == (approx(736.5, abs=0.05), "d")
    assert post.modes == approx(
        {"a": 1603, "b": 2201, "c": 910, "d": 736, "e": 1027, "f": 914}, abs=1
    )
    assert post.max_force == approx(865.8, abs=0.05)
    assert (post.row_count, post.per_row) == (4, 3)
    assert [g.utilisation for g in (post, left, right)] == approx([0.988, 0.981, 0.981], abs=5e-4)


def test_example_1_usable_heights():
    assert usable_height(apex(), BASIS, 0) == approx(49)
    assert usable_height(apex(), BASIS, 1) == approx(122.8)


@pytest.mark.parametrize(("rows", "per_row", "expected"), [(3, 4, 1.045), (4, 3, 1.001)])
def test_example_1_as_printed_fails(rows, per_row, expected):
    result = check_joint(with_pattern(apex(), 0, Grid(rows, per_row, 31, 16, (100, 0))), BASIS)
    assert failing(result) == {"row"}
    assert result.utilisation == approx(expected, abs=5e-4)


def test_example_2_heel():
    result = check_joint(heel(), BASIS)
    tie, rafter = result.groups
    assert result.passes
    assert (tie.fv_rk, tie.mode) == (approx(1011, abs=0.5), "d")
    assert [tie.utilisation, rafter.utilisation] == approx([0.961, 0.976], abs=5e-4)
    steps = {step.symbol: step.value for step in only(result, "lateral").working()}
    assert steps["f_h,1,k"] == approx(38.5, abs=0.05)
    assert [steps["F_point"], steps["F_head"]] == approx([1274, 692], abs=0.5)


def test_example_2_distances():
    result = check_joint(heel(), BASIS)
    assert only(result, "end", "rafter").demand == approx(67.4, abs=0.05)
    assert only(result, "edge", "rafter").demand == approx(23.3, abs=0.05)
    assert only(result, "edge", "tie").demand == approx(27.7, abs=0.05)
    assert usable_height(heel(), BASIS, 0) == approx(77.8, abs=0.05)
    assert usable_height(heel(), BASIS, 1) == approx(114.2, abs=0.05)


@pytest.mark.parametrize(
    ("grade", "d", "drilled", "name", "in_diameters"),
    [
        ("C24", 4, False, "a1", [8.5, 8.4, 7.9, 7.3, 6.4, 5.3, 4.3]),
        ("C24", 5, False, "a1", [10.2, 10, 9.4, 8.5, 7.2, 5.8, 4.3]),
        ("C24", 4, False, "a2", [4.3] * 7),
        ("C24", 4, False, "a3t", [15, 14.8, 14.3, 13.5, 12.5, 11.3, 10]),
        ("C24", 4, False, "a3c", [10] * 7),
        ("C24", 4, False, "a4t", [5, 5.5, 6, 6.4, 6.7, 6.9, 7]),
        ("C24", 5, False, "a4t", [5, 6.3, 7.5, 8.5, 9.3, 9.8, 10]),
        ("GL28h", 4, False, "a1", [12.8, 12.5, 11.8, 10.8, 9.4, 7.7, 6]),
        ("GL28h", 4, False, "a2", [6] * 7),
        ("GL28h", 4, False, "a3t", [20, 19.8, 19.3, 18.5, 17.5, 16.3, 15]),
        ("GL28h", 4, False, "a4t", [7, 7.5, 8, 8.4, 8.7, 8.9, 9]),
        ("GL28h", 5, False, "a4t", [7, 8.3, 9.5, 10.5, 11.3, 11.8, 12]),
        ("D30", 4, True, "a1", [4.3, 4.2, 4.1, 4, 3.8, 3.6, 3.4]),
        ("D30", 4, True, "a2", [2.6, 2.8, 3, 3.2, 3.3, 3.4, 3.4]),
        ("D30", 4, True, "a3t", [12, 11.8, 11.3, 10.5, 9.5, 8.3, 7]),
        ("D30", 4, True, "a4t", [3, 3.5, 4, 4.4, 4.7, 4.9, 5]),
        ("D30", 5, True, "a4t", [3, 4, 5, 5.8, 6.5, 6.9, 7]),
    ],
)
def test_table_13_distances(grade, d, drilled, name, in_diameters):
    rule = getattr(
        distances_in(gusset(replace(NAIL, d=d, predrilled=drilled), grade), "member"), name
    )
    found = [rule(np.cos(a), np.sin(a)) / d for a in np.radians(range(0, 91, 15))]
    assert found == approx(in_diameters, abs=0.0501)


@pytest.mark.parametrize(
    ("spacing", "n_ef"),
    [
        (9, [1.7, 2.4, 3.0, 3.6, 4.2, 4.7, 5.3, 5.8, 6.3]),
        (10, [1.8, 2.5, 3.2, 3.9, 4.6, 5.2, 5.9, 6.5, 7.1]),
        (11, [1.8, 2.7, 3.4, 4.2, 4.9, 5.6, 6.3, 7.0, 7.7]),
        (12, [1.9, 2.8, 3.6, 4.4, 5.2, 6.0, 6.8, 7.6, 8.4]),
        (14, range(2, 11)),
    ],
)
def test_table_14_effective_numbers(spacing, n_ef):
    found = effective_number(NAIL, gusset(NAIL).plies[1], np.arange(2.0, 11), spacing * NAIL.d)
    assert found == approx(list(n_ef), abs=0.0501)


@pytest.mark.parametrize(
    ("panel", "service_class", "k_mods"),
    [
        ("plywood", 2, [0.6, 0.7, 0.8, 0.9, 1.1]),
        ("plywood", 3, [0.5, 0.55, 0.65, 0.7, 0.9]),
        ("P5", 1, [0.42, 0.56, 0.72, 0.87, 1.1]),
        ("P5", 2, [0.35, 0.46, 0.6, 0.73, 0.94]),
    ],
)
def test_table_16_k_mod_of_the_joint(panel, service_class, k_mods):
    cases = cases_of(
        Joint("none", loads=[Load(d.value, d) for d in Duration]),
        Basis(service_class=service_class),
    )
    wood = wood_of(gusset(NAIL, plate=Plate(plate_material(panel), 12)))
    assert 1.3 * cases.design_factor(wood, connection=True) == approx(k_mods, abs=0.005)
