"""The numbers in a load table's cells, whose decimal mark the table as a whole settles."""

import math
import re
from collections.abc import Sequence
from functools import cached_property

from core.files.decoding import folded
from core.files.tables.cells import Row, StoredNumber
from core.files.tables.columns import QUANTITIES, Mapping, Role
from core.files.tables.programs import an_envelope
from core.files.units import (
    Quantity,
    decimal_mark,
    parse_quantity,
    reads_either_way,
    scaled,
    size_of,
)
from core.language import Text
from core.model import InputError

_PLAIN = re.compile(r"-?(?:[0-9]{1,15}(?:[.,](?:[0-9]{1,2}|[0-9]{4,20}))?|0[.,][0-9]{3})")
"""A number that can be read in one way only, as most are."""
_ONE_MARK = re.compile(r"-?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_ONES = str.maketrans("23456789", "1" * 8)


class Figures:
    def __init__(self, rows: Sequence[Row], mapping: Mapping, separator: str) -> None:
        self._rows, self._mapping, self._separator = rows, mapping, separator
        self._known_decimal: set[tuple[str, int]] = set()
        self._sizes = {}
        for index, column in enumerate(mapping.columns):
            if column.role in QUANTITIES:
                try:
                    self._sizes[index] = size_of(column.unit_used, QUANTITIES[column.role])
                except InputError as error:
                    raise error.within(Text('column "{name}"', name=mapping.label(index))) from None

    def force(self, cell: str, index: int) -> float:
        """In N or N·mm, with the sign as it is written."""
        if isinstance(cell, StoredNumber) and cell.unit:
            return self._formatted(cell, index)
        if (
            isinstance(cell, StoredNumber)
            or _PLAIN.fullmatch(cell)
            or self._is_decimal(cell, index)
        ):
            value = scaled(cell.replace(",", "."), self._sizes[index])
            if math.isfinite(value):
                return value + 0.0
        if cell.endswith((">>", "<<")):  # Robot's marks for the largest and the least.
            raise an_envelope(cell)
        column = self._mapping.columns[index]
        settled = self._settled(cell, column.unit_used)
        return parse_quantity(
            settled, QUANTITIES[column.role], column.unit_used, decimal_comma=True
        )

    def _is_decimal(self, cell: str, index: int) -> bool:
        """For a number like 1,234. What holds for one of them holds for its whole column."""
        match = _ONE_MARK.fullmatch(cell)
        if match and (match[1], index) not in self._known_decimal:
            if self._settled(cell, self._mapping.columns[index].unit_used) != cell:
                return False
            self._known_decimal.add((match[1], index))
        return bool(match)

    def station(self, cell: str) -> float:
        """Only the order of stations matters, so their unit does not."""
        if isinstance(cell, StoredNumber) or _PLAIN.fullmatch(cell):
            return float(cell.replace(",", "."))
        cell = cell.rstrip("+-")  # SCIA marks the two sides of a point load.
        if reads_either_way(cell) and len(self._marks) == 1 and not self._marks & set(cell):
            cell = re.sub("[.,]", "", cell) if float(cell.replace(",", ".")) < 100 else cell
        return parse_quantity(cell, Quantity.LENGTH, decimal_comma=True)

    def _formatted(self, cell: StoredNumber, index: int) -> float:
        column = self._mapping.columns[index]
        size = size_of(cell.unit, QUANTITIES[column.role])
        if column.unit and size != self._sizes[index]:
            cause = Text(
                "the cell's format says {own}, and its column {unit}: make them agree",
                own=cell.unit,
                unit=column.unit,
            )
            raise InputError(cause)
        return scaled(cell, size) + 0.0

    @cached_property
    def _typed(self) -> set[str]:
        cells = (row[index] for row in self._rows for index in self._sizes if index < len(row))
        return {cell for cell in cells if not isinstance(cell, StoredNumber)}

    @cached_property
    def _marks(self) -> set[str]:
        """The decimal marks that the forces prove. Which digits they have plays no part."""
        kinds = set("\0".join(self._typed).translate(_ONES).split("\0"))
        return set(filter(None, map(decimal_mark, kinds)))

    @cached_property
    def _groups_thousands(self) -> bool:
        return any("." in cell and "," in cell for cell in self._typed)

    def _settled(self, cell: str, unit: str) -> str:
        """The cell without its mark, if that sets off thousands. Raises where nothing tells."""
        if not reads_either_way(cell):
            return cell
        mark = re.findall("[.,]", cell)[0]
        if self._mapping.decimal or (self._groups_thousands and len(self._marks) == 1):
            is_decimal = mark in (self._mapping.decimal or self._marks)
            return cell if is_decimal else cell.replace(mark, "", 1)
        if self._marks == {mark} or (not self._marks and self._is_usual(mark, unit)):
            return cell
        raise InputError(
            Text(
                '"{text}" could be a decimal or thousands: choose the decimal mark '
                "(on the command line, --decimal point or --decimal comma)",
                text=cell,
            )
        )

    def _is_usual(self, mark: str, unit: str) -> bool:
        """Whether this is the decimal mark, in a table whose numbers prove nothing."""
        if mark == ",":
            is_small_unit = folded(unit).startswith(("lb", "kg"))
            is_european = self._separator == ";" or self._mapping.is_french
            return (is_european and not is_small_unit) or self._rules_out_thousands
        # Spreadsheets that write semicolons may also write 1.234 for 1234, likely so in N or daN.
        return self._separator != ";" or bool(re.search("kn|mn|kip|^t", folded(unit)))

    @cached_property
    def _rules_out_thousands(self) -> bool:
        """Read as thousands, a force like 14,593 kN would be beyond any timber joint."""
        in_kn = [
            index
            for index, column in enumerate(self._mapping.columns)
            if column.role in (Role.N, Role.V) and folded(column.unit_used) == "kn"
        ]
        cells = (row[index] for row in self._rows for index in in_kn if index < len(row))
        return any(re.fullmatch(r"\W?[1-9]\d\d?,\d{3}", cell) for cell in cells)
