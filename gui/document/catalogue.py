"""The user's catalogue of fasteners and thicknesses: the standard one, until they edit it."""

from pathlib import Path

from core.files.atomic import make_folder
from core.files.project.catalogue import read_catalogue, standard_catalogue, write_catalogue
from core.sizing import Catalogue
from gui.document.settings import user_folder


def _path() -> Path:
    return user_folder() / "catalogue.toml"


def user_catalogue() -> Catalogue:
    return read_catalogue(_path()) if _path().exists() else standard_catalogue()


def keep_catalogue(catalogue: Catalogue) -> None:
    make_folder(user_folder())
    write_catalogue(catalogue, _path())
