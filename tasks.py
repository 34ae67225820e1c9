"""Runs Gousset from a checkout, in an environment that it builds in .venv.

python tasks.py run [ARGS]        the window, or any command of main.py
python tasks.py test [ARGS]       the tests; ARGS go to pytest
python tasks.py lint              style, types and the order of imports
python tasks.py translations      collect the texts to translate
python tasks.py benchmark [NAME]  one of tests/benchmarks/bench_NAME.py, or all
python tasks.py mutate [ARGS]     plant faults in the calculation, and see if the tests find them
python tasks.py figures           draw the figures of the manual
python tasks.py package           a standalone application for this system, in dist/
"""

from __future__ import annotations

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
CONSTRAINTS = ROOT / "constraints.txt"
STAMP = VENV / "gousset-requirements.txt"
"""A digest of all the requirements, then the names of the sets that are installed."""

LEAST_PYTHON = (3, 11)
QT_CHECK = """
import sys
from core.commands.display import require_libraries
try:
    require_libraries()
except ValueError as error:
    sys.exit(f"tasks.py: {error}")
"""


class TaskError(Exception):
    """Says what is missing, and what to do about it."""


def requirement_sets() -> dict[str, list[str]]:
    import tomllib

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return {"run": project["dependencies"], **project["optional-dependencies"]}


def set_up(*command: str | Path) -> bool:
    """Its output goes to standard error, so that `run check --json` prints JSON alone."""
    try:
        return subprocess.call(command, stdout=sys.stderr, stdin=subprocess.DEVNULL) == 0
    except OSError:
        return False


def create_environment() -> None:
    print(f"tasks.py: building {VENV}; this takes a minute, once", file=sys.stderr, flush=True)
    if not set_up(sys.executable, "-m", "venv", "--clear", VENV):
        shutil.rmtree(VENV, ignore_errors=True)
        raise TaskError(
            f"cannot create {VENV}. The folder must be writable, and on Debian or Ubuntu "
            "Python needs: sudo apt install python3-venv"
        )


def install(requirements: list[str]) -> None:
    """The tested versions or, where this Python or machine has no wheels of those, the newest."""
    pip = (PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check")
    if set_up(*pip, "--only-binary", ":all:", "--constraint", CONSTRAINTS, *requirements):
        return
    print("tasks.py: trying again without constraints.txt", file=sys.stderr, flush=True)
    if not set_up(*pip, "--prefer-binary", *requirements):
        raise TaskError("pip could not install the requirements: see above, and check the network")


def prepare(*extras: str) -> None:
    """Make sure that the environment holds the product's requirements and these extras."""
    sets = requirement_sets()
    inputs = (sets, CONSTRAINTS.read_text(encoding="utf-8"), sys.version_info[:2], sys.platform)
    digest = hashlib.sha256(repr(inputs).encode()).hexdigest()
    stamp = STAMP.read_text(encoding="utf-8").split() if STAMP.exists() else []
    # With no stamp, the environment is half built or the user's own: either is only added to.
    usable = stamp[0] == digest if stamp else PYTHON.exists() and set_up(PYTHON, "-c", "import pip")
    if not (usable and PYTHON.exists()):
        create_environment()
        stamp = []
    installed = set(stamp[1:])
    lacking = sorted({"run", *extras} - installed)
    if lacking:
        install([requirement for name in lacking for requirement in sets[name]])
        STAMP.write_text("\n".join([digest, *sorted(installed), *lacking]), encoding="utf-8")


def python(*arguments: str | Path, cwd: Path | None = ROOT) -> int:
    """Run the environment's Python with its tools on the path, as if it had been activated."""
    path = os.pathsep.join([str(PYTHON.parent), os.environ.get("PATH", "")])
    status = subprocess.call([PYTHON, *arguments], cwd=cwd, env={**os.environ, "PATH": path})
    return status if status >= 0 else 128 - status


def run(arguments: list[str]) -> int:
    prepare()
    return python(ROOT / "main.py", *arguments, cwd=None)


def test(arguments: list[str]) -> int:
    prepare("test")
    workers = str(min(os.cpu_count() or 1, 4))
    return python("-c", QT_CHECK) or python("-m", "pytest", *(arguments or ["-n", workers]))


def lint(_: list[str]) -> int:
    prepare("lint")
    statuses = [
        python("-m", "ruff", "check"),
        python("-m", "ruff", "format", "--check"),
        python("-m", "mypy"),
        python("-c", "from importlinter.cli import lint_imports_command as lint; lint()"),
    ]
    return max(statuses)


def translations(_: list[str]) -> int:
    prepare()
    return python("-m", "tests.catalogue")


def benchmark(arguments: list[str]) -> int:
    scripts = sorted((ROOT / "tests" / "benchmarks").glob("bench_*.py"))
    known = [script.stem.removeprefix("bench_") for script in scripts]
    names = arguments[:1] or known
    if not set(names) <= set(known):
        raise TaskError(f"no benchmark is called {names[0]}: choose from {', '.join(known)}")
    prepare("test")
    return max(python("-m", f"tests.benchmarks.bench_{name}", *arguments[1:]) for name in names)


def mutate(arguments: list[str]) -> int:
    prepare("test", "mutate")
    return python("-m", "tests.mutation", *arguments)


def figures(_: list[str]) -> int:
    prepare("test", "figures")
    scripts = sorted((ROOT / "tests" / "figures").glob("*.py"))
    drawing = (s.stem for s in scripts if "__main__" in s.read_text(encoding="utf-8"))
    return max(python("-m", f"tests.figures.{name}") for name in drawing)


def package(arguments: list[str]) -> int:
    prepare("package")
    return python(ROOT / ".ci" / "package.py", *arguments)


def main(words: list[str]) -> int:
    known = (run, test, lint, translations, benchmark, mutate, figures, package)
    tasks = {task.__name__: task for task in known}
    if not words or words[0] not in tasks:
        asked = words[:1] in (["-h"], ["--help"])
        print(__doc__, file=sys.stdout if asked else sys.stderr)
        return 0 if asked else 2
    try:
        if sys.version_info < LEAST_PYTHON:
            raise TaskError(f"Gousset needs Python 3.11 or newer; this is {sys.version.split()[0]}")
        return tasks[words[0]](words[1:])
    except (TaskError, OSError) as error:
        print(f"tasks.py: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
