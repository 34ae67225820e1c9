"""The workshop's files. Each export returns the results that it drew, and writes only when whole.

`joints` are indices into the project's `joint_names`; None takes them all. A truss gets sheets of
its own when all its joints are taken. The views, Qt and ezdxf are slow to load, so they are
imported where they are needed.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from core.files.atomic import StrPath, as_path, suffix_among, write_atomically
from core.model import Project
from core.model.frozen import converted
from core.output.checking import Checking, Design
from core.output.drawing.paper import paper_named
from core.output.workshop.folder import Delivery, deliver, require_way_clear
from core.progress import Progress
from geometry.arrays import Point

if TYPE_CHECKING:
    from core.output.drawing.model import Drawing

PLAN_SUFFIXES = (".dxf", ".pdf", ".svg", ".csv")


def project_sheets(checking: Checking, paper: str) -> Iterator["Drawing"]:
    """The whole plan: each joint that stands alone, then each truss with its different joints."""
    from core.output.workshop.sheets import design_sheets

    for subject in checking.subjects():
        if isinstance(subject, Design):
            yield from design_sheets(checking.project, subject, paper)
        else:
            from core.output.workshop.truss.sheets import truss_sheets

            yield from truss_sheets(checking.project, subject, checking.designs_of(subject), paper)


def _frames(checking: Checking) -> Iterator[tuple["Drawing", Point]]:
    from core.output.workshop.plan_dxf import joint_frame

    for subject in checking.subjects():
        if isinstance(subject, Design):
            yield joint_frame(checking.project, subject)
        else:
            from core.output.workshop.truss.sheets import truss_frame

            yield truss_frame(checking.project, subject, checking.designs_of(subject))


class Preview:
    """The plan, a joint or a truss at a time. Each truss is checked once, when first asked for."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self._checkings: dict[str, Checking] = {}

    def sheets(self, index: int, paper: str, of_its_truss: bool = False) -> list["Drawing"]:
        """Those that show one joint, or else those of the truss that it is in."""
        from core.output.workshop.sheets import design_sheets

        project = self._project
        if index < len(project.joints):
            return list(project_sheets(Checking(project, [index], None), paper))
        from core.output.workshop.truss.sheets import truss_sheets

        name = project.joint_names[index]
        truss = next(t for t in project.trusses if name in map(t.joint_name, t.joint_nodes))
        alone = Checking(replace(project, joints=(), trusses=(truss,)), None, None)
        checking = self._checkings.setdefault(truss.name, alone)
        (result,) = checking.trusses
        designs = checking.designs_of(result)
        if of_its_truss:
            return truss_sheets(project, result, designs, paper)
        own = next(d for d in designs if any(each.joint.name == name for _, each in d.nodes))
        return design_sheets(project, own, paper)


def plan_bytes(checking: Checking, suffix: str, paper: str) -> bytes:
    """The content of the file that `export_plan` writes for that suffix."""
    if suffix == ".dxf":
        from core.output.workshop.plan_dxf import frames_dxf

        return frames_dxf(_frames(checking))
    if suffix == ".pdf":
        from core.output.formats.pdf import sheets_pdf

        return sheets_pdf(project_sheets(checking, paper), checking.project.title)
    if suffix == ".svg":
        from core.output.formats.svg import sheets_svg

        svg = sheets_svg(project_sheets(checking, paper))
        return f'<?xml version="1.0" encoding="UTF-8"?>\n{svg}\n'.encode()
    from core.output.workshop.drill_list import drill_list

    return drill_list(design.result for design in checking.designs())


def template_bytes(checking: Checking, paper: str) -> bytes:
    from core.output.formats.pdf import sheets_pdf
    from core.output.workshop.template import template_sheets

    pages = (page for each in checking.designs() for page in template_sheets(each.result, paper))
    return sheets_pdf(pages, checking.project.title, true_to_size=True)


def _written(path: StrPath, data: bytes, checking: Checking) -> Delivery:
    delivery = Delivery(checking)
    write_atomically(path, data)
    delivery.written.append(as_path(path))
    return delivery


def export_plan(
    project: Project,
    path: StrPath,
    *,
    paper: str = "A3",
    joints: Iterable[int] | None = None,
    progress: Progress | None = None,
) -> Delivery:
    """The fixing plan as DXF, PDF or SVG, or the drill list as CSV, by the path's suffix."""
    suffix, paper = suffix_among(PLAN_SUFFIXES, path), paper_named(paper)
    checking = Checking(project, joints, progress)
    return _written(path, plan_bytes(checking, suffix, paper), checking)


def export_template(
    project: Project,
    path: StrPath,
    *,
    paper: str = "A4",
    joints: Iterable[int] | None = None,
    progress: Progress | None = None,
) -> Delivery:
    """The parts at full size, tiled over the pages of a PDF."""
    suffix_among((".pdf",), path)
    paper, checking = paper_named(paper), Checking(project, joints, progress)
    return _written(path, template_bytes(checking, paper), checking)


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
    from core.output.workshop.cut_files import cut_files, true_seals
    from core.output.workshop.old_cut_files import OldCutFiles, Origin

    checking, folder = Checking(project, joints, progress), as_path(folder)
    r12, overwrite = converted(bool, r12, "r12"), converted(bool, overwrite, "overwrite")
    origin = Origin.of(source, project.title)
    new, old = cut_files(checking, origin, r12), OldCutFiles(folder)
    if not overwrite:
        require_way_clear(folder, new.contents, old.paths)
    # The files of the joints that are not exported stay, as long as they are true.
    others = true_seals(project, origin) if old.paths and not checking.is_whole else {}
    outdated = old.outdated(origin, new.seals, others, project.joint_names)
    delivery = deliver(checking, folder, new.contents, outdated)
    delivery.remarks += old.remarks(
        [*new.seals, *others, *project.joint_names], {*outdated, *delivery.written}
    )
    return delivery
