"""What a log's remarks and gaps make of its tests, its water and its angle, in a list and in a chapter alike."""

import pytest

from keisansho import InputError
from keisansho.calc.data_files.boring_log import read_log
from keisansho.calc.doubts.confirming import doubts_behind
from support.books import calculated
from support.borings import VERSIONS, log_text
from support.data import caveats, listed, plain

LAYERS = [("5.00", "砂"), ("9.00", "砂礫")]
BOOK = """
given: {layers: {boring: a.xml}}
chapters:
  - {id: log, method: soil.boring_log, given: {file: a.xml}}
  - {id: c, checks: ["layers[1].n_value >= 1", "layers[2].n_value >= 1", "log.mean_n_value[1] >= 1"]}
"""


def with_test(*figures, version="3.00"):
    return log_text(version, LAYERS, [("1.15", 30, 300), ("2.15", *figures), ("6.15", 40, 300), ("7.15", 40, 300)])


def run(text, folder, book=BOOK):
    (folder / "a.xml").write_text(text, "utf-8")
    return calculated(book, folder)


@pytest.mark.parametrize(
    ("figures", "mean", "doubt"),
    [
        *(((0, 0, remark), 40, "") for remark in ("貫入不能", "貫入不可", "反発", "ﾊﾝﾏｰ反撥", "転石のため貫入できず")),
        ((99, "", "貫入不能"), 40, ""),
        (("", "", "貫入不能"), 40, ""),
        (("", 20, "反発"), 40, ""),
        (("貫入不能", "-"), 40, ""),
        ((5, 0, "貫入不能"), 40, ""),
        ((50, 0), 40, ""),
        *((("", 450, remark), 15, "") for remark in ("自沈", "モンケン自沈", "ロッド自沈")),
        (("", "", "自沈"), 15, ""),
        (("00", "", "自沈"), 15, ""),
        (("自沈", 300), 15, ""),
        ((0, 450), 15, ""),
        ((2, 600, "自沈"), 15.5, ""),
        ((10, 150, "貫入不能"), 25, ""),
        (("", ""), 30, ""),
        (("", "", "自沈せず"), 30, ""),
        ((24, 240), 30, ""),
        ((24, 230), 30.65, "far_short"),
        ((4, 140), 19.29, ""),
        ((5, 150), 20, "far_short"),
        ((12, 0), 40, "far_short"),
        ((0, 0), 15, "empty_test"),
        (("00", ""), 15, "empty_test"),
        ((0, 0, "反発なし"), 15, "empty_test"),
        ((0, 300, "貫入不能"), 15, "against_remark"),
        ((50, 0, "自沈"), 40, "against_remark"),
        (("", 300), 30, "unfilled"),
        ((12, ""), 30, "unfilled"),
        ((18, 300, "", {"0_10打撃回数": 14, "0_10貫入量": 30}), 24, ""),
        ((19, 300, "", {"0_10打撃回数": 14, "0_10貫入量": 30}), 24.5, "miscounted"),
    ],
)
def test_a_test_counts_as_its_figures_and_remark_say(figures, mean, doubt, tmp_path):
    done = run(with_test(*figures), tmp_path)
    for name in ("given.layers[1].n_value", "log.mean_n_value[1]"):
        assert done.step(name).value == pytest.approx(mean, abs=0.005)
    in_chapter = "half_filled" if doubt == "unfilled" else f"log_{doubt}"
    assert [remark.key for remark in done.record.doubts] == ([f"log_{doubt}", in_chapter] if doubt else [])
    marked = [name for name in doubts_behind(done.record, {"log"}) if "check" in name]
    assert marked == (["c.check[1]", "c.check[3]"] if doubt else [])
    assert not any("{" in warning["message"] for warning in done.data()["warnings"])


@pytest.mark.parametrize("version", VERSIONS)
def test_a_refusal_without_blows_lists_neither_blows_nor_an_n_value(version):
    tests = plain(listed("boring: a.xml, list: tests", "a.xml", with_test("", "", "貫入不能", version=version)))
    assert tests[1] == {"depth": "2.15 m", "level": "+0.35 m", "penetration": "0 mm", "capped_n_value": "50.00"}


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("", [("log_empty_test", True)]),
        ("list: tests", [("log_empty_test", True)]),
        ("column: thickness", []),
        ("top_level: -3 m", []),
        ("list: tests, top_level: -3 m", []),
    ],
)
def test_a_doubt_comes_only_with_the_values_that_it_is_about(options, expected):
    assert caveats(listed(f"boring: a.xml, {options}", "a.xml", with_test(0, 0))) == expected


def test_what_cannot_mislead_is_a_plain_note():
    text = log_text(layers=LAYERS, tests=[("1.15", "", 300), ("6.15", 27, 280), ("9.15", 50, 100)])
    notes = [("log_below_layers", False), ("log_stopped_short", False), ("log_unfilled", False)]
    assert caveats(listed("boring: a.xml", "a.xml", text)) == notes


def test_two_tests_at_one_depth_are_doubted_until_confirmed(tmp_path):
    text = log_text(layers=LAYERS, tests=[("1.15", 3, 300), ("6.15", 20, 300), ("6.15", 25, 300)])
    book = "{given: {layers: {boring: a.xml}}, chapters: [{id: c, checks: ['layers[2].n_value > 1']}]}"
    assert [remark.id for remark in run(text, tmp_path, book).record.doubts] == ["given.layers[2].n_value"]
    assert not run(
        text, tmp_path, book.replace("chapters", "confirm: {layers.n_value: retested}, chapters")
    ).record.doubts


@pytest.mark.parametrize(
    ("readings", "depth"),
    [
        *(([("0.00", code)], None) for code in ("11", "21", "91")),
        *(([("7.00", "99", remark)], None) for remark in ("水位無し", "清水位、水位なし", "無し", "孔内水なし")),
        ([("水位なし",)], None),
        *(([("1.50", "92", remark)], 1.5) for remark in ("無水掘り", "無水", "湧水なし", "清水位、不圧")),
        ([("1.50", "12"), ("0.00", "91")], 1.5),
        ([("3.00", "11"), ("0.00", "12")], 0),
    ],
)
def test_a_reading_that_found_no_water_gives_no_level(readings, depth):
    assert read_log("a.xml", log_text(water=readings).encode()).water_depth == depth


def test_an_angle_stops_a_list_and_marks_a_chapter_until_the_hole_is_called_vertical(tmp_path):
    text = log_text(angle="90.00")
    with pytest.raises(InputError, match=r"(?s)inclined at 90°.*vertical: true"):
        listed("boring: a.xml, vertical: false", "a.xml", text)
    upright = listed("boring: a.xml, vertical: true", "a.xml", text)
    assert plain(upright) == plain(listed("boring: a.xml", "a.xml", log_text()))
    assert caveats(upright) == [("log_taken_as_vertical", False)]

    book = "chapters: [{id: log, method: soil.boring_log, given: {file: a.xml}}]"
    assert "log.bottom_level[1]" in doubts_behind(run(text, tmp_path, book).record, {"log"})
    assert not run(text, tmp_path, book.replace("a.xml", "a.xml, vertical: true")).record.doubts
