"""Units that a load table states outside its headings: in titles, remarks and cell formats.

Each is given to the columns that have none, or raises a doubt. None is dropped.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice

from core.files.tables.cells import Cells, StoredNumber
from core.files.tables.columns import (
    DEFAULT_UNITS,
    QUANTITIES,
    Column,
    ColumnHeading,
    Mapping,
    Role,
)
from core.files.units import Quantity, is_number, quantity_of, size_of
from core.language import Text

_FORCE = (
    r"da\s?N|kN|MN|kgf?|[kM]p|kips?|lb[fs]?|pounds?|(?:kilo)?ton(?:f|nes?|nen|s)?|tf"
    r"|[a-zé]{0,5}newtons?|kilo(?:gram(?:me)?)?s?|N|t"
)
_UNIT = re.compile(
    rf"(?<![\w/'’])(?:(?:m|ft|in)[·.-](?:daN|kN|t|kips?|lbf?)"
    rf"|(?P<force>{_FORCE})(?:[·⋅.*×-]?(?:mm|cm|m|ft|in)| (?:mm|cm|m|ft))?)(?![\w/°'’])",
    re.IGNORECASE,
)
_ALSO_A_WORD = re.compile(r"[nt]|mn|[km]p|kg|tf|tin|nin|ton|kilos?", re.IGNORECASE)
"""These count as units only where the sentence says so."""
_ALSO_A_NAME = re.compile(r"Newton|Pounds?|NEWTON|POUNDS?|Dan|DAN|LB|KP")
_OF_FORCES = re.compile(r"forc|effort|load|charge|moment|unit|val[eu]|kr[äa]ft", re.IGNORECASE)
"""Without one of these words, "Checked by Dan" would make the forces a hundred times smaller."""
_INTRODUCED = re.compile(r"(?:\b(?:in|en)\s+|[\[(]\s*)$", re.IGNORECASE)
_LIST_OF_UNITS = re.compile(r"\b(?:units?|unit[ée]s?|einheit(?:en)?)\b", re.IGNORECASE)
_LENGTH = re.compile(r"[,;/]\s*(mm|cm|m|in|ft)\b(?! \w)", re.IGNORECASE)
_METRIC_LENGTH = re.compile(r"[,;] ?[mc]?m\b")
"""As in "N, mm, C". In capitals, "N, M" would be the names of two forces."""
_BRACKETED_UNIT = re.compile(r"(?:forces?|efforts?|moments?|kräfte|momente)\s*\[([^\]]+)\]", re.I)
_MOST_TEXTS = 1000


def with_stated_units(cells: Cells, mapping: Mapping, heading_row: int) -> Mapping:
    above = cells.rows[heading_row - 1] if heading_row else ()
    texts = texts_around(cells, mapping)
    stated = list(dict.fromkeys(unit for text in texts for unit in _units_in(text)))
    columns = list(mapping.columns)
    for index, column in enumerate(columns):
        if column.role in QUANTITIES and not column.unit:
            unit = _from_formats(cells, mapping, index) or _from_group(above[: index + 1], column)
            unit = unit or _only_fitting(stated, QUANTITIES[column.role])
            columns[index] = replace(column, unit=unit)
    mapping = replace(mapping, columns=tuple(columns))
    doubts = (*_unused(stated, mapping), *_left_bare(cells, stated, mapping))
    return replace(mapping, doubts=(*mapping.doubts, *doubts))


def texts_around(cells: Cells, mapping: Mapping) -> Iterable[str]:
    """The sheet's name, its margins, titles, lines of text alone, and text beside the forces."""
    texts = [cells.sheet.replace("_", " "), *cells.margins[:_MOST_TEXTS]]
    for row in cells.rows[: mapping.first_row]:
        if not any(ColumnHeading.of(cell).role in QUANTITIES for cell in row):
            texts.append("  ".join(filter(None, row)))
    unused = [i for i, column in enumerate(mapping.columns) if column.role is Role.IGNORED]
    of_units = {i for i in unused if _LIST_OF_UNITS.search(mapping.label(i))}
    texts += (mapping.label(i) for i in unused if re.search(" [ei]n |:", mapping.label(i)))
    others: dict[str, None] = {}
    for row in cells.rows[mapping.first_row :]:
        if len(row) - row.count("") < 3 and not any(map(is_number, row)):
            others["  ".join(row)] = None
        for i in unused:
            if i < len(row) and row[i] and not row[i][0].isdigit() and row[i][0] != "-":
                others[f"units {row[i]}" if i in of_units else row[i]] = None
    # A footer is as likely to state the units as a title.
    return (*texts, *islice(others, _MOST_TEXTS), *islice(reversed(others), 10))


def _units_in(text: str) -> Iterator[str]:
    """Those that we cannot convert too, such as kg. A quantity, as in "5 t crane", is no unit."""
    text = text[:2000]
    is_list = bool(_LIST_OF_UNITS.search(text))
    yield from (unit.strip() for unit in _BRACKETED_UNIT.findall(text) if not _UNIT.search(unit))
    matches = list(_UNIT.finditer(text))
    names_a_moment = any(match["force"] != match[0] for match in matches)
    for match in matches:
        if _ALSO_A_NAME.fullmatch(match[0]) and not _OF_FORCES.search(text):
            continue
        before = text[max(match.start() - 12, 0) : match.start()]
        is_stated = is_list or _INTRODUCED.search(before) or _METRIC_LENGTH.match(text, match.end())
        if number := re.search(r"(?:[x×*]\s?|[\[(]|\b[ei]n )(10+) ?$", before):
            yield f"{number[1]} {match[0]}"
        elif not re.search(r"\d ?$", before) and (
            is_stated or not _ALSO_A_WORD.fullmatch(match[0])
        ):
            yield match[0]
            if not names_a_moment and (length := _LENGTH.match(text, match.end())):
                yield f"{match[0]}·{length[1]}"  # As in "Units: kip, in".


def _from_formats(cells: Cells, mapping: Mapping, index: int) -> str:
    own = (row[index] for row in cells.rows[mapping.first_row :] if index < len(row))
    units = {cell.unit for cell in own if isinstance(cell, StoredNumber)} - {""}
    return units.pop() if len(units) == 1 else ""


def _from_group(titles: tuple[str, ...], column: Column) -> str:
    """A title such as "Forces [kN]" spans the columns from its own to the next title."""
    nearest = next(filter(None, reversed(titles)), "")
    return _only_fitting(_units_in(nearest), QUANTITIES[column.role])


def _only_fitting(units: Iterable[str], quantity: Quantity) -> str:
    sizes = {size_of(unit, quantity): unit for unit in units if quantity_of(unit, [quantity])}
    return next(iter(sizes.values())) if len(sizes) == 1 else ""


def _unused(stated: list[str], mapping: Mapping) -> Iterator[Text]:
    forces = [column for column in mapping.columns if column.role in QUANTITIES]
    for unit in stated:
        quantity = quantity_of(unit, DEFAULT_UNITS)
        if quantity is None:
            if not all(column.unit for column in forces):
                yield Text(
                    'the table speaks of "{unit}", which is no unit that can be converted: head '
                    'the columns like "N [daN]"',
                    unit=unit,
                )
            continue
        used = [each.unit_used for each in forces if QUANTITIES[each.role] is quantity]
        fitting = [each for each in used if quantity_of(each, [quantity])]
        if fitting and size_of(unit, quantity) not in (size_of(u, quantity) for u in fitting):
            yield Text(
                "the table speaks of {unit}, but its columns would be read in {used}: make them "
                "agree",
                unit=unit,
                used=fitting[0],
            )


def _left_bare(cells: Cells, stated: list[str], mapping: Mapping) -> Iterator[Text]:
    """Under "Forces in daN", moments are no more likely to be in kN·m than in daN·m."""
    unusual = [unit for unit in stated if not unit.lower().startswith(("kn", "kilon"))]
    for index, column in enumerate(mapping.columns):
        if unusual and column.role in QUANTITIES and not column.unit:
            own = (row[index] for row in cells.rows[mapping.first_row :] if index < len(row))
            if any(re.search("[1-9]", cell) and is_number(cell) for cell in own):
                yield Text(
                    'the title speaks of {unit}, but column {name} gives no unit: head it like "N '
                    '[daN]"',
                    unit=unusual[0],
                    name=mapping.label(index),
                )
