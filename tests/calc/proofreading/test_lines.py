"""Worked lines and comparisons, as people print them."""

import re
from pathlib import Path

import pytest
import yaml

from keisansho.calc import proofreading
from keisansho.calc.proofreading.joining import MAX_LINE_LENGTH
from keisansho.calc.proofreading.parsing import MAX_DEPTH, MAX_FACTORS
from keisansho.calc.proofreading.proofread import proofread
from keisansho.reports.wording.template_files import built_in
from support.typed_pages import judged, marks_of, page, verdicts_of

LINES = yaml.safe_load(Path(__file__).with_name("lines.yaml").read_text("utf-8"))
REASONS = yaml.safe_load(built_in("proof_reasons.yaml"))


@pytest.mark.parametrize(("rows", "verdicts"), LINES)
def test_a_line_gets_its_verdicts_and_their_reasons_can_be_worded(rows, verdicts):
    marks = marks_of(*rows.split(" // "))
    assert [mark.verdict for mark in marks] == verdicts
    for mark in marks:
        if mark.reason or mark.verdict in ("unread", "query"):
            assert REASONS[mark.reason].format(**dict(mark.details)).count(" | ") == 1


def test_every_reason_is_given_somewhere():
    source = "".join(path.read_text("utf-8") for path in Path(proofreading.__file__).parent.glob("*.py"))
    assert [key for key in REASONS if f'"{key}"' not in source] == []
    assert set(re.findall(r'reason="(\w+)"', source)) <= set(REASONS)


def test_a_mark_tells_what_was_printed_and_where():
    row = "自重 Ｗ＝２．０×３．０＝６．５ ｋＮ (3.1)"
    (mark,) = marks_of(row)
    assert (mark.kind, mark.symbol, mark.label, mark.unit) == ("line", "W", "自重", "kN")
    assert (mark.text, mark.result, mark.recomputed) == ("W=2.0×3.0=6.5 kN", "6.5", 6)
    assert "".join(row[index] for *_, index in mark.places) == "６．５"


def test_a_power_of_ten_goes_with_the_unit():
    (mark,) = marks_of("T = 9.55×10⁶ × 2.88/480 = 5.37×10⁴ N·mm")
    assert (mark.verdict, mark.result, mark.unit) == ("wrong", "5.37", "×10⁴ N·mm")
    assert mark.recomputed == pytest.approx(5.73)


def test_an_assumed_change_of_unit_is_shown():
    (mark,) = marks_of("M = 0.9×1548×345×540 = 259.6 kN·m")
    assert (mark.verdict, mark.reason, mark.details) == ("agrees", "assumed_units", (("factor", "10⁻⁶"),))


def test_a_verdict_is_marked_on_its_word_and_named_by_its_left_figure():
    row = "σ = 150 ≦ σa = 140 O.K."
    (mark,) = marks_of(row)
    assert (mark.kind, mark.result) == ("verdict", "150")
    assert "".join(row[index] for *_, index in mark.places) == "O.K."


def test_a_line_goes_on_past_the_margins_of_two_pages():
    pages = [page("W = 2.0 × 3.0", "- 1 -"), page("設計計算書", "= 6.5 kN", number=2)]
    assert [(mark.page, mark.verdict, mark.recomputed) for mark in proofread(pages)] == [(2, "wrong", 6)]


@pytest.mark.parametrize(
    ("between", "marks"), [(["- 1 -"], [("108", "wrong")]), (["193", "301"], [("1.00", "unread")])]
)
def test_a_comparison_goes_on_past_no_more_than_a_page_number(between, marks):
    assert judged(page("Q = 108", *between), page("< 1.00 (ok)", number=2)) == marks


def test_a_line_does_not_go_on_past_a_page_that_was_not_read():
    scan = proofreading.content.Page(2, unread="no_text")
    assert judged(page("W = 2.0 × 3.0"), scan, page("= 6.5 kN", number=3)) == [("6.5", "unread")]


@pytest.mark.parametrize(("more", "verdict"), [(0, "agrees"), (1, "unread")])
def test_the_limits_of_a_line(more, verdict):
    depth = MAX_DEPTH + more
    assert verdicts_of(f"x = {'(' * depth}2 + 3{')' * depth} = 5") == [verdict]
    assert verdicts_of(f"x = 5{' × 1' * (MAX_FACTORS + more)} = 5") == [verdict]
    assert verdicts_of("x = 2 + 3 = 5 ".ljust(MAX_LINE_LENGTH + more, "あ")) == [verdict]
