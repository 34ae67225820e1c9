"""What leaves the office: plans, templates, cut files, drill lists and the calculation note.

The views, Qt and ezdxf load with the export that needs them: `check` and the window start sooner.
"""

from core.output.drawing.paper import PAPERS
from core.output.workshop.export import (
    PLAN_SUFFIXES,
    export_cut_files,
    export_plan,
    export_template,
)

__all__ = [
    "PAPERS",
    "PLAN_SUFFIXES",
    "export_cut_files",
    "export_plan",
    "export_template",
]
