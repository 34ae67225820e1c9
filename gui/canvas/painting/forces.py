"""The members' N, V and M, and the force that each bolt puts on the timber."""

from dataclasses import replace

import numpy as np

from core.checks import GroupResult, JointResult
from core.language import Force, Moment
from core.model import Forces, Joint, Member
from core.shapes.members import DrawnMember
from geometry.arrays import Floats
from gui.canvas.aids.camera import FLIP, Camera
from gui.canvas.painting.parts import last_in_view, on_axis
from gui.canvas.painting.sheet import Sheet, arrow_heads, pen
from gui.widgets.text import tr

ROOM = 64
"""Pixels that the arrows take beyond a member."""
_LONGEST = 44.0


def force_anchor(member: Member, drawn: DrawnMember, camera: Camera) -> Floats:
    """The pixel at the middle of a member's arrows: past its break, or else still in sight."""
    u = last_in_view(member, drawn, camera, ROOM) + ROOM / 2 / camera.scale
    return camera.to_screen(on_axis(member, u))


def back_of(member: Member, drawn: DrawnMember) -> tuple[Member, DrawnMember]:
    """A through member's −u side, as a member of its own that leaves the node the other way."""
    low, high = drawn.u_range
    turned = replace(member, angle=(member.angle + 180) % 360, offset=-member.offset)
    return turned, replace(drawn, u_range=(-high, -low))


def _paint_arrows(sheet: Sheet, member: Member, drawn: DrawnMember, forces: Forces) -> None:
    centre, colour = force_anchor(member, drawn, sheet.camera), sheet.colours.force
    along, across = member.frame.axes * FLIP
    for value, way in ((forces.N, along), (forces.V, across)):
        if value:
            shift = way * np.sign(value) * 20
            ends = np.array([centre - shift, centre + shift])
            sheet.arrow(ends, colour, 2.0, 10)
            sheet.labels.keep_clear(ends, 3)
    if forces.M:
        turn = np.radians(np.linspace(-62, 62, 16))[:, None] * np.sign(forces.M)
        arc = centre - 4 * along + 29 * (np.cos(turn) * along + np.sin(turn) * across)
        sheet.arrow(arc, colour, 2.0, 10)
        sheet.labels.keep_clear(arc, 3)


def _paint_values(sheet: Sheet, member: Member, drawn: DrawnMember, forces: Forces) -> None:
    values = (("N", Force(forces.N)), ("V", Force(forces.V)), ("M", Moment(forces.M)))
    if lines := [f"{symbol} = {amount}" for symbol, amount in values if amount.value]:
        lines += [tr("(net of both sides)")] if member.through and not forces.back else []
        along, across = member.frame.axes * FLIP
        # Below a flat member; outside a steep one, since two of those share the room between them.
        below, outside = across * np.sign(across[1]), np.array([np.sign(along[0] + 0.01), 0.0])
        side = outside if abs(along[1]) > 0.8 else below
        centre = force_anchor(member, drawn, sheet.camera)
        sheet.labels.tag("\n".join(lines), centre, side, sheet.colours.force, 8)


def paint_member_forces(
    sheet: Sheet, joint: Joint, drawn: dict[str, DrawnMember], case: int
) -> None:
    """All the arrows first, so that no value covers one. A leader ties each value to its own."""
    ends = []
    for member in joint.members:
        forces = joint.loads[case].on(member.name)
        ends.append((member, drawn[member.name], forces))
        if back := forces.back:
            behind = replace(forces, N=back.N, V=back.V, M=back.M)
            ends.append((*back_of(member, drawn[member.name]), behind))
    # The lowest have the least room, between the drawing and the key, so they choose first.
    ends.sort(key=lambda end: end[0].frame.axes[0][1])
    for paint in (_paint_arrows, _paint_values):
        for member, own, forces in ends:
            paint(sheet, member, own, forces)


def _paint_centre(sheet: Sheet, pixel: Floats) -> None:
    stroke = pen(sheet.colours.force, 1.0)
    sheet.ring(pixel, 5, stroke)
    arms = np.eye(2) * 9
    sheet.segments(np.stack([pixel - arms, pixel + arms], axis=1), stroke)
    sheet.labels.keep_clear(pixel[None], 9)


def _name_centre(sheet: Sheet, pixel: Floats) -> None:
    """On the side away from the node, where a circle has its handle."""
    away = np.array([0, np.copysign(1, pixel[1] - sheet.camera.to_screen((0, 0))[1])])
    sheet.labels.tag(tr("centre of rotation"), pixel, away, sheet.colours.force, 12)


def paint_shares(
    sheet: Sheet,
    result: JointResult,
    groups: list[GroupResult],
    case: int,
    lifted: dict[int, list[int]],
) -> None:
    """Arrows to one scale for the whole joint, and each group's centre of rotation.

    `lifted` gives, by group, the points that the hand has taken away.
    """
    largest = max(np.linalg.norm(g.forces[case], axis=1).max(initial=0.0) for g in result.groups)
    if largest < 1e-6:
        return
    centres = set()
    for group in groups:
        longest = min(_LONGEST, max(16.0, 9 * group.stack.fastener.d * sheet.camera.scale))
        shown = np.delete(np.arange(group.count), lifted.get(group.index, []))
        tails = sheet.camera.to_screen(group.xy[shown])
        tips = tails + group.forces[case, shown] * FLIP * longest / largest
        heads = arrow_heads(tails, tips, 5.5)
        strokes = [np.stack([tails, tips], axis=1), heads[:, :2], heads[:, 1:]]
        sheet.segments(np.concatenate(strokes), pen(sheet.colours.force, 1.0))
        if group.centres is not None and np.isfinite(group.centres[case]).all():
            centres.add(tuple(group.centres[case]))
    camera = sheet.camera
    corner = (camera.width, camera.height - camera.foot - 8)
    pixels = map(camera.to_screen, sorted(centres))
    in_view = [pixel for pixel in pixels if ((pixel > 0) & (pixel < corner)).all()]
    for pixel in in_view:
        _paint_centre(sheet, pixel)
    if in_view:  # One name explains the mark; one each would hide the fasteners.
        _name_centre(sheet, in_view[0])
