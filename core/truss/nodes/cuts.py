"""How the bars that meet at a node are cut, unless the user says otherwise.

A bar that runs through is left whole. Else the two outermost bars are the chords: at a ridge or
a splice they are mitred, and elsewhere the flatter one runs on and the other lands on it. Each
web butts whatever it would run into.
"""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from shapely import Polygon

from core.model import Member, MemberParticulars
from geometry import cuts
from geometry.frames import direction

_SHARPEST_MITRE = 55.0
"""Degrees between two chords. The rafters of a roof of 60° are 60° apart."""
_FLATTEST_LANDING = 120.0
"""Degrees between two chords beyond which even a supported pair is mitred."""
_LEAST_BUTT_ANGLE = 3.0
_STEEPEST_END_CUT = 80.0
_TOE_CLEARANCE = 50.0
"""Timber left beyond the toe of a rafter that lands on a tie, in mm."""
_HEEL_LENGTH = 250.0
"""The same beyond a notch, which needs 200 mm in shear."""
_SHALLOWEST_KNEE = 270.0
"""mm. Over a shallower rafter a column runs on, to give its bolts their end distance."""
_TOUCHING = 1.0
"""mm² of overlap."""


@dataclass
class Cut:
    """The fields of `Member` that shape its end."""

    start: float | None = None
    end_cut: float = 0.0
    butts: list[str] = field(default_factory=list)


def _turn(member: Member, other: Member) -> float:
    """From one to the other, anticlockwise, between −180° and 180°."""
    return (other.angle - member.angle + 180) % 360 - 180


def _steepness(member: Member) -> float:
    return round(abs(math.sin(math.radians(member.angle))), 3)


def _can_butt(member: Member, host: Member) -> bool:
    return _LEAST_BUTT_ANGLE < abs(_turn(member, host)) < 180 - _LEAST_BUTT_ANGLE


def _rounded_up(length: float, step: float) -> float:
    return step * math.ceil(length / step - 1e-6)


def _mitre(member: Member, other: Member) -> Cut:
    """On the bisector of the two, through the node."""
    turn = _turn(member, other)
    skew = (turn - math.copysign(180, turn)) / 2
    return Cut(0.0, round(min(max(skew, -_STEEPEST_END_CUT), _STEEPEST_END_CUT), 6) + 0.0)


def _toe(host: Member, member: Member) -> float:
    """The u along the host at which the member's outer side meets the host's face."""
    turn = math.radians(abs(_turn(host, member)))
    return (host.depth * math.cos(turn) - member.depth) / (2 * math.sin(turn))


def _overlap_reach(member: Member, other: Member) -> float:
    """How far from the node, along the member, the two still overlap."""
    turn = math.radians(_turn(member, other))
    sine = max(abs(math.sin(turn)), math.sin(math.radians(_LEAST_BUTT_ANGLE)))
    return (other.depth + member.depth * abs(math.cos(turn))) / (2 * sine)


def _along(member: Member, other: Member, beyond: float = 0.0) -> Cut:
    """Parallel to the far edge of the other, and flush with it or a little beyond."""
    skew = (_turn(member, other) % 180) - 90
    start = -(other.depth / 2 + beyond) / math.cos(math.radians(skew))
    return Cut(round(start, 3), round(skew, 6))


def _is_column_at_knee(member: Member, rafter: Member) -> bool:
    """Its head is cut to the slope, and stands between the purlins."""
    stands_below = math.sin(math.radians(member.angle)) < -0.99
    return stands_below and _steepness(rafter) < 0.9 and rafter.depth >= _SHALLOWEST_KNEE


def _outermost(ends: Sequence[Member]) -> tuple[Member, Member]:
    """Two that are in line if there are any, else the two beside the widest gap."""
    in_line = [
        p for p in itertools.combinations(ends, 2) if abs(_turn(*p)) > 180 - _LEAST_BUTT_ANGLE
    ]
    if in_line:
        return max(in_line, key=lambda pair: (pair[0].depth + pair[1].depth, -_steepness(pair[0])))
    around = sorted(ends, key=lambda member: member.angle)
    pairs = zip(around, around[1:] + around[:1], strict=True)
    return max(pairs, key=lambda pair: (pair[1].angle - pair[0].angle) % 360)


class _Node:
    """Members that lie in one plane, as they are cut one after the other."""

    def __init__(
        self, members: Sequence[Member], set_by_user: dict[str, MemberParticulars]
    ) -> None:
        self.members = {member.name: member for member in members}
        self.set_by_user = set_by_user
        self.cuts = {member.name: Cut() for member in members if member.through}
        for member in members:
            own = set_by_user[member.name]
            if own.butts is not None and not member.through:
                self.cuts[member.name] = Cut(own.start, own.end_cut or 0.0, list(own.butts))

    def rests_on(self, member: str, host: str) -> bool:
        """Whether it butts the host, directly or through others."""
        hosts = list(self.cuts.get(member, Cut()).butts)
        for name in hosts:
            hosts += [other for other in self.cuts.get(name, Cut()).butts if other not in hosts]
        return host in hosts

    def body(self, member: Member) -> Polygon:
        """In (x, y), without its notches."""
        cut, depth = self.cuts[member.name], member.depth
        shape = cuts.bar(0.0, (0.0, depth), (1.0, depth))
        if not member.through and (cut.start is not None or not cut.butts):
            shape = cuts.with_end(shape, (cut.start or 0.0, 0.0), cut.end_cut)
        for host in (self.members[name] for name in cut.butts if name in self.members):
            turn = _turn(member, host)
            normal = direction(turn - math.copysign(90, turn))
            shape = cuts.largest_piece(shape & cuts.half_plane(normal * host.depth / 2, normal))
        return member.frame.shape_to_global(shape)

    def clash(self, member: Member, other: Member) -> bool:
        return (self.body(member) & self.body(other)).area > _TOUCHING

    def run_on(self, host: Member, member: Member, supported: bool) -> Cut:
        """The end of a chord on which another lands: flush over a post, else with a projection."""
        if _steepness(member) > 0.99 and not supported:
            return _along(host, member)
        beyond = _HEEL_LENGTH if self.set_by_user[member.name].housing else _TOE_CLEARANCE
        return Cut(-_rounded_up(max(host.depth, beyond - _toe(host, member)), 50))

    def cut_chords(self, supported: bool) -> None:
        ends = list(self.members.values())
        if len(ends) < 2 or any(member.through for member in ends):
            return
        host, other = sorted(_outermost(ends), key=lambda m: (_steepness(m), -m.depth))
        if self.rests_on(host.name, other.name):
            host, other = other, host
        between = abs(_turn(host, other))
        at_a_ridge = between >= _SHARPEST_MITRE and _steepness(other) < 0.96 and not supported
        if self.rests_on(other.name, host.name):
            self.cuts.setdefault(host.name, self.run_on(host, other, supported))
        elif at_a_ridge or between > _FLATTEST_LANDING or not _can_butt(other, host):
            self.cuts.setdefault(host.name, _mitre(host, other))
            self.cuts.setdefault(other.name, _mitre(other, host))
        else:
            self.cuts.setdefault(host.name, self.run_on(host, other, supported))
            self.cuts.setdefault(other.name, Cut(butts=[host.name]))

    def cut_webs(self) -> None:
        """The deepest and the most upright first. Two that are alike are mitred to each other."""

        def rank(member: Member) -> tuple[float, float]:
            return -member.depth, -_steepness(member)

        chords = [self.members[name] for name in self.cuts]
        webs = sorted((m for m in self.members.values() if m.name not in self.cuts), key=rank)
        for index, web in enumerate(webs):
            cut = self.cuts[web.name] = Cut()
            if landing := [chord for chord in chords if self.rests_on(chord.name, web.name)]:
                cut.start = min(self.run_on(web, chord, True).start or 0.0 for chord in landing)
            nearest = sorted(chords, key=lambda m: (not m.through, round(abs(_turn(web, m)), 3)))
            for other in (*nearest, *webs[:index]):
                if self.rests_on(other.name, web.name) or not self.clash(web, other):
                    continue
                uncut = cut.start is None and self.cuts[other.name].start is None
                if (
                    other in webs
                    and rank(other) == rank(web)
                    and uncut
                    and abs(_turn(web, other)) >= 20
                ):
                    self.cuts[other.name] = replace(
                        _mitre(other, web), butts=self.cuts[other.name].butts
                    )
                    cut = self.cuts[web.name] = replace(_mitre(web, other), butts=cut.butts)
                elif _can_butt(web, other):
                    cut.butts.append(other.name)


def usual_cuts(
    members: Sequence[Member],
    set_by_user: dict[str, MemberParticulars],
    lapped: set[frozenset[str]],
    supported: bool,
) -> dict[str, Cut]:
    """By member. `lapped` holds the pairs that are fastened face to face, and so never meet."""
    behind = {
        member.name
        for member, other in itertools.permutations(members, 2)
        if frozenset((member.name, other.name)) in lapped
        and (member.plies, sum(other.name in pair for pair in lapped), members.index(member))
        > (other.plies, sum(member.name in pair for pair in lapped), members.index(other))
    }
    found: dict[str, Cut] = {}
    for _, layer in itertools.groupby(
        sorted(members, key=lambda m: (m.plies, m.name in behind)),
        key=lambda m: (m.plies, m.name in behind),
    ):
        node = _Node(list(layer), set_by_user)
        node.cut_chords(supported)
        node.cut_webs()
        found |= node.cuts
    for member in members:
        partners = [other for other in members if frozenset((member.name, other.name)) in lapped]
        is_square = found[member.name] == Cut() and set_by_user[member.name].butts is None
        if partners and is_square and not member.through:
            reach = min(max(_overlap_reach(member, other) for other in partners), 3 * member.depth)
            found[member.name] = Cut(-_rounded_up(reach + _TOE_CLEARANCE, 50))
            if len(members) == 2 and _is_column_at_knee(member, partners[0]) and not supported:
                found[member.name] = _along(member, partners[0], _TOE_CLEARANCE)
    return found


def usual_length(member: Member, others: Sequence[Member], span: float) -> float:
    """How much of it is drawn: clear of the other members, with room for its fasteners."""
    near = [other for other in others if other.through or abs(_turn(member, other)) < 90]
    reaches = [_overlap_reach(member, o) for o in near if o is not member and _can_butt(member, o)]
    wanted = _rounded_up(max(reaches, default=0.0) + max(400.0, 1.5 * member.depth), 100)
    return float(np.clip(wanted, min(600.0, round(span)), round(span)))
