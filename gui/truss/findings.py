"""What is known of the truss on show. Its drawing, its pages and its results share one of these."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from PySide6.QtCore import QObject, Signal

from core.checks import Check, JointResult
from core.language import Text
from core.model import Basis, InputError, Truss
from core.truss import Analysis, TrussResult, analyse_truss, check_bars
from geometry.arrays import Point
from gui.document.background import Task
from gui.document.open_project import Document
from gui.document.verdicts import Verdicts
from gui.truss.cases import Case, CaseName
from gui.widgets.text import in_words

QUICK = 40
"""Nodes up to which a truss is analysed between two frames. A larger one goes to a thread."""

_NO_TRUSS = Truss("T")


def by_part(checks: Iterable[Check]) -> dict[str, list[Check]]:
    parts: dict[str, list[Check]] = {}
    for check in checks:
        parts.setdefault(check.part, []).append(check)
    return parts


def worst_of(checks: Iterable[Check]) -> Check | None:
    return max((c for c in checks if c.counts), key=lambda c: c.utilisation, default=None)


def deciding(result: JointResult | TrussResult) -> Check | None:
    """The check that governs, but that a failure comes before anything that is only missing."""
    joints = result.joints.values() if isinstance(result, TrussResult) else ()
    failures = (*result.failures, *(check for joint in joints for check in joint.failures))
    return worst_of(check for check in failures if check.id != "incomplete") or result.governing


@dataclass(eq=False)
class _State:
    """One state of the truss. What was found for another state is never used for it."""

    truss: Truss
    basis: Basis
    outcome: Analysis | InputError | None = None
    result: TrussResult | None = None

    @cached_property
    def bar_checks(self) -> tuple[Check, ...]:
        return check_bars(self.outcome) if isinstance(self.outcome, Analysis) else ()


class Findings(QObject):
    changed = Signal()
    """An analysis or a verdict has arrived."""
    case_changed = Signal()

    @staticmethod
    def of(document: Document, verdicts: Verdicts) -> "Findings":
        return verdicts.findChild(Findings) or Findings(document, verdicts)

    def __init__(self, document: Document, verdicts: Verdicts) -> None:
        super().__init__(verdicts)
        self.document, self._verdicts = document, verdicts
        self.case_name: CaseName | None = None
        """None for the worst of all."""
        self._last = _State(_NO_TRUSS, document.project.basis)
        self._case: tuple[object, Case] | None = None
        self._task: Task | None = None
        self._before: Analysis | None = None
        """The last analysis, whose combinations serve the next."""
        self._highlighted: tuple[str | None, str, Text, str] | None = None
        self._was_at_node = False
        verdicts.changed.connect(self._take_verdict)
        document.changed.connect(self._read_verdict)
        document.highlight_changed.connect(self._remember_highlight)
        document.joint_switched.connect(self._start_afresh)

    @property
    def truss(self) -> Truss:
        """An empty one while a joint is on show."""
        return self.document.truss or _NO_TRUSS

    @property
    def _state(self) -> _State:
        truss, basis = self.truss, self.document.project.basis
        if truss is not self._last.truss or basis is not self._last.basis:
            self._last = _State(truss, basis)
            self._read_verdict()
        return self._last

    @property
    def result(self) -> TrussResult | None:
        """None until this very state has been checked in full."""
        return self._state.result

    @property
    def analysis(self) -> Analysis | None:
        outcome = self._outcome()
        return outcome if isinstance(outcome, Analysis) else None

    @property
    def refusal(self) -> InputError | None:
        """Why it cannot be analysed, without the truss's own name."""
        outcome = self._outcome()
        if not isinstance(outcome, InputError):
            return None
        whole = Text('truss "{name}"', name=self.truss.name)
        inside = tuple(step for step in outcome.place if step != whole)
        return in_words(InputError(outcome.cause, outcome.key, inside) if inside else outcome)

    @property
    def checks(self) -> tuple[Check, ...]:
        """Those of the bars and of the whole. A small truss has them ahead of its joints'."""
        state = self._state
        if state.result:
            return state.result.checks
        ready = len(state.truss.nodes) <= QUICK and not self.document.in_motion and self.analysis
        return state.bar_checks if ready else ()

    @property
    def case(self) -> Case | None:
        analysis = self.analysis
        if analysis is None or not len(analysis.ultimate):
            return None
        if self._case is None or self._case[0] != (analysis, self.case_name):
            self._case = (analysis, self.case_name), Case.named(analysis, self.case_name)
        return self._case[1]

    def show_case(self, name: CaseName | None) -> None:
        if name != self.case_name:
            self.case_name = name
            self.case_changed.emit()

    def node_of(self, check: Check) -> str | None:
        """The node whose joint has that check; None for one of the truss's own."""
        joints = self.result.joints if self.result else {}
        return next((node for node, joint in joints.items() if check in joint.checks), None)

    def places_of(self, check: Check) -> list[Point]:
        """Its span, the place of its deflection, or the node of its joint."""
        truss, node = self.truss, self.node_of(check)
        if node is not None:
            return [truss.node(node).at]
        if check.figure or check.part not in truss.axes:
            return list(check.figure)
        return [truss.node(truss.bar(check.part).nodes[end]).at for end in (0, -1)]

    def _outcome(self) -> Analysis | InputError | None:
        state = self._state
        if state.outcome is None and len(state.truss.nodes) <= QUICK:
            self._analyse(state)
        elif state.outcome is None and self._task is None:
            self._task = Task(lambda _: self._analyse(state))
            self._task.finished.connect(self._take_analysis)
            self._task.start()
        return state.outcome

    def _analyse(self, state: _State) -> None:
        try:
            state.outcome = self._before = analyse_truss(state.truss, state.basis, self._before)
        except InputError as error:
            state.outcome = error

    def _take_analysis(self) -> None:
        self._task = None
        self.changed.emit()

    def _read_verdict(self) -> None:
        if self.document.truss is None or self.document.previewing:
            return
        state = self._state
        known = self._verdicts.of_truss(state.truss)
        if isinstance(known, TrussResult):
            state.result, state.outcome = known, known.analysis
        elif known:
            state.outcome = known

    def _take_verdict(self) -> None:
        if self.document.truss is not None and not self.document.previewing:
            self._read_verdict()
            self._renew_highlight()
            self.changed.emit()

    def _remember_highlight(self) -> None:
        """An edit drops the highlight before there is a new result. The user's choice stays."""
        if self.result:
            check = self.document.highlight
            self._highlighted = (
                (self.node_of(check), check.id, check.title, check.part) if check else None
            )

    def _renew_highlight(self) -> None:
        if self._highlighted and (result := self.result) and self.document.highlight is None:
            node, *key = self._highlighted
            holder = result.joints.get(node or "", result)
            alike = (c for c in holder.checks if [c.id, c.title, c.part] == key)
            self.document.highlight_check(worst_of(alike))

    def _start_afresh(self) -> None:
        """The loading on show outlasts a visit to one of the truss's joints, and nothing else."""
        self._highlighted, at_node = None, self.document.node is not None
        if not (at_node or self._was_at_node):
            self.show_case(None)
        self._was_at_node = at_node
