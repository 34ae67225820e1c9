"""The list of a pack's files, by which the next pack knows what it may replace or remove.

Its lines are those of the `sha256sum` program, which can so check that a pack is whole.
"""

import hashlib
import re
from collections.abc import Mapping
from pathlib import Path

from core.files.atomic import read_bytes
from core.model import InputError

CHECKSUMS = "gousset-checksums.txt"
_LINE = re.compile(r"([0-9a-f]{64})  ((?:[\w-]+/)?[\w-]+\.(?:pdf|dxf|csv))")
"""Only such names as a pack gives, none of which leads out of its folder."""


def checksums(files: Mapping[str, bytes]) -> bytes:
    lines = (f"{hashlib.sha256(data).hexdigest()}  {name}\n" for name, data in files.items())
    return "".join(lines).encode()


def _has_checksum(path: Path, checksum: str) -> bool:
    try:
        if path.is_symlink() or not path.is_file():
            return False
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest() == checksum
    except OSError:
        return False


def earlier_pack(folder: Path) -> dict[Path, bool]:
    """The files of the last pack there, its list among them, and whether each is untouched."""
    try:
        text = read_bytes(folder / CHECKSUMS).decode(errors="replace")
    except InputError:
        return {}
    lines = list(map(_LINE.fullmatch, text.splitlines()))
    listed = {folder / line[2]: line[1] for line in lines if line}
    untouched = {path: _has_checksum(path, checksum) for path, checksum in listed.items()}
    return untouched | {folder / CHECKSUMS: all(lines)}
