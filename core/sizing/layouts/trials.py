"""Many trial layouts shown to the rules of `core.checks` as if they were one connection."""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from core.statics.connections import Connection, elastic_forces, moments_about
from geometry.arrays import Floats


class Batch(Connection):
    """The parts and the fastener of `model`, with other points and other forces on them."""

    def __init__(self, model: Connection, points: Floats, along: Floats, across: Floats) -> None:
        self.groups, self.member, self.other = model.groups, model.member, model.other
        self.fastener, self.stack, self.on_circles = model.fastener, model.stack, model.on_circles
        self.points = points
        self.sizes = np.sqrt(along * along + across * across)
        self._forces, self.memo = (along, across), {}


@contextmanager
def loaded(model: Connection, actions: Floats, layouts: Floats) -> Iterator[Batch]:
    """(layouts, points, 2), each layout under the whole of `actions`, listed one after another."""
    count = layouts.shape[1]
    centroids = layouts.mean(axis=1)
    radii = layouts - centroids[:, None]
    polar = np.repeat((radii * radii).sum(axis=(1, 2)), count)
    moments = moments_about(actions, centroids, model.eccentric)
    if model.eccentric:
        moments = np.repeat(moments, count, axis=1)
    along, across = elastic_forces(actions, moments, radii.reshape(-1, 2), count, polar)
    batch = Batch(model, layouts.reshape(-1, 2), along, across)
    yield batch
    batch.memo.clear()  # Its sides point back at it, and would keep the arrays alive.


def pushed(model: Connection, forces: Floats) -> Batch:
    """One fastener at the node, under each of (cases, 2) forces on the member."""
    return Batch(model, np.zeros((1, 2)), forces[:, :1], forces[:, 1:])
