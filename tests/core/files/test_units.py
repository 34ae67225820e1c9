import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.files.units import Quantity, in_unit, parse_quantity
from core.language import speaking
from core.model import InputError

LENGTH, FORCE, MOMENT, ANGLE = Quantity.LENGTH, Quantity.FORCE, Quantity.MOMENT, Quantity.ANGLE


@pytest.mark.parametrize(
    ("text", "quantity", "unit", "expected"),
    [
        ("75", LENGTH, "mm", 75),
        ("7,5 cm", LENGTH, "mm", 75),
        ("0.075m", LENGTH, "mm", 75),
        (",5", LENGTH, "mm", 0.5),
        ("10.39", FORCE, "kN", 10390),
        ("600 daN", FORCE, "kN", 6000),
        ("−6 KN", FORCE, "N", -6000),
        ("1\u202f039,5\xa0daN", FORCE, "kN", 10395),
        ("1'039.5", FORCE, "N", 1039.5),
        ("1,039.5", FORCE, "N", 1039.5),
        ("1.039,5", FORCE, "N", 1039.5),
        ("1,234,567", FORCE, "N", 1234567),
        ("0,125", FORCE, "kN", 125),
        ("1.234", FORCE, "kN", 1234),
        ("1,5E+01", FORCE, "kN", 15000),
        ("264.8", MOMENT, "kN·m", 264.8e6),
        ("2 kN.m", MOMENT, "", 2e6),
        ("2 kNm", MOMENT, "", 2e6),
        ("2 m.daN", MOMENT, "", 2e4),
        ("3,7 N·m", MOMENT, "", 3700),
        ("30°", ANGLE, "°", 30),
        ("100 %", ANGLE, "°", 45),
        ("100 gon", ANGLE, "°", 90),
        ("11 GPa", Quantity.STRESS, "", 11000),
        ("24 N/mm2", Quantity.STRESS, "", 24),
    ],
)
def test_quantities_as_people_write_them(text, quantity, unit, expected):
    assert parse_quantity(text, quantity, unit) == expected


@pytest.mark.parametrize(
    "text",
    ["", "-", ".", "abc", "nan", "inf", "1e999", "1.2.3", "12 34", "1,2,3", "6-", "(6)", "5 kN"],
)
def test_what_is_no_length_is_refused(text):
    with pytest.raises(InputError):
        parse_quantity(text, LENGTH, "mm")


def test_a_comma_before_three_digits_is_decimal_only_in_french():
    with pytest.raises(InputError, match=r"write 1\.234 or 1234"):
        parse_quantity("1,234", FORCE, "kN")
    with speaking("fr"):
        assert parse_quantity("1,234", FORCE, "kN") == 1234
        with pytest.raises(InputError):
            parse_quantity("1,234", FORCE, "kN", decimal_comma=False)


@settings(derandomize=True, database=None, deadline=None)
@given(st.floats(-1e14, 1e14), st.sampled_from(["N·mm", "daN·m", "kN·m"]))
def test_any_value_comes_back_exactly_from_any_unit(value, unit):
    assert parse_quantity(f"{in_unit(value, MOMENT, unit):e}", MOMENT, unit) == value


@settings(derandomize=True, database=None, deadline=None, max_examples=400)
@given(st.text("0123456789.,' -+eE%°kNm\xa0", max_size=12), st.sampled_from(Quantity))
def test_any_text_gives_a_finite_number_or_a_message(text, quantity):
    try:
        assert math.isfinite(parse_quantity(text, quantity))
    except InputError as error:
        assert str(error)
