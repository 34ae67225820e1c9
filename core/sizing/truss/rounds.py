"""Truss → TrussSizing: analyse and size in turn, until the forces and the layouts agree."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from core.checks import Nature
from core.eurocode.factors import k_cr
from core.language import Text
from core.model import Bar, Basis, Joints, SizingRules, Style, Truss
from core.model.errors import require_functions
from core.model.frozen import converted
from core.model.trusses.edits import with_particulars
from core.progress import IsCancelled, Progress, stop_if
from core.sizing.groups_to_size import CARPENTRY_CHECKS
from core.sizing.results import Method
from core.sizing.truss.families import Family, emptied, families_to_size
from core.truss import TrussResult, analyse_truss, check_analysed, check_bars
from core.truss.checks.sections import (
    MOST_SLENDER,
    enlarged,
    larger_sections,
    of_one_thickness,
    with_sections,
)
from core.truss.frame.analysis import Analysis
from core.truss.joint_loads import JointLoads

_FREE_ROUNDS = 2
"""Those in which a joint may still lose fasteners: with hinges, then with the first springs."""
_AHEAD = 0.95
"""The share of the target that later rounds aim at, since a stiffer joint draws more force."""
_ROUNDS_TO_TARGET = 5
"""After these, a joint that passes is left alone even if it is over the target."""
_MOST_ROUNDS = 10
_MOST_ENLARGEMENTS = 7
_STIFFER = (0.7, 0.5)
"""Shares of the target that are tried where only the joints' slip fails the truss."""
_OF_STIFFNESS = frozenset(("deflection", "second-order"))
_STEP = 1.1
"""The least gain that is worth sizing a truss again for."""


@dataclass(frozen=True, eq=False)
class TrussSizing:
    """`result` is a fresh check of the final truss.

    `advice` says what limits it and what would help, and `remarks` what else sizing did.
    """

    result: TrussResult
    advice: tuple[Text, ...] = ()
    remarks: tuple[Text, ...] = ()
    rounds: int = 0

    @property
    def truss(self) -> Truss:
        return self.result.truss

    @property
    def passes(self) -> bool:
        return self.result.passes


def _only_slips_too_much(result: TrussResult) -> bool:
    """Whether it fails for want of stiffness alone, and its bars would do with rigid joints."""
    failed = {check.id for check in result.failures}
    if not failed or failed - _OF_STIFFNESS or not result.analysis.springs:
        return False
    if not all(joint.passes for joint in result.joints.values()):
        return False
    rigid = analyse_truss(replace(result.truss, analysis=Joints.RIGID), result.analysis.basis)
    return all(check.passes for check in check_bars(rigid))


class _Rounds:
    def __init__(
        self, basis: Basis, method: Method, progress: Progress | None, cancelled: IsCancelled | None
    ) -> None:
        self.basis, self.method, self.progress, self.cancelled = basis, method, progress, cancelled
        self.families: list[Family] = []
        self.count = self._steps = 0
        self.stiffened = False

    def _step(self, left: int) -> None:
        stop_if(self.cancelled)
        if self.progress:
            self.progress(self._steps, self._steps + left + 1)
        self._steps += 1

    def size(self, truss: Truss, nodes: Sequence[str], give_up: bool = False) -> TrussResult:
        """With `give_up`, it stops at the first round that leaves a joint with no layout."""
        result, self.stiffened = self._in_turn(truss, nodes, self.basis.sizing, give_up), False
        if not (self.families and _only_slips_too_much(result)):
            return result
        families, rules = self.families, self.basis.sizing
        for share in _STIFFER if rules.style is Style.WORKSHOP else ():
            lower = replace(rules, utilisation=max(share * rules.utilisation, 0.1))
            if (stiffer := self._in_turn(truss, nodes, lower, give_up=True)).passes:
                self.stiffened = True
                return stiffer
        self.families = families
        return result

    def _in_turn(
        self, truss: Truss, nodes: Sequence[str], rules: SizingRules, give_up: bool
    ) -> TrussResult:
        analysis = analyse_truss(truss, self.basis)
        self.families = waiting = families_to_size(truss, nodes) if len(analysis.ultimate) else []
        result: TrussResult | None = None
        passing: Analysis | None = None
        for number in range(1, _MOST_ROUNDS + 1):
            loads, changed, grow = JointLoads(analysis), [], number > _FREE_ROUNDS
            lower = max(rules.utilisation * (_AHEAD if grow else 1.0), 0.1)
            aim = replace(self.basis, sizing=replace(rules, utilisation=lower))
            for done, family in enumerate(waiting):
                self._step(len(waiting) - done + len(self.families) * (number == 1))
                changed += family.size(loads, aim, self.method, grow, self.cancelled)
            stop_if(self.cancelled)
            if not changed:
                break
            self.count += 1
            result = None  # A large truss has no room for two.
            analysis = analyse_truss(
                with_particulars(analysis.truss, *changed), self.basis, analysis
            )
            result = check_analysed(analysis, lambda *_: stop_if(self.cancelled))
            passing = analysis if result.passes else passing
            target = rules.target if number < _ROUNDS_TO_TARGET else None
            hopeless = [family for family in self.families if not family.has_layout]
            if hopeless and give_up:
                break
            waiting = [
                family
                for family in self.families
                if family not in hopeless and family.needs_sizing(result.joints, target)
            ]
            for family in waiting:
                family.note_governing(result.joints, len(analysis.ultimate), rules.target)
        if passing and passing is not analysis:
            result, analysis = None, passing  # A later round spoilt it.
        return result or check_analysed(analysis)

    def unsolved(self, result: TrussResult) -> list[Family]:
        return [f for f in self.families if not all(result.joints[node].passes for node in f.cases)]


def _next_section(bar: Bar, basis: Basis) -> Bar:
    """The least that is stronger in shear: under the French annex, a deeper one may crack more."""

    def in_shear(section: Bar) -> float:
        return k_cr(basis, section.section) * section.area

    stocky = (
        new
        for new in larger_sections(bar)
        if new.depth <= MOST_SLENDER * new.thickness or bar.depth > MOST_SLENDER * bar.thickness
    )
    return next((new for new in stocky if in_shear(new) > _STEP * in_shear(bar)), bar)


def _roomier(result: TrussResult, unsolved: Sequence[Family]) -> Truss:
    """With the next section for each bar that fails, or that leaves a joint no layout."""
    before = result.truss
    truss, _ = enlarged(result.analysis)
    names = set()
    # A joint with no layout yet changes the forces of the others, so it comes first.
    for family in [family for family in unsolved if not family.has_layout] or unsolved:
        for joint in (result.joints[node] for node in family.cases):
            members = {member.name for member in joint.joint.members}
            weak = {
                check.part
                for check in joint.failures
                if check.nature is Nature.STRENGTH or check.id in CARPENTRY_CHECKS
            }
            names |= (weak & members) or members
    unchanged = (bar for bar in before.bars if bar.name in names and truss.bar(bar.name) == bar)
    larger = [_next_section(bar, result.analysis.basis) for bar in unchanged]
    return of_one_thickness(before, with_sections(truss, larger))


def _with_room(rounds: _Rounds, start: Truss, nodes: Sequence[str]) -> TrussResult:
    """Size with ever larger bars until all passes. If nothing does, the bars are left alone."""
    larger = start
    for _ in range(_MOST_ENLARGEMENTS):
        result = rounds.size(larger, nodes, give_up=True)
        if result.passes:
            return result
        if (bars := _roomier(result, rounds.unsolved(result)).bars) == larger.bars:
            break
        larger = replace(larger, bars=bars)
    return rounds.size(start, nodes)


def _about(result: TrussResult, family: Family, texts: Sequence[Text]) -> Iterator[Text]:
    names = ", ".join(result.truss.joint_name(node) for node in family.cases)
    return (Text("{where}: {cause}", where=names, cause=text) for text in texts)


def _advice(result: TrussResult, unsolved: Sequence[Family]) -> Iterator[Text]:
    restless = Text(
        "Each new layout draws more moment to this joint, so the rounds did not settle. Take "
        "deeper bars or larger fasteners."
    )
    for family in unsolved:
        yield from _about(result, family, (family.sizing and family.sizing.advice) or [restless])
    sized = {node for family in unsolved for node in family.cases}
    for node, joint in result.joints.items():
        if node not in sized and not joint.passes:
            cause = Text("fails with the layout that it was given: size everything again")
            if not joint.joint.groups:
                cause = Text("has no fastener to lay out: give the truss a fastener")
            yield Text("{where}: {cause}", where=joint.joint.name, cause=cause)
    yield from (advice.text for advice in result.advice)


def _remarks(before: Truss, result: TrussResult, rounds: _Rounds) -> Iterator[Text]:
    for old, new in zip(before.bars, result.truss.bars, strict=True):
        if new != old:
            yield Text(
                '"{bar}" was enlarged to {thickness} × {depth} mm.',
                bar=new.name,
                thickness=new.thickness,
                depth=new.depth,
            )
    if rounds.stiffened:
        yield Text(
            "The joints have more fasteners than their strength needs, since their slip would "
            "let the truss move too far."
        )
    for family in rounds.families:
        yield from _about(result, family, family.remarks(result.joints))


def size_truss(
    truss: Truss,
    basis: Basis,
    everything: bool = False,
    sections: bool = False,
    progress: Progress | None = None,
    cancelled: IsCancelled | None = None,
    *,
    method: Method = Method.OPTIMAL,
    nodes: Sequence[str] | None = None,
) -> TrussSizing:
    """Lay out the groups that await sizing or, with `everything`, all that are not locked.

    With `sections`, bars that fail or leave a joint no room take the next standard section.
    `nodes` limits it to some joints. Once `cancelled` returns true it raises `Cancelled`.
    """
    require_functions(progress=progress, cancelled=cancelled)
    given, basis = converted(Truss, truss, "truss"), converted(Basis, basis, "basis")
    everything, sections = (
        converted(bool, everything, "everything"),
        converted(bool, sections, "sections"),
    )
    rounds = _Rounds(basis, converted(Method, method, "method"), progress, cancelled)
    asked = given.joint_nodes if nodes is None else converted(tuple[str, ...], nodes, "nodes")
    known = {given.node(name, "nodes").name for name in asked}
    nodes = [node for node in given.joint_nodes if node in known]
    start = with_particulars(given, *emptied(given, nodes)) if everything else given
    if sections:
        start, _ = enlarged(analyse_truss(start, basis))
        result = _with_room(rounds, start, nodes)
    else:
        result = rounds.size(start, nodes)
    if (
        everything
        and not result.passes
        and (before := check_analysed(analyse_truss(given, basis))).passes
    ):
        return TrussSizing(before, rounds=rounds.count)
    advice = tuple(_advice(result, rounds.unsolved(result)))
    return TrussSizing(result, advice, tuple(_remarks(given, result, rounds)), rounds.count)
