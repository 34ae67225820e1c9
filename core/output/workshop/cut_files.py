"""Bare DXF files for a CNC machine or a laser: one part each, in its own frame, with no text."""

from collections.abc import Iterable, Iterator

import shapely

from core.checks import JointResult
from core.language import tr
from core.model import Plate
from core.output.formats.dxf import blank_document, dxf_bytes, show_extents
from core.output.formats.names import FileNames
from core.output.wording import verdict
from core.output.workshop.workpieces import Part, parts_of

_LAYER_COLOURS = {"OUTLINE": 7, "HOLES": 1, "MARKS": 3}


def _cut_file(part: Part, r12: bool) -> bytes:
    """A fastener that needs no hole is on MARKS: a circle on the plate, a point on a member."""
    document = blank_document(r12=r12)
    for name, colour in _LAYER_COLOURS.items():
        document.layers.add(name, color=colour)
    space = document.modelspace()
    add_outline = space.add_polyline2d if r12 else space.add_lwpolyline
    outline = shapely.orient_polygons(part.outline)
    for ring in (outline.exterior, *outline.interiors):
        corners = shapely.get_coordinates(ring)[:-1].round(6) + 0.0
        add_outline(corners.tolist(), close=True, dxfattribs={"layer": "OUTLINE"})
    for holes in part.holes:
        layer = {"layer": "HOLES" if holes.drill else "MARKS"}
        for at in (holes.points.round(6) + 0.0).tolist():
            if holes.drill or isinstance(part.source, Plate):
                space.add_circle(at, holes.diameter / 2, dxfattribs=layer)
            else:
                space.add_point(at, dxfattribs=layer)
    show_extents(document, part.outline.bounds)
    return dxf_bytes(document)


def cut_files(results: Iterable[JointResult], r12: bool) -> Iterator[tuple[str, bytes]]:
    """Each file's name and content. With no text to stamp, a failing joint says so in the name."""
    names = FileNames()
    for result in results:
        stamp = () if result.passes else (verdict(result),)
        for part in parts_of(result).values():
            faces = [(part, tr("front")), (part.mirrored(), tr("back"))]
            for face, side in faces[: 1 + part.has_far_face]:
                which = (part.name, side) if part.has_far_face else (part.name,)
                yield (
                    names.new(result.joint.name, *which, *stamp, suffix=".dxf"),
                    _cut_file(face, r12),
                )
