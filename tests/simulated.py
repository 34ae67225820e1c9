"""The joints of Lemaître's parameter studies, for the simulation's tests and benchmark."""

from dataclasses import replace

import numpy as np

from core.model import (
    Duration,
    Fastener,
    Forces,
    Grid,
    Group,
    Joint,
    Kind,
    Load,
    Member,
    MemberModel,
    Position,
    Simulation,
    timber,
)
from core.simulation import Accuracy, simulate
from tests.joints import BASIS, steel

C24 = timber("C24")
SPRUCE = replace(C24, name="spruce", E0mean=11_500)


def with_settings(joint, **settings):
    return replace(joint, simulation=replace(joint.simulation, **settings))


def dowel_row(count=1, d=16, side=48, middle=None, grade=C24, members=MemberModel.RIGID):
    """Dowels 7d apart in double shear, in bars 6d wide that end 7d beyond them."""
    start = -3.5 * d * (count + 1)
    dowel = Fastener("dowel", Kind.DOWEL, d, fy=240)
    return Joint(
        "Row",
        (
            Member("outer", grade, 6 * d, side, 0, plies=2, start=start),
            Member("inner", grade, 6 * d, middle or 2 * side, 180, start=start),
        ),
        None,
        (Group("outer", dowel, Grid(1, count, 7 * d), to="inner"),),
        (Load("pull", Duration.SHORT, (Forces("outer", N=10_000),)),),
        simulation=Simulation(members=members),
    )


def row_of_ten():
    return dowel_row(10, grade=SPRUCE, members=MemberModel.ELASTIC)


def dowel_on_steel(d, timber_ply, position=Position.SLOTTED, count=1):
    """One dowel through plates as thick as itself, with timber plies of the given thickness."""
    slotted = position is Position.SLOTTED
    thickness = (count + 1) * timber_ply + count * d if slotted else timber_ply
    dowel = Fastener("dowel", Kind.DOWEL, d, fy=240, hole=d)
    return Joint(
        "Steel",
        (Member("outer", C24, 6 * d, thickness, start=-7 * d),),
        steel(d, position, count=count, slot=d),
        (Group("outer", dowel, Grid(1, 1)),),
        (Load("pull", Duration.SHORT, (Forces("outer", N=10_000),)),),
        simulation=Simulation(members=MemberModel.RIGID),
    )


def curve_of(joint, **accuracy):
    return simulate(joint, BASIS, accuracy=Accuracy(**accuracy)).curve


def force_at(joint, slip, **accuracy):
    curve = curve_of(joint, **accuracy)
    return curve.factor_at(slip) * curve.unit_force


def embedment_test():
    """Slips and stresses of straight lines, with the unloading cycle of EN 383.

    From 0.2 mm it rises at 20 N/mm³, comes down at 50 and up again at 40, yields at 24 MPa, and
    hardens at 4 N/mm³ to 28 MPa and then at 0.5.
    """
    corners = [(0, 0), (0.2, 0), (0.8, 12), (0.6, 2), (0.84, 11.6), (0.85, 13), (1.4, 24)]
    corners += [(2.4, 28), (16.4, 35)]
    along = np.linspace(0, len(corners) - 1, 20 * (len(corners) - 1) + 1)
    return tuple(np.interp(along, range(len(corners)), values) for values in np.array(corners).T)


def embedment_csv(header="displacement [mm],stress [MPa]", line="{u:.4f},{f:.4f}", scale=1):
    rows = (line.format(u=u, f=f * scale) for u, f in zip(*embedment_test(), strict=True))
    return "\n".join([header, *rows, ""])
