"""Bad input, and the guards with which each model class refuses it."""

import difflib
import itertools
import math
from collections import Counter
from collections.abc import Iterable

import shapely

from core.language import Text
from geometry.arcs import Corner, bulge_of, chord_ends
from geometry.arrays import Point

MAX_FASTENERS = 5000
MAX_LOADS = 1000
MAX_JOINTS = 2000
MAX_MEMBERS = 24
MAX_CORNERS = 500
MAX_OPENINGS = 50
MAX_SCREW_LINES = 50
MAX_APPLIED = 50
MAX_LENGTH = 50_000.0
MIN_SIZE = 0.01
_DEEPEST_BULGE = 100.0
"""An arc of 357.7°."""
_MAX_CHORDS = 5000


class InputError(ValueError):
    """Input that cannot be used. `key` is the project file's name for the value at fault."""

    def __init__(self, cause: Text, key: str = "", place: tuple[Text | str, ...] = ()) -> None:
        super().__init__(cause, key, place)
        self.cause = cause
        self.key = key
        self.place = place

    def within(self, *outer: Text | str) -> "InputError":
        """The same error, seen from further out."""
        return InputError(self.cause, self.key, (*outer, *self.place))

    def __str__(self) -> str:
        where = ", ".join(str(step) for step in (*self.place, self.key) if step)
        return str(Text("{where}: {cause}", where=where, cause=self.cause) if where else self.cause)


def simplified(name: str) -> str:
    """The form in which grades and choices are compared."""
    return "".join(name.split()).casefold()


def unknown(name: str, known: Iterable[str], key: str = "") -> InputError:
    """An error for a name that is not among `known`, suggesting the nearest."""
    by_form = {simplified(candidate): candidate for candidate in known}
    nearest = difflib.get_close_matches(simplified(name), by_form, n=1, cutoff=0.5)
    if nearest:
        cause = Text(
            '"{name}" is unknown; did you mean "{near}"?', name=name, near=by_form[nearest[0]]
        )
    elif by_form:
        names = ", ".join(by_form.values())
        cause = Text('"{name}" is unknown; choose from {names}', name=name, names=names)
    else:
        cause = Text('"{name}" is not defined', name=name)
    return InputError(cause, key)


def require_between(low: float, high: float, **values: float | None) -> None:
    for key, value in values.items():
        if value is None or low <= value <= high:
            continue
        if not math.isfinite(value):
            cause = Text("must be a finite number")
        elif value <= 0 < low:
            cause = Text("must be greater than zero, not {value}", value=value)
        else:
            cause = Text(
                "must be between {low} and {high}, not {value}", low=low, high=high, value=value
            )
        raise InputError(cause, key)


def require_sizes(**values: float | None) -> None:
    require_between(MIN_SIZE, MAX_LENGTH, **values)


def require_positions(**values: float | None) -> None:
    require_between(-MAX_LENGTH, MAX_LENGTH, **values)


def require_angles(**values: float | None) -> None:
    require_between(-3600, 3600, **values)


def require_points(key: str, points: Iterable[Point]) -> None:
    for x, y in points:
        if not abs(x) + abs(y) <= MAX_LENGTH:
            require_positions(**{key: x})
            require_positions(**{key: y})


def require_at_most(limit: int, count: int, key: str) -> None:
    if count > limit:
        raise InputError(
            Text("{count} is over the limit of {limit}", count=count, limit=limit), key
        )


def require_functions(**given: object) -> None:
    """Each may also be None."""
    for key, function in given.items():
        if function is not None and not callable(function):
            raise InputError(Text("must be a function"), key)


def require_name(name: str) -> None:
    if not name.strip():
        raise InputError(Text("must not be empty"), "name")


def require_unique(names: Iterable[str], key: str) -> None:
    for name, count in Counter(names).items():
        if count > 1:
            raise InputError(Text('the name "{name}" is used twice', name=name), key)


def require_outline(corners: tuple[Corner, ...] | None, key: str = "outline") -> None:
    if corners is None:
        return
    require_at_most(MAX_CORNERS, len(corners), key)
    require_points(key, ((corner[0], corner[1]) for corner in corners))
    for corner in corners:
        require_between(-_DEEPEST_BULGE, _DEEPEST_BULGE, **{key: bulge_of(corner)})
    points = tuple(itertools.islice(chord_ends(corners), _MAX_CHORDS + 1))
    if len(points) > _MAX_CHORDS:
        raise InputError(Text("has too many long arcs"), key)
    require_points(key, points)
    if len(set(points)) < 3:
        raise InputError(Text("needs at least three corners"), key)
    polygon = shapely.Polygon(points)
    if polygon.convex_hull.area < 1:
        raise InputError(Text("encloses no area"), key)
    if not polygon.is_valid:
        raise InputError(Text("crosses itself"), key)
