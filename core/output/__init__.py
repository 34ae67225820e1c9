"""What leaves the office: plans, templates, cut files, drill lists and the calculation note.

The views, Qt and ezdxf load with the export that needs them: `check` and the window start sooner.
"""

from core.output.export import (
    PLAN_SUFFIXES,
    export_cut_files,
    export_plan,
    export_template,
)
from core.output.paper import PAPERS

__all__ = [
    "PAPERS",
    "PLAN_SUFFIXES",
    "export_cut_files",
    "export_plan",
    "export_template",
]
