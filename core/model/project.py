"""The document: joints and trusses, and the basis on which they are all checked."""

from dataclasses import asdict, dataclass, field

from core.language import Choice, Text
from core.model.errors import (
    MAX_JOINTS,
    InputError,
    require_at_most,
    require_between,
    require_unique,
    simplified,
)
from core.model.frozen import conform, hashed_once
from core.model.joint import Joint
from core.model.products.fasteners import Fastener
from core.model.products.grades import plate_grades, timber_grades
from core.model.products.materials import Material
from core.model.settings.sizing_rules import FEWEST, SizingRules
from core.model.trusses.truss import MAX_TRUSSES, Truss


class Annex(Choice):
    FR = "FR"
    EN = "EN"
    DE = "DE"


@dataclass(frozen=True)
class Factors:
    """The user's overrides of the annex. None keeps the annex's value."""

    gamma_connection: float | None = None
    gamma_solid: float | None = None
    gamma_glulam: float | None = None
    gamma_lvl: float | None = None
    gamma_plywood: float | None = None
    gamma_osb: float | None = None
    gamma_particleboard: float | None = None
    gamma_accidental: float | None = None
    gamma_m0: float | None = None
    gamma_m2: float | None = None
    k_cr: float | None = None

    def __post_init__(self) -> None:
        conform(self)
        values = asdict(self)
        require_between(0.1, 1, k_cr=values.pop("k_cr"))
        require_between(1, 5, **values)

    @property
    def given(self) -> dict[str, float]:
        return {key: value for key, value in asdict(self).items() if value is not None}


@hashed_once
@dataclass(frozen=True)
class Basis:
    """What checking and sizing need beside the joint."""

    annex: Annex = Annex.FR
    service_class: int = 2
    factors: Factors = field(default_factory=Factors)
    sizing: SizingRules = FEWEST

    def __post_init__(self) -> None:
        conform(self)
        require_between(1, 3, service_class=self.service_class)


@dataclass(frozen=True)
class Project:
    """`fasteners` and `materials` hold all that the joints use beyond the standard grades.

    Whatever the joints use and the lists lack is added to them, so a file is always whole.
    `joints` are those that stand alone: a truss's are derived from it.
    """

    joints: tuple[Joint, ...] = ()
    basis: Basis = field(default_factory=Basis)
    fasteners: tuple[Fastener, ...] = ()
    materials: tuple[Material, ...] = ()
    title: str = ""
    author: str = ""
    date: str = ""
    revision: str = ""
    trusses: tuple[Truss, ...] = ()

    def __post_init__(self) -> None:
        conform(self)
        require_at_most(MAX_JOINTS, len(self.joints), "joint")
        require_at_most(MAX_TRUSSES, len(self.trusses), "truss")
        require_unique((truss.name for truss in self.trusses), "truss")
        require_unique(self.joint_names, "joint")
        standard = {simplified(grade.name): grade for grade in (*timber_grades(), *plate_grades())}
        used = [member.grade for joint in self.joints for member in joint.members] + [
            joint.plate.material for joint in self.joints if joint.plate
        ]
        for truss in self.trusses:
            used += [bar.grade for bar in truss.bars] + [plate.material for plate in truss.plates]
        custom = (grade for grade in used if standard.get(simplified(grade.name)) != grade)
        fasteners = [fastener for joint in self.joints for fastener in joint.fasteners]
        fasteners += [fastener for truss in self.trusses for fastener in truss.fasteners]
        object.__setattr__(self, "fasteners", tuple(dict.fromkeys((*self.fasteners, *fasteners))))
        object.__setattr__(self, "materials", tuple(dict.fromkeys((*self.materials, *custom))))
        require_unique((fastener.name for fastener in self.fasteners), "fastener")
        require_unique((simplified(material.name) for material in self.materials), "material")
        for material in self.materials:
            if simplified(material.name) in standard:
                cause = Text(
                    '"{name}" is a standard grade: choose another name', name=material.name
                )
                raise InputError(cause, "material")

    @property
    def joint_names(self) -> tuple[str, ...]:
        """Of the joints that stand alone, then of each truss's."""
        derived = (truss.joint_name(node) for truss in self.trusses for node in truss.joint_nodes)
        return (*(joint.name for joint in self.joints), *derived)
