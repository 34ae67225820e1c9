"""Bare DXF files for a CNC machine or a laser: one part each, in its own frame."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ezdxf.layouts.layout import Modelspace

from core.checks import JointResult
from core.language import tr
from core.model import Plate
from core.output.formats.dxf import add_outline, blank_document, dxf_bytes, show_extents
from core.output.formats.names import FileNames
from core.output.wording import verdict
from core.output.workshop.old_cut_files import Origin, Seal, digest
from core.output.workshop.workpieces import Part, parts_of

_LAYER_COLOURS = {"OUTLINE": 7, "HOLES": 1, "MARKS": 3}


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


def _cut_file(part: Part, r12: bool) -> bytes:
    document = blank_document(r12=r12)
    for name, colour in _LAYER_COLOURS.items():
        document.layers.add(name, color=colour)
    for ring in part.rings:
        add_outline(document.modelspace(), ring, {"layer": "OUTLINE"})
    _add_holes(document.modelspace(), part)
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
    return digest(str(result.passes), *map(repr, parts))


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
                files.contents[name] = seal.on(name, _cut_file(face, r12))
    return files
