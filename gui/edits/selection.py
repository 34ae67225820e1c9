"""What is selected in the joint, or the truss, on show."""

from dataclasses import dataclass

from core.model import Joint, Truss

FastenerRef = tuple[int, int]
"""The index of a group in the joint, and of a point in that group."""


def _within(pair: tuple[int, int] | None, counts: list[int]) -> bool:
    return pair is not None and pair[0] < len(counts) and pair[1] < counts[pair[0]]


@dataclass(frozen=True)
class Selection:
    fasteners: frozenset[FastenerRef] = frozenset()
    member: str | None = None
    group: int | None = None
    plate: bool = False
    support: bool = False
    applied: tuple[int, int] | None = None
    """The index of a load case, and of an applied load in that case."""
    screws: tuple[int, int] | None = None
    """The index of a reinforcement, and of one of its lines of screws."""
    bar: str | None = None
    node: str | None = None
    """This and `bar` are for a truss on show."""

    def limited_to(self, joint: Joint, truss: Truss | None = None) -> "Selection":
        """Without whatever the joint, or the truss if one is on show, no longer has."""
        if truss is not None:
            return Selection(
                bar=self.bar if self.bar in [bar.name for bar in truss.bars] else None,
                node=self.node if self.node in [node.name for node in truss.nodes] else None,
            )
        counts = [group.count for group in joint.groups]
        applied = [len(load.applied) for load in joint.loads]
        lines = [len(screws.at) for screws in joint.reinforcements]
        return Selection(
            fasteners=frozenset(ref for ref in self.fasteners if _within(ref, counts)),
            member=self.member if self.member in [m.name for m in joint.members] else None,
            group=self.group if self.group is not None and self.group < len(counts) else None,
            plate=self.plate and joint.plate is not None,
            support=self.support and joint.support is not None,
            applied=self.applied if _within(self.applied, applied) else None,
            screws=self.screws if _within(self.screws, lines) else None,
        )
