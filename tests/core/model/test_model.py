import math
from dataclasses import replace

import pytest

from core.model import (
    Fastener,
    Forces,
    Grid,
    Group,
    InputError,
    Kind,
    Load,
    Plate,
    Points,
    Project,
    edits,
    plate_material,
    stack_of,
    timber,
)
from core.model.products.grades import timber_grades
from tests.joints import DOWEL, M12, NAIL, PLYWOOD, apex, lap, splice, steel

POST, LEFT, RIGHT = apex().members


def members(*changed):
    return replace(apex(), members=changed)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: replace(POST, depth=0), "depth: must be greater than zero, not 0"),
        (lambda: replace(POST, thickness=math.nan), "thickness: must be a finite number"),
        (lambda: replace(POST, name=" "), "name: must not be empty"),
        (lambda: replace(POST, length=100, start=200), "length: must be greater than start"),
        (
            lambda: replace(PLYWOOD, outline=((0, 0), (9, 9), (9, 0), (0, 9))),
            "outline: crosses itself",
        ),
        (lambda: replace(PLYWOOD, outline=((0, 0), (9, 9), (20, 20))), "outline: encloses no area"),
        (lambda: replace(NAIL, length=None), "length: a nail or a screw needs its length"),
        (lambda: replace(M12, bolt_class="8.9"), 'class: "8.9" is unknown; did you mean'),
        (lambda: Grid(2, 2, 30), "a2: must be greater than zero"),
        (lambda: Grid(5000, 5000, 30, 30), "grid: 25000000 is over the limit of 5000"),
        (lambda: Points(((0, math.inf),)), "points: must be a finite number"),
        (lambda: Forces("post", N=math.nan), "N: must be a finite number"),
        (lambda: timber("C25"), 'grade: "C25" is unknown; did you mean'),
        (lambda: members(POST, POST), 'member: the name "king post" is used twice'),
        (lambda: members(POST, LEFT), 'group 3, member: "right rafter" is unknown'),
        (lambda: members(replace(POST, butts=("left rafter",)), LEFT, RIGHT), "form a loop"),
        (
            lambda: members(POST, replace(LEFT, angle=90), RIGHT),
            'member "left rafter", butts: cannot butt "king post", which is parallel',
        ),
        (lambda: members(POST, replace(LEFT, housing=120), RIGHT), "would cut right through"),
        (lambda: replace(apex(), plate=None), "group 1, to: the joint has no plate"),
        (lambda: splice(DOWEL, plate=steel(8, count=10)), "the slots leave no timber"),
        (
            lambda: replace(lap(), groups=(*lap().groups, Group("inner", M12, to="outer"))),
            "to: these members form a loop",
        ),
        (
            lambda: replace(lap(), loads=(Load("G", "long", (Forces("outre"),)),)),
            'load "G", forces: "outre" is unknown; did you mean "outer"?',
        ),
        (lambda: Project((apex(), apex())), 'joint: the name "Apex" is used twice'),
        (lambda: Project(materials=(replace(timber("C24"), fm=30),)), "is a standard grade"),
    ],
)
def test_bad_input_names_the_place_and_the_cause(make, message):
    with pytest.raises(InputError) as caught:
        make()
    assert message in str(caught.value)


def test_grades_ignore_case_and_spaces():
    assert timber(" gl 28 H").rho_k == 425
    assert len(timber_grades()) == 49
    assert Plate(plate_material("osb / 3"), 18).resolved.ft0 == 9.4
    assert Plate(plate_material("OSB/3"), 18.5).resolved.ft0 == 9


def test_plywood_between_two_lay_ups_takes_the_weaker_of_each_value():
    panel = replace(PLYWOOD, thickness=16, rho_k=450).resolved
    assert (panel.ft0, panel.ft90, panel.fv, panel.rho_k) == (15.7, 9.5, 5.9, 450)


def test_bolt_classes_and_standard_washers():
    bolt = Fastener("M16", Kind.BOLT, 16, bolt_class="10.9")
    assert (bolt.tensile_strength, bolt.yield_strength, bolt.washer_size) == (1000, 900, (50, 18))


@pytest.mark.parametrize(
    ("joint", "pierced", "planes"),
    [
        (splice(), [12, 38], 2),
        (splice(M12), [12, 100, 12], 2),
        (splice(DOWEL, plate=steel(8, count=2), thickness=170), [50, 8, 50, 8, 50], 4),
        (splice(replace(DOWEL, length=90), plate=steel(8)), [45, 8, 35], 2),
        (lap(replace(NAIL, length=90), sides=38, middle=70), [38, 52], 2),
        (lap(replace(NAIL, length=110), sides=38, middle=40), [38, 40, 32], 2),
        (lap(plies=1), [60, 100], 1),
    ],
)
def test_stacks(joint, pierced, planes):
    stack = stack_of(joint, joint.groups[0])
    assert ([ply.thickness for ply in stack.pierced], stack.planes) == (pierced, planes)


def test_a_project_lists_what_its_joints_use():
    oak = replace(timber("D30"), name="old oak")
    project = Project((edits.with_member(apex(), "king post", replace(POST, grade=oak)),))
    assert (project.fasteners, project.materials) == ((NAIL,), (oak,))
    project = edits.with_material(project, "old oak", replace(oak, name="oak"))
    project = edits.with_fastener(project, "nail", replace(NAIL, name="long", length=60))
    assert project.joints[0].members[0].grade.name == project.materials[0].name == "oak"
    assert {group.fastener.length for group in project.joints[0].groups} == {60}


def test_references_and_fasteners_follow_their_member():
    joint = edits.with_member(apex(), "king post", replace(POST, name="post", offset=7))
    assert (joint.members[1].butts, joint.groups[0].member) == (("post",), "post")
    assert (joint.groups[0].pattern.at, joint.loads[0].on("post").N) == ((100, 7), 10_390)
    joint = edits.without_member(joint, "post")
    assert (len(joint.groups), joint.members[0].butts, joint.members[0].housing) == (2, (), 0)


def test_mirroring_twice_changes_nothing():
    assert edits.mirrored(edits.mirrored(apex())) == apex()
