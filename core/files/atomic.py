"""Reading and writing whole files, with failures that say why."""

import errno
import os
import secrets
import shutil
from contextlib import suppress
from pathlib import Path

from core.language import Text
from core.model import InputError

StrPath = str | os.PathLike[str]

MAX_MEGABYTES = 64

_REASONS = {
    errno.ENOSPC: Text("the disk is full"),
    errno.EDQUOT: Text("the disk is full"),
    errno.EROFS: Text("the disk is read-only"),
    errno.EACCES: Text("permission is denied, or another program holds the file open"),
    errno.EPERM: Text("permission is denied, or another program holds the file open"),
    errno.ENOENT: Text("there is no such file or folder"),
    errno.ENOTDIR: Text("there is no such file or folder"),
    errno.EISDIR: Text("it is a folder"),
    errno.EEXIST: Text("a file of that name is in the way"),
    errno.ENAMETOOLONG: Text("the name is too long"),
}


def _reason(error: OSError | ValueError) -> Text | str:
    if isinstance(error, OSError):
        return _REASONS.get(error.errno or 0) or error.strerror or str(error)
    return str(error)


def as_path(path: object) -> Path:
    """A script may hand over anything: a number would name an open file, and None nothing."""
    name = os.fspath(path) if isinstance(path, os.PathLike) else path
    if not isinstance(name, str):
        cause = Text("must be {wanted}, not {given}", wanted=Text("a path"), given=repr(path)[:60])
        raise InputError(cause, "path")
    return Path(name)


def too_large(megabytes: int) -> InputError:
    return InputError(Text("is over the limit of {limit} MB", limit=megabytes))


def unwritable(path: StrPath, error: OSError | ValueError) -> InputError:
    cause = Text("cannot be written: {reason}", reason=_reason(error))
    return InputError(cause, place=(str(path),))


def read_bytes(path: StrPath) -> bytes:
    """The whole file, unless it is over the size limit."""
    source, limit = as_path(path), MAX_MEGABYTES * 2**20
    try:
        with source.open("rb") as file:
            is_over = os.fstat(file.fileno()).st_size > limit
            data = b"" if is_over else file.read(limit + 1)
    except (OSError, ValueError) as error:
        cause = Text("cannot be read: {reason}", reason=_reason(error))
        raise InputError(cause, place=(str(path),)) from None
    if is_over or len(data) > limit:
        raise too_large(MAX_MEGABYTES).within(str(path))
    return data


def suffix_among(allowed: tuple[str, ...], path: StrPath) -> str:
    """The path's suffix in lower case, which must be one of those allowed."""
    suffix = as_path(path).suffix.lower()
    if suffix not in allowed:
        cause = Text("the name must end in {endings}", endings=", ".join(allowed))
        raise InputError(cause, place=(str(path),))
    return suffix


def make_folder(path: StrPath) -> None:
    """Create a folder, with its parents, unless it is there."""
    folder = as_path(path)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except (OSError, ValueError) as error:
        raise unwritable(path, error) from None


def write_atomically(path: StrPath, data: bytes) -> None:
    """Write all of `data`, or leave the old file whole and raise `InputError`.

    The file keeps its permissions, and a symbolic link keeps pointing at it.
    """
    target = as_path(path)
    try:
        if target.exists() and not target.is_file():
            target.write_bytes(data)  # A device or a pipe must not be replaced by a file.
        else:
            _replace(Path(os.path.realpath(target)), data)
    except (OSError, ValueError) as error:
        raise unwritable(path, error) from None


def _replace(target: Path, data: bytes) -> None:
    exists = target.exists()
    if exists and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    draft = target.with_name(f".gousset-{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as file:
            if exists:
                with suppress(OSError):  # Some network and FAT disks have no permissions.
                    shutil.copymode(target, draft)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()
    _sync_folder(target.parent)


def _sync_folder(folder: Path) -> None:
    """Make the new name survive a power cut. Windows cannot open a folder, and need not."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
