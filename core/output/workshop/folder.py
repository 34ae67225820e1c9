"""Writing an export's files into a folder that may hold older ones, and other people's."""

from collections.abc import Iterable, Mapping, Set
from pathlib import Path

from core.checks import JointResult
from core.files.atomic import make_folder, unwritable, write_atomically
from core.language import Text
from core.model import InputError
from core.output.checking import Checking

_MOST_NAMED = 5


class Delivery(list[JointResult]):
    """The results of the joints that an export covers, and what it did to its folder.

    `trusses` are the results of their trusses. `removed` are the export's own files of an earlier
    run that were no longer true.
    """

    def __init__(self, checking: Checking) -> None:
        super().__init__(checking.results)
        self.trusses = checking.trusses
        self.written: list[Path] = []
        self.removed: list[Path] = []
        self.remarks: list[Text] = []

    @property
    def passes(self) -> bool:
        """Whether every joint does, and the bars of every truss."""
        bars_fail = any(truss.failures for truss in self.trusses)
        return not bars_fail and all(result.passes for result in self)


def names_of(paths: Iterable[Path]) -> str:
    """The first few, for a message."""
    names = [path.name for path in paths]
    return ", ".join(names[:_MOST_NAMED]) + ("…" if names[_MOST_NAMED:] else "")


class FilesInTheWay(InputError):
    """An export would replace `paths`, which Gousset did not write or which were edited since."""

    def __init__(self, folder: Path, paths: Iterable[Path]) -> None:
        self.paths = tuple(paths)
        cause = Text(
            "holds files of the same name that Gousset did not write, or that were edited: {names}",
            names=names_of(self.paths),
        )
        super().__init__(cause, place=(str(folder),))


def require_way_clear(folder: Path, names: Iterable[str], own: Set[Path]) -> None:
    """Raise `FilesInTheWay` if one of these names is taken by a file that is not among `own`."""
    # Where letter case does not count, a file of ours may answer to another spelling.
    own_by_name = {str(path).casefold(): path for path in own}

    def is_in_the_way(path: Path) -> bool:
        twin = own_by_name.get(str(path).casefold())
        try:
            return path.exists() and not (twin and twin.samefile(path))
        except (OSError, ValueError) as error:
            raise unwritable(path, error) from None

    if taken := [path for name in names if is_in_the_way(path := folder / name)]:
        raise FilesInTheWay(folder, taken)


def _remove(path: Path) -> None:
    try:
        path.unlink(missing_ok=True)
    except OSError:
        cause = Text("is out of date and cannot be removed: close it, or remove it by hand")
        raise InputError(cause, place=(str(path),)) from None


def deliver(
    checking: Checking, folder: Path, files: Mapping[str, bytes], outdated: Set[Path]
) -> Delivery:
    """Remove the `outdated` files, then write: if the writing stops, nothing untrue is left."""
    delivery = Delivery(checking)
    delivery.written = [folder / name for name in files]
    delivery.removed = sorted(outdated - set(delivery.written))
    for needed in sorted({folder, *(path.parent for path in delivery.written)}):
        make_folder(needed)
    for path in sorted(outdated):
        _remove(path)
    for name, data in files.items():
        write_atomically(folder / name, data)
    return delivery
