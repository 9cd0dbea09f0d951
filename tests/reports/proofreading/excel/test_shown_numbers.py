"""The characters that a cell shows for a number."""

import random
from decimal import Decimal

import pytest

from keisansho.reports.proofreading.excel.shown_numbers import DATE, shown_number, shown_text
from keisansho.reports.reading.number_formats import formatted


@pytest.mark.parametrize(
    ("value", "number_format", "expected"),
    [
        (1713057.5, "#,##0_ ", "1,713,058"),
        (3338.137, r"#\ ##0.00_ ", "3 338.14"),
        (565.73, r"#\ ##0.00_ ", "565.73"),
        (2.675, "0.00", "2.68"),
        (-0.001, "0.00", "0.00"),
        (0.5, "#.0#", ".5"),
        (7, "000", "007"),
        (-12.5, '0.0;"▲"0.0', "▲12.5"),
        (-12.5, r"0.0_);[Red]\(0.0\)", "(12.5)"),
        (0, '0.0;-0.0;"-"', "-"),
        (-2, "0.0;@", "-2.0"),
        (-2, "0.0;-General", "-2"),
        (5, ";;;", ""),
        (0.256, "0.0%", "25.6%"),
        (0.5, "# ?/?", "1/2"),
        (1.75, r"#\ ??/??", "1 3/4"),
        (0.3, "?/8", "2/8"),
        (2, "# ?/?", "2"),
        (200, '"1/"0', "1/200"),
        (123456, "0.00E+00", "1.23E+05"),
        (9.999e-5, "0.00E+00", "1.00E-04"),
        (12345, "##0.0E+0", "12.3E+3"),
        (1234567, '#,##0,"×10³"', "1,235×10³"),
        (24.5, '"γ = "0.0" kN/m³"', "γ = 24.5 kN/m³"),
        (2, 'G/標準"本"', "2本"),
        (3.5, r"\(0.0\ \m\)", "(3.5 m)"),
        (150, "[>=100]0;0.00", "150"),
        (15, "[>=100]0;0.00", "15.00"),
        (1 / 3, "General", "0.333333333"),
        (0.1 + 0.2, "General", "0.3"),
        (-1234567.891234, "General", "-1234567.891"),
        (2.05e11, "General", "2.05E+11"),
        (1.23456789e-7, "General", "1.23457E-07"),
        (45000, "yyyy/m/d", DATE),
    ],
)
def test_a_number_as_its_cell_shows_it(value, number_format, expected):
    assert shown_number(value, number_format) == expected


def test_a_narrow_cell_shows_fewer_digits():
    assert shown_number(2 / 3, "General", 8) == "0.666667"


def test_a_format_may_add_to_a_text_or_hide_it():
    assert shown_text("0.0") == ("", "")
    assert shown_text('"("@")"') == ("(", ")")
    assert shown_text(";;;") is None


def test_the_digits_are_those_that_a_books_tables_are_read_with():
    chance = random.Random(1)
    for _ in range(500):
        value = chance.uniform(-1, 1) * 10 ** chance.randint(-3, 7)
        number_format = chance.choice(["0", "0.000", "#,##0.0", "0.0#", "0.00E+00", "0.0;-0.00"])
        assert Decimal(shown_number(value, number_format).replace(",", "")) == formatted(value, number_format).printed


def test_any_format_gives_some_text():
    chance = random.Random(2)
    pieces = [*'0#?.,;%/ "\\_*@E+-[]<>=1', "E+", "General", "[>1]"]
    for _ in range(3000):
        number_format = "".join(chance.choices(pieces, k=chance.randint(1, 9)))
        assert isinstance(shown_number(chance.choice([0, -1.5, 1e300, 1e-300, 12345.678]), number_format), str)
        assert shown_text(number_format) is None or len(shown_text(number_format)) == 2
