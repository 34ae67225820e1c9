"""The screen against the full check, which it must foretell."""

from dataclasses import replace

import numpy as np
import pytest

from core.checks import PLACEMENT_IDS, check_joint
from core.sizing.fewest.candidates import Candidates
from core.sizing.fewest.grids import grids_of
from core.sizing.groups_to_size import FASTENER_CHECKS, groups_to_size, with_patterns
from core.sizing.layouts.problem import LayoutProblem
from core.sizing.layouts.screen import UNEXAMINED
from tests.core.sizing.problems import bare
from tests.joints import BASIS, random_joint


@pytest.mark.parametrize("seed", [2, 3, 4, 5, 7, 8, 12, 24, 25, 26])
def test_the_screen_agrees_with_the_check(seed):
    joint = bare(random_joint(seed))
    joint = replace(joint, loads=joint.loads[:1])
    groups = groups_to_size(joint, everything=False)[0]
    problem = LayoutProblem(joint, BASIS, groups, overhang=True)
    candidates = Candidates(problem, grids_of(problem, problem.least() + 2))
    examined = np.flatnonzero(candidates.used < UNEXAMINED)
    assert len(examined) > 20
    for index in examined[:: len(examined) // 20]:
        (pattern,) = candidates.patterns(index)
        assert np.allclose(pattern.positions(), candidates.layouts[index])
        result = check_joint(with_patterns(joint, {groups.indices[0]: pattern}), BASIS)
        foretold = [
            check.utilisation
            for check in result.checks
            if check.id in FASTENER_CHECKS
            or (check.id in PLACEMENT_IDS - {"plate-edge"} and not check.passes)
        ]
        if problem.member.grade.is_lvl and problem.fastener.goes_through:
            # The screen takes the least end distance for the LVL Handbook's n_ef.
            assert candidates.used[index] >= max(foretold) - 1e-9
        else:
            assert candidates.used[index] == pytest.approx(max(foretold), rel=1e-6)
