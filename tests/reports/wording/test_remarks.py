"""Remarks whose sense an engineer relies on."""

import pytest

from keisansho.reports.publish import book_html
from support.books import BRANCHES, book_of, calculated
from support.pages import text_of


@pytest.mark.parametrize(
    ("language", "phrase"), [("ja", "すべてこの限界を超える"), ("en", "every real wall exceeds it")]
)
def test_a_negative_limit_of_density_is_said_to_be_exceeded(language, phrase):
    (entry,) = (entry for entry in BRANCHES if entry["id"] == "no-wall-stands")
    book = calculated(book_of(entry, language=language))
    assert book.record.steps["c.overturning_limit"].value < 0
    assert phrase in text_of(book_html(book, []))
