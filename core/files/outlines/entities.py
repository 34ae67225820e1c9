"""The shape of each DXF entity, as rows of (x, y, bulge) in the drawing's own unit."""

import math
from typing import Any

import numpy as np

from core.files.outlines.records import DxfRecord, damaged
from core.model.errors import require_at_most
from geometry.arrays import Floats

LINES = ("LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE")
FILLS = ("HATCH", "SOLID", "TRACE", "3DFACE")

FARTHEST = 1e11
_SAG = 1e-4
"""How far a chord may lie from a spline or an ellipse, as a share of that curve's size."""
_MAX_SPLINE_POINTS = 2000
_MAX_FIT_POINTS = 300
_CHORDS_PER_TURN = 180
"""For an arc that a block's scale makes elliptical: as fine as `_SAG`."""
_COMMON_CODES = (5, 6, 8, 60, 62, 67, 100, 102, 330, 360, 370, 999)
_SPLINE_FRAME = 16
"""The flag of a polyline's vertex that only steers a spline."""


def loaded(record: DxfRecord) -> Any:
    """The ezdxf entity, whether or not the file has the subclass markers that it expects."""
    from ezdxf.entities import factory
    from ezdxf.lldxf.extendedtags import ExtendedTags
    from ezdxf.lldxf.tagger import tag_compiler
    from ezdxf.lldxf.types import DXFTag

    pairs = zip(record.codes, record.values, strict=True)
    own = [(code, value) for code, value in pairs if code not in _COMMON_CODES and code < 1000]
    markers = [(100, "AcDbEntity"), (100, "AcDb")] if record.kind in _NEED_MARKERS else []
    tags = (DXFTag(*tag) for tag in [(0, record.kind), *markers, *own, (0, "EOF")])
    return factory.load(ExtendedTags(list(tag_compiler(tags))[:-1]))


_NEED_MARKERS = ("LWPOLYLINE", "SPLINE", "ELLIPSE", "HATCH")


def _point(record: DxfRecord, code: int = 10) -> tuple[float, float, float]:
    return record.number(code), record.number(code + 10), record.number(code + 20)


def shapes_of(record: DxfRecord) -> list[Floats]:
    """Seen from above. A closed shape ends on the point where it began."""
    if record.kind == "LINE":
        return [np.array([(*_point(record, code)[:2], 0.0) for code in (10, 11)])]
    if record.kind in ("SPLINE", "ELLIPSE", "HATCH", "SOLID", "TRACE", "3DFACE"):
        return _chords(record)
    corners, height = _own_corners(record)
    if not math.isfinite(height):
        raise damaged()
    if len(corners) < 2:
        return []
    is_spatial = record.kind == "POLYLINE" and int(record.number(70)) & 8
    if is_spatial or not (record.number(210) or record.number(220) or record.number(230) < 0):
        return [np.array(corners)]
    from ezdxf.math import OCS, Vec3

    axes = OCS(Vec3(_point(record, 210)))
    matrix = np.array([axes.ux.xyz, axes.uy.xyz, (axes.uz * height).xyz])[:, :2]
    return [transformed(np.array(corners), matrix)]


def _own_corners(record: DxfRecord) -> tuple[list[tuple[float, float, float]], float]:
    """In the entity's own plane, and the height of that plane."""
    x, y, height = _point(record)
    if record.kind in ("ARC", "CIRCLE"):
        radius, start = abs(record.number(40)), math.radians(record.number(50))
        sweep = math.radians((record.number(51) - record.number(50)) % 360 or 360)
        pieces = 2 if sweep > 1.5 * math.pi else 1
        angles = (start + sweep * index / pieces for index in range(pieces + 1))
        bulge = math.tan(sweep / pieces / 4)
        return [(x + radius * math.cos(a), y + radius * math.sin(a), bulge) for a in angles], height
    flags = int(record.number(70))
    if record.kind == "LWPOLYLINE":
        corners, height = list(map(tuple, loaded(record).get_points("xyb"))), record.number(38)
    elif flags & (16 | 64):  # A mesh.
        corners = []
    else:
        drawn = (each for each in record.vertices if not int(each.number(70)) & _SPLINE_FRAME)
        corners = [(each.number(10), each.number(20), each.number(42)) for each in drawn]
    return corners + (corners[:1] if flags & 1 else []), height


def _chords(record: DxfRecord) -> list[Floats]:
    from ezdxf import path

    if record.kind in ("SPLINE", "HATCH"):
        require_at_most(_MAX_SPLINE_POINTS, record.codes.count(10), record.kind)
    if record.kind == "SPLINE":
        require_at_most(_MAX_FIT_POINTS, record.codes.count(11), record.kind)
    entity = loaded(record)
    shapes = []
    for curve in path.from_hatch(entity) if record.kind == "HATCH" else [path.make_path(entity)]:
        hull = np.array([point.xyz for point in curve.control_vertices()]).reshape(-1, 3)
        if not (np.abs(hull) < FARTHEST).all():  # Flattening would never end, nor on NaN.
            raise damaged()
        if len(hull) and (size := float(np.ptp(hull, axis=0).max())) > 1e-9 * np.abs(hull).max():
            shapes.append(np.array([(p.x, p.y, 0.0) for p in curve.flattening(size * _SAG, 2)]))
    return shapes


def transformed(shape: Floats, matrix: Floats) -> Floats:
    """The rows of `matrix` are what becomes of the x axis, the y axis and the origin."""
    (a, b), (c, d), _ = matrix.tolist()
    scale = a * a + b * b
    keeps_circles = abs(scale - c * c - d * d) + abs(a * c + b * d) <= 1e-9 * scale
    if not keeps_circles and shape[:-1, 2].any():
        shape = _without_arcs(shape)
    bulges = shape[:, 2] if a * d > b * c else -shape[:, 2]
    return np.column_stack([shape[:, :2] @ matrix[:2] + matrix[2], bulges])


def _without_arcs(shape: Floats) -> Floats:
    ends = shape[:, 0] + 1j * shape[:, 1]
    sweeps = 4 * np.arctan(shape[:-1, 2])
    counts = np.ceil(np.abs(sweeps) / math.tau * _CHORDS_PER_TURN).astype(int)
    require_at_most(100 * _CHORDS_PER_TURN, int(counts.sum()), "points")
    points = []
    for start, end, sweep, count in zip(ends, ends[1:], sweeps, counts, strict=False):
        if count < 2:
            points.append(start)
            continue
        # As complex numbers: the chord to each point, over the chord of the whole arc.
        shares = np.expm1(1j * sweep * np.arange(count) / count) / np.expm1(1j * sweep)
        points += list(start + (end - start) * shares)
    line = np.array([*points, ends[-1]])
    return np.column_stack([line.real, line.imag, np.zeros(len(line))])
