from dataclasses import replace

from core.checks import check_joint
from core.model import Project
from core.model.edits import with_group, with_joint
from core.sizing import Catalogue, compare_options, ranked
from tests.joints import BASIS, DOWEL, M12, M20, NAIL, SCREW, lap, splice, steel

THIN = replace(NAIL, name="thin", d=2.5)
SHORT = replace(NAIL, name="short", length=30)
CATALOGUE = Catalogue((THIN, SHORT, SCREW, M20, DOWEL), panel=(12, 15), steel=(6,))


def test_options_are_sized_and_ranked():
    comparison = compare_options(splice(), BASIS, CATALOGUE)
    options = ranked(comparison)
    assert comparison.total == len(options) == 4 * 2
    assert [option.fastener.name for option in options[::2]] == ["screw", "nail", "thin", "short"]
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
