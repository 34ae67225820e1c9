"""Time sizing and "Compare options", in turns with another copy of Gousset if one is named.

    python tasks.py benchmark sizing [FOLDER OF VERSION 1.0]

Each copy sizes its own templates in its own default style, in a fresh process, so no cache is warm.
Sizing is in processor time, the least of three runs. The comparison uses every core, so it is timed
by the clock, with its processor time beside it.
"""

import json
import os
import subprocess
import sys
import time
from dataclasses import replace
from pathlib import Path

ROOT = Path(__file__).parents[2]
NODES = ("apex", "heel", "splice", "t-node", "k-node", "strut-node", "knee", "lvl-ridge")
RUNS = 3
SPEED_UP = 4


def empty_template(key):
    try:
        from core.files.project.templates import templates
    except ImportError:
        from core.files.templates import templates  # Where version 1.0 has them.

    project = next(template for template in templates() if template.key == key).project()
    joint = project.joints[0]
    groups = tuple(replace(group, pattern=None) for group in joint.groups)
    plate = joint.plate and replace(joint.plate, outline=None)
    if getattr(plate, "sized", False):
        plate = replace(plate, sized=False)
    return replace(joint, groups=groups, plate=plate), project.basis


def time_sizing():
    from core.sizing import size_joint

    size_joint(*empty_template("twin-tie"))  # Loads the modules and the tables.
    times = {}
    for key in NODES:
        joint, basis = empty_template(key)
        start = time.process_time()
        assert size_joint(joint, basis).passes, key
        times[key] = time.process_time() - start
    return times


def time_comparison():
    try:
        from core.files.project.catalogue import standard_catalogue
    except ImportError:
        from core.files.catalogue import standard_catalogue
    from core.sizing import compare_options

    joint, basis = empty_template("apex")
    catalogue, start, before = standard_catalogue(), time.perf_counter(), sum(os.times()[:4])
    arrivals = [time.perf_counter() - start for _ in compare_options(joint, basis, catalogue)]
    return {
        "options": len(arrivals),
        "first": arrivals[0],
        "all": time.perf_counter() - start,
        "processor": sum(os.times()[:4]) - before,
    }


def measured_in(tree, what):
    command, environment = [sys.executable, __file__, what], {**os.environ, "PYTHONPATH": str(tree)}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # A user's copy is compiled once.
    return json.loads(subprocess.check_output(command, cwd=tree, env=environment))


def row(name, figures, form="{:.2f} s"):
    print(f"{name:<34}" + "".join(f"{form.format(figure):>12}" for figure in figures))


def main(trees):
    row("", ["this copy", "the other"][: len(trees)], "{}")
    runs = [[measured_in(tree, "--sizing") for tree in trees] for _ in range(RUNS)]
    met = True
    for key in NODES:
        least = [min(run[index][key] for run in runs) for index in range(len(trees))]
        row(f"Size: {key}", least)
        met &= least[0] <= least[-1]
    compared = [measured_in(tree, "--comparison") for tree in trees]
    row("Compare: options for the apex", (each["options"] for each in compared), "{}")
    for name, key in (("the first", "first"), ("all", "all"), ("processor time", "processor")):
        row(f"Compare: {name}", (each[key] for each in compared))
    if len(trees) > 1:
        speed_up = compared[1]["all"] / compared[0]["all"]
        print(f"No node is slower: {met}. The comparison is {speed_up:.1f} times as fast.")
        met &= speed_up >= SPEED_UP
    return int(not met)


if __name__ == "__main__":
    if measure := {"--sizing": time_sizing, "--comparison": time_comparison}.get(sys.argv[-1]):
        print(json.dumps(measure()))
    else:
        raise SystemExit(main([ROOT, *(Path(folder).resolve() for folder in sys.argv[1:2])]))
