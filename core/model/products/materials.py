"""Materials. Strengths and moduli are in MPa, densities in kg/m³."""

from dataclasses import dataclass

from core.language import Choice, Text
from core.model.errors import InputError, require_between, require_name
from core.model.frozen import conform


class TimberFamily(Choice):
    SOFTWOOD = "softwood"
    HARDWOOD = "hardwood"
    GLULAM = "glulam"
    LVL_P = "LVL-P"
    LVL_C = "LVL-C"


class PanelFamily(Choice):
    PLYWOOD = "plywood"
    OSB = "OSB"
    PARTICLEBOARD = "particleboard"
    SOLID_WOOD = "solid-wood panel"


def _require_densities(rho_k: float, rho_mean: float) -> None:
    require_between(100, 1500, rho_k=rho_k, rho_mean=rho_mean)
    if rho_mean < rho_k:
        raise InputError(Text("must not be less than rho_k"), "rho_mean")


@dataclass(frozen=True)
class Timber:
    """Solid timber, glulam or LVL. LVL's plain values are edgewise, and it can be a gusset."""

    name: str
    family: TimberFamily
    fm: float
    ft0: float
    ft90: float
    fc0: float
    fc90: float
    fv: float
    E0mean: float
    E90mean: float
    Gmean: float
    rho_k: float
    rho_mean: float
    fv_flat: float | None = None
    fc90_flat: float | None = None

    def __post_init__(self) -> None:
        conform(self)
        require_name(self.name)
        require_between(0.01, 200, fm=self.fm, ft0=self.ft0, ft90=self.ft90, fv=self.fv)
        require_between(0.01, 200, fc0=self.fc0, fc90=self.fc90)
        require_between(0.01, 200, fv_flat=self.fv_flat, fc90_flat=self.fc90_flat)
        require_between(1, 50_000, E0mean=self.E0mean, E90mean=self.E90mean, Gmean=self.Gmean)
        _require_densities(self.rho_k, self.rho_mean)
        if self.is_lvl and None in (self.fv_flat, self.fc90_flat):
            raise InputError(Text("LVL needs fv_flat and fc90_flat"), "fv_flat")

    @property
    def is_lvl(self) -> bool:
        return self.family in (TimberFamily.LVL_P, TimberFamily.LVL_C)


@dataclass(frozen=True)
class Panel:
    """A wood-based panel of one thickness, with its in-plane values.

    `service_class` is the wettest that it is made for. `caveat` says why the values are not
    those of a table for this very thickness, and `covered` whether they may still be used.
    """

    name: str
    family: PanelFamily
    ft0: float
    ft90: float
    fc0: float
    fc90: float
    fv: float
    E0mean: float
    E90mean: float
    Gmean: float
    rho_k: float
    rho_mean: float
    service_class: int = 1
    caveat: Text | None = None
    covered: bool = True

    def __post_init__(self) -> None:
        conform(self)
        require_name(self.name)
        require_between(0.01, 200, ft0=self.ft0, ft90=self.ft90, fv=self.fv)
        require_between(0.01, 200, fc0=self.fc0, fc90=self.fc90)
        require_between(1, 50_000, E0mean=self.E0mean, E90mean=self.E90mean, Gmean=self.Gmean)
        _require_densities(self.rho_k, self.rho_mean)
        bonded_strands = self.family in (PanelFamily.OSB, PanelFamily.PARTICLEBOARD)
        require_between(1, 2 if bonded_strands else 3, service_class=self.service_class)


@dataclass(frozen=True)
class StandardPanel:
    """A panel grade whose values depend on its thickness: see `grades.resolve`."""

    name: str

    def __post_init__(self) -> None:
        conform(self)


@dataclass(frozen=True)
class Steel:
    """Structural steel. Its strengths hold up to a thickness of `t_upto`."""

    name: str
    fy: float
    fu: float
    t_upto: float = 40.0

    def __post_init__(self) -> None:
        conform(self)
        require_name(self.name)
        require_between(100, 1200, fy=self.fy, fu=self.fu)
        require_between(1, 200, t_upto=self.t_upto)
        if self.fu < self.fy:
            raise InputError(Text("must not be less than fy"), "fu")


Material = Timber | Panel | Steel
PlateMaterial = Material | StandardPanel
