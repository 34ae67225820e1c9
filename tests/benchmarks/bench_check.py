"""Time `check_joint`: with every fastener checked afresh, in a drag, and with no cache at all."""

import gc
import statistics
import sys
import time
from functools import _lru_cache_wrapper

from core.checks import check_joint
from core.model import Points
from core.model.edits import with_pattern
from core.statics.connections import RECENT
from geometry.arrays import as_pairs
from tests.benchmarks.joints import knee_28, large_splice
from tests.joints import BASIS, apex

RUNS = 200


def caches():
    """Every memo of the calculation; the tables read from disk stay."""
    modules = [m for name, m in sys.modules.items() if name.startswith(("core.", "geometry."))]
    values = {id(v): v for module in modules for v in vars(module).values()}.values()
    return [v for v in values if isinstance(v, _lru_cache_wrapper) and v.cache_info().maxsize]


def dragged(joint, step):
    points = joint.groups[0].points.copy()
    points[0] -= step * 0.031, step * 0.017
    return with_pattern(joint, 0, Points(as_pairs(points)))


def median_ms(joints, before=lambda: None):
    times = []
    for joint in joints:
        before()
        start = time.perf_counter()
        check_joint(joint, BASIS)
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times)


def main():
    memos = caches()

    def forget():
        RECENT.clear()
        for memo in memos:
            memo.cache_clear()

    print(f"{'joint':<22}{'full check':>12}{'in a drag':>12}{'no cache':>12}")
    for name, joint in (
        ("apex, 24 x 1", apex()),
        ("splice, 200 x 30", large_splice(200, 30)),
        ("splice, 2000 x 30", large_splice(2000, 30)),
        ("knee, 28 x 30", knee_28(30)),
    ):
        gc.collect()
        cold = median_ms([joint] * RUNS, forget)
        full = median_ms([joint] * RUNS, RECENT.clear)
        drag = median_ms([dragged(joint, step) for step in range(RUNS)])
        print(f"{name:<22}{full:>9.1f} ms{drag:>9.1f} ms{cold:>9.1f} ms")


if __name__ == "__main__":
    main()
