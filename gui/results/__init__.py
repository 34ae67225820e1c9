"""The panels that show a joint's results."""

from gui.results.charts.panel import ChartsPanel
from gui.results.panel import ResultsPanel
from gui.results.section import SectionPanel
from gui.results.working import WorkingPanel, steps_html

__all__ = ["ChartsPanel", "ResultsPanel", "SectionPanel", "WorkingPanel", "steps_html"]
