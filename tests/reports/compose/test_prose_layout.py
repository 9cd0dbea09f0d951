"""Aligned TeX and wide tables in an author's text, and the root of a unit."""

import re

import pytest

from keisansho.reports.compose.prose import markdown_html
from keisansho.reports.typeset.breaking import break_lines
from keisansho.reports.typeset.layout import Typesetter
from keisansho.reports.typeset.tex import read_tex
from keisansho.reports.typeset.tex_lines import tex_displays
from support.books import calculated, own
from support.pages import html_of, pdf_of, pdf_text, text_of, words_outside_margins


def table(count):
    numbers = [f"-{12300 + n}.678" for n in range(count)]
    lines = (["item", *(f"c{n}" for n in range(count))], ["---"] * (count + 1), ["moment", *numbers])
    return "\n".join(f"|{'|'.join(line)}|" for line in lines), numbers


def with_text(text):
    book = own({"a": "1 m"}, "2 * a")
    book["chapters"][0]["text"] = text
    return book


@pytest.mark.parametrize("name", ["aligned", "align*", "split"])
def test_the_relations_of_aligned_lines_stand_one_below_another(name):
    typesetter = Typesetter()
    tex = rf"\begin{{{name}}} M_{{max}} &= a + b \\[2mm] &= 3 \\ S &\le 4 \\ \end{{{name}}}"
    lines = [line for display in tex_displays(tex, typesetter) for line in break_lines(display, 400, typesetter)]
    assert [line.body.items[0].text for line in lines] == ["=", "=", "≤"]
    assert [line.indent for line in lines] == pytest.approx([lines[0].indent] * 3)


def test_only_an_escaped_ampersand_is_printed():
    aligned = r"\begin{aligned} p &= 71 \\ q &= 72 \end{aligned}"
    cases = r"k = \begin{cases} 73 & x > 0 \\ 74 & x < 0 \end{cases}"
    text = text_of(html_of(with_text(f"${aligned}$\n\n$${aligned}$$\n\n$${cases}$$")))
    assert "&" not in text and all(number in text for number in ("71", "72", "73", "74"))
    assert "&" in repr(read_tex(r"a \& b"))


@pytest.mark.parametrize(("count", "kinds"), [(6, ["prose"]), (8, ["prose small"]), (12, ["prose", "prose"])])
def test_a_wide_table_gets_small_type_and_a_wider_one_is_split(count, kinds):
    html = markdown_html(table(count)[0], trusted=False)
    assert re.findall('<table class="(.*?)"', html) == kinds
    assert html.count("moment") == len(kinds)


def test_no_number_of_a_wide_table_breaks_or_leaves_the_page():
    tables = [table(count) for count in (8, 12)]
    content = pdf_of(with_text("\n\n".join(text for text, _ in tables)))
    text = pdf_text(content)
    assert all(number in text for number in tables[1][1]) and text.count(tables[0][1][-1]) == 2
    assert words_outside_margins(content) == []


@pytest.mark.parametrize(("unit", "printed"), [("N/mm^2", "5.477 N^(1/2)/mm"), ("MPa", "5.477 MPa^(1/2)")])
def test_a_root_prints_in_the_unit_that_it_came_from_and_keeps_its_record(unit, printed):
    record = calculated(own({"f": f"30 {unit}"}, "sqrt(f)", "1 * r1")).record
    for step in (record.steps["c.r1"], record.steps["c.r2"]):
        assert (str(step.shown), step.unit.text) == (printed, "kN^(1/2)/m")
        assert step.value == pytest.approx(30e6**0.5)
    assert [(remark.id, remark.key) for remark in record.warnings] == [("c.r2", "root_of_unit")]


def test_a_root_that_is_carried_as_shown_keeps_its_value_and_one_that_is_squared_is_not_warned_of():
    record = calculated(own({"f": "30 N/mm^2"}, "sqrt(f)", "r1 * r1", carry="shown")).record
    assert record.steps["c.r1"].value == pytest.approx(173.2 * 1000**0.5) and not record.warnings
