"""Sizes all the joints of a truss together, since their stiffness changes their forces."""

from core.sizing.truss.rounds import TrussSizing, size_truss

__all__ = ["TrussSizing", "size_truss"]
