"""--loads: a table that replaces the load cases of the project file."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from core.commands.printing.console import complain
from core.files.tables.columns import duration_named
from core.files.tables.joints.cases import Answers
from core.files.tables.joints.placing import side_named
from core.files.tables.load_table import Settings, import_loads
from core.files.tables.programs import PROGRAMS, program_named
from core.files.values import matching
from core.language import Text, tr
from core.model import Duration, InputError, Project
from core.model.errors import unknown
from core.model.settings.frame_link import FrameLink

_DECIMAL_MARKS = {"point": ".", "comma": ","}
_HOW_TO_FLIP = Text("To flip the sign of N, add --compression-positive or --tension-positive.")
_NEED_A_TABLE = {
    "sheet": "--sheet",
    "decimal": "--decimal",
    "program": "--from",
    "compression_positive": "--compression-positive",
    "other_plane": "--other-plane",
    "durations": "--duration",
    "nodes": "--node",
    "bars": "--bar",
    "signs": "--signs",
}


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
    table.add_argument(
        "--from",
        dest="program",
        type=str.lower,
        choices=(*PROGRAMS, "rstab"),
        help=tr("the program that it comes from, where its headings do not tell"),
    )
    sign = table.add_mutually_exclusive_group()
    for flag, value, words in (
        ("--compression-positive", True, tr("its N is positive in compression")),
        ("--tension-positive", False, tr("its N is positive in tension")),
    ):
        sign.add_argument(
            flag, dest="compression_positive", action="store_const", const=value, help=words
        )
    table.add_argument(
        "--other-plane",
        action="store_const",
        const=True,
        help=tr("its other pair of shear and moment lies in the joint's plane"),
    )
    for flag, name, shape, words in (
        ("--duration", "durations", "[CASE=]DURATION", tr("for combinations that have none")),
        ("--node", "nodes", "NODE=JOINT", tr("the joint that a node of the frame is")),
        ("--bar", "bars", "BAR=MEMBER[:back]", tr("the member that a bar is; none leaves it out")),
        ("--signs", "signs", "[JOINT=]NUMBER", tr("the set of signs, where several are offered")),
    ):
        table.add_argument(flag, dest=name, action="append", metavar=shape, help=words)


def with_table(project: Project, arguments: Namespace, joint: int | None) -> Project:
    """`joint` is the index of the one joint asked for, if there is just one."""
    if arguments.loads is None:
        for name, flag in _NEED_A_TABLE.items():
            if getattr(arguments, name, None) is not None:
                raise InputError(Text("{option} can only go with --loads", option=flag))
        return project
    with _under("--duration"):
        durations = {case: _duration(word) for case, word in _pairs(arguments.durations)}
    settings = Settings(
        program=arguments.program and program_named(arguments.program),
        compression_positive=arguments.compression_positive,
        other_plane=arguments.other_plane,
        decimal=_DECIMAL_MARKS.get(arguments.decimal),
        duration=durations.pop("", None),
    )
    imported = import_loads(
        _linked(project, arguments, joint),
        arguments.loads,
        joint=joint,
        sheet=arguments.sheet,
        settings=settings,
        answers=Answers(durations, _signs(project, arguments, joint)),
    )
    for note in (*imported.reading, _HOW_TO_FLIP, *imported.notes):
        complain(tr("{where}: {cause}", where=str(arguments.loads), cause=note))
    return imported.project


@contextmanager
def _under(flag: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(error.cause, place=(flag,)) from None


def _pairs(words: list[str] | None) -> list[tuple[str, str]]:
    """What stands before and after the last "=". With none, the first is empty."""
    parts = (word.rpartition("=") for word in words or ())
    return [(before.strip(), after.strip()) for before, _, after in parts]


def _duration(word: str) -> Duration:
    if duration := duration_named(word):
        return duration
    raise unknown(word, (each.value for each in Duration))


def _joint_named(project: Project, name: str, chosen: int | None) -> int:
    names = [joint.name for joint in project.joints]
    if name:
        return names.index(matching(name, names))
    if chosen is None and len(names) != 1:
        raise InputError(Text("name the joint too, or give --joint"))
    return chosen or 0


def _signs(project: Project, arguments: Namespace, chosen: int | None) -> dict[str, int]:
    signs = {}
    with _under("--signs"):
        for name, number in _pairs(arguments.signs):
            if not number.isdecimal() or len(number) > 3:
                raise InputError(Text("must be a whole number"))
            signs[project.joints[_joint_named(project, name, chosen)].name] = int(number) - 1
    return signs


def _linked(project: Project, arguments: Namespace, chosen: int | None) -> Project:
    """With --node and --bar in the joints' links."""
    joints = list(project.joints)
    with _under("--node"):
        for node, name in _pairs(arguments.nodes):
            index = _joint_named(project, name if node else "", chosen)
            frame = replace(joints[index].frame or FrameLink(), node=node or name)
            joints[index] = replace(joints[index], frame=frame)
    with _under("--bar"):
        for bar, side in _pairs(arguments.bars):
            if not bar:
                raise InputError(Text("write BAR=MEMBER, as in 12=tie"))
            name, back = side_named(side)
            for index, member in _homes(project, name, chosen):
                frame = (joints[index].frame or FrameLink()).with_bar(bar, member, back)
                joints[index] = replace(joints[index], frame=frame)
    return replace(project, joints=tuple(joints))


def _homes(project: Project, name: str, chosen: int | None) -> list[tuple[int, str | None]]:
    """The joint and the member in "tie" or "Heel/tie". With no name, every joint and no member."""
    concerned = range(len(project.joints)) if chosen is None else [chosen]
    if not name:
        return [(index, None) for index in concerned]
    homes: dict[str, list[tuple[int, str | None]]] = {}
    for index, joint in enumerate(project.joints):
        for member in joint.members:
            homes[f"{joint.name}/{member.name}"] = [(index, member.name)]
            if index in concerned:
                homes.setdefault(member.name, []).append((index, member.name))
    found = homes[matching(name, homes)]
    if len(found) > 1:
        raise InputError(
            Text('several joints have a member "{name}": write JOINT/{name}', name=name)
        )
    return found
