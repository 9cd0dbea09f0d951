"""The design conditions by subject, the values to confirm, and the conditions of the verdicts in words."""

import re

import pymupdf
import pytest

from keisansho.calc.running.method import find_method, method_names
from keisansho.reports.catalogue.inputs import fields_of
from keisansho.reports.catalogue.subjects import declarations, declared_subject
from keisansho.reports.compose.subjects import OUTPUT, SUBJECTS
from keisansho.reports.reading.subjects import MAX_SUBJECTS
from keisansho.reports.wording.words import Words
from support.books import own, problems
from support.pages import html_of, pdf_of, text_of

BOOK = """
given:
  ship: {mass: 16000 tonne, length: 135 m}
  D: 900 mm
  潮位: {HWL: +1.8 m}
  q: {value: 20 kN/m^2, label: 上載荷重, source: 特記仕様書}
  E_d: =berthing.design_energy
  states: [{name: 常時, E: 0 kN*m}, {name: 接岸時, E: =berthing.design_energy}]
chapters:
  - id: berthing
    method: modern.berthing_energy
    given: {displacement: =ship.mass, ship_length: =ship.length, ship_breadth: 21 m, draught: 8.5 m,
            velocity: 0.12 m/s, contact_offset: 30 m}
  - {id: pipe, method: section.pipe, given: {diameter: =D, thickness: 14 mm}}
  - {id: a, method: fender.v_type, given: {energy: =E_d, height: 0.8 m}}
  - {id: b, method: fender.v_type, given: {energy: =E_d, height: 1.0 m}}
  - id: beam
    title: 受梁
    given: {l: {value: 2 m, label: 支間}, k_h: {value: 0.15, label: 設計震度}}
    checks: ["k_h * q * l <= 10[kN/m]"]
"""


def part(page, kind):
    return re.search(f'<section class="{kind}">(.*?)</section>', page, re.DOTALL)[1]


def subjects(page):
    """The text under each title of the front's tables, without its spaces."""
    groups = re.findall(r'<tr class="group">(.*?)</tr>(.*?)(?=<tr class="group">|</table>)', part(page, "front"), re.S)
    return {text_of(title): "".join(text_of(rows).split()) for title, rows in groups}


@pytest.fixture(scope="module")
def page():
    return html_of(BOOK)


def test_every_input_of_every_method_has_a_subject_and_nothing_else_has():
    owners = Words("ja").under("subjects.owners")
    known = set()
    for method in method_names():
        family, _, name = method.partition(".")
        for path, field in fields_of(find_method(method).inputs):
            assert declared_subject(method, path) in (*SUBJECTS, OUTPUT) or (field.item or field).group, (
                f"{method} {path}"
            )
            holders = [path.rsplit(".", cut)[0] for cut in range(path.count(".") + 1)]
            known |= {(family, entry) for holder in holders for entry in (holder, f"{name}:{holder}")}
    for family in {family for family, _ in known}:
        declared = declarations(family)
        assert {(family, entry) for section in declared.values() for entry in section} <= known
        assert set(declared.get("of", {}).values()) <= set(owners)


def test_a_book_that_names_no_subject_is_sorted_by_what_takes_its_values(page):
    found = subjects(page)
    assert list(found)[:6] == ["対象船舶・接岸条件", "防舷材", "潮位・水深", "構造諸元：§5 受梁", "杭", "荷重"]
    assert all(words in found["対象船舶・接岸条件"] for words in ("16,000t", "0.12m/s"))
    assert "杭の外径" in found["杭"] and "杭の肉厚" in found["杭"]
    assert "防舷材の高さ（§3）Hf0.8m" in found["防舷材"] and "防舷材の高さ（§4）Hf1.0m" in found["防舷材"]
    assert "+1.80m" in found["潮位・水深"] and "0.15" in found["震度・地震動"]
    assert "特記仕様書" in text_of(part(page, "front"))


def test_results_and_settings_stay_in_their_chapters(page):
    front, rest = (text_of(half) for half in page.split('<section class="verdicts">'))
    energy = re.search(r"有効接岸エネルギー\s*([\d.]+)", rest)[1]
    assert energy not in front and "§1 による" in front
    assert "上田の式" not in front and "仮想質量係数の算定式：上田の式" in rest


def test_defaults_to_confirm_stand_once_in_one_list(page):
    (listed,) = [rows for title, rows in subjects(page).items() if title.startswith("§3")]
    assert listed.count("165") + listed.count("1,618") == 1
    assert "確認を要する既定値を 3 項目" in text_of(part(page, "verdicts"))
    given = {"diameter": "900 mm", "second_moment": "4e5 cm^4", "layers": [{"thickness": "30 m", "n_value": 10}]}
    book = {"chapters": [{"id": "c", "method": "modern.subgrade_reaction", "given": given}]}
    assert text_of(html_of(book)).count("基準の本文とは照合していない。") == 1
    given |= {"youngs_modulus": "2e5 N/mm^2", "subgrade_coefficient": "1500 kN/m^3"}
    assert "要確認の値" not in text_of(html_of(book))


def test_the_author_names_standards_subjects_and_sources():
    named = "standards: [{ja: 基準<1>, en: Code}, 仕様書]\nsubjects:\n"
    named += "  - {title: 既設物, values: [D, beam.l], source: 竣工図}\n  - {title: 船舶, values: q}\n"
    page = html_of(BOOK + named)
    found = subjects(page)
    assert list(found)[:2] == ["既設物（出典：竣工図）", "船舶"]
    assert "900mm" in found["既設物（出典：竣工図）"] and "支間" in found["既設物（出典：竣工図）"]
    assert "上載荷重" in found["船舶"] and "16,000t" in found["船舶"]
    assert "準拠基準 基準<1>仕様書" in " ".join(text_of(part(page, "front")).split())


@pytest.mark.parametrize(
    ("written", "words"),
    [
        ("[{title: a, values: [shp]}]", "Did you mean `given.ship`?"),
        ("[{title: a, values: [berthing.design_energy]}]", "is not a design condition or an input"),
        ("[{values: [D]}]", "has no `title`"),
        (f"[{', '.join('a' * (MAX_SUBJECTS + 1))}]", "more than 100 subjects"),
    ],
)
def test_a_faulty_subject_is_reported_at_its_line(written, words):
    (problem,) = problems(f"{BOOK}subjects: {written}")
    assert problem.place.line == BOOK.count("\n") + 1 and words in str(problem)


@pytest.mark.parametrize(("sourced", "has_column"), [(0, False), (3, False), (4, True)])
def test_sources_take_a_column_only_if_they_fill_half_of_it(sourced, has_column):
    given = {f"a{n}": {"value": f"{n + 1} m", "source": f"図面{n}" if n < sourced else ""} for n in range(8)}
    front = text_of(part(html_of(own(given, "a0")), "front"))
    assert ("出典・備考" in front) == has_column and front.count("図面") == sourced


@pytest.mark.parametrize(
    ("check", "printed"),
    [
        ("M / Z <= s", "モーメント / 断面係数 ≦ 許容応力度"),
        ("M / (2 * Z) * k <= s", "(モーメント / (2 × 断面係数)) × k ≦ 許容応力度"),
        ("(M + M) / Z <= sqrt(s^2 / k)", "(モーメント + モーメント) / 断面係数 ≦ √(許容応力度2 / k)"),
        ("sum(rows.V) * 1[m] <= M", "(∑鉛直力) × 1 m ≦ モーメント"),
    ],
)
def test_a_verdict_gives_its_condition_in_words_on_one_line(check, printed):
    given = {
        "M": {"value": "100 kN*m", "label": "モーメント"},
        "Z": {"value": "4000 cm^3", "label": "断面係数"},
        "s": {"value": "140 N/mm^2", "label": "許容応力度"},
        "k": 2,
        "rows": [{"V": {"value": "1 kN", "label": "鉛直力"}}, {"V": "2 kN"}],
    }
    verdicts = part(html_of(own(given, checks=[check])), "verdicts")
    assert "".join(printed.split()) in "".join(text_of(verdicts).split()) and "<math" not in verdicts


def test_a_long_condition_wraps_at_its_full_size():
    given = {f"a{n}": f"{n + 1} m" for n in range(30)}
    content = pdf_of(own(given, checks=[f"sqrt(({' + '.join(f'{name}^2' for name in given)}) / 30) <= 99[m]"]))
    with pymupdf.open(stream=content) as document:
        page = next(page for page in document if "照査項目と照査式" in page.get_text())
        lines = [line for block in page.get_text("dict")["blocks"] for line in block.get("lines", [])]
    assert min(span["size"] for line in lines for span in line["spans"]) > 5


@pytest.mark.parametrize(
    ("sharing", "named"),
    [
        ([1, 2, 4, 5, 6], "(§1, §2, §4–§6)"),
        (range(1, 17, 2), "(§1, §3, §5, §7, §9, §11, §13, §15)"),
        (range(1, 19, 2), "§13, §15 and others, 9 chapters in all)"),
    ],
)
def test_the_chapters_that_share_a_value_are_named_briefly(sharing, named):
    def chapter(number):
        modulus = 200 if number in sharing else 100 + number
        given = {"E": {"value": f"{modulus} GPa", "label": "Young's modulus"}}
        return {"id": f"c{number}", "given": given, "steps": [{"id": "G", "formula": "E / 2.6"}]}

    assert named in text_of(html_of({"language": "en", "chapters": list(map(chapter, range(1, 19)))}))


@pytest.mark.parametrize(("second", "labels"), [("B", ["船幅（§1）", "床版の幅（§2）"]), ("B_d", ["船幅", "床版の幅"])])
def test_a_symbol_with_two_meanings_in_a_table_names_its_chapters(second, labels):
    given = {"a": {"value": "20 m", "symbol": "B", "label": "船幅"}}
    given["b"] = {"value": "15 m", "symbol": second, "label": "床版の幅"}
    chapters = [{"id": f"c{name}", "steps": [{"id": "x", "formula": f"2 * {name}"}]} for name in given]
    front = part(html_of({"given": given, "chapters": chapters}), "front")
    assert re.findall(r"<td>([^<]*幅[^<]*)</td>", front) == labels


def test_a_column_that_repeats_several_values_is_not_headed_by_the_first_of_them():
    book = """
    given:
      high: {value: +1.8 m, label: 満潮位}
      low: {value: +0.0 m, label: 干潮位}
      tides: [{name: A, tide: =high}, {name: B, tide: =low}]
    chapters:
      - id: wave
        method: wave.goda
        each: tides
        given: {water_level: =tide, seabed_level: -8 m, base_level: -8 m, crown_level: 6 m, width: 6 m, berm_width: 0 m,
                significant_height: 1.5 m, period: 6 s, seabed_slope: 0.01}
    """
    heads = text_of("".join(re.findall("<thead>.*?</thead>", part(html_of(book), "front"), re.DOTALL)))
    assert "設計潮位" in heads
    assert "満潮位" not in heads
