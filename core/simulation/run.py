"""Joint → Response."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np
from threadpoolctl import ThreadpoolController

from core.language import Text
from core.model import Basis, Joint, MemberModel
from core.simulation.accuracy import Accuracy
from core.simulation.beams.fasteners import Fasteners
from core.simulation.beams.laws import STRENGTH_SLIP
from core.simulation.beams.links import Link, links_of
from core.simulation.membranes.flexibility import ElasticPart, joint_flexibility, parts_of
from core.simulation.newton import Equations
from core.simulation.references import johansen_factor, references_for
from core.simulation.response import Bending, Curve, Response, sample
from core.simulation.stepping import Path, follow
from geometry.arrays import Floats

_THREADS = ThreadpoolController()
"""On matrices this small, threads cost more than they save: far more on a busy machine."""
_MAIN_SHARE = 0.7
"""Of the progress, where the stiffnesses need runs of their own."""


def _curve(link: Link, path: Path, index: int, holes: slice, johansen: float) -> Curve:
    rigid = np.array([state.rigid for state in path.states]).view(np.complex128)[:, holes]
    turn = (rigid @ link.radii.conj()).imag / (link.polar or 1.0)
    references = references_for(link)
    k_ser, k_rot = references[0].k_ser or math.inf, references[0].k_rot or math.inf
    return Curve(
        member=link.member.name,
        other=link.other,
        unit_force=abs(link.force),
        unit_moment=abs(link.moment),
        moment_leads=link.moment_leads,
        factors=np.array([state.factor for state in path.states]),
        slip=path.slips[:, index],
        rotation=turn * math.copysign(1, link.moment) + 0.0,
        johansen_factor=johansen,
        eurocode_slip=(abs(link.force) ** 2 / k_ser + link.moment**2 / k_rot) / link.effort,
        references=references,
    )


def _secant(curve: Curve, loads: Floats, motions: Floats) -> float | None:
    if curve.working_range is None:
        return None
    low, high = curve.working_range
    moved = float(sample(motions, high) - sample(motions, low))
    return float(sample(loads, high) - sample(loads, low)) / moved if moved > 0 else None


def _without_beams(stiffness: float | None, beams: float) -> float | None:
    """Lemaître's (6): the spring that gives `stiffness` in series with the frame's own beams."""
    if stiffness is None:
        return None
    return stiffness / (1 - stiffness * beams) if stiffness * beams < 1 else math.inf


def _beam_flexibilities(link: Link, parts: dict[str, ElasticPart]) -> tuple[float, float]:
    """Along the link's force, and in rotation."""
    sliding = turning = 0.0
    for part in (parts[name] for name in (link.member.name, link.other) if name in parts):
        flexibility = part.beam_flexibility(link.centroid)
        along = part.frame.to_local((link.force.real, link.force.imag)) / (abs(link.force) or 1.0)
        sliding += float(along @ flexibility[:2, :2] @ along)
        turning += float(flexibility[2, 2])
    return sliding, turning


class _Model:
    def __init__(
        self, joint: Joint, basis: Basis, accuracy: Accuracy, report: Callable[[float], None]
    ) -> None:
        self.joint, self._accuracy, self._report = joint, accuracy, report
        self.links = links_of(joint, basis, accuracy.spacing)
        self.fasteners = Fasteners(self.links, joint.simulation)
        self.parts: dict[str, ElasticPart] = {}
        self.flexibility: Floats | None = None
        if joint.simulation.members is MemberModel.ELASTIC:
            self.parts = parts_of(joint, self.links)
            self.flexibility = joint_flexibility(
                self.parts, joint.count, accuracy.rim_elements, lambda: report(0.0)
            )

    def run(
        self, links: tuple[Link, ...], limit: float, start: float, stop: float
    ) -> tuple[Path, dict[str, Curve]]:
        """Under the loads of `links`, with the progress going from `start` to `stop`."""
        johansen = {link: johansen_factor(link) for link in links if link.is_loaded}
        path = follow(
            Equations(links, self.fasteners, self.flexibility),
            links,
            limit,
            min(johansen.values()),
            self._accuracy.tolerance,
            lambda slip: self._report(start + (stop - start) * math.sqrt(max(slip, 0) / limit)),
        )
        stops = np.cumsum([len(link.points) for link in links]).tolist()
        return path, {
            link.member.name: _curve(
                link, path, index, slice(end - len(link.points), end), johansen[link]
            )
            for index, (link, end) in enumerate(zip(links, stops, strict=True))
            if link.is_loaded
        }

    def bending(self, path: Path) -> list[Bending]:
        nodes = np.array([state.nodes for state in path.states])
        slips = np.array([state.rigid for state in path.states])
        if self.flexibility is not None:
            slips -= np.array([state.forces for state in path.states]) @ self.flexibility
        shanks = [
            (shank, link.member.name)
            for link in self.links
            for connection, shank, _ in link.by_shank()
            for _ in connection.points
        ]
        return [
            Bending(shank, member, nodes[:, start : start + len(shank.z)], slip)
            for (shank, member), start, slip in zip(
                shanks, self.fasteners.starts, slips.view(np.complex128).T, strict=True
            )
        ]


def _curves(model: _Model) -> tuple[Path, list[Curve]]:
    """A frame model needs its two springs apart, so a mixed load takes runs of their own."""
    links = model.links
    slides = any(link.force and link.moment for link in links)
    turns = any(link.moment and not link.moment_leads for link in links)
    share = _MAIN_SHARE if slides else 1.0
    path, curves = model.run(links, model.joint.simulation.slip, 0.0, share)
    sliding = turning = curves
    halfway = (1 + share) / 2 if turns else 1.0
    if slides:
        forces_alone = tuple(replace(link, moment=0.0) for link in links)
        sliding = model.run(forces_alone, STRENGTH_SLIP, share, halfway)[1]
    if turns:
        moments_alone = tuple(replace(link, force=0j) for link in links)
        turning = model.run(moments_alone, STRENGTH_SLIP, halfway, 1.0)[1]
    completed = []
    for link in (link for link in links if link.is_loaded):
        name, k_ser, k_rot = link.member.name, None, None
        if link.force:
            k_ser = _secant(sliding[name], sliding[name].force, sliding[name].slip)
        if link.moment:
            k_rot = _secant(turning[name], turning[name].moment, turning[name].rotation)
        beams = _beam_flexibilities(link, model.parts)
        k_ser_eng, k_rot_eng = map(_without_beams, (k_ser, k_rot), beams)
        completed.append(
            replace(
                curves[name], k_ser=k_ser, k_ser_eng=k_ser_eng, k_rot=k_rot, k_rot_eng=k_rot_eng
            )
        )
    return path, sorted(completed, key=lambda curve: -curve.slip[-1])


def respond(
    joint: Joint, basis: Basis, accuracy: Accuracy, report: Callable[[float], None]
) -> Response:
    """`report` hears of the share that is done."""
    with _THREADS.limit(limits=1, user_api="blas"):
        model = _Model(joint, basis, accuracy, report)
        path, curves = _curves(model)
    order = np.argsort(np.concatenate([link.places for link in model.links]))
    points = np.concatenate([link.points for link in model.links])[order]
    forces = -np.array([state.forces for state in path.states]).reshape(-1, joint.count, 2) + 0.0
    bending = model.bending(path)
    problem = Text(
        "The solver did not converge beyond a slip of {slip:.2f} mm, so the curve stops there.",
        slip=float(curves[0].slip[-1]),
    )
    return Response(
        joint=joint,
        basis=basis,
        curves=tuple(curves),
        xy=np.column_stack([points.real, points.imag]),
        forces=forces[:, order],
        bending=tuple(bending[index] for index in order),
        problem=None if path.converged else problem,
    )
