"""Mirror images about a vertical line: of a whole drawing, or of each edit as it is made."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from core.model import Bar, BarPointLoad, LineLoad, SupportKind, Truss
from core.model.edits import fresh_name
from core.model.trusses.actions import TrussLoad
from core.model.trusses.edits import redrawn, with_bar_renamed
from core.model.trusses.truss import OUT_OF_LINE
from geometry.arrays import Point
from gui.edits.truss.drawing import bar_joining, spot_at, with_bar, with_node, with_support


@dataclass(frozen=True)
class Mirror:
    x: float

    @staticmethod
    def at_mid_span(truss: Truss) -> "Mirror":
        return Mirror(min((node.at[0] for node in truss.nodes), default=0.0) + truss.span / 2)

    @staticmethod
    def at_ridge(truss: Truss) -> "Mirror":
        """Through the highest node, which suits half a truss too. With several, at mid-span."""
        top = max((node.at[1] for node in truss.nodes), default=0.0)
        highest = [node for node in truss.nodes if node.at[1] > top - OUT_OF_LINE]
        return Mirror(highest[0].at[0]) if len(highest) == 1 else Mirror.at_mid_span(truss)

    def image(self, at: Point) -> Point:
        return 2 * self.x - at[0], at[1]

    def node(self, truss: Truss, name: str) -> str | None:
        return spot_at(truss, self.image(truss.node(name).at)).node

    def bar(self, truss: Truss, bar: Bar) -> Bar | None:
        first, last = (self.node(truss, bar.nodes[end]) for end in (0, -1))
        twin = bar_joining(truss, first, last) if first and last else None
        return twin if twin and {twin.nodes[0], twin.nodes[-1]} == {first, last} else None

    def moves(self, truss: Truss, wanted: Mapping[str, Point]) -> dict[str, Point]:
        """Those moves and their images. What is its own image only moves up or down."""
        both = dict(wanted)
        for name, at in wanted.items():
            twin = self.node(truss, name)
            if twin in wanted:
                both[name] = truss.node(name).at[0], at[1]
            elif twin:
                both[twin] = self.image(at)
        return both


def _lengthened(truss: Truss, bar: Bar, end: int, at: Point) -> Truss:
    """One end of a bar carried on to a point in line. The loads stay where they are."""
    truss, node = with_node(truss, spot_at(truss, at))
    bar, length = truss.bar(bar.name), truss.axes[bar.name].length
    longer = replace(bar, nodes=(*bar.nodes, node) if end else (node, *bar.nodes))
    after = redrawn(truss, truss.nodes, tuple(longer if b is bar else b for b in truss.bars))
    shift = 0.0 if end else after.axes[bar.name].length - length

    def kept(load: TrussLoad) -> TrussLoad:
        if isinstance(load, BarPointLoad) and load.bar == bar.name:
            return replace(load, at=load.at + shift)
        if isinstance(load, LineLoad) and load.bar == bar.name and (load.start or load.end):
            return replace(load, start=load.start + shift, end=(load.end or length) + shift)
        return load

    actions = tuple(replace(a, loads=tuple(map(kept, a.loads))) for a in truss.actions)
    return replace(after, actions=actions)


def with_image(truss: Truss, name: str, mirror: Mirror) -> Truss:
    """With a bar's image, unless it is there. A level bar that reaches the line is lengthened."""
    bar, axis = truss.bar(name), truss.axes[name]
    places = [truss.node(node).at for node in bar.nodes]
    images = [mirror.image(at) for at in places]
    first, last = mirror.node(truss, bar.nodes[0]), mirror.node(truss, bar.nodes[-1])
    if not (first and last and bar_joining(truss, first, last)):
        stations = sorted(axis.local(at)[0] for at in images)
        in_line = all(abs(axis.local(at)[1]) <= OUT_OF_LINE for at in images)
        if in_line and stations[-1] >= -OUT_OF_LINE and stations[0] <= axis.length + OUT_OF_LINE:
            for at in sorted(images, key=lambda at: abs(axis.local(at)[0] - axis.length / 2)):
                station = axis.local(at)[0]
                if not -OUT_OF_LINE <= station <= axis.length + OUT_OF_LINE:
                    truss = _lengthened(truss, bar, -(station > 0), at)
        else:
            truss = with_bar(truss, spot_at(truss, images[0]), spot_at(truss, images[-1]))
            made = truss.bars[-1]
            twin = replace(bar, name=made.name, nodes=made.nodes)
            truss = replace(truss, bars=(*truss.bars[:-1], twin))
            truss = with_bar_renamed(truss, made.name, fresh_name(name, truss.axes))
    for at in images:
        truss, _ = with_node(truss, spot_at(truss, at))
    return truss


def mirrored(truss: Truss, mirror: Mirror) -> Truss:
    """With the image of every bar and support. Loads are not copied.

    A pin's image is a roller, but at the foot of a lone bar such as a portal's column.
    """
    after = truss
    for bar in truss.bars:
        after = with_image(after, bar.name, mirror)
    for name, kind in truss.supports.items():
        twin = mirror.node(after, name)
        if twin and not after.node(twin).support:
            rolls = kind is SupportKind.PIN and len(truss.bars_at[name]) > 1
            after = with_support(after, twin, SupportKind.ROLLER if rolls else kind)
    return after
