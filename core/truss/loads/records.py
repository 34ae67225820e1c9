"""An action with what the combinations and the note need of it."""

from dataclasses import dataclass
from typing import NamedTuple

from core.eurocode.actions.factors import Psi
from core.eurocode.working import Step
from core.language import Text
from core.model import Action, Duration


class Generated(NamedTuple):
    """An action that the roof gives, what it stands for, and how it was worked out."""

    action: Action
    title: Text
    steps: tuple[Step, ...]


@dataclass(frozen=True)
class ActionWorking:
    """`action.loads` leave out the bars' own weight, which `action.self_weight` stands for."""

    action: Action
    title: Text
    duration: Duration
    psi: Psi
    generated: bool = False
    steps: tuple[Step, ...] = ()

    @property
    def name(self) -> str:
        return self.action.name
