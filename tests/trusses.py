"""Trusses for the tests and the benchmark."""

import math
import random
from dataclasses import replace
from functools import cache
from itertools import pairwise
from pathlib import Path

from core.files import read_project
from core.model import (
    Action,
    Bar,
    BarPointLoad,
    Basis,
    Combination,
    LineLoad,
    Node,
    NodeLoad,
    Per,
    SizingRules,
    Truss,
    timber,
)
from core.sizing.truss import size_truss
from core.truss import Spring

FOLDER = Path(__file__).parent / "fixtures" / "trusses"
BASIS = Basis(sizing=SizingRules())
C24 = timber("C24")


def fink(**changes):
    """A W truss of 9 m at 35°, whose nailed gussets await sizing."""
    return replace(read_project(FOLDER / "fink.toml").trusses[0], **changes)


@cache
def sized_fink():
    return size_truss(fink(), BASIS).truss


def framed(nodes, supports, bars, loads=(), kind="permanent", **more):
    """`bars` are by name: nodes, depth and thickness."""
    return Truss(
        "T",
        nodes=[Node(name, at, supports.get(name)) for name, at in nodes.items()],
        bars=[Bar(name, list(ends), C24, *section) for name, (ends, *section) in bars.items()],
        actions=[Action("G", kind, loads)] if loads else [],
        **more,
    )


def beam(loads, length=4000, depth=200, thickness=100, **more):
    nodes, supports = {"A": (0, 0), "B": (length, 0)}, {"A": "pin", "B": "roller"}
    return framed(nodes, supports, {"beam": ("AB", depth, thickness)}, loads, **more)


def springs_everywhere(truss, k, k_rot, inset=250, past=40, aside=15):
    """`inset` from each bar's ends, `past` its inner nodes, and `aside` to the left of its axis."""
    springs = []
    for bar in truss.bars:
        cos, sin = truss.axes[bar.name].direction
        along = [inset, *[past] * (len(bar.nodes) - 2), -inset]
        for node, u in zip(bar.nodes, along, strict=True):
            at = u * cos - aside * sin, u * sin + aside * cos
            springs.append(Spring(node, bar.name, None, at, k, k_rot))
    return springs


def random_truss(seed):
    """Two chords that are not parallel, webs between them, and every kind of load and support."""
    rng = random.Random(seed)

    def pick(options):
        return options[int(rng.random() * len(options))]

    panels, tilt, rise = pick((2, 3, 4, 5)), rng.uniform(-0.1, 0.1), rng.uniform(0.1, 0.3)
    xs = [0.0]
    for _ in range(panels):
        xs.append(xs[-1] + rng.uniform(1800, 3000))
    middles = [one + (other - one) * rng.uniform(0.3, 0.7) for one, other in pairwise(xs)]
    low, top = [f"L{i}" for i in range(panels + 1)], [f"U{i}" for i in range(panels)]
    nodes = {name: (x, tilt * x) for name, x in zip(low, xs, strict=True)}
    nodes |= {name: (x, 1500 + rise * x) for name, x in zip(top, middles, strict=True)}
    lines = [low, top, *([low[i + step], top[i]] for i in range(panels) for step in (0, 1))]
    if rng.random() < 0.5:
        lines.append([low[0], top[1]])
    bars = {
        f"b{i}": (line[:: pick((1, -1))], pick((100, 150, 200, 250)), pick((50, 75, 100)))
        for i, line in enumerate(lines)
    }
    supports = {low[0]: pick(("pin", "fixed")), low[-1]: pick(("roller", "pin"))}
    truss, loads = framed(nodes, supports, bars), []
    for name, axis in truss.axes.items():
        start, end = (axis.length * rng.uniform(*shares) for shares in ((0, 0.4), (0.6, 1)))
        loads.append(LineLoad(name, rng.uniform(-1, 2), pick(list(Per)), start, end))
        loads.append(
            BarPointLoad(name, (start + end) / 2, rng.uniform(-900, 900), rng.uniform(-900, 900))
        )
    loads.append(
        NodeLoad(pick(top), rng.uniform(-5e3, 5e3), rng.uniform(-9e3, 0), rng.uniform(-1e5, 1e5))
    )
    once = [Combination(state, [("G", 1)], state=state) for state in ("SLS", "ULS")]
    return replace(truss, actions=[Action("G", "permanent", loads)], combinations=once)


def random_springs(truss, seed):
    rng = random.Random(seed)
    springs = []
    for bar in truss.bars:
        cos, sin = truss.axes[bar.name].direction
        for index, node in enumerate(bar.nodes):
            u = rng.uniform(30, 300) * (-1 if index == len(bar.nodes) - 1 else 1)
            v, k = rng.uniform(-30, 30), rng.uniform(5e3, 6e4)
            at = u * cos - v * sin, u * sin + v * cos
            springs.append(Spring(node, bar.name, None, at, k, k * rng.uniform(30, 90) ** 2))
    return springs


def mirror_image(truss):
    """Left for right, for a truss with no particulars."""

    def image(load):
        if isinstance(load, LineLoad):
            return load
        turned = {"M": -load.M} if isinstance(load, NodeLoad) else {}
        return replace(load, Fx=-load.Fx, **turned)

    return replace(
        truss,
        nodes=[replace(node, at=(-node.at[0], node.at[1])) for node in truss.nodes],
        actions=[replace(a, loads=list(map(image, a.loads))) for a in truss.actions],
    )


def many_combinations(truss, count):
    """That many different sums of its actions."""
    names = [action.name for action in truss.actions]
    combinations = [
        Combination(
            f"C{i}",
            [(name, 1 + math.sin(i * (n + 1)) / 3) for n, name in enumerate(names)],
            "short",
        )
        for i in range(count)
    ]
    return replace(truss, combinations=combinations)


def girder(nodes):
    """A Warren girder of about that many nodes, on a support every five panels."""
    panels = nodes // 2
    low, top = [f"L{i}" for i in range(panels + 1)], [f"U{i}" for i in range(panels)]
    places = {name: (2000 * i, 0) for i, name in enumerate(low)}
    places |= {name: (2000 * i + 1000, 1200) for i, name in enumerate(top)}
    bars = {"bottom": (low, 175, 63), "top": (top, 175, 63)}
    bars |= {f"d{i}.{s}": ([low[i + s], top[i]], 100, 63) for i in range(panels) for s in (0, 1)}
    supports = dict.fromkeys((*low[::5], low[-1]), "roller") | {low[0]: "pin"}
    truss = framed(places, supports, bars, plate=fink().plate, fastener=fink().fastener)
    actions = [
        Action("G", "permanent", [LineLoad("top", 0.6)], self_weight=True),
        Action("S", "snow", [LineLoad("top", 0.5)]),
        Action("W", "wind", [LineLoad("top", -0.3, "normal")]),
    ]
    return replace(
        truss, bars=[replace(bar, restraint=1000) for bar in truss.bars], actions=actions
    )
