"""The frozen document, in N, mm, MPa and degrees. Each class refuses values that make no sense."""

from core.model.errors import InputError
from core.model.fasteners import Approval, Coating, Fastener, Kind
from core.model.grades import plate_material, timber
from core.model.groups import Circle, Circles, Edge, Grid, Group, Pattern, Points, Reinforcement
from core.model.joint import Eccentricity, Joint
from core.model.loads import Applied, BackForces, Duration, Forces, Load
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
from core.model.sizing_rules import GussetShape, SizingRules, Style
from core.model.stack import Ply, Stack, stack_of
from core.model.supports import Pin, Support, SupportKind, Weld

__all__ = [
    "PLATE",
    "Annex",
    "Applied",
    "Approval",
    "BackForces",
    "Basis",
    "Circle",
    "Circles",
    "Coating",
    "Duration",
    "Eccentricity",
    "Edge",
    "Face",
    "Factors",
    "Fastener",
    "Forces",
    "Grid",
    "Group",
    "GussetShape",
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
    "Pin",
    "Plate",
    "PlateMaterial",
    "Ply",
    "Points",
    "Position",
    "Project",
    "Reinforcement",
    "Simulation",
    "SizingRules",
    "Stack",
    "StandardPanel",
    "Steel",
    "Style",
    "Support",
    "SupportKind",
    "Timber",
    "TimberFamily",
    "Weld",
    "plate_material",
    "stack_of",
    "timber",
]
