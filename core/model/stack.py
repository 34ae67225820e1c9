"""What a group's fasteners pierce: the plies through the joint's thickness."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from core.language import Text
from core.model.fasteners import Fastener
from core.model.frozen import hashed_once
from core.model.groups import Group
from core.model.joint import Joint
from core.model.materials import Material, Steel
from core.model.parts import PLATE, Face, Member, Plate, Position


@dataclass(frozen=True)
class Ply:
    """One layer. It starts at `z` from the front face; `grain` is in degrees from x."""

    part: str
    material: Material
    thickness: float
    grain: float
    face: Face = Face.WIDE
    z: float = 0.0

    @property
    def is_steel(self) -> bool:
        return isinstance(self.material, Steel)


@hashed_once
@dataclass(frozen=True)
class Stack:
    """The plies from front to back.

    `pierced` are those that the front fastener enters, head first, each as thick as the length
    of fastener in it. With `faces` = 2 a second fastener mirrors it from the back. `uncovered`
    says why the standard has no rule for the arrangement.
    """

    fastener: Fastener
    plies: tuple[Ply, ...]
    pierced: tuple[Ply, ...]
    faces: int
    uncovered: Text | None = None

    @property
    def thickness(self) -> float:
        return self.plies[-1].z + self.plies[-1].thickness

    @property
    def length(self) -> float:
        """The fastener's length, which by default is that of the whole stack."""
        return self.fastener.length or self.thickness

    @property
    def planes(self) -> int:
        """Shear planes at one position, both faces together."""
        return self.faces * (len(self.pierced) - 1)

    @cached_property
    def has_steel(self) -> bool:
        return any(ply.is_steel for ply in self.plies)

    def width_of(self, part: str) -> float:
        """The net thickness of a part, all its plies together."""
        return sum(ply.thickness for ply in self.plies if ply.part == part)


def _ply(member: Member, thickness: float | None = None) -> Ply:
    return Ply(member.name, member.grade, thickness or member.thickness, member.angle, member.face)


def _between_slots(member: Member, plate: Plate) -> tuple[float, float]:
    """The thickness of a slotted member's outer plies, and that of its inner ones."""
    net = max(member.thickness - plate.count * plate.slot_width, plate.count + 1.0)
    cover = plate.cover if plate.cover and plate.count > 1 else net / (plate.count + 1)
    return cover, (net - 2 * cover) / max(plate.count - 1, 1)


def slot_centres(member: Member, plate: Plate) -> list[float]:
    """From the middle of the member's thickness, front to back."""
    pitch = _between_slots(member, plate)[1] + plate.slot_width
    return [(slot - (plate.count - 1) / 2) * pitch for slot in range(plate.count)]


def _against_plate(member: Member, plate: Plate) -> tuple[list[Ply], float, Text | None]:
    """The plies, the gap between each two, and what is not covered."""
    sheet = Ply(PLATE, plate.resolved, plate.thickness, plate.grain)
    timber = _ply(member)
    between_twins = plate.position is Position.SLOTTED and plate.count == 1
    uncovered = None
    if member.plies == 2:
        if between_twins:
            return [timber, sheet, timber], 0.0, None
        uncovered = Text('a pair of plies takes one plate between them (position "slotted")')
    if plate.position is Position.BOTH_FACES:
        return [sheet, timber, sheet], 0.0, uncovered
    if plate.position is Position.ONE_FACE:
        if not plate.is_steel:
            uncovered = Text("a wood-based gusset on one face only bends out of its plane")
        return [sheet, timber], 0.0, uncovered
    if plate.count > 1 and not plate.is_steel:
        uncovered = Text("several slotted plates must be of steel")
    cover, between = _between_slots(member, plate)
    inner = [_ply(member, between), sheet]
    plies = [_ply(member, cover), sheet, *inner * (plate.count - 1), _ply(member, cover)]
    return plies, (plate.slot_width - plate.thickness) / 2, uncovered


def _against_member(member: Member, other: Member) -> tuple[list[Ply], float, Text | None]:
    if member.plies == other.plies == 1:
        return [_ply(member), _ply(other)], 0.0, None
    outer, middle = (member, other) if member.plies == 2 else (other, member)
    uncovered = Text("two pairs of plies cannot be joined") if middle.plies == 2 else None
    return [_ply(outer), _ply(middle), _ply(outer)], 0.0, uncovered


@lru_cache(maxsize=256)
def build_stack(member: Member, other: Member | Plate, fastener: Fastener) -> Stack:
    loose, gap, uncovered = (
        _against_plate(member, other)
        if isinstance(other, Plate)
        else _against_member(member, other)
    )
    plies: list[Ply] = []
    for ply in loose:
        plies.append(replace(ply, z=plies[-1].z + plies[-1].thickness + gap if plies else 0.0))
    length = fastener.length or plies[-1].z + plies[-1].thickness
    slotted = isinstance(other, Plate) and other.position is Position.SLOTTED
    # Nails and screws come from both faces, unless they reach the far ply of a timber sandwich.
    from_both_faces = (
        len(plies) == 3
        and not fastener.goes_through
        and not slotted
        and (plies[0].part == PLATE or length <= plies[2].z)
    )
    pierced = tuple(
        replace(ply, thickness=min(ply.thickness, max(length - ply.z, 0.0)))
        for ply in (plies[:2] if from_both_faces else plies)
    )
    return Stack(fastener, tuple(plies), pierced, 2 if from_both_faces else 1, uncovered)


def other_part(joint: Joint, group: Group) -> Member | Plate:
    """What the group joins its member to."""
    other = joint.plate if group.to is None else joint.member(group.to)
    assert other is not None, "a joint refuses a group to a plate that it lacks"
    return other


def stack_of(joint: Joint, group: Group) -> Stack:
    return build_stack(joint.member(group.member), other_part(joint, group), group.fastener)
