"""The characteristic values of the materials used."""

from collections.abc import Iterator

from core.checks import JointResult
from core.eurocode.factors import gamma_m
from core.language import Text, number
from core.model import Steel, Timber
from core.output.note.structure import Block, Paragraph, Table
from core.output.wording import NO_FIGURE, amount, material_of
from core.output.wording.typeset import TextColumn, Words, joined, stated, symbol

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
            values = stated(("f_y", material.fy, "MPa"), ("f_u", material.fu, "MPa"))
            remarks.append(joined(" – ", (name, joined("; ", values))))
            continue
        found = (getattr(material, key, None) for key in _PROPERTIES.values())
        shown = (NO_FIGURE if value is None else amount(value) for value in found)
        rows.append((name, *shown, number(gamma_m(result.basis, material))))
        if isinstance(material, Timber) and material.is_lvl:
            flat = (
                ("f_v,flat,k", material.fv_flat, "MPa"),
                ("f_c,90,flat,k", material.fc90_flat, "MPa"),
            )
            remarks.append(joined(" – ", (name, joined("; ", stated(*flat)))))
    if rows:
        yield Paragraph(Text("Strengths and moduli are in MPa, densities in kg/m³."), leads=True)
        columns = (TextColumn(symbol(name), right=True) for name in (*_PROPERTIES, "γ_M"))
        yield Table((TextColumn(Text("Material"), 2.2), *columns), tuple(rows))
    yield from map(Paragraph, remarks)
