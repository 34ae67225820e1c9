"""How finely a run is cut up."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Accuracy:
    spacing: float = 0.25
    """The largest distance between springs, in diameters."""
    rim_elements: int = 6
    """Elements around each hole, which also sets how fast they grow away from it."""
    tolerance: float = 0.002
    """How far the straight line between two points may stray from the curve, over the load."""
