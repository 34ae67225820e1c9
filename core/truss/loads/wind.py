"""The wind's cases, as loads on the bars."""

import math
from collections.abc import Iterator
from dataclasses import replace

from core.eurocode.actions import wind as rules
from core.eurocode.working import Working
from core.language import Text
from core.model import Action, ActionKind, InputError, LineLoad, Per, Truss, Wind
from core.truss.loads.gravity import with_spacing
from core.truss.loads.outline import RoofLine, line_force, walls
from core.truss.loads.records import Generated
from core.truss.loads.wind_zones import Building, WindPattern, wind_patterns

_USUAL_RIDGE = 8000.0
"""In mm: a house of two storeys."""
_USUAL_WALLS = 3000.0


def ridge_height(truss: Truss, wind: Wind) -> float:
    """As given or, left out, that of a house of two storeys, or of the truss on one storey."""
    ys = [node.at[1] for node in truss.nodes]
    own = max(ys) - min(ys)
    if wind.height is not None and wind.height < own - 1:
        cause = Text("is less than the truss's own {height:.0f} mm", height=own)
        raise InputError(cause, "height").within("wind")
    return wind.height or max(_USUAL_RIDGE, own + _USUAL_WALLS)


def _started(truss: Truss, wind: Wind) -> tuple[Working, float]:
    """A working as far as q_p, and the load in kN/m for a coefficient of one."""
    w, spacing = with_spacing(truss)
    return w, rules.peak_pressure(wind, ridge_height(truss, wind), w) * spacing


def _closed(
    truss: Truss, wind: Wind, line: RoofLine, pattern: WindPattern, c_pi: float
) -> Generated:
    w, unit = _started(truss, wind)
    w.given("e", pattern.e / 1000, "m", Text("Size of the zones, min(b; 2h)"), "EN 1991-1-4 7.2")
    w.given("c_pi", c_pi, "", Text("Internal pressure coefficient"), "EN 1991-1-4 7.2.9")
    for letter, c_pe in zip("LR", pattern.walls, strict=True):
        label = Text("Left wall") if letter == "L" else Text("Right wall")
        w.given(f"c_pe,{letter}", c_pe, "", label, "EN 1991-1-4 7.2.2")
    # Under an overhang the pressure is that on the wall below it (7.2.1(3)).
    undersides = (
        ("c_pe,L", pattern.walls[0], -math.inf, line.walls[0]),
        ("c_pi", c_pi, *line.walls),
        ("c_pe,R", pattern.walls[1], line.walls[1], math.inf),
    )
    loads, number = [], 0
    for band in sorted(pattern.bands, key=lambda band: band.left):
        for symbol, below, low, high in undersides:
            left, right, q = max(band.left, low), min(band.right, high), (band.c_pe - below) * unit
            if right - left > 1:
                own = w.of_part(str(number := number + 1))
                label = Text(
                    "Zone {zone}, from x = {left:.0f} to {right:.0f} mm",
                    zone=band.zone,
                    left=left,
                    right=right,
                )
                own.given("c_pe,#", band.c_pe, "", label)
                own.derive("q_#", f"({{c_pe,#}} - {{{symbol}}}) * {{q_p}} * {{a}}", q, "kN/m")
                loads += [x for s in line.stretches for x in s.load(q, Per.NORMAL, left, right)]
    on_walls = []
    for bar, side in walls(truss):
        letter, q = "LR"[side > 0], (pattern.walls[side > 0] - c_pi) * unit
        formula = f"({{c_pe,{letter}}} - {{c_pi}}) * {{q_p}} * {{a}}"
        w.derive(f"q_{letter}", formula, q, "kN/m", Text('On "{bar}"', bar=bar))
        pushes = line_force(LineLoad(bar, 1.0, Per.NORMAL), truss.axes[bar])[0]
        on_walls.append(LineLoad(bar, q if pushes * side < 0 else -q, Per.NORMAL))
    title = Text("{wind}; c_pi {c_pi:+.1f}", wind=pattern.title, c_pi=c_pi)
    action = Action("W", ActionKind.WIND, (*line.handed_on(loads), *on_walls))
    return Generated(action, title, w.steps)


def _net(truss: Truss, wind: Wind, line: RoofLine, net: tuple[float, float]) -> Generated:
    w, unit = _started(truss, wind)
    loads = []
    labels = Text("Net coefficient, left slope"), Text("Net coefficient, right slope")
    for side, letter, coefficient, label in zip((-1, 1), "LR", net, labels, strict=True):
        w.given(f"c_p,{letter}", coefficient, "", label)
        q = w.derive(
            f"q_{letter}", f"{{c_p,{letter}}} * {{q_p}} * {{a}}", coefficient * unit, "kN/m"
        )
        # A roof of one slope is parted at its middle.
        has_ridge = line.slope_on(-1) and line.slope_on(1)
        middle = line.ridge if has_ridge else (line.left + line.right) / 2
        reach = sorted((middle, side * math.inf))
        loads += [x for stretch in line.stretches for x in stretch.load(q, Per.NORMAL, *reach)]
    action = Action("W", ActionKind.WIND, line.handed_on(loads))
    return Generated(action, Text("Wind, with the net coefficients given"), w.steps)


def wind_cases(truss: Truss, wind: Wind, line: RoofLine) -> Iterator[Generated]:
    """Each direction, each sign on each slope, and each internal pressure: W1, W2 and so on."""
    if wind.net:
        cases = [_net(truss, wind, line, net) for net in wind.net]
    else:
        spacing = truss.spacing or 0.0
        distance = spacing if wind.gable_distance is None else wind.gable_distance
        strip = max(distance - spacing / 2, 0.0), distance + spacing / 2
        building = Building(line, ridge_height(truss, wind), wind.length or math.inf, strip)
        cases = [
            _closed(truss, wind, line, pattern, c_pi)
            for pattern in wind_patterns(building)
            for c_pi in rules.INTERNAL_PRESSURES
        ]
    distinct = {case.action.loads: case for case in cases if case.action.loads}
    for number, case in enumerate(distinct.values(), 1):
        yield case._replace(action=replace(case.action, name=f"W{number}"))
