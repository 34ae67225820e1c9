"""The standard grades in `resources/tables`."""

import csv
from collections.abc import Iterable
from dataclasses import replace
from functools import cache, lru_cache
from typing import TypeVar

from core.language import Text
from core.model.errors import simplified, unknown
from core.model.products.materials import (
    Material,
    Panel,
    PanelFamily,
    PlateMaterial,
    StandardPanel,
    Steel,
    Timber,
    TimberFamily,
)
from resources import FOLDER

Named = TypeVar("Named", bound=PlateMaterial)

PLYWOOD = StandardPanel("plywood")
_PLYWOOD_RHO_K = 550.0
_PLYWOOD_SHEAR_MODULUS = 350.0  # Not in the guide's table; only the simulation uses it.
_MEAN_DENSITY_RATIO = 1.1  # The panel tables give no mean density; only stiffness uses it.


@cache
def read_table(name: str) -> tuple[dict[str, str], ...]:
    with (FOLDER / "tables" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return tuple(csv.DictReader(file))


def _family(grade: str) -> TimberFamily:
    if grade.startswith("LVL"):
        return TimberFamily(f"LVL-{grade[-1]}")
    return {"C": TimberFamily.SOFTWOOD, "D": TimberFamily.HARDWOOD, "G": TimberFamily.GLULAM}[
        grade[0]
    ]


def _timber(row: dict[str, str]) -> Timber:
    texts = ("grade", "standard", "confirmed")
    values = {key: float(text) for key, text in row.items() if text and key not in texts}
    # The lighter LVL classes declare no E90: take the ratio of softwood.
    values.setdefault("E90mean", values["E0mean"] / 30)
    return Timber(row["grade"], _family(row["grade"]), **values)


@cache
def timber_grades() -> tuple[Timber, ...]:
    return tuple(_timber(row) for row in read_table("timber"))


@cache
def plate_grades() -> tuple[PlateMaterial, ...]:
    panels = dict.fromkeys(row["grade"] for row in read_table("panels"))
    steels = (
        Steel(row["grade"], float(row["fy"]), float(row["fu"]), float(row["t_upto"]))
        for row in read_table("steel")
    )
    lvl = (grade for grade in timber_grades() if grade.is_lvl)
    return (PLYWOOD, *map(StandardPanel, panels), *lvl, *steels)


def material_label(material: PlateMaterial) -> Text | str:
    """Its name for the user: plywood is a word to translate, where other grades are codes."""
    return Text("plywood") if material.name == PLYWOOD.name else material.name


def _find(name: str, candidates: Iterable[Named], key: str) -> Named:
    by_name = {simplified(candidate.name): candidate for candidate in candidates}
    if simplified(name) not in by_name:
        raise unknown(name, (candidate.name for candidate in by_name.values()), key)
    return by_name[simplified(name)]


def timber(name: str, custom: Iterable[Material] = ()) -> Timber:
    """The timber grade of that name, ignoring case and spaces."""
    own = (material for material in custom if isinstance(material, Timber))
    return _find(name, (*timber_grades(), *own), "grade")


def plate_material(name: str, custom: Iterable[Material] = ()) -> PlateMaterial:
    """The plate material of that name, ignoring case and spaces."""
    own = (material for material in custom if not isinstance(material, Timber) or material.is_lvl)
    return _find(name, (*plate_grades(), *own), "material")


def _plywood(thickness: float) -> Panel:
    """Between two tabulated lay-ups take the weaker; outside them, the weakest of all."""
    rows = read_table("plywood")
    thinner = [row for row in rows if float(row["thickness"]) <= thickness]
    thicker = [row for row in rows if float(row["thickness"]) >= thickness]
    inside = bool(thinner and thicker)
    around = (thinner[-1], thicker[0]) if inside else rows
    keys = ("ft0", "ft90", "fc0", "fc90", "fv_panel", "Em0", "Em90")
    ft0, ft90, fc0, fc90, fv, e0, e90 = (min(float(row[key]) for row in around) for key in keys)
    caveat = Text(
        "Plywood of {thickness} mm is not tabulated, so the weakest tabulated values are used. "
        "Declare the maker's values as a custom material.",
        thickness=thickness,
    )
    return Panel(
        *(PLYWOOD.name, PanelFamily.PLYWOOD, ft0, ft90, fc0, fc90, fv, e0, e90),
        Gmean=_PLYWOOD_SHEAR_MODULUS,
        rho_k=_PLYWOOD_RHO_K,
        rho_mean=_PLYWOOD_RHO_K * _MEAN_DENSITY_RATIO,
        service_class=3,
        caveat=None if inside else caveat,
    )


def _board(name: str, thickness: float) -> Panel:
    bands = [row for row in read_table("panels") if row["grade"] == name]
    row = next((band for band in bands if thickness <= float(band["t_upto"])), bands[-1])
    thinnest, thickest = float(bands[0]["t_above"]), float(bands[-1]["t_upto"])
    covered = thinnest <= thickness <= thickest
    caveat = Text(
        "{name} is tabulated from {low} to {high} mm, not at {thickness} mm: "
        "declare its values as a custom material",
        name=name,
        low=thinnest,
        high=thickest,
        thickness=thickness,
    )
    keys = ("ft0", "ft90", "fc0", "fc90", "fv_panel", "Etc0", "Etc90", "G_panel", "rho_k")
    ft0, ft90, fc0, fc90, fv, e0, e90, shear_modulus, rho_k = (float(row[key]) for key in keys)
    family = PanelFamily.OSB if name.startswith("OSB") else PanelFamily.PARTICLEBOARD
    return Panel(
        *(name, family, ft0, ft90, fc0, fc90, fv, e0, e90, shear_modulus, rho_k),
        rho_mean=rho_k * _MEAN_DENSITY_RATIO,
        service_class=1 if name == "OSB/2" else 2,
        caveat=None if covered else caveat,
        covered=covered,
    )


@lru_cache(maxsize=256)
def resolve(material: PlateMaterial, thickness: float, rho_k: float | None = None) -> Material:
    """The values of a plate material at one thickness, with its density replaced if given."""
    if isinstance(material, StandardPanel):
        material = _plywood(thickness) if material == PLYWOOD else _board(material.name, thickness)
    if rho_k is None or isinstance(material, Steel):
        return material
    return replace(
        material, rho_k=rho_k, rho_mean=min(1500, rho_k * material.rho_mean / material.rho_k)
    )
