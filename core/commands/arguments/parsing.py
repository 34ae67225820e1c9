"""The command line's grammar, in the user's language."""

import argparse
import importlib
import re
import tomllib
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NoReturn

from core.commands.printing.console import aligned, say
from core.language import LANGUAGES, Text, mark, tr, translate
from core.model import InputError
from resources import FOLDER

COMMANDS = {
    "check": Text("check every joint"),
    "size": Text("lay out the groups that await sizing, and write a project file"),
    "export": Text("write the fixing plan, the drill list, the template or the cut files"),
    "report": Text("write the calculation note"),
    "pack": Text("write everything for the workshop and the checker into one folder"),
    "new": Text("write a truss from a template"),
    "analyse": Text("work out the forces and displacements of the trusses"),
    "outline": Text("list the outlines in a DXF drawing"),
    "simulate": Text("work out the nonlinear response"),
    "examples": Text("copy out the example projects"),
}
"""Each is a module of this package, with `add_arguments` and `run`. Only the one in use loads."""

_WITHOUT_A_PROJECT = ("new", "outline", "examples")

_COMPLAINTS = {
    r"the following arguments are required: (?P<names>.*)": Text(
        "the following arguments are required: {names}"
    ),
    r"unrecognized arguments: (?P<names>.*)": Text("unrecognized arguments: {names}"),
    r"argument (?P<name>\S+): expected one argument": Text(
        "argument {name}: expected one argument"
    ),
    r"argument (?P<name>\S+): not allowed with argument (?P<other>.*)": Text(
        "argument {name}: not allowed with argument {other}"
    ),
    r"argument (?P<name>\S+): invalid choice: (?P<value>.*) \(choose from (?P<choices>.*)\)": Text(
        "argument {name}: invalid choice: {value} (choose from {choices})"
    ),
}
"""argparse's own messages, which come in English, and the text that says each."""


class _Parser(argparse.ArgumentParser):
    """Speaks the user's language, and raises instead of leaving."""

    def __init__(self, name: str, add_help: bool = True, **settings: Any) -> None:
        super().__init__(name, add_help=False, allow_abbrev=False, **settings)
        if add_help:
            self.add_argument(
                "-h", "--help", action="help", help=tr("show this help message and exit")
            )
        self.add_argument(
            "--lang",
            type=str.lower,
            choices=LANGUAGES,
            help=tr("the language of the texts (default: the system's)"),
        )

    def print_help(self, file: object = None) -> None:
        text = self.format_help().rstrip().replace("usage: ", tr("usage: "), 1)
        for heading in (mark("options"), mark("positional arguments")):
            text = text.replace(f"\n{heading}:\n", f"\n{translate(heading)}:\n")
        say(text)

    def error(self, message: str) -> NoReturn:
        problem: Text | str = message
        for pattern, text in _COMPLAINTS.items():
            if found := re.fullmatch(pattern, message, re.DOTALL):
                problem = text.filled(**found.groupdict())
        raise InputError(
            Text("{problem}; see {command} --help", problem=problem, command=self.prog)
        )


def version() -> str:
    """That of the checkout, or else of the installed distribution."""
    settings = FOLDER.parent / "pyproject.toml"
    if settings.is_file() and (FOLDER.parent / "tasks.py").is_file():
        return str(tomllib.loads(settings.read_text(encoding="utf-8"))["project"]["version"])
    from importlib import metadata

    return metadata.version("gousset-designer")


def take_language(words: Sequence[str]) -> tuple[str | None, list[str]]:
    """--lang may stand anywhere, and is needed before any other word is judged."""
    known, rest = _Parser("gousset", add_help=False).parse_known_args(words)
    return known.lang, rest


def parse_window(words: Sequence[str]) -> argparse.Namespace:
    listed = aligned([(f"  {name}", str(summary)) for name, summary in COMMANDS.items()])
    parser = _Parser(
        "gousset",
        usage="gousset [--lang {en,fr}] [FILE]\n       gousset COMMAND ...",
        description=tr("Designs timber joints to Eurocode 5. With no command, opens the window."),
        epilog="\n".join(
            [
                tr("commands (each has its own --help):"),
                *listed,
                "",
                tr("Exit status: 0 all holds, 1 a joint fails, 2 bad input."),
            ]
        ),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE", help=tr("the project file"))
    parser.add_argument("--version", action="store_true", help=tr("print the version"))
    return parser.parse_args(words)


def parse_command(name: str, words: Sequence[str]) -> argparse.Namespace:
    """The command's arguments, with its function as `run`."""
    from core.commands.arguments.common import add_project_arguments

    command = importlib.import_module(f"core.commands.{name}")
    parser = _Parser(f"gousset {name}", description=str(COMMANDS[name]))
    command.add_arguments(parser)
    if name not in _WITHOUT_A_PROJECT:
        add_project_arguments(parser)
    parser.set_defaults(run=command.run)
    return parser.parse_args(words)
