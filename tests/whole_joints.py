"""Joints that are described whole: with supports, applied loads, contact and back forces."""

import math
import random
from dataclasses import replace
from pathlib import Path

from core.checks import check_joint
from core.files import read_project
from core.files.project.templates import example_paths
from core.model import (
    Annex,
    Applied,
    BackForces,
    Basis,
    Duration,
    Eccentricity,
    Edge,
    Fastener,
    Forces,
    Grid,
    Group,
    Joint,
    Kind,
    Load,
    Member,
    Notch,
    Reinforcement,
    Support,
    SupportKind,
    timber,
)
from core.model.edits import with_pattern
from core.statics.balance import balanced
from tests.joints import DOWEL, NAIL, PLYWOOD, steel

FIXTURES = Path(__file__).parent / "fixtures"
EN = Basis(Annex.EN)
C24 = timber("C24")
FULL_THREAD = Fastener("10x420", Kind.SCREW, 10, 420, thread=420, core=6.4, ftens=32_000)


def fixture(name):
    project = read_project(FIXTURES / f"{name}.toml")
    return project.joints[0], project.basis


def checked(name):
    return check_joint(*fixture(name))


def loaded(joint, *forces, duration=Duration.SHORT, applied=()):
    return replace(joint, loads=(Load("ULS", duration, forces, applied=applied),))


def heel_step():
    """The guide's heel with its own layout, under snow and under wind."""
    joint = with_pattern(fixture("format2/heel-step")[0], 0, Grid(3, 3, 41, 30, (100, -15)))
    return with_pattern(joint, 1, Grid(5, 2, 41, 25, (350, 0)))


def bare_step(notch=Notch.STEP, thrust=20_000, gamma=35, depth=40, in_front=250, **strut):
    """A strut stepped into a tie on a roller. `in_front` runs from the bottom of the notch."""
    sin, cos, tan = (f(math.radians(gamma)) for f in (math.sin, math.cos, math.tan))
    bottom = 100 / tan - 80 / sin + depth * math.tan(math.radians(gamma / 2))
    if notch is not Notch.STEP:
        bottom = 100 / tan + 80 / sin - depth / tan
    tie = Member("tie", C24, 200, 100, start=bottom - in_front)
    rafter = Member("rafter", C24, 160, 100, gamma, butts=("tie",), housing=depth, notch=notch)
    joint = Joint(
        "Step",
        (tie, replace(rafter, contact=True, **strut)),
        support=Support("tie", SupportKind.ROLLER),
    )
    return loaded(joint, Forces("rafter", -thrust), Forces("tie", thrust * cos))


def post_on_sill(force=-20_000, **sill):
    """A post that stands on a long sill, with nothing else near."""
    sill = Member("sill", C24, 100, 100, **{"through": True, **sill})
    post = Member("post", C24, 120, 100, 90, butts=("sill",), contact=True)
    return loaded(Joint("Sill", (sill, post)), Forces("post", force), Forces("sill", V=-force))


def hung_beam(force=40_000, screws=(), fastener=FULL_THREAD, count=2, edge=Edge.LOWER):
    """A load hangs from a glulam beam 600 deep, by dowels that reach 280 up from its soffit."""
    beam = Member("beam", timber("GL28c"), 600, 160, through=True)
    hanger = Member("hanger", timber("GL28c"), 200, 160, 270, butts=("beam",))
    groups = (
        Group("beam", DOWEL, Grid(3, 2, 80, 80, (0, -100))),
        Group("hanger", DOWEL, Grid(2, 3, 100, 80, (520, 0))),
    )
    lines = (Reinforcement("beam", fastener, screws, count, edge),) if screws else ()
    joint = Joint("Hung", (beam, hanger), steel(8), groups, reinforcements=lines)
    beam_forces = Forces("beam", V=force / 2, back=BackForces(V=-force / 2))
    return loaded(joint, beam_forces, Forces("hanger", force), duration=Duration.MEDIUM)


def random_node(seed):
    """A chord with one or two struts let into it, under a few balanced load cases."""
    rng = random.Random(seed)
    through = rng.random() < 0.5
    chord = Member("chord", C24, 220, 75, through=through, start=None if through else -600)
    angles = [rng.uniform(30, 55), rng.uniform(125, 150)][: rng.randint(1, 2)]
    struts = [
        Member(
            f"strut {index}",
            C24,
            rng.choice([120, 140]),
            75,
            angle,
            butts=("chord",),
            housing=rng.choice([0, 25, 35]),
            notch=rng.choice(list(Notch)),
            contact=rng.random() < 0.85,
        )
        for index, angle in enumerate(angles)
    ]
    groups = [Group(strut.name, NAIL, Grid(3, 3, 45, 25, (400, 0))) for strut in struts]

    def case(index):
        forces = [
            Forces(
                strut.name, rng.uniform(-9000, 5000), rng.uniform(-2000, 2000), rng.gauss(0, 4e4)
            )
            for strut in struts
        ]
        if through and seed % 2:
            forces.append(Forces("chord", back=BackForces(rng.uniform(-2e4, 2e4), 500, 2e5)))
        purlin = Applied("chord", Fy=rng.uniform(-3000, 0), at=(-150, 110))
        return Load(f"case {index}", rng.choice(list(Duration)), forces, applied=(purlin,))

    screws = Reinforcement(
        "chord", replace(FULL_THREAD, d=6, core=4, length=180, thread=180), (-150, 150)
    )
    joint = Joint(
        "Node",
        (chord, *struts),
        PLYWOOD,
        (Group("chord", NAIL, Grid(3, 4, 60, 35, (0, -20))), *groups),
        tuple(map(case, range(3))),
        rng.choice(list(Eccentricity)),
        support=rng.choice([None, Support("chord", rng.choice(list(SupportKind)), length=120)]),
        reinforcements=(screws,) * rng.randint(0, 1),
    )
    return balanced(joint, "chord")


def joint_examples():
    """The shipped examples of joints that stand alone."""
    return [path for path in example_paths() if "truss" not in path.stem]
