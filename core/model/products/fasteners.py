"""Fastener types. A value left as None is not declared, and the rules supply it."""

import math
from dataclasses import dataclass, replace

from core.language import Choice, Text, mark, translate
from core.model.errors import InputError, require_between, require_name, unknown
from core.model.frozen import conform
from core.model.products.grades import read_table

BOLT_CLASSES = ("4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9", "12.9")

_THICKEST_SMALL_SCREW = 6.0
"""In mm (8.7.1(4) and (5))."""
_HEAD_AND_NECK = 2.0
"""Diameters under the top of a fully threaded screw that may be plain, as in makers' lists."""


class Kind(Choice):
    SMOOTH_NAIL = "smooth nail"
    SQUARE_NAIL = "square nail"
    PROFILED_NAIL = "profiled nail"
    SCREW = "screw"
    BOLT = "bolt"
    DOWEL = "dowel"


class Approval(Choice):
    EN_14592 = "EN 14592"
    ETA = "ETA"


class Coating(Choice):
    """Corrosion protection, weakest first. Z275 counts as Fe/Zn 12c, Z350 as Fe/Zn 25c."""

    NONE = "none"
    ZINC_12 = "Fe/Zn 12c"
    Z275 = "Z275"
    ZINC_25 = "Fe/Zn 25c"
    Z350 = "Z350"
    STAINLESS = "stainless"


@dataclass(frozen=True)
class Fastener:
    """One product. Fields are named as in the project file, but `bolt_class` for `class`.

    `pilot` is the predrilled diameter in timber and `hole` the diameter in a steel plate.
    `thread` is the threaded or profiled length from the point, `core` a screw's root diameter
    and `shank` the diameter of its smooth part. `source` says where the declared values come
    from, and `generic` that they are typical of the kind, not those of one supplier.
    """

    name: str
    kind: Kind
    d: float
    length: float | None = None
    head: float | None = None
    fu: float | None = None
    fy: float | None = None
    bolt_class: str | None = None
    predrilled: bool = False
    pilot: float | None = None
    hole: float | None = None
    washer: tuple[float, float] | None = None
    thread: float | None = None
    core: float | None = None
    shank: float | None = None
    approval: Approval = Approval.EN_14592
    My: float | None = None
    fax: float | None = None
    fhead: float | None = None
    ftens: float | None = None
    rho_a: float = 350.0
    coating: Coating | None = None
    source: str = ""
    generic: bool = False

    def __post_init__(self) -> None:
        conform(self)
        require_name(self.name)
        require_between(1, 60, d=self.d)
        require_between(1, 3000, length=self.length, thread=self.thread)
        require_between(self.d, 10 * self.d, head=self.head)
        require_between(self.d, 2 * self.d + 2, hole=self.hole)
        require_between(0.1, 2 * self.d, pilot=self.pilot)
        require_between(0.1, self.d, core=self.core, shank=self.shank)
        require_between(100, 2500, fu=self.fu, fy=self.fy)
        require_between(1, 1e8, My=self.My, ftens=self.ftens)
        require_between(0, 100, fax=self.fax, fhead=self.fhead)
        require_between(100, 1500, rho_a=self.rho_a)
        if self.length is None and not self.goes_through:
            raise InputError(Text("a nail or a screw needs its length"), "length")
        require_between(1, self.length or math.inf, thread=self.thread)
        if self.bolt_class is not None and self.bolt_class not in BOLT_CLASSES:
            raise unknown(self.bolt_class, BOLT_CLASSES, "class")
        if self.washer is not None:
            outer, inner = self.washer
            if not self.d <= inner < outer <= 500:
                raise InputError(
                    Text("needs [outer, inner] diameters, with outer > inner ≥ d"), "washer"
                )

    @property
    def is_nail(self) -> bool:
        return self.kind in (Kind.SMOOTH_NAIL, Kind.SQUARE_NAIL, Kind.PROFILED_NAIL)

    @property
    def goes_through(self) -> bool:
        """One bolt or dowel serves both faces, where nails and screws come from each."""
        return self.kind in (Kind.BOLT, Kind.DOWEL)

    @property
    def is_small_screw(self) -> bool:
        return self.kind is Kind.SCREW and self.d <= _THICKEST_SMALL_SCREW

    @property
    def self_drilling(self) -> bool:
        """A screw over 6 mm that is driven without a hole, as only an ETA can allow."""
        large = self.kind is Kind.SCREW and not self.is_small_screw
        return large and self.approval is Approval.ETA and not self.predrilled

    @property
    def follows_nail_rules(self) -> bool:
        """Nails, screws up to 6 mm (8.7.1) and self-drilling screws. The rest count as bolts."""
        return self.is_nail or self.is_small_screw or self.self_drilling

    @property
    def fully_threaded(self) -> bool:
        """A screw threaded up to its head. An undeclared thread is taken to run all the way."""
        plain = self.length - self.thread if self.length and self.thread else 0.0
        return self.kind is Kind.SCREW and plain <= _HEAD_AND_NECK * self.d

    @property
    def head_diameter(self) -> float:
        return self.head or 2 * self.d

    @property
    def tensile_strength(self) -> float:
        """Declared, else from the class, else that of the weakest usual steel for the kind."""
        if self.fu is not None:
            return self.fu
        if self.bolt_class is not None:
            return 100 * float(self.bolt_class.split(".")[0])
        if self.is_nail or self.is_small_screw:
            return 600.0
        return 360.0 if self.kind is Kind.DOWEL else 400.0

    @property
    def yield_strength(self) -> float:
        """Declared, else from the class, else two thirds of the tensile strength."""
        if self.fy is not None:
            return self.fy
        ratio = float(self.bolt_class.split(".")[1]) / 10 if self.bolt_class else 2 / 3
        return ratio * self.tensile_strength

    @property
    def washer_size(self) -> tuple[float, float]:
        """Declared, else the carpentry washer for the diameter, else 3d (10.4.3)."""
        standard = (
            (float(row["outer"]), float(row["inner"]))
            for row in read_table("washers")
            if float(row["d"]) == self.d
        )
        return self.washer or next(standard, (3 * self.d, self.d + 2))


_STOCK_WORDS = mark("ring"), mark("anchor"), mark("self-drilling"), mark("full thread")


def with_stock_name(fastener: Fastener) -> Fastener:
    """One of the standard catalogue, such as "8x200 full thread", named in the current language."""
    size, _, words = fastener.name.partition(" ")
    return (
        replace(fastener, name=f"{size} {translate(words)}") if words in _STOCK_WORDS else fastener
    )
