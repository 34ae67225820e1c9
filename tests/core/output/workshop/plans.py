"""Joints that are hard to draw, and measures of a sheet that owe nothing to its layout code."""

import cmath
import math
import random
from dataclasses import replace
from functools import cache

import numpy as np
import shapely
from PySide6.QtGui import QFont, QPainterPath, QTransform

from core.checks import check_joint
from core.model import (
    Circle,
    Circles,
    Duration,
    Forces,
    Grid,
    Group,
    Joint,
    Load,
    Member,
    Pin,
    Points,
    Position,
    Project,
    Support,
    SupportKind,
    timber,
)
from core.output.checking import Design
from core.output.drawing.model import Label, Line, Ring
from core.output.formats.qt import font_family
from core.output.workshop.sheets import design_sheets
from tests.benchmarks.joints import large_splice
from tests.joints import BASIS, DOWEL, M12, NAIL, PLYWOOD, SCREW, apex, lap, splice, steel

AWKWARD = 'Été, 50%%c \\P\\U+0041 {a}/^J <b>&"x"\nligne 2'


def project_of(*joints, **fields):
    return Project(joints, **fields)


def plan_sheets(project, result, paper="A3"):
    return design_sheets(project, Design(result), paper)


def sheets_of(joint, paper="A3", **fields):
    return plan_sheets(project_of(joint, **fields), check_joint(joint, BASIS), paper)


def labels(*sheets):
    return [mark for sheet in sheets for mark in sheet.marks() if isinstance(mark, Label)]


def texts(*sheets):
    return [label.text for label in labels(*sheets)]


def prose(*sheets):
    """All the texts as one, so that it does not matter where a line was broken."""
    return " ".join(texts(*sheets))


def renamed(joint, name, *member_names):
    new = dict(zip((member.name for member in joint.members), member_names, strict=True))
    return replace(
        joint,
        name=name,
        members=tuple(
            replace(m, name=new[m.name], butts=tuple(new[b] for b in m.butts))
            for m in joint.members
        ),
        groups=tuple(replace(g, member=new[g.member], to=new.get(g.to)) for g in joint.groups),
        loads=tuple(
            replace(load, forces=tuple(Forces(new[f.member], f.N, f.V, f.M) for f in load.forces))
            for load in joint.loads
        ),
    )


def scattered(count=200):
    """Every nail has been moved by hand."""
    joint, rng = large_splice(count, 1), random.Random(3)

    def shaken(group):
        points = (
            (u + rng.uniform(-4, 4), v + rng.uniform(-2, 2)) for u, v in group.points.tolist()
        )
        return replace(group, pattern=Points(tuple(points)))

    return replace(joint, groups=tuple(map(shaken, joint.groups)))


def round_plate():
    turns = (math.radians(angle) for angle in range(0, 360, 9))
    outline = tuple((330 * math.cos(turn), 140 * math.sin(turn)) for turn in turns)
    pattern = Circles((Circle(130, 6, 15),), (170, 0))
    return splice(DOWEL, pattern, steel(8, count=2, outline=outline), depth=300, thickness=200)


def shaped_members():
    joint = splice(SCREW, Grid(3, 3, 50, 30, (150, 0)), steel(3, Position.ONE_FACE))
    right, left = joint.members
    outline = ((0, -100), (600, -100), (600, 100), (60, 100), (0, 70))
    return replace(
        joint, members=(replace(right, far_depth=320), replace(left, outline=outline, length=600))
    )


def notched_plate():
    outline = ((-250, -90), (-30, -90), (0, -50), (30, -90), (250, -90), (250, 90), (-250, 90))
    joint = splice(replace(NAIL, predrilled=True), plate=replace(PLYWOOD, outline=outline))
    extra = Group("right", SCREW, Points(((220, 60), (205, -55))))
    return replace(joint, groups=(*joint.groups, extra))


HARD_JOINTS = {
    "200 in rows": lambda: large_splice(200, 1),
    "200 scattered": scattered,
    "staggered": lambda: splice(NAIL, Grid(4, 6, 22, 24, (140, 5), 3.1)),
    "skewed": lambda: splice(NAIL, Grid(5, 4, 45, 22, (170, 0), 0, 7)),
    "round plate": round_plate,
    "shaped members": shaped_members,
    "notched plate": notched_plate,
    "oblique lap": lambda: lap(M12, Grid(2, 3, 80, 60), angle=135),
    "long names": lambda: renamed(apex(), AWKWARD * 6, "W" * 200, AWKWARD, "長い名前 " * 9),
}


@cache
def _glyphs(text, bold):
    """Qt's outlines of the text: their box, in capital heights."""
    font = QFont(font_family())
    font.setPixelSize(400)
    font.setBold(bold)
    font.setKerning(False)
    path, capital = QPainterPath(), QPainterPath()
    path.addText(0, 0, font, text)
    capital.addText(0, 0, font, "H")
    unit = capital.boundingRect().height()
    return QTransform.fromScale(1 / unit, -1 / unit).mapRect(path.boundingRect()).getCoords()


def ink(label):
    """The corners of the box that the label's letters really cover."""
    left, top, right, bottom = _glyphs(label.text, label.bold)
    start, turn = complex(*label.start), cmath.rect(label.height, math.radians(label.angle))
    corners = (left, bottom), (right, bottom), (right, top), (left, top)
    return [(at.real, at.imag) for at in (start + turn * complex(*corner) for corner in corners)]


def _stroke(mark):
    if isinstance(mark, Ring):
        return shapely.Point(mark.at).buffer(mark.radius).exterior
    return shapely.linestrings([*mark.points, *mark.points[: mark.closed]])


def clashes(sheet):
    """Each text that touches another, is crossed by a line, or leaves the sheet."""
    written = labels(sheet)
    boxes = list(shapely.polygons([ink(label) for label in written]))
    strokes = [_stroke(mark) for mark in sheet.marks() if isinstance(mark, Line | Ring)]
    pairs = shapely.STRtree(boxes).query(boxes, "dwithin", 0.2).T
    crossed = shapely.STRtree(strokes).query(boxes, "dwithin", 0.1)[0]
    shapes = np.array(boxes + strokes)
    page = shapely.box(*sheet.page).buffer(-9.4)
    return [
        *((written[a].text, written[b].text) for a, b in pairs if a < b),
        *((written[index].text, "a line") for index in set(crossed.tolist())),
        *((shape.bounds, "the margin") for shape in shapes[~shapely.contains(page, shapes)]),
    ]


def bracket():
    """A post on a slotted plate with a round foot, a square opening and a pin."""
    outline = ((-70, 0, 1), (70, 0), (70, 330), (-70, 330))
    opening = ((-25, 60), (25, 60), (25, 110), (-25, 110))
    return Joint(
        "Foot",
        (Member("post", timber("GL24h"), 200, 140, 90, start=120),),
        steel(8, outline=outline, openings=(opening,)),
        (Group("post", DOWEL, Grid(2, 2, 70, 80, (250, 0))),),
        (Load("ULS", Duration.SHORT, (Forces("post", 20_000),)),),
        support=Support("plate", SupportKind.PIN, pin=Pin(24)),
    )
