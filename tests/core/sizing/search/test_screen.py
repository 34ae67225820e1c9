"""The screen against the full check, which it must foretell."""

from dataclasses import replace

import numpy as np
import pytest

from core.checks import PLACEMENT_IDS, check_joint
from core.sizing.groups_to_size import slots_of, with_patterns
from core.sizing.layouts.grids import grids_of
from core.sizing.layouts.problem import Site
from core.sizing.search.candidates import Pool
from core.sizing.search.screen import SCREENED, UNEXAMINED
from tests.core.sizing.problems import bare
from tests.joints import BASIS, random_joint


@pytest.mark.parametrize("seed", [2, 3, 4, 5, 7, 8, 12, 24, 25, 26])
def test_the_screen_agrees_with_the_check(seed):
    joint = bare(random_joint(seed))
    joint = replace(joint, loads=joint.loads[:1])
    slot = slots_of(joint, everything=False)[0]
    site = Site(joint, BASIS, slot, overhang=True)
    pool = Pool(site, grids_of(site, site.least + 2))
    examined = np.flatnonzero(pool.used < UNEXAMINED)
    assert len(examined) > 20
    for index in examined[:: len(examined) // 20]:
        (pattern,) = pool.patterns(index)
        assert np.allclose(pattern.positions(), pool.layouts[index])
        result = check_joint(with_patterns(joint, {slot.indices[0]: pattern}), BASIS)
        foretold = [
            check.utilisation
            for check in result.checks
            if check.id in SCREENED
            or (check.id in PLACEMENT_IDS - {"plate-edge"} and not check.passes)
        ]
        assert pool.used[index] == pytest.approx(max(foretold), rel=1e-6)
