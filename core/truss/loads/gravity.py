"""The weight of the roof, imposed loads and snow, as loads on the bars."""

from collections.abc import Iterator

from core.eurocode.actions import snow as rules
from core.eurocode.actions.factors import GRAVITY, maintenance_load
from core.eurocode.working import Working
from core.language import Text
from core.model import Action, ActionKind, Annex, Bar, LineLoad, Per, Roof, Snow, Truss, Use
from core.truss.loads.outline import RoofLine, Stretch, seen_from
from core.truss.loads.records import Generated


def own_weight(bar: Bar) -> float:
    """In N/mm, at the timber's mean density."""
    return bar.grade.rho_mean * GRAVITY * bar.area * 1e-9


def with_spacing(truss: Truss) -> tuple[Working, float]:
    """A working that starts from the trusses' spacing, and that spacing in m."""
    w = Working()
    return w, w.given("a", (truss.spacing or 0.0) / 1000, "m", Text("Spacing of the trusses"))


def _on_ceiling(truss: Truss, line: RoofLine, q: float) -> list[LineLoad]:
    """A chord that cantilevers past a support carries it too. The overhang of a rafter does not."""
    rafters, loads = {stretch.bar for stretch in line.stretches}, []
    for stretch in seen_from(truss, above=False) if q else ():
        loads += stretch.load(q, Per.LENGTH, *(line.walls if stretch.bar in rafters else ()))
    return loads


def permanent(truss: Truss, roof: Roof, line: RoofLine) -> Generated:
    w, spacing = with_spacing(truss)
    w.given("g_r", roof.roofing, "kN/m²", Text("Roofing, on the slope"))
    w.given("g_p", roof.purlins, "kN/m²", Text("Purlins, on the slope"))
    on_slope = (roof.roofing + roof.purlins) * spacing
    w.derive("q_r", "({g_r} + {g_p}) * {a}", on_slope, "kN/m", Text("On the rafters"))
    w.given("g_c", roof.ceiling, "kN/m²", Text("Ceiling"))
    below = w.derive(
        "q_c", "{g_c} * {a}", roof.ceiling * spacing, "kN/m", Text("On the lowest bars")
    )
    weight = sum(own_weight(bar) * truss.axes[bar.name].length for bar in truss.bars)
    w.given("G_t", weight, "N", Text("The bars' own weight, at their mean density"))
    loads = line.handed_on(x for s in line.stretches for x in s.load(on_slope, Per.LENGTH))
    loads += tuple(_on_ceiling(truss, line, below))
    action = Action("G", ActionKind.PERMANENT, loads, self_weight=True)
    return Generated(action, Text("Own weight, roof and ceiling"), w.steps)


def imposed(truss: Truss, roof: Roof, line: RoofLine, annex: Annex) -> Iterator[Generated]:
    if roof.imposed:
        w, spacing = with_spacing(truss)
        w.given("q_k", roof.imposed, "kN/m²", Text("Imposed load"))
        q = w.derive("q", "{q_k} * {a}", roof.imposed * spacing, "kN/m", Text("On the lowest bars"))
        action = Action("Q", ActionKind.IMPOSED, tuple(_on_ceiling(truss, line, q)), use=roof.use)
        yield Generated(action, Text("Imposed load on the ceiling: {use}", use=roof.use), w.steps)
    upkeep = roof.maintenance
    if upkeep is None:
        upkeep = maintenance_load(annex, min(stretch.pitch for stretch in line.stretches))
    if upkeep:
        w, spacing = with_spacing(truss)
        w.given("q_k", upkeep, "kN/m²", Text("Imposed load"), "EN 1991-1-1 6.3.4")
        q = w.derive("q", "{q_k} * {a}", upkeep * spacing, "kN/m", Text("On the rafters"))
        loads = line.handed_on(x for s in line.stretches for x in s.load(q, Per.PLAN))
        action = Action("H", ActionKind.IMPOSED, loads, use=Use.ROOF)
        yield Generated(action, Text("Maintenance of the roof"), w.steps)


def _snow_on(
    stretch: Stretch, snow: Snow, annex: Annex, ground: float, share: float, w: Working
) -> float:
    """In kN/m² of plan. `w` holds the load on the ground as s_k, and C_e."""
    w.given("α_#", stretch.pitch, "°", Text('Pitch of "{bar}"', bar=stretch.bar))
    mu = share * rules.shape_coefficient(stretch.pitch, snow.guards)
    label = Text("Shape coefficient") if share == 1 else Text("Shape coefficient, halved")
    w.given("μ_#", mu, "", label, "EN 1991-1-3 5.3")
    formula = "{μ_#} * {C_e} * {s_k}"
    if rain := rules.rain_on_snow(annex, stretch.pitch):
        formula += f" + {rain:g}"
    on_roof = mu * snow.exposure * ground + rain
    return w.derive("s_#", formula, on_roof, "kN/m²", Text("Snow on the roof"), "(5.1)")


def snow_cases(truss: Truss, roof: Roof, line: RoofLine, annex: Annex) -> Iterator[Generated]:
    """Snow all over, drifted off either slope, and the accidental fall (EN 1991-1-3 5.3)."""
    snow = roof.snow
    if snow is None:
        return
    line.require_no_hollow("snow")
    slopes = {side: line.slope_on(side) for side in (-1, 1)}
    cases = [("S1", Text("Snow on the whole roof"), 0)]
    if all(slopes.values()):
        cases.append(("S2", Text("Snow, halved on the left slope"), -1))
        cases.append(("S3", Text("Snow, halved on the right slope"), 1))
    if rules.accidental_ground_load(snow):
        cases.append(("SA", Text("Accidental snow"), 0))
    for name, title, halved in cases:
        w, spacing = with_spacing(truss)
        if accidental := name == "SA":
            ground = w.given("s_k", rules.accidental_ground_load(snow), "kN/m²", title, "s_Ad")
        else:
            ground = rules.ground_load(snow, roof.altitude, w)
        w.given("C_e", snow.exposure, "", Text("Exposure coefficient"))
        loads = []
        for number, stretch in enumerate(line.stretches, 1):
            own = w.of_part(str(number))
            share = rules.DRIFTED_SHARE if stretch in slopes.get(halved, ()) else 1.0
            q = _snow_on(stretch, snow, annex, ground, share, own) * spacing
            own.derive(
                "q_#", "{s_#} * {a}", q, "kN/m", Text('On "{bar}", in plan', bar=stretch.bar)
            )
            loads += stretch.load(q, Per.PLAN)
        if loads:
            action = Action(name, ActionKind.SNOW, line.handed_on(loads), accidental=accidental)
            yield Generated(action, title, w.steps)
