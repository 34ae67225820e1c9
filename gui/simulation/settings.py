"""The form of a joint's simulation settings."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QWidget

from core.files.units import Quantity, parse_quantity
from core.language import number
from core.model import InputError, Joint, Law, MemberModel, Simulation, stack_of
from core.model.settings.simulation import Preset
from core.simulation.beams.beam import section_of
from core.simulation.beams.foundations import Foundation, foundation_in
from gui.document.open_project import Document
from gui.panels.input_page import change_of
from gui.simulation.fit_dialog import import_curve
from gui.widgets.controls import button, column
from gui.widgets.fields import (
    ChoiceField,
    CountField,
    Field,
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

_USED_BY = {
    "f_offset": (Law.YEE_MELCHERS, Law.RICHARD_ABBOTT, Law.SAUVAT),
    "f_inter": (Law.BILINEAR, Law.FOSCHI, Law.YEE_MELCHERS, Law.RICHARD_ABBOTT),
    "a1": (Law.YEE_MELCHERS, Law.RICHARD_ABBOTT),
}


class _LayersField(TextField):
    def parse(self, text: str) -> tuple[float, ...]:
        words = text.translate(str.maketrans("-/;+", "    ")).replace(", ", " ").split()
        return tuple(parse_quantity(word, Quantity.LENGTH) for word in words if word != "mm")

    def format(self, value: tuple[float, ...]) -> str:
        return " / ".join(map(shown_number, value))


class _ModulusField(QuantityField):
    """N/mm³, which has no other unit to be typed in."""

    def __init__(self, placeholder: str) -> None:
        super().__init__(Quantity.NUMBER, "N/mm³", placeholder)

    def parse(self, text: str) -> float | None:
        return parse_quantity(text, Quantity.NUMBER) if text else None

    def format(self, value: float) -> str:
        return shown_number(value)


def _first_foundation(joint: Joint) -> Foundation | None:
    """In the first group's member: what an empty field stands for."""
    with suppress(InputError):
        for group in joint.groups[:1]:
            stack = stack_of(joint, group)
            ply = next(ply for ply in stack.plies if ply.part == group.member)
            d = section_of(stack, joint.simulation).d
            return foundation_in(ply, stack.fastener, d, joint.simulation)
    return None


class SettingsView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._member = ""
        self.form: Form[Simulation] = Form(self._commit, label_width=132)
        self.import_button = button(tr("Import a test curve…"), self._import)
        self._add_model()
        self._add_embedment(tr("Embedment along the grain"), across=False)
        self._add_embedment(tr("Embedment across the grain"), across=True)
        self._add_layups()
        self.setLayout(column(self.form, None, margin=6))

    def refresh(self) -> None:
        joint = self._document.committed_joint
        names = [member.name for member in joint.members]
        if self._member not in names:
            self._member = next(iter(names), "")
        self.form.present(joint.simulation, (self._document.index, self._member))

    def _commit(self, name: str, settings: Simulation) -> None:
        joint = replace(self._document.committed_joint, simulation=settings)
        self._document.edit_joint(change_of(name), joint)
        self.refresh()

    def _import(self) -> None:
        if settings := import_curve(self, self._document.committed_joint):
            self._commit(tr("Embedment law"), settings)

    def _add_model(self) -> None:
        add = self.form.add
        add("law", tr("Embedment law"), ChoiceField(options_of(Law)))
        presets = ChoiceField([(tr("from the density"), None), *options_of(Preset)])
        tip = tr("Eurocode 5 at the mean density, or a series of Lemaître's tests (2020)")
        add("preset", tr("Parameters"), presets, tip)
        self.form.add_widget(self.import_button)
        add("members", tr("Members"), ChoiceField(options_of(MemberModel)))
        tip = tr("A hole's diameter less the fastener's")
        add("clearance", tr("Hole clearance"), length_field(), tip)
        tip = tr("With a seed, each hole draws its own clearance, up to that value")
        seed = CountField(placeholder=tr("the same in every hole"))
        add("seed", tr("Random seed"), seed, tip, when=lambda settings: settings.clearance)
        tip = tr("The tangent modulus of the fastener's steel once it yields")
        add("hardening", tr("Hardening"), stress_field(), tip)
        add("slip", tr("Final slip"), length_field())

    def _add_embedment(self, title: str, across: bool) -> None:
        self.form.fold(title)
        auto = tr("automatic")
        rows: tuple[tuple[str, str, Field], ...] = (
            ("f_h", tr("Strength at 5 mm"), stress_field(auto)),
            ("k_el", tr("Elastic modulus"), _ModulusField(auto)),
            ("k_pl", tr("Plastic modulus"), _ModulusField(auto)),
            ("f_offset", tr("Stress at the offset"), stress_field(auto)),
            ("f_inter", tr("Plastic intercept"), stress_field(auto)),
            ("u0", tr("Initial slip"), length_field(auto)),
            ("a1", tr("Shape of the knee"), QuantityField(placeholder=auto)),
        )
        for key, name, field in rows:
            self.form.add(
                f"across.{key}" if across else key,
                name,
                field,
                key,
                when=partial(_is_used, key),
                get=partial(_parameter, key, across),
                put=partial(_with_parameter, key, across),
                default=partial(self._default, key, across),
            )
            field.setObjectName(key)

    def _default(self, key: str, across: bool, _: Simulation) -> str:
        foundation = _first_foundation(self._document.committed_joint)
        value = getattr(getattr(foundation, "across" if across else "along", None), key, None)
        return tr("automatic") if value is None else number(value, ".4g")

    def _add_layups(self) -> None:
        def choose(settings: Simulation, name: str) -> Simulation:
            self._member = name
            return settings

        def of_layup(key: str) -> dict[str, Callable[..., Any]]:
            return {
                "get": lambda settings: getattr(settings.layup_of(self._member), key),
                "put": lambda settings, value: settings.with_layup(
                    replace(settings.layup_of(self._member), **{key: value})
                ),
            }

        add: Callable[..., None] = self.form.add
        self.form.fold(tr("Cross layers and reinforcement"), lambda _: self._member)
        add(
            "member",
            tr("Member"),
            ChoiceField(),
            get=lambda _: self._member,
            put=choose,
            options=lambda _: [(m.name, m.name) for m in self._document.committed_joint.members],
        )
        tip = tr("Their thicknesses in mm, as in 19 / 22 / 19. The first runs along the member.")
        add("layers", tr("CLT layers"), _LayersField(tr("none")), tip, **of_layup("layers"))
        tip = tr("The thickness glued on at each shear plane of this member")
        add("reinforcement", tr("Glued plywood"), length_field(), tip, **of_layup("reinforcement"))
        add(
            "rho",
            tr("Its mean density"),
            density_field(tr("automatic")),
            when=lambda settings: settings.layup_of(self._member).reinforcement,
            **of_layup("rho"),
        )


def _is_used(key: str, settings: Simulation) -> bool:
    return settings.law in _USED_BY.get(key, Law)


def _parameter(key: str, across: bool, settings: Simulation) -> Any:
    return getattr(settings.across if across else settings, key)


def _with_parameter(key: str, across: bool, settings: Simulation, value: Any) -> Simulation:
    if across:
        return replace(settings, across=replace(settings.across, **{key: value}))
    return replace(settings, **{key: value})
