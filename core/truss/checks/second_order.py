"""The joints of a frame that sways. Its bars have their buckling lengths, but they have none."""

from collections.abc import Iterator, Mapping

from core.checks import UNBOUNDED, Check, JointResult, Nature
from core.checks.records import Topic, recorded
from core.eurocode.timber.stability import FIRST_ORDER_FROM, sway_amplification
from core.eurocode.working import Working
from core.language import Text
from core.truss.checks.bars import critical_factor
from core.truss.frame.analysis import Analysis

SECOND_ORDER = Topic("second-order", Text("Joints under second-order sway"), "5.4.4")


def check_second_order(analysis: Analysis, joints: Mapping[str, JointResult]) -> Iterator[Check]:
    """Sway is taken to raise all the forces of the most used joint, which is on the safe side."""
    strengths = [
        (check.utilisation, node)
        for node, result in joints.items()
        for check in result.checks
        if check.nature is Nature.STRENGTH
    ]
    if not strengths or (factor := critical_factor(analysis)) >= FIRST_ORDER_FROM:
        return
    first_order, node = max(strengths)
    raised = min(first_order * sway_amplification(factor), UNBOUNDED) if factor > 1 else UNBOUNDED

    def explain(w: Working) -> None:
        w.given("α_cr", factor, "", Text("Factor on the thrusts at which the frame sways"))
        w.given("η_1", first_order, "", Text("Utilisation of the joint, to the first order"))
        if raised < UNBOUNDED:
            w.derive("η", "{η_1} / (1 - 1 / {α_cr})", raised, "", Text("Utilisation"))

    yield Check(
        id=SECOND_ORDER.id,
        title=SECOND_ORDER.title,
        clause=SECOND_ORDER.clause,
        part=analysis.truss.name,
        nature=Nature.STRENGTH,
        utilisation=raised,
        message=Text(
            "the frame would sway under {factor:.1f} times its thrusts, which raises the forces "
            'at "{node}"',
            factor=factor,
            node=node,
        ),
        working=recorded(explain),
    )
