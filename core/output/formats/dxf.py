"""A drawing as DXF R2010, at full size in model space."""

import io
from collections.abc import Iterable
from functools import partial
from typing import Any

from ezdxf.document import Drawing as Document
from ezdxf.entities.dimstyle import DimStyle
from ezdxf.layouts.base import BaseLayout
from ezdxf.lldxf import const

from core.language import language
from core.output.drawing import model as neutral
from core.output.drawing.model import (
    AMBER,
    CENTRE,
    HIDDEN,
    INK,
    RED,
    Align,
    Angle,
    Box,
    Item,
    Label,
    Layer,
    Length,
    Line,
    Mark,
    Ring,
    offset_of,
    towards,
)
from core.output.formats.names import dxf_text
from geometry.arcs import Corner, bulge_of, corner_at
from geometry.arrays import Point

_MILLIMETRES = 4
_COLOURS = {RED: 1, HIDDEN.colour: 150, AMBER: 30}
_LAYERS = {  # Colour number, and line weight in hundredths of a millimetre.
    Layer.MEMBERS: (32, 35),
    Layer.PLATE: (150, 50),
    Layer.FASTENERS: (7, 25),
    Layer.AXES: (8, 13),
    Layer.DIMENSIONS: (7, 13),
    Layer.TEXT: (7, 18),
    Layer.ZONES: (3, 13),
    Layer.FRAME: (7, 25),
    Layer.SYMBOLS: (7, 18),
    Layer.PARTS: (7, 50),
    Layer.HOLES: (7, 25),
    Layer.SECTION: (7, 25),
}
_WEIGHTS = (13, 18, 25, 35, 50, 70)
_LINE_TYPES = {CENTRE.dashes: "CENTER2", HIDDEN.dashes: "DASHEDTINY"}
# LibreCAD takes a style's name for its font, and "unicode" is the one of its own with accents.
_STYLE = "unicode"
_LONG_TEXT = 6
"""Letters beyond which a text is fitted to its width, whatever font the reader has."""
_LIBRECAD_WIDTHS = {"1": 5.0, "4": 8.0, ".": 3.0, ",": 3.5, " ": 6.75, "Ø": 10.0}
"""In ninths of the text's height, spacing included. Other figures take 7."""
_FIT = 5
_ALIGNMENTS = {Align.LEFT: const.LEFT, Align.CENTRE: const.CENTER, Align.RIGHT: const.RIGHT}


def blank_document(*, r12: bool = False) -> Document:
    """In millimetres, which R12 has no way to say."""
    document = Document.new("R12" if r12 else "R2010")
    if not r12:
        document.units, document.header["$MEASUREMENT"] = _MILLIMETRES, 1
    return document


def add_outline(
    layout: BaseLayout, corners: Iterable[Corner], attributes: dict[str, Any], closed: bool = True
) -> None:
    """A polyline of the kind that the document's version knows. Its arcs stay arcs."""
    points = [(round(c[0], 9) + 0.0, round(c[1], 9) + 0.0, bulge_of(c)) for c in corners]
    is_r12 = layout.doc is not None and layout.doc.dxfversion == const.DXF12
    add = layout.add_polyline2d if is_r12 else layout.add_lwpolyline
    add(points, "xyb", close=closed, dxfattribs=attributes)


def dxf_bytes(document: Document) -> bytes:
    text = io.StringIO()
    document.write(text)
    return document.encode(text.getvalue())


def show_extents(document: Document, box: Box) -> None:
    """Make the file open on that box."""
    left, bottom, right, top = box
    document.modelspace().reset_extents((left, bottom, 0), (right, top, 0))
    document.header["$EXTMIN"], document.header["$EXTMAX"] = (left, bottom, 0), (right, top, 0)
    height = 1.1 * max(top - bottom, (right - left) / 1.5)
    document.set_modelspace_vport(height, ((left + right) / 2, (bottom + top) / 2))


def prepare_for_dimensions(document: Document) -> None:
    """Give a blank document the layer and the text style that a `Plotter` needs for them."""
    document.styles.add(_STYLE, font="arial.ttf")
    document.layers.add(Layer.DIMENSIONS.value, color=_LAYERS[Layer.AXES][0])


def new_document() -> Document:
    document = blank_document()
    document.styles.add(_STYLE, font="arial.ttf")
    for layer, (colour, weight) in _LAYERS.items():
        document.layers.add(layer.value, color=colour, lineweight=weight)
    zones = document.layers.get(Layer.ZONES.value)
    zones.off()
    zones.freeze()  # LibreCAD hides only frozen layers.
    for dashes, name in _LINE_TYPES.items():
        signed = [length * (-1) ** index for index, length in enumerate(dashes)]
        document.linetypes.add(name, [sum(dashes), *signed])
    return document


def _dimension_style(document: Document, scale: float) -> DimStyle:
    """What the neutral drawing does, for the readers that draw dimensions afresh."""
    name = f"GOUSSET-{scale:g}"
    if name not in document.dimstyles:
        sizes = {
            "dimtxt": neutral.TEXT_HEIGHT,
            "dimgap": neutral.TEXT_GAP,
            "dimexo": neutral.EXTENSION_GAP,
            "dimexe": neutral.OVERSHOOT,
            "dimdle": neutral.OVERSHOOT,
            "dimtsz": neutral.TICK,
            "dimasz": neutral.TEXT_HEIGHT,
        }
        figures = {
            "dimlfac": 1,
            "dimlunit": 2,
            "dimdec": 0,
            "dimadec": 1,
            "dimzin": 8,
            "dimazin": 2,
        }
        text = {"dimtxsty": _STYLE, "dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimtmove": 0}
        mark = {"dimdsep": ord("," if language() == "fr" else "."), "dimscale": scale}
        document.dimstyles.new(name, sizes | figures | text | mark)
    style: DimStyle = document.dimstyles.get(name)
    return style


def _before_librecad_shifts(length: Length) -> Point:
    """LibreCAD pushes a text that is wider than its dimension further on from the point given.

    Other readers show the dimension's block, where the text is already in its place.
    """
    ninths = sum(_LIBRECAD_WIDTHS.get(letter, 7.0) for letter in length.label.text) - 3
    width = ninths * neutral.TEXT_HEIGHT / 9
    span = abs(offset_of(length.second, length.first, length.angle)[0])
    shift = (width + span) / 2 + neutral.TEXT_GAP if width > span else 0.0
    return towards(length.text_at, length.angle, -shift)


class Plotter:
    """Draws one sheet, enlarged so that its views are true to size. `origin` lands on `at`."""

    def __init__(self, document: Document, scale: float, origin: Point, at: Point) -> None:
        self._document, self._scale, self._origin, self._at = document, scale, origin, at
        self.style = _dimension_style(document, scale)

    def true(self, point: Point) -> Point:
        x, y = ((point[i] - self._origin[i]) * self._scale + self._at[i] for i in (0, 1))
        return round(x, 9), round(y, 9)

    def _label(self, layout: BaseLayout, label: Label) -> None:
        attributes: dict[str, Any] = {
            "layer": label.layer.value,
            "style": _STYLE,
            "text": dxf_text(label.text),
            "height": label.height * self._scale,
            "rotation": label.angle,
            "insert": self.true(label.start),
        }
        if label.colour in _COLOURS:
            attributes["color"] = _COLOURS[label.colour]
        is_long = len(label.text) > _LONG_TEXT and label.layer is not Layer.DIMENSIONS
        share, alignment = (1.0, _FIT) if is_long else (label.align.value, _ALIGNMENTS[label.align])
        if share:
            anchor = self.true(towards(label.start, label.angle, share * label.width))
            attributes |= {"halign": alignment, "align_point": anchor}
        layout.new_entity("TEXT", attributes)

    def _stroke(self, layout: BaseLayout, mark: Line | Ring) -> None:
        attributes: dict[str, Any] = {"layer": mark.layer.value}
        weight = min(_WEIGHTS, key=lambda weight: abs(weight - 100 * mark.pen.width))
        if weight != _LAYERS[mark.layer][1]:
            attributes["lineweight"] = weight
        if mark.pen.colour in _COLOURS:
            attributes["color"] = _COLOURS[mark.pen.colour]
        if line_type := _LINE_TYPES.get(mark.pen.dashes):
            attributes |= {"linetype": line_type, "ltscale": self._scale}
        if isinstance(mark, Ring):
            layout.add_circle(self.true(mark.at), round(mark.radius * self._scale, 9), attributes)
            return
        points = [self.true(point) for point in mark.points]
        if len(points) == 2:
            layout.add_line(points[0], points[1], attributes)
        else:
            exact = [corner_at(self.true((c[0], c[1])), bulge_of(c)) for c in mark.arcs]
            add_outline(layout, exact or points, attributes, mark.closed)
        if mark.fill == INK:
            layout.add_hatch(const.BYLAYER, {"layer": mark.layer.value}).paths.add_polyline_path(
                points
            )

    def _mark(self, layout: BaseLayout, mark: Mark) -> None:
        if isinstance(mark, Label):
            self._label(layout, mark)
        else:
            self._stroke(layout, mark)

    def _length(self, length: Length) -> dict[str, Any]:
        along = offset_of(length.second, length.base, length.angle)[0]
        return {
            "dimtype": const.DIM_LINEAR,
            "defpoint": self.true(towards(length.base, length.angle, along)),
            "defpoint2": self.true(length.first),
            "defpoint3": self.true(length.second),
            "angle": length.angle,
            "text": length.wording,
            "text_midpoint": self.true(_before_librecad_shifts(length)),
        }

    def _angle(self, angle: Angle) -> dict[str, Any]:
        """By two lines, the only form that LibreCAD draws well."""
        turns = (angle.start + share * angle.value for share in (0, 0.5, 1))
        radii = (min(arm, angle.radius) for arm in (angle.arms[0], angle.radius, angle.arms[1]))
        first, middle, second = map(self.true, map(partial(towards, angle.at), turns, radii))
        vertex = self.true(angle.at)
        points = {"defpoint2": vertex, "defpoint3": first, "defpoint4": vertex, "defpoint": second}
        points |= {"defpoint5": middle, "text_midpoint": self.true(angle.text_at)}
        return {"dimtype": const.DIM_ANGULAR, "text": "<>", **points}

    def _dimension(self, item: Length | Angle) -> None:
        """Its block holds the very lines and text of the other formats, which overlap nothing."""
        block = self._document.blocks.new_anonymous_block("D")
        for mark in item.marks:
            self._mark(block, mark)
        attributes = self._length(item) if isinstance(item, Length) else self._angle(item)
        attributes["dimtype"] |= const.DIM_BLOCK_EXCLUSIVE | const.DIM_USER_LOCATION_OVERRIDE
        attributes |= {
            "layer": Layer.DIMENSIONS.value,
            "dimstyle": self.style.dxf.name,
            "geometry": block.name,
            "attachment_point": const.MTEXT_MIDDLE_CENTER,
        }
        self._document.modelspace().new_entity("DIMENSION", attributes)

    def plot(self, items: Iterable[Item]) -> None:
        space = self._document.modelspace()
        for item in items:
            if isinstance(item, Length | Angle):
                self._dimension(item)
            else:
                self._mark(space, item)
