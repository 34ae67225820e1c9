"""Snow on roofs (EN 1991-1-3 and its French annex), in kN/m² of plan."""

import math

from core.eurocode.working import UNRECORDED, Working
from core.language import Text
from core.model import Annex, InputError, Snow, SnowZone

DRIFTED_SHARE = 0.5
"""What the wind leaves on one slope of a duopitch roof (figure 5.3)."""
HIGHEST_ALTITUDE = 2000.0

_ZONES = {  # s_k,0 and s_Ad
    SnowZone.A1: (0.45, 0.0),
    SnowZone.A2: (0.45, 1.00),
    SnowZone.B1: (0.55, 1.00),
    SnowZone.B2: (0.55, 1.35),
    SnowZone.C1: (0.65, 0.0),
    SnowZone.C2: (0.65, 1.35),
    SnowZone.D: (0.90, 1.80),
    SnowZone.E: (1.40, 0.0),
}
# Above each altitude in km, the rise is slope × A − constant.
_RISES = ((1.0, 3.5, 2.45), (0.5, 1.5, 0.45), (0.2, 1.0, 0.2))
_RISES_IN_ZONE_E = ((1.0, 7.0, 4.8), (0.5, 3.5, 1.3), (0.2, 1.5, 0.3))


def ground_load(snow: Snow, altitude: float, w: Working = UNRECORDED) -> float:
    """EN 1991-1-3 4.1: s_k in kN/m², as given or by French zone†, at an altitude up to 2000 m."""
    label = Text("Snow on the ground")
    if snow.s_k is not None or snow.zone is None:
        return w.given("s_k", snow.s_k or 0.0, "kN/m²", label)
    if altitude > HIGHEST_ALTITUDE:
        cause = Text("the snow zones stop at {limit:.0f} m: give s_k", limit=HIGHEST_ALTITUDE)
        raise InputError(cause, "altitude")
    in_zone = Text("Snow zone {zone}, up to 200 m", zone=snow.zone.value)
    s_k = w.given("s_k,0", _ZONES[snow.zone][0], "kN/m²", in_zone, "NF EN 1991-1-3/NA")
    height = w.given("A", altitude / 1000, "km", Text("Altitude"))
    for above, slope, constant in _RISES_IN_ZONE_E if snow.zone is SnowZone.E else _RISES:
        if height > above:
            formula = f"{{s_k,0}} + {slope:g} * {{A}} - {constant:g}"
            return w.derive("s_k", formula, s_k + slope * height - constant, "kN/m²", label)
    return w.derive("s_k", "{s_k,0}", s_k, "kN/m²", label)


def accidental_ground_load(snow: Snow) -> float:
    """EN 1991-1-3 4.3: s_Ad in kN/m², as given or by French zone†. It is 0 where there is none."""
    if snow.s_Ad is not None or snow.zone is None:
        return snow.s_Ad or 0.0
    return _ZONES[snow.zone][1]


def shape_coefficient(pitch: float, guards: bool) -> float:
    """μ1 (table 5.2) for a pitch in degrees. Snow that cannot slide keeps 0.8 (5.3.2(2))."""
    return 0.8 if guards else 0.8 * min(1.0, max(0.0, (60 - pitch) / 30))


def rain_on_snow(annex: Annex, pitch: float) -> float:
    """What the French annex† adds on a slope of under 3 %."""
    return 0.2 if annex is Annex.FR and math.tan(math.radians(pitch)) < 0.03 else 0.0
