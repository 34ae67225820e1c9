"""The cells of an XLSX workbook.

The sheets' XML is read here, since openpyxl's quick mode tells neither which rows are hidden nor
whether a formula's result is empty or missing, and pads every row out to its last styled cell.
"""

import io
import math
import posixpath
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from core.files.tables.cells import (
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    Cells,
    Row,
    StoredNumber,
    listed,
    trimmed,
)
from core.files.units import is_number
from core.files.values import matching
from core.language import Text
from core.model import InputError
from core.model.errors import require_at_most

_MAX_UNPACKED_BYTES = 48 * 2**20
_MAX_ELEMENTS = 1_200_000
_MAX_SHEETS = 2000
_ATTACHED = {"comments": ".//{*}comment", "drawing": ".//{*}p"}
_SHOWN_AS_TEXT = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|General', re.I)
_PAGE_CODE = re.compile(r'&(?:"[^"]*"|\d+|K\w{6}|.)')
"""What places or formats the text of a page's header."""
_BUILT_IN_DATES = (*range(14, 23), *range(45, 48))


def not_a_workbook() -> InputError:
    return InputError(
        Text("cannot be read as a workbook: save it as .xlsx or .csv, with no password")
    )


def _too_much() -> InputError:
    return InputError(Text("holds too much: export only the bars and combinations that you need"))


def sheets_of(data: bytes, name: str | None) -> list[Cells]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return _Workbook(archive).sheets(name)
    except InputError:
        raise
    except Exception:  # The zip and XML readers raise many kinds.
        raise not_a_workbook() from None


@dataclass(frozen=True)
class _Format:
    """`misleads` is for one that shows another number than it holds: a date, or thousands."""

    unit: str = ""
    misleads: str = ""


def _format(code: str) -> _Format:
    positive = code.split(";")[0]
    words = "".join("".join(parts) for parts in _SHOWN_AS_TEXT.findall(positive))
    digits = _SHOWN_AS_TEXT.sub("", positive)
    unit = (words + re.sub(r"[eE][-+]|[\W\d]", "", digits)).strip(" \xa0+-−()[]")
    if re.search(r"[ydhs%]|[0#?],+(?![0#?,])|^\W*m+\W*$", digits, re.I):
        return _Format(misleads=code)
    return _Format(unit if any(map(str.isalpha, unit)) else "")


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _text_of(element: Element, space: str) -> str:
    """Plain text, or runs of formatted text. A phonetic guide is no part of it."""
    runs = (run.findtext(f"{space}t", "") for run in element.findall(f"{space}r"))
    return trimmed(element.findtext(f"{space}t", "") + "".join(runs))


def _column_of(reference: str) -> int:
    number = 0
    for letter in reference.rstrip("0123456789").upper()[:4]:
        number = 26 * number + ord(letter) - 64
    return number - 1


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive, self._paths = archive, set(archive.namelist())
        self._bytes = self._elements = self._cells = self._rows = 0
        path = next(target for kind, target in self._links("").values() if kind == "officeDocument")
        self._book, self._parts = ElementTree.fromstring(self._part(path)), self._links(path)
        self._space = self._book.tag.removesuffix("workbook")
        self._strings = [_text_of(item, self._space) for item in self._root_of("sharedStrings")]
        styles = self._root_of("styles")
        codes = {str(number): "dd/mm" for number in _BUILT_IN_DATES} | {"9": "0%", "10": "0.00%"}
        for item in styles.iterfind("{*}numFmts/*"):
            codes[item.get("numFmtId", "")] = item.get("formatCode", "")[:255]
        known = {number: _format(code) for number, code in codes.items()}
        self._formats = {
            str(index): known.get(style.get("numFmtId", ""))
            for index, style in enumerate(styles.iterfind("{*}cellXfs/*"))
        }

    def _part(self, path: str) -> bytes:
        with self._archive.open(path) as file:
            data = file.read(_MAX_UNPACKED_BYTES - self._bytes + 1)
        self._bytes += len(data)
        self._elements += data.count(b"<") - data.count(b"</")
        if self._bytes > _MAX_UNPACKED_BYTES or self._elements > _MAX_ELEMENTS:
            raise _too_much()
        if b"<!DOCTYPE" in data.replace(b"\0", b""):  # Its entities could swell without end.
            raise not_a_workbook()
        return data

    def _links(self, path: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of each part that this one refers to."""
        folder, name = posixpath.split(path)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        links = ElementTree.fromstring(self._part(listing)) if listing in self._paths else ()
        return {
            link.get("Id", ""): (
                posixpath.basename(link.get("Type", "")),
                posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/"),
            )
            for link in links
        }

    def _root_of(self, kind: str) -> Element:
        paths = [path for own, path in self._parts.values() if own == kind]
        is_there = paths and paths[0] in self._paths
        return ElementTree.fromstring(self._part(paths[0])) if is_there else Element(kind)

    def sheets(self, wanted: str | None) -> list[Cells]:
        paths, hidden = {}, []
        for sheet in self._book.iterfind("{*}sheets/*"):
            keys = {_local(key): value for key, value in sheet.items()}
            kind, path = self._parts[keys["id"]]
            if kind == "worksheet":
                paths[keys["name"]] = path
                hidden += [keys["name"]] if keys.get("state", "visible") != "visible" else []
        require_at_most(_MAX_SHEETS, len(paths), "sheets")
        names = [matching(wanted, paths)] if wanted else [n for n in paths if n not in hidden]
        skipped = [name for name in hidden if name not in names]
        note = Text("Hidden sheets are left out: {names}.", names=listed(skipped))
        return [self._sheet(name, paths[name], [note] if skipped else []) for name in names]

    def _sheet(self, name: str, path: str, notes: list[Text]) -> Cells:
        rows: list[Row] = []
        hidden, margins, number = [], list(self._attached_texts(path)), 0
        for element in self._rows_and_page(path):
            if _local(element.tag) == "headerFooter":
                margins += (trimmed(_PAGE_CODE.sub(" ", text)) for text in element.itertext())
                continue
            number = int(float(element.get("r", number + 1)))
            if row := self._row(element):
                if number <= len(rows):
                    raise not_a_workbook()
                self._rows += number - len(rows)
                require_at_most(MAX_ROWS, self._rows, "rows")
                rows += [*[()] * (number - len(rows) - 1), row]
                if element.get("hidden") in ("1", "true"):
                    hidden.append(number)
        if hidden:
            notes.append(
                Text(
                    'Rows that are hidden in "{sheet}" are read like the others: {rows}.',
                    sheet=name,
                    rows=listed(hidden),
                )
            )
        return Cells(tuple(rows), sheet=name, notes=tuple(notes), margins=tuple(margins))

    def _attached_texts(self, path: str) -> Iterator[str]:
        """The comments of a sheet, and the paragraphs of its text boxes."""
        for kind, target in self._links(path).values():
            if kind in _ATTACHED and target in self._paths:
                for item in ElementTree.fromstring(self._part(target)).iterfind(_ATTACHED[kind]):
                    yield trimmed("".join(run.text or "" for run in item.iterfind(".//{*}t")))

    def _rows_and_page(self, path: str) -> Iterator[Element]:
        tags = f"{self._space}row", f"{self._space}headerFooter"
        for _, element in ElementTree.iterparse(io.BytesIO(self._part(path))):
            if element.tag in tags:
                yield element
                element.clear()

    def _row(self, element: Element) -> Row:
        """Up to its last cell that holds something."""
        row: list[str] = []
        column = -1
        for cell in element:
            column = _column_of(cell.attrib["r"]) if "r" in cell.attrib else column + 1
            if len(cell) and (text := self._text(cell)):
                require_at_most(MAX_COLUMNS, column + 1, "columns")
                row += [""] * (column + 1 - len(row))
                row[column] = text
        self._cells += len(row)
        if self._cells > MAX_CELLS:
            raise _too_much()
        return tuple(row)

    def _text(self, cell: Element) -> str:
        """With the unit that its format gives it."""
        text = self._value(cell)
        shown = self._formats.get(cell.get("s", "0"))
        if shown and isinstance(text, StoredNumber):
            if shown.misleads:
                return f"{text} ({shown.misleads})"
            if shown.unit:
                text.unit = shown.unit
        elif shown and shown.unit and is_number(text):
            return f"{text} {shown.unit}"
        return text

    def _value(self, cell: Element) -> str:
        """A formula with no stored result shows as itself, so that it cannot pass for no value."""
        kind, value = cell.get("t", "n"), cell.findtext(f"{self._space}v")
        if kind == "inlineStr":
            return "".join(_text_of(item, self._space) for item in cell.findall(f"{self._space}is"))
        if not value:
            formula = cell.findtext(f"{self._space}f")
            is_empty = formula is None or (kind == "str" and value is not None)
            return "" if is_empty else trimmed(f"={formula}")
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return str(value != "0")
        if kind != "n" or not math.isfinite(float(value)):
            return trimmed(value)
        # A spreadsheet shows 15 figures; the rest is the noise of its arithmetic.
        return StoredNumber(format(float(value), ".15g"))
