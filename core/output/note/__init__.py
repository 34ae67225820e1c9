"""The calculation note, as PDF or HTML. Only the PDF needs Qt, which loads with it."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import TYPE_CHECKING

from core.files.atomic import StrPath, as_path, write_atomically
from core.language import Text
from core.model import InputError, Project
from core.model.frozen import converted
from core.output.checking import Checking, Design
from core.output.note.structure import Chapter
from core.progress import Progress

if TYPE_CHECKING:
    from core.output.workshop.folder import Delivery
    from core.simulation import Response

SUFFIXES = (".pdf", ".html", ".htm")


def _is_one_truss(checking: Checking) -> bool:
    """Its own chapter then lists the joints."""
    project = checking.project
    return checking.is_whole and not project.joints and len(project.trusses) == 1


def export_note(
    project: Project,
    path: StrPath,
    *,
    joints: Iterable[int] | None = None,
    progress: Progress | None = None,
    simulations: "Mapping[str, Response] | None" = None,
    short: bool = False,
) -> "Delivery":
    """Write the note of the joints with the given indices, or of all, and return their results.

    `simulations` are by joint name. If `progress(done, total)` raises, no file is written. A
    `short` note gives each joint at most three pages, and no simulation.
    """
    from core.output.workshop.folder import Delivery

    short, suffix = converted(bool, short, "short"), as_path(path).suffix.lower()
    if suffix not in SUFFIXES:
        raise InputError(Text("a note is written as .pdf or .html"), place=(str(path),))
    checking = Checking(project, joints, progress)
    write_atomically(path, note_bytes(checking, suffix, short, simulations))
    return Delivery(checking)


def note_bytes(
    checking: Checking,
    suffix: str,
    short: bool,
    simulations: "Mapping[str, Response] | None" = None,
) -> bytes:
    from core.output.note import content
    from core.output.note.sections import summary
    from core.output.note.short import short_chapter

    project, report, written = checking.project, checking.progress, 0
    # The checks take little of the time: they can be cancelled, but only the writing is counted.
    checking.progress = lambda _, total: report(written, total)
    results = list(checking)

    def chapters(pages_of: Callable[[Chapter], int] | None) -> Iterator[Chapter]:
        if len(results) > 1 and not _is_one_truss(checking):
            yield summary.project_chapter(project, results)
        nonlocal written
        for subject in checking.subjects():
            if not isinstance(subject, Design):
                from core.output.note.truss import truss_chapter

                yield truss_chapter(project, subject, short)
                continue
            alike = [result for _, result in subject.nodes] or [subject.result]
            if short:
                worst = max(alike, key=lambda result: result.utilisation)
                yield short_chapter(project, worst, pages_of)
            for result in () if short else alike:
                response = (simulations or {}).get(result.joint.name)
                yield content.joint_chapter(project, result, response)
            written += len(alike)
            report(written, len(results))

    title = summary.title_of(project)
    if suffix == ".pdf":
        from core.output.note.pdf import page_count, pdf_bytes

        data = pdf_bytes(title, chapters(page_count))
    else:
        from core.output.note.web import html_text

        data = html_text(title, chapters(None)).encode()
    checking.progress = report
    return data
