"""Finds out whether Qt can open a window. If it cannot, Qt would abort the whole process."""

import ctypes
import importlib.util
import os
import sys
from collections.abc import Iterable
from pathlib import Path

from core.language import Text
from core.model import InputError

DRAWING_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libX11.so.6": "libx11-6",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
}
"""What Qt needs even to write a PDF, with the Debian package of each."""
X11_LIBRARIES = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render.so.0": "libxcb-render0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-shm.so.0": "libxcb-shm0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
_WAYLAND_LIBRARIES = ("libwayland-client.so.0", "libwayland-cursor.so.0")


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def require_libraries(packages: dict[str, str] = DRAWING_LIBRARIES) -> None:
    """Loading them costs next to nothing, since Qt is about to load the same ones."""
    missing = [library for library in packages if sys.platform == "linux" and not _loads(library)]
    if missing:
        raise InputError(
            Text(
                "Qt needs system libraries that are missing: {libraries}. "
                "On Debian or Ubuntu, run: sudo apt install {packages}",
                libraries=", ".join(missing),
                packages=" ".join(packages[library] for library in missing),
            )
        )


def require_display() -> None:
    """Windows and macOS always have one, and their Qt brings all that it needs."""
    if sys.platform in ("win32", "darwin"):
        return
    asked = {
        name.split(":")[0] for name in os.environ.get("QT_QPA_PLATFORM", "").lower().split(";")
    }
    platforms = asked - {""} or {"wayland", "xcb"}
    wayland = {name for name in platforms if name.startswith("wayland")}
    if _has_plugin(platforms - wayland - {"xcb"}) or (wayland and _wayland_is_there()):
        require_libraries()
    elif "xcb" in platforms and os.environ.get("DISPLAY"):
        require_libraries(DRAWING_LIBRARIES | X11_LIBRARIES)
        _require_x_server()
    elif asked - {"", "xcb"}:
        platform = os.environ["QT_QPA_PLATFORM"]
        raise InputError(Text('Qt cannot start on "{name}": unset QT_QPA_PLATFORM', name=platform))
    else:
        raise InputError(
            Text(
                "There is no display to open the window on. Start Gousset from a desktop session, "
                "or use the commands, which need none: gousset --help"
            )
        )


def _has_plugin(platforms: Iterable[str]) -> bool:
    """A Qt that is laid out otherwise than PyPI's is left to judge for itself."""
    spec = importlib.util.find_spec("PySide6")
    folder = Path(spec.origin if spec and spec.origin else "").parent / "Qt/plugins/platforms"
    return any(not folder.is_dir() or (folder / f"libq{name}.so").exists() for name in platforms)


def _wayland_is_there() -> bool:
    name = os.environ.get("WAYLAND_DISPLAY")
    socket = Path(os.environ.get("XDG_RUNTIME_DIR", ""), name or "")
    return bool(name) and socket.exists() and all(map(_loads, _WAYLAND_LIBRARIES))


def _require_x_server() -> None:
    if not _loads("libxcb.so.1"):
        return
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    # The connection stays open: a server resets when its last client leaves, and might miss Qt.
    if xcb.xcb_connection_has_error(ctypes.c_void_p(xcb.xcb_connect(None, None))):
        raise InputError(
            Text(
                'The display "{name}" does not answer. Start Gousset from a desktop session, '
                "or use the commands, which need none: gousset --help",
                name=os.environ["DISPLAY"],
            )
        )
