"""Names of rows, symbols, digits and spellings, as the pages have them."""

import re
from collections import Counter, defaultdict
from functools import cache

import pytest

from keisansho.calc.running.method import find_method, method_names
from keisansho.reports.catalogue.inputs import fields_of
from keisansho.reports.catalogue.results import results_of
from keisansho.reports.compose.folding import lines_of
from keisansho.reports.compose.symbols import Symbols
from keisansho.reports.wording.words import Words
from support.books import IS_THOROUGH, ROOT, book_text, calculated, own, problems
from support.pages import html_of, text_of
from support.read_back import plain, tables

FRAME = """
    given:
      piles: [{name: 海側, x: 0 m}, {name: 陸側, x: 4 m}]
    chapters:
      - id: f
        method: frame.plane
        given:
          nodes: [{name: A, x: 0 m, y: 0 m}, {name: B, x: 0 m, y: 4 m}]
          members: [{name: 柱, start: A, end: B, youngs_modulus: 2e5 N/mm^2, area: 300 cm^2, second_moment: 2e5 cm^4}]
          supports: [{node: A, fixed: [x, y, rotation]}]
          load_cases:
            - {name: 死荷重, node_loads: [{node: B, force_y: -100 kN}]}
            - {name: 風, node_loads: [{node: B, force_x: 10 kN}]}
          combinations: [{name: 暴風時, factors: {死荷重: 1, 風: 1.2}}]
          results: %s
      - id: d
        method: fixity.ratio
        given: {depth_ratio: 0.3, piles: [{each: piles, free_length: "=8[m] + x"}]}
"""
# Each of these is one quantity, which the book may specify in place of the value that is calculated or read.
SPECIFIED = {("bearing.hiley", "E"), ("berthing.energy", "C_e"), ("soil.boring_log", "z_0")}
OTHER_SPELLINGS = (
    "腐食しろ|腐蝕|バネ|根入長|必要根入れ|見掛け|(?<!橋)梁|曲げ剛さ"
    "|つり合い|釣り合い|[本基打]当たり|剪断|巾|引き抜き|押し込み|ケース「"
)


@cache
def example(name):
    return calculated(book_text(name), ROOT / "inputs")


def label(book, name):
    return book.naming.full_label(book.record.steps[name])


def rows_in(book):
    return [[list(map(plain, row)) for row in table] for table in tables(html_of(book), "numbers")]


def shown(book, name):
    return str(calculated(book).record.steps[name].shown)


def test_results_are_named_after_the_load_cases_and_then_the_combinations():
    full = calculated(FRAME % "full")
    assert [label(full, f"f.start_axial[{c}][1]") for c in (1, 2, 3)] == [
        f"始端の軸力（{name}、柱）" for name in ("死荷重", "風", "暴風時")
    ]
    assert label(calculated(FRAME % "brief"), "f.reaction_y[1][1]") == "鉛直反力（暴風時、A）"


def test_a_list_that_is_written_out_from_a_named_one_has_its_names():
    assert label(calculated(FRAME % "brief"), "d.depth[2]") == "仮想固定点の深さ（陸側）"
    assert [table for table in rows_in(FRAME % "brief") if table[-1][0] == "2\u2002陸側"]


def test_rows_that_take_values_from_one_row_go_by_kind_and_number():
    book = (FRAME % "brief").replace("8[m] + x", "8[m] + piles[1].x")
    assert label(calculated(book), "d.depth[2]") == "仮想固定点の深さ（杭2）"


def test_rows_of_one_name_are_told_apart():
    book = calculated((FRAME % "brief").replace("陸側", "海側"))
    assert label(book, "given.piles[1].x") != label(book, "given.piles[2].x")


@pytest.mark.parametrize("name", ["pier", "berth_1964"])
def test_no_two_results_of_a_chapter_have_one_label(name):
    book = example(name)
    results = [step for step in book.record.steps.values() if not step.is_given]
    labels = Counter((step.chapter, step.kind == "check", book.naming.full_label(step)) for step in results)
    assert [key for key, count in labels.items() if count > 1] == []


def test_a_two_way_table_prints_as_a_matrix_under_its_second_axis():
    given = {
        "angles": ["0°", "10°"],
        "K": [{"phi": "30°", "values": [0.33, 0.37]}, {"phi": "35°", "values": [0.27, 0.3]}],
    }
    book = {"given": given, **own({}, "interp(32°, K.phi, 4°, angles, K.values)")}
    heads, *rows = next(table for table in rows_in(book) if len(table[0]) == 4)
    assert [head.split()[0] for head in heads[2:]] == ["0°", "10°"]
    assert rows == [["1", "30", "0.33", "0.37"], ["2", "35", "0.27", "0.30"]]


def test_every_head_of_the_forces_has_words():
    heads = next(table[0] for table in rows_in(FRAME % "brief") if any("せん断力" in head for head in table[0]))
    assert all(re.match("[ぁ-龥]", head) for head in heads)


@pytest.mark.parametrize(
    ("head", "lines"),
    [
        ("抵抗モーメント", ["抵抗", "モーメント"]),
        ("始端のせん断力", ["始端の", "せん断力"]),
        ("単位体積重量", ["単位体積", "重量"]),
        ("Bending moment", ["Bending ", "moment"]),
        ("エネルギー", ["エネルギー"]),
    ],
)
def test_a_head_folds_between_its_words(head, lines):
    assert lines_of(head, 4) == lines


@pytest.mark.parametrize("method", method_names())
def test_no_symbol_of_a_method_has_two_meanings(method):
    words = Words("ja", method)
    meanings = defaultdict(set)
    for path, field in fields_of(find_method(method).inputs):
        if field.shape == "number" and field.symbol and "." not in path and (method, field.symbol) not in SPECIFIED:
            meanings[field.symbol].add(path)
    listed = results_of(find_method(method))
    for result in [*listed.example, *listed.further]:
        if result.symbol and not result.letters:
            meanings[result.symbol].add(result.name)
    labels = {
        symbol: {words.term(name) or words.term(f"given.{name}") for name in names}
        for symbol, names in meanings.items()
    }
    assert {symbol: found for symbol, found in labels.items() if len(found) > 1} == {}


def is_one_quantity(families):
    """Whether they are one thing in two lists, or one found in two ways, as `moment` and `summed_moment` are."""
    keys = [family.rpartition(".")[2] for _, family in families]
    return all(key.endswith(min(keys, key=len)) for key in keys)


LARGER_BOOKS = ["quay", "seismic_dolphin", "sheet_pile_quay", "breakwater", "retaining_wall", "steel_beam"]


@pytest.mark.parametrize("name", ["pier", "berth_1964", *(LARGER_BOOKS if IS_THOROUGH else [])])
def test_no_symbol_of_a_chapter_has_two_meanings(name):
    book = example(name)
    record = book.record
    for chapter in book.naming.chapters:
        steps = [step for step in record.steps.values() if step.chapter == chapter and step.case <= 1]
        symbols = Symbols(book.naming, chapter, steps, int(chapter in record.cases))
        operands = [record.steps[used] for step in steps if not step.is_alias for used in step.uses]
        origins = defaultdict(lambda: defaultdict(set))
        for step in filter(lambda step: step.is_number, [*steps, *operands]):
            origin = record.origin(step)
            key = (symbols.text(step), bool(symbols.index_of(step)))
            origins[key][step.chapter, step.family].add((origin.chapter, origin.family))
        shared = {key: found for key, found in origins.items() if not set.intersection(*found.values())}
        assert [key for key, found in shared.items() if not is_one_quantity(found)] == [], chapter


def test_the_pipe_has_the_same_symbols_in_every_chapter():
    book = example("pier")
    symbols = defaultdict(set)
    for step in book.record.steps.values():
        if step.chapter in ("section", "subgrade", "stress", "bearing") and not step.index:
            symbols[step.local_id.key].add(step.symbol)
    for key in ("diameter", "thickness", "corrosion_loss", "net_diameter", "net_thickness", "second_moment"):
        assert len(symbols[key]) == 1, key


def test_a_value_from_another_chapter_takes_a_prime():
    first = {"id": "a", "given": {"W": "2 kN"}}
    second = {"id": "b", "steps": [{"id": "W", "formula": "2 * a.given.W"}]}
    text = text_of(html_of({"chapters": [first, second]}))
    assert "W′" in text
    assert "W(1)" not in text


@pytest.mark.parametrize(
    ("typed", "printed"), [("+0.6 m", "0.60 m"), ("+0.625 m", "0.625 m"), ("+0.6000 m", "0.6000 m"), ("0.6 m", "0.6 m")]
)
def test_a_typed_level_has_two_decimals_and_loses_none(typed, printed):
    assert shown(own({"a": typed}, "2 * a"), "c.given.a") == printed


@pytest.mark.parametrize(("formula", "printed"), [("top - d", "0.60 m"), ("top - bed", "5.000 m")])
def test_a_level_less_a_depth_is_a_level_but_less_a_level_is_not(formula, printed):
    given = {"top": "+2.0 m", "bed": "-3.0 m", "d": "1.4 m"}
    assert (
        shown({"chapters": [{"id": "c", "given": given, "steps": [{"id": "z", "formula": formula}]}]}, "c.z") == printed
    )


@pytest.mark.parametrize(("length", "printed"), [("10 m", "3.00 m"), ("2 m", "0.60 m"), ("1.234 m", "0.370 m")])
def test_a_methods_length_is_given_to_the_centimetre(length, printed):
    given = {"depth_ratio": 0.3, "piles": [{"free_length": length}]}
    assert shown({"chapters": [{"id": "c", "method": "fixity.ratio", "given": given}]}, "c.depth[1]") == printed


def test_a_column_has_one_number_of_decimals_and_groups_its_thousands():
    book = {"given": {"rows": [{"P": "7883 kN"}, {"P": "10183.5 kN"}, {"P": "0 kN"}]}, **own({}, "sum(rows.P)")}
    assert [row[1] for row in rows_in(book)[0][1:]] == ["7,883.0", "10,183.5", "0.0"]


def test_a_line_has_its_lengths_in_one_unit():
    step = calculated(own({"L": "2 m", "H": "800 mm"}, "L + 0.5 * H")).record.steps["c.r1"]
    assert {figure.unit for figure in step.display.line.values()} == {step.unit}


def test_years_are_in_the_language_of_the_book():
    book = own({"v": "0.2 mm/year", "T": "50 year"}, "v * T")
    assert "year" not in text_of(html_of(book))
    assert "mm/年" in text_of(html_of(book))
    assert "0.2 mm/yr" in text_of(html_of(book, language="en"))


def test_chapters_may_be_numbered_as_offices_do():
    chapters = [{"id": "a", "steps": [{"id": "W", "formula": "2[kN]"}]}, {"id": "b", "checks": ["a.W < 3[kN]"]}]
    text = text_of(html_of({"numbering": "chapter", "chapters": chapters}))
    assert "2章" in text
    assert "§" not in text
    assert "§2" in text_of(html_of({"chapters": chapters}))
    assert "`numbering` cannot be" in problems({"numbering": "roman", "chapters": chapters})[0].cause


def test_each_term_has_one_spelling():
    files = [*(ROOT / "templates").rglob("*.yaml"), *(ROOT / "templates").rglob("*.md")]
    found = {file.name: re.findall(OTHER_SPELLINGS, file.read_text("utf-8")) for file in files}
    assert {name: spellings for name, spellings in found.items() if spellings} == {}


def printed_operands(given, formula, unit):
    book = own(given, formula)
    book["chapters"][0]["steps"][0]["unit"] = unit
    return [str(figure) for figure in calculated(book).record.steps["c.r1"].display.line.values()]


def test_sizes_take_the_length_of_the_other_units():
    given = {"D": "900 mm", "L": "8 m", "f": "52.5 kN/m^2"}
    assert printed_operands(given, "pi * D * L * f", "kN")[:2] == ["0.900 m", "8 m"]


def test_a_rounded_operand_is_not_filled_up_with_zeros():
    book = own({"N": "500 kN", "a": "19.01 cm"}, "a^2", "N / r1")
    book["chapters"][0]["steps"][1]["unit"] = "N/mm^2"
    line = calculated(book).record.steps["c.r2"].display.line
    assert list(map(str, line.values())) == ["500000 N", "361.4e2 mm^2"]


def test_an_adopted_value_that_is_only_rounded_says_so_in_words():
    book = own({"a": "1.326 m"}, "1 * a")
    book["chapters"][0]["adopt"] = {"r1": {"value": "=ceil(r1 / 0.5[m]) * 0.5[m]", "why": "製品長"}}
    assert re.search(r"= 1\.50*.m（0\.5.m 単位に切上げ）", text_of(html_of(book)))


def test_the_entries_of_a_list_gain_digits_together():
    rows = [{"a": f"{number} kN"} for number in (100, 200, 400)]
    steps = [{"id": "b", "each": "rows", "formula": "a / 3"}, {"id": "c", "formula": "b[1] + b[2] - 0.7499 * b[3]"}]
    book = {"chapters": [{"id": "c", "given": {"rows": rows}, "steps": steps}]}
    line = calculated(book).record.steps["c.c"].display.line
    assert len({figure.exponent for figure in line.values()}) == 1


def test_a_column_has_no_third_decimal_that_is_zero_all_the_way_down():
    def table_of(*heights):
        rows = [{"a": f"{height} kN"} for height in heights]
        steps = [{"id": "b", "each": "rows", "formula": "a / 2"}]
        return text_of(html_of({"chapters": [{"id": "c", "given": {"rows": rows}, "steps": steps}]})).rpartition("表-")[
            2
        ]

    assert "0.90" in table_of(1.8, 4, 6) and "0.900" not in table_of(1.8, 4, 6)
    assert "0.905" in table_of(1.81, 4, 6)


def test_a_greatest_of_greatest_values_is_one_list():
    def page(formula):
        return text_of(html_of(own({"a": 1, "b": 2, "d": 3}, formula)))

    assert "max(1,2,3)" in page("max(max(a, b), d)")
    assert "max(min(1,2),3)" in page("max(min(a, b), d)")


@pytest.mark.parametrize(("least", "greatest"), [(0.96, "26.25"), (0.964, "26.250")])
def test_a_list_gains_a_decimal_only_if_its_least_entry_has_one(least, greatest):
    rows = [{"a": least}, {"a": 26.25}]
    chapter = {"id": "c", "given": {"rows": rows}, "steps": [{"id": "b", "each": "rows", "formula": "min(a, 50)"}]}
    assert str(calculated({"chapters": [chapter]}).record.steps["c.b[2]"].shown) == greatest
