"""Whatever plate, fixing and loads the model accepts, the checks take without an exception."""

import math
import random
from dataclasses import replace

import pytest

from core.checks import check_joint
from core.model import Grid, InputError, Position
from core.model.supports import FIXED_PLATE, Support, Weld
from tests.core.checks.plate.plates import box, pinned, post
from tests.joints import BASIS, PLYWOOD, steel


def attempt(rng):
    def point():
        return rng.choice([0, 40, 70, rng.uniform(-200, 200)]), rng.choice(
            [0, 120, 250, rng.uniform(-100, 300)]
        )

    def bulged(corners):
        return tuple((x, y, rng.choice([0, 0, 0.4, -0.15])) for x, y in corners)

    (x, y), size = point(), rng.choice([1, 15, 60])
    drawn = {
        "outline": bulged(box(-rng.choice([70, 220]), rng.choice([0, -120]), 220, 320)),
        "openings": rng.choice([(), (bulged(box(x, y, x + size, y + 25)),)]),
    }
    plate = rng.choice([steel(rng.choice([1, 8]), rng.choice(list(Position)))] * 3 + [PLYWOOD])
    support = rng.choice(
        [
            Support("plate", "fixed", weld=Weld((point(), point()), 4)),
            pinned(rng.choice([4, 20, 300])),
            FIXED_PLATE,
        ]
    )
    joint = post(
        *rng.choices([0, 5000, -80_000], k=3),
        support=replace(support, at=point()),
        plate=replace(plate, **rng.choice([drawn, drawn, {}])),
        pattern=Grid(rng.randint(1, 3), rng.randint(1, 2), 90, 40, (165, 0), rng.choice([0, 9])),
        applied=[{"Fx": 700, "M": 1e4, "at": point()} for _ in range(rng.randint(0, 2))],
    )
    (load,) = joint.loads
    forces = tuple(replace(each, N=-each.N) for each in load.forces)
    both = (
        replace(load, duration="long"),
        replace(load, name="back", duration="long", forces=forces),
    )
    return replace(joint, loads=rng.choice([both, (load,), (load,), ()]))


def odd_joint(seed):
    rng = random.Random(seed)
    while True:
        try:
            return attempt(rng)
        except InputError:
            continue


@pytest.mark.parametrize("seed", range(40))
def test_an_odd_plate_is_checked(seed):
    result = check_joint(odd_joint(seed), BASIS)
    assert result.plate.is_valid
    for check in result.checks:
        assert 0 <= check.utilisation <= 999
        assert math.isfinite(check.demand + check.capacity)
        assert all(not math.isnan(step.value) for step in check.working())
        assert all(math.isfinite(x + y) for x, y in check.figure)
    if result.passes:
        support, found = result.joint.support, {check.id for check in result.checks}
        assert {"plate-tension", "plate-bending"} <= found
        assert ("weld" in found, "pin" in found) == (bool(support.weld), bool(support.pin))
