"""What each method of sizing is asked, and what it answers."""

from dataclasses import dataclass, field

from core.checks import JointResult, Nature, check_as_stated, check_joint
from core.eurocode.working import Step
from core.language import Text
from core.model import Basis, Joint
from core.progress import IsCancelled
from core.sizing.groups_to_size import FASTENER_CHECKS, GroupsToSize

_NEAR_MISS, _NEAR_BUCKLING = 1.25, 2.5
"""The utilisations up to which another kind of layout was seen to save a random joint.

Buckling falls with the square of the free length, so a layout can gain far more on it.
"""


@dataclass(frozen=True)
class Request:
    """`joint` still has its present layouts. `keep` and `no_fewer` are those of `size_joint`."""

    joint: Joint
    basis: Basis
    to_size: tuple[GroupsToSize, ...]
    cancelled: IsCancelled | None
    keep: bool = False
    no_fewer: bool = False
    quick: bool = False
    """Spend no time on like spacings or the last few per cent, on a last resort or the working."""

    def check(self, joint: Joint) -> JointResult:
        """A quick request does without the warning on a neglected eccentricity."""
        return (check_as_stated if self.quick else check_joint)(joint, self.basis)

    def least(self, groups: GroupsToSize) -> int:
        """The fewest fasteners that those groups may be given."""
        present = sum(self.joint.groups[index].count for index in groups.indices)
        return present if self.no_fewer else 0


@dataclass
class Outcome:
    """`joint` is None where no layout was found, and `nearest` is then the nearest miss, if any.

    `steps` are the working of each group, where the method has its own. `checked` is the last
    result that the search had for a layout that passes.
    """

    joint: Joint | None
    advice: list[Text] = field(default_factory=list)
    nearest: JointResult | None = None
    additions: list[Text] = field(default_factory=list)
    steps: dict[int, tuple[Step, ...]] = field(default_factory=dict)
    checked: JointResult | None = None

    @property
    def is_hopeless(self) -> bool:
        """Whether the nearest miss fails by more than any layout could make up."""
        return any(
            check.utilisation > (_NEAR_BUCKLING if check.id == "plate-buckling" else _NEAR_MISS)
            for check in (self.nearest.failures if self.nearest else ())
            if check.nature is Nature.STRENGTH
        )

    @property
    def too_weak(self) -> frozenset[str]:
        """The parts whose own strength the nearest miss exceeds."""
        failures = self.nearest.failures if self.nearest else ()
        strengths = (check for check in failures if check.nature is Nature.STRENGTH)
        return frozenset(check.part for check in strengths if check.id not in FASTENER_CHECKS)
