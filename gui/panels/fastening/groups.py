"""The groups of fasteners, and their patterns."""

import math
from dataclasses import astuple, replace
from typing import Any

from core.checks.guidance import usable_height
from core.files.units import Quantity
from core.language import Text
from core.model import Circle, Circles, Grid, Group, InputError, Pattern, Points
from core.model.edits import removed, with_group
from geometry.arrays import Point, as_pairs
from gui.document.open_project import Document, Selection
from gui.edits.hosts import Host, offered_fasteners, usual_fastener
from gui.edits.patterns import least_spacings
from gui.panels.fastening.reinforcements import Reinforcements
from gui.panels.input_page import InputPage
from gui.widgets.controls import label
from gui.widgets.fields import CheckField, ChoiceField, CountField, Field, Options, length_field
from gui.widgets.form import Form
from gui.widgets.roster import Detail, Roster
from gui.widgets.table_field import Column, Row, Rows, TableField
from gui.widgets.text import tr


def selected_group(document: Document) -> int | None:
    """The selected group, else that of the selected fasteners or member."""
    selection, groups = document.selection, document.committed_joint.groups
    candidates = (
        selection.group,
        min(selection.fasteners, default=(None,))[0],
        *(index for index, group in enumerate(groups) if group.member == selection.member),
    )
    return next((index for index in candidates if index is not None and index < len(groups)), None)


def _changed(group: Group, **changes: Any) -> Group:
    assert group.pattern is not None
    return replace(group, pattern=replace(group.pattern, **changes))


def _with_circles(group: Group, rows: Rows) -> Group:
    circles = tuple(Circle(diameter, int(count), rotation) for diameter, count, rotation in rows)
    return _changed(group, circles=circles)


def _next_circle(rows: Rows, after: int) -> Row:
    diameter, count, rotation = rows[after]
    return float(round(diameter * 2 / 3)), max(count * 2 // 3, 1), rotation


def _value(group: Group, key: str) -> Any:
    return getattr(group.pattern, key, None)


class GroupsPanel(InputPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.roster = Roster(tr("Groups of fasteners"), self._detail, most_rows=4)
        self.roster.picked.connect(self._pick)
        self.add = self.roster.offer(tr("Add a group"), self._add, "add")
        self.remove = self.roster.offer(tr("Delete the group"), self._remove, "remove")
        self._hint = label(tr("No group yet. Drag a fastener onto a member, or press +."), "muted")
        self.form = Form[Group](self._commit)
        self._add_rows(self.form)
        self._add_pattern_rows(self.form)
        self.screws = Reinforcements(document)
        document.selection_changed.connect(self._follow_screws)
        self.stack(self.roster, self._hint, self.form, self.screws)

    def selected(self) -> int | None:
        return selected_group(self.document)

    def _follow_screws(self) -> None:
        if screws := self.document.selection.screws:
            self.screws.current = screws[0]
            self.follow()

    def refresh(self) -> None:
        groups = self.joint.groups
        row = self.row_among(len(groups))
        self.roster.present([f"{g.member} – {g.to}" if g.to else g.member for g in groups], row)
        self.form.present(None if row is None else groups[row], (self.visit, row))
        self._hint.setVisible(not groups)
        self.remove.setEnabled(bool(groups))
        self.screws.present(self.visit)

    def _add_rows(self, form: Form[Group]) -> None:
        form.add("member", tr("Member"), ChoiceField(), options=lambda g: self._members(g.to))
        form.add("to", tr("Fixed to"), ChoiceField(), options=self._other_parts)
        form.add(
            "fastener",
            tr("Fastener"),
            ChoiceField(),
            options=lambda group: [(f.name, f) for f in offered_fasteners(self.document.project)],
        )
        kinds = [
            (tr("awaits sizing"), type(None)),
            (tr("grid"), Grid),
            (tr("circles"), Circles),
            (tr("free layout"), Points),
        ]
        form.add(
            "pattern",
            tr("Layout"),
            ChoiceField(kinds),
            get=lambda group: type(group.pattern),
            put=lambda group, kind: replace(group, pattern=self._as(kind, group)),
        )

    def _add_pattern_rows(self, form: Form[Group]) -> None:
        def add(key: str, name: str, field: Field, tip: str = "", needs: str = "") -> None:
            form.add(
                key,
                name,
                field,
                tip,
                when=lambda g: isinstance(g.pattern, Grid) and (not needs or _value(g, needs) > 1),
                get=lambda group: _value(group, key),
                put=lambda group, value: _changed(group, **self._spacings(group) | {key: value}),
            )

        add("rows", tr("Rows"), CountField(), tr("Rows run along the grain."))
        add("per_row", tr("Per row"), CountField())
        add("a1", tr("Spacing a1"), length_field(), tr("Along the grain."), "per_row")
        add("a2", tr("Spacing a2"), length_field(), tr("Across the grain."), "rows")
        self._add_tables(form)
        form.add("locked", "", CheckField(tr("Locked: Size leaves it as it is")))
        form.add_note(self._usable_height)
        form.fold(tr("More settings"), when=lambda group: _value(group, "at"))
        self._add_centre(form, 0, tr("Centre, along"))
        self._add_centre(form, 1, tr("Centre, across"))
        tip = tr("Between neighbours in a row, across the grain.")
        add("stagger", tr("Stagger"), length_field(), tip, "per_row")
        tip = tr("How much further along the grain each row starts than the one before.")
        add("skew", tr("Row shift"), length_field(), tip, "rows")

    def _add_tables(self, form: Form[Group]) -> None:
        columns = [
            Column("Ø"),
            Column(tr("Count"), Quantity.NUMBER, "", counts=True),
            Column(tr("Rotation"), Quantity.ANGLE, "°"),
        ]
        form.add(
            "circles",
            tr("Layout"),
            TableField(columns, _next_circle),
            when=lambda group: isinstance(group.pattern, Circles),
            get=lambda group: tuple(map(astuple, _value(group, "circles"))),
            put=_with_circles,
            wide=True,
        )
        form.add(
            "points",
            tr("Layout"),
            TableField([Column("u"), Column("v")], self._next_point),
            tr("From the node: u along the member, v across it."),
            when=lambda group: isinstance(group.pattern, Points),
            wide=True,
            get=lambda group: _value(group, "points") or (),
            put=lambda group, points: replace(group, pattern=Points(points) if points else None),
        )

    def _add_centre(self, form: Form[Group], axis: int, name: str) -> None:
        def put(group: Group, value: float) -> Group:
            u, v = _value(group, "at")
            return _changed(group, at=(u, value) if axis else (value, v))

        tip = tr("From the node: u along the member, v across it.")
        key = "at" + "uv"[axis]
        form.add(key, name, length_field(), tip, get=lambda g: _value(g, "at")[axis], put=put)

    def _members(self, but: str | None) -> Options:
        return [(member.name, member.name) for member in self.joint.members if member.name != but]

    def _other_parts(self, group: Group) -> Options:
        plate = [(tr("the plate"), None)] if self.joint.plate else []
        return [*plate, *self._members(group.member)]

    def _detail(self, row: int) -> Detail:
        group = self.joint.groups[row]
        text = f"{group.count} × {group.fastener.name}" if group.count else tr("awaits sizing")
        return Detail(text, "padlock" if group.locked else "")

    def _usable_height(self, group: Group) -> str:
        height = usable_height(self.joint, self.document.project.basis, self.current)
        return tr("Usable height hᵤ = {height:.1f} mm", height=max(height, 0.0))

    def _least_spacings(self, group: Group) -> Point:
        return least_spacings(self.joint, Host.of(group), group.fastener)

    def _spacings(self, group: Group) -> dict[str, float]:
        """A second row or column needs a spacing, which a lone one may not have."""
        a1, a2 = self._least_spacings(group)
        return {"a1": _value(group, "a1") or a1, "a2": _value(group, "a2") or a2}

    def _centre(self, group: Group) -> Point:
        member = self.joint.member(group.member)
        if group.count:
            return as_pairs(group.points.mean(axis=0).round())[0]
        return (0.0 if group.to else max(member.start or 0.0, 0.0) + member.depth), member.offset

    def _as(self, kind: type, group: Group) -> Pattern | None:
        """Another kind of pattern, in about the same place and with about as many fasteners."""
        at, count = self._centre(group), max(group.count, 4)
        if kind is Grid:
            rows = math.isqrt(count)
            return Grid(rows, math.ceil(count / rows), *self._least_spacings(group), at)
        if kind is Circles:
            return Circles((Circle(self.joint.member(group.member).depth / 2, count),), at)
        return Points(as_pairs(group.points) or (at,)) if kind is Points else None

    def _next_point(self, points: Rows, after: int) -> Row:
        u, v = points[after] if points else self._centre(self.form.subject)
        return u + self._least_spacings(self.form.subject)[0], v

    def _pick(self, row: int) -> None:
        self.document.select(Selection(group=row))

    def _commit(self, name: str, group: Group) -> None:
        self.change_joint(name, with_group(self.joint, self.current, group))

    def _add(self) -> None:
        joint = self.joint
        if len(joint.members) < (1 if joint.plate else 2):
            raise InputError(Text("A group joins a member to the plate, or two members."))
        fixed = {group.member for group in joint.groups}
        member, *others = sorted((member.name for member in joint.members), key=fixed.__contains__)
        fastener = usual_fastener(self.document.project, joint)
        group = Group(member, fastener, to=None if joint.plate else others[0])
        self.edit(self.add.text(), groups=(*joint.groups, group))
        self._pick(len(joint.groups))

    def _remove(self) -> None:
        groups = removed(self.joint.groups, self.current)
        self.document.select(Selection())
        self.edit(self.remove.text(), groups=groups)
