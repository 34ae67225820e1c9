"""Joints for the tests of the plate."""

from dataclasses import replace
from pathlib import Path

from core import read_project
from core.checks import check_joint
from core.model import Duration, Forces, Grid, Group, Joint, Load, Member, timber
from core.model.loads import Applied
from core.model.supports import Pin, Support, Weld
from tests.joints import BASIS, DOWEL, only, steel

FIXTURES = Path(__file__).parents[3] / "fixtures" / "plates"
BASE = ((-70, 0), (70, 0), (70, 250), (-70, 250))
WELDED = Support("plate", "fixed", weld=Weld(((-70, 0), (70, 0)), 4))
DOWELS = Grid(2, 2, 90, 80, (165, 0))


def checked_file(name):
    project = read_project(FIXTURES / f"{name}.toml")
    return check_joint(project.joints[0], project.basis)


def box(left, bottom, right, top):
    return ((left, bottom), (right, bottom), (right, top), (left, top))


def pinned(d=20, **more):
    return Support("plate", "pin", pin=Pin(d, **more))


def post(N=0, V=0, M=0, support=WELDED, plate=None, pattern=DOWELS, applied=(), fastener=DOWEL):
    """A glulam post on a slotted plate of 8 mm. Its lowest dowels are 120 above the node."""
    loads = tuple(Applied("plate", **load) for load in applied)
    return Joint(
        "Post base",
        (Member("post", timber("GL24h"), 200, 140, 90, start=20),),
        plate or steel(8, outline=BASE),
        (Group("post", fastener, pattern),),
        (Load("ULS", Duration.INSTANTANEOUS, (Forces("post", N, V, M),), applied=loads),),
        support=support,
    )


def with_plate(joint, **changes):
    return replace(joint, plate=replace(joint.plate, **changes))


def worst(joint, check_id):
    return only(check_joint(joint, BASIS), check_id)


def steps(check):
    return {step.symbol: step.value for step in check.working()}
