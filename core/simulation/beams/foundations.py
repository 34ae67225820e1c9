"""Which embedment parameters each ply takes: defaults, then a preset, then the user's own."""

from dataclasses import dataclass, replace

from core.eurocode.fasteners.embedment import embedment, is_board
from core.language import Text
from core.model import Fastener, InputError, Law, Ply, Simulation, Steel
from core.model.settings.simulation import Embedment, Preset
from core.simulation.beams.laws import OFFSET_DIAMETERS, STRENGTH_SLIP, Parameters

_BILINEAR_LIMIT = 1.0
"""mm at which the bilinear law reaches f_h (Lemaître, 4.1)."""
_SOFTER_ACROSS = 3.4
_OFFSET_SHARE = 0.95
"""f_offset over the plastic line, near the 0.94 of the thesis's first series."""
_STEEL_OVER_WOOD = 100.0
"""The modulus of bearing on steel over that on wood (Lemaître, 4.3)."""
_NEVER_YIELDS = 1e9


def _series(f_h: float, k_el: float, f_offset: float, k_pl: float, u0: float) -> Embedment:
    return Embedment(f_h=f_h, k_el=k_el, f_offset=f_offset, k_pl=k_pl, u0=u0)


PRESETS = {
    Preset.SPRUCE_16: (
        _series(34.47, 25.11, 32.51, 0.065, 0.06),
        _series(19.85, 10.18, 15.46, 0.985, 0.05),
    ),
    Preset.SPRUCE_12: (
        _series(35.63, 73.52, 35.98, -0.674, 0.0),
        _series(17.93, 23.95, 13.56, 0.933, 0.0),
    ),
    Preset.LARCH_16: (
        _series(40.77, 46.90, 41.17, -0.672, 0.02),
        _series(27.09, 23.81, 21.46, 1.499, 0.06),
    ),
    Preset.LVL_16: (_series(41.09, 30.97, 38.23, 0.059, 0.07), Embedment()),
}
"""Means along and across the grain: R. Lemaître, 2020, table 2.17. LVL was tested along only."""


@dataclass(frozen=True)
class Foundation:
    law: Law
    along: Parameters
    across: Parameters


def _mean_strength(ply: Ply, fastener: Fastener, d: float, sin_squared: float) -> float:
    """Eurocode 5 with the mean density in place of the characteristic one."""
    assert not isinstance(ply.material, Steel)
    mean = replace(ply, material=replace(ply.material, rho_k=ply.material.rho_mean))
    return float(embedment(mean, fastener, d, sin_squared))


def _default_moduli(ply: Ply, d: float) -> tuple[float, float]:
    """Hwang and Komatsu, as Lemaître's (1.26). A board has no grain, and takes its mean E."""
    assert not isinstance(ply.material, Steel)
    if is_board(ply):
        modulus = (ply.material.E0mean + ply.material.E90mean) / 2 / (31.6 + 10.9 * d)
        return modulus, modulus
    modulus = ply.material.E0mean / (31.6 + 10.9 * d)
    return modulus, modulus / _SOFTER_ACROSS


def completed(law: Law, d: float, given: dict[str, float], f_h: float, k_el: float) -> Parameters:
    """All the parameters from those given. `f_h` and `k_el` are the defaults."""
    k_pl, u0 = given.get("k_pl", 0.0), given.get("u0", 0.0)
    if "f_inter" in given:
        f_h = given["f_inter"] + k_pl * STRENGTH_SLIP
    f_h = given.get("f_h", f_h)
    f_inter = given.get("f_inter", f_h - k_pl * STRENGTH_SLIP)
    k_el = given.get("k_el", f_h / _BILINEAR_LIMIT if law is Law.BILINEAR else k_el)
    if min(f_h, f_inter, f_inter + k_pl * u0) <= 0 or k_pl >= k_el:
        cause = Text(
            "{k_pl} is too steep for f_h = {f_h:.1f} and k_el = {k_el:.1f}",
            k_pl=k_pl,
            f_h=f_h,
            k_el=k_el,
        )
        raise InputError(cause, "k_pl")
    knee = f_inter / k_el + u0 + OFFSET_DIAMETERS * d
    f_offset = given.get("f_offset", _OFFSET_SHARE * (f_inter + max(k_pl, 0.0) * knee))
    return Parameters(d, f_h, f_offset, f_inter, k_el, k_pl, u0, given.get("a1"))


def foundation_in(ply: Ply, fastener: Fastener, d: float, settings: Simulation) -> Foundation:
    """Across the grain, what is not given keeps its usual ratio to the value along it."""
    law = settings.law
    preset = PRESETS[settings.preset] if settings.preset else (Embedment(), Embedment())
    f_0, f_90 = (_mean_strength(ply, fastener, d, sin_squared) for sin_squared in (0.0, 1.0))
    k_0, k_90 = (f_0, f_90) if law is Law.BILINEAR else _default_moduli(ply, d)
    given = preset[0].given | settings.given
    along = completed(law, d, given, f_0, k_0)
    given_across = preset[1].given | settings.across.given
    if "k_el" in given:
        given_across.setdefault("k_el", along.k_el * k_90 / k_0)
    try:
        across = completed(law, d, given_across, along.f_h * f_90 / f_0, k_90)
    except InputError as error:
        raise error.within("across") from None
    return Foundation(law, along, across)


def steel_against(wood: Foundation) -> Foundation:
    """Bearing on steel stays elastic."""
    strength, modulus = _NEVER_YIELDS, _STEEL_OVER_WOOD * wood.along.k_el
    elastic = Parameters(wood.along.d, strength, strength, strength, modulus, 0.0, 0.0)
    return Foundation(Law.BILINEAR, elastic, elastic)
