"""The files that a pack holds, by their names in the current language."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from core.language import Text, tr
from core.output.checking import Checking
from core.output.drawing.paper import PAPER_SIZES
from core.output.formats.names import FileNames
from core.output.formats.pdf import sheets_pdf
from core.output.note import note_bytes
from core.output.pack.bill import bill_csv, bill_of, bill_sheets, cutting_list_csv
from core.output.pack.gussets import sawing_frames, sawing_sheets, sawings_of
from core.output.pack.stock import StockSheet
from core.output.wording import verdict
from core.output.workshop.cut_files import cut_files
from core.output.workshop.export import plan_bytes, template_bytes
from core.output.workshop.old_cut_files import Origin
from core.output.workshop.plan_dxf import frames_dxf
from core.output.workshop.template import has_template

_MOST_FILES = 10
"""Beside the cut files. Progress counts a step for each, one for checking and one for those."""
_SHARES = 100
_TEMPLATE_PAPER = "A4"
"""What every workshop can print, whatever paper the plans are on."""


@dataclass(frozen=True)
class Options:
    paper: str
    sheet: StockSheet
    r12: bool
    short_note: bool


def _name(words: str, suffix: str = "") -> str:
    return FileNames().new(words, suffix=suffix)


class Contents:
    """The names are known at once. `files` then does the slow part, which is the drawing."""

    def __init__(self, checking: Checking, options: Options, origin: Origin) -> None:
        self._checking, self._options, self._project = checking, options, checking.project
        self._progress, self._step = checking.progress, 0
        checking.progress = self._report
        self._results = [design.result for design in checking.designs()]
        self._step += 1
        self.cut_folder = _name(tr("cut files"))
        parts = cut_files(checking, origin, options.r12).contents
        self._cut_files = {f"{self.cut_folder}/{name}": data for name, data in parts.items()}
        self._sawings = sawings_of(self._results, options.sheet)
        self._writers = dict(self._documents())
        self.names = [*self._writers, *self._cut_files]
        self.remarks: list[Text] = [text for each in self._sawings for text in each.remarks()]

    def _report(self, done: int, total: int) -> None:
        """Each step's own progress, as a share of the whole."""
        self._progress(self._step * _SHARES + _SHARES * done // total, (_MOST_FILES + 2) * _SHARES)

    def _documents(self) -> Iterator[tuple[str, Callable[[], bytes]]]:
        """A document that would be empty is left out."""
        plan = partial(plan_bytes, self._checking, paper=self._options.paper)
        yield _name(tr("plans"), ".pdf"), partial(plan, ".pdf")
        yield _name(tr("plans"), ".dxf"), partial(plan, ".dxf")
        if any(map(has_template, self._results)):
            yield (
                _name(tr("templates"), ".pdf"),
                partial(template_bytes, self._checking, _TEMPLATE_PAPER),
            )
        yield _name(tr("drill list"), ".csv"), partial(plan, ".csv")
        note = partial(note_bytes, self._checking, ".pdf", self._options.short_note)
        yield _name(tr("note"), ".pdf"), note
        trusses = self._checking.whole_trusses
        if trusses:
            yield _name(tr("cutting list"), ".csv"), partial(cutting_list_csv, trusses)
        bill = bill_of(self._results, self._sawings, trusses)
        yield _name(tr("bill of materials"), ".csv"), partial(bill_csv, bill)
        verdicts = [
            *map(verdict, self._results),
            *(v for entry in bill for v in entry.users.values()),
        ]
        pages = partial(bill_sheets, self._project, bill, verdicts, PAPER_SIZES["A4"])
        yield (
            _name(tr("bill of materials"), ".pdf"),
            lambda: sheets_pdf(pages(), self._project.title),
        )
        if any(sawing.layouts for sawing in self._sawings):
            yield _name(tr("gussets on sheets"), ".pdf"), self._sawing_pdf
            yield _name(tr("gussets on sheets"), ".dxf"), self._sawing_dxf

    def _sawing_pdf(self) -> bytes:
        sheets = sawing_sheets(self._project, self._sawings, PAPER_SIZES[self._options.paper])
        return sheets_pdf(sheets, self._project.title)

    def _sawing_dxf(self) -> bytes:
        return frames_dxf(sawing_frames(self._project, self._sawings))

    def files(self) -> dict[str, bytes]:
        files = {}
        for name, write in self._writers.items():
            self._step += 1
            self._report(0, 1)
            files[name] = write()
        self._step = _MOST_FILES + 1
        self._report(1, 1)
        return files | self._cut_files
