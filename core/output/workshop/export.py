"""The workshop's files. Each export returns the results that it drew, and writes only when whole.

`joints` are indices into the project's joints; None takes them all.
"""

from collections.abc import Iterable
from pathlib import Path

from core.checks import JointResult
from core.files.atomic import StrPath, make_folder, suffix_among, write_atomically
from core.model import Project
from core.output.checking import Checking
from core.output.drawing.paper import paper_named
from core.progress import Progress

PLAN_SUFFIXES = (".dxf", ".pdf", ".svg", ".csv")


def export_plan(
    project: Project,
    path: StrPath,
    *,
    paper: str = "A3",
    joints: Iterable[int] | None = None,
    progress: Progress | None = None,
) -> list[JointResult]:
    """The fixing plan as DXF, PDF or SVG, or the drill list as CSV, by the path's suffix."""
    from core.output.formats.svg import sheets_svg
    from core.output.workshop.drill_list import drill_list
    from core.output.workshop.sheets import plan_sheets

    suffix, paper = suffix_among(PLAN_SUFFIXES, path), paper_named(paper)
    checking = Checking(project, joints, progress)
    sheets = (sheet for result in checking for sheet in plan_sheets(project, result, paper))
    if suffix == ".dxf":
        from core.output.workshop.plan_dxf import plan_dxf

        data = plan_dxf(project, checking)
    elif suffix == ".pdf":
        from core.output.formats.pdf import sheets_pdf

        data = sheets_pdf(sheets, project.title)
    elif suffix == ".svg":
        data = f'<?xml version="1.0" encoding="UTF-8"?>\n{sheets_svg(sheets)}\n'.encode()
    else:
        data = drill_list(checking)
    write_atomically(path, data)
    return checking.results


def export_template(
    project: Project,
    path: StrPath,
    *,
    paper: str = "A4",
    joints: Iterable[int] | None = None,
    progress: Progress | None = None,
) -> list[JointResult]:
    """The parts at full size, tiled over the pages of a PDF."""
    from core.output.formats.pdf import sheets_pdf
    from core.output.workshop.template import template_sheets

    suffix_among((".pdf",), path)
    paper = paper_named(paper)
    checking = Checking(project, joints, progress)
    sheets = (sheet for result in checking for sheet in template_sheets(result, paper))
    write_atomically(path, sheets_pdf(sheets, project.title))
    return checking.results


def export_cut_files(
    project: Project,
    folder: StrPath,
    *,
    r12: bool = False,
    joints: Iterable[int] | None = None,
    progress: Progress | None = None,
) -> list[JointResult]:
    """One bare DXF per part, in a folder that is made if need be."""
    from core.output.workshop.cut_files import cut_files

    checking = Checking(project, joints, progress)
    files = dict(cut_files(checking, r12))
    make_folder(folder)
    for name, data in files.items():
        write_atomically(Path(folder) / name, data)
    return checking.results
