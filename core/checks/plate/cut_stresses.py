"""Tension, compression, shear and bending of the plate on its cuts."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from core.checks.plate.cuts import Cuts
from core.checks.records import Findings, Topic, conclude, peak_of_part, ratio, worst_of
from core.checks.results import Check
from core.eurocode import panels, steel
from core.eurocode.working import UNRECORDED, Values, Working
from core.language import Text
from core.model import PLATE, Panel, Steel, Timber
from geometry.arrays import Floats, Ints

TENSION = Topic("plate-tension", Text("Tension in the plate"), "6.1.2")
COMPRESSION = Topic("plate-compression", Text("Compression in the plate"), "6.1.4")
SHEAR = Topic("plate-shear", Text("Shear in the plate"), "6.1.7")
BENDING = Topic("plate-bending", Text("Bending of the plate"), "6.2.3")

_STOCKY = {False: 12.0, True: 20.0}
"""Free lengths, in thicknesses, up to which a panel or a steel plate keeps most of its strength."""
_NOTICEABLE_COMPRESSION = 0.05


@dataclass(frozen=True)
class _Resistance:
    """A design strength in MPa, (cases, cuts), and how it comes about on one cut."""

    values: Floats
    explain: Callable[[Working, int, int], object]


def _resistances(cuts: Cuts) -> tuple[_Resistance, _Resistance, _Resistance]:
    """In tension, compression and shear."""
    material, cases = cuts.plate.resolved, cuts.connections[0].cases
    shape = (len(cases), len(cuts.offsets))
    if isinstance(material, Steel):
        strength = steel.SteelStrength.of(material, cases.basis)

        def normal(w: Working, case: int, cut: int) -> float:
            strength.explain(w)
            return strength.on_net_section(w)

        def sheared(w: Working, case: int, cut: int) -> None:
            value = w.given("f_n,d", normal(w, case, cut), "MPa", Text("Design strength"))
            w.derive(
                "f_v,d", "{f_n,d} / sqrt(3)", value / math.sqrt(3), "MPa", Text("Shear strength")
            )

        f_d = np.full(shape, strength.on_net_section())
        return (
            _Resistance(f_d, normal),
            _Resistance(f_d, normal),
            _Resistance(f_d / math.sqrt(3), sheared),
        )
    cos_squared = np.minimum(cuts.normals[:, 0] ** 2, 1.0)
    factor = cases.design_factor((material,), connection=False)[:, None]

    def on_cuts(
        rule: Callable[[Panel | Timber, Values, Working], Values], symbol: str
    ) -> _Resistance:
        def explain(w: Working, case: int, cut: int) -> None:
            angle = math.degrees(math.acos(math.sqrt(cos_squared[cut])))
            w.given("θ", angle, "°", Text("Angle between the cut's normal and the plate's grain"))
            value = rule(material, cos_squared[cut], w) * cases.explain(
                w, case, (material,), connection=False
            )
            w.derive(
                symbol, "{k_mod} * {f_θ,k} / {γ_M}", value, "MPa", Text("Design strength"), "(2.14)"
            )

        return _Resistance(factor * rule(material, cos_squared, UNRECORDED), explain)

    return (
        on_cuts(partial(panels.normal_strength, True), "f_d"),
        on_cuts(partial(panels.normal_strength, False), "f_d"),
        on_cuts(panels.shear_strength, "f_v,d"),
    )


def _record(
    topic: Topic,
    cuts: Cuts,
    stresses: Floats,
    on_cut: Ints,
    resistance: _Resistance,
    explain_stress: Callable[[Working, tuple[int, int]], object],
) -> Check:
    """`stresses` run over cases, then over the cuts listed in `on_cut`."""
    ratios = ratio(stresses, resistance.values[:, on_cut])
    owner = cuts.owner[on_cut[ratios.max(axis=0).argmax()]]
    peak = peak_of_part(cuts.connections[owner], ratios)
    at, cut = (peak.case, peak.place), int(on_cut[peak.place])
    f_d = resistance.values[peak.case, cut]

    def explain(w: Working) -> None:
        explain_stress(w, at)
        resistance.explain(w, peak.case, cut)
        conclude(
            w, "{τ_d} / {f_v,d}" if topic.id == SHEAR.id else "{σ_d} / {f_d}", stresses[at], f_d
        )

    if cuts.plate.is_steel:
        topic = Topic(topic.id, topic.title, "EN 1993-1-1 6.2")
    return topic.strength(PLATE, peak, stresses[at], f_d, "MPa", explain, lambda: cuts.line(cut))


def _axial(topic: Topic, cuts: Cuts, sign: float, resistance: _Resistance) -> Check:
    """On each whole cut, then on the width spread from each group."""
    whole = len(cuts.offsets)
    forces = np.maximum(sign * np.concatenate([cuts.tension, cuts.own_tension], axis=1), 0.0)
    areas = np.concatenate([cuts.net.area, cuts.spread_area])
    stresses = forces / areas

    def explain(w: Working, at: tuple[int, int]) -> None:
        w.given("N_d", forces[at], "N", Text("Force square to the cut, all plates together"))
        if at[1] < whole:
            cuts.net.explain_area(w, at[1])
        else:
            thickness = w.given(
                "b", cuts.net.thickness, "mm", Text("Thickness, all plies together")
            )
            w.given(
                "b_ef", areas[at[1]] / thickness, "mm", Text("Width spread at 30° from the group")
            )
            w.derive("A", "{b} * {b_ef}", areas[at[1]], "mm²", Text("Net area"))
        w.derive("σ_d", "{N_d} / {A}", stresses[at], "MPa", Text("Stress"))

    on_cut = np.concatenate([np.arange(whole), np.arange(cuts.near_count)])
    return _record(topic, cuts, stresses, on_cut, resistance, explain)


def _shear(cuts: Cuts, resistance: _Resistance) -> Check:
    stresses = 1.5 * cuts.shear / cuts.net.area

    def explain(w: Working, at: tuple[int, int]) -> None:
        w.given("V_d", cuts.shear[at], "N", Text("Force along the cut, all plates together"))
        cuts.net.explain_area(w, at[1])
        w.derive("τ_d", "1.5 * {V_d} / {A}", stresses[at], "MPa", Text("Shear stress"))

    return _record(SHEAR, cuts, stresses, np.arange(len(cuts.offsets)), resistance, explain)


def _bending(cuts: Cuts, sign: float, resistance: _Resistance) -> Check:
    """At the edge that bending pulls (+1) or pushes (−1). Steel takes the mean shear with it."""
    stresses = np.maximum(sign * cuts.tension / cuts.net.area + cuts.moment / cuts.net.modulus, 0.0)
    formula = "max(0, {N_d} / {A} + {M_d} / {W})"
    if cuts.plate.is_steel:
        stresses = np.sqrt(stresses**2 + 3 * (cuts.shear / cuts.net.area) ** 2)
        formula = f"sqrt({formula}^2 + 3 * ({{V_d}} / {{A}})^2)"

    def explain(w: Working, at: tuple[int, int]) -> None:
        w.given(
            "N_d",
            sign * cuts.tension[at],
            "N",
            Text("Tension") if sign > 0 else Text("Compression"),
        )
        w.given("V_d", cuts.shear[at], "N", Text("Force along the cut, all plates together"))
        w.given("M_d", cuts.moment[at], "N·mm", Text("Moment"))
        cuts.net.explain_area(w, at[1])
        cuts.net.explain_modulus(w, at[1])
        w.derive("σ_d", formula, stresses[at], "MPa", Text("Stress at the edge"))

    return _record(BENDING, cuts, stresses, np.arange(len(cuts.offsets)), resistance, explain)


def _buckling(cuts: Cuts, pushed: _Resistance) -> Iterator[Text]:
    plate = cuts.plate
    used = -cuts.own_tension / cuts.spread_area / pushed.values[:, : cuts.near_count]
    longest = float((cuts.free_length * (used.max(axis=0) > _NOTICEABLE_COMPRESSION)).max())
    if longest > _STOCKY[plate.is_steel] * plate.thickness:
        yield Text(
            "The plate is in compression over a free length of {length:.0f} mm, {times:.0f} times "
            "its thickness. Its buckling is not checked.",
            length=longest,
            times=longest / plate.thickness,
        )


def check_cuts(cuts: Cuts) -> Findings:
    pulled, pushed, sheared = _resistances(cuts)
    bending = (_bending(cuts, 1, pulled), _bending(cuts, -1, pushed))
    checks = [
        _axial(TENSION, cuts, 1, pulled),
        _axial(COMPRESSION, cuts, -1, pushed),
        _shear(cuts, sheared),
        worst_of(bending),
    ]
    return Findings(checks, list(_buckling(cuts, pushed)))
