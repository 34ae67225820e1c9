"""Units that stand outside the headings, and what else a workbook may hide."""

from pathlib import Path

import openpyxl
import pytest
from openpyxl.comments import Comment

from core.files import read_project
from core.files.tables.load_table import Settings, import_loads
from core.files.tables.programs import ROBOT
from core.model import InputError

CASES = Path(__file__).parents[3] / "fixtures" / "tables"
SPLICE = read_project(CASES / "splice.toml")
TABLE = "member;case;duration;N;M\n1;A;short;-10;2\n2;A;short;-10;-2\n"
G, POUND = 9.80665, 0.45359237 * 9.80665


def first_forces(path, **options):
    forces = import_loads(SPLICE, path, **options).project.joints[0].loads[0].on("1")
    return pytest.approx((forces.N, forces.M))


@pytest.fixture
def saved(tmp_path):
    def save(text):
        (tmp_path / "loads.csv").write_text(text, encoding="utf-8")
        return tmp_path / "loads.csv"

    return save


@pytest.fixture
def book():
    made = openpyxl.Workbook()
    for row in (
        ["member", "case", "duration", "N"],
        [1, "A", "short", -10],
        [2, "A", "short", -10],
    ):
        made.active.append(row)
    return made


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("tonnes-in-title.csv", (-15_000 * G, 0)),
        ("kNcm-in-title.xlsx", (-40e3, 0.5e6)),
        ("daN-in-cell-format.xlsx", (-6e3, 0)),
        ("row-of-units.csv", (-6e3, 0)),
        ("empty-formulas.xlsx", (-60e3, 0)),
        ("last-row-styled.xlsx", (-60e3, 0)),
        ("last-column-styled.xlsx", (-60e3, 0)),
    ],
)
def test_tables_that_mislead(name, expected):
    assert first_forces(CASES / name) == expected


@pytest.mark.parametrize(
    ("text", "force", "moment"),
    [
        ("Efforts en daN et daN.m\n" + TABLE, 10, 1e4),
        ("Units: Kip, in, F\n" + TABLE, 1000 * POUND, 1000 * POUND * 25.4),
        ("Unités : N, mm\n" + TABLE, 1, 1),
        ("Forces (lbf), moments (lbf-ft)\n\n" + TABLE, POUND, POUND * 304.8),
        ("Efforts en tonnes et t.m\n" + TABLE, 1000 * G, 1e6 * G),
        (TABLE + "All forces in kgf and kgf·m\n", G, 1000 * G),
        ("Moments in kN·cm\n" + TABLE, 1e3, 1e4),
        (TABLE.replace("N;M", "N [Tonf];M [kip-ft]"), 1000 * G, 1000 * POUND * 304.8),
        (TABLE.replace("M\n", "M;unit\n").replace("2\n", "2;daN, daN.m\n"), 10, 1e4),
        ("Efforts en décanewtons et daN.m\n" + TABLE, 10, 1e4),
        ("N, mm, C\n" + TABLE, 1, 1),
        ("Forces in pounds, moments in lb-ft\n" + TABLE, POUND, POUND * 304.8),
        ("House in Newton, drawn by Dan, checked LB\n" + TABLE, 1e3, 1e6),
        ("Hangar N° 3 : pont de 5 t, neige 45 daN/m², efforts N et M\n" + TABLE, 1e3, 1e6),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_a_unit_is_converted_wherever_it_is_stated(saved, text, force, moment):
    assert first_forces(saved(text)) == (-10 * force, 2 * moment)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Forces in tons\n" + TABLE, '"tons", which is no unit'),
        ("Efforts en kg\n" + TABLE, '"kg", which is no unit'),
        ("Kräfte in Mp\n" + TABLE, '"Mp", which is no unit'),
        (TABLE.replace(";N;", ";-N;"), "sign in its heading"),
        (TABLE.replace(";N;", ";N+ [kN];"), "sign in its heading"),
        ("Forces [klb]\n" + TABLE, '"klb", which is no unit'),
        ("Forces (10 kN)\n" + TABLE, '"10 kN", which is no unit'),
        ("Efforts [t]\n" + TABLE, "column M gives no unit"),
        ("Forces in daN\n" + TABLE.replace("N;M", "N [kN];M [kNm]"), "would be read in kN"),
        ("Forces in daN or in kN\n" + TABLE, "speaks of daN"),
        (TABLE.replace("M\n", "M\n;;;[kg];[kg.m]\n"), 'the unit "kg" does not fit'),
    ],
    ids=lambda value: value[:20],
)
def test_a_unit_that_cannot_be_applied_is_refused(saved, text, message):
    with pytest.raises(InputError, match=message):
        first_forces(saved(text))


@pytest.mark.parametrize("text", ["Compression positive\n{}", "{}Note: compression is positive\n"])
def test_a_title_or_a_footer_may_say_that_compression_is_positive(saved, text):
    assert first_forces(saved(text.format(TABLE))) == (10e3, 2e6)


def test_a_unit_in_a_comment_or_in_the_header_of_the_page(book, tmp_path):
    book.active["D1"].comment = Comment("en tonnes", "")
    book.save(path := tmp_path / "loads.xlsx")
    assert first_forces(path) == (-10_000 * G, 0)
    book.active["D1"].comment = None
    book.active.oddHeader.center.text, book.active.oddHeader.center.size = "daN, page &P", 14
    book.save(path)
    assert first_forces(path) == (-100, 0)


@pytest.mark.parametrize(
    ("heading", "code", "outcome"),
    [
        ("N", r"#,##0.00\ \t;[Red]\-#,##0.00\ \t", -10_000 * G),
        ("N", "0.0 [$daN]", -100),
        ("N", "0.00E+00", -10e3),
        ("N", '_-* #,##0.00_-;\\-* #,##0.00_-;_-* "-"??_-', -10e3),
        ("N [kN]", '0" daN"', "the cell's format says daN"),
        ("N", '0" kg"', 'the unit "kg" does not fit'),
        ("N", '0.0," kN"', "row 2, N"),
        ("N", "d-mmm", "row 2, N"),
    ],
)
def test_the_format_of_a_cell(book, tmp_path, heading, code, outcome):
    book.active["D1"] = heading
    book.active["D2"].number_format = book.active["D3"].number_format = code
    book.save(path := tmp_path / "loads.xlsx")
    if isinstance(outcome, str):
        with pytest.raises(InputError, match=outcome):
            first_forces(path)
    else:
        assert first_forces(path) == (outcome, 0)


def test_a_hidden_sheet_is_read_only_by_name():
    path = CASES / "hidden-sheet.xlsx"
    with pytest.raises(InputError, match=r'Current: column "FX \[kN\]"'):
        first_forces(path)
    assert first_forces(path, settings=Settings(program=ROBOT)) == (150e3, 0)
    assert first_forces(path, sheet="old") == (-20e3, 0)


def test_the_sheet_is_named_with_its_unit_and_what_is_hidden(book, tmp_path):
    book.active.title = "Efforts_daN"
    book.active.row_dimensions[3].hidden = True
    book.create_sheet("Old").sheet_state = "veryHidden"
    book.save(path := tmp_path / "loads.xlsx")
    result = import_loads(SPLICE, path)
    assert result.project.joints[0].loads[0].on("2").N == -100
    assert [str(text) for text in (result.reading[0], *result.notes)] == [
        "Sheets read: Efforts_daN.",
        "Hidden sheets are left out: Old.",
        'Rows that are hidden in "Efforts_daN" are read like the others: 3.',
    ]
