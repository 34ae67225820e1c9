"""Bearing faces, the shear plane in front of a step, and the screws against splitting."""

import math

import numpy as np

from core.checks import Check, JointResult, Nature
from core.language import Force
from core.shapes.reinforcement import ScrewLine, screw_lines
from geometry.arrays import TOLERANCE, left_of
from gui.canvas.aids.camera import FLIP
from gui.canvas.painting.fasteners import LEAST_RADIUS, stamp
from gui.canvas.painting.sheet import CHAIN, Sheet, pen
from gui.widgets.text import tr
from gui.widgets.theme import faded, utilisation_colour

_CLOSED_FROM = 0.5
"""Newtons on a face from which it is shown as closed."""
_THREAD_PITCH = 6.0
"""Pixels between the strokes that suggest a thread."""


def paint_contacts(sheet: Sheet, result: JointResult, case: int) -> None:
    """A closed face is a solid bar, and an open one is a gap between two thin lines."""
    shades = sheet.colours
    for check in result.checks:
        if check.id == "heel-shear" and check.passes and len(check.figure) > 1:
            sheet.line(check.figure, pen(shades.text, 1.0, CHAIN))
    for contact in result.contacts:
        if contact.forces[case] >= _CLOSED_FROM:
            sheet.line(contact.face.ends, pen(shades.force, 4.0))
        else:
            sheet.line(contact.face.ends, pen(shades.muted, 4.5))
            sheet.line(contact.face.ends, pen(shades.background, 2.5))


def name_contacts(sheet: Sheet, result: JointResult, case: int) -> None:
    """The force on each closed face, and one word for a member whose faces are all open."""
    shades, camera = sheet.colours, sheet.camera
    closed = [contact for contact in result.contacts if contact.forces[case] >= _CLOSED_FROM]
    for contact in closed:
        face, words = contact.face, str(Force(float(contact.forces[case])))
        sheet.labels.tag(words, camera.to_screen(face.centre), -FLIP * face.push, shades.force, 18)
    faces = {contact.face.member: contact.face for contact in result.contacts}
    for member in sorted(faces.keys() - {contact.face.member for contact in closed}):
        pixel, towards = camera.to_screen(faces[member].centre), -FLIP * faces[member].push
        sheet.labels.tag(tr("open joint"), pixel, towards, shades.muted, 18)


def checks_of(result: JointResult, line: ScrewLine) -> list[Check]:
    """The place of this line of screws, and the strength that the member's lines share."""

    def concerns(check: Check) -> bool:
        if check.nature is Nature.STRENGTH or not check.figure:
            return True
        return math.dist(check.figure[0], line.head) < TOLERANCE

    about = (c for c in result.checks if c.id == "reinforcement" and c.part == line.member.name)
    return list(filter(concerns, about))


def paint_screws(sheet: Sheet, result: JointResult, selected: tuple[int, int] | None) -> None:
    """From the side, in the colour of their check. Those that carry nothing are grey."""
    camera, shades = sheet.camera, sheet.colours
    for line in screw_lines(result.joint):
        used = max((c.utilisation for c in checks_of(result, line) if c.counts), default=0.0)
        colour = utilisation_colour(used) if used else shades.muted
        head, tip = ends = camera.to_screen([line.head, line.tip])
        length, half = math.dist(head, tip), max(line.screws.fastener.d * camera.scale / 2, 2.5)
        along = (tip - head) / max(length, 1e-9)
        if selected == (line.index, line.place):
            sheet.segments(ends, pen(faded(shades.accent, 0.35), 2 * half + 8))
        sheet.segments(ends, pen(colour, max(1.2 * half, 1.5)))
        turns = head + np.arange(4, length - 2, max(_THREAD_PITCH, half))[:, None] * along
        flank, brim = (left_of(along) + 0.4 * along) * half, left_of(along) * 1.8 * half
        sheet.segments(np.stack([turns - flank, turns + flank], axis=1), pen(colour, 1.0))
        sheet.segments(np.array([head - brim, head + brim]), pen(colour, 2.5))
        if used > 1:
            stamp(sheet, "cross", head[None] - 9 * along, LEAST_RADIUS, colour)
