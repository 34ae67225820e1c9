"""Sheets as DXF R2010: side by side in model space, with every view at 1:1."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import shapely
from ezdxf.entities.dimstyle import DimStyle

from core.checks import JointResult
from core.checks.guidance import permitted_area
from core.model import Project
from core.output.checking import Design
from core.output.drawing.model import FINE, Drawing, Item, Layer, Line, bounds_of
from core.output.formats.dxf import Plotter, dxf_bytes, new_document, show_extents
from core.output.workshop.sheets import single_sheet
from geometry.arrays import Point

_BETWEEN_SHEETS = 20.0


def _permitted_areas(result: JointResult, scale: float, node: Point) -> Iterator[Item]:
    """Where each group's fasteners may go."""
    for index, group in enumerate(result.joint.groups):
        area = permitted_area(result.joint, result.basis, index, 0 if group.count else None)
        for ring in shapely.get_rings(shapely.get_parts(area.simplify(0.01))):
            points = tuple((x / scale, y / scale) for x, y in ring.coords[:-1])
            yield Line(points, Layer.ZONES, FINE, closed=True).moved(node)


def joint_frame(project: Project, design: Design) -> tuple[Drawing, Point]:
    """The joint's one sheet with its permitted areas, and where its node is."""
    sheet, node = single_sheet(project, design)
    areas = _permitted_areas(design.result, sheet.scale or 1.0, node)
    return replace(sheet, items=(*sheet.items, *areas)), node


def frames_dxf(frames: Iterable[tuple[Drawing, Point]]) -> bytes:
    """From left to right. Each comes with a point on it, and that of the first is the origin."""
    document, corners, styles = new_document(), list[Point](), list[DimStyle]()
    for sheet, node in frames:
        if corners:
            origin, at = (-_BETWEEN_SHEETS, 0.0), (corners[-1][0], corners[0][1])
        else:
            origin, at = node, (0.0, 0.0)
        plotter = Plotter(document, sheet.scale or 1.0, origin, at)
        plotter.plot(sheet.items)
        corners += plotter.true((0.0, 0.0)), plotter.true(sheet.size)
        styles.append(plotter.style)
    # LibreCAD draws all dimensions in the header's style: the smallest overlaps nothing.
    min(styles, key=lambda style: style.dxf.dimscale).copy_to_header(document)
    show_extents(document, bounds_of(corners))
    return dxf_bytes(document)
