"""Time the truss: against PyNiteFEA, under a drag, in sizing, and as it grows.

The comparison needs `pip install PyNiteFEA`. Times are processor times, the least of several runs.
"""

import importlib.util
import multiprocessing
import sys
import time
from dataclasses import replace

from threadpoolctl import threadpool_limits

from core.model import Node
from core.model.trusses.edits import redrawn
from core.sizing.truss import size_truss
from core.truss import TrussKind, analyse_truss, check_bars, new_truss
from core.truss.frame.analysis import analyse_with
from tests.benchmarks.truss_oracles import pynite_model
from tests.trusses import BASIS, fink, girder, many_combinations, springs_everywhere


def least(work, runs):
    times = []
    for _ in range(runs):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def report(name, figure, target, met):
    print(f"{name:<60}{figure:>14}   {target:<16}{'' if met else 'MISSED'}")
    return met


def against_pynite():
    """Each builds its model and solves it. Only Gousset also gives the forces in every span."""
    truss = many_combinations(fink(analysis="pinned"), 50)

    def ours():
        analysis = analyse_truss(truss, BASIS)
        return analysis.reactions, [analysis.span_forces(bar.name) for bar in truss.bars]

    def theirs():
        model = pynite_model(truss, pinned=True)
        model.analyze_linear(check_stability=False, sparse=False)

    own = least(ours, 20)
    report("W truss, 50 combinations", f"{own * 1000:.1f} ms", "", True)
    if importlib.util.find_spec("Pynite") is None:
        print("PyNiteFEA is not installed, so there is no comparison.")
        return True
    other = least(theirs, 3)
    report("The same in PyNiteFEA", f"{other * 1000:.0f} ms", "", True)
    return report("Ratio", f"{other / own:.0f}", "at least 10", other >= 10 * own)


def dragging(name, truss):
    """A frame: move a node of the tie, analyse afresh, and give every bar's diagrams."""
    steps = iter(range(10_000))

    def frame():
        x = 3000 + next(steps)
        nodes = tuple(Node("F", (x, 0)) if node.name == "F" else node for node in truss.nodes)
        analysis = analyse_truss(redrawn(truss, nodes, truss.bars), BASIS)
        return [analysis.diagram(bar.name, [0]) for bar in truss.bars]

    seconds = least(frame, 30)
    return report(f"Dragging a node, {name}", f"{seconds * 1000:.1f} ms", "33 ms", seconds <= 0.033)


def sizing(name, truss, limit=None):
    start = time.process_time()
    sized = size_truss(truss, BASIS)
    seconds = time.process_time() - start
    target, met = (
        f"about {limit} s" if limit else "",
        sized.passes and seconds <= (limit or seconds),
    )
    return report(f"Sizing, {name}", f"{seconds:.1f} s", target, met), sized.truss


def whole_analysis(truss):
    analysis = analyse_with(truss, BASIS, springs_everywhere(truss, 20e3, 80e6))
    return check_bars(analysis)


def tiers(nodes):
    """Girders of 50 nodes, one above the other. No joint carries the handling force of 500 m."""
    one, numbers = girder(50), range(nodes // 50)
    places = [
        replace(node, name=f"{node.name}/{i}", at=(node.at[0], node.at[1] + 3000 * i))
        for i in numbers
        for node in one.nodes
    ]
    bars = [
        replace(bar, name=f"{bar.name}/{i}", nodes=[f"{node}/{i}" for node in bar.nodes])
        for i in numbers
        for bar in one.bars
    ]
    actions = [
        replace(
            a, loads=[replace(load, bar=f"{load.bar}/{i}") for i in numbers for load in a.loads]
        )
        for a in one.actions
    ]
    return replace(one, nodes=places, bars=bars, actions=actions)


def whole_sizing(truss):
    assert size_truss(truss, BASIS).passes


def at_scale(work, nodes, combinations):
    """In a process of its own, so that the memory is this truss's alone."""
    import resource

    sizes = work is whole_sizing
    truss = many_combinations(tiers(nodes) if sizes else girder(nodes), combinations)
    with threadpool_limits(1):
        whole_analysis(girder(10))  # Whatever loads on first use is not counted.
        seconds = least(lambda: work(truss), 1 if sizes else 3)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return seconds, peak / (2**20 if sys.platform == "darwin" else 2**10)


def scaling(name, work, combinations):
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        small, _ = pool.apply(at_scale, (work, 50, combinations))
        large, memory = pool.apply(at_scale, (work, 500, combinations))
    name = f"{name}, {combinations} combinations"
    report(f"{name}: 50, 500 nodes", f"{small:.2f}, {large:.1f} s", "", True)
    grows = report("  ratio", f"{large / small:.1f}", "at most 15", large <= 15 * small)
    return report("  memory", f"{memory:.0f} MB", "500 MB", memory <= 500) and grows


def main():
    met = []
    if sys.platform != "win32":  # First, since a new process starts from its parent's peak memory.
        met += [scaling("Springs and bars' checks", whole_analysis, n) for n in (50, 1000)]
        met.append(scaling("Sizing and every check", whole_sizing, 50))
    with threadpool_limits(1):
        met.append(against_pynite())
        fits, sized = sizing("W truss with its own three combinations", fink(), 5)
        met += [fits, dragging("sized, 50 combinations", many_combinations(sized, 50))]
        fits, sized = sizing("W truss under a French roof (259 ULS)", new_truss("W"), 5)
        met += [fits, dragging("sized, French roof", sized)]
        met += [sizing(kind.value, new_truss(kind))[0] for kind in TrussKind if kind != "W"]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
