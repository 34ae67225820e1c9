"""The joint as a free body: the members' forces, the applied loads, the reaction, and contact.

An array of actions is (cases, 3): two forces in N, and an anticlockwise moment in N·mm.
"""

import copy
from collections.abc import Iterator, Set
from dataclasses import dataclass

import numpy as np

from core.eurocode.fasteners.alternating import alternating_force
from core.model import PLATE, Annex, Joint, Load, Member, Support, SupportKind
from core.shapes.faces import BearingFace
from core.shapes.members import faces_of
from core.statics.contact import Contact, contacts_of
from core.statics.load_paths import Link, links_of, reached
from geometry.arrays import Flags, Floats, Ints, Point
from geometry.frames import Frame, direction

ALLOWED_IMBALANCE = 0.02
"""The share of a load case's largest force that may be left over: the rounding of its input."""
_ROUNDING = 1e-4
"""The share of that force below which what the faces or the support leave is nothing."""


@dataclass(frozen=True)
class Arrangement:
    """All that statics needs of a joint. Where its fasteners stand is no part of it."""

    members: tuple[Member, ...]
    loads: tuple[Load, ...]
    links: frozenset[Link] = frozenset()
    support: Support | None = None
    faces: tuple[BearingFace, ...] = ()

    @staticmethod
    def of(joint: Joint) -> "Arrangement":
        faces = faces_of(joint) if any(member.contact for member in joint.members) else ()
        return Arrangement(joint.members, joint.loads, links_of(joint), joint.support, faces)


@dataclass(frozen=True, eq=False)
class PointLoad:
    """Fx, Fy and M in each load case, acting at a point in (x, y)."""

    at: Point
    forces: Floats

    @property
    def at_node(self) -> Floats:
        return moved(self.forces, self.at, (0.0, 0.0))


@dataclass(frozen=True, eq=False)
class LeftOver:
    """What some parts leave unbalanced at the node, and its share of the largest force."""

    parts: frozenset[str]
    actions: Floats
    shares: Floats


@dataclass(frozen=True, eq=False)
class Rounding:
    """What was taken off the forces given for one member, in (x, y) at the node.

    `shares` are of the largest force in any other part of its assembly.
    """

    part: str
    actions: Floats
    shares: Floats


def moved(actions: Floats, source: Point, target: Point) -> Floats:
    """The same actions, taken about another point."""
    x, y = np.subtract(source, target)
    result = actions.copy()
    result[:, 2] += x * actions[:, 1] - y * actions[:, 0]
    return result


def turned(actions: Floats, angle: float) -> Floats:
    """From a frame at `angle` into the frame that this angle is measured in."""
    return np.column_stack([Frame(angle).to_global(actions[:, :2]), actions[:, 2]])


def reaction_to(at_node: Floats, support: Support) -> Floats:
    """What the support applies against those actions, in the directions that it holds."""
    reaction = -moved(at_node, (0.0, 0.0), support.at)
    if support.kind is not SupportKind.FIXED:
        reaction[:, 2] = 0.0
    if support.kind is SupportKind.ROLLER:
        line = direction(support.angle)
        reaction[:, :2] = np.outer(reaction[:, :2] @ line, line)
    return reaction + 0.0


class FreeBody:
    """`carried` is what each part's fasteners take: at the node, in the part's own frame."""

    def __init__(self, arrangement: Arrangement, annex: Annex = Annex.EN) -> None:
        self.arrangement = arrangement
        self.members = {member.name: member for member in arrangement.members}
        self._angles = {name: member.angle for name, member in self.members.items()} | {PLATE: 0.0}
        self._fastened = {part for link in arrangement.links for part in link}
        self._bearing = {name for face in arrangement.faces for name in face.members}
        self._read_loads()
        self.carried = {part: self._given(part) for part in self._angles}
        self.loaded = frozenset(
            part for part in self._angles if self.carried[part].any() or self.own[part].any()
        )
        self.reactions: Floats | None = None
        self.assumed: str | None = None
        """A member whose forces are taken as the opposite of those of the one on the support."""
        self.left_over = tuple(self._balance(parts) for parts in self._assemblies())
        self.roundings = tuple(each for left in self.left_over for each in self._round_off(left))
        self.contacts: tuple[Contact, ...] = self._bear(annex)
        for actions in (*self.carried.values(), *(contact.forces for contact in self.contacts)):
            actions.flags.writeable = False

    def _read_loads(self) -> None:
        loads = self.arrangement.loads
        shape = (len(loads), 3)
        self.own = {part: np.zeros(shape) for part in self._angles}
        """Each member's N, V and M: for a through member, those of its +u side if it has a back."""
        self.back: dict[str, Floats] = {}
        """The forces on a through member's −u side, in that member's frame."""
        self.has_back: dict[str, Flags] = {}
        applied: dict[tuple[str, Point], Floats] = {}
        for case, load in enumerate(loads):
            for forces in load.forces:
                name, back = forces.member, forces.back
                self.own[name][case] = forces.N, forces.V, forces.M
                if back is not None:
                    if name not in self.back:
                        self.back[name] = np.zeros(shape)
                        self.has_back[name] = np.zeros(len(loads), dtype=bool)
                    self.back[name][case] = -back.N, -back.V, back.M
                    self.has_back[name][case] = True
            for each in load.applied:
                if (each.on, each.at) not in applied:
                    applied[each.on, each.at] = np.zeros(shape)
                applied[each.on, each.at][case] += each.Fx, each.Fy, each.M
        self.applied = {
            part: [PointLoad(at, forces) for (on, at), forces in applied.items() if on == part]
            for part in self._angles
        }

    def _given(self, part: str) -> Floats:
        total = self.own[part] + self.back.get(part, 0.0)
        for load in self.applied[part]:
            total += turned(load.at_node, -self._angles[part])
        return total

    def in_global(self, part: str) -> Floats:
        return turned(self.carried[part], self._angles[part])

    def _add(self, part: str, in_global: Floats) -> None:
        self.carried[part] = self.carried[part] + turned(in_global, -self._angles[part])

    def _assemblies(self) -> list[frozenset[str]]:
        """The sets of parts that fasteners or faces hold together.

        A part that nothing holds yet goes with the first set. It fails another check.
        """
        faces = {frozenset((face.member, face.host)) for face in self.arrangement.faces}
        links = self.arrangement.links | faces
        held = list(dict.fromkeys(reached(part, links) for part in self._angles))
        sets = [parts for parts in held if len(parts) > 1] or [frozenset()]
        loose = {part for parts in held if len(parts) == 1 for part in parts}
        support = self.arrangement.support
        if not self.applied[PLATE] and not (support and support.on == PLATE):
            loose.discard(PLATE)
        return [sets[0] | loose, *sets[1:]]

    def _balance(self, parts: frozenset[str]) -> LeftOver:
        largest = self.largest_force(parts)
        left = sum((self.in_global(part) for part in sorted(parts)), np.zeros((len(largest), 3)))
        given = {part: self.carried[part] for part in parts}
        support = self.arrangement.support
        if support is not None and support.on in parts:
            self.reactions = reaction_to(left, support)
            self.reactions.flags.writeable = False
            reaction = moved(self.reactions, support.at, (0.0, 0.0))
            self._add(support.on, reaction)
            left = left + reaction
        if len(parts) == 2 and PLATE not in parts:
            left[self._complete_pair(given)] = 0.0
        return LeftOver(parts, left, self.size_of(left) / largest)

    def _complete_pair(self, given: dict[str, Floats]) -> Flags:
        """Of two members joined only to each other, one's forces are enough. Returns those cases.

        The other then takes their opposite. If the support is on the first, it is not known
        whether the forces go to it or through the fasteners, so both are checked for all of them.
        """
        first, second = given
        support, completed = self.arrangement.support, []
        for loaded, silent in ((first, second), (second, first)):
            lone: Flags = np.asarray(given[loaded].any(axis=1) & ~given[silent].any(axis=1))
            if silent in self.has_back:
                lone &= ~self.has_back[silent]
            if support is not None and support.on == silent:
                lone[:] = False
            elif support is not None and support.on == loaded and lone.any():
                self.assumed = silent
            opposite = -turned(given[loaded], self._angles[loaded] - self._angles[silent])
            self.carried[loaded] = np.where(lone[:, None], given[loaded], self.carried[loaded])
            self.carried[silent] = np.where(lone[:, None], opposite, self.carried[silent])
            completed.append(lone)
        either: Flags = completed[0] | completed[1]
        return either

    def _round_off(self, left: LeftOver) -> Iterator[Rounding]:
        """Give what `balance` tolerates to the heavy member whose rounding it is.

        A force that runs through a member, or through its faces, bypasses its fasteners. So 2% of
        it may be all that a light member beside it hands over, which they would never be checked
        for. This matters only where it is more than the rounding of that light member.
        """
        size, parts = self.size_of(left.actions), sorted(left.parts)
        bypassed = [part for part in parts if part in self.back or part in self._bearing]
        nothing = _ROUNDING * self.largest_force(left.parts)
        waiting = (left.shares <= ALLOWED_IMBALANCE) & (size > nothing)
        if not (bypassed and waiting.any()):
            return
        handed = {part: self.size_of(self.carried[part]) for part in parts}
        heaviness = np.array([np.maximum(handed[p], self.largest_force({p})) for p in bypassed])
        may_be_its = size <= ALLOWED_IMBALANCE * heaviness
        # One with fasteners comes first, so that they are checked for it.
        priority = np.array([[part in self._fastened] for part in bypassed]) * heaviness.max()
        chosen = ((heaviness + priority) * may_be_its).argmax(axis=0)
        for index, part in enumerate(bypassed):
            others = np.array([handed[other] for other in parts if other != part] + [0 * size])
            lightest = np.where(others > nothing, others, np.inf).min(axis=0)
            own = waiting & (chosen == index) & may_be_its[index]
            own &= size > ALLOWED_IMBALANCE * lightest
            if own.any():
                actions = left.actions * own[:, None]
                self._add(part, -actions)
                yield Rounding(part, actions, own * size / np.maximum(others.max(axis=0), nothing))

    def _bear(self, annex: Annex) -> tuple[Contact, ...]:
        """A face's offset from the axis bends the timber, not the fasteners: no moment is added."""
        faces = self.arrangement.faces
        if not faces:
            return ()
        forces = {name: self.in_global(name)[:, :2] for name in self.members}
        nothing = _ROUNDING * self.largest_force(frozenset(self._angles))
        contacts = tuple(
            Contact(each.face, np.where(each.forces > nothing / 10, each.forces, 0.0))
            for each in contacts_of(faces, self.members, forces, self._fastened, annex)
        )
        for name in self._bearing:
            pushes = sum((contact.on(name) for contact in contacts), np.zeros((len(nothing), 2)))
            self._add(name, np.column_stack([pushes, np.zeros(len(pushes))]))
            self.carried[name][np.hypot(*self.carried[name][:, :2].T) < nothing, :2] = 0.0
        return contacts

    def unheld(self) -> Iterator[LeftOver]:
        """What the faces leave in each set of parts that nothing but faces ties to the rest.

        It is measured against that set's own forces, however heavy the member that it bears on.
        """
        links, everything = self.arrangement.links, frozenset(self._angles)
        least = _ROUNDING / ALLOWED_IMBALANCE * self.largest_force(everything)
        for parts in dict.fromkeys(reached(name, links) for name in self.members):
            ties = [c for c in self.contacts if len(parts.intersection(c.face.members)) == 1]
            if ties:
                left = np.sum([self.in_global(part) for part in sorted(parts)], axis=0)
                scale = np.max([least, self.largest_force(parts), *(c.forces for c in ties)], 0)
                yield LeftOver(parts, left, self.size_of(left) / scale)

    def alternating(self, pairs: Ints) -> "FreeBody":
        """Every force of each pair's first case, less half of that of its second (8.1.5).

        The faces have taken their share in each case on its own, so they are not solved again.
        """
        own, opposing = pairs.T

        def combined(forces: Floats) -> Floats:
            return alternating_force(forces[own], forces[opposing])

        body = copy.copy(self)
        body.own, body.back, body.carried = (
            {part: combined(actions) for part, actions in by_part.items()}
            for by_part in (self.own, self.back, self.carried)
        )
        body.has_back = {part: both[own] & both[opposing] for part, both in self.has_back.items()}
        body.back = {part: body.back[part] * both[:, None] for part, both in body.has_back.items()}
        body.applied = {
            part: [PointLoad(load.at, combined(load.forces)) for load in loads]
            for part, loads in self.applied.items()
        }
        body.reactions = None if self.reactions is None else combined(self.reactions)
        body.contacts = tuple(Contact(each.face, combined(each.forces)) for each in self.contacts)
        body.left_over, body.roundings = (), ()
        return body

    def size_of(self, actions: Floats) -> Floats:
        """(cases,): the force, or the moment as a couple over the deepest member if more."""
        depth = max((member.depth for member in self.members.values()), default=1.0)
        size: Floats = np.maximum(np.hypot(*actions[:, :2].T), np.abs(actions[:, 2]) / depth)
        return size

    def largest_force(self, parts: Set[str]) -> Floats:
        """(cases,): what an imbalance is measured against.

        A force that runs through a member counts only once every member has its forces. Otherwise
        a heavy chord would hide that those of a light web member were forgotten.
        """
        sizes = {part: self.size_of(self.own[part] + self.back.get(part, 0.0)) for part in parts}
        loads = [self.size_of(load.forces) for part in parts for load in self.applied[part]]
        largest = np.max([np.full(len(self.own[PLATE]), 1e-6), *sizes.values(), *loads], axis=0)
        ends = [size > 0 for part, size in sizes.items() if part not in (*self.back, PLATE)]
        complete = np.all(ends, axis=0)
        for part in parts & self.back.keys():
            sides = np.maximum(self.size_of(self.own[part]), self.size_of(self.back[part]))
            largest = np.where(complete, np.maximum(largest, sides), largest)
        return np.asarray(largest)

    def point_loads(self, part: str) -> tuple[PointLoad, ...]:
        """The loads applied to a part, then the reaction if it is the one that is supported."""
        support = self.arrangement.support
        if support is None or support.on != part or self.reactions is None:
            return tuple(self.applied[part])
        return (*self.applied[part], PointLoad(support.at, self.reactions))
