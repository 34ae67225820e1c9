"""Creep: k_def of the materials (table 3.2) and of a joint (2.3.2.2)."""

import math

from core.model import Material, Panel, PanelFamily, Stack, Steel

# For each service class. A board in too wet a class fails another check.
_TIMBER = (0.6, 0.8, 2.0)
_PLYWOOD = (0.8, 1.0, 2.5)
_OSB = (1.5, 2.25, 2.25)
_OTHER_BOARDS = (2.25, 3.0, 3.0)


def k_def(material: Material, service_class: int) -> float:
    """Table 3.2. Cross-veneered LVL is loaded edgewise here, and creeps like timber."""
    row = _TIMBER
    if isinstance(material, Panel):
        if material.family in (PanelFamily.PLYWOOD, PanelFamily.SOLID_WOOD):
            row = _PLYWOOD
        elif material.family is PanelFamily.OSB and material.service_class > 1:
            row = _OSB
        else:
            row = _OTHER_BOARDS
    return row[service_class - 1]


def joint_k_def(stack: Stack, service_class: int) -> float:
    """2 √(k_def,1 k_def,2), (2.13). Against steel, twice the timber's."""
    wood = [ply.material for ply in stack.plies[:2] if not isinstance(ply.material, Steel)]
    return 2 * math.sqrt(k_def(wood[0], service_class) * k_def(wood[-1], service_class))
