"""Seeded joints of every kind that sizing meets. Each balances, and awaits sizing."""

import math
import random
from dataclasses import replace

from core.model import (
    PLATE,
    Applied,
    Duration,
    Eccentricity,
    Fastener,
    Forces,
    Group,
    Joint,
    Kind,
    Load,
    Member,
    Notch,
    Pin,
    Plate,
    Position,
    Support,
    SupportKind,
    Weld,
    plate_material,
    timber,
)
from core.statics.balance import balanced
from tests.joints import DOWEL, M12, NAIL, SCREW, steel

M16 = Fastener("M16", Kind.BOLT, 16, bolt_class="6.8")
LONG_NAIL = replace(NAIL, length=58)


class Dice(random.Random):
    """Draws a make-up first: a plate, a fastener, and the timber and the force that suit them."""

    def __init__(self, seed, steel_only=False):
        super().__init__(seed)
        self.heavy = steel_only or self.random() < 0.35
        if self.heavy:
            self.fastener = self.choice([DOWEL, DOWEL, M12, M16])
            outside = self.fastener.kind is Kind.BOLT and self.random() < 0.5
            position = Position.BOTH_FACES if outside else Position.SLOTTED
            self.plate = steel(self.choice([4, 6, 8, 10]), position)
            self.grade = timber(self.choice(["GL24h", "GL28h", "C24", "LVL48P"]))
            self.thickness, self.depths = self.choice([90, 115, 140]), [160, 200, 280, 360]
            self.force = self.uniform(15_000, 70_000)
        else:
            self.fastener = self.choice([LONG_NAIL, LONG_NAIL, replace(SCREW, length=50)])
            material = self.choice(["plywood", "plywood", "plywood", "OSB/3", "S235"])
            thickness = self.choice([2, 3] if material == "S235" else [12, 15, 18])
            self.plate = Plate(plate_material(material), thickness)
            self.grade = timber(self.choice(["C18", "C24", "GL24h"]))
            self.thickness, self.depths = self.choice([63, 75]), [100, 120, 145, 175, 220]
            self.force = self.uniform(2000, 16_000)
        self.gap = self.choice([0, 0, 5])
        if self.random() < 0.3:
            self.make_slender()

    def make_slender(self):
        """Thin timber, a thin plate, perhaps on one face alone, and a wide gap to bridge."""
        self.force *= 0.4
        self.gap = self.choice([5, 40, 150])
        if self.heavy:
            self.thickness, self.plate = self.choice([45, 60]), replace(self.plate, thickness=3)
        else:
            thickness = 1.5 if self.plate.is_steel else 9
            self.thickness, self.plate = 47, replace(self.plate, thickness=thickness)
            self.fastener = replace(NAIL, d=2.5, length=25 + thickness)
        if self.plate.is_steel and self.fastener.kind is not Kind.DOWEL and self.random() < 0.5:
            self.plate = replace(self.plate, position=Position.ONE_FACE)

    def member(self, name, angle, deep=False, **more):
        depth = self.choice(self.depths[2:] if deep else self.depths)
        return Member(name, self.grade, depth, self.thickness, angle, length=1500, **more)

    def loads(self, forces, applied=()):
        """`forces` at full size for a short time, less for good, and reversed by the wind."""
        cases = [(1.0, Duration.SHORT), (0.55, Duration.PERMANENT), (-0.4, Duration.INSTANTANEOUS)]
        return tuple(
            Load(
                f"case {number}",
                duration,
                tuple(Forces(f.member, k * f.N, k * f.V, k * f.M) for f in forces),
                applied=tuple(Applied(a.on, k * a.Fx, k * a.Fy) for a in applied),
            )
            for number, (k, duration) in enumerate(cases[: self.randint(1, 3)], 1)
        )

    def joint(self, name, members, forces, applied=(), support=None):
        groups = tuple(Group(member.name, self.fastener) for member in members)
        eccentricity = Eccentricity.NEGLECTED if self.random() < 0.15 else Eccentricity.INCLUDED
        loads = self.loads(forces, applied)
        return Joint(name, members, self.plate, groups, loads, eccentricity, support=support)

    def signed(self, share=1.0):
        return self.choice([-1, 1]) * share * self.force


def splice(dice):
    right = dice.member("right", 0, start=dice.gap)
    moment = dice.choice([0, 0.2]) * dice.force * right.depth
    forces = [Forces("right", dice.signed(), dice.choice([0, 0.1]) * dice.force, moment)]
    joint = dice.joint("Splice", (right, replace(right, name="left", angle=180)), forces)
    return balanced(joint, "left")


def heel(dice):
    pitch, thrust = dice.uniform(18, 50), dice.force
    tie = dice.member("tie", 0, deep=True, start=-dice.choice([200, 300]))
    rafter = dice.member("rafter", pitch, butts=("tie",))
    forces = [Forces("rafter", -thrust), Forces("tie", thrust * math.cos(math.radians(pitch)))]
    joint = dice.joint("Heel", (tie, rafter), forces, support=Support("tie", SupportKind.ROLLER))
    if dice.random() < 0.3:
        stepped = replace(rafter, housing=tie.depth // 5, notch=Notch.STEP, contact=True)
        return replace(joint, name="Stepped heel", members=(tie, stepped))
    return joint


def chord_node(dice):
    slope, angle = dice.choice([0, 0, 25, 35]), dice.uniform(35, 60)
    chord = dice.member("chord", slope, deep=True, through=True)
    first = dice.member("first", slope + dice.choice([angle, angle, 90]), butts=("chord",))
    members, forces = [chord, first], [Forces("first", dice.signed(0.7))]
    if first.angle < slope + 90 and dice.random() < 0.7:
        other = 180 - dice.choice([angle, dice.uniform(35, 60)])
        members.append(replace(first, name="second", angle=slope + other))
        forces.append(Forces("second", -forces[0].N * dice.uniform(0.6, 1)))
    return balanced(dice.joint("Chord node", tuple(members), forces), "chord")


def apex(dice):
    pitch, thrust = dice.uniform(15, 45), dice.force
    right = dice.member("right", -pitch, end_cut=pitch)
    members = [right, replace(right, name="left", angle=180 + pitch, end_cut=-pitch)]
    moment = dice.choice([0, 0, 0.3]) * thrust * right.depth
    forces = [Forces("right", -thrust, 0, moment), Forces("left", -thrust, 0, -moment)]
    lift = thrust * math.sin(math.radians(pitch))
    if dice.random() < 0.5:
        post = Member("post", dice.grade, dice.depths[1], dice.thickness, 270, length=1500)
        members.append(replace(post, butts=("left", "right")))
        return dice.joint("Apex", tuple(members), [*forces, Forces("post", 2 * lift)])
    applied = [Applied(name, Fy=-lift) for name in ("left", "right")]
    return dice.joint("Ridge", tuple(members), forces, applied)


def lap(dice):
    bolt = dice.choice([M12, M16])
    grade, depth = timber(dice.choice(["C24", "GL24h"])), dice.choice([200, 280, 600])
    outer = Member("outer", grade, depth, 60, 0, plies=2, start=-1.5 * depth)
    inner = Member("inner", grade, depth, 120, dice.choice([180, 140, 105, 90]), start=-1.5 * depth)
    force = dice.uniform(8000, 30_000)
    moment = dice.choice([0, 0.1]) * force * depth if depth < 600 else dice.uniform(10e6, 45e6)
    loads = dice.loads([Forces("outer", force, 0.1 * force, moment)])
    return Joint("Lap", (outer, inner), None, (Group("outer", bolt, to="inner"),), loads)


def foot(dice):
    half = dice.choice([60, 80, 100])
    support = Support(PLATE, SupportKind.FIXED, weld=Weld(((-half, 0), (half, 0)), 5))
    post = dice.member("post", 90, start=20 + dice.gap)
    if dice.random() < 0.5:
        support, post = (
            Support(PLATE, SupportKind.PIN, pin=Pin(30)),
            replace(post, start=70 + dice.gap),
        )
    forces = [Forces("post", dice.signed(), dice.choice([0, 0.08]) * dice.force)]
    return dice.joint("Foot", (post,), forces, support=support)


def drawn(dice):
    """A splice on an outline of the user's, with a cut-out over the gap."""
    joint = splice(dice)
    x, y = 3 * joint.members[0].depth, joint.members[0].depth / 2
    plate = replace(
        joint.plate,
        outline=((-x, -y), (x, -y), (x, y), (-x, y)),
        openings=(((-15, -10), (15, -10), (15, 10), (-15, 10)),),
    )
    return replace(joint, name="Drawn splice", plate=plate)


KINDS = (splice, heel, chord_node, apex, lap, chord_node, foot, heel, drawn, apex)


def varied_joint(seed):
    kind = KINDS[seed % len(KINDS)]
    return kind(Dice(seed, steel_only=kind is foot))
