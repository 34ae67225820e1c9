"""Sizing against layouts found without it."""

import itertools
import random
from dataclasses import replace

import pytest

from core.checks import check_joint
from core.model import Eccentricity, Forces, Grid, plate_material
from core.sizing import Method, size_joint
from tests.core.sizing.problems import bare, fully_used, in_balance, scaled, sized
from tests.joints import BASIS, M12, NAIL, PLYWOOD, SCREW, apex, heel, lap, random_joint, splice


def with_grid(joint, grid):
    return replace(joint, groups=tuple(replace(group, pattern=grid) for group in joint.groups))


@pytest.mark.parametrize("seed", [0, 1, 2, 3, 4, 6])
def test_a_random_joint_passes_or_says_why_not(seed):
    joint = scaled(bare(in_balance(random_joint(seed))), random.Random(seed).choice([1, 2, 4]))
    sizing = size_joint(joint, BASIS)
    assert sizing.passes == check_joint(sizing.joint, BASIS).passes
    assert bare(sizing.joint) == joint
    if not sizing.passes:
        assert sizing.joint is joint
        assert len(sizing.advice) >= 2


@pytest.mark.parametrize("seed", [1, 3, 4])
def test_never_more_than_a_passing_simplified_layout(seed):
    rng = random.Random(seed)
    fastener = rng.choice([replace(NAIL, length=56), replace(SCREW, length=50)])
    plate = replace(
        PLYWOOD, material=plate_material(rng.choice(["plywood", "OSB/3"])), thickness=15
    )
    joint = rng.choice([apex(), heel(), splice(N=12_000, depth=rng.choice([120, 160, 225]))])
    groups = tuple(replace(group, fastener=fastener, pattern=None) for group in joint.groups)
    joint = scaled(replace(joint, plate=plate, groups=groups), rng.uniform(0.3, 1))
    assert sized(joint).joint.count <= sized(joint, method=Method.SIMPLIFIED).joint.count


def witness(seed):
    """A random grid that passes, under the loads that it just carries."""
    rng = random.Random(seed)
    for joint in map(random_joint, range(100 * seed, 100 * seed + 100)):
        if joint.name in ("Splice", "Lap"):
            d, per_row = joint.groups[0].fastener.d, rng.randint(2, 5)
            a1, a2 = round(d * rng.uniform(7, 16)), round(d * rng.uniform(4, 10))
            middle = (per_row - 1) * a1 / 2 + max(105, 20 * d) if joint.plate else 0
            joint = with_grid(joint, Grid(rng.randint(2, 6), per_row, a1, a2, (middle, 0)))
            if seed % 2:
                pull = tuple(Forces(member.name, 1000) for member in joint.members)
                joint = replace(joint, loads=(replace(joint.loads[0], forces=pull),))
            if check_joint(joint := fully_used(in_balance(joint)), BASIS).passes:
                return joint
    raise AssertionError("no random grid passes")


@pytest.mark.parametrize("seed", range(6))
def test_never_more_than_a_random_layout_that_passes(seed):
    joint = witness(seed)
    assert sized(bare(joint)).joint.count <= joint.count


@pytest.mark.parametrize(
    ("joint", "a1s", "a2s", "starts"),
    [
        (
            replace(splice(N=2000, V=1500, depth=70), eccentricity=Eccentricity.INCLUDED),
            range(20, 141, 12),
            (14, 20, 26),
            (32, 40, 47),
        ),
        (splice(N=0, M=1.3e5, depth=60), range(15, 121, 7), (14, 16), (47,)),
        (lap(M12, N=55_000, V=9000), range(60, 301, 40), (48, 100, 150, 200), (-150, -50)),
    ],
    ids=["eccentric", "moment", "bolts"],
)
def test_no_grid_with_fewer_fasteners_passes(joint, a1s, a2s, starts):
    count = sized(bare(joint)).joint.groups[0].count
    assert count > 2
    shapes = [(m, n) for m in range(1, 5) for n in range(1, count) if count - 2 <= m * n < count]
    grids = {
        Grid(m, n, a1 * (n > 1), a2 * (m > 1), (start + (n - 1) * a1 / 2, 0))
        for (m, n), a1, a2, start in itertools.product(shapes, a1s, a2s, starts)
        if (n - 1) * a1 <= 2 * joint.members[0].depth
    }
    assert len(grids) > 10
    assert not [grid for grid in grids if check_joint(with_grid(joint, grid), BASIS).passes]
