"""The sheets of cells in a CSV file or an XLSX workbook."""

from core.files.atomic import StrPath, read_bytes, too_large
from core.files.decoding import MAX_TEXT_MEGABYTES, decode
from core.files.tables.cells import Cells, split_cells
from core.files.tables.workbook import not_a_workbook, sheets_of
from core.language import Text
from core.model import InputError

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def read_sheets(path: StrPath, name: str | None = None) -> tuple[Cells, ...]:
    """Each visible sheet that holds something, or else the one of that name, hidden or not.

    A text file is one sheet. The suffix plays no part.
    """
    data = read_bytes(path)
    try:
        if data.startswith(_OLD_OFFICE):
            raise not_a_workbook()
        if data.startswith(_ZIP):
            sheets = sheets_of(data, name)
        elif name:
            raise InputError(Text("is a text file, which has no sheets"))
        elif len(data) > 2 * MAX_TEXT_MEGABYTES * 2**20:  # UTF-16 takes two bytes a letter.
            raise too_large(MAX_TEXT_MEGABYTES)
        else:
            sheets = [split_cells(decode(data))]
        if filled := tuple(sheet for sheet in sheets if any(map(any, sheet.rows))):
            return filled
        if sheets and sheets[0].notes:
            raise InputError(Text("shows nothing. {note}", note=sheets[0].notes[0]))
        raise InputError(Text("is empty"))
    except InputError as error:
        raise error.within(str(path)) from None
