from dataclasses import replace

import numpy as np
import pytest
import shapely
import skfem
from pytest import approx
from skfem.helpers import sym_grad

from core.model import Grid, MemberModel, Ply
from core.simulation.membranes import condensing
from core.simulation.membranes.membrane import hole_flexibility, membrane_stiffness
from core.simulation.membranes.mesh import mesh_around
from tests.joints import knee, lap
from tests.simulated import C24, curve_of, dowel_row, row_of_ten

CENTRES, RADII = np.array([[60.0, 40.0], [130.0, 70.0]]), np.array([8.0, 8.0])
STIFFNESS = membrane_stiffness([Ply("member", C24, 50, 0)], 0)


def flexibility(count, clamp=True):
    mesh = mesh_around(shapely.box(0, 0, 240, 100), CENTRES, RADII, count)
    return hole_flexibility(mesh, STIFFNESS, CENTRES, RADII, clamp & (mesh.points[:, 0] == 240))


@pytest.fixture(scope="module")
def by_scikit_fem():
    """The same plate on a mesh of its own, with its compliances written out."""
    compliance = [[1 / 11_000, -0.41 / 11_000, 0], [-0.41 / 11_000, 1 / 370, 0], [0, 0, 1 / 690]]
    moduli = 50 * np.linalg.inv(compliance)

    def strain(field):
        tensor = sym_grad(field)
        return np.array([tensor[0, 0], tensor[1, 1], 2 * tensor[0, 1]])

    mesh = skfem.MeshTri.init_tensor(np.linspace(0, 240, 25), np.linspace(0, 100, 11))
    for band in (25, 8, 3):
        radii = np.linalg.norm(mesh.p[:, mesh.t].mean(axis=1).T[:, None] - CENTRES, axis=2)
        mesh = mesh.refined(np.flatnonzero(np.abs(radii.min(axis=1) - 8) < band))
    basis = skfem.Basis(mesh, skfem.ElementVector(skfem.ElementTriP2()), intorder=2)
    form = skfem.BilinearForm(
        lambda u, v, _: np.einsum("i...,ij,j...", strain(u), moduli, strain(v))
    )
    matrix, scalar = form.assemble(basis), basis.with_element(skfem.ElementTriP2())
    turn = np.linspace(0, 2 * np.pi, 64, endpoint=False)
    loads = np.zeros((4, basis.N))
    for hole, centre in enumerate(CENTRES):
        rim = scalar.probes(centre[:, None] + 8 * np.array([np.cos(turn), np.sin(turn)]))
        for axis, unknowns in enumerate(basis.split_indices()):
            loads[2 * hole + axis, unknowns] = rim.toarray().mean(axis=0)
    held = basis.get_dofs(lambda x: x[0] == 240)
    return loads @ np.array([skfem.solve(*skfem.condense(matrix, f, D=held)) for f in loads]).T


def test_flexibility_converges_on_that_of_scikit_fem(by_scikit_fem):
    scale = np.sqrt(np.outer(np.diag(by_scikit_fem), np.diag(by_scikit_fem)))
    errors = [np.abs((flexibility(n) - by_scikit_fem) / scale).max() for n in (6, 12, 24)]
    assert errors[0] < 0.05 and errors[2] < 0.005
    assert errors == sorted(errors, reverse=True)


@pytest.mark.parametrize("clamp", [True, False])
def test_banded_and_sparse_condensing_agree(monkeypatch, clamp):
    monkeypatch.setattr(condensing, "_NARROW_BAND", np.inf)
    banded = flexibility(6, clamp)
    monkeypatch.setattr(condensing, "_NARROW_BAND", 0)
    assert flexibility(6, clamp) == approx(banded, abs=1e-8 * banded.max())


def test_a_free_plate_takes_up_no_rigid_motion():
    turning = np.column_stack([-CENTRES[:, 1], CENTRES[:, 0]]).ravel()
    motions = np.array([[1, 0, 1, 0], [0, 1, 0, 1], turning])
    assert flexibility(6, clamp=False) @ motions.T == approx(np.zeros((4, 3)), abs=1e-12)


@pytest.mark.parametrize(
    "joint", [row_of_ten(), knee(), lap(pattern=Grid(2, 3, 84, 60), angle=90, M=2e6)]
)
def test_stiffness_converges_with_the_mesh(joint):
    usual, fine = (curve_of(joint, rim_elements=count) for count in (6, 14))
    assert (usual.k_ser, usual.k_rot or 0) == approx((fine.k_ser, fine.k_rot or 0), rel=0.01)


def test_very_stiff_members_act_as_rigid_ones():
    stiff = replace(C24, name="stiff", E0mean=50_000, E90mean=50_000, Gmean=20_000)
    elastic = dowel_row(2, 8, 200, grade=stiff, members=MemberModel.ELASTIC)
    assert curve_of(elastic).k_ser == approx(curve_of(dowel_row(2, 8, 200)).k_ser, rel=0.01)


def test_k_eng_leaves_out_the_bars_up_to_the_gauges():
    """Equation (6) of the 2019 paper: each bar runs from the middle dowel to 7d past the last."""
    curve, bars = curve_of(row_of_ten()), 11_500 * 96 * 96 / (11 * 112)
    assert curve.k_ser_eng == approx(bars * curve.k_ser / (bars - curve.k_ser))


def test_a_member_loaded_across_its_grain_is_the_softer_for_it():
    along, across = (curve_of(lap(pattern=Grid(2, 2, 84, 60), angle=a)) for a in (180, 90))
    assert across.k_ser < 0.9 * along.k_ser
