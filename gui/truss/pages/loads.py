"""The loads of one action: along a bar, at a point of a bar, or at a node."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QMenu

from core.files.units import Quantity
from core.language import Force, Text, number
from core.model import Action, BarPointLoad, InputError, LineLoad, NodeLoad, Per, TrussLoad
from core.model.edits import removed, replaced
from gui.panels.forces.applied import force_columns
from gui.panels.input_page import ListSection
from gui.truss.pages.page import TrussPage
from gui.widgets.fields import ChoiceField, QuantityField, length_field
from gui.widgets.roster import Detail
from gui.widgets.table_field import Rows, TableField
from gui.widgets.text import tr

_FIRST_FORCE = -1000.0


def _is(*kinds: type) -> Callable[[object], bool]:
    return lambda load: isinstance(load, kinds)


def _components(load: Any) -> Rows:
    return ((load.Fx, load.Fy, load.M) if isinstance(load, NodeLoad) else (load.Fx, load.Fy),)


def _with_components(load: Any, rows: Rows) -> Any:
    return replace(load, **dict(zip(("Fx", "Fy", "M"), rows[0], strict=False)))


class ActionLoads(ListSection[TrussLoad]):
    """`commit(name, action)` takes the edited action."""

    def __init__(self, page: TrussPage, commit: Callable[[str, Action], None]) -> None:
        super().__init__(tr("Its loads"))
        self._page, self._commit = page, commit
        self._action: Action | None = None
        self.roster.most_rows = 5
        self.add = self.roster.offer(tr("Add a load"), lambda: None, "add")
        self.kinds = QMenu(self)
        for text, kind in (
            (tr("Along a bar"), LineLoad),
            (tr("At a point of a bar"), BarPointLoad),
            (tr("At a node"), NodeLoad),
        ):
            self.kinds.addAction(text, partial(self.roster.attempt, partial(self._add, kind)))
        self.add.setMenu(self.kinds)
        self.remove = self.roster.offer(tr("Delete the load"), self._remove, "remove")
        self._add_rows()

    def _add_rows(self) -> None:
        form, page, along = self.form, self._page, _is(LineLoad)
        form.add(
            "bar",
            tr("Bar"),
            ChoiceField(),
            when=_is(LineLoad, BarPointLoad),
            options=lambda _: [(name, name) for name in page.truss.axes],
        )
        form.add(
            "node",
            tr("Node"),
            ChoiceField(),
            when=_is(NodeLoad),
            options=lambda _: [(name, name) for name in page.truss.bars_at],
        )
        tip = tr("Positive downwards, or when it presses on the upper face.")
        form.add(
            "q", tr("Load"), QuantityField(Quantity.LINE_LOAD, "kN/m"), tip, symbol="q", when=along
        )
        ways = [
            (tr("down, per metre of bar"), Per.LENGTH),
            (tr("down, per metre in plan"), Per.PLAN),
            (tr("square to the bar"), Per.NORMAL),
        ]
        form.add("per", tr("Acts"), ChoiceField(ways), when=along)
        tip = tr("Along the bar, from its first node.")
        form.add("start", tr("Starts at"), length_field(), tip, when=along)
        form.add("end", tr("Ends at"), length_field(tr("its end")), tip, when=along)
        form.add("at", tr("Acts at"), length_field(), tip, when=_is(BarPointLoad))
        self.tables = {
            kind: TableField(force_columns("Fx", "Fy")) for kind in (BarPointLoad, NodeLoad)
        }
        for kind, table in self.tables.items():
            table.view.verticalHeader().hide()
            form.add(
                "forces" if kind is BarPointLoad else "components",
                tr("Applied load"),
                table,
                tr("In global axes: a load that acts downwards has a negative Fy."),
                when=_is(kind),
                get=_components,
                put=_with_components,
                wide=True,
            )

    def present(self, action: Action, identity: object) -> None:
        self._action = action
        self.tables[NodeLoad].set_headings(force_columns("Fx", "Fy"), [])
        self.tables[BarPointLoad].set_headings(force_columns("Fx", "Fy")[:2], [])
        names = [load.node if isinstance(load, NodeLoad) else load.bar for load in action.loads]
        self.show_items(action.loads, names, identity)
        self.remove.setEnabled(bool(action.loads))

    def detail(self, item: TrussLoad) -> Detail:
        if isinstance(item, LineLoad):
            return Detail(f"{number(round(item.q, 3))} kN/m")
        return Detail(str(Force(abs(complex(item.Fx, item.Fy)))))

    def commit(self, name: str, item: TrussLoad) -> None:
        self._keep(name, replaced(self._loads, self.current, item))

    @property
    def _loads(self) -> tuple[TrussLoad, ...]:
        return self._action.loads if self._action else ()

    def _keep(self, name: str, loads: tuple[TrussLoad, ...]) -> None:
        assert self._action is not None, "the section is hidden until there is an action"
        self._commit(name, replace(self._action, loads=loads))

    def _add(self, kind: type) -> None:
        """On what is selected in the drawing, if that suits it."""
        truss, selection = self._page.truss, self._page.document.selection
        if not truss.bars:
            raise InputError(Text("draw a bar first"))
        bar = selection.bar or truss.bars[0].name
        load: TrussLoad = LineLoad(bar, 1.0)
        if kind is BarPointLoad:
            load = BarPointLoad(bar, round(truss.axes[bar].length / 2), Fy=_FIRST_FORCE)
        elif kind is NodeLoad:
            load = NodeLoad(selection.node or truss.nodes[0].name, Fy=_FIRST_FORCE)
        self._keep(tr("Its loads"), (*self._loads, load))
        self.go_to(len(self._loads) - 1)

    def _remove(self) -> None:
        self._keep(tr("Its loads"), removed(self._loads, self.current))
