"""8.1.5: a lasting force that changes sign counts with half of its opposite."""

import itertools
import math
import random
from dataclasses import replace

import pytest
from pytest import approx

from core.checks import check_joint, check_one_load
from core.checks.fasteners.opposed_cases import opposed_pairs, with_alternating
from core.model import Duration, Eccentricity, Forces, Grid, Load, Position
from core.statics.connections import connections_of
from tests.core.checks.fasteners.cases import checked
from tests.joints import BASIS, DOWEL, M12, failing, lap, only, splice, steel

MEDIUM = Duration.MEDIUM
BOLTS = lap(M12, Grid(2, 3, 84, 70))


def under(joint, *forces, durations=None):
    """A case for each (N, V, M). Both halves of a splice take them."""

    def on_members(n, v=0, m=0):
        if joint.plate is None:
            return (Forces("outer", n, v, m),)
        return Forces("right", n, v, m), Forces("left", n, v, -m)

    loads = (
        Load(f"case {number}", duration, on_members(*own))
        for number, (own, duration) in enumerate(
            zip(forces, durations or itertools.repeat(MEDIUM), strict=False)
        )
    )
    return replace(joint, loads=tuple(loads))


def worst(joint, check_id):
    return only(check_joint(joint, BASIS), check_id).utilisation


def test_an_equal_reversal_takes_half_as_much_again():
    """12 positions of two nails of 775.2 N hold 11.45 kN, against 1.5 × 10.5."""
    result = checked("reversal")
    assert result.utilisation == approx(1.5 * 10_500 / (24 * 775.2 * 0.8 / 1.3), abs=1e-3)
    assert failing(result) == {"lateral", "row"}
    assert all(group.failing.all() for group in result.groups)
    assert result.governing.by_load == approx([result.utilisation] * 2)
    assert "8.1.5" in result.governing.clause
    assert f'"{"c" if result.governing.load == "t" else "t"}"' in str(result.governing.message)


@pytest.mark.parametrize(
    ("joint", "check_id", "way"),
    [
        (BOLTS, "lateral", (1, 0, 0)),
        (BOLTS, "lateral", (0, 0, 100)),
        (BOLTS, "row", (1, 0, 0)),
        (BOLTS, "row-angle", (1, 0.5, 0)),
        (BOLTS, "splitting", (0, 1, 0)),
        *(
            (splice(DOWEL, Grid(2, 3, 84, 60, (184, 0)), steel(8)), check_id, (1, 0, 0))
            for check_id in ("block", "plate-bearing", "plate-fastener-shear", "plate-block")
        ),
    ],
)
def test_each_strength_of_the_connection_takes_it(joint, check_id, way):
    def times(factor):
        return tuple(factor * component for component in way)

    alternating = under(joint, times(20_000), times(-8000))
    entered = under(joint, times(24_000), times(-18_000), durations=[MEDIUM, Duration.SHORT])
    assert worst(alternating, check_id) == approx(worst(entered, check_id))


def test_the_members_and_the_plate_keep_their_forces():
    joint = splice(M12, Grid(2, 3, 84, 60, (184, 0)), steel(6, Position.BOTH_FACES))
    for check_id in ("net-section", "plate-tension"):
        alone = worst(under(joint, (20_000,)), check_id)
        assert worst(under(joint, (20_000,), (-8000,)), check_id) == approx(alone)


@pytest.mark.parametrize(
    ("duration", "factor"),
    [
        (Duration.PERMANENT, 1.05),
        (Duration.LONG, 1.05),
        (MEDIUM, 1.05),
        (Duration.SHORT, 1),
        (Duration.INSTANTANEOUS, 1),
    ],
)
def test_only_lasting_cases_count_and_each_keeps_its_own_k_mod(duration, factor):
    alone = worst(under(BOLTS, (20_000,)), "lateral")
    both = under(BOLTS, (-2000,), (20_000,), durations=[duration, MEDIUM])
    assert worst(both, "lateral") == approx(factor * alone)


@pytest.mark.parametrize("second", [(5000, 0), (0, 5000), (0, 0)])
def test_cases_that_do_not_oppose_add_nothing(second):
    result = check_joint(under(BOLTS, (20_000,), second), BASIS)
    assert not any("8.1.5" in check.clause for check in result.checks)


def test_a_force_that_reverses_along_either_grain_counts():
    def pairs(joint, *forces):
        return opposed_pairs(connections_of(under(joint, *forces), BASIS)[0]).tolist()

    assert pairs(BOLTS, (5000, 9000), (-5000, 9000)) == [[0, 1], [1, 0]]
    assert pairs(BOLTS, (9000, 1000), (1000, 9000)) == []
    assert pairs(lap(angle=135), (9000, 1000), (1000, 9000)) == [[0, 1], [1, 0]]


def test_it_is_the_moment_about_the_fasteners_that_reverses():
    """10 kN at 120 mm from the node leaves ∓0.2 kN·m."""
    joint = replace(splice(), eccentricity=Eccentricity.INCLUDED)
    connection = connections_of(under(joint, (0, 10_000, 1e6), (0, 10_000, 1.4e6)), BASIS)[0]
    actions, own = with_alternating(connection)
    assert actions[2:].ravel() == approx([0, 5000, 0.3e6, 0, 5000, 0.9e6])
    assert own.tolist() == [0, 1, 0, 1]


def test_one_load_case_alone_still_alternates_with_the_others():
    result = check_joint(under(BOLTS, (20_000,), (-8000,)), BASIS)
    each = worst(under(BOLTS, (1000,)), "lateral")
    for case, kilonewtons in enumerate((24, 18)):
        alone = check_one_load(result, case)
        assert only(alone, "lateral").by_load == approx([kilonewtons * each])
        assert alone.groups[0].utilisations.shape == (1, 6)


@pytest.mark.parametrize("seed", range(6))
def test_many_cases_give_the_worst_of_all_their_pairs(seed):
    rng = random.Random(seed)
    scales = [(9000, 4000, 1e6), (9000, 4000, 0), (9000, 0, 0)][seed % 3]
    forces = [tuple(rng.uniform(-1, 1) * scale for scale in scales) for _ in range(20)]
    durations = [rng.choice([Duration.PERMANENT, MEDIUM]) for _ in forces]
    expected = dict.fromkeys(("lateral", "row"), 0.0)
    for duration, k_mod in ((Duration.PERMANENT, 0.6), (MEDIUM, 0.8)):
        owns = [own for own, each in zip(forces, durations, strict=True) if each is duration]
        pairs = [
            tuple(a - b / 2 for a, b in zip(own, other, strict=True))
            for own, other in itertools.product(owns, forces)
            if any(a * b < 0 for a, b in zip(own, other, strict=True))
        ]
        short = under(BOLTS, *owns, *pairs, durations=itertools.repeat(Duration.SHORT))
        result = check_joint(short, BASIS)
        for check_id, so_far in expected.items():
            expected[check_id] = max(so_far, only(result, check_id).utilisation * 0.9 / k_mod)
    result = check_joint(under(BOLTS, *forces, durations=durations), BASIS)
    assert {check_id: only(result, check_id).utilisation for check_id in expected} == approx(
        expected
    )


def test_the_pairs_checked_grow_with_the_cases_not_with_their_square():
    turns = [2 * math.pi * step / 400 for step in range(400)]
    joint = under(BOLTS, *((9000 * math.cos(turn), 9000 * math.sin(turn)) for turn in turns))
    assert len(opposed_pairs(connections_of(joint, BASIS)[0])) <= 2 * 400
    assert worst(joint, "row") == approx(worst(under(BOLTS, (13_500,)), "row"), rel=1e-4)
