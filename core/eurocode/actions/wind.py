"""Wind on closed buildings (EN 1991-1-4 and its French annex†): q_p, and c_pe,10 by zone."""

import math
from collections.abc import Mapping

import numpy as np

from core.eurocode.working import UNRECORDED, Working
from core.language import Text
from core.model import Terrain, Wind

INTERNAL_PRESSURES = (0.2, -0.3)
"""c_pi where the openings are not known (7.2.9(6), note 2)."""
PITCHES = (5.0, 15.0, 30.0, 45.0, 60.0)
"""Those of the tables, in degrees. Under the first, a roof is flat (7.2.3(1))."""

Coefficients = dict[str, float]
Table = Mapping[str, tuple[float, ...]]

_AIR_DENSITY = 1.225
_BASIC_VELOCITIES = {1: 22.0, 2: 24.0, 3: 26.0, 4: 28.0}
_ROUGHNESS = {  # z0 and z_min, in m
    Terrain.SEA: (0.005, 1.0),
    Terrain.OPEN: (0.05, 2.0),
    Terrain.HEDGES: (0.2, 5.0),
    Terrain.SUBURB: (0.5, 9.0),
    Terrain.TOWN: (1.0, 15.0),
}

WINDWARD_SLOPE: tuple[Table, Table] = (
    {
        "F": (-1.7, -0.9, -0.5, 0.0, 0.7),
        "G": (-1.2, -0.8, -0.5, 0.0, 0.7),
        "H": (-0.6, -0.3, -0.2, 0.0, 0.7),
    },
    {
        "F": (0.0, 0.2, 0.7, 0.7, 0.7),
        "G": (0.0, 0.2, 0.7, 0.7, 0.7),
        "H": (0.0, 0.2, 0.4, 0.6, 0.7),
    },
)
"""Tables 7.3a and 7.4a: the least values, then the greatest. One slope never mixes the two."""
LEEWARD_SLOPE: tuple[Table, Table] = (
    {"I": (-0.6, -0.4, -0.4, -0.2, -0.2), "J": (-0.6, -1.0, -0.5, -0.3, -0.3)},
    {"I": (0.0, 0.0, 0.0, 0.0, -0.2), "J": (0.2, 0.0, 0.0, 0.0, -0.3)},
)
"""Table 7.4a. At 5°, zone I takes 0 beside J's pressure, so that no signs are mixed."""
DUOPITCH_ALONG: Table = {
    "F": (-1.6, -1.3, -1.1, -1.1, -1.1),
    "G": (-1.3, -1.3, -1.4, -1.4, -1.2),
    "H": (-0.7, -0.6, -0.8, -0.9, -0.8),
    "I": (-0.6, -0.5, -0.5, -0.5, -0.5),
}
"""Table 7.4b."""
MONOPITCH_FROM_HIGH_SIDE: Table = {
    "F": (-2.3, -2.5, -1.1, -0.6, -0.5),
    "G": (-1.3, -1.3, -0.8, -0.5, -0.5),
    "H": (-0.8, -0.9, -0.8, -0.7, -0.5),
}
"""Table 7.3a, θ = 180°."""
MONOPITCH_ALONG: Table = {
    "Fup": (-2.1, -2.4, -2.1, -1.5, -1.2),
    "F": (-2.1, -1.6, -1.3, -1.3, -1.2),
    "G": (-1.8, -1.9, -1.5, -1.4, -1.2),
    "H": (-0.6, -0.8, -1.0, -1.0, -1.0),
    "I": (-0.5, -0.7, -0.8, -0.9, -0.7),
}
"""Table 7.3b. F is the low corner."""
FLAT_ROOF: tuple[Coefficients, Coefficients] = (
    {"F": -1.8, "G": -1.2, "H": -0.7, "I": -0.2},
    {"F": -1.8, "G": -1.2, "H": -0.7, "I": 0.2},
)
"""Table 7.2, with sharp eaves."""
SIDE_WALLS: Coefficients = {"A": -1.2, "B": -0.8, "C": -0.5}
"""Table 7.1."""


def at_pitch(table: Table, pitch: float) -> Coefficients:
    """c_pe,10 of EN 1991-1-4 7.2, linear between the tabulated pitches, from 5° to 60°."""
    return {zone: float(np.interp(pitch, PITCHES, values)) for zone, values in table.items()}


def wall_coefficients(height: float, width: float) -> tuple[float, float]:
    """c_pe,10 of the windward and the leeward wall, zones D and E (table 7.1)."""
    ratios, ratio = (0.25, 1.0, 5.0), height / width
    windward = np.interp(ratio, ratios, (0.7, 0.8, 0.8))
    return float(windward), float(np.interp(ratio, ratios, (-0.3, -0.5, -0.7)))


def zone_scale(breadth: float, height: float) -> float:
    """e = min(b, 2h), which sizes the zones (figures 7.5 to 7.8). b is across the wind."""
    return min(breadth, 2 * height)


def peak_pressure(wind: Wind, height: float, w: Working = UNRECORDED) -> float:
    """q_p in kN/m²: as given, or by (4.8) on flat ground, at a height in mm of up to 200 m."""
    label = Text("Peak velocity pressure")
    if wind.q_p is not None or wind.zone is None:
        return w.given("q_p", wind.q_p or 0.0, "kN/m²", label)
    roughness, lowest = _ROUGHNESS[wind.terrain]
    in_zone = Text("Basic velocity, wind zone {zone}", zone=wind.zone)
    v_b = w.given("v_b", _BASIC_VELOCITIES[wind.zone], "m/s", in_zone, "NF EN 1991-1-4/NA")
    terrain = Text("Roughness length, terrain {terrain}", terrain=wind.terrain.value)
    z_0 = w.given("z_0", roughness, "m", terrain)
    z = w.given("z", max(height / 1000, lowest), "m", Text("Height, and at least z_min"))
    log = w.given("ln(z/z_0)", math.log(z / z_0), "")
    k_r = 0.19 * math.pow(z_0 / 0.05, 0.07)
    w.derive("k_r", "0.19 * ({z_0} / 0.05)^0.07", k_r, "", Text("Terrain factor"), "(4.5)")
    k_l = w.given("k_l", 1 - 2e-4 * (math.log10(z_0) + 3) ** 6, "", Text("Turbulence factor"))
    v_m = k_r * log * v_b
    w.derive("v_m", "{k_r} * {ln(z/z_0)} * {v_b}", v_m, "m/s", Text("Mean velocity"), "(4.3)")
    i_v = w.derive("I_v", "{k_l} / {ln(z/z_0)}", k_l / log, "", Text("Turbulence"), "(4.7)")
    w.given("ρ", _AIR_DENSITY, "kg/m³", Text("Density of the air"))
    q_p = (1 + 7 * i_v) * _AIR_DENSITY * v_m**2 / 2000
    return w.derive("q_p", "(1 + 7 * {I_v}) * {ρ} * {v_m}^2 / 2000", q_p, "kN/m²", label, "(4.8)")
