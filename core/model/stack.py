"""What a group's fasteners pierce: the plies through the joint's thickness."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from core.language import Text
from core.model.frozen import hashed_once
from core.model.groups import Group
from core.model.joint import Joint
from core.model.parts import PLATE, Face, Member, Plate, Position
from core.model.products.fasteners import Fastener
from core.model.products.materials import Material, Steel
from geometry.arrays import Floats
from geometry.rows import pairs_within

_SAME_BOLT = 1.0
"""In mm. Two groups give one bolt each in its own member's axes, and so round it differently."""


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

    Five members or more on one bolt take a group for each two neighbours. Its stack is `shared`:
    `plies` are all that the bolt crosses, and `pierced` the three-member series that 8.1.3 checks.
    Every such group but the outermost `repeats` bolts that are already counted.
    """

    fastener: Fastener
    plies: tuple[Ply, ...]
    pierced: tuple[Ply, ...]
    faces: int
    uncovered: Text | None = None
    shared: bool = False
    repeats: bool = False

    @property
    def series(self) -> tuple[Ply, ...]:
        """The whole plies of the two parts that the group joins."""
        return self.pierced if self.shared else self.plies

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
        return any(ply.is_steel for ply in self.pierced)

    def width_of(self, part: str) -> float:
        """The net thickness of a part, all its plies together."""
        return sum(ply.thickness for ply in self.plies if ply.part == part)

    def pierced_width_of(self, part: str) -> float:
        """The thickness of a part that the fasteners enter, from both faces together.

        A nail or a screw in double shear loads both outer plies alike, so the lesser counts twice.
        """
        entered = self.plies if self.shared else self.pierced
        own = [ply.thickness for ply in entered if ply.part == part]
        unequal = 0.0 if self.fastener.goes_through or not own else abs(own[0] - own[-1])
        return self.faces * (sum(own) - unequal)

    def drills_again(self, part: str) -> bool:
        """Whether its holes in that part are those of the next group outwards."""
        return self.repeats and part == self.pierced[0].part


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
    uncovered = None
    if middle.plies == 2:
        uncovered = Text(
            "to join two pairs of plies, fasten the outer to the inner, and the inner to what "
            "lies between its plies, with the same bolts at the same points"
        )
    return [_ply(outer), _ply(middle), _ply(outer)], 0.0, uncovered


def _from_both_faces(plies: list[Ply], other: Member | Plate, length: float) -> bool:
    """Nails and screws come from both faces, unless they reach into the far timber or gusset."""
    if len(plies) != 3 or (isinstance(other, Plate) and other.position is Position.SLOTTED):
        return False
    return plies[2].is_steel or length <= plies[2].z


@lru_cache(maxsize=256)
def build_stack(member: Member, other: Member | Plate, fastener: Fastener) -> Stack:
    """The stack of two parts alone. `stack_of` also knows what else is on the same bolts."""
    loose, gap, uncovered = (
        _against_plate(member, other)
        if isinstance(other, Plate)
        else _against_member(member, other)
    )
    plies: list[Ply] = []
    for ply in loose:
        plies.append(replace(ply, z=plies[-1].z + plies[-1].thickness + gap if plies else 0.0))
    length = fastener.length or plies[-1].z + plies[-1].thickness
    from_both_faces = not fastener.goes_through and _from_both_faces(plies, other, length)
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


def _steps_to_the_middle(joint: Joint, group: Group, name: str) -> int:
    """The pairs of plies between a member and a single one or a slotted plate, on these bolts."""
    reached = {member.name for member in joint.members if member.plies == 1}
    if joint.plate and joint.plate.position is Position.SLOTTED:
        reached.add(PLATE)
    alike = (other for other in joint.groups if other.fastener == group.fastener)
    links = [{g.member, g.to or PLATE} for g in alike if _same_bolts(joint, group, g)]
    for steps in range(len(links)):
        reached = reached.union(*(link for link in links if link & reached))
        if name in reached:
            return steps
    return len(links)


def outer_first(joint: Joint, group: Group) -> tuple[Member, Member]:
    """The members of a lap. A pair lies outside a single one, or a pair nearer to the middle."""
    assert group.to is not None
    member, other = joint.member(group.member), joint.member(group.to)
    swap = other.plies > member.plies
    if member.plies == other.plies == 2:
        own, others = (_steps_to_the_middle(joint, group, each.name) for each in (member, other))
        swap = others > own
    return (other, member) if swap else (member, other)


def _own_stack(joint: Joint, group: Group) -> Stack:
    if group.to is not None:
        return build_stack(*outer_first(joint, group), group.fastener)
    return build_stack(joint.member(group.member), other_part(joint, group), group.fastener)


def _outer_and_inner(joint: Joint, group: Group) -> tuple[str, str] | None:
    """The part that lies on both faces of the other, then that other. None in a single lap."""
    plies = _own_stack(joint, group).plies
    return (plies[0].part, plies[1].part) if len(plies) > 2 else None


def _bolt_positions(joint: Joint, group: Group) -> Floats:
    """In (x, y): those of the group, and of any others that share its force."""
    alike = (group.member, group.to, group.fastener)
    points = [g.points for g in joint.groups if (g.member, g.to, g.fastener) == alike]
    return joint.member(group.member).frame.to_global(np.concatenate(points))


def _same_bolts(joint: Joint, first: Group, second: Group) -> bool:
    own, others = _bolt_positions(joint, first), _bolt_positions(joint, second)
    if len(own) != len(others) or not len(own):
        return False
    ends = np.sort(pairs_within(np.vstack([own, others]), _SAME_BOLT, _SAME_BOLT), axis=0)
    matched = ends[:, (ends[0] < len(own)) & (ends[1] >= len(own))]
    return len(np.unique(matched)) == 2 * len(own)


def _next_inwards(joint: Joint, group: Group) -> Group | None:
    """The group that carries the same bolts on, from this group's inner part to the one within."""
    parts = _outer_and_inner(joint, group)
    if parts is None or parts[1] == PLATE:
        return None
    for other in joint.groups:
        if other.fastener == group.fastener and parts[1] in (other.member, other.to):
            beyond = _outer_and_inner(joint, other)
            onwards = beyond is not None and beyond[0] == parts[1] and beyond[1] != parts[0]
            if onwards and _same_bolts(joint, group, other):
                return other
    return None


def _on_the_same_bolts(joint: Joint, group: Group) -> list[Group]:
    """A group for each two neighbours on this group's bolts, from the outside in."""
    longest = [group]
    for start in joint.groups:
        if start.fastener != group.fastener:
            continue
        chain = [start]
        while len(chain) < len(joint.groups) and (inner := _next_inwards(joint, chain[-1])):
            chain.append(inner)
        joins = [(each.member, each.to) for each in chain]
        if len(chain) > len(longest) and (group.member, group.to) in joins:
            longest = chain
    return longest


def _wrapped(plies: tuple[Ply, ...], outer: Ply) -> tuple[Ply, ...]:
    """With one more ply on each face."""
    inside = tuple(replace(ply, z=ply.z + outer.thickness) for ply in plies)
    return replace(outer, z=0.0), *inside, replace(outer, z=inside[-1].z + inside[-1].thickness)


def stack_of(joint: Joint, group: Group) -> Stack:
    own = _own_stack(joint, group)
    if not group.fastener.goes_through or all(member.plies == 1 for member in joint.members):
        return own
    *outer, innermost = chain = _on_the_same_bolts(joint, group)
    core = _own_stack(joint, innermost)
    if not outer or core.uncovered:
        return own
    plies = core.plies
    for each in reversed(outer):
        plies = _wrapped(plies, _own_stack(joint, each).plies[0])
    depth = [(each.member, each.to) for each in chain].index((group.member, group.to))
    series = plies[depth : len(plies) - depth]
    if depth < len(outer):
        series = (series[0], series[1], series[-1])
    return Stack(group.fastener, plies, series, faces=1, shared=True, repeats=depth > 0)
