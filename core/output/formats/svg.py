"""A drawing as SVG, true to size. Its text stays text."""

from collections.abc import Iterable
from html import escape

from core.output.drawing.lettering import CAP_HEIGHT
from core.output.drawing.model import Drawing, Label, Line, Mark, Ring

_BETWEEN_SHEETS = 10.0


def _n(value: float) -> str:
    return f"{round(value, 3) + 0:.10g}"


def _style(mark: Line | Ring) -> str:
    pen = mark.pen
    style = f' stroke="{pen.colour}" stroke-width="{_n(pen.width)}"'
    if pen.dashes:
        style += f' stroke-dasharray="{" ".join(map(_n, pen.dashes))}"'
    if fill := mark.fill:
        style += f' fill="{fill.colour}" fill-opacity="{_n(fill.opacity)}"'
    return style


def _text(label: Label) -> str:
    # Readers round small font sizes, so the text is set large and scaled down.
    x, y = label.start
    size = label.height / CAP_HEIGHT / 100
    place = f"translate({_n(x)} {_n(-y)}) rotate({_n(-label.angle)}) scale({size:.5f})"
    weight = ' font-weight="bold"' if label.bold else ""
    style = f'textLength="{label.width / size:.0f}" fill="{label.colour}"{weight}'
    return f'<text transform="{place}" {style}>{escape(label.text)}</text>'


def _points(line: Line) -> str:
    return " ".join(f"{_n(x)},{_n(-y)}" for x, y in line.points)


def _element(mark: Mark) -> str:
    if isinstance(mark, Label):
        return _text(mark)
    if isinstance(mark, Ring):
        x, y = mark.at
        return f'<circle cx="{_n(x)}" cy="{_n(-y)}" r="{_n(mark.radius)}"{_style(mark)}/>'
    if mark.openings:
        path = " ".join(f"M {_points(ring)} Z" for ring in (mark, *mark.openings))
        return f'<path d="{path}" fill-rule="evenodd"{_style(mark)}/>'
    return f'<{"polygon" if mark.closed else "polyline"} points="{_points(mark)}"{_style(mark)}/>'


def sheets_svg(sheets: Iterable[Drawing]) -> str:
    """One `<svg>` element, with the sheets one under the other."""
    body, widest, y = [], 0.0, 0.0
    for sheet in sheets:
        (left, _, _, top), (width, height) = sheet.bounds, sheet.size
        body.append(f'<rect y="{_n(y)}" width="{_n(width)}" height="{_n(height)}" fill="#ffffff"/>')
        body.append(f'<g transform="translate({_n(-left)} {_n(y + top)})">')
        body += [*map(_element, sheet.marks()), "</g>"]
        widest, y = max(widest, width), y + height + _BETWEEN_SHEETS
    across, down = _n(widest), _n(max(y - _BETWEEN_SHEETS, 0.0))
    opening = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{across}mm" height="{down}mm" '
        f'viewBox="0 0 {across} {down}" fill="none" stroke-linejoin="round" '
        'font-family="Arial" font-size="100">'
    )
    return "\n".join((opening, *body, "</svg>"))


def drawing_svg(drawing: Drawing) -> str:
    """An `<svg>` element, fit for a file or to go inside HTML."""
    return sheets_svg([drawing])
