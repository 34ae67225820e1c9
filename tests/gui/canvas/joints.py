"""Joints with a support, contact or a weld, for the hand to work on."""

from core.model import (
    PLATE,
    Action,
    ActionKind,
    Bar,
    Duration,
    Forces,
    Grid,
    Group,
    Joint,
    LineLoad,
    Load,
    Member,
    Node,
    Notch,
    Support,
    SupportKind,
    Truss,
    Weld,
    timber,
)
from tests.joints import DOWEL, NAIL, PLYWOOD, steel

RECTANGLE = ((-70, 0), (70, 0), (70, 250), (-70, 250))


def stepped_heel():
    """A bare front step at 30°. Snow closes it; the wind would open it."""
    tie = Member("tie", timber("C18"), 160, 75, start=-300, length=800)
    rafter = Member(
        "rafter",
        timber("C18"),
        160,
        75,
        angle=30,
        length=800,
        butts=("tie",),
        housing=32,
        notch=Notch.STEP,
        contact=True,
    )
    snow = Load("snow", Duration.SHORT, (Forces("rafter", -16_000), Forces("tie", 13_856)))
    support = Support("tie", SupportKind.ROLLER, length=150)
    return Joint("Heel", (tie, rafter), loads=(snow,), support=support)


def post_base():
    """A post under 40 kN of uplift, on a slotted plate that is welded along its foot."""
    return Joint(
        "Post base",
        (Member("post", timber("GL24h"), 200, 140, angle=90, start=20),),
        steel(8, outline=RECTANGLE),
        (Group("post", DOWEL, Grid(2, 2, 90, 80, (165, 0))),),
        (Load("wind", Duration.INSTANTANEOUS, (Forces("post", 40_000),)),),
        support=Support(PLATE, SupportKind.FIXED, weld=Weld(RECTANGLE[:2], 4)),
    )


def triangle():
    """A triangle of 4 m with nailed gussets, under its roof alone."""
    nodes = (
        Node("A", (0, 0), SupportKind.PIN),
        Node("B", (4000, 0), SupportKind.ROLLER),
        Node("C", (2000, 1500)),
    )
    bars = tuple(
        Bar(name, tuple(ends), timber("C24"), 150, 75)
        for name, ends in (("tie", "AB"), ("left", "AC"), ("right", "CB"))
    )
    roof = Action("G", ActionKind.PERMANENT, (LineLoad("left", 1.0), LineLoad("right", 1.0)))
    return Truss("T1", nodes, bars, plate=PLYWOOD, fastener=NAIL, actions=(roof,))
