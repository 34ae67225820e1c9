"""The roof that a truss carries, and its site. Loads on an area are in kN/m²."""

from dataclasses import dataclass

from core.language import Choice, Text
from core.model.errors import InputError, require_at_most, require_between
from core.model.frozen import conform
from core.model.trusses.actions import MAX_EXTENT, Use

MAX_NET_CASES = 20


class SnowZone(Choice):
    A1 = "A1"
    A2 = "A2"
    B1 = "B1"
    B2 = "B2"
    C1 = "C1"
    C2 = "C2"
    D = "D"
    E = "E"


class Terrain(Choice):
    SEA = "0"
    OPEN = "II"
    HEDGES = "IIIa"
    SUBURB = "IIIb"
    TOWN = "IV"


@dataclass(frozen=True)
class Snow:
    """`s_k` and the accidental `s_Ad` replace those of the French `zone`. `exposure` is C_e."""

    zone: SnowZone | None = None
    s_k: float | None = None
    s_Ad: float | None = None
    guards: bool = False
    exposure: float = 1.0

    def __post_init__(self) -> None:
        conform(self)
        require_between(0, 30, s_k=self.s_k, s_Ad=self.s_Ad)
        require_between(0.8, 1.25, exposure=self.exposure)
        if self.zone is None and self.s_k is None:
            raise InputError(Text("give the zone or s_k"), "zone")


@dataclass(frozen=True)
class Wind:
    """`q_p` replaces that of the French `zone` and `terrain`.

    `height` is that of the ridge above the ground, `length` the building's along the ridge, and
    `gable_distance` that from the truss to the nearest gable (left out, one spacing), all in mm.
    For a building that is not closed, `net` lists each case's net pressure coefficients on the
    left and on the right slope, in place of the tables.
    """

    zone: int | None = None
    q_p: float | None = None
    terrain: Terrain = Terrain.OPEN
    height: float | None = None
    length: float | None = None
    gable_distance: float | None = None
    net: tuple[tuple[float, float], ...] = ()

    def __post_init__(self) -> None:
        conform(self)
        require_between(1, 4, zone=self.zone)
        require_between(0.01, 10, q_p=self.q_p)
        require_between(1000, 200_000, height=self.height)
        require_between(1000, MAX_EXTENT, length=self.length)
        require_between(0, MAX_EXTENT, gable_distance=self.gable_distance)
        require_at_most(MAX_NET_CASES, len(self.net), "net")
        for left, right in self.net:
            require_between(-5, 5, net=left)
            require_between(-5, 5, net=right)
        if self.zone is None and self.q_p is None:
            raise InputError(Text("give the zone or q_p"), "zone")


@dataclass(frozen=True)
class Roof:
    """What the truss's actions are generated from, with its own weight.

    `roofing` and `purlins` weigh on the slope, `ceiling` and `imposed` on the lowest bars. With a
    `purlin_spacing`, in mm along the slope, the roof's loads reach the rafters as point loads.
    `maintenance` replaces the annex's imposed load on the roof. `altitude` is in metres.
    """

    roofing: float = 0.0
    purlins: float = 0.0
    purlin_spacing: float | None = None
    ceiling: float = 0.0
    imposed: float = 0.0
    use: Use = Use.DWELLING
    maintenance: float | None = None
    altitude: float = 0.0
    snow: Snow | None = None
    wind: Wind | None = None

    def __post_init__(self) -> None:
        conform(self)
        require_between(0, 20, roofing=self.roofing, purlins=self.purlins, ceiling=self.ceiling)
        require_between(0, 20, imposed=self.imposed, maintenance=self.maintenance)
        require_between(200, 10_000, purlin_spacing=self.purlin_spacing)
        require_between(-100, 5000, altitude=self.altitude)


@dataclass(frozen=True)
class DeflectionLimits:
    """Each divides the span, but `sway`, which divides a column's height.

    The first three are the French annex's, for w_inst(Q), w_net,fin and w_fin. `camber`, in mm,
    is what the truss is built with at mid-span.
    """

    instantaneous: float = 300.0
    net_final: float = 200.0
    final: float = 125.0
    sway: float = 150.0
    camber: float = 0.0

    def __post_init__(self) -> None:
        conform(self)
        require_between(20, 5000, instantaneous=self.instantaneous, net_final=self.net_final)
        require_between(20, 5000, final=self.final, sway=self.sway)
        require_between(0, 2000, camber=self.camber)
