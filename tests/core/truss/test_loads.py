"""The actions that a roof generates, and their combinations."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from core.model import Action, Basis, InputError, LineLoad, Node, Roof, Snow, Wind
from core.model.trusses.edits import redrawn
from core.truss import actions_of, analyse_truss, combinations_of, new_truss
from tests.trusses import BASIS, beam, fink, framed

PITCH = math.degrees(math.atan(0.7))
SLOPE = math.hypot(4500, 3150)


def roofed(truss=None, **roof):
    return replace(truss or fink(), actions=[], combinations=[], roof=Roof(**roof))


def totals(truss):
    """Each action's resultant in N, rightwards and downwards, from the reactions."""
    analysis = analyse_truss(truss, BASIS)
    loads = analysis.frame.loads.reshape(len(analysis.actions), -1, 3).sum(axis=1)
    return {a.name: (x, -y) for a, (x, y, _) in zip(analysis.actions, loads, strict=True)}


def loads_of(truss, name):
    return next(a.action.loads for a in actions_of(truss, BASIS) if a.name == name)


def test_the_roof_the_ceiling_and_the_timber_are_weighed():
    webs = 2 * (math.hypot(750, 1575) + math.hypot(1500, 3150))
    timber = 63 * (175 * (9000 + 2 * SLOPE) + 100 * webs) * 420e-9 * 9.81
    weight = 1.2 * ((0.5 + 0.1) * 2 * SLOPE + 0.25 * 9000) + timber
    found = totals(roofed(roofing=0.5, purlins=0.1, ceiling=0.25, imposed=1.5))
    assert found == {
        "G": approx((0, weight), abs=1e-6),
        "Q": approx((0, 1.5 * 1.2 * 9000), abs=1e-6),
    }


def test_snow_lies_evenly_drifts_and_falls_by_accident():
    mu = 0.8 * (60 - PITCH) / 30
    even, found = (
        mu * (0.65 + 0.6 * 1.5 - 0.45) * 1.2 * 9000,
        totals(roofed(altitude=600, snow=Snow("C2"))),
    )
    assert [found[name][1] for name in ("S1", "S2", "S3")] == approx(
        [even, 0.75 * even, 0.75 * even]
    )
    assert found["SA"][1] == approx(mu * 1.35 * 1.2 * 9000)
    left, right = loads_of(roofed(snow=Snow(s_k=1, guards=True)), "S2")
    assert (left.bar, left.q, right.q) == ("left rafter", approx(0.48), approx(0.96))


def test_a_flat_roof_takes_rain_on_its_snow_and_maintenance():
    found = totals(roofed(beam([], spacing=1000), snow=Snow("A1")))
    assert (found["S1"][1], found["H"][1], "S2" in found) == (
        approx(0.56 * 4000),
        approx(3200),
        False,
    )


def test_purlins_hand_on_the_same_resultants_as_point_loads():
    roof = {"roofing": 0.5, "snow": Snow("A1"), "wind": Wind(2)}
    spread, lumped = roofed(**roof), roofed(purlin_spacing=1500, **roof)
    assert [round(load.at) for load in loads_of(lumped, "S1")][:5] == [0, 1373, 2746, 4120, 5493]
    one, other = (analyse_truss(truss, BASIS).reactions["A"] for truss in (spread, lumped))
    assert other == approx(one, abs=1e-3)


def test_the_wind_on_a_duopitch_roof():
    """At 35°, a third of the way from 30° to 45°. e = min(20, 2 × 6) = 12 m."""
    wind = Wind(q_p=0.8, height=6000, length=20_000, gable_distance=10_000)
    share, first = (PITCH - 30) / 15, loads_of(roofed(wind=wind), "W1")
    c_pe = [-0.5 + 0.5 * share, -0.2 + 0.2 * share, -0.5 + 0.2 * share, -0.4 + 0.2 * share]
    assert [load.q for load in first] == approx([(c - 0.2) * 0.8 * 1.2 for c in c_pe])
    edge = 1200 / 4500 * SLOPE
    reaches = [(load.start, load.end or SLOPE) for load in first]
    assert np.ravel(reaches) == approx([0, edge, edge, SLOPE, SLOPE - edge, SLOPE, 0, SLOPE - edge])
    found = totals(roofed(wind=wind))
    assert len(found) == 1 + 18
    assert found["W17"] == approx((0, (-0.5 - 0.2) * 0.96 * 9000), abs=1e-6)
    for case in range(1, 9):
        assert found[f"W{case + 8}"] == approx((-found[f"W{case}"][0], found[f"W{case}"][1]))


def test_the_truss_beside_the_gable_takes_its_share_of_the_edge_zones():
    """Its strip runs from 0.6 to 1.8 m, and zones F and G to e/10 = 0.9 m."""
    truss = new_truss("W", 9000, 30, roof=Roof(wind=Wind(q_p=1, height=6000)))
    edge, inner = loads_of(truss, "W17")[:2]
    assert edge.q == approx((0.25 * -1.1 + 0.75 * -0.8 - 0.2) * 1.2, abs=1e-4)
    assert inner.q == approx((0.25 * -1.4 + 0.75 * -0.8 - 0.2) * 1.2, abs=1e-4)


def test_the_wind_pushes_one_wall_of_a_portal_and_pulls_the_other():
    roof = Roof(wind=Wind(q_p=1, height=6000))
    loads = loads_of(new_truss("portal", 12_000, 15, spacing=1000, roof=roof), "W1")
    walls = {load.bar: load.q for load in loads if "column" in load.bar}
    # h/d = 0.5 gives D = 0.733 and E = −0.367. A positive load on a post acts to the right.
    assert walls == approx({"left column": 0.7333 - 0.2, "right column": 0.3667 + 0.2}, abs=1e-4)


def test_a_mono_pitch_roof_lifts_most_under_wind_on_its_high_side():
    roof = Roof(wind=Wind(q_p=1, height=5000, gable_distance=0))
    truss = new_truss("mono-pitch", 6000, 15, spacing=1000, roof=roof)
    lowest = min(load.q for case in actions_of(truss, BASIS) for load in case.action.loads)
    assert lowest == approx(-2.5 - 0.2, abs=1e-3)


def test_under_an_overhang_the_wind_acts_as_on_the_wall():
    truss = fink()
    rafter = replace(truss.bar("left rafter"), nodes=("T", "A", "B", "C"))
    tie = truss.bars[0]
    truss = redrawn(truss, (*truss.nodes, Node("T", (-600, -420))), (tie, rafter, *truss.bars[2:]))
    roof = {"ceiling": 0.3, "wind": Wind(q_p=1, height=9600)}
    tail, inside = loads_of(roofed(truss, **roof), "W1")[:2]
    assert tail.q - inside.q == approx((0.2 - 0.8) * 1.2)
    assert [load.bar for load in loads_of(roofed(truss, **roof), "G")] == ["tie"]


def test_a_tie_that_cantilevers_past_its_support_carries_the_imposed_load_to_its_end():
    truss = fink()
    held = {"A": "pin", "G": "roller"}
    truss = replace(truss, nodes=[replace(n, support=held.get(n.name)) for n in truss.nodes])
    assert totals(roofed(truss, imposed=1.5))["Q"] == approx((0, 1.5 * 1.2 * 9000))


def test_an_open_building_takes_the_net_coefficients():
    found = totals(roofed(wind=Wind(q_p=1, net=[(1.2, 0), (-1.4, -1.4)])))
    assert found["W1"] == approx((1.44 * 3150, 1.44 * 4500))
    assert found["W2"] == approx((0, -1.68 * 9000), abs=1e-6)


def pitched(*points):
    nodes = {f"N{i}": point for i, point in enumerate(points)}
    bars = {f"b{i}": ((f"N{i}", f"N{i + 1}"), 150, 75) for i in range(len(points) - 1)}
    return framed(nodes, {"N0": "fixed"}, bars, spacing=1000)


@pytest.mark.parametrize(
    ("truss", "roof", "message"),
    [
        (pitched((0, 0), (1000, 2747), (2000, 0)), {"wind": Wind(2)}, "pitch of 70.0° is outside"),
        (pitched((0, 0), (900, 900), (3000, 1500), (6000, 0)), {"wind": Wind(2)}, "changes pitch"),
        (pitched((0, 900), (2000, 0), (4000, 900)), {"snow": Snow("A1")}, "snow: .*valley"),
        (fink(), {"snow": Snow("E"), "altitude": 2100}, "altitude: the snow zones stop"),
        (fink(), {"wind": Wind(1, height=3000)}, "height: is less than"),
    ],
)
def test_a_roof_outside_the_tables_is_refused(truss, roof, message):
    with pytest.raises(InputError, match=f"roof.*{message}"):
        actions_of(roofed(truss, **roof), BASIS)


def test_a_generated_action_is_replaced_only_on_purpose():
    own = Action("S1", "snow", [LineLoad("tie", 1)])
    truss = replace(roofed(snow=Snow("A1")), actions=[own])
    with pytest.raises(InputError, match="override = true"):
        actions_of(truss, BASIS)
    assert loads_of(replace(truss, actions=[replace(own, override=True)]), "S1") == own.loads


def generated(*actions, state="ULS", basis=BASIS, **roof):
    truss = fink(actions=[Action(*each[:2], **dict(each[2:])) for each in actions], combinations=[])
    truss = replace(truss, roof=Roof(**roof)) if roof else truss
    found = combinations_of(truss, actions_of(truss, basis), basis)
    return {c.name: c.duration.value + "!" * c.accidental for c in found if c.state == state}


G, S, W = ("G", "permanent"), ("S", "snow"), ("W", "wind")


def test_every_subset_is_combined_with_both_factors_on_the_weight():
    variable = {"1.5S": "short", "1.5W": "instantaneous"}
    variable |= dict.fromkeys(("1.5S+0.9W", "1.5W+0.75S"), "instantaneous")
    expected = {f"{g}+{q}": duration for g in ("1.35G", "G") for q, duration in variable.items()}
    assert generated(G, S, W) == {"1.35G": "permanent", **expected}
    assert list(generated(G, S, W, state="SLS")) == ["G", "G+S", "G+W", "G+S+0.6W", "G+W+0.5S"]


def test_cases_of_one_action_never_meet():
    assert not any(
        "S2" in name and "S1" in name for name in generated(G, ("S1", "snow"), ("S2", "snow"))
    )
    left, right = (("L", "imposed"), ("R", "imposed"))
    assert "1.35G+1.5L+1.05R" in generated(G, left, right)
    assert len(generated(G, (*left, ("case_of", "Q")), (*right, ("case_of", "Q")))) == 5
    assert not any(
        "H" in name and "S" in name for name in generated(G, S, ("H", "imposed", ("use", "roof")))
    )


def test_snow_lasts_longer_in_the_mountains():
    found = generated(S, W, altitude=1200)
    assert (found["1.35G+1.5S"], "1.35G+1.5W+1.05S" in found) == ("medium", True)


def test_accidental_snow_comes_unfactored_and_alone():
    accident, floor = ("A", "snow", ("accidental", True)), ("Q", "imposed")
    found = generated(G, S, W, floor, accident)
    assert {name: kind for name, kind in found.items() if "A" in name} == {
        "G+A": "short!",
        "G+A+0.3Q": "short!",
    }
    assert "G+A+0.2W" in generated(G, W, accident, basis=Basis("EN"))


def test_earlier_combinations_serve_only_for_the_same_actions():
    truss = roofed(snow=Snow("A1"))
    before = analyse_truss(truss, BASIS)
    assert (
        analyse_truss(replace(truss, spacing=900), BASIS, before).combinations
        is before.combinations
    )
    for other, basis in (
        (roofed(snow=Snow("A2")), BASIS),
        (roofed(snow=Snow("A1"), altitude=1200), BASIS),
        (replace(truss, combinations=before.combinations[:1]), BASIS),
        (truss, Basis("EN")),
    ):
        fresh = analyse_truss(other, basis).combinations
        assert analyse_truss(other, basis, before).combinations == fresh != before.combinations


def test_too_many_combinations_are_refused():
    with pytest.raises(InputError, match="over 1000 combinations"):
        generated(G, *((f"Q{i}", "imposed") for i in range(40)))
