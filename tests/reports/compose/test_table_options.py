"""What a template may ask of its tables, and how a chapter with cases is headed, listed and concluded."""

import re

import pytest
import yaml

from support.books import ROOT, calculated
from support.pages import html_of, text_of
from support.read_back import plain, tables, verdict_rows

LOADS = {"calm": 10, "wind": 30, "ship": 20, "quake": 25}


def stress(**more):
    loads = [{"name": name, "axial_load": f"{load} kN", "allowable_stress": "140 MPa"} for name, load in LOADS.items()]
    return {"id": "c", "method": "pile.stress", "given": {"area": "250 cm^2", "load_cases": loads}, **more}


def cases(*names):
    return [{"name": name, "given": {"area": f"{100 * size} cm^2"}} for size, name in enumerate(names, 1)]


@pytest.fixture
def page_with(tmp_path):
    """Prints a chapter of `pile.stress` through a template of the test's own."""
    folder = tmp_path / "house/methods/pile"
    folder.mkdir(parents=True)
    wording = (
        "tables: {t: T}\nheadings: {h: Inner}\nrows: {r: Load}\ntext: {most: '{{ case }} has {{ value(\"area\") }}.'}"
    )
    (folder / "stress.yaml").write_text(wording, encoding="utf-8")

    def page(template, chapter):
        (folder / "stress.md").write_text(template, encoding="utf-8")
        return html_of({"language": "en", "chapters": [chapter]}, folder=tmp_path, templates="house")

    return page


def first_table(page):
    return [list(map(plain, row)) for row in next(tables(page, "numbers"))]


@pytest.mark.parametrize(("numbered", "name"), [("true", "1\u2002calm"), ("false", "calm")])
def test_rows_may_go_by_their_names_alone(numbered, name, page_with):
    page = page_with(f'{{{{ table("t", "axial_stress", numbered={numbered}) }}}}', stress())
    assert first_table(page)[1][0] == name


def test_a_table_with_the_verdicts_is_cited_and_not_repeated(page_with):
    page = page_with('{{ table("t", "axial_stress", check="stress") }}{{ checks() }}', stress())
    assert [row[-1] for row in first_table(page)[1:]] == ["O.K."] * 4
    assert "The others pass, as Table 1.1 shows." in text_of(page) and "other ratios" not in page
    assert "other ratios" in page_with("{{ checks() }}", stress())


def test_a_result_stands_under_its_column_if_the_case_has_it(page_with):
    template = '{{ table("t", "axial_stress", totals={"axial_stress": "NAME"}) }}'
    assert first_table(page_with(template.replace("NAME", "axial_stress[2]"), stress()))[-1] == ["Total", "1.20"]
    assert first_table(page_with(template.replace("NAME", "lacking"), stress()))[-1][0].endswith("quake")


def test_the_sections_of_a_case_are_numbered_and_the_cases_listed(page_with):
    page = page_with('{{ heading("h") }}{{ heading("h") }}', stress(cases=cases("thin", "thick"), show="all"))
    inner = [plain(heading).split()[0] for heading in re.findall("<h3.*?</h3>", page)]
    assert inner == ["1.1.1", "1.1.2", "1.2.1", "1.2.2"]
    contents = html_of({"language": "en", "chapters": [stress(cases=cases("thin", "thick"))]})
    assert list(map(plain, re.findall('<a class="level-2".*?</a>', contents))) == ["1.1thin", "1.2Comparison by case"]


def test_a_chapter_concludes_with_its_greatest_case(page_with):
    template = '{{ greatest_case("given.area", text="most") }}'
    assert re.search("thick has 200.cm", text_of(page_with(template, stress(cases=cases("thin", "thick")))))
    assert not re.search("has 250", text_of(page_with(template, stress())))


@pytest.mark.parametrize(
    ("names", "word"),
    [(("杭1", "杭2"), "杭"), (("常時", "地震時"), "設計状態"), (("P1", "P2"), "ケース"), (("杭1", "壁2"), "ケース")],
)
def test_cases_go_by_the_word_that_their_names_give(names, word):
    page = html_of({"chapters": [stress(cases=cases(*names))]})
    assert f"各{word}の比較" in page and plain(list(tables(page, "numbers"))[-1][0][0]) == word


def test_a_huge_factor_takes_no_digit_from_the_small_ones_of_its_list():
    rows = [{"a": 1.218}, {"a": 8808}, {"a": 2.881}]
    book = {
        "chapters": [{"id": "c", "given": {"rows": rows}, "steps": [{"id": "F", "each": "rows", "formula": "a/3"}]}]
    }
    assert [str(calculated(book).step(f"c.F[{row}]").shown) for row in (1, 2, 3)] == ["0.4060", "2936", "0.9603"]
    assert [row[-1] for row in first_table(html_of(book))[1:]] == ["0.4060", "2,936", "0.9603"]


def test_what_a_row_takes_from_several_cases_gets_no_column():
    page = html_of("""
        given:
          piles: [{name: P1, f: 1}, {name: P2, f: 2}]
          loads: [{name: dead, w: 3 kN}, {name: live, w: 5 kN}]
        chapters:
          - {id: a, each: piles, steps: [{id: N, each: loads, formula: f * w}]}
          - {id: b, steps: [{id: least, each: loads, formula: "min(a.N[all][each])"}]}
        """)
    assert [list(map(plain, row))[1:] for row in list(tables(page, "numbers"))[-1][1:]] == [["3.00"], ["5.00"]]


@pytest.mark.parametrize("appendix", [False, True])
def test_an_idle_default_is_stated_only_with_the_appendix_and_after_the_opening(appendix):
    starters = yaml.safe_load((ROOT / "inputs/methods/layout.yaml").read_text("utf-8"))["chapters"]
    page = html_of({"appendix": appendix, "chapters": starters[:1]})
    opening, settings = re.search(r'class="source">.*?</p>(.*?)<p class="settings">(.*?)</p>', page, re.DOTALL).groups()
    assert ("法尻までの距離" in settings) == appendix and "仮想地表面" in settings
    assert opening.strip().startswith("<p>")


@pytest.mark.parametrize(("count", "listed"), [(16, list(range(1, 17))), (17, [16, 17])])
def test_of_very_many_rows_the_verdicts_list_only_those_that_decide(count, listed):
    chapter = stress()
    # The area and the allowable stress bear 3,500 kN.
    loads = [{"axial_load": f"{220 * row} kN", "allowable_stress": "140 MPa"} for row in range(1, count + 1)]
    chapter["given"]["load_cases"] = [{"name": f"L{row}", **load} for row, load in enumerate(loads, 1)]
    assert list(verdict_rows(html_of({"chapters": [chapter]}))) == [f"c.check[{row}]" for row in listed]


@pytest.mark.parametrize(("greatest", "printed"), [(2.3291, "0.7764"), (23.291, "7.7637")])
def test_a_tiny_row_adds_no_fifth_decimal(greatest, printed):
    steps = [{"id": "s", "each": "rows", "formula": "a/3"}]
    book = {"chapters": [{"id": "c", "given": {"rows": [{"a": greatest}, {"a": 0.01}]}, "steps": steps}]}
    assert str(calculated(book).step("c.s[1]").shown) == printed
