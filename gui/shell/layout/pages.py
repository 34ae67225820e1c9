"""The pages of the docks."""

from PySide6.QtWidgets import QWidget

from gui.canvas import Canvas
from gui.document.open_project import Document, Selection
from gui.document.sizer import Sizer
from gui.document.verdicts import Verdicts
from gui.panels.fastening.fasteners import FastenersPanel
from gui.panels.fastening.groups import GroupsPanel
from gui.panels.forces.loads import LoadsPanel
from gui.panels.forces.support import SupportPanel
from gui.panels.parts.members import MembersPanel
from gui.panels.parts.plate import PlatePanel
from gui.panels.project.compare import ComparePanel
from gui.panels.project.general import GeneralPanel
from gui.panels.project.sizing import SizingPanel
from gui.results import ChartsPanel, SectionPanel, WorkingPanel
from gui.shell.layout.docks import PageSets
from gui.truss import truss_detail_pages, truss_pages
from gui.widgets.pages import Page
from gui.widgets.text import tr


def input_pages(document: Document, verdicts: Verdicts) -> PageSets:
    of_joint = [
        Page("members", tr("Members"), "page-members", lambda: MembersPanel(document), "Ctrl+1"),
        Page("plate", tr("Plate"), "page-plate", lambda: PlatePanel(document), "Ctrl+2"),
        Page("types", tr("Fasteners"), "page-types", lambda: FastenersPanel(document), "Ctrl+3"),
        Page("groups", tr("Groups"), "page-groups", lambda: GroupsPanel(document), "Ctrl+4"),
        Page("loads", tr("Loads"), "page-loads", lambda: LoadsPanel(document), "Ctrl+5"),
        Page("support", tr("Support"), "page-support", lambda: SupportPanel(document), "Ctrl+7"),
        Page("general", tr("General"), "page-general", lambda: GeneralPanel(document), "Ctrl+6"),
    ]
    return PageSets(of_joint, truss_pages(document, verdicts), shared=("types", "general"))


def page_for(selection: Selection, shown: str) -> str:
    """The input page that edits what is selected."""
    if selection.support:
        return "support"
    if selection.applied is not None:
        return "loads"
    if selection.screws is not None:
        return "groups"
    if selection.fasteners or selection.group is not None:
        return shown if shown == "types" else "groups"
    if selection.member is not None:
        return "members"
    return "plate" if selection.plate else shown


def detail_pages(document: Document, verdicts: Verdicts, canvas: Canvas, sizer: Sizer) -> PageSets:
    def simulation() -> QWidget:
        from gui.simulation import SimulationPanel

        return SimulationPanel(document, canvas)

    of_joint = [
        Page("working", tr("Working"), "page-working", lambda: WorkingPanel(document), "F7"),
        Page("section", tr("Section"), "page-section", lambda: SectionPanel(document), "F8"),
        Page("charts", tr("Charts"), "page-charts", lambda: ChartsPanel(document), "F9"),
        Page("simulation", tr("Simulation"), "page-simulation", simulation, "Shift+F9"),
        Page("sizing", tr("Working of the sizing"), "", lambda: SizingPanel(document, sizer)),
        Page("compare", tr("Compare options"), "", lambda: ComparePanel(document)),
    ]
    return PageSets(of_joint, truss_detail_pages(document, verdicts), shared=("sizing",))
