"""Bare DXF files for a CNC machine or a laser: one part each, in its own frame."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from ezdxf.document import Drawing as Document
from ezdxf.layouts.layout import Modelspace

from core.language import tr
from core.model import InputError, Joint, Member, Plate, Project
from core.output.checking import Checking, Design
from core.output.drawing.model import ORIGIN
from core.output.formats.dxf import (
    Plotter,
    add_outline,
    blank_document,
    dxf_bytes,
    prepare_for_dimensions,
    show_extents,
)
from core.output.formats.names import FileNames
from core.output.wording import verdict
from core.output.workshop.old_cut_files import Origin, Seal, digest
from core.output.workshop.views.member import cut_dimensions
from core.output.workshop.workpieces import Part, parts_of
from core.shapes.members import faces_of
from core.shapes.reinforcement import screw_lines

if TYPE_CHECKING:
    from core.truss import TrussResult

_LAYER_COLOURS = {"OUTLINE": 7, "HOLES": 1, "MARKS": 3}
_DEPTH_ON_PAPER = 60.0
"""A member's dimensions are lettered as if it were drawn this deep, in mm."""


def _add_holes(space: Modelspace, part: Part) -> None:
    """A fastener that needs no hole is on MARKS: a circle on the plate, a point on a member."""
    for holes in part.holes:
        layer = {"layer": "HOLES" if holes.drill else "MARKS"}
        for at in (holes.points.round(6) + 0.0).tolist():
            if holes.drill or isinstance(part.source, Plate):
                space.add_circle(at, holes.diameter / 2, dxfattribs=layer)
            else:
                space.add_point(at, dxfattribs=layer)
    if part.pin:
        space.add_circle(part.pin.at, part.pin.diameter / 2, dxfattribs={"layer": "HOLES"})


def _add_marking_out(document: Document, joint: Joint, part: Part, member: Member) -> None:
    """The heads of its reinforcing screws and, on a layer of their own, a bearing cut's sizes."""
    for line in (line for line in screw_lines(joint) if line.member.name == member.name):
        head = part.to_local(line.head).round(6).tolist()
        document.modelspace().add_point(head, dxfattribs={"layer": "MARKS"})
    if any(member.name in face.members for face in faces_of(joint)):
        scale = member.depth / _DEPTH_ON_PAPER
        prepare_for_dimensions(document)
        plotter = Plotter(document, scale, ORIGIN, ORIGIN)
        plotter.plot(cut_dimensions(part, member, scale))
        plotter.style.copy_to_header(document)


def _cut_file(part: Part, r12: bool, joint: Joint | None) -> bytes:
    """`joint` is given for the front face of one of its parts."""
    document = blank_document(r12=r12)
    for name, colour in _LAYER_COLOURS.items():
        document.layers.add(name, color=colour)
    for ring in part.rings:
        add_outline(document.modelspace(), ring, {"layer": "OUTLINE"})
    _add_holes(document.modelspace(), part)
    if joint and isinstance(part.source, Member):
        _add_marking_out(document, joint, part, part.source)
    show_extents(document, part.outline.bounds)
    return dxf_bytes(document)


@dataclass(frozen=True, eq=False)
class _Parts:
    """Those of one joint, or the whole bars of one truss. `stamp` is the verdict, if it fails."""

    name: str
    parts: list[Part]
    stamp: tuple[str, ...]
    joint: Joint | None = None

    @staticmethod
    def of(subject: "Design | TrussResult") -> "_Parts":
        if isinstance(subject, Design):
            result = subject.result
            stamp = () if result.passes else (verdict(result),)
            return _Parts(result.joint.name, list(parts_of(result).values()), stamp, result.joint)
        from core.output.workshop.truss.pieces import bar_parts
        from core.output.workshop.truss.sheets import truss_verdict

        stamp = () if subject.passes else (truss_verdict(subject),)
        return _Parts(subject.truss.name, list(bar_parts(subject).values()), stamp)

    def seal(self, origin: Origin) -> Seal:
        """It changes whenever one of the files would, in any language."""
        shapes: list[object] = [bool(self.stamp)]
        if self.joint:
            shapes += faces_of(self.joint), [line.head for line in screw_lines(self.joint)]
        for part in self.parts:
            drills = [(holes.diameter, holes.drill) for holes in part.holes]
            named = part.source.name if isinstance(part.source, Member) else ""
            shapes += named, part.source.thickness, part.has_far_face, part.rings, part.pin
            shapes += part.points.tolist(), drills
        return Seal(origin, digest(self.name), digest(repr(shapes)))


def true_seals(project: Project, origin: Origin) -> dict[str, Seal]:
    """Those that the project's cut files would get now, exported together or joint by joint."""
    projects = [replace(project, joints=(), trusses=(truss,)) for truss in project.trusses]
    seals: dict[str, Seal] = {}
    for each in (replace(project, trusses=()), *projects):
        # A truss that no longer stands has no true file.
        with suppress(InputError):
            checking = Checking(each, None, None)
            subjects = *checking.subjects(), *map(Design, checking.results if each.trusses else ())
            seals |= {parts.name: parts.seal(origin) for parts in map(_Parts.of, subjects)}
    return seals


@dataclass
class CutFiles:
    """Each file's content by its name, and each joint's seal by the joint's name."""

    contents: dict[str, bytes] = field(default_factory=dict)
    seals: dict[str, Seal] = field(default_factory=dict)


def cut_files(checking: Checking, origin: Origin, r12: bool) -> CutFiles:
    """With no text to stamp, what fails says so in the name of each file."""
    names, files = FileNames(), CutFiles()
    for subject in map(_Parts.of, checking.subjects()):
        seal = files.seals[subject.name] = subject.seal(origin)
        for part in subject.parts:
            faces = [(part, tr("front"), subject.joint), (part.mirrored(), tr("back"), None)]
            for face, side, joint in faces[: 1 + part.has_far_face]:
                which = (part.name, side) if part.has_far_face else (part.name,)
                name = names.new(subject.name, *which, *subject.stamp, suffix=".dxf")
                files.contents[name] = seal.on(name, _cut_file(face, r12, joint))
    return files
