"""The nonlinear response of a joint, by Lemaître's beam-on-foundation model."""

from core.model import Basis, Joint
from core.model.frozen import converted
from core.progress import IsCancelled, Progress, stop_if
from core.simulation.accuracy import Accuracy
from core.simulation.response import CAVEAT, WHICH_STIFFNESS, Curve, Response

__all__ = ["CAVEAT", "WHICH_STIFFNESS", "Accuracy", "Curve", "Response", "simulate"]

_PROGRESS_STEPS = 100


def simulate(
    joint: Joint,
    basis: Basis,
    progress: Progress | None = None,
    cancelled: IsCancelled | None = None,
    accuracy: Accuracy | None = None,
) -> Response:
    """Load the joint in proportion to its first load case, with `joint.simulation`'s settings.

    `progress` takes (done, total). Raises `Cancelled` once `cancelled()` is true, and `InputError`
    for a joint that cannot be simulated.
    """
    from core.simulation.run import respond  # It loads scipy.

    joint, basis = converted(Joint, joint, "joint"), converted(Basis, basis, "basis")

    def report(share: float) -> None:
        stop_if(cancelled)
        if progress:
            progress(round(share * _PROGRESS_STEPS), _PROGRESS_STEPS)

    response = respond(joint, basis, accuracy or Accuracy(), report)
    report(1.0)
    return response
