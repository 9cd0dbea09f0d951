"""The walls of a caisson's grid go by their names, and those that are alike share a row."""

import pytest

from keisansho.reports.publish import book_html
from support.books import calculated
from support.pages import text_of
from support.read_back import plain, tables


def page_of(adopt=None, **grid):
    """Three cells by two, solved with few terms."""
    grid |= {
        "x_spans": ["4 m"] * 3,
        "y_spans": ["4.5 m"] * 2,
        "outer": {"thickness": "0.4 m", "pressure": "80 kN/m^2"},
        "partitions": {"thickness": "0.2 m"},
    }
    given = {"height": "10 m", "youngs_modulus": "25 GPa", "grid": grid, "horizontal_terms": 6, "vertical_terms": 6}
    chapter = {"id": "c", "method": "caisson.plate", "given": given, "adopt": adopt or {}}
    return book_html(calculated({"language": "en", "chapters": [chapter]}), [])


def row_names(page, head):
    (rows,) = (rows for heads, *rows in tables(page, "numbers") if head in " ".join(map(plain, heads)))
    return [plain(row[0]) for row in rows]


@pytest.mark.parametrize(
    ("grid", "outer"),
    [
        ({}, ["Outer wall 1, 2, 6, 7", "Outer wall 3–5, 8–10"]),
        ({"front": "left"}, ["Front wall 1, 2", "End wall 3–5, 8–10", "Back wall 6, 7"]),
    ],
)
def test_the_walls_are_named_from_the_side_of_the_front(grid, outer):
    page = page_of(**grid)
    assert row_names(page, "rigidity") == [*outer, "Partition 11–14", "Partition 15–17"]
    assert f"horizontally, in {outer[0].partition(',')[0].lower()}," in " ".join(text_of(page).split())


def test_only_walls_with_equal_moments_share_a_row_and_an_adopted_value_has_its_own():
    page = page_of({"max_horizontal_moment[7]": "50 kN*m/m"}, front="bottom")
    assert row_names(page, "deflection")[:6] == [
        "End wall 1, 2, 6",
        "Back wall 3, 5",
        "Back wall 4",
        "End wall 7",
        "Front wall 8, 10",
        "Front wall 9",
    ]
