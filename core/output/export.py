"""The workshop's files. Each export returns the results that it drew, and writes only when whole.

`joints` are indices into the project's joints; None takes them all.
"""

from collections.abc import Iterable, Iterator
from pathlib import Path

from core.checks import JointResult
from core.files.atomic import StrPath, make_folder, write_atomically
from core.language import Text
from core.model import InputError, Project
from core.model.errors import unknown
from core.output.drill_list import drill_list
from core.output.progress import Progress, checked
from core.output.sheets import PAPER_SIZES, plan_sheets
from core.output.svg import sheets_svg
from core.output.template import template_sheets

PAPERS = tuple(PAPER_SIZES)
PLAN_SUFFIXES = (".dxf", ".pdf", ".svg", ".csv")


def _suffix(path: StrPath, allowed: tuple[str, ...]) -> str:
    suffix = Path(path).suffix.lower()
    if suffix not in allowed:
        cause = Text("the name must end in {endings}", endings=", ".join(allowed))
        raise InputError(cause, place=(str(path),))
    return suffix


def _paper(name: str) -> str:
    if name.upper() not in PAPERS:
        raise unknown(name, PAPERS, "paper")
    return name.upper()


def _noting(results: Iterable[JointResult], seen: list[JointResult]) -> Iterator[JointResult]:
    for result in results:
        seen.append(result)
        yield result


def export_plan(
    project: Project,
    path: StrPath,
    *,
    paper: str = "A3",
    joints: Iterable[int] | None = None,
    progress: Progress | None = None,
) -> list[JointResult]:
    """The fixing plan as DXF, PDF or SVG, or the drill list as CSV, by the path's suffix."""
    suffix, paper, seen = _suffix(path, PLAN_SUFFIXES), _paper(paper), list[JointResult]()
    results = _noting(checked(project, joints, progress), seen)
    sheets = (sheet for result in results for sheet in plan_sheets(project, result, paper))
    if suffix == ".dxf":
        from core.output.dxf import plan_dxf

        data = plan_dxf(project, results)
    elif suffix == ".pdf":
        from core.output.pdf import sheets_pdf

        data = sheets_pdf(sheets, project.title)
    elif suffix == ".svg":
        data = f'<?xml version="1.0" encoding="UTF-8"?>\n{sheets_svg(sheets)}\n'.encode()
    else:
        data = drill_list(results)
    write_atomically(path, data)
    return seen


def export_template(
    project: Project,
    path: StrPath,
    *,
    paper: str = "A4",
    joints: Iterable[int] | None = None,
    progress: Progress | None = None,
) -> list[JointResult]:
    """The parts at full size, tiled over the pages of a PDF."""
    from core.output.pdf import sheets_pdf

    _suffix(path, (".pdf",))
    paper, seen = _paper(paper), list[JointResult]()
    results = _noting(checked(project, joints, progress), seen)
    sheets = (sheet for result in results for sheet in template_sheets(result, paper))
    write_atomically(path, sheets_pdf(sheets, project.title))
    return seen


def export_cut_files(
    project: Project,
    folder: StrPath,
    *,
    r12: bool = False,
    joints: Iterable[int] | None = None,
    progress: Progress | None = None,
) -> list[JointResult]:
    """One bare DXF per part, in a folder that is made if need be."""
    from core.output.cut_files import cut_files

    seen: list[JointResult] = []
    files = dict(cut_files(_noting(checked(project, joints, progress), seen), r12))
    make_folder(folder)
    for name, data in files.items():
        write_atomically(Path(folder) / name, data)
    return seen
