"""Gousset's Python interface: the names in `__all__`, described in docs/python.md.

They keep working from one release to the next. Every module below `core`, and all of `gui` and
`geometry`, is internal and may change. Values are in N, mm, MPa and degrees.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from core.checks import Check, JointResult, check_joint
    from core.files import parse_project, read_project, write_project
    from core.model import Basis, InputError, Joint, Project
    from core.output import export_plan
    from core.output.note import export_note
    from core.simulation import simulate
    from core.sizing import Method, Sizing, size_joint

__all__ = [
    "Basis",
    "Check",
    "InputError",
    "Joint",
    "JointResult",
    "Method",
    "Project",
    "Sizing",
    "check_joint",
    "export_note",
    "export_plan",
    "parse_project",
    "read_project",
    "simulate",
    "size_joint",
    "write_project",
]

_HOMES = ("model", "checks", "files", "sizing", "simulation", "output", "output.note")


def __getattr__(name: str) -> object:
    """Import on first use, so that each command loads only what it needs."""
    if name in __all__:
        for home in _HOMES:
            if hasattr(module := import_module(f"core.{home}"), name):
                return getattr(module, name)
    raise AttributeError(f"module 'core' has no attribute {name!r}")
