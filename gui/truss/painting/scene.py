"""Paints a frame, in layers: the grid, the truss with what is on show, and the hand."""

from collections.abc import Callable

import numpy as np
from PySide6.QtGui import QPainter

from core.checks import Check
from core.language import Text, force_unit, number
from core.model import InputError, Truss
from core.output.wording import is_incomplete
from gui.canvas.painting import paper
from gui.canvas.painting.layer import Layer
from gui.canvas.painting.sheet import CHAIN, NO_BRUSH, Sheet, pen, polygon_of
from gui.truss.cases import Case
from gui.truss.findings import by_part, worst_of
from gui.truss.painting import diagrams, loads, parts, reports
from gui.truss.stage import Display, TrussStage
from gui.widgets.text import capitalised, tr
from gui.widgets.theme import faded


def nodes_named_by(error: InputError, truss: Truss) -> list[str]:
    """Those that a refusal speaks of, or whose joints it does."""
    texts = [text for text in (error.cause, *error.place) if isinstance(text, Text)]
    named = [text.values.get("node") for text in texts]
    joints = [text.values.get("name") for text in texts]
    return [name for name in truss.bars_at if name in named or truss.joint_name(name) in joints]


class TrussScene:
    def __init__(self, stage: TrussStage) -> None:
        self._stage = stage
        self._paper, self._truss = Layer(opaque=True), Layer(opaque=True)

    def _key(self) -> object:
        """All that the picture of the truss depends on."""
        stage, document, findings = self._stage, self._stage.document, self._stage.findings
        in_motion = document.in_motion
        return (
            (findings.truss, findings.result, findings.case_name, in_motion, document.previewing),
            None if in_motion and stage.display is Display.VERDICT else findings.analysis,
            (stage.display, vars(stage.options).copy(), force_unit()),
            (document.selection, document.highlight),
        )

    def paint(self, painter: QPainter, over: Callable[[Sheet], None]) -> None:
        sheet = Sheet(painter, self._stage.camera)
        if self._stage.document.in_motion:  # No two frames are alike, so none is worth keeping.
            self._paint_truss(sheet)
        else:
            self._truss.show(sheet, self._key(), self._paint_truss)
        sheet.labels.taken = []  # What follows the hand may cover any other label.
        over(sheet)

    def _paint_paper(self, sheet: Sheet) -> None:
        if self._stage.options.grid:
            paper.paint_grid(sheet)

    def _paint_truss(self, sheet: Sheet) -> None:
        stage, findings = self._stage, self._stage.findings
        truss, result, display = findings.truss, findings.result, stage.display
        self._paper.show(sheet, stage.options.grid, self._paint_paper)
        if not truss.nodes:
            how = tr(
                "Drag from one end to the other, or click where it starts and type its length."
            )
            at = sheet.camera.middle - np.array([0, 20])
            paper.paint_welcome(sheet, at, tr("Draw your first bar"), how)
            return
        judges, joints = display is Display.VERDICT, result.joints if result else {}
        paper.paint_key(sheet, with_colours=judges, lines=diagrams.key_lines(display))
        self._paint_prompt(sheet)
        worst = self._worst_checks()
        if display in (Display.N, Display.V, Display.M):
            parts.paint_axes(sheet, truss, worst)
        else:
            parts.paint_bars(sheet, truss, result, worst)
        if result and judges:
            parts.paint_plates(sheet, result)
        self._paint_marks(sheet)
        parts.paint_supports(sheet, truss)
        with_words = parts.has_room_for_words(truss, sheet.camera)
        if not judges:
            self._paint_case(sheet, with_words)
        parts.paint_nodes(sheet, truss, joints)
        if with_words:
            parts.name_nodes(sheet, truss, joints if judges else {})
        if judges and stage.options.dimensions:
            parts.paint_dimensions(sheet, truss)
        if judges and with_words:
            parts.name_bars(sheet, truss, worst)
        if result and stage.document.highlight:
            reports.paint_check(sheet, stage, stage.document.highlight)

    def _worst_checks(self) -> dict[str, Check | None]:
        """By bar. Under a diagram, only those that fail take a colour."""
        stage, result = self._stage, self._stage.findings.result
        if stage.display is Display.VERDICT:
            checks = stage.findings.checks
        else:
            checks = result.failures if result else ()
        return {part: worst_of(own) for part, own in by_part(checks).items()}

    def _paint_prompt(self, sheet: Sheet) -> None:
        stage, findings = self._stage, self._stage.findings
        if stage.document.in_motion and stage.display is Display.VERDICT:
            return
        if refusal := findings.refusal:
            paper.paint_prompt(sheet, capitalised(str(refusal)), is_refusal=True)
            for name in nodes_named_by(refusal, findings.truss):
                pixel, red = (
                    sheet.camera.to_screen(findings.truss.node(name).at),
                    sheet.colours.fails,
                )
                sheet.ring(pixel, 16, pen(red, 2.0), faded(red, 0.2))
        elif findings.analysis and not findings.analysis.frame.loads.any():
            paper.paint_prompt(sheet, tr("Next, give it a roof, or click its loads in place (B)."))
        elif findings.result and any(map(is_incomplete, findings.result.joints.values())):
            paper.paint_prompt(sheet, tr("Next, press Size to lay out every joint."))

    def _paint_marks(self, sheet: Sheet) -> None:
        """The selection, and the line about which edits are mirrored."""
        stage, camera, accent = self._stage, sheet.camera, sheet.colours.accent
        truss, selection = stage.findings.truss, stage.document.selection
        if mirror := stage.mirror:
            x = camera.to_screen((mirror.x, 0))[0]
            sheet.segments(np.array([x, 0, x, camera.height]), pen(faded(accent, 0.6), 1, CHAIN))
        if selection.bar in truss.axes:
            outline = parts.outline_of(
                truss, truss.bar(selection.bar), stage.findings.result, camera
            )
            sheet.painter.setPen(pen(accent, 2.5))
            sheet.painter.setBrush(NO_BRUSH)
            sheet.painter.drawPolygon(polygon_of(outline))
        if selection.node in truss.bars_at:
            pixel = camera.to_screen(truss.node(selection.node).at)
            sheet.ring(pixel, 10, pen(accent, 2.0), faded(accent, 0.2))

    def _paint_case(self, sheet: Sheet, with_words: bool) -> None:
        stage, truss, case = self._stage, self._stage.findings.truss, self._stage.findings.case
        if stage.display is Display.LOADS:
            self._paint_loads(sheet, case, with_words)
        elif case and stage.display is Display.DEFLECTION:
            factor = diagrams.paint_deflection(sheet, truss, case.most_deflected.shapes)
            text = tr(
                "Under {load}, without creep, magnified {factor} times",
                load=case.most_deflected.name,
                factor=number(factor),
            )
            paper.paint_caption(sheet, text)
        elif case:
            envelope = tr("Envelope of {count} ultimate combinations", count=len(case.rows))
            paper.paint_caption(sheet, case.name or envelope)
            diagrams.paint_diagrams(sheet, truss, case.diagrams, stage.display)

    def _paint_loads(self, sheet: Sheet, case: Case | None, with_words: bool) -> None:
        """A truss that cannot be analysed yet still shows the loads that it has been given."""
        truss = self._stage.findings.truss
        if case is None:
            loads.paint_loads(sheet, truss, [(each, 1.0) for each in truss.actions], with_words)
            return
        shown = case.heaviest
        text = shown.name if case.name else tr("{load}, the heaviest", load=shown.name)
        if any(action.self_weight for action, _ in shown.actions):
            text = tr("{load}. The bars' own weight is counted, but not drawn", load=text)
        paper.paint_caption(sheet, text)
        loads.paint_reactions(sheet, truss, shown.reactions)
        loads.paint_loads(sheet, truss, shown.actions, with_words)
