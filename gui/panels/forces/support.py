"""The support that holds the joint up."""

from dataclasses import replace
from typing import Any

from core.language import Choice, Force, Moment
from core.model import PLATE, Joint, Support, SupportKind
from core.model.edits import replaced
from core.statics.balance import supported
from geometry.arrays import Floats
from gui.document.open_project import Document
from gui.edits.supports import on_part, with_steel_pin, with_weld
from gui.panels.input_page import InputPage, part_options
from gui.widgets.compound_fields import PointField
from gui.widgets.controls import label, say
from gui.widgets.fields import (
    ChoiceField,
    Field,
    angle_field,
    length_field,
    options_of,
    stress_field,
)
from gui.widgets.form import Form
from gui.widgets.text import tr

_USUAL_WELD_LENGTH = 150.0
_MOST_REACTIONS_LISTED = 12


class Fixing(Choice):
    UNCHECKED = "not checked"
    WELD = "weld"
    PIN = "steel pin"


def reaction_text(reaction: Floats, support: Support) -> str:
    x, y, moment = reaction.tolist()
    parts = [f"Fx {Force(x)}", f"Fy {Force(y)}"]
    if support.kind is SupportKind.FIXED:
        parts.append(f"M {Moment(moment)}")
    return " · ".join(parts)


def _moved_to(joint: Joint, part: str | None) -> Joint:
    """A support that changes its part keeps what the new one can have."""
    old = joint.support
    if part is None:
        return replace(joint, support=None)
    if old is None:
        return supported(joint, part)
    return replace(joint, support=on_part(old, part))


def _fixing_of(support: Support) -> Fixing:
    return Fixing.WELD if support.weld else Fixing.PIN if support.pin else Fixing.UNCHECKED


def _with_fixing(joint: Joint, support: Support, fixing: Fixing) -> Support:
    (x, y), half = support.at, _USUAL_WELD_LENGTH / 2
    if fixing is Fixing.WELD:
        return with_weld(joint, ((x - half, y), (x + half, y))).support or support
    if fixing is Fixing.PIN:
        return with_steel_pin(joint, support.at).support or support
    return replace(support, weld=None, pin=None)


def _add_detail(
    form: Form[Support], owner: str, key: str, name: str, field: Field, symbol: str = ""
) -> None:
    """A value of the support's `owner`, which is "weld" or "pin"."""

    def put(support: Support, value: Any) -> Support:
        return replace(support, **{owner: replace(getattr(support, owner), **{key: value})})

    form.add(
        key,
        name,
        field,
        symbol=symbol,
        when=lambda support: getattr(support, owner),
        get=lambda support: getattr(getattr(support, owner), key),
        put=put,
    )


def _add_weld_end(form: Form[Support], key: str, name: str, end: int) -> None:
    def put(support: Support, point: Any) -> Support:
        assert support.weld is not None
        first, second = replaced(support.weld.line, end, point)
        return replace(support, weld=replace(support.weld, line=(first, second)))

    form.add(
        key,
        name,
        PointField(),
        when=lambda support: support.weld,
        get=lambda support: support.weld and support.weld.line[end],
        put=put,
    )


class SupportPanel(InputPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.part_form = Form[Joint](self.change_joint)
        self.part_form.add(
            "support",
            tr("Support under"),
            ChoiceField(),
            get=lambda joint: joint.support and joint.support.on,
            put=_moved_to,
            options=lambda joint: [(tr("no support"), None), *part_options(joint)],
        )
        hint = tr(
            "A joint that stands on a wall, a post or a foundation needs a support. It takes what "
            "the members' forces leave over."
        )
        self.part_form.add_widget(label(hint, "muted"), lambda joint: joint.support is None)
        self.form = Form[Support](
            lambda name, support: self.change_joint(name, replace(self.joint, support=support))
        )
        self._add_rows(self.form)
        self._add_fixing_rows(self.form)
        self._heading, self.reactions = label(role="section"), label(role="muted")
        title = label(tr("Support"), "section")
        text = tr("This is the support of the truss's node: changing it changes the truss.")
        self._derived = label(text, "derived")
        self.stack(title, self._derived, self.part_form, self.form, self._heading, self.reactions)

    def refresh(self) -> None:
        self.part_form.present(self.joint, self.visit)
        self.form.present(self.joint.support, self.visit)
        self._derived.setVisible(self.is_derived)
        lines = self._reaction_lines()
        say(self._heading, tr("Reactions") if lines else "")
        say(self.reactions, "\n".join(lines))

    def _add_rows(self, form: Form[Support]) -> None:
        tip = tr("A roller holds one direction, a pin both, and a fixed support a moment as well.")
        form.add("kind", tr("Type"), ChoiceField(options_of(SupportKind)), tip)
        tip = tr("Where the reaction acts, from the node.")
        form.add("at", tr("Place (x, y)"), PointField(), tip)
        form.add(
            "angle",
            tr("Reaction along"),
            angle_field(),
            tr("Anticlockwise from the x axis: 90° is upwards."),
            when=lambda support: support.kind is SupportKind.ROLLER,
        )
        form.add(
            "length",
            tr("Bearing length"),
            length_field(tr("not checked")),
            tr("Along the member. With it, the timber is checked in bearing."),
            when=lambda support: support.on != PLATE,
        )

    def _add_fixing_rows(self, form: Form[Support]) -> None:
        form.add(
            "fixing",
            tr("Plate held by"),
            ChoiceField(options_of(Fixing)),
            when=self._holds_steel,
            get=_fixing_of,
            put=lambda support, fixing: _with_fixing(self.joint, support, fixing),
        )
        _add_weld_end(form, "line", tr("Weld from (x, y)"), 0)
        _add_weld_end(form, "line_end", tr("Weld to (x, y)"), 1)
        _add_detail(form, "weld", "throat", tr("Throat"), length_field(), "a")
        _add_detail(form, "pin", "d", tr("Diameter"), length_field(), "d")
        _add_detail(form, "pin", "hole", tr("Hole in steel"), length_field("d + 1"))
        _add_detail(form, "pin", "fu", tr("Strength"), stress_field(), "f_u")
        _add_detail(form, "pin", "fy", tr("Yield strength"), stress_field(), "f_y")

    def _holds_steel(self, support: Support) -> bool:
        plate = self.joint.plate
        return support.on == PLATE and plate is not None and plate.is_steel

    def _reaction_lines(self) -> list[str]:
        support, loads = self.joint.support, self.joint.loads
        reactions = self.document.result.reactions if support and loads else None
        if support is None or reactions is None:
            return []
        listed = zip(loads[:_MOST_REACTIONS_LISTED], reactions, strict=False)
        lines = [f"{load.name}\n    {reaction_text(each, support)}" for load, each in listed]
        if loads[_MOST_REACTIONS_LISTED:]:
            lines.append(tr("The Loads page gives the reaction of every other case."))
        return lines
