"""Where a joint's forces come from in a frame program, kept so that the next import is alike."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from core.language import Choice, Force, Moment, Text
from core.model.errors import InputError, require_between, require_unique
from core.model.frozen import conform


class BarEnd(Choice):
    START = "start"
    END = "end"


@dataclass(frozen=True)
class BarLink:
    """The frame model's bar that is this member or, with `back`, its −u side.

    `end` is the bar's end at the joint. `V` and `M` are the signs, 1 or −1, that turn its
    internal forces into end forces. None and 0 mean that this is not known yet.
    """

    member: str
    bar: str
    back: bool = False
    end: BarEnd | None = None
    V: int = 0
    M: int = 0

    def __post_init__(self) -> None:
        conform(self)
        require_between(-1, 1, V=self.V, M=self.M)

    @property
    def side(self) -> tuple[str, bool]:
        return self.member, self.back


@dataclass(frozen=True)
class OutOfPlane:
    """The worst forces that a table gave out of the joint's plane: shear, moment and torsion."""

    load: str
    bar: str
    V: float = 0.0
    M: float = 0.0
    T: float = 0.0

    def __post_init__(self) -> None:
        conform(self)
        require_between(-1e14, 1e14, V=self.V, M=self.M, T=self.T)


@dataclass(frozen=True)
class FrameLink:
    """The frame model's node that is this joint, its bars, and those that are `left_out`.

    `headings` are those of the last table. `program`, `compression_positive`, `other_plane` and
    the bars' signs say how it was read, and serve again only under the same headings.
    """

    node: str = ""
    bars: tuple[BarLink, ...] = ()
    left_out: tuple[str, ...] = ()
    headings: str = ""
    program: str = ""
    compression_positive: bool = False
    other_plane: bool = False
    out_of_plane: OutOfPlane | None = None

    def __post_init__(self) -> None:
        conform(self)
        require_unique((*(link.bar for link in self.bars), *self.left_out), "bars")
        if len({link.side for link in self.bars}) < len(self.bars):
            cause = Text("two bars are the same member: mark one of a through member's as its back")
            raise InputError(cause, "bars")

    def with_bar(self, bar: str, member: str | None, back: bool = False) -> "FrameLink":
        """The bar becomes that side of that member, in place of any other. None leaves it out."""
        others = [link for link in self.bars if link.bar != bar and link.side != (member, back)]
        left_out = [name for name in self.left_out if name != bar]
        if member is None:
            return replace(self, bars=tuple(others), left_out=(*left_out, bar))
        same = [link for link in self.bars if link.bar == bar and link.side == (member, back)]
        bars = (*others, *(same or [BarLink(member, bar, back)]))
        return replace(self, bars=bars, left_out=tuple(left_out))

    def following(self, member: str, name: str | None) -> "FrameLink":
        """The same once a member takes another name, or with None is removed."""
        bars = (
            replace(link, member=name) if name and link.member == member else link
            for link in self.bars
            if name or link.member != member
        )
        return replace(self, bars=tuple(bars))

    def mirrored(self) -> "FrameLink | None":
        """A mirrored joint is another node of the frame, though it has the same loads."""
        return FrameLink(out_of_plane=self.out_of_plane) if self.out_of_plane else None

    def warnings(self) -> Iterator[Text]:
        if worst := self.out_of_plane:
            yield Text(
                "The load table gave forces out of the plane of the joint, which nothing here "
                'checks. The worst are those of bar "{bar}" in "{load}": shear {shear}, moment '
                "{moment}, torsion {torsion}.",
                bar=worst.bar,
                load=worst.load,
                shear=Force(abs(worst.V)),
                moment=Moment(abs(worst.M)),
                torsion=Moment(abs(worst.T)),
            )
