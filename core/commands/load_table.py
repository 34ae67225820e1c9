"""--loads: a table that replaces the load cases of the project file."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from core.commands.printing.console import complain
from core.files.tables.load_table import import_loads
from core.language import Text, tr
from core.model import InputError, Project

_DECIMAL_MARKS = {"point": ".", "comma": ","}


def add_table_arguments(parser: ArgumentParser) -> None:
    table = parser.add_argument_group(tr("load table"))
    table.add_argument(
        "--loads",
        type=Path,
        metavar="TABLE",
        help=tr("a CSV or XLSX table that replaces the file's load cases"),
    )
    table.add_argument("--sheet", metavar="NAME", help=tr("the workbook's sheet that holds it"))
    table.add_argument(
        "--decimal",
        type=str.lower,
        choices=_DECIMAL_MARKS,
        help=tr("its decimal mark, where a number like 1,234 leaves a doubt"),
    )


def with_table(project: Project, arguments: Namespace, joint: int | None) -> Project:
    """`joint` is the index of the one joint asked for, if there is just one."""
    if arguments.loads is None:
        if arguments.sheet or arguments.decimal:
            raise InputError(Text("--sheet and --decimal go with --loads"))
        return project
    imported = import_loads(
        project,
        arguments.loads,
        joint=joint,
        sheet=arguments.sheet,
        decimal=_DECIMAL_MARKS.get(arguments.decimal),
    )
    for note in imported.notes:
        complain(tr("{where}: {cause}", where=str(arguments.loads), cause=note))
    return imported.project
