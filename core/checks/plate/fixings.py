"""What holds a steel plate: its weld or its pin. Its own section there is among its cuts."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np
import shapely

from core.checks.fasteners.buildable import BUILDABLE
from core.checks.plate.sources import ON_THE_PLATE, LoadedPlate, SourceRole
from core.checks.records import NOT_COVERED, Findings, Topic, conclude, placed, ratio, shortfall
from core.checks.results import Check
from core.eurocode.steel import SteelStrength, pins, welds
from core.eurocode.working import UNRECORDED, Values, Working
from core.language import Text
from core.model import PLATE, Pin, Steel, Weld
from core.model.errors import MAX_LENGTH
from core.shapes.members import Shapes
from core.statics.connections import directions
from geometry.arrays import TOLERANCE, Floats, Point, left_of
from geometry.region import distances_towards

WELD = Topic("weld", Text("Weld"), "EN 1993-1-8 4.5.3.3")
WELD_SIZE = Topic(WELD.id, Text("Size of the weld"), "EN 1993-1-8 4.5.1, 4.5.2")
PIN_SHEAR = Topic("pin", Text("Shear of the pin"), "EN 1993-1-8 table 3.10")
PIN_BEARING = replace(PIN_SHEAR, title=Text("Bearing at the pin"))
PIN_BENDING = replace(PIN_SHEAR, title=Text("Bending and shear of the pin"))
PIN_EDGE = Topic("pin", Text("Steel round the pin"), "EN 1993-1-8 table 3.9")


def off_the_plate(loaded: LoadedPlate) -> Iterator[Check]:
    """A failure for each load, weld or pin that misses the plate, and so has no path through it."""
    for source in loaded.sources:
        if source.role is SourceRole.WELD:
            if not loaded.region.covers(shapely.LineString(source.points), ON_THE_PLATE):
                yield WELD.unverified(PLATE, Text("the weld must lie on the plate, all along it"))
        elif source.role is SourceRole.PIN:
            if not loaded.region.contains(source.points).all():
                yield PIN_EDGE.unverified(PLATE, Text("the pin lies outside the plate"))
        elif source.role is SourceRole.LOAD and not loaded.region.covers(
            shapely.Point(source.points[0]), ON_THE_PLATE
        ):
            x, y = loaded.plate.frame.to_global(source.points[0]).round(6) + 0.0
            message = Text(
                "the load at x = {x:.0f}, y = {y:.0f} mm lies outside the plate", x=x, y=y
            )
            yield BUILDABLE.unverified(PLATE, message)


def _check_weld(loaded: LoadedPlate, steel: SteelStrength, weld: Weld) -> Iterator[Check]:
    """Under the reaction, and under all else that acts on the plate.

    The two differ where the joint neglects its eccentricity, which the weld cannot do.
    """
    ends, welded = loaded.sources[-1].points[[0, -1]], loaded.has_role(SourceRole.WELD)
    normal = left_of(ends[1] - ends[0]) / weld.length
    forces = loaded.section_forces(
        np.array([welded, ~welded]), np.array([normal, -normal]), np.tile(ends.mean(axis=0), (2, 1))
    )
    per_length = welds.force_per_length(forces.tension, forces.shear, forces.moment, weld.length)
    fillets = 2 * loaded.plate.pieces
    stresses = np.asarray(per_length) / (fillets * weld.throat)
    strength = welds.shear_strength(steel, weld)
    peak = loaded.peak(ratio(stresses, strength))
    at = peak.case, peak.place

    def explain(w: Working) -> None:
        welds.force_per_length(
            forces.tension[at], forces.shear[at], forces.moment[at], weld.length, w
        )
        w.given("a", weld.throat, "mm", Text("Throat"))
        w.given("n", fillets, "", Text("Fillets: one on each face of each plate"))
        w.derive("τ_w", "{F_w,Ed} / ({n} * {a})", stresses[at], "MPa", Text("Stress in the throat"))
        steel.explain(w)
        conclude(w, "{τ_w} / {f_vw,d}", stresses[at], welds.shear_strength(steel, weld, w))

    yield WELD.strength(PLATE, peak, stresses[at], strength, "MPa", explain, lambda: weld.line)
    for symbol, needed, actual in (
        ("a", welds.LEAST_THROAT, weld.throat),
        ("l", welds.least_length(weld.throat), weld.length),
    ):
        size = WELD_SIZE.size(PLATE, _against(symbol, needed, actual), needed, actual)
        if not size.passes:
            yield replace(size, draw=lambda: weld.line)


def _against(symbol: str, needed: float, actual: float) -> Text:
    return Text(
        "{actual:.1f} mm, needs {needed:.1f} ({symbol})",
        actual=actual,
        needed=needed,
        symbol=symbol,
    )


class _PinChecks:
    """Arrays run over the load cases."""

    def __init__(self, loaded: LoadedPlate, steel: SteelStrength, pin: Pin) -> None:
        self.loaded, self.steel, self.pin, self.plate = loaded, steel, pin, loaded.plate
        source = loaded.sources[-1]
        self.centre = source.points[0]
        along, across = source.along[:, 0], source.across[:, 0]
        self.force = np.hypot(along, across)
        self.push = np.column_stack(directions(along, across, self.force))

    def _explain(self, w: Working, case: int) -> float:
        pins.explain_pin(self.steel, self.pin, self.plate, w)
        return w.given("F_Ed", float(self.force[case]), "N", Text("Force on the pin"))

    def _against_force(self, topic: Topic, symbol: str, rule: Callable[[Working], float]) -> Check:
        capacity = rule(UNRECORDED)
        peak = self.loaded.peak(ratio(self.force, capacity)[:, None])

        def explain(w: Working) -> None:
            conclude(w, f"{{F_Ed}} / {{{symbol}}}", self._explain(w, peak.case), rule(w))

        return topic.strength(PLATE, peak, self.force[peak.case], capacity, "N", explain)

    def _bending_ratio(self, force: Values, w: Working = UNRECORDED) -> Values:
        shear = force / pins.shear_resistance(self.steel, self.pin, self.plate, w)
        moment = pins.bending_moment(force, self.plate, w)
        return pins.shear_with_bending(
            shear, moment / pins.bending_resistance(self.steel, self.pin, w)
        )

    def _bending(self) -> Check:
        """Bending alone never exceeds this."""
        capacity = 1 / float(self._bending_ratio(1.0))
        peak = self.loaded.peak(ratio(self.force, capacity)[:, None])

        def explain(w: Working) -> None:
            used = float(self._bending_ratio(self._explain(w, peak.case), w))
            conclude(w, "sqrt(({M_Ed} / {M_Rd})^2 + ({F_Ed} / {F_v,Rd})^2)", used, 1.0)

        return PIN_BENDING.strength(PLATE, peak, self.force[peak.case], capacity, "N", explain)

    def _to_free_edges(self) -> Floats:
        """From the pin's centre to each side of the plate, and to the rim of each other hole."""
        loaded = self.loaded
        fasteners = loaded.has_role(SourceRole.GROUP)
        runs = loaded.points[fasteners] - self.centre
        lengths = np.maximum(np.hypot(*runs.T), TOLERANCE)
        to_rims = runs * np.maximum(1 - loaded.holes[fasteners] / 2 / lengths, 0.0)[:, None]
        return np.concatenate([loaded.region.to_sides(self.centre[None])[:, 0], to_rims])

    def _edge(self, ahead: bool) -> Check:
        """`a` lies the way that the pin pushes; `c` is kept all round."""
        runs, radius = self._to_free_edges(), self.pin.hole_diameter / 2
        if ahead:
            distances = distances_towards(runs, self.push)
        else:
            distances = np.tile(np.hypot(*runs.T)[:, None], len(self.force))
        actual = np.clip(distances.min(axis=0) - radius, 0.0, MAX_LENGTH)
        needed = np.asarray(
            pins.least_material(self.steel, self.pin, self.plate, self.force, ahead)
        )
        peak = self.loaded.peak(shortfall(needed, actual)[:, None])
        case, symbol = peak.case, "a" if ahead else "c"

        def explain(w: Working) -> None:
            pins.least_material(self.steel, self.pin, self.plate, self._explain(w, case), ahead, w)
            w.given(symbol, actual[case], "mm", Text("Measured"))

        nearest = runs[distances[:, case].argmin()]
        line = placed(self.plate.frame, (self.centre, self.centre + nearest))
        message = _against(symbol, needed[case], actual[case])
        return PIN_EDGE.distance(PLATE, peak, message, needed[case], actual[case], explain, line)

    def all(self) -> list[Check]:
        parts = self.steel, self.pin, self.plate
        return [
            self._against_force(PIN_SHEAR, "F_v,Rd", partial(pins.shear_resistance, *parts)),
            self._against_force(PIN_BEARING, "F_b,Rd", partial(pins.bearing_resistance, *parts)),
            self._bending(),
            *([self._edge(ahead=True)] if self.push.any() else []),
            self._edge(ahead=False),
        ]


def _notes(loaded: LoadedPlate) -> Iterator[Text]:
    support = loaded.support
    if support and (support.weld or support.pin):
        yield Text("What the plate is fixed to is not checked. It must take the reactions.")
    elif support:
        yield Text(
            "What the plate is fixed to is not checked, nor is the fixing itself. Give the support "
            "a weld or a pin to have it checked, with the steel next to it."
        )
    if support and support.pin:
        yield Text(
            "The pin is held by steel cheeks no thicker than the plate and at most {gap:g} mm from "
            "it: one on each side of a lone plate, or one beside each of several.",
            gap=pins.CHEEK_GAP,
        )
    if loaded.has_role(SourceRole.LOAD).any():
        yield Text("How a load applied to the plate is attached to it is not checked.")


def _out_of_reach(loaded: LoadedPlate) -> Iterator[Text]:
    """A support left at the node says nothing of where the plate is held."""
    support, source = loaded.support, loaded.sources[-1]
    if support and any(support.at) and source.role is SourceRole.UNKNOWN_FIXING:
        yield Text(
            "The support lies {gap:.0f} mm off the plate. What carries the reaction that far is "
            "not checked: draw the plate up to it to have it checked.",
            gap=float(np.hypot(*(loaded.plate.frame.to_local(support.at) - source.points[0]))),
        )


def _weld_in_timber(weld: Weld, shapes: Shapes) -> Iterator[Check]:
    """There it has nothing to be welded to, and the plate would seem shorter than it is."""
    for name, shape in shapes.by_name.items():
        line = shapely.LineString(shape.member.frame.to_local(weld.line))
        body = shape.body.polygon
        if line.intersects(body) and line.intersects(body.buffer(-ON_THE_PLATE)):
            message = Text('the weld runs through "{name}": end the member short of it', name=name)
            yield replace(BUILDABLE.unverified(PLATE, message), draw=lambda: weld.line)


def _pin_in_timber(at: Point, pin: Pin, shapes: Shapes) -> Iterator[Check]:
    """There the pin has no cheeks beside the plate, and drills a hole that nothing deducts."""
    for name, shape in shapes.by_name.items():
        centre = shapely.Point(shape.member.frame.to_local(at))
        if shape.body.polygon.distance(centre) < pin.d / 2 - TOLERANCE:
            message = Text('the pin passes through "{name}": end the member short of it', name=name)
            yield NOT_COVERED.unverified(PLATE, message)


def check_fixing(loaded: LoadedPlate, shapes: Shapes) -> Findings:
    found = Findings(warnings=list(_out_of_reach(loaded)), notes=list(_notes(loaded)))
    support, material = loaded.support, loaded.plate.material
    if support and isinstance(material, Steel):
        steel = SteelStrength.of(material, loaded.cases.basis)
        if support.weld:
            found.checks += _check_weld(loaded, steel, support.weld)
            found.checks += _weld_in_timber(support.weld, shapes)
        if support.pin:
            found.checks += _PinChecks(loaded, steel, support.pin).all()
            found.checks += _pin_in_timber(support.at, support.pin, shapes)
    return found
