"""The keys of [sizing]."""

from dataclasses import fields

from core.files.units import Quantity
from core.files.values import Amount, OneOf, Record
from core.model import GussetShape, SizingRules, Style
from core.model.settings.sizing_rules import Prices

PRICES = Record(
    Prices, {price.name: Amount(Quantity.NUMBER) for price in fields(Prices)}, inline=True
)

SIZING = Record(
    SizingRules,
    {
        "style": OneOf(Style),
        "utilisation": Amount(Quantity.NUMBER),
        "tolerance": Amount(Quantity.LENGTH),
        "gusset": OneOf(GussetShape),
        "prices": PRICES,
    },
    always=("style",),
)
