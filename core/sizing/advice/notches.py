"""The depth, length or thickness at which a notch, a bearing face or a support would pass.

Every figure is found by checking the joint with it.
"""

import bisect
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from core.checks import JointResult, Nature, check_as_stated
from core.eurocode.timber.steps import deepest_front_notch
from core.language import Text
from core.model import Basis, InputError, Joint, Member
from core.shapes.members import front_depth

_NOTCH_CHECKS = frozenset(("contact", "heel-shear", "notch-depth"))
_STEP = 5
"""Lengths and thicknesses are advised in steps of this many millimetres, and depths in whole."""
_LONG_ENOUGH = 3
"""Depths of the host. Only 8 t_v in front of a step counts, and t_v is at most h/4."""
_THICKEST = 4
"""Times the present thickness, beyond which a thicker member is no advice."""


def _least(values: Sequence[int], is_enough: Callable[[int], bool]) -> int | None:
    """The first of the values that is enough, given that every later one is too."""
    index = bisect.bisect_left(values, True, key=is_enough)
    return values[index] if index < len(values) else None


class _Seat:
    """A host, and the members that bear on it, with their sizes changed on trial."""

    def __init__(self, joint: Joint, basis: Basis, host: Member, struts: list[Member]) -> None:
        # The fasteners change nothing here, and a deeper notch may be in their way.
        self._joint = replace(joint, groups=tuple(replace(g, pattern=None) for g in joint.groups))
        self._basis, self.host, self.struts = basis, host, struts
        self._names = {host.name, *(strut.name for strut in struts)}

    def _changed(self, member: Member, depth: int | None, longer: int, thickness: int) -> Member:
        if member.name in self._names and member.thickness < thickness:
            member = replace(member, thickness=thickness)
        if member.name == self.host.name and longer:
            return replace(member, start=(member.start or 0.0) - longer)
        if member.name in self._names - {self.host.name} and member.housing and depth:
            return replace(member, housing=depth, front_housing=None)
        return member

    def failing(self, depth: int | None, longer: int = 0, thickness: int = 0) -> set[str]:
        """The checks that fail with that notch, that much more timber, and that thickness."""
        try:
            members = (self._changed(m, depth, longer, thickness) for m in self._joint.members)
            result = check_as_stated(replace(self._joint, members=tuple(members)), self._basis)
        except InputError:
            return set(_NOTCH_CHECKS)
        own = (
            c
            for c in result.failures
            if c.part in self._names and c.nature is not Nature.UNVERIFIED
        )
        return {check.id for check in own} & _NOTCH_CHECKS

    @property
    def may_lengthen(self) -> int:
        host = self.host
        return 0 if host.through or host.outline or host.butts else int(_LONG_ENOUGH * host.depth)

    def deepest(self) -> int:
        depths = range(1, math.ceil(self.host.depth / 2))
        too_deep = _least(depths[::-1], lambda depth: "notch-depth" not in self.failing(depth))
        return too_deep or 1

    def lengthening(self, depth: int | None, thickness: int = 0) -> int | None:
        lengths = range(0, self.may_lengthen + 1, _STEP)
        return _least(lengths, lambda longer: not self.failing(depth, longer, thickness))


def _on_depth(seat: _Seat, depth: int) -> Iterator[Text]:
    for strut in (strut for strut in seat.struts if strut.housing):
        if strut.housing != depth:
            yield Text(
                'The notch for "{member}" would pass at a depth of {depth} mm.',
                member=strut.name,
                depth=depth,
            )
        if strut.front_housing and front_depth(strut) != deepest_front_notch(depth):
            yield Text(
                'Make the front notch for "{member}" {depth:.1f} mm deep.',
                member=strut.name,
                depth=deepest_front_notch(depth),
            )


def _on_length(seat: _Seat, longer: int | None) -> Iterator[Text]:
    if longer:
        yield Text(
            '"{member}" needs {length} mm more timber in front of the notch: start it at '
            "{start:.0f} mm.",
            member=seat.host.name,
            length=longer,
            start=(seat.host.start or 0.0) - longer,
        )


def _on_seat(seat: _Seat) -> Iterator[Text]:
    """The depth nearest to the present one, then the least length; or else thicker members."""
    present = max(strut.housing for strut in seat.struts)
    deepest = seat.deepest() if present else None
    if deepest is not None:
        depths = range(min(math.ceil(present), deepest), deepest + 1)
        depth = _least(depths, lambda depth: not seat.failing(depth, seat.may_lengthen))
        if depth is not None:
            yield from _on_depth(seat, depth)
            yield from _on_length(seat, seat.lengthening(depth))
            return
    thinnest = min(member.thickness for member in (seat.host, *seat.struts))
    thicknesses = range(_STEP * math.ceil(thinnest / _STEP), int(_THICKEST * thinnest), _STEP)
    thickness = _least(thicknesses, lambda t: not seat.failing(deepest, seat.may_lengthen, t))
    if thickness is None:
        yield Text('No notch in "{member}" can carry this thrust.', member=seat.host.name)
        return
    yield Text(
        '"{member}" and what bears on it would pass at a thickness of {thickness} mm.',
        member=seat.host.name,
        thickness=thickness,
    )
    if deepest is not None:
        yield from _on_depth(seat, deepest)
        yield from _on_length(seat, seat.lengthening(deepest, thickness))


def _on_bearing(result: JointResult) -> Iterator[Text]:
    joint, support = result.joint, result.joint.support
    worst = max((c.utilisation for c in result.failures if c.id == "bearing"), default=0.0)
    if not (worst and support and support.length):
        return

    def bears(length: int) -> bool:
        longer = replace(joint, support=replace(support, length=length))
        return all(c.id != "bearing" for c in check_as_stated(longer, result.basis).failures)

    longest = min(int(2 * worst * support.length) + 100, 5000)
    if length := _least(range(_STEP, longest, _STEP), bears):
        yield Text("A bearing {length} mm long would pass.", length=length)


def on_carpentry(result: JointResult) -> list[Text]:
    """For each failure of a notch, a bearing face or the support's bearing, what would pass."""
    joint, advice = result.joint, list(_on_bearing(result))
    failing = {
        c.part
        for c in result.failures
        if c.id in _NOTCH_CHECKS and c.nature is not Nature.UNVERIFIED
    }
    struts: dict[str, dict[str, None]] = {}
    for contact in result.contacts:
        struts.setdefault(contact.face.host, {})[contact.face.member] = None
    for host, names in struts.items():
        if failing & {host, *names}:
            members = [joint.member(name) for name in names]
            advice += _on_seat(_Seat(joint, result.basis, joint.member(host), members))
    return advice
