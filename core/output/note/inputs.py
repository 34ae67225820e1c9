"""What the designer gave: parts, fasteners, loads and materials."""

from collections.abc import Iterator, Sequence

from core.checks import JointResult
from core.eurocode import shank
from core.eurocode.factors import gamma_m
from core.language import NEWTONS_PER_UNIT, Text, force_unit, number
from core.model import (
    PLATE,
    Face,
    Fastener,
    Kind,
    Load,
    Member,
    Notch,
    Plate,
    Position,
    Steel,
    Timber,
)
from core.output.lettering import figure
from core.output.note.blocks import Block, Column, Heading, Paragraph, Table, Words
from core.output.note.typeset import amount, joined, symbol
from core.output.note.wording import connection_name, part_name
from core.output.wording import layout_of, material_of, size_of, stock_of


def _values(*values: tuple[str, float | None, str]) -> Iterator[Words]:
    """Each (symbol, value, unit) that has a value."""
    for name, value, unit in values:
        if value is not None:
            yield joined("\u00a0", filter(None, (symbol(name), "=", amount(value), unit)))


def _shape_of(member: Member) -> Iterator[Words]:
    if member.outline is not None:
        yield Text("outline (u; v): {corners}", corners=_corners(member.outline))
    if member.through:
        yield Text("runs through")
    elif member.outline is None and (member.start is not None or not member.butts):
        yield Text("end at u = {start} mm", start=float(member.start or 0))
    if member.end_cut:
        yield Text("end cut {angle}° off square", angle=float(member.end_cut))
    if member.butts:
        yield Text("butts {hosts}", hosts=", ".join(member.butts))
    if member.housing and member.notch is Notch.STEP:
        yield Text("step notch {depth} mm deep", depth=float(member.housing))
    elif member.housing:
        yield Text("housed {depth} mm deep", depth=float(member.housing))
    if member.far_depth:
        yield Text("tapers up to u = {length} mm", length=float(member.drawn_length))
    if member.face is Face.EDGE:
        yield Text("fastened in its edge face")
    if member.splits_easily:
        yield Text("a species that splits easily")
    if member.span:
        yield Text("span {span} mm", span=float(member.span))


def _corners(points: Sequence[Sequence[float]]) -> str:
    return " ".join(f"({figure(x)};\u00a0{figure(y)})" for x, y in points)


def _members(members: Sequence[Member]) -> Table:
    columns = (
        Column(Text("Member"), 19),
        Column(Text("Section (mm), grade"), 25),
        Column(Text("Angle"), 8, right=True),
        Column(Text("Offset (mm)"), 15, right=True),
        Column(Text("End and particulars"), 36),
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
        corners = _corners(result.plate.exterior.coords[:-1])
        yield Paragraph(Text("Corners (x; y) in mm: {corners}", corners=corners))


def _particulars(fastener: Fastener, in_steel: bool) -> Iterator[Words]:
    if fastener.bolt_class:
        yield Text("class {name}", name=fastener.bolt_class)
    if fastener.kind is Kind.SCREW:
        yield fastener.approval.label
    yield from _values(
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


def _fasteners(result: JointResult) -> Iterator[Block]:
    stacks = [group.stack for group in result.groups]
    in_steel = {stack.fastener for stack in stacks if stack.has_steel}
    yield Heading(3, Text("Fasteners"))
    yield Table(
        (Column(Text("Name"), 19), Column(Text("Type"), 25), Column(Text("Properties"), 59)),
        tuple(
            (
                each.name,
                f"{each.kind.label} {size_of(each, each.length)}",
                joined("; ", _particulars(each, each in in_steel)),
            )
            for each in dict.fromkeys(stack.fastener for stack in stacks)
        ),
    )
    columns = (
        Column(Text("Group"), 8),
        Column(Text("Joins"), 26),
        Column(Text("Fastener"), 15),
        Column(Text("Positions"), 11, right=True),
        Column(Text("Shear planes"), 13, right=True),
        Column(Text("Layout"), 30),
    )
    rows = (
        (
            *(str(index + 1), connection_name(result.joint, index), group.fastener.name),
            *(str(group.count), str(stacks[index].planes), layout_of(group)),
        )
        for index, group in enumerate(result.joint.groups)
    )
    yield Table(columns, tuple(rows))


def duration_of(load: Load) -> Words:
    if load.accidental:
        return Text("{duration}, accidental", duration=load.duration)
    return load.duration.label


def _loads(loads: Sequence[Load]) -> Table:
    unit = force_unit()
    columns = (
        Column(Text("Load case"), 24),
        Column(Text("Duration"), 20),
        Column(Text("Member"), 20),
        *(Column(name, 13, right=True) for name in (f"N ({unit})", f"V ({unit})", f"M ({unit}·m)")),
    )
    rows: list[tuple[Words, ...]] = []
    for load in loads:
        first: tuple[Words, ...] = (load.name, duration_of(load))
        for forces in load.forces:
            values = (forces.N, forces.V, forces.M / 1000)
            shown = (amount(value / NEWTONS_PER_UNIT[unit]) for value in values)
            rows.append((*first, forces.member, *shown))
            first = ("", "")
        if not load.forces:
            rows.append((*first, "", "0", "0", "0"))
    return Table(columns, tuple(rows))


def input_blocks(result: JointResult, listed: Sequence[int]) -> Iterator[Block]:
    joint = result.joint
    if joint.members:
        yield from (Heading(3, Text("Members")), _members(joint.members))
    if joint.plate:
        yield from _plate(result, joint.plate)
    if joint.groups:
        yield from _fasteners(result)
    if joint.loads:
        yield Heading(3, Text("Design forces"))
        if len(listed) < len(joint.loads):
            yield Paragraph(Text("Only the load cases of section 6 are listed."), leads=True)
        yield _loads([joint.loads[index] for index in listed])


_PROPERTIES = {
    "f_m,k": "fm",
    "f_t,0,k": "ft0",
    "f_t,90,k": "ft90",
    "f_c,0,k": "fc0",
    "f_c,90,k": "fc90",
    "f_v,k": "fv",
    "E_0,mean": "E0mean",
    "ρ_k": "rho_k",
    "ρ_mean": "rho_mean",
}


def material_blocks(result: JointResult) -> Iterator[Block]:
    joint = result.joint
    used = {member.grade: material_of(member) for member in joint.members} | (
        {joint.plate.resolved: material_of(joint.plate)} if joint.plate else {}
    )
    rows: list[tuple[Words, ...]] = []
    remarks = []
    for material, name in used.items():
        if isinstance(material, Steel):
            values = _values(("f_y", material.fy, "MPa"), ("f_u", material.fu, "MPa"))
            remarks.append(joined(" – ", (name, joined("; ", values))))
            continue
        found = (getattr(material, key, None) for key in _PROPERTIES.values())
        shown = ("–" if value is None else amount(value) for value in found)
        rows.append((name, *shown, number(gamma_m(result.basis, material))))
        if isinstance(material, Timber) and material.is_lvl:
            flat = (
                ("f_v,flat,k", material.fv_flat, "MPa"),
                ("f_c,90,flat,k", material.fc90_flat, "MPa"),
            )
            remarks.append(joined(" – ", (name, joined("; ", _values(*flat)))))
    if rows:
        yield Paragraph(Text("Strengths and moduli are in MPa, densities in kg/m³."), leads=True)
        columns = (Column(symbol(name), right=True) for name in (*_PROPERTIES, "γ_M"))
        yield Table((Column(Text("Material"), 2.2), *columns), tuple(rows))
    yield from map(Paragraph, remarks)
