"""The frame solver, against published figures, two other programs and beam formulas."""

import json
import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from core.checks import check_joint
from core.model import (
    Action,
    Bar,
    BarPointLoad,
    Combination,
    InputError,
    LineLoad,
    Node,
    NodeLoad,
    Particulars,
    Truss,
    timber,
)
from core.truss import Spring, analyse_truss, check_bars, loaded_joint
from core.truss.frame.analysis import analyse_with
from tests.trusses import (
    BASIS,
    FOLDER,
    beam,
    fink,
    framed,
    girder,
    many_combinations,
    mirror_image,
    random_springs,
    random_truss,
    sized_fink,
    springs_everywhere,
)

ORACLES = [json.loads(line) for line in (FOLDER / "oracles.jsonl").read_text().splitlines()]


def mid_span_forces(analysis, bar, combination):
    return analysis.span_forces(bar)[analysis.index(combination), :, :, 0].mean(axis=1) / 1000


def test_the_w_truss_with_hinges():
    analysis = analyse_truss(fink(analysis="pinned"), BASIS)
    expected = {
        "tie": [11.727, 7.367, 11.727],
        "left rafter": [-14.043, -12.306],
        "left strut": [-4.344],
        "left hanger": [5.796],
    }
    for bar, forces in expected.items():
        assert mid_span_forces(analysis, bar, "1.35G+1.5S") == approx(forces, abs=5e-4)
    assert analysis.span_forces("left rafter")[0, 0, 1, 2] == approx(-1.065e6, abs=500)
    assert analysis.reactions["A"][:2] == approx(
        np.array([[0, 10388, 0], [945, -1052, 0]]), abs=0.5
    )
    assert analysis.reactions["E"][:2, 1] == approx([10388, -708], abs=0.5)
    assert mid_span_forces(analysis, "left strut", "G+1.5W") == approx([3.198], abs=5e-4)
    assert analysis.displacement("F")[analysis.index("G+S"), 1] == approx(-1.337, abs=5e-4)


def test_slip_is_most_of_the_w_trusss_deflection():
    analysis = analyse_with(fink(), BASIS, springs_everywhere(fink(), 20e3, 80e6))
    sinks = [-analysis.displacement(node)[analysis.index("G+S"), 1] for node in "FC"]
    assert sinks == approx([6.71, 5.24], abs=5e-3)


def limtreboka():
    """Example 11: a Warren truss of 30 m whose chords are hinged at mid-span."""
    panel, grade = 30_000 / 7, replace(timber("GL30c"), name="heavy", rho_mean=550)
    low, top = [f"L{i}" for i in range(8)], [f"U{i}" for i in range(9)]
    xs = [0, *((i + 0.5) * panel for i in range(7)), 30_000]
    nodes = [
        Node(name, (i * panel, 0), {0: "pin", 7: "roller"}.get(i)) for i, name in enumerate(low)
    ]
    nodes += [Node(n, (x, 3375 - abs(x - 15_000) / 40)) for n, x in zip(top, xs, strict=True)]
    chords = {"low": [*low[:4], "M"], "low 2": ["M", *low[4:]], "top": top[:5], "top 2": top[4:]}
    webs = {f"d{2 * i + s}": [low[i + s], top[i + 1]] for i in range(7) for s in (0, 1)}
    webs |= {"post": [low[0], top[0]], "post 2": [low[-1], top[-1]]}
    bars = [Bar(name, ends, grade, 450, 480, restraint=2000) for name, ends in chords.items()]
    bars += [Bar(name, ends, grade, 315, 480) for name, ends in webs.items()]

    def on_roof(q):
        return [LineLoad(name, q, "plan") for name in ("top", "top 2")]

    return Truss(
        "Warren",
        [*nodes, Node("M", (15_000, 0))],
        bars,
        analysis="pinned",
        actions=[Action("G", "permanent", on_roof(4.6), True), Action("S", "snow", on_roof(30.8))],
        combinations=[
            Combination("ULS", [("G", 1.2), ("S", 1.5)]),
            Combination("SLS", [("G", 1.6), ("S", 0.62)], state="SLS"),
        ],
    )


def test_the_warren_truss_of_limtreboka():
    """Published: 843, −1835, 1868, −976, 711, −692, 89 and 29. Here, its recomputed figures."""
    analysis = analyse_truss(limtreboka(), BASIS)
    forces = [
        analysis.reactions["L0"][0, 1] / 1000,
        mid_span_forces(analysis, "top", "ULS").min(),
        mid_span_forces(analysis, "low", "ULS").max(),
        *(mid_span_forces(analysis, f"d{i}", "ULS")[0] for i in range(3)),
    ]
    assert forces == approx([847, -1844, 1877, -983, 713, -693], rel=2e-3)
    assert np.abs(analysis.diagram("top").M[0]).max() == approx(88.1e6, rel=5e-3)
    assert -analysis.displacement("M")[1, 1] == approx(28.7, abs=0.3)
    (buckling,) = (c for c in check_bars(analysis) if (c.id, c.part) == ("bar-buckling", "top"))
    # Over its span of 4287 mm, λ_rel = 0.500 and k = 0.635. The book prints 0.96.
    steps = {step.symbol: step.value for step in buckling.working()}
    assert steps["k_c,y"] == approx(1 / (0.635 + math.sqrt(0.635**2 - 0.5**2)), abs=1e-3)


def test_a_bar_between_two_slipping_joints():
    """NTNU C4: 3.6e5 N/mm between two joints of K_ser 3.4e6 gives 2.97e5, and 2.73e5 with K_u."""
    length = 11_000 * 200 * 100 / 3.6e5
    once = [Combination(state, [("G", 1)], state=state) for state in ("SLS", "ULS")]
    supports = {"A": "fixed", "B": "roller"}
    # A stiff stub at each end stands for what the joints hold on to.
    truss = framed(
        {"A": (-20, 0), "C": (0, 0), "D": (length, 0), "B": (length + 20, 0)},
        supports,
        {"left": ("AC", 5000, 5000), "right": ("DB", 5000, 5000), "beam": ("CD", 200, 100)},
        [NodeLoad("B", Fx=1e5)],
        combinations=once,
    )
    springs = [
        Spring(n, "beam", to, (0, 0), 3.4e6, 1e9) for n, to in (("C", "left"), ("D", "right"))
    ]
    stretch = analyse_with(truss, BASIS, springs).displacement("B")[:, 0]
    assert 1e5 / stretch == approx(
        [1 / (1 / 3.6e5 + 2 / k) for k in (3.4e6, 3.4e6 * 2 / 3)], rel=1e-4
    )


@pytest.mark.parametrize("joints", ["pinned", "rigid"])
@pytest.mark.parametrize("seed", range(len(ORACLES)))
def test_random_trusses_agree_with_pynite(seed, joints):
    analysis = analyse_truss(replace(random_truss(seed), analysis=joints), BASIS)
    expected = ORACLES[seed][joints]
    assert_nodes_agree(analysis, expected)
    for bar, ends in expected["span ends"].items():
        assert analysis.span_forces(bar)[0, :, 1] == approx(np.array(ends), rel=1e-6, abs=1e-3)


def assert_nodes_agree(analysis, expected):
    for node, moved in expected["displacements"].items():
        assert analysis.displacement(node)[0] == approx(moved, rel=1e-5, abs=2e-5)
    for node, forces in expected["reactions"].items():
        assert analysis.reactions[node][0] == approx(forces, rel=1e-5, abs=0.05)


@pytest.mark.parametrize("seed", range(len(ORACLES)))
def test_random_trusses_with_springs_agree_with_opensees(seed):
    truss = random_truss(seed)
    springs = random_springs(truss, seed)
    analysis, expected = analyse_with(truss, BASIS, springs), ORACLES[seed]["fastened"]
    assert_nodes_agree(analysis, expected)
    # What a joint's fasteners must carry is what its springs do.
    ultimate = analyse_with(truss, BASIS, stiffer(springs))
    joints = {node.name: loaded_joint(ultimate, node.name) for node in truss.nodes}
    for spring, (x, y, moment) in zip(springs, expected["on members"], strict=True):
        if truss.bars_at[spring.node][0].name != spring.member:  # That one has the node's loads.
            joint = joints[spring.node]
            along, across, turning = joint.loads[0].on(spring.member).net
            force = joint.member(spring.member).frame.to_global((along, across))
            about_node = moment + spring.at[0] * y - spring.at[1] * x
            assert [*force, turning] == approx([-x, -y, -about_node], rel=1e-4, abs=0.5)


def stiffer(springs):
    """So that their K_u is what their K_ser was."""
    return [replace(spring, k=1.5 * spring.k, k_rot=1.5 * spring.k_rot) for spring in springs]


@pytest.mark.parametrize("joints", ["pinned", "rigid", "fastened"])
@pytest.mark.parametrize("seed", range(8))
def test_a_mirror_image_has_mirrored_results(seed, joints):
    truss = replace(random_truss(seed), analysis=joints)
    springs = random_springs(truss, seed) if joints == "fastened" else []
    images = [replace(spring, at=(-spring.at[0], spring.at[1])) for spring in springs]
    one, other = (
        analyse_with(truss, BASIS, springs),
        analyse_with(mirror_image(truss), BASIS, images),
    )
    for bar in truss.bars:
        assert other.span_forces(bar.name) == approx(
            one.span_forces(bar.name) * (1, -1, -1), abs=0.01
        )
        assert other.shape(bar.name) == approx(one.shape(bar.name) * (-1, 1), abs=1e-6)
    assert [c.utilisation for c in check_bars(other)] == approx(
        [c.utilisation for c in check_bars(one)], abs=1e-6
    )


@pytest.mark.parametrize("seed", range(6))
def test_very_stiff_springs_tend_to_rigid_joints(seed):
    truss = random_truss(seed)
    rigid = analyse_truss(replace(truss, analysis="rigid"), BASIS)
    errors = []
    for k in (1e6, 1e9, 1e14):
        sprung = analyse_with(truss, BASIS, springs_everywhere(truss, k, k * 1e4, 0, 0, 0))
        errors.append(
            max(np.abs(sprung.shape(b.name) - rigid.shape(b.name)).max() for b in truss.bars)
        )
    assert errors[0] > 100 * errors[1] and errors[2] < 1e-7


def test_a_beam_has_the_moment_and_the_shape_of_the_formulas():
    once = [Combination("G", [("G", 1)])]
    diagram = analyse_truss(beam([LineLoad("beam", 2)], combinations=once), BASIS).diagram("beam")
    x, length, rigidity = diagram.stations, 4000, 11_000 * 100 * 200**3 / 12
    assert diagram.M[0] == approx(x * (length - x), abs=1e-3)
    assert diagram.V[0] == approx(2 * x - length, abs=1e-6)
    sag = 2 * x * (length**3 - 2 * length * x**2 + x**3) / (24 * rigidity)
    assert diagram.displacements[0, :, 1] == approx(-sag, abs=1e-9)


def test_a_purlin_on_a_node_is_a_load_applied_to_its_joint():
    station = fink().axes["left rafter"].stations[1]
    action = Action("G", "permanent", [BarPointLoad("left rafter", round(station), Fy=-1000)])
    joint = loaded_joint(analyse_truss(fink(actions=[action], combinations=[]), BASIS), "B")
    assert [(load.on, load.Fy) for load in joint.loads[0].applied] == [("left rafter", -1350)]


def test_the_springs_are_the_joints_own():
    analysis = analyse_truss(sized_fink(), BASIS)
    springs = [spring for spring in analysis.springs if spring.node == "A"]
    groups = check_joint(loaded_joint(analysis, "A"), BASIS).groups
    for spring, group in zip(springs, groups, strict=True):
        stiffness = group.stiffness
        assert (spring.k, spring.k_rot, *spring.at) == approx(
            (stiffness.k_ser, stiffness.k_rot_ser, *group.centroid)
        )
        assert spring.k_def == approx(2 * math.sqrt(0.8 * 1.0))


SQUARE = {"A": (0, 0), "B": (0, 3000), "C": (3000, 3000), "D": (3000, 0)}
SIDES = {name: (name, 150, 75) for name in ("AB", "BC", "CD", "AD")}


@pytest.mark.parametrize(
    ("truss", "message"),
    [
        (framed(SQUARE, {"A": "pin", "D": "roller"}, SIDES), 'mechanism: the node "[BC]" is free'),
        (framed(SQUARE, {"A": "pin"}, SIDES, analysis="rigid"), 'the node "C" is free'),
        (framed(SQUARE, {"A": "roller", "D": "roller"}, SIDES, analysis="rigid"), "mechanism"),
        (framed(SQUARE, {}, SIDES), "has no support"),
        (framed(SQUARE | {"Z": (9, 900)}, {"A": "pin"}, SIDES), 'no bar reaches the node "Z"'),
        (framed({}, {}, {}), "has no bar"),
        (
            framed(
                {"A": (0, 0), "B": (2000, 0), "C": (4000, 0)},
                {"A": "pin", "C": "pin"},
                {"one": ("AB", 150, 75), "two": ("BC", 150, 75)},
            ),
            'the node "B" is free',
        ),
        (
            framed(
                {"A": (0, 0), "B": (1638, 1147), "C": (4096, 2869)},
                {"A": "pin", "C": "pin"},
                {"one": ("AB", 150, 75), "two": ("BC", 150, 75)},
            ),
            'the node "B" is free',
        ),
    ],
)
def test_what_cannot_stand_is_refused_by_name(truss, message):
    with pytest.raises(InputError, match=f'truss "T".*{message}'):
        analyse_truss(truss, BASIS)


def test_a_joint_that_holds_a_moment_lets_a_frame_stand_until_it_is_sized():
    truss = framed(SQUARE, {"A": "pin", "D": "roller"}, SIDES, [NodeLoad("B", Fx=1000)])
    knee = replace(truss, particulars=[Particulars("B", holds_moment=True)])
    assert abs(analyse_truss(knee, BASIS).span_forces("AB")[0, 0, 1, 2]) == approx(1.35 * 3e6)
    with pytest.raises(InputError, match="mechanism"):
        analyse_truss(replace(knee, analysis="pinned"), BASIS)


def test_500_nodes_under_1000_combinations_balance():
    truss = many_combinations(girder(500), 1000)
    truss = replace(truss, actions=[replace(a, self_weight=False) for a in truss.actions])
    analysis = analyse_truss(truss, BASIS)
    rows = analysis.ultimate
    lifted = sum(forces[rows, 1] for forces in analysis.reactions.values())
    assert (len(truss.nodes), len(rows)) == (501, 1000)
    assert lifted == approx(analysis.factors[rows] @ (0.6, 0.5, -0.3) * truss.axes["top"].length)


def test_one_long_span_is_no_mechanism():
    truss = girder(500)
    ends = [replace(n, support=None) if n.name not in ("L0", "L250") else n for n in truss.nodes]
    analysis = analyse_truss(replace(truss, nodes=ends), BASIS)
    assert analysis.reactions["L0"][:, 1] == approx(analysis.reactions["L250"][:, 1], rel=1e-5)
