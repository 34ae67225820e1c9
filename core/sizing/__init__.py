"""Chooses the fasteners' number and places. Every verdict is that of `core.checks`."""

from core.sizing.compare.comparison import Comparison, compare_options
from core.sizing.compare.options import Catalogue, Option, ranked
from core.sizing.cost import Cost, cost_of
from core.sizing.groups_to_size import unsized
from core.sizing.joint import size_joint
from core.sizing.results import GroupWorking, Method, Sizing

__all__ = [
    "Catalogue",
    "Comparison",
    "Cost",
    "GroupWorking",
    "Method",
    "Option",
    "Sizing",
    "compare_options",
    "cost_of",
    "ranked",
    "size_joint",
    "unsized",
]
