"""The project file. One table of keys per model class drives both reading and writing."""

from dataclasses import replace
from typing import Any

from core.files.atomic import StrPath, write_atomically
from core.files.decoding import read_text
from core.files.project import format1
from core.files.project.definitions import BASIS, FASTENERS, MATERIALS, ByName, each
from core.files.project.joint_keys import JOINT
from core.files.project.truss_keys import TRUSS, is_of_a_truss, read_particulars, write_particulars
from core.files.toml_text import TomlTable, dump_toml, parse_toml
from core.files.values import Record, Scope, TomlTables, Whole, Words, at_key, keyed, peek
from core.language import Text
from core.model import InputError, Particulars, Project, SizingRules, Truss
from core.model.errors import MAX_JOINTS
from core.model.frozen import converted
from core.model.settings.sizing_rules import FEWEST
from core.model.trusses.truss import MAX_TRUSSES

FORMAT = 2

TITLE_BLOCK = each(Words(), "title author date revision")
TRUSSES = TomlTables(TRUSS, MAX_TRUSSES, Text('truss "{name}"'), Text("truss {number}"))
PROJECT = Record(
    Project,
    {
        **TITLE_BLOCK,
        "joint": TomlTables(JOINT, MAX_JOINTS, Text('joint "{name}"'), Text("joint {number}")),
    },
    renamed={"joint": "joints"},
)


def read_project(path: StrPath) -> Project:
    return read_text(path, parse_project)


def write_project(project: Project, path: StrPath) -> None:
    write_atomically(path, dump_project(project).encode("utf-8", "replace"))


def parse_project(text: str) -> Project:
    raw = parse_toml(converted(str, text, "text"))
    version = _format_of(raw)
    table = keyed(raw, ["format", "material", "fastener", "truss", *BASIS.keys, *PROJECT.keys])
    materials = _definitions(MATERIALS, table, "material")
    fasteners = _definitions(FASTENERS, table, "fastener")
    scope = Scope(materials, {fastener.name: fastener for fastener in fasteners})
    basis = BASIS.read(_part(table, BASIS), scope, sizing=FEWEST if version == 1 else SizingRules())
    trusses = _take_trusses(table, scope)
    project: Project = PROJECT.read(
        _part(table, PROJECT),
        scope,
        basis=basis,
        materials=materials,
        fasteners=fasteners,
        trusses=trusses,
    )
    if not project.joints and not project.trusses:
        raise InputError(Text("holds no joint: add a [[joint]] table"))
    if "service_class" not in table:
        # No class is safe to assume and right for most: a wrong one changes every capacity.
        raise InputError(Text("is missing: give 1, 2 or 3, above the first table"), "service_class")
    if version == 1:
        return replace(project, joints=tuple(map(format1.with_implied_support, project.joints)))
    return project


def dump_project(project: Project) -> str:
    own = PROJECT.write(converted(Project, project, "project"))
    joints = own.pop("joint", [])
    table = {"format": FORMAT, **own, **BASIS.write(project.basis)}
    if format1.holds(project):
        table["format"] = 1
        del table["sizing"]
        for joint in joints:
            joint.pop("support", None)
    lists = {
        "material": MATERIALS.write(project.materials),
        "fastener": FASTENERS.write(project.fasteners),
        "truss": TRUSSES.write(project.trusses),
        "joint": joints + [own for truss in project.trusses for own in write_particulars(truss)],
    }
    return dump_toml(table | {key: items for key, items in lists.items() if items})


def _take_trusses(table: TomlTable, scope: Scope) -> tuple[Truss, ...]:
    """The trusses with their joints' particulars, which are taken out of the table's joints."""
    try:
        trusses: tuple[Truss, ...] = TRUSSES.read(table.get("truss", []), scope)
    except InputError as error:
        raise (error if error.place else at_key(error, "truss")) from None
    joints = table.get("joint", [])
    joints = [joints] if isinstance(joints, dict) else joints
    if not isinstance(joints, list):
        return trusses
    by_name = {truss.name: truss for truss in trusses}
    found: dict[str, list[Particulars]] = {name: [] for name in by_name}
    for number, joint in enumerate(joints, 1):
        if is_of_a_truss(joint):
            try:
                name, own = read_particulars(joint, by_name, scope)
            except InputError as error:
                place = Text("joint {number}", number=number)
                raise (error if error.place else error.within(place)) from None
            found[name].append(own)
    table["joint"] = [joint for joint in joints if not is_of_a_truss(joint)]
    return tuple(replace(truss, particulars=tuple(found[truss.name])) for truss in trusses)


def _part(table: TomlTable, record: Record) -> TomlTable:
    return {key: value for key, value in table.items() if key in record.keys}


def _definitions(kind: ByName, table: TomlTable, key: str) -> tuple[Any, ...]:
    try:
        return kind.read(table.get(key, {}), Scope())
    except InputError as error:
        raise (error if error.place else at_key(error, key)) from None


def _format_of(raw: TomlTable) -> int:
    """Before anything else, since a newer file may hold keys that are unknown here."""
    written = peek(raw, "format")
    if written is None:
        raise InputError(Text('is not a Gousset project: it has no line "format = 2"'))
    try:
        version = Whole().read(written, Scope())
    except InputError as error:
        raise at_key(error, "format") from None
    if version > FORMAT:
        raise InputError(
            Text(
                "is in format {version}, and this Gousset reads format {known}: update Gousset",
                version=version,
                known=FORMAT,
            )
        )
    if version < 1:
        raise InputError(Text("there is no format {version}", version=version), "format")
    return version
