"""The parts in the joint's plane: members and the plate."""

from dataclasses import dataclass
from functools import cached_property

import shapely

from core.language import Choice, Text
from core.model.errors import (
    MAX_OPENINGS,
    InputError,
    require_angles,
    require_at_most,
    require_between,
    require_name,
    require_outline,
    require_positions,
    require_sizes,
    require_unique,
)
from core.model.frozen import conform, hashed_once
from core.model.products.grades import resolve
from core.model.products.materials import Material, PlateMaterial, Steel, Timber
from geometry.arcs import Corner, flattened
from geometry.frames import Frame

PLATE = "plate"
"""The plate's name wherever parts are named. No member may take it."""


class Notch(Choice):
    HOUSED = "housed"
    STEP = "step"
    HEEL_STEP = "heel step"
    DOUBLE_STEP = "double step"


class Face(Choice):
    WIDE = "wide"
    EDGE = "edge"


class Position(Choice):
    BOTH_FACES = "both faces"
    ONE_FACE = "one face"
    SLOTTED = "slotted"


@hashed_once
@dataclass(frozen=True)
class Member:
    """A timber that leaves the node along u, between v = offset ± depth / 2.

    `start` is the u of its end. Left out, it is 0, or wherever the members in `butts` cut it;
    `housing` and `notch` describe the cut against the first of those. `end_cut` turns the end
    anticlockwise off square, about the member's axis. `length` is where the drawing breaks off.
    `far_depth` is the depth there, for a taper. `outline`, in (u, v), replaces all of these but
    `length`: its sides at u ≥ length are breaks, not ends. `span` is for the stiffness class.

    With `contact` its end bears on the member that it butts or is mitred to. `front_housing` is
    the depth of a double step's front notch, where `housing` is that of its heel. A `packed`
    member has packing that makes up its thickness under the plates.
    """

    name: str
    grade: Timber
    depth: float
    thickness: float
    angle: float = 0.0
    plies: int = 1
    offset: float = 0.0
    start: float | None = None
    length: float | None = None
    through: bool = False
    butts: tuple[str, ...] = ()
    housing: float = 0.0
    notch: Notch = Notch.HOUSED
    face: Face = Face.WIDE
    outline: tuple[Corner, ...] | None = None
    end_cut: float = 0.0
    far_depth: float | None = None
    span: float | None = None
    splits_easily: bool = False
    contact: bool = False
    front_housing: float | None = None
    packed: bool = False

    def __post_init__(self) -> None:
        conform(self)
        require_name(self.name)
        if self.name == PLATE:
            raise InputError(Text('"{name}" is kept for the plate', name=PLATE), "name")
        require_between(
            1, 5000, depth=self.depth, thickness=self.thickness, far_depth=self.far_depth
        )
        require_sizes(length=self.length)
        require_between(1, 200_000, span=self.span)
        require_positions(offset=self.offset, start=self.start)
        require_angles(angle=self.angle)
        require_between(1, 2, plies=self.plies)
        require_between(0, 5000, housing=self.housing)
        require_between(1, 5000, front_housing=self.front_housing)
        require_between(-80, 80, end_cut=self.end_cut)
        require_outline(self.outline)
        require_unique(self.butts, "butts")
        if self.through and self.butts:
            raise InputError(Text("a through member has no end to butt"), "butts")
        if self.through and self.contact:
            raise InputError(Text("a through member has no end to bear"), "contact")
        if self.housing and not self.butts:
            raise InputError(Text("needs the member that this one butts"), "housing")
        if self.face is Face.EDGE and not self.grade.is_lvl:
            raise InputError(Text("only LVL has an edge face"), "face")
        if self.start is not None and self.length is not None and self.length < self.start + 1:
            raise InputError(Text("must be greater than start"), "length")

    @cached_property
    def frame(self) -> Frame:
        return Frame(self.angle)

    @property
    def drawn_length(self) -> float:
        return self.length or max(self.start or 0.0, 0.0) + max(600.0, 2 * self.depth)


@hashed_once
@dataclass(frozen=True)
class Plate:
    """The gussets or steel plates, all of one outline in (x, y); None is automatic.

    `count`, `slot` and `cover` concern slotted plates: how many, the width of each slot, and the
    timber outside the outer slots (left out, the timber plies are equal). `openings` are cut
    out of it. A `sized` outline was drawn by sizing, which may draw it again.
    """

    material: PlateMaterial
    thickness: float
    position: Position = Position.BOTH_FACES
    count: int = 1
    slot: float | None = None
    cover: float | None = None
    grain: float = 0.0
    rho_k: float | None = None
    outline: tuple[Corner, ...] | None = None
    openings: tuple[tuple[Corner, ...], ...] = ()
    sized: bool = False

    def __post_init__(self) -> None:
        conform(self)
        require_between(0.5, 200, thickness=self.thickness)
        require_between(1, 10, count=self.count)
        require_between(self.thickness, 250, slot=self.slot)
        require_sizes(cover=self.cover)
        require_angles(grain=self.grain)
        require_between(100, 1500, rho_k=self.rho_k)
        require_outline(self.outline)
        self._require_sound_openings()
        if isinstance(self.material, Timber) and not self.material.is_lvl:
            raise InputError(Text("a plate is a panel, LVL or steel"), "material")
        if self.position is not Position.SLOTTED and self.count not in (1, self.pieces):
            raise InputError(Text("only slotted plates have a count"), "count")

    def _require_sound_openings(self) -> None:
        require_at_most(MAX_OPENINGS, len(self.openings), "openings")
        for opening in self.openings:
            require_outline(opening, "openings")
        if self.openings and self.outline is None:
            raise InputError(Text("needs the plate's outline"), "openings")
        if self.openings and not shapely.is_valid(self.polygon):
            cause = Text("must lie inside the outline, and apart from each other")
            raise InputError(cause, "openings")

    @property
    def polygon(self) -> shapely.Polygon | None:
        """The drawn outline less its openings, with arcs as short chords."""
        if self.outline is None:
            return None
        return shapely.Polygon(flattened(self.outline), list(map(flattened, self.openings)))

    @property
    def resolved(self) -> Material:
        """The material's values at this thickness."""
        return resolve(self.material, self.thickness, self.rho_k)

    @property
    def is_steel(self) -> bool:
        return isinstance(self.material, Steel)

    @property
    def pieces(self) -> int:
        """How many plates one joint takes."""
        return {Position.BOTH_FACES: 2, Position.ONE_FACE: 1}.get(self.position, self.count)

    @property
    def slot_width(self) -> float:
        return self.slot or self.thickness + 2

    @cached_property
    def frame(self) -> Frame:
        return Frame(self.grain)
