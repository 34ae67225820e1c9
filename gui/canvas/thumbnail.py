"""A small picture of a joint, for the gallery."""

import numpy as np
import shapely
from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QGuiApplication, QPainter, QPixmap

from core.checks import JointResult, check_joint
from core.model import Project
from core.shapes.members import drawn_members
from gui.canvas.aids.camera import Camera
from gui.canvas.painting.fasteners import radius_of, stamp
from gui.canvas.painting.parts import paint_members, paint_plate
from gui.canvas.painting.sheet import DASHED, NO_PEN, Sheet, pen
from gui.canvas.painting.supports import paint_support


def _paint_blank(sheet: Sheet) -> None:
    node, arms = sheet.camera.middle, np.eye(2) * sheet.camera.height * 0.3
    stroke = pen(sheet.colours.muted, 1.0, DASHED)
    sheet.segments(np.stack([node - arms, node + arms], axis=1), stroke)
    sheet.ring(node, 4, NO_PEN, sheet.colours.accent)


def _paint_small_support(sheet: Sheet, result: JointResult) -> None:
    """Its sign is sized for the canvas, so it is drawn on a sheet of twice the size, and halved."""
    camera = sheet.camera
    doubled = Camera(2 * camera.width, 2 * camera.height, camera.centre, 2 * camera.scale)
    sheet.painter.scale(0.5, 0.5)
    paint_support(Sheet(sheet.painter, doubled), result, selected=False)


def thumbnail(project: Project, size: QSize) -> QPixmap:
    """The project's first joint, on a clear ground, in the current theme."""
    ratio = QGuiApplication.primaryScreen().devicePixelRatio()
    pixmap = QPixmap(size * ratio)
    pixmap.setDevicePixelRatio(ratio)
    pixmap.fill(Qt.GlobalColor.transparent)
    camera, joint = Camera(size.width(), size.height()), project.joints[0]
    with QPainter(pixmap) as painter:
        if not joint.members:
            _paint_blank(Sheet(painter, camera))
            return pixmap
        drawn, result = drawn_members(joint), check_joint(joint, project.basis)
        corners = shapely.get_coordinates([result.plate, *(d.outline for d in drawn.values())])
        sheet = Sheet(painter, camera.fitted(corners, 12 if joint.support else 8))
        paint_members(sheet, joint, drawn)
        if joint.plate and result.plate:
            paint_plate(sheet, joint.plate, result.plate)
        for group in result.groups:
            radius = max(radius_of(group.stack.fastener.d, sheet.camera) / 2.5, 1.2)
            stamp(sheet, "dot", sheet.camera.to_screen(group.xy), radius, sheet.colours.text)
        _paint_small_support(sheet, result)
    return pixmap
