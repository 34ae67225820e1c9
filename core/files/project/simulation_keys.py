"""The keys of `[joint.simulation]`."""

from core.files.project.definitions import DENSITY, LENGTH, MEMBER_NAME, NUMBER, STRESS, each
from core.files.values import Many, OneOf, Record, TomlTables, Whole
from core.language import Text
from core.model.errors import MAX_MEMBERS
from core.model.settings.simulation import (
    MAX_LAYERS,
    Embedment,
    Law,
    Layup,
    MemberModel,
    Preset,
    Simulation,
)

_EMBEDMENT = {
    **each(STRESS, "f_h f_offset f_inter"),
    **each(NUMBER, "k_el k_pl"),
    "u0": LENGTH,
    "a1": NUMBER,
}
_LAYUP = Record(
    Layup,
    {
        "member": MEMBER_NAME,
        "layers": Many(LENGTH, MAX_LAYERS),
        "reinforcement": LENGTH,
        "rho": DENSITY,
    },
)
SIMULATION = Record(
    Simulation,
    {
        "law": OneOf(Law),
        "preset": OneOf(Preset),
        "members": OneOf(MemberModel),
        "clearance": LENGTH,
        "seed": Whole(),
        "hardening": STRESS,
        "slip": LENGTH,
        **_EMBEDMENT,
        "across": Record(Embedment, _EMBEDMENT, inline=True),
        "layup": TomlTables(_LAYUP, MAX_MEMBERS, None, Text("lay-up {number}")),
    },
    renamed={"layup": "layups"},
)
