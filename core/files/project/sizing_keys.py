"""The keys of [sizing]."""

from core.files.units import Quantity
from core.files.values import Amount, OneOf, Record
from core.model import GussetShape, SizingRules, Style

SIZING = Record(
    SizingRules,
    {
        "style": OneOf(Style),
        "utilisation": Amount(Quantity.NUMBER),
        "tolerance": Amount(Quantity.LENGTH),
        "gusset": OneOf(GussetShape),
    },
    always=("style",),
)
