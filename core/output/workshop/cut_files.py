"""Bare DXF files for a CNC machine or a laser: one part each, in its own frame."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ezdxf.layouts.layout import Modelspace

from core.checks import JointResult
from core.language import tr
from core.model import Joint, Member, Plate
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


def _is_marked_out(joint: Joint, part: Part) -> bool:
    """Whether it is a member with a bearing face, which a carpenter fits to the millimetre."""
    is_member = isinstance(part.source, Member)
    return is_member and any(part.name in face.members for face in faces_of(joint))


def _cut_file(joint: Joint, part: Part, r12: bool, *, is_front: bool) -> bytes:
    """Dimensions are on a layer of their own, and only in the front file of a bearing member."""
    document = blank_document(r12=r12)
    for name, colour in _LAYER_COLOURS.items():
        document.layers.add(name, color=colour)
    for ring in part.rings:
        add_outline(document.modelspace(), ring, {"layer": "OUTLINE"})
    _add_holes(document.modelspace(), part)
    for line in screw_lines(joint) if is_front else ():
        if line.member == part.source:
            head = part.to_local(line.head).round(6).tolist()
            document.modelspace().add_point(head, dxfattribs={"layer": "MARKS"})
    if is_front and isinstance(part.source, Member) and _is_marked_out(joint, part):
        scale = part.source.depth / _DEPTH_ON_PAPER
        prepare_for_dimensions(document)
        plotter = Plotter(document, scale, ORIGIN, ORIGIN)
        plotter.plot(cut_dimensions(part, part.source, scale))
        plotter.style.copy_to_header(document)
    show_extents(document, part.outline.bounds)
    return dxf_bytes(document)


def shapes_digest(result: JointResult) -> str:
    """It changes whenever one of the joint's cut files would, in any language."""
    parts = (
        (
            name,
            part.has_far_face,
            part.rings,
            part.pin,
            part.points.tolist(),
            [h.diameter for h in part.holes],
        )
        for name, part in parts_of(result).items()
    )
    fittings = faces_of(result.joint), [line.head for line in screw_lines(result.joint)]
    return digest(str(result.passes), repr(fittings), *map(repr, parts))


@dataclass
class CutFiles:
    """Each file's content by its name, and each joint's seal by the joint's name."""

    contents: dict[str, bytes] = field(default_factory=dict)
    seals: dict[str, Seal] = field(default_factory=dict)


def cut_files(results: Iterable[JointResult], origin: Origin, r12: bool) -> CutFiles:
    """With no text to stamp, a failing joint says so in the name of each file."""
    names, files = FileNames(), CutFiles()
    for result in results:
        joint, stamp = result.joint.name, () if result.passes else (verdict(result),)
        seal = files.seals[joint] = Seal(origin, digest(joint), shapes_digest(result))
        for part in parts_of(result).values():
            faces = [(part, tr("front")), (part.mirrored(), tr("back"))]
            for face, side in faces[: 1 + part.has_far_face]:
                which = (part.name, side) if part.has_far_face else (part.name,)
                name = names.new(joint, *which, *stamp, suffix=".dxf")
                files.contents[name] = seal.on(
                    name, _cut_file(result.joint, face, r12, is_front=face is part)
                )
    return files
