"""What the verdict does not cover, and which of its rules rest on second-hand sources."""

from collections.abc import Iterator

from core.checks import JointResult
from core.language import Text
from core.model import Annex, Circles, Eccentricity, Joint, Panel, Timber
from core.output.note.structure import Block, Bullets, Heading

SECOND_HAND = Text(
    "The rules come from publications that quote the standards, not from the standards' own text. "
    "The full note says which of them are not confirmed."
)


def unchecked(result: JointResult) -> Iterator[Text]:
    joint, plate = result.joint, result.joint.plate
    yield Text(
        "Not checked: the forces themselves, and the members away from the joint with their "
        "buckling and bracing, unless the joint is part of a truss in this note."
    )
    if any(member.butts and not member.contact for member in joint.members):
        yield Text(
            "A member that is not set to bear is held by its fasteners alone. Any pressure on its "
            "end is not checked."
        )
    if joint.eccentricity is Eccentricity.NEGLECTED:
        yield Text("The moments from the offsets of the centroids are neglected.")
    yield Text(
        "Forces out of the joint's plane, and the bracing that keeps it there, are left out."
    )
    if plate is not None and plate.is_steel:
        yield Text("The greatest spacings in steel (EN 1993-1-8, table 3.3) are not checked.")
    if result.basis.annex is Annex.DE:
        yield Text("Of annex DE, only γ_M, k_cr and the strength of a step's faces are applied.")
    if joint.groups and not (plate and plate.is_steel):
        yield Text(
            "Annex A gives no rule for block and plug shear in solid timber and glulam that is "
            "not joined to steel."
        )
    yield Text(
        "Shrinkage that the fasteners restrain, durability beyond the coatings of table 4.1, fire, "
        "fatigue, earthquakes, transport and erection are left out."
    )


def _has_lvl(joint: Joint) -> bool:
    materials = [member.grade for member in joint.members]
    plate = joint.plate.resolved if joint.plate else None
    return any(isinstance(each, Timber) and each.is_lvl for each in (*materials, plate))


def _of_fasteners(joint: Joint) -> Iterator[Text]:
    if not all(group.fastener.follows_nail_rules for group in joint.groups):
        yield Text(
            "For bolts, dowels and large screws, hole sizes, coatings and stacks of five members "
            "(8.1.3) are not confirmed against any text."
        )
    if len(joint.loads) > 1:
        yield Text("The rule for alternating forces (8.1.5) is not confirmed against any text.")
    if joint.reinforcements or any(member.contact and member.housing for member in joint.members):
        yield Text(
            "The rules for notches that bear, and for screws against splitting, are those of the "
            "German annex, known second hand."
        )


def _second_hand(result: JointResult) -> Iterator[Text]:
    joint, plate = result.joint, result.joint.plate
    yield Text(
        "The rules were taken from publications that quote the standards, not from the standards' "
        "own text: C. Merz's guide to wood-based gussets (FCBA, 2018), Y. Benoît's article on "
        "bolt circles, Lemaître's thesis and the LVL Handbook Europe. So were the values of the "
        "standard grades. Compare them with the editions in force."
    )
    yield Text(
        "The net section of the members (5.2, 6.2.3), notches (6.5), bearing (6.1.5) and the "
        "buckling of a plate are not confirmed against any text."
    )
    yield from _of_fasteners(joint)
    if result.basis.annex is Annex.FR:
        yield Text("k_cr of annex FR is not confirmed against the annex's text.")
    if result.basis.annex is Annex.DE:
        yield Text("γ_M and k_cr of annex DE are not confirmed against the annex's text.")
    if plate is not None and plate.is_steel:
        yield Text(
            "The steel plate's rules (EN 1993-1-1, EN 1993-1-8), strengths and coating are known "
            "second hand. In annex A, sources differ on t_ef for modes (d) and (g): the safer is "
            "used."
        )
    elif plate is not None:
        yield Text(
            "The standards give a panel's strengths along its two axes only. Between them, the "
            "lower of Hankinson's formula and a Norris interaction is used."
        )
    if plate is not None and isinstance(plate.resolved, Panel):
        yield Text("Panel strengths vary with the maker: compare them with the declared ones.")
    if _has_lvl(joint):
        yield Text("For LVL, k_C and plug shear are not confirmed against the Handbook's text.")
    if any(isinstance(group.pattern, Circles) for group in joint.groups):
        yield Text(
            "The distances on bolt circles, and the absence of n_ef for their moment, are from "
            "Benoît's article, not from EN 1995-1-1."
        )


def limit_blocks(result: JointResult) -> Iterator[Block]:
    yield Bullets(tuple(unchecked(result)))
    yield Heading(3, Text("Rules that rest on second-hand sources"))
    yield Bullets(tuple(_second_hand(result)))
