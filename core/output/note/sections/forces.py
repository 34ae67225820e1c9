"""The forces that were given, the reactions, and how the faces and the fasteners share them."""

import math
from collections.abc import Iterator, Sequence

from core.checks import JointResult
from core.language import NEWTONS_PER_UNIT, Text, force_unit, number
from core.model import Load, Support, SupportKind
from core.output.note.structure import Block, Heading, Paragraph, Table
from core.output.wording import NO_FIGURE, part_name, points_text, signed
from core.output.wording.typeset import TextColumn, Tone, Words, joined, tinted
from core.statics.load_cases import cases_of


def force_text(newtons: float) -> str:
    """In the user's unit, which the column's heading gives."""
    return signed(number(newtons / NEWTONS_PER_UNIT[force_unit()], ".3f"))


def action_cells(actions: Sequence[float]) -> tuple[str, str, str]:
    first, second, moment = actions
    return force_text(first), force_text(second), force_text(moment / 1000)


def action_columns(first: str, second: str, width: float = 13) -> Iterator[TextColumn]:
    unit = force_unit()
    for name in (f"{first} ({unit})", f"{second} ({unit})", f"M ({unit}·m)"):
        yield TextColumn(name, width, right=True)


def _duration(load: Load) -> Words:
    if load.accidental:
        return Text("{duration}, accidental", duration=load.duration)
    return load.duration.label


def _member_rows(load: Load) -> Iterator[tuple[Words, ...]]:
    for forces in load.forces:
        yield forces.member, *action_cells((forces.N, forces.V, forces.M))
        if back := forces.back:
            name = Text("{member}, back side", member=forces.member)
            yield name, *action_cells((back.N, back.V, back.M))


def _member_forces(loads: Sequence[Load]) -> Table:
    columns = (TextColumn(Text("Load case"), 24), TextColumn(Text("Duration"), 18))
    rows: list[tuple[Words, ...]] = []
    for load in loads:
        first: tuple[Words, ...] = (load.name, _duration(load))
        for row in list(_member_rows(load)) or [("", "0", "0", "0")]:
            rows.append((*first, *row))
            first = (tinted(load.name, Tone.MUTED), "")
    return Table((*columns, TextColumn(Text("Member"), 22), *action_columns("N", "V")), tuple(rows))


def _applied_loads(result: JointResult, loads: Sequence[Load]) -> Table:
    columns = (TextColumn(Text("Load case"), 24), TextColumn(Text("Applied to"), 18))
    rows = (
        (
            load.name,
            part_name(result.joint, each.on),
            points_text([each.at]),
            *action_cells((each.Fx, each.Fy, each.M)),
        )
        for load in loads
        for each in load.applied
    )
    place = TextColumn(Text("At (x; y) in mm"), 22)
    return Table((*columns, place, *action_columns("Fx", "Fy")), tuple(rows))


def force_blocks(result: JointResult, listed: Sequence[int]) -> Iterator[Block]:
    loads = [result.joint.loads[index] for index in listed]
    yield _member_forces(loads)
    if any(load.applied for load in loads):
        yield _applied_loads(result, loads)


def _support_facts(result: JointResult, support: Support) -> Iterator[Words]:
    yield Text(
        "{kind} on {part}, at {place}",
        kind=support.kind,
        part=part_name(result.joint, support.on),
        place=points_text([support.at]),
    )
    if support.kind is SupportKind.ROLLER:
        yield Text("its reaction at {angle}°", angle=support.angle)
    if support.length:
        yield Text("bearing length {length} mm", length=support.length)
    if weld := support.weld:
        line = points_text(weld.line)
        yield Text("fillet welds of throat {a} mm along {line}", a=weld.throat, line=line)
    if pin := support.pin:
        yield Text(
            "pin Ø{d} in a Ø{hole} hole, f_y {fy} MPa, f_u {fu} MPa",
            d=pin.d,
            hole=pin.hole_diameter,
            fy=pin.fy,
            fu=pin.fu,
        )


def extreme_reactions(result: JointResult) -> list[int]:
    """The load cases in which a component of the reaction is least or greatest."""
    reactions = result.reactions
    if reactions is None or not result.joint.loads:
        return []
    acting = reactions[:, abs(reactions).max(axis=0) >= 1]
    return sorted({*acting.argmin(axis=0).tolist(), *acting.argmax(axis=0).tolist()})


def reaction_blocks(result: JointResult, listed: Sequence[int]) -> Iterator[Block]:
    support, reactions = result.joint.support, result.reactions
    if support is None or reactions is None:
        return
    yield Heading(3, Text("Support and reactions"))
    yield Paragraph(joined("; ", _support_facts(result, support)), leads=True)
    columns = (TextColumn(Text("What the support applies to the joint"), 64),)
    rows = (
        (result.joint.loads[case].name, *action_cells(reactions[case].tolist()))
        for case in sorted({*listed, *extreme_reactions(result)})
    )
    yield Table((*columns, *action_columns("Fx", "Fy")), tuple(rows))


def split_blocks(result: JointResult, listed: Sequence[int]) -> Iterator[Block]:
    """For each member that bears: the push on each face, and what its fasteners are left with."""
    if not (result.contacts and listed):
        return
    yield Heading(3, Text("What the faces and the fasteners take"))
    cases, rows, unit = cases_of(result.joint, result.basis), [], force_unit()
    bearing = dict.fromkeys(contact.face.member for contact in result.contacts)
    hosts = [each.face.host for each in result.contacts if each.face.host not in bearing]
    for case in listed:
        for member in (*bearing, *dict.fromkeys(hosts)):
            pushes = (
                Text(
                    "{face}: {force}",
                    face=contact.face.name,
                    force=force_text(contact.forces[case])
                    if contact.forces[case]
                    else Text("open"),
                )
                for contact in result.contacts
                if contact.face.member == member
            )
            left = cases.actions(member)[case].tolist()
            faces = joined("; ", pushes) or NO_FIGURE
            name = result.joint.loads[case].name
            rows.append(
                (name, member, faces, force_text(math.hypot(*left[:2])), action_cells(left)[2])
            )
    columns = (
        TextColumn(Text("Load case"), 21),
        TextColumn(Text("Member"), 15),
        TextColumn(Text("On its faces ({unit})", unit=unit), 39),
        TextColumn(Text("Fasteners ({unit})", unit=unit), 15, right=True),
        TextColumn(f"M ({unit}·m)", 12, right=True),
    )
    yield Table(columns, tuple(rows))
