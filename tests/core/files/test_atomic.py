import errno
import os
import stat

import pytest

from core.files import atomic
from core.files.atomic import read_bytes, write_atomically
from core.model import InputError

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files")


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "joint.toml"
    path.write_bytes(b"old")
    return path


def test_a_file_is_replaced_and_nothing_is_left_beside_it(old):
    write_atomically(old, b"new")
    assert {path.name: path.read_bytes() for path in old.parent.iterdir()} == {old.name: b"new"}


@pytest.mark.parametrize(
    ("call", "code", "reason"),
    [
        ("os.fsync", errno.ENOSPC, "the disk is full"),
        ("pathlib.Path.open", errno.EROFS, "the disk is read-only"),
        ("pathlib.Path.replace", errno.EACCES, "permission is denied"),
    ],
)
def test_a_failure_leaves_the_old_file_whole_and_says_why(old, monkeypatch, call, code, reason):
    def fail(*_):
        raise OSError(code, "failed")

    with monkeypatch.context() as patch, pytest.raises(InputError) as caught:
        patch.setattr(call, fail)
        write_atomically(old, b"new")
    assert str(caught.value).startswith(f"{old}: cannot be written: {reason}")
    assert [path.read_bytes() for path in old.parent.iterdir()] == [b"old"]


def test_a_read_only_file_is_not_replaced(old, monkeypatch):
    monkeypatch.setattr(os, "access", lambda *_: False)  # The tests may run as root.
    with pytest.raises(InputError, match="permission"):
        write_atomically(old, b"new")
    assert old.read_bytes() == b"old"


@posix
def test_permissions_and_links_are_kept(old):
    old.chmod(0o640)
    link = old.with_name("link.toml")
    link.symlink_to(old)
    write_atomically(link, b"new")
    assert link.is_symlink()
    assert (old.read_bytes(), stat.S_IMODE(old.stat().st_mode)) == (b"new", 0o640)


@posix
def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    write_atomically(pipe, b"new")
    assert (os.read(reader, 10), pipe.is_fifo()) == (b"new", True)
    os.close(reader)


def test_a_missing_folder_is_named(tmp_path):
    with pytest.raises(InputError, match=r"nowhere.*no such file or folder"):
        write_atomically(tmp_path / "nowhere" / "plan.dxf", b"")


def test_a_file_over_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(atomic, "MAX_MEGABYTES", 1)
    (tmp_path / "huge").write_bytes(bytes(2**20 + 1))
    with pytest.raises(InputError, match="limit of 1 MB"):
        read_bytes(tmp_path / "huge")
