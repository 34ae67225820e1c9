"""The plan as DXF R2010: every view at 1:1 in model space, the first joint's node at the origin."""

from collections.abc import Iterable, Iterator

import shapely
from ezdxf.entities.dimstyle import DimStyle

from core.checks import JointResult
from core.checks.guidance import permitted_area
from core.model import Project
from core.output.drawing import model as neutral
from core.output.drawing.model import Item, Layer, Line, bounds_of
from core.output.formats.dxf import Plotter, dxf_bytes, new_document, show_extents
from core.output.workshop.sheets import single_sheet
from geometry.arrays import Point

_BETWEEN_SHEETS = 20.0


def _zones(result: JointResult, scale: float, node: Point) -> Iterator[Item]:
    """Where each group's fasteners may go."""
    for index, group in enumerate(result.joint.groups):
        zone = permitted_area(result.joint, result.basis, index, 0 if group.count else None)
        for ring in shapely.get_rings(shapely.get_parts(zone.simplify(0.01))):
            points = tuple((x / scale, y / scale) for x, y in ring.coords[:-1])
            yield Line(points, Layer.ZONES, neutral.FINE, closed=True).moved(node)


def plan_dxf(project: Project, results: Iterable[JointResult]) -> bytes:
    """One framed sheet per joint, from left to right."""
    document, corners, styles = new_document(), list[Point](), list[DimStyle]()
    for result in results:
        sheet, node = single_sheet(project, result)
        scale = sheet.scale or 1.0
        if corners:
            origin, at = (-_BETWEEN_SHEETS, 0.0), (corners[-1][0], corners[0][1])
        else:
            origin, at = node, (0.0, 0.0)
        plotter = Plotter(document, scale, origin, at)
        plotter.plot((*sheet.items, *_zones(result, scale, node)))
        corners += plotter.true((0.0, 0.0)), plotter.true(sheet.size)
        styles.append(plotter.style)
    # LibreCAD draws all dimensions in the header's style: the smallest overlaps nothing.
    min(styles, key=lambda style: style.dxf.dimscale).copy_to_header(document)
    show_extents(document, bounds_of(corners))
    return dxf_bytes(document)
