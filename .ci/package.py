"""Builds the standalone application for the system that runs this: python tasks.py package

It writes the folder dist/Gousset, and an archive of it beside it. A folder and not a single
file, because it starts faster and leaves Qt and GEOS replaceable, as the LGPL asks.
"""

import os
import platform
import re
import shutil
import sys
import tempfile
import tomllib
from pathlib import Path
from typing import Any

import PyInstaller.__main__

ROOT = Path(__file__).resolve().parents[1]
PACKAGES = ("core", "geometry", "gui")
UNUSED = (
    "PIL",
    "PySide6.QtQml",
    "PySide6.QtQuick",
    "hypothesis",
    "matplotlib",
    "mypy",
    "pytest",
    "readline",
    "setuptools",
    "tkinter",
)
"""What the libraries import only if it is there. The test environment has some of it."""


def own_modules() -> list[str]:
    """All of them, since commands and pages are imported by name when they are first used."""
    files = (file for package in PACKAGES for file in (ROOT / package).rglob("*.py"))
    names = (".".join(file.relative_to(ROOT).with_suffix("").parts) for file in files)
    return sorted(name.removesuffix(".__init__") for name in names)


def write_metadata(project: dict[str, Any], folder: Path) -> Path:
    """What an installed package would have, and `gousset --version` reads."""
    name, version = project["name"], project["version"]
    metadata = folder / f"{name.replace('-', '_')}-{version}.dist-info"
    metadata.mkdir()
    text = f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n"
    (metadata / "METADATA").write_text(text, encoding="utf-8")
    return metadata


def arguments(project: dict[str, Any], output: Path, scratch: Path) -> list[str]:
    """The requirements' metadata comes along for the licences that it holds."""
    libraries = [re.split(r"[^\w-]", requirement)[0] for requirement in project["dependencies"]]
    metadata = write_metadata(project, scratch)
    return [
        str(ROOT / "main.py"),
        "--name=gousset",
        "--noconfirm",
        "--log-level=WARN",
        f"--distpath={output}",
        f"--workpath={scratch}",
        f"--specpath={scratch}",
        f"--add-data={ROOT / 'resources'}{os.pathsep}resources",
        f"--add-data={metadata}{os.pathsep}{metadata.name}",
        *(f"--hidden-import={module}" for module in own_modules()),
        *(f"--exclude-module={module}" for module in UNUSED),
        *(f"--copy-metadata={library}" for library in libraries),
        # One program serves the commands and the window, so it keeps a console that it can hide.
        *(["--hide-console=hide-early"] if sys.platform == "win32" else []),
    ]


def main(words: list[str]) -> None:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    output = Path(words[0]).resolve() if words else ROOT / "dist"
    folder = output / "Gousset"
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        PyInstaller.__main__.run(arguments(project, scratch / "built", scratch))
        if folder.exists():
            shutil.rmtree(folder)
        shutil.copytree(scratch / "built" / "gousset", folder, symlinks=True)
    for file in ("LICENSE", "README.md"):
        shutil.copy(ROOT / file, folder)
    shutil.copytree(ROOT / "docs", folder / "docs")
    stem = f"Gousset-{project['version']}-{platform.system()}-{platform.machine()}"
    # A zip file would lose the links between the libraries, and the right to run the program.
    kind = "zip" if sys.platform == "win32" else "gztar"
    archive = shutil.make_archive(str(output / stem), kind, output, folder.name)
    print(f"{folder}\n{archive}")


if __name__ == "__main__":
    main(sys.argv[1:])
