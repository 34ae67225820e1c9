"""The note's section on the nonlinear response."""

from collections.abc import Iterator

import numpy as np

from core.checks import JointResult
from core.language import Force, Text, number, tr
from core.model import Joint, MemberModel
from core.model.products.grades import material_label
from core.output.note import chart
from core.output.note.structure import Block, Bullets, Heading, Paragraph, Table
from core.output.wording import NO_FIGURE, group_name
from core.output.wording.simulation import (
    Figures,
    charts_of,
    curve_name,
    load_figures,
    stiffness_figures,
)
from core.output.wording.typeset import TextColumn, Words, bold, joined, stated, symbol
from core.simulation import CAVEAT, Curve, Response
from core.simulation.beams.beam import Shank
from core.simulation.beams.laws import STRENGTH_SLIP


def _assumptions(joint: Joint) -> Iterator[Words]:
    settings = joint.simulation
    yield Text(
        "Each fastener is an elastoplastic beam on nonlinear springs (R. Lemaître, 2020). The "
        'forces grow in proportion to the load case "{load}".',
        load=joint.loads[0].name,
    )
    if settings.members is MemberModel.RIGID:
        yield Text("The members and the plate are rigid.")
    else:
        yield Text(
            "The members and the plate are elastic. Slip is measured 7d beyond the last fastener; "
            "K_eng leaves out what the beams of a frame model give over that length."
        )
    yield Text("Embedment law: {law}.", law=settings.law)
    if settings.preset:
        yield Text("Its parameters are from Lemaître's tests: {name}.", name=settings.preset)
    if settings.clearance and settings.seed is None:
        yield Text("Hole clearance: {size} mm.", size=float(settings.clearance))
    elif settings.clearance:
        yield Text(
            "Hole clearance: at random up to {size} mm, from seed {seed}.",
            size=float(settings.clearance),
            seed=settings.seed,
        )
    if settings.hardening:
        yield Text("Hardening of the fasteners: {value} MPa.", value=float(settings.hardening))
    yield Text(
        "Stiffnesses are taken between 10 and 40 % of the load at 5 mm. The Johansen load has the "
        "same mean strengths, without the factors 1.05 and 1.15, cross layers or reinforcement."
    )


def _title(shank: Shank) -> Words:
    section = shank.section
    facts = stated(("d", section.d, "mm"), ("M_y", section.plastic_moment, "N·mm"))
    return joined(" · ", (bold(shank.stack.fastener.name), *facts))


def _layers(shank: Shank) -> Table:
    rows = []
    for layer in shank.layers:
        ply, laws = layer.ply, (layer.foundation.along, layer.foundation.across)
        strengths, moduli, slopes = (
            " / ".join(number(getattr(law, key), ".2f") for law in laws)
            for key in ("f_h", "k_el", "k_pl")
        )
        figures = (NO_FIGURE, moduli, NO_FIGURE) if ply.is_steel else (strengths, moduli, slopes)
        sizes = number(ply.thickness, ".4g"), number(ply.grain % 180, ".4g")
        rows.append((material_label(ply.material), *sizes, *figures))
    columns = (
        TextColumn(Text("Layer"), 1.4),
        TextColumn(joined(" ", (symbol("t"), "[mm]")), 0.7, right=True),
        TextColumn(Text("Grain [°]"), 0.7, right=True),
        *(
            TextColumn(joined(" ", (symbol(name), f"0° / 90° [{unit}]")), 1.6, right=True)
            for name, unit in (("f_h", "MPa"), ("k_el", "N/mm³"), ("k_pl", "N/mm³"))
        ),
    )
    return Table(columns, tuple(rows))


def _table(figures: Figures) -> Table:
    name, *values = figures[0]
    return Table(
        (TextColumn(name, 2), *(TextColumn(value, right=True) for value in values)), figures[1:]
    )


def _curve(joint: Joint, curve: Curve) -> Iterator[Block]:
    yield Heading(3, curve_name(joint, curve))
    for each in charts_of(curve):
        lines = (
            chart.Series(tr("Simulation"), *each.simulated),
            chart.Series(tr("Johansen"), *each.johansen, dashed=True),
            chart.Series(tr("Eurocode 5"), *each.eurocode, dashed=True),
        )
        yield chart.line_chart(lines, each.x_label, each.y_label)
    yield _table(load_figures(curve))
    yield _table(stiffness_figures(curve))


def _sharing(response: Response) -> Iterator[Block]:
    curve = response.curve
    stages = (
        (Text("At 40 %"), curve.working_range and curve.working_range[1]),
        (Text("At {slip} mm", slip=STRENGTH_SLIP), curve.position_at(STRENGTH_SLIP)),
        (Text("At the end"), response.last),
    )
    reached = [(name, response.forces_at(position)) for name, position in stages if position]
    bounds = np.cumsum([group.count for group in response.joint.groups])[:-1]
    ranges = [
        [joined(" – ", (str(Force(each.min())), str(Force(each.max())))) for each in groups]
        for groups in (np.split(forces, bounds) for _, forces in reached)
    ]
    yield Heading(3, Text("Least and largest force on a fastener"))
    yield Table(
        (TextColumn(width=1.3), *(TextColumn(name, right=True) for name, _ in reached)),
        tuple(
            (group_name(response.joint, index), *(stage[index] for stage in ranges))
            for index in range(len(response.joint.groups))
        ),
    )


def simulation_section(response: Response, result: JointResult) -> Iterator[Block]:
    yield Paragraph(bold(CAVEAT), leads=True)
    yield from (Paragraph(text) for text in (response.problem, response.advice) if text)
    yield Bullets(tuple(_assumptions(result.joint)))
    members: dict[tuple[Words, Table], list[str]] = {}
    for shank, member in dict.fromkeys((each.shank, each.member) for each in response.bending):
        members.setdefault((_title(shank), _layers(shank)), []).append(member)
    for (title, layers), names in members.items():
        yield from (Paragraph(joined(" · ", (", ".join(names), title)), leads=True), layers)
    for curve in response.curves:
        yield from _curve(result.joint, curve)
    yield from _sharing(response)
