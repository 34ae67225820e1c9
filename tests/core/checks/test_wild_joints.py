"""Whatever the model accepts, the checks must take without an exception or a NaN."""

import math
import random

import pytest

from core.checks import check_joint, check_one_load
from core.checks.guidance import (
    clearances,
    keep_out_boxes,
    loaded_sides,
    permitted_area,
    usable_height,
)
from core.model import (
    Basis,
    Circle,
    Circles,
    Duration,
    Eccentricity,
    Face,
    Fastener,
    Forces,
    Grid,
    Group,
    InputError,
    Joint,
    Kind,
    Load,
    Member,
    Notch,
    Plate,
    Points,
    Position,
)
from core.model.products.grades import plate_grades, timber_grades
from core.shapes.members import drawn_members


def star(rng, size):
    angles = sorted(rng.uniform(0, math.tau) for _ in range(rng.randint(3, 9)))
    radii = [size * rng.uniform(0.2, 1) for _ in angles]
    return tuple(
        (round(r * math.cos(a)), round(r * math.sin(a))) for a, r in zip(angles, radii, strict=True)
    )


def sometimes(rng, **values):
    return {key: value for key, value in values.items() if rng.random() < 0.25}


def wild_member(rng, name, others):
    grade = rng.choice(timber_grades())
    butts = tuple(rng.sample(others, rng.randint(0, min(2, len(others)))))
    return Member(
        name,
        grade,
        rng.choice([1, 40, 120, 200, 900]),
        rng.choice([1, 45, 100, 200]),
        rng.choice([0, 30, 90, 180, 270, rng.uniform(-360, 360)]),
        butts=butts,
        through=not butts and rng.random() < 0.3,
        housing=rng.choice([0, 0.01, 20, 100]) if butts else 0,
        notch=rng.choice(list(Notch)),
        face=rng.choice(list(Face)) if grade.is_lvl else Face.WIDE,
        **sometimes(
            rng,
            plies=2,
            offset=rng.uniform(-300, 300),
            start=rng.uniform(-500, 500),
            length=rng.choice([1, 200, 900]),
            outline=star(rng, 400),
            end_cut=rng.uniform(-80, 80),
            far_depth=rng.choice([1, 60, 700]),
            span=3000,
        ),
    )


def wild_pattern(rng):
    at = (rng.choice([0, 150, rng.uniform(-400, 900)]), rng.choice([0, 60, rng.uniform(-99, 99)]))
    return rng.choice(
        [
            None,
            Points((at,) * rng.randint(1, 3)),
            Points(star(rng, 200)),
            Grid(
                rng.randint(1, 4),
                rng.randint(1, 4),
                rng.choice([0.01, 50]),
                rng.choice([0.01, 20]),
                at,
                rng.choice([0, 4]),
                rng.choice([0, 25]),
            ),
            Circles(
                (Circle(rng.choice([0.01, 90, 300]), rng.randint(1, 9)),) * rng.randint(1, 2), at
            ),
        ]
    )


def attempt(rng):
    names = list("abcd"[: rng.randint(1, 4)])
    members = tuple(wild_member(rng, name, names[:i]) for i, name in enumerate(names))
    position = rng.choice(list(Position))
    plate = Plate(
        rng.choice(plate_grades()),
        rng.choice([0.5, 6, 12, 45]),
        position,
        rng.randint(1, 3) if position is Position.SLOTTED else 1,
        **sometimes(rng, grain=rng.uniform(0, 180), outline=star(rng, 500)),
    )
    fasteners = [
        Fastener(
            name,
            rng.choice(list(Kind)),
            rng.choice([1, 2, 4, 6, 12, 60]),
            rng.choice([1, 50, 300]),
            **sometimes(rng, predrilled=True, fax=10, fhead=9, thread=1),
        )
        for name in "xy"
    ]
    groups = tuple(
        Group(name, rng.choice(fasteners), wild_pattern(rng), rng.choice([None, None, *names[:i]]))
        for i, name in enumerate(names)
        for _ in range(rng.randint(0, 2))
    )
    sizes = [0, 0, 1e-7, 500, -8000, 1e9]
    loads = tuple(
        Load(
            str(i),
            rng.choice(list(Duration)),
            tuple(Forces(n, *rng.choices(sizes, k=3)) for n in names),
        )
        for i in range(rng.randint(0, 2))
    )
    return Joint("wild", members, plate, groups, loads, rng.choice(list(Eccentricity)))


def wild_joint(seed):
    rng = random.Random(seed)
    while True:
        try:
            return attempt(rng)
        except InputError:
            continue


@pytest.mark.parametrize("seed", range(100))
def test_a_wild_joint_is_checked(seed):
    joint, basis = wild_joint(seed), Basis(service_class=seed % 3 + 1)
    result = check_joint(joint, basis)
    for check in result.checks:
        assert 0 <= check.utilisation <= 999
        assert math.isfinite(check.demand + check.capacity)
        assert all(not math.isnan(step.value) for step in check.working())
        assert str(check.message)
        assert all(math.isfinite(x + y) for x, y in check.figure)
    assert result.plate is None or result.plate.is_valid
    assert all(drawn.outline.area > 0 for drawn in drawn_members(joint).values())
    if joint.loads:
        assert check_one_load(result, 0).passes or not result.passes
    if joint.groups:
        assert permitted_area(joint, basis, 0).is_valid
        assert len(keep_out_boxes(joint, basis, 0)) >= joint.groups[0].count
        assert math.isfinite(usable_height(joint, basis, 0))
        assert all(len(side) == 2 for side in loaded_sides(joint, basis, 0))
        assert not joint.groups[0].count or all(
            c.needed > 0 for c in clearances(joint, basis, 0, 0)
        )
