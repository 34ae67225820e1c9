"""In-plane strengths of a wood-based plate on a cut at any angle to its grain.

The standards give only the two axes. Between them plywood is weaker than on either, as it then
works in shear: a Norris interaction catches that, and Hankinson's formula bounds it from above.
"""

import numpy as np

from core.model import Panel, Timber
from geometry.arrays import Floats


def normal_strength(f_0: float, f_90: float, f_v: float, cos_squared: Floats) -> Floats:
    """Under a stress whose angle to the grain has the given cos²."""
    c, s = cos_squared, 1 - cos_squared
    norris = 1 / np.sqrt((c / f_0) ** 2 + (s / f_90) ** 2 + c * s / f_v**2)
    return np.minimum(norris, 1 / (c / f_0 + s / f_90))


def shear_strength(material: Panel | Timber, cos_squared: Floats) -> Floats:
    """Off its axes, shear also pulls across the grain. Never more than f_v."""
    skew = 4 * cos_squared * (1 - cos_squared)
    pull = min(material.ft0, material.ft90)
    inverse = (1 - skew) / material.fv**2 + skew * (1 / pull**2 + 1 / material.fc0**2)
    return np.minimum(material.fv, 1 / np.sqrt(inverse))
