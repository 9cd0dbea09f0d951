"""Steps, tables and contents that we set ourselves must read as those that WeasyPrint sets."""

import random
import re
from collections import Counter
from xml.etree.ElementTree import fromstring

import pytest

from keisansho.reports.compose.book import compose_book
from keisansho.reports.output.measures import read_measures
from keisansho.reports.output.medium import Print
from keisansho.reports.output.presetting.markup import TextReader
from keisansho.reports.output.presetting.page import preset
from keisansho.reports.output.presetting.text import NotKnownError, Style
from keisansho.reports.typeset.boxes import Run
from support.books import ROOT, calculated, own
from support.pages import page_texts, pdf_of, reader

MAIZURU = (ROOT / "inputs/maizuru.yaml").read_text("utf-8")


def body_of(content):
    """Without the cover, the contents, the running heads and the feet."""
    return "\n".join(page_texts(content, (0, 62, 600, 784))[2:])


def lines_of(text, room):
    box = TextReader(read_measures(), {}).paragraph(fromstring(f"<p>{text}</p>"), Style(10)).box(room, 1.5)
    lines = [line for _, _, line in box.children]
    return [(line.width, "".join(run.text for _, _, run in line.marks() if isinstance(run, Run))) for line in lines]


@pytest.mark.parametrize("language", ["ja", "en"])
def test_both_ways_of_setting_print_the_same_figures_and_links(language, tmp_path):
    (tmp_path / "style").mkdir()
    (tmp_path / "style/style.css").write_text(
        "aside { color: red } /* A rule that the fast layout does not know leaves all to WeasyPrint. */"
    )
    ours = pdf_of(MAIZURU, language=language)
    theirs = pdf_of(MAIZURU + "\ntemplates: style\n", folder=tmp_path, language=language)

    def figures(content):
        return Counter(re.findall(r"(?<![\d.-])\d+\.\d{2,}", body_of(content)))

    def targets(content):
        return {note.get_object()["/Dest"] for page in reader(content).pages for note in page.get("/Annots", [])}

    assert figures(ours) == figures(theirs) and figures(ours).total() > 150
    assert targets(ours) == targets(theirs) <= set(reader(ours).named_destinations)
    assert abs(len(reader(ours).pages) - len(reader(theirs).pages)) <= 1


def test_no_table_or_equation_of_an_example_is_left_to_weasyprint():
    medium = Print()
    html = preset(compose_book(calculated(MAIZURU), medium), medium)
    assert not re.findall('<table class="(?:where|ruled)|class="equation"|class="level-', html)


def test_a_verdict_gives_the_page_of_its_check():
    book = own({"a": "1 m"}, *(f"a * {n}" for n in range(1, 60)), checks=["r59 <= 4321[m]"], language="en")
    pages = page_texts(pdf_of(book))
    number = int(re.search(r"O\.K\.\s+(\d+)", next(page for page in pages if "Verdict" in page))[1])
    assert number > 4 and re.search(r"4,321 m.*O\.K\.", pages[number - 1])


def test_a_long_table_repeats_its_head_and_loses_no_row():
    content = pdf_of(own({f"a{n}": f"{1000 + n}.5 m" for n in range(90)}, "2 * a1", language="en"))
    pages = [page for page in page_texts(content) if re.search(r"1,0[3-8]\d\.5", page)]
    assert len(pages) >= 2 and all("Symbol" in page for page in pages)
    assert all(f"{1000 + n:,}.5" in body_of(content) for n in range(90))


def test_wrapping_keeps_all_text_within_its_room_and_obeys_japanese_rules():
    chance = random.Random(3)
    words = ["杭頭の", "曲げモーメント", "（常時）", "を求める。", "なお、", " pile ", " head, ", " 12.5 "]
    for _ in range(200):
        text, room = "".join(chance.choices(words, k=20)), chance.uniform(45, 300)
        lines = lines_of(text, room)
        assert "".join(line for _, line in lines).replace(" ", "") == text.replace(" ", "")
        assert all(width <= room + 0.01 and line[0] not in "、。）ー " and line[-1] != "（" for width, line in lines)


@pytest.mark.parametrize("text", ["葛\U000e0100", "e\u0301", "<code>x</code>", "x" * 200, "😀"])
def test_what_needs_shaping_or_is_unknown_is_left_to_weasyprint(text):
    with pytest.raises(NotKnownError):
        lines_of(text, 100)


@pytest.mark.parametrize("templates", ["", "templates: style"])
def test_every_page_but_the_cover_has_its_running_head_and_number(templates, tmp_path):
    (tmp_path / "style").mkdir()
    (tmp_path / "style/style.css").write_text("p { color: #000 }")
    content = pdf_of(f"{MAIZURU}\n{templates}\n", folder=tmp_path, language="en")
    heads = page_texts(content, (0, 0, 600, 60))
    feet = page_texts(content, (0, 790, 400, 840))
    assert not heads[0].strip() and all("Maizuru" in head for head in heads[1:])
    assert "Contents" in heads[1] and "Design conditions" in heads[2] and "§4" in heads[10]
    assert [re.findall(r"\d+", foot) for foot in feet] == [[], *([str(n)] for n in range(2, len(feet) + 1))]
