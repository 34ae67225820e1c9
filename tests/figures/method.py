"""The figures of the method's pages. Members and faces are cut by the product itself."""

from dataclasses import replace

import numpy as np

from core.checks import check_joint
from core.model import Grid, Group, Joint, Member, Notch
from core.model.edits import with_member
from geometry.frames import Frame
from tests.figures.pencil import CRACK, FORCE, MUTED, NOTED, PLATE, figure
from tests.joints import NAIL, only
from tests.whole_joints import C24, EN, bare_step, fixture


def grid(*sizes):
    return Group("member", NAIL, Grid(*sizes)).points


def signs():
    with figure("signs", "A member that ends at the node", "A through member") as (end, through):
        place = Frame(30).to_global
        end.members(Joint("Figure", (Member("m", C24, 110, 60, 30, length=380),)))
        end.dots([(0, 0)])
        end.leader((-95, -60), (0, 0), "node")
        end.arrow((0, 0), (330, 0), "x", (350, 0), MUTED)
        end.arrow((0, 0), (0, 270), "y", (0, 292), MUTED)
        end.turning((0, 0), 230, "         angle", 0, 30, MUTED)
        end.arrow((0, 0), place((130, 0)), "u", tuple(place((148, 0))), NOTED)
        end.arrow((0, 0), place((0, 130)), "v", tuple(place((0, 150))), NOTED)
        end.arrow(place((380, 0)), place((530, 0)), "N", tuple(place((552, 0))))
        end.arrow(place((395, 0)), place((395, 130)), "V", tuple(place((395, 152))))
        end.turning(place((380, 0)), 75, "M", -70, 10)
        through.box(-250, -55, 250, 55)
        through.dots([(0, 0)])
        through.arrow((0, 0), (110, 0), "u", (130, 0), NOTED)
        through.arrow((0, 0), (0, 110), "v", (0, 132), NOTED)
        for way, words in ((1, ""), (-1, "back ")):
            through.arrow((250 * way, 0), (400 * way, 0), f"{words}N", (410 * way, 26 * way))
            through.arrow(
                (265 * way, 0), (265 * way, 130 * way), f"{words}V", (265 * way, 152 * way)
            )
        through.turning((250, 0), 80, "M", -95, -20)
        through.turning((-250, 0), 80, "back M        ", 85, 160)


def free_body():
    joint = bare_step(length=620)
    joint = with_member(joint, "tie", replace(joint.members[0], length=620))
    place = Frame(35).to_global
    with figure("free-body", "", height=3.6) as (pen,):
        pen.members(joint)
        pen.line((0, 0), (620, 0), colour=MUTED, dashes="-.")
        pen.line((0, 0), place((620, 0)), colour=MUTED, dashes="-.")
        pen.dots([(0, 0)])
        pen.leader((-130, 40), (0, 0), "node")
        pen.roller((0, -100))
        pen.arrow((0, -270), (0, -155), "reaction: worked out", (190, -220))
        pen.arrow(place((800, 0)), place((630, 0)), "rafter's N, V, M", (830, 400))
        pen.arrow((630, 0), (800, 0), "tie's N, V, M", (790, -40))
        purlin = place((330, 80))
        pen.arrow(purlin + np.array([0, 150]), purlin, "applied load", (110, 370))


def distances():
    with figure("distances", "", height=3.0) as (pen,):
        pen.box(0, -80, 430, 80)
        pen.dots([(u, v) for u in (110, 190, 270) for v in (-40, 20)])
        pen.arrow((330, -20), (400, -20), "grain", (365, -34), MUTED)
        pen.dimension((110, 20), (190, 20), "$a_1$")
        pen.dimension((270, -40), (270, 20), "$a_2$", (14, 0))
        pen.dimension((0, -40), (110, -40), "$a_3$: loaded end")
        pen.dimension((270, 20), (270, 80), "$a_4$: loaded edge", (52, 0))
        pen.dimension((190, -80), (190, -40), "$a_4$: unloaded edge", (58, 0))
        pen.arrow((110, 20), (50, 60), "the fastener's force on the timber", (60, 94))
        pen.line((110, 20), (45, 20), colour=MUTED, dashes=":")
        pen.text((66, 32), "α", FORCE)


def rows():
    titles = ("Two rows of four", "Staggered by 1d: four rows of two")
    with figure("rows", *titles, height=1.9) as pens:
        for pen, stagger in zip(pens, (0, 14), strict=True):
            points = grid(2, 4, 70, 60, (190, 0), stagger)
            pen.box(0, -75, 380, 75)
            for v in set(points[:, 1].tolist()):
                pen.line((40, v), (340, v), colour=CRACK, dashes="--")
            pen.dots(points)
            pen.arrow((380, 0), (450, 0))


def blocks():
    with figure(
        "blocks", "Block shear, from the face", "Plug shear, from the edge", height=2.3
    ) as (
        face,
        edge,
    ):
        face.box(0, -90, 400, 90)
        face.box(0, -45, 250, 45, fill="#f3c4bd", edge=CRACK)
        face.dots([(u, v) for u in (90, 170, 250) for v in (-45, 0, 45)])
        face.arrow((400, 0), (470, 0))
        face.leader((120, 120), (130, 45), "shear, $L_{net,v}$", CRACK)
        face.leader((330, 120), (250, 22), "tension, $L_{net,t}$", CRACK)
        edge.box(0, -70, 400, 70)
        for way in (1, -1):
            edge.box(-70, 70 * way, 290, 80 * way, fill=PLATE)
            edge.box(0, 35 * way, 250, 70 * way, fill="#f3c4bd", edge=CRACK)
        for u in (90, 170, 250):
            edge.line((u, -90), (u, 90), width=2.5)
        edge.dimension((310, 35), (310, 70), "$t_{ef}$", (22, 0))
        edge.arrow((400, 0), (470, 0))
        edge.leader((-20, 120), (-30, 78), "steel plate")


def cuts():
    with figure("cuts", "Cuts", "Whitmore width and free length", height=2.9) as (cut, strip):
        left, right = (grid(2, 3, 50, 50, (u, 0)) for u in (-140, 140))
        for pen in (cut, strip):
            pen.box(-240, -115, 240, 115, fill=PLATE)
            pen.dots([*left, *right])
        cut.box(-25, 20, 25, 80, fill="white")
        for u, at, words in (
            (-90, (-170, 160), "through the last fasteners"),
            (0, (20, -150), "at an opening or a neck"),
            (80, (160, 160), "short of the next group"),
        ):
            cut.line((u, -125), (u, 125), colour=CRACK, width=1.5)
            cut.leader(at, (u, 125 * np.sign(at[1])), words, CRACK)
        half = 25 + 100 * np.tan(np.radians(30))
        strip.box(-90, -half, 90, half, fill="#f3c4bd", edge="none", alpha=0.7)
        for way in (1, -1):
            strip.line((-190, 25 * way), (-90, half * way), colour=CRACK)
        strip.line((-190, 25), (-120, 25), colour=MUTED, dashes=":")
        strip.text((-128, 42), "30°", CRACK, size=8)
        strip.dimension((-72, -half), (-72, half), "width", (34, 30))
        strip.dimension((-90, -140), (90, -140), "free length", (0, -18))
        strip.text((0, 160), " ")


def splitting():
    with figure("splitting", "Splitting, and screws against it", "A notch", height=2.7) as (
        split,
        notch,
    ):
        split.box(-330, -130, 330, 130)
        split.dots([(u, v) for u in (-45, 45) for v in (-80, -10)])
        split.line((-230, -10), (230, -10), colour=CRACK, width=1.5, dashes="--")
        for u in (-110, 110):
            split.line((u, -130), (u, 90), width=2.5, colour=MUTED)
        split.arrow((0, -130), (0, -210))
        split.dimension((-260, -130), (-260, -10), "$h_e$", (-24, 0))
        split.dimension((300, -130), (300, 130), "$h$", (-18, 0))
        split.dimension((135, -10), (135, 90), "$l_{ef}$", (28, 0))
        notch.area([(0, 0), (220, 0), (220, -130), (600, -130), (600, 130), (0, 130)])
        notch.dots([(u, v) for u in (60, 120) for v in (35, 95)])
        notch.arrow((90, 65), (90, 200))
        notch.line((220, 0), (380, 0), colour=CRACK, width=1.5, dashes="--")
        notch.dimension((90, -25), (220, -25), "$x$", (0, -20))
        notch.dimension((190, 0), (190, 130), "$h_{ef}$", (34, 0))
        notch.dimension((560, -130), (560, 130), "$h$", (-18, 0))


def _faces(pen, joint, arrow=75):
    result = check_joint(joint, EN)
    pen.members(joint)
    for contact in result.contacts:
        face = contact.face
        pen.line(*face.ends, colour=FORCE, width=3)
        if contact.forces[0]:
            pen.arrow(face.centre, face.centre + arrow * np.array(face.push))
    return result


def steps():
    with figure("steps", "Front step", "Heel step", "Double step", height=2.5) as pens:
        kinds = {Notch.STEP: 260, Notch.HEEL_STEP: 480, Notch.DOUBLE_STEP: 480}
        for pen, (notch, in_front) in zip(pens, kinds.items(), strict=True):
            joint = bare_step(notch, depth=50, in_front=in_front, length=480)
            joint = with_member(joint, "tie", replace(joint.members[0], length=440))
            for check in _faces(pen, joint).checks:
                if check.id == "heel-shear":
                    pen.line(*check.figure, colour=CRACK, width=1.5, dashes="--")
            if notch is Notch.STEP:
                bottom, end = only(check_joint(joint, EN), "heel-shear").figure
                pen.dimension((bottom[0], 20), (end[0], 20), "$l_v$", (0, -32))
                pen.dimension((-270, 50), (-270, 100), "$t_v$", (-34, 0))
                pen.text((400, 135), "γ", NOTED)


def butts():
    housed = fixture("format2/apex-housed")[0]
    housed = replace(housed, members=[replace(m, length=420) for m in housed.members])
    rafter = Member("left", C24, 160, 60, 210, end_cut=-30, length=420, contact=True)
    mitre = Joint("Figure", (rafter, replace(rafter, name="right", angle=330, end_cut=30)))
    sill = Member("sill", C24, 140, 60, through=True, length=330)
    butt = Joint(
        "Figure", (sill, Member("strut", C24, 120, 60, 60, butts=["sill"], length=430, contact=1))
    )
    with figure("butts", "Skew butt", "Mitre", "Housings", height=2.7) as pens:
        for pen, joint in zip(pens, (butt, mitre, housed), strict=True):
            _faces(pen, replace(joint, loads=()))


def _coil(pen, start, end, turns=5, width=13):
    run = np.subtract(end, start)
    aside = np.array([-run[1], run[0]]) / np.hypot(*run) * width
    zigzag = [start + run * (i + 0.5) / (2 * turns) + aside * (-1) ** i for i in range(2 * turns)]
    pen.line(start, *zigzag, end, colour=FORCE, width=1.2)


def springs():
    tie = Member("tie", C24, 150, 60, start=-150, length=800)
    rafter = Member("rafter", C24, 150, 60, 35, butts=["tie"], length=800)
    place = Frame(35).to_global
    with figure("springs", "The joint", "Its model", height=3.0) as (real, model):
        real.members(Joint("Figure", (tie, rafter)))
        real.area([(60, -70), (470, -70), (470, 240), (390, 355), (60, 125)], fill=PLATE, alpha=0.7)
        real.dots(grid(3, 4, 60, 35, (230, -15)), size=2.5)
        real.dots(place(grid(3, 3, 50, 35, (420, 12))), size=2.5)
        arms = np.array([(230, 0), place((420, -40))])
        bars = np.array([(230, -90), place((420, 50))])
        model.area([(0, 0), *arms], fill=PLATE)
        model.line(bars[0], (800, -90), width=2.5)
        model.line(bars[1], place((800, 50)), width=2.5)
        for arm, bar in zip(arms, bars, strict=True):
            _coil(model, arm, bar, 3)
        model.dots([(0, 0), *bars])
        model.leader((-20, 130), (0, 0), "node")
        model.leader((90, 260), (190, 70), "the plate: rigid")
        words = "$K$ both ways, and $K_{rot}$,\nat the group's centroid"
        model.leader((600, 70), (245, -45), words, FORCE)
        model.leader((620, -170), (560, -90), "the bar: elastic")


FIGURES = (signs, free_body, distances, rows, blocks, cuts, splitting, steps, butts, springs)

if __name__ == "__main__":
    for draw in FIGURES:
        draw()
