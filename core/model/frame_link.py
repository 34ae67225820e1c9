"""Where a joint's forces come from in a frame program, kept so that the next import is alike."""

from dataclasses import dataclass, replace

from core.model.errors import require_unique
from core.model.frozen import conform


@dataclass(frozen=True)
class BarLink:
    """The frame model's bar that is this member."""

    member: str
    bar: str

    def __post_init__(self) -> None:
        conform(self)


@dataclass(frozen=True)
class FrameLink:
    """The frame model's node that is this joint, and its bars."""

    node: str = ""
    bars: tuple[BarLink, ...] = ()

    def __post_init__(self) -> None:
        conform(self)
        require_unique((link.bar for link in self.bars), "bars")

    def following(self, member: str, name: str | None) -> "FrameLink":
        """The same once a member takes another name, or with None is removed."""
        bars = (
            replace(link, member=name) if name and link.member == member else link
            for link in self.bars
            if name or link.member != member
        )
        return replace(self, bars=tuple(bars))

    def mirrored(self) -> "FrameLink | None":
        """A mirrored joint is another node of the frame."""
        return None
