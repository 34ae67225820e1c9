"""The workshop's files. Each export returns the results that it drew, and writes only when whole.

`joints` are indices into the project's joints; None takes them all.
"""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from core.checks import JointResult
from core.files.atomic import StrPath, suffix_among, write_atomically
from core.model import Project
from core.model.frozen import converted
from core.output.checking import Checking
from core.output.drawing.paper import paper_named
from core.output.workshop.folder import Delivery, deliver, require_way_clear
from core.progress import Progress

PLAN_SUFFIXES = (".dxf", ".pdf", ".svg", ".csv")


def plan_bytes(checking: Checking, suffix: str, paper: str) -> bytes:
    """The content of the file that `export_plan` writes for that suffix."""
    from core.output.formats.svg import sheets_svg
    from core.output.workshop.drill_list import drill_list
    from core.output.workshop.sheets import plan_sheets

    project = checking.project
    sheets = (sheet for result in checking for sheet in plan_sheets(project, result, paper))
    if suffix == ".dxf":
        from core.output.workshop.plan_dxf import frames_dxf, joint_frame

        return frames_dxf(joint_frame(project, result) for result in checking)
    if suffix == ".pdf":
        from core.output.formats.pdf import sheets_pdf

        return sheets_pdf(sheets, project.title)
    if suffix == ".svg":
        return f'<?xml version="1.0" encoding="UTF-8"?>\n{sheets_svg(sheets)}\n'.encode()
    return drill_list(checking)


def export_plan(
    project: Project,
    path: StrPath,
    *,
    paper: str = "A3",
    joints: Iterable[int] | None = None,
    progress: Progress | None = None,
) -> list[JointResult]:
    """The fixing plan as DXF, PDF or SVG, or the drill list as CSV, by the path's suffix."""
    suffix, paper = suffix_among(PLAN_SUFFIXES, path), paper_named(paper)
    checking = Checking(project, joints, progress)
    write_atomically(path, plan_bytes(checking, suffix, paper))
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
    write_atomically(path, sheets_pdf(sheets, project.title, true_to_size=True))
    return checking.results


def export_cut_files(
    project: Project,
    folder: StrPath,
    *,
    r12: bool = False,
    joints: Iterable[int] | None = None,
    progress: Progress | None = None,
    source: StrPath | None = None,
    overwrite: bool = True,
) -> Delivery:
    """One bare DXF per part, in a folder that is made if need be.

    The project's earlier cut files there are removed if they are no longer true. `source` is the
    project's file, which tells them from another project's. Unless `overwrite`, a file of someone
    else's that is in the way raises `FilesInTheWay`, and nothing is written.
    """
    from core.output.workshop.cut_files import cut_files, shapes_digest
    from core.output.workshop.old_cut_files import OldCutFiles, Origin

    checking, folder = Checking(project, joints, progress), Path(folder)
    origin = Origin.of(source, project.title)
    new, old = cut_files(checking, origin, converted(bool, r12, "r12")), OldCutFiles(folder)
    if not overwrite:
        require_way_clear(folder, new.contents, old.paths)
    others = [name for name in checking.all_names if name not in new.seals]
    shapes_of = cache(lambda name: shapes_digest(checking.result_named(name)))
    outdated = old.outdated(origin, new.seals, others, shapes_of)
    delivery = deliver(checking.results, folder, new.contents, outdated)
    delivery.remarks += old.remarks(checking.all_names, {*outdated, *delivery.written})
    return delivery
