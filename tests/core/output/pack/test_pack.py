"""The pack: one folder that is whole, true, and leaves other people's files alone."""

import csv
import hashlib
import io
from dataclasses import replace

import ezdxf
import pytest

from core.language import speaking
from core.output import FilesInTheWay, export_pack
from core.progress import Cancelled
from tests.core.output.workshop.plans import project_of
from tests.joints import apex, lap, splice

pytestmark = pytest.mark.usefixtures("qapp")
DOCUMENTS = {
    "plans.pdf",
    "plans.dxf",
    "templates.pdf",
    "drill-list.csv",
    "note.pdf",
    "bill-of-materials.csv",
    "bill-of-materials.pdf",
    "gousset-checksums.txt",
}


def files_in(folder):
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}


def test_a_pack_holds_every_file_and_one_bill_for_all_the_joints(tmp_path):
    steps, joints = (
        [],
        (replace(apex(), quantity=7), replace(splice(N=2000), name="=A1", quantity=3)),
    )
    delivery = export_pack(project_of(*joints), tmp_path, progress=lambda *step: steps.append(step))
    cut = {name for name in files_in(tmp_path) if name.startswith("cut-files/")}
    assert files_in(tmp_path) - cut == DOCUMENTS | {
        "gussets-on-sheets.pdf",
        "gussets-on-sheets.dxf",
    }
    assert len(cut) == 5 + 4 and delivery.passes
    assert steps == sorted(steps) and steps[-1][0] == steps[-1][1]

    text = (tmp_path / "bill-of-materials.csv").read_bytes().decode("utf-8-sig")
    bill = [(r["Item"], r["Used in"], r["Quantity"]) for r in csv.DictReader(io.StringIO(text))]
    # 24 and 18 nails a face, on two faces.
    nails = str(7 * 48 + 3 * 36)
    assert bill == [
        ("Standard sheet", "Apex; =A1", "1"),
        ("Gusset", "Apex", "14"),
        ("Gusset", "'=A1", "6"),
        ("nail", "Apex; =A1", nails),
    ]
    laid_out = ezdxf.readfile(tmp_path / "gussets-on-sheets.dxf").modelspace()
    assert len(laid_out.query('LWPOLYLINE[layer=="PARTS"]')) == 20
    for line in (tmp_path / "gousset-checksums.txt").read_text(encoding="utf-8").splitlines():
        checksum, name = line.split("  ")
        assert hashlib.sha256((tmp_path / name).read_bytes()).hexdigest() == checksum


def test_a_new_pack_takes_the_place_of_the_old_one_and_of_nothing_else(tmp_path):
    with speaking("fr"):
        export_pack(project_of(splice()), tmp_path)
    (tmp_path / "mine.pdf").write_text("mine")
    (tmp_path / "nomenclature.csv").write_text("my prices")
    delivery = export_pack(project_of(lap(N=500_000)), tmp_path)
    cut = {"cut-files/Lap_inner_FAILS.dxf", "cut-files/Lap_outer_FAILS.dxf"}
    assert files_in(tmp_path) == DOCUMENTS | cut | {"mine.pdf", "nomenclature.csv"}
    assert [path.name for path in tmp_path.iterdir() if path.is_dir()] == ["cut-files"]
    assert "nomenclature.csv" in str(delivery.remarks[-1])
    assert not delivery.passes


def test_a_file_in_the_way_stops_the_pack_before_anything_is_written(tmp_path):
    (tmp_path / "note.pdf").write_text("mine")
    with pytest.raises(FilesInTheWay) as refusal:
        export_pack(project_of(lap()), tmp_path)
    assert refusal.value.paths == (tmp_path / "note.pdf",)
    assert files_in(tmp_path) == {"note.pdf"}


def test_a_list_that_points_out_of_the_folder_removes_nothing(tmp_path):
    (tmp_path / "pack").mkdir()
    (tmp_path / "thesis.pdf").write_bytes(b"mine")
    line = f"{hashlib.sha256(b'mine').hexdigest()}  ../thesis.pdf\n"
    (tmp_path / "pack" / "gousset-checksums.txt").write_text(line)
    export_pack(project_of(lap()), tmp_path / "pack", overwrite=True)
    assert (tmp_path / "thesis.pdf").exists()


def test_a_cancelled_pack_writes_nothing(tmp_path):
    def cancel(done, total):
        if done > total / 4:
            raise Cancelled

    with pytest.raises(Cancelled):
        export_pack(project_of(lap()), tmp_path / "pack", progress=cancel)
    assert not list(tmp_path.iterdir())
