"""Paints a frame, in layers: the members, the permitted areas, the checked joint, the hand."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial

import numpy as np
import shapely
from PySide6.QtCore import QRect
from PySide6.QtGui import QPainter, QPixmap
from PySide6.QtWidgets import QWidget

from core.checks import JointResult
from core.language import force_unit
from core.model import Circles, Joint
from core.shapes.members import drawn_members
from gui.canvas.aids.permitted_areas import PermittedAreas
from gui.canvas.aids.placing_guide import PlacingGuide
from gui.canvas.aids.stage import Stage
from gui.canvas.painting import carpentry, fasteners, findings, forces, paper, parts, supports
from gui.canvas.painting.layer import FloatingLayer, Layer
from gui.canvas.painting.sheet import CHAIN, DASHED, NO_BRUSH, Sheet, pen
from gui.canvas.tools.tool import Gesture, Tool
from gui.document.open_project import FastenerRef
from gui.edits.current import ShownJoint
from gui.edits.fasteners import by_group, whole_group
from gui.edits.patterns import circle_centres
from gui.widgets.text import tr
from gui.widgets.theme import faded

Overlay = Callable[[QPainter], object]
"""Paints in (x, y) mm, y up. Give it cosmetic pens."""

_MOST_ARROWS = 400


def _next_step(joint: Joint, result: JointResult) -> str:
    """What stands between a fresh drawing and a verdict."""
    if len(joint.members) < 2 and not joint.support:
        return ""
    if not any(f.N or f.V or f.M for load in joint.loads for f in load.forces):
        return tr("Next, give the forces: double-click a member, or paste a load table (Ctrl+V).")
    if not all(group.count for group in joint.groups) and not result.passes:
        if any(check.id == "balance" for check in result.failures):
            return tr("Next, balance the forces: the results offer ways to do it.")
        return tr("Next, press Size, or drag fasteners from the palette onto the members.")
    return ""


class Scene:
    def __init__(self, stage: Stage) -> None:
        self._stage = stage
        self.overlay: Overlay | None = None
        self.permitted_areas = PermittedAreas(stage)
        self._members, self._areas = Layer(opaque=True), Layer(opaque=True)
        self._guided = Layer(opaque=True)
        self._legend, self._captions = Layer(opaque=False), Layer(opaque=False)
        self._joint, self._floating = Layer(opaque=True), FloatingLayer()
        self._floated = False
        """Whether the floating layer has been painted for the coming frame."""

    def _shown(self, tool: Tool) -> ShownJoint:
        document = self._stage.document
        return document.last_checked if tool.gesture and tool.gesture.floats else document.shown

    def _areas_of(self, tool: Tool) -> tuple[shapely.MultiPolygon, ...]:
        wanted = self._stage.options.permitted_areas and not tool.guide()
        return self.permitted_areas.shown(self._shown(tool).joint) if wanted else ()

    def _key(self, tool: Tool) -> object:
        """All that the picture of the joint depends on. An overlay may change at any time."""
        stage, document, gesture = self._stage, self._stage.document, tool.gesture
        return (
            self._shown(tool),
            gesture and (gesture.carried, gesture.floats),
            (tool.guide(), self._areas_of(tool), vars(stage.options).copy()),
            (document.selection, None if gesture else document.highlight, force_unit()),
            None if self.overlay is None or (gesture and gesture.floats) else object(),
        )

    def moved_part(self, tool: Tool, view: QWidget) -> QRect:
        """The part of the view to repaint: all of it, unless only floating fasteners have moved."""
        gesture, camera, ratio = tool.gesture, self._stage.camera, view.devicePixelRatioF()
        self._floated = False
        if gesture and gesture.floats and self._joint.shows(self._key(tool), camera, ratio):
            self._floated = True
            return self._floating.repaint(self._joint, camera, ratio, view.font(), gesture.paint)
        return view.rect()

    def paint(self, painter: QPainter, tool: Tool) -> None:
        gesture, camera, key = tool.gesture, self._stage.camera, self._key(tool)
        floated, self._floated = self._floated, False
        ratio = painter.device().devicePixelRatioF()
        if floated and self._joint.shows(key, camera, ratio):
            self._joint.copy_to(painter)
            self._floating.copy_to(painter)
            return
        sheet = Sheet(painter, camera)
        self._joint.show(sheet, key, partial(self._paint_joint, tool))
        sheet.labels.marks = self._joint.marks
        if gesture and gesture.floats:
            self._floating.repaint(self._joint, camera, ratio, painter.font(), gesture.paint)
            self._floating.copy_to(painter)
        else:
            tool.paint(sheet)

    def _paint_joint(self, tool: Tool, sheet: Sheet) -> None:
        stage, document, guide = self._stage, self._stage.document, tool.guide()
        shown, areas = self._shown(tool), self._areas_of(tool)
        joint, result = shown.joint, shown.shown_result
        places = [group.xy for group in result.groups]
        sheet.labels.marks = stage.camera.to_screen(np.vstack([sheet.labels.marks, *places]))
        self._show_areas(sheet, joint, guide, areas)
        if joint.plate and result.plate:
            parts.paint_plate(sheet, joint.plate, result.plate)
        if not (tool.gesture and tool.gesture.carried):
            self._paint_selected_part(sheet, result)
        selection = document.selection
        carpentry.paint_contacts(sheet, result, stage.shown_case)
        supports.paint_support(sheet, result, selection.support)
        carpentry.paint_screws(sheet, result, selection.screws)
        self._paint_fasteners(sheet, result, tool.gesture)
        if joint.members:
            coloured, tolerance = bool(joint.count), guide.tolerance if guide else None
            legend = partial(paper.paint_key, with_colours=coloured, tolerance=tolerance)
            self._legend.show(sheet, (coloured, tolerance), legend)
        prompt = "" if tool.gesture else _next_step(joint, shown.result)
        forces_shown = joint.loads, joint.support, stage.case, document.load, force_unit()
        said = self._timber(joint), forces_shown, prompt
        self._captions.show(sheet, said, partial(self._paint_captions, joint, prompt))
        if stage.options.member_forces and joint.loads:
            for number, applied in enumerate(joint.loads[stage.case].applied):
                supports.paint_applied(sheet, applied, selection.applied == (stage.case, number))
            supports.paint_reaction(sheet, result, stage.shown_case)
            carpentry.name_contacts(sheet, result, stage.shown_case)
        if self.overlay:
            sheet.painter.save()
            sheet.painter.setTransform(sheet.millimetres, combine=True)
            self.overlay(sheet.painter)
            sheet.painter.restore()
        findings.paint_figure_names(sheet, result, findings.failing_figures(result))
        if document.highlight and not tool.gesture:
            findings.paint_check(sheet, result, document.highlight)

    def _paint_fasteners(self, sheet: Sheet, result: JointResult, gesture: Gesture | None) -> None:
        selection = self._stage.document.selection
        for check in findings.failing_figures(result):
            findings.paint_figure(sheet, result, check)
        self._paint_circles(sheet, result.joint)
        selected: Iterable[FastenerRef] = selection.fasteners
        if gesture and gesture.carried is not None:
            selected = gesture.carried
        elif not gesture and not selected and selection.group is not None:
            selected = whole_group(result.joint, selection.group)
        lifted = selected if gesture and gesture.floats else ()
        if not lifted:
            fasteners.paint_halos(sheet, result, selected, sheet.colours.accent)
        if self._stage.options.fastener_forces and not self.overlay:
            self._paint_shares(sheet, result, lifted)
        fasteners.paint_fasteners(sheet, result, lifted)

    def _paint_selected_part(self, sheet: Sheet, result: JointResult) -> None:
        selection, stroke = self._stage.document.selection, pen(sheet.colours.accent, 2.0)
        if selection.member:
            sheet.area(self._stage.drawn[selection.member].outline, NO_BRUSH, stroke)
        elif selection.plate and result.plate:
            sheet.area(result.plate, NO_BRUSH, stroke)

    def _paint_circles(self, sheet: Sheet, joint: Joint) -> None:
        stroke = pen(faded(sheet.colours.muted, 0.6), 1, CHAIN)
        for index, centre in circle_centres(joint).items():
            pattern = joint.groups[index].pattern
            for circle in pattern.circles if isinstance(pattern, Circles) else ():
                radius = circle.diameter / 2 * sheet.camera.scale
                sheet.ring(sheet.camera.to_screen(centre), radius, stroke)

    def _paint_shares(
        self, sheet: Sheet, result: JointResult, lifted: Iterable[FastenerRef]
    ) -> None:
        """On bolts and dowels always; on nails once they are far enough apart to read."""
        groups = [
            group
            for group in result.groups
            if 0 < group.count <= _MOST_ARROWS
            and (
                not group.stack.fastener.follows_nail_rules
                or group.stack.fastener.d * sheet.camera.scale > 5
            )
        ]
        if groups and (case := self._stage.shown_case) < len(result.joint.loads):
            forces.paint_shares(sheet, result, groups, case, by_group(lifted))

    def _paint_members(self, joint: Joint, sheet: Sheet) -> None:
        stage, drawn = self._stage, drawn_members(joint)
        if stage.options.grid:
            paper.paint_grid(sheet)
        if not joint.members:
            how = tr(
                "Drag from the node in its direction, or across the node if it runs through. "
                "The next ones are cut to fit by themselves."
            )
            node = sheet.camera.to_screen((0, 0))
            paper.paint_welcome(sheet, node, tr("Draw your first member"), how)
            return
        parts.paint_members(sheet, joint, drawn)
        parts.paint_axes(sheet, joint, drawn)
        for member in joint.members:
            own = (g.points[:, 0] for g in stage.joint.groups if g.member == member.name)
            beyond = max((u.max() for u in own if len(u)), default=0.0)
            parts.paint_name(sheet, member, drawn[member.name], beyond)

    def _timber(self, joint: Joint) -> object:
        """All that the picture of the members depends on."""
        stage = self._stage
        return stage.joint, joint.members, drawn_members(joint), replace(stage.options)

    def _show_areas(
        self,
        target: Sheet,
        joint: Joint,
        guide: PlacingGuide | None,
        areas: tuple[shapely.MultiPolygon, ...],
    ) -> None:
        timber = self._timber(joint)

        def paint(sheet: Sheet) -> None:
            self._members.show(sheet, timber, partial(self._paint_members, joint))
            for area in areas:
                sheet.area(area, NO_BRUSH, pen(faded(sheet.colours.passes, 0.6), 1.0, DASHED))
            if guide:
                findings.paint_guide(sheet, guide)

        (self._guided if guide else self._areas).show(target, (timber, guide, areas), paint)

    def prepare(self, guide: PlacingGuide, view: QWidget) -> None:
        """Paint a coming drag's permitted area out of sight, which spares its first frame."""
        nowhere = QPixmap(1, 1)
        nowhere.setDevicePixelRatio(view.devicePixelRatioF())
        with QPainter(nowhere) as painter:
            painter.setFont(view.font())
            self._show_areas(Sheet(painter, self._stage.camera), self._stage.joint, guide, ())

    def _paint_captions(self, joint: Joint, prompt: str, sheet: Sheet) -> None:
        stage = self._stage
        if prompt:
            paper.paint_prompt(sheet, prompt)
        if len(joint.loads) > 1:
            load = joint.loads[stage.case].name
            worst = tr("Worst of all load cases; arrows for {load}", load=load)
            only = tr("Load case {load} only", load=load)
            paper.paint_caption(sheet, worst if stage.document.load is None else only)
        if stage.options.member_forces and joint.loads:
            forces.paint_member_forces(sheet, joint, drawn_members(joint), stage.case)
