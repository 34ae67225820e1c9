"""An export leaves no cut file of its own that is no longer true, and removes no one else's."""

import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from core.language import speaking
from core.model import InputError
from core.output import FilesInTheWay, export_cut_files
from tests.core.output.workshop.plans import project_of
from tests.joints import lap

RELEASED = Path(__file__).parents[3] / "fixtures" / "cut-files"
"""Files as version 1.0 wrote them."""
PASSING, FAILING = lap(N=5000), lap(N=500_000)
OTHER = replace(lap(sides=70, N=5000), name="Other")


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def export(folder, *joints, title="", **options):
    return export_cut_files(project_of(*joints, title=title), folder, r12=True, **options)


def test_a_passing_file_does_not_survive_beside_the_failing_one_nor_the_reverse(tmp_path):
    export(tmp_path, PASSING)
    delivery = export(tmp_path, FAILING, title="Another title")
    assert names(tmp_path) == ["Lap_inner_FAILS.dxf", "Lap_outer_FAILS.dxf"]
    assert [path.name for path in delivery.removed] == ["Lap_inner.dxf", "Lap_outer.dxf"]
    export(tmp_path, PASSING)
    assert names(tmp_path) == ["Lap_inner.dxf", "Lap_outer.dxf"]


def test_files_in_another_language_are_replaced(tmp_path):
    with speaking("fr"):
        export(tmp_path, FAILING)
    export(tmp_path, PASSING)
    assert names(tmp_path) == ["Lap_inner.dxf", "Lap_outer.dxf"]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ({}, {}),
        ({"source": "a.toml"}, {"source": "a.toml", "title": "Now it has a title"}),
        ({"source": "a.toml"}, {"source": "saved-as.toml"}),
    ],
)
def test_the_files_of_a_renamed_or_removed_joint_go(tmp_path, first, second):
    export(tmp_path, PASSING, OTHER, **first)
    export(tmp_path, replace(PASSING, name="Renamed"), **second)
    assert names(tmp_path) == ["Renamed_inner.dxf", "Renamed_outer.dxf"]


@pytest.mark.parametrize(
    ("first", "second"),
    [({"title": "Barn"}, {"title": "Shed"}), ({"source": "a.toml"}, {"source": "b.toml"})],
)
def test_another_projects_files_stay_and_are_mentioned(tmp_path, first, second):
    export(tmp_path, OTHER, **first)
    delivery = export(tmp_path, PASSING, **second)
    assert len(names(tmp_path)) == 4
    assert "Other_inner.dxf" in str(delivery.remarks[0])


def test_the_other_joints_files_stay_only_while_they_are_true(tmp_path):
    export(tmp_path, PASSING, OTHER)
    export(tmp_path, replace(lap(N=6000)), OTHER, joints=[1])
    assert len(names(tmp_path)) == 4
    export(tmp_path, FAILING, OTHER, joints=[1])
    assert names(tmp_path) == ["Other_inner.dxf", "Other_outer.dxf"]


def test_what_the_user_wrote_copied_or_edited_is_never_removed(tmp_path):
    export(tmp_path, PASSING)
    shutil.copy(tmp_path / "Lap_inner.dxf", tmp_path / "Lap_keep.dxf")
    edited = (tmp_path / "Lap_outer.dxf").read_bytes().replace(b"6.5", b"7.5")
    (tmp_path / "Lap_outer.dxf").write_bytes(edited)
    (tmp_path / "Lap_jig.dxf").write_text("  0\nSECTION\n")
    (tmp_path / "Lap_folder.dxf").mkdir()
    delivery = export(tmp_path, FAILING)
    assert [path.name for path in delivery.removed] == ["Lap_inner.dxf"]
    assert (tmp_path / "Lap_outer.dxf").read_bytes() == edited
    assert "Lap_outer.dxf" in str(delivery.remarks[0])
    assert len(names(tmp_path)) == 6


@pytest.mark.parametrize("fixture", ["release-r12.dxf", "release-r2010.dxf"])
def test_the_releases_files_are_known_by_their_layers_and_names(tmp_path, fixture):
    for name in ("Lap_old-member_front", "Elsewhere_post", "Lap_inner - Copy"):
        content = (RELEASED / fixture).read_bytes() + name.encode()
        (tmp_path / f"{name}.dxf").write_bytes(content)
    delivery = export(tmp_path, FAILING, overwrite=False)
    assert [path.name for path in delivery.removed] == ["Lap_old-member_front.dxf"]
    assert "Elsewhere_post.dxf" in str(delivery.remarks[-1])


def test_a_file_in_the_way_is_named_and_nothing_is_written_until_that_is_allowed(tmp_path):
    export(tmp_path, FAILING)
    (tmp_path / "Lap_inner.dxf").write_text("mine")
    before = names(tmp_path)
    with pytest.raises(FilesInTheWay) as refusal:
        export(tmp_path, PASSING, overwrite=False)
    assert refusal.value.paths == (tmp_path / "Lap_inner.dxf",)
    assert names(tmp_path) == before
    export(tmp_path, PASSING)
    assert export(tmp_path, PASSING, overwrite=False).removed == []


@pytest.mark.parametrize("options", [{"source": 3}, {"overwrite": "no"}, {"progress": 1}])
def test_bad_arguments_are_refused(tmp_path, options):
    with pytest.raises(InputError):
        export(tmp_path, PASSING, **options)
