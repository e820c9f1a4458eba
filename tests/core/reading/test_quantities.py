import math
from decimal import Decimal

import numpy as np
import pandas
import pytest
from hypothesis import given
from hypothesis import strategies as st

from relayplan.core.reading.quantities import (
    COST,
    DECIBELS,
    LENGTH,
    SHARE,
    is_literal,
    parse_boolean,
    parse_number,
)
from relayplan.core.support.errors import InputError


@pytest.mark.parametrize(
    ("value", "quantity", "number"),
    [
        (np.int16(6), LENGTH, 6),
        (Decimal("6.5"), LENGTH, 6.5),
        (" 12 m ", LENGTH, 12),
        ("12M", LENGTH, 12),
        ("12\u00a0metres", LENGTH, 12),
        ("12,5", LENGTH, 12.5),
        ("1,500 m", LENGTH, 1.5),
        (",5", LENGTH, 0.5),
        ("1.5e1", LENGTH, 15),
        ("150 cm", LENGTH, 1.5),
        ("40 ft", LENGTH, 12.192),
        ("40 ft.", LENGTH, 12.192),
        ("40'", LENGTH, 12.192),
        ("12'6\"", LENGTH, 3.81),
        ("12′6″", LENGTH, 3.81),
        ("１２", LENGTH, 12),
        ("\u221271 dBm", DECIBELS, -71),
        ("- 71,5", DECIBELS, -71.5),
        ("95 %", SHARE, 0.95),
        ("95", SHARE, 95),
        ("0,950", COST, 0.95),
        ("$1,200.50", COST, 1200.5),
        ("1.200,50 €", COST, 1200.5),
        ("1 200", COST, 1200),
        ("1'200", COST, 1200),
        ("1,200,000", COST, 1_200_000),
        ("2.125", COST, 2.125),
        ("-$5", COST, -5),
    ],
)
def test_numbers_as_people_write_them(value, quantity, number):
    assert parse_number(value, quantity) == pytest.approx(number, rel=1e-12)


@pytest.mark.parametrize("value", [None, "", " ", "NULL", "n/a", "-", math.nan, pandas.NA])
def test_blanks(value):
    assert math.isnan(parse_number(value, LENGTH))
    assert parse_boolean(value) is None


@pytest.mark.parametrize(
    "value", ["tall", "12;15", "3-4", "12 15", "1,2,3", "12 dB", "~10", "inf", "1e999", True, "--5"]
)
def test_nothing_is_guessed_from_other_text(value):
    with pytest.raises(InputError, match="cannot be read as a number"):
        parse_number(value, LENGTH)


@pytest.mark.parametrize("value", ["1,200", "1.200 €"])
def test_an_ambiguous_cost_is_refused_with_both_readings(value):
    with pytest.raises(InputError, match=r"may mean 1\.2 or 1200"):
        parse_number(value, COST)


def test_yes_and_no():
    assert all(parse_boolean(v) is True for v in (True, np.True_, 1, "1.0", " Yes", "TRUE", "ja"))
    assert all(parse_boolean(v) is False for v in (False, 0, "0", "no", "False", "N", "FALSCH"))
    with pytest.raises(InputError, match="'perhaps'"):
        parse_boolean("perhaps")


def test_a_field_name_that_ends_in_a_number_is_no_literal():
    assert all(map(is_literal, ["12 m", "12,5", "$100", "no", "12'6\""]))
    assert not any(
        map(is_literal, ["height", "height2", "m2", "3 - levels", '"height" * 2', "2 * height"])
    )


@given(st.floats(-1e9, 1e9), st.sampled_from(".,"), st.sampled_from(["", "m", " m"]))
def test_any_number_survives_being_typed(number, mark, unit):
    assert parse_number(repr(number).replace(".", mark) + unit, LENGTH) == number


@given(st.text("0123456789.,' -+emft%", max_size=8))
def test_any_text_is_a_number_a_blank_or_a_clear_error(text):
    try:
        assert not math.isinf(parse_number(text, LENGTH))
    except InputError as error:
        assert text in error.problem
