"""Joints for the tests, built without the file reader."""

import random
from dataclasses import replace

from core.model import (
    Approval,
    Basis,
    Circle,
    Circles,
    Duration,
    Eccentricity,
    Fastener,
    Forces,
    Grid,
    Group,
    Joint,
    Kind,
    Load,
    Member,
    Notch,
    Plate,
    Position,
    plate_material,
    timber,
)

BASIS = Basis()
NAIL = Fastener("nail", Kind.SMOOTH_NAIL, 3.1, 50, fu=600)
SCREW = Fastener(
    "screw",
    Kind.SCREW,
    4.5,
    45,
    head=9,
    thread=26,
    approval=Approval.ETA,
    My=3700,
    fax=11.7,
    fhead=8,
    ftens=5300,
)
M12 = Fastener("M12", Kind.BOLT, 12, bolt_class="4.6")
M20 = Fastener("M20", Kind.BOLT, 20, bolt_class="6.8", washer=(60, 22))
DOWEL = Fastener("dowel", Kind.DOWEL, 12, fu=360)
PLYWOOD = Plate(plate_material("plywood"), 12)


def steel(thickness, position=Position.SLOTTED, **more):
    return Plate(plate_material("S235"), thickness, position, **more)


def only(result, check_id, part=None):
    """The worst check of that id."""
    found = [c for c in result.checks if c.id == check_id and part in (None, c.part)]
    return max(found, key=lambda check: check.utilisation)


def failing(result):
    return {check.id for check in result.failures}


def apex():
    """Example 1 of the FCBA guide."""
    c18 = timber("C18")
    post = Member("king post", c18, 120, 75, 270, start=-250, length=600)
    rafter = Member("left rafter", c18, 160, 75, 210, length=600, butts=("king post",), housing=20)
    forces = (
        Forces("king post", N=10390),
        Forces("left rafter", V=-6000),
        Forces("right rafter", V=6000),
    )
    return Joint(
        "Apex",
        (post, rafter, replace(rafter, name="right rafter", angle=330)),
        PLYWOOD,
        (
            Group("king post", NAIL, Grid(4, 3, 32, 16, (100, 0))),
            Group("left rafter", NAIL, Grid(6, 1, 0, 20, (150, 0))),
            Group("right rafter", NAIL, Grid(6, 1, 0, 20, (150, 0))),
        ),
        (Load("1.35G+1.5S", Duration.SHORT, forces),),
        Eccentricity.NEGLECTED,
    )


def heel():
    """Example 2 of the FCBA guide, with its detailed layout."""
    c18 = timber("C18")
    forces = (Forces("rafter", 14593, 1379), Forces("tie", -11948, -8491))
    return Joint(
        "Heel",
        (
            Member("tie", c18, 160, 75, 0, start=-300, length=800),
            Member(
                "rafter", c18, 160, 75, 30, length=800, butts=("tie",), housing=32, notch=Notch.STEP
            ),
        ),
        replace(PLYWOOD, grain=30),
        (
            Group("tie", SCREW, Grid(3, 3, 41, 30, (100, -15))),
            Group("rafter", SCREW, Grid(5, 2, 41, 25, (350, 0))),
        ),
        (Load("G+1.5W", Duration.INSTANTANEOUS, forces),),
        Eccentricity.NEGLECTED,
    )


def knee(*circles):
    """Benoît's portal knee; each circle is (diameter, count)."""
    glulam = timber("GL28h")
    pattern = Circles(tuple(Circle(*circle) for circle in circles or [(840, 21)]))
    return Joint(
        "Knee",
        (
            Member("column", glulam, 1000, 160, 270, plies=2, start=-650, length=2000),
            Member("rafter", glulam, 1000, 210, 15.4, start=-650, length=2000),
        ),
        None,
        (Group("column", M20, pattern, to="rafter"),),
        (Load("ULS", Duration.INSTANTANEOUS, (Forces("column", -97_700, 56_700, 264.8e6),)),),
    )


def splice(fastener=NAIL, pattern=None, plate=PLYWOOD, grade="C24", N=5000, V=0, M=0, **member):
    """Two like members end to end. The force acts at each group's centroid."""
    pattern = pattern or Grid(3, 3, 45, 20, (120, 0))
    right = Member("right", timber(grade), **{"depth": 200, "thickness": 100, **member})
    return Joint(
        "Splice",
        (right, replace(right, name="left", angle=180)),
        plate,
        (Group("right", fastener, pattern), Group("left", fastener, pattern)),
        (Load("ULS", Duration.MEDIUM, (Forces("right", N, V, M), Forces("left", N, V, -M))),),
        Eccentricity.NEGLECTED,
    )


def lap(
    fastener=M12,
    pattern=None,
    grade="C24",
    sides=60,
    middle=100,
    N=20_000,
    V=0,
    M=0,
    angle=180,
    plies=2,
):
    """One member, or a pair, lapped on another."""
    wood = timber(grade)
    return Joint(
        "Lap",
        (
            Member("outer", wood, 300, sides, 0, plies=plies, start=-400),
            Member("inner", wood, 300, middle, angle, start=-400),
        ),
        None,
        (Group("outer", fastener, pattern or Grid(1, 5, 84), to="inner"),),
        (Load("ULS", Duration.MEDIUM, (Forces("outer", N, V, M),)),),
    )


def random_joint(seed):
    """A plausible joint of any kind under a few oblique loads. It may pass or fail."""
    rng = random.Random(seed)
    panel = Plate(
        plate_material(rng.choice(["plywood", "OSB/3", "P5", "LVL36C"])), rng.choice([12, 15, 18])
    )
    bolted = Grid(2, rng.randint(2, 4), rng.choice([70, 90]), 55, (260, rng.randint(-9, 9)))
    outside = rng.choice([Position.BOTH_FACES, Position.ONE_FACE])
    grade = rng.choice(["C24", "GL24h", "D30", "LVL48P", "LVL36C"])
    joint = rng.choice(
        [
            replace(apex(), plate=panel),
            replace(heel(), plate=replace(panel, grain=rng.choice([0, 30, 75]))),
            knee((640, 16), (480, 12)),
            splice(NAIL, Grid(3, 4, 40, 22, (140, 5), rng.choice([0, 3.1]), 6), panel, grade),
            splice(
                SCREW, Grid(3, 3, 50, 30, (150, 0)), steel(rng.choice([2, 3, 5]), outside), grade
            ),
            splice(DOWEL, bolted, steel(8, count=rng.randint(1, 3)), grade, thickness=180),
            splice(M12, bolted, steel(rng.choice([5, 8, 14]), outside), grade),
            splice(M12, bolted, panel, grade),
            lap(
                M12,
                Grid(2, 3, 80, 60),
                grade,
                angle=rng.choice([180, 135, 90]),
                plies=rng.randint(1, 2),
            ),
            lap(
                replace(NAIL, length=90),
                Grid(3, 3, 45, 30),
                grade,
                38,
                45,
                angle=150,
                plies=rng.randint(1, 2),
            ),
        ]
    )
    size = 3000 * joint.groups[0].fastener.d / 3

    def forces(member):
        return Forces(member.name, *(rng.uniform(-1, 1) * size * lever for lever in (1, 0.3, 20)))

    loads = tuple(
        Load(f"case {i}", rng.choice(list(Duration)), tuple(map(forces, joint.members)))
        for i in range(rng.randint(1, 3))
    )
    return replace(joint, loads=loads, eccentricity=rng.choice(list(Eccentricity)))
