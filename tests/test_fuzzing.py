"""Damaged books and records give a result or an InputError, never a traceback."""

import pytest

from support.books import ROOT
from support.fuzzing import try_book, try_record

BOOKS = [ROOT / "inputs/muroran.yaml", ROOT / "inputs/methods/fender.yaml"]


@pytest.mark.parametrize("book", [*BOOKS, ROOT / "tests/books/studies.yaml"], ids=lambda path: path.stem)
def test_a_damaged_book(book):
    outcomes = [try_book(book, seed) for seed in range(60)]
    assert True in outcomes and False in outcomes


def test_a_damaged_record(tmp_path):
    outcomes = [try_record(BOOKS[0], tmp_path, seed) for seed in range(150)]
    assert True in outcomes and False in outcomes
