"""Books and submissions as people type and save them: the clean file's result, or a message that names the cause."""

import os
import re
import subprocess
import sys
import unicodedata

import pytest

from keisansho import InputError, calculate, check
from keisansho.calc.errors import Refusal
from keisansho.calc.formulas.quantities import read_quantity
from support.books import calculated, problems, steps
from support.pages import html_of

BOOK = """title: {ja: 岸壁, en: Quay}
units: gravitational
include: 条件.yaml
chapters:
  - id: fender
    method: fender.v_type
    given:
      energy: =energy
      height: 0.5 m
    adopt:
      length: {value: 2.8 m, why: 製品長}
  - id: piles
    given:
      rows: {table: 杭データ.csv}
    steps:
      - {id: total, formula: sum(rows.length), unit: m}
"""
FILES = {
    "設計 書.yaml": BOOK,
    "条件.yaml": "given:\n  energy: 17.6 tf*m\n",
    "杭データ.csv": "杭の一覧表\n\nname,length (m)\n海側,12.5\n陸側,9.25\n",
    "提出.csv": "提出値の一覧\n識別子,提出値,単位\nfender.reaction,106.26,tf\npiles.total,21.75,m\n",
}


def saved(folder, encode=str.encode, rename=str):
    folder.mkdir()
    for name, text in FILES.items():
        (folder / rename(name)).write_bytes(encode(text))
    book, submission = (folder / rename(name) for name in ("設計 書.yaml", "提出.csv"))
    return calculate(book).record(), check(book, submission).text


def in_book(change):
    return lambda text: (change(text) if text == BOOK else text).encode()


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    record, findings = saved(tmp_path_factory.mktemp("clean") / "港")
    assert record["title"] == "岸壁" and findings.count("agrees  ") == 2
    return record, findings


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp932", "euc_jp"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r", "\r\r\n"])
def test_every_kind_of_file_reads_alike_in_any_encoding(tmp_path, clean, encoding, line_end):
    assert saved(tmp_path / "港", lambda text: text.replace("\n", line_end).encode(encoding)) == clean


@pytest.mark.parametrize(
    "encode",
    [
        lambda text: f"\ufeff\ufeff{text}\x1a".encode(),
        lambda text: text.replace("\n", "\u3000\n").encode(),
        lambda text: text.replace("\n", "\t\n\u3000\n").encode(),
        in_book(lambda text: re.sub(r"\b(?!rows|table|length)[a-z]+:", lambda key: key[0].upper(), text)),
        in_book(lambda text: text.replace("fender.v_type", "Fender.V_Type").replace("gravitational", "Gravitational")),
        in_book(lambda text: text.replace("0.5 m", "０．５\u3000Ｍ").replace("height: ", "ｈｅｉｇｈｔ:\t")),
    ],
)
def test_marks_spaces_and_letter_case(tmp_path, clean, encode):
    assert saved(tmp_path / "港", encode) == clean


def test_file_names_as_macos_spells_them(tmp_path, clean):
    assert saved(tmp_path / "港", rename=lambda name: unicodedata.normalize("NFD", name)) == clean


def test_a_submitted_id_may_change_its_case_unless_it_is_a_symbol(tmp_path):
    book, submission = tmp_path / "book.yaml", tmp_path / "figures.yaml"
    book.write_text("chapters: [{id: beam, steps: [{id: M, formula: 2}, {id: span, formula: 3}]}]")
    submission.write_text("Beam.M: 2\nBEAM.SPAN: 3")
    assert check(book, submission).text.count("agrees  ") == 2
    submission.write_text("beam.m: 2")
    with pytest.raises(InputError, match=r"Did you mean `beam\.M`"):
        check(book, submission)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("chapters:\n  - id: c\n    given:\n      a：1", "half-width colon"),
        ("chapters:\n  - id: c\n    given:\n      a:\u30001", "half-width colon"),
        ("title:\xa0x\nchapters: [{id: c}]", "half-width colon"),
        ("chapters:\n  - {id: c, title：x}", "half-width colon"),
        ("chapters:\n  - id: c\n    given:\n    \xa0\xa0a: 1", "does not indent"),
        ("title: 岸壁\u3000# 仮\nchapters: [{id: c}]", "starts no comment"),
        ("title: 桟橋 #2\nchapters: [{id: c}]", "`#2` would be lost"),
        ("title: a\nTitle: b\nchapters: [{id: c}]", "given already"),
        ("```yaml\nchapters: [{id: c}]\n```", "backticks"),
    ],
)
def test_what_could_be_misread_names_its_cause(text, words):
    assert any(words in str(problem) for problem in problems(text))


def test_an_author_s_own_names_keep_their_case():
    found = steps("chapters: [{id: c, given: {H: 2, h: 3, Title: 5}, steps: [{id: r, formula: H * h * Title}]}]")
    assert found["c.r"]["value"] == 30
    assert calculated("title: '桟橋 #2' # 仮\nchapters: [{id: c}]").book.title == "桟橋 #2"


@pytest.mark.parametrize(
    ("typed", "unit"),
    [("KN/M2", "kN/m^2"), ("kn/m3", "kN/m^3"), ("TF*M", "tf*m"), ("KNM", "kN*m"), ("MM", "mm"), ("mpa", "MPa")],
)
def test_a_unit_may_change_its_case(typed, unit):
    assert read_quantity(f"5 {typed}").unit.text == unit


@pytest.mark.parametrize("typed", ["mN", "mn", "mPa", "Mm", "nm", "NM", "G", "kn", "H", "M"])
def test_unless_the_case_may_matter(typed):
    with pytest.raises(Refusal, match="not a known unit"):
        read_quantity(f"5 {typed}")


@pytest.mark.parametrize(
    ("typed", "japanese", "english"),
    [
        *(
            (typed, "2026年4月1日", "1 April 2026")
            for typed in ("2026/4/1", "２０２６年４月１日", "2026-04-01 00:00:00")
        ),
        *((typed, "令和8年4月1日", "1 April 2026") for typed in ("令和 8年 4月 1日", "R8.4.1", "r08/04/01", "㋿8.4.1")),
        ("R1.5.1", "令和元年5月1日", "1 May 2019"),
        ("昭和39年3月31日", "昭和39年3月31日", "31 March 1964"),
        *((typed, typed, typed) for typed in ("01/04/2026", "8.4.1", "R8.2.30", "令和8年4月")),
    ],
)
def test_dates_on_the_cover(typed, japanese, english):
    for language, printed in (("ja", japanese), ("en", english)):
        page = html_of({"project": {"date": typed}, "chapters": [{"id": "c"}]}, language=language)
        assert f'<p class="date">{printed}</p>' in page


def started(*arguments, **options):
    script = "from keisansho.reports.commands.cli import main; main()"
    return subprocess.Popen([sys.executable, "-c", script, *map(str, arguments)], stderr=subprocess.PIPE, **options)


def test_output_survives_a_cp932_console_and_a_closed_pipe(tmp_path):
    book = tmp_path / "設計.yaml"
    book.write_text("chapters: [{id: c, title: 𠮷田港 é, steps: [{id: 長さ, formula: '2[m^2]'}]}]", "utf-8")
    with started("calc", book, stdout=subprocess.PIPE, env=os.environ | {"PYTHONIOENCODING": "cp932"}) as process:
        printed, errors = process.communicate()
    assert (process.returncode, errors) == (0, b"") and "長さ" in printed.decode("cp932")
    reading, writing = os.pipe()
    os.close(reading)
    with started("calc", book, stdout=writing) as process:
        os.close(writing)
        assert process.communicate()[1] == b""
