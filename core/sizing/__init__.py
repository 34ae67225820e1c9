"""Chooses the fasteners' number and places. Every verdict is that of `core.checks`."""

from core.sizing.compare.options import Catalogue, Comparison, Option, compare_options, ranked
from core.sizing.joint import size_joint
from core.sizing.results import GroupWorking, Method, Sizing

__all__ = [
    "Catalogue",
    "Comparison",
    "GroupWorking",
    "Method",
    "Option",
    "Sizing",
    "compare_options",
    "ranked",
    "size_joint",
]
