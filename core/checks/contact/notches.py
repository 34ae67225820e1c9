"""What a step or a housing does to its host: the shear in front of it, and its depth."""

from collections.abc import Iterator, Sequence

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
from core.shapes.faces import BearingFace, FaceName
from core.shapes.members import front_depth
from core.statics.member_loads import MemberLoad
from geometry.arrays import TOLERANCE
from geometry.frames import direction

HEEL_SHEAR = Topic("heel-shear", Text("Shear in front of the step"), steps.CLAUSE)
NOTCH_DEPTH = Topic("notch-depth", Text("Depth of the notch"), steps.CLAUSE)

_INSIDE = 1e-3
"""mm from the bottom of a notch into the timber, so that a ray from there meets no face of it."""


def _heel_shear(
    zone: JointZone, face: BearingFace, thrusts: Sequence[MemberLoad], width: float
) -> Findings:
    """The plane runs along the grain from the bottom of the face, and takes all of `thrusts`."""
    host, cases = zone.member, zone.cases
    strut = cases.free_body.members[face.member]
    outwards = np.sign(direction(strut.angle - host.angle)[1])
    ends = host.frame.to_local(face.ends)
    bottom, top = ends[(outwards * ends[:, 1]).argsort()]
    t_v, way = abs(top[1] - bottom[1]), -np.sign(host.frame.to_local(face.push)[0])
    rays = zone.shape.body.rays(np.array([bottom + _INSIDE * np.array([way, -outwards])]))
    l_v = float(rays[0 if way > 0 else 1, 0]) + _INSIDE
    forces = np.abs(sum(thrust.actions[:, :1] for thrust in thrusts))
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


def check_heel_shear(zone: JointZone, widths: dict[BearingFace, float]) -> Findings:
    """In a double step the heel's plane lies under the front notch, so it takes both thrusts."""
    found = Findings()
    thrusts = {
        load.source: load
        for load in zone.loads
        if isinstance(load.source, BearingFace)
        and load.source.host == zone.member.name
        and load.source.name in (FaceName.FRONT, FaceName.HEEL)
    }
    for face, load in thrusts.items():
        both = [each for other, each in thrusts.items() if other.member == face.member]
        taken = both if face.name is FaceName.HEEL else [load]
        found.extend(_heel_shear(zone, face, taken, widths[face]))
    return found


def _notch_depth(joint: Joint, strut: Member) -> Check:
    host = joint.member(strut.butts[0])
    gamma = abs((strut.angle - host.angle + 90) % 180 - 90)
    housed = (each for each in joint.members if each.housing and each.butts[0] == host.name)
    both_edges = len({direction(each.angle - host.angle)[1] > 0 for each in housed}) > 1
    allowed = steps.deepest_notch(host.depth, gamma, both_edges)

    def explain(w: Working) -> None:
        w.given("t_v", strut.housing, "mm", Text("Depth of the notch"))
        steps.deepest_notch(host.depth, gamma, both_edges, w)

    message = Text(
        'the notch for "{name}" is {actual:.1f} mm deep, at most {allowed:.1f}',
        name=strut.name,
        actual=strut.housing,
        allowed=allowed,
    )
    return NOTCH_DEPTH.size(host.name, message, strut.housing, allowed, explain)


def check_notch_depths(joint: Joint) -> Iterator[Check]:
    """Of the notches that bear. One that carries nothing only weakens the net section."""
    for strut in joint.members:
        if strut.contact and strut.housing:
            yield _notch_depth(joint, strut)
            if strut.notch is Notch.DOUBLE_STEP:
                front, allowed = front_depth(strut), steps.deepest_front_notch(strut.housing)
                message = Text(
                    'the front notch for "{name}" is {actual:.1f} mm deep, at most {allowed:.1f}',
                    name=strut.name,
                    actual=front,
                    allowed=allowed,
                )
                yield NOTCH_DEPTH.size(strut.butts[0], message, front, max(allowed, 0.0))
