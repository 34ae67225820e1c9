"""The gussets or steel plates of the joint."""

from dataclasses import replace

from core.language import Choice, Text
from core.model import (
    Group,
    InputError,
    Joint,
    Plate,
    PlateMaterial,
    Position,
    Steel,
    Timber,
    plate_material,
)
from core.model.edits import with_plate
from core.model.products.grades import material_label, plate_grades
from gui.document.open_project import Document
from gui.edits.hosts import usual_fastener
from gui.edits.outline import corners_of
from gui.panels.input_page import InputPage
from gui.panels.materials import materials_button
from gui.panels.parts.openings import Openings
from gui.panels.parts.outline import Outline, add_outline_rows
from gui.widgets.controls import label
from gui.widgets.fields import (
    ChoiceField,
    CountField,
    Options,
    angle_field,
    density_field,
    length_field,
    options_of,
)
from gui.widgets.form import Form
from gui.widgets.text import tr


class PlateKind(Choice):
    NONE = "no plate"
    PANEL = "wood-based panel"
    LVL = "LVL"
    STEEL = "steel"


_USUAL = {
    PlateKind.PANEL: ("plywood", 12.0),
    PlateKind.LVL: ("LVL36C", 27.0),
    PlateKind.STEEL: ("S235", 6.0),
}


def kind_of(material: PlateMaterial) -> PlateKind:
    if isinstance(material, Timber):
        return PlateKind.LVL if material.is_lvl else PlateKind.NONE
    return PlateKind.STEEL if isinstance(material, Steel) else PlateKind.PANEL


def _with_thickness(plate: Plate, thickness: float) -> Plate:
    """A slot keeps its clearance."""
    slot = plate.slot and max(plate.slot + thickness - plate.thickness, thickness)
    return replace(plate, thickness=thickness, slot=slot)


def _with_outline(plate: Plate, outline: Outline | None) -> Plate:
    """Sizing keeps an outline that the user has edited. An automatic one has no openings."""
    return replace(plate, outline=outline, openings=plate.openings if outline else (), sized=False)


def _is_slotted(plate: Plate) -> bool:
    return plate.position is Position.SLOTTED


def plate_of_kind(kind: PlateKind, old: Plate | None) -> Plate:
    """The usual material and thickness of that kind, and all else as it was."""
    name, thickness = _USUAL[kind]
    if old is None:
        return Plate(plate_material(name), thickness)
    return replace(_with_thickness(old, thickness), material=plate_material(name), rho_k=None)


def add_stock_rows(form: Form[Plate], document: Document) -> None:
    """What a plate is made of and where it lies, whatever its outline."""

    def materials(plate: Plate) -> Options:
        known = (*document.project.materials, *plate_grades())
        kind = kind_of(plate.material)
        return [(str(material_label(each)), each) for each in known if kind_of(each) is kind]

    form.add("material", tr("Material"), ChoiceField(), options=materials)
    form.add("thickness", tr("Thickness"), length_field(), put=_with_thickness)
    form.add(
        "position",
        tr("Position"),
        ChoiceField(options_of(Position)),
        put=lambda plate, position: replace(plate, position=position, count=1),
    )
    form.add("count", tr("Number of plates"), CountField(), when=_is_slotted)
    form.add("slot", tr("Slot width"), length_field(tr("thickness + 2")), when=_is_slotted)
    form.add(
        "cover",
        tr("Outer timber"),
        length_field(tr("equal plies")),
        tr("The thickness of timber outside the outer slots."),
        when=lambda plate: _is_slotted(plate) and plate.count > 1,
    )
    tip = tr("Of the face grain, anticlockwise from the x axis.")
    form.add("grain", tr("Grain direction"), angle_field(), tip, when=lambda p: not p.is_steel)


class PlatePanel(InputPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.kind_form = Form[Joint](self.change_joint)
        self.kind_form.add(
            "kind",
            tr("Type"),
            ChoiceField(options_of(PlateKind)),
            tr("With no plate, members are fixed to each other, and the groups on the plate go."),
            get=lambda joint: kind_of(joint.plate.material) if joint.plate else PlateKind.NONE,
            put=self._with_kind,
        )
        self.form = Form[Plate](self._commit)
        self.openings = Openings(document)
        self._add_rows(self.form)
        self.stack(label(tr("Gusset or plate"), "section"), self.kind_form, self.form)

    def refresh(self) -> None:
        self.kind_form.present(self.joint, self.visit)
        self.form.present(self.joint.plate, self.visit)
        if self.joint.plate:
            self.openings.present(self.visit)

    def _add_rows(self, form: Form[Plate]) -> None:
        add_stock_rows(form, self.document)
        add_outline_rows(
            form,
            "xy",
            tr("automatic"),
            _with_outline,
            self._corners,
        )
        hint = tr("Size drew this outline, and draws it again until you change it.")
        form.add_widget(label(hint, "muted"), lambda plate: plate.sized)
        form.add_widget(self.openings)
        form.fold(tr("More settings"))
        density = density_field(tr("as the grade"))
        form.add("rho_k", tr("Density"), density, symbol="ρ_k", when=lambda p: not p.is_steel)
        form.add_widget(materials_button(self.document))

    def _corners(self) -> Outline:
        if corners := corners_of(self.document.result):
            return corners
        raise InputError(Text("press Size first, or draw the outline with its tool"))

    def _commit(self, name: str, plate: Plate) -> None:
        self.change_joint(name, with_plate(self.joint, plate))

    def _with_kind(self, joint: Joint, kind: PlateKind) -> Joint:
        if kind is PlateKind.NONE:
            return with_plate(joint, None)
        plate = plate_of_kind(kind, joint.plate)
        if joint.plate:
            return with_plate(joint, plate)
        fastener = usual_fastener(self.document.project, joint)
        awaiting = tuple(Group(member.name, fastener) for member in joint.members)
        return replace(joint, plate=plate, groups=joint.groups or awaiting)
