"""Adds loads to a truss's own actions."""

from collections.abc import Iterable
from dataclasses import replace

from core.model import Action, ActionKind, Truss
from core.model.trusses.actions import TrussLoad

_LETTERS = {
    ActionKind.PERMANENT: "G",
    ActionKind.IMPOSED: "Q",
    ActionKind.SNOW: "S",
    ActionKind.WIND: "W",
}


def new_action(truss: Truss, kind: ActionKind, taken: Iterable[str] = ()) -> Action:
    """The first permanent one of a truss with no roof carries the bars' own weight.

    Beside a roof the name has a letter more, so that the roof never comes to generate it.
    """
    names = {*taken, *(action.name for action in truss.actions)}
    stem = _LETTERS[kind] + "x" * bool(truss.roof)
    name = next(n for i in range(len(names) + 1) if (n := f"{stem}{i + 1}") not in names)
    weighed = truss.roof or any(action.self_weight for action in truss.actions)
    return Action(name, kind, self_weight=kind is ActionKind.PERMANENT and not weighed)


def receiving_action(truss: Truss, wanted: str | None) -> Action:
    """Where a drawn load goes: to that action if the truss lists it, else to a permanent one."""
    named = (action for action in truss.actions if action.name == wanted)
    permanent = (action for action in truss.actions if action.kind is ActionKind.PERMANENT)
    return next(named, None) or next(permanent, None) or new_action(truss, ActionKind.PERMANENT)


def with_action(truss: Truss, action: Action) -> Truss:
    """In place of the one of that name, or else after the others."""
    by_name = {each.name: each for each in (*truss.actions, action)}
    return replace(truss, actions=tuple(by_name.values()))


def with_loads(truss: Truss, action: Action, *loads: TrussLoad) -> Truss:
    return with_action(truss, replace(action, loads=(*action.loads, *loads)))
