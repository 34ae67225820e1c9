"""Paints a frame: what a drag changes, between two cached layers of what it leaves alone."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial

import numpy as np
import shapely
from PySide6.QtGui import QPainter

from core.language import force_unit
from core.model import Circles, Joint
from gui.canvas.aids.permitted_areas import PermittedAreas
from gui.canvas.aids.placing_guide import PlacingGuide
from gui.canvas.aids.stage import Stage
from gui.canvas.painting import fasteners, findings, forces, paper, parts
from gui.canvas.painting.layer import Layer
from gui.canvas.painting.sheet import CHAIN, DASHED, NO_BRUSH, Sheet, pen
from gui.canvas.tools.tool import Tool
from gui.document.open_project import FastenerRef
from gui.edits.fasteners import whole_group
from gui.edits.patterns import circle_centres
from gui.widgets.text import tr
from gui.widgets.theme import faded

Overlay = Callable[[QPainter], object]
"""Paints in (x, y) mm, y up. Give it cosmetic pens."""

_MOST_ARROWS = 400


def _next_step(joint: Joint) -> str:
    """What stands between a fresh drawing and a verdict."""
    if len(joint.members) < 2:
        return ""
    if not any(f.N or f.V or f.M for load in joint.loads for f in load.forces):
        return tr("Next, give the forces: double-click a member, or paste a load table (Ctrl+V).")
    if not all(group.count for group in joint.groups):
        return tr("Next, press Size, or drag fasteners from the palette onto the members.")
    return ""


class Scene:
    def __init__(self, stage: Stage) -> None:
        self._stage = stage
        self.overlay: Overlay | None = None
        self.zones = PermittedAreas(stage)
        self._backdrop, self._captions = Layer(opaque=True), Layer(opaque=False)

    def paint(self, painter: QPainter, tool: Tool) -> None:
        stage, document = self._stage, self._stage.document
        sheet, result, guide = Sheet(painter, stage.camera), document.shown_result, tool.guide()
        places = [group.xy for group in result.groups]
        sheet.labels.marks = stage.camera.to_screen(np.vstack([sheet.labels.marks, *places]))
        zones = self.zones.shown() if stage.options.zones and not guide else ()
        still = (stage.joint, result.joint.members, stage.drawn, guide, replace(stage.options))
        self._backdrop.show(sheet, (still, zones), partial(self._paint_backdrop, guide, zones))
        if result.joint.plate and result.plate:
            parts.paint_plate(sheet, result.joint.plate, result.plate)
        self._paint_selected_part(sheet)
        self._paint_fasteners(sheet, tool)
        prompt = "" if tool.gesture else _next_step(result.joint)
        said = (still, prompt, stage.case, document.load, force_unit())
        self._captions.show(sheet, said, partial(self._paint_captions, guide, prompt))
        if self.overlay:
            painter.save()
            painter.setTransform(sheet.millimetres, combine=True)
            self.overlay(painter)
            painter.restore()
        findings.paint_figure_names(sheet, result, findings.failing_figures(result))
        if document.highlight and not tool.gesture:
            findings.paint_check(sheet, result, document.highlight)
        tool.paint(sheet)

    def _paint_fasteners(self, sheet: Sheet, tool: Tool) -> None:
        document, result = self._stage.document, self._stage.document.shown_result
        for check in findings.failing_figures(result):
            findings.paint_figure(sheet, result, check)
        self._paint_circles(sheet)
        carried = tool.gesture.carried if tool.gesture else None
        selected: Iterable[FastenerRef] = (
            document.selection.fasteners if carried is None else carried
        )
        if not tool.gesture and not selected and document.selection.group is not None:
            selected = whole_group(result.joint, document.selection.group)
        fasteners.paint_halos(sheet, result, selected, sheet.colours.accent)
        if self._stage.options.fastener_forces and not self.overlay:
            self._paint_shares(sheet)
        fasteners.paint_fasteners(sheet, result)

    def _paint_selected_part(self, sheet: Sheet) -> None:
        document, accent = self._stage.document, sheet.colours.accent
        if document.selection.member:
            outline = self._stage.drawn[document.selection.member].outline
            sheet.area(outline, NO_BRUSH, pen(accent, 2.0))
        elif document.selection.plate and document.result.plate:
            sheet.area(document.result.plate, NO_BRUSH, pen(accent, 2.0))

    def _paint_circles(self, sheet: Sheet) -> None:
        joint, stroke = self._stage.document.joint, pen(faded(sheet.colours.muted, 0.6), 1, CHAIN)
        for index, centre in circle_centres(joint).items():
            pattern = joint.groups[index].pattern
            for circle in pattern.circles if isinstance(pattern, Circles) else ():
                radius = circle.diameter / 2 * sheet.camera.scale
                sheet.ring(sheet.camera.to_screen(centre), radius, stroke)

    def _paint_shares(self, sheet: Sheet) -> None:
        """On bolts and dowels always; on nails once they are far enough apart to read."""
        stage, result = self._stage, self._stage.document.result
        groups = [
            group
            for group in result.groups
            if 0 < group.count <= _MOST_ARROWS
            and (
                not group.stack.fastener.follows_nail_rules
                or group.stack.fastener.d * stage.camera.scale > 5
            )
        ]
        if groups and stage.case < len(result.joint.loads):
            forces.paint_shares(sheet, result, groups, stage.case)

    def _paint_backdrop(
        self, guide: PlacingGuide | None, zones: tuple[shapely.MultiPolygon, ...], sheet: Sheet
    ) -> None:
        stage, joint, drawn = self._stage, self._stage.document.joint, self._stage.drawn
        if stage.options.grid:
            paper.paint_grid(sheet)
        if not joint.members:
            paper.paint_welcome(sheet)
            return
        parts.paint_members(sheet, joint, drawn)
        for zone in zones:
            sheet.area(zone, NO_BRUSH, pen(faded(sheet.colours.passes, 0.6), 1.0, DASHED))
        if guide:
            findings.paint_guide(sheet, guide)
        parts.paint_axes(sheet, joint, drawn)
        for member in joint.members:
            own = (g.points[:, 0] for g in stage.joint.groups if g.member == member.name)
            beyond = max((u.max() for u in own if len(u)), default=0.0)
            parts.paint_name(sheet, member, drawn[member.name], beyond)

    def _paint_captions(self, guide: PlacingGuide | None, prompt: str, sheet: Sheet) -> None:
        stage, joint = self._stage, self._stage.document.joint
        if joint.members:
            paper.paint_key(sheet, with_colours=bool(joint.count), with_loaded=guide is not None)
        if prompt:
            paper.paint_prompt(sheet, prompt)
        if len(joint.loads) > 1:
            load = joint.loads[stage.case].name
            worst = tr("Worst of all load cases; arrows for {load}", load=load)
            only = tr("Load case {load} only", load=load)
            paper.paint_caption(sheet, worst if stage.document.load is None else only)
        if stage.options.member_forces and joint.loads:
            forces.paint_member_forces(sheet, joint, stage.drawn, stage.case)
