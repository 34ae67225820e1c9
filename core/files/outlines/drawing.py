"""What a DXF drawing shows in model space, with its blocks put in place."""

import logging
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from core.files.atomic import StrPath, read_bytes
from core.files.outlines.entities import FARTHEST, FILLS, LINES, loaded, shapes_of, transformed
from core.files.outlines.records import DxfRecord, Records, damaged, records_of
from core.files.units import Quantity, size_of
from core.language import Text
from core.model import InputError
from core.model.frozen import converted
from geometry.arrays import TOLERANCE, Floats, Point

UNITS = ("mm", "cm", "m", "in", "ft")
"""What to offer the user."""

_UNIT_OF_CODE = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m", 10: "yd", 13: "µm", 14: "dm", 21: "ft"}
_RARE_UNITS = {"yd": 914.4, "µm": 0.001}
_MAX_WORK = 450_000
"""In steps of about 5 µs, so that no drawing takes over a few seconds to read."""
_WORK_PER_ENTITY, _WORK_PER_COPY, _WORK_PER_CHORD = 10, 20, 5
_MAX_NESTING = 32
_DASHED_NAME = re.compile(r"dash|hidden|cent(er|re)|dot|phantom|divide|cach|axe|acad_iso")
"""For a line type that the file uses without defining it."""


@dataclass(frozen=True, eq=False)
class DxfCurve:
    """`corners` are rows of (x, y, bulge). `is_fill` marks the edge of a hatch or a solid."""

    layer: str
    corners: Floats
    is_dashed: bool = False
    is_fill: bool = False


@dataclass(frozen=True)
class DxfDrawing:
    """The curves that show, in the drawing's own unit. `unit` is None if the file states none."""

    curves: tuple[DxfCurve, ...]
    unit: str | None
    notes: tuple[Text, ...] = ()

    def unit_used(self, chosen: str | None = None) -> str:
        return chosen or self.unit or "mm"

    def scale(self, unit: str | None = None) -> float:
        """Millimetres for one of the drawing's units, which `unit` overrides."""
        name = converted(str, self.unit_used(unit), "unit")
        return _RARE_UNITS.get(name) or float(size_of(name, Quantity.LENGTH))

    def solid_lines(self) -> list[DxfCurve]:
        """What may be an edge. A line between two arrowheads is an exploded dimension's."""
        solid = [curve for curve in self.curves if not curve.is_dashed]
        fills = [curve for curve in solid if curve.is_fill]
        tips = {tip for fill in fills if len(own := _points_of(fill)) == 3 for tip in own}
        lines = [curve for curve in solid if not curve.is_fill]
        return [e for e in lines if len(e.corners) > 2 or not _points_of(e) <= tips] or fills

    def segments(self, unit: str | None = None) -> tuple[tuple[Point, Point], ...]:
        """The straight lines and sides, in mm. Dashed ones count only if there is no other."""
        lines = [curve for curve in self.curves if not curve.is_fill]
        scale = self.scale(unit)
        return tuple(
            ((x0 * scale, y0 * scale), (x1 * scale, y1 * scale))
            for curve in [line for line in lines if not line.is_dashed] or lines
            for (x0, y0, bulge), (x1, y1, _) in pairwise(curve.corners.tolist())
            if not bulge and np.hypot(x1 - x0, y1 - y0) * scale > TOLERANCE
        )


def _points_of(curve: DxfCurve) -> set[Point]:
    return {(round(x, 4), round(y, 4)) for x, y, _ in curve.corners.tolist()}


def read_drawing(path: StrPath) -> DxfDrawing:
    data = read_bytes(path)
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    try:
        with np.errstate(all="ignore"):
            return _Reader(records_of(data)).drawing()
    except InputError as error:
        raise error.within(str(path)) from None
    except Exception:  # On a damaged file, ezdxf may raise almost anything.
        raise damaged().within(str(path)) from None


@dataclass(frozen=True)
class _Insertion:
    """What the entities of a block take from its reference. `matrix` is ezdxf's, 4 × 4."""

    layer: str = "0"
    is_dashed: bool = False
    matrix: Floats | None = None
    depth: int = 0


class _Reader:
    def __init__(self, records: Records) -> None:
        self._records = records
        self._work = 0
        self._shapes: dict[DxfRecord, list[Floats]] = {}
        self._hidden = 0
        self._unread: Counter[str] = Counter()

    def drawing(self) -> DxfDrawing:
        in_model = [record for record in self._records.entities if not record.number(67)]
        curves = tuple(self._curves(in_model, _Insertion()))
        if curves and not (np.abs(np.concatenate([c.corners for c in curves])) < FARTHEST).all():
            raise damaged()
        notes = []
        if self._hidden:
            notes.append(Text("Hidden or frozen objects left out: {count}.", count=self._hidden))
        if self._unread:
            names = ", ".join(list(self._unread)[:5])
            notes.append(Text("These cannot be read, and are left out: {names}.", names=names))
        return DxfDrawing(curves, _UNIT_OF_CODE.get(self._records.unit_code), tuple(notes))

    def _spend(self, work: int) -> None:
        self._work += work
        if self._work > _MAX_WORK:
            raise InputError(Text("holds too much: copy the part to a drawing of its own"))

    def _curves(self, entities: list[DxfRecord], outer: _Insertion) -> Iterator[DxfCurve]:
        self._spend(len(entities))
        for record in entities:
            if record.kind in ("REGION", "3DSOLID", "ACAD_PROXY_ENTITY", "MLINE"):
                self._unread[record.kind] += 1
            if record.kind not in (*LINES, *FILLS, "INSERT"):
                continue
            self._spend(_WORK_PER_ENTITY + len(record.codes) // 20)
            name = record.text(8) or "0"
            name = outer.layer if name == "0" else name  # In a block, 0 is the reference's layer.
            layer = self._records.layers.get(name.casefold())
            if self._is_hidden(record, name, layer):
                self._hidden += 1
                continue
            name = layer.text(2) if layer else name.upper()
            is_dashed = self._is_dashed(record, layer, outer)
            if record.kind == "INSERT":
                yield from self._copies(record, outer, name, is_dashed)
            else:
                for shape in self._placed(record, outer.matrix):
                    yield DxfCurve(name, shape, is_dashed, record.kind in FILLS)

    def _is_hidden(self, record: DxfRecord, name: str, layer: DxfRecord | None) -> bool:
        """A frozen layer hides a whole block. One that is off hides only what is drawn on it."""
        if record.number(60) or name.casefold() == "defpoints":
            return True
        if layer is None:
            return False
        self._spend(len(layer.codes) // 20)
        is_frozen, is_off = int(layer.number(70)) & 1, layer.number(62) < 0
        return bool(is_frozen or (is_off and record.kind != "INSERT"))

    def _is_dashed(self, record: DxfRecord, layer: DxfRecord | None, outer: _Insertion) -> bool:
        name = (record.text(6) or "bylayer").casefold()
        if name == "byblock":
            return outer.is_dashed
        if name == "bylayer":
            name = layer.text(6).casefold() if layer else ""
        if pattern := self._records.line_types.get(name):
            self._spend(len(pattern.codes) // 10)
            return any(float(length) < 0 for length in pattern.all(49))
        return bool(_DASHED_NAME.search(name))

    def _placed(self, record: DxfRecord, matrix: Floats | None) -> Iterator[Floats]:
        if record not in self._shapes:
            self._spend(len(record.codes) + 3 * len(record.vertices))
            self._shapes[record] = shapes_of(record)
            if record.kind in ("SPLINE", "ELLIPSE", "HATCH"):
                self._spend(_WORK_PER_CHORD * sum(map(len, self._shapes[record])))
        for own in self._shapes[record]:
            shape = own if matrix is None else transformed(own, matrix[[0, 1, 3], :2])
            self._spend(len(shape))
            yield shape

    def _copies(
        self, record: DxfRecord, outer: _Insertion, layer: str, is_dashed: bool
    ) -> Iterator[DxfCurve]:
        """A block reference may be an array of rows and columns."""
        block, entities = self._records.blocks.get(record.text(2).casefold(), (None, []))
        if block is None or int(block.number(70)) & 4:  # Or it lies in another file.
            self._unread[record.text(2)[:40]] += 1
            return
        if outer.depth >= _MAX_NESTING:
            raise InputError(Text('the block "{name}" holds itself', name=record.text(2)[:40]))
        insert = loaded(record)
        insert.dxf.row_count = rows = max(insert.dxf.row_count, 1)
        insert.dxf.column_count = columns = max(insert.dxf.column_count, 1)
        self._spend(_WORK_PER_COPY * (2 + rows * columns) + 2 * len(record.codes))
        from_base = np.eye(4)
        from_base[3, :3] = [-block.number(code) for code in (10, 20, 30)]
        for copy in insert.multi_insert() if rows * columns > 1 else [insert]:
            matrix = from_base @ np.array(list(copy.matrix44().rows()))
            if outer.matrix is not None:
                matrix = matrix @ outer.matrix
            yield from self._curves(entities, _Insertion(layer, is_dashed, matrix, outer.depth + 1))
