"""Embedment laws: stress in MPa against displacement in mm (Lemaître, 2.1.2 and 2.3)."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from core.model import Law
from geometry.arrays import Floats

STRENGTH_SLIP = 5.0
"""The displacement at which f_h, and a joint's capacity, are read."""
OFFSET_DIAMETERS = 0.05

_SHAPE_RANGE = {Law.YEE_MELCHERS: (1e-3, 1e5), Law.RICHARD_ABBOTT: (0.5, 40.0)}
_SHAPES_TRIED = 400


@dataclass(frozen=True)
class Parameters:
    """Those of the model's `Embedment`, all known, for a fastener of diameter `d`."""

    d: float
    f_h: float
    f_offset: float
    f_inter: float
    k_el: float
    k_pl: float
    u0: float
    a1: float | None = None

    @property
    def offset_slip(self) -> float:
        """Where the curve reaches `f_offset`."""
        return self.f_offset / self.k_el + self.u0 + OFFSET_DIAMETERS * self.d


def _closed_form(law: Law, p: Parameters, slip: Floats, a1: Floats | float) -> Floats:
    """(2.1) to (2.3). They know no initial slip, so it shifts them."""
    u = np.maximum(slip - p.u0, 0.0)
    f_inter, knee = p.f_inter + p.k_pl * p.u0, p.k_el - p.k_pl
    if law is Law.BILINEAR:
        return np.minimum(p.k_el * u, f_inter + p.k_pl * u)
    if law is Law.FOSCHI:
        return (f_inter + p.k_pl * u) * -np.expm1(-p.k_el * u / f_inter)
    if law is Law.YEE_MELCHERS:
        return f_inter * -np.expm1(-(knee + a1 * u) * u / f_inter) + p.k_pl * u
    ratio = np.maximum(knee * u / f_inter, 1e-300)
    rounded: Floats = knee * u * np.exp(-np.logaddexp(0.0, a1 * np.log(ratio)) / a1)
    return rounded + p.k_pl * u


def knee_shape(law: Law, p: Parameters) -> float:
    """a1 as given, else the one that brings the curve nearest to `f_offset`."""
    if law not in _SHAPE_RANGE:
        return 0.0
    low, high = _SHAPE_RANGE[law]
    if p.a1 is not None:
        return max(p.a1, low)
    if law is Law.YEE_MELCHERS:
        high = max(p.k_el**2 / p.f_inter, 2 * low)  # Beyond it, the curve starts stiffer than k_el.
    shapes = np.geomspace(low, high, _SHAPES_TRIED)
    reached = _closed_form(law, p, np.array(p.offset_slip), shapes)
    return float(np.interp(p.f_offset, reached, shapes))


def sauvat_stress(p: Parameters, shape: tuple[float, float, float], slip: Floats) -> Floats:
    """The integral of the modulus (2.14), with `shape` = (a4, a5, a6), at increasing slips."""
    a4, a5, a6 = shape
    a2, a3 = math.pi / 2 * p.k_el / (p.k_pl - p.k_el), 2 / math.pi * (p.k_pl - p.k_el)
    fine = np.union1d(np.linspace(0, math.sqrt(slip.max()), 200) ** 2, slip)
    points, weights = np.polynomial.legendre.leggauss(3)
    half = np.diff(fine) / 2
    u = (fine[:-1] + half)[:, None] + half[:, None] * points
    modulus = a3 * (np.arctan(np.abs(u * a6 + a5) ** a4) + a2)
    return np.asarray(np.interp(slip, fine, np.append(0.0, np.cumsum(modulus @ weights * half))))


@lru_cache(maxsize=64)
def sauvat_shape(p: Parameters) -> tuple[float, float, float]:
    """(a4, a5, a6) from u0, f_offset and f_h: least squares on (2.11) to (2.13)."""
    from scipy.optimize import least_squares

    def misfit(x: Floats) -> Floats:
        a4, a5, a6 = x[0], x[1] if p.u0 else 0.0, x[2]
        slips = np.array([-a5 / a6, p.offset_slip, STRENGTH_SLIP])
        wanted: Floats = np.array([p.k_el * (slips[0] - p.u0), p.f_offset, p.f_h])
        return sauvat_stress(p, (a4, a5, a6), slips) - wanted

    a6 = 1.3 * p.k_el / p.f_h
    bounds = ([1.01, -50, 1e-3], [20, 0, 1e5])
    start = np.clip([2.5, -0.7 - p.u0 * a6, a6], *bounds)
    a4, a5, a6 = least_squares(misfit, start, bounds=bounds, x_scale=np.abs(start)).x
    return float(a4), float(a5) if p.u0 else 0.0, float(a6)


def stress(law: Law, p: Parameters, slip: Floats) -> Floats:
    """The law at each slip. Softening ends at no stress."""
    if law is Law.SAUVAT:
        return np.maximum(sauvat_stress(p, sauvat_shape(p), slip), 0.0)
    return np.maximum(_closed_form(law, p, slip, knee_shape(law, p)), 0.0)
