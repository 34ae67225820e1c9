"""Chooses between the window and a command, and turns every failure into one message."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path

from core.commands.arguments.parsing import (
    COMMANDS,
    parse_command,
    parse_window,
    take_language,
    version,
)
from core.commands.display import require_display, require_libraries
from core.commands.printing.console import complain, prepare_streams, say
from core.files.atomic import read_bytes
from core.language import set_language, system_language, tr
from core.model import InputError
from core.model.errors import unknown

Window = Callable[[Path | None, str | None], int]
"""Opens the window on a file, in the language asked for if any, and returns when it closes."""

BAD_INPUT = 2
INTERRUPTED = 130


def run(words: Sequence[str], open_window: Window) -> int:
    prepare_streams()
    set_language(system_language())
    try:
        return _dispatch(words, open_window)
    except SystemExit as leaving:  # After --help.
        return int(leaving.code or 0)
    except KeyboardInterrupt:
        return INTERRUPTED
    except Exception as error:
        if os.environ.get("GOUSSET_DEBUG"):
            raise
        complain(f"gousset: {_explained(error)}")
        return BAD_INPUT


def _dispatch(words: Sequence[str], open_window: Window) -> int:
    language, rest = take_language(words)
    set_language(language or system_language())
    if rest and rest[0] in COMMANDS:
        arguments = parse_command(rest[0], rest[1:])
        return int(arguments.run(arguments))
    if rest and rest[0].isalpha() and not Path(rest[0]).exists():
        raise unknown(rest[0], COMMANDS)
    arguments = parse_window(rest)
    if arguments.version:
        say(f"gousset {version()}")
        return 0
    if arguments.file is not None:
        read_bytes(arguments.file)  # A mistyped name is best reported where it was typed.
    require_display()
    return open_window(arguments.file, language)


def _explained(error: Exception) -> InputError | str:
    if isinstance(error, InputError):
        return error
    if isinstance(error, ImportError) and ".so" in str(error):
        try:
            require_libraries()
        except InputError as missing:
            return missing
    if isinstance(error, OSError):
        return str(error)
    return tr(
        "unexpected error ({error}). Set GOUSSET_DEBUG=1 to see where it arose.",
        error=f"{type(error).__name__}: {error}",
    )
