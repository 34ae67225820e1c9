"""What a truss lacks before it can pass, what cannot be built, and what no check covers."""

from collections.abc import Iterator, Mapping
from itertools import pairwise

import numpy as np
import shapely
from shapely import affinity

from core.checks import Check, JointResult
from core.checks.completeness import INCOMPLETE
from core.checks.records import Topic
from core.language import Force, Text
from core.model import ActionKind, Bar, Duration, Joints, Truss
from core.truss.frame.analysis import Analysis
from core.truss.nodes.outlines import bar_outlines

BUILDABLE = Topic("buildable", Text("Can be built"), "")
_TOUCHING = 4.0
"""mm² of overlap."""


def gaps(analysis: Analysis) -> Iterator[Check]:
    name = analysis.truss.name
    if not analysis.frame.loads.any():
        yield INCOMPLETE.unverified(name, Text("the truss has no load to be checked for"))
        return
    used = analysis.factors[analysis.ultimate].any(axis=0)
    for action, is_used, loads in zip(analysis.actions, used, analysis.frame.loads, strict=True):
        if loads.any() and not is_used:
            message = Text(
                'the action "{action}" is in no ultimate combination: add one, or remove them '
                "all so that those of EN 1990 are generated",
                action=action.name,
            )
            yield INCOMPLETE.unverified(name, message)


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


def warnings(analysis: Analysis) -> Iterator[Text]:
    truss, rows = analysis.truss, analysis.ultimate
    if not len(rows):
        return
    for node, reactions in analysis.reactions.items():
        row = int(rows[reactions[rows, 1].argmin()])
        if reactions[row, 1] < -1:
            yield Text(
                'The support at "{node}" must be held down for {force}, in "{load}".',
                node=node,
                force=Force(-float(reactions[row, 1])),
                load=analysis.combinations[row].name,
            )
        if node not in truss.joint_nodes and len(truss.bars) > 1:
            yield Text(
                'The fixing of "{bar}" to its support at "{node}" is not checked. Give that '
                "node's joint a plate to have it checked.",
                bar=truss.bars_at[node][0].name,
                node=node,
            )
    permanent = [
        case.action for case in analysis.actions if case.action.kind is ActionKind.PERMANENT
    ]
    if not any(action.self_weight for action in permanent):
        yield Text("The bars' own weight is not added: the permanent loads must include it.")
    if permanent and all(
        analysis.combinations[row].duration is not Duration.PERMANENT for row in rows
    ):
        yield Text(
            "No combination holds the permanent actions alone. Its k_mod is the lowest, so it "
            "may govern."
        )
    order, lasting = list(Duration), {case.name: case.duration for case in analysis.actions}
    for given in truss.combinations:
        shortest = max(order.index(lasting[name]) for name, factor in given.factors if factor)
        if given.duration and order.index(given.duration) > shortest:
            yield Text(
                'The duration of "{load}" is shorter than that of any action in it, which raises '
                "its k_mod.",
                load=given.name,
            )
    for key in ("snow", "wind") if truss.roof else ():
        if not any(case.action.kind == key for case in analysis.actions):
            yield Text("The roof has no {kind} load.", kind=ActionKind(key))
    if truss.analysis is not Joints.FASTENED:
        yield Text(
            "The joints are taken as {analysis}, so the forces and the deflection leave out "
            "their slip and their real stiffness.",
            analysis=truss.analysis,
        )


def notes(truss: Truss) -> Iterator[Text]:
    yield Text(
        "The bracing is not checked. It must hold each bar sideways and against twisting at its "
        "ends, and at the spacing of its restraints."
    )
    yield Text("What the truss stands on is not checked, nor is its anchorage: see the reactions.")
    yield Text(
        "The analysis is of first order, in the truss's plane. Fire, earthquakes, vibration and "
        "the lifting of the truss are not covered."
    )
    if truss.roof:
        yield Text(
            "The generated loads leave out snow against obstacles or overhanging the eaves, the "
            "point load of maintenance, imposed loads on part of the ceiling, hills, dominant "
            "openings, and wind on the walls below the supports."
        )
