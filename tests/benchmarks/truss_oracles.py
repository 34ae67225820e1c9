"""The random trusses in PyNiteFEA and in OpenSees. Run it to write their figures for the tests.

It needs `pip install PyNiteFEA openseespy`. Neither model uses Gousset's solver or its loads.
"""

import json
import math
from itertools import pairwise

from core.model import BarPointLoad, LineLoad, NodeLoad, Per
from tests.trusses import FOLDER, random_springs, random_truss

SEEDS = range(12)
HELD = {"roller": (0, 1, 0), "pin": (1, 1, 0), "fixed": (1, 1, 1)}


def in_global_axes(load, axis):
    angle = math.radians(axis.angle)
    if load.per is Per.NORMAL:
        slope = math.atan(math.tan(angle))
        return load.q * math.sin(slope), -load.q * math.cos(slope)
    return 0.0, -load.q * (abs(math.cos(angle)) if load.per is Per.PLAN else 1)


def pynite_model(truss, pinned):
    from Pynite import FEModel3D

    model = FEModel3D()
    for node in truss.nodes:
        model.add_node(node.name, *node.at, 0)
        x, y, turning = map(bool, HELD.get(node.support, (0, 0, 0)))
        model.def_support(node.name, x, y, True, True, True, turning)
    for bar in truss.bars:
        model.add_material(bar.name, bar.grade.E0mean, 700, 0.3, 0)
        model.add_section(bar.name, bar.area, bar.inertia, bar.inertia, bar.inertia)
        for i, ends in enumerate(pairwise(bar.nodes)):
            model.add_member(f"{bar.name}/{i}", *ends, bar.name, bar.name)
            # The first bar at a node keeps the node's rotation, which something must hold.
            free = [
                pinned and node not in bar.nodes[1:-1] and truss.bars_at[node][0] != bar
                for node in ends
            ]
            model.def_releases(f"{bar.name}/{i}", Rzi=free[0], Rzj=free[1])
    for action in truss.actions:
        for load in action.loads:
            add_to_pynite(model, truss, load, action.name)
    for combination in truss.combinations:
        model.add_load_combo(combination.name, dict(combination.factors))
    return model


def add_to_pynite(model, truss, load, case):
    if isinstance(load, NodeLoad):
        for way, value in (("FX", load.Fx), ("FY", load.Fy), ("MZ", load.M)):
            model.add_node_load(load.node, way, value, case)
        return
    axis = truss.axes[load.bar]
    for i, (start, end) in enumerate(pairwise(axis.stations)):
        name = f"{load.bar}/{i}"
        if isinstance(load, BarPointLoad):
            for way, value in (("FX", load.Fx), ("FY", load.Fy)) if start <= load.at < end else ():
                model.add_member_pt_load(name, way, value, load.at - start, case)
        elif (low := max(start, load.start)) < (high := min(end, load.end or end)):
            for way, q in zip(("FX", "FY"), in_global_axes(load, axis), strict=True):
                if q:
                    model.add_member_dist_load(name, way, q, q, low - start, high - start, case)


def from_pynite(truss, pinned):
    model = pynite_model(truss, pinned)
    model.analyze_linear()
    nodes, ends = model.nodes, {}
    for bar in truss.bars:
        cos, sin = truss.axes[bar.name].direction
        ends[bar.name] = []
        for i in range(len(bar.nodes) - 1):
            forces = model.members[f"{bar.name}/{i}"].F("SLS").ravel()
            x, y, turning = forces[6], forces[7], forces[11]
            ends[bar.name].append([x * cos + y * sin, y * cos - x * sin, turning])
    return {
        "displacements": {name: [n.DX["SLS"], n.DY["SLS"]] for name, n in nodes.items()},
        "reactions": {
            name: [nodes[name].RxnFX["SLS"], nodes[name].RxnFY["SLS"], nodes[name].RxnMZ["SLS"]]
            for name in truss.supports
        },
        "span ends": ends,
    }


def from_opensees(truss, springs):
    """Each spring is a zero-length element between two nodes, each on a rigid link."""
    import openseespy.opensees as ops

    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    tags = iter(range(1, 10**6))

    def node_at(x, y, master=None):
        ops.node(tag := next(tags), float(x), float(y))
        if master:
            ops.rigidLink("beam", master, tag)
        return tag

    def centroid(spring):
        return [a + b for a, b in zip(truss.node(spring.node).at, spring.at, strict=True)]

    loads, on_bar = truss.actions[0].loads, {}
    for bar in truss.bars:
        axis = truss.axes[bar.name]
        cos, sin = axis.direction
        own = [load for load in loads if getattr(load, "bar", None) == bar.name]
        (line,) = (load for load in own if isinstance(load, LineLoad))
        (point,) = (load for load in own if isinstance(load, BarPointLoad))
        stations = {*axis.stations, line.start, line.end, point.at}
        stations |= {axis.local(centroid(s))[0] for s in springs if s.member == bar.name}
        on_bar[bar.name] = tagged = {s: node_at(*axis.point(s)) for s in sorted(stations)}
        ops.load(tagged[point.at], point.Fx, point.Fy, 0.0)
        x, y = in_global_axes(line, axis)
        for start, end in pairwise(tagged):
            section = bar.area, bar.grade.E0mean, bar.inertia
            ops.element(
                "elasticBeamColumn", tag := next(tags), tagged[start], tagged[end], *section, 1
            )
            if line.start <= start < line.end:
                ops.eleLoad(
                    "-ele", tag, "-type", "-beamUniform", y * cos - x * sin, x * cos + y * sin
                )
    first = {}
    for node in truss.nodes:
        bar = truss.bars_at[node.name][0]
        first[node.name] = on_bar[bar.name][
            truss.axes[bar.name].stations[bar.nodes.index(node.name)]
        ]
        if node.support:
            ops.fix(first[node.name], *HELD[node.support])
    for load in loads:
        if isinstance(load, NodeLoad):
            ops.load(first[load.node], load.Fx, load.Fy, load.M)
    plates, elements = {node.name: node_at(*node.at) for node in truss.nodes}, []
    for spring in springs:
        station = truss.axes[spring.member].local(at := centroid(spring))[0]
        ends = node_at(*at, plates[spring.node]), node_at(*at, on_bar[spring.member][station])
        ops.uniaxialMaterial("Elastic", slip := next(tags), spring.k)
        ops.uniaxialMaterial("Elastic", turn := next(tags), spring.k_rot)
        elements.append(next(tags))
        ops.element("zeroLength", elements[-1], *ends, "-mat", slip, slip, turn, "-dir", 1, 2, 3)
    ops.constraints("Transformation")
    ops.system("FullGeneral")
    ops.numberer("Plain")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    ops.reactions()
    return {
        "displacements": {name: ops.nodeDisp(tag)[:2] for name, tag in first.items()},
        "reactions": {name: ops.nodeReaction(first[name]) for name in truss.supports},
        "on members": [ops.eleForce(tag)[:3] for tag in elements],
    }


def main():
    lines = []
    for seed in SEEDS:
        truss = random_truss(seed)
        figures = {
            "pinned": from_pynite(truss, pinned=True),
            "rigid": from_pynite(truss, pinned=False),
            "fastened": from_opensees(truss, random_springs(truss, seed)),
        }
        rounded = json.loads(json.dumps(figures), parse_float=lambda text: round(float(text), 5))
        lines.append(json.dumps(rounded))
    (FOLDER / "oracles.jsonl").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
