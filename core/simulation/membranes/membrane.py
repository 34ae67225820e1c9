"""A part as an elastic plate in plane stress, condensed onto its holes."""

import math
from collections.abc import Iterable

import numpy as np

from core.model import Ply, Steel, Timber
from core.simulation.beams.beam import STEEL_MODULUS
from core.simulation.membranes.condensing import Loads, condensed
from core.simulation.membranes.mesh import Mesh
from geometry.arrays import Flags, Floats

_POISSON_TIMBER = 0.41  # Lemaître, table 3.1.
_POISSON_OTHER = 0.3
_POINTS_PER_RIM_ELEMENT = 4


def _moduli(ply: Ply) -> Floats:
    material = ply.material
    if isinstance(material, Steel):
        e0 = e90 = STEEL_MODULUS
        shear = STEEL_MODULUS / (2 + 2 * _POISSON_OTHER)
    else:
        e0, e90, shear = material.E0mean, material.E90mean, material.Gmean
    usual = _POISSON_TIMBER if isinstance(material, Timber) else _POISSON_OTHER
    poisson = min(usual, math.sqrt(e0 / e90) / 2)
    scale = 1 / (1 - poisson**2 * e90 / e0)
    coupled = scale * poisson * e90
    return np.array([[scale * e0, coupled, 0], [coupled, scale * e90, 0], [0, 0, shear]])


def membrane_stiffness(plies: Iterable[Ply], grain: float) -> Floats:
    """3 × 3 in N/mm, of plies that lie along or across the direction `grain`."""
    total = np.zeros((3, 3))
    for ply in plies:
        order = [1, 0, 2] if round((ply.grain - grain) / 90) % 2 else [0, 1, 2]
        total += ply.thickness * _moduli(ply)[np.ix_(order, order)]
    return total


def _shape_gradients() -> Floats:
    """(points, nodes, corners): by each area coordinate, at the middles of the three sides."""
    gradients = np.zeros((3, 6, 3))
    for point, share in enumerate((1 - np.eye(3)) / 2):
        for corner in range(3):
            ahead, behind = (corner + 1) % 3, (corner + 2) % 3
            gradients[point, corner, corner] = 4 * share[corner] - 1
            gradients[point, 3 + corner, [ahead, behind]] = 4 * share[[behind, ahead]]
    return gradients


_GRADIENTS = _shape_gradients()


def _element_matrices(mesh: Mesh, stiffness: Floats) -> Floats:
    corners = mesh.points[mesh.elements[:, :3]]
    sides = np.roll(corners, 1, axis=1) - np.roll(corners, -1, axis=1)
    double_areas = sides[:, 0, 0] * sides[:, 1, 1] - sides[:, 0, 1] * sides[:, 1, 0]
    slopes = sides[..., ::-1] * (-1.0, 1.0) / double_areas[:, None, None]
    gradients = _GRADIENTS @ slopes[:, None]
    strains = np.zeros((len(corners), 3, 3, 12))
    strains[:, :, 0, 0::2] = strains[:, :, 2, 1::2] = gradients[..., 0]
    strains[:, :, 1, 1::2] = strains[:, :, 2, 0::2] = gradients[..., 1]
    stresses = (stiffness @ strains).reshape(-1, 9, 12) * np.abs(double_areas / 6)[:, None, None]
    matrices: Floats = strains.reshape(-1, 9, 12).transpose(0, 2, 1) @ stresses
    return matrices


def _rim_loads(mesh: Mesh, centres: Floats, radii: Floats) -> Loads:
    """A unit force for each hole, spread evenly over what the part has of its rim."""
    count = _POINTS_PER_RIM_ELEMENT * mesh.rim_elements
    angles = 2 * math.pi * (np.arange(count) + 0.5) / count
    rims = centres[:, None] + radii[:, None, None] * np.column_stack(
        [np.cos(angles), np.sin(angles)]
    )
    element, values = mesh.locate(rims.reshape(-1, 2))
    inside = element >= 0
    hole = np.repeat(np.arange(len(centres)), count)[inside]
    weights = values[inside] / np.bincount(hole)[hole, None]
    nodes = mesh.elements[element[inside]].ravel()
    return Loads(len(centres), nodes, np.repeat(hole, 6), weights.ravel())


def _three_supports(points: Floats) -> Flags:
    """A pin and a roller, far apart: they hold the part without straining it."""
    held = np.zeros(points.shape, dtype=bool)
    along = int(np.ptp(points, axis=0).argmax())
    held[points[:, along].argmin()] = held[points[:, along].argmax(), 1 - along] = True
    return held


def _without_rigid_motion(flexibility: Floats, centres: Floats) -> Floats:
    radii = (centres - centres.mean(axis=0)) @ (1, 1j)
    modes = np.array([np.ones_like(radii), np.full_like(radii, 1j), 1j * radii]).view(np.float64)
    deforming = np.eye(len(flexibility)) - np.linalg.pinv(modes, rcond=1e-9) @ modes
    return deforming @ flexibility @ deforming


def hole_flexibility(
    mesh: Mesh, stiffness: Floats, centres: Floats, radii: Floats, clamped: Flags
) -> Floats:
    """The holes' mean displacements under unit forces, both running x, y, x, y…

    With no node `clamped`, the part is held evenly at its holes, and only deforms between them.
    """
    held = np.column_stack([clamped, clamped]) if clamped.any() else _three_supports(mesh.points)
    loads = _rim_loads(mesh, centres, radii)
    flexibility = condensed(mesh, _element_matrices(mesh, stiffness), held, loads)
    return flexibility if clamped.any() else _without_rigid_motion(flexibility, centres)
