"""Draws the gusset as a carpenter cuts it: a rectangular blank, with some corners sawn off.

Each side stands just clear of what the gusset must hold. The roof line is always sawn. Any other
corner is sawn, along or square to a member, only if that saves enough panel. Last, every corner
moves to a mark that a tape can find from the blank's edges.
"""

import itertools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from core.model import GussetShape, Joint
from core.shapes.plate import flanks
from core.sizing.layouts.outer_lines import over_the_wall
from core.sizing.workshop.gusset.marking import marked_out
from core.sizing.workshop.gusset.reach import Reach
from core.sizing.workshop.gusset.sawing import SawCut, Sawn
from core.sizing.workshop.limits import MOST_SIDES, SHARPEST_CORNER
from core.sizing.workshop.mirror import Mirror, same_direction
from core.sizing.workshop.seat import runs_past
from geometry.arrays import Point, as_pairs
from geometry.frames import Frame, acute_angle

# What each must save, as a share of the area. They were set by eye on the contact sheet.
_PER_SIDE = 0.1
_OBLIQUE_SIDE = 0.08
_POINTED = 0.1
_STUB = 0.15
_OVER_THE_ROOF = 1.0
_AGAINST_THE_RULES = 10.0

_POINTED_BELOW = 70.0
"""Degrees. A corner on a member's flank is backed by the timber, so it does not count."""
_UPRIGHT = 36.0
"""Degrees from square to a chord, up to which a member stands on it as a post does."""
_STUB_BELOW = 30.0
"""Millimetres: a shorter side looks like a slip of the saw."""
_MOST_CORNERS_SAWN = 3
"""It bounds the time. Each costs a side, so more hardly ever pay."""


class _Option(NamedTuple):
    cost: float
    blank: float
    """The angle of the blank's sides."""
    sawn: Sawn


def _cost(sawn: Sawn, blank: float) -> float:
    sides, corners = len(sawn.cuts), sawn.angles()
    oblique = [c for c in sawn.cuts if not (c.flush or same_direction(c.angle, blank, 90))]
    factor = 1 + _PER_SIDE * abs(sides - 4) + _OBLIQUE_SIDE * len(oblique)
    for index, corner in enumerate(corners):
        backed = sawn.cuts[index - 1].flush or sawn.cuts[index].flush
        factor += _POINTED * (corner < _POINTED_BELOW and not backed)
    factor += _STUB * sum(length < _STUB_BELOW for length in sawn.lengths())
    # Marking out may sharpen a corner by a few degrees.
    factor += _AGAINST_THE_RULES * (sides > MOST_SIDES or min(corners) < SHARPEST_CORNER + 4)
    return sawn.area * factor


def _with_images(angle: float, mirrors: Sequence[Mirror]) -> list[float]:
    """A cut's direction, and those that symmetry asks for with it."""
    angles = [angle]
    for mirror in mirrors:
        angles += [2 * mirror.angle - each for each in angles]
    return _distinct(angles, 360)


def _distinct(angles: Sequence[float], period: float) -> list[float]:
    found: list[float] = []
    for angle in angles:
        if not any(same_direction(angle, known, period) for known in found):
            found.append(angle % period)
    return found


def _blanks(joint: Joint, reach: Reach) -> list[float]:
    """A blank lies along a weld, a line of symmetry or a member, or square under a ridge."""
    if reach.weld is not None:
        return [reach.weld % 90]
    angles = [member.angle for member in joint.members]
    if reach.mirrors:
        axis = reach.mirrors[0].angle
        # Only a blank at 0° or 45° to the line is its own mirror image.
        return _distinct([axis, *(a for a in angles if same_direction(a, axis, 45))], 90)
    roof = [flank.angle for flank in flanks(joint.members) if flank.outer]
    for first, second in itertools.permutations(roof, 2):
        if (turn := (second - first) % 360) < 90:
            angles.append(first + turn / 2)
    return _distinct(angles, 90)


def _trimmed(sawn: Sawn, reach: Reach) -> Iterator[Sawn]:
    """The shape, and the same without each free side in turn, where its neighbours then meet."""
    yield sawn
    for cut in sawn.cuts:
        if not cut.firm:
            gone = _with_images(cut.angle, reach.mirrors)
            rest = [c for c in sawn.cuts if not any(same_direction(c.angle, a) for a in gone)]
            if simpler := Sawn.inside([*rest, *reach.firm_cuts]):
                yield simpler


def _fitted(joint: Joint, reach: Reach, blank: float, plain: bool) -> Iterator[Sawn]:
    sides = [reach.cut(blank + 90 * quarter) for quarter in range(4)]
    base = Sawn.inside([*sides, *reach.firm_cuts, *(() if plain else reach.tapers())])
    assert base is not None
    yield from _trimmed(base, reach)
    turns = [member.angle + 90 * quarter for member in joint.members for quarter in range(4)]
    corners: dict[frozenset[float], list[SawCut]] = {}
    for angle in () if plain else _distinct(turns, 360):
        cuts = [reach.cut(each) for each in _with_images(angle, reach.mirrors)]
        sawn = Sawn.inside([*base.cuts, *cuts])
        if sawn and sawn.area < (1 - _OBLIQUE_SIDE / 4) * base.area:
            corners[frozenset(round(cut.angle, 1) for cut in cuts)] = cuts
    for number in range(1, _MOST_CORNERS_SAWN + 1):
        for chosen in itertools.combinations(corners.values(), number):
            if sawn := Sawn.inside([*base.cuts, *itertools.chain(*chosen)]):
                yield from _trimmed(sawn, reach)


def _is_askew(joint: Joint, reach: Reach, blank: float) -> bool:
    """A blank lies along the chord, if there is one, or along a post that stands at its end."""
    if underside := over_the_wall(joint):
        return not same_direction(blank, underside.angle, 90)
    lines = [member.angle for member in joint.members if runs_past(member)]
    lines += [
        cut.angle
        for cut in reach.firm_cuts
        if any(acute_angle(cut.angle, chord) <= _UPRIGHT for chord in lines)
    ]
    return bool(lines) and not any(same_direction(blank, line, 90) for line in lines)


def _options(joint: Joint, reach: Reach, shape: GussetShape, plain: bool) -> Iterator[_Option]:
    blanks = _blanks(joint, reach)
    if shape is GussetShape.FITTED:
        blanks = [blank for blank in blanks if not _is_askew(joint, reach, blank)] or blanks
    for blank in blanks:
        if shape is GussetShape.RECTANGLE:
            sawn = Sawn.inside([reach.cut(blank + 90 * quarter) for quarter in range(4)])
            assert sawn is not None
            inside = Sawn.inside([*sawn.cuts, *reach.firm_cuts])
            proud = sawn.area - (inside.area if inside else 0.0)
            yield _Option(sawn.area + _OVER_THE_ROOF * proud, blank, sawn)
        else:
            for sawn in _fitted(joint, reach, blank, plain):
                yield _Option(_cost(sawn, blank), blank, sawn)


def gusset_outline(
    joint: Joint, reach: Reach, shape: GussetShape, plain: bool
) -> tuple[Point, ...]:
    """The corners in (x, y). A `plain` gusset has no corner sawn off but for the roof line."""
    best = min(_options(joint, reach, shape, plain), key=lambda option: round(option.cost, 3))
    frame = Frame(best.blank)
    # A roof line that only just clears the gusset must still stop a side that moves out.
    cuts = (*best.sawn.cuts, *(reach.firm_cuts if shape is GussetShape.FITTED else ()))
    turned = [cut._replace(angle=(cut.angle - best.blank) % 360) for cut in cuts]
    return as_pairs(frame.to_global(marked_out(turned)))
