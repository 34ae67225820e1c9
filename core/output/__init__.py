"""What leaves the office: plans, templates, cut files, drill lists and the calculation note.

Qt and ezdxf are imported only by the export that needs them.
"""

from core.output.export import (
    PAPERS,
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
