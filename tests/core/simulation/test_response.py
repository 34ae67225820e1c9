import math
import random
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from core.checks import check_joint
from core.files import read_project
from core.files.project.templates import example_paths, templates
from core.model import (
    Circle,
    Circles,
    Duration,
    Forces,
    Grid,
    Group,
    InputError,
    Law,
    Load,
    MemberModel,
    Points,
    Position,
    edits,
)
from core.model.settings.simulation import Layup, Preset
from core.progress import Cancelled
from core.simulation import Accuracy, newton, simulate
from core.simulation.beams import beam
from core.sizing import size_joint
from tests.joints import BASIS, DOWEL, M12, NAIL, apex, knee, lap, random_joint, splice, steel
from tests.simulated import curve_of, dowel_on_steel, dowel_row, force_at, row_of_ten, with_settings

RIGID = {"members": MemberModel.RIGID}


def loaded(joint, member="outer", **forces):
    return replace(joint, loads=(Load("case", Duration.SHORT, (Forces(member, **forces),)),))


def assert_balanced(response):
    """Against the checks' elastic forces, which have the same resultant on each member."""
    joint = response.joint
    elastic = np.vstack([group.forces[0] for group in check_joint(joint, BASIS).groups])
    members = np.repeat([g.member for g in joint.groups], [g.count for g in joint.groups])
    excess = response.forces - response.curve.factors[:, None, None] * elastic
    turning = response.xy[:, 0] * excess[..., 1] - response.xy[:, 1] * excess[..., 0]
    largest = np.abs(response.forces).max()
    for own in (members == name for name in set(members)):
        assert np.abs(excess[:, own].sum(axis=1)).max() < 1e-6 * largest
        assert np.abs(turning[:, own].sum(axis=1)).max() < 0.05 * largest * own.sum()


@pytest.mark.parametrize("seed", range(16))
def test_any_joint_under_any_settings_converges_in_equilibrium(seed):
    rng = random.Random(seed)
    joint = with_settings(
        random_joint(seed),
        law=rng.choice(list(Law)),
        members=rng.choice(list(MemberModel)),
        clearance=rng.choice([0, 0, 1]),
        seed=rng.choice([None, seed]),
        preset=rng.choice([None, None, *Preset]),
        hardening=rng.choice([0, 1000]),
    )
    response = simulate(joint, BASIS, accuracy=Accuracy(0.4, 4, 0.01))
    assert response.problem is None and response.curve.slip[-1] == 15
    assert_balanced(response)


def shipped():
    projects = [*map(read_project, example_paths()), *(each.project() for each in templates())]
    return [joint for project in projects for joint in project.joints if joint.groups]


@pytest.mark.parametrize("joint", shipped(), ids=lambda joint: joint.name)
def test_every_example_and_template_reaches_about_its_johansen_load(joint):
    if any(member.contact for member in joint.members):
        joint = replace(joint, loads=joint.loads[::-1])  # Its last case opens the faces.
    response = simulate(size_joint(joint, BASIS).joint, BASIS)
    curve = response.curve
    assert response.problem is None and curve.k_ser > 0
    # Under a moment the other fasteners go on taking load after the first has yielded.
    assert 0.94 < curve.factors[-1] / curve.johansen_factor < (1.6 if curve.unit_moment else 1.04)
    assert_balanced(response)


@pytest.mark.parametrize("joint", [row_of_ten(), knee(), with_settings(apex(), **RIGID)])
def test_curve_converges_with_the_steps_and_the_springs(joint):
    usual = curve_of(joint)
    for finer in (curve_of(joint, tolerance=1e-4), curve_of(joint, spacing=0.1)):
        between = np.interp(finer.slip, usual.slip, usual.factors)
        assert between == approx(finer.factors, abs=0.004 * finer.factors.max())
        assert usual.k_ser == approx(finer.k_ser, rel=0.005)


def test_a_long_dowel_starts_as_a_beam_on_an_elastic_foundation():
    """In single shear each half is a semi-infinite beam pushed at its free end (Hetényi)."""
    joint = dowel_row(side=250, middle=250)
    joint = replace(joint, members=(replace(joint.members[0], plies=1), joint.members[1]))
    modulus = 28.9296 * 16
    beta = (modulus / (4 * 210_000 * math.pi * 16**4 / 64)) ** 0.25
    assert force_at(joint, 0.1) == approx(0.1 * modulus / (4 * beta), rel=0.003)


def test_using_the_stack_s_symmetry_changes_nothing(monkeypatch):
    joint = with_settings(knee(), **RIGID)
    halved = force_at(joint, 5)
    monkeypatch.setattr(beam, "_is_symmetric", lambda layers: False)
    assert force_at(joint, 5) == approx(halved, rel=1e-4)


@pytest.mark.parametrize("angle", [0, 30, 45, 60, 90])
def test_strength_at_an_angle_to_the_grain_is_close_to_hankinson(angle):
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    joint = loaded(dowel_on_steel(16, 30, Position.BOTH_FACES), N=1000 * cos, V=1000 * sin)
    assert force_at(joint, 15) == approx(28.9296 * 16 * 30 / (1.59 * sin**2 + cos**2), rel=0.05)


@pytest.mark.parametrize("change", [lambda joint: edits.turned(joint, 37), edits.mirrored])
def test_turning_or_mirroring_a_joint_changes_nothing(change):
    joint = lap(M12, Grid(2, 3, 80, 60), angle=135, V=4000, M=1e6)
    before, after = curve_of(joint), curve_of(change(joint))
    assert after.factor_at(5) == approx(before.factor_at(5), rel=0.002)
    assert (after.k_ser, after.k_rot) == approx((before.k_ser, before.k_rot), rel=0.005)


def test_a_circle_of_nails_under_a_moment_is_one_nail_at_its_radius():
    nailed = replace(NAIL, length=90)
    circle = lap(nailed, Circles((Circle(200, 8),)), "C24", 38, 60, N=0, M=-1e6, plies=1)
    one = curve_of(with_settings(lap(nailed, Grid(1, 1), "C24", 38, 60, plies=1), **RIGID))
    curve = curve_of(with_settings(circle, **RIGID))
    assert curve.k_rot == approx(8 * 100**2 * one.k_ser, rel=0.003)
    assert (curve.rotation[-1], curve.moment[-1]) == approx((0.15, 800 * one.force[-1]), rel=0.002)
    assert curve.k_ser is None and not curve.force.any()


def test_k_ser_under_a_moment_is_that_of_the_force_alone():
    mixed, alone = (curve_of(lap(M=moment)) for moment in (3e6, 0))
    assert mixed.k_ser == approx(alone.k_ser, rel=0.002)
    assert mixed.factor_at(5) < 0.6 * alone.factor_at(5)


def test_clearance_moves_the_curve_along_by_its_size():
    tight = dowel_row(side=16)
    loose = with_settings(tight, clearance=1)
    assert force_at(loose, 0.95) == approx(0, abs=5)
    assert force_at(loose, 2) == approx(force_at(tight, 1), rel=0.005)


def test_random_clearance_follows_its_seed_and_upsets_the_sharing():
    def forces(seed):
        response = simulate(with_settings(dowel_row(6), clearance=1, seed=seed), BASIS)
        return response.forces_at(response.curve.working_range[1])

    assert np.array_equal(forces(1), forces(1))
    assert not np.allclose(forces(1), forces(2), rtol=0.05)
    assert np.ptp(forces(None)) < 1 < 1000 < np.ptp(forces(1))


def test_softening_is_followed_down_its_slope():
    joint = with_settings(dowel_row(side=16), f_inter=30, k_el=40, k_pl=-1)
    # A straight dowel crushes one member, while the other falls back along its elastic line.
    assert force_at(joint, 15) < 0.8 * force_at(joint, 2)
    assert simulate(joint, BASIS).problem is None


def test_hardening_lifts_only_the_plastic_part():
    plain, hardened = (curve_of(with_settings(dowel_row(side=80), hardening=h)) for h in (0, 2100))
    assert hardened.k_ser == approx(plain.k_ser, rel=0.005)
    assert hardened.force[-1] > 1.1 * plain.force[-1]


@pytest.mark.parametrize(("side", "hinges"), [(16, 0), (48, 2), (128, 4)])
def test_the_bent_dowel_has_johansen_s_hinges(side, hinges):
    response = simulate(dowel_row(side=side), BASIS)
    bent = response.bent(0, response.last)
    assert len(bent.hinges) == hinges and not len(response.bent(0, 1).hinges)
    assert bent.slip == approx(15) and bent.deflection == approx(bent.deflection[::-1])


def test_forces_are_listed_group_by_group():
    joint = splice(DOWEL, Grid(1, 2, 70, at=(150, 0)), steel(8))
    extra = Group("right", M12, Points(((300, 0),)))
    response = simulate(replace(joint, groups=(*joint.groups, extra)), BASIS)
    assert response.xy[:, 0] == approx([115, 185, -115, -185, 300])
    assert response.curve.member == "left"
    assert response.forces[-1, [0, 1, 4]].sum(axis=0) == approx(
        -response.forces[-1, 2:4].sum(axis=0)
    )


def test_one_member_on_an_elastic_plate():
    joint = dowel_on_steel(16, 48)
    elastic = with_settings(joint, members=MemberModel.ELASTIC)
    assert force_at(elastic, 15) == approx(force_at(joint, 15), rel=0.002)
    assert 0.85 < curve_of(elastic).k_ser / curve_of(joint).k_ser < 1


def test_a_solver_that_gives_up_says_so_and_keeps_the_curve(monkeypatch):
    solve = newton.Equations.solve
    monkeypatch.setattr(
        newton.Equations,
        "solve",
        lambda self, guess, *more: solve(self, guess, *more) if guess.control < 3 else None,
    )
    response = simulate(dowel_row(), BASIS)
    assert "did not converge" in str(response.problem)
    assert 2.9 < response.curve.slip[-1] < 3 and response.curve.factor_at(5) is None


def test_progress_runs_to_its_end_and_cancel_stops_it():
    heard = []
    simulate(lap(M=1e5), BASIS, lambda done, total: heard.append(done / total))
    assert heard == sorted(heard) and heard[-1] == 1 and len(set(heard)) > 20
    heard.clear()
    with pytest.raises(Cancelled):
        simulate(lap(), BASIS, lambda done, total: heard.append(done), lambda: len(heard) == 5)
    assert len(heard) == 5


def held_twice():
    joint = splice(M12, Grid(1, 2, 70, at=(150, 0)), steel(8), start=-300)
    return replace(joint, groups=(*joint.groups, Group("right", M12, Grid(1, 2, 70), to="left")))


@pytest.mark.parametrize(
    ("joint", "cause"),
    [
        (replace(apex(), groups=()), "no fasteners"),
        (replace(apex(), groups=(Group("king post", NAIL),)), "group 1 has no fastener"),
        (replace(apex(), loads=()), "needs a load case"),
        (loaded(dowel_row()), "puts no force"),
        (loaded(dowel_row(), M=1e6), "single fastener cannot carry"),
        (lap(pattern=Grid(1, 2, 84, at=(0, 400))), 'outside "outer"'),
        (lap(replace(NAIL, length=50)), "too short"),
        (with_settings(dowel_row(), layups=(Layup("inner", (20, 20)),)), "add up to 40 mm"),
        (lap(pattern=Grid(3, 200, 20, 50)), "limited to 500"),
        (lap(replace(M12, d=1), Grid(50, 100, 9, 5), middle=900), "springs, over the limit"),
        (held_twice(), "several parts"),
        (splice(plies=2), "a pair of plies takes one plate"),
    ],
)
def test_what_cannot_be_simulated_is_refused_by_name(joint, cause):
    with pytest.raises(InputError, match=cause):
        simulate(joint, BASIS)


def test_a_lay_up_follows_its_member():
    joint = with_settings(dowel_row(), layups=(Layup("inner", reinforcement=9),))
    renamed = edits.with_member(joint, "inner", replace(joint.member("inner"), name="core"))
    assert renamed.simulation.layups == (Layup("core", reinforcement=9),)
    assert edits.without_member(joint, "inner").simulation.layups == ()
