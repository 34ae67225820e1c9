"""Draws each subject of the charts panel."""

from typing import NamedTuple

import numpy as np

from core.checks import GroupResult, JointResult
from core.checks.fasteners.rows import rows_in
from core.eurocode.fasteners.distances import DistanceTable, distances_in
from core.eurocode.fasteners.effective_number import effective_number
from core.eurocode.fasteners.lateral import families
from core.language import NEWTONS_PER_UNIT, Force, Text, force_unit, number
from core.model import PLATE, Plate
from core.model.stack import other_part
from core.output.wording import part_name
from core.output.wording.typeset import Words, symbol
from core.statics.connections import NO_FORCE, Connection, connections_of
from geometry.arrays import Floats
from gui.results.charts import curves
from gui.widgets.plots import Plot, series_colour
from gui.widgets.theme import colours, faded

_WIDEST_SPACING = 20
"""Diameters: every rule gives the full number by then, for a usual row."""


class Drawn(NamedTuple):
    """How many of the plots were used, and what they show."""

    plots: int
    caption: Words


def _newtons() -> float:
    return NEWTONS_PER_UNIT[force_unit()]


def _capacity_axis() -> Text:
    return Text("F_v,Rk ({unit})", unit=force_unit())


def modes(result: JointResult, group: GroupResult, plots: list[Plot]) -> Drawn:
    plot, shades = plots[0], colours()
    each = [mode for family in families(group.stack) for mode in family.modes]
    heights = [group.modes[mode.letter] / _newtons() for mode in each]
    governs = [mode.letter in group.mode for mode in each]
    plot.reset(Text("Failure mode"), _capacity_axis())
    fills = [shades.accent if g else faded(shades.muted, 0.45) for g in governs]
    plot.bars([f"({mode.letter})" for mode in each], heights, fills)
    for place, (height, governing) in enumerate(zip(heights, governs, strict=True)):
        figure = number(height, ".0f" if height >= 100 else ".1f" if height >= 10 else ".2f")
        plot.label(place, height, figure, shades.accent if governing else shades.text)
    level = group.fv_rk / _newtons()
    plot.curve((-0.5, len(each) - 0.5), (level, level), shades.accent, dashed=True, width=1)
    plot.item.setYRange(0, 1.25 * max(*heights, 1e-3), padding=0)
    caption = Text(
        "Mode ({mode}) governs: F_v,Rk = {capacity} per shear plane, for the most used fastener. "
        "Plastic hinges: {hinges}.",
        mode=group.mode,
        capacity=Force(group.fv_rk),
        hinges=min(mode.hinges for mode, g in zip(each, governs, strict=True) if g),
    )
    return Drawn(1, caption)


def capacity(result: JointResult, group: GroupResult, plots: list[Plot]) -> Drawn:
    joint, fastener = result.joint, group.stack.fastener
    source = joint.groups[group.index]
    parts = (joint.member(source.member), other_part(joint, source))
    varied = curves.varied_part(parts)
    diameters, thicknesses = curves.diameters(parts, fastener), curves.thicknesses(parts)
    name = part_name(joint, PLATE if isinstance(varied, Plate) else varied.name)

    def at(d: float, thickness: float) -> float:
        return curves.capacity_at(parts, fastener, joint.rope, d, thickness) / _newtons()

    by_diameter, by_thickness = plots
    by_diameter.reset(Text("Diameter d (mm)"), _capacity_axis(), (1, 1))
    by_thickness.reset(Text("Thickness t, {part} (mm)", part=name), _capacity_axis(), (1, 1))
    for index, t in enumerate(_present_first(varied.thickness, thicknesses)):
        values = [at(d, t) for d in diameters.tolist()]
        by_diameter.curve(
            diameters, values, series_colour(index), f"t = {number(t)}", width=1 if index else 2
        )
    for index, d in enumerate(_present_first(fastener.d, diameters)):
        values = [at(d, t) for t in thicknesses.tolist()]
        by_thickness.curve(
            thicknesses, values, series_colour(index), f"d = {number(d)}", width=1 if index else 2
        )
    present = at(fastener.d, varied.thickness)
    for plot, x in zip(plots, (fastener.d, varied.thickness), strict=True):
        plot.dots([x], [present], colours().accent)
        plot.item.setYRange(0, 1.35 * max(plot.item.vb.childrenBounds()[1][1], 1e-3), padding=0)
    caption = Text(
        "Per shear plane, along the grain. The dot is this joint: {capacity}. At other diameters "
        "the fastener's sizes, and the penetration of a nail or screw, are in proportion.",
        capacity=Force(present * _newtons()),
    )
    return Drawn(2, caption)


def _present_first(present: float, samples: Floats) -> list[float]:
    return sorted(curves.neighbours(present, samples), key=lambda value: value != present)


def _placed_rows(connection: Connection, group: GroupResult) -> list[tuple[int, float]]:
    """The count and the spacing of each kind of row that the group has."""
    rows, own = rows_in(connection.own), np.unique(group.rows)
    found = zip(rows.count[own].tolist(), rows.spacing[own].tolist(), strict=True)
    return sorted({(n, a1) for n, a1 in found if n > 1})


def effective(result: JointResult, group: GroupResult, plots: list[Plot]) -> Drawn:
    joint, fastener = result.joint, group.stack.fastener
    member = joint.groups[group.index].member
    connections = connections_of(joint, result.basis)
    connection = next((c for c in connections if group.index in dict(c.groups)), None)
    if connection is not None and connection.on_circles:
        return Drawn(0, Text("Bolts on circles form no rows, so n_ef does not apply."))
    ply = next(ply for ply in group.stack.plies if ply.part == member)
    table = distances_in(group.stack, member)
    assert isinstance(table, DistanceTable)
    placed = _placed_rows(connection, group) if connection else []
    least = float(table.a1(0.0, 1.0))
    spacings = [a1 for _, a1 in placed]
    a1 = np.linspace(min([least, *spacings]), max([_WIDEST_SPACING * fastener.d, *spacings]), 80)
    counts = sorted({n for n, _ in placed}, reverse=True)[:4] or [8, 5, 3]

    def counted(n: int, spacings: Floats) -> Floats:
        return np.broadcast_to(effective_number(fastener, ply, float(n), spacings), spacings.shape)

    plot = plots[0]
    plot.reset(Text("Spacing along the grain a_1 (mm)"), symbol("n_ef"))
    for index, n in enumerate(counts):
        colour = series_colour(index)
        plot.curve(a1, counted(n, a1), colour, f"n = {n}")
        if own_a1 := [spacing for count, spacing in placed if count == n]:
            plot.dots(own_a1, counted(n, np.array(own_a1)), colour)
    plot.item.setYRange(0, 1.1 * counts[0], padding=0)
    if placed:
        return Drawn(
            1, Text("How many of a row's n fasteners count. The dots are this group's rows.")
        )
    return Drawn(
        1,
        Text("How many of a row's n fasteners would count. This group has no row of two or more."),
    )


def shear(result: JointResult, group: GroupResult, plots: list[Plot]) -> Drawn:
    diagrams = [d for d in group.shear if np.abs(d.shear).max(initial=0.0) > NO_FORCE]
    if not group.count or not diagrams:
        return Drawn(0, Text("No fastener of this group pushes across the grain."))
    for index, (plot, diagram) in enumerate(zip(plots, diagrams, strict=False)):
        case = int(np.abs(diagram.shear).max(axis=1).argmax())
        values, colour = diagram.shear[case] / _newtons(), series_colour(index)
        run = max(0.08 * float(np.ptp(diagram.u)), 10.0)
        u = np.repeat([diagram.u[0] - run, *diagram.u, diagram.u[-1] + run], 2)[1:-1]
        plot.reset(
            Text("u along {part} (mm)", part=diagram.part),
            Text("Shear ({unit})", unit=force_unit()),
        )
        curve = plot.curve(u, np.repeat([0.0, *values], 2), colour)
        curve.setFillLevel(0)
        curve.setFillBrush(faded(colour, 0.18))
        peak = int(np.abs(values).argmax())
        words = f"{Force(float(diagram.shear[case, peak]))} ({result.joint.loads[case].name})"
        plot.label(float(u.mean()), values[peak], words, colour, (0.5, float(values[peak] > 0)))
        low, high = min(0.0, values.min()), max(0.0, values.max())
        plot.item.setYRange(low, high, padding=0.28)
    caption = Text(
        "The running sum of the fasteners' forces across the grain, from the member's end, in "
        "the load case that gives the most."
    )
    return Drawn(len(diagrams), caption)
