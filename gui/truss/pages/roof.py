"""The roof and the site, from which the truss's actions are generated."""

from dataclasses import replace

from core.files.units import Quantity
from core.model import Roof, Snow, SnowZone, Truss, Use, Wind
from core.truss import USUAL_ROOF, TrussKind, usual
from gui.dialogs.new_truss import terrain_options
from gui.truss.findings import Findings
from gui.truss.pages.page import TrussPage, metres_field
from gui.widgets.controls import label
from gui.widgets.fields import CheckField, ChoiceField, QuantityField, length_field, options_of
from gui.widgets.form import Form
from gui.widgets.table_field import Column, TableField
from gui.widgets.text import tr

_OWN = "own"
"""In a list of zones, for a site whose value is typed."""
_FIRST_S_K, _FIRST_Q_P = 0.65, 0.8


def _area_field(placeholder: str = "") -> QuantityField:
    return QuantityField(Quantity.AREA_LOAD, "kN/m²", placeholder)


def _with_roof(truss: Truss, wanted: bool) -> Truss:
    if not wanted:
        return replace(truss, roof=None)
    return replace(truss, roof=USUAL_ROOF, spacing=truss.spacing or usual(TrussKind.W).spacing)


def _with_snow_zone(roof: Roof, zone: SnowZone | str | None) -> Roof:
    """A zone takes the place of any value that was typed."""
    snow = roof.snow or Snow(s_k=_FIRST_S_K)
    if isinstance(zone, SnowZone):
        return replace(roof, snow=replace(snow, zone=zone, s_k=None, s_Ad=None))
    own = replace(snow, zone=None, s_k=snow.s_k or _FIRST_S_K)
    return replace(roof, snow=own if zone else None)


def _with_wind_zone(roof: Roof, zone: int | str | None) -> Roof:
    wind = roof.wind or Wind(q_p=_FIRST_Q_P)
    if isinstance(zone, int):
        return replace(roof, wind=replace(wind, zone=zone, q_p=None))
    own = replace(wind, zone=None, q_p=wind.q_p or _FIRST_Q_P)
    return replace(roof, wind=own if zone else None)


def _add_weight_rows(form: Form[Roof]) -> None:
    form.add(
        "roofing", tr("Roofing"), _area_field(), tr("Its weight on the slope, battens included.")
    )
    form.add("purlins", tr("Purlins"), _area_field(), tr("Their weight, spread over the slope."))
    tip = tr("Along the slope. With it, the roof's loads reach the rafters as point loads.")
    form.add("purlin_spacing", tr("Purlin spacing"), length_field(tr("spread load")), tip)
    form.add(
        "ceiling", tr("Ceiling"), _area_field(), tr("Its weight on the tie, insulation included.")
    )
    form.add("imposed", tr("Imposed load"), _area_field(), tr("On the lowest bars, as in a loft."))
    form.add("use", tr("Use"), ChoiceField(options_of(Use)), when=lambda roof: roof.imposed)
    tip = tr("The imposed load on the roof itself.")
    form.add("maintenance", tr("Maintenance"), _area_field(tr("as the annex")), tip)


def _add_snow_rows(form: Form[Snow]) -> None:
    form.add("s_k", tr("On the ground"), _area_field(tr("from the zone")), symbol="s_k")
    form.add("s_Ad", tr("Accidental"), _area_field(tr("from the zone")), symbol="s_Ad")
    tip = tr("0.8 on a windswept site, and up to 1.25 on a sheltered one.")
    form.add("exposure", tr("Exposure"), QuantityField(), tip, symbol="C_e")
    tip = tr("The snow then stays on a steep slope.")
    form.add("guards", "", CheckField(tr("Snow guards")), tip)


def _add_wind_rows(form: Form[Wind]) -> None:
    form.add("terrain", tr("Terrain"), ChoiceField(terrain_options()), when=lambda w: w.q_p is None)
    form.add("q_p", tr("Peak pressure"), _area_field(tr("from the zone")), symbol="q_p")
    automatic = tr("automatic")
    form.add("height", tr("Ridge height"), metres_field(automatic), tr("Above the ground."))
    form.add("length", tr("Building's length"), metres_field(automatic), tr("Along the ridge."))
    tip = tr("From this truss to the nearest gable.")
    form.add("gable_distance", tr("From the gable"), metres_field(tr("one spacing")), tip)
    form.fold(tr("Net coefficients"))
    words = tr(
        "For a building that is not closed, or a roof that the tables do not cover. Each row is a "
        "case, with its net coefficient on each slope. They replace the tables."
    )
    form.add_widget(label(words, "muted"))
    slopes = [Column(name, Quantity.NUMBER, "") for name in (tr("Left slope"), tr("Right slope"))]
    table = TableField(slopes, lambda rows, after: rows[after] if rows else (-1.0, -1.0))
    form.add("net", tr("Net pressure coefficients"), table, wide=True)


class RoofPage(TrussPage):
    def __init__(self, findings: Findings) -> None:
        super().__init__(findings)
        self.switch = Form[Truss](self.change)
        self.switch.add(
            "roof",
            "",
            CheckField(tr("Generate the loads from a roof")),
            tr("The Loads page lists them with their working, and can override each."),
            get=lambda truss: truss.roof is not None,
            put=_with_roof,
        )
        self.form = Form[Roof](self._commit)
        self.snow_form = Form[Snow](
            lambda name, snow: self._commit(name, replace(self.form.subject, snow=snow))
        )
        self.wind_form = Form[Wind](
            lambda name, wind: self._commit(name, replace(self.form.subject, wind=wind))
        )
        _add_weight_rows(self.form)
        self._add_site_rows(self.form)
        self.stack(self.switch, self.form)

    def refresh(self) -> None:
        roof = self.truss.roof
        self.switch.present(self.truss, self.visit)
        self.form.present(roof, self.visit)
        self.snow_form.present(roof.snow if roof else None, self.visit)
        self.wind_form.present(roof.wind if roof else None, self.visit)

    def _add_site_rows(self, form: Form[Roof]) -> None:
        elsewhere = (tr("outside France"), _OWN)
        form.add_widget(label(tr("Snow"), "section"))
        form.add(
            "snow",
            tr("Snow zone"),
            ChoiceField([*options_of(SnowZone), elsewhere, (tr("no snow"), None)]),
            get=lambda roof: roof.snow and (roof.snow.zone or _OWN),
            put=_with_snow_zone,
        )
        form.add(
            "altitude", tr("Altitude"), QuantityField(suffix="m"), tr("Of the site, for the snow.")
        )
        _add_snow_rows(self.snow_form)
        form.add_widget(self.snow_form, lambda roof: roof.snow)
        form.add_widget(label(tr("Wind"), "section"))
        form.add(
            "wind",
            tr("Wind zone"),
            ChoiceField([*((str(n), n) for n in (1, 2, 3, 4)), elsewhere, (tr("no wind"), None)]),
            get=lambda roof: roof.wind and (roof.wind.zone or _OWN),
            put=_with_wind_zone,
        )
        _add_wind_rows(self.wind_form)
        form.add_widget(self.wind_form, lambda roof: roof.wind)

    def _commit(self, name: str, roof: Roof) -> None:
        self.change(name, replace(self.truss, roof=roof))
