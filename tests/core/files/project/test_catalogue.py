from dataclasses import replace

import pytest

from core.files.project.catalogue import (
    parse_catalogue,
    read_catalogue,
    standard_catalogue,
    write_catalogue,
)
from core.language import speaking
from core.model import InputError, Kind
from core.sizing.simplified.validity import weakest_screw


def test_a_users_copy_reads_back_the_same(tmp_path):
    catalogue = replace(standard_catalogue(), panel=(10.0, 22.5), lvl=())
    write_catalogue(catalogue, tmp_path / "mine.toml")
    assert read_catalogue(tmp_path / "mine.toml") == catalogue


def test_the_standard_screws_are_those_of_the_guides_table_1():
    screws = [f for f in standard_catalogue().fasteners if f.kind is Kind.SCREW and not f.source]
    assert {screw.d for screw in screws} == {3, 3.5, 4, 4.5, 5, 6}
    for screw in screws:
        tabulated = weakest_screw(screw.d, screw.length)
        assert replace(tabulated, name=screw.name, thread=screw.thread) == screw


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("panel = [12, -1]", "panel: must be greater than zero"),
        ("pannel = [12]", 'did you mean "panel"'),
        ('[fastener.a]\nkind = "screw"\nd = 4', 'fastener "a", length'),
    ],
)
def test_a_mistake_is_named(text, words):
    with pytest.raises(InputError, match=words):
        parse_catalogue(text)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match="absent"):
        read_catalogue(tmp_path / "absent.toml")


def test_the_catalogue_has_what_firms_buy_each_with_its_source():
    stock = standard_catalogue().fasteners
    rings = [f for f in stock if f.kind is Kind.PROFILED_NAIL]
    threaded = [f for f in stock if f.fully_threaded]
    drilling = [f for f in stock if f.kind is Kind.SCREW and f.source and f not in threaded]
    assert {f.d for f in rings} == {2.5, 2.8, 3.1, 4}
    assert {f.d for f in drilling} == {6, 8, 10, 12}
    assert {f.d for f in threaded} == {6, 8, 10, 11, 12}
    assert all(f.source and f.My and f.fax and f.thread for f in (*rings, *threaded, *drilling))
    assert all(f.ftens and not f.predrilled for f in (*threaded, *drilling))


def test_the_standard_catalogue_names_its_fasteners_in_french():
    with speaking("fr"):
        names = {fastener.name for fastener in standard_catalogue().fasteners}
    assert {"8x200 filetage total", "3.1x55 annelée", "M12 4.6"} <= names
    assert "8x200 full thread" in {fastener.name for fastener in standard_catalogue().fasteners}
