"""The form of one fastener type, for the project and for the catalogue."""

from collections.abc import Callable
from dataclasses import replace

from core.eurocode.fasteners import shank
from core.files.units import Quantity
from core.model import Approval, Coating, Fastener, Kind
from core.model.products.fasteners import BOLT_CLASSES
from gui.edits.hosts import usual_of_kind
from gui.widgets.fields import (
    CheckField,
    ChoiceField,
    QuantityField,
    TextField,
    density_field,
    length_field,
    options_of,
    shown_number,
    stress_field,
)
from gui.widgets.form import Form
from gui.widgets.text import tr

_NAILS = (Kind.SMOOTH_NAIL, Kind.SQUARE_NAIL, Kind.PROFILED_NAIL)
_DRIVEN = (*_NAILS, Kind.SCREW)
_KINDS_WITH = {
    "head": _DRIVEN,
    "fax": _DRIVEN,
    "fhead": _DRIVEN,
    "thread": (Kind.PROFILED_NAIL, Kind.SCREW),
    "core": (Kind.SCREW,),
    "shank": (Kind.SCREW,),
    "ftens": (Kind.SCREW, Kind.BOLT),
    "washer": (Kind.BOLT,),
    "bolt_class": (Kind.BOLT, Kind.DOWEL),
    "fy": (Kind.BOLT, Kind.DOWEL),
}
"""The optional values that only some kinds have."""


def _has(key: str) -> Callable[[Fastener], bool]:
    """A value that is set is never hidden, since it may bear on the result."""
    return lambda fastener: fastener.kind in _KINDS_WITH[key] or getattr(fastener, key) is not None


def _is_screw(fastener: Fastener) -> bool:
    return fastener.kind is Kind.SCREW


def _with_kind(fastener: Fastener, kind: Kind) -> Fastener:
    """What was declared for one kind of product does not hold for another."""
    if kind in _NAILS and fastener.is_nail:
        return replace(fastener, kind=kind, My=None, fax=None, fhead=None, thread=None)
    # Nor does a nail's size suit a dowel, or the name "nail".
    sized = fastener if (kind in _DRIVEN) == (fastener.kind in _DRIVEN) else usual_of_kind(kind)
    name = kind.label if fastener.name in fastener.kind.label.split() else fastener.name
    length = sized.length if kind in _DRIVEN else None
    return Fastener(name, kind, sized.d, length, coating=fastener.coating)


def _with_washer(fastener: Fastener, side: int, diameter: float | None) -> Fastener:
    if diameter is None:
        return replace(fastener, washer=None)
    outer, inner = fastener.washer_size
    return replace(fastener, washer=(outer, diameter) if side else (diameter, inner))


def _automatic(value: float | None) -> str:
    return tr("{value} by default", value=shown_number(round(value or 0, 2)))


def _add_common_rows(form: Form[Fastener]) -> None:
    form.add("name", tr("Name"), TextField())
    form.add("kind", tr("Type"), ChoiceField(options_of(Kind)), put=_with_kind)
    form.add("d", tr("Diameter"), length_field(), symbol="d")
    form.add("length", tr("Length"), length_field(tr("right through")))
    classes = ChoiceField([(tr("not given"), None), *((name, name) for name in BOLT_CLASSES)])
    form.add("bolt_class", tr("Steel class"), classes, when=_has("bolt_class"))
    form.add(
        "fu",
        tr("Strength"),
        stress_field("-"),
        default=lambda fastener: _automatic(fastener.tensile_strength),
        symbol="f_u",
    )
    form.add("approval", tr("Approval"), ChoiceField(options_of(Approval)), when=_is_screw)
    form.add("thread", tr("Threaded length"), length_field(tr("all")), when=_has("thread"))
    form.add("predrilled", "", CheckField(tr("Predrilled")), when=lambda f: not f.goes_through)
    coatings = ChoiceField([(tr("not given"), None), *options_of(Coating)])
    form.add("coating", tr("Coating"), coatings, tr("Protection against corrosion."))


def _provenance(fastener: Fastener) -> str:
    source = tr("Source: {source}", source=fastener.source) if fastener.source else ""
    advice = tr("Its values are generic: replace them with your supplier's.")
    return "\n".join(filter(None, (source, advice if fastener.generic else "")))


def _add_sizes(form: Form[Fastener]) -> None:
    def add(key: str, name: str, usual: Callable[[Fastener], float | None]) -> None:
        when = _has(key) if key in _KINDS_WITH else usual
        form.add(key, name, length_field("-"), when=when, default=lambda f: _automatic(usual(f)))

    def add_washer(side: int, name: str) -> None:
        form.add(
            f"washer{side or ''}",
            name,
            length_field("-"),
            when=_has("washer"),
            get=lambda fastener: fastener.washer and fastener.washer[side],
            put=lambda fastener, diameter: _with_washer(fastener, side, diameter),
            default=lambda fastener: _automatic(fastener.washer_size[side]),
        )

    form.fold(tr("Other sizes"))
    add("head", tr("Head diameter"), lambda fastener: fastener.head_diameter)
    add("core", tr("Root diameter"), shank.core_diameter)
    form.add("shank", tr("Smooth shank"), length_field(tr("not given")), when=_has("shank"))
    add_washer(0, tr("Washer, outer"))
    add_washer(1, tr("Washer, inner"))
    add("pilot", tr("Hole in timber"), shank.pilot_diameter)
    add("hole", tr("Hole in steel"), shank.steel_hole)


def _add_declared_values(form: Form[Fastener]) -> None:
    form.fold(tr("Declared values"))
    tip = tr("The approval or the declaration of performance that gives these values.")
    form.add("source", tr("Source"), TextField(tr("not given")), tip)
    form.add("generic", "", CheckField(tr("Generic values, not a supplier's")))
    unset = tr("not given")
    form.add(
        "My", tr("Plastic moment"), QuantityField(Quantity.MOMENT, "N·mm", unset), symbol="M_y,k"
    )
    form.add("fax", tr("Withdrawal"), stress_field(unset), when=_has("fax"), symbol="f_ax,k")
    form.add(
        "fhead", tr("Pull-through"), stress_field(unset), when=_has("fhead"), symbol="f_head,k"
    )
    tension = QuantityField(Quantity.FORCE, "N", unset)
    form.add("ftens", tr("Tension"), tension, when=_has("ftens"), symbol="f_tens,k")
    tip = tr("The density at which the declared values hold.")
    form.add("rho_a", tr("Density"), density_field(), tip, when=_is_screw, symbol="ρ_a")
    form.add("fy", tr("Yield strength"), stress_field(unset), when=_has("fy"), symbol="f_y")


def fastener_form(commit: Callable[[str, Fastener], object]) -> Form[Fastener]:
    form = Form(commit)
    _add_common_rows(form)
    form.add_note(_provenance)
    _add_sizes(form)
    _add_declared_values(form)
    return form


def summary(fastener: Fastener) -> str:
    sizes = (shown_number(size) for size in (fastener.d, fastener.length) if size)
    return f"{fastener.kind.label} {' × '.join(sizes)}"


def family_of(fastener: Fastener) -> str:
    """The heading under which a supplier would list it."""
    if fastener.kind is Kind.SCREW and fastener.fully_threaded:
        return tr("Fully threaded screws")
    if fastener.kind is Kind.SCREW and fastener.self_drilling:
        return tr("Self-drilling screws")
    return {
        Kind.SMOOTH_NAIL: tr("Smooth nails"),
        Kind.SQUARE_NAIL: tr("Square nails"),
        Kind.PROFILED_NAIL: tr("Ring and anchor nails"),
        Kind.SCREW: tr("Screws"),
        Kind.BOLT: tr("Bolts"),
        Kind.DOWEL: tr("Dowels"),
    }[fastener.kind]
