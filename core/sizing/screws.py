"""Fully threaded screws for a member that splits: the lightest that pass, beside its fasteners."""

import math
import tomllib
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

import numpy as np

from core.checks import JointResult, Nature, check_as_stated
from core.eurocode.timber import splitting
from core.language import Text
from core.model import Edge, Fastener, Joint, Member, Reinforcement
from core.model.edits import fresh_name
from core.model.products.fasteners import with_stock_name
from core.shapes.layers import layers_of
from resources import FOLDER

_STEP = 5
"""Screws stand on whole steps of this many millimetres."""
_BESIDE = 3.0
"""Diameters of the larger of the two, from a fastener's centre to the screw beside it."""
_MOST_PER_LAYER = 4
"""Side by side in one ply. By eye: more would call for a thicker screw."""
_SCREW_CHECKS = frozenset(("splitting", "reinforcement"))


@cache
def _stocked() -> tuple[Fastener, ...]:
    """The standard catalogue's screws against splitting. Its keys are the fields, in N and mm."""
    text = (FOLDER / "tables" / "catalogue.toml").read_text(encoding="utf-8")
    entries = tomllib.loads(text)["fastener"].items()
    return tuple(Fastener(name, **keys) for name, keys in entries if name.endswith("full thread"))


def splitting_members(result: JointResult) -> frozenset[str]:
    """Those that split, or whose screws fail."""
    return frozenset(check.part for check in result.failures if check.id in _SCREW_CHECKS)


def without_screws(joint: Joint, members: frozenset[str]) -> Joint:
    kept = tuple(screws for screws in joint.reinforcements if screws.member not in members)
    return replace(joint, reinforcements=kept)


def _screws_for(joint: Joint, member: Member) -> list[Fastener]:
    """The member's own, if it has any; then the longest of each diameter that its depth takes."""
    own = [screws.fastener for screws in joint.reinforcements if screws.member == member.name]
    longest: dict[float, Fastener] = {}
    for screw in sorted(
        map(with_stock_name, _stocked()), key=lambda screw: (screw.d, screw.length or 0.0)
    ):
        if splitting.SCREW_REACH * member.depth <= (screw.length or 0.0) <= member.depth:
            taken = (other.name for other in joint.fasteners if other != screw)
            longest[screw.d] = replace(screw, name=fresh_name(screw.name, taken))
    return list(dict.fromkeys([*own, *longest.values()]))


def _places(result: JointResult, member: Member, screw: Fastener) -> list[tuple[float, ...]]:
    """A line each side of the fasteners; those and one in each wide gap; or one side alone."""
    groups = result.joint.groups
    inside = [
        g for g in result.groups if member.name in (groups[g.index].member, groups[g.index].to)
    ]
    u = np.sort(member.frame.to_local(np.vstack([group.xy for group in inside]))[:, 0])
    clear = _BESIDE * max(screw.d, *(group.stack.fastener.d for group in inside))
    before = _STEP * math.floor((u[0] - clear) / _STEP)
    after = _STEP * math.ceil((u[-1] + clear) / _STEP)
    wide = np.diff(u) > member.depth / 2
    between = (_STEP * np.round((u[:-1] + u[1:])[wide] / 2 / _STEP)).tolist()
    return list(dict.fromkeys([(before, after), (before, *between, after), (after,), (before,)]))


def _proposals(result: JointResult, member: Member) -> list[list[Reinforcement]]:
    """For each screw and number across the thickness, the lightest first: its possible places."""
    layers, found = layers_of(result.joint)[member.name], []
    thinnest = min(stop - start for start, stop in layers)
    for screw in _screws_for(result.joint, member):
        fit = (thinnest / screw.d - 2 * splitting.SCREW_TO_EDGE) // splitting.SCREW_SPACING + 1
        for each in range(1, min(int(fit), _MOST_PER_LAYER) + 1):
            found.append(
                [
                    Reinforcement(member.name, screw, at, each * len(layers), edge)
                    for at in _places(result, member, screw)
                    for edge in Edge
                ]
            )
    return sorted(found, key=lambda ways: ways[0].count * ways[0].fastener.d)


def _tried(result: JointResult, member: Member) -> Iterator[tuple[float, JointResult]]:
    """Each proposal that holds the crack and can be built, with its utilisation."""
    others = without_screws(result.joint, frozenset([member.name])).reinforcements
    for ways in _proposals(result, member):
        for screws in ways:
            joint = replace(result.joint, reinforcements=(*others, screws))
            trial = check_as_stated(joint, result.basis)
            own = [c for c in trial.checks if c.id in _SCREW_CHECKS and c.part == member.name]
            if all(check.passes for check in own):
                strengths = (c.utilisation for c in own if c.nature is Nature.STRENGTH)
                yield max(strengths, default=0.0), trial


def with_screws(result: JointResult) -> tuple[Joint, list[Text]]:
    """The joint with screws in each member that splits and can take them, and what was added."""
    additions = []
    for name in sorted(splitting_members(result)):
        best: tuple[float, JointResult] | None = None
        for utilisation, trial in _tried(result, result.joint.member(name)):
            if best is None or utilisation < best[0]:
                best = utilisation, trial
            if utilisation <= result.basis.sizing.target:
                break
        if best:
            result = best[1]
            screws = result.joint.reinforcements[-1]
            additions.append(
                Text(
                    '"{member}" would split, so it is given fully threaded screws across its '
                    'grain: {count} of "{name}".',
                    member=name,
                    count=screws.count * len(screws.at),
                    name=screws.fastener.name,
                )
            )
    return result.joint, additions
