"""What the commands that read a project share."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from core.checks import JointResult
from core.commands.arguments.load_table import add_table_arguments, with_table
from core.commands.printing.console import complain, say
from core.files import read_project
from core.files.values import matching
from core.language import Text, tr
from core.model import InputError, Project


def add_project_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=tr("the project file"))
    parser.add_argument(
        "--joint",
        action="append",
        default=[],
        metavar="NAME",
        help=tr("this joint only; may be repeated"),
    )
    add_table_arguments(parser)


def add_output(parser: ArgumentParser, description: str, required: bool = True) -> None:
    parser.add_argument(
        "-o", "--output", type=Path, metavar="OUT", required=required, help=description
    )


@contextmanager
def in_file(arguments: Namespace) -> Iterator[None]:
    """Name the file in a refusal that comes after it was read, such as that of a mechanism."""
    try:
        yield
    except InputError as error:
        raise error.within(str(arguments.file)) from None


def load_with_choice(arguments: Namespace) -> tuple[Project, list[int]]:
    """The whole project with the table's loads, and the indices of the joints asked for.

    They count the joints that stand alone, then those of the trusses.
    """
    project = read_project(arguments.file)
    names, alone = project.joint_names, len(project.joints)
    try:
        chosen = sorted({names.index(matching(name, names)) for name in arguments.joint})
    except InputError as error:
        raise error.within(str(arguments.file), "--joint") from None
    if arguments.loads and (not alone or any(index >= alone for index in chosen)):
        raise InputError(Text("a truss's joints take their forces from the truss"), "--loads")
    project = with_table(project, arguments, chosen[0] if len(chosen) == 1 else None)
    return project, chosen or list(range(len(names)))


def load(arguments: Namespace) -> Project:
    """The joints asked for, with the table's loads. A truss's come as if they stood alone."""
    project, chosen = load_with_choice(arguments)
    joints = project.joints
    if project.trusses and (not arguments.joint or chosen[-1] >= len(joints)):
        from core.truss import all_joints  # The solver is slow to load.

        with in_file(arguments):
            joints = all_joints(project, strict=True)
        complain(tr('Only the joints are covered here. "gousset check" checks the whole truss.'))
    if not chosen:
        raise InputError(
            Text("holds no joint: add a [[joint]] table"), place=(str(arguments.file),)
        )
    return replace(project, joints=tuple(joints[index] for index in chosen), trusses=())


def require_not_input(output: Path, *inputs: Path | None) -> None:
    """A drill list named like the load table would otherwise replace it."""
    for source in filter(None, inputs):
        with suppress(OSError):
            if output.samefile(source):
                raise InputError(Text("is an input: choose another name"), place=(str(output),))


def status(results: Iterable[JointResult]) -> int:
    return 0 if all(result.passes for result in results) else 1


def say_written(path: Path) -> None:
    say(tr("Wrote {path}", path=str(path)))
