"""Deflection with slip and creep (2.2.3, 7.2): of the truss, of each bar, and a column's sway."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from core.checks.records import Topic, conclude, recorded
from core.checks.results import UNBOUNDED, Check, Nature
from core.eurocode.working import Working
from core.language import Text
from core.model import ActionKind, Bar, Truss
from core.truss.frame.analysis import Analysis, FrameResponse
from core.truss.frame.solver import Solver, Stage
from core.truss.frame.sway import held_stretches
from geometry.arrays import Floats, Ints, Point

INSTANTANEOUS = Topic("deflection", Text("Instantaneous deflection"), "7.2")
NET_FINAL = Topic("deflection", Text("Net final deflection"), "7.2")
FINAL = Topic("deflection", Text("Final deflection"), "7.2")
OF_BAR = Topic("deflection", Text("Deflection between nodes"), "7.2")
SWAY = Topic("deflection", Text("Sway"), "7.2")

_SHOWN = {"w_inst(Q)": Text("w_inst(Q)"), "w_net,fin": Text("w_net,fin"), "w_fin": Text("w_fin")}
"""A symbol gets its subscript only in a `Text`, since a plain string may be the user's."""
_LEAST_AT_A_FREE_END = 5.0
"""mm that a cantilever may always deflect, under the French annex†."""
_COLUMN = math.sin(math.radians(60))
"""A bar that rises from a support more steeply than this is a column."""


@dataclass(frozen=True)
class _Worst:
    """The worst place for one limit. `parts` are u_inst, u_inst of G alone, and the creep."""

    by_load: Floats
    symbol: str
    parts: tuple[float, float, float]
    camber: float
    length: float
    divisor: float
    floor: float
    at: Point

    @property
    def utilisation(self) -> float:
        return float(self.by_load.max())

    @property
    def limit(self) -> float:
        return max(self.length / self.divisor, self.floor)

    def explain(self, w: Working) -> None:
        instant, permanent, creep = self.parts
        w.given("u_inst", instant, "mm", Text("Under the combination, with E_mean and K_ser"))
        formula = "{u_inst}"
        if self.symbol == "w_inst(Q)":
            w.given("u_inst,G", permanent, "mm", Text("Under its permanent actions alone"))
            formula, instant = "{u_inst} - {u_inst,G}", instant - permanent
        elif self.symbol != "u":
            w.given(
                "u_creep",
                creep,
                "mm",
                Text("Creep of timber and joints, under G + Σ ψ2 Q"),
                "2.2.3",
            )
            w.given("w_c", self.camber, "mm", Text("Camber"))
            formula, instant = "{u_inst} + {u_creep} - {w_c}", instant + creep - self.camber
        w.derive(self.symbol, formula, instant, "mm")
        w.given("L", self.length, "mm", Text("Span, or twice a cantilever"))
        formula = f"{{L}} / {self.divisor:g}"
        formula = f"max({formula}, {self.floor:g})" if self.floor else formula
        w.derive("w_lim", formula, self.limit, "mm", Text("Limit"))
        conclude(
            w, f"max({{{self.symbol}}}, -{{{self.symbol}}}) / {{w_lim}}", abs(instant), self.limit
        )


@dataclass(frozen=True)
class _Measured:
    """(3, combinations, places) movements as in `_Worst.parts`, and each place's limits."""

    parts: Floats
    xy: Floats
    lengths: Floats
    floors: Floats
    cambers: Floats

    def worst(self, symbol: str, divisor: float) -> _Worst:
        instant, permanent, creep = self.parts
        cambers = self.cambers * (symbol == "w_net,fin")
        moved = {"u": instant, "w_inst(Q)": instant - permanent}.get(symbol)
        moved = instant + creep - cambers if moved is None else moved
        ratios = np.minimum(
            np.abs(moved) / np.maximum(self.lengths / divisor, self.floors), UNBOUNDED
        )
        case, place = divmod(int(ratios.argmax()), ratios.shape[1])
        return _Worst(
            by_load=ratios.max(axis=1),
            symbol=symbol,
            parts=(instant[case, place], permanent[case, place], creep[case, place]),
            camber=float(cambers[place]),
            length=float(self.lengths[place]),
            divisor=divisor,
            floor=float(self.floors[place]),
            at=(float(self.xy[place, 0]), float(self.xy[place, 1])),
        )


class _Deflections:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.truss = analysis, analysis.truss
        factors = analysis.factors[analysis.service]
        is_permanent = np.array([a.action.kind is ActionKind.PERMANENT for a in analysis.actions])
        psi_2 = np.array([action.psi[2] for action in analysis.actions])
        lasting = np.where(is_permanent, factors, np.clip(factors, -psi_2, psi_2))
        service, crept = analysis.service_solver, Solver(analysis.frame, Stage.CREPT)
        self._instant = FrameResponse(factors, [(service, slice(None))])
        # Many combinations share their permanent and their lasting part.
        self._permanent = _Distinct(factors * is_permanent, service)
        self._lasting, self._crept = _Distinct(lasting, service), _Distinct(lasting, crept)
        held = (link for link in analysis.frame.links if link.other is None)
        self._supports = np.unique(
            [round(link.point[0]) for link in held if abs(link.direction[1]) > 0.1]
        )

    def batches(self, bar: Bar) -> Iterator[Floats]:
        """(3, combinations, sections, 2): the three parts of its displacement, in global axes."""
        permanent, lasting = self._permanent.shape(bar.name), self._lasting.shape(bar.name)
        creep = self._crept.shape(bar.name) - lasting
        for rows in self.analysis.batches(bar.name, np.arange(len(self.analysis.service))):
            instant = self._instant.shape(bar.name, rows)
            yield np.stack(
                [instant, permanent[self._permanent.rows[rows]], creep[self._lasting.rows[rows]]]
            )

    def measured(self, bar: Bar, parts: Floats) -> Iterator[tuple[Topic, _Measured]]:
        beam = self.analysis.frame.beams[bar.name]
        xy = beam.axis.origin + np.outer(beam.sections, beam.axis.direction)
        none = np.zeros(len(xy))
        yield FINAL, _Measured(-parts[..., 1], xy, *self._bays(xy[:, 0]))
        across, lengths = -parts @ beam.turn[1, :2], none.copy()
        bowed = np.zeros_like(across)
        for first, last in held_stretches(self.truss, bar):
            start, end = beam.at_nodes[first], beam.at_nodes[last]
            own = slice(start, end + 1)
            lengths[own] = beam.sections[end] - beam.sections[start]
            share = (beam.sections[own] - beam.sections[start]) / lengths[start]
            chord = across[..., [start]] * (1 - share) + across[..., [end]] * share
            bowed[..., own] = across[..., own] - chord
        yield OF_BAR, _Measured(bowed, xy, lengths, none, none)
        foot = 0 if beam.axis.direction[1] > 0 else -1
        if abs(beam.axis.direction[1]) > _COLUMN and self.truss.node(bar.nodes[foot]).support:
            head = [-1 - foot]
            drift = parts[:, :, head, 0] - parts[:, :, [foot], 0]
            yield SWAY, _Measured(drift, xy[head], np.array([beam.axis.length]), none[:1], none[:1])

    def _bays(self, xs: Floats) -> tuple[Floats, Floats, Floats]:
        """For each x: its span between supports or twice its cantilever, the floor, the camber."""
        nodes = [node.at[0] for node in self.truss.nodes]
        edges = np.array([min(nodes) - 1, *self._supports, max(nodes) + 1])
        # A point over a support belongs to the longer span beside it, and not to a cantilever.
        before, after = (np.searchsorted(self._supports, xs + way) for way in (-1, 1))
        spans = np.array([0, *np.diff(self._supports), 0])
        bay = np.where(spans[before] >= spans[after], before, after)
        is_free = (bay == 0) | (bay == len(self._supports))
        length = np.diff(edges)[bay]
        along = (xs - edges[bay]) / length
        cambers = np.where(is_free, 0.0, 4 * along * (1 - along) * self.truss.deflection.camber)
        return np.where(is_free, 2 * length, length), is_free * _LEAST_AT_A_FREE_END, cambers


class _Distinct(FrameResponse):
    """Solves each distinct row of factors once. `rows` leads from the given rows to those."""

    def __init__(self, factors: Floats, solver: Solver) -> None:
        distinct, rows = np.unique(factors, axis=0, return_inverse=True)
        self.rows: Ints = rows.ravel()
        super().__init__(distinct, [(solver, slice(None))])


def _limits(truss: Truss, topic: Topic) -> list[tuple[Topic, str, float]]:
    limits = truss.deflection
    if topic is SWAY:
        return [(SWAY, "u", limits.sway)]
    three = (
        (INSTANTANEOUS, "w_inst(Q)", limits.instantaneous),
        (NET_FINAL, "w_net,fin", limits.net_final),
        (FINAL, "w_fin", limits.final),
    )
    return [(OF_BAR if topic is OF_BAR else own, symbol, divisor) for own, symbol, divisor in three]


def _record(analysis: Analysis, topic: Topic, part: str, worst: _Worst, ratios: Floats) -> Check:
    by_load = np.zeros(len(analysis.combinations))
    by_load[analysis.service] = ratios
    moved = worst.utilisation * worst.limit
    message = Text(
        "{symbol} = {moved:.1f} mm against {limit:.1f} mm (L/{divisor})",
        symbol=_SHOWN.get(worst.symbol, worst.symbol),
        moved=moved,
        limit=worst.limit,
        divisor=worst.divisor,
    )
    return Check(
        id=topic.id,
        title=topic.title,
        clause=topic.clause,
        part=part,
        nature=Nature.STRENGTH,
        utilisation=worst.utilisation,
        message=message,
        demand=moved,
        capacity=worst.limit,
        unit="mm",
        load=analysis.combinations[int(analysis.service[ratios.argmax()])].name,
        by_load=by_load,
        draw=partial(tuple, [worst.at]),
        working=recorded(worst.explain),
    )


def check_deflections(analysis: Analysis) -> Iterator[Check]:
    """There must be a combination of the serviceability state."""
    truss, deflections = analysis.truss, _Deflections(analysis)
    worst: dict[tuple[Topic, str], _Worst] = {}
    ratios: dict[tuple[Topic, str], Floats] = {}
    for bar in truss.bars:
        done = 0
        for parts in deflections.batches(bar):
            rows = slice(done, done := done + parts.shape[1])
            for kind, measured in deflections.measured(bar, parts):
                for topic, symbol, divisor in _limits(truss, kind):
                    key = topic, truss.name if kind is FINAL else bar.name
                    found = measured.worst(symbol, divisor)
                    by_load = ratios.setdefault(key, np.zeros(len(analysis.service)))
                    by_load[rows] = np.maximum(by_load[rows], found.by_load)
                    if key not in worst or found.utilisation > worst[key].utilisation:
                        worst[key] = found
    return (_record(analysis, *key, worst[key], ratios[key]) for key in worst)
