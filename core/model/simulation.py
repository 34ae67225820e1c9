"""Settings of the nonlinear simulation."""

from dataclasses import dataclass

from core.language import Choice
from core.model.errors import require_between


class Law(Choice):
    BILINEAR = "bilinear"
    FOSCHI = "foschi"
    YEE_MELCHERS = "yee-melchers"
    RICHARD_ABBOTT = "richard-abbott"
    SAUVAT = "sauvat"


class MemberModel(Choice):
    ELASTIC = "elastic"
    RIGID = "rigid"


@dataclass(frozen=True)
class Simulation:
    law: Law = Law.BILINEAR
    members: MemberModel = MemberModel.ELASTIC
    clearance: float = 0.0

    def __post_init__(self) -> None:
        require_between(0, 10, clearance=self.clearance)
