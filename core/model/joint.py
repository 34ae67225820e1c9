"""A joint: parts in a plane, the fasteners that join them, and load cases."""

import graphlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from core.language import Choice, Text
from core.model.errors import (
    MAX_APPLIED,
    MAX_FASTENERS,
    MAX_LOADS,
    MAX_MEMBERS,
    MAX_SCREW_LINES,
    InputError,
    require_at_most,
    require_between,
    require_name,
    require_unique,
    unknown,
)
from core.model.frozen import conform
from core.model.groups import Group, Reinforcement
from core.model.loads import Load
from core.model.parts import PLATE, Member, Plate, Position
from core.model.products.fasteners import Fastener
from core.model.settings.frame_link import FrameLink
from core.model.settings.simulation import Simulation
from core.model.supports import Support
from geometry.frames import acute_angle

_LEAST_BUTT_ANGLE = 3.0
_HANDLING_CASES = 8
"""A truss adds these to the most combinations that a file may hold."""


class Eccentricity(Choice):
    INCLUDED = "included"
    NEGLECTED = "neglected"


def _require_no_loop(links: Mapping[str, Iterable[str]], key: str) -> None:
    try:
        graphlib.TopologicalSorter(links).prepare()
    except graphlib.CycleError as error:
        loop = " → ".join(error.args[1])
        raise InputError(Text("these members form a loop: {loop}", loop=loop), key) from None


@dataclass(frozen=True)
class Joint:
    """`quantity` is the number of like joints, for the bill of materials."""

    name: str
    members: tuple[Member, ...] = ()
    plate: Plate | None = None
    groups: tuple[Group, ...] = ()
    loads: tuple[Load, ...] = ()
    eccentricity: Eccentricity = Eccentricity.INCLUDED
    rope: bool = True
    quantity: int = 1
    simulation: Simulation = field(default_factory=Simulation)
    support: Support | None = None
    reinforcements: tuple[Reinforcement, ...] = ()
    frame: FrameLink | None = None

    def __post_init__(self) -> None:
        conform(self)
        require_name(self.name)
        require_between(1, 100_000, quantity=self.quantity)
        require_at_most(MAX_MEMBERS, len(self.members), "member")
        require_at_most(MAX_LOADS + _HANDLING_CASES, len(self.loads), "load")
        require_at_most(MAX_FASTENERS, max(self.count, len(self.groups)), "group")
        require_unique((member.name for member in self.members), "member")
        require_unique((load.name for load in self.loads), "load")
        self._require_sound_cuts()
        self._require_sound_groups()
        self._require_sound_support()
        require_at_most(MAX_SCREW_LINES, len(self.reinforcements), "reinforcement")
        for number, screws in enumerate(self.reinforcements, 1):
            try:
                self.member(screws.member)
            except InputError as error:
                raise error.within(Text("reinforcement {number}", number=number)) from None
        self._require_sound_loads()

    @property
    def count(self) -> int:
        """Fasteners per face."""
        return sum(group.count for group in self.groups)

    def member(self, name: str, key: str = "member") -> Member:
        for member in self.members:
            if member.name == name:
                return member
        raise unknown(name, (member.name for member in self.members), key)

    @property
    def fasteners(self) -> tuple[Fastener, ...]:
        """The types that it uses."""
        used = [group.fastener for group in self.groups]
        return tuple(dict.fromkeys(used + [screws.fastener for screws in self.reinforcements]))

    @property
    def parts(self) -> tuple[str, ...]:
        """The names of the members, then that of the plate if there is one."""
        names = tuple(member.name for member in self.members)
        return (*names, PLATE) if self.plate else names

    def _require_sound_support(self) -> None:
        support = self.support
        if support is None:
            return
        if support.on not in self.parts:
            raise unknown(support.on, self.parts, "on").within("support")
        if (support.weld or support.pin) and not (self.plate and self.plate.is_steel):
            key = "weld" if support.weld else "pin"
            raise InputError(Text("needs a steel plate"), key).within("support")

    def _require_sound_loads(self) -> None:
        members, parts = {member.name: member for member in self.members}, self.parts
        places = {(each.on, each.at) for load in self.loads for each in load.applied}
        require_at_most(MAX_APPLIED, len(places), "applied")
        for load in self.loads:
            try:
                for forces in load.forces:
                    if forces.member not in members:
                        raise unknown(forces.member, sorted(members), "forces")
                    if forces.back and not members[forces.member].through:
                        cause = Text("only a through member has a back side")
                        raise InputError(cause, "back").within(forces.member)
                for applied in load.applied:
                    if applied.on not in parts:
                        raise unknown(applied.on, parts, "applied")
            except InputError as error:
                raise error.within(Text('load "{name}"', name=load.name)) from None

    def _require_sound_cuts(self) -> None:
        for member in self.members:
            try:
                hosts = [self.member(name, "butts") for name in member.butts]
                for host in hosts:
                    if acute_angle(member.angle, host.angle) < _LEAST_BUTT_ANGLE:
                        cause = Text('cannot butt "{host}", which is parallel', host=host.name)
                        raise InputError(cause, "butts")
                if hosts and max(member.housing, member.front_housing or 0) >= hosts[0].depth:
                    cause = Text('would cut right through "{host}"', host=hosts[0].name)
                    raise InputError(cause, "housing")
            except InputError as error:
                raise error.within(Text('member "{name}"', name=member.name)) from None
        _require_no_loop({member.name: member.butts for member in self.members}, "butts")

    def _require_sound_groups(self) -> None:
        links: dict[str, set[str]] = {}
        for number, group in enumerate(self.groups, 1):
            try:
                member = self.member(group.member)
                if group.to is not None:
                    links.setdefault(member.name, set()).add(self.member(group.to, "to").name)
                else:
                    self._require_room_for_plate(member)
            except InputError as error:
                raise error.within(Text("group {number}", number=number)) from None
        _require_no_loop(links, "to")

    def _require_room_for_plate(self, member: Member) -> None:
        plate = self.plate
        if plate is None:
            raise InputError(Text("the joint has no plate, so name the other member"), "to")
        if plate.position is Position.SLOTTED and member.plies == 1:
            covers = 2 * plate.cover if plate.cover and plate.count > 1 else 0
            if member.thickness - plate.count * plate.slot_width - covers < plate.count + 1:
                raise InputError(Text('the slots leave no timber in "{name}"', name=member.name))


def fastened_to_plate(joint: Joint) -> set[str]:
    """The names of the members that have a group on the plate."""
    return {group.member for group in joint.groups if group.to is None}
