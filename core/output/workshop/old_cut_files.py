"""Knowing Gousset's own cut files again, and which of them are no longer true.

Each file opens with a seal: a DXF comment that says where it came from, and ends with a checksum
of its name and content. A file that was edited, renamed or copied no longer matches its seal, and
is the user's.
"""

import hashlib
import os
import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from dataclasses import astuple, dataclass
from pathlib import Path

from core.files.atomic import StrPath, as_path, read_bytes
from core.language import LANGUAGES, Text, speaking, tr
from core.model import InputError
from core.output.formats.names import FileNames
from core.output.workshop.folder import names_of

_SEAL = re.compile(rb"999\nGousset (\w+) (\w+) (\w+) (\w+) (\w+)\n")
_RELEASE_LAYERS = tuple(
    re.compile(rb"\n  2\n%s\n 70\n0\n 62\n%d\n" % layer)
    for layer in ((b"OUTLINE", 7), (b"HOLES", 1), (b"MARKS", 3))
)
_UNKNOWN = "0"


def digest(*pieces: str | bytes) -> str:
    data = (p.encode(errors="replace") if isinstance(p, str) else p for p in pieces)
    return hashlib.sha256(b"\0".join(data)).hexdigest()[:16]


@dataclass(frozen=True)
class Origin:
    """Digests of a project file's path and of its title. No path can be read back from them."""

    source: str
    title: str

    @staticmethod
    def of(source: StrPath | None, title: str) -> "Origin":
        path = (
            _UNKNOWN if source is None else digest(os.fsencode(os.path.realpath(as_path(source))))
        )
        return Origin(path, digest(title))


@dataclass(frozen=True)
class Seal:
    """`joint` is a digest of the joint's name, and `shapes` of all its parts and its verdict."""

    origin: Origin
    joint: str
    shapes: str

    def on(self, name: str, dxf: bytes) -> bytes:
        """The content of the file `name`, with this seal at its head."""
        words = (*astuple(self.origin), self.joint, self.shapes)
        checksum = digest(name.casefold(), *words, dxf)
        return f"999\nGousset {' '.join(words)} {checksum}\n".encode() + dxf


def _seal_of(name: str, data: bytes) -> Seal | None:
    if not (match := _SEAL.match(data)):
        return None
    source, title, joint, shapes, _ = (word.decode() for word in match.groups())
    seal = Seal(Origin(source, title), joint, shapes)
    return seal if seal.on(name, data[match.end() :]) == data else None


def _is_from_first_release(data: bytes) -> bool:
    """Version 1.0 set no seal. A CAD program that saves a file lays out these lines otherwise."""
    return (
        data.startswith(b"  0\nSECTION\n")
        and (b"WRITTEN_BY_EZDXF" in data or b"\nEZDXF\n" in data)
        and all(layer.search(data) for layer in _RELEASE_LAYERS)
    )


def _first_release_ending() -> re.Pattern[str]:
    """What follows the joint's name: the part, a face, a verdict, and a number for a twin."""
    faces, verdicts = list[str](), list[str]()
    for code in LANGUAGES:
        with speaking(code):
            faces += (_stem(word) for word in (tr("front"), tr("back")))
            verdicts += (_stem(word) for word in (tr("FAILS"), tr("INCOMPLETE")))
    face, verdict = "|".join(faces), "|".join(verdicts)
    return re.compile(rf"(?:[^\W_]|-)+(?:_(?:{face}))?(?:_(?:{verdict}))?(?:_\d+)?")


def _stem(name: str) -> str:
    return FileNames().new(name, suffix="")


def _dxf_files(folder: Path) -> Iterator[tuple[Path, bytes]]:
    try:
        paths = sorted(p for p in folder.glob("*.dxf") if p.is_file() and not p.is_symlink())
    except (OSError, ValueError):
        return
    for path in paths:
        try:
            yield path, read_bytes(path).replace(b"\r\n", b"\n")
        except InputError:
            continue


class OldCutFiles:
    """The cut files that Gousset wrote in a folder, and that nobody has changed since."""

    def __init__(self, folder: Path) -> None:
        self._sealed: dict[Path, Seal] = {}
        self._edited: dict[Path, str] = {}
        unsealed: dict[Path, str] = {}
        for path, data in _dxf_files(folder):
            if seal := _seal_of(path.name, data):
                self._sealed[path] = seal
            elif broken := _SEAL.match(data):
                self._edited[path] = broken[3].decode()
            elif _is_from_first_release(data):
                unsealed[path] = digest(data)
        ending, copies = _first_release_ending(), Counter(unsealed.values())
        self._unsealed = [p for p in unsealed if ending.fullmatch(p.stem.partition("_")[2])]
        self._copied = {path for path, content in unsealed.items() if copies[content] > 1}

    @property
    def paths(self) -> set[Path]:
        return {*self._sealed, *self._unsealed}

    def _same_project(
        self, origin: Origin, joints: Collection[str], new: Iterable[Seal]
    ) -> set[Origin]:
        """The same file; or the same title, with a joint in common or no file to tell by."""
        shapes = {seal.shapes for seal in new}
        return {
            old.origin
            for old in self._sealed.values()
            if old.origin.source == origin.source != _UNKNOWN
            or (
                old.origin.title == origin.title
                and (
                    _UNKNOWN in (old.origin.source, origin.source)
                    or old.joint in joints
                    or old.shapes in shapes
                )
            )
        }

    def outdated(
        self, origin: Origin, new: dict[str, Seal], others: dict[str, Seal], joints: Iterable[str]
    ) -> set[Path]:
        """Those that an export makes untrue.

        `new` gives the seal of all that is exported, by name, and `others` those that the rest of
        the project would get. `joints` are the names of all the project's joints.
        """
        exported = {seal.joint for seal in new.values()}
        still_true = {(seal.joint, seal.shapes) for seal in others.values()}
        known = set(map(digest, (*new, *others, *joints)))
        same_project = self._same_project(origin, known, new.values())

        def is_outdated(old: Seal) -> bool:
            is_untrue = old.origin in same_project and (old.joint, old.shapes) not in still_true
            return old.joint in exported or is_untrue

        stems = {_stem(name) for name in new}
        return {path for path, seal in self._sealed.items() if is_outdated(seal)} | {
            path
            for path in self._unsealed
            if path.stem.partition("_")[0] in stems and not self._is_users_copy(path)
        }

    def _is_users_copy(self, path: Path) -> bool:
        """Of two files with the same bytes, the later was copied from the other."""
        twins = sorted(self._copied, key=lambda each: each.stat().st_ctime_ns)
        return path in twins and read_bytes(path) in map(read_bytes, twins[: twins.index(path)])

    def remarks(self, joints: Iterable[str], gone: Collection[Path]) -> Iterator[Text]:
        """A word on the files that stay though they may not be true of the project's `joints`."""
        names = list(joints)
        digests, stems = set(map(digest, names)), set(map(_stem, names))
        strangers = [path for path, seal in self._sealed.items() if seal.joint not in digests]
        strangers += [path for path in self._unsealed if path.stem.partition("_")[0] not in stems]
        edited = [path for path, joint in self._edited.items() if joint in digests]
        if left := [path for path in edited if path not in gone]:
            yield Text(
                "These cut files were edited or copied, so they were left, "
                "and may be out of date: {names}",
                names=names_of(left),
            )
        if left := [path for path in strangers if path not in gone]:
            yield Text(
                "The folder also holds cut files that may be another project's. "
                "They were left as they are: {names}",
                names=names_of(left),
            )
