"""Time the simulation: beside OpenSees on the row of ten, on the knee, and against size.

OpenSees is for this benchmark only. Without it, that part is left out. To get it:
`pip install openseespy`, and on Debian `apt-get install libblas3`.
"""

import importlib.util
import itertools
import time
import tracemalloc
from dataclasses import replace
from functools import partial

import numpy as np

from core.model import Grid, MemberModel
from core.simulation import Accuracy, simulate
from tests.joints import BASIS, knee
from tests.simulated import dowel_row, row_of_ten

RUNS = 15
WITHIN = 0.01
STEPS = (10, 12, 15, 20, 25, 30, 40, 50, 60, 75, 100, 125, 150, 200, 300)
TOLERANCES = (0.08, 0.04, 0.03, 0.02, 0.01, 0.005)


def in_turns(*works):
    """The least processor time of each. They take turns, so that a slow spell slows them alike."""
    times = np.empty((RUNS, len(works)))
    for run, (index, work) in itertools.product(range(RUNS), enumerate(works)):
        start = time.process_time()
        work()
        times[run, index] = time.process_time() - start
    return 1000 * times.min(axis=0)


def best_ms(work):
    return in_turns(work)[0]


def error(curve, reference):
    """The largest gap between two curves, over the largest load."""
    return np.abs(np.interp(reference[0], *curve) - reference[1]).max() / reference[1].max()


def ours(tolerance, rim_elements=4):
    """The whole of `simulate`, meshing and condensing the members, where OpenSees has bars."""
    curve = simulate(row_of_ten(), BASIS, accuracy=Accuracy(0.4, rim_elements, tolerance)).curve
    return curve.slip, curve.force


def fastest(run, settings, reference):
    """Of the coarsest setting within 1 % in each series, the quickest."""
    timed = []
    for series in settings:
        for setting in series:
            curve = run(*setting)
            if curve is not None and error(curve, reference) <= WITHIN:
                timed.append((best_ms(lambda s=setting: run(*s)), setting, error(curve, reference)))
                break
    return min(timed)


def beside_opensees():
    reference = ours(1e-4, rim_elements=12)
    ms, (tolerance,), gap = fastest(ours, [[(t,) for t in TOLERANCES]], reference)
    print(f"Row of ten to 15 mm: {reference[1][-1] / 1000:.1f} kN")
    print(f"  Gousset   {ms:7.1f} ms  tolerance {tolerance}, {gap:.2%} from its converged curve")
    if importlib.util.find_spec("openseespy") is None:
        print("  OpenSees is not installed: pip install openseespy")
        return
    from tests.benchmarks.opensees_row import ALGORITHMS, LEAST_HARDENING, curve

    converged = curve(600, ALGORITHMS[0], LEAST_HARDENING)
    print(f"  The two converged curves are {error(reference, converged):.2%} apart")
    for title, hardenings in (
        ("on the same perfectly plastic model", [LEAST_HARDENING]),
        ("if it may spend the 1 % on hardening, to take longer steps", [2e-4, 4e-4, 6e-4]),
    ):
        choices = itertools.product(ALGORITHMS, hardenings)
        series = [[(steps, *choice) for steps in STEPS] for choice in choices]
        _, setting, gap = fastest(curve, series, converged)
        ms, theirs = in_turns(partial(ours, tolerance), partial(curve, *setting))
        print(f"  OpenSees  {theirs:7.1f} ms  {theirs / ms:.1f} times our {ms:.1f} ms, {title}")
        print("{:22}{} steps, {}, hardening {}, {:.2%} off".format("", *setting, gap))


def on_the_knee():
    joint = knee((640, 16), (480, 12))
    ms = best_ms(lambda: simulate(joint, BASIS))
    tracemalloc.start()
    simulate(joint, BASIS)
    megabytes = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    print(f"Knee, 28 bolts, elastic members: {ms:.0f} ms, {megabytes:.0f} MB of arrays at the peak")


def against_size():
    print(f"{'Dowels':>6}{'elastic':>12}{'a dowel':>10}{'rigid':>12}{'a dowel':>10}")
    for rows in (1, 2, 4, 7, 10):
        line = f"{10 * rows:>6}"
        for members in MemberModel:
            joint = dowel_row(10, members=members)
            joint = replace(
                joint,
                members=tuple(replace(member, depth=96 * rows) for member in joint.members),
                groups=(replace(joint.groups[0], pattern=Grid(rows, 10, 112, 96)),),
            )
            ms = best_ms(lambda joint=joint: simulate(joint, BASIS))
            line += f"{ms:>9.0f} ms{ms / joint.count:>7.1f} ms"
        print(line)


if __name__ == "__main__":
    beside_opensees()
    on_the_knee()
    against_size()
