"""gousset examples"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from core.commands.arguments.common import say_written
from core.commands.printing.console import complain
from core.files.atomic import make_folder, read_bytes, write_atomically
from core.files.project.templates import example_paths
from core.language import tr


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help=tr("the folder to copy them to"))
    parser.add_argument(
        "--force", action="store_true", help=tr("replace files that differ from the examples")
    )


def run(arguments: Namespace) -> int:
    make_folder(arguments.folder)
    for source in example_paths():
        target, data = arguments.folder / source.name, read_bytes(source)
        if not arguments.force and target.exists() and read_bytes(target) != data:
            complain(
                tr("Kept {path}, which was changed. Add --force to replace it.", path=str(target))
            )
        else:
            write_atomically(target, data)
            say_written(target)
    return 0
