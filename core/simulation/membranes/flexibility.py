"""How much of the fasteners' slip the members and the plate take up by deforming.

A member is a plate from its real end to a gauge section, 7d beyond its last fastener, which stays
plane and carries the member's forces (Lemaître, 4.2). A through member has one on each side.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np
import shapely
from shapely import Polygon

from core.checks.plate.outline import plate_region
from core.language import Text
from core.model import PLATE, InputError, Joint
from core.shapes.members import shapes_of
from core.simulation.beams.beam import laid_up
from core.simulation.beams.links import Link
from core.simulation.beams.springs import as_pairs_array
from core.simulation.membranes.membrane import hole_flexibility, membrane_stiffness
from core.simulation.membranes.mesh import mesh_around
from geometry import cuts
from geometry.arcs import bulge_of
from geometry.arrays import TOLERANCE, Floats, Ints
from geometry.frames import Frame
from geometry.region import FAR

MAX_ELASTIC = 500
"""Fasteners beyond which elastic parts, which couple them all, would take many minutes."""
_GAUGE_DIAMETERS = 7.0
_SHEAR_AREA = 5 / 6
_ARC_SAG = 0.2
"""mm by which the mesh may cut across an arc. Finer chords would only make sliver elements."""


@dataclass(frozen=True, eq=False)
class ElasticPart:
    """In its own frame. `holes` index the links' fasteners; `signs` are -1 as the other part."""

    name: str
    frame: Frame
    outline: Polygon
    gauges: tuple[float, ...]
    stiffness: Floats
    centres: Floats
    radii: Floats
    holes: Ints
    signs: Floats

    @cached_property
    def order(self) -> Ints:
        """The holes by position, so that like parts are seen to be alike."""
        return np.lexsort(self.centres.round(6).T)

    @property
    def likeness(self) -> bytes:
        """The same for parts that differ only by their thickness."""
        corners = shapely.get_coordinates(self.outline.normalize())
        values = corners, self.centres[self.order], self.radii[self.order], np.array(self.gauges)
        rounded = (value.round(6) + 0.0 for value in (*values, self.unit_stiffness))
        return b"|".join(value.tobytes() for value in rounded)

    @property
    def unit_stiffness(self) -> Floats:
        unit: Floats = self.stiffness / self.stiffness[0, 0]
        return unit

    def unit_flexibility(self, fineness: int) -> Floats:
        centres, radii = self.centres[self.order], self.radii[self.order]
        mesh = mesh_around(self.outline, centres, radii, fineness)
        clamped = np.isin(mesh.points[:, 0].round(6), np.round(self.gauges, 6))
        try:
            return hole_flexibility(mesh, self.unit_stiffness, centres, radii, clamped)
        except np.linalg.LinAlgError:
            cause = Text('"{name}" is too thin to be meshed: choose rigid members', name=self.name)
            raise InputError(cause) from None

    def beam_flexibility(self, point: complex) -> Floats:
        """3 × 3 in its own frame: what a frame model's beam gives from the gauges to `point`."""
        u = float(self.frame.to_local((point.real, point.imag))[0])
        moduli = 1 / np.diag(np.linalg.inv(self.stiffness))
        total = np.zeros((3, 3))
        for gauge in self.gauges:
            inside = gauge + np.sign(u - gauge) * TOLERANCE
            depth = (self.outline & shapely.LineString([(inside, -FAR), (inside, FAR)])).length
            arm, bending = u - gauge, abs(u - gauge) / (moduli[0] * depth**3 / 12)
            axial, shear = abs(arm) / (moduli[[0, 2]] * depth * (1, _SHEAR_AREA))
            sway, tilt = bending * arm**2 / 3 + shear, bending * arm / 2
            total += np.linalg.inv([[axial, 0, 0], [0, sway, tilt], [0, tilt, bending]])
        return np.linalg.inv(total).astype(np.float64) if self.gauges else total


def _member_outline(
    joint: Joint, name: str, centres: Floats, radii: Floats
) -> tuple[Polygon, tuple[float, ...]]:
    body = shapes_of(joint).by_name[name].body.polygon
    start, _, end, _ = body.bounds
    reach = 2 * _GAUGE_DIAMETERS * radii
    near, far = np.round([(centres[:, 0] - reach).min(), (centres[:, 0] + reach).max()], 3).tolist()
    gauges = (*([near] if start < -FAR / 2 else []), *([far] if end > FAR / 2 else []))
    box = shapely.box(near if near in gauges else -FAR, -FAR, far if far in gauges else FAR, FAR)
    outline = cuts.largest_piece(body & box)
    return outline, tuple(gauge for gauge in gauges if np.isclose(gauge, outline.bounds[::2]).any())


def _plate_outline(joint: Joint, links: tuple[Link, ...]) -> Polygon:
    assert joint.plate is not None
    to_plate = [c for link in links if link.other == PLATE for c in link.connections]
    region = plate_region(joint.plate, joint.members, to_plate)
    if region is None:
        return Polygon()
    has_arcs = any(map(bulge_of, chain(joint.plate.outline or (), *joint.plate.openings)))
    return cuts.largest_piece(region.polygon.simplify(_ARC_SAG)) if has_arcs else region.polygon


def _part(joint: Joint, links: tuple[Link, ...], name: str) -> ElasticPart:
    frame = joint.plate.frame if joint.plate and name == PLATE else joint.member(name).frame
    signs = np.concatenate(
        [
            np.full(len(link.points), float(link.member.name == name) - (link.other == name))
            for link in links
        ]
    )
    holes = np.flatnonzero(signs)
    points = np.concatenate([link.points for link in links])
    shanks = [(shank, len(c.points)) for link in links for c, shank, _ in link.by_shank()]
    radii = np.repeat([s.section.d / 2 for s, _ in shanks], [count for _, count in shanks])[holes]
    centres = frame.to_local(as_pairs_array(points[holes]))
    outline, gauges = (
        (_plate_outline(joint, links), ())
        if name == PLATE
        else _member_outline(joint, name, centres, radii)
    )
    if outline.is_empty or not shapely.dwithin(outline, shapely.points(centres), TOLERANCE).all():
        raise InputError(Text('a fastener lies outside "{name}"', name=name))
    stack = next(link.shanks[0].stack for link in links if name in (link.member.name, link.other))
    plies = (ply for ply in laid_up(joint, stack) if ply.part == name)
    stiffness = membrane_stiffness(plies, frame.angle)
    return ElasticPart(name, frame, outline, gauges, stiffness, centres, radii, holes, signs[holes])


def parts_of(joint: Joint, links: tuple[Link, ...]) -> dict[str, ElasticPart]:
    if joint.count > MAX_ELASTIC:
        cause = Text(
            "elastic members are limited to {limit} fasteners: choose rigid ones", limit=MAX_ELASTIC
        )
        raise InputError(cause, "members")
    names = dict.fromkeys(name for link in links for name in (link.member.name, link.other))
    return {name: _part(joint, links, name) for name in names}


def joint_flexibility(
    parts: dict[str, ElasticPart], count: int, fineness: int, each: Callable[[], None]
) -> Floats:
    """The slips taken up under the fasteners' forces, in (x, y). `each` is called for each part."""
    total = np.zeros((2 * count, 2 * count))
    known: dict[bytes, Floats] = {}
    for part in parts.values():
        each()
        if (likeness := part.likeness) not in known:
            known[likeness] = part.unit_flexibility(fineness)
        turn = np.kron(np.diag(part.signs[part.order]), part.frame.axes)
        unknowns = (2 * part.holes[part.order, None] + (0, 1)).ravel()
        total[np.ix_(unknowns, unknowns)] += turn.T @ known[likeness] @ turn / part.stiffness[0, 0]
    return total
