"""The rows of a member's form that say how its end is cut, and whether it bears."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal

from core.model import Joint, Member, Notch
from core.model.edits import with_member
from gui.edits import joinery
from gui.edits import members as edits
from gui.widgets.fields import (
    CheckField,
    ChoiceField,
    Options,
    length_field,
    options_of,
    shown_number,
)
from gui.widgets.form import Form
from gui.widgets.text import tr


@dataclass(frozen=True)
class End:
    """`other` is the member that it butts or is mitred with."""

    kind: Literal["square", "skew", "outlined", "through", "butt", "mitre"]
    other: str = ""


def _mitre_mate(joint: Joint, member: Member) -> str | None:
    others = (other for other in joint.members if other.name != member.name)
    return next((other.name for other in others if joinery.are_mitred(member, other)), None)


def end_of(joint: Joint, member: Member) -> End:
    if member.through:
        return End("through")
    if member.butts:
        return End("butt", member.butts[0])
    if member.outline:
        return End("outlined")
    if mate := _mitre_mate(joint, member):
        return End("mitre", mate)
    return End("skew" if member.end_cut else "square")


def _ends(joint: Joint, member: Member) -> Options:
    """A skew or an outlined end is made by other fields, so it is listed only where it holds."""
    others = [other for other in joint.members if other.name != member.name]
    ends = [
        (tr("as its outline"), End("outlined")) if member.outline else (tr("square"), End("square"))
    ]
    if end_of(joint, member).kind == "skew":
        ends.append((tr("{angle}° off square", angle=shown_number(member.end_cut)), End("skew")))
    ends.append((tr("none: runs through"), End("through")))
    ends += [(tr("against {name}", name=other.name), End("butt", other.name)) for other in others]
    return ends + [
        (tr("mitred with {name}", name=other.name), End("mitre", other.name))
        for other in others
        if joinery.can_mitre(member, other)
        and not (other.through or other.outline or member.outline)
    ]


def with_free_end(member: Member) -> Member:
    """Sawn square at the node, and bearing on nothing."""
    return replace(
        member, through=False, butts=(), housing=0.0, start=None, end_cut=0.0, contact=False
    )


def with_end(joint: Joint, member: Member, end: End) -> Joint:
    """A member that butts another one instead keeps its notch, and the other cuts that it has."""
    name = member.name
    if mate := _mitre_mate(joint, member):
        joint = with_member(joint, mate, with_free_end(joint.member(mate)))
    joint = with_member(joint, name, with_free_end(member))
    if end.kind == "through":
        return with_member(joint, name, replace(joint.member(name), through=True))
    if end.kind == "mitre":
        joint = edits.with_mitre(joint, name, end.other)
        return edits.with_contact(joint, name, member.contact)
    if end.kind == "butt":
        joint = edits.with_butt(joint, name, end.other, True)
        butts = (end.other, *(other for other in member.butts[1:] if other != end.other))
        butting = replace(member, butts=butts, through=False, start=None, end_cut=0.0)
        return with_member(joint, name, butting)
    return joint


def add_end_rows(
    form: Form[Member], joint: Callable[[], Joint], commit: Callable[[str, Joint], None]
) -> None:
    """`commit(name, joint)` takes the edits that also change other members."""
    end, notch = ChoiceField(), ChoiceField([(tr("no notch"), None), *options_of(Notch)])
    form.add(
        "butts",
        tr("End cut"),
        end,
        get=lambda member: end_of(joint(), member),
        options=lambda member: _ends(joint(), member),
    )
    end.apply = lambda value: commit(tr("End cut"), with_end(joint(), form.subject, value))
    form.add(
        "start",
        tr("Starts at"),
        length_field(tr("automatic")),
        tr("Along the member from the node. A negative value runs past the node."),
        when=lambda member: not member.outline,
    )
    form.add(
        "notch",
        tr("Notch"),
        notch,
        when=lambda member: member.butts,
        get=lambda member: member.notch if member.housing else None,
    )
    notch.apply = lambda value: commit(
        tr("Notch"), edits.with_notch(joint(), form.subject.name, value)
    )
    tip = tr("Square to the face that it is cut into. In a double step, that of the heel.")
    form.add("housing", tr("Housing depth"), length_field(), tip, when=lambda m: m.butts)
    form.add(
        "front_housing",
        tr("Front step depth"),
        length_field(tr("automatic")),
        when=lambda member: member.housing and member.notch is Notch.DOUBLE_STEP,
    )
    contact = CheckField(tr("Its end bears on the timber"))
    form.add(
        "contact",
        "",
        contact,
        tr("The timber takes what presses on the end, and the fasteners take the rest."),
        when=lambda member: not member.through,
    )
    contact.apply = lambda value: commit(
        contact.accessibleName(), edits.with_contact(joint(), form.subject.name, value)
    )
