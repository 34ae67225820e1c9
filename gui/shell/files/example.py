"""The project on show when the window is given no file."""

from dataclasses import replace

from core.files.project.templates import Template
from core.language import Text, translate
from core.model import Project
from core.model.trusses.edits import with_bar_renamed


def sized_truss() -> Project:
    """The W truss of the examples, with its names in the current language."""
    title = Text("Example: a W truss")
    project = Template("w-truss", title).project()
    (truss,) = project.trusses
    for name in [bar.name for bar in truss.bars]:
        truss = with_bar_renamed(truss, name, translate(name))
    return replace(project, title=str(title), trusses=(truss,))
