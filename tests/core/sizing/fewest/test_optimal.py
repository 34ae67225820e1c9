from dataclasses import replace

import numpy as np
import pytest
import shapely

from core.checks import check_joint
from core.model import (
    Circle,
    Circles,
    Duration,
    Eccentricity,
    Forces,
    Grid,
    Group,
    Joint,
    Load,
    Member,
    Points,
    Position,
    plate_material,
    timber,
)
from core.model.edits import mirrored, turned, with_group, with_pattern
from core.sizing import size_joint
from tests.core.sizing.problems import bare, counts, overhangs, said, scaled, sized
from tests.joints import (
    BASIS,
    DOWEL,
    M12,
    NAIL,
    PLYWOOD,
    SCREW,
    apex,
    failing,
    heel,
    knee,
    lap,
    splice,
    steel,
)


@pytest.fixture(scope="module")
def sized_apex():
    return sized(bare(apex()))


def places(xy):
    return sorted(map(tuple, np.round(xy, 6) + 0.0))


def test_a_symmetric_joint_comes_out_symmetric(sized_apex):
    xy = np.concatenate([group.xy for group in sized_apex.result.groups])
    assert places(xy) == places(xy * (-1, 1))
    plate = sized_apex.result.plate
    assert (plate ^ shapely.transform(plate, lambda p: p * (-1, 1))).area < 1


def test_positions_are_whole_millimetres_and_full_grids_are_grids(sized_apex):
    post, left, right = sized_apex.joint.groups
    assert isinstance(post.pattern, Points)
    assert isinstance(left.pattern, Grid)
    assert all((group.points % 1 == 0).all() for group in (post, left, right))


def test_the_gusset_is_smaller_than_the_guides(sized_apex):
    assert sized_apex.result.plate.area < check_joint(apex(), BASIS).plate.area


def test_the_working_shows_the_least_count_that_the_force_allows(sized_apex):
    steps = {step.symbol: step.value for step in sized_apex.working[0].steps}
    assert steps["n_min"] == pytest.approx(10390 / (2 * 736.5 * 0.9 / 1.3), rel=1e-3)
    assert steps["n_tot"] == 11


def test_turning_mirroring_and_reordering_change_no_layout():
    joint = replace(bare(heel()), eccentricity=Eccentricity.INCLUDED)
    layouts = [group.points for group in sized(joint).joint.groups]
    other = turned(mirrored(joint), 77.7)
    other = replace(other, members=other.members[::-1], groups=other.groups[::-1])
    for group, points in zip(sized(other).joint.groups[::-1], layouts, strict=True):
        assert places(group.points * (1, -1)) == places(points)


def test_each_load_case_counts_with_its_own_duration():
    # 8 kN at k_mod 0.6 outweighs 11 kN at 0.9, and compression needs as many nails as tension.
    def case(name, duration, force):
        return Load(name, duration, (Forces("left", force), Forces("right", force)))

    joint = bare(splice())
    loads = case("snow", Duration.SHORT, 11_000), case("dead", Duration.PERMANENT, -8000)
    f_rk = check_joint(joint, BASIS).groups[0].fv_rk
    needed = int(np.ceil(8000 / (2 * f_rk * 0.6 / 1.3)))
    assert counts(sized(replace(joint, loads=loads))) == [needed, needed]


def test_many_load_cases_in_all_directions():
    def case(number):
        n, v, m = 6000 * np.cos(number), 1500 * np.sin(2 * number), 2e5 * np.cos(5 * number)
        forces = Forces("right", n, v, m), Forces("left", n, v, -m)
        return Load(str(number), list(Duration)[number % 5], forces)

    assert sized(replace(bare(splice()), loads=tuple(map(case, range(60))))).joint.count < 40


def test_included_eccentricity_costs_the_rafters_fasteners():
    post, left, right = counts(sized(replace(bare(apex()), eccentricity=Eccentricity.INCLUDED)))
    assert post == 11
    assert left == right > 6


@pytest.mark.parametrize(
    "joint",
    [
        splice(SCREW, plate=steel(3, Position.ONE_FACE), N=15_000),
        splice(M12, plate=steel(8, Position.BOTH_FACES), N=60_000),
        splice(DOWEL, plate=steel(6, count=2), N=120_000, thickness=200),
        splice(NAIL, plate=replace(PLYWOOD, material=plate_material("LVL36C")), grade="LVL48P"),
        splice(NAIL, plate=replace(PLYWOOD, material=plate_material("OSB/3"), grain=30), M=3e5),
        splice(NAIL, depth=120, far_depth=260, N=12_000),
        lap(M12, angle=140, N=25_000),
        lap(replace(NAIL, length=90), sides=38, middle=60, plies=1, angle=90, N=4000, M=2e5),
    ],
    ids=["one plate", "bolts", "slots", "LVL", "OSB", "taper", "twin tie", "nailed lap"],
)
def test_every_stack_is_sized(joint):
    assert not overhangs(sized(bare(joint)))


def test_splitting_of_a_through_member_takes_fasteners_far_from_the_loaded_edge():
    c24 = timber("C24")
    chord = Member("chord", c24, 300, 50, through=True)
    hanger = Member("hanger", c24, 100, 50, 90, butts=("chord",))
    nail = replace(NAIL, length=45)
    load = Load("ULS", Duration.MEDIUM, (Forces("chord", V=-11_000), Forces("hanger", 11_000)))
    groups = Group("chord", nail), Group("hanger", nail)
    sizing = sized(Joint("T", (chord, hanger), PLYWOOD, groups, (load,)))
    # (8.4): 11 kN ≤ 0.8/1.3 × 14 × 50 × √(h_e / (1 − h_e/300)) needs h_e ≥ 205.5 mm.
    assert 150 - sizing.joint.groups[0].points[:, 1].min() >= 205.5


def test_a_plate_that_fails_at_the_tightest_layout_gets_a_wider_one():
    across = replace(PLYWOOD, material=plate_material("OSB/3"), thickness=9, grain=90)
    tight = splice(NAIL, Grid(6, 2, 44, 14, (70, 0)), across, N=8000, depth=300)
    assert failing(check_joint(tight, BASIS)) == {"plate-tension"}
    assert counts(sized(tight, everything=True)) == [12, 12]


def test_groups_that_are_laid_out_stay_unless_everything_is_asked_for():
    joint = with_pattern(apex(), 1, None)
    sizing = sized(joint)
    assert sizing.joint.groups[::2] == joint.groups[::2]
    assert counts(sizing) == [12, 6, 6]


def test_a_locked_group_stays_even_then():
    joint = with_group(apex(), 0, replace(apex().groups[0], locked=True))
    assert sized(joint, everything=True).joint.groups[0] == joint.groups[0]


def test_a_new_group_makes_up_what_a_locked_one_on_its_member_lacks():
    whole = sized(bare(splice(N=12_000))).joint.groups[0].count
    joint = bare(splice(N=12_000))
    locked = Group("right", NAIL, Grid(4, 1, 0, 30, (60, 0)), locked=True)
    sizing = sized(replace(joint, groups=(*joint.groups, locked)))
    assert counts(sizing) == [whole - 4, whole, 4]


def test_two_empty_groups_on_one_member_share_its_fasteners():
    joint = bare(splice(N=12_000))
    first, other, second = counts(sized(replace(joint, groups=(*joint.groups, joint.groups[0]))))
    assert first + second == other
    assert min(first, second) > 0


def test_two_kinds_of_fastener_keep_clear_of_each_other():
    joint = bare(splice(N=8000))
    assert all(counts(sized(replace(joint, groups=(*joint.groups, Group("right", SCREW))))))


def test_a_drawn_outline_is_kept():
    outline = ((-110, -60), (110, -60), (110, 60), (-110, 60))
    joint = bare(splice(plate=replace(PLYWOOD, outline=outline), N=14_000))
    assert sized(joint).joint.plate == joint.plate


def test_a_passing_layout_with_fewer_fasteners_is_kept():
    # Two nails a metre apart: more leverage than sizing allows itself.
    stout = replace(PLYWOOD, thickness=18)
    joint = splice(replace(NAIL, length=60), Points(((60, 0), (1060, 0))), stout, N=100, M=6e5)
    assert sized(bare(joint)).joint.count > 4
    assert sized(joint, everything=True).joint == joint


class TestCircles:
    def test_a_circle_stays_a_circle_with_the_fewest_bolts(self):
        (circle,) = sized(knee(), everything=True).joint.groups[0].pattern.circles
        # 21 bolts on 840 mm, the widest circle, are used to 0.767: 16.1 are needed.
        assert circle.count == 17
        assert 780 <= circle.diameter <= 840

    def test_a_second_circle_comes_where_one_is_not_enough(self):
        members = tuple(replace(m, thickness=2 * m.thickness) for m in knee().members)
        joint = scaled(replace(knee(), members=members), 1.6)
        assert not check_joint(joint, BASIS).passes
        outer, inner = sized(joint, everything=True).joint.groups[0].pattern.circles
        assert outer.diameter - inner.diameter >= 2 * 4 * 20

    def test_an_empty_knee_gets_a_circle(self):
        assert isinstance(sized(bare(knee())).joint.groups[0].pattern, Circles)

    def test_a_circle_keeps_its_centre(self):
        joint = with_pattern(scaled(knee(), 0.4), 0, Circles((Circle(300, 4),), (40, -30)))
        assert sized(joint, everything=True).joint.groups[0].pattern.at == (40, -30)

    def test_a_circle_in_a_plate_moves_clear_of_the_end(self):
        joint = splice(DOWEL, Circles((Circle(100, 3),)), steel(8), N=0, M=3e6, depth=400)
        groups = sized(joint, everything=True).joint.groups
        assert all(isinstance(group.pattern, Circles) for group in groups)


class TestNoLayout:
    def failed(self, joint, **options):
        sizing = size_joint(joint, BASIS, **options)
        assert not sizing.passes
        assert sizing.joint is joint
        return said(sizing)

    def test_too_many_fasteners_for_the_member(self):
        words = self.failed(splice(N=5e6), everything=True)
        assert "there is no room" in words
        assert "deeper member" in words

    def test_a_member_too_shallow_for_one_row(self):
        assert "leave no room" in self.failed(bare(splice(depth=30)))

    def test_an_outline_too_small(self):
        outline = ((-40, -60), (40, -60), (40, 60), (-40, 60))
        words = self.failed(bare(splice(plate=replace(PLYWOOD, outline=outline))))
        assert "A larger outline" in words

    def test_a_plate_too_thin_and_the_thickness_that_would_do(self):
        # 2 × 12 × 100 mm² at 15.2 × 0.8 / 1.2 MPa carry 24.3 kN; 28 kN needs 13.8 mm.
        joint = bare(splice(N=28_000, depth=100))
        assert "about 14 mm thick" in self.failed(joint)
        sized(replace(joint, plate=replace(PLYWOOD, thickness=15)))

    def test_a_member_that_shears(self):
        words = self.failed(scaled(knee(), 1.8), everything=True)
        assert '"rafter" would need to be about' in words

    def test_a_nail_too_short(self):
        assert "longer fastener" in self.failed(bare(splice(replace(NAIL, length=30))))

    def test_no_load(self):
        assert "no load" in self.failed(replace(bare(splice()), loads=()))

    def test_no_member(self):
        assert "no fasteners" in self.failed(Joint("empty"))

    def test_cancelled(self):
        assert "cancelled" in self.failed(bare(apex()), cancelled=lambda: True)

    def test_a_locked_group_that_fails_does_not_stop_the_others(self):
        weak = Group("right", NAIL, Grid(2, 1, 0, 30, (60, 0)), locked=True)
        sizing = size_joint(with_group(bare(splice()), 0, weak), BASIS)
        assert not sizing.passes
        assert sizing.joint.groups[1].count > 2
        assert '"right" is locked' in said(sizing)
