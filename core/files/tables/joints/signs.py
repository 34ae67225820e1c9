"""From a bar's internal forces to end forces: the signs that balance the node.

At a bar's start, u runs along its x; at its end, against it. If the bar's shear axis is to the left
of its x, V keeps its sign at both ends, and otherwise it changes at both. M then follows, since
dM/du = −V for end forces. So each bar leaves one sign open, and perhaps which end is at the joint.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from core.language import Text
from core.model import Applied, InputError, Joint
from core.model.settings.frame_link import BarEnd, BarLink
from core.statics.free_body import ALLOWED_IMBALANCE, moved, reaction_to, turned
from geometry.arrays import Floats

MOST_OFFERED = 16
_MOST_SETS = 2**16
_SHORTLIST, _SAMPLED_CASES = 256, 24
_AS_GOOD = 3.0, 0.001
"""A set is as good as the best if it leaves up to 3 times as much, plus 0.1 % for rounding."""
_ALIKE = 0.05
"""Sets are one and the same if no bar's forces differ by more than this share of their size."""
_LEAST_SIZE = 0.1
"""A bar's size counts as at least this share of the joint's largest force."""


@dataclass(frozen=True, eq=False)
class BarReading:
    """One way to read a bar: the link that records it, and the (cases, 3) end forces it gives."""

    link: BarLink
    forces: Floats

    def agrees_with(self, kept: BarLink) -> bool:
        own = self.link
        same_end = None in (kept.end, own.end) or kept.end is own.end
        return same_end and own.V * kept.V >= 0 and own.M * kept.M >= 0


SignSet = tuple[BarReading, ...]
"""A reading of each bar."""


def readings_of(link: BarLink, ends: dict[BarEnd | None, Floats], slope: int) -> list[BarReading]:
    """`ends` has the internal forces at each end that may be the joint's; None is an unknown one.

    `slope` is the sign of (dM/dx)/V in the table.
    """
    found: dict[bytes, BarReading] = {}
    for (end, internal), shear in product(ends.items(), (1, -1)):
        for at in [end] if end else BarEnd:
            moment = shear * slope * (-1 if at is BarEnd.START else 1)
            forces = internal * (1, shear, moment) + 0.0
            has_shear, has_moment = bool(internal[:, 1].any()), bool(internal[:, 2].any())
            known = replace(link, end=end, V=shear * has_shear, M=moment * has_moment)
            if (same := found.get(forces.tobytes())) and same.link.end is not end:
                known = replace(known, end=None, V=0, M=0)
            found[forces.tobytes()] = BarReading(known, forces)
    return list(found.values())


class NodeBalance:
    """The equilibrium of one joint under each set of signs."""

    def __init__(
        self,
        joint: Joint,
        readings: Sequence[Sequence[BarReading]],
        applied: Sequence[Sequence[Applied]],
    ) -> None:
        self._joint = joint
        self._lever = np.array([1, 1, max(member.depth for member in joint.members)])
        self._applied = np.zeros((len(applied), 3))
        for case, loads in enumerate(applied):
            for load in loads:
                at_point = np.array([[load.Fx, load.Fy, load.M]])
                self._applied[case] += moved(at_point, load.at, (0.0, 0.0))[0]
        self._sizes = np.array([np.min([self._size(r.forces) for r in own], 0) for own in readings])
        self._largest = np.maximum(self._sizes.max(axis=0), self._size(self._applied)) + 1e-6
        # Of two members joined only to each other, the forces of one are enough.
        given = {own[0].link.member for own in readings}
        is_pair = joint.plate is None and len(joint.members) == 2 and len(given) == 1
        self._is_open = is_pair and not (joint.support or self._applied.any())

    def _size(self, actions: Floats) -> Floats:
        """The force, or the moment as a couple over the deepest member if that is more."""
        x, y, couple = np.moveaxis(actions / self._lever, -1, 0)
        return np.asarray(np.maximum(np.hypot(x, y), np.abs(couple)))

    def _left_by(self, at_node: Floats) -> Floats:
        """After the support has taken its part, which is in proportion."""
        support = self._joint.support
        if support is None:
            return at_node * (not self._is_open)
        return at_node + moved(reaction_to(at_node, support), support.at, (0.0, 0.0))

    def _in_global(self, reading: BarReading) -> Floats:
        angle = self._joint.member(reading.link.member).angle + 180 * reading.link.back
        return self._left_by(turned(reading.forces, angle))

    def best(self, readings: Sequence[Sequence[BarReading]]) -> tuple[list[SignSet], bool]:
        """The sets that balance and differ, best first, and True. If none does, the nearest."""
        counts = [len(own) for own in readings]
        if math.prod(counts) > _MOST_SETS:
            raise InputError(
                Text(
                    "its bars can be read in too many ways: give each one's end, V and M in "
                    "[joint.frame], or export the nodes too"
                )
            )
        parts = [np.array([self._in_global(reading) for reading in own]) for own in readings]
        picks = np.array(list(product(*map(range, counts))))
        if len(picks) > _SHORTLIST:
            sample = np.linspace(0, len(self._largest) - 1, _SAMPLED_CASES).astype(int)
            shares = self._shares(parts, picks, np.unique(sample))[1]
            picks = picks[np.argsort(shares, kind="stable")[:_SHORTLIST]]
        worst, overall = self._shares(parts, picks, np.arange(len(self._largest)))
        limit = min(ALLOWED_IMBALANCE, _AS_GOOD[0] * worst.min() + _AS_GOOD[1])
        balances = bool(worst.min() <= limit)
        sets: list[SignSet] = []
        for index in np.argsort(overall.round(6), kind="stable"):
            chosen = tuple(own[pick] for own, pick in zip(readings, picks[index], strict=True))
            is_wanted = len(sets) < MOST_OFFERED and (worst[index] <= limit or not balances)
            if is_wanted and not any(self.are_alike(chosen, other) for other in sets):
                sets.append(chosen)
        return sets, balances

    def _shares(
        self, parts: list[Floats], picks: np.ndarray, cases: np.ndarray
    ) -> tuple[Floats, Floats]:
        """What each set leaves over: in its worst case, and over all cases and directions."""
        left = np.tile(self._left_by(self._applied)[cases], (len(picks), 1, 1))
        for part, pick in zip(parts, picks.T, strict=True):
            left += part[:, cases][pick]
        left /= self._largest[cases, None]
        return self._size(left).max(axis=1), np.abs(left / self._lever).mean(axis=(1, 2))

    def are_alike(self, first: SignSet, second: SignSet) -> bool:
        allowed = _ALIKE * np.maximum(self._sizes, _LEAST_SIZE * self._largest)
        differences = np.array([a.forces - b.forces for a, b in zip(first, second, strict=True)])
        return bool((self._size(differences) <= allowed).all())
