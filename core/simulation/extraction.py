"""The nine parameters of an embedment test's curve (Lemaître, 2.1.1)."""

from dataclasses import dataclass

import numpy as np

from core.language import Text
from core.model import InputError, Law
from core.model.settings.simulation import Embedment
from core.simulation.beams.foundations import completed
from core.simulation.beams.laws import OFFSET_DIAMETERS, STRENGTH_SLIP, stress
from core.simulation.response import LARGE_SLIP, first_crossing, sample
from geometry.arrays import Floats

_UNLOADING = 0.15
"""Of f_h: the least fall of stress that is an unloading and not noise."""
_RUPTURE = 0.5
"""Of the largest stress so far: below it the specimen has broken."""
_SHORTEST_PLATEAU = 1.0


@dataclass(frozen=True, eq=False)
class Extracted:
    """In MPa, mm and N/mm³. `slips` and `stresses` are the first loading, up to `u_lim`.

    `k_unload` and `k_reload` are None for a test with no such cycle.
    """

    d: float
    slips: Floats
    stresses: Floats
    k_el: float
    k_unload: float | None
    k_reload: float | None
    k_pl: float
    f_h: float
    f_offset: float
    f_inter: float
    u0: float
    u_lim: float

    @property
    def embedment(self) -> Embedment:
        """As settings. A law takes f_h at 5 mm, which softening leaves under the peak."""
        softened = min(self.f_h, self.f_inter + self.k_pl * STRENGTH_SLIP)
        values = {
            "f_h": softened if self.k_pl < 0 else self.f_h,
            "f_offset": self.f_offset,
            "f_inter": self.f_inter,
            "k_el": self.k_el,
            "k_pl": self.k_pl,
            "u0": max(self.u0, 0.0),
        }
        return Embedment(**{key: round(value, 3) + 0.0 for key, value in values.items()})

    def fitted(self, law: Law, slips: Floats) -> Floats:
        parameters = completed(law, self.d, self.embedment.given, self.f_h, self.k_el)
        return stress(law, parameters, np.maximum(slips, 0.0))

    def misfit(self, law: Law) -> float:
        """The root mean square of the law's error in MPa, evenly along the curve."""
        slips = np.linspace(0, self.u_lim, 300)
        errors = self.fitted(law, slips) - np.interp(slips, self.slips, self.stresses)
        return float(np.sqrt(np.mean(errors**2)))


def _secant(slips: Floats, stresses: Floats, low: float, high: float) -> tuple[float, float] | None:
    """The slope between where the stress first reaches two levels, and the slip at the first."""
    start, end = first_crossing(stresses, low), first_crossing(stresses, high)
    if start is None or end is None or sample(slips, end) <= sample(slips, start):
        return None
    rise, run = (float(sample(v, end) - sample(v, start)) for v in (stresses, slips))
    return rise / run, float(sample(slips, start))


def _first_loading(slips: Floats, stresses: Floats) -> tuple[Floats, Floats]:
    """Without the cycles, and up to rupture or 15 mm."""
    further = slips > np.maximum.accumulate(np.append(-np.inf, slips[:-1]))
    slips, stresses = slips[further], stresses[further]
    peaks = np.maximum.accumulate(stresses)
    (broken,) = np.nonzero((stresses < _RUPTURE * peaks) & (peaks > _RUPTURE * peaks[-1]))
    end = len(slips) - 1
    if len(broken):
        # The fall starts at the last point from which it is steep.
        end, steep = broken[0] - 1, peaks[broken[0]] / STRENGTH_SLIP
        while end > 0 and stresses[end - 1] - stresses[end] > steep * (slips[end] - slips[end - 1]):
            end -= 1
    u_lim = min(slips[end], LARGE_SLIP)
    kept = np.append(slips[slips < u_lim], u_lim)
    return kept, np.interp(kept, slips, stresses)


def _cycle(slips: Floats, stresses: Floats, f_h: float) -> tuple[float | None, float | None]:
    """The moduli of the first unloading, down to 20 % of f_h, and of reloading from 20 to 40 %."""
    peaks = np.maximum.accumulate(stresses)
    back = slips < np.maximum.accumulate(slips)
    (fallen,) = np.nonzero(back & (stresses < peaks - _UNLOADING * f_h))
    if not len(fallen):
        return None, None
    top = int(np.flatnonzero(stresses[: fallen[0]] >= 0.99 * peaks[fallen[0]])[-1])
    regained = first_crossing(stresses[fallen[0] :], stresses[top])
    end = len(slips) if regained is None else fallen[0] + int(regained) + 2
    bottom = top + int(stresses[top:end].argmin())
    low = max(0.2 * f_h, float(stresses[bottom]))
    down = slice(top, bottom + 1)
    unloading = _secant(-slips[down], stresses[top] - stresses[down], 0.0, stresses[top] - low)
    high = min(0.4 * f_h, float(stresses[top])) if low < 0.3 * f_h else float(stresses[top])
    reloading = _secant(slips[bottom:end], stresses[bottom:end], low, high)
    return unloading and unloading[0], reloading and reloading[0]


def _plastic_line(slips: Floats, stresses: Floats) -> tuple[float, float]:
    """By regression from 5 mm, or over the last quarter of a test that ends about there."""
    u_lim = slips[-1]
    start = STRENGTH_SLIP if u_lim >= STRENGTH_SLIP + _SHORTEST_PLATEAU else 0.75 * u_lim
    even = np.linspace(start, u_lim, 2000)
    slope, intercept = np.polyfit(even, np.interp(even, slips, stresses), 1)
    return float(slope), float(intercept)


def extract(slips: Floats, stresses: Floats, d: float) -> Extracted:
    """From the points of a test in the order in which they were taken."""
    u, f = _first_loading(slips, stresses)
    f_h = max(f[u <= STRENGTH_SLIP].max(initial=0.0), float(np.interp(STRENGTH_SLIP, u, f)))
    elastic = _secant(u, f, 0.1 * f_h, 0.4 * f_h) if f_h > 0 else None
    if elastic is None or elastic[0] <= 0:
        raise InputError(Text("the curve must rise from under 40 % of its strength at 5 mm"))
    k_el, at_tenth = elastic
    u0 = at_tenth - float(np.interp(at_tenth, u, f)) / k_el
    offset = first_crossing(u - f / k_el - u0, OFFSET_DIAMETERS * d)
    if offset is None:
        raise InputError(Text("the curve ends before the wood yields"))
    k_pl, f_inter = _plastic_line(u, f)
    k_unload, k_reload = _cycle(slips, stresses, f_h)
    return Extracted(
        d=d,
        slips=u,
        stresses=f,
        k_el=k_el,
        k_unload=k_unload,
        k_reload=k_reload,
        k_pl=k_pl,
        f_h=float(f_h),
        f_offset=float(sample(f, offset)),
        f_inter=f_inter,
        u0=u0,
        u_lim=float(u[-1]),
    )
