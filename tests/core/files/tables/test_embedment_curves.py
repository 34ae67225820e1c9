import openpyxl
import pytest
from pytest import approx

from core.files.tables.embedment_curves import read_curve
from core.model import InputError
from tests.simulated import embedment_csv, embedment_test

FRENCH = embedment_csv("Déplacement (mm);Contrainte (N/mm²)", "{u:.3f};{f:.3f}").replace(".", ",")
SAME = {
    "clean": embedment_csv().encode(),
    "French spreadsheet": FRENCH.replace("\n", "\r\n").encode("cp1252"),
    "UTF-16 with tabs": embedment_csv().replace(",", "\t").encode("utf-16"),
    "titles and a footer": f"Specimen 4\nd,16\n\n{embedment_csv()}\nEnd of test\n".encode(),
    "no headings": embedment_csv("").encode(),
    "units beneath": embedment_csv("Travel,Bearing\nmm,MPa").encode(),
    "units repeated": embedment_csv("slip [mm],stress [MPa]\nmm,-", "{u:.4f} mm,{f:.4f}").encode(),
    "other columns": embedment_csv("Time [s],STRESS,u_mm", "1,{f:.4f},{u:.4f}").encode(),
    "compression": embedment_csv(line="-{u:.4f},-{f:.4f}").encode(),
    "forces": embedment_csv("slip [mm],force [kN]", "{u:.4f},{f:.6f}", 16 * 48 / 1000).encode(),
}


def read(tmp_path, data):
    path = tmp_path / "test.csv"
    path.write_bytes(data)
    return read_curve(path)


@pytest.mark.parametrize("name", SAME)
def test_files_as_people_save_them_give_the_same_curve(tmp_path, name):
    curve, (slips, stresses) = read(tmp_path, SAME[name]), embedment_test()
    assert curve.slips == approx(slips, abs=1e-3)
    assert curve.stresses(16, 48) == approx(stresses, abs=1e-3)


def test_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["u [mm]", "f_h [MPa]"])
    for point in zip(*embedment_test(), strict=True):
        book.active.append(point)
    book.save(tmp_path / "test.xlsx")
    assert read_curve(tmp_path / "test.xlsx").extracted(16).f_h == approx(29.3)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("u,f\n1,2\n", "at least 5 rows"),
        (embedment_csv("a,b"), "head two columns"),
        (embedment_csv("slip,force"), "force: give its unit"),
        (embedment_csv("slip [mil],stress"), 'the unit "mil" does not fit'),
        (embedment_csv("u [mm],v [mm],stress", "{u:.4f},0,{f:.4f}"), "same quantity"),
        (embedment_csv().replace("0.0100,", "oops,"), 'row 3, displacement .*"oops" is not'),
        (embedment_csv().replace("0.0000,0.0000", "0.0000,"), "row 2, stress .*empty"),
        (embedment_csv().replace(".", ","), "decimal commas in quotes"),
        ("slip;load [N]\n" + "1;1,234\n" * 5, "decimal or thousands"),
        ("slip;load [N]\n" + "0,5;1.234\n" * 5, "among decimal commas"),
    ],
)
def test_a_doubtful_file_is_refused_with_its_place(tmp_path, text, cause):
    with pytest.raises(InputError, match=f"test.csv.*{cause}"):
        read(tmp_path, text.encode())


def test_forces_need_the_specimen_s_thickness(tmp_path):
    with pytest.raises(InputError, match="thickness"):
        read(tmp_path, SAME["forces"]).extracted(16)
