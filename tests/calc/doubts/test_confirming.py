"""Confirming a doubt, and finding what rests on one."""

from dataclasses import replace

import pytest

from keisansho.calc.doubts.confirming import confirm_doubts, doubts_behind
from keisansho.calc.errors import Problems
from keisansho.calc.record.steps import Remark
from support.books import calculated, problems

BOOK = """
given: {{w: {w}, rows: [{{p: 1 kN}}, {{p: 2 kN}}]}}
confirm: {book}
chapters:
  - id: a
    given: {{w: =w, l: 2 m}}
    confirm: {chapter}
    steps: [{{id: W, formula: w * l}}]
    checks: ["W <= 9[kN]", "l <= 3[m]"]
"""


def doubted(name, *, w="3 kN/m", book="{}", chapter="{}", affects=()):
    result = calculated(BOOK.format(w=w, book=book, chapter=chapter))
    result.record.warnings.append(Remark(name, "unused", is_doubt=True, affects=affects))
    confirm_doubts(result.record, result.book, Problems())
    return result


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("a.given.w", {"w": "{value: 3 kN/m, confirm: tested}"}),
        ("a.given.w", {"book": "{w: tested}"}),
        ("a.given.w", {"chapter": "{w: {ja: tested, en: other}}"}),
        ("a.W", {"chapter": "{a.W: tested}"}),
        ("a.check[2]", {"chapter": "{'check[2]': tested}"}),
        ("given.rows[2].p", {"book": "{rows.p: tested}"}),
    ],
)
def test_a_reason_clears_a_doubt_and_is_printed_with_it(name, options):
    assert doubted(name).data()["warnings"][0]["doubt"] is True
    (warning,) = doubted(name, **options).data()["warnings"]
    assert "doubt" not in warning and warning["confirmed"] == "tested" and "tested" in warning["message"]


@pytest.mark.parametrize(
    ("name", "options"), [("a.W", {"chapter": "{w: tested}"}), ("given.rows[2].p", {"book": "{'rows[1].p': tested}"})]
)
def test_a_reason_clears_no_doubt_about_another_value(name, options):
    assert len(doubted(name, **options).record.doubts) == 1


@pytest.mark.parametrize(("reasons", "words"), [("{ll: tested}", "`l`?"), ("{W: }", "without a reason")])
def test_a_confirmation_needs_a_value_and_a_reason(reasons, words):
    (problem,) = problems(BOOK.format(w="3 kN/m", book="{}", chapter=reasons))
    assert words in str(problem) and problem.place.line == 7


def test_only_what_follows_from_a_doubt_rests_on_it():
    assert set(doubts_behind(doubted("given.w").record, set())) == {"given.w", "a.given.w", "a.W", "a.check[1]"}
    passed_over = doubted("given.rows[1].p", affects=("a.given.l",))
    assert {"a.check[1]", "a.check[2]"} < set(doubts_behind(passed_over.record, set()))


def test_the_verdicts_of_a_method_rest_on_an_input_that_only_picks_its_branch():
    case = "{name: a, axial_load: -10 kN, allowable_stress: 140 MPa, allowable_axial_stress: 100 MPa}"
    record = calculated(
        f"chapters: [{{id: p, method: pile.stress, given: {{area: 1 m^2, load_cases: [{case}]}}}}]"
    ).record
    doubt = Remark("p.given.load_cases[1].allowable_axial_stress", "unused", is_doubt=True)
    assert doubts_behind(replace(record, warnings=[doubt]), {"p"})["p.check[1]"] == [doubt]


def test_a_slip_in_one_value_of_a_sweep_marks_that_trial_alone():
    stresses = "[140 N/mm^2, 140 kN/mm^2]"
    result = calculated(f"""
        given: {{allowable: 140 N/mm^2}}
        chapters:
          - id: p
            method: pile.stress
            given: {{area: 300 cm^2, load_cases: [{{name: a, axial_load: 9000 kN, allowable_stress: =allowable}}]}}
          - {{id: s, sweep: {{vary: allowable, values: {stresses}}}}}
    """)
    behind = result.naming.doubts.behind
    assert result.record.steps["s.verdict[2]"].value == "O.K." and behind["s.verdict[2]"] == (1,)
    assert "s.verdict[1]" not in behind and "p.check[1]" not in behind


def test_a_value_of_a_sweep_that_takes_a_method_too_far_marks_its_results():
    result = calculated("""
        given: {t: 12 mm}
        chapters:
          - {id: p, method: section.pipe, given: {diameter: 1200 mm, thickness: =t}}
          - {id: s, sweep: {vary: t, values: [12 mm, 6 mm], results: [{id: A, formula: p.area}]}}
    """)
    (doubt,) = result.record.doubts
    assert (doubt.id, doubt.key) == ("s.A[2]", "trial_doubted") and "§1" in result.naming.message(doubt)
