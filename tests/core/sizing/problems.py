"""Joints for the tests of sizing."""

from dataclasses import replace
from pathlib import Path

from core.checks import Nature, check_joint
from core.files import read_project
from core.sizing import size_joint
from core.statics.balance import balanced
from tests.joints import BASIS


def example(name):
    return read_project(Path(__file__).parents[2] / "fixtures" / f"{name}.toml")


def bare(joint):
    return replace(joint, groups=tuple(replace(group, pattern=None) for group in joint.groups))


def scaled(joint, factor):
    def times(forces):
        return replace(forces, N=factor * forces.N, V=factor * forces.V, M=factor * forces.M)

    def of_load(load):
        applied = (replace(a, Fx=factor * a.Fx, Fy=factor * a.Fy) for a in load.applied)
        return replace(load, forces=tuple(map(times, load.forces)), applied=tuple(applied))

    return replace(joint, loads=tuple(map(of_load, joint.loads)))


def in_balance(joint):
    return balanced(joint, joint.members[-1].name)


def fully_used(joint):
    """Under the loads that its layout just carries."""
    checks = check_joint(joint, BASIS).checks
    return scaled(joint, 0.995 / max(c.utilisation for c in checks if c.nature is Nature.STRENGTH))


def sized(joint, **options):
    """A sizing that must pass, by a check of its own."""
    sizing = size_joint(joint, BASIS, **options)
    assert sizing.passes, said(sizing)
    assert check_joint(sizing.joint, BASIS).passes
    return sizing


def counts(sizing):
    return [group.count for group in sizing.joint.groups]


def said(sizing):
    return "\n".join(map(str, sizing.advice))


def overhangs(sizing):
    return [warning for warning in sizing.result.warnings if "crosses" in str(warning)]
