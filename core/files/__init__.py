"""Files that come in, and the project file both ways. All failures are `InputError`s."""

from core.files.project.whole import dump_project, parse_project, read_project, write_project

__all__ = ["dump_project", "parse_project", "read_project", "write_project"]
