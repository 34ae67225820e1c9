"""The loads that one load case applies to the joint itself, such as a purlin's."""

from collections.abc import Callable
from dataclasses import replace

from core.files.units import Quantity
from core.language import Force, Text, force_unit
from core.model import PLATE, Applied, InputError, Joint, Load
from core.model.edits import removed, replaced
from gui.panels.input_page import ListSection, part_options
from gui.widgets.compound_fields import PointField
from gui.widgets.fields import ChoiceField
from gui.widgets.roster import Detail
from gui.widgets.table_field import Column, TableField
from gui.widgets.text import tr


def force_columns(*names: str) -> list[Column]:
    """Two forces and a moment, in the user's unit."""
    unit = force_unit()
    forces = [Column(name, Quantity.FORCE, unit) for name in names]
    return [*forces, Column("M", Quantity.MOMENT, f"{unit}·m")]


def _next_applied(joint: Joint, load: Load) -> Applied:
    """Where another load case has one that this case lacks, since a purlin loads them all."""
    if not joint.parts:
        raise InputError(Text("draw a member first"))
    own = {(each.on, each.at) for each in load.applied}
    others = ((each.on, each.at) for other in joint.loads for each in other.applied)
    on, at = next((place for place in others if place not in own), (joint.parts[0], (0.0, 0.0)))
    return Applied(on, at=at)


class AppliedLoads(ListSection[Applied]):
    """`commit(name, load)` takes the edited load case."""

    def __init__(self, commit: Callable[[str, Load], None]) -> None:
        super().__init__(tr("Applied loads"))
        self._commit = commit
        self._case: tuple[Joint, Load] | None = None
        self.add = self.roster.offer(tr("Add an applied load"), self._add, "add")
        self.remove = self.roster.offer(tr("Delete the applied load"), self._remove, "remove")
        self.table = TableField(force_columns("Fx", "Fy"))
        self.table.view.verticalHeader().hide()
        self.form.add(
            "on", tr("Acts on"), ChoiceField(), options=lambda _: part_options(self._shown[0])
        )
        self.form.add("at", tr("Place (x, y)"), PointField(), tr("From the node."))
        self.form.add(
            "components",
            tr("Applied load"),
            self.table,
            tr("In global axes: a load that acts downwards has a negative Fy."),
            get=lambda each: ((each.Fx, each.Fy, each.M),),
            put=lambda each, rows: replace(each, Fx=rows[0][0], Fy=rows[0][1], M=rows[0][2]),
            wide=True,
        )

    def present(self, joint: Joint, load: Load, identity: object) -> None:
        self._case = joint, load
        self.table.set_headings(force_columns("Fx", "Fy"), [])
        names = [tr("the plate") if each.on == PLATE else each.on for each in load.applied]
        self.show_items(load.applied, names, identity)
        self.remove.setEnabled(bool(load.applied))

    def detail(self, item: Applied) -> Detail:
        return Detail(str(Force(abs(complex(item.Fx, item.Fy)))))

    def commit(self, name: str, item: Applied) -> None:
        self._keep(name, replaced(self._shown[1].applied, self.current, item))

    @property
    def _shown(self) -> tuple[Joint, Load]:
        assert self._case is not None, "the section is hidden until there is a load case"
        return self._case

    def _keep(self, name: str, applied: tuple[Applied, ...]) -> None:
        self._commit(name, replace(self._shown[1], applied=applied))

    def _add(self) -> None:
        joint, load = self._shown
        self._keep(tr("Applied loads"), (*load.applied, _next_applied(joint, load)))
        self.go_to(len(load.applied))

    def _remove(self) -> None:
        self._keep(tr("Applied loads"), removed(self._shown[1].applied, self.current))
