"""Joint → Result: shares out the forces, asks geometry, and applies the clauses."""

from core.checks.joint import PLACEMENT_IDS, check_as_stated, check_joint, check_one_load
from core.checks.results import (
    UNBOUNDED,
    Check,
    GroupResult,
    JointResult,
    Nature,
    ShearDiagram,
    Stiffness,
)

__all__ = [
    "PLACEMENT_IDS",
    "UNBOUNDED",
    "Check",
    "GroupResult",
    "JointResult",
    "Nature",
    "ShearDiagram",
    "Stiffness",
    "check_as_stated",
    "check_joint",
    "check_one_load",
]
