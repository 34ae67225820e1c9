"""Sets a joint out from the figures written on its first sheet, as a carpenter with a tape would.

He has the cut gusset and the members' directions. The picture tells him which line a figure runs
to, and on which side; every length comes from a figure, never from the picture's scale.
"""

import re
from collections import defaultdict

import numpy as np
import shapely

from core.model import Grid
from core.output.drawing.model import Layer, Length, Line, Ring

FLUSH = 0.5
"""True mm within which a corner of the gusset lies on a line."""
SAME = 0.26
"""True mm within which two lines of the picture are one."""


class Picture:
    """The assembly on a sheet, in true millimetres from the node."""

    def __init__(self, sheet, result):
        drawn = np.array([m.at for m in sheet.items if _is_fastener(m)])
        true = np.concatenate([group.xy for group in result.groups])
        self.scale = np.ptp(true, axis=0).max() / np.ptp(drawn, axis=0).max()
        self._node = drawn[0] - true[0] / self.scale
        outlines = [
            m for m in sheet.items if isinstance(m, Line) and m.layer in ("MEMBERS", "PLATE")
        ]
        self.box = shapely.MultiPoint([at for line in outlines for at in line.points]).convex_hull
        self.gusset = result.plate.exterior
        self.lengths = [
            item
            for item in sheet.items
            if isinstance(item, Length) and self.box.distance(shapely.Point(item.first)) < 0.01
        ]

    def true(self, point):
        return (np.array(point) - self._node) * self.scale


def _is_fastener(mark):
    return isinstance(mark, Ring) and mark.layer is Layer.FASTENERS


def _unit(angle):
    return np.array([np.cos(np.radians(angle)), np.sin(np.radians(angle))])


def _steps(picture, angle):
    """Each (line, next line, figure) along that direction. A line is named by where it is drawn."""
    spans = []
    for length in picture.lengths:
        if abs((length.angle - angle + 90) % 180 - 90) < 1e-3:
            low, high = sorted(
                picture.true(end) @ _unit(angle) for end in (length.first, length.second)
            )
            figures = [
                float(f.replace(",", ".")) for f in re.findall(r"[\d.,]+", length.label.text)
            ]
            count, gap = figures[:2] if "×" in length.label.text else (1, figures[0])
            spans.append((low, high, int(count), gap))
    for low, high, count, gap in spans:
        # A spacing that is given once, at the start of a longer figure, is stepped off along it.
        for start, _, _, pitch in spans if count == 1 else ():
            if (
                abs(start - low) < SAME
                and pitch < gap
                and abs(gap / pitch - round(gap / pitch)) < 0.01
            ):
                count, gap = round(gap / pitch), pitch
        lines = np.linspace(low, high, count + 1)
        yield from zip(lines[:-1], lines[1:], [gap] * count, strict=True)


def _found(marked, line):
    return next((value for drawn, value in marked if abs(drawn - line) < SAME), None)


def _measure(picture, angle, marked):
    """Carry the tape from the lines already marked to all that the figures lead to."""
    steps = list(_steps(picture, angle))
    for _ in steps:
        for low, high, figure in steps:
            for start, end, step in ((low, high, figure), (high, low, -figure)):
                if (value := _found(marked, start)) is not None and _found(marked, end) is None:
                    marked.append((end, value + step))


def _marked_lines(picture, angles):
    """By direction: each line as drawn, and where the tape puts it."""
    corners, marked = np.array(picture.gusset.coords), defaultdict(list)
    ends = [picture.true(end) for each in picture.lengths for end in (each.first, each.second)]
    on_gusset = [end for end in ends if picture.gusset.distance(shapely.Point(end)) < 0.01]
    for angle in angles:
        for end in ends:
            # The line through a corner, or along a side, is marked on the gusset as it is cut.
            levels = corners @ _unit(angle)
            if np.abs(levels - end @ _unit(angle)).min() < FLUSH:
                marked[angle].append(
                    (end @ _unit(angle), levels[np.abs(levels - end @ _unit(angle)).argmin()])
                )
        _measure(picture, angle, marked[angle])
    for angle in angles * 2:
        square = round(angle + 90, 6) % 180
        for end in on_gusset:
            # Where a line that is marked crosses the gusset's edge.
            if _found(marked[square], end @ _unit(square)) is not None:
                marked[angle].append((end @ _unit(angle),) * 2)
        _measure(picture, angle, marked[angle])
    return marked


def set_out(sheet, result):
    """Where the tape puts each fastener, in (x, y); NaN where the figures leave it open."""
    picture, joint = Picture(sheet, result), result.joint
    angles = sorted({round(m.angle + turn, 6) % 180 for m in joint.members for turn in (0, 90)})
    marked, places = _marked_lines(picture, angles), []
    for group, found in zip(joint.groups, result.groups, strict=True):
        axes = [round(joint.member(group.member).angle + turn, 6) % 180 for turn in (0, 90)]
        along, across = (
            np.array([_found(marked[angle], at @ _unit(angle)) for at in found.xy], dtype=float)
            for angle in axes
        )
        if isinstance(grid := group.pattern, Grid) and grid.skew:
            # The grid's lines are drawn: each row repeats the one that is dimensioned.
            rows = along.reshape(grid.rows, grid.per_row)
            whole = rows[np.isnan(rows).sum(axis=1).argmin()]
            along = (rows[:, :1] + whole - whole[0]).ravel()
        places += list(np.outer(along, _unit(axes[0])) + np.outer(across, _unit(axes[1])))
    return np.array(places)
