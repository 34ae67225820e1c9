"""What leaves the office: plans, templates, cut files, drill lists, the note and the pack.

The views, Qt and ezdxf load with the export that needs them: `check` and the window start sooner.
"""

from core.output.drawing.paper import PAPERS
from core.output.pack.export import export_pack
from core.output.pack.stock import StockSheet
from core.output.workshop.export import (
    PLAN_SUFFIXES,
    export_cut_files,
    export_plan,
    export_template,
)
from core.output.workshop.folder import Delivery, FilesInTheWay

__all__ = [
    "PAPERS",
    "PLAN_SUFFIXES",
    "Delivery",
    "FilesInTheWay",
    "StockSheet",
    "export_cut_files",
    "export_pack",
    "export_plan",
    "export_template",
]
