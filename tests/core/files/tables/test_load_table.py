import math
from dataclasses import replace

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.files.tables.cells import split_cells
from core.files.tables.columns import Column, Role
from core.files.tables.layout import guess_mapping
from core.files.tables.load_table import Settings, import_loads, with_loads
from core.files.tables.rows import read_rows
from core.model import Duration, Forces, InputError, Load, Project
from core.statics.balance import balanced, imbalance
from tests import joints

HEEL = Project((replace(joints.heel(), loads=()),))
HEADINGS = "combination,duration,member,N,V,M\n"
CLEAN = f"""{HEADINGS}Été,short,rafter,14.5,1.25,0
Été,short,tie,-11.9,-8.5,0.02
G,permanent,rafter,-1200.5,0,0
G,permanent,tie,3,0,0
"""
LOADS = (
    Load("Été", Duration.SHORT, (Forces("rafter", 14500, 1250), Forces("tie", -11900, -8500, 2e4))),
    Load("G", Duration.PERMANENT, (Forces("rafter", -1200500), Forces("tie", 3000))),
)
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")
FRENCH = """Efforts aux nœuds;;;;;
Affaire 12, indice B;;;;;

Barre;COMBINAISON;Classe de durée;M (daN.m);N [daN];V en kN
Rafter;Été;Court terme;0;1 450;1,25
TIE;Été;court terme;2;−1\xa0190,0;-8,5
;;;;;
rafter;G;Permanente;0;-120 050;0
tie;G;permanente;0;300;0
"""


@pytest.fixture
def imported(tmp_path):
    def read(data, project=HEEL, **options):
        path = tmp_path / "loads.csv"
        path.write_bytes(data if isinstance(data, bytes) else data.encode())
        return import_loads(project, path, **options)

    return read


def loads_of(imported, joint=0):
    return imported.project.joints[joint].loads


@pytest.mark.parametrize(
    "data",
    [
        CLEAN,
        FRENCH,
        *(SEMICOLONS.encode(name) for name in ("utf-8-sig", "utf-16", "cp1252", "mac_roman")),
        SEMICOLONS.replace(";", "\t").replace("\n", "\r\n").encode("utf-16"),
        "sep=;\n" + SEMICOLONS,
        CLEAN.replace(",", ";"),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("-1200.5", '"-1,200.5"').replace("14.5", "1450 daN"),
        CLEAN.replace("N,V,M\n", "N_Ed,Vz,My\n,,,(kN),(kN),(kNm)\n"),
        CLEAN.replace("M\n", "M\n,,,-,-,-\n"),
        CLEAN.replace("G,permanent,rafter", HEADINGS + "G,permanent,rafter"),
    ],
    ids=lambda data: "",
)
def test_tables_as_people_save_them_give_the_clean_loads(imported, data):
    result = imported(data)
    assert (loads_of(result), result.notes) == (LOADS, ())


@pytest.mark.parametrize(
    ("old", "new", "note"),
    [
        ("Été,short,tie", ",,tie", "take the one above: 3."),
        ("1.25,0", "1.25,", "count as zero in rows: 2."),
        ("3,0,0\n", "3,0,0\nPrinted on Monday\n", "left out: 6."),
        (
            "M\nÉté,short,rafter,14.5,1.25,0",
            "M,x\nÉté,short,rafter,14.5,1.25,0,a",
            '"x" is not used',
        ),
    ],
)
def test_nothing_is_filled_in_or_left_out_in_silence(imported, old, new, note):
    result = imported(CLEAN.replace(old, new))
    assert loads_of(result) == LOADS
    assert [note in str(text) for text in result.notes] == [True]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("14.5", "n/a", 'row 2, N: "n/a" is not a number'),
        ("14.5", "NaN", 'row 2, N: "NaN" is not a number'),
        ("14.5", "14,5", "holds numbers that may be forces|row 2 has more cells"),
        ("14.5", '"14,593"', 'row 2, N: "14,593" could be a decimal or thousands'),
        ("14.5", '"14.5', "row 2: a quote is never closed"),
        (",N,", ",N [kg],", r'column "N \[kg\]": the unit "kg" does not fit'),
        (",M\n", ",M [kN]\n", 'the unit "kN" does not fit'),
        (",V,", ",Fz,", 'column "Fz" holds numbers that may be forces'),
        (",V,M", ",Vy,Vz", 'columns "Vy" and "Vz" both give V'),
        ("combination", "Forces in daN\ncombination", "the title speaks of daN, but column M"),
        (HEADINGS, "", "no row of headings"),
        ("duration,", "remark,", '"Été" has no duration'),
        ("short,tie", "long,tie", "row 3, duration: differs from row 2"),
        ("short", "shrot", 'row 2, duration: "shrot" is unknown; did you mean "short"'),
        ("short", "", 'row 2: "Été" has no duration'),
        ("short,tie", "short,rafter", 'row 3: row 2 already gives the forces of "rafter"'),
        ("short,tie", "short,tye", 'row 3, member: "tye" is unknown; did you mean "tie"'),
        ("short,tie", "short,", "row 3, member: must not be empty"),
        ("tie,3,0,0", "tie", "row 5: gives no force"),
        ("G,permanent,tie,3,0,0", "G;permanent;tie;3;0;0", "row 5, member: must not be empty"),
        (CLEAN, HEADINGS, "holds no row of forces"),
        (CLEAN, " \n", "is empty"),
    ],
    ids=lambda text: text[:20],
)
def test_doubt_or_error_names_its_place_and_cause(imported, old, new, message):
    with pytest.raises(InputError, match=rf"loads\.csv.*({message})"):
        imported(CLEAN.replace(old, new))


@pytest.mark.parametrize(
    ("table", "decimal", "newtons"),
    [
        ("combination;duration;member;N;V\nG;long;tie;1,234;0", None, 1234),
        ("combinaison\tdurée\tbarre\tN\tV\nG\tlong\ttie\t1,234\t0", None, 1234),
        ("combination\tduration\tmember\tN\tV\nG\tlong\ttie\t1,234\t0,5", None, 1234),
        ("combination\tduration\tmember\tN\tV\nG\tlong\ttie\t1,234\t0", None, None),
        ("combination\tduration\tmember\tN\tV\nG\tlong\ttie\t1,234\t0", ",", 1234),
        ("combination\tduration\tmember\tN\tV\nG\tlong\ttie\t1,234\t0", ".", 1234e3),
        ("combination\tduration\tmember\tN\tV\nG\tlong\ttie\t1,234\t1,000.5", None, 1234e3),
        ("combination\tduration\tmember\tN\tV\nG\tlong\ttie\t1,234\t-14,593", None, 1234),
        ("combination\tduration\tmember\tN [N]\nG\tlong\ttie\t14,593", None, None),
        ("combination;duration;member;N;V\nG;long;tie;1.234;0", None, 1234),
        ("combination;duration;member;N;V\nG;long;tie;1.234;0,5", None, None),
        ("combination;duration;member;N [daN];V\nG;long;tie;1.234;0", None, None),
        ("combination;duration;member;N [daN];V\nG;long;tie;1.234;0", ",", 12340),
    ],
)
def test_a_mark_before_three_digits_is_settled_by_the_table(imported, table, decimal, newtons):
    if newtons is None:
        with pytest.raises(InputError, match="could be a decimal or thousands"):
            imported(table, settings=Settings(decimal=decimal))
    else:
        assert (
            newtons == loads_of(imported(table, settings=Settings(decimal=decimal)))[0].forces[0].N
        )


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


SHEET = [["Forces"], [], ["Combinaison", "Durée", "Barre", "N [daN]"], [101, "court", "tie", 1.234]]


def test_a_workbook_gives_its_one_table_of_loads(tmp_path):
    path = workbook(tmp_path / "loads.xlsx", Cover=[["Hangar"]], Forces=SHEET)
    expected = Load("101", Duration.SHORT, (Forces("tie", 12.34),))
    assert loads_of(import_loads(HEEL, path)) == (expected,)


def test_a_second_sheet_of_loads_is_not_dropped(tmp_path):
    path = workbook(tmp_path / "loads.xlsx", ULS=SHEET, Wind=[*SHEET[:3], ["W", "court", "tie", 1]])
    with pytest.raises(InputError, match=r"several sheets hold loads \(ULS, Wind\)"):
        import_loads(HEEL, path)
    assert loads_of(import_loads(HEEL, path, sheet="wind"))[0].name == "W"


def test_a_formula_with_no_result_is_not_zero(tmp_path):
    rows = [HEADINGS.strip().split(","), ["G", "long", "tie", "=2*3", 1, 0]]
    with pytest.raises(InputError, match=r'ULS, row 2, N: "=2\*3" is not a number'):
        import_loads(HEEL, workbook(tmp_path / "loads.xlsx", ULS=rows))


@pytest.mark.parametrize("data", [b"\xd0\xcf\x11\xe0old", b"PK\x03\x04broken"])
def test_other_workbooks_are_refused(imported, data):
    with pytest.raises(InputError, match=r"save it as \.xlsx"):
        imported(data)


def test_rows_go_to_the_joint_that_they_name_or_that_has_their_member(imported):
    twins = Project((joints.apex(), joints.heel(), replace(joints.heel(), name="Other")))
    named = "joint," + CLEAN.strip().replace("\n", "\nother,")
    assert imported(named, twins).joints == (2,)
    assert loads_of(imported(named, twins), 2) == LOADS
    assert '"Apex" is not in the table' in str(imported(named, twins).notes[0])
    assert imported(CLEAN, replace(twins, joints=twins.joints[:2])).joints == (1,)
    assert imported(CLEAN, twins, joint=1).joints == (1,)
    with pytest.raises(InputError, match='several joints have a member "rafter"'):
        imported(CLEAN, twins)


def test_the_accidental_situation_has_its_column(imported):
    table = "combination,duration,member,N,accidental\nA,short,tie,1,oui\nG,long,tie,1,"
    assert [load.accidental for load in loads_of(imported(table))] == [True, False]


def test_too_many_combinations_are_refused(imported):
    with pytest.raises(InputError, match="1001 is over the limit of 1000"):
        imported(HEADINGS + "".join(f"C{i},short,tie,1,0,0\n" for i in range(1001)))


def test_pasted_cells_can_be_mapped_by_hand_and_flipped():
    cells = split_cells("ULS\ttie\t12\t3\nULS\trafter\t-5\t0\n")
    mapping = guess_mapping(cells)
    assert [column.role for column in mapping.columns] == ["combination", "member", "N", "V"]
    assert mapping.doubts
    mapping = mapping.with_column(3, Column(Role.N, "daN", flipped=True))
    table = read_rows(cells, replace(mapping, duration=Duration.LONG))
    forces = (Forces("tie", -30), Forces("rafter", 0))
    assert loads_of(with_loads(HEEL, table)) == (Load("ULS", Duration.LONG, forces),)


def test_a_wrong_sign_shows_as_an_imbalance():
    apex = joints.apex()
    (load,) = apex.loads
    flipped = replace(load, forces=(Forces("king post", -10390), *load.forces[1:]))
    assert not imbalance(apex, load).matters
    left = imbalance(apex, flipped)
    assert left.matters
    assert (left.x, left.y) == pytest.approx((0, 10390 + 12000 * math.cos(math.pi / 6)), abs=1e-6)
    assert not imbalance(joints.knee(), joints.knee().loads[0]).matters


def test_equilibrium_gives_the_guides_tie_forces():
    heel = joints.heel()
    rafter_alone = replace(heel.loads[0], forces=(replace(heel.loads[0].forces[0], M=5e5),))
    (load,) = balanced(replace(heel, loads=(rafter_alone,)), "tie").loads
    assert load.on("tie") == Forces("tie", -11948, -8491, -5e5)


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(
    st.sampled_from([CLEAN, FRENCH]),
    st.integers(0, len(FRENCH)),
    st.integers(0, 25),
    st.text(',;\t"\n\r\0-.0e[]NV é', max_size=6),
)
def test_a_damaged_table_gives_loads_or_a_message(table, start, length, noise):
    try:
        cells = split_cells(table[:start] + noise + table[start + length :])
        assert loads_of(with_loads(HEEL, read_rows(cells, guess_mapping(cells))))
    except InputError as error:
        assert str(error)
