"""The frozen document, in N, mm, MPa and degrees. Each class refuses values that make no sense."""

from core.model.errors import InputError
from core.model.groups import Circle, Circles, Edge, Grid, Group, Pattern, Points, Reinforcement
from core.model.joint import Eccentricity, Joint
from core.model.loads import Applied, BackForces, Duration, Forces, Load
from core.model.parts import PLATE, Face, Member, Notch, Plate, Position
from core.model.products.fasteners import Approval, Coating, Fastener, Kind
from core.model.products.grades import plate_material, timber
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
from core.model.project import Annex, Basis, Factors, Project
from core.model.settings.simulation import Law, MemberModel, Simulation
from core.model.settings.sizing_rules import GussetShape, Prices, SizingRules, Style
from core.model.stack import Ply, Stack, stack_of
from core.model.supports import Pin, Support, SupportKind, Weld
from core.model.trusses.actions import (
    Action,
    ActionKind,
    BarPointLoad,
    Combination,
    LineLoad,
    NodeLoad,
    Per,
    State,
    TrussLoad,
    Use,
)
from core.model.trusses.particulars import MemberParticulars, Particulars, SupportParticulars
from core.model.trusses.roof import DeflectionLimits, Roof, Snow, SnowZone, Terrain, Wind
from core.model.trusses.truss import Axis, Bar, Joints, Node, Truss

__all__ = [
    "PLATE",
    "Action",
    "ActionKind",
    "Annex",
    "Applied",
    "Approval",
    "Axis",
    "BackForces",
    "Bar",
    "BarPointLoad",
    "Basis",
    "Circle",
    "Circles",
    "Coating",
    "Combination",
    "DeflectionLimits",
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
    "Joints",
    "Kind",
    "Law",
    "LineLoad",
    "Load",
    "Material",
    "Member",
    "MemberModel",
    "MemberParticulars",
    "Node",
    "NodeLoad",
    "Notch",
    "Panel",
    "PanelFamily",
    "Particulars",
    "Pattern",
    "Per",
    "Pin",
    "Plate",
    "PlateMaterial",
    "Ply",
    "Points",
    "Position",
    "Prices",
    "Project",
    "Reinforcement",
    "Roof",
    "Simulation",
    "SizingRules",
    "Snow",
    "SnowZone",
    "Stack",
    "StandardPanel",
    "State",
    "Steel",
    "Style",
    "Support",
    "SupportKind",
    "SupportParticulars",
    "Terrain",
    "Timber",
    "TimberFamily",
    "Truss",
    "TrussLoad",
    "Use",
    "Weld",
    "Wind",
    "plate_material",
    "stack_of",
    "timber",
]
