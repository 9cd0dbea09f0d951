"""No difference that changes a verdict passes as rounding, and the summary names every N.G."""

from dataclasses import replace

import pytest

from keisansho.calc.checking.deciding_figures import fewest
from keisansho.calc.record.steps import Remark
from keisansho.reports.checking.checked_submission import CheckedSubmission
from keisansho.reports.checking.publish import check_report_html
from support.books import book_of, calculated, own
from support.checking import checked, findings, verdicts

CHECK = "c.check[1]"
FENDER = {"method": "fender.v_type", "given": {"energy": "17.6 tf*m", "height": "0.5 m"}}


def beam(load, check="r2 <= 140[N/mm^2]", *more):
    """The stress r2 is the load divided by 4.5."""
    return own(
        {"P": f"{load} kN", "l": "4 m", "Z": "4500 cm^3"}, "P * l / 4", "r1 / Z", *more, checks=[check], language="en"
    )


@pytest.mark.parametrize(
    ("load", "figure", "verdict", "side"),
    [
        (634, "139.8", "wrong", "unsafe"),
        (634, "140.0", "wrong", "unsafe"),
        (634, "140.1", "rounding", None),
        (631, "140", "wrong", "unsafe"),
        (630.001, "140.00", "wrong", "unsafe"),
        (645, "140", "wrong", "unsafe"),
        (628, "140.1", "wrong", "safe"),
        (628, "140.0", "rounding", None),
        (628, "140", "agrees", None),
        (630, "140.5", "wrong", "safe"),
        (630, "139.5", "rounding", None),
    ],
)
def test_a_small_difference_is_wrong_exactly_if_it_crosses_the_limit(load, figure, verdict, side):
    found = findings(beam(load), {"c.r2": f"{figure} N/mm^2"})["c.r2"]
    assert (found["verdict"], found.get("side")) == (verdict, side)
    assert found.get("decides") == ([CHECK] if side else None)


def test_a_wide_tolerance_hides_no_change_of_verdict():
    assert verdicts(beam(700), {"c.r2": "135 N/mm^2"}, tolerance=0.5) == ["wrong"]
    assert verdicts(beam(700), {"c.r2": "145 N/mm^2"}, tolerance=0.5) == ["rounding"]


def test_the_difference_is_traced_to_where_it_arose():
    found = findings(beam(634), {"c.r1": "629 kN*m", "c.r2": "139.8 N/mm^2", CHECK: "O.K."})
    assert [found[name]["verdict"] for name in ("c.r1", "c.r2", CHECK)] == ["wrong", "carried", "carried"]
    assert found["c.r2"]["roots"] == found[CHECK]["roots"] == ["c.r1"]
    assert (found["c.r1"]["cause"], found["c.r1"]["side"]) == (None, "unsafe")
    assert "changes the verdict of c.check[1]" in found["c.r1"]["note"]


def test_an_earlier_figure_is_not_blamed_for_a_later_ones_difference():
    assert verdicts(beam(634), {"c.r1": "633 kN*m", "c.r2": "139.8 N/mm^2"}) == ["rounding", "wrong"]
    assert verdicts(beam(631.6), {"c.r1": "632 kN*m", "c.r2": "140 N/mm^2"}) == ["agrees", "wrong"]


def test_a_figure_that_agrees_is_carried_if_it_passes_a_change_on():
    assert verdicts(beam(631), {"c.r1": "629 kN*m", "c.r2": "140 N/mm^2"}) == ["wrong", "carried"]


def test_a_difference_that_went_no_further_changes_no_verdict():
    assert verdicts(beam(634), {"c.r1": "629 kN*m", "c.r2": "140.9 N/mm^2"}) == ["rounding", "agrees"]


def test_the_check_may_lie_in_another_chapter_and_case():
    book = """
    given: {states: [{name: usual, k: 1}, {name: storm, k: 1.5}]}
    chapters:
      - {id: a, given: {p: 67 kN}, steps: [{id: P, formula: 3 * p}]}
      - {id: b, each: states, steps: [{id: H, formula: k * a.P}, {id: T, formula: H / 2}], checks: ["T <= 150[kN]"]}
    """
    assert findings(book, {"a.P": "200 kN"})["a.P"]["decides"] == ["b.check[2][1]"]
    assert verdicts(book, {"a.P": "202 kN"}) == ["rounding"]


SUM = own({"a": 100, "b": 100, "d": 100}, "a * 1.004", "b * 1.004", "d * 1.004", checks=["r1 + r2 + r3 <= 300"])


def test_small_differences_that_change_a_verdict_only_together():
    assert verdicts(SUM, {"c.r1": "99.7"}) == ["rounding"]
    done = checked(SUM, {"c.r1": "99.7", "c.r2": "99.7", "c.r3": "100.3"}, language="en")
    assert [finding.step.id for finding in done.wrong] == ["c.r1", "c.r2"]
    assert [finding.side for finding in done.wrong] == ["unsafe", "unsafe"]
    assert "with that of c.r2 it changes" in next(done.notes(done.wrong[0]))
    (changed,) = done.data()["changed_checks"]
    assert [changed[key] for key in ("id", "passes", "passes_with_slip", "roots")] == [
        CHECK,
        False,
        True,
        ["c.r1", "c.r2"],
    ]


def test_each_difference_that_suffices_alone_is_wrong():
    book = own({"a": 100}, "a * 1.002", "a * 1.002", checks=["r1 + r2 <= 200"])
    assert verdicts(book, {"c.r1": "99.5", "c.r2": "99.5"}) == ["wrong", "wrong"]


def test_a_small_difference_on_top_of_a_slip():
    book = own({"a": 100}, "a * 1.03", "a * 1.004", checks=["r1 + r2 <= 200"])
    assert verdicts(book, {"c.r1": "100.2", "c.r2": "99.6"}) == ["wrong", "wrong"]
    assert verdicts(book, {"c.r1": "100.2", "c.r2": "100.1"}) == ["wrong", "rounding"]


def test_a_slip_on_the_safe_side_does_not_cover_a_small_one():
    book = own({"a": 100}, "a * 1.002", "a * 1.002", checks=["r1 + r2 <= 200"])
    assert verdicts(book, {"c.r1": "120.0", "c.r2": "99.5"}) == ["wrong", "wrong"]


def test_slips_that_change_a_verdict_only_together_are_summed_up():
    book = own({"a": 100}, "a * 1.1", "a * 1.1", "a * 3", checks=["r1 + r2 <= 200"])
    data = checked(book, {"c.r1": "97.0", "c.r2": "97.0", "c.r3": "200"}).data()
    assert [(changed["id"], changed["roots"]) for changed in data["changed_checks"]] == [(CHECK, ["c.r1", "c.r2"])]


def test_a_verdict_that_changes_through_a_formulas_branch():
    book = own({"a": 6.01}, "a * 3", "80 if r1 > 18 else 140", checks=["100 <= r2"])
    assert verdicts(book, {"c.r1": "17.98"}) == ["wrong"]


def test_a_verdict_that_changes_through_a_methods_branch():
    given = {"total_energy": "=a.E", "allowable_load": "125.5 tf", "allowable_deflection": "0.198 m"}
    given["energy_factor"] = 0.5
    first = {"id": "a", "given": {"x": "12.4 tf*m"}, "steps": [{"id": "E", "formula": "2 * x", "unit": "tf*m"}]}
    last = {"id": "d", "checks": ["c.fender_stiffness > 0[tf/m]"]}
    book = {"chapters": [first, {"id": "c", "method": "berthing.required_fender", "given": given}, last]}
    assert not calculated(book).record.steps["d.check[1]"].value
    assert findings(book, {"a.E": "24.95 tf*m"})["a.E"]["decides"] == ["d.check[1]"]
    assert verdicts(book, {"a.E": "24.65 tf*m"}) == ["rounding"]


@pytest.mark.parametrize("carry", ["full", "shown"])
@pytest.mark.parametrize(("length", "verdict"), [("2.75 m", "agrees"), ("2.77 m", "rounding"), ("2.73 m", "wrong")])
def test_rounding_may_tip_a_check_that_sized_the_design_but_the_tolerance_may_not(length, verdict, carry):
    assert verdicts(book_of(FENDER, carry=carry), {"c.length": length}) == [verdict]


def test_rounding_may_upset_an_authors_own_test_of_balance():
    book = own({"W": 100}, "W / 3", "2 * W / 3", checks=["abs(r1 + r2 - W) <= 0.001", "r1 + r2 == W"])
    assert verdicts(book, {"c.r1": "33.3", "c.r2": "66.67"}) == ["agrees", "agrees"]


def test_the_figure_before_adoption_is_not_the_one_that_is_built():
    book = book_of({**FENDER, "adopt": {"length": "2.8 m"}})
    assert verdicts(book, {"c.length": "2.73 m"}) == ["rounding"]


@pytest.mark.parametrize(
    ("load", "figures", "expected"),
    [
        (634, {CHECK: "O.K."}, ["wrong"]),
        (634, {"c.r2": "141 N/mm^2", CHECK: "O.K."}, ["agrees", "wrong"]),
        (634, {"c.r2": "140 N/mm^2", CHECK: "〇"}, ["wrong", "carried"]),
        (629, {"c.r2": "140 N/mm^2", CHECK: "×"}, ["agrees", "wrong"]),
        (631, {"c.r2": "140 N/mm^2", CHECK: "N.G."}, ["agrees", "agrees"]),
        (634, {"c.r2": "139.8 N/mm^2", CHECK: "N.G."}, ["wrong", "agrees"]),
    ],
)
def test_a_submitted_verdict_is_never_rounding(load, figures, expected):
    assert verdicts(beam(load), figures) == expected


@pytest.mark.parametrize(
    ("check", "formula", "unsafe", "safe"),
    [
        ("r2 <= 140[N/mm^2]", "r2 / 140[N/mm^2]", "0.600", "0.900"),
        ("140[N/mm^2] >= r2", "140[N/mm^2] / r2", "1.60", "1.10"),
        ("r1 * 1.2 <= P * l", "P * l / r1", "4.50", "3.50"),
        ("r1 / Z <= 140[N/mm^2]", "r1 / Z", "100.0 N/mm^2", "120.0 N/mm^2"),
        ("r2 <= 140[N/mm^2]", "max(r2, 10[N/mm^2])", "100.0 N/mm^2", "120.0 N/mm^2"),
    ],
)
def test_a_ratio_that_no_check_uses_gets_its_side(check, formula, unsafe, safe):
    found = [findings(beam(500, check, formula), {"c.r3": figure})["c.r3"] for figure in (unsafe, safe)]
    assert [(finding["verdict"], finding["side"]) for finding in found] == [("wrong", "unsafe"), ("wrong", "safe")]
    assert found[0]["checks"][0]["ratio_with_slip"] < found[0]["checks"][0]["ratio"]


@pytest.mark.parametrize("formula", ["2 * r2", "r2 / 1000[N/mm^2]", "(r2 / 140[N/mm^2])^2", "0 * r2"])
def test_a_figure_that_merely_shares_an_operand_with_a_check_has_no_side(formula):
    figure = "1.00" if "[" in formula else "1.00 N/mm^2"
    assert "side" not in findings(beam(500, "r2 <= 140[N/mm^2]", formula), {"c.r3": figure})["c.r3"]


@pytest.mark.parametrize(("figure", "verdict"), [("0.999", "wrong"), ("1.00", "wrong"), ("1.01", "rounding")])
def test_a_ratio_that_crosses_one_changes_the_verdict(figure, verdict):
    assert verdicts(beam(632, "r2 <= 140[N/mm^2]", "r2 / 140[N/mm^2]"), {"c.r3": figure}) == [verdict]


@pytest.mark.parametrize(
    ("figure", "verdict", "side"),
    [("0.999", "wrong", "unsafe"), ("1.010", "rounding", None), ("1.20", "wrong", "safe")],
)
def test_the_ratio_of_a_trial(figure, verdict, side):
    book = """
    given: {P: 90 kN}
    chapters:
      - {id: a, checks: ["P <= 100[kN]"]}
      - {id: s, sweep: {vary: P, values: [80 kN, 100.4 kN], checks: [a]}}
    """
    found = findings(book, {"s.ratio[2]": figure})["s.ratio[2]"]
    assert (found["verdict"], found.get("side")) == (verdict, side)


def test_every_recomputed_failure_is_named_although_no_figure_is_wrong():
    book = own(
        {"a": 3}, "a * 2", checks=["r1 <= 5", "r1 <= 7", {"formula": "r1 >= 8", "label": "Depth <b>"}], language="en"
    )
    done = checked(book, {"c.r1": "6"})
    assert done.data()["failed_checks"] == [CHECK, "c.check[3]"] and done.data()["changed_checks"] == []
    first, second, counts = done.text().splitlines()[-3:]
    assert first.startswith("N.G. when recomputed: c.check[1]  6") and second.endswith("< 8  Depth <b>")
    assert counts == "1 agrees, 0 rounding, 0 carried, 0 wrong, 0 unchecked (tolerance 1 %)"
    html = check_report_html(done)
    assert "N.G. (ratio 1.200)" in html and "N.G. (ratio 1.333)" in html and "Depth &lt;b&gt;" in html


def test_a_sound_book_has_no_failure_or_doubt_in_its_summary():
    done = checked(beam(500), {"c.r1": "500 kN*m"})
    assert done.data()["failed_checks"] == done.data()["doubts"] == []
    assert "N.G." not in done.text() and "N.G. when" not in check_report_html(done)


def test_a_changed_verdict_is_in_the_summary():
    done = checked(beam(634), {"c.r2": "139.8 N/mm^2"})
    said = "c.check[1] is O.K. as submitted and N.G. when recomputed, through c.r2"
    assert f"Verdict changed: {said}" in done.text().splitlines()
    assert "<td>O.K. (ratio 0.999)</td><td><b>N.G. (ratio 1.006)</b>" in check_report_html(done)


def test_the_books_doubts_are_reported_and_its_plain_warnings_are_not():
    done = calculated(beam(500))
    doubt = Remark("c.r1", "adopted_far", is_doubt=True)
    done.record.warnings += [doubt, replace(doubt, id="c.r2", is_doubt=False)]
    check = CheckedSubmission(done, b"c.r1: 500 kN*m", "figures.yaml", 0.01, None)
    message = done.naming.message(doubt)
    assert check.data()["doubts"] == [{"id": "c.r1", "key": "adopted_far", "message": message}]
    assert f"Doubt in the book: c.r1: {message}" in check.text()
    assert check_report_html(check).count(message[:20]) == 1


def test_a_template_that_knows_only_the_first_names_still_works(tmp_path):
    (tmp_path / "own").mkdir()
    row = "{{ row.check }}{{ row.theirs }}{{ row.ours }}{{ row.root }}"
    text = "<body>{{ failed }}|{% for row in flipped %}" + row + "{% endfor %}"
    (tmp_path / "own/check_report.html").write_text(text)
    done = checked({**beam(634), "templates": "own"}, {"c.r2": "139.8 N/mm^2"}, folder=tmp_path)
    failed, flipped = check_report_html(done).partition("<body>")[2].split("|", 1)
    assert "§1" in failed and "O.K. (ratio 0.999)N.G. (ratio 1.006)" in flipped


@pytest.mark.parametrize("needed", ["a", "h", "ad", "bc", "aeh", "abcdefgh"])
def test_the_fewest_that_suffice(needed):
    assert fewest("abcdefgh", lambda names: set(needed) <= set(names)) == list(needed)
