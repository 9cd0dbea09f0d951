"""Submissions as spreadsheets save them, the form, and the report."""

import csv
import io
import json
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook, load_workbook

from keisansho import InputError, check, form
from keisansho.calc.errors import Problems
from keisansho.reports.checking.submissions import read_submission
from support.books import ROOT
from support.commands import run
from support.pages import page_texts, words_outside_margins

MURORAN = ROOT / "inputs/muroran.yaml"
CLEAN = {"fender.length": "2.753 m", "fender.reaction": "106.3 tf", "beam.sigma": "1181 kgf/cm^2"}


def submitted(path, **options):
    return {
        item["id"]: item["submitted"] for item in check(MURORAN, path, **options).data["findings"] if item["submitted"]
    }


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("id,value,unit\nfender.length,2.753,m\nfender.reaction,106.3,t\nbeam.sigma,1181,kg/cm2\n", "utf-8"),
        ('fender.length,2.753 m\r\nfender.reaction,106.3 t\r\nbeam.sigma,"1,181 kg/cm2"', "utf-8-sig"),
        (
            "室蘭港 計算書,,\n,,\n単位,ID,提出値\n"
            "ｍ,fender.length,２．７５３\n\nｔ,fender.reaction,１０６．３\n㎏/c㎡,beam.sigma,１１８１\n",
            "cp932",
        ),
        (
            "Id\tValue\tUnit\nfender.length\t2.753\tm\nfender.reaction\t106.3\tt\nbeam.M\t\tt-m\nbeam.sigma\t1181\tkg/cm2",
            "utf-16",
        ),
        ("id;value;unit\nfender.length;2,753;m\nfender.reaction;106,3;t\nbeam.sigma;1.181;kg/cm2\n", "utf-8"),
        ('sep=,\nid,value,unit\nfender.length,"2,753",m\nfender.reaction,"106,3",t\nbeam.sigma,1181,kg/cm2\n', "utf-8"),
        (
            "番号,項目,名前,結果,備考\n1,fender.length,長さ,2.753 m,\n"
            "2,fender.reaction,反力,106.3 t,確認\n3,beam.sigma,応力,1181 kg/cm2,",
            "euc_jp",
        ),
        (
            "id, value, unit\n fender.length , 2.753 m , cm\nfender.reaction, 106.3, tf\n"
            "beam.sigma,1181,kg/cm2\nnotes follow,,",
            "utf-8",
        ),
    ],
)
def test_csv_as_saved(tmp_path, text, encoding):
    (tmp_path / "s.csv").write_bytes(text.encode(encoding))
    assert submitted(tmp_path / "s.csv") == CLEAN


def test_yaml_may_nest(tmp_path):
    (tmp_path / "s.yaml").write_text("fender: {length: 2.753 m, reaction: 106.3 t}\nbeam.sigma: 1181 kg/cm2\nbeam.M:")
    assert submitted(tmp_path / "s.yaml") == CLEAN


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("id;value;unit\nfender.length;2,753;m", 2, "--decimal"),
        ("id;value;unit\nfender.length;2,75;m\nfender.reaction;106.3;t", 2, "decimal comma"),
        ("id,value\nfender.length,2,753 m", 2, "more cells"),
        ("id,value,unit\nbeam.sigma,1,181,kg/cm2", 2, "beam.sigma"),
        ("fender.length,2.75,2.8,m", 1, "several columns"),
        ("id,value,unit\n,2.75,m", 2, "no id"),
        ("lenght,2.75 m\nfender.reaction,106 t", 1, "not a step"),
        ("id,value\nfender.length,2.75 m\nfender.length,2.8 m", 3, "twice"),
        ('id,value\nfender.length,"2.75 m', 2, "not valid CSV"),
        ("id,value\n", 0, "no figures"),
    ],
)
def test_a_doubtful_csv_is_refused(tmp_path, text, line, words):
    (tmp_path / "s.csv").write_text(text)
    with pytest.raises(InputError) as raised:
        submitted(tmp_path / "s.csv")
    assert any(problem.place.line == line and words in str(problem) for problem in raised.value.problems)


def test_the_decimal_mark_can_be_stated(tmp_path):
    (tmp_path / "s.csv").write_text("id;value;unit\nfender.length;2,753;m")
    assert submitted(tmp_path / "s.csv", decimal="comma") == {"fender.length": "2.753 m"}


def workbook(path, name, value, number_format, unit):
    sheet = Workbook().active
    for row in (["Title"], [], ["id", "value", "unit"], [name, value, unit]):
        sheet.append(row)
    sheet["B4"].number_format = number_format
    sheet.parent.save(path)
    return path


@pytest.mark.parametrize(
    ("value", "number_format", "printed"),
    [(2.75, "General", "2.75 m"), (2.75, "0.000", "2.750 m"), (2.752688, "0.0", "2.8 m"), (2.75, "0.0##", "2.75 m"),
     (2752.688, "#,##0_ ;[Red]-#,##0", "2753 m"), (2.752688, "0.00E+00", "2.75 m"), (2752.688, '0" mm"', "2753 mm"),
     (0.1 + 0.2, "General", "0.3 m"), ("2.750", "@", "2.750 m")],
)  # fmt: skip
def test_a_numbers_digits_come_from_its_format(tmp_path, value, number_format, printed):
    assert submitted(workbook(tmp_path / "s.xlsx", "fender.length", value, number_format, "m")) == {
        "fender.length": printed
    }


def test_a_percentage_format_is_a_unit(tmp_path):
    path = workbook(tmp_path / "s.xlsx", "fender.given.energy_coefficient", 0.155, "0.0%", "")
    assert list(submitted(path).values()) == ["15.5 percent"]


@pytest.mark.parametrize(("value", "words"), [("=1+1", "no saved result"), (date(2026, 2, 7), "a date")])
def test_a_cell_that_is_no_figure_is_refused(tmp_path, value, words):
    with pytest.raises(InputError, match=words):
        submitted(workbook(tmp_path / "s.xlsx", "fender.length", value, "yyyy-mm-dd", "m"))


@given(
    st.binary(max_size=40) | st.text('a.b,;\t\n"1 2-=idvaluem', max_size=40).map(str.encode),
    st.sampled_from(["s.csv", "s.yaml", "s.xlsx"]),
)
def test_any_file_gives_figures_or_an_input_error(content, name):
    try:
        figures = read_submission(content, name, None, Problems())
    except InputError as error:
        assert all(problem.cause and problem.mend for problem in error.problems)
    else:
        assert all(figure.text.strip() for figure in figures.values())


@pytest.mark.parametrize("suffix", [".xlsx", ".csv"])
def test_the_form_holds_no_answer_and_no_formula_and_reads_back(tmp_path, suffix):
    book, path = tmp_path / "b.yaml", tmp_path / f"form{suffix}"
    book.write_text(MURORAN.read_text("utf-8").replace("label: 曲げモーメント", "label: '=HYPERLINK(1)'"), "utf-8")
    form(book, path)
    if suffix == ".csv":
        rows = list(csv.reader(io.StringIO(path.read_text("utf-8-sig"))))
        assert not any(cell.startswith("=") for row in rows for cell in row)
        next(row for row in rows if row[0] == "beam.M")[3] = "53.130"
        path.write_text("\n".join(map(",".join, rows)), "utf-8")
    else:
        sheet = load_workbook(path).active
        assert not any(cell.data_type == "f" for row in sheet for cell in row)
        next(row for row in sheet if row[0].value == "beam.M")[3].value = "53.130"
        sheet.parent.save(path)
    assert [item["submitted"] for item in check(book, path).data["findings"] if item["submitted"]] == ["53.130 tf*m"]
    with pytest.raises(InputError, match="filled in"):
        form(book, path)


def test_the_1964_figures_show_their_slips(tmp_path):
    done = run(
        "check",
        ROOT / "inputs/yokkaichi.yaml",
        ROOT / "inputs/printed/yokkaichi.yaml",
        "--json",
        "-o",
        tmp_path / "r.pdf",
    )
    wrong = {item["id"]: item for item in json.loads(done.stdout)["findings"] if item["verdict"] == "wrong"}
    assert done.exit_code == 1 and list(wrong) == [
        "hull.given.second_moment",
        "bare.impact_force",
        "fendered.fender_energy",
    ]
    assert [wrong["bare.impact_force"][key] for key in ("submitted", "expected", "side")] == [
        "178 tf",
        "183.7 tf",
        "unsafe",
    ]
    assert wrong["fendered.fender_energy"]["cause"] == "power_of_ten"
    content = (tmp_path / "r.pdf").read_bytes()
    first, *rest = page_texts(content)
    assert all(words in first for words in ("照査報告書", "178 tf", "183.7 tf", "危険側")) and "未照査" in rest[0]
    assert words_outside_margins(content) == []

    outcome = check(ROOT / "inputs/maizuru.yaml", ROOT / "inputs/printed/maizuru.csv")
    assert [item["id"] for item in outcome.data["findings"] if item["verdict"] == "wrong"] == ["rows.member_force[1]"]


@pytest.mark.parametrize(("tolerance", "status"), [("1%", 1), ("3%", 0), ("0.03", 0), ("3", 0), ("3 m", 2), ("-1", 2)])
def test_exit_status_and_tolerance(tmp_path, tolerance, status):
    (tmp_path / "s.yaml").write_text("beam.M: 54.5 tf*m")
    assert run("check", MURORAN, tmp_path / "s.yaml", "--tolerance", tolerance).exit_code == status
