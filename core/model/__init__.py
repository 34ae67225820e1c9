"""The frozen document, in N, mm, MPa and degrees. Each class refuses values that make no sense."""

from core.model.errors import InputError
from core.model.fasteners import Approval, Coating, Fastener, Kind
from core.model.grades import plate_material, timber
from core.model.groups import Circle, Circles, Grid, Group, Pattern, Points
from core.model.joint import Eccentricity, Joint
from core.model.loads import Duration, Forces, Load
from core.model.materials import (
    Material,
    Panel,
    PanelFamily,
    PlateMaterial,
    StandardPanel,
    Steel,
    Timber,
    TimberFamily,
)
from core.model.parts import PLATE, Face, Member, Notch, Plate, Position
from core.model.project import Annex, Basis, Factors, Project
from core.model.simulation import Law, MemberModel, Simulation
from core.model.stack import Ply, Stack, stack_of

__all__ = [
    "PLATE",
    "Annex",
    "Approval",
    "Basis",
    "Circle",
    "Circles",
    "Coating",
    "Duration",
    "Eccentricity",
    "Face",
    "Factors",
    "Fastener",
    "Forces",
    "Grid",
    "Group",
    "InputError",
    "Joint",
    "Kind",
    "Law",
    "Load",
    "Material",
    "Member",
    "MemberModel",
    "Notch",
    "Panel",
    "PanelFamily",
    "Pattern",
    "Plate",
    "PlateMaterial",
    "Ply",
    "Points",
    "Position",
    "Project",
    "Simulation",
    "Stack",
    "StandardPanel",
    "Steel",
    "Timber",
    "TimberFamily",
    "plate_material",
    "stack_of",
    "timber",
]
