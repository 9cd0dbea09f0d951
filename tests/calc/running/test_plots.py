"""Graphs among an author's steps: their samples, marks and faults."""

import io
import math
import random
from itertools import pairwise

import pytest
from openpyxl import load_workbook

from keisansho.calc.errors import Refusal
from keisansho.calc.running import curves, figures
from keisansho.calc.running.sampling import MAX_JUMPS, Outcome, sample
from keisansho.reports.spreadsheets.series import write_series
from keisansho.reports.spreadsheets.workbook import workbook_bytes
from support.books import calculated, problems
from support.pages import html_of, pdf_of, pdf_text, text_of

SPAN = "{from: 0 m, to: =l}"
UNIT = "{from: 0, to: 1}"


def book(*plots, more=""):
    steps = "".join(f"\n      - {plot}" for plot in plots)
    return f"""given:
  tests: [{{z: 1 m, N: 4, c: 0}}, {{z: 2 m, N: 9}}, {{z: 3 m, N: 21, c: 30 kPa}}]
  pairs: [{{name: a, v: 1}}, {{name: b, v: 2}}]
chapters:
  - id: c
    given: {{w: 10 kN/m, l: 6 m, a: 1.7 m, P: 30 kN}}
    steps:{steps}
    {more}
"""


def drawn(x, y, more=""):
    record = calculated(book(f"{{plot: {{x: {x}, y: {y}{more}}}}}")).record
    (plotted,) = record.plots.values()
    return plotted, record


def pieces(x, y):
    plotted, record = drawn(x, y)
    (curve,) = plotted.curves
    points = list(zip(record.series[curve.base_id].values, record.series[curve.values_id].values, strict=True))
    return [points[start:end] for start, end in pairwise([0, *curve.breaks, len(points)])]


def marks(x, y, more=""):
    return [(str(mark.shown), str(mark.shown_base)) for mark in drawn(x, y, more)[0].extremes]


def test_a_formula_is_sampled_over_its_range():
    (points,) = pieces(SPAN, "w * x * (l - x) / 2")
    assert (len(points), points[0], points[-1]) == (201, (0, 0), (6, 0))
    assert all(moment == pytest.approx(5000 * x * (6 - x), rel=1e-6) for x, moment in points)


@pytest.mark.parametrize(
    ("x", "y", "more", "expected"),
    [
        (SPAN, "w * x * (l - x) / 2", "", [("45.00 kN*m", "3.000 m")]),
        (SPAN, "'P * min(x * (l - a), a * (l - x)) / l'", "", [("36.55 kN*m", "1.700 m")]),
        (SPAN, "w * (l / 2 - x)", "", [("30.00 kN", "0 m"), ("-30.00 kN", "6.000 m")]),
        (SPAN, "w * (l / 2 - x)", ", mark: min", [("-30.00 kN", "6.000 m")]),
        (SPAN, "w * (l / 2 - x)", ", mark: false", []),
        (SPAN, "[w * x, 2 * w * x]", "", [("120.0 kN", "6.000 m")]),
        (SPAN, "abs(x - a)", "", [("4.300 m", "6.000 m")]),
        (UNIT, "1 / (0.0001 + (x - 0.3312)^2)", "", [("10000", "0.3312"), ("2.235", "1.000")]),
        (UNIT, "exp(1000 * x)", "", []),
        (UNIT, "{formula: x, log: true}", "", [("1.000", "1.000")]),
        (UNIT, "1 / x", "", [("1.000", "1.000")]),
        (UNIT, "ln(x) + 1", "", [("1.000", "1.000")]),
        (UNIT, "1 / (x - 0.3333)", "", []),
        (UNIT, "1 / (x - 0.3333)^2", "", [("2.250", "1.000")]),
        ("{from: 0 deg, to: 180 deg}", "tan(x)", "", []),
        (
            "{from: 1, to: 1000, log: true}",
            "{formula: x^-3, log: true}",
            "",
            [("1.000", "1.000"), ("1.000e-9", "1000")],
        ),
        ("tests.N", "tests.z", ", down: true", [("21.00", "3.000 m"), ("4.000", "1.000 m")]),
    ],
)
def test_the_marked_values_are_the_true_ones_and_none_that_has_no_bound(x, y, more, expected):
    assert marks(x, y, more) == expected


def test_the_peak_of_any_smooth_curve_is_found_between_the_samples():
    chance = random.Random(17)
    for _ in range(30):
        top = chance.random()
        width = chance.uniform(0.003, 0.5)
        found = sample(lambda share: Outcome(1 / (1 + ((share - top) / width) ** 2), None))  # noqa: B023
        assert max(value for _, value in found.pieces[0]) == pytest.approx(1, abs=1e-9) and not found.unbounded


def test_a_jump_is_upright():
    (points,) = pieces(SPAN, "P if x > a else 0")
    assert [pair for pair in pairwise(points) if pair[0][1] != pair[1][1]] == [((1.7, 0), (1.7, 30_000))]


def test_a_gap_reaches_just_as_far_as_the_formula_has_no_value():
    left, right = pieces(UNIT, "sqrt((x - 0.3021) * (x - 0.7013))")
    assert (left[-1][0], right[0][0]) == (0.3021, 0.7013)
    assert len(pieces(UNIT, "1 / (x - 0.3333)")) == 2
    (between_rows,) = pieces(SPAN, "'interp(x, tests.z, tests.N)'")
    assert (between_rows[0], between_rows[-1]) == ((1, 4), (3, 21)) and (2, 9) in between_rows


def test_lists_are_drawn_entry_by_entry():
    assert pieces("tests.z", "tests.N / max(tests.N) * 42") == [[(1, 8), (2, 18), (3, 42)]]
    assert pieces("tests.z", "tests.c") == [[(1, 0), (3, 30_000)]]
    assert pieces("tests.z", "1 / (tests.N - 9)") == [[(1, -0.2)], [(3, pytest.approx(1 / 12))]]


def test_a_method_file_draws_with_its_own_names_and_functions(tmp_path):
    method = "inputs: {l: m}\nfunctions: {f(x): 2 * x}\nsteps: [{id: p, plot: {x: {from: 0, to: l}, y: f(x)}}]"
    (tmp_path / "m.yaml").write_text(method)
    record = calculated(book("{id: b, method: m.yaml, given: {l: 2 m}}"), tmp_path).record
    assert {name: series.values[-1] for name, series in record.series.items()} == {"c.b.p_x": 2, "c.b.p_y": 4}


def test_a_graph_follows_its_case_and_its_condition():
    plots = (f"{{plot: {{x: {SPAN}, y: w * x}}, id: Q}}", f"{{plot: {{x: {SPAN}, y: x}}, when: 'l > 7[m]'}}")
    record = calculated(book(*plots, more="cases: [{name: a}, {name: b, given: {l: 8 m}}]")).record
    ends = {name: series.values[-1] for name, series in record.series.items()}
    assert ends == {
        "c.Q_x[1]": 6,
        "c.Q_y[1]": 60e3,
        "c.Q_x[2]": 8,
        "c.Q_y[2]": 80e3,
        "c.plot2_x[2]": 8,
        "c.plot2_y[2]": 8,
    }


@pytest.mark.parametrize(
    ("x", "y", "words"), [(UNIT, "sqrt(-1 - x)", "値が求まらない"), (UNIT, "{formula: x - 0.5, log: true}", "0 以下")]
)
def test_what_cannot_be_drawn_is_warned_of(x, y, words):
    (warning,) = calculated(book(f"{{plot: {{x: {x}, y: {y}}}}}")).naming.warning_lines()
    assert words in warning


@pytest.mark.parametrize(
    ("plot", "words"),
    [
        ("w * x", "needs an `x` and a `y`"),
        ("{y: x}", "has no `x`"),
        (f"{{x: {SPAN}, y: {SPAN}}}", "both ranges"),
        ("{x: {from: 0}, y: x}", "has no `to`"),
        ("{x: {from: 1, to: 1}, y: x}", "ends where it starts"),
        ("{x: {from: 2, to: 1}, y: x}", "starts above its end"),
        ("{x: {from: 0, to: 1, log: true}, y: x}", "cannot start at zero"),
        (f"{{x: {SPAN}, y: W * x}}", "`W` is not defined"),
        (f"{{x: {SPAN}, y: w + x}}", "cannot add"),
        (f"{{x: {SPAN}, y: x > a}}", "true or false"),
        (f"{{x: {SPAN}, y: [x, w * x]}}", "on the same axis"),
        (f"{{x: {SPAN}, y: x, limit: P}}", "its axis shows a length"),
        (f"{{x: {SPAN}, y: {{formula: x, unit: kN}}}}", "is no unit of a length"),
        (f"{{x: {SPAN}, y: x, dwon: true}}", "Did you mean `down`?"),
        (f"{{x: {SPAN}, y: x, mark: top}}", "`mark` cannot be `top`"),
        (f"{{x: {SPAN}, y: [{', '.join('x' * 9)}]}}", "more than 8 curves"),
        (f"{{x: {SPAN}, y: x, limit: [{', '.join('a' * 9)}]}}", "more than 8 limits"),
        (f"{{x: {SPAN}, y: tests.N}}", "the other axis is a range"),
        ("{x: l, y: tests.N}", "`l` is not a list"),
        ("{x: tests.zz, y: tests.N}", "is not defined"),
        ("{x: pairs.name, y: pairs.v}", "is a word"),
        ("{x: tests.z, y: pairs.v}", "has 2 entries"),
    ],
)
def test_a_fault_has_its_line_and_a_fix(plot, words):
    (problem,) = problems(book(f"{{plot: {plot}}}"))
    assert problem.place.line == 8 and words in str(problem) and problem.mend


def test_the_limits_hold_on_both_sides(monkeypatch):
    assert len(sample(lambda share: Outcome(0.0, math.floor(share * MAX_JUMPS))).pieces) == 1
    with pytest.raises(Refusal, match="jumps more than"):
        sample(lambda share: Outcome(0.0, math.floor(share * (MAX_JUMPS + 1))))
    assert len(drawn(SPAN, f"[{', '.join('x' * 8)}]", f", limit: [{', '.join('a' * 8)}]")[0].limits) == 8
    plot = "{plot: {x: tests.z, y: tests.N}}"
    monkeypatch.setattr(figures, "MAX_PLOTS", 2)
    assert len(calculated(book(plot, plot)).record.plots) == 2
    assert "more than 2 graphs" in str(problems(book(plot, plot, plot)))
    monkeypatch.setattr(curves, "MAX_WORK", 400)
    assert len(calculated(book(plot)).record.plots) == 1
    assert "more than 400 operations" in str(problems(book(plot, plot)))


def test_the_samples_reach_the_record_the_csv_and_the_workbook(tmp_path):
    result = calculated(book("{plot: {x: tests.N, y: tests.z, down: true}}"))
    assert result.data()["series"] == [
        {"id": "c.plot1_y", "unit": "m", "values": [1, 2, 3]},
        {"id": "c.plot1_x", "unit": "", "values": [4, 9, 21]},
    ]
    (file,) = write_series(result, tmp_path)
    assert file.read_text("utf-8-sig").splitlines()[-1] == "3.0,21.0"
    sheet = load_workbook(io.BytesIO(workbook_bytes(result)))["グラフ"]
    assert list(sheet.values)[2:] == [("c.plot1_y [m]", "c.plot1_x [-]"), (1, 4), (2, 9), (3, 21)]


def test_a_graph_prints_its_formulas_names_and_marks_on_paper_and_screen():
    y = "{label: 曲げモーメント, symbol: M, formula: [{formula: w * x * (l - x) / 2, label: 死荷重}, P * x / 6]}"
    limit = "{value: 50 kN*m, label: 許容値}"
    written = book(
        f"{{plot: {{x: {SPAN}, y: {y}, limit: {limit}, down: true}}, label: モーメント図}}",
        "{plot: {x: {formula: tests.N, log: true, limit: 15}, y: tests.z, down: true}, label: 分布}",
    )
    for text in (pdf_text(pdf_of(written)), text_of(html_of(written))):
        squeezed = "".join(text.split())
        for words in (
            "モーメント図を図-1.1に示す",
            "曲げモーメントM(kN·m)",
            "死荷重",
            "許容値50kN·m",
            "最大45.00kN·m",
            "最大21",
        ):
            assert words in squeezed
