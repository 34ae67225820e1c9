"""Each bar as one piece of timber, with the cuts and the notches of all its nodes."""

from collections.abc import Mapping

import shapely
from shapely import Polygon, affinity

from core.model import Truss
from core.shapes.members import MemberShape, shapes_of
from core.truss.nodes.joint import node_joint, with_sound_joint
from geometry.cuts import largest_piece
from geometry.region import FAR

_REACH = FAR / 4
"""How far from its node a joint may cut, in mm."""


def bar_outlines(
    truss: Truss, known: Mapping[str, Mapping[str, MemberShape]] | None = None
) -> dict[str, Polygon]:
    """By bar, in the truss's (x, y). `known` holds the shapes of nodes that are already cut."""
    shapes = dict(known or {})
    for node, bars in truss.bars_at.items():
        if bars and node not in shapes:
            shapes[node] = shapes_of(node_joint(with_sound_joint(truss, node), node)).by_name
    outlines = {}
    for bar in truss.bars:
        axis, half = truss.axes[bar.name], bar.depth / 2
        removed = []
        for node, station in zip(bar.nodes, axis.stations, strict=True):
            window = shapely.box(-_REACH - 1, -half - 1, _REACH + 1, half + 1)
            sawn_off = window - shapes[node][bar.name].body.polygon.buffer(1e-6, join_style="mitre")
            sense = -1 if node == bar.nodes[-1] else 1
            removed.append(affinity.affine_transform(sawn_off, [sense, 0, 0, sense, station, 0]))
        blank = shapely.box(-_REACH, -half, axis.length + _REACH, half)
        piece = largest_piece(blank - shapely.union_all(removed))
        cos, sin = axis.direction
        outlines[bar.name] = affinity.affine_transform(piece, [cos, -sin, sin, cos, *axis.origin])
    return outlines
