"""What sizing hands back."""

from dataclasses import dataclass

from core.checks import JointResult
from core.eurocode.working import Step
from core.language import Choice, Text
from core.model import Joint


class Method(Choice):
    OPTIMAL = "optimal"
    SIMPLIFIED = "simplified"


@dataclass(frozen=True)
class GroupWorking:
    """How `joint.groups[group]` came by its layout."""

    group: int
    title: Text
    steps: tuple[Step, ...]


@dataclass(frozen=True, eq=False)
class Sizing:
    """Where no layout exists, `joint` is the very joint that was given.

    `advice` says what limits the joint and what would help. It is empty when the sizing passes.
    `relaxed` names each rule of the workshop style that could not be met, and `additions` what
    else sizing did, such as adding screws against splitting.
    """

    result: JointResult
    advice: tuple[Text, ...] = ()
    working: tuple[GroupWorking, ...] = ()
    relaxed: tuple[Text, ...] = ()
    additions: tuple[Text, ...] = ()
    too_weak: frozenset[str] = frozenset()
    """Where no layout passes, the parts whose own strength the nearest one exceeds."""

    @property
    def remarks(self) -> tuple[Text, ...]:
        """All that the user should know of a sizing that passes."""
        return (*self.additions, *self.relaxed)

    @property
    def joint(self) -> Joint:
        return self.result.joint

    @property
    def passes(self) -> bool:
        """Whether the method gave a joint that passes every check."""
        return self.result.passes and not self.advice
