"""The whole truss in the window: its drawing, its input pages and its results."""

from gui.truss.pages import truss_page_for, truss_pages
from gui.truss.pane import TrussView
from gui.truss.results import TrussResultsPanel, truss_detail_pages

__all__ = ["TrussResultsPanel", "TrussView", "truss_detail_pages", "truss_page_for", "truss_pages"]
