"""The small project files of tests/fixtures/fasteners, and ways to vary them."""

from dataclasses import replace
from pathlib import Path

from core import read_project
from core.checks import check_joint

FOLDER = Path(__file__).parents[3] / "fixtures" / "fasteners"
TIMBER = 0.8 / 1.3
"""k_mod / γ_M of a connection under a medium-term load."""


def joint_in(name):
    return read_project(FOLDER / f"{name}.toml").joints[0]


def checked(name):
    project = read_project(FOLDER / f"{name}.toml")
    return check_joint(project.joints[0], project.basis)


def with_members(joint, *names, **changes):
    """With no name, all its members change."""
    members = tuple(
        replace(member, **changes) if member.name in names or not names else member
        for member in joint.members
    )
    return replace(joint, members=members)


def with_groups(joint, **changes):
    return replace(joint, groups=tuple(replace(group, **changes) for group in joint.groups))


def with_plate(joint, **changes):
    return replace(joint, plate=replace(joint.plate, **changes))


def warned(result):
    return " ".join(map(str, result.warnings))
