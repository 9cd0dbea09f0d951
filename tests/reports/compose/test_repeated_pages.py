"""How a book reads when its chapters repeat, or its steps are written out of order."""

import re

from support.books import ROOT, calculated, own
from support.pages import html_of, text_of

STATES = [{"name": name, "factor": factor} for name, factor in (("calm", 1), ("storm", 3), ("quake", 2), ("ice", 9))]


def repeated(**chapter):
    chapter = {"id": "c", "each": "states", "given": {"R": "5 kN"}, **chapter}
    return {"language": "en", "given": {"states": STATES}, "chapters": [chapter]}


def part(page, start, end):
    return text_of(page.partition(start)[2].partition(end)[0])


def test_the_summary_has_the_governing_case_or_all_that_fail():
    checks = ["factor * 1[kN] <= 2 * R", "factor * 2[kN] <= R"]
    summary = part(html_of(repeated(checks=checks)), 'class="ruled summary"', "</table>")
    assert re.findall(r"Check \d|ice|storm", summary) == ["Check 1", "ice", "Check 2", "storm", "ice"]


def test_the_cases_compared_leave_out_what_none_changes():
    formulas = [
        {"id": "A", "formula": "2 * R", "label": "Steady"},
        {"id": "B", "formula": "factor * R", "label": "Apt"},
    ]
    table = part(html_of(repeated(steps=formulas)), "numbers cases", "</div>")
    assert "Apt" in table and "Steady" not in table and "same in every case" in table


def test_the_row_in_hand_has_no_subscript():
    book = repeated(steps=[{"id": "B", "formula": "k * R"}], show="quake")
    book["given"]["states"] = [{"name": state["name"], "k": state["factor"]} for state in STATES]
    equations = "".join(re.findall("<math .*?</math>", html_of(book)))
    assert "<mi>k</mi>" in equations and "<msub>" not in equations


def test_a_whole_list_takes_one_line_of_the_symbols():
    book = repeated(steps=[{"id": "B", "formula": "factor * R"}])
    book["chapters"].append({"id": "d", "steps": [{"id": "C", "formula": "max(c.B)"}]})
    assert html_of(book).rpartition('class="where"')[2].partition("</table>")[0].count("<tr") == 1


def test_steps_print_as_written_but_after_what_they_use():
    formulas = {"P": "d.S", "Q": "T", "T": "a", "U": "2 * a"}
    first = {
        "id": "c",
        "given": {"a": 1},
        "steps": [{"id": k, "formula": f"2 * {v}", "label": f"is{k}"} for k, v in formulas.items()],
    }
    page = html_of({"chapters": [first, {"id": "d", "steps": [{"id": "S", "formula": "c.U + 1"}]}]})
    assert re.findall(r'class="lead">.*?is(\w)', page) == ["P", "T", "Q", "U"]


def test_an_angle_times_a_length_makes_no_angle():
    found = calculated(own({"a": "2 deg", "y": "3 m", "d": "1 m"}, "y * a / d", "a * (y / d)", "a + a * y / d"))
    assert [found.record.steps[f"c.r{n}"].unit.is_angle for n in (1, 2, 3)] == [False, True, True]


def test_an_input_that_hides_a_design_condition_is_warned_of():
    given = {"energy": "10 kN*m", "height": "0.5 m", "allowable_load": "=energy / height * 9"}
    for height, count in (("0.5 m", 0), ("0.8 m", 1)):
        book = {"given": {"height": height}, "chapters": [{"id": "c", "method": "fender.v_type", "given": given}]}
        assert [remark.key for remark in calculated(book).record.warnings].count("shadowed") == count


def test_wording_that_says_nothing_leaves_no_empty_paragraph():
    page = html_of((ROOT / "inputs/methods/pile.yaml").read_text("utf-8"))
    assert "曲げ応力度" in page and not re.search(r"<p>\s*</p>", page)


def test_the_least_of_one_row_of_a_list_keeps_the_rows_number():
    given = {"rows": [{"x": [1, 2]}, {"x": [3, 4]}]}
    page = html_of({"chapters": [{"id": "c", "given": given, "steps": [{"id": "y", "formula": "min(rows[2].x)"}]}]})
    formula = text_of(re.search(r">min<.*?</math>", page, re.DOTALL)[0])
    assert re.search(r"x\s*2\s*,\s*[a-z]", formula)


def test_an_index_that_follows_the_row_takes_the_rows_letter():
    given = {"rows": [{"x": [1, 2]}, {"x": [3, 4]}]}
    limits = [{"each": "rows", "name": "{each}", "load": "=max(rows[each].x) * 1[tf]", "safety_factor": 1}]
    estimates = [{"name": "test", "capacity": "9 tf"}]
    chapter = {"id": "c", "method": "bearing.allowable", "given": {"estimates": estimates, "limits": limits}}
    page = html_of({"given": given, "chapters": [chapter]})
    assert text_of(re.search(r">max<.*?</math>", page, re.DOTALL)[0]) == ">max(xj,i)×1tf"


def test_a_check_in_the_table_of_cases_bears_no_one_cases_index():
    chapter = {"id": "c", "each": "states", "steps": [{"id": "y", "formula": "2 * factor"}], "checks": ["y < b[case]"]}
    page = html_of({"given": {"states": STATES, "b": [5, 7, 8, 20]}, "chapters": [chapter]})
    assert "y < bi" in text_of(re.search(r'numbers cases".*?</table>', page, re.DOTALL)[0])


def test_columns_from_one_place_share_their_note():
    points = [{"compression": "=d", "reaction": "=P"}]
    chapter = {"id": "c", "method": "fender.curve", "given": {"energy": "1 tf*m", "points": points}}
    page = html_of({"language": "en", "given": {"d": "0.3 m", "P": "20 tf"}, "chapters": [chapter]})
    assert "di, Pi: Design conditions" in text_of(page)


def test_a_ratio_among_the_cases_is_called_one():
    table = part(html_of(repeated(checks=["10 / factor >= 1.2"])), "numbers cases", "</div>")
    assert re.search(r"ratio\s0.120\sO.K.", table)
    assert "demand divided by its limit" in table


def test_a_number_held_below_one_is_not_repeated_as_its_ratio():
    def ratios(check):
        return re.findall(r"\(ratio\s*([\d.]+)", text_of(html_of(own({"u": 0.7}, checks=[check], language="en"))))

    assert ratios("u <= 1") == []
    assert ratios("u <= 2") == ["0.350"]
