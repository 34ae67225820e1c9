"""Where each wind coefficient applies along one truss, for each direction of the wind."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from core.eurocode.actions import wind as rules
from core.language import Text
from core.model import InputError
from core.truss.loads.outline import RoofLine


class Band(NamedTuple):
    """A stretch of roof between two values of x, and its external pressure coefficient."""

    zone: str
    left: float
    right: float
    c_pe: float


class WindPattern(NamedTuple):
    """`walls` holds c_pe on the left and on the right wall. `e` sized the zones."""

    title: Text
    bands: list[Band]
    walls: tuple[float, float]
    e: float


@dataclass(frozen=True)
class Building:
    """`strip` is the roof that the truss carries, as two distances from the nearest gable."""

    line: RoofLine
    height: float
    length: float
    strip: tuple[float, float]

    @property
    def width(self) -> float:
        return self.line.right - self.line.left

    def mean(self, *zones: tuple[float, float]) -> float:
        """Over the strip, of coefficients that each hold up to a distance from the gable."""
        near, far = self.strip
        limits = [near, *(min(max(reach, near), far) for _, reach in zones)]
        widths = (end - start for start, end in itertools.pairwise(limits))
        return sum(c * width for (c, _), width in zip(zones, widths, strict=True)) / (far - near)


def _bands(start: float, end: float, *zones: tuple[str, float, float]) -> list[Band]:
    """Zones, each with its coefficient and its reach, laid from x = `start` towards `end`."""
    sense, bands, done = math.copysign(1, end - start), [], 0.0
    for zone, c_pe, reach in zones:
        if (reach := min(reach, abs(end - start))) > done:
            left, right = sorted((start + sense * done, start + sense * reach))
            bands.append(Band(zone, left, right, c_pe))
            done = reach
    return bands


def _pitches(line: RoofLine) -> dict[int, float]:
    """Of each slope by its side. A flat roof has none."""
    lowest, highest = rules.PITCHES[0], rules.PITCHES[-1]
    rounding = 0.05  # Nodes are typed to the millimetre.
    if all(stretch.pitch < lowest - rounding for stretch in line.stretches):
        return {}
    pitches = {side: pitch for side in (-1, 1) if (pitch := line.pitch_on(side)) is not None}
    for pitch in pitches.values():
        if not lowest - rounding <= pitch <= highest + rounding:
            cause = Text(
                "a pitch of {pitch:.1f}° is outside the wind tables, which run from {low}° to "
                "{high}°: give the net coefficients",
                pitch=pitch,
                low=lowest,
                high=highest,
            )
            raise InputError(cause, "wind")
    return pitches


def _across(building: Building, side: int) -> Iterator[WindPattern]:
    """Wind from the left (−1) or the right (+1): figures 7.6 to 7.8."""
    line, e = building.line, rules.zone_scale(building.length, building.height)
    near, far = (line.left, line.right)[::-side]
    pitches = _pitches(line)
    walls = rules.wall_coefficients(building.height, building.width)
    origin = Text("Wind from the left") if side < 0 else Text("Wind from the right")

    def windward(c: rules.Coefficients, end: float) -> list[Band]:
        edge = ("F/G", building.mean((c["F"], e / 4), (c["G"], math.inf)), e / 10)
        if "I" in c:
            return _bands(near, end, edge, ("H", c["H"], e / 2), ("I", c["I"], math.inf))
        return _bands(near, end, edge, ("H", c["H"], math.inf))

    if not pitches:
        layouts = [windward(c, far) for c in rules.FLAT_ROOF]
    elif side not in pitches:
        layouts = [windward(rules.at_pitch(rules.MONOPITCH_FROM_HIGH_SIDE, pitches[-side]), far)]
    else:
        rising = (rules.at_pitch(table, pitches[side]) for table in rules.WINDWARD_SLOPE)
        layouts = [windward(c, line.ridge) for c in rising]
        if -side in pitches:
            falling = (rules.at_pitch(table, pitches[-side]) for table in rules.LEEWARD_SLOPE)
            leeward = [
                _bands(line.ridge, far, ("J", c["J"], e / 10), ("I", c["I"], math.inf))
                for c in falling
            ]
            layouts = [one + other for one, other in itertools.product(layouts, leeward)]
    for bands in layouts:
        title = origin
        for band in bands:
            title = Text("{wind}; {zone} {c_pe:+.2f}", wind=title, zone=band.zone, c_pe=band.c_pe)
        yield WindPattern(title, bands, walls if side < 0 else (walls[1], walls[0]), e)


def _along(building: Building) -> Iterator[WindPattern]:
    """Wind on the nearest gable. Zone F lies within e/4 of either eaves."""
    line, e = building.line, rules.zone_scale(building.width, building.height)
    pitches = _pitches(line)
    middle = line.ridge if len(pitches) == 2 else (line.left + line.right) / 2
    table = rules.DUOPITCH_ALONG if len(pitches) == 2 else rules.MONOPITCH_ALONG
    sides = rules.SIDE_WALLS
    wall = building.mean((sides["A"], e / 5), (sides["B"], e), (sides["C"], math.inf))
    for flat in rules.FLAT_ROOF[: 1 if pitches else 2]:
        bands = []
        for side, eaves in ((-1, line.left), (1, line.right)):
            pitch = pitches.get(side, pitches.get(-side))
            c = flat if pitch is None else rules.at_pitch(table, pitch)
            corner = c["Fup"] if pitches and side not in pitches else c["F"]
            beyond = (c["H"], e / 2), (c["I"], math.inf)
            edge = ("F/H/I", building.mean((corner, e / 10), *beyond), e / 4)
            inner = ("G/H/I", building.mean((c["G"], e / 10), *beyond), math.inf)
            bands += _bands(eaves, middle, edge, inner)
        yield WindPattern(Text("Wind along the ridge"), bands, (wall, wall), e)


def wind_patterns(building: Building) -> Iterator[WindPattern]:
    building.line.require_no_hollow("wind")
    yield from _across(building, -1)
    yield from _across(building, 1)
    yield from _along(building)
