import multiprocessing
import subprocess
import sys
from dataclasses import asdict, replace
from pathlib import Path

import pytest

from core.checks import check_joint
from core.model import Basis, Grid, Position, Project, SizingRules
from core.model.edits import with_group, with_joint
from core.model.settings.sizing_rules import Prices
from core.sizing import Catalogue, compare_options, cost_of, ranked, size_joint, unsized
from tests.joints import BASIS, DOWEL, M12, M20, NAIL, SCREW, lap, splice, steel

THIN = replace(NAIL, name="thin", d=2.5)
SHORT = replace(NAIL, name="short", length=30)
CATALOGUE = Catalogue((THIN, SHORT, SCREW, M20, DOWEL), panel=(12, 15), steel=(6,))


def test_options_are_sized_and_ranked():
    comparison = compare_options(splice(), BASIS, CATALOGUE)
    options = ranked(comparison)
    assert comparison.total == len(options) == 4 * 2
    costs = [option.cost for option in options[:-2]]
    assert costs == sorted(costs)
    for option in options[:-2]:
        assert check_joint(option.joint, BASIS).passes
        assert option.joint.plate.thickness == option.thickness
        assert {group.fastener for group in option.joint.groups} == {option.fastener}
    assert not options[-1].passes
    assert "penetration" in str(options[-1].reason)


def test_the_joints_own_make_up_is_tried_first_and_then_the_stoutest():
    catalogue = Catalogue((THIN, SCREW), panel=(9, 12, 15))
    tried = [(o.fastener.name, o.thickness) for o in compare_options(splice(), BASIS, catalogue)]
    assert tried == [(name, t) for name in ("nail", "screw", "thin") for t in (12, 15, 9)]


def test_an_option_never_clashes_with_the_projects_names():
    unused = replace(THIN, length=70)
    project = Project((splice(),), fasteners=(unused,))
    same_as_nail, other_nail = replace(NAIL, name="3.1x50"), replace(NAIL, length=60)
    catalogue = Catalogue((same_as_nail, other_nail, THIN))
    options = list(compare_options(splice(), BASIS, catalogue, defined=project.fasteners))
    assert [option.fastener.name for option in options] == ["nail", "nail 2", "thin 2"]
    for option in options:
        assert {unused, option.fastener} <= set(with_joint(project, 0, option.joint).fasteners)


def test_dowels_are_offered_only_where_nothing_needs_clamping():
    def offered(joint):
        return {option.fastener.name for option in compare_options(joint, BASIS, CATALOGUE)}

    assert offered(lap()) == {"M12", "M20"}
    assert offered(splice(M12, plate=steel(6))) == {"M12", "M20", "dowel"}


def test_dense_timber_is_predrilled():
    (option,) = compare_options(splice(grade="D30"), BASIS, Catalogue())
    assert option.passes
    assert option.fastener.predrilled
    assert option.fastener.name != NAIL.name


def test_a_locked_group_keeps_its_fastener():
    joint = with_group(splice(), 0, replace(splice().groups[0], locked=True))
    _, option = compare_options(joint, BASIS, Catalogue((SCREW,)))
    assert option.joint.groups[0] == joint.groups[0]
    assert option.joint.groups[1].fastener == SCREW


def test_a_plate_too_thick_for_its_slot_is_an_option_that_fails():
    joint = splice(DOWEL, plate=steel(6, slot=7), thickness=60)
    thin, thick = compare_options(joint, BASIS, Catalogue(steel=(60,)))
    assert thin.passes
    assert "leave no timber" in str(thick.reason)


def test_cancelling_ends_the_options():
    seen = []
    for option in compare_options(splice(), BASIS, CATALOGUE, cancelled=lambda: bool(seen)):
        seen.append(option)
    assert [option.passes for option in seen] == [True]


def priced(**prices):
    free = dict.fromkeys(asdict(Prices()), 0.0)
    return Basis(sizing=SizingRules(prices=Prices(**free | prices)))


@pytest.mark.parametrize(("dear", "winner"), [("nail", "screw"), ("screw", "nail")])
def test_the_prices_decide_the_ranking(dear, winner):
    basis = priced(**{"nail": 0.1, "screw": 0.1, dear: 1.0})
    assert ranked(compare_options(splice(), basis, Catalogue((SCREW,))))[0].fastener.name == winner


def test_the_cost_of_a_joint():
    outline = ((-300, -100), (300, -100), (300, 100), (-300, 100))
    plate = steel(5, Position.BOTH_FACES, outline=outline)
    result = check_joint(splice(M12, Grid(2, 2, 80, 60, (150, 0)), plate), BASIS)
    cost = cost_of(result, Prices(bolt=2, metal=10, hole=0.5, steel=3))
    # 8 bolts 110 mm long, each of 97.7 g; 3 holes for each; 2 plates of 4.71 kg.
    assert cost == pytest.approx((8 * 2.977, 24 * 0.5, 2 * 4.71 * 3), rel=1e-3)


def test_screws_against_splitting_and_nails_that_would_come_out_are_not_offered():
    long = replace(NAIL, name="long", length=140)
    threaded = replace(SCREW, name="threaded", d=6, length=120, thread=120, head=12)
    assert len(compare_options(splice(), BASIS, Catalogue((long, threaded)))) == 1


def test_a_plate_too_weak_rules_out_the_thinner_ones():
    joint = splice(N=40_000, depth=100)
    own, thinner = compare_options(joint, priced(), Catalogue(panel=(9,)))
    assert not own.passes
    assert "too weak even at 12 mm" in str(thinner.reason)


def test_a_layout_that_is_used_again_has_as_few_fasteners_as_a_search_finds():
    lengths = (replace(NAIL, name=str(length), length=length) for length in (60, 55, 52))
    catalogue = Catalogue(tuple(lengths), panel=(15,))
    for option in compare_options(splice(N=9000), priced(), catalogue):
        assert option.count == size_joint(unsized(option.joint), priced()).joint.count


def test_workers_give_the_same_options_and_stop_when_cancelled():
    def listed(**more):
        options = compare_options(splice(), priced(), CATALOGUE, **more)
        return [(option.joint, option.passes, option.reason) for option in ranked(options)]

    assert listed(workers=2) == listed(workers=1)
    seen = []
    for option in compare_options(splice(), priced(), CATALOGUE, lambda: len(seen) > 1, workers=2):
        seen.append(option)
    assert len(seen) == 2
    assert not multiprocessing.active_children()


def test_workers_end_when_their_parent_is_killed():
    """They share its output, which therefore stays open for as long as one of them lives."""
    script = (
        "import multiprocessing, os\n"
        "from core.sizing import Catalogue, compare_options\n"
        "from tests.joints import BASIS, SCREW, splice\n"
        "catalogue = Catalogue((SCREW,), panel=(12,))\n"
        "options = iter(compare_options(splice(), BASIS, catalogue, workers=2))\n"
        "next(options), next(options)\n"
        "print(len(multiprocessing.active_children()), flush=True)\n"
        "os._exit(0)\n"
    )
    root = Path(__file__).parents[4]
    ran = subprocess.run([sys.executable, "-c", script], cwd=root, capture_output=True, timeout=60)
    assert ran.stdout.split() == [b"1"]
