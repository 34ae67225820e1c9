"""Closed outlines from a DXF drawing, in millimetres."""

import io
import logging
import math
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
import shapely

from core.files.atomic import StrPath, read_bytes
from core.files.decoding import decode
from core.files.units import Quantity, size_of
from core.language import Text
from core.model import InputError
from core.model.errors import require_at_most, require_outline
from geometry.arrays import TOLERANCE, Floats, Point, as_pairs, as_points

UNITS = ("mm", "cm", "m")
"""What to offer for a drawing that does not state its units."""

_MAX_ENTITIES = 20_000
_MAX_NESTING = 8
_CURVES = ("LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE")
_SAG = 0.1
"""How far, in millimetres, a chord may lie from the arc that it stands for."""
_LARGEST_HOLE = 65.0
_FARTHEST = 1e11
_MM_PER_UNIT = {1: 25.4, 2: 304.8, 4: 1.0, 5: 10.0, 6: 1000.0, 10: 914.4, 13: 0.001, 14: 100.0}
"""By the code in the header's $INSUNITS."""


class UnitsUnknownError(InputError):
    """The drawing does not state its units: ask, and read it again with `unit`."""


@dataclass(frozen=True)
class Outline:
    """Corners in the drawing's own axes, anticlockwise, with arcs as short chords."""

    layer: str
    corners: tuple[Point, ...]

    @property
    def area(self) -> float:
        return float(shapely.Polygon(self.corners).area)

    @property
    def size(self) -> Point:
        width, height = np.ptp(self.corners, axis=0).tolist()
        return width, height

    def centred(self) -> "Outline":
        """Moved so that its centroid is the origin, for a part that was drawn far from it."""
        centre = shapely.Polygon(self.corners).centroid
        corners = as_points(self.corners) - (centre.x, centre.y)
        return Outline(self.layer, as_pairs(corners.round(3) + 0.0))


def read_outlines(path: StrPath, unit: str | None = None) -> tuple[Outline, ...]:
    """Every closed outline in model space, the largest first. `unit` overrides the drawing's.

    Polylines, lines, arcs and splines count, in blocks too, where they close on one layer.
    Circles of the size of a hole and layers that are off do not.
    """
    data = read_bytes(path)
    try:
        return _outlines(_curves_by_layer(data, unit))
    except UnitsUnknownError as error:
        raise UnitsUnknownError(error.cause, place=(str(path),)) from None
    except InputError as error:
        raise error.within(str(path)) from None


def _curves_by_layer(data: bytes, unit: str | None) -> dict[str, list[Floats]]:
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    try:
        document, units = _document(data)
        scale = float(size_of(unit, Quantity.LENGTH)) if unit else _MM_PER_UNIT.get(units)
        entities = list(islice(_entities(document.modelspace()), _MAX_ENTITIES + 1))
        require_at_most(_MAX_ENTITIES, len(entities), "entities")
        hidden = {each.dxf.name for each in document.layers if each.is_off() or each.is_frozen()}
        shown = [
            (e, layer) for e, layer in entities if e.dxftype() in _CURVES and layer not in hidden
        ]
        if scale is None and shown:
            raise UnitsUnknownError(Text("does not say in which unit it is drawn"))
        curves: dict[str, list[Floats]] = {}
        for entity, layer in shown:
            if len(points := _flattened(entity, scale or 1.0)) > 1:
                curves.setdefault(layer, []).append(points)
    except InputError:
        raise
    except Exception:  # On a damaged file, ezdxf may raise almost anything.
        raise InputError(Text("is damaged, or is not a DXF file")) from None
    return curves


def _document(data: bytes) -> tuple[Any, int]:
    """The drawing and the code of its units. ezdxf would make up metres for a missing header."""
    from ezdxf import recover
    from ezdxf.document import Drawing
    from ezdxf.lldxf.tagger import binary_tags_loader

    if data.startswith(b"AutoCAD Binary DXF"):
        document = Drawing.load(binary_tags_loader(data))
    elif data.startswith(b"AC10"):
        raise InputError(Text("is a DWG drawing: save it as DXF"))
    else:
        text = decode(data).encode() if b"\0" in data[:8] else data.removeprefix(b"\xef\xbb\xbf")
        if not text.rstrip(b"\0\x1a \t\r\n").upper().endswith(b"EOF"):
            raise InputError(Text("is damaged, or is not a DXF file"))
        data = b"\n".join(line.rstrip() for line in text.splitlines())
        document, _ = recover.read(io.BytesIO(data))
    return document, document.units if b"$INSUNITS" in data else 0


def _entities(layout: Iterable[Any], outer: str = "0", depth: int = 0) -> Iterator[tuple[Any, str]]:
    """Each entity with its layer. In a block, layer 0 means that of the insertion."""
    for entity in layout:
        layer = entity.dxf.get("layer", "0") if entity.dxf.is_supported("layer") else "0"
        layer = outer if layer == "0" else layer
        yield entity, layer
        if entity.dxftype() == "INSERT" and depth < _MAX_NESTING:
            yield from _entities(entity.virtual_entities(), layer, depth + 1)


def _flattened(entity: Any, scale: float) -> Floats:
    from ezdxf.path import make_path

    kind = entity.dxftype()
    is_hole = kind == "CIRCLE" and 2 * entity.dxf.radius * scale <= _LARGEST_HOLE
    if is_hole or (kind == "POLYLINE" and (entity.is_polygon_mesh or entity.is_poly_face_mesh)):
        return as_points([])
    path = make_path(entity)
    hull = np.array([point.xyz for point in path.control_vertices()])
    if not len(hull):
        return as_points([])
    if not (np.abs(hull) < _FARTHEST / scale).all():  # Flattening would never end, nor on NaN.
        raise InputError(Text("is damaged, or is not a DXF file"))
    sag = max(_SAG / scale, float(np.ptp(hull, axis=0).max()) * 2e-5)
    return as_points([(point.x, point.y) for point in path.flattening(sag)]) * scale


def _outlines(curves: dict[str, list[Floats]]) -> tuple[Outline, ...]:
    rings = [(layer, ring) for layer, own in curves.items() for ring in _rings(own)]
    if not rings:
        rings = [("", ring) for ring in _rings([c for own in curves.values() for c in own])]
    outlines: dict[bytes, Outline] = {}
    problem = None
    for layer, ring in rings:
        try:
            outline = _outline(layer, ring)
        except InputError as error:
            problem = problem or error.within(Text('layer "{name}"', name=layer))
        else:
            outlines.setdefault(shapely.Polygon(outline.corners).normalize().wkb, outline)
    if not outlines:
        raise problem or _nothing_closes([c for own in curves.values() for c in own])
    return tuple(sorted(outlines.values(), key=lambda outline: -outline.area))


def _outline(layer: str, ring: Floats) -> Outline:

    simple = shapely.LinearRing(ring.round(3)).simplify(0.002)
    corners = as_points((simple if shapely.is_ccw(simple) else simple.reverse()).coords)[:-1] + 0.0
    require_outline(as_pairs(corners - corners.mean(axis=0)))
    return Outline(layer, as_pairs(corners))


def _is_closed(curve: Floats) -> bool:
    return len(curve) > 3 and math.dist(curve[0], curve[-1]) <= TOLERANCE


def _welded(curves: list[Floats]) -> list[Floats]:
    """The open curves, with ends that all but meet made equal."""
    loose = [curve.copy() for curve in curves if not _is_closed(curve)]
    cells: dict[tuple[int, int], Point] = {}
    for curve in loose:
        for end in (0, -1):
            x, y = curve[end].tolist()
            i, j = round(x / TOLERANCE), round(y / TOLERANCE)
            near = (cells.get((i + di, j + dj)) for di in (0, -1, 1) for dj in (0, -1, 1))
            curve[end] = next((point for point in near if point), None) or cells.setdefault(
                (i, j), (x, y)
            )
    return [curve for curve in loose if np.ptp(curve, axis=0).any()]


def _rings(curves: list[Floats]) -> Iterator[Floats]:
    """Closed curves as they are, then the outer edge of what the open ones enclose."""
    yield from (curve[:-1] for curve in curves if _is_closed(curve))
    lines = shapely.union_all([shapely.LineString(curve) for curve in _welded(curves)])
    faces = shapely.get_parts(shapely.polygonize(shapely.get_parts(lines)))
    # A face in another's hole is a part inside a frame, and must not merge with it.
    solids = [shapely.Polygon(face.exterior) for face in faces]
    frames = [solid for solid, face in zip(solids, faces, strict=True) if face.interiors]
    parts = shapely.union_all([face for face in faces if not face.interiors])
    for polygon in (*frames, *shapely.get_parts(parts)):
        yield as_points(polygon.exterior.coords)[:-1]


def _nothing_closes(curves: list[Floats]) -> InputError:
    ends = Counter(end for curve in _welded(curves) for end in as_pairs(curve[[0, -1]]))
    for (x, y), count in ends.items():
        if count == 1:
            return InputError(
                Text(
                    "holds no closed outline: a line ends freely at ({x:.1f}; {y:.1f}) mm", x=x, y=y
                )
            )
    return InputError(Text("holds no closed outline"))
