"""The nonlinear response in the window."""

from gui.simulation.panel import SimulationPanel

__all__ = ["SimulationPanel"]
