"""Bearing faces are rigid and frictionless, and only push. They take all the force they can."""

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from core.eurocode.timber import bearing
from core.model import Annex, Member
from core.shapes.faces import BearingFace, FaceName
from geometry.arrays import Floats

_UNFASTENED_FIRST = 1e3
"""The weight of a member with no fasteners, whose balance the faces must see to first."""
_PREFERENCE = 1e-4
"""The weight of a double step's sharing: too small to change what the faces take together."""


@dataclass(frozen=True, eq=False)
class Contact:
    """`forces` is the push on the face in each load case, in N: zero where the face is open."""

    face: BearingFace
    forces: Floats

    def on(self, member: str) -> Floats:
        """(cases, 2): the (x, y) force on that member; zero if the face is not its own."""
        sign = (member == self.face.member) - (member == self.face.host)
        return np.outer(sign * self.forces, self.face.push)


def _heel_share(
    heel: BearingFace, front: BearingFace, members: Mapping[str, Member], annex: Annex
) -> float:
    """The two notches of a double step add†, so they share the thrust as their capacities do."""

    def thrust_at_failure(face: BearingFace) -> float:
        pressed = (members[face.member], members[face.host])
        strength = min(bearing.step_strength(m, face.angle_to(m), annex) for m in pressed)
        return float(strength * face.length / (pressed[0].frame.axes[0] @ face.push))

    return thrust_at_failure(heel) / (thrust_at_failure(heel) + thrust_at_failure(front))


def contacts_of(
    faces: Sequence[BearingFace],
    members: Mapping[str, Member],
    forces: Mapping[str, Floats],
    fastened: Set[str],
    annex: Annex,
) -> tuple[Contact, ...]:
    """The pushes that leave the least force in the members that bear (non-negative least squares).

    `forces` holds each member's (cases, 2) force in (x, y).
    """
    if not faces:
        return ()
    from scipy.optimize import nnls  # Slow to load, and most joints have no contact.

    rows, targets = [], []
    for name, member in members.items():
        pushes = [Contact(face, np.ones(1)).on(name)[0] for face in faces]
        if member.contact or name not in fastened:
            weight = 1.0 if name in fastened else _UNFASTENED_FIRST
            rows.append(weight * np.transpose(pushes))
            targets.append(-weight * forces[name])
        own = {face.name: face for face in faces if face.member == name}
        if FaceName.HEEL in own and FaceName.FRONT in own:
            heel = own[FaceName.HEEL]
            share = _heel_share(heel, own[FaceName.FRONT], members, annex)
            rows.append(_PREFERENCE * np.array([[face is heel for face in faces]]))
            targets.append(_PREFERENCE * share * -(forces[name] @ heel.push)[:, None])
    matrix = np.concatenate(rows)
    pushed = np.array([nnls(matrix, target)[0] for target in np.concatenate(targets, axis=1)])
    return tuple(Contact(face, pushed[:, index]) for index, face in enumerate(faces))


@dataclass(frozen=True, eq=False)
class Thrust:
    """The (cases, 2) force in (x, y) that is taken to enter `face.member` through that face."""

    face: BearingFace
    forces: Floats


def _cross(first: ArrayLike, second: ArrayLike) -> float:
    return float(np.linalg.det(np.array([first, second])))


def thrusts_of(contacts: Sequence[Contact], members: Mapping[str, Member]) -> tuple[Thrust, ...]:
    """Each face's force, with all of a step's thrust along the strut put on its front face.

    The back face of a step is long and rarely fits well, so the rules do not count on it to
    relieve the front. It keeps only what presses the strut across its axis.
    """
    forces = {contact.face: contact.on(contact.face.member) for contact in contacts}
    named = {(contact.face.member, contact.face.name): contact for contact in contacts}
    for (member, name), front in named.items():
        if name is FaceName.FRONT and (back := named.get((member, FaceName.BACK))):
            axis = members[member].frame.axes[0]
            in_a_pure_thrust = _cross(front.face.push, axis) / _cross(axis, back.face.push)
            share = np.outer(
                np.minimum(back.forces, in_a_pure_thrust * front.forces), back.face.push
            )
            forces[front.face] = forces[front.face] + share
            forces[back.face] = forces[back.face] - share
    return tuple(Thrust(face, force) for face, force in forces.items())
