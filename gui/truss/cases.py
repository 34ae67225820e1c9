"""The loading on show: one action, one combination, or the worst of them all."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from core.model import Action
from core.truss import Analysis, Diagram
from core.truss.frame.analysis import ALL, FrameResponse
from geometry.arrays import Floats, Ints


class CaseName(NamedTuple):
    """An action and a combination may have the same name."""

    name: str
    is_action: bool = False


class Extremes(NamedTuple):
    """Along one bar, as in a `Diagram`. Each force has two rows: its least, then its greatest."""

    stations: Floats
    xy: Floats
    spans: tuple[slice, ...]
    """The stations from each node to the next."""
    N: Floats
    V: Floats
    M: Floats


@dataclass(frozen=True, eq=False)
class Case:
    """Some rows of a response. With several, it is their envelope, and has no name."""

    analysis: Analysis
    response: FrameResponse
    rows: Ints
    name: str = ""

    @staticmethod
    def named(analysis: Analysis, wanted: CaseName | None) -> "Case":
        """Any other name gives the envelope of the ultimate combinations.

        An action alone is characteristic, so its joints take K_ser.
        """
        listed = analysis.actions if wanted and wanted.is_action else analysis.combinations
        names = [each.name for each in listed]
        if wanted is None or wanted.name not in names:
            return Case(analysis, analysis, analysis.ultimate)
        row = names.index(wanted.name)
        if not wanted.is_action:
            return Case(analysis, analysis, np.array([row]), wanted.name)
        alone = FrameResponse(np.eye(len(names))[[row]], [(analysis.service_solver, ALL)])
        return Case(analysis, alone, np.array([0]), wanted.name)

    @cached_property
    def diagrams(self) -> dict[str, Extremes]:
        """By bar."""
        return {bar.name: self._extremes(bar.name) for bar in self.analysis.truss.bars}

    def _extremes(self, bar: str) -> Extremes:
        response, beam = self.response, self.analysis.frame.beams[bar]
        batches = (response.segment_forces(bar, rows) for rows in response.batches(bar, self.rows))
        ranges = np.array([(forces.min(axis=0), forces.max(axis=0)) for forces in batches])
        forces = np.stack([ranges[:, 0].min(axis=0), ranges[:, 1].max(axis=0)]).reshape(2, -1, 3)
        stations = np.repeat(beam.sections, 2)[1:-1]
        xy = beam.axis.origin + np.outer(stations, beam.axis.direction)
        spans = tuple(slice(2 * start, 2 * end) for start, end in pairwise(beam.at_nodes))
        return Extremes(stations, xy, spans, forces[..., 0], forces[..., 1], forces[..., 2])

    @cached_property
    def shapes(self) -> dict[str, Diagram]:
        """By bar, for the displacements of its first row."""
        bars = self.analysis.truss.bars
        return {bar.name: self.response.diagram(bar.name, self.rows[:1]) for bar in bars}

    @property
    def reactions(self) -> dict[str, Floats]:
        """By node, (rows, 3)."""
        return {node: forces[self.rows] for node, forces in self.response.reactions.items()}

    @property
    def actions(self) -> list[tuple[Action, float]]:
        """Those of its first row, with their factors."""
        factors = self.response.factors[self.rows[0]].tolist()
        pairs = zip(self.analysis.actions, factors, strict=True)
        return [(case.action, factor) for case, factor in pairs if factor]

    @cached_property
    def heaviest(self) -> "Case":
        """Itself or, of an envelope, the combination that weighs most on the supports."""
        if self.name:
            return self
        weights = np.sum([forces[:, 1] for forces in self.reactions.values()], axis=0)
        return self._row(int(self.rows[weights.argmax()]))

    @cached_property
    def most_deflected(self) -> "Case":
        """Itself or, of an envelope, the service combination that moves a node furthest."""
        analysis = self.analysis
        if self.name or not len(analysis.service):
            return self.heaviest
        moved = (analysis.displacement(n.name)[analysis.service] for n in analysis.truss.nodes)
        furthest = np.max([np.hypot(*xy.T) for xy in moved], axis=0)
        if furthest.max() < 1e-6:  # A lone beam bends between nodes that stay still.
            shapes = (analysis.shape(bar.name, analysis.service) for bar in analysis.truss.bars)
            furthest = np.max([np.abs(shape).max(axis=(1, 2)) for shape in shapes], axis=0)
        return self._row(int(analysis.service[furthest.argmax()]))

    def _row(self, row: int) -> "Case":
        analysis = self.analysis
        return Case(analysis, analysis, np.array([row]), analysis.combinations[row].name)
