"""Joints for the tests of sizing."""

from dataclasses import replace

from core.checks import Nature, check_joint
from core.sizing import size_joint
from tests.joints import BASIS


def bare(joint):
    return replace(joint, groups=tuple(replace(group, pattern=None) for group in joint.groups))


def scaled(joint, factor):
    def times(forces):
        return replace(forces, N=factor * forces.N, V=factor * forces.V, M=factor * forces.M)

    loads = (replace(load, forces=tuple(map(times, load.forces))) for load in joint.loads)
    return replace(joint, loads=tuple(loads))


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
