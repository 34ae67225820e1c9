"""The checks that no layout passes, in words, each with its remedy."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from core.checks import PLACEMENT_IDS, Check, JointResult, Nature, check_as_stated
from core.language import Text
from core.model import PLATE, Eccentricity, Group, Joint
from core.sizing.advice.notches import on_carpentry
from core.sizing.groups_to_size import CARPENTRY_CHECKS, FASTENER_CHECKS, shares_its_bolts
from core.sizing.layouts.problem import LayoutProblem

_MOST_FAILURES = 4
"""More would bury the remedies."""
_NOTICEABLY = 0.95
"""Neglecting the eccentricity is suggested if it brings a check below this share of its value."""

_REMEDIES = {
    "penetration": Text("Use a longer fastener, or a thinner plate."),
    "overlap": Text("Use a shorter fastener, or a thicker plate or member."),
    "predrill": Text("Declare the fastener as predrilled, with a pilot of the usual size."),
    "hole": Text("Declare a smaller hole."),
    "head": Text("Use a fastener with a wider head."),
    "thickness": Text("Use a thicker member."),
    "corrosion": Text("Use a fastener with a better coating."),
    "plate-service-class": Text("Use a panel that is made for this service class."),
    "balance": Text("Sizing needs the joint's real forces, so it waits until they balance."),
    "pin": Text("Use a thicker pin or plate, or leave more plate round the pin."),
    "reinforcement": Text("Move the screws against splitting, or use more or longer ones."),
    "plate-fastener-shear": Text("Use a thicker fastener, or one of stronger steel."),
}
_STRONGER = Text("A stronger fastener or a deeper member would help.")
_MORE_ROOM = Text("A deeper member would help, or a thinner fastener, which needs less room.")
_PREDRILL = Text("Predrilling would shorten the spacings and distances.")
_OUTLINE = Text("A larger outline, or the automatic one, would give more room.")
_DRAW = Text("A wider outline, drawn by hand, may also help.")
_BUCKLES = Text("The plate buckles between the groups: less free length would help.")
NEGLECT = Text(
    "The eccentricity adds a moment. It may be neglected where the gusset only backs up a "
    "carpentry joint (FCBA guide 7.1)."
)
OTHER_METHOD = Text("The optimal method has no such limit.")


def _failure(check: Check) -> Text:
    if check.part == PLATE:
        return Text("{title}: {message}.", title=check.title, message=check.message)
    return Text(
        '{title}, in "{part}": {message}.',
        title=check.title,
        part=check.part,
        message=check.message,
    )


def _worst(checks: Iterable[Check]) -> list[Check]:
    """The worst of each kind in each part, the gravest first."""
    ordered = sorted((c for c in checks if not c.passes), key=lambda check: -check.utilisation)
    distinct: dict[tuple[str, str], Check] = {}
    for check in ordered:
        distinct.setdefault((check.id, check.part), check)
    return list(distinct.values())[:_MOST_FAILURES]


def _thicker(joint: Joint, check: Check) -> Text:
    """These stresses fall about in proportion to the thickness. Buckling falls faster."""
    if check.id == "weld" and joint.support and joint.support.weld:
        throat = math.ceil(joint.support.weld.throat * check.utilisation)
        return Text(
            "A weld with a throat of {throat} mm would help, or a longer one.", throat=throat
        )
    factor = check.utilisation ** (0.5 if check.id == "plate-buckling" else 1.0)
    if check.part == PLATE and joint.plate:
        return Text(
            "A plate about {thickness} mm thick would help, or a stronger one.",
            thickness=math.ceil(joint.plate.thickness * factor),
        )
    return Text(
        '"{member}" would need to be about {thickness} mm thick, or deeper, or of a better grade.',
        member=check.part,
        thickness=5 * math.ceil(joint.member(check.part).thickness * check.utilisation / 5),
    )


def _remedy(joint: Joint, check: Check) -> Text | None:
    if check.id in _REMEDIES:
        return _REMEDIES[check.id]
    if check.id in CARPENTRY_CHECKS:
        return None
    if check.id in PLACEMENT_IDS:
        return _MORE_ROOM
    if check.id in FASTENER_CHECKS:
        return _STRONGER
    return _thicker(joint, check) if check.nature is Nature.STRENGTH else None


def _remedies(joint: Joint, checks: list[Check]) -> list[Text]:
    """One for each part that lacks thickness: that for its gravest failure."""
    found: dict[object, Text | None] = {}
    for check in checks:
        thickness = check.nature is Nature.STRENGTH and check.id not in (
            *FASTENER_CHECKS,
            *_REMEDIES,
        )
        found.setdefault(check.part if thickness else (check.id,), _remedy(joint, check))
    return list(dict.fromkeys(filter(None, found.values())))


def on_obstacles(joint: Joint, obstacles: list[Check]) -> list[Text]:
    worst = _worst(obstacles)
    return [*map(_failure, worst), *_remedies(joint, worst)]


def _more_room(problem: LayoutProblem) -> Iterator[Text]:
    fastener, plate = problem.fastener, problem.joint.plate
    if plate and plate.outline and problem.groups.group.to is None:
        yield _OUTLINE
    if fastener.follows_nail_rules and not fastener.predrilled:
        yield _PREDRILL
    if problem.circles and problem.groups.circles:
        yield Text("The group keeps its circles. Empty it to let rows be tried too.")


def on_no_room(problem: LayoutProblem, count: int) -> list[Text]:
    if not problem.areas[0].longest:
        limit = Text(
            'In "{member}", the end and edge distances leave no room for "{name}".',
            member=problem.member.name,
            name=problem.fastener.name,
        )
        return [limit, _MORE_ROOM, *_more_room(problem)]
    limit = Text(
        '"{member}" needs at least {count} of "{name}" per face, and there is no room for them.',
        member=problem.member.name,
        count=count,
        name=problem.fastener.name,
    )
    return [limit, _STRONGER, *_more_room(problem)]


def _eccentricity_matters(result: JointResult, failure: Check) -> bool:
    joint = result.joint
    if joint.plate is None or joint.plate.is_steel:
        return False
    centred = check_as_stated(replace(joint, eccentricity=Eccentricity.NEGLECTED), result.basis)
    same = (c for c in centred.checks if (c.id, c.part) == (failure.id, failure.part))
    return max((c.utilisation for c in same), default=0.0) < _NOTICEABLY * failure.utilisation


def on_nearest_miss(
    result: JointResult, checks: Iterable[Check], problem: LayoutProblem | None = None
) -> list[Text]:
    """`checks` are those of `result` that the layout bears on; `problem` is where it got stuck."""
    joint, worst = result.joint, _worst(checks)
    first, *others = map(_failure, worst)
    opening = Text(
        "No layout passes; the nearest has {count} fasteners per face. {failure}",
        count=joint.count,
        failure=first,
    )
    if problem:
        opening = Text(
            'No layout passes in "{member}"; the nearest has {count} fasteners per face. {failure}',
            member=problem.member.name,
            count=sum(joint.groups[index].count for index in problem.groups.indices),
            failure=first,
        )
    advice = [opening, *others, *_remedies(joint, worst)]
    if problem and any(check.id in FASTENER_CHECKS | PLACEMENT_IDS for check in worst):
        advice += _more_room(problem)
    elif joint.plate and any(check.part == PLATE for check in worst):
        advice.append(_OUTLINE if joint.plate.outline and not joint.plate.sized else _DRAW)
    if any(check.id == "plate-buckling" for check in worst):
        advice.append(_BUCKLES)
    if _eccentricity_matters(result, worst[0]):
        advice.append(NEGLECT)
    return advice


def on_plain_layout(joint: Joint, checks: Iterable[Check]) -> list[Text]:
    """Why sizing fell back on an irregular layout, and what would let a plain one pass."""
    worst = _worst(checks)[:1]
    opening = Text("The layout is irregular, because no plain grid passes. {failure}")
    return [opening.filled(failure=_failure(worst[0])), *_remedies(joint, worst)]


def on_what_is_left(result: JointResult) -> list[Text]:
    """Where all that fails is what sizing was not asked to touch, or cannot."""
    joint, worst = result.joint, _worst(result.failures)
    advice = [*map(_failure, worst), *on_carpentry(result)]
    for group in (joint.groups[check.group] for check in worst if check.group is not None):
        advice.append(_why_kept(joint, group).filled(member=group.member))
    of_the_parts = [c for c in worst if c.id not in FASTENER_CHECKS | PLACEMENT_IDS]
    return list(dict.fromkeys([*advice, *_remedies(joint, of_the_parts)]))


def _why_kept(joint: Joint, group: Group) -> Text:
    if group.locked:
        return Text('The group in "{member}" is locked: unlock it to size it.')
    if shares_its_bolts(joint, group):
        return Text('The group in "{member}" shares its bolts with another: move them by hand.')
    return Text('The group in "{member}" keeps its layout: size every group to replace it.')
