"""Fᵀ K⁻¹ F for a mesh's stiffness K and a few load patterns F."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy.linalg import cholesky_banded
from scipy.linalg.lapack import dtbtrs
from scipy.sparse import csc_array
from scipy.sparse.linalg import SuperLU, splu

from core.simulation.membranes.mesh import Mesh
from geometry.arrays import Flags, Floats, Ints

_NARROW_BAND = 150_000
"""Band width × (band width + patterns), up to which the banded solver was measured quicker."""


@dataclass(frozen=True, eq=False)
class Loads:
    """Each of `count` unit forces is spread over `nodes`, in `shares`, along x and then along y."""

    count: int
    nodes: Ints
    force_of: Ints
    shares: Floats

    def entries(self, number: Ints) -> tuple[Ints, Ints, Floats]:
        """The rows, columns and values of F."""
        columns = 2 * self.force_of[:, None] + (0, 1)
        return number[self.nodes].ravel(), columns.ravel(), self.shares.repeat(2)


def _numbered(order: Ints, held: Flags) -> Ints:
    """(nodes, 2) unknowns, with the nodes in that order; -1 where held."""
    number = np.empty(held.shape, dtype=np.intp)
    free = ~held[order]
    number[order] = np.where(free, np.cumsum(free).reshape(-1, 2) - 1, -1)
    return number


def _pairs(unknowns: Ints) -> tuple[Ints, Ints]:
    """The row and the column of each entry of the elements' matrices."""
    size = unknowns.shape[1]
    return np.repeat(unknowns, size, axis=1).ravel(), np.tile(unknowns, size).ravel()


def _factorised(
    rows: Ints, columns: Ints, values: Floats, ordering: Literal["MMD_AT_PLUS_A", "NATURAL"]
) -> "SuperLU[np.float64]":
    """Entries in a row or a column of -1 are left out."""
    used = (rows >= 0) & (columns >= 0)
    matrix = csc_array((values[used], (rows[used], columns[used])))
    try:
        return splu(matrix, ordering, diag_pivot_thresh=0, options={"SymmetricMode": True})
    except RuntimeError as error:
        raise np.linalg.LinAlgError from error


def by_sparse_factors(mesh: Mesh, matrices: Floats, held: Flags, loads: Loads) -> Floats:
    """Factorising [[K, F], [Fᵀ, -I]] leaves -I - Fᵀ K⁻¹ F in its corner, with no solve per load."""
    rows, columns = _pairs(mesh.elements)
    graph = _factorised(rows, columns, np.where(rows == columns, 6.0, -1.0), "MMD_AT_PLUS_A")
    number = _numbered(np.argsort(graph.perm_c), held)
    corner = number.max() + 1 + np.arange(2 * loads.count)
    pushed, patterns, shares = loads.entries(number)
    rows, columns = _pairs(number[mesh.elements].reshape(-1, 12))
    factors = _factorised(
        np.concatenate([rows, pushed, corner[patterns], corner]),
        np.concatenate([columns, corner[patterns], pushed, corner]),
        np.concatenate([matrices.ravel(), shares, shares, np.full(len(corner), -1.0)]),
        "NATURAL",
    )
    places = factors.perm_c[corner]
    upper = factors.U[:, places][places].toarray()
    return np.asarray(-upper.T @ (upper / np.diag(upper)[:, None]) - np.eye(len(corner)))


def by_band(mesh: Mesh, matrices: Floats, held: Flags, loads: Loads) -> Floats | None:
    """With the nodes in order along the part. None if that leaves the band wide."""
    order = np.argsort(mesh.points[:, np.ptp(mesh.points, axis=0).argmax()], kind="stable")
    number = _numbered(order, np.zeros_like(held))
    unknowns = number[mesh.elements].reshape(-1, 12)
    width = int(np.ptp(unknowns, axis=1).max()) + 1
    if width * (width + 2 * loads.count) > _NARROW_BAND:
        return None
    first, second = np.triu_indices(12)
    one, other = unknowns[:, first], unknowns[:, second]
    places = np.minimum(one, other) * width + np.abs(one - other)
    band = np.bincount(places.ravel(), matrices[:, first, second].ravel(), held.size * width)
    band = band.reshape(-1, width)
    band[number[held], 0] *= 1e20  # As good as held, and the numbering stays whole.
    pushed, patterns, shares = loads.entries(number)
    forces = np.bincount(patterns * held.size + pushed, shares, 2 * loads.count * held.size)
    lower = cholesky_banded(band.T, overwrite_ab=True, lower=True, check_finite=False)
    halfway: Floats = dtbtrs(lower, forces.reshape(-1, held.size).T, uplo="L")[0]
    return halfway.T @ halfway


def condensed(mesh: Mesh, matrices: Floats, held: Flags, loads: Loads) -> Floats:
    """`matrices` are the elements', and `held` is (nodes, 2). Raises LinAlgError if singular."""
    banded = by_band(mesh, matrices, held, loads)
    return by_sparse_factors(mesh, matrices, held, loads) if banded is None else banded
