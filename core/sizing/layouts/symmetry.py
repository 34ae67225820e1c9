"""What makes like members come out alike, and a turned or mirrored joint come out the same."""

from dataclasses import replace
from functools import lru_cache

import numpy as np
import shapely

from core.checks.fasteners.capacity import has_grain
from core.model import Joint
from core.model.edits import mirrored, turned
from core.sizing.layouts.problem import Site


def _upright(joint: Joint) -> Joint:
    members = sorted(joint.members, key=lambda member: member.name)
    joint = turned(replace(joint, members=tuple(members)), -members[0].angle)
    plate = joint.plate and replace(joint.plate, grain=round(joint.plate.grain, 9) % 180)
    exact = (replace(member, angle=round(member.angle, 9) % 360) for member in joint.members)
    return replace(joint, members=tuple(exact), plate=plate)


def _handedness(joint: Joint) -> list[float]:
    """Every figure that mirroring changes."""
    outlines = [part.outline or () for part in (*joint.members, joint.plate) if part]
    figures = [(member.angle, member.offset, member.end_cut) for member in joint.members]
    figures += [(f.V, f.M, 0.0) for load in joint.loads for f in load.forces]
    points = [np.ravel(outline) for outline in outlines]
    points += [np.sort(group.points[:, 1]) for group in joint.groups]
    grain = joint.plate.grain if joint.plate else 0.0
    return list(np.concatenate([np.ravel(figures), [grain], *points]).round(5))


def in_standard_position(joint: Joint) -> tuple[Joint, bool]:
    """The one joint that stands for all its turned and mirrored copies; whether it is mirrored."""
    return min(
        (_upright(joint), False),
        (_upright(mirrored(joint)), True),
        key=lambda option: _handedness(option[0]),
    )


def _forces(site: Site, flip: int) -> set[tuple[float, ...]]:
    scaled = site.actions * (1, flip, flip / site.member.depth) / site.design[:, None]
    return set(map(tuple, scaled.round(1).tolist()))


def _make_up(site: Site, flip: int) -> object:
    far = site.model.far
    grain = flip * (far.frame.angle - site.member.angle) if has_grain(far) else 0.0
    plies = [(ply.material, ply.thickness, ply.face) for ply in site.model.stack.plies]
    parts = len(site.slot.indices), len(site.fixed)
    return site.fastener, plies, round(grain % 180, 6) % 180, site.circles, parts


def is_image(site: Site, other: Site, flip: int) -> bool:
    """Whether `other` sets the same problem as `site` with v multiplied by `flip`."""
    if _make_up(site, flip) != _make_up(other, 1) or _forces(site, flip) != _forces(other, 1):
        return False
    zone = shapely.transform(site.rooms[0].zone, lambda points: points * (1, flip))
    return bool((shapely.make_valid(zone) ^ other.rooms[0].zone).area < 1e-4 * zone.area)


def _stands_square(site: Site) -> bool:
    """Whether the other members look the same from both ends of a through member."""
    own = site.member
    others = [member for member in site.joint.members if member is not own]
    seen = {(round((m.angle - own.angle) % 360, 6) % 360, m.depth, m.offset) for m in others}
    return own.through and seen == {(round((180 - a) % 360, 6) % 360, h, -v) for a, h, v in seen}


@lru_cache(maxsize=16)
def mirror_axes(site: Site) -> tuple[int, ...]:
    """The coordinates, 0 for u and 1 for v, whose sign should not matter to the site's layout."""
    symmetric = (_stands_square(site), is_image(site, site, -1))
    return tuple(axis for axis in (0, 1) if symmetric[axis])
