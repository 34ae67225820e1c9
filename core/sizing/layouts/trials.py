"""The forces on many trial layouts at once, in the form that the rules of `core.checks` take."""

from typing import NamedTuple

import numpy as np

from core.statics.connections import Connection, Side, elastic_forces, moments_about
from geometry.arrays import Floats


class TrialForces(NamedTuple):
    """The fasteners of all the layouts, one layout after another, as each of the parts sees them.

    The parts and the fastener are those of a `model` connection; the places and forces are not.
    """

    own: Side
    far: Side

    @property
    def sizes(self) -> Floats:
        return self.own.sizes


def trial_forces(model: Connection, points: Floats, along: Floats, across: Floats) -> TrialForces:
    return TrialForces(*model.sides_under(points, along, across))


def loaded(model: Connection, actions: Floats, layouts: Floats) -> TrialForces:
    """Each of (layouts, points, 2) under the whole of `actions`."""
    count = layouts.shape[1]
    centroids = layouts.mean(axis=1)
    radii = layouts - centroids[:, None]
    polar = np.repeat((radii * radii).sum(axis=(1, 2)), count)
    moments = moments_about(actions, centroids, model.eccentric)
    if model.eccentric:
        moments = np.repeat(moments, count, axis=1)
    along, across = elastic_forces(actions, moments, radii.reshape(-1, 2), count, polar)
    return trial_forces(model, layouts.reshape(-1, 2), along, across)


def pushed(model: Connection, forces: Floats) -> TrialForces:
    """One fastener at the node, under each of (cases, 2) forces on the member."""
    return trial_forces(model, np.zeros((1, 2)), forces[:, :1], forces[:, 1:])


def swung(trial: TrialForces, count: int, tolerance: float) -> TrialForces:
    """Each load case twice, with every force turned one way and then the other.

    A group that stands `tolerance` off its place takes a moment F·tolerance. That turns a
    fastener's force by about tolerance / r, with r the group's radius of gyration, and a
    fastener's own error adds up to half as much again.
    """
    own = trial.own
    gyration = np.sqrt(own.points.reshape(-1, count, 2).var(axis=1).sum(axis=1)).repeat(count)
    angle = 1.5 * tolerance / np.maximum(gyration, 3 * tolerance)
    cos, sin = np.cos(angle), np.sin(angle)
    along = np.vstack([own.along * cos - way * own.across * sin for way in (1, -1)])
    across = np.vstack([own.across * cos + way * own.along * sin for way in (1, -1)])
    return trial_forces(own.connection, own.points, along, across)
