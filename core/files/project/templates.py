"""The shipped templates and examples."""

from dataclasses import dataclass, replace
from pathlib import Path

from core.files.project.whole import read_project
from core.language import Text, mark, translate
from core.model import Joint, Project
from core.model.edits import with_fastener, with_member
from resources import FOLDER

_TITLES = {
    "apex": Text("Apex"),
    "heel": Text("Heel"),
    "heel-step": Text("Stepped heel"),
    "apex-housed": Text("Housed apex"),
    "step-joint": Text("Step joint"),
    "splice": Text("Splice"),
    "t-node": Text("T node"),
    "k-node": Text("K node"),
    "strut-node": Text("Strut node"),
    "knee": Text("Knee, one circle"),
    "knee-two-circles": Text("Knee, two circles"),
    "dowelled-splice": Text("Dowelled splice"),
    "twin-tie": Text("Bolted twin tie"),
    "lvl-ridge": Text("LVL ridge"),
    "post-base": Text("Post base"),
    "wall-plate": Text("Beam on a wall plate"),
    "pinned-foot": Text("Pinned foot"),
    "blank": Text("Blank"),
}

NAMES = (
    *(mark("King-post truss: apex"), mark("King-post truss: heel"), mark("Portal frame: knee")),
    *(mark("Tie: nailed splice"), mark("Tie: dowelled splice"), mark("Truss: T node")),
    *(mark("Truss: K node"), mark("Truss: strut node"), mark("Truss: twin tie")),
    *(mark("LVL frame: ridge"), mark("Knee"), mark("Twin tie"), mark("Ridge"), mark("Joint")),
    *(mark("Carpentry: stepped heel"), mark("Carpentry: housed apex"), mark("Beam end")),
    *(mark("Carpentry: step joint"), mark("Steel plate: post base"), mark("post"), mark("beam")),
    *(mark("Steel plate: beam on a wall plate"), mark("Steel plate: pinned foot")),
    *(mark("king post"), mark("rafter"), mark("left rafter"), mark("right rafter")),
    *(mark("tie"), mark("left tie"), mark("right tie"), mark("chord"), mark("hanger")),
    *(mark("left diagonal"), mark("right diagonal"), mark("left strut"), mark("right strut")),
    *(mark("column"), mark("nail"), mark("screw"), mark("dowel"), mark("ULS")),
)
"""The words in the template files, declared for translation."""


def _translated_joint(joint: Joint) -> Joint:
    for name in [member.name for member in joint.members]:
        joint = with_member(joint, name, replace(joint.member(name), name=translate(name)))
    loads = tuple(replace(load, name=translate(load.name)) for load in joint.loads)
    return replace(joint, name=translate(joint.name), loads=loads)


@dataclass(frozen=True)
class Template:
    key: str
    title: Text

    @property
    def path(self) -> Path:
        """An example serves as its own template, unless there is a template of that name."""
        own = FOLDER / "templates" / f"{self.key}.toml"
        return own if own.exists() else FOLDER / "examples" / own.name

    def project(self) -> Project:
        """A new project, with its names in the current language."""
        project = read_project(self.path)
        for fastener in project.fasteners:
            renamed = replace(fastener, name=translate(fastener.name))
            project = with_fastener(project, fastener.name, renamed)
        joints = tuple(map(_translated_joint, project.joints))
        return replace(project, title=translate(project.title), joints=joints)


def templates() -> tuple[Template, ...]:
    return tuple(Template(key, title) for key, title in _TITLES.items())


def example_paths() -> tuple[Path, ...]:
    return tuple(sorted((FOLDER / "examples").glob("*.toml")))
