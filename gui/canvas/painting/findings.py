"""What the checks say, on the drawing: areas, live distances, failing blocks and reasons."""

import numpy as np
import shapely
from PySide6.QtCore import Qt
from PySide6.QtGui import QBrush, QColor
from shapely.geometry.base import BaseGeometry

from core.checks import PLACEMENT_IDS, Check, JointResult, Nature
from core.checks.guidance import clearances
from core.checks.moving import Reading
from core.checks.placement.edges import Clearance
from core.language import Force, Text, number
from core.output.wording import clause_text, figure_text, utilisation_text
from core.shapes.reinforcement import screw_lines
from geometry.arrays import Floats
from gui.canvas.aids.placing_guide import PlacingGuide
from gui.canvas.painting.carpentry import checks_of
from gui.canvas.painting.fasteners import concerns_each, failing_in, paint_halos, radius_of, stamp
from gui.canvas.painting.labels import Line
from gui.canvas.painting.sheet import DASHED, NO_BRUSH, Sheet, pen
from gui.canvas.painting.supports import outline_of
from gui.document.open_project import FastenerRef
from gui.widgets.text import tr, typeset
from gui.widgets.theme import colours, faded, utilisation_colour

_UP_RIGHT = np.array([1.0, -1.0])
_MOST_REASONS = 3
_ON_THE_OUTLINE = 1.0
"""mm."""


def paint_guide(sheet: Sheet, guide: PlacingGuide) -> None:
    """The band that the tolerance takes from the free area is amber."""
    shades = sheet.colours
    sheet.area(guide.crowded, faded(shades.fails, 0.16))
    sheet.area(guide.permitted, NO_BRUSH, pen(faded(shades.passes, 0.6), 1.0, DASHED))
    if guide.tolerance:
        sheet.area(guide.tolerance_band, faded(shades.warning, 0.35))
    sheet.area(guide.with_tolerance, faded(shades.passes, 0.28), pen(shades.passes, 1.0))
    for side in guide.loaded:
        sheet.line(side, pen(shades.force, 3.0))


def _tightest(found: list[Clearance]) -> list[Clearance]:
    """The end, the edge and the neighbour that are nearest their limits."""
    kinds: dict[str, Clearance] = {}
    for clearance in sorted(found, key=lambda c: c.actual / c.needed):
        kinds.setdefault(clearance.symbol[:2].replace("a2", "a1"), clearance)
    return list(kinds.values())


def _against_minimum(clearance: Clearance) -> str:
    actual, needed = number(clearance.actual, ".1f"), number(clearance.needed, ".1f")
    return f"{clearance.symbol}  {actual} {'≥' if clearance.passes else '<'} {needed}"


def _summary(check: Check) -> Text:
    return Text("{title}: {message}", title=check.title, message=check.message)


def _speaks_of(check: Check, point: Floats) -> bool:
    """A distance check quotes its worst fastener, whose numbers are not those of the others."""
    if check.id not in PLACEMENT_IDS or not check.figure or not check.capacity:
        return True
    return bool(np.linalg.norm(np.array(check.figure) - point, axis=1).min() < 1e-3)


def reasons(result: JointResult, ref: FastenerRef, found: list[Clearance]) -> list[str]:
    """Why one fastener fails, with its own numbers. `found` are its clearances."""
    index, point = ref
    own = [c for c in result.failures if c.group == index and point in c.fasteners]
    own = sorted(filter(concerns_each, own), key=lambda check: check.id not in PLACEMENT_IDS)
    quoted = [check for check in own if _speaks_of(check, result.groups[index].xy[point])]
    # Outside its member, a fastener fails each distance in the same words.
    texts = list({str(c.message): typeset(_summary(c)) for c in quoted}.values())
    if len(quoted) < len(own):
        short = [
            str(c.message)
            for c in found
            if not c.passes and all(c.line != check.figure for check in quoted)
        ]
        texts[:0] = short or [str(check.title) for check in own if check not in quoted]
    return list(dict.fromkeys(texts))[:_MOST_REASONS]


def _description(result: JointResult, ref: FastenerRef) -> list[Line]:
    group, shades = result.groups[ref[0]], colours()
    model, used = result.joint.groups[ref[0]], group.utilisations[:, ref[1]]
    u, v = model.points[ref[1]].tolist()
    title = tr("{fastener} in {member}", fastener=model.fastener.name, member=model.member)
    place = tr("u = {u:.1f} mm, v = {v:.1f} mm", u=u, v=v)
    lines = [Line(title, shades.text, bold=True), Line(place, shades.muted)]
    if used.any():
        case = int(used[: len(result.joint.loads)].argmax())
        text = tr(
            "Carries {force} in {load}: utilisation {utilisation}",
            force=Force(float(np.linalg.norm(group.forces[case, ref[1]]))),
            load=result.joint.loads[case].name,
            utilisation=utilisation_text(float(used[case])),
        )
        lines.append(Line(text, utilisation_colour(float(used[case]))))
        strengths = [c for c in result.checks if c.group == ref[0] and c.id in ("lateral", "row")]
        worst = max(strengths, key=lambda check: check.utilisation, default=None)
        if worst and worst.passes and ref[1] in worst.fasteners:
            lines.append(Line(f"{_summary(worst)} ({clause_text(worst.clause)})", shades.muted))
    return lines


def _dimensions(sheet: Sheet, found: list[Clearance]) -> list[Line]:
    """Draws the lines, and returns what each measures."""
    lines = []
    for clearance in _tightest(found):
        ink = sheet.colours.text if clearance.passes else sheet.colours.fails
        if ends := clearance.line:
            sheet.dimension(ends, ink)
            lines.append(Line(_against_minimum(clearance), ink))
    return lines


def _against_capacity(reading: Reading | None) -> list[Line]:
    if reading is None or not reading.force:
        return []
    sign = "≤" if reading.utilisation <= 1 else ">"
    text = f"{Force(reading.force)} {sign} {Force(reading.capacity)}"
    return [Line(text, utilisation_colour(reading.utilisation))]


def _outwards(sheet: Sheet, pixel: Floats) -> Floats:
    """Away from the other fasteners."""
    return np.array(pixel - sheet.labels.marks.sum(axis=0) / len(sheet.labels.marks))


def paint_reading(sheet: Sheet, place: Floats, reading: Reading) -> None:
    """A moving fastener's distances against their minimums, and its force against its capacity."""
    pixel = sheet.camera.to_screen(place)
    sheet.labels.keep_clear(pixel[None], 14)
    if lines := _dimensions(sheet, reading.clearances) + _against_capacity(reading):
        sheet.labels.readout(lines, pixel, _outwards(sheet, pixel))


def paint_fastener_report(
    sheet: Sheet,
    result: JointResult,
    ref: FastenerRef,
    *,
    measured: bool,
    described: bool,
    reading: Reading | None = None,
) -> None:
    """Why a fastener fails, if it does; on request its distances, and what it carries."""
    group, shades = result.groups[ref[0]], sheet.colours
    pixel = sheet.camera.to_screen(group.xy[ref[1]])
    radius = radius_of(group.stack.fastener.d, sheet.camera)
    sheet.labels.keep_clear(pixel[None], radius + 9)
    fails = failing_in(result, group)[ref[1]]
    found = clearances(result.joint, result.basis, *ref) if measured or fails else []
    if figures := (_dimensions(sheet, found) if measured else []) + _against_capacity(reading):
        sheet.labels.readout(figures, pixel, _outwards(sheet, pixel))
    lines = _description(result, ref) if described else []
    if fails:
        stamp(sheet, "cross", pixel[None], radius, shades.fails)
        lines += [Line(text, shades.fails) for text in reasons(result, ref, found)]
    if lines:
        edge = shades.fails if fails else shades.border
        sheet.labels.card(lines, pixel, _outwards(sheet, pixel), edge)


def paint_screw_report(sheet: Sheet, result: JointResult, ref: tuple[int, int]) -> None:
    """What a line of screws is, and the checks that it fails or else the one that governs."""
    line = next(line for line in screw_lines(result.joint) if (line.index, line.place) == ref)
    shades, name = sheet.colours, f"{line.screws.count} × {line.screws.fastener.name}"
    title = tr("{fastener} in {member}", fastener=name, member=line.member.name)
    lines = [Line(title, shades.text, bold=True), Line(f"u = {number(line.u)} mm", shades.muted)]
    counted = (check for check in checks_of(result, line) if check.counts)
    for check in sorted(counted, key=lambda check: -check.utilisation)[:_MOST_REASONS]:
        lines.append(Line(typeset(_summary(check)), utilisation_colour(check.utilisation)))
    sheet.labels.card(lines, sheet.camera.to_screen(line.head), _UP_RIGHT, shades.border)


def figure_shape(result: JointResult, check: Check) -> BaseGeometry:
    """A block or a distance as it is given; a cut, only where it crosses its member."""
    if len(check.figure) > 3 and check.figure[0] == check.figure[-1]:
        return shapely.Polygon(check.figure)
    line = shapely.LineString(check.figure)
    if check.nature is Nature.STRENGTH and check.part in result.shapes:
        # The margin keeps a face whole, which lies on the outline itself.
        inside = line & outline_of(result, check.part).buffer(_ON_THE_OUTLINE)
        return inside or line
    return line


def failing_figures(result: JointResult) -> list[Check]:
    """The blocks that tear out and the cuts that give way."""
    return [c for c in result.failures if c.nature is Nature.STRENGTH and len(c.figure) > 1]


def paint_figure(sheet: Sheet, result: JointResult, check: Check) -> None:
    colour = sheet.colours.accent if check.passes else sheet.colours.fails
    shape = figure_shape(result, check)
    if isinstance(shape, shapely.Polygon):
        sheet.area(shape, QBrush(faded(colour, 0.5), Qt.BrushStyle.BDiagPattern), pen(colour, 1.5))
    else:
        sheet.line(
            shapely.get_coordinates(shape), pen(colour, 2.0, DASHED if check.unit != "mm" else ())
        )


def paint_figure_names(sheet: Sheet, result: JointResult, checks: list[Check]) -> None:
    """One label for each kind of failure, at its worst."""
    worst = {c.id: c for c in sorted(checks, key=lambda check: check.utilisation)}
    for check in worst.values():
        corners = shapely.get_coordinates(figure_shape(result, check))
        top = sheet.camera.to_screen(corners[corners[:, 1].argmax()])
        text = f"{check.title}  {figure_text(check)}"
        sheet.labels.tag(text, top, np.array([0, -1]), sheet.colours.fails)


def _paint_subject(sheet: Sheet, result: JointResult, check: Check, colour: QColor) -> Floats:
    """For a check with no figure: its part, or else the node. Returns where to point."""
    part = shapely.Polygon() if check.id == "balance" else outline_of(result, check.part)
    if part.is_empty:
        sheet.ring(sheet.camera.to_screen((0, 0)), 12, pen(colour, 2.0))
        return np.zeros((1, 2))
    sheet.area(part, faded(colour, 0.12), pen(colour, 2.0))
    return shapely.get_coordinates(shapely.shortest_line(part, shapely.Point(0, 0)))[:1]


def paint_check(sheet: Sheet, result: JointResult, check: Check) -> None:
    """One check: its fasteners ringed, its figure, and its numbers."""
    shades = sheet.colours
    colour = shades.accent if check.passes else shades.fails
    places = np.array(check.figure).reshape(-1, 2)
    if len(places) > 1:
        paint_figure(sheet, result, check)
    if check.group is not None and check.group < len(result.groups):
        group = result.groups[check.group]
        points = [point for point in check.fasteners if point < group.count]
        paint_halos(sheet, result, ((check.group, point) for point in points), colour)
        places = np.concatenate([places, group.xy[points]])
    if not len(places):
        places = _paint_subject(sheet, result, check, colour)
    if len(places):
        pixels = sheet.camera.to_screen(places)
        sheet.labels.keep_clear(pixels, 8)
        lines = [
            Line(str(check.title), colour, bold=True),
            Line(typeset(check.message), shades.text),
        ]
        if source := " · ".join(filter(None, (clause_text(check.clause), check.load))):
            lines.append(Line(source, shades.muted))
        sheet.labels.card(lines, pixels[(pixels @ _UP_RIGHT).argmax()], _UP_RIGHT, colour)
