"""What the front and the notes say of where values stand, of what is to be confirmed, and of what is counted."""

import re

import pytest

from keisansho.calc.mechanics import equilibrium
from keisansho.calc.running.method import find_method, method_names
from keisansho.reports.wording.template_files import built_in
from keisansho.reports.wording.words import Words, method_path
from support.pages import html_of, text_of
from support.read_back import summary_of, verdict_rows

SOIL = """
given:
  N: {value: 10, label: 砂のN値}
  h: {value: 30 m, label: 砂の層厚}
chapters:
  - {id: pipe, method: section.pipe, given: {diameter: 900 mm, thickness: 14 mm}}
  - id: c
    method: modern.subgrade_reaction
    given:
      diameter: =pipe.given.diameter
      second_moment: 4e5 cm^4
      layers:
        - {name: 捨石, thickness: 1 m, subgrade_modulus: 3500 kN/m^3}
        - {name: 砂, thickness: =h, n_value: =N}
"""
SHARING = """
chapters:
  - id: c
    method: frame.vertical_sharing
    given:
      rule: linear
      piles: [{position: 0 m}, {position: 3 m}]
      point_loads: [{at: 1 m, force: 20 tf}]
  - {id: d, given: {a: 1 m}, checks: ["a <= 2[m]"]}
"""
BEARING = """
chapters:
  - id: c
    method: bearing.static
    given:
      {formula: terzaghi_local, embedment: 9 m, tip_area: 0.1963 m^2, perimeter: 1.571 m, diameter: 0.5 m,
       vertical_load: 20 tf, safety_factor: 2.5,
       layers: [{thickness: 10 m, unit_weight: 1.0 tf/m^3, friction_angle: 35 deg}]}
"""


def section(page, kind):
    return re.search(f'<section class="{kind}">(.*?)</section>', page, re.DOTALL)[1]


def chapters(page):
    return page[page.index("<main>") :]


@pytest.fixture(scope="module")
def page():
    return html_of(SOIL)


def test_a_note_cites_the_design_conditions_only_for_the_cells_that_stand_there(page):
    assert "捨石は本表で与える値、他は設計条件" in text_of(chapters(page))
    all_listed = text_of(html_of(SOIL.replace("thickness: 1 m", "thickness: =h")))
    assert "他は設計条件" not in all_listed and "：設計条件" in all_listed


def test_the_design_conditions_point_to_a_value_typed_in_a_row(page):
    assert re.search(r"土質：.*捨石の地盤反力係数.* 3,500.kN/m3（§2 表-2\.1）", text_of(section(page, "front")))


def test_an_operand_among_the_design_conditions_cites_them_from_any_chapter(page):
    lines = [text_of(line) for line in re.findall(r"<tr><th>.*?</tr>", chapters(page), re.DOTALL)]
    diameters = [line for line in lines if re.search("900.mm", line)]
    assert len(diameters) == 2 and all(line.endswith("設計条件") for line in diameters)


@pytest.mark.parametrize(("language", "mark"), [("ja", "要確認"), ("en", "to be confirmed")])
def test_a_method_to_confirm_is_listed_with_the_page_of_its_mark(language, mark):
    page = html_of(f"language: {language}{SOIL}")
    listed = re.search(r'id="methods-to-confirm">(.*?)</p>', section(page, "front"))[1]
    (anchor,) = re.findall(r'class="page" href="#(.*?)"', listed)
    assert re.search(f'<span id="{anchor}"[^>]*>{mark}</span>', chapters(page))
    assert "入力すること" not in page


def test_a_verdict_of_a_case_that_is_not_worked_cites_its_own_cell():
    cases = [{"name": "low", "given": {"x": "5 m"}}, {"name": "high", "given": {"x": "6 m"}}]
    page = html_of({"chapters": [{"id": "c", "cases": cases, "checks": ["x <= 4[m]"]}]})
    low, high = (re.search('href="#(.*?)"', row[-1])[1] for row in verdict_rows(page).values())
    assert re.search(f'<br>[^<]*<span id="{low}"', page)
    assert f'<div class="step" id="{high}"' in page


def test_equilibrium_is_counted_and_listed_only_if_it_fails(monkeypatch):
    page = html_of(SHARING)
    assert list(verdict_rows(page)) == ["d.check[1]"]
    assert "全 1 項目" in summary_of(page) and "すべて成り立っており" in summary_of(page)
    monkeypatch.setattr(equilibrium, "OUT_OF_BALANCE", -1)
    page = html_of(SHARING)
    assert len(verdict_rows(page)) > 1
    assert "照査を満足しない" in summary_of(page) and "すべて成り立っており" not in summary_of(page)


def test_defaults_that_a_method_calculates_are_in_the_one_list():
    page = html_of(BEARING)
    assert "2 項目は" in text_of(section(page, "front")) and "土圧係数（層1）" in text_of(section(page, "front"))
    verdicts = text_of(section(page, "verdicts"))
    assert "既定値を 2 項目" in verdicts and "土圧係数" not in verdicts


def with_wording(folder, wording):
    """The text of a pipe's book whose method has this further wording."""
    (folder / "house/methods/section").mkdir(parents=True)
    (folder / "house/methods/section/pipe.yaml").write_text(wording, encoding="utf-8")
    (folder / "house/methods/section/pipe.md").write_text('{{ say("mine") }}', encoding="utf-8")
    pipe = {"id": "c", "method": "section.pipe", "given": {"diameter": "900 mm", "thickness": "14 mm"}}
    return text_of(html_of({"chapters": [pipe]}, folder=folder, templates="house"))


@pytest.mark.parametrize(
    ("text", "printed"), [("薄肉とみなす。", "薄肉とみなす。（要確認）"), ("式は要確認。", "式は要確認。")]
)
def test_a_declared_paragraph_is_marked_once_and_listed_by_its_topic(text, printed, tmp_path):
    page = with_wording(tmp_path, f"text: {{mine: {text}}}\nto_confirm: {{mine: 薄肉の仮定}}")
    assert "［要確認の計算方法 1 件］§1 薄肉の仮定" in page
    assert f"{printed}\n" in page


def test_a_method_names_its_theory_in_place_of_no_source(tmp_path):
    page = with_wording(tmp_path, "text: {mine: 本文。}\ntheory: 材料力学")
    assert "出典：材料力学\n" in page and "要確認" not in page


def test_what_a_book_does_not_check_follows_its_verdicts_as_plain_text():
    page = html_of(f"omissions: [沈下, <b>疲労]{SHARING}")
    assert re.search(r"O\.K\..*照査していない事項\s*沈下<b>疲労", text_of(section(page, "verdicts")), re.DOTALL)
    assert "照査していない" not in html_of(SHARING)


@pytest.mark.parametrize(("factors", "listed"), [((1.2, 1.2, 1.0), [2, 3]), ((1.2, 1.1, 1.0), [3])])
def test_the_verdicts_have_the_governing_case_for_each_of_two_required_factors(factors, listed):
    pairs = zip((3, 2, 1.1), factors, strict=True)
    cases = [{"name": f"case {F}", "given": {"F": F, "F_a": F_a}} for F, F_a in pairs]
    page = html_of({"chapters": [{"id": "c", "cases": cases, "checks": ["F >= F_a"]}]})
    assert list(verdict_rows(page)) == [f"c.check[{case}][1]" for case in listed]


@pytest.mark.parametrize("method", method_names())
def test_a_method_declares_each_text_that_it_calls_unconfirmed_and_names_its_theory(method):
    words = Words("ja", method)
    own = {key: text for key, text in words.entries.items() if key not in Words("ja").entries}
    template = built_in(f"{method_path(method)}.md")
    template += "".join(map(built_in, re.findall(r'include "(.*?)"', template)))
    marked = [key for key, text in own.items() if "要確認" in text and key.startswith(("text.", "remarks."))]
    # A family's paragraph counts only for the methods that print it.
    printed = [key for key in marked if key != "text.format" or '"format"' in template]
    assert {key.partition(".")[2] for key in printed} <= words.under("to_confirm").keys()
    assert words.under("to_confirm").keys() <= words.under("text").keys() | words.under("remarks").keys()
    assert words.get("theory") or words.get(f"papers.{find_method(method).source.paper}.full")
