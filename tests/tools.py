"""Programs outside Python that some tests need."""

import os
import shutil

import pytest

from core.commands.display import X11_LIBRARIES, require_libraries
from core.model import InputError


def _lacking(reason):
    """CI installs everything, so there a skip would hide a test that never runs."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def require_tools(*programs):
    if absent := [program for program in programs if shutil.which(program) is None]:
        _lacking(f"needs {', '.join(absent)}")


def require_virtual_screen():
    require_tools("xvfb-run", "xauth", "xdotool")
    try:
        require_libraries(X11_LIBRARIES)
    except InputError as error:
        _lacking(str(error))
