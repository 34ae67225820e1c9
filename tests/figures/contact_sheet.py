"""Draws the sizing page's contact sheet: eight truss nodes and every template, each sized afresh.

Run it with `python -m tests.figures.contact_sheet`.
"""

import math
from dataclasses import replace
from pathlib import Path

import shapely
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QImage, QPainter, QPainterPath, QPen, QPolygonF

from core.files import read_project
from core.files.project.templates import templates
from core.model import Circles, SizingRules
from core.output.formats.qt import ensure_application, font_family
from core.shapes.members import drawn_members
from core.shapes.reinforcement import screw_lines
from core.sizing import size_joint, unsized

TESTS = Path(__file__).parents[1]
NODES = TESTS / "fixtures" / "sizing" / "nodes.toml"
PICTURE = TESTS.parent / "docs" / "images" / "sizing-workshop.png"

WIDTH, HEIGHT, CAPTION, COLUMNS = 400, 300, 40, 4
TIMBER, PLATE, INK = QColor("#f3e7d0"), QColor(150, 190, 230, 150), QColor("#222222")


def afresh(joint):
    """Without its layout, unless that is on circles, which only an existing circle asks for."""
    on_circles = any(isinstance(group.pattern, Circles) for group in joint.groups)
    return joint if on_circles else unsized(joint)


def joints():
    nodes = read_project(NODES)
    yield from ((joint, nodes.basis) for joint in nodes.joints)
    for template in templates():
        project = template.project()
        yield replace(project.joints[0], name=str(template.title)), project.basis


def sizings():
    for joint, basis in joints():
        if joint.groups:
            yield size_joint(afresh(joint), replace(basis, sizing=SizingRules()), everything=True)


def path_of(polygon):
    path = QPainterPath()
    for ring in (polygon.exterior, *polygon.interiors):
        path.addPolygon(QPolygonF([QPointF(x, y) for x, y in ring.coords]))
    return path


def draw_fittings(painter, joint, scale):
    """The screws against splitting, and the weld or the pin."""
    painter.setBrush(Qt.GlobalColor.white)
    support = joint.support
    if support and support.pin:
        painter.drawEllipse(QPointF(*support.at), support.pin.d / 2, support.pin.d / 2)
    for line in screw_lines(joint):
        painter.drawLine(QPointF(*line.head), QPointF(*line.tip))
    if support and support.weld:
        painter.setPen(QPen(INK, 4 / scale))
        painter.drawLine(*(QPointF(*end) for end in support.weld.line))


def draw_joint(painter, result, box):
    timbers = [member.outline for member in drawn_members(result.joint).values()]
    held = [shapely.Point(0, 0), *(shapely.MultiPoint(group.xy) for group in result.groups)]
    depth = max(member.depth for member in result.joint.members)
    held += [result.plate] if result.plate else []
    left, bottom, right, top = shapely.union_all(held).buffer(0.4 * depth).bounds
    scale = min(box.width() / (right - left), box.height() / (top - bottom))
    painter.save()
    painter.setClipRect(box)
    painter.translate(box.center())
    painter.scale(scale, -scale)
    painter.translate(-(left + right) / 2, -(bottom + top) / 2)
    painter.setPen(QPen(INK, 1 / scale))
    for shape, colour in (*((timber, TIMBER) for timber in timbers), (result.plate, PLATE)):
        if shape:
            painter.setBrush(colour)
            painter.drawPath(path_of(shape))
    painter.setBrush(INK)
    for group in result.groups:
        radius = max(group.stack.fastener.d / 2, 1.3 / scale)
        for x, y in group.xy:
            painter.drawEllipse(QPointF(x, y), radius, radius)
    draw_fittings(painter, result.joint, scale)
    painter.restore()


def caption_of(sizing):
    joint = sizing.joint
    if not sizing.passes:
        return f"{joint.name}\nno layout"
    counts = " + ".join(str(group.count) for group in joint.groups)
    rules = dict.fromkeys(str(rule).split(":")[0].lower() for rule in sizing.relaxed)
    relaxed = f"; relaxed: {', '.join(rules)}" if rules else ""
    return f"{joint.name}\n{counts}, used to {sizing.result.utilisation:.2f}{relaxed}"


def draw_sheet(sized, path, columns=COLUMNS):
    ensure_application()
    rows = math.ceil(len(sized) / columns)
    image = QImage(columns * WIDTH, rows * HEIGHT, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    painter, font = QPainter(image), QFont(font_family())
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    font.setPixelSize(14)
    painter.setFont(font)
    for number, sizing in enumerate(sized):
        row, column = divmod(number, columns)
        cell = QRectF(column * WIDTH, row * HEIGHT, WIDTH, HEIGHT).adjusted(8, 8, -8, 0)
        draw_joint(painter, sizing.result, cell.adjusted(0, 0, 0, -CAPTION))
        painter.setPen(INK)
        below = cell.adjusted(0, cell.height() - CAPTION, 0, 0)
        painter.drawText(below, Qt.AlignmentFlag.AlignCenter, caption_of(sizing))
    painter.end()
    image.save(str(path))


if __name__ == "__main__":
    draw_sheet(list(sizings()), PICTURE)
