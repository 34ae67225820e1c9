"""All the actions on a truss: those that its roof generates, then its own."""

from collections.abc import Iterator

from core.eurocode.actions.factors import load_duration, psi_factors
from core.language import Text
from core.model import Basis, InputError, Roof, Truss
from core.truss.loads import gravity
from core.truss.loads.outline import roof_line
from core.truss.loads.records import ActionWorking, Generated
from core.truss.loads.wind import wind_cases


def _from_roof(truss: Truss, roof: Roof, basis: Basis) -> Iterator[Generated]:
    line = roof_line(truss)
    yield gravity.permanent(truss, roof, line)
    yield from gravity.imposed(truss, roof, line, basis.annex)
    yield from gravity.snow_cases(truss, roof, line, basis.annex)
    if roof.wind:
        yield from wind_cases(truss, roof.wind, line)


def actions_of(truss: Truss, basis: Basis) -> tuple[ActionWorking, ...]:
    try:
        generated = list(_from_roof(truss, truss.roof, basis)) if truss.roof else []
    except InputError as error:
        raise error.within("roof") from None
    found = {case.action.name: (case, True) for case in generated}
    for action in truss.actions:
        if action.name in found and not action.override:
            cause = Text(
                "the roof generates an action of this name: choose another name, or write "
                "override = true to replace it"
            )
            raise InputError(cause, "name").within(Text('action "{name}"', name=action.name))
        title = Text("{kind}, as entered", kind=action.kind)
        found[action.name] = Generated(action, title, ()), False
    altitude = truss.roof.altitude if truss.roof else 0.0
    return tuple(
        ActionWorking(
            action=case.action,
            title=case.title,
            duration=load_duration(case.action, basis.annex, altitude),
            psi=psi_factors(case.action, altitude),
            generated=is_generated,
            steps=case.steps,
        )
        for case, is_generated in found.values()
    )
