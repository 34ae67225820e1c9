"""The few values from which a truss is made."""

from dataclasses import dataclass, replace
from typing import Any

from PySide6.QtWidgets import QDialog, QWidget

from core.files.units import Quantity
from core.model import Basis, InputError, Roof, Snow, SnowZone, Terrain, Truss, Wind
from core.truss import TrussKind, new_truss, usual
from gui.dialogs.messages import answers
from gui.widgets.controls import button, column, label, say
from gui.widgets.fields import ChoiceField, Options, QuantityField, angle_field, options_of
from gui.widgets.form import Form
from gui.widgets.text import in_words, tr


@dataclass(frozen=True)
class Sketch:
    """In mm and degrees. `height` is None where it follows from the pitch."""

    span: float
    pitch: float
    height: float | None
    spacing: float
    roof: Roof


def truss_title(kind: TrussKind | None) -> str:
    return {
        None: tr("Truss to draw"),
        TrussKind.KING_POST: tr("King-post truss"),
        TrussKind.W: tr("W truss"),
        TrussKind.HOWE: tr("Howe truss"),
        TrussKind.MONO_PITCH: tr("Mono-pitch truss"),
        TrussKind.WARREN: tr("Warren girder"),
        TrussKind.PORTAL: tr("Portal frame"),
    }[kind]


def terrain_options() -> Options:
    terrains = {
        Terrain.SEA: tr("0: sea or lake"),
        Terrain.OPEN: tr("II: open country"),
        Terrain.HEDGES: tr("IIIa: hedges, scattered houses"),
        Terrain.SUBURB: tr("IIIb: suburbs, orchards"),
        Terrain.TOWN: tr("IV: town, forest"),
    }
    return [(name, terrain) for terrain, name in terrains.items()]


def _metres() -> QuantityField:
    return QuantityField(Quantity.LENGTH, "m")


def _with_roof(sketch: Sketch, **changes: Any) -> Sketch:
    return replace(sketch, roof=replace(sketch.roof, **changes))


def _with_wind_zone(sketch: Sketch, zone: int | None) -> Sketch:
    wind = zone and replace(sketch.roof.wind or Wind(zone), zone=zone)
    return _with_roof(sketch, wind=wind)


def _add_roof_rows(form: Form[Sketch]) -> None:
    def add(key: str, name: str, unit: str, tip: str) -> None:
        form.add(
            key,
            name,
            QuantityField(Quantity.NUMBER, suffix=unit),
            tip,
            get=lambda sketch: getattr(sketch.roof, key),
            put=lambda sketch, value: _with_roof(sketch, **{key: value}),
        )

    add("roofing", tr("Roofing"), "kN/m²", tr("Its weight on the slope, battens included."))
    add("ceiling", tr("Ceiling"), "kN/m²", tr("Its weight on the tie, insulation included."))
    form.add(
        "snow",
        tr("Snow zone"),
        ChoiceField([*options_of(SnowZone), (tr("no snow"), None)]),
        get=lambda sketch: sketch.roof.snow and sketch.roof.snow.zone,
        put=lambda sketch, zone: _with_roof(sketch, snow=zone and Snow(zone)),
    )
    add("altitude", tr("Altitude"), "m", tr("Of the site, for the snow."))
    form.add(
        "wind",
        tr("Wind zone"),
        ChoiceField([*((str(zone), zone) for zone in (1, 2, 3, 4)), (tr("no wind"), None)]),
        get=lambda sketch: sketch.roof.wind and sketch.roof.wind.zone,
        put=_with_wind_zone,
    )
    form.add(
        "terrain",
        tr("Terrain"),
        ChoiceField(terrain_options()),
        when=lambda sketch: sketch.roof.wind,
        get=lambda sketch: sketch.roof.wind and sketch.roof.wind.terrain,
        put=lambda o, terrain: _with_roof(o, wind=replace(o.roof.wind or Wind(1), terrain=terrain)),
    )


class NewTrussDialog(QDialog):
    """Once it is accepted, `truss` is the new one. With no `kind` it has a roof, and no bar yet."""

    def __init__(self, parent: QWidget, kind: TrussKind | None, name: str, basis: Basis) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("New truss"))
        self._kind, self._name, self._basis = kind or TrussKind.W, name, basis
        self._is_blank = kind is None
        self.truss: Truss | None = None
        form = self.form = Form[Sketch](lambda name, sketch: self.form.present(sketch))
        form.add("span", tr("Span"), _metres(), when=lambda _: kind)
        tip = tr("From the horizontal, in degrees or as a percentage: 30 or 58 %.")
        form.add("pitch", tr("Pitch"), angle_field(), tip, when=lambda _: kind)
        height = tr("Height at the eaves") if kind is TrussKind.PORTAL else tr("Depth of the truss")
        form.add("height", height, _metres(), when=lambda o: o.height is not None)
        form.add("spacing", tr("Spacing"), _metres(), tr("From one truss to the next."))
        _add_roof_rows(form)
        hint = tr("The zones are those of France. Elsewhere, enter the snow and wind afterwards.")
        self.message = label(role="error")
        self.message.hide()
        self.go = button(tr("Create the truss"), self.accept, "primary")
        self.go.setDefault(True)
        title = label(truss_title(kind), "title")
        body = title, form, label(hint, "muted"), self.message, None, answers(self, self.go)
        self.setLayout(column(*body, margin=14, spacing=10))
        self.setMinimumWidth(420)
        start = usual(self._kind)
        form.present(Sketch(start.span, start.pitch, start.height, start.spacing, start.roof))
        form.fields["span" if kind else "spacing"].setFocus()

    def accept(self) -> None:
        if self.form.holds_refusal:
            return
        sketch = self.form.subject
        try:
            self.truss = new_truss(
                self._kind,
                sketch.span,
                sketch.pitch,
                name=self._name,
                spacing=sketch.spacing,
                roof=sketch.roof,
                height=sketch.height,
                basis=self._basis,
            )
        except InputError as error:
            say(self.message, str(in_words(error)))
            return
        if self._is_blank:
            self.truss = replace(self.truss, nodes=(), bars=(), particulars=())
        super().accept()
