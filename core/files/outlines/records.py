"""A DXF file cut into its records: one for each entity, layer or block.

ezdxf is given only the entities that matter, one by one. Loading the whole document would take
a second for each megabyte, and would refuse files that lack a header or subclass markers.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice, pairwise

from core.files.decoding import decode
from core.language import Text
from core.model import InputError
from core.model.errors import require_at_most

_MAX_LINES = 4_000_000
_MAX_BINARY_TAGS = 1_000_000
_MAX_RECORDS = 200_000
_CODE_PAGE = re.compile(rb"\$DWGCODEPAGE\s+3\s+ANSI_(125[0-8]|874|93[26]|949|950)\s")
_SECTIONS_READ = ("HEADER", "TABLES", "BLOCKS", "ENTITIES")


def damaged() -> InputError:
    return InputError(Text("is damaged, or is not a DXF file"))


@dataclass(eq=False)
class DxfRecord:
    """Group codes and their values, as text. `vertices` are those that follow a POLYLINE."""

    kind: str
    codes: list[int]
    values: list[str]
    vertices: list["DxfRecord"] = field(default_factory=list)

    def text(self, code: int, default: str = "") -> str:
        return self.values[self.codes.index(code)].strip() if code in self.codes else default

    def number(self, code: int) -> float:
        return float(self.text(code) or 0)

    def all(self, code: int) -> list[str]:
        return [value for own, value in zip(self.codes, self.values, strict=True) if own == code]


@dataclass
class Records:
    """`unit_code` is the header's $INSUNITS. The names, which ignore case, are in lower case."""

    unit_code: int = 0
    layers: dict[str, DxfRecord] = field(default_factory=dict)
    line_types: dict[str, DxfRecord] = field(default_factory=dict)
    blocks: dict[str, tuple[DxfRecord, list[DxfRecord]]] = field(default_factory=dict)
    entities: list[DxfRecord] = field(default_factory=list)


def records_of(data: bytes) -> Records:
    """A file that is cut short is refused: the part that is lost could hold an opening."""
    found = Records()
    section, is_whole = "", False
    block: list[DxfRecord] = []
    for record in _split(*_tags(data)):
        if record.kind == "SECTION":
            section = record.text(2).upper()
            if section == "HEADER":
                found.unit_code = _unit_code(record)
        elif record.kind in ("ENDSEC", "EOF"):
            section, is_whole = "", is_whole or section == "ENTITIES"
        elif section == "ENTITIES":
            _append(found.entities, record)
        elif section == "TABLES" and record.kind in ("LAYER", "LTYPE"):
            table = found.layers if record.kind == "LAYER" else found.line_types
            table[record.text(2).casefold()] = record
        elif section == "BLOCKS" and record.kind == "BLOCK":
            block = []
            found.blocks[record.text(2).casefold()] = record, block
        elif section == "BLOCKS":
            _append(block, record)
    if not is_whole or section in _SECTIONS_READ:
        raise damaged()
    return found


def _unit_code(header: DxfRecord) -> int:
    names = [value.strip().upper() for value in header.values]
    return int(names[names.index("$INSUNITS") + 1]) if "$INSUNITS" in names else 0


def _append(entities: list[DxfRecord], record: DxfRecord) -> None:
    if record.kind == "VERTEX" and entities:
        entities[-1].vertices.append(record)
    else:
        entities.append(record)


def _split(codes: list[int], values: list[str]) -> Iterator[DxfRecord]:
    require_at_most(_MAX_RECORDS, codes.count(0), "entities")
    starts = [index for index, code in enumerate(codes) if code == 0]
    for start, end in pairwise([*starts, len(codes)]):
        yield DxfRecord(
            values[start].strip().upper(), codes[start + 1 : end], values[start + 1 : end]
        )


def _tags(data: bytes) -> tuple[list[int], list[str]]:
    if data.startswith(b"AC10"):
        raise InputError(Text("is a DWG drawing: save it as DXF"))
    if data.startswith(b"AutoCAD Binary DXF"):
        from ezdxf.lldxf.tagger import binary_tags_loader

        tags = list(islice(binary_tags_loader(data), _MAX_BINARY_TAGS + 1))
        require_at_most(_MAX_BINARY_TAGS, len(tags), "lines")
        return [tag.code for tag in tags], [str(tag.value) for tag in tags]
    require_at_most(_MAX_LINES, max(data.count(b"\n"), data.count(b"\r")), "lines")
    text = _text(data)
    end = re.search(r"\n *EOF *(\n|$)", text)
    lines = text[: end.end() if end else None].strip().split("\n")
    written = lines[: len(lines) - 1 : 2]
    numbers = {code: int(code) for code in set(written)}
    return [numbers[code] for code in written], lines[1::2]


def _text(data: bytes) -> str:
    """Before AutoCAD 2007, the header names the code page."""
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        if b"\0" not in data[:8]:
            page = _CODE_PAGE.search(data)
            encoding = f"cp{page[1].decode()}" if page else "cp1252"
            data = data.removeprefix(b"\xef\xbb\xbf").decode(encoding, "replace").encode()
    return decode(data)
