"""What a joint lacks before it can pass, and what in its make-up deserves a second look."""

from collections.abc import Iterator

from core.checks.balance import imbalances
from core.checks.cases import Cases
from core.checks.records import Findings, Topic
from core.checks.results import Check
from core.checks.shapes import Shapes
from core.language import Text
from core.model import Eccentricity, Joint, Position

INCOMPLETE = Topic("incomplete", Text("Incomplete"), "")
NO_LOAD = Text("the joint has no load to be checked for")


def _gaps(joint: Joint, shapes: Shapes, cases: Cases) -> Iterator[Check]:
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


def _doubts(joint: Joint) -> Iterator[Text]:
    for member in joint.members:
        ways = {(group.to, group.fastener) for group in joint.groups if group.member == member.name}
        if len(ways) > 1:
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


def check_completeness(joint: Joint, shapes: Shapes, cases: Cases) -> Findings:
    found = Findings(
        list(_gaps(joint, shapes, cases)),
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
