"""The combinations of EN 1990: (6.10), (6.11b) and the characteristic (6.14b)."""

import itertools
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from core.eurocode.actions.factors import (
    GAMMA_G_INF,
    GAMMA_G_SUP,
    GAMMA_Q,
    accidental_leading_psi,
)
from core.language import Text
from core.model import ActionKind, Basis, Combination, Duration, InputError, State, Truss, Use
from core.model.edits import fresh_name
from core.model.errors import unknown
from core.model.trusses.actions import MAX_COMBINATIONS
from core.truss.loads.records import ActionWorking

Terms = list[tuple[ActionWorking, float]]

_SHORTNESS = {duration: rank for rank, duration in enumerate(Duration)}


def _source(case: ActionWorking) -> tuple[str, str]:
    """The same for all the cases of one action, which exclude each other."""
    action = case.action
    if action.case_of is not None:
        return action.kind, action.case_of
    return action.kind, action.name if action.kind is ActionKind.IMPOSED else ""


def _can_meet(cases: Iterable[ActionWorking]) -> bool:
    """A roof's imposed load never meets snow or wind (EN 1991-1-1 3.3.2)."""
    actions = [case.action for case in cases]
    on_roof = any(a.kind is ActionKind.IMPOSED and a.use is Use.ROOF for a in actions)
    return not (on_roof and any(a.kind in (ActionKind.SNOW, ActionKind.WIND) for a in actions))


def _led_sets(
    variable: Sequence[ActionWorking],
) -> Iterator[tuple[ActionWorking, list[ActionWorking]]]:
    """Each leading action with each set of others. Every subset counts, as k_mod may differ."""
    sources: dict[tuple[str, str], list[ActionWorking]] = {}
    for case in variable:
        sources.setdefault(_source(case), []).append(case)
    for count in range(1, len(sources) + 1):
        for chosen in itertools.combinations(sources.values(), count):
            for together in filter(_can_meet, itertools.product(*chosen)):
                for leading in together:
                    yield leading, [case for case in together if case is not leading]


def _terms(actions: Sequence[ActionWorking], state: State, basis: Basis) -> Iterator[Terms]:
    permanent = [case for case in actions if case.action.kind is ActionKind.PERMANENT]
    accidents = [case for case in actions if case.action.accidental]
    variable = [case for case in actions if case not in permanent and case not in accidents]
    ultimate = state is State.ULS
    gamma_q = GAMMA_Q if ultimate else 1.0
    yield [(case, GAMMA_G_SUP if ultimate else 1.0) for case in permanent]
    for gamma_g in (GAMMA_G_SUP, GAMMA_G_INF) if ultimate else (1.0,):
        for leading, others in _led_sets(variable):
            terms = [*((case, gamma_g) for case in permanent), (leading, gamma_q)]
            yield terms + [(case, gamma_q * case.psi[0]) for case in others]
    for accident in accidents if ultimate else ():
        base = [(case, 1.0) for case in (*permanent, accident)]
        yield base
        beside = [
            c for c in variable if _source(c) != _source(accident) and _can_meet((c, accident))
        ]
        for leading, others in _led_sets(beside):
            main = (leading, accidental_leading_psi(leading.psi, basis.annex))
            yield [*base, main, *((case, case.psi[2]) for case in others)]


def _shortest(cases: Iterable[ActionWorking]) -> Duration:
    """A combination takes the k_mod of its shortest action (EN 1995-1-1 3.1.3(2))."""
    return max((case.duration for case in cases), key=_SHORTNESS.__getitem__)


def _generated(
    actions: Sequence[ActionWorking], state: State, basis: Basis
) -> Iterator[Combination]:
    seen: set[frozenset[tuple[str, float]]] = set()
    for with_zeros in _terms(actions, state, basis):
        terms = [(case, round(factor, 9)) for case, factor in with_zeros if factor]
        factors = tuple((case.name, factor) for case, factor in terms)
        if not factors or frozenset(factors) in seen:
            continue
        seen.add(frozenset(factors))
        if len(seen) > MAX_COMBINATIONS:
            cause = Text(
                "these actions make over {limit} combinations: merge some, mark those that "
                "exclude each other with case_of, or list the combinations",
                limit=MAX_COMBINATIONS,
            )
            raise InputError(cause, "action")
        yield Combination(
            name="+".join(name if f == 1 else f"{f:.4g}{name}" for name, f in factors),
            factors=factors,
            duration=_shortest(case for case, _ in terms),
            state=state,
            accidental=any(case.action.accidental for case, _ in terms),
        )


def _completed(combination: Combination, by_name: dict[str, ActionWorking]) -> Combination:
    for name, _ in combination.factors:
        if name not in by_name:
            place = Text('combination "{name}"', name=combination.name)
            raise unknown(name, by_name, "factors").within(place)
    if combination.duration is not None:
        return combination
    present = (by_name[name] for name, factor in combination.factors if factor)
    return replace(combination, duration=_shortest(present))


def combinations_of(
    truss: Truss, actions: Sequence[ActionWorking], basis: Basis
) -> tuple[Combination, ...]:
    """The truss's own, then those of EN 1990 for each limit state for which it lists none."""
    by_name = {case.name: case for case in actions}
    found = {given.name: _completed(given, by_name) for given in truss.combinations}
    for state in State:
        if all(given.state is not state for given in truss.combinations):
            for combination in _generated(actions, state, basis):
                if combination.name in found:
                    combination = replace(combination, name=fresh_name(combination.name, found))
                found[combination.name] = combination
    return tuple(found.values())
