"""Where the screws against splitting lie in their members."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from core.model import Joint, Member, Reinforcement
from core.shapes.members import MemberShape, shapes_of
from geometry.arrays import Point, as_pairs


@dataclass(frozen=True)
class ScrewLine:
    """The screws at `joint.reinforcements[index].at[place]`, side by side through the thickness.

    `head_v` and `far_v` are the v of the edge that they enter, and of the other edge.
    """

    index: int
    place: int
    screws: Reinforcement
    member: Member
    head_v: float
    far_v: float

    @property
    def u(self) -> float:
        return self.screws.at[self.place]

    @property
    def depth(self) -> float:
        """Of the timber there: zero beyond the member's end."""
        return abs(self.far_v - self.head_v)

    @property
    def length(self) -> float:
        return self.screws.fastener.length or self.depth

    @property
    def tip_v(self) -> float:
        return self.head_v - self.screws.edge.sign * self.length

    @property
    def head(self) -> Point:
        """In (x, y), as is `tip`."""
        return as_pairs(self.member.frame.to_global((self.u, self.head_v)))[0]

    @property
    def tip(self) -> Point:
        return as_pairs(self.member.frame.to_global((self.u, self.tip_v)))[0]


def lines_in(joint: Joint, shape: MemberShape) -> Iterator[ScrewLine]:
    member = shape.member
    for index, screws in enumerate(joint.reinforcements):
        if screws.member == member.name:
            along = np.tile([1.0, 0.0], (len(screws.at), 1))
            sections = shape.body.sections(along, np.array(screws.at))
            for place in range(len(screws.at)):
                low, high = sections.span(place)
                if low == high:
                    low = high = member.offset + screws.edge.sign * member.depth / 2
                head, far = (high, low) if screws.edge.sign > 0 else (low, high)
                yield ScrewLine(index, place, screws, member, head, far)


def screw_lines(joint: Joint) -> tuple[ScrewLine, ...]:
    shapes = shapes_of(joint).by_name.values()
    return tuple(line for shape in shapes for line in lines_in(joint, shape))
