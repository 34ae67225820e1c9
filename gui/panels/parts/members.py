"""The members of the joint."""

from dataclasses import replace

import shapely

from core.model import Face, Joint, Member, Timber
from core.model.edits import fresh_name, with_member
from core.model.products.grades import timber_grades
from core.shapes.members import drawn_members
from geometry.arrays import as_pairs
from gui.document.open_project import Document, Selection
from gui.edits import members as edits
from gui.panels.input_page import InputPage
from gui.panels.materials import materials_button
from gui.panels.parts.member_ends import add_end_rows, with_free_end
from gui.panels.parts.outline import Outline, add_outline_rows
from gui.widgets.compound_fields import NamesField
from gui.widgets.controls import label
from gui.widgets.fields import (
    CheckField,
    ChoiceField,
    Options,
    TextField,
    angle_field,
    length_field,
    options_of,
)
from gui.widgets.form import Form
from gui.widgets.roster import Detail, Roster
from gui.widgets.text import section_text, tr


def _with_slope(member: Member, slope: float) -> Member:
    return replace(member, angle=edits.angle_for_slope(slope, member.angle))


def _edited(joint: Joint, old: Member, new: Member) -> Joint:
    """The cuts follow a member that is turned or resized, as they do on the canvas."""
    if replace(new, angle=old.angle, depth=old.depth, offset=old.offset) == old:
        return edits.reshaped(joint, new)
    return with_member(joint, old.name, new)


def _with_grade(member: Member, grade: Timber) -> Member:
    return replace(member, grade=grade, face=member.face if grade.is_lvl else Face.WIDE)


def _widest_gap(angles: list[float]) -> float:
    """The direction with the most room for another member, to the nearest 15°."""
    ordered = sorted(angle % 360 for angle in angles) or [180.0]
    following = [*ordered[1:], ordered[0] + 360]
    low, high = max(zip(ordered, following, strict=True), key=lambda gap: gap[1] - gap[0])
    return round((low + high) / 30) * 15.0 % 360


class MembersPanel(InputPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.roster = Roster(tr("Members"), self._detail)
        self.roster.picked.connect(self._pick)
        self.add = self.roster.offer(tr("Add a member"), self._add, "add")
        self.duplicate = self.roster.offer(tr("Duplicate the member"), self._copy, "duplicate")
        self.remove = self.roster.offer(tr("Delete the member"), self._remove, "remove")
        self._hint = label(tr("No member yet. Draw one from the node, or press +."), "muted")
        self.form = Form[Member](self._commit)
        self._add_common_rows(self.form)
        add_end_rows(self.form, lambda: self.joint, self.change_joint)
        self._add_rare_rows(self.form)
        self._derived = label(
            tr(
                "Greyed values come from the truss. The name, grade and section are those of the "
                "whole bar: changing them here changes the truss."
            ),
            "derived",
        )
        self.stack(self.roster, self._hint, self.form, self._derived)

    def selected(self) -> int | None:
        names, name = self._names(), self.document.selection.member
        return names.index(name) if name in names else None

    def refresh(self) -> None:
        members = self.joint.members
        row = self.row_among(len(members))
        self.roster.present(self._names(), row)
        self.form.present(None if row is None else members[row], (self.visit, row))
        self._hint.setVisible(not members)
        for each in (self.duplicate, self.remove):
            each.setEnabled(bool(members) and not self.is_derived)
        self.add.setEnabled(not self.is_derived)
        self._derived.setVisible(self.is_derived)
        self.lock_derived(self.form, "angle", "slope", "offset", "far_depth", "span")

    def _add_common_rows(self, form: Form[Member]) -> None:
        form.add("name", tr("Name"), TextField())
        form.add("grade", tr("Grade"), ChoiceField(), put=_with_grade, options=self._grades)
        form.add("depth", tr("Depth"), length_field(), tr("In the plane of the drawing."))
        form.add("thickness", tr("Thickness"), length_field(), tr("Of one ply, slots included."))
        form.add("angle", tr("Angle"), angle_field(), tr("Anticlockwise from the x axis."))
        form.add(
            "slope",
            tr("Slope"),
            angle_field(),
            tr("From the horizontal, in degrees or as a percentage: 30 or 58 %."),
            get=lambda member: edits.slope_of(member.angle),
            put=_with_slope,
        )
        form.add(
            "face",
            tr("LVL face"),
            ChoiceField(options_of(Face)),
            tr("The face that the fasteners enter."),
            when=lambda member: member.grade.is_lvl,
        )

    def _add_rare_rows(self, form: Form[Member]) -> None:
        form.fold(tr("More settings"))
        plies = ChoiceField([(tr("one piece"), 1), (tr("twin (two plies)"), 2)])
        form.add("plies", tr("Plies"), plies, tr("A twin lies either side of the other part."))
        tip = tr("Of the member's axis from the node, to its left looking away from the node.")
        form.add("offset", tr("Offset"), length_field(), tip)
        form.add(
            "end_cut",
            tr("End off square"),
            angle_field(),
            when=lambda m: not (m.through or m.outline or (m.butts and m.start is None)),
        )
        form.add(
            "others",
            tr("Also cut by"),
            NamesField(),
            when=lambda member: member.butts and len(self.joint.members) > 2,
            get=lambda m: (m.butts[1:], self._names(m.name, m.butts[0])),
            put=lambda member, value: replace(member, butts=(member.butts[0], *value[0])),
        )
        tip = tr("Where the drawing breaks off. It is not an end of the timber.")
        form.add("length", tr("Drawn length"), length_field(tr("automatic")), tip)
        form.add(
            "far_depth",
            tr("Far depth"),
            length_field(tr("no taper")),
            tr("The depth where the drawing breaks off, for a tapered member."),
            when=lambda member: not member.outline,
        )
        tip = tr("Gives the joint its class: pinned, semi-rigid or fixed.")
        form.add("span", tr("Span"), length_field(tr("not given")), tip)
        tip = tr("Packing makes up this member's thickness under the plates.")
        packed = CheckField(tr("Packed out to the plates"))
        form.add("packed", "", packed, tip, when=lambda m: self.joint.plate or m.packed)
        form.add("splits_easily", "", CheckField(tr("Species that splits easily")))
        add_outline_rows(form, "uv", tr("from the values above"), self._outlined, self._corners)
        form.add_widget(materials_button(self.document))

    def _names(self, *but: str) -> tuple[str, ...]:
        return tuple(member.name for member in self.joint.members if member.name not in but)

    def _detail(self, row: int) -> Detail:
        member = self.joint.members[row]
        return Detail(f"{section_text(member)}  {member.grade.name}")

    def _grades(self, member: Member) -> Options:
        own = (each for each in self.document.project.materials if isinstance(each, Timber))
        return [(grade.name, grade) for grade in (*own, *timber_grades())]

    def _corners(self) -> Outline:
        """Before the others are let into it, since they still cut it afterwards."""
        member, joint = self.form.subject, self.joint
        members = tuple(m if m is member else replace(m, housing=0.0) for m in joint.members)
        outline = drawn_members(replace(joint, members=members))[member.name].outline
        drawn = member.frame.shape_to_local(outline)
        return as_pairs(shapely.get_coordinates(drawn)[:-1].round(2))

    def _outlined(self, member: Member, outline: Outline | None) -> Member:
        """An outline that is taken from the drawing still breaks off where the drawing did."""
        if outline and member.length is None and outline == self._corners():
            return replace(member, outline=outline, length=max(corner[0] for corner in outline))
        return replace(member, outline=outline)

    def _select(self, name: str) -> None:
        self.document.select(Selection(member=name))

    def _pick(self, row: int) -> None:
        self._select(self._names()[row])

    def _commit(self, name: str, member: Member) -> None:
        old = self.form.subject
        was_selected = self.document.selection.member == old.name
        self.change_joint(name, _edited(self.joint, old, member))
        if was_selected:
            self._select(member.name)

    def _free_angle(self) -> float:
        members = self.joint.members
        return _widest_gap([m.angle + turn for m in members for turn in (0, 180)[: 1 + m.through]])

    def _add(self) -> None:
        joint = edits.with_new_member(self.document.project, self.joint, self._free_angle())
        self.document.edit_joint(self.add.text(), joint)
        self._select(joint.members[-1].name)

    def _copy(self) -> None:
        """Left for right, as the other rafter or strut of a pair usually is."""
        original, joint = self.form.subject, self.joint
        name, angle = fresh_name(original.name, self._names()), (180 - original.angle) % 360
        copy = replace(original, name=name, angle=angle)
        if any(abs((member.angle - angle + 180) % 360 - 180) < 1 for member in joint.members):
            copy = replace(with_free_end(copy), angle=self._free_angle())
        groups = (
            replace(group, member=name, pattern=None, locked=False)
            for group in joint.groups
            if group.member == original.name
        )
        members = (*joint.members, copy)
        self.edit(self.duplicate.text(), members=members, groups=(*joint.groups, *groups))
        self._select(name)

    def _remove(self) -> None:
        joint = edits.without(self.joint, self.form.subject.name)
        self.document.edit_joint(self.remove.text(), joint)
