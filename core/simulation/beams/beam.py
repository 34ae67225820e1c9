"""One fastener as a beam: its section, the layers that it crosses, and its nodes."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from core.eurocode.fasteners.shank import effective_diameter, yield_moment
from core.language import Text
from core.model import PLATE, Face, InputError, Joint, Kind, Panel, Ply, Simulation, Stack
from core.model.products.grades import PLYWOOD, resolve
from core.model.settings.simulation import Layup
from core.simulation.beams.foundations import Foundation, foundation_in, steel_against
from geometry.arrays import TOLERANCE, Floats, Ints

STEEL_MODULUS = 210_000.0
_LEAST_SPRINGS = 3
_LAYERS_MISMATCH = 0.5


@dataclass(frozen=True)
class Section:
    """A round steel section. `hardening` is the tangent modulus over the elastic one."""

    d: float
    plastic_moment: float
    hardening: float

    @property
    def rigidity(self) -> float:
        return STEEL_MODULUS * math.pi * self.d**4 / 64

    @property
    def yield_curvature(self) -> float:
        return 3 * math.pi / 16 * self.plastic_moment / self.rigidity


def relative_moment(curvature: Floats, hardening: float) -> Floats:
    """M over the plastic moment, against κ over its value at first yield: Lemaître (3.1)."""
    x = 1 / np.maximum(curvature, 1.0)
    plastic = 3 / 8 * (np.sqrt(1 - x * x) * (1 + 2 / 3 * (1 - x * x)) + np.arcsin(x) / x)
    elastic = 3 * math.pi / 16 * curvature
    return (1 - hardening) * np.minimum(plastic, elastic) + hardening * elastic


@dataclass(frozen=True)
class BeddedPly:
    ply: Ply
    foundation: Foundation


@dataclass(frozen=True, eq=False)
class Shank:
    """Each node is the middle of a slice of one layer, and carries that slice's spring.

    A `halved` shank has the nodes of its front half only, which the back half mirrors.
    """

    stack: Stack
    section: Section
    layers: tuple[BeddedPly, ...]
    halved: bool
    z: Floats
    widths: Floats
    layer_of: Ints

    @property
    def copies(self) -> int:
        """How many times the nodes stand in one position of the joint."""
        return self.stack.faces * (2 if self.halved else 1)

    @property
    def length(self) -> float:
        return self.layers[-1].ply.z + self.layers[-1].ply.thickness

    @cached_property
    def bending(self) -> tuple[Floats, Floats]:
        """The length that each node bends over, and (3, nodes) weights giving its curvature.

        The weights apply to the node before, itself and the node after. A free end has none.
        """
        gaps = np.diff(self.z, prepend=-np.inf, append=np.inf)
        if self.halved:
            gaps[-1] = self.length - 2 * self.z[-1]
        lengths = (gaps[:-1] + gaps[1:]) / 2
        before, after = 1 / (gaps[:-1] * lengths), 1 / (gaps[1:] * lengths)
        after[-1] = 0.0
        return np.where(np.isfinite(lengths), lengths, 0.0), np.array(
            [before, -before - after, after]
        )


def section_of(stack: Stack, settings: Simulation) -> Section:
    """f_y d³/6, but drawn wire and a declared M_y keep the moment of Eurocode 5."""
    fastener, d = stack.fastener, effective_diameter(stack)
    is_wire = fastener.is_nail or fastener.kind is Kind.SCREW
    if fastener.fy is None and (is_wire or fastener.My is not None):
        moment = yield_moment(fastener, d)
    else:
        moment = fastener.yield_strength * d**3 / 6
    return Section(d, moment, settings.hardening / STEEL_MODULUS)


def _cross_layers(ply: Ply, layup: Layup, front: float) -> Iterator[Ply]:
    """The ply cut at the glue lines of a timber whose front face is at `front`."""
    if not layup.layers:
        yield ply
        return
    inner = front + np.cumsum(layup.layers[:-1])
    for index, (low, high) in enumerate(itertools.pairwise([-np.inf, *inner, np.inf])):
        low, high = max(low, ply.z), min(high, ply.z + ply.thickness)
        if high - low > TOLERANCE:
            yield replace(ply, z=low, thickness=high - low, grain=ply.grain + 90 * (index % 2))


def _reinforcement(ply: Ply, layup: Layup, z: float) -> Ply:
    plywood = resolve(PLYWOOD, layup.reinforcement)
    assert isinstance(plywood, Panel)
    if layup.rho is not None:
        plywood = replace(plywood, rho_k=layup.rho, rho_mean=layup.rho)
    return Ply(ply.part, plywood, layup.reinforcement, ply.grain, Face.WIDE, z)


def _require_whole(layup: Layup, thickness: float) -> None:
    if layup.layers and abs(sum(layup.layers) - thickness) > _LAYERS_MISMATCH:
        cause = Text(
            'those of "{name}" add up to {total} mm, but it is {thickness} mm thick',
            name=layup.member,
            total=float(sum(layup.layers)),
            thickness=float(thickness),
        )
        raise InputError(cause, "layers")


def laid_up(joint: Joint, stack: Stack) -> tuple[Ply, ...]:
    """The whole stack with its cross layers, and with its reinforcements pushing it apart."""
    plies: list[Ply] = []
    added = 0.0
    for index, ply in enumerate(stack.plies):
        layup = joint.simulation.layup_of(ply.part)
        whole = ply.thickness if ply.part == PLATE else joint.member(ply.part).thickness
        _require_whole(layup, whole)
        if layup.reinforcement and index > 0:
            plies.append(_reinforcement(ply, layup, ply.z + added))
            added += layup.reinforcement
        is_slotted = ply.thickness < whole
        for layer in _cross_layers(ply, layup, 0.0 if is_slotted else ply.z):
            plies.append(replace(layer, z=layer.z + added))
        if layup.reinforcement and index < len(stack.plies) - 1:
            plies.append(_reinforcement(ply, layup, ply.z + ply.thickness + added))
            added += layup.reinforcement
    return tuple(plies)


def _pierced(plies: tuple[Ply, ...], stack: Stack) -> list[Ply]:
    reach = stack.fastener.length or math.inf
    if stack.faces == 2:
        # Never into the far gusset or ply, which has fasteners of its own.
        runs = [list(run) for _, run in itertools.groupby(plies, key=lambda ply: ply.part)]
        reach = min(reach, runs[2][0].z)
    cut = [replace(ply, thickness=min(ply.thickness, reach - ply.z)) for ply in plies]
    cut = [ply for ply in cut if ply.thickness > TOLERANCE]
    if len({ply.part for ply in cut}) < 2:
        cause = Text('"{name}" is too short to join two parts', name=stack.fastener.name)
        raise InputError(cause, "length")
    return cut


def _layers(
    plies: list[Ply], stack: Stack, d: float, settings: Simulation
) -> tuple[BeddedPly, ...]:
    """The user's parameters are for the members' timber; panels keep their defaults."""
    plain = Simulation(settings.law)

    def in_wood(ply: Ply) -> Foundation:
        is_timber = ply.part != PLATE and not isinstance(ply.material, Panel)
        return foundation_in(ply, stack.fastener, d, settings if is_timber else plain)

    wood = next(ply for ply in stack.plies if not ply.is_steel)
    return tuple(
        BeddedPly(ply, steel_against(in_wood(wood)) if ply.is_steel else in_wood(ply))
        for ply in plies
    )


def _is_symmetric(layers: tuple[BeddedPly, ...]) -> bool:
    length = layers[-1].ply.z + layers[-1].ply.thickness
    return all(
        (front.ply.part, front.foundation) == (back.ply.part, back.foundation)
        and (front.ply.grain - back.ply.grain) % 180 == 0
        and abs(front.ply.z + back.ply.z + back.ply.thickness - length) < 1e-6
        for front, back in zip(layers, reversed(layers), strict=True)
    )


def _slices(ply: Ply, spacing: float) -> Floats:
    """The bounds of an even number of slices. Steel bears at its faces, where they are finer."""
    count = 2 * max(math.ceil(ply.thickness / spacing / 2 - 1e-9), _LEAST_SPRINGS)
    if not ply.is_steel:
        return ply.z + ply.thickness * np.arange(count + 1) / count
    count = 2 * math.ceil(count * math.pi / 4)
    angles = np.linspace(0, math.pi, count + 1, dtype=np.float64)
    return np.asarray(ply.z + ply.thickness * (1 - np.cos(angles)) / 2)


def shank_of(joint: Joint, stack: Stack, spacing: float) -> Shank:
    """`spacing` is the largest distance between two springs, in diameters."""
    section = section_of(stack, joint.simulation)
    layers = _layers(_pierced(laid_up(joint, stack), stack), stack, section.d, joint.simulation)
    bounds = [_slices(layer.ply, spacing * section.d) for layer in layers]
    z = np.concatenate([(cuts[1:] + cuts[:-1]) / 2 for cuts in bounds])
    widths = np.concatenate([np.diff(cuts) for cuts in bounds])
    layer_of = np.repeat(np.arange(len(layers)), [len(cuts) - 1 for cuts in bounds])
    halved = _is_symmetric(layers)
    kept = slice(len(z) // 2 if halved else None)
    return Shank(stack, section, layers, halved, z[kept], widths[kept], layer_of[kept])
