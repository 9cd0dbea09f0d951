"""No verdict that rests on a doubt reads as a plain one, in any output."""

import io
import re

import openpyxl
import pytest
import yaml

from keisansho import Calculation
from keisansho.calc.record.steps import Remark
from keisansho.reports.calculating.calculated_book import calculate_book
from keisansho.reports.calculating.plain_text import explanation_text
from keisansho.reports.compose.book import compose_book
from keisansho.reports.output.medium import Print
from keisansho.reports.output.presetting.page import preset
from keisansho.reports.preview.editing import EditedBook
from keisansho.reports.preview.page import book_page
from keisansho.reports.publish import book_html
from keisansho.reports.spreadsheets.workbook import workbook_bytes
from support.books import ROOT, TESTS, book_text, calculated, own
from support.pages import html_of, page_texts, pdf_of, text_of
from support.read_back import assert_page_agrees, plain, steps_in, summary_of, tables, verdict_rows
from support.serving import edit

BOOK = (TESTS / "books/doubts.yaml").read_text("utf-8")
SUBJECTS = [
    "given.E",
    "own.K",
    "own.check[2]",
    "stress.given.load_cases[2].allowable_stress",
    "fender.given.energy[2]",
    "pile.given.horizontal_load",
]
# Each check's doubt. The load's doubt is about the displacement, which no check uses.
MARKS = {
    "own.check[1]": "2",
    "own.check[2]": "3",
    "own.check[3]": "",
    "own.check[4]": "2",
    "stress.check[1]": "",
    "stress.check[2]": "4",
    "fender.check[1][1]": "",
    "fender.check[2][1]": "5",
    "beam.check[1]": "2",
    "pile.check[1]": "1",
}
# The least that a house's templates, written before there were doubts, might print.
OLDER_TEMPLATES = {
    "parts/verdicts.html": "{{ summary }}{% for row in rows %}<p>{{ row.label }} {{ row.passed }}</p>{% endfor %}",
    "parts/step.html": "{% for line in working %}{{ line }}{% endfor %}",
    "parts/chapter.html": "{{ heading }}{{ body }}",
    "parts/inputs.html": "{% for group in groups %}{% for row in group.rows %}{{ row.note }}{% endfor %}{% endfor %}",
    "methods/pile/stress.md": '{{ say("passed") }}',
}


@pytest.fixture(scope="module")
def done():
    return calculated(BOOK, language="en")


@pytest.fixture(scope="module")
def page(done):
    return book_html(done, [])


def mark_in(html):
    return "".join(re.findall(r"\[Doubts? (.*?)\]", text_of(html)))


def chapter_of(page, name):
    return re.search(f'data-chapter="{name}">(.*?)</section>', page, re.DOTALL)[1]


def notes_in(html):
    return [text_of(note) for note in re.findall('<p class="doubt-note">(.*?)</p>', html)]


def test_the_verdicts_count_mark_and_list_the_doubts(done, page):
    assert_page_agrees(page, done.record)
    assert summary_of(page).startswith("Doubts: 6. Verdicts that rest on a doubted value: 7 of 10. ")
    assert {name: mark_in(row[4]) for name, row in verdict_rows(page).items()} == MARKS
    ((_, *rows),) = tables(page, "doubts")
    assert [mark_in(row[0]) for row in rows] == list("123456")
    assert plain(rows[0][1]) == "Design conditions\u2002Young's modulus E" and "probably meant" in rows[0][2]
    assert {re.search('#([^"]*)', row[3])[1] for row in rows} <= set(re.findall(' id="([^"]*)"', page))
    plain_notes = re.search(r'<p class="lead">Notes</p>(.*?)</section>', page, re.DOTALL)[1]
    assert plain_notes.count("<li>") == 1 and "still to be confirmed: 3" in plain_notes


def test_a_check_has_its_mark_on_its_own_line(page):
    tags = [tag for tag in re.findall(r'<span class="tag">(.*?)</span></span>', page) if steps_in(tag)]
    in_full = {name: mark for name, mark in MARKS.items() if name != "fender.check[2][1]"}
    assert {steps_in(tag)[0]: mark_in(tag) for tag in tags} == in_full


def test_a_doubt_stands_at_its_equation_row_cell_or_case(page):
    assert re.search(r'id="doubt-1">.*Doubt.1.*probably meant', page)
    equation, check, closing = notes_in(chapter_of(page, "own"))
    assert equation.startswith("[Doubt 2] Coefficient K: ") and check.startswith("[Doubt 3] Check 2: ")
    assert closing.startswith("[Doubts 2, 3] Results above rest on")
    inputs = next(tables(chapter_of(page, "stress"), "numbers"))
    assert [mark_in("".join(row)) for row in inputs[1:]] == ["", "4"]
    assert notes_in(chapter_of(page, "stress"))[0].startswith("[Doubt 4] Allowable stress")
    (cases,) = tables(page, "numbers cases")
    assert [[mark_in(cell) for cell in row[2:]] for row in (cases[1], cases[-1])] == [["", "5"], ["", "5"]]
    unworked, closing = notes_in(chapter_of(page, "fender"))
    assert "(B)" in unworked and "probably meant" in unworked and closing.startswith("[Doubt 5] Results")


def test_a_chapter_that_concludes_well_adds_its_reservation(page):
    assert text_of(chapter_of(page, "stress")).strip().endswith("until the doubt is cleared.")


def test_the_verdicts_of_a_sizing_share_the_doubts_of_the_checks_that_it_counts(page):
    (table,) = tables(chapter_of(page, "size"), "numbers")
    assert [text_of(row[-1]) for row in table[1:]] == ["N.G.[Doubt 2]", "O.K.[Doubt 2]"]
    assert notes_in(chapter_of(page, "size"))[-1].startswith("[Doubt 2] Results")


def test_a_doubted_candidate_marks_its_own_trial_alone():
    done = calculated("""
        chapters:
          - {id: size, sizing: {vary: limit, candidates: [10 N/mm^2, 140 kN/mm^2]}}
          - id: p
            method: pile.stress
            given: {area: 250 cm^2, load_cases: [{name: a, axial_load: 500 kN, allowable_stress: =limit}]}
        """)
    assert [done.naming.doubts.beside(done.step(f"size.verdict[{n}]")) for n in (1, 2)] == [(), (1,)]


def test_one_slip_is_one_doubt_however_many_inputs_and_cases_take_it():
    text = book_text("pier").replace("2.0e5 N/mm^2", "2.0e5 kN/m^2")
    done = calculated(text, ROOT / "inputs")
    assert sum(doubt.key == "unusual_unit" for doubt in done.record.doubts) > 4
    (line,) = [line for line in Calculation(done).doubts if "E_s" in line or "modulus" in line]
    number = text.partition("2.0e5 kN/m^2")[0].count("\n") + 1
    assert line.startswith("given.E_s: [doubt 1] ") and line.endswith(f"(book.yaml:{number})")


def test_a_formula_that_serves_every_row_is_one_doubt():
    given = {"rows": [{"phi": "30 deg"}, {"phi": "35 deg"}], "out": [{"each": "rows", "K": "=tan(45 - phi)"}]}
    (doubt,) = calculated({"given": given, **own({}, "sum(out.K)")}).naming.doubts.open
    assert doubt.marked == ("given.out[1].K", "given.out[2].K")


def test_two_slips_alike_are_two_doubts():
    done = calculated(BOOK.replace("17.6 tf*m", "12 N*m"))
    assert [doubt.remark.id for doubt in done.naming.doubts.open][4:6] == [f"fender.given.energy[{n}]" for n in (1, 2)]


def test_an_own_check_of_a_doubted_condition_is_marked():
    done = calculated(BOOK.replace('"h <= 4[m]"', '"E > 0"'))
    assert done.naming.doubts.behind["own.check[3]"] == (1,)


@pytest.mark.parametrize(("count", "mark"), [(3, "1, 2, 3"), (4, "1, 2, 3, …"), (9, "1, 2, 3, …")])
def test_a_mark_names_the_first_few_doubts(count, mark):
    formulas = [f"tan({40 + number} - phi)" for number in range(count)]
    total = " + ".join(f"r{number}" for number in range(1, count + 1))
    book = own({"phi": "30 deg"}, *formulas, checks=[f"abs({total}) < 1e6"], language="en")
    (row,) = verdict_rows(html_of(book)).values()
    assert mark_in(row[4]) == mark
    assert f"O.K. [doubt {mark.replace('…', '...')}]" in str(Calculation(calculated(book)))


def test_a_doubted_case_is_listed_and_tabled_though_it_does_not_govern():
    loads = [{"name": f"n{number}", "axial_load": "=N", "allowable_stress": "140 MPa"} for number in range(10)]
    loads[9]["allowable_stress"] = "=limit"
    values = [("500 kN", "140 MPa"), ("400 kN", "=1000 * 140[MPa]"), ("300 kN", "140 MPa")]
    rows = [{"name": force, "N": force, "limit": limit} for force, limit in values]
    chapter = {"id": "p", "method": "pile.stress", "each": "rows", "given": {"area": "250 cm^2", "load_cases": loads}}
    page = html_of({"language": "en", "given": {"rows": rows}, "chapters": [chapter]})
    assert "A case that rests on other doubts is listed too." in summary_of(page)
    assert [name for name, row in verdict_rows(page).items() if mark_in(row[4])] == ["p.check[2][10]"]
    (table,) = tables(page, "numbers cases")
    marked = [steps_in(cell)[0] for row in table for cell in row if mark_in(cell)]
    assert marked == ["p.given.load_cases[2][10].allowable_stress", "p.check[2][10]"]
    assert "each layer or member are left out" in text_of(page)


def test_a_doubt_that_all_cases_share_adds_no_row():
    cases = [{"name": "a", "given": {"x": 1}}, {"name": "b", "given": {"x": 2}}]
    book = own({"phi": "30 deg"}, "tan(45 - phi) * x", checks=["abs(r1) < 99"], language="en")
    book["chapters"][0]["cases"] = cases
    page = html_of(book)
    assert [mark_in(row[4]) for row in verdict_rows(page).values()] == ["1"]
    assert summary_of(page).startswith("Doubts: 1. Verdicts that rest on a doubted value: 2 of 2.")
    assert summary_of(page).endswith("is listed too.")


def test_a_doubt_with_no_line_or_cell_ends_its_chapter_and_the_list_leads_there():
    book = own({"phi": "30 deg"}, "phi", language="en") | {"given": {"w": "1 m"}}
    book["chapters"][0]["given"]["v"] = "=w"
    done = calculated(book)
    done.record.warnings.append(Remark("c.given.v", "unused", is_doubt=True))
    page = book_html(done, [])
    ((_, row),) = tables(page, "doubts")
    anchor = re.search('#([^"]*)', row[3])[1]
    assert re.search(f'<div id="{anchor}"><p class="doubt-note">.*Doubt.1', chapter_of(page, "c"))


def test_a_book_without_checks_counts_its_doubts():
    page = html_of(own({"phi": "30 deg"}, "tan(45 - phi)", language="en"))
    assert summary_of(page) == "Doubts: 1. This book makes no checks." and len(list(tables(page, "doubts"))) == 1


def test_the_terminal_marks_lists_and_counts(done):
    calculation = Calculation(done)
    text = str(calculation)
    verdicts = re.findall(r"(?m)^  (\S+check\S+) +(?:O\.K\.|N\.G\.)(?: \[doubt (\d)\])?", text)
    assert dict(verdicts) == MARKS
    assert re.findall(r"(?m)^doubt \d: book\.yaml:\d+: (\S+): ", text) == SUBJECTS
    assert text.endswith("checks: 9 O.K., 1 N.G.; doubts: 6, behind 7 of the checks")
    assert [line.partition(": [doubt ")[0] for line in calculation.doubts] == SUBJECTS
    assert calculation.warnings[:6] == calculation.doubts and len(calculation.warnings) == 7


@pytest.mark.parametrize(
    ("name", "numbers"), [("beam.check[1]", ["2"]), ("size.verdict[2]", ["2"]), ("own.check[3]", [])]
)
def test_an_explanation_has_the_doubts_on_its_path(done, name, numbers):
    assert re.findall(r"(?m)^doubt (\d)", explanation_text(done, done.step(name))) == numbers


def test_following_the_terminals_advice_clears_each_doubt_and_prints_its_reason(done):
    book = yaml.safe_load(BOOK)
    advice = re.findall(r"`(confirm: .*?)` (?:at the top|to the chapter `(\w+)`)", str(Calculation(done)))
    for number, (entry, name) in enumerate(advice, 1):
        owner = next((chapter for chapter in book["chapters"] if chapter["id"] == name), book)
        owner.setdefault("confirm", {}).update(
            yaml.safe_load(entry.replace("your reason", f"why <{number}>"))["confirm"]
        )
    cleared = calculated(book, language="en")
    page = book_html(cleared, [])
    assert Calculation(cleared).doubts == [] and "Doubt" not in text_of(page)
    places = ["own", "own", "stress", "fender", "pile"]
    for number, name in enumerate(places, 2):
        assert sum(f"(Confirmed: why <{number}>)" in note for note in notes_in(chapter_of(page, name))) == 1
    assert re.search(r'class="doubt-row">.*Confirmed: why &lt;1&gt;', page)
    assert len(re.findall("<li>.*Confirmed: why", page)) == 6


def test_a_reason_is_printed_where_no_doubt_was_raised():
    given = {"a": {"value": "1 m", "confirm": "surveyed"}, "rows": [{"p": {"value": "1 m", "confirm": "sounded"}}]}
    book = own(given, "a + sum(rows.p)", checks=[{"formula": "r1 < 3[m]", "confirm": "agreed"}], language="en")
    book["chapters"][0]["confirm"] = {"r1": "by hand"}
    page = html_of(book)
    assert '<td class="note">Confirmed (surveyed)</td>' in page and "Doubt" not in text_of(page)
    reasons = [note.partition("Confirmed ")[2] for note in notes_in(page)]
    assert reasons == ["(sounded)", "(by hand)", "(agreed)", "(surveyed)"]


def test_older_templates_show_the_doubts_too(tmp_path):
    for name, template in OLDER_TEMPLATES.items():
        (tmp_path / "own" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "own" / name).write_text(template)
    page = html_of(BOOK + "templates: own\n", folder=tmp_path, language="en")
    rows = re.findall(r"<p>(.*?) (?:True|False)</p>", page)
    assert {steps_in(row)[0]: mark_in(row) for row in rows} == MARKS
    assert "Doubts: 6." in page and 'id="doubt-1"' in page and len(list(tables(page, "doubts"))) == 1
    assert {mark_in(note) for note in notes_in(page) if "Results above" not in note} == set("123456")


def test_the_fast_layout_sets_the_doubts_itself(done):
    medium = Print()
    html = preset(compose_book(done, medium), medium)
    assert re.findall('class="(ruled .*?|equation)"', html) == ["ruled doubts"] and 'id="doubt-1"' in html


@pytest.mark.parametrize(("language", "style"), [("ja", ""), ("en", "templates: own\n")])
def test_the_pdf_marks_the_verdicts_and_gives_the_page_of_each_doubt(language, style, tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own/style.css").write_text(
        "aside { color: red } /* A rule that the fast layout does not know leaves all to WeasyPrint. */"
    )
    book = BOOK.partition("  - id: fender")[0] + style
    pages = page_texts(pdf_of(book, folder=tmp_path, language=language))
    mark = r"[\[［](?:Doubt|疑義)\s*(\d)[\]］]"
    summary = next(page for page in pages if re.search(r"Doubts: 3\.|疑義が 3 件", page))
    verdicts = re.findall(rf"(O\.K\.|N\.G\.)\s*(?:{mark})? +\d\s", summary)
    assert verdicts == [("O.K.", "1"), ("O.K.", "2"), ("O.K.", ""), ("N.G.", "1"), ("O.K.", ""), ("O.K.", "3")]
    listed = re.findall(rf"{mark}(?: +§.*?)? {{3,}}(\d)(?!\S)", "\n".join(pages[2:4]).partition("confirm")[2])
    assert [number for number, _ in listed] == list("123")
    for number, place in listed:
        assert number in re.findall(rf"(?m)^ *{mark}.*[:：]", pages[int(place) - 1])


def test_the_notebook_and_the_workbook_mark_the_verdicts(done):
    notebook = Calculation(done)._repr_html_()
    assert {name: mark_in(row[4]) for name, row in verdict_rows(notebook).items()} == MARKS
    assert "Results above rest on" in Calculation(done).chapter("beam")._repr_html_()
    rows = list(openpyxl.load_workbook(io.BytesIO(workbook_bytes(done))).active.values)
    assert {row[0]: mark_in(row[4] or "") for row in rows if row[0] in MARKS} == MARKS
    assert [row[1].partition(": ")[0] for row in rows if mark_in(row[0] or "")] == SUBJECTS
    assert "probably meant" in next(row[8] for row in rows if row[0] == "given.E")


def test_the_preview_notices_a_doubt_that_comes_or_goes_upstream(tmp_path):
    path = tmp_path / "book.yaml"
    path.write_text(BOOK, "utf-8")
    book = EditedBook(path)
    book.page()
    for change in [("K, formula", "K, confirm: why, formula"), ("K, confirm: why,", "K,")]:
        edit(path, *change)
        assert book.page() == book_page(calculate_book(path))
    assert (book.failed_count, len(book.doubts)) == (1, 6)
