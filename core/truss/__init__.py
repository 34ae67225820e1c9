"""The whole truss: its loads, its analysis and its bars' checks. Each node becomes a `Joint`."""

from core.truss.checks.sections import SectionAdvice, check_bars
from core.truss.checks.whole import TrussResult, check_analysed, check_truss
from core.truss.frame.analysis import Analysis, Diagram, analyse_truss
from core.truss.frame.springs import Spring
from core.truss.joint_loads import loaded_joint
from core.truss.loads.actions import actions_of
from core.truss.loads.combinations import combinations_of
from core.truss.loads.gravity import own_weight
from core.truss.loads.outline import line_force
from core.truss.loads.records import ActionWorking
from core.truss.nodes.editing import with_node_joint
from core.truss.nodes.joint import node_joint
from core.truss.nodes.likeness import LikeNode, like_nodes
from core.truss.nodes.outlines import bar_outlines
from core.truss.project_joints import all_joints, joint_at, joint_names, joint_places, with_joint_at
from core.truss.templates.proportions import USUAL_ROOF, Usual, new_truss, template_shape, usual
from core.truss.templates.shapes import TrussKind

__all__ = [
    "USUAL_ROOF",
    "ActionWorking",
    "Analysis",
    "Diagram",
    "LikeNode",
    "SectionAdvice",
    "Spring",
    "TrussKind",
    "TrussResult",
    "Usual",
    "actions_of",
    "all_joints",
    "analyse_truss",
    "bar_outlines",
    "check_analysed",
    "check_bars",
    "check_truss",
    "combinations_of",
    "joint_at",
    "joint_names",
    "joint_places",
    "like_nodes",
    "line_force",
    "loaded_joint",
    "new_truss",
    "node_joint",
    "own_weight",
    "template_shape",
    "usual",
    "with_joint_at",
    "with_node_joint",
]
