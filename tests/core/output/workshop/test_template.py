"""The 1:1 paper template."""

import re
import subprocess

import numpy as np
import pytest
from PIL import Image
from scipy.spatial.distance import pdist

from core.checks import check_joint
from core.files.project.templates import templates
from core.output import export_template
from core.output.drawing.model import Layer, Ring
from core.output.workshop.template import template_sheets
from tests.core.output.workshop.plans import HARD_JOINTS, clashes, project_of, texts
from tests.joints import BASIS, apex, knee, splice
from tests.tools import require_tools


def pages_of(joint, paper="A4"):
    return list(template_sheets(check_joint(joint, BASIS), paper))


def rings(page, layer):
    return np.reshape(
        [m.at for m in page.marks() if isinstance(m, Ring) and m.layer is layer], (-1, 2)
    )


@pytest.mark.parametrize("paper", ["A4", "A3"])
def test_pages_joined_on_their_register_marks_give_every_nail_in_its_place(paper):
    joint, holes = HARD_JOINTS["200 scattered"](), set()
    pages = pages_of(joint, paper)
    assert len(pages) > 2
    for page in pages:
        (place,) = filter(None, (re.match(r"([A-Z])(\d+) \(", text) for text in texts(page)))
        marks = rings(page, Layer.FRAME)
        steps = np.ptp(marks, axis=0) * (int(place[2]), -ord(place[1]))
        holes |= set(map(tuple, (rings(page, Layer.HOLES) - marks.min(axis=0) + steps).round(4)))
    built = np.concatenate([group.xy for group in check_joint(joint, BASIS).groups])
    assert np.sort(pdist(list(holes))) == pytest.approx(np.sort(pdist(built)), abs=1e-3)


def test_members_have_templates_only_for_holes_of_their_own():
    def titles(joint):
        return {text for text in texts(*pages_of(joint, "A3")) if " – " in text}

    assert titles(apex()) == {"Apex – Gusset"}
    assert titles(knee()) == {"Knee – column", "Knee – rafter"}


@pytest.mark.parametrize("make", [apex, lambda: splice(N=500_000), HARD_JOINTS["long names"]])
def test_no_text_touches_another_and_a_failure_is_stamped(qapp, make):
    passes = check_joint(make(), BASIS).passes
    for page in pages_of(make()):
        assert clashes(page) == []
        assert ("FAILS: DO NOT BUILD" in texts(page)) is not passes


def test_the_check_bar_prints_100_mm_long(qapp, tmp_path):
    require_tools("pdftoppm")
    export_template(project_of(apex()), tmp_path / "template.pdf")
    to_picture = "pdftoppm", "-r", "254", "-gray", "-singlefile", "template.pdf", "page"
    subprocess.run(to_picture, check=True, cwd=tmp_path)
    tenths = np.asarray(Image.open(tmp_path / "page.pgm"))
    through_the_bar = np.flatnonzero(tenths[-122, :1130] < 200)
    assert np.ptp(through_the_bar) / 10 == pytest.approx(100, abs=0.25)


def test_the_viewer_is_told_not_to_scale_it_and_the_file_stays_sound(qapp, tmp_path):
    export_template(project_of(apex()), tmp_path / "template.pdf")
    pdf = (tmp_path / "template.pdf").read_bytes()
    assert re.search(rb"/Type /Catalog\s+/ViewerPreferences << /PrintScaling /None >>", pdf)
    table = pdf[int(re.search(rb"startxref\s+(\d+)", pdf)[1]) :]
    assert table.startswith(b"xref")
    offsets = re.findall(rb"(\d{10}) \d{5} n", table)
    assert len(offsets) > 5
    for number, offset in enumerate(offsets, 1):
        assert pdf[int(offset) :].startswith(b"%d 0 obj" % number)


def test_a_bare_step_has_a_template_for_each_members_cut(qapp):
    project = next(each for each in templates() if each.key == "step-joint").project()
    result = check_joint(project.joints[0], project.basis)
    written = " ".join(texts(*template_sheets(result, "A4")))
    assert "Step joint – tie" in written and "Step joint – rafter" in written
