"""Gousset's Python interface: the names in `__all__`, described in docs/python.md.

They keep working from one release to the next. Every module below `core`, and all of `gui` and
`geometry`, is internal and may change. Values are in N, mm, MPa and degrees.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from core.checks import Check, JointResult, check_joint
    from core.files import parse_project, read_project, write_project
    from core.model import Basis, InputError, Joint, Project, Roof, SizingRules, Snow, Truss, Wind
    from core.output import StockSheet, export_cut_files, export_pack, export_plan, export_template
    from core.output.note import export_note
    from core.simulation import simulate
    from core.sizing import Method, Sizing, size_joint
    from core.sizing.truss import TrussSizing, size_truss
    from core.truss import (
        Analysis,
        TrussKind,
        TrussResult,
        all_joints,
        analyse_truss,
        check_truss,
        new_truss,
    )

__all__ = [
    "Analysis",
    "Basis",
    "Check",
    "InputError",
    "Joint",
    "JointResult",
    "Method",
    "Project",
    "Roof",
    "Sizing",
    "SizingRules",
    "Snow",
    "StockSheet",
    "Truss",
    "TrussKind",
    "TrussResult",
    "TrussSizing",
    "Wind",
    "all_joints",
    "analyse_truss",
    "check_joint",
    "check_truss",
    "export_cut_files",
    "export_note",
    "export_pack",
    "export_plan",
    "export_template",
    "new_truss",
    "parse_project",
    "read_project",
    "simulate",
    "size_joint",
    "size_truss",
    "write_project",
]

_HOMES = (
    "model",
    "checks",
    "files",
    "sizing",
    "truss",
    "sizing.truss",
    "simulation",
    "output",
    "output.note",
)


def __getattr__(name: str) -> object:
    """Import on first use, so that each command loads only what it needs."""
    if name in __all__:
        for home in _HOMES:
            if hasattr(module := import_module(f"core.{home}"), name):
                return getattr(module, name)
    raise AttributeError(f"module 'core' has no attribute {name!r}")
