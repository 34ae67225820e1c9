import math
import re

import pytest

from core.checks import check_joint
from core.eurocode.working import Step
from core.language import Text, set_language
from core.output.wording.typeset import equation, html, in_numbers, in_symbols
from tests.joints import BASIS, random_joint

CALCULATOR = {
    "sqrt": math.sqrt,
    "pi": math.pi,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
}
KEYS = {"×": "*", "−": "-", "√": "sqrt", "π": "pi", "°": "", "\u00a0": "", ",": ".", ";": ","}


def keyed_in(printed):
    """What a reader gets from the line as it is printed."""
    text = printed.replace("<sup>", "**(").replace("</sup>", ")").translate(str.maketrans(KEYS))
    return eval(text, dict(CALCULATOR))


@pytest.mark.parametrize("language", ["en", "fr"])
def test_every_printed_formula_gives_its_printed_result(language):
    set_language(language)
    checks = [
        check for seed in range(25) for check in check_joint(random_joint(seed), BASIS).checks
    ]
    steps = [s for check in checks if check.utilisation < 99 for s in check.working() if s.formula]
    assert len(steps) > 1000
    for step in steps:
        # Five figures in, so a difference of near-equal terms is only as good as its terms.
        largest = max((abs(value) for _, value in step.inputs), default=0)
        slack = 1e-4 * min(largest, 1e4) if re.search(r" [-+] ", step.formula) else 1e-6
        assert keyed_in(in_numbers(step)) == pytest.approx(step.value, rel=5e-4, abs=slack), step
        assert not set(in_symbols(step)) & set("^_{}*\0")


def test_symbols_and_powers_are_typeset():
    inputs = (("f_u,k", 600.0), ("d", 20.0))
    step = Step("M_y,Rk", 434_460.0, "N·mm", None, "0.3 * {f_u,k} * {d}^2.6", inputs)
    assert equation(step) == (
        "<i>M</i><sub>y,Rk</sub> = 0.3 × <i>f</i><sub>u,k</sub> × <i>d</i><sup>2.6</sup> "
        "= 0.3 × 600 × 20<sup>2.6</sup> =\u00a0<b>434\u00a0460\u00a0N·mm</b>"
    )


def test_only_the_wording_gets_subscripts_and_names_stay_text():
    words = Text("k_cr of {member}", member="a_1 <b>&")
    assert html(words) == "k<sub>cr</sub> of a_1 &lt;b&gt;&amp;"
