"""Truss → Analysis: the forces and the displacements in each combination."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from core.language import Text
from core.model import Basis, Combination, InputError, State, Truss
from core.model.errors import require_between, unknown
from core.model.frozen import converted
from core.truss.frame.beams import Beam
from core.truss.frame.mechanism import require_complete
from core.truss.frame.solver import PlaneFrame, Solver, Stage
from core.truss.frame.springs import Spring, springs_of
from core.truss.loads.actions import actions_of
from core.truss.loads.combinations import combinations_of
from core.truss.loads.records import ActionWorking
from core.truss.nodes.joint import require_sound_joints
from geometry.arrays import Floats, Ints

Rows = Ints | Sequence[int] | slice
ALL = slice(None)
_BATCH = 200_000
"""Combinations × sections worked out at once, which takes some 30 MB."""


@dataclass(frozen=True, eq=False)
class Diagram:
    """Along one bar. Each inner station comes twice, since the forces may jump there.

    `N`, `V` and `M` are (combinations, stations): what the rest of the bar applies to the part
    before the station. Tension is positive, and so is a moment that stretches the −v side.
    """

    stations: Floats
    xy: Floats
    N: Floats
    V: Floats
    M: Floats
    displacements: Floats
    """(combinations, stations, 2), in global axes."""


class FrameResponse:
    """The frame under some sums of its actions, each of them solved at its own stage."""

    def __init__(self, factors: Floats, parts: Sequence[tuple[Solver, Rows]]) -> None:
        self.factors, self.frame = factors, parts[0][0].frame
        self._stage = parts[0][0].stage
        self._units = [solver.units for solver, _ in parts]
        self._weights = np.zeros((len(parts), len(factors), len(self._units[0].motions)))
        for weights, (solver, rows) in zip(self._weights, parts, strict=True):
            weights[rows] = solver.weights(factors[rows])

    def _summed(self, quantity: str, columns: Rows, rows: Rows = ALL) -> Floats:
        terms = [
            weights[rows] @ getattr(units, quantity)[:, columns]
            for weights, units in zip(self._weights, self._units, strict=True)
        ]
        total: Floats = sum(terms[1:], terms[0])
        return total

    def _asked(self, bar: str, rows: Rows) -> tuple[Beam, Rows]:
        """A script's own values, converted or refused."""
        beam = self.frame.beams[self.frame.truss.bar(converted(str, bar, "bar")).name]
        if isinstance(rows, slice):
            return beam, rows
        if not (isinstance(rows, np.ndarray) and rows.ndim == 1 and rows.dtype.kind == "i"):
            rows = np.array(converted(tuple[int, ...], rows, "rows"), dtype=object)
        for row in (rows.min(initial=0), rows.max(initial=0)) if len(rows) else ():
            require_between(-len(self.factors), len(self.factors) - 1, rows=row)
        return beam, rows.astype(np.intp)

    @cached_property
    def reactions(self) -> dict[str, Floats]:
        """By node, (combinations, 3): Fx, Fy and M that the support applies to the truss."""
        found: dict[str, Floats] = {}
        for index, link in enumerate(self.frame.links):
            if link.other is None:
                force = self._summed("link_forces", [index]) * link.direction
                found[link.node] = found.get(link.node, 0.0) + force
        for forces in found.values():
            forces.flags.writeable = False
        return found

    @property
    def link_forces(self) -> Floats:
        """(combinations, links): the force of each of `frame.links`."""
        return self._summed("link_forces", slice(len(self.frame.links)))

    @property
    def face_forces(self) -> Floats:
        """(combinations, faces): the push of each of `frame.faces`."""
        return self._summed("link_forces", slice(len(self.frame.links), None))

    def displacement(self, node: str) -> Floats:
        """(combinations, 2), of the first bar listed that reaches the node."""
        truss, node = self.frame.truss, converted(str, node, "node")
        first, _ = self.frame.node_anchor(node, truss.bars_at[truss.node(node).name][0].name)
        return self._summed("motions", slice(first, first + 2))

    def batches(self, bar: str, rows: Ints) -> list[Ints]:
        """`rows` in parts small enough for a long bar's arrays to stay small."""
        count = len(rows) * len(self.frame.beams[bar].sections) // _BATCH + 1
        return np.array_split(rows, min(count, max(len(rows), 1)))

    def segment_forces(self, bar: str, rows: Rows = ALL) -> Floats:
        """(combinations, segments, 2, 3): N, V and M at both ends of each short segment."""
        beam, rows = self._asked(bar, rows)
        return beam.forces(self.factors[rows], self._summed("pushes", beam.unknowns, rows))

    def shape(self, bar: str, rows: Rows = ALL, forces: Floats | None = None) -> Floats:
        """(combinations, sections, 2): the displacements along a bar, in global axes."""
        forces = self.segment_forces(bar, rows) if forces is None else forces
        beam = self.frame.beams[bar]
        motions = self._summed("motions", beam.unknowns, rows)
        return beam.shape(forces, motions, self.frame.softening(bar, self._stage))

    def diagram(self, bar: str, rows: Rows = ALL) -> Diagram:
        beam, rows = self._asked(bar, rows)
        forces = self.segment_forces(bar, rows)
        twice = np.repeat(np.arange(len(beam.sections)), 2)[1:-1]
        stations, flat = beam.sections[twice], forces.reshape(len(forces), len(twice), 3)
        return Diagram(
            stations=stations,
            xy=beam.axis.origin + np.outer(stations, beam.axis.direction),
            N=flat[..., 0],
            V=flat[..., 1],
            M=flat[..., 2],
            displacements=self.shape(bar, rows, forces)[:, twice],
        )

    def span_forces(self, bar: str, rows: Rows = ALL) -> Floats:
        """(combinations, spans, 2, 3): N, V and M at the start and the end of each span.

        They are the span's own, carried on to the node past the springs that take them.
        """
        beam, rows = self._asked(bar, rows)
        pushes = self._summed("pushes_at_nodes", beam.unknowns, rows)
        forces = beam.forces(self.factors[rows], pushes)
        starts, ends = forces[:, beam.at_nodes[:-1], 0], forces[:, beam.at_nodes[1:] - 1, 1]
        return np.stack([starts, ends], axis=2)


class Analysis(FrameResponse):
    """Its arrays run over `combinations`. The ultimate ones take K_u, the others K_ser."""

    def __init__(
        self,
        frame: PlaneFrame,
        actions: tuple[ActionWorking, ...],
        combinations: tuple[Combination, ...],
    ) -> None:
        self.truss, self.basis, self.springs = frame.truss, frame.basis, frame.springs
        self.actions, self.combinations = actions, combinations
        columns = {action.name: index for index, action in enumerate(actions)}
        factors = np.zeros((len(combinations), len(actions)))
        for row, combination in enumerate(combinations):
            for name, factor in combination.factors:
                factors[row, columns[name]] = factor
        factors.flags.writeable = False
        is_ultimate = np.array([each.state is State.ULS for each in combinations], dtype=bool)
        self.ultimate, self.service = np.flatnonzero(is_ultimate), np.flatnonzero(~is_ultimate)
        self.ultimate_solver = self.service_solver = Solver(frame, Stage.ULTIMATE)
        parts: list[tuple[Solver, Rows]] = [(self.ultimate_solver, ALL)]
        if frame.springs:
            self.service_solver = Solver(frame, Stage.SERVICE)
            parts = [(self.ultimate_solver, self.ultimate), (self.service_solver, self.service)]
        super().__init__(factors, parts)

    def index(self, combination: str) -> int:
        names = [each.name for each in self.combinations]
        if (combination := converted(str, combination, "combination")) not in names:
            raise unknown(combination, names, "combination")
        return names.index(combination)


def _what_is_combined(truss: Truss, basis: Basis, actions: Sequence[ActionWorking]) -> object:
    unloaded = [(replace(case.action, loads=()), case.duration, case.psi) for case in actions]
    return truss.combinations, basis.annex, unloaded


def analyse_with(
    truss: Truss, basis: Basis, springs: Sequence[Spring] | None, before: Analysis | None = None
) -> Analysis:
    """With other springs than those of the truss's own layouts, if any are given."""
    try:
        require_complete(truss)
        require_sound_joints(truss)
        actions = actions_of(truss, basis)
        earlier = before and _what_is_combined(before.truss, before.basis, before.actions)
        if before and earlier == _what_is_combined(truss, basis, actions):
            combinations = before.combinations
        else:
            combinations = combinations_of(truss, actions, basis)
        springs = springs_of(truss, basis) if springs is None else springs
        frame = PlaneFrame(truss, basis, [case.action for case in actions], springs)
    except InputError as error:
        raise error.within(Text('truss "{name}"', name=truss.name)) from None
    return Analysis(frame, actions, combinations)


def analyse_truss(truss: Truss, basis: Basis, before: Analysis | None = None) -> Analysis:
    """The forces and displacements of a truss. One that cannot stand raises `InputError`.

    Listing the combinations is half of the work, so those of `before` serve again if they can.
    """
    truss, basis = converted(Truss, truss, "truss"), converted(Basis, basis, "basis")
    before = None if before is None else converted(Analysis, before, "before")
    return analyse_with(truss, basis, None, before)
