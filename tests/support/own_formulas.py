"""Books of an author's own formulas, each held against every other use of its record."""

from textwrap import dedent, indent

import pytest

from keisansho.calc.auditing.replay import replay
from keisansho.calc.auditing.stored import read_record

from .audit import faults
from .books import calculated, problems
from .pages import html_of, text_of


def book(steps, given="", **chapter):
    """A book of one chapter, `a`. `given` holds the design conditions, or further keys of the book after them."""
    keys = "".join(f"    {key}: {value}\n" for key, value in chapter.items())
    conditions = indent(dedent(given).strip("\n"), "  ") if "\n" in given else f"  {{{given}}}"
    return f"given:\n{conditions}\nchapters:\n  - id: a\n{keys}    steps:\n{indent(dedent(steps).strip(), ' ' * 6)}\n"


def sound(text, **options):
    """The calculated book, which raises no doubt and whose record two auditors accept."""
    done = calculated(text, **options)
    assert [doubt.key for doubt in done.record.doubts] == []
    data = done.data()
    assert faults(data) == []
    assert list(replay(read_record(data))) == []
    return done


def shown(text, **options):
    """What the chapter `a` prints for each of its steps, by name."""
    steps = sound(text, **options).record.steps.values()
    return {step.id[2:]: str(step.shown or step.value) for step in steps if step.chapter == "a"}


def result(formula, given=""):
    """The printed value of one formula."""
    return shown(book(f'- {{id: r, formula: "{formula}"}}', given))["r"]


def fault(text):
    """The one fault of a book, as its line and its whole message."""
    (problem,) = problems(text)
    return problem.place.line, f"{problem.cause} {problem.mend}"


def doubts(text):
    return [doubt.key for doubt in calculated(text).record.doubts]


def page(text, **options):
    """The text of the chapters, without white space or the invisible signs of MathML."""
    chapters = html_of(text, **options).partition('<section class="chapter"')[2]
    return "".join(char for char in text_of(chapters) if not char.isspace() and char not in "\u2061\u2062")


def assert_sheet_agrees(sheet, done):
    for step in done.record.steps.values():
        found = sheet.value(step.id)
        if step.kind == "check":
            assert found == ("O.K." if step.value else "N.G."), step.id
        elif step.is_number:
            assert found == pytest.approx(step.value / step.unit.scale, rel=1e-9, abs=1e-9), step.id
        else:
            assert found == step.value, step.id
