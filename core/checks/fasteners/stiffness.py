"""The springs that stand for a connection in a frame model."""

import numpy as np

from core.checks.records import recorded
from core.checks.results import Stiffness
from core.eurocode.fasteners.stiffness import (
    ULTIMATE_SHARE,
    fixity,
    relative_stiffness,
    slip_modulus,
)
from core.eurocode.working import UNRECORDED, Working
from core.language import Text
from core.statics.connections import Connection
from geometry.arrays import Floats


def _springs(connection: Connection, w: Working) -> tuple[float, float, float | None]:
    """K_ser, K_rot, and β if the member has a span."""
    stack, member = connection.stack, connection.member
    each = slip_modulus(stack, w)
    each *= w.given("n_p", stack.planes, "", Text("Shear planes, both faces together"))
    n = w.given("n", len(connection.points), "", Text("Fasteners per face"))
    k_ser = w.derive("K_ser", "{n} * {n_p} * {k_ser}", n * each, "N/mm", Text("In translation"))
    w.derive(
        "K_u",
        "2 / 3 * {K_ser}",
        ULTIMATE_SHARE * k_ser,
        "N/mm",
        Text("At the ultimate state"),
        "(2.1)",
    )
    polar = w.given("I_p", connection.polar, "mm²", Text("Sum of the squared radii"))
    k_rot = w.derive(
        "K_rot", "{n_p} * {k_ser} * {I_p}", each * polar, "N·mm/rad", Text("In rotation")
    )
    if member.span is None:
        return k_ser, k_rot, None
    stations = (member.start or 0.0, member.drawn_length)
    depth = float(
        np.interp(member.span / 3, stations, (member.depth, member.far_depth or member.depth))
    )
    width, modulus = member.thickness * member.plies, member.grade.E0mean
    return k_ser, k_rot, relative_stiffness(k_rot, member.span, modulus, width, depth, w)


def stiffness_of(connection: Connection) -> Stiffness:
    k_ser, k_rot, beta = _springs(connection, UNRECORDED)
    return Stiffness(
        k_ser=k_ser,
        k_u=ULTIMATE_SHARE * k_ser,
        k_rot_ser=k_rot,
        k_rot_u=ULTIMATE_SHARE * k_rot,
        beta=beta,
        fixity=None if beta is None else fixity(beta),
        working=recorded(lambda w: _springs(connection, w)),
    )


def centres_of_rotation(connection: Connection) -> Floats:
    """(cases, 2) in (x, y): where a fastener would carry nothing. NaN without a moment."""
    moments = np.where(np.abs(connection.moments) > 1e-3, connection.moments, np.nan)
    reach = connection.polar / (len(connection.points) * moments)
    offsets = connection.actions[:, 1::-1] * (-1.0, 1.0) * reach[:, None]
    return connection.member.frame.to_global(connection.centroid + offsets)
