"""What a truss lacks before it can pass, and what cannot be built."""

from collections.abc import Iterator, Mapping
from itertools import pairwise

import numpy as np
import shapely
from shapely import affinity

from core.checks import Check, JointResult
from core.checks.completeness import INCOMPLETE
from core.checks.records import NOT_COVERED, Topic
from core.language import Text
from core.model import Bar, Truss
from core.shapes.members import shapes_of
from core.truss.frame.analysis import Analysis
from core.truss.nodes.joint import node_joint
from core.truss.nodes.outlines import bar_outlines

BUILDABLE = Topic("buildable", Text("Can be built"), "")
_TOUCHING = 4.0
"""mm² of overlap."""
_AS_DRAWN = 1.0
"""mm by which an outline may miss the bar's depth."""


def gaps(analysis: Analysis) -> Iterator[Check]:
    name = analysis.truss.name
    if not analysis.frame.loads.any():
        yield INCOMPLETE.unverified(name, Text("the truss has no load to be checked for"))
        return
    used = np.count_nonzero(analysis.factors[analysis.ultimate], axis=0)
    for action, is_used, loads in zip(analysis.actions, used, analysis.frame.loads, strict=True):
        if loads.any() and not is_used:
            message = Text(
                'the action "{action}" is in no ultimate combination: add one, or remove them '
                "all so that those of EN 1990 are generated",
                action=action.name,
            )
            yield INCOMPLETE.unverified(name, message)


def thinned_bars(truss: Truss) -> Iterator[Check]:
    """An outline shapes a bar at its node only. Between nodes it is checked at its full depth."""
    for own in truss.particulars:
        for name in (member.name for member in own.members if member.outline):
            shape = shapes_of(node_joint(truss, own.node)).by_name[name]
            member = shape.member
            halfway = np.array([0.5, -0.5][: 1 + member.through]) * (member.span or 0.0)
            depths = shape.stock.sections(np.tile([1.0, 0.0], (len(halfway), 1)), halfway).moment(0)
            if depths.min() < member.depth - _AS_DRAWN:
                message = Text(
                    'its outline at "{node}" leaves it {depth:.0f} mm deep halfway to the next '
                    "node: bring the outline back to the full depth, or reduce the bar's depth",
                    node=own.node,
                    depth=float(depths.min()),
                )
                yield NOT_COVERED.unverified(name, message)


def _overlapping(shapes: Mapping[str, shapely.Polygon]) -> Iterator[tuple[str, str]]:
    names, polygons = list(shapes), list(shapes.values())
    if names:
        for one, other in shapely.STRtree(polygons).query(polygons, "intersects").T.tolist():
            if one < other and (polygons[one] & polygons[other]).area > _TOUCHING:
                yield names[one], names[other]


def _reach(truss: Truss, bar: Bar, result: JointResult | None, sense: int) -> float:
    """How far along the bar, from a node, the fasteners that pierce it go."""
    if result is None:
        return 0.0
    joined = zip(result.joint.groups, result.groups, strict=True)
    points = (found.xy for group, found in joined if bar.name in (group.member, group.to))
    along = sense * np.array(truss.axes[bar.name].direction)
    return max((float((xy @ along).max(initial=0.0)) for xy in points), default=0.0)


def clashes(truss: Truss, joints: Mapping[str, JointResult]) -> Iterator[Check]:
    """What no single joint can see: bars that cross, and joints that run into each other."""
    outlines = bar_outlines(truss, {node: result.shapes for node, result in joints.items()})
    for name, outline in outlines.items():
        if outline.is_empty:
            yield BUILDABLE.unverified(name, Text('the cuts leave nothing of "{name}"', name=name))
    for one, other in _overlapping(outlines):
        first, second = truss.bar(one), truss.bar(other)
        if first.plies == second.plies and not set(first.nodes) & set(second.nodes):
            message = Text(
                '"{one}" and "{other}" cross where they share no node', one=one, other=other
            )
            yield BUILDABLE.unverified(one, message)
    plates = {
        node: affinity.translate(result.plate, *truss.node(node).at)
        for node, result in joints.items()
        if result.plate is not None
    }
    for one, other in _overlapping(plates):
        message = Text('the plates at "{one}" and "{other}" overlap', one=one, other=other)
        yield BUILDABLE.unverified(truss.name, message)
    for bar in truss.bars:
        spans = np.diff(truss.axes[bar.name].stations)
        for (one, other), span in zip(pairwise(bar.nodes), spans, strict=True):
            if (
                _reach(truss, bar, joints.get(one), 1) + _reach(truss, bar, joints.get(other), -1)
                >= span
            ):
                message = Text(
                    'the fasteners of "{one}" reach those of "{other}"', one=one, other=other
                )
                yield BUILDABLE.unverified(bar.name, message)
