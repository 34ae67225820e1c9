"""What a joint lacks before it can pass, and what in its make-up deserves a second look."""

from collections.abc import Iterator

import numpy as np

from core.checks.records import NOT_COVERED, Findings, Topic
from core.checks.results import Check
from core.language import Text
from core.model import PLATE, Eccentricity, Joint, Position
from core.shapes.members import Shapes
from core.statics.balance import imbalances
from core.statics.load_cases import LoadCases
from core.statics.load_paths import is_redundant, links_of, reached

INCOMPLETE = Topic("incomplete", Text("Incomplete"), "")
NO_LOAD = Text("the joint has no load to be checked for")


def _gaps(joint: Joint, shapes: Shapes, cases: LoadCases) -> Iterator[Check]:
    if not joint.groups:
        yield INCOMPLETE.unverified(joint.name, Text("the joint has no fasteners"))
    if not cases.loaded:
        yield INCOMPLETE.unverified(joint.name, NO_LOAD)
    for index, group in enumerate(joint.groups):
        if not group.count:
            message = Text(
                "group {number} has no fastener yet: size it, or place some", number=index + 1
            )
            yield INCOMPLETE.unverified(group.member, message, index)
    joined = {name for group in joint.groups for name in (group.member, group.to)}
    for name, shape in shapes.by_name.items():
        if shape.problem:
            yield INCOMPLETE.unverified(name, shape.problem)
        if name in cases.loaded and name not in joined and joint.groups:
            yield INCOMPLETE.unverified(
                name, Text("this member carries a force but has no fasteners")
            )


def _lost_forces(joint: Joint, cases: LoadCases) -> Iterator[Check]:
    """Forces whose way through the fasteners does not follow from what is given."""
    links = links_of(joint)
    for index, group in enumerate(joint.groups):
        if is_redundant(group, links):
            message = Text(
                "these parts are also joined through others, so how they share the force is unknown"
            )
            yield NOT_COVERED.unverified(group.member, message, index)
    for name in sorted(cases.loaded):
        others = reached(name, links) - {name}
        if PLATE in others or sum(name in link for link in links) < 2:
            continue
        silent = ~np.any([cases.actions(other) for other in others], axis=(0, 2))
        if (alone := silent & cases.actions(name).any(axis=1)).any():
            message = Text(
                'in "{load}", give the forces of the members joined to this one',
                load=cases.name(int(alone.argmax())),
            )
            yield INCOMPLETE.unverified(name, message)


def _doubts(joint: Joint) -> Iterator[Text]:
    for member in joint.members:
        ways = {(g.to, g.fastener) for g in joint.groups if g.member == member.name}
        if len(ways) > len({to for to, _ in ways}):
            yield Text(
                '"{name}" is held in several ways, which need not slip alike (8.1.2(3)), so each '
                "is checked under its whole force.",
                name=member.name,
            )
    gusseted = [joint.member(group.member) for group in joint.groups if group.to is None]
    outside = joint.plate and joint.plate.position is not Position.SLOTTED
    if outside and len({member.thickness for member in gusseted}) > 1:
        yield Text(
            "The members differ in thickness. The checks assume that the plate lies tight on "
            "each; packing is not covered."
        )


def check_completeness(joint: Joint, shapes: Shapes, cases: LoadCases) -> Findings:
    found = Findings(
        [*_gaps(joint, shapes, cases), *_lost_forces(joint, cases)],
        [*shapes.warnings, *imbalances(joint), *_doubts(joint)],
    )
    if joint.eccentricity is Eccentricity.NEGLECTED:
        found.notes.append(
            Text(
                "Eccentricity is neglected: each member's forces act at the centroid of its "
                "fasteners (FCBA guide 7.1)."
            )
        )
    if any(member.through for member in joint.members):
        found.notes.append(
            Text(
                "For a through member, the forces are what it hands to the joint. What runs on "
                "through it is not in its net section check."
            )
        )
    return found
