"""Books from text or from test data."""

import os
import zlib
from pathlib import Path
from textwrap import dedent

import pytest
import yaml

from keisansho import InputError
from keisansho.reports.calculating.calculated_book import CalculatedBook
from keisansho.reports.files.book_files import Files

TESTS = Path(__file__).parent.parent
ROOT = TESTS.parent
# The pier and the quay as they were released, before they were rewritten for any site. Their results must never change.
RELEASED = TESTS / "released"
IS_THOROUGH = bool(os.environ.get("THOROUGH"))


def book_path(name):
    """The released book of this name if one is kept, and otherwise the example."""
    kept = RELEASED / f"{name}.yaml"
    return kept if kept.exists() else ROOT / "inputs" / f"{name}.yaml"


def book_text(name):
    return book_path(name).read_text("utf-8")


def calculated(book, folder=TESTS, **options):
    text = dedent(book) if isinstance(book, str) else yaml.safe_dump(book, allow_unicode=True, sort_keys=False)
    return CalculatedBook(text.encode(), "book.yaml", Files(folder), **options)


def steps(book, **options):
    return {step["id"]: step for step in calculated(book, **options).data()["steps"]}


def problems(book, **options):
    with pytest.raises(InputError) as raised:
        calculated(book, **options)
    return raised.value.problems


def own(given, *formulas, checks=(), **settings):
    """A book of one own chapter, `c`, whose steps are r1, r2 and so on."""
    listed = [{"id": f"r{number}", "formula": formula} for number, formula in enumerate(formulas, 1)]
    return {**settings, "chapters": [{"id": "c", "given": given, "steps": listed, "checks": list(checks)}]}


def entries(folder):
    files = sorted((TESTS / folder).glob("*.yaml"))
    return [entry for file in files for entry in yaml.load(file.read_text("utf-8"), yaml.CSafeLoader)]


def chapter_of(entry, name="c"):
    return {"id": name, **{key: entry[key] for key in ("method", "given", "adopt") if key in entry}}


def book_of(entry, **settings):
    return {**settings, "chapters": [chapter_of(entry)]}


def each(listed):
    return pytest.mark.parametrize("entry", listed, ids=[f"{entry['method']}:{entry['id']}" for entry in listed])


def share_of(listed, part, parts):
    """One of several shares of the entries, or all of them under `make thorough`. An entry never changes its share."""
    return [entry for entry in listed if IS_THOROUGH or zlib.crc32(entry["id"].encode()) % parts == part]


def results(method, **given):
    """A method's numbers in SI, by their names."""
    record = calculated(book_of({"method": method, "given": given})).record
    return {step.name: step.value for step in record.steps.values()}


CASES = entries("cases")
BRANCHES = [entry for entry in entries("branches") if "refused" not in entry]
REFUSALS = [entry for entry in entries("branches") if "refused" in entry]
