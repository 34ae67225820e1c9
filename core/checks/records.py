"""Turns arrays of ratios into `Check` records."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce, wraps
from typing import Concatenate, NamedTuple, ParamSpec, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from core.checks.results import UNBOUNDED, Check, Nature
from core.eurocode.working import Step, Working
from core.language import Force, Text
from core.model import Member
from core.statics.connections import Connection
from core.statics.load_cases import LoadCases
from geometry.arrays import TOLERANCE, Floats, Point, as_pairs
from geometry.frames import Frame

Explain = Callable[[Working], object]
Draw = Callable[[], tuple[Point, ...]]
Result = TypeVar("Result")
Rest = ParamSpec("Rest")

_TINY = 1e-9


@dataclass
class Findings:
    checks: list[Check] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)

    def extend(self, other: "Findings") -> None:
        self.checks += other.checks
        self.warnings += other.warnings
        self.notes += other.notes


def ratio(demand: Floats, capacity: Floats | float) -> Floats:
    return np.minimum(demand / np.maximum(capacity, _TINY), UNBOUNDED)


def shortfall(needed: Floats, actual: Floats) -> Floats:
    """The ratio of two lengths, which passes if they are within the tolerance."""
    ratios: Floats = needed / np.maximum(actual, _TINY)
    if ratios.max(initial=0.0) <= 1:
        return ratios
    return np.minimum(ratios, np.where(needed <= actual + TOLERANCE, 1.0, UNBOUNDED))


def per_connection(
    function: Callable[Concatenate[Connection, Rest], Result],
) -> Callable[Concatenate[Connection, Rest], Result]:
    """Remember the last result on the connection itself, so both are freed together."""

    @wraps(function)
    def remembered(connection: Connection, /, *args: Rest.args, **kwargs: Rest.kwargs) -> Result:
        key = (args, kwargs)
        last: tuple[object, Result] | None = connection.memo.get(function)
        if last is None or last[0] != key:
            last = connection.memo[function] = (key, function(connection, *args, **kwargs))
        return last[1]

    return remembered


class Peak(NamedTuple):
    """Where a ratio is highest. `place` counts over the whole connection."""

    group: int | None
    case: int
    place: int
    load: str | None
    by_load: Floats
    fasteners: tuple[int, ...]

    @property
    def utilisation(self) -> float:
        return float(self.by_load[self.case])


def peaks(connection: Connection, ratios: Floats) -> Iterator[Peak]:
    """One peak for each group, from (cases, n) ratios."""
    for group, own in connection.slices:
        in_group = ratios[:, own]
        by_load = in_group.max(axis=1)
        case = int(by_load.argmax())
        worst, row = float(by_load[case]), in_group[case]
        concerned = in_group.max(axis=0) > 1 if worst > 1 else row >= worst * (1 - _TINY)
        fasteners = tuple(concerned.nonzero()[0].tolist())
        index = own.start + int(row.argmax())
        yield Peak(group, case, index, connection.cases.name(case), by_load, fasteners)


def peak_of_cases(cases: LoadCases, ratios: Floats) -> Peak:
    """The peak of (cases, places) ratios that concern no fastener."""
    by_load = ratios.max(axis=1)
    case = int(by_load.argmax())
    return Peak(None, case, int(ratios[case].argmax()), cases.name(case), by_load, ())


def peak_of_part(connection: Connection, ratios: Floats) -> Peak:
    """The peak of (cases, places) ratios that concern a whole group rather than one fastener."""
    group, own = connection.slices[0]
    everyone = tuple(range(own.stop - own.start))
    return peak_of_cases(connection.cases, ratios)._replace(group=group, fasteners=everyone)


def placed(frame: Frame, points: ArrayLike) -> Draw:
    return lambda: as_pairs(frame.to_global(points))


def recorded(explain: Explain) -> Callable[[], tuple[Step, ...]]:
    def steps() -> tuple[Step, ...]:
        w = Working()
        explain(w)
        return w.steps

    return steps


@dataclass(frozen=True)
class Topic:
    """What a check is about. Its methods make the records."""

    id: str
    title: Text
    clause: str

    def strength(
        self,
        part: str,
        peak: Peak,
        demand: float,
        capacity: float,
        unit: str,
        explain: Explain,
        figure: Draw = tuple,
    ) -> Check:
        """A force in N or a stress in MPa. `explain` ends on the utilisation, η."""
        demand, capacity = float(demand), float(capacity)
        if unit == "N":
            message = Text(
                "{demand} against {capacity}", demand=Force(demand), capacity=Force(capacity)
            )
        else:
            message = Text(
                "{demand:.2f} against {capacity:.2f} MPa", demand=demand, capacity=capacity
            )
        return self._at(
            part, Nature.STRENGTH, peak, message, demand, capacity, unit, explain, figure
        )

    def distance(
        self,
        part: str,
        peak: Peak,
        message: Text,
        needed: float,
        actual: float,
        explain: Explain,
        figure: Draw = tuple,
    ) -> Check:
        return self._at(
            part, Nature.DETAILING, peak, message, needed, actual, "mm", explain, figure
        )

    def _at(
        self,
        part: str,
        nature: Nature,
        peak: Peak,
        message: Text,
        demand: float,
        capacity: float,
        unit: str,
        explain: Explain,
        figure: Draw,
    ) -> Check:
        return Check(
            id=self.id,
            title=self.title,
            clause=self.clause,
            part=part,
            nature=nature,
            utilisation=peak.utilisation,
            message=message,
            demand=float(demand),
            capacity=float(capacity),
            unit=unit,
            load=peak.load,
            group=peak.group,
            fasteners=peak.fasteners,
            by_load=peak.by_load,
            draw=figure,
            working=recorded(explain),
        )

    def size(
        self,
        part: str,
        message: Text,
        needed: float,
        actual: float,
        explain: Explain | None = None,
        figure: Draw = tuple,
    ) -> Check:
        """A size in mm that no load changes."""
        return replace(
            self.met(part, message),
            utilisation=float(shortfall(np.array(needed), np.array(actual))),
            demand=float(needed),
            capacity=float(actual),
            unit="mm",
            draw=figure,
            working=recorded(explain) if explain else tuple,
        )

    def met(self, part: str, message: Text) -> Check:
        """A requirement that holds and has no figure to it."""
        return Check(self.id, self.title, self.clause, part, Nature.DETAILING, 0.0, message)

    def unverified(self, part: str, message: Text, group: int | None = None) -> Check:
        return Check(
            self.id,
            self.title,
            self.clause,
            part,
            Nature.UNVERIFIED,
            UNBOUNDED,
            message,
            group=group,
        )


NOT_COVERED = Topic("not-covered", Text("Not covered"), "")


def worst_of(checks: Sequence[Check]) -> Check:
    """One record for alternatives of one check, each load case keeping its own worst."""
    if len(checks) == 1:
        return checks[0]
    by_load = reduce(np.maximum, [check.by_load for check in checks if check.by_load is not None])
    return replace(max(checks, key=lambda check: check.utilisation), by_load=by_load)


def conclude(w: Working, formula: str, demand: float, capacity: float) -> None:
    w.derive("η", formula, float(ratio(np.array(demand), capacity)), "", Text("Utilisation"))


def conclude_on_strength(
    w: Working, cases: LoadCases, case: int, member: Member, symbol: str, f_k: float, stress: float
) -> None:
    """From the characteristic strength f_k to the utilisation. `symbol` is "σ_d/f_c,α", say."""
    demand, strength = symbol.split("/")
    f_d = f_k * cases.explain(w, case, (member.grade,), connection=False)
    formula = f"{{k_mod}} * {{{strength},k}} / {{γ_M}}"
    w.derive(f"{strength},d", formula, f_d, "MPa", Text("Design strength"), "(2.14)")
    conclude(w, f"{{{demand}}} / {{{strength},d}}", stress, f_d)
