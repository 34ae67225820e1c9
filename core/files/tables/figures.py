"""The numbers in a load table's cells, whose decimal mark the table as a whole settles."""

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

_PLAIN = re.compile(r"-?(?:[1-9][0-9]{0,2}([.,])[0-9]{3}|[0-9]{1,15}(?:[.,][0-9]{1,20})?)")
"""Digits and one mark at most. The group catches a mark that could set off thousands."""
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
        self._exponents = {
            index: f"e{size.adjusted()}"
            for index, size in self._sizes.items()
            if size.normalize().as_tuple().digits == (1,)
        }

    def force(self, cell: str, index: int) -> float:
        """In N or N·mm, with the sign as it is written."""
        if isinstance(cell, StoredNumber):
            return self._stored(cell, index)
        if (plain := _PLAIN.fullmatch(cell)) and (
            not plain[1] or self._is_decimal(cell, plain[1], index)
        ):
            return self._converted(cell.replace(",", "."), index)
        if cell.endswith((">>", "<<")):  # Robot's marks for the largest and the least.
            raise an_envelope(cell)
        column = self._mapping.columns[index]
        settled = self._settled(cell, column.unit_used)
        return parse_quantity(
            settled, QUANTITIES[column.role], column.unit_used, decimal_comma=True
        )

    def _converted(self, digits: str, index: int) -> float:
        """A power of ten is written as an exponent, which is as exact as `scaled`, and quicker."""
        if exponent := self._exponents.get(index):
            return float(digits + exponent) + 0.0
        return scaled(digits, self._sizes[index]) + 0.0

    def _is_decimal(self, cell: str, mark: str, index: int) -> bool:
        """For a number like 1,234. What holds for one of them holds for its whole column."""
        if (mark, index) not in self._known_decimal:
            if self._settled(cell, self._mapping.columns[index].unit_used) != cell:
                return False
            self._known_decimal.add((mark, index))
        return True

    def station(self, cell: str) -> float:
        """Only the order of stations matters, so their unit does not."""
        if isinstance(cell, StoredNumber) or ((plain := _PLAIN.fullmatch(cell)) and not plain[1]):
            return float(cell.replace(",", "."))
        cell = cell.rstrip("+-")  # SCIA marks the two sides of a point load.
        if reads_either_way(cell) and len(self._marks) == 1 and not self._marks & set(cell):
            cell = re.sub("[.,]", "", cell) if float(cell.replace(",", ".")) < 100 else cell
        return parse_quantity(cell, Quantity.LENGTH, decimal_comma=True)

    def _stored(self, cell: StoredNumber, index: int) -> float:
        if not cell.unit:
            return scaled(cell, self._sizes[index]) if "e" in cell else self._converted(cell, index)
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
        """The kinds of number among the forces that are text: each digit but 0 is made a 1."""
        cells = (row[index] for index in self._sizes for row in self._rows if index < len(row))
        typed = "\0".join(cell for cell in cells if type(cell) is str)
        return set(typed.translate(_ONES).split("\0"))

    @cached_property
    def _marks(self) -> set[str]:
        """The decimal marks that the forces prove."""
        return set(filter(None, map(decimal_mark, self._typed)))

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
