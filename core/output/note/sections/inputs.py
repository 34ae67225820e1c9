"""What the designer gave: parts, fasteners, loads and materials."""

import math
from collections.abc import Iterator, Sequence

from core.checks import JointResult
from core.eurocode.fasteners import shank
from core.language import Text, tr
from core.model import (
    PLATE,
    Face,
    Fastener,
    Kind,
    Member,
    Notch,
    Plate,
    Position,
)
from core.output.note.sections import forces
from core.output.note.structure import Block, Figure, Heading, Paragraph, Table
from core.output.wording import (
    connection_name,
    figure,
    layout_of,
    part_name,
    points_text,
    signed,
    size_of,
    stock_of,
)
from core.output.wording.typeset import TextColumn, Words, joined, stated
from core.output.workshop.views.section import distinct_stacks, section_drawing
from core.output.workshop.views.symbols import scale_to_fit
from core.shapes.members import front_depth
from geometry.arcs import Corner, bulge_of
from geometry.arrays import as_pairs

_SECTION = (110.0, 30.0)
"""The room for a section, in mm of paper."""
_MOST_CORNERS = 40


def _corners_text(corners: Sequence[Corner]) -> str:
    """An arc stands between the two corners that it joins. A long outline is left to the plan."""
    words = []
    for corner in corners[:_MOST_CORNERS]:
        words.append(points_text([corner[:2]]))
        if bulge := bulge_of(corner):
            words.append(tr("arc of {angle:.0f}°", angle=4 * math.degrees(math.atan(bulge))))
    return " ".join(words + ["…"] * (len(corners) > _MOST_CORNERS))


def _notch_of(member: Member) -> Text:
    depth = float(member.housing)
    if member.notch is Notch.DOUBLE_STEP:
        front = float(front_depth(member))
        return Text("double step, {front} and {depth} mm deep", front=front, depth=depth)
    if member.notch is Notch.HEEL_STEP:
        return Text("heel step {depth} mm deep", depth=depth)
    if member.notch is Notch.STEP:
        return Text("step notch {depth} mm deep", depth=depth)
    return Text("housed {depth} mm deep", depth=depth)


def _shape_of(member: Member) -> Iterator[Words]:
    if member.outline is not None:
        yield Text("outline (u; v): {corners}", corners=_corners_text(member.outline))
    if member.through:
        yield Text("runs through")
    elif member.outline is None and (member.start is not None or not member.butts):
        yield Text("end at u = {start} mm", start=float(member.start or 0))
    if member.end_cut:
        yield Text("end cut {angle}° off square", angle=float(member.end_cut))
    if member.butts:
        yield Text("butts {hosts}", hosts=", ".join(member.butts))
    if member.housing:
        yield _notch_of(member)
    if member.contact:
        yield Text("its end bears")
    if member.packed:
        yield Text("packed to the thickness of the others")
    if member.far_depth:
        yield Text("tapers up to u = {length} mm", length=float(member.drawn_length))
    if member.face is Face.EDGE:
        yield Text("fastened in its edge face")
    if member.splits_easily:
        yield Text("a species that splits easily")
    if member.span:
        yield Text("span {span} mm", span=float(member.span))


def _members(members: Sequence[Member]) -> Table:
    columns = (
        TextColumn(Text("Member"), 19),
        TextColumn(Text("Section (mm), grade"), 25),
        TextColumn(Text("Angle"), 8, right=True),
        TextColumn(Text("Offset (mm)"), 15, right=True),
        TextColumn(Text("End and particulars"), 36),
    )
    rows = (
        (
            m.name,
            stock_of(m),
            f"{figure(m.angle, 2)}°",
            figure(m.offset),
            joined("; ", _shape_of(m)),
        )
        for m in members
    )
    return Table(columns, tuple(rows))


def _plate(result: JointResult, plate: Plate) -> Iterator[Block]:
    facts: list[Words] = [f"{plate.pieces} × {stock_of(plate)}", plate.position.label]
    if plate.position is Position.SLOTTED:
        facts.append(Text("slot {width} mm wide", width=float(plate.slot_width)))
    if not plate.is_steel:
        facts.append(Text("grain at {angle}°", angle=float(plate.grain)))
    yield Heading(3, part_name(result.joint, PLATE).capitalize())
    yield Paragraph(joined("; ", facts))
    if result.plate is not None:
        corners = _corners_text(plate.outline or as_pairs(result.plate.exterior.coords[:-1]))
        yield Paragraph(Text("Corners (x; y) in mm: {corners}", corners=corners))
    for opening in plate.openings:
        yield Paragraph(Text("Opening: {corners}", corners=_corners_text(opening)))


def _particulars(fastener: Fastener, in_steel: bool) -> Iterator[Words]:
    if fastener.bolt_class:
        yield Text("class {name}", name=fastener.bolt_class)
    if fastener.kind is Kind.SCREW:
        yield fastener.approval.label
    yield from stated(
        ("f_u,k", fastener.tensile_strength, "MPa"),
        ("d_h", None if fastener.goes_through else fastener.head_diameter, "mm"),
        ("d_1", fastener.core, "mm"),
        ("d_s", fastener.shank, "mm"),
        ("M_y,Rk", fastener.My, "N·mm"),
        ("f_ax,k", fastener.fax, "MPa"),
        ("f_head,k", fastener.fhead, "MPa"),
        ("f_tens,k", fastener.ftens, "N"),
        ("ρ_a", fastener.rho_a if fastener.kind is Kind.SCREW else None, "kg/m³"),
    )
    if fastener.thread:
        yield Text("thread {length} mm long", length=float(fastener.thread))
    if fastener.kind is Kind.BOLT:
        outer, inner = map(float, fastener.washer_size)
        yield Text("washers Ø{outer}/{inner}", outer=outer, inner=inner)
    pilot = shank.pilot_diameter(fastener)
    yield Text("not predrilled") if pilot is None else Text("Ø{d} holes in wood", d=float(pilot))
    if in_steel:
        yield Text("Ø{d} holes in steel", d=float(shank.steel_hole(fastener)))
    if fastener.coating is not None:
        yield Text("coating: {coating}", coating=fastener.coating)
    if fastener.source:
        yield Text("source: {source}", source=fastener.source)


def _fasteners(result: JointResult) -> Iterator[Block]:
    stacks = [group.stack for group in result.groups]
    in_steel = {stack.fastener for stack in stacks if stack.has_steel}
    yield Heading(3, Text("Fasteners"))
    yield Table(
        (
            TextColumn(Text("Name"), 19),
            TextColumn(Text("Type"), 25),
            TextColumn(Text("Properties"), 59),
        ),
        tuple(
            (
                each.name,
                f"{each.kind.label} {size_of(each, each.length)}",
                joined("; ", _particulars(each, each in in_steel)),
            )
            for each in result.joint.fasteners
        ),
    )
    columns = (
        TextColumn(Text("Group"), 9),
        TextColumn(Text("Joins"), 26),
        TextColumn(Text("Fastener"), 15),
        TextColumn(Text("Positions"), 11, right=True),
        TextColumn(Text("Shear planes"), 14, right=True),
        TextColumn(Text("Layout"), 30),
    )
    rows = (
        (
            str(index + 1),
            connection_name(result.joint, index),
            group.fastener.name,
            str(group.count),
            str(stacks[index].planes),
            layout_of(group),
        )
        for index, group in enumerate(result.joint.groups)
    )
    if stacks:
        yield Table(columns, tuple(rows))


def _sections(result: JointResult) -> Iterator[Block]:
    for stack, *alike in distinct_stacks([group.stack for group in result.groups]):
        names = {ply.part: part_name(result.joint, ply.part) for ply in stack.plies}
        if alike:
            names = {part: name if part == PLATE else tr("timber") for part, name in names.items()}
        scale = scale_to_fit((max(stack.thickness, stack.length), 3 * stack.fastener.d), _SECTION)
        drawing = section_drawing(stack, names, tr("Section"), scale)
        yield Figure(drawing, drawing.size[1], tr("Section"))


def _reinforcement(result: JointResult) -> Iterator[Block]:
    for screws in result.joint.reinforcements:
        yield Paragraph(
            Text(
                'Screws against splitting in "{member}": {count} × "{name}" across its thickness, '
                "from its {edge} edge, at u = {places} mm.",
                member=screws.member,
                count=screws.count,
                name=screws.fastener.name,
                edge=screws.edge,
                places=signed("; ".join(map(figure, screws.at))),
            )
        )


def part_blocks(result: JointResult) -> Iterator[Block]:
    joint = result.joint
    if joint.members:
        yield from (Heading(3, Text("Members")), _members(joint.members))
    if joint.plate:
        yield from _plate(result, joint.plate)
    if joint.fasteners:
        yield from _fasteners(result)
        yield from _reinforcement(result)


def input_blocks(result: JointResult, listed: Sequence[int]) -> Iterator[Block]:
    yield from part_blocks(result)
    yield from _sections(result)
    if result.joint.loads:
        yield Heading(3, Text("Design forces"))
        if len(listed) < len(result.joint.loads):
            yield Paragraph(Text("Only the load cases of section 6 are listed."), leads=True)
        yield from forces.force_blocks(result, listed)
    yield from forces.reaction_blocks(result, listed)
    yield from forces.split_blocks(result, listed)
