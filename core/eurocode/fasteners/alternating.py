"""† Connections under forces that alternate (8.1.5)."""

from core.model import Duration
from geometry.arrays import Floats


def is_lasting(duration: Duration) -> bool:
    """8.1.5(1)P: only forces of medium term or longer wear a connection when they alternate."""
    return duration in (Duration.PERMANENT, Duration.LONG, Duration.MEDIUM)


def alternating_force(own: Floats, opposing: Floats) -> Floats:
    """8.1.5(2): F_t,Ed + 0.5 F_c,Ed, and the reverse, for signed forces or moments in any unit."""
    return own - 0.5 * opposing
