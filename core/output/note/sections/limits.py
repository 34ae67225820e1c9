"""What the verdict does not cover, and which of its rules rest on second-hand sources."""

from collections.abc import Iterator

from core.checks import JointResult
from core.language import Text
from core.model import Annex, Circles, Eccentricity, Joint, Kind, Panel, Position, Timber
from core.output.note.structure import Block, Bullets, Heading


def _unchecked(result: JointResult) -> Iterator[Text]:
    joint, plate = result.joint, result.joint.plate
    yield Text(
        "The forces themselves: actions, combinations, and the analysis of the structure with "
        "this joint's stiffness."
    )
    yield Text(
        "Contact between the members: bearing, housings, step notches, tenons and supports. The "
        "fasteners alone carry the forces given. A notch counts only through the timber that it "
        "removes, not through its stress concentration (6.5)."
    )
    yield Text(
        "The members away from the joint, their buckling and their bracing. At the joint, only "
        "the stresses that the fasteners bring are checked."
    )
    if any(member.through for member in joint.members):
        yield Text("The forces that run on through a through member.")
    if joint.eccentricity is Eccentricity.NEGLECTED:
        yield Text("The moments from the offsets of the centroids, which are neglected.")
    yield Text(
        "Anything out of the joint's plane: forces along the fasteners, and the bending that a "
        "lap or a plate on one face causes."
    )
    if plate is not None:
        yield Text(
            "Buckling of the plate, and any welds or supports. Its strength is checked on "
            "straight cuts: at each group, and at each neck of a drawn outline."
        )
    if plate is not None and plate.is_steel:
        yield Text("The greatest spacings and distances in steel (EN 1993-1-8, table 3.3).")
    if result.basis.annex is Annex.DE:
        yield Text("The rules of annex DE other than its γ_M and k_cr.")
    if plate is not None and plate.position is Position.SLOTTED:
        yield Text("Bending of a fastener across the play in a slot.")
    yield Text(
        "Block and plug shear in solid timber and glulam that is not joined to steel, for which "
        "annex A gives no rule."
    )
    yield Text(
        "Forces that alternate between tension and compression under long-term or medium-term "
        "actions (8.1.5). Where the load cases show this, a warning gives two more to enter."
    )
    yield Text(
        "Shrinkage and swelling restrained by the fasteners; slip and creep in service; "
        "durability beyond the coatings of table 4.1."
    )
    yield Text("Fire, fatigue, seismic design, and handling, transport and erection.")


def _has_lvl(joint: Joint) -> bool:
    materials = [member.grade for member in joint.members]
    plate = joint.plate.resolved if joint.plate else None
    return any(isinstance(each, Timber) and each.is_lvl for each in (*materials, plate))


def _of_fasteners(joint: Joint) -> Iterator[Text]:
    fasteners = {group.fastener for group in joint.groups}
    if not all(fastener.follows_nail_rules for fastener in fasteners):
        yield Text(
            "For bolts, dowels and large screws, n_ef at an angle (8.5.1.1(6)), embedment in "
            "panels, hole sizes and coatings are not confirmed against any text."
        )
    if joint.rope and any(each.kind is Kind.SCREW and each.fax is None for each in fasteners):
        yield Text(
            "The withdrawal of screws by (8.38) and (8.39) is not confirmed against any text."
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
        "The net section of the members (5.2, 6.2.3) and, where it applies, annex A are not "
        "confirmed against any text."
    )
    yield from _of_fasteners(joint)
    if result.basis.annex is Annex.FR:
        yield Text("k_cr of annex FR is not confirmed against the annex's text.")
    if result.basis.annex is Annex.DE:
        yield Text("γ_M and k_cr of annex DE are not confirmed against the annex's text.")
    if plate is not None and plate.is_steel:
        yield Text(
            "The steel plate's rules (EN 1993-1-1, EN 1993-1-8), strengths and coating are not "
            "confirmed against any text, nor are (8.9), (8.10) and 8.3.1.4. In annex A, sources "
            "differ on t_ef for modes (d) and (g): the safer is used."
        )
    elif plate is not None:
        yield Text(
            "The standards give a panel's strengths along its two axes only. Between them, the "
            "lower of Hankinson's formula and a Norris interaction is used."
        )
    if plate is not None and isinstance(plate.resolved, Panel):
        yield Text("Panel strengths vary with the maker: compare them with the declared ones.")
    if _has_lvl(joint):
        yield Text(
            "For LVL, the least distances, k_C and plug shear are not confirmed against the "
            "Handbook's full text."
        )
    if any(isinstance(group.pattern, Circles) for group in joint.groups):
        yield Text(
            "The distances on bolt circles, and the absence of n_ef there, are from Benoît's "
            "article, not from EN 1995-1-1."
        )


def limit_blocks(result: JointResult) -> Iterator[Block]:
    yield Bullets(tuple(_unchecked(result)))
    yield Heading(3, Text("Rules that rest on second-hand sources"))
    yield Bullets(tuple(_second_hand(result)))
