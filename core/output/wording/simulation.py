"""A simulation in words and charts, the same in the window, the command and the note."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from core.language import NEWTONS_PER_UNIT, Text, force_unit, number, tr
from core.model import Joint
from core.output.wording import NO_FIGURE, amount, part_name
from core.simulation import Curve
from core.simulation.beams.laws import STRENGTH_SLIP
from core.simulation.extraction import Extracted
from core.simulation.response import LARGE_SLIP
from geometry.arrays import Floats

Cell = Text | str
Figures = tuple[tuple[Cell, ...], ...]
"""A row of headings, then rows that each start with their name."""
Line = tuple[Floats, Floats]
_Row = tuple[Text, float | None, float | None]


@dataclass(frozen=True, eq=False)
class Chart:
    """In the user's units. `eurocode` is the elastic line, up to the `johansen` level."""

    title: str
    x_label: str
    y_label: str
    turns: bool
    simulated: Line
    johansen: Line
    eurocode: Line


def _chart(
    labels: tuple[str, str, str, bool], curve: Curve, x: Floats, y: float, give: float
) -> Chart:
    """`y` is the first load case on this chart, and `give` its x by Eurocode 5."""
    level = curve.johansen_factor
    reach = np.array([0.0, min(level, x.max() / give)])
    johansen = np.array([0.0, x.max()]), np.full(2, level * y)
    return Chart(*labels, (x, curve.factors * y), johansen, (reach * give, reach * y))


def charts_of(curve: Curve) -> list[Chart]:
    """Load against slip, and moment against rotation; the one that says most comes first."""
    unit = force_unit()
    newtons, charts = NEWTONS_PER_UNIT[unit], []
    if curve.unit_force:
        slip = tr("Mean slip [mm]") if curve.unit_moment else tr("Slip [mm]")
        labels = tr("Load and slip"), slip, tr("Force [{unit}]", unit=unit), False
        force = curve.unit_force / newtons
        charts.append(_chart(labels, curve, curve.slip, force, curve.eurocode_slip))
    if curve.unit_moment:
        y_label = tr("Moment [{unit}·m]", unit=unit)
        labels = tr("Moment and rotation"), tr("Rotation [mrad]"), y_label, True
        moment = curve.unit_moment / newtons / 1000
        give = 1000 * curve.unit_moment / (curve.references[0].k_rot or math.inf)
        charts.append(_chart(labels, curve, 1000 * curve.rotation, moment, give))
    return charts[::-1] if curve.moment_leads else charts


def curve_name(joint: Joint, curve: Curve) -> str:
    return f"{curve.member} – {part_name(joint, curve.other)}"


def _figure(value: float | None, per_unit: float) -> Cell:
    """To four figures, which is more than the model can vouch for."""
    if value is None:
        return NO_FIGURE
    return Text("rigid") if math.isinf(value) else amount(float(f"{value / per_unit:.4g}"))


def _figures(curve: Curve, headings: tuple[Text, Text, Text], rows: list[_Row]) -> Figures:
    """Without the column of the force, or of the moment, if there is none; nor empty rows."""
    newtons = NEWTONS_PER_UNIT[force_unit()]
    scales = {1: newtons} if curve.unit_force else {}
    scales |= {2: 1000 * newtons} if curve.unit_moment else {}
    body = (
        (name, *(_figure(values[column - 1], scale) for column, scale in scales.items()))
        for name, *values in rows
    )
    filled = (row for row in body if set(row[1:]) != {NO_FIGURE})
    return tuple(headings[column] for column in (0, *scales)), *filled


def load_figures(curve: Curve) -> Figures:
    factors = (
        *((Text("At {slip} mm", slip=s), curve.factor_at(s)) for s in (STRENGTH_SLIP, LARGE_SLIP)),
        (Text("Johansen"), curve.johansen_factor),
        (Text("First load case"), 1.0),
    )
    rows: list[_Row] = [
        (name, factor * curve.unit_force, factor * curve.unit_moment)
        for name, factor in factors
        if factor is not None
    ]
    unit = force_unit()
    headings = Text("Load"), Text("F [{unit}]", unit=unit), Text("M [{unit}·m]", unit=unit)
    return _figures(curve, headings, rows)


def stiffness_figures(curve: Curve) -> Figures:
    rows: list[_Row] = [
        (Text("Simulation"), curve.k_ser, curve.k_rot),
        (Text("K_eng (frame)"), curve.k_ser_eng, curve.k_rot_eng),
        *((each.name, each.k_ser, each.k_rot) for each in curve.references),
    ]
    unit = force_unit()
    sliding, turning = Text("K_ser [{unit}/mm]", unit=unit), Text("K_rot [{unit}·m/rad]", unit=unit)
    return _figures(curve, (Text("Stiffness"), sliding, turning), rows)


def curve_parameters(test: Extracted) -> Iterator[tuple[str, str]]:
    """The nine of an embedment test: each symbol, and its value with its unit."""
    for symbol, value, unit in (
        ("k_el", test.k_el, "N/mm³"),
        ("k_unload", test.k_unload, "N/mm³"),
        ("k_reload", test.k_reload, "N/mm³"),
        ("k_pl", test.k_pl, "N/mm³"),
        ("f_h,5mm", test.f_h, "MPa"),
        ("f_h,offset", test.f_offset, "MPa"),
        ("f_h,inter", test.f_inter, "MPa"),
        ("u_0", test.u0, "mm"),
        ("u_lim", test.u_lim, "mm"),
    ):
        yield symbol, NO_FIGURE if value is None else f"{number(value, '.2f')} {unit}"
