"""Time optimal sizing, each run starting from empty groups and empty caches."""

import statistics
import time
from dataclasses import replace

from core.files.project.catalogue import standard_catalogue
from core.model import Eccentricity
from core.sizing import compare_options, size_joint
from core.statics.connections import RECENT
from tests.benchmarks.bench_check import caches
from tests.core.sizing.problems import bare, scaled
from tests.joints import BASIS, apex, heel, knee

RUNS = 5


def timed(joint):
    RECENT.clear()
    for memo in caches():
        memo.cache_clear()
    wall, cpu = time.perf_counter(), time.process_time()
    sizing = size_joint(joint, BASIS, everything=True)
    return time.perf_counter() - wall, time.process_time() - cpu, sizing


def main():
    print(f"{'joint':<30}{'per face':>10}{'median':>10}{'CPU':>10}")
    for name, joint in (
        ("apex", bare(apex())),
        ("apex, eccentricity included", replace(bare(apex()), eccentricity=Eccentricity.INCLUDED)),
        ("heel", bare(heel())),
        ("knee, on circles", knee()),
        ("knee, circles or rows", bare(knee())),
        ("apex overloaded: no layout", scaled(bare(apex()), 4)),
    ):
        walls, cpus, sizings = zip(*(timed(joint) for _ in range(RUNS)), strict=True)
        count = sizings[0].joint.count if sizings[0].passes else "-"
        wall, cpu = statistics.median(walls), statistics.median(cpus)
        print(f"{name:<30}{count:>10}{wall:>8.2f} s{cpu:>8.2f} s")
    start = time.perf_counter()
    options = list(compare_options(apex(), BASIS, standard_catalogue()))
    print(f"{len(options)} options for the apex: {time.perf_counter() - start:.1f} s")


if __name__ == "__main__":
    main()
