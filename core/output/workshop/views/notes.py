"""What the sheet says in words: how to build, the warnings, and what the support takes."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from core.checks import JointResult
from core.checks.fasteners.buildable import packing_of
from core.checks.guidance import clearances
from core.eurocode.fasteners import shank
from core.eurocode.timber import splitting
from core.language import Force, Moment, tr
from core.model import PLATE, Eccentricity, Fastener, Joint, Reinforcement, Stack, SupportKind
from core.output.checking import Design
from core.output.drawing.model import AMBER
from core.output.drawing.table import RuledTable
from core.output.wording import fastener_name, figure, signed
from core.output.workshop.views import fittings
from core.output.workshop.views.circles import circles_of
from core.output.workshop.views.fittings import support_name
from core.output.workshop.views.schedules import WIDTH
from core.output.workshop.workpieces import Part, drill_in
from core.shapes.layers import layers_of
from core.shapes.members import faces_of
from geometry.arrays import TOLERANCE

_MOST_MEASURED = 40
"""Fasteners of one group whose distances are all measured. Of more, the outermost are."""
_SPACINGS = ("a1", "a2")
_MOST_CASES = 4
_MOST_NODES = 5
_LEAST_FORCE = 1.0
"""N. Less is what the arithmetic leaves of zero."""


def _drilling(stacks: list[Stack]) -> str:
    pilot = shank.pilot_diameter(stacks[0].fastener)
    timber = tr("Ø{drill} in wood", drill=figure(pilot, 2)) if pilot else tr("no predrilling")
    in_steel = next((drill_in(stack, PLATE) for stack in stacks if stack.has_steel), None)
    return f"{timber}, {tr('Ø{drill} in steel', drill=figure(in_steel, 2))}" if in_steel else timber


def _play(result: JointResult, fastener: Fastener) -> float:
    """How far each fastener of that type may stray before a distance or a spacing fails."""
    joint, play = result.joint, math.inf
    for index, group in enumerate(joint.groups):
        if group.fastener != fastener or not group.count:
            continue
        if group.to is None and joint.plate and joint.plate.outline is None:
            return 0.0  # An automatic outline keeps no more than the least distances.
        measured = np.argsort(-np.linalg.norm(group.points - group.points.mean(axis=0), axis=1))
        for point in measured[:_MOST_MEASURED].tolist():
            for each in clearances(joint, result.basis, index, point):
                # Two neighbours may both stray towards each other.
                play = min(
                    play, (each.actual - each.needed) / (2 if each.symbol in _SPACINGS else 1)
                )
    return max(play, 0.0)


def _tolerance(result: JointResult, fastener: Fastener) -> str:
    """The sheet never allows more than the layout can take."""
    asked = result.basis.sizing.tolerance_of(fastener)
    play = _play(result, fastener) + TOLERANCE if asked else 0.0
    if asked and play > asked:
        return tr("Tolerance: ±{length} mm on each place.", length=figure(asked))
    if play < 0.5:
        return tr("Tolerance: none, as distances may be at their least. Use the 1:1 template.")
    return tr(
        "Tolerance: this layout leaves only ±{play} mm, not ±{length} mm. Use the 1:1 template.",
        play=figure(math.floor(2 * play) / 2),
        length=figure(asked),
    )


def _fastening(result: JointResult, parts: dict[str, Part]) -> Iterator[str]:
    kinds: dict[Fastener, list[Stack]] = {}
    for found in result.groups:
        if found.count:
            kinds.setdefault(found.stack.fastener, []).append(found.stack)
    for fastener, stacks in kinds.items():
        how = tr("{where}: {cause}", where=fastener_name(stacks[0]), cause=_drilling(stacks))
        yield f"{how[0].upper()}{how[1:]}. {_tolerance(result, fastener)}"
    if any(stack.faces == 2 for stacks in kinds.values() for stack in stacks):
        yield tr("The far face is the mirror image of this one.")
    for name, part in parts.items():
        for holes in (holes for holes in part.holes if holes.group.member == name):
            yield from (
                tr("{where}: {cause}", where=name, cause=c.words) for c in circles_of(holes)
            )


def _across_the_thickness(joint: Joint, screws: Reinforcement) -> Iterator[float]:
    """Spread evenly over each layer of timber, but no nearer to its faces than the rules allow."""
    layers = layers_of(joint)[screws.member]
    count = math.ceil(screws.count / len(layers))
    for start, stop in layers:
        least = splitting.SCREW_TO_EDGE * screws.fastener.d
        margin = min(max((stop - start) / (2 * count), least), (stop - start) / 2)
        yield from (np.linspace(start + margin, stop - margin, count) - layers[0][0]).tolist()


def _fittings(joint: Joint) -> Iterator[str]:
    if pairs := dict.fromkeys(f"{face.member} / {face.host}" for face in faces_of(joint)):
        yield tr("Bearing faces to fit tight, with no gap: {members}.", members=", ".join(pairs))
    for name, thickness in packing_of(joint).items():
        yield tr(
            'Pack "{name}" by {thickness} mm in all, over the whole of the joint.',
            name=name,
            thickness=figure(thickness),
        )
    for index, screws in enumerate(joint.reinforcements):
        yield tr(
            '{screws} in "{name}", square to its edge. At each mark, from the front: {places}.',
            screws=fittings.screws_words(joint, index),
            name=screws.member,
            places=" / ".join(figure(z, 0) for z in _across_the_thickness(joint, screws)),
        )
    if joint.support and (weld := joint.support.weld):
        yield tr(
            "Fillet weld on both faces of each plate: throat {throat}, length {length}.",
            throat=figure(weld.throat),
            length=figure(weld.length, 0),
        )


def _like_nodes(design: Design) -> Iterator[str]:
    """The other nodes that this sheet serves, and what their members are called."""
    for like, result in design.nodes[1:_MOST_NODES]:
        renamed = [f"{model} → {own}" for model, own in like.members if model != own]
        words = (
            tr("Node {node} is the mirror image", node=like.node)
            if like.mirrored
            else tr("Node {node} is the same", node=like.node)
        )
        yield words + (f" ({', '.join(renamed)})." if renamed else ".")
        own, drawn = result.joint.support, design.result.joint.support
        if own and drawn and own.kind is not drawn.kind:
            yield tr("{where}: {cause}", where=like.node, cause=support_name(own)) + "."
    if design.nodes[_MOST_NODES:]:
        yield tr("The truss's table of nodes lists all that this sheet serves.")


def building_notes(design: Design, parts: dict[str, Part]) -> RuledTable:
    result = design.result
    notes = [*_like_nodes(design), *_fastening(result, parts), *_fittings(result.joint)]
    return RuledTable(tr("Notes"), (), [(note,) for note in notes], None, WIDTH)


def warnings(result: JointResult) -> RuledTable:
    lines = list(map(str, result.warnings))
    if result.joint.eccentricity is Eccentricity.NEGLECTED and result.joint.count:
        neglected = tr(
            "Eccentricity is neglected: each force is taken to act at its fasteners' centre."
        )
        lines.insert(0, neglected)
    return warning_table(lines)


def warning_table(lines: Sequence[str]) -> RuledTable:
    return RuledTable(tr("Warnings"), (), [(line,) for line in lines], None, WIDTH, AMBER)


def _reaction_rows(result: JointResult, columns: int) -> Iterator[tuple[str, ...]]:
    """In every load case, or in those that give an extreme."""
    if result.reactions is None or not len(result.reactions):
        return
    loads = result.joint.loads
    forces = np.where(np.abs(result.reactions) < _LEAST_FORCE, 0.0, result.reactions)
    forces, cases = forces[: len(loads), :columns], list(range(len(loads)))
    if len(cases) > _MOST_CASES:
        acting = forces[:, forces.any(axis=0)]
        extremes = {*acting.argmin(axis=0).tolist(), *acting.argmax(axis=0).tolist()}
        cases = sorted(case for case in extremes if forces[case].any()) or [0]
    for case in cases:
        values = forces[case].tolist()
        amounts = *map(Force, values[:2]), *map(Moment, values[2:])
        yield loads[case].name, *(signed(str(amount)) for amount in amounts)
    if (lift := -float(forces[:, 1].min())) > 0:
        yield (tr("Hold-down force"), "", str(Force(lift)), "")[: columns + 1]


def reactions(design: Design) -> RuledTable:
    """What the support applies to the joint, at each node that the sheet serves."""
    served = [(like.node, result) for like, result in design.nodes] or [("", design.result)]
    supports = (result.joint.support for _, result in served)
    columns = 3 if any(each and each.kind is SupportKind.FIXED for each in supports) else 2
    rows = [
        (tr("{where}: {cause}", where=node, cause=case) if served[1:] else case, *values)
        for node, result in served
        for case, *values in _reaction_rows(result, columns)
    ]
    heading = (tr("Load case"), "Fx →", "Fy ↑", "M")[: columns + 1]
    return RuledTable(tr("Design reactions on the joint"), heading, rows, 1, WIDTH)
