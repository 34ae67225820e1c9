"""Writes the pack. Nothing is written until every file of it is whole."""

from collections.abc import Iterable
from contextlib import suppress

from core.files.atomic import StrPath, as_path
from core.language import Text
from core.model import Project
from core.model.frozen import converted
from core.output.checking import Checking
from core.output.drawing.paper import paper_named
from core.output.pack.checksums import CHECKSUMS, checksums, earlier_pack
from core.output.pack.stock import StockSheet
from core.output.workshop.folder import Delivery, deliver, names_of, require_way_clear
from core.progress import Progress

STANDARD_SHEET = StockSheet()


def export_pack(
    project: Project,
    folder: StrPath,
    *,
    paper: str = "A3",
    sheet: StockSheet = STANDARD_SHEET,
    r12: bool = False,
    short_note: bool = True,
    joints: Iterable[int] | None = None,
    progress: Progress | None = None,
    source: StrPath | None = None,
    overwrite: bool = False,
) -> Delivery:
    """Plans, templates, cut files, drill list, note, bill of materials and the gussets on sheets.

    The new pack takes the place of any earlier one in the folder. A file of someone else's is
    never removed; if one is in the way it raises `FilesInTheWay`, unless `overwrite`. `source` is
    the project's file.
    """
    from core.output.pack.contents import Contents, Options
    from core.output.workshop.old_cut_files import OldCutFiles, Origin

    options = Options(
        paper=paper_named(paper),
        sheet=converted(StockSheet, sheet, "sheet"),
        r12=converted(bool, r12, "r12"),
        short_note=converted(bool, short_note, "short_note"),
    )
    checking, folder = Checking(project, joints, progress), as_path(folder)
    contents = Contents(checking, options, Origin.of(source, project.title))
    earlier = earlier_pack(folder)
    cut_folders = {folder / contents.cut_folder, *(path.parent for path in earlier)} - {folder}
    own = {path for path, is_untouched in earlier.items() if is_untouched}
    own = own.union(*(OldCutFiles(each).paths for each in cut_folders))
    if not converted(bool, overwrite, "overwrite"):
        require_way_clear(folder, [CHECKSUMS, *contents.names], own)
    files = contents.files()
    # The list goes first, so that a pack whose writing stops half way is still known.
    delivery = deliver(checking, folder, {CHECKSUMS: checksums(files), **files}, own)
    for emptied in {path.parent for path in delivery.removed} - {folder}:
        with suppress(OSError):
            emptied.rmdir()
    delivery.remarks += contents.remarks
    if edited := [path for path in earlier if path.exists() and path not in delivery.written]:
        words = Text(
            "These files of an earlier pack were edited, so they were left, "
            "and may be out of date: {names}"
        )
        delivery.remarks.append(words.filled(names=names_of(edited)))
    return delivery
