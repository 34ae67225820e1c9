"""The strength and the stability of each bar: 6.1, 6.2 and 6.3."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from core.checks.records import Topic, recorded
from core.checks.results import UNBOUNDED, Check, Nature
from core.eurocode.factors import gamma_m, k_cr, k_mod
from core.eurocode.timber import stability
from core.eurocode.timber.sections import K_M, combined_bending, depth_factor, shear_stress
from core.eurocode.working import UNRECORDED, Values, Working
from core.language import Force, Moment, Text
from core.model import Bar, Duration
from core.truss.checks.offsets import offset_moments, one_face_forces
from core.truss.frame.analysis import Analysis
from core.truss.frame.beams import Beam
from core.truss.frame.sway import buckling_lengths, is_triangulated, sway_factor
from geometry.arrays import Floats

SECTION = Topic("bar-section", Text("Axial force and bending"), "6.2.3, 6.2.4")
SHEAR = Topic("bar-shear", Text("Shear in the bar"), "6.1.7")
BUCKLING = Topic("bar-buckling", Text("Buckling in the plane"), "6.3.2")
LATERAL = Topic("bar-lateral", Text("Buckling out of the plane"), "6.3.2, 6.3.3")


class Demands(NamedTuple):
    """(ultimate combinations, spans): the extremes in each span, all positive, and its length."""

    pull: Floats
    thrust: Floats
    shear: Floats
    moment: Floats
    buckling_length: Floats
    one_face: Floats
    """The axial force that enters the bar through one face."""


def _reach_of_offset(beam: Beam, node: str) -> Floats:
    """In each segment, the share of a moment at that node, which dies out by the next nodes."""
    shares = np.interp(beam.sections, beam.axis.stations, [n == node for n in beam.bar.nodes])
    return np.asarray(np.maximum(shares[:-1], shares[1:]))


def _extremes(analysis: Analysis, bar: Bar, offsets: Mapping[str, Floats]) -> Floats:
    """`offsets` holds the moments of its bearing faces, by node. They never relieve it."""
    beam, found = analysis.frame.beams[bar.name], []
    for cases in analysis.batches(bar.name, np.arange(len(analysis.ultimate))):
        forces = analysis.segment_forces(bar.name, analysis.ultimate[cases])
        off_axis = sum(np.outer(m[cases], _reach_of_offset(beam, n)) for n, m in offsets.items())
        start, end = forces[:, :, 0], forces[:, :, 1]
        # Where the shear changes sign within a segment, the moment peaks there.
        turns = start[..., 1] * end[..., 1] < 0
        run = (
            np.diff(beam.sections)
            * start[..., 1]
            / np.where(turns, start[..., 1] - end[..., 1], np.inf)
        )
        peak = np.abs(start[..., 2] - start[..., 1] * run / 2)
        by_segment = [
            np.maximum(np.maximum(start[..., 0], end[..., 0]), 0),
            np.maximum(-np.minimum(start[..., 0], end[..., 0]), 0),
            np.maximum(np.abs(start[..., 1]), np.abs(end[..., 1])),
            np.maximum(peak, np.maximum(np.abs(start[..., 2]), np.abs(end[..., 2]))) + off_axis,
        ]
        found.append(np.maximum.reduceat(by_segment, beam.at_nodes[:-1], axis=2))
    extremes: Floats = np.round(np.concatenate(found, axis=1), 4) + 0.0
    return extremes


def demands_on(analysis: Analysis) -> dict[str, Demands]:
    """By bar. There must be an ultimate combination."""
    offsets = offset_moments(analysis)
    extremes = {
        bar.name: _extremes(analysis, bar, offsets.get(bar.name, {})) for bar in analysis.truss.bars
    }
    lengths = buckling_lengths(
        analysis, {name: own[1].max(axis=0) for name, own in extremes.items()}
    )
    one_face, none = one_face_forces(analysis), np.zeros(len(analysis.ultimate))
    return {
        name: Demands(
            pull,
            thrust,
            shear,
            moment,
            np.broadcast_to(lengths[name], pull.shape),
            np.broadcast_to(one_face.get(name, none)[:, None], pull.shape),
        )
        for name, (pull, thrust, shear, moment) in extremes.items()
    }


def critical_factor(analysis: Analysis) -> float:
    """α_cr of a frame that stands by bending. A triangulated truss does not sway."""
    if not len(analysis.ultimate) or is_triangulated(analysis):
        return math.inf
    bars = analysis.truss.bars
    return sway_factor(analysis, {b.name: _extremes(analysis, b, {})[1].max(axis=0) for b in bars})


@dataclass(frozen=True)
class _Stressed:
    """A bar under its demands: arrays over all combinations and spans, or one of them."""

    bar: Bar
    length: float
    k_cr: float
    k_mod: Values
    gamma: Values
    pull: Values
    thrust: Values
    shear: Values
    moment: Values
    buckling_length: Values
    one_face: Values

    def _section(self, w: Working) -> None:
        w.given("n", self.bar.plies, "", Text("Plies"))
        w.given("b", self.bar.thickness, "mm", Text("Thickness of timber"))
        w.given("h", self.bar.depth, "mm", Text("Depth of the member"))
        w.given("k_mod", self.k_mod, "", None, "table 3.1")
        w.given("γ_M", self.gamma, "", Text("Partial factor"), "table 2.3")

    def _design(
        self, w: Working, name: str, strength: float, symbol: str = "", factor: float = 1.0
    ) -> Values:
        w.given(f"f_{name},k", strength, "MPa", Text("Characteristic strength"))
        formula = f"{{{symbol}}} * " * bool(symbol) + f"{{k_mod}} * {{f_{name},k}} / {{γ_M}}"
        value = factor * self.k_mod * strength / self.gamma
        return w.derive(f"f_{name},d", formula, value, "MPa", Text("Design strength"), "(2.14)")

    def _bending(self, w: Working) -> Values:
        bar = self.bar
        self._section(w)
        label = Text("Greatest moment in the span, with that of any bearing face")
        w.given("M", self.moment, "N·mm", label)
        stress = self.moment * bar.depth / (2 * bar.inertia)
        w.derive("σ_m", "6 * {M} / ({n} * {b} * {h}^2)", stress, "MPa", Text("Bending stress"))
        return stress / self._design(
            w, "m", bar.grade.fm, "k_h", depth_factor(bar.grade, bar.depth, w)
        )

    def _sideways(self, w: Working) -> Values | None:
        """σ_z / f_m,d, from N·t/2 over the modulus A t/6. It follows `_bending`."""
        if not np.any(self.one_face):
            return None
        bar = self.bar
        w.given("N_1", self.one_face, "N", Text("Axial force that enters through one face"))
        stress, label = 3 * self.one_face / bar.area, Text("Bending out of the plane")
        w.derive("σ_z", "3 * {N_1} / ({n} * {b} * {h})", stress, "MPa", label)
        return (
            stress * self.gamma / (self.k_mod * bar.grade.fm * depth_factor(bar.grade, bar.depth))
        )

    def _compression(self, w: Working) -> Values:
        w.given("N_c", self.thrust, "N", Text("Greatest compression in the span"))
        stress = w.derive("σ_c", "{N_c} / ({n} * {b} * {h})", self.thrust / self.bar.area, "MPa")
        return stress / self._design(w, "c,0", self.bar.grade.fc0)

    def _tension(self, w: Working) -> Values:
        w.given("N_t", self.pull, "N", Text("Greatest tension in the span"))
        stress = w.derive("σ_t", "{N_t} / ({n} * {b} * {h})", self.pull / self.bar.area, "MPa")
        k_l = w.given(
            "k_l", stability.length_factor(self.bar.grade, self.length), "", Text("Length factor")
        )
        return stress / self._design(w, "t,0", self.bar.grade.ft0, "k_l", k_l)

    def section(self, w: Working) -> Values:
        bending, formula = self._bending(w), "{σ_m}"
        if (sideways := self._sideways(w)) is not None:
            bending = combined_bending(bending, sideways)
            formula = f"max({{σ_m}} + {K_M} * {{σ_z}}, {K_M} * {{σ_m}} + {{σ_z}})"
        ratio = stability.with_bending(bending, self._tension(w), self._compression(w))
        formula += " / {f_m,d} + max({σ_t} / {f_t,0,d}, ({σ_c} / {f_c,0,d})^2)"
        return w.derive("η", formula, ratio, "", Text("Utilisation"), "(6.17), (6.19)")

    def in_shear(self, w: Working) -> Values:
        bar = self.bar
        self._section(w)
        w.given("V", self.shear, "N", Text("Greatest shear in the span"))
        w.given("k_cr", self.k_cr, "", None, "(6.13a)")
        stress = shear_stress(self.shear, bar.plies * bar.thickness, bar.depth, self.k_cr)
        w.derive("τ", "1.5 * {V} / ({k_cr} * {n} * {b} * {h})", stress, "MPa", Text("Shear stress"))
        ratio = stress / self._design(w, "v", bar.grade.fv)
        return w.derive("η", "{τ} / {f_v,d}", ratio, "", Text("Utilisation"), "(6.13)")

    def _modulus(self, w: Working) -> None:
        modulus = stability.fifth_percentile_modulus(self.bar.grade)
        w.given("E_0.05", modulus, "MPa", Text("Fifth-percentile modulus of elasticity"))

    def in_plane(self, w: Working) -> Values:
        bar, bending, compression = self.bar, self._bending(w), self._compression(w)
        self._modulus(w)
        w.given("l_y", self.buckling_length, "mm", Text("Buckling length in the plane"))
        k_c = stability.buckling_factor(
            bar.grade, self.buckling_length, "h", bar.depth, w.of_part("y")
        )
        formula = "{σ_c} / ({k_c,y} * {f_c,0,d}) + {σ_m} / {f_m,d}"
        if (sideways := self._sideways(w)) is not None:
            bending, formula = bending + K_M * sideways, f"{formula} + {K_M} * {{σ_z}} / {{f_m,d}}"
        ratio = w.derive(
            "η", formula, compression / k_c + bending, "", Text("Utilisation"), "(6.23)"
        )
        slender = (
            stability.relative_slenderness(bar.grade, self.buckling_length, bar.depth)
            > stability.STOCKY
        )
        slender |= (
            stability.relative_slenderness(bar.grade, self.restraint, bar.thickness)
            > stability.STOCKY
        )
        return np.where(slender & np.greater(self.thrust, 0), ratio, 0.0)

    @property
    def restraint(self) -> float:
        return self.bar.restraint or self.length

    def out_of_plane(self, w: Working) -> Values:
        bar, bending, compression = self.bar, self._bending(w), self._compression(w)
        self._modulus(w)
        w.given("l_z", self.restraint, "mm", Text("Distance between lateral restraints"))
        k_c = stability.buckling_factor(
            bar.grade, self.restraint, "b", bar.thickness, w.of_part("z")
        )
        k_crit = stability.lateral_factor(bar.grade, bar.thickness, bar.depth, self.restraint, w)
        buckling, formula = compression / k_c, "{σ_c} / ({k_c,z} * {f_c,0,d})"
        if (sideways := self._sideways(w)) is not None:
            buckling, formula = buckling + sideways, formula + " + {σ_z} / {f_m,d}"
        w.derive("η_c", formula, buckling, "")
        w.derive("η_m", "{σ_m} / ({k_crit} * {f_m,d})", bending / k_crit, "")
        ratio = stability.lateral_ratio(buckling, bending, k_crit)
        formula = f"max({{η_c}} + {K_M} * {{σ_m}} / {{f_m,d}}, {{η_m}}, {{η_m}}^2 + {{η_c}})"
        return w.derive("η", formula, ratio, "", Text("Utilisation"), "(6.24), (6.33), (6.35)")

    def at(self, case: int, span: int) -> "_Stressed":
        arrays = {key: value for key, value in vars(self).items() if isinstance(value, np.ndarray)}
        picked = {key: float(a[case, min(span, a.shape[1] - 1)]) for key, a in arrays.items()}
        return replace(self, **picked)  # type: ignore[arg-type]


_RULES: dict[Topic, Callable[[_Stressed, Working], Values]] = {
    SECTION: _Stressed.section,
    SHEAR: _Stressed.in_shear,
    BUCKLING: _Stressed.in_plane,
    LATERAL: _Stressed.out_of_plane,
}


class BarChecker:
    """Checks a bar, or another section in its place, under the forces of one analysis."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.demands = analysis, demands_on(analysis)
        combinations = [analysis.combinations[row] for row in analysis.ultimate]
        durations = list(Duration)
        self._durations = np.array(
            [[durations.index(c.duration or durations[0])] for c in combinations]
        )
        self._accidental = np.array([[c.accidental] for c in combinations])

    def _stressed(self, bar: Bar) -> _Stressed:
        basis = self.analysis.basis
        k_mods = np.array(
            [k_mod(bar.grade, basis.service_class, duration) for duration in Duration]
        )
        gammas = [gamma_m(basis, bar.grade, accidental) for accidental in (True, False)]
        return _Stressed(
            bar=bar,
            length=self.analysis.truss.axes[bar.name].length,
            k_cr=k_cr(basis, bar.section),
            k_mod=k_mods[self._durations],
            gamma=np.where(self._accidental, gammas[0], gammas[1]),
            **self.demands[bar.name]._asdict(),
        )

    def utilisation(self, bar: Bar) -> float:
        stressed = self._stressed(bar)
        return max(float(np.max(rule(stressed, UNRECORDED))) for rule in _RULES.values())

    def checks(self, bar: Bar) -> Iterator[Check]:
        analysis, stressed = self.analysis, self._stressed(bar)
        for topic, rule in _RULES.items():
            ratios = np.minimum(rule(stressed, UNRECORDED), UNBOUNDED)
            if topic is BUCKLING and not ratios.any():
                continue
            case, span = divmod(int(ratios.argmax()), ratios.shape[1])
            worst, ends = stressed.at(case, span), bar.nodes[span : span + 2]
            by_load = np.zeros(len(analysis.combinations))
            by_load[analysis.ultimate] = ratios.max(axis=1)
            yield Check(
                id=topic.id,
                title=topic.title,
                clause=topic.clause,
                part=bar.name,
                nature=Nature.STRENGTH,
                utilisation=float(ratios[case, span]),
                message=_message(topic, worst, ends),
                load=analysis.combinations[analysis.ultimate[case]].name,
                by_load=by_load,
                draw=partial(tuple, [analysis.truss.node(name).at for name in ends]),
                working=recorded(partial(rule, worst)),
            )


def _message(topic: Topic, worst: _Stressed, ends: tuple[str, ...]) -> Text:
    if topic is SHEAR:
        forces = Text("V = {shear}", shear=Force(float(worst.shear)))
    else:
        pulled = topic is SECTION and worst.pull > worst.thrust
        axial = Force(float(worst.pull if pulled else -worst.thrust))
        forces = Text(
            "N = {axial} and M = {moment}", axial=axial, moment=Moment(float(worst.moment))
        )
    if topic in (BUCKLING, LATERAL):
        length = worst.buckling_length if topic is BUCKLING else worst.restraint
        forces = Text("{forces}, over {length:.0f} mm", forces=forces, length=float(length))
    return Text("between {start} and {end}: {forces}", start=ends[0], end=ends[1], forces=forces)
