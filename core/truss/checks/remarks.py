"""What needs the engineer's attention in a truss, and what no check covers."""

from collections.abc import Iterable, Iterator

import numpy as np

from core.checks import Check
from core.language import Force, Text
from core.model import ActionKind, Duration, Joints, Kind, Truss
from core.truss.checks.bars import LATERAL
from core.truss.frame.analysis import Analysis
from core.truss.loads.outline import roof_line, walls

_NOTABLE_THRUST = 0.05
"""Of the greatest vertical reaction."""


def _on_a_cut_end(truss: Truss, node: str) -> Iterator[Text]:
    """Under an overhanging rafter, a tie comes to a feather edge just over the node."""
    first, *others = truss.bars_at[node]
    own = truss.particulars_of(node).support
    through = [bar.name for bar in others if node in bar.nodes[1:-1] and bar.plies == first.plies]
    if through and node not in first.nodes[1:-1] and own.on is None and own.at == (0, 0):
        yield Text(
            'The support at "{node}" is on "{bar}", which ends against "{other}". Put it on '
            '"{other}" in that joint, or move it under the full depth of "{bar}".',
            node=node,
            bar=first.name,
            other=through[0],
        )


def _on_supports(analysis: Analysis) -> Iterator[Text]:
    truss, rows = analysis.truss, analysis.ultimate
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
        yield from _on_a_cut_end(truss, node)
    # Supports that push against each other do a tie's work, which a wall seldom can.
    forces = np.array([reactions[rows] for reactions in analysis.reactions.values()])
    thrust = np.minimum(forces[..., 0].max(axis=0), -forces[..., 0].min(axis=0)).max()
    if thrust > max(_NOTABLE_THRUST * np.abs(forces[..., 1]).max(), 1.0):
        yield Text(
            "The supports must hold a thrust of {force} between them without spreading. If they "
            "give way, the forces are not those shown: make one a roller.",
            force=Force(float(thrust)),
        )


def _on_actions(analysis: Analysis) -> Iterator[Text]:
    truss, cases = analysis.truss, analysis.actions
    if not any(case.action.self_weight for case in cases):
        yield Text("The bars' own weight is not added: the permanent loads must include it.")
    if truss.roof is None:
        return
    for kind in (ActionKind.SNOW, ActionKind.WIND):
        if not any(case.action.kind is kind for case in cases):
            yield Text("The roof has no {kind} load.", kind=kind)
    generated = {case.action.kind for case in cases if case.generated}
    alternatives = generated & {ActionKind.SNOW, ActionKind.WIND}
    for action in truss.actions:
        if action.override:
            yield Text(
                'The action "{action}" is as entered: it no longer follows the roof or the shape.',
                action=action.name,
            )
        elif action.kind in alternatives and not (action.case_of or truss.combinations):
            yield Text(
                'The action "{action}" is one more case of {kind}, and never acts with those that '
                "the roof generates. It must hold the whole load of that case.",
                action=action.name,
                kind=action.kind,
            )


def _on_purlins(truss: Truss) -> Iterator[Text]:
    """A restraint that was entered for battens stays when the roof is given purlins."""
    if truss.roof and (spacing := truss.roof.purlin_spacing):
        rafters = dict.fromkeys(truss.bar(stretch.bar) for stretch in roof_line(truss).stretches)
        if held := [bar.name for bar in rafters if (bar.restraint or spacing) < spacing]:
            yield Text(
                "The purlins are {spacing:.0f} mm apart, but these bars are taken as held sideways "
                "more closely: {bars}. Unless something else holds them, raise their restraint.",
                spacing=spacing,
                bars=", ".join(held),
            )


def _on_combinations(analysis: Analysis) -> Iterator[Text]:
    permanent = [c.name for c in analysis.actions if c.action.kind is ActionKind.PERMANENT]
    ultimate = (analysis.combinations[row] for row in analysis.ultimate)
    if permanent and all(each.duration is not Duration.PERMANENT for each in ultimate):
        yield Text(
            "No combination holds the permanent actions alone. Its k_mod is the lowest, so it "
            "may govern."
        )
    given = analysis.truss.combinations
    for name in permanent:
        if without := [each.name for each in given if not dict(each.factors).get(name)]:
            yield Text(
                'The permanent action "{action}" is left out of "{load}".',
                action=name,
                load=without[0],
            )
    order, lasting = list(Duration), {case.name: case.duration for case in analysis.actions}
    for each in given:
        shortest = max(order.index(lasting[name]) for name, factor in each.factors if factor)
        if each.duration and order.index(each.duration) > shortest:
            yield Text(
                'The duration of "{load}" is shorter than that of any action in it, which raises '
                "its k_mod.",
                load=each.name,
            )


def warnings(analysis: Analysis) -> Iterator[Text]:
    if not len(analysis.ultimate):
        return
    yield from _on_supports(analysis)
    yield from _on_actions(analysis)
    yield from _on_purlins(analysis.truss)
    yield from _on_combinations(analysis)
    if analysis.truss.analysis is not Joints.FASTENED:
        yield Text(
            "The joints are taken as {analysis}, so the forces and the deflection leave out "
            "their slip and their real stiffness.",
            analysis=analysis.truss.analysis,
        )


def on_restraints(truss: Truss, checks: Iterable[Check]) -> Iterator[Text]:
    buckling = {check.part for check in checks if check.id == LATERAL.id and not check.passes}
    if free := [bar.name for bar in truss.bars if bar.name in buckling and not bar.restraint]:
        yield Text(
            "Nothing holds these bars sideways between their ends: {bars}. If battens, purlins or "
            "bracing do, enter their spacing as the bar's restraint.",
            bars=", ".join(free),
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
    if any(fastener.kind is Kind.BOLT for fastener in truss.fasteners):
        yield Text("The play of bolts in their holes adds to the deflection, and is not counted.")
    if truss.roof and truss.roof.wind and truss.roof.wind.net and any(walls(truss)):
        yield Text("The net coefficients load only the roof. Enter any wind on the posts yourself.")
    if truss.roof:
        yield Text("The roof is loaded only as far as the outermost nodes: draw any overhang.")
        yield Text(
            "The generated loads leave out snow against obstacles or overhanging the eaves, the "
            "point load of maintenance, imposed loads on part of the ceiling, hills, dominant "
            "openings, and wind on the walls below the supports."
        )
