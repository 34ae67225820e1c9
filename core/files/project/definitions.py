"""The keys of what a project file defines once for all its joints."""

from collections.abc import Iterable
from dataclasses import dataclass, fields
from typing import Any

from core.files.project.sizing_keys import SIZING
from core.files.toml_text import TomlTable
from core.files.units import Quantity
from core.files.values import (
    Amount,
    Flag,
    OneOf,
    Pair,
    Record,
    Reference,
    Scope,
    Value,
    Whole,
    Words,
    as_table,
    at_key,
    keyed,
    matching,
    missing,
    peek,
)
from core.language import Text
from core.model import (
    Annex,
    Approval,
    Basis,
    Coating,
    Factors,
    Fastener,
    InputError,
    Kind,
    Material,
    Panel,
    PanelFamily,
    Steel,
    Timber,
    TimberFamily,
)

NUMBER = Amount(Quantity.NUMBER)
LENGTH = Amount(Quantity.LENGTH)
ANGLE = Amount(Quantity.ANGLE)
STRESS = Amount(Quantity.STRESS)
DENSITY = Amount(Quantity.DENSITY)
MEMBER_NAME = Reference(lambda name, scope: matching(name, scope.members))


def each(kind: Value, keys: str) -> dict[str, Value]:
    return dict.fromkeys(keys.split(), kind)


class _BoltClass(Words):
    def read(self, raw: object, scope: Scope) -> str:
        return super().read(raw, scope).strip().replace(",", ".")


FASTENER = Record(
    Fastener,
    {
        "kind": OneOf(Kind),
        "approval": OneOf(Approval),
        **each(LENGTH, "d length thread core shank head"),
        "class": _BoltClass(),
        **each(STRESS, "fu fy"),
        "washer": Pair(LENGTH, "[60, 22]"),
        "predrilled": Flag(),
        **each(LENGTH, "pilot hole"),
        "My": Amount(Quantity.MOMENT),
        **each(STRESS, "fax fhead"),
        "ftens": Amount(Quantity.FORCE),
        "rho_a": DENSITY,
        "coating": OneOf(Coating),
        "source": Words(),
        "generic": Flag(),
    },
    renamed={"class": "bolt_class"},
)

_WOOD = {
    **each(STRESS, "ft0 ft90 fc0 fc90 fv E0mean E90mean Gmean"),
    **each(DENSITY, "rho_k rho_mean"),
}
TIMBER = Record(
    Timber,
    {"family": OneOf(TimberFamily), "fm": STRESS, **_WOOD, **each(STRESS, "fv_flat fc90_flat")},
)
PANEL = Record(
    Panel,
    {"family": OneOf(PanelFamily), **_WOOD, "service_class": Whole()},
    always=("service_class",),
)
STEEL = Record(Steel, {**each(STRESS, "fy fu"), "t_upto": LENGTH})


class _AnyMaterial:
    """Timber, a panel or steel, according to `family`."""

    _STEEL = "steel"

    def read(self, raw: object, scope: Scope, **given: object) -> Any:
        records = {str(family): TIMBER for family in TimberFamily}
        records |= {str(family): PANEL for family in PanelFamily} | {self._STEEL: STEEL}
        written = peek(as_table(raw), "family")
        if written is None:
            raise missing("family")
        try:
            record = records[matching(Words().read(written, scope), records)]
        except InputError as error:
            raise at_key(error, "family") from None
        table = keyed(raw, {"family", *record.keys})
        if record is STEEL:
            del table["family"]
        return record.read(table, scope, **given)

    def write(self, material: Material) -> TomlTable:
        if isinstance(material, Steel):
            return {"family": self._STEEL, **STEEL.write(material)}
        return (TIMBER if isinstance(material, Timber) else PANEL).write(material)


@dataclass(frozen=True)
class ByName:
    """Tables under [headings.NAME]."""

    item: Record | _AnyMaterial
    place: Text

    def read(self, raw: object, scope: Scope) -> tuple[Any, ...]:
        items = []
        for name, table in as_table(raw).items():
            try:
                items.append(self.item.read(table, scope, name=name))
            except InputError as error:
                raise error.within(self.place.filled(name=name)) from None
        return tuple(items)

    def write(self, items: Iterable[Any]) -> TomlTable:
        return {item.name: self.item.write(item) for item in items}


FASTENERS = ByName(FASTENER, Text('fastener "{name}"'))
MATERIALS = ByName(_AnyMaterial(), Text('material "{name}"'))

FACTORS = Record(Factors, {factor.name: NUMBER for factor in fields(Factors)})
BASIS = Record(
    Basis,
    {"annex": OneOf(Annex), "service_class": Whole(), "factors": FACTORS, "sizing": SIZING},
    always=("annex", "service_class", "sizing"),
)
