"""Tables of internal forces, written here from each program's published convention."""

import math
import random
from dataclasses import replace
from pathlib import Path

import numpy as np
import openpyxl
import pytest

from core.checks import check_joint
from core.files import dump_project, parse_project, read_project
from core.files.tables.joints.cases import Answers
from core.files.tables.load_table import Settings, import_loads
from core.files.tables.programs import PYNITE
from core.model import Applied, Duration, Forces, InputError, Joint, Load, Member, Project, Support
from core.model.products.grades import timber
from core.model.settings.frame_link import FrameLink
from tests import joints

CASES = Path(__file__).parents[3] / "fixtures" / "tables"
SPLICE = read_project(CASES / "splice.toml")
SHORT = Settings(duration=Duration.SHORT)
OUT_OF_PLANE = np.array([0, 0, 1.0])


def node_of(angles, **more):
    members = [Member(name, timber("C24"), 200, 80, angle) for name, angle in angles.items()]
    return Joint("5", members, joints.PLYWOOD, **more)


def in_global(joint, load):
    """{(member, back): (Fx, Fy, M)} in kN and kN·m."""
    found = {}
    for forces in load.forces:
        for back, own in ((False, forces), (True, forces.back)):
            if own:
                turn = np.exp(1j * math.radians(joint.member(forces.member).angle + 180 * back))
                force = complex(own.N, own.V) * turn / 1e3
                found[forces.member, back] = pytest.approx(
                    (force.real, force.imag, own.M / 1e6), abs=0.02
                )
    return found


def balanced_actions(rng, count):
    actions = np.array([[rng.uniform(-20, 20) for _ in range(3)] for _ in range(count)])
    return (actions - actions.mean(axis=0)) / (1, 1, 5)


def positive_face(action, angle, starts_here, side):
    """N, the shear along an axis t in the plane, and the moment about x × t."""
    away = np.array([math.cos(math.radians(angle)), math.sin(math.radians(angle)), 0])
    x = away if starts_here else -away
    t = side * np.cross(OUT_OF_PLANE, x)
    force, moment = np.array([*action[:2], 0]), action[2] * OUT_OF_PLANE
    sign = 1 if starts_here else -1
    return sign * force @ x, sign * force @ t, sign * moment @ np.cross(x, t)


# With t as z, the axis y is t × x. With t as y, or as SAP2000's axis 2, the third axis is x × t.
LAYOUTS = {
    "robot": (
        "Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)",
        lambda bar, node, x, case, n, v, m: (f"{bar}/ {node}/ {case} (C)", -n, 0, -v, 0, m, 0),
    ),
    "rfem": (
        "Member;;Node;Location;Forces [kN];;;Moments [kNm]\nNo.;LC/CO;No.;x [m];N;Vy;Vz;MT;My;Mz",
        lambda bar, node, x, case, n, v, m: (bar, case, node, x, n, 0, v, 0, -m, 0),
    ),
    "scia": (
        "Name;dx [m];Case;N [kN];Vy [kN];Vz [kN];Mx [kNm];My [kNm];Mz [kNm]",
        lambda bar, node, x, case, n, v, m: (bar, x, case, n, 0, v, 0, -m, 0),
    ),
    "sap2000": (
        "Frame;Station;OutputCase;P;V2;V3;T;M2;M3\nText;m;Text;KN;KN;KN;KN-m;KN-m;KN-m",
        lambda bar, node, x, case, n, v, m: (bar, x, case, n, v, 0, 0, 0, m),
    ),
}


def table_of(program, rng, angles, actions_by_case):
    """Each bar is drawn either way, with its axes either way up, and has other forces far off."""
    headings, cells = LAYOUTS[program]
    lines = [headings]
    for index, (bar, angle) in enumerate(angles.items()):
        starts_here, side = rng.random() < 0.5, rng.choice((1, -1))
        for case, actions in actions_by_case.items():
            here = (5, *positive_face(actions[index], angle, starts_here, side))
            far = (10 + index, *(rng.uniform(-20, 20) for _ in range(3)))
            for x, (node, *forces) in zip(
                (0, 3), (here, far) if starts_here else (far, here), strict=True
            ):
                row = cells(bar, node, x, case, *forces)
                lines.append(";".join(f"{c:.4f}" if isinstance(c, float) else str(c) for c in row))
    return "\n".join(lines)


@pytest.fixture
def imported(tmp_path):
    def read(text, project=SPLICE, settings=SHORT, **options):
        (tmp_path / "forces.csv").write_text(text, encoding="utf-8")
        return import_loads(project, tmp_path / "forces.csv", settings=settings, **options)

    return read


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("program", LAYOUTS)
def test_internal_forces_give_back_the_end_forces_however_the_bars_are_drawn(
    imported, program, seed
):
    rng = random.Random(seed)
    angles = {"1": 10, "2": 190, "3": rng.uniform(40, 160), "4": rng.uniform(220, 340)}
    cases = {name: balanced_actions(rng, 4) for name in ("A", "B")}
    chord, *webs = node_of({bar: angles[bar] for bar in "134"}).members
    link = FrameLink().with_bar("2", "1", back=True)
    joint = replace(node_of({}), members=(replace(chord, through=True), *webs), frame=link)
    (joint,) = imported(table_of(program, rng, angles, cases), Project((joint,))).project.joints
    sides = [("1", False), ("1", True), ("3", False), ("4", False)]
    for load, actions in zip(joint.loads, cases.values(), strict=True):
        assert in_global(joint, load) == dict(zip(sides, map(tuple, actions), strict=True))


def test_the_report_of_pynite_gives_the_forces_that_pynite_finds_at_the_node():
    """PyNite 3.2 solved a rigid frame; the figures are minus its global end forces, `F()`."""
    joint = node_of({"1": 180, "2": 0, "3": 90, "4": math.degrees(math.atan2(4, 3))})
    result = import_loads(Project((joint,)), CASES / "pynite-report.csv", settings=SHORT)
    assert in_global(joint, result.project.joints[0].loads[1]) == {
        ("1", False): (-28.722, -5.649, 3.871),
        ("2", False): (5.967, -3.924, -1.728),
        ("3", False): (4.689, -11.102, -1.177),
        ("4", False): (18.067, 20.676, -0.966),
    }


@pytest.mark.parametrize(
    ("name", "program", "axial", "shear", "moment"),
    [
        ("pynite.csv", None, -60, 0, 0),
        ("pynite.csv", PYNITE, 60, 0, 0),
        ("robot.csv", None, 60, 1, 0.5),
        ("rfem.xlsx", None, 60, 1, 2),
        ("sap2000.xlsx", None, 60, 1, 2),
        ("both-ends.csv", None, -60, 0, 0),
        ("beam-signs.csv", None, -60, 1, 2),
    ],
)
def test_the_tables_of_a_splice(name, program, axial, shear, moment):
    result = import_loads(SPLICE, CASES / name, settings=replace(SHORT, program=program))
    ((first, second),) = (load.forces for load in result.project.joints[0].loads)
    assert (first.N, abs(first.V), abs(first.M)) == (axial * 1e3, shear * 1e3, moment * 1e6)
    assert second == Forces("2", first.N, first.V, -first.M)
    assert ("in tension, under 60" in str(result.reading[-1])) == (axial > 0)


@pytest.mark.parametrize("name", ["robot.csv", "rfem.xlsx", "sap2000.xlsx"])
def test_durations_are_asked_for_once(name):
    with pytest.raises(InputError, match="has no duration"):
        import_loads(SPLICE, CASES / name)
    once = import_loads(SPLICE, CASES / name, settings=Settings(duration=Duration.LONG)).project
    assert import_loads(parse_project(dump_project(once)), CASES / name).project == once


BEAM = "Name;dx [m];Case;N [kN];Vz [kN];My [kNm]\n1;3;ULS;-60;5;2\n2;0;ULS;-60;5;2\n"


def lopsided():
    (joint,) = SPLICE.joints
    first, second = joint.groups
    moved = replace(first, pattern=replace(first.pattern, at=(150, 12)))
    return replace(SPLICE, joints=(replace(joint, groups=(moved, second)),))


def test_signs_that_both_balance_and_matter_are_asked_for_and_then_kept(imported):
    with pytest.raises(InputError, match=r"more than one set.*\(1\).*V 5.000 kN.*\(2\).*V -5.000"):
        imported(BEAM, lopsided())
    project = imported(BEAM, lopsided(), answers=Answers(signs={"2": 1})).project
    again = imported(BEAM.replace("5;2", "6;3"), parse_project(dump_project(project)))
    assert again.project.joints[0].loads[0].on("1") == Forces("1", -60e3, -6e3, -3e6)


def test_kept_signs_give_way_when_a_bar_is_drawn_again(imported):
    angles, cases = {"1": 0, "2": 100, "3": 230}, {"A": balanced_actions(random.Random(0), 3)}
    project = Project((node_of(angles),))
    for seed in range(4):
        project = imported(table_of("rfem", random.Random(seed), angles, cases), project).project
        (joint,) = project.joints
        assert list(in_global(joint, joint.loads[0]).values()) == list(map(tuple, cases["A"]))


def test_applied_loads_and_the_support_take_part_in_the_balance(imported):
    angles, rng = {"1": 0, "2": 35}, random.Random(1)
    actions = np.array([(14, -2, 0.5), (-17, -11, -0.5)])  # With 3 kN along x, on a roller.
    old = Load("a", Duration.LONG, applied=(Applied("1", Fx=3000),))
    joint = node_of(angles, support=Support("1", "roller"), loads=(old, replace(old, name="B")))
    result = imported(table_of("rfem", rng, angles, {"A": actions}), Project((joint,)))
    (load,) = result.project.joints[0].loads
    assert list(in_global(joint, load).values()) == list(map(tuple, actions))
    assert load.applied == old.applied
    assert any("loses the applied loads" in str(n) and "B" in str(n) for n in result.notes)
    with pytest.raises(InputError, match="No signs balance"):
        imported(table_of("rfem", rng, angles, {"A": actions}), Project((node_of(angles),)))


def test_a_bar_at_the_node_must_be_a_member_or_be_left_out(imported):
    table = "Bar/Node/Case;FX [kN]\n1/ 2/ 5 (C);9\n2/ 2/ 5 (C);9\n7/ 2/ 5 (C);0\n"
    with pytest.raises(InputError, match='row 4: bar "7" meets the joint "2"'):
        imported(table)
    joint = replace(SPLICE.joints[0], frame=FrameLink(left_out=("7",)))
    assert (
        imported(table, replace(SPLICE, joints=(joint,))).project.joints[0].loads[0].on("1").N
        == -9e3
    )
    with pytest.raises(InputError, match=r"none of its nodes \(8\)"):
        imported(table.replace("/ 2/", "/ 8/"))


def test_an_axial_force_under_a_strange_heading_is_not_dropped(imported):
    with pytest.raises(InputError, match='column "Normalkraft" holds numbers'):
        imported(BEAM.replace("N [kN]", "Normalkraft"))


def test_robots_points_along_a_bar(imported):
    rows = ["1/ origine (1)/ 5 (C);1", "1/ auto x=1,2/ 5 (C);2", "1/ extrémité (2)/ 5 (C);3"]
    table = "\n".join(["Barre/Point/Cas;FX [daN]", *rows, "2/ origine (2)/ 5 (C);3"])
    assert imported(table).project.joints[0].loads[0].forces == (Forces("1", -30), Forces("2", -30))


@pytest.mark.parametrize(
    "table",
    [
        "Frame;Station;OutputCase;StepType;P\n1;3;ULS;Max;5\n1;3;ULS;Min;-5\n",
        "Bar/Node/Case;FX [kN]\n1/ 2/ ULS+;5\n2/ 2/ ULS+;5\n",
        "Barre/Noeud/Cas;FX [kN]\n1/ 2/ 5 (C);5>>\n2/ 2/ 5 (C);-5<<\n",
        "RC1\nMember No.;Node No.;Location x [m];;N;Vz\n1;2;3;max;5;0\n;;;min;-5;0\n",
        "Extreme 1D: Global\n" + BEAM,
        BEAM + "1;3;ULS/2;-70;0;0\n",
        BEAM + "1;3;ULS;-70;0;0\n",
        "Member;LC;Pmax;Pmin;Vy\n1;A;5;-5;0\n",
        "member;case;N\n1;Enveloppe ELU;5\n2;Enveloppe ELU;5\n",
    ],
)
def test_envelopes_are_refused(imported, table):
    with pytest.raises(InputError, match="export each combination whole"):
        imported(table)


def rfem_sheet(book, name, axial):
    sheet = book.create_sheet(name)
    sheet.append(["Stab", "Knoten", "Stelle", "Kräfte [kN]", None, "Momente [kNm]"])
    sheet.append(["Nr.", "Nr.", "x [m]", "N", "Vz", "My", "Querschnitt"])
    for bar, start, end in ((1, 1, 2), (2, 2, 3)):
        sheet.append([bar, start, 0, axial, 0, 0, "T-Rechteck 140/200"])
        sheet.append([None, None, 1.5, 99, 0, 0])
        sheet.append([None, end, 3, axial, 0, 0])
        sheet.append([None, "Max N", 1.5, 99, 0, 0])


def test_one_sheet_for_each_combination(tmp_path):
    book = openpyxl.Workbook()
    rfem_sheet(book, "LK1 - 4.1 Stäbe - Schnittgrößen", 10)
    rfem_sheet(book, "LK1 - 4.3 Querschnitte - Schnit", 10)
    rfem_sheet(book, "LK2 - 4.1 Stäbe - Schnittgrößen", -20)
    book.save(tmp_path / "forces.xlsx")
    answers = Answers({"lk1": Duration.PERMANENT})
    result = import_loads(SPLICE, tmp_path / "forces.xlsx", settings=SHORT, answers=answers)
    assert [(e.name, e.duration, e.on("2").N) for e in result.project.joints[0].loads] == [
        ("LK1", "permanent", 10e3),
        ("LK2", "short", -20e3),
    ]


@pytest.mark.parametrize(
    ("across", "warns"),
    [("0;0;0", False), ("0.5;0;0", False), ("4;0;0", True), ("0;1;0", True), ("0;0;1", True)],
)
def test_forces_out_of_the_plane_stay_with_the_joint_until_the_next_import(imported, across, warns):
    table = "member;case;N;Vz;My;Vy;Mz;Mx\n1;A;-60;0;0;0;0;0\n2;A;-60;0;0;{}\n"
    settings = replace(SHORT, program=None)
    project = parse_project(dump_project(imported(table.format(across), settings=settings).project))
    warnings = check_joint(project.joints[0], project.basis).warnings
    assert any("out of the plane" in str(warning) for warning in warnings) == warns
    assert imported(table.format("0;0;0"), project).project.joints[0].frame is None


def test_the_other_plane_may_be_the_joints(imported):
    table = "member;case;N;Vz;My;Vy;Mz\n1;A;-60;0;0;4;1\n2;A;-60;0;0;4;-1\n"
    with pytest.raises(InputError, match="choose the other plane"):
        imported(table)
    result = imported(table, settings=replace(SHORT, other_plane=True))
    assert result.project.joints[0].loads[0].on("1") == Forces("1", -60e3, 4e3, 1e6)
