"""Settings of the nonlinear simulation. None of them enters a Eurocode check."""

from dataclasses import asdict, dataclass, field, fields, replace

from core.language import Choice, Text
from core.model.errors import InputError, require_at_most, require_between, require_unique
from core.model.frozen import conform

MAX_LAYERS = 15


class Law(Choice):
    BILINEAR = "bilinear"
    FOSCHI = "foschi"
    YEE_MELCHERS = "yee-melchers"
    RICHARD_ABBOTT = "richard-abbott"
    SAUVAT = "sauvat"

    @property
    def label(self) -> str:
        """Most are people's names."""
        return super().label.title()


class MemberModel(Choice):
    ELASTIC = "elastic"
    RIGID = "rigid"


class Preset(Choice):
    """The series of embedment tests in Lemaître's thesis, each with its dowel's diameter."""

    SPRUCE_16 = "spruce glulam 16"
    SPRUCE_12 = "spruce glulam 12"
    LARCH_16 = "larch glulam 16"
    LVL_16 = "spruce LVL-C 16"


@dataclass(frozen=True, kw_only=True)
class Embedment:
    """The parameters of an embedment law in one direction. None takes the default.

    Stresses are in MPa: `f_h` at 5 mm, `f_offset` on the elastic line moved by 0.05d, `f_inter`
    where the plastic line meets the axis. The moduli `k_el` and `k_pl` are in N/mm³, the initial
    slip `u0` in mm. `a1` shapes the knee of Yee-Melchers and Richard-Abbott.
    """

    f_h: float | None = None
    f_offset: float | None = None
    f_inter: float | None = None
    k_el: float | None = None
    k_pl: float | None = None
    u0: float | None = None
    a1: float | None = None

    def __post_init__(self) -> None:
        conform(self)
        require_between(0.5, 300, f_h=self.f_h, f_offset=self.f_offset, f_inter=self.f_inter)
        require_between(0.5, 5000, k_el=self.k_el)
        require_between(-20, 50, k_pl=self.k_pl)
        require_between(0, 3, u0=self.u0)
        require_between(0, 10_000, a1=self.a1)
        if self.k_el is not None and self.k_pl is not None and self.k_pl >= self.k_el:
            raise InputError(Text("must be less than k_el"), "k_pl")

    @property
    def given(self) -> dict[str, float]:
        values = {item.name: getattr(self, item.name) for item in fields(Embedment)}
        return {key: value for key, value in values.items() if value is not None}


@dataclass(frozen=True)
class Layup:
    """What a member has through its thickness, beyond plain timber.

    `layers` are those of cross-laminated timber, from the front: the first runs along the member,
    the next across it, and so on. `reinforcement` is the thickness of plywood, of mean density
    `rho`, that is glued on at each shear plane.
    """

    member: str
    layers: tuple[float, ...] = ()
    reinforcement: float = 0.0
    rho: float | None = None

    def __post_init__(self) -> None:
        conform(self)
        require_at_most(MAX_LAYERS, len(self.layers), "layers")
        for layer in self.layers:
            require_between(1, 1000, layers=layer)
        require_between(1, 100, reinforcement=self.reinforcement or None)
        require_between(100, 1500, rho=self.rho)


@dataclass(frozen=True)
class Simulation(Embedment):
    """Its own embedment parameters hold along the members' grain.

    `clearance` is a hole's diameter less the fastener's. With a `seed`, each hole draws its own,
    between zero and that. `hardening` is the steel's tangent modulus once it yields, and `slip`
    is where the curve ends.
    """

    law: Law = Law.BILINEAR
    members: MemberModel = MemberModel.ELASTIC
    clearance: float = 0.0
    seed: int | None = None
    hardening: float = 0.0
    slip: float = 15.0
    preset: Preset | None = None
    across: Embedment = field(default_factory=Embedment)
    layups: tuple[Layup, ...] = ()

    def __post_init__(self) -> None:
        super().__post_init__()
        require_between(0, 4, clearance=self.clearance)
        require_between(0, 2**31 - 1, seed=self.seed)
        require_between(0, 50_000, hardening=self.hardening)
        require_between(5, 30, slip=self.slip)
        require_unique((layup.member for layup in self.layups), "layup")

    def with_test(self, test: Embedment, across: bool, law: Law) -> "Simulation":
        """With a test's parameters in place of all those of one direction."""
        if across:
            return replace(self, law=law, across=test)
        return replace(self, law=law, **asdict(test))

    def layup_of(self, member: str) -> Layup:
        return next((layup for layup in self.layups if layup.member == member), Layup(member))

    def with_layup(self, layup: Layup) -> "Simulation":
        """Replace a member's lay-up. A plain one is dropped."""
        others = tuple(old for old in self.layups if old.member != layup.member)
        return replace(self, layups=others if layup == Layup(layup.member) else (*others, layup))

    def following(self, member: str, name: str | None) -> "Simulation":
        """The same once a member takes another name, or with None is removed."""
        rest = self.with_layup(Layup(member))
        if name is None or name == member:
            return self if name else rest
        return rest.with_layup(replace(self.layup_of(member), member=name))
