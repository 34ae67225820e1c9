"""Truss → TrussResult."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial

from core.checks import Check, JointResult, check_joint
from core.language import Text
from core.model import Basis, Truss
from core.model.errors import require_functions
from core.progress import Progress
from core.truss.checks import completeness, remarks
from core.truss.checks.second_order import check_second_order
from core.truss.checks.sections import SectionAdvice, advise_sections, check_bars
from core.truss.frame.analysis import Analysis, analyse_truss
from core.truss.joint_loads import JointLoads

_ON_THE_PLATE = Text("How a load applied to the plate is attached to it is not checked.")
"""A joint's note that does not hold here: the plate only stands against the handling force."""
_OF_A_CUT = frozenset(("net-section", "member-shear", "notch"))


@dataclass(frozen=True, eq=False)
class TrussResult:
    """`checks` are those of the bars and of the whole. `joints` are by node.

    `warnings` need the engineer's attention, and `notes` say what is left out.
    """

    analysis: Analysis
    checks: tuple[Check, ...]
    joints: dict[str, JointResult]
    warnings: tuple[Text, ...] = ()
    notes: tuple[Text, ...] = ()

    @property
    def truss(self) -> Truss:
        return self.analysis.truss

    @property
    def failures(self) -> tuple[Check, ...]:
        """Among its own checks."""
        return tuple(check for check in self.checks if not check.passes)

    @property
    def passes(self) -> bool:
        """Whether the bars, the deflection and every joint do."""
        joints_pass = all(result.passes for result in self.joints.values())
        return bool(self.checks) and not self.failures and joints_pass

    @property
    def governing(self) -> Check | None:
        """The worst check, be it the truss's own or one of a joint."""
        of_joints = filter(None, (result.governing for result in self.joints.values()))
        counted = (*(check for check in self.checks if check.counts), *of_joints)
        return max(counted, key=lambda check: check.utilisation, default=None)

    @property
    def utilisation(self) -> float:
        return self.governing.utilisation if self.governing else 0.0

    def of_bar(self, name: str) -> tuple[Check, ...]:
        return tuple(check for check in self.checks if check.part == name)

    @cached_property
    def advice(self) -> tuple[SectionAdvice, ...]:
        """The next standard sections with which the bars and the deflection would pass."""
        return advise_sections(self.analysis) if self.failures else ()


def _at_lone_nodes(loads: JointLoads) -> Iterator[Check]:
    """A bar that is alone at a node makes no joint, but it may still be crushed or notched."""
    truss = loads.truss
    for own in truss.particulars:
        if (node := own.node) not in truss.joint_nodes and (own.support.length or own.members):
            joint = replace(
                loads.joint(node), plate=None, groups=(), loads=tuple(loads.loads(node))
            )
            for check in check_joint(joint, loads.analysis.basis).checks:
                if check.id == "bearing" or (own.members and check.id in _OF_A_CUT):
                    yield replace(check, by_load=None, draw=tuple)


def _worked_out(check: Check) -> Check:
    """A check keeps its arrays over every load case until its working and its figure are made."""
    return replace(
        check, working=partial(tuple, check.working()), draw=partial(tuple, check.figure)
    )


def _to_keep(result: JointResult) -> JointResult:
    """A truss keeps all its joints' results at once, so each lets go of what it can."""
    notes = tuple(note for note in result.notes if note != _ON_THE_PLATE)
    return replace(result, checks=tuple(map(_worked_out, result.checks)), notes=notes)


def check_analysed(analysis: Analysis, progress: Progress | None = None) -> TrussResult:
    truss, loads, joints = analysis.truss, JointLoads(analysis), {}
    for done, node in enumerate(truss.joint_nodes):
        if progress:
            progress(done, len(truss.joint_nodes))
        joints[node] = _to_keep(check_joint(loads.joint(node), analysis.basis))
    checks = (
        *check_bars(analysis),
        *check_second_order(analysis, joints),
        *_at_lone_nodes(loads),
        *completeness.thinned_bars(truss),
        *completeness.clashes(truss, joints),
    )
    warnings = (*remarks.warnings(analysis), *remarks.on_restraints(truss, checks))
    return TrussResult(analysis, checks, joints, warnings, tuple(remarks.notes(truss)))


def check_truss(truss: Truss, basis: Basis, progress: Progress | None = None) -> TrussResult:
    """Every check of a truss, its joints' too. One that cannot stand raises `InputError`."""
    require_functions(progress=progress)
    return check_analysed(analyse_truss(truss, basis), progress)
