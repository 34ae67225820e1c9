"""What a step or a housing does to its host: the shear in front of it, and its depth."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from core.checks.records import (
    Findings,
    Topic,
    conclude_on_strength,
    peak_of_cases,
    placed,
    ratio,
)
from core.checks.results import Check
from core.checks.timber.joint_zone import JointZone
from core.eurocode.factors import k_cr
from core.eurocode.timber import sections, steps
from core.eurocode.working import Working
from core.language import Text
from core.model import Joint, Member, Notch
from core.shapes.faces import FIT, BearingFace, FaceName
from core.shapes.members import Shapes, front_depth
from core.statics.member_loads import ALONG_THE_GRAIN, MemberLoad
from geometry.arrays import TOLERANCE, Floats
from geometry.frames import acute_angle, direction

HEEL_SHEAR = Topic("heel-shear", Text("Shear in front of the step"), steps.CLAUSE)
NOTCH_DEPTH = Topic("notch-depth", Text("Depth of the notch"), steps.CLAUSE)

_STEP_FACES = (FaceName.FRONT, FaceName.HEEL)
_INSIDE = 1e-3
"""mm from the bottom of a notch into the timber, so that a ray from there meets no face of it."""


@dataclass(frozen=True, eq=False)
class _Wall:
    """The wall of a notch, which a face pushes along the grain. In the host's (u, v).

    The notch is in the +v edge if `edge` is 1, and is pushed towards +u if `way` is 1.
    """

    face: BearingFace
    load: MemberLoad
    top: Floats
    bottom: Floats
    edge: float
    way: float
    l_v: float
    """The timber in front of its bottom."""
    h: float
    """The depth of that timber."""

    @property
    def t_v(self) -> float:
        return float(abs(self.top[1] - self.bottom[1]))

    def lies_under(self, other: "_Wall") -> bool:
        """Whether its shear plane passes under that notch, as in a double step, or is its own."""
        ahead = (other.bottom[0] - self.bottom[0]) * self.way
        one_step = other.face.member == self.face.member
        reach = self.l_v if one_step else steps.shear_length(self.l_v, self.t_v)
        return (other.edge, other.way) == (self.edge, self.way) and 0 <= ahead <= reach


def _is_a_wall(zone: JointZone, face: BearingFace, load: MemberLoad) -> bool:
    """A step's own faces are. So is any other that is in a notch, whichever way that was drawn."""
    if face.host != zone.member.name:
        return False
    if face.name in _STEP_FACES:
        return True
    if not load.acts or abs(zone.member.frame.to_local(face.push)[0]) < ALONG_THE_GRAIN:
        return False
    body = zone.shape.body
    side = np.hypot(*body.to_sides(((load.start + load.stop) / 2)[None])[:, 0].T).argmin()
    return bool(body.reflex[side] or body.reflex[side - 1])


def _wall(zone: JointZone, face: BearingFace, load: MemberLoad) -> _Wall:
    """The face is the strut's, and may stand clear of the wall by up to `FIT`."""
    frame = zone.member.frame
    ends, way = frame.to_local(face.ends), -np.sign(frame.to_local(face.push)[0])
    low, high = zone.sections(np.array([way * ((way * ends[:, 0]).max() + FIT)])).span(0)
    edge = 1.0 if ends[:, 1].mean() >= (low + high) / 2 else -1.0
    bottom, top = ends[(edge * ends[:, 1]).argsort()]
    start = bottom + np.array([way * FIT, -edge * _INSIDE])
    l_v = float(zone.shape.body.rays(start[None])[0 if way > 0 else 1, 0]) + FIT
    return _Wall(face, load, top, bottom, edge, way, l_v, high - low)


def _walls(zone: JointZone) -> Iterator[_Wall]:
    for load in zone.loads:
        if isinstance(face := load.source, BearingFace) and _is_a_wall(zone, face, load):
            yield _wall(zone, face, load)


def _heel_shear(zone: JointZone, wall: _Wall, thrusts: Sequence[_Wall], width: float) -> Findings:
    """The plane runs along the grain from the bottom of the wall, and takes all of `thrusts`."""
    host, cases = zone.member, zone.cases
    bottom, way, l_v, t_v = wall.bottom, wall.way, wall.l_v, wall.t_v
    forces = np.abs(sum(thrust.load.actions[:, :1] for thrust in thrusts))
    crack, strength = k_cr(cases.basis, host), sections.shear_strength(host)
    length = steps.shear_length(l_v, t_v)
    stresses, capacity = forces / (crack * width * length), strength * zone.design_factor()
    peak = peak_of_cases(cases, ratio(stresses, capacity))
    stress = stresses[peak.case, 0]

    def explain(w: Working) -> None:
        w.given("H_d", forces[peak.case, 0], "N", Text("Thrust along the grain, S cos γ"))
        w.given("b", width, "mm", Text("Width of the face"))
        steps.shear_length(l_v, t_v, w)
        w.given("k_cr", crack, "", Text("Factor for cracks"), "6.1.7(2)")
        w.derive("τ_d", "{H_d} / ({k_cr} * {b} * {l_ef})", stress, "MPa", Text("Shear stress"))
        w.given("f_v,k", strength, "MPa", Text("Shear strength"))
        conclude_on_strength(w, cases, peak.case, host, "τ_d/f_v", strength, stress)

    plane = placed(host.frame, [bottom, bottom + np.array([way * length, 0.0])])
    f_d = capacity[peak.case, 0]
    found = Findings([HEEL_SHEAR.strength(host.name, peak, stress, f_d, "MPa", explain, plane)])
    if l_v < steps.SHORTEST_HEEL - TOLERANCE:
        found.warnings.append(
            Text(
                'Only {length:.0f} mm of "{host}" lies in front of the step. Leave {least:.0f} mm, '
                "since an end check would take away a shorter length.",
                length=l_v,
                host=host.name,
                least=steps.SHORTEST_HEEL,
            )
        )
    return found


def _depth(host: Member, strut: Member, t_v: float, h: float, both_edges: bool) -> Check:
    gamma = acute_angle(strut.angle, host.angle)
    allowed = steps.deepest_notch(h, gamma, both_edges)

    def explain(w: Working) -> None:
        w.given("t_v", t_v, "mm", Text("Depth of the notch"))
        steps.deepest_notch(h, gamma, both_edges, w)

    message = Text(
        'the notch for "{name}" is {actual:.1f} mm deep, at most {allowed:.1f}',
        name=strut.name,
        actual=t_v,
        allowed=allowed,
    )
    return NOTCH_DEPTH.size(host.name, message, t_v, allowed, explain)


def _drawn_depths(zone: JointZone, walls: Sequence[_Wall]) -> Iterator[Check]:
    """Of the notches that are part of an outline. A shoulder on the member's end is no notch."""
    both_edges = len({wall.edge for wall in walls}) > 1
    for wall in walls:
        strut = zone.cases.free_body.members[wall.face.member]
        if not strut.housing and (zone.member.through or wall.l_v < np.inf):
            yield _depth(zone.member, strut, wall.t_v, max(wall.h, wall.t_v), both_edges)


def check_walls(zone: JointZone, widths: dict[BearingFace, float]) -> Findings:
    found, walls = Findings(), list(_walls(zone))
    for wall in walls:
        thrusts = [other for other in walls if wall.lies_under(other)]
        found.extend(_heel_shear(zone, wall, thrusts, widths[wall.face]))
    found.checks += _drawn_depths(zone, walls)
    return found


def _depth_at_the_notch(shapes: Shapes, host: Member, strut: Member) -> float:
    """A taper or an outline may leave the host less than its stated depth there."""
    ends = [e for f in shapes.faces if f.members == (strut.name, host.name) for e in f.ends]
    if not (ends and (host.outline or host.far_depth)):
        return host.depth
    points, edge = host.frame.to_local(ends), np.sign(direction(strut.angle - host.angle)[1])
    bottom = points[[(edge * points[:, 1]).argmin()]]
    return float(shapes.by_name[host.name].to_flanks(bottom).sum())


def _housing_depth(joint: Joint, shapes: Shapes, strut: Member) -> Check:
    host = joint.member(strut.butts[0])
    housed = (each for each in joint.members if each.housing and each.butts[0] == host.name)
    both_edges = len({direction(each.angle - host.angle)[1] > 0 for each in housed}) > 1
    return _depth(host, strut, strut.housing, _depth_at_the_notch(shapes, host, strut), both_edges)


def check_notch_depths(joint: Joint, shapes: Shapes) -> Iterator[Check]:
    """Of the notches that bear. One that carries nothing only weakens the net section."""
    for strut in joint.members:
        if strut.contact and strut.housing:
            yield _housing_depth(joint, shapes, strut)
            if strut.notch is Notch.DOUBLE_STEP:
                front, allowed = front_depth(strut), steps.deepest_front_notch(strut.housing)
                message = Text(
                    'the front notch for "{name}" is {actual:.1f} mm deep, at most {allowed:.1f}',
                    name=strut.name,
                    actual=front,
                    allowed=allowed,
                )
                yield NOTCH_DEPTH.size(strut.butts[0], message, front, max(allowed, 0.0))
