import json
import re

import pytest
import shapely


def strict(text):
    return json.loads(text, parse_constant=pytest.fail)


def test_the_json_of_the_guides_apex(gousset):
    outcome = gousset("check apex.toml --json")
    data = strict(outcome.out)
    (joint,) = data["joints"]
    post = joint["groups"][0]
    row = next(c for c in joint["checks"] if (c["id"], c["part"]) == ("row", "king post"))
    assert (outcome.status, outcome.err, data["passes"]) == (0, "", True)
    assert ["eccentricity is neglected" in warning for warning in joint["warnings"]] == [True]
    assert [post[key] for key in ("count", "rows", "per_row", "mode")] == [12, 4, 3, "d"]
    assert post["points"][0] == [68, -24]
    assert post["Fv_Rk_N"] == pytest.approx(736.5, abs=0.05)
    assert post["max_force_N"] == pytest.approx(10390 / 12)
    assert joint["utilisation"] == row["utilisation"] == pytest.approx(0.988, abs=5e-4)
    assert (row["load"], row["clause"], row["group"]) == ("1.35G+1.5S", "8.1.2", 0)
    assert row["demand"] / row["capacity"] == pytest.approx(row["utilisation"])
    assert shapely.Polygon(joint["plate"]["outline"]).area == pytest.approx(
        joint["plate"]["area_mm2"]
    )


def test_a_joint_with_no_plate_has_null_for_it(gousset):
    (joint,) = strict(gousset("check knee.toml --json").out)["joints"]
    assert joint["plate"] is None
    # Table 7.1 for 21 bolts in two planes, in GL28h of mean density 460.
    slip = 21 * 2 * 460**1.5 * 20 / 23
    assert joint["groups"][0]["stiffness"]["K_ser_N_mm"] == pytest.approx(slip)


@pytest.mark.parametrize("name", ["overloaded", "heel", "every-key"])
def test_a_joint_that_fails_or_is_incomplete_gives_1(gousset, name):
    outcome = gousset(f"check {name}.toml --json")
    assert (outcome.status, strict(outcome.out)["passes"]) == (1, False)
    assert gousset(f"check {name}.toml --verbose").status == 1


def test_the_text_gives_the_verdict_and_the_reason(gousset):
    text = gousset("check overloaded.toml").out
    assert text.startswith("Apex: Fails, utilisation 1.05")
    assert re.search(r"FAILS +1\.05 +Capacity of a row +8\.1\.2\n +.*kN", text)
    assert len(gousset("check overloaded.toml --brief").out.splitlines()) < 6


@pytest.mark.parametrize("line", ["--lang fr check apex.toml", "check apex.toml --lang=FR"])
def test_the_language_may_stand_before_or_after_the_command(gousset, line):
    assert "taux de travail 0,99" in gousset(line).out


def test_the_language_follows_the_system(gousset, monkeypatch):
    monkeypatch.setenv("LC_ALL", "fr_FR.UTF-8")
    assert "taux de travail" in gousset("check apex.toml").out


def test_a_table_replaces_the_loads_and_its_notes_stay_out_of_the_json(gousset, folder):
    table = "combinaison;durée;barre;N [daN];remarque\nELU;court terme;king post;1 200;vu\n"
    (folder / "loads.csv").write_text(table, encoding="cp1252")
    outcome = gousset("check apex.toml --json --loads loads.csv")
    assert outcome.status == 1
    assert strict(outcome.out)["joints"][0]["groups"][0]["max_force_N"] == pytest.approx(1000)
    assert 'loads.csv: Column "remarque" is not used.' in outcome.err


def test_joints_can_be_chosen(gousset):
    data = strict(gousset("check every-key.toml --json --joint knee --joint Heel").out)
    assert [joint["name"] for joint in data["joints"]] == ["Heel", "Knee"]
