"""What is said of the node or the bar under the pointer, and of the selected check."""

from collections.abc import Iterator

import numpy as np

from core.checks import Check
from core.language import Force, Moment, number
from core.model import Bar
from core.output.wording import Titles, figure_text, has_figure, is_incomplete, signed
from geometry.arrays import Floats
from gui.canvas.aids.stage import Pointer
from gui.canvas.painting.labels import Line
from gui.canvas.painting.sheet import Sheet, pen
from gui.document.open_project import Selection
from gui.truss.cases import Case
from gui.truss.findings import deciding, worst_of
from gui.truss.painting.parts import outwards
from gui.truss.stage import Display, TrussStage
from gui.widgets.text import section_text, tr, typeset
from gui.widgets.theme import colours, faded, utilisation_colour

_UP_RIGHT = np.array([1.0, -1.0])


def _check_lines(title: str, check: Check) -> Iterator[Line]:
    figure = f"  {figure_text(check)}" if has_figure(check) else ""
    yield Line(f"{title}{figure}", utilisation_colour(check.utilisation), bold=True)
    yield Line(typeset(check.message), colours().text)
    if check.load:
        yield Line(check.load, colours().muted)


def range_text(values: Floats, kind: type[Force] | type[Moment]) -> str:
    """One value, or the least and the greatest."""
    ends = (round(float(end), 1) + 0.0 for end in (values.min(), values.max()))
    return signed(" … ".join(dict.fromkeys(str(kind(end)) for end in ends)))


def _force_lines(case: Case, bar: Bar, station: float, display: Display) -> Iterator[Line]:
    shades = colours()
    if display is Display.DEFLECTION:
        shape = case.most_deflected.shapes[bar.name]
        x, y = shape.displacements[0, np.abs(shape.stations - station).argmin()].tolist()
        yield Line(signed(f"ux = {number(x, '.1f')} mm, uy = {number(y, '.1f')} mm"), shades.text)
        return
    diagram = case.diagrams[bar.name]
    here = np.abs(diagram.stations - station).argmin()
    yield Line(f"N = {range_text(diagram.N[:, here], Force)}", shades.text)
    yield Line(f"V = {range_text(diagram.V[:, here], Force)}", shades.text)
    yield Line(f"M = {range_text(diagram.M[:, here], Moment)}", shades.text)


def _bar_lines(stage: TrussStage, name: str, pointer: Pointer) -> Iterator[Line]:
    truss, findings, shades = stage.truss, stage.findings, colours()
    bar, axis, (x, y) = truss.bar(name), truss.axes[name], pointer.at.tolist()
    yield Line(name, shades.text, bold=True)
    sizes = f"{section_text(bar)} {bar.grade.name}, {axis.length:.0f} mm"
    yield Line(sizes, shades.muted)
    if stage.display is Display.VERDICT:
        if check := worst_of(check for check in findings.checks if check.part == name):
            yield from _check_lines(str(check.title), check)
    elif case := findings.case:
        shown = case.heaviest if stage.display is Display.LOADS else case
        yield from _force_lines(shown, bar, axis.local((x, y))[0], stage.display)


def _node_lines(stage: TrussStage, name: str) -> Iterator[Line]:
    result, shades = stage.findings.result, colours()
    x, y = (number(round(value, 1), ".10g") for value in stage.truss.node(name).at)
    yield Line(tr("Node {node}", node=name), shades.text, bold=True)
    yield Line(signed(f"x = {x} mm, y = {y} mm"), shades.muted)
    joint = result.joints.get(name) if result else None
    if joint and is_incomplete(joint):
        yield Line(tr("Its joint awaits its fasteners: press Size."), shades.text)
    elif joint and (check := deciding(joint)):
        yield from _check_lines(Titles(joint).with_part(check), check)


def paint_report(sheet: Sheet, stage: TrussStage, under: Selection, pointer: Pointer) -> None:
    edge = sheet.colours.border
    if under.node:
        pixel = sheet.camera.to_screen(stage.truss.node(under.node).at)
        sheet.ring(pixel, 9, pen(sheet.colours.accent, 1.5))
        lines = list(_node_lines(stage, under.node))
        sheet.labels.card(lines, pixel, outwards(stage.truss, under.node), edge)
    elif under.bar:
        lines = list(_bar_lines(stage, under.bar, pointer))
        sheet.labels.card(lines, pointer.pixel, _UP_RIGHT, edge)


def paint_check(sheet: Sheet, stage: TrussStage, check: Check) -> None:
    findings, places = stage.findings, stage.findings.places_of(check)
    if not places:
        return
    title, node = str(check.title), findings.node_of(check)
    if node and findings.result:
        title = Titles(findings.result.joints[node]).with_part(check)
    colour, pixels = utilisation_colour(check.utilisation), sheet.camera.to_screen(places)
    if len(places) > 1:
        depth = findings.truss.bar(check.part).depth * sheet.camera.scale
        sheet.line(places, pen(faded(colour, 0.35), depth + 10))
    else:
        sheet.ring(pixels[0], 13, pen(colour, 2.0), faded(colour, 0.2))
    sheet.labels.card(list(_check_lines(title, check)), pixels.mean(axis=0), _UP_RIGHT, colour)
