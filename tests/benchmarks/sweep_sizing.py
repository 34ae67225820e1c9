"""Turns sizing against the checks: sizes many seeded joints, and draws those that are extreme.

    python -m tests.benchmarks.sweep_sizing FOLDER [--seeds 0 300] [--style fewest]

Sizing goes wherever the checks let it, so a drawing that passes and should not shows a missing
check. FOLDER gets one sheet for each kind of extreme, and every joint on them as a project file.
"""

import argparse
import statistics
import time
from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np
import shapely

from core.checks import check_as_stated
from core.files import write_project
from core.model import Basis, Project, SizingRules, Style
from core.sizing import size_joint, unsized
from tests.core.sizing.varied import varied_joint
from tests.core.sizing.workshop.rules import admitted, broken, shaken
from tests.figures.contact_sheet import draw_sheet, sizings

ON_A_SHEET = 12


def groups_of(result):
    for group, found in zip(result.joint.groups, result.groups, strict=True):
        yield result.joint.member(group.member), group, found


def slender_plate(result):
    """The longest way across the plate from one group to the next, in thicknesses."""
    if result.plate is None:
        return 0
    groups = [shapely.MultiPoint(group.xy).convex_hull for group in result.groups]
    if result.joint.support and result.joint.support.on == "plate":
        groups.append(shapely.Point(result.joint.support.at))
    gaps = (min(a.distance(b) for b in groups if b is not a) for a in groups)
    return max(gaps) / result.joint.plate.thickness


def wide_spread(result):
    return max(np.ptp(group.points[:, 1]) for _, group, _ in groups_of(result))


def long_group(result):
    return max(np.ptp(group.points[:, 0]) / member.depth for member, group, _ in groups_of(result))


def lone_row(result):
    """The most fasteners in a group that stands in one line, whichever way that runs."""
    flat = (g for g in result.groups if shapely.MultiPoint(g.xy).convex_hull.area < 1)
    return max((group.count for group in flat), default=0)


def thin_timber(result):
    return max(group.fastener.d / member.thickness for member, group, _ in groups_of(result))


def far_from_the_node(result):
    return max(np.hypot(*g.points.mean(axis=0)) / m.depth for m, g, _ in groups_of(result))


def many_fasteners(result):
    return result.joint.count


EXTREMES = (
    slender_plate,
    wide_spread,
    long_group,
    lone_row,
    thin_timber,
    far_from_the_node,
    many_fasteners,
)


def sweep(seeds, basis):
    for seed in seeds:
        joint, start = varied_joint(seed), time.process_time()
        sizing = size_joint(replace(joint, name=f"{seed} {joint.name}"), basis)
        yield sizing, time.process_time() - start


def report_on_the_rules(passing, basis):
    relaxed = Counter(rule for sizing in passing for rule in admitted(sizing))
    print(f"Meet every rule: {sum(not sizing.relaxed for sizing in passing)}")
    print("Relaxed:", ", ".join(f"{rule} {count}" for rule, count in relaxed.most_common()))
    hidden = [s.joint.name for s in passing if not broken(s.result, trials=2) <= admitted(s)]
    print("Break a rule without saying so:", ", ".join(hidden) or "none")
    rng = np.random.default_rng(0)
    nailed = [s.joint for s in passing if not s.joint.groups[0].fastener.goes_through]
    copies = [check_as_stated(shaken(joint, rng, 2.0), basis).passes for joint in nailed]
    print(f"Still pass with each nail up to 2 mm out: {sum(copies)} of {len(copies)}")
    return not hidden


def report_on_the_contact_sheet():
    rng, sheet = np.random.default_rng(0), list(sizings())
    nailed = [s.result for s in sheet if not s.joint.groups[0].fastener.goes_through]
    copies = [
        check_as_stated(shaken(r.joint, rng, 2.0), r.basis) for r in nailed for _ in range(20)
    ]
    passing = sum(copy.passes for copy in copies)
    print(f"Contact sheet, with each nail up to 2 mm out: {passing} of {len(copies)} copies pass")
    for pitch in ("35°", "18°"):
        counts = np.zeros(2, dtype=int)
        for sizing in (sizing for sizing in sheet if sizing.joint.name.startswith(pitch)):
            basis = replace(sizing.result.basis, sizing=SizingRules(Style.FEWEST))
            fewest = size_joint(unsized(sizing.joint), basis)
            times = 1 if "apex" in sizing.joint.name else 2
            counts += times * sizing.joint.count, times * fewest.joint.count
        print(f"The truss at {pitch}: {counts[0]} nails per face, and {counts[1]} at the fewest")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seeds", type=int, nargs=2, default=(0, 300))
    parser.add_argument("--style", type=Style, default=Style.WORKSHOP)
    arguments = parser.parse_args()
    basis, folder = Basis(sizing=SizingRules(arguments.style)), arguments.folder
    sized, times = zip(*sweep(range(*arguments.seeds), basis), strict=True)
    passing = [sizing for sizing in sized if sizing.passes]
    slowest = sized[times.index(max(times))].joint.name
    print(f"{len(passing)} of {len(sized)} joints pass")
    print(f"Processor time: median {statistics.median(times):.2f} s, ", end="")
    print(f'at most {max(times):.1f} s, for "{slowest}"')
    for sizing in (sizing for sizing in sized if not sizing.passes):
        print(f"  {sizing.joint.name}: {sizing.advice[0]}"[:160])
    folder.mkdir(parents=True, exist_ok=True)
    for measure in EXTREMES:
        extreme = sorted(passing, key=lambda sizing: -measure(sizing.result))[:ON_A_SHEET]
        draw_sheet(extreme, folder / f"{measure.__name__}.png")
        for joint in (sizing.joint for sizing in extreme):
            write_project(Project((joint,), basis), folder / f"{joint.name}.toml")
    if arguments.style is Style.FEWEST:
        return 0
    report_on_the_contact_sheet()
    return int(not report_on_the_rules(passing, basis))


if __name__ == "__main__":
    raise SystemExit(main())
