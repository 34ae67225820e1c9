import random

import pytest

from core.output.note.pages import Strip, paginate


def nothing(painter, y):
    pass


@pytest.mark.parametrize("seed", range(20))
def test_nothing_is_lost_overflows_or_is_parted_from_what_it_leads(seed):
    rng, header = random.Random(seed), Strip(5, nothing)
    strips = [
        Strip(
            rng.uniform(1, 15), nothing, rng.choice([0, 4]), i % 4 < 2, rng.choice([None, header])
        )
        for i in range(200)
    ]
    pages = paginate(strips, 100)
    assert [s for page in pages for _, s in page if s is not header] == strips
    for page in pages:
        assert page[-1][0] + page[-1][1].height <= 100
        assert not page[-1][1].leads
    for page in pages[1:]:
        assert page[0][1] is header or page[0][1].header is None


def test_a_chain_taller_than_a_page_is_broken():
    pages = paginate([Strip(30, nothing, leads=True)] * 7, 100)
    assert [len(page) for page in pages] == [3, 3, 1]
