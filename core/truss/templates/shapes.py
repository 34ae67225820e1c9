"""The nodes and the bars of each kind of truss. Bars are named in the current language."""

import itertools
import math
import string
from collections.abc import Callable
from typing import NamedTuple

from core.language import Choice, tr
from geometry.arrays import Point


class TrussKind(Choice):
    KING_POST = "king post"
    W = "W"
    HOWE = "Howe"
    MONO_PITCH = "mono-pitch"
    WARREN = "Warren"
    PORTAL = "portal"


class Shape(NamedTuple):
    """Bars are by name, as the nodes that they join. The first bar is the one that is supported."""

    nodes: dict[str, Point]
    supports: tuple[str, str]
    ties: dict[str, tuple[str, ...]]
    rafters: dict[str, tuple[str, ...]]
    webs: dict[str, tuple[str, ...]]

    @property
    def pitch(self) -> float:
        """Of the first rafter, in degrees."""
        nodes = next(iter(self.rafters.values()))
        (x_1, y_1), (x_2, y_2) = self.nodes[nodes[0]], self.nodes[nodes[-1]]
        return math.degrees(math.atan2(y_2 - y_1, x_2 - x_1))


_LONGEST_HOWE_PANEL = 2200.0
_SHORTEST_POST = 0.04
"""Over the span. The plates at the two ends of a shorter post would meet."""
_WARREN_PANEL = 1.6
"""Over the depth: the diagonals then stand at about 50°."""


def _letters(count: int) -> list[str]:
    """A to Z, then AA and so on."""
    names = (itertools.product(string.ascii_uppercase, repeat=size) for size in (1, 2))
    return ["".join(name) for name in itertools.islice(itertools.chain(*names), count)]


def _duopitch(span: float, slope: float) -> tuple[dict[str, Point], dict[str, tuple[str, ...]]]:
    rise = span / 2 * slope
    nodes = {
        "A": (0.0, 0.0),
        "B": (span / 4, rise / 2),
        "C": (span / 2, rise),
        "D": (3 * span / 4, rise / 2),
        "E": (span, 0.0),
    }
    return nodes, {tr("left rafter"): ("A", "B", "C"), tr("right rafter"): ("E", "D", "C")}


def _king_post(span: float, slope: float, _: float) -> Shape:
    nodes, rafters = _duopitch(span, slope)
    webs = {
        tr("king post"): ("F", "C"),
        tr("left strut"): ("B", "F"),
        tr("right strut"): ("D", "F"),
    }
    return Shape(
        nodes | {"F": (span / 2, 0.0)}, ("A", "E"), {tr("tie"): ("A", "F", "E")}, rafters, {**webs}
    )


def _w(span: float, slope: float, _: float) -> Shape:
    nodes, rafters = _duopitch(span, slope)
    nodes |= {"F": (span / 3, 0.0), "G": (2 * span / 3, 0.0)}
    webs: dict[str, tuple[str, ...]] = {
        tr("left strut"): ("B", "F"),
        tr("right strut"): ("D", "G"),
        tr("left hanger"): ("F", "C"),
        tr("right hanger"): ("G", "C"),
    }
    return Shape(nodes, ("A", "E"), {tr("tie"): ("A", "F", "G", "E")}, rafters, webs)


def _howe(span: float, slope: float, _: float) -> Shape:
    """A post under each node of the rafters, and struts that fall towards the middle."""
    half = max(2, min(math.ceil(span / 2 / _LONGEST_HOWE_PANEL), int(slope / 2 / _SHORTEST_POST)))
    names, panel = _letters(4 * half), span / (2 * half)
    top = names[: 2 * half + 1]
    low = [top[0], *names[2 * half + 1 :], top[-1]]
    nodes = {name: (i * panel, min(i, 2 * half - i) * panel * slope) for i, name in enumerate(top)}
    nodes |= {name: (i * panel, 0.0) for i, name in enumerate(low)}
    webs: dict[str, tuple[str, ...]] = {
        tr("post {number}", number=i): (low[i], top[i]) for i in range(1, 2 * half)
    }
    struts = [(top[i], low[i + (1 if i < half else -1)]) for i in range(1, 2 * half) if i != half]
    webs |= {tr("strut {number}", number=i): ends for i, ends in enumerate(struts, 1)}
    rafters = {
        tr("left rafter"): tuple(top[: half + 1]),
        tr("right rafter"): tuple(top[half:][::-1]),
    }
    return Shape(nodes, (top[0], top[-1]), {tr("tie"): tuple(low)}, rafters, webs)


def _mono_pitch(span: float, slope: float, _: float) -> Shape:
    nodes = {name: (i * span / 3, i * span / 3 * slope) for i, name in enumerate("ABCD")}
    nodes |= {"E": (span, 0.0), "F": (span / 2, 0.0)}
    webs: dict[str, tuple[str, ...]] = {
        tr("post"): ("E", "D"),
        tr("strut {number}", number=1): ("B", "F"),
        tr("hanger"): ("F", "C"),
        tr("strut {number}", number=2): ("C", "E"),
    }
    ties, rafters = {tr("tie"): tuple("AFE")}, {tr("rafter"): tuple("ABCD")}
    return Shape(nodes, ("A", "E"), ties, rafters, webs)


def _warren(span: float, slope: float, depth: float) -> Shape:
    """An odd number of panels puts a node at the ridge. `depth` is that at the end posts."""
    panels = max(3, 2 * round((span / (_WARREN_PANEL * (depth + span * slope / 4)) - 1) / 2) + 1)
    names, panel = _letters(2 * panels + 3), span / panels
    low, top = names[: panels + 1], names[panels + 1 :]
    xs = [0.0, *((i + 0.5) * panel for i in range(panels)), span]
    nodes = {name: (i * panel, 0.0) for i, name in enumerate(low)}
    nodes |= {name: (x, depth + min(x, span - x) * slope) for name, x in zip(top, xs, strict=True)}
    ridge = len(top) // 2
    rafters = {tr("top chord"): tuple(top)}
    if slope:
        rafters = {
            tr("left rafter"): tuple(top[: ridge + 1]),
            tr("right rafter"): tuple(top[ridge:][::-1]),
        }
    webs: dict[str, tuple[str, ...]] = {
        tr("left post"): (low[0], top[0]),
        tr("right post"): (low[-1], top[-1]),
    }
    diagonals = [(low[i + step], top[i + 1]) for i in range(panels) for step in (0, 1)]
    webs |= {tr("diagonal {number}", number=i): ends for i, ends in enumerate(diagonals, 1)}
    return Shape(nodes, (low[0], low[-1]), {tr("bottom chord"): tuple(low)}, rafters, webs)


def _portal(span: float, slope: float, eaves: float) -> Shape:
    """Its columns stand where a truss has its tie."""
    nodes = {
        "A": (0.0, 0.0),
        "B": (0.0, eaves),
        "C": (span / 2, eaves + span / 2 * slope),
        "D": (span, eaves),
        "E": (span, 0.0),
    }
    columns = {tr("left column"): tuple("AB"), tr("right column"): tuple("ED")}
    rafters = {tr("left rafter"): tuple("BC"), tr("right rafter"): tuple("DC")}
    return Shape(nodes, ("A", "E"), columns, rafters, {})


_SHAPES: dict[TrussKind, Callable[[float, float, float], Shape]] = {
    TrussKind.KING_POST: _king_post,
    TrussKind.W: _w,
    TrussKind.HOWE: _howe,
    TrussKind.MONO_PITCH: _mono_pitch,
    TrussKind.WARREN: _warren,
    TrussKind.PORTAL: _portal,
}


def shape_of(kind: TrussKind, span: float, pitch: float, height: float) -> Shape:
    """Its nodes are to a thousandth of a millimetre, so that like nodes have the same angles."""
    shape = _SHAPES[kind](span, math.tan(math.radians(pitch)), height)
    return shape._replace(
        nodes={n: (round(x, 3), round(y, 3)) for n, (x, y) in shape.nodes.items()}
    )
