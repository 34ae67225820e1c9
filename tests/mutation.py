"""Plant one small fault at a time in the calculation, and see whether a test notices.

Cosmic Ray's operators make the faults. The work is done on a copy of the project, so the tree is
never changed. Each fault meets only the tests that run its line, the quickest first, in a process
forked from this one. That needs Linux or macOS.
"""

import argparse
import contextlib
import functools
import gc
import importlib.util
import itertools
import json
import multiprocessing
import os
import random
import shutil
import signal
import sys
import tempfile
import time
from collections import Counter, defaultdict
from dataclasses import asdict, dataclass
from pathlib import Path

import coverage
import parso
import pytest
from cosmic_ray.ast import ast_nodes
from cosmic_ray.mutating import mutate_code
from cosmic_ray.operators.operator import Operator
from cosmic_ray.plugins import get_operator

ROOT = Path(__file__).parent.parent
COPIED = ("core", "geometry", "resources", "tests", "docs", "pyproject.toml")
MUTATED = ("core/eurocode", "core/statics", "core/checks")
TESTS = (*(f"tests/{folder}" for folder in MUTATED), "tests/core/truss", "tests/validation")
SLOW_TESTS = ("tests/validation/test_lemaitre.py", "tests/validation/test_sizing.py")
"""They test the simulation and the sizing, and take longer than all the others together."""
LIBRARIES = ("numpy", "scipy", "shapely", "ezdxf", "_pytest", "geometry")
FIRST_TRY = 12
"""Tests in a first, short run. It spares most faults the time to collect all the others."""
BUDGET = 4.0
"""Seconds of further cases, as timed with coverage on, that one fault meets. The rest are mostly
seeds of the same sweeps. Leaving them out can only lower the score."""
PATIENCE = 20
"""Seconds of processor time, beyond twice what the tests take, after which a fault is taken to have
made an endless loop. By the clock, a slow run on a busy machine would pass for a find."""

# Slips that a person makes. Turning a sum into a bit shift would only flatter the score.
ARITHMETIC = "Add_Sub Sub_Add Mul_Div Div_Mul Pow_Mul BitAnd_BitOr BitOr_BitAnd"
COMPARISONS = "Eq_NotEq NotEq_Eq Lt_GtE LtE_Gt Gt_LtE GtE_Lt Is_IsNot IsNot_Is"
OTHERS = (
    "NumberReplacer ZeroIterationForLoop ReplaceAndWithOr ReplaceOrWithAnd ReplaceTrueWithFalse "
    "ReplaceFalseWithTrue ReplaceContinueWithBreak ReplaceUnaryOperator_Delete_USub "
    "ReplaceUnaryOperator_Delete_Not ReplaceUnaryOperator_Delete_Invert"
)


class SwapExtremes(Operator):
    """The greater for the lesser, and "all" for "any": the commonest slips in a design rule."""

    PAIRS = (("min", "max"), ("minimum", "maximum"), ("argmin", "argmax"), ("any", "all"))
    SWAPS = dict(PAIRS) | {second: first for first, second in PAIRS}

    def mutation_positions(self, node):
        if node.type == "name" and node.value in self.SWAPS:
            yield node.start_pos, node.end_pos

    def mutate(self, node, index):
        node.value = self.SWAPS[node.value]
        return node

    @classmethod
    def examples(cls):
        return ()


OPERATORS = {"SwapExtremes": SwapExtremes()} | {
    name: get_operator(f"core/{name}")()
    for name in (
        *(f"ReplaceBinaryOperator_{pair}" for pair in ARITHMETIC.split()),
        *(f"ReplaceComparisonOperator_{pair}" for pair in COMPARISONS.split()),
        *OTHERS.split(),
    )
}


@dataclass(frozen=True)
class Mutant:
    """`occurrence` counts the operator's places in the file, and `place` those in the line.

    `statement` is the first line of its statement in a function, or None in a constant.
    """

    path: str
    line: int
    text: str
    operator: str
    occurrence: int
    place: int
    statement: int | None

    @property
    def identity(self):
        """What stays the same when other lines of the file change."""
        return self.path, self.text, self.operator, self.place


def is_never_run(node):
    """Whether the node is in a type annotation or an assertion."""
    while node.parent:
        before = node.get_previous_sibling()
        is_annotation = node.parent.type in ("tfpdef", "annassign") and before == ":"
        if is_annotation or before == "->" or node.type == "assert_stmt":
            return True
        node = node.parent
    return False


def statement_of(node):
    if node.search_ancestor("funcdef") is None or node.search_ancestor("param", "decorator"):
        return None
    while node.parent.type not in ("suite", "file_input"):
        node = node.parent
    return node.start_pos[0]


def mutants_in(path):
    source = path.read_text("utf-8")
    lines, nodes = source.splitlines(), list(ast_nodes(parso.parse(source)))
    for name, operator in OPERATORS.items():
        found = [(node, start) for node in nodes for start, _ in operator.mutation_positions(node)]
        in_line = Counter()
        for occurrence, (node, (line, _)) in enumerate(found):
            in_line[line] += 1
            if not is_never_run(node):
                yield Mutant(
                    path=path.as_posix(),
                    line=line,
                    text=lines[line - 1].strip(),
                    operator=name,
                    occurrence=occurrence,
                    place=in_line[line],
                    statement=statement_of(node),
                )


def quietly(work, *arguments):
    """The exit code of `work` in a forked process, which prints nothing."""

    def silenced():
        nowhere = os.open(os.devnull, os.O_WRONLY)
        os.dup2(nowhere, 1)
        os.dup2(nowhere, 2)
        os._exit(int(work(*arguments)))

    process = multiprocessing.get_context("fork").Process(target=silenced)
    process.start()
    process.join()
    return process.exitcode


def run_pytest(arguments, plugin):
    options = ["-q", "--tb=no", "-p", "no:cacheprovider"]
    options += [f"--ignore={slow}" for slow in SLOW_TESTS]
    return pytest.main([*options, *arguments], [plugin])


class Recorder:
    """Notes the lines that each test runs, and its time."""

    def __init__(self):
        self.coverage = coverage.Coverage(data_file=None, source=MUTATED, config_file=False)
        self.seconds = {}
        self.failed = []
        self.caches = []

    def pytest_runtest_logreport(self, report):
        if report.failed:
            self.failed.append(report.nodeid)

    def pytest_collection_finish(self):
        kind = type(functools.cache(len))
        cached = (each for each in gc.get_objects() if type(each) is kind)
        self.caches = [each for each in cached if str(each.__module__).startswith("core.")]
        self.coverage.start()

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self, item):
        # A result that an earlier test left in a cache would hide the lines that make it.
        for cache in self.caches:
            cache.cache_clear()
        self.coverage.switch_context(item.nodeid)
        start = time.process_time()
        result = yield
        self.seconds[item.nodeid] = time.process_time() - start
        return result


def record(target):
    recorder = Recorder()
    code = run_pytest(TESTS, recorder)
    recorder.coverage.stop()
    data = recorder.coverage.get_data()
    lines = {os.path.relpath(name): data.contexts_by_lineno(name) for name in data.measured_files()}
    seconds = {test: each for test, each in recorder.seconds.items() if test not in recorder.failed}
    measured = {"seconds": seconds, "lines": lines, "failed": recorder.failed}
    measured["modules"] = list(sys.modules)
    target.write_text(json.dumps(measured), "utf-8")
    return code


class Chooser:
    """Runs these tests only, in this order."""

    def __init__(self, tests):
        self.ranks = {test: rank for rank, test in enumerate(tests)}

    def pytest_collection_modifyitems(self, items):
        chosen = [item for item in items if item.nodeid in self.ranks]
        items[:] = sorted(chosen, key=lambda item: self.ranks[item.nodeid])


def run_tests(tests, seconds):
    signal.setitimer(signal.ITIMER_PROF, PATIENCE + 2 * sum(map(seconds.get, tests)))
    files = sorted({test.partition("::")[0] for test in tests})
    return run_pytest(["--exitfirst", *files], Chooser(tests))


def tests_for(mutant, measured):
    """Those that run the line, the quickest first. Every test function gives at least one case.

    A constant meets the tests that run anything in its file, or all if none does.
    """
    seconds, by_line = measured["seconds"], measured["lines"].get(mutant.path, {})
    if mutant.statement is None:
        covering = {test for tests in by_line.values() for test in tests} or seconds
    else:
        covering = by_line.get(str(mutant.line)) or by_line.get(str(mutant.statement), ())
    tests = sorted((test for test in covering if test in seconds), key=seconds.get)
    first_cases = set({test.partition("[")[0]: test for test in reversed(tests)}.values())
    spent = itertools.accumulate(seconds[test] * (test not in first_cases) for test in tests)
    return [t for t, total in zip(tests, spent, strict=True) if t in first_cases or total <= BUDGET]


def survives(mutant, measured):
    """The line as the fault left it if no test fails, else None."""
    path = Path(mutant.path)
    original = path.read_text("utf-8")
    faulty = mutate_code(original, OPERATORS[mutant.operator], mutant.occurrence)
    tests = tests_for(mutant, measured)
    compiled = Path(importlib.util.cache_from_source(path))
    try:
        path.write_text(faulty, "utf-8")
        compiled.unlink(missing_ok=True)
        runs = filter(None, (tests[:FIRST_TRY], tests[FIRST_TRY:]))
        unnoticed = all(quietly(run_tests, run, measured["seconds"]) == 0 for run in runs)
    finally:
        path.write_text(original, "utf-8")
        compiled.unlink(missing_ok=True)
    lines = itertools.zip_longest(original.splitlines(), faulty.splitlines(), fillvalue="")
    return next((new.strip() for old, new in lines if old != new), "") if unnoticed else None


def enter_copy(folder):
    for name in COPIED:
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("*.pyc"))
        else:
            shutil.copy(ROOT / name, folder)
    os.chdir(folder)
    sys.path.insert(0, str(folder))
    sys.modules.pop("tests", None)
    sys.dont_write_bytecode = False
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    os.environ["OPENBLAS_NUM_THREADS"] = "1"


def warm_up(modules):
    """Import here, once, the libraries that every forked run would."""
    for name in modules:
        if name.partition(".")[0] in LIBRARIES:
            with contextlib.suppress(ImportError):
                importlib.import_module(name)
    gc.freeze()


def choose(options):
    paths = sorted(path for folder in MUTATED for path in Path(folder).rglob("*.py"))
    everyone = [mutant for path in paths for mutant in mutants_in(path)]
    if options.retry is None:
        return random.Random(options.seed).sample(everyone, min(options.sample, len(everyone)))
    wanted = {Mutant(**each).identity for each in json.loads(options.retry.read_text("utf-8"))}
    return [mutant for mutant in everyone if mutant.identity in wanted]


def plant_faults(options, folder):
    enter_copy(folder)
    mutants = choose(options)
    if quietly(record, folder / "measured.json") not in (0, pytest.ExitCode.TESTS_FAILED):
        run_pytest(["--collect-only", "-q", "--tb=short", *TESTS], Recorder())
        print("The tests do not run, even without a fault: mend them first.", file=sys.stderr)
        return 2
    measured = json.loads((folder / "measured.json").read_text("utf-8"))
    warm_up(measured["modules"])
    for test in measured["failed"]:
        print(f"Left out, since it fails without any fault: {test}")
    survivors, by_folder = [], defaultdict(Counter)
    for number, mutant in enumerate(mutants, 1):
        print(f"{number}/{len(mutants)}", end="\r", file=sys.stderr, flush=True)
        faulty = survives(mutant, measured)
        by_folder[mutant.path.split("/")[1]][faulty is None] += 1
        if faulty is not None:
            survivors.append(asdict(mutant))
            print(f"{number}/{len(mutants)} {mutant.path}:{mutant.line}")
            print(f"  - {mutant.text}\n  + {faulty}", flush=True)
            if options.save:
                options.save.write_text(json.dumps(survivors, indent=1), "utf-8")
    for name, counts in sorted(by_folder.items()):
        print(f"{name}: {counts[True]} of {counts.total()} found")
    print(f"In all, the tests found {len(mutants) - len(survivors)} of {len(mutants)} faults.")
    return 0


def main():
    def absolute(name):
        return Path(name).resolve()

    parser = argparse.ArgumentParser(prog="python tasks.py mutate", description=__doc__)
    parser.add_argument("--sample", type=int, default=300, help="how many faults (300)")
    parser.add_argument("--seed", type=int, default=1, help="which ones (1)")
    parser.add_argument("--save", type=absolute, help="list the survivors in this JSON file")
    parser.add_argument("--retry", type=absolute, help="plant only the faults of such a list")
    options = parser.parse_args()
    if options.sample < 1:
        parser.error("--sample must be at least 1")
    if options.retry and not options.retry.is_file():
        parser.error(f"there is no file {options.retry}")
    if not hasattr(os, "fork"):
        parser.error("this needs Linux or macOS")
    with tempfile.TemporaryDirectory(prefix="gousset-mutants-") as folder:
        try:
            return plant_faults(options, Path(folder).resolve())
        finally:
            os.chdir(ROOT)


if __name__ == "__main__":
    sys.exit(main())
