"""The catalogue of fasteners and thicknesses that "Compare options" tries."""

from dataclasses import replace
from functools import cache

from core.files.atomic import StrPath, write_atomically
from core.files.decoding import read_text
from core.files.project.definitions import FASTENERS, LENGTH
from core.files.toml_text import dump_toml, parse_toml
from core.files.values import Many, Record, Scope
from core.model.products.fasteners import with_stock_name
from core.sizing import Catalogue
from core.sizing.compare.options import MAX_ENTRIES
from resources import FOLDER

_THICKNESSES = Many(LENGTH, MAX_ENTRIES)
_CATALOGUE = Record(
    Catalogue,
    {"panel": _THICKNESSES, "lvl": _THICKNESSES, "steel": _THICKNESSES, "fastener": FASTENERS},
    renamed={"fastener": "fasteners"},
)


def parse_catalogue(text: str) -> Catalogue:
    catalogue: Catalogue = _CATALOGUE.read(parse_toml(text), Scope())
    return catalogue


def dump_catalogue(catalogue: Catalogue) -> str:
    return dump_toml(_CATALOGUE.write(catalogue))


def read_catalogue(path: StrPath) -> Catalogue:
    return read_text(path, parse_catalogue)


def write_catalogue(catalogue: Catalogue, path: StrPath) -> None:
    write_atomically(path, dump_catalogue(catalogue).encode("utf-8", "replace"))


@cache
def _as_shipped() -> Catalogue:
    return read_catalogue(FOLDER / "tables" / "catalogue.toml")


def standard_catalogue() -> Catalogue:
    return replace(_as_shipped(), fasteners=tuple(map(with_stock_name, _as_shipped().fasteners)))
