"""The command line's grammar, in the user's language."""

import argparse
import importlib
import tomllib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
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
    "simulate": Text("work out the nonlinear response"),
    "examples": Text("copy out the example projects"),
}
"""Each is a module of this package, with `add_arguments` and `run`. Only the one in use loads."""

_ARGPARSE_WORDS = (
    *(mark("usage: "), mark("options"), mark("positional arguments")),
    *(mark("show this help message and exit"), mark("expected one argument")),
    *(mark("the following arguments are required: %s"), mark("unrecognized arguments: %s")),
    mark("invalid choice: %(value)r (choose from %(choices)s)"),
    mark("not allowed with argument %s"),
)


class _Parser(argparse.ArgumentParser):
    def print_help(self, file: object = None) -> None:
        say(self.format_help().rstrip())

    def error(self, message: str) -> NoReturn:
        raise InputError(
            Text("{problem}; see {command} --help", problem=message, command=self.prog)
        )


@contextmanager
def _argparse_translated() -> Iterator[None]:
    """argparse looks its own words up through gettext, which has no catalogue for them."""
    names = vars(argparse)
    before = names["_"]
    names["_"] = lambda words: translate(words) if words in _ARGPARSE_WORDS else words
    try:
        yield
    finally:
        names["_"] = before


def version() -> str:
    """That of the checkout, or else of the installed distribution."""
    settings = FOLDER.parent / "pyproject.toml"
    if settings.is_file() and (FOLDER.parent / "tasks.py").is_file():
        return str(tomllib.loads(settings.read_text(encoding="utf-8"))["project"]["version"])
    from importlib import metadata

    return metadata.version("gousset-designer")


def _parser(name: str, **settings: Any) -> _Parser:
    parser = _Parser(name, allow_abbrev=False, **settings)
    parser.add_argument(
        "--lang",
        type=str.lower,
        choices=LANGUAGES,
        help=tr("the language of the texts (default: the system's)"),
    )
    return parser


def take_language(words: Sequence[str]) -> tuple[str | None, list[str]]:
    """--lang may stand anywhere, and is needed before any other word is judged."""
    with _argparse_translated():
        known, rest = _parser("gousset", add_help=False).parse_known_args(words)
    return known.lang, rest


def parse_window(words: Sequence[str]) -> argparse.Namespace:
    listed = aligned([(f"  {name}", str(summary)) for name, summary in COMMANDS.items()])
    with _argparse_translated():
        parser = _parser(
            "gousset",
            usage="gousset [--lang {en,fr}] [FILE]\n       gousset COMMAND ...",
            description=tr(
                "Designs timber joints to Eurocode 5. With no command, opens the window."
            ),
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
        parser.add_argument(
            "file", nargs="?", type=Path, metavar="FILE", help=tr("the project file")
        )
        parser.add_argument("--version", action="store_true", help=tr("print the version"))
        return parser.parse_args(words)


def parse_command(name: str, words: Sequence[str]) -> argparse.Namespace:
    """The command's arguments, with its function as `run`."""
    from core.commands.common import add_project_arguments

    command = importlib.import_module(f"core.commands.{name}")
    with _argparse_translated():
        parser = _parser(f"gousset {name}", description=str(COMMANDS[name]))
        command.add_arguments(parser)
        if name != "examples":
            add_project_arguments(parser)
        parser.set_defaults(run=command.run)
        return parser.parse_args(words)
