"""The basis of the calculation, and the conventions by which to read it."""

from collections.abc import Iterator

from core.checks import JointResult
from core.eurocode.factors import factor, k_cr
from core.language import Text, number
from core.model import Basis, Eccentricity
from core.output.note.structure import Block, Bullets, Heading, Table
from core.output.wording import connection_name, figure, signed, springs
from core.output.wording.typeset import TextColumn, Words, bold

_FACTORS = {
    "gamma_connection": Text("γ_M of connections"),
    "gamma_solid": Text("γ_M of solid timber"),
    "gamma_glulam": Text("γ_M of glulam"),
    "gamma_lvl": Text("γ_M of LVL"),
    "gamma_plywood": Text("γ_M of plywood"),
    "gamma_osb": Text("γ_M of OSB"),
    "gamma_particleboard": Text("γ_M of particleboard"),
    "gamma_accidental": Text("γ_M in the accidental situation"),
    "gamma_m0": Text("γ_M0 of steel"),
    "gamma_m2": Text("γ_M2 of steel"),
}


def _conventions(result: JointResult) -> Iterator[Words]:
    yield Text(
        "The node is the origin, with x to the right and y up; angles turn anticlockwise from x. "
        "In each member, u runs along the grain away from the node, and v is u turned 90° "
        "anticlockwise."
    )
    yield Text(
        "The forces are design values that the rest of a member applies to its end: N along +u "
        "(tension is positive), V along +v, M anticlockwise."
    )
    yield Text(
        "Each load case is checked whole, with its own k_mod and its own loaded ends and edges."
    )
    yield Text(
        "The parts are rigid and the fasteners share the forces elastically: each takes F/n, plus "
        "M·r/Σr² square to its radius from their centroid."
    )
    if result.contacts:
        yield Text(
            "The bearing faces are rigid and frictionless, and only push. They take all the force "
            "that they can, and the fasteners take the remainder and any moment."
        )
    if result.joint.eccentricity is Eccentricity.INCLUDED:
        yield Text(
            "Eccentricity is included: the forces act at the node, so the offset of a centroid "
            "adds a moment."
        )
    if result.joint.rope:
        yield Text("The rope effect is counted where the fastener has one, within 8.2.2(2).")
    else:
        yield Text("The rope effect is not counted.")
    yield from result.notes


def _factors(result: JointResult) -> Table:
    """The materials' own γ_M stand with the materials, unless they are overridden."""
    basis, joint = result.basis, result.joint
    annex, given = Basis(basis.annex, basis.service_class), basis.factors.given
    wanted = {"gamma_connection", *given}
    if any(load.accidental for load in joint.loads):
        wanted.add("gamma_accidental")
    if joint.plate and joint.plate.is_steel:
        wanted |= {"gamma_m0", "gamma_m2"}
    values = [
        (label, key, factor(basis, key), factor(annex, key))
        for key, label in _FACTORS.items()
        if key in wanted
    ]
    values += (
        (Text("k_cr of {member}", member=m.name), "k_cr", k_cr(basis, m), k_cr(annex, m))
        for m in joint.members
    )
    rows = (
        (
            label,
            number(value, ".3g"),
            bold(Text("set by the designer; the annex gives {value:.3g}", value=usual))
            if key in given
            else Text("annex {annex}", annex=basis.annex),
        )
        for label, key, value, usual in values
    )
    columns = (
        TextColumn(Text("Factor"), 4),
        TextColumn(Text("Value"), 1, True),
        TextColumn(Text("Source"), 5),
    )
    return Table(columns, tuple(rows))


def _offsets(result: JointResult) -> Table:
    rows = []
    for group, _ in springs(result):
        member = result.joint.member(result.joint.groups[group.index].member)
        assert group.centroid is not None
        u, v = member.frame.to_local(group.centroid).tolist()
        rows.append(
            (connection_name(result.joint, group.index), signed(figure(u)), signed(figure(v)))
        )
    columns = (
        TextColumn(Text("Joins"), 2),
        TextColumn(Text("Along the member, u_c (mm)"), 1.5, right=True),
        TextColumn(Text("Across the member, v_c (mm)"), 1.5, right=True),
    )
    return Table(columns, tuple(rows))


def assumption_blocks(result: JointResult) -> Iterator[Block]:
    yield Bullets(tuple(_conventions(result)))
    yield from (Heading(3, Text("Factors")), _factors(result))
    if (offsets := _offsets(result)).rows:
        yield from (Heading(3, Text("Offset of each centroid from the node")), offsets)
