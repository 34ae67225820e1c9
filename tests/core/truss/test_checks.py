"""The bars' checks and the deflection, against figures worked by hand. C24, service class 2."""

import math
from dataclasses import replace
from types import SimpleNamespace

import pytest
from pytest import approx

from core.model import (
    Action,
    Bar,
    BarPointLoad,
    Combination,
    DeflectionLimits,
    Grid,
    Group,
    LineLoad,
    MemberParticulars,
    Node,
    NodeLoad,
    Particulars,
    Position,
    Roof,
    Snow,
    SupportParticulars,
    timber,
)
from core.model.trusses.edits import redrawn
from core.truss import analyse_truss, check_bars, check_truss, loaded_joint, new_truss
from core.truss.checks.remarks import warnings
from core.truss.frame.analysis import analyse_with
from tests.core.checks.test_properties import assert_formulas_hold
from tests.joints import NAIL, steel
from tests.trusses import (
    BASIS,
    C24,
    beam,
    fink,
    framed,
    random_truss,
    sized_fink,
    springs_everywhere,
)

PERMANENT = 0.6 / 1.3
RIGIDITY = 11_000 * 100 * 200**3 / 12


def worst(truss, check_id, title=None):
    checks = check_bars(analyse_truss(truss, BASIS))
    own = [c for c in checks if c.id == check_id and title in (None, str(c.title))]
    return max(own, key=lambda check: check.utilisation)


def value(check, symbol):
    return next(step.value for step in check.working() if step.symbol == symbol)


def k_c(length, side):
    slenderness = length / (side / math.sqrt(12)) / math.pi * math.sqrt(21 / (11_000 * 2 / 3))
    k = 0.5 * (1 + 0.2 * (slenderness - 0.3) + slenderness**2)
    return 1 / (k + math.sqrt(k * k - slenderness**2))


def test_bending_with_tension_and_shear():
    truss = beam([LineLoad("beam", 2), NodeLoad("B", Fx=20e3)])
    bending = 1.35 * 2 * 4000**2 / 8 / (100 * 200**2 / 6) / (24 * PERMANENT)
    tension = 1.35 * 20e3 / 20_000 / (14.5 * PERMANENT)
    assert worst(truss, "bar-section").utilisation == approx(bending + tension)
    shear = 1.5 * 1.35 * 4000 / (0.67 * 20_000) / (4 * PERMANENT)
    assert worst(truss, "bar-shear").utilisation == approx(shear)


def test_the_peak_of_the_moment_is_found_between_the_sections():
    reaction = 2 * 2700 * (4000 - 1350) / 4000
    check = worst(beam([LineLoad("beam", 2, end=2700)]), "bar-section")
    assert value(check, "M") == approx(1.35 * reaction**2 / (2 * 2))


def test_a_strut_buckles_both_ways():
    truss = beam([LineLoad("beam", 0.5), NodeLoad("B", Fx=-20e3)])
    thrust = 1.35 * 20e3 / 20_000 / (21 * PERMANENT)
    bending = 1.35 * 0.5 * 4000**2 / 8 / (100 * 200**2 / 6) / (24 * PERMANENT)
    assert worst(truss, "bar-section").utilisation == approx(thrust**2 + bending)
    assert worst(truss, "bar-buckling").utilisation == approx(thrust / k_c(4000, 200) + bending)
    assert worst(truss, "bar-lateral").utilisation == approx(
        thrust / k_c(4000, 100) + 0.7 * bending
    )
    held = replace(truss, bars=[replace(truss.bars[0], restraint=1000)])
    assert worst(held, "bar-lateral").utilisation == approx(thrust / k_c(1000, 100) + 0.7 * bending)


def test_two_plies_buckle_each_on_its_own():
    truss = beam([NodeLoad("B", Fx=-20e3)], thickness=50)
    twin = replace(truss, bars=[replace(truss.bars[0], plies=2)])
    assert worst(twin, "bar-lateral").utilisation == approx(1.35 / (21 * PERMANENT) / k_c(4000, 50))


def test_a_slender_beam_tilts():
    truss = beam([LineLoad("beam", 1)], length=6000, depth=300, thickness=40)
    critical = 0.78 * 40**2 * (11_000 * 2 / 3) / (300 * 6600)
    bending = 1.35 * 6000**2 / 8 / (40 * 300**2 / 6) / (24 * PERMANENT)
    assert worst(truss, "bar-lateral").utilisation == approx((bending * 24 / critical) ** 2)


def test_a_beam_of_lvl_tilts_sooner_for_its_low_shear_modulus():
    """(6.31) for LVL 48 P, whose G_0.05 is 400 MPa."""
    truss = beam([LineLoad("beam", 1)], length=6000, depth=300, thickness=45)
    truss = replace(truss, bars=[replace(truss.bars[0], grade=timber("LVL48P"))])
    i_z, i_tor = 300 * 45**3 / 12, 300 * 45**3 / 3 * (1 - 0.63 * 45 / 300)
    critical = math.pi * math.sqrt(11_500 * i_z * 400 * i_tor) / (6600 * 45 * 300**2 / 6)
    check = worst(truss, "bar-lateral")
    assert value(check, "σ_m,crit") == approx(critical)
    assert_formulas_hold(SimpleNamespace(checks=[check], groups=()))


@pytest.mark.parametrize(
    ("plate", "share"),
    [(steel(4, Position.ONE_FACE), 1), (None, 1), (steel(4, Position.BOTH_FACES), 0)],
    ids=["a plate on one face", "a single lap", "plates on both faces"],
)
def test_a_strut_that_is_held_by_one_face_bends_as_it_buckles(plate, share):
    """Two struts of 2500 mm each take 12.5 kN, and N·t/2 is three times N/A on the weak axis."""
    nodes = {"A": (0, 0), "B": (1500, 2000), "C": (3000, 0)}
    bars = {name: (name, 100, 50) for name in ("AB", "CB")}
    loads, supports = [NodeLoad("B", Fy=-2e4)], {"A": "pin", "C": "pin"}
    truss = framed(nodes, supports, bars, loads, plate=plate, fastener=NAIL, analysis="pinned")
    stress = 1.35 * 12_500 / 5000
    thrust, sideways = stress / (21 * PERMANENT), share * 3 * stress / (24 * PERMANENT)
    checks = [worst(truss, f"bar-{name}") for name in ("section", "buckling", "lateral")]
    assert [check.utilisation for check in checks] == approx(
        [
            thrust**2 + sideways,
            thrust / k_c(2500, 100) + 0.7 * sideways,
            thrust / k_c(2500, 50) + sideways,
        ]
    )
    assert_formulas_hold(SimpleNamespace(checks=checks, groups=()))


def test_purlins_that_are_farther_apart_than_the_restraints_get_a_warning():
    for spacing, warned in ((1800, True), (600, False)):
        roof = Roof(roofing=0.5, purlin_spacing=spacing)
        analysis = analyse_truss(fink(actions=[], combinations=[], roof=roof), BASIS)
        assert ("left rafter, right rafter" in str([*map(str, warnings(analysis))])) == warned


def test_a_node_that_nothing_holds_shortens_no_buckling_length():
    nodes = {"A": (0, 0), "M": (2000, 0), "B": (4000, 0)}
    truss = framed(
        nodes, {"A": "pin", "B": "roller"}, {"b": ("AMB", 200, 100)}, [NodeLoad("B", -2e4)]
    )
    assert value(worst(truss, "bar-buckling"), "l_y") == approx(4000)


@pytest.mark.parametrize("kink", [0, 1, 10])
def test_a_splice_shortens_no_buckling_length_though_it_is_a_little_out_of_line(kink):
    nodes = {"A": (0, 0), "M": (2000, kink), "B": (4000, 0), "C": (2000, -3000)}
    bars = {name: (name, 100, 100) for name in ("AM", "MB")}
    bars |= {name: (name, 20, 100) for name in ("AC", "CB")}
    loads = [
        NodeLoad("A", Fy=-3e4),
        NodeLoad("B", Fy=-3e4),
        NodeLoad("B", -4e4),
        NodeLoad("A", 4e4),
    ]
    splice = [Particulars("M", holds_moment=True)]
    truss = framed(nodes, {"C": "pin", "A": "roller"}, bars, loads, particulars=splice)
    (check,) = (
        c
        for c in check_bars(analyse_truss(truss, BASIS))
        if (c.id, c.part) == ("bar-buckling", "AM")
    )
    assert value(check, "l_y") == approx(4000, rel=0.05)


def test_a_post_with_a_free_head_buckles_over_twice_its_height():
    nodes = {"A": (0, 0), "B": (0, 3000)}
    truss = framed(nodes, {"A": "fixed"}, {"post": ("AB", 200, 100)}, [NodeLoad("B", Fy=-2e4)])
    assert value(worst(truss, "bar-buckling"), "l_y") == approx(6000)


@pytest.mark.parametrize(("beam_depth", "exact"), [(2000, 2.0), (200, 2.328)])
def test_a_frame_that_sways_has_longer_columns(beam_depth, exact):
    """Hinged feet: x tan x = 6 I_beam h / (I_column L), and the length is π h / x."""
    nodes = {"A": (0, 0), "B": (0, 4000), "C": (4000, 4000), "D": (4000, 0)}
    bars = {"left": ("AB", 200, 100), "right": ("DC", 200, 100), "top": ("BC", beam_depth, 100)}
    loads = [NodeLoad(node, Fy=-2e4) for node in "BC"]
    truss = framed(nodes, {"A": "pin", "D": "pin"}, bars, loads, analysis="rigid")
    assert exact <= value(worst(truss, "bar-buckling"), "l_y") / 4000 <= 1.07 * exact


def test_deflection_with_creep():
    actions = [
        Action("G", "permanent", [LineLoad("beam", 1)]),
        Action("Q", "imposed", [LineLoad("beam", 2)]),
        Action("S", "snow", [LineLoad("beam", 0.5)]),
    ]
    truss = replace(beam([]), actions=actions, deflection=DeflectionLimits(camber=2))
    unit = 5 * 4000**4 / (384 * RIGIDITY)
    final = unit * (1 * 1.8 + 2 * (1 + 0.3 * 0.8) + 0.5 * 0.5)
    expected = {
        "Instantaneous deflection": (unit * 2.25, 4000 / 300),
        "Net final deflection": (final - 2, 4000 / 200),
        "Final deflection": (final, 4000 / 125),
    }
    for title, figures in expected.items():
        check = worst(truss, "deflection", title)
        assert (check.demand, check.capacity, check.load) == (*map(approx, figures), "G+Q+0.5S")


def test_the_joints_creep_by_their_own_factor():
    """In a determinate truss, each part of the deflection grows by its own k_def."""
    nodes = {"A": (0, 0), "B": (2000, 1500), "C": (4000, 0)}
    bars = {name: (name, 150, 75) for name in ("AC", "AB", "BC")}
    truss = framed(nodes, {"A": "pin", "C": "roller"}, bars, [NodeLoad("B", Fy=-1e4)])
    springs = [replace(s, k_def=1.79) for s in springs_everywhere(truss, 2e4, 1.0, 0, 0, 0)]
    hinged, sprung = analyse_truss(truss, BASIS), analyse_with(truss, BASIS, springs)
    timber, total = (-a.displacement("B")[a.service[0], 1] for a in (hinged, sprung))
    final = next(c for c in check_bars(sprung) if str(c.title) == "Final deflection")
    assert final.demand == approx(timber * 1.8 + (total - timber) * 2.79, rel=0.03)


def test_a_cantilever_is_measured_against_twice_its_length():
    nodes = {"A": (0, 0), "B": (2000, 0)}
    truss = framed(nodes, {"A": "fixed"}, {"arm": ("AB", 200, 100)}, [NodeLoad("B", Fy=-1000)])
    check = worst(truss, "deflection", "Final deflection")
    assert (check.demand, check.capacity) == approx(
        (1.8 * 1000 * 2000**3 / (3 * RIGIDITY), 32), rel=1e-3
    )


def test_a_column_may_not_sway_too_far():
    nodes = {"A": (0, 0), "B": (0, 3000)}
    truss = framed(
        nodes, {"A": "fixed"}, {"post": ("BA", 200, 100)}, [NodeLoad("B", Fx=2000)], "wind"
    )
    check = worst(truss, "deflection", "Sway")
    assert (check.demand, check.capacity, check.passes) == (
        approx(2000 * 3000**3 / (3 * RIGIDITY)),
        20,
        False,
    )


@pytest.mark.parametrize("seed", range(6))
def test_every_formula_shown_gives_the_value_used(seed):
    truss = new_truss("portal") if seed == 0 else replace(random_truss(seed), analysis="rigid")
    analysis = analyse_truss(truss, BASIS)
    loads = [SimpleNamespace(working=lambda a=a: a.steps, utilisation=0) for a in analysis.actions]
    assert_formulas_hold(SimpleNamespace(checks=[*check_bars(analysis), *loads], groups=[]))


def reasons(truss):
    result = check_truss(truss, BASIS)
    assert not result.passes
    return " ".join(str(check.message) for check in result.failures)


def test_a_truss_passes_only_if_its_joints_do():
    assert check_truss(sized_fink(), BASIS).passes
    assert reasons(fink()) == reasons(fink(fastener=None)) == ""


def test_a_truss_with_no_load_does_not_pass():
    assert "no load" in reasons(replace(sized_fink(), actions=[], combinations=[]))
    assert "no load" in reasons(beam([LineLoad("beam", 0)]))


def test_an_action_that_no_combination_holds_fails():
    truss = sized_fink()
    assert '"W" is in no ultimate' in reasons(replace(truss, combinations=truss.combinations[::2]))


def test_a_limit_state_that_is_left_out_is_checked_all_the_same():
    soft = beam([LineLoad("beam", 1)], length=6000, combinations=[Combination("U", [("G", 1)])])
    assert [check.id for check in check_truss(soft, BASIS).failures] == ["deflection"] * 2
    weak = beam(
        [BarPointLoad("beam", 300, Fy=-3e4)],
        600,
        combinations=[Combination("S", [("G", 1)], state="SLS")],
    )
    assert "V = " in reasons(weak)


def test_bars_that_cross_without_a_node_fail():
    truss = sized_fink()
    collar = Bar("collar", ("B", "D"), C24, 100, 63)
    assert '"collar" cross' in reasons(redrawn(truss, truss.nodes, (*truss.bars, collar)))


def test_plates_that_run_into_each_other_fail():
    truss = sized_fink()
    nodes = tuple(replace(n, at=(n.at[0] / 7, n.at[1] / 7)) for n in truss.nodes)
    assert "overlap" in reasons(redrawn(truss, nodes, truss.bars))


def test_a_lone_bar_is_checked_in_bearing():
    short = Particulars("A", support=SupportParticulars(length=10))
    result = check_truss(beam([LineLoad("beam", 10)], 1500, particulars=[short]), BASIS)
    assert [check.id for check in result.failures] == ["bearing"]


def cut_beam(*soffit):
    """A beam 200 deep under 5.4 kN at each end, with this soffit at its support A."""
    member = MemberParticulars("beam", outline=(*soffit, (900, 100), (-100, 100)), length=900)
    own = Particulars("A", members=(member,))
    return check_truss(beam([LineLoad("beam", 4)], 2000, particulars=[own]), BASIS)


def test_a_notch_is_checked_where_a_bar_stands_alone_on_its_support():
    """(6.62), with half the depth left, 150 mm from the reaction."""
    result = cut_beam((-100, 0), (150, 0), (150, -100), (900, -100))
    k_v = 5 / (math.sqrt(200) * (0.5 + 0.8 * 150 / 200 * math.sqrt(1.75)))
    (check,) = result.failures
    stress = 1.5 * 5400 / (0.67 * 100 * 100)
    assert (check.id, check.utilisation) == ("notch", approx(stress / k_v / (4 * PERMANENT), 1e-4))


def test_an_outline_that_runs_on_shallower_than_its_bar_is_not_covered():
    assert cut_beam((-100, -100), (900, -100)).passes
    (check,) = cut_beam((-100, -50), (900, -50)).failures
    assert "150 mm deep halfway" in str(check.message)


def test_uplift_and_what_is_left_out_are_said():
    result = check_truss(sized_fink(), BASIS)
    assert 'at "A" must be held down for 1.052 kN, in "G+1.5W"' in str(result.warnings[0])
    assert "bracing is not checked" in str(result.notes[0])
    bare = check_truss(fink(roof=Roof(0.5), actions=[], combinations=[]), BASIS)
    assert [str(w) for w in bare.warnings] == [
        "The roof has no snow load.",
        "The roof has no wind load.",
    ]


def test_the_advised_section_is_the_next_that_passes():
    truss = beam([LineLoad("beam", 2)], depth=150)
    (advice,) = check_truss(truss, BASIS).advice

    def passes(depth):
        return check_truss(replace(truss, bars=[replace(truss.bars[0], depth=depth)]), BASIS).passes

    assert (advice.thickness, advice.depth, passes(200), passes(175)) == (100, 200, True, False)
    (hopeless,) = check_truss(beam([LineLoad("beam", 200)]), BASIS).advice
    assert hopeless.depth is None


def test_a_member_with_no_force_must_still_be_fastened():
    nodes = {"A": (0, 0), "M": (2000, 0), "B": (4000, 0), "C": (2000, 1500)}
    bars = {name: (name, 150, 63) for name in ("AMB", "AC", "BC", "MC")}
    truss = framed(nodes, {"A": "pin", "B": "roller"}, bars, [NodeLoad("C", Fy=-1000)])
    joint = loaded_joint(analyse_truss(replace(truss, plate=fink().plate), BASIS), "M")
    assert [load.on("MC").N for load in joint.loads if load.name == "Handling at 0°"] == [1400]


def test_a_duration_that_is_too_short_is_pointed_out():
    hasty = [Combination("U", [("G", 1.35)], "instantaneous")]
    warnings = check_truss(beam([LineLoad("beam", 1)], combinations=hasty), BASIS).warnings
    assert any('duration of "U" is shorter' in str(warning) for warning in warnings)


def warned(truss):
    return " ".join(map(str, check_truss(truss, BASIS).warnings))


def test_supports_that_do_a_ties_work_are_pointed_out():
    """Two rafters at 45° under 1.35 × 10 kN push each wall out by half of it."""
    nodes, bars = {"A": (0, 0), "B": (2000, 2000), "C": (4000, 0)}, ("AB", "CB")
    bars = {name: (name, 150, 75) for name in bars}
    couple = framed(nodes, {"A": "pin", "C": "pin"}, bars, [NodeLoad("B", Fy=-1e4)])
    assert "hold a thrust of 6.750 kN" in warned(couple)
    assert "thrust" not in warned(fink())


def test_loads_that_may_have_been_lost_are_pointed_out():
    tiles = Action("tiles", "permanent", [LineLoad("tie", 0.1)])
    assert '"tiles" is left out of "1.35G+1.5S"' in warned(fink(actions=[*fink().actions, tiles]))
    drift = Action("drift", "snow", [LineLoad("left rafter", 1, end=900)])
    frozen = Action("S2", "snow", [LineLoad("left rafter", 1)], override=True)
    said = warned(fink(roof=Roof(0.5, snow=Snow("A1")), actions=[drift, frozen], combinations=[]))
    assert '"drift" is one more case of snow' in said and '"S2" is as entered' in said


def flagpole(thrust):
    """A post of 3 m on a nailed splice at its foot, so soft that the post sways as one piece."""
    nodes = {"A": (0, -600), "B": (0, 0), "C": (0, 3000)}
    bars = {"stub": ("AB", 300, 63), "post": ("BC", 300, 63)}
    groups = [Group(name, fink().fastener, Grid(4, 5, 40, 40, (150, 0))) for name in bars]
    return framed(
        nodes,
        {"A": "fixed"},
        bars,
        [NodeLoad("C", Fx=100, Fy=-thrust)],
        plate=fink().plate,
        particulars=[Particulars("B", groups=groups)],
    )


def test_sway_raises_the_forces_of_a_joint_that_holds_a_frame_up():
    result = check_truss(flagpole(10e3), BASIS)
    (check,) = (check for check in result.checks if check.id == "second-order")
    # Dunkerley: the two springs turn, 2.85 and 3.15 m below the head, and the post bends.
    k_rot = 2 / 3 * result.analysis.springs[0].k_rot
    bending = 3600**3 / (3 * 11_000 * 63 * 300**3 / 12)
    flexibility = ((2850**2 + 3150**2) / k_rot + bending) / 3000
    factor = value(check, "α_cr")
    assert 0.8 / (13_500 * flexibility) < factor < 1 / (13_500 * flexibility)
    assert check.utilisation == approx(value(check, "η_1") / (1 - 1 / factor))
    assert_formulas_hold(SimpleNamespace(checks=[check], groups=[]))
    assert "second-order" not in {check.id for check in check_truss(flagpole(500), BASIS).checks}
    assert "would sway under 0." in reasons(flagpole(40e3))


def test_a_tie_that_ends_against_an_overhanging_rafter_is_a_poor_place_for_the_support():
    truss = fink()
    rafter = replace(truss.bar("left rafter"), nodes=("T", "A", "B", "C"))
    bars = (truss.bars[0], rafter, *truss.bars[2:])
    truss = redrawn(truss, (*truss.nodes, Node("T", (-600, -420))), bars)
    assert 'at "A" is on "tie", which ends against "left rafter"' in warned(truss)
    moved = Particulars("A", support=SupportParticulars(on="left rafter"))
    assert "ends against" not in warned(replace(truss, particulars=[moved]))


def test_a_bar_that_buckles_for_want_of_a_restraint_is_pointed_out():
    free = fink(bars=[replace(bar, restraint=None) for bar in fink().bars])
    assert "between their ends: left rafter, right rafter." in warned(free)
    assert "between their ends" not in warned(fink())
