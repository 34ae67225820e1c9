"""The sets of fasteners that hold one crack along the grain, each with its own force and h_e."""

from collections.abc import Iterator

import numpy as np

from core.checks.timber.joint_zone import JointZone
from core.statics.free_body import ALLOWED_IMBALANCE
from geometry.arrays import TOLERANCE, Floats, Ints
from geometry.rows import lines_of

EDGES = (1.0, -1.0)
"""The order of every pair here: the +v edge, then the −v edge."""

_APART = 0.5
"""Depths along the grain beyond which fasteners no longer hold the same crack closed."""
_STRAY_GAP, _STRAY_SHARE = 0.25, 0.2
"""Fasteners this many depths across the grain from the rest, and under this share of them all,
take too little force to hold the crack of the rest closed. No grid or circle is like that."""


class Cluster:
    """Some of a member's fasteners, against its two edges. `shear` is that at the zone's cuts."""

    def __init__(self, zone: JointZone, shear: Floats) -> None:
        self.zone, self.shear = zone, shear
        across = zone.across
        total, gross = across.sum(axis=1, keepdims=True), np.abs(across).sum(axis=1, keepdims=True)
        self.pushed = np.maximum(gross + total * EDGES, 0.0) / 2
        """(cases, 2): the sum of the forces towards each edge."""
        stock = zone.shape.to_flanks(zone.points)
        self.gross = stock.max(axis=1)
        """From each edge to the farthest fastener, ignoring notches."""
        self.net = zone.rays[2:].max(axis=1)
        """The same, from the notches."""
        self.beyond = np.maximum(stock[::-1].min(axis=1), 1e-3)
        """From that fastener to the other edge, ignoring notches."""

    @staticmethod
    def alone(zone: JointZone, chosen: Ints) -> "Cluster":
        """Those fasteners, under their own shear."""
        own = zone.only(chosen)
        return Cluster(own, np.abs(own.fastener_shear))

    @property
    def reached(self) -> float:
        """The thickness of timber that the fasteners pierce, from both faces together."""
        zone = self.zone
        stacks = (zone.sides[owner].connection.stack for owner in set(zone.owner.tolist()))
        pierced = (stack.pierced_width_of(zone.member.name) for stack in stacks)
        return min(zone.width, *pierced)

    @property
    def splitting_forces(self) -> Floats:
        """(cases, 2): F_v,Ed towards each edge. No more is needed than the fasteners push that way.

        But where both sides of a through member are given, (8.3) takes their greater real shear,
        towards the edge that the connection as a whole pulls.
        """
        zone = self.zone
        forces: Floats = np.minimum(self.shear.max(axis=1, keepdims=True), self.pushed)
        if not zone.has_back:
            return forces
        beside = self.shear[:, [len(zone.stations) - 1, len(zone.cut_at)]].max(axis=1)[:, None]
        pulled = self.pushed - self.pushed[:, ::-1] > ALLOWED_IMBALANCE * beside
        return np.asarray(np.maximum(forces, pulled * beside))

    def crack(self, edge: int) -> float:
        """The v of the row that is farthest from that edge."""
        return float(self.zone.v.max() if edge else self.zone.v.min())


def _shear_around(zone: JointZone, real: Floats) -> Floats:
    """The member's real shear, but never less than the fasteners would cause on their own.

    A support or a face beside them may cancel their shear, and still not hold their crack closed.
    Where both sides of a through member are given, each takes at least half.
    """
    own = np.abs(zone.fastener_shear)
    if zone.has_back:
        own = own * np.where(zone.cases.free_body.has_back[zone.member.name], 0.5, 1.0)[:, None]
    return np.asarray(np.maximum(np.abs(real), own))


def _without_strays(zone: JointZone, chosen: Ints) -> Iterator[Ints]:
    """Those that are left, at each wide gap across the grain that has few on one side of it."""
    v = zone.v[chosen]
    ordered = np.sort(v)
    for last in np.flatnonzero(np.diff(ordered) > _STRAY_GAP * zone.member.depth):
        for kept in (v <= ordered[last], v > ordered[last]):
            if len(v) - kept.sum() < _STRAY_SHARE * len(v):
                yield chosen[kept]


def clusters_of(zone: JointZone, shear: Floats) -> Iterator[Cluster]:
    """All the fasteners, then each connection, and each set that a gap along the grain parts.

    A fastener far from the loaded edge must not lend its h_e to others that it does not help. So
    each of those sets comes again without any strays across the grain.
    """
    yield Cluster(zone, _shear_around(zone, shear))
    along = lines_of(zone.u, _APART * zone.member.depth + 2 * TOLERANCE)
    parts = {
        tuple(np.flatnonzero(labels == label).tolist()): None
        for labels in (zone.owner, along, along * len(zone.sides) + zone.owner)
        if labels.any()
        for label in dict.fromkeys(labels.tolist())
    }
    for among in (range(len(zone.u)), *parts):
        parts |= {tuple(kept.tolist()): None for kept in _without_strays(zone, np.array(among))}
    for chosen in parts:
        yield Cluster.alone(zone, np.array(chosen))
