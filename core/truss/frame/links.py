"""What ties the bars and the plates to each other and to the ground, one direction at a time."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse

from core.model import PLATE, Joints, SupportKind, Truss
from core.truss.frame.springs import Spring
from core.truss.nodes.joint import support_at
from geometry.arrays import Point

Direction = tuple[float, float, float]
ALONG_X, ALONG_Y, TURNING = (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)


class Restraint(NamedTuple):
    """At `point`, it holds `part` to `other` (None for the ground) in one `direction`.

    A part is a bar, or `PLATE` for the plate of that node. The link's force acts on `part` along
    the direction, which is (x, y, rotation).
    """

    node: str
    part: str
    other: str | None
    point: Point
    direction: Direction
    stiffness: float = math.inf
    k_def: float = 0.0


Anchor = Callable[[str, str, Point], tuple[int, Point]]
"""From a node, a part and a point on it, to the first of three unknowns and where they stand."""


def _tied(node: str, part: str, other: str, point: Point, rigid: bool) -> Iterator[Restraint]:
    for direction in (ALONG_X, ALONG_Y, TURNING)[: 3 if rigid else 2]:
        yield Restraint(node, part, other, point, direction)


def _sprung(truss: Truss, node: str, springs: Sequence[Spring]) -> Iterator[Restraint]:
    x, y = point = truss.node(node).at
    joined = {bar.name: {bar.name} for bar in truss.bars_at[node]} | {PLATE: {PLATE}}
    for spring in springs:
        other, at = spring.to or PLATE, (x + spring.at[0], y + spring.at[1])
        for direction, k in ((ALONG_X, spring.k), (ALONG_Y, spring.k), (TURNING, spring.k_rot)):
            if k > 1e-6:
                yield Restraint(node, spring.member, other, at, direction, k, spring.k_def)
        together = joined[spring.member] | joined[other]
        joined |= dict.fromkeys(together, together)
    # A member with no fastener is hinged to the rest. Its joint says whether contact can do that.
    first = springs[0].member
    for bar in truss.bars_at[node]:
        if bar.name not in joined[first]:
            yield from _tied(node, bar.name, first, point, rigid=False)
            joined[first] |= joined[bar.name]


def _held(truss: Truss, node: str, has_plate: bool) -> Iterator[Restraint]:
    support = support_at(truss, node)
    if support is None:
        return
    part = support.on if support.on != PLATE or has_plate else truss.bars_at[node][0].name
    x, y = truss.node(node).at
    angle = math.radians(support.angle)
    directions = {
        SupportKind.ROLLER: [(round(math.cos(angle), 15), round(math.sin(angle), 15), 0.0)],
        SupportKind.PIN: [ALONG_X, ALONG_Y],
        SupportKind.FIXED: [ALONG_X, ALONG_Y, TURNING],
    }
    for direction in directions[support.kind]:
        yield Restraint(node, part, None, (x + support.at[0], y + support.at[1]), direction)


def links_of(truss: Truss, springs: Sequence[Spring]) -> list[Restraint]:
    """A node with no springs is a hinge, or is rigid if the analysis or its particulars say so."""
    by_node: dict[str, list[Spring]] = {}
    for spring in springs:
        by_node.setdefault(spring.node, []).append(spring)
    links: list[Restraint] = []
    for node in truss.nodes:
        own = by_node.get(node.name, [])
        if own:
            links += _sprung(truss, node.name, own)
        elif len(bars := truss.bars_at[node.name]) > 1:
            rigid = truss.analysis is Joints.RIGID or (
                truss.analysis is Joints.FASTENED and truss.particulars_of(node.name).holds_moment
            )
            for bar in bars[1:]:
                links += _tied(node.name, bar.name, bars[0].name, node.at, rigid)
        if node.support:
            links += _held(truss, node.name, any(spring.to is None for spring in own))
    return links


def link_matrix(links: Sequence[Restraint], anchor: Anchor, size: int) -> sparse.csr_array:
    """Each row turns the unknowns into one link's stretch, through rigid arms to its point."""
    starts, columns, values = [0], [], []
    for link in links:
        along_x, along_y, turning = link.direction
        for part, sign in ((link.part, 1.0), (link.other, -1.0)):
            if part is not None:
                first, (x, y) = anchor(link.node, part, link.point)
                lever = turning + along_y * (link.point[0] - x) - along_x * (link.point[1] - y)
                columns += [first, first + 1, first + 2]
                values += [sign * along_x, sign * along_y, sign * lever]
        starts.append(len(columns))
    arrays = np.array(values), np.array(columns, dtype=np.int32), np.array(starts, dtype=np.int32)
    return sparse.csr_array(arrays, shape=(len(links), size))
