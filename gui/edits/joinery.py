"""Chooses the cuts with which members meet, so that a freshly drawn node can be built."""

import itertools
import math
from dataclasses import replace
from functools import lru_cache

from core.language import Text
from core.model import InputError, Joint, Member
from core.shapes.members import shapes_of

Members = tuple[Member, ...]

IN_LINE = 3.0
"""Degrees within which two members are parallel."""
_SHARPEST_MITRE, _LEAST_MITRE, _MOST_BUTT = 20.0, 60.0, 135.0
_LEAST_OVERLAP = 1.0


def turn_between(first: Member, second: Member) -> float:
    """Degrees from one to the other, between −180 and 180."""
    return (second.angle - first.angle + 180) % 360 - 180


def are_parallel(first: Member, second: Member) -> bool:
    return not IN_LINE <= abs(turn_between(first, second)) <= 180 - IN_LINE


def _face_each_other(first: Member, second: Member) -> bool:
    return abs(turn_between(first, second)) > 180 - IN_LINE


def _is_level_or_plumb(member: Member) -> bool:
    return abs((member.angle + 45) % 90 - 45) < 1e-6


def _has_own_end(member: Member) -> bool:
    return not (member.butts or member.through or member.outline)


def uncut(member: Member) -> Member:
    start = member.start if member.through else None
    return replace(member, butts=(), housing=0.0, front_housing=None, end_cut=0.0, start=start)


def mitred(member: Member, other: Member) -> Member:
    """Sawn along the line that halves the angle between the two."""
    turn = turn_between(member, other)
    skew = round(turn / 2 - math.copysign(90, turn), 6) + 0.0
    start = round(-member.offset * math.tan(math.radians(skew)), 6) or None
    return replace(uncut(member), end_cut=skew, start=start, through=False)


def can_mitre(first: Member, second: Member) -> bool:
    return abs(turn_between(first, second)) >= _SHARPEST_MITRE


def are_mitred(first: Member, second: Member) -> bool:
    return can_mitre(first, second) and all(
        _has_own_end(a) and a.end_cut and abs(a.end_cut - mitred(a, b).end_cut) < 0.01
        for a, b in ((first, second), (second, first))
    )


def meet_end_to_end(first: Member, second: Member) -> bool:
    spliced = _face_each_other(first, second) and _has_own_end(first) and _has_own_end(second)
    return spliced or are_mitred(first, second)


def _want_mitre(first: Member, second: Member) -> bool:
    """Two rafters do; a rafter stands on a tie or leans on a post instead."""
    if not (_has_own_end(first) and _has_own_end(second) and first == uncut(first)):
        return False
    square = _is_level_or_plumb(first) or _is_level_or_plumb(second)
    return abs(turn_between(first, second)) > (_MOST_BUTT if square else _LEAST_MITRE)


def _overlaps(placed: Members, member: Member) -> dict[str, float]:
    # A pair of plies passes either side of single ones, so it comes back with its overlap.
    trial = Joint("trial", (*(replace(m, plies=1) for m in placed), replace(member, plies=2)))
    shapes = shapes_of(trial).by_name
    own = shapes[member.name].drawn().outline
    return {
        other.name: (own & shapes[other.name].drawn().outline).area
        for other in placed
        if other.plies == member.plies and not are_parallel(other, member)
    }


def _butted(placed: Members, member: Member) -> Member:
    """Cut by one member after another, until it overlaps none.

    The earliest comes first; of two that are spliced, the one that it stands on.
    """
    while not (member.through or member.outline):
        overlaps = _overlaps(placed, member)
        hosts = [
            m
            for m in placed
            if overlaps.get(m.name, 0) > _LEAST_OVERLAP and m.name not in member.butts
        ]
        if not hosts:
            break
        spliced = [host.name for host in hosts if are_parallel(host, hosts[0])]
        member = replace(member, butts=(*member.butts, max(spliced, key=overlaps.__getitem__)))
    return member


def bearing(host: Member, member: Member, everyone: Members) -> Member:
    """The host, carried past the node for the member to bear on it whole, if it is free to be."""
    spliced = any(_face_each_other(host, other) for other in everyone)
    if spliced or host.end_cut or not _has_own_end(host) or are_parallel(host, member):
        return host
    turn = math.radians(turn_between(host, member))
    face = host.offset + math.copysign(host.depth / 2, turn)
    flanks = (member.offset - member.depth / 2, member.offset + member.depth / 2)
    nearest = min((face * math.cos(turn) - flank) / math.sin(turn) for flank in flanks)
    start = 5.0 * math.floor(nearest / 5 + 1e-9)
    return replace(host, start=start) if start < (host.start or 0.0) else host


def joined(placed: Members, member: Member) -> Members:
    """Add an uncut member to others that keep their cuts, though one may be lengthened."""
    for other in placed:
        if other.plies != member.plies or not are_parallel(other, member):
            continue
        if other.through or member.through or not _face_each_other(other, member):
            raise InputError(Text('"{name}" already runs that way', name=other.name))
        if other.start and not other.butts:
            member = replace(member, start=-other.start)
    if len(placed) == 1 and placed[0].plies == member.plies and _want_mitre(placed[0], member):
        return mitred(placed[0], member), mitred(member, placed[0])
    longer = tuple(bearing(host, member, placed) for host in placed)
    member = _butted(longer, member)
    kept = (
        new if new.name in member.butts else old for old, new in zip(placed, longer, strict=True)
    )
    return (*kept, member)


def _precedence(members: Members) -> list[Member]:
    """Through members first, then a splice, a tie or a post, or else the widest pair."""
    pairs = list(itertools.combinations(members, 2))
    leading = (
        [member for member in members if member.through]
        or next((list(pair) for pair in pairs if _face_each_other(*pair)), [])
        or sorted(filter(_is_level_or_plumb, members), key=lambda m: round(m.angle) % 180)[:1]
        or list(max(pairs, key=lambda pair: abs(turn_between(*pair)), default=()))
    )
    return [*leading, *(member for member in members if member not in leading)]


def fitted(members: Members) -> Members:
    """The same members, in the same order, with every cut chosen afresh."""
    placed: Members = ()
    for member in _precedence(members):
        placed = joined(placed, uncut(member))
    by_name = {member.name: member for member in placed}
    return tuple(by_name[member.name] for member in members)


@lru_cache(maxsize=8)
def are_fitted(members: Members) -> bool:
    """Whether no cut is the user's own, so that all may be chosen again."""
    try:
        return fitted(members) == members
    except InputError:
        return False
