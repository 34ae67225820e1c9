"""What must hold for any joint."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest
import shapely
from pytest import approx

from core.checks import UNBOUNDED, check_joint, check_one_load
from core.checks.guidance import keep_out_boxes, permitted_area
from core.model import Eccentricity, Forces, Points
from core.model.edits import mirrored, turned, with_pattern
from core.statics.connections import connections_of
from geometry.arrays import as_pairs
from tests.joints import BASIS, apex, failing, heel, random_joint

SEEDS = range(60)
FUNCTIONS = {
    "sqrt": math.sqrt,
    "min": min,
    "max": max,
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "pi": math.pi,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
}


def summary(joint):
    result = check_joint(joint, BASIS)
    worst = {"area": result.plate.area if result.plate else 0}
    for check in result.checks:
        key = (check.id, check.part)
        worst[key] = max(worst.get(key, 0), check.utilisation)
    return worst


def reordered(joint, rng):
    def shuffled(items):
        return tuple(rng.sample(list(items), len(items)))

    groups = [
        group
        if joint.plate is None
        else replace(group, pattern=Points(shuffled(as_pairs(group.points))))
        for group in joint.groups
    ]
    return replace(
        joint, members=shuffled(joint.members), groups=shuffled(groups), loads=shuffled(joint.loads)
    )


def scaled(joint, factor):
    def more(forces):
        return Forces(forces.member, forces.N * factor, forces.V * factor, forces.M * factor)

    return replace(
        joint, loads=tuple(replace(x, forces=tuple(map(more, x.forces))) for x in joint.loads)
    )


def with_point(joint, group, index, point):
    points = joint.groups[group].points.copy()
    points[index] = point
    return with_pattern(joint, group, Points(as_pairs(points)))


@pytest.mark.parametrize("seed", SEEDS)
def test_turning_mirroring_and_reordering_change_nothing(seed):
    joint, rng = random_joint(seed), random.Random(seed)
    expected = approx(summary(joint), rel=1e-5, abs=1e-7)
    assert summary(turned(joint, rng.uniform(0, 360))) == expected
    assert summary(mirrored(joint)) == expected
    assert summary(reordered(joint, rng)) == expected


@pytest.mark.parametrize("seed", SEEDS)
def test_more_load_never_lowers_a_utilisation(seed):
    before, after = (summary(scaled(random_joint(seed), factor)) for factor in (1, 1.3))
    assert all(after[key] >= value * (1 - 1e-9) for key, value in before.items())


@pytest.mark.parametrize("seed", SEEDS)
def test_each_load_case_is_checked_whole(seed):
    result = check_joint(random_joint(seed), BASIS)
    alone = [check_one_load(result, case) for case in range(len(result.joint.loads))]
    assert result.utilisation == approx(max(one.utilisation for one in alone))
    assert failing(result) == set().union(*map(failing, alone))
    assert result.passes == (result.utilisation <= 1)


@pytest.mark.parametrize("seed", SEEDS)
def test_fasteners_balance_the_member(seed):
    joint = replace(random_joint(seed), eccentricity=Eccentricity.INCLUDED)
    for group in check_joint(joint, BASIS).groups:
        member = joint.member(joint.groups[group.index].member)
        for load, forces in zip(joint.loads, group.forces, strict=True):
            applied = load.on(member.name)
            moment = (group.xy[:, 0] * forces[:, 1] - group.xy[:, 1] * forces[:, 0]).sum()
            assert member.frame.to_local(forces.sum(axis=0)) == approx([-applied.N, -applied.V])
            assert moment == approx(-applied.M)


@pytest.mark.parametrize("seed", range(120))
def test_every_formula_shown_gives_the_value_used(seed):
    assert_formulas_hold(check_joint(random_joint(seed), BASIS))


def assert_formulas_hold(result):
    workings = [check.working() for check in result.checks]
    for steps in workings + [group.stiffness.working() for group in result.groups]:
        for step in (step for step in steps if step.formula):
            arithmetic = step.formula.replace("^", "**")
            for symbol, value in step.inputs:
                arithmetic = arithmetic.replace(f"{{{symbol}}}", f"({value!r})")
            value = eval(arithmetic, FUNCTIONS)
            assert min(value, UNBOUNDED if step.symbol == "η" else math.inf) == approx(
                step.value, rel=1e-6, abs=1e-3
            ), step
    for check, steps in zip(result.checks, workings, strict=True):
        if steps and steps[-1].symbol == "η":
            assert steps[-1].value == approx(check.utilisation)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_automatic_outline_keeps_every_distance_with_few_cuts(seed):
    joint, rng = random_joint(seed), np.random.default_rng(seed)
    joint = with_point(joint, 0, 0, joint.groups[0].points[0] + rng.uniform(-90, 90, 2))
    result = check_joint(joint, BASIS)
    assert "plate-edge" not in failing(result)
    assert result.plate is None or len(result.plate.exterior.coords) - 1 <= 8


def drawn_plate(joint, seed):
    """The automatic outline with a bite out of it, so that the plate bounds the zone too."""
    outline = check_joint(joint, BASIS).plate
    if outline is None or seed % 2:
        return joint
    x, y = outline.exterior.coords[0]
    bitten = outline.buffer(15, join_style="mitre") - shapely.box(x - 45, y - 45, x + 45, y + 45)
    corners = as_pairs(max(shapely.get_parts(bitten), key=shapely.area).exterior.coords[:-1])
    return replace(joint, plate=replace(joint.plate, outline=corners))


@pytest.mark.parametrize("seed", range(10))
def test_a_point_is_in_the_zone_exactly_when_a_fastener_there_keeps_its_distances(seed):
    joint = drawn_plate([apex(), heel()][seed % 2] if seed < 4 else random_joint(seed), seed // 2)
    rng = np.random.default_rng(seed)
    group = int(rng.integers(len(joint.groups)))
    frame = joint.member(joint.groups[group].member).frame
    zone = permitted_area(joint, BASIS, group, moving=0)
    # Most samples hug the boundary, a quarter of a millimetre to either side.
    rims = [zone.buffer(offset).boundary for offset in (-0.25, 0.25)]
    near = [rim.interpolate(t, normalized=True).coords[0] for rim in rims for t in rng.random(20)]
    anywhere = rng.uniform(*np.reshape(zone.buffer(60).bounds, (2, 2)), (15, 2))
    tried = 0
    for xy in [*near, *anywhere]:
        point = frame.to_local(xy)
        beyond_drawing = any(m.frame.to_local(xy)[0] > m.drawn_length - 1 for m in joint.members)
        if beyond_drawing or zone.boundary.distance(shapely.Point(xy)) < 0.2:
            continue
        checks = check_joint(with_point(joint, group, 0, point), BASIS).failures
        fails = any(
            c.id in ("end", "edge", "plate-edge") and c.group == group and 0 in c.fasteners
            for c in checks
        )
        assert zone.contains(shapely.Point(xy)) != fails, xy
        tried += 1
    assert tried > 20


@pytest.mark.parametrize("seed", range(20))
def test_spacing_agrees_with_trying_every_pair(seed):
    joint, rng = random_joint(seed), np.random.default_rng(seed)
    cloud = rng.uniform(-14, 14, (25, 2)) * joint.groups[0].fastener.d + joint.groups[0].points[0]
    joint = with_pattern(joint, 0, Points(as_pairs(cloud)))
    a1, a2 = connections_of(joint, BASIS)[0].own.spacings
    crowded = {
        i
        for i in range(25)
        for j in range(25)
        for case in range(len(joint.loads))
        if i != j
        and abs(cloud[i, 0] - cloud[j, 0]) + 0.05 < max(a1[case, [i, j]])
        and abs(cloud[i, 1] - cloud[j, 1]) + 0.05 < max(a2[case, [i, j]])
    }
    checks = check_joint(joint, BASIS).failures
    (check,) = (c for c in checks if (c.id, c.part) == ("spacing", joint.groups[0].member))
    assert set(check.fasteners) == crowded


def test_a_fastener_fails_its_spacing_exactly_inside_a_keep_out_box():
    boxes = shapely.union_all(keep_out_boxes(apex(), BASIS, 0, moving=0))
    frame = apex().members[0].frame
    for point in np.random.default_rng(0).uniform((30, -45), (170, 45), (80, 2)):
        place = shapely.Point(frame.to_global(point))
        if boxes.boundary.distance(place) > 0.06:
            result = check_joint(with_point(apex(), 0, 0, point), BASIS)
            assert ("spacing" in failing(result)) == boxes.contains(place)
