"""The chapters on piles and fenders say what their case uses, and claim no more than they have checked."""

import re
from functools import cache

import pytest

from support.books import book_text
from support.pages import html_of, text_of


@cache
def example(name):
    return text_of(html_of(book_text(name)))


def chapter(method, **given):
    return text_of(html_of({"chapters": [{"id": "c", "method": method, "given": given}]}))


def test_the_pier_says_what_its_uplift_check_leaves_out():
    text = example("pier")
    assert "法線直角方向の地震時の最小軸力" in text
    assert "法線方向の水平力による杭の軸力の増減" in text.partition("表-A.1")[0]


def test_the_pier_names_its_fender_and_has_no_unused_branch():
    text = example("pier")
    assert "以下は、H800 について計算する。" in text
    assert [words for words in ("該当するものがなければ", "曲線の面積の比", "負のものは") if words in text] == []


@pytest.mark.parametrize(
    ("energy", "rows_taken", "is_repeated"), [("=energy", 3, False), ("=energy", 2, True), ("=2 * energy", 3, True)]
)
def test_a_curve_among_the_design_conditions_is_cited_unless_the_chapter_changes_it(energy, rows_taken, is_repeated):
    curve = [{"deflection": n / 2, "reaction": n, "energy": n} for n in range(3)]
    taken = {"each": f"points[..{rows_taken}]", "deflection": "=deflection", "reaction": "=reaction", "energy": energy}
    candidates = [{"height": "1 m", "rated_energy": "100 kN*m", "rated_reaction": "400 kN"}]
    given = {"energy": "50 kN*m", "curve": [taken], "candidates": candidates}
    book = {"given": {"points": curve}, "chapters": [{"id": "c", "method": "modern.fender_selection", "given": given}]}
    assert ("性能曲線の各点" in text_of(html_of(book))) == is_repeated


def test_the_berth_tells_its_axial_forces_apart_and_has_no_unused_branch():
    text = example("berth_1964")
    assert all(words in text for words in ("鉛直荷重による軸力", "水平力による軸力", "閉塞率 1.0", "土質定数"))
    unused = ("剛性の比", "中点上の集中荷重", "指定のない場合", "与えられていない層", "終点の荷重強度の記載")
    assert [words for words in unused if words in text] == []


@pytest.mark.parametrize(("force", "is_pulled"), [("500 kN", False), ("-500 kN", True)])
def test_pulling_is_explained_only_where_a_load_pulls(force, is_pulled):
    text = chapter(
        "modern.pile_bearing",
        diameter="900 mm",
        embedment="15 m",
        plug_ratio=0.5,
        layers=[{"thickness": "30 m", "soil": "sand", "n_value": 30}],
        loads=[{"axial_force": force, "adjustment_factor": 2.5}],
    )
    assert ("負のものは" in text) == is_pulled
    assert ("すべて押込み" in text) != is_pulled


@pytest.mark.parametrize(("embedment", "is_on_boundary"), [("10 m", True), ("12 m", False)])
def test_the_rule_for_a_boundary_is_given_only_where_the_tip_stands_on_one(embedment, is_on_boundary):
    layer = {"thickness": "10 m", "unit_weight": "1.0 tf/m^3", "friction_angle": "30°"}
    pile = {"diameter": "0.7 m", "tip_area": "0.385 m^2", "perimeter": "2.2 m", "safety_factor": 2.5}
    text = chapter(
        "bearing.static", formula="terzaghi_general", embedment=embedment, layers=[layer, dict(layer)], **pile
    )
    assert ("層の境界にあるとき" in text) == is_on_boundary


def test_the_berth_states_its_ground_and_steel_and_works_a_lone_block_briefly():
    text = example("berth_1964")
    conditions = text.partition("照査結果を")[0]
    assert all(words in conditions for words in ("捨石", "粘着力", "STK41", "10,000 DWT"))
    assert [words for words in ("平均ばね定数", "ラーメン反力の勾配", "cohesion") if words in text] == []


def test_the_pier_concludes_with_the_greatest_required_embedment():
    assert "所要根入れ長の最大値は杭2の 18.40 m である" in " ".join(example("pier").split())


def test_layers_by_level_print_those_present_and_work_the_one_with_friction():
    layers = [
        {"name": "浮泥", "bottom_level": "-8 m", "cohesion": "3.21 kPa"},
        {"name": "粘土", "bottom_level": "-20 m", "submerged_unit_weight": "7 kN/m^3", "cohesion": "40 kPa"},
        {"name": "砂", "bottom_level": "-32 m", "submerged_unit_weight": "10 kN/m^3", "friction_angle": "36°"},
    ]
    pile = {"diameter": "0.7 m", "tip_area": "0.385 m^2", "perimeter": "2.2 m"}
    text = chapter("bearing.static", formula="dorr", top_level="-9 m", tip_level="-26 m", layers=layers, **pile)
    working = text.partition("地盤条件")[2].rpartition("地盤条件")[2]
    assert all(words in working for words in ("−9.00", "−20.00", "−32.00", "（砂）"))
    assert [words for words in ("浮泥", "3.21", "（粘土）") if words in working] == []


def test_the_berth_says_that_its_uplift_check_has_the_surcharge_and_which_length_its_fender_has():
    text = " ".join(example("berth_1964").split())
    assert "上載荷重がない状態での杭の引抜き" in text.partition("桟橋の断面を")[0]
    assert "用いる防舷材の長さ 1.500 m である" in text
    assert [words for words in ("合成応力度", "位置を与えた部材", "沈下") if words in text] == []


@pytest.mark.parametrize(("loads", "has_parts"), [(1, False), (2, True)])
def test_one_uniform_load_is_shared_in_one_table(loads, has_parts):
    text = chapter(
        "frame.vertical_sharing",
        rule="tributary",
        piles=[{"position": f"{x} m"} for x in (1, 5, 9)],
        distributed_loads=[{"from": "0 m", "to": "6 m", "intensity": "13 kN/m"} for _ in range(loads)],
    )
    assert ("分布荷重の区間" in text) == has_parts
    assert ("各杭の受け持つ区間と軸力" in text) != has_parts
    assert f"{3 * 13 * loads}.00" in text


def test_a_force_in_each_situation_cites_the_tables_of_all_of_them():
    column = {"youngs_modulus": "200 GPa", "area": "400 cm^2", "second_moment": "400000 cm^4"}
    frame = {
        "nodes": [{"name": "F", "x": "0 m", "y": "0 m"}, {"name": "H", "x": "0 m", "y": "9 m"}],
        "members": [{"name": "P", "start": "F", "end": "H", **column}],
        "supports": [{"node": "F", "fixed": ["x", "y", "rotation"]}],
        "load_cases": [{"name": name, "node_loads": [{"node": "H", "force_x": "90 kN"}]} for name in "ABC"],
    }
    doubled = {"id": "M", "each": "situations", "formula": "k * frame.start_moment[each][1]"}
    chapters = [{"id": "frame", "method": "frame.plane", "given": frame}, {"id": "own", "steps": [doubled]}]
    text = text_of(html_of({"given": {"situations": [{"name": name, "k": 2} for name in "ABC"]}, "chapters": chapters}))
    first, last = (re.search(rf"(表-[\d.]+)\s*断面力（{name}）", text)[1] for name in "AC")
    assert f"{first}～{last}" in text


@pytest.mark.parametrize(("used", "has_outline"), [("pipe.area", False), ("pipe.area / pipe.perimeter", True)])
def test_a_pipe_leaves_out_its_outline_if_the_book_has_no_use_for_it(used, has_outline):
    size = {"diameter": "900 mm", "thickness": "16 mm", "corrosion": "1 mm"}
    own = {"id": "own", "steps": [{"id": "x", "formula": f"2 * {used}"}]}
    text = text_of(html_of({"chapters": [{"id": "pipe", "method": "section.pipe", "given": size}, own]}))
    assert ("先端面積" in text) == has_outline


def test_a_lone_block_or_load_has_no_number_and_an_exact_balance_no_tolerance():
    text = " ".join(example("berth_1964").split())
    assert [words for words in ("ブロック1", "荷重1）") if words in text] == []
    assert "水平力の釣合い：誤差 0、O.K." in text


def test_one_of_several_loads_keeps_its_number():
    given = {
        "bents": [{"position": f"{x} m", "stiffness": "5000 kN/m"} for x in (0, 5)],
        "loads": [{"position": "1 m", "horizontal_load": "=P"}, {"position": "2 m", "horizontal_load": "10 kN"}],
    }
    cases = {"label": "Cases", "rows": [{"name": "A", "P": "20 kN"}, {"name": "B", "P": "30 kN"}]}
    blocks = {"id": "c", "method": "sharing.blocks", "each": "cases", "given": given}
    text = text_of(html_of({"given": {"cases": cases}, "chapters": [blocks]}))
    assert "水平力（荷重1）" in text
    assert "ブロック1" not in text


@pytest.mark.parametrize(("typed", "is_printed"), [({}, False), ({"count": 1}, True)])
def test_a_count_that_is_left_at_one_is_no_factor_in_the_numbers(typed, is_printed):
    pile = {"youngs_modulus": "200 GPa", "second_moment": "0.001 m^4", "length": "10 m", **typed}
    members = [{**pile, "position": f"{x} m"} for x in (1, 5)]
    text = chapter("frame.rigid_deck_bent", horizontal_load="100 kN", members=members)
    assert ("1×2,400" in "".join(text.split())) == is_printed
