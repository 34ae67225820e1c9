"""What a joint lacks before it can pass, and what in its make-up deserves a second look."""

from collections.abc import Iterator

import numpy as np

from core.checks.equilibrium import check_equilibrium
from core.checks.fasteners.buildable import BUILDABLE
from core.checks.records import NOT_COVERED, Findings, Topic
from core.checks.results import Check
from core.language import Text
from core.model import Eccentricity, Joint
from core.shapes.members import Shapes
from core.statics.connections import NO_FORCE
from core.statics.load_cases import LoadCases
from core.statics.load_paths import is_redundant, links_of

INCOMPLETE = Topic("incomplete", Text("Incomplete"), "")
NO_LOAD = Text("the joint has no load to be checked for")


def _gaps(joint: Joint, shapes: Shapes, cases: LoadCases) -> Iterator[Check]:
    if not (joint.groups or shapes.faces):
        yield INCOMPLETE.unverified(joint.name, Text("the joint has no fasteners"))
    if not cases.loaded:
        yield INCOMPLETE.unverified(joint.name, NO_LOAD)
    links = links_of(joint)
    for index, group in enumerate(joint.groups):
        if not group.count:
            message = Text(
                "group {number} has no fastener yet: size it, or place some", number=index + 1
            )
            yield INCOMPLETE.unverified(group.member, message, index)
        if is_redundant(group, links):
            message = Text(
                "these parts are also joined through others, so how they share the force is unknown"
            )
            yield NOT_COVERED.unverified(group.member, message, index)
    held = {part for link in links for part in link}
    held |= {name for face in shapes.faces for name in face.members}
    for part in joint.parts:
        if held and part not in held and np.abs(cases.actions(part)).max() > NO_FORCE:
            yield INCOMPLETE.unverified(
                part, Text("this part carries a force but has no fasteners")
            )


def _cuts(shapes: Shapes) -> Findings:
    found = Findings()
    for name, shape in shapes.by_name.items():
        if shape.problem:
            found.checks.append(INCOMPLETE.unverified(name, shape.problem))
        if shape.member.contact and not any(name in face.members for face in shapes.faces):
            found.warnings.append(
                Text(
                    'The end of "{name}" touches no other member, so contact carries nothing.',
                    name=name,
                )
            )
    found.notes += (
        Text(
            '"{first}" and "{second}" meet at a corner, which a second cut takes off.',
            first=first,
            second=second,
        )
        for first, second in shapes.trimmed
    )
    for first, second in shapes.clashes:
        message = Text(
            '"{first}" and "{second}" are in the same space: say which one butts the other, or '
            "cut their ends",
            first=first,
            second=second,
        )
        found.checks.append(BUILDABLE.unverified(first, message))
    return found


def _doubts(joint: Joint, cases: LoadCases) -> Iterator[Text]:
    for member in joint.members:
        ways = {(g.to, g.fastener) for g in joint.groups if g.member == member.name}
        if len(ways) > len({to for to, _ in ways}):
            yield Text(
                '"{name}" is held in several ways, which need not slip alike (8.1.2(3)), so each '
                "is checked under its whole force.",
                name=member.name,
            )
        if member.through and not np.all(cases.free_body.has_back.get(member.name, False)):
            yield Text(
                'The force that runs through "{name}" is not checked. Give the forces on its back '
                "side to check it.",
                name=member.name,
            )
    if joint.frame is not None:
        yield from joint.frame.warnings()


def check_completeness(joint: Joint, shapes: Shapes, cases: LoadCases) -> Findings:
    found = Findings(list(_gaps(joint, shapes, cases)), list(_doubts(joint, cases)))
    found.extend(check_equilibrium(joint, cases))
    found.extend(_cuts(shapes))
    if joint.eccentricity is Eccentricity.NEGLECTED:
        found.notes.append(
            Text(
                "Eccentricity is neglected: each member's forces act at the centroid of its "
                "fasteners (FCBA guide 7.1)."
            )
        )
    return found
