import pytest

from core.checks import check_joint
from core.files import read_project
from core.files.project.templates import NAMES, example_paths, templates
from core.language import speaking
from core.model import Eccentricity, SizingRules
from core.statics.balance import imbalance

*FILLED, BLANK = templates()


def names_in(project):
    (joint,) = project.joints
    return [joint.name, *(member.name for member in joint.members)]


@pytest.mark.parametrize("template", FILLED, ids=lambda template: template.key)
class TestFilledTemplates:
    def test_passes_inside_the_roof_line(self, template):
        project = template.project()
        result = check_joint(project.joints[0], project.basis)
        assert result.passes
        assert not [w for w in map(str, result.warnings) if "crosses" in w or "overlap" in w]

    def test_is_in_equilibrium(self, template):
        (joint,) = template.project().joints
        for load in joint.loads:
            left = imbalance(joint, load)
            assert (left.force, left.moment) == pytest.approx((0, 0), abs=5)

    def test_is_sized_for_the_workshop(self, template):
        assert template.project().basis.sizing == SizingRules()

    def test_counts_its_eccentricity_unless_it_is_the_guides(self, template):
        neglected = template.project().joints[0].eccentricity is Eccentricity.NEGLECTED
        assert neglected == (template.key in ("apex", "heel"))

    def test_is_the_same_joint_in_french(self, template):
        english = template.project()
        assert {english.title, *names_in(english)} <= {*NAMES, str(template.title)}
        with speaking("fr"):
            french = template.project()
        assert french.title != english.title
        assert not set(names_in(french)) & set(names_in(english))
        results = (check_joint(project.joints[0], project.basis) for project in (english, french))
        assert next(results).utilisation == pytest.approx(next(results).utilisation)


def test_blank_is_ready_to_draw_on():
    project = BLANK.project()
    (joint,), (nail,) = project.joints, project.fasteners
    assert nail.is_nail
    assert joint.plate.material.name == "plywood"
    assert not joint.members
    assert [load.forces for load in joint.loads] == [()]


def test_every_example_but_the_heel_is_laid_out_and_passes():
    projects = {path.stem: read_project(path) for path in example_paths()}
    assert len(projects) >= 7
    failing = [
        key for key, p in projects.items() for j in p.joints if not check_joint(j, p.basis).passes
    ]
    assert failing == ["heel"]
