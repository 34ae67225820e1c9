"""Paints a frame: a cached backdrop of all that a drag leaves alone, then what it changes."""

from collections.abc import Callable
from dataclasses import astuple

import shapely
from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter, QPixmap

from core.checks.guidance import permitted_zone
from core.language import force_unit
from core.model import Basis, Circles, Joint
from gui.canvas.edits.hosts import Host
from gui.canvas.edits.patterns import circle_centres
from gui.canvas.guide import Guide
from gui.canvas.painting import fasteners, findings, forces, paper, parts
from gui.canvas.painting.sheet import CHAIN, DASHED, NO_BRUSH, Sheet, pen
from gui.canvas.stage import Stage
from gui.canvas.tools.tool import Tool
from gui.text import tr
from gui.theme import colours, faded, is_dark

Overlay = Callable[[QPainter], object]
"""Paints in (x, y) mm, y up. Give it cosmetic pens."""

_MOST_ARROWS = 400


def _next_step(joint: Joint) -> str:
    """What stands between a fresh drawing and a verdict."""
    if len(joint.members) < 2:
        return ""
    if not any(f.N or f.V or f.M for load in joint.loads for f in load.forces):
        return tr("Next, give the forces: double-click a member, or fill in the load table.")
    if not all(group.count for group in joint.groups):
        return tr("Next, press Size, or drag fasteners from the palette onto the members.")
    return ""


class Scene:
    def __init__(self, stage: Stage) -> None:
        self._stage = stage
        self.overlay: Overlay | None = None
        self._backdrop = QPixmap()
        self._backdrop_of: object = None
        self._backdrop_labels: list[QRectF] = []
        self._zones_of: tuple[Joint, Basis] | None = None
        self._zones: list[shapely.MultiPolygon] = []

    def paint(self, painter: QPainter, tool: Tool) -> None:
        stage, document = self._stage, self._stage.document
        painter.drawPixmap(0, 0, self._cached_backdrop(painter, tool))
        sheet, result = Sheet(painter, stage.camera), document.shown_result
        sheet.labels.taken = list(self._backdrop_labels)
        if result.joint.plate and result.plate:
            parts.paint_plate(sheet, result.joint.plate, result.plate)
        figures = findings.failing_figures(result)
        for check in figures:
            findings.paint_figure(sheet, check)
        carried = tool.gesture.carried if tool.gesture else None
        selected = document.selection.fasteners if carried is None else carried
        self._paint_selected_part(sheet)
        self._paint_circles(sheet)
        fasteners.paint_halos(sheet, result, selected, sheet.colours.accent)
        if stage.options.fastener_forces and not self.overlay:
            self._paint_shares(sheet)
        fasteners.paint_fasteners(sheet, result)
        if self.overlay:
            painter.save()
            painter.setTransform(sheet.millimetres, combine=True)
            self.overlay(painter)
            painter.restore()
        findings.paint_figure_names(sheet, figures)
        if document.highlight and not tool.gesture:
            findings.paint_check(sheet, result, document.highlight)
        tool.paint(sheet)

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

    def _cached_backdrop(self, target: QPainter, tool: Tool) -> QPixmap:
        stage, joint = self._stage, self._stage.document.joint
        guide, ratio = tool.guide(), target.device().devicePixelRatioF()
        same_members = joint.members == stage.joint.members
        zones = self._all_zones() if stage.options.zones and same_members and not guide else []
        prompt = "" if tool.gesture else _next_step(joint)
        load = joint.loads[stage.case] if joint.loads else None
        shown = (
            joint.members,
            stage.drawn,
            load,
            stage.document.load,
            len(joint.loads),
            bool(joint.count),
            guide,
            bool(zones),
        )
        key = (*shown, prompt, stage.camera, astuple(stage.options), is_dark(), force_unit(), ratio)
        if key != self._backdrop_of:
            size = QSize(stage.camera.width, stage.camera.height) * ratio
            if self._backdrop.size() != size:
                self._backdrop = QPixmap(size)
            self._backdrop.setDevicePixelRatio(ratio)
            self._backdrop.fill(colours().background)
            with QPainter(self._backdrop) as painter:
                painter.setFont(target.font())
                sheet = Sheet(painter, stage.camera)
                self._paint_backdrop(sheet, guide, zones, prompt)
            self._backdrop_of, self._backdrop_labels = key, sheet.labels.taken
        return self._backdrop

    def _caption(self) -> str:
        document = self._stage.document
        load = document.joint.loads[self._stage.case].name
        if document.load is None:
            return tr("Worst of all load cases; arrows for {load}", load=load)
        return tr("Load case {load} only", load=load)

    def _all_zones(self) -> list[shapely.MultiPolygon]:
        """Where one more fastener could go, in each member of the committed joint."""
        joint, basis = self._stage.joint, self._stage.document.project.basis
        if self._zones_of != (joint, basis):
            last = {Host.of(group): index for index, group in enumerate(joint.groups)}
            self._zones = [permitted_zone(joint, basis, index) for index in last.values()]
            self._zones_of, self._backdrop_of = (joint, basis), None
        return self._zones

    def _paint_backdrop(
        self, sheet: Sheet, guide: Guide | None, zones: list[shapely.MultiPolygon], prompt: str
    ) -> None:
        stage, joint, drawn = self._stage, self._stage.document.joint, self._stage.drawn
        if stage.options.grid:
            paper.paint_grid(sheet)
        if not joint.members:
            paper.paint_welcome(sheet)
            return
        parts.paint_members(sheet, joint, drawn)
        for zone in zones:
            sheet.area(
                zone,
                faded(sheet.colours.passes, 0.06),
                pen(faded(sheet.colours.passes, 0.55), 1.0, DASHED),
            )
        if guide:
            findings.paint_guide(sheet, guide)
        parts.paint_axes(sheet, joint, drawn)
        for member in joint.members:
            parts.paint_name(sheet, member, drawn[member.name])
        paper.paint_key(sheet, with_colours=bool(joint.count))
        if len(joint.loads) > 1:
            paper.paint_caption(sheet, self._caption())
        if prompt:
            paper.paint_prompt(sheet, prompt)
        if stage.options.member_forces and joint.loads:
            for paint in (forces.paint_arrows, forces.paint_values):
                for member in joint.members:
                    paint(
                        sheet, member, drawn[member.name], joint.loads[stage.case].on(member.name)
                    )
