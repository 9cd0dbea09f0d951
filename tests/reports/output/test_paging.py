"""No page ends early, and whatever is moved to fill one keeps its order, its links and its text."""

import base64
import io
import random
import re

import pytest
from PIL import Image

from keisansho.reports.output.medium import Print
from keisansho.reports.output.pdf import lay_out, write_pdf
from keisansho.reports.typeset.boxes import MM, Box, Path
from keisansho.reports.wording.template_files import built_in
from support.gaps import MAX_GAP, gaps_of
from support.pages import page_texts

SHEETS = "".join(built_in(name) for name in ("style.css", "print.css"))


def medium_of(is_restyled):
    medium = Print()
    medium.is_restyled = is_restyled
    return medium


def document(body, medium):
    sheets = SHEETS + (built_in("running.css") if medium.is_restyled else "")
    return f'<html lang="en"><style>{sheets}</style><body data-title="T"><main>{body}</main>'


def chapter(name, body):
    return f'<section class="chapter"><h1 id="{name}" data-short="Head{name}">{name}</h1>{body}</section>'


def figure(medium, name, height):
    box = Box(100 * MM, height * MM, 0)
    box.children.append((0, 0, Path([(0, 0), (box.width, box.ascent)], 1)))
    return f'<figure id="{name}">{medium.drawing(box)}<figcaption>{name}</figcaption></figure>'


def block(name, height):
    return f'<div id="{name}" style="height:{height}mm"></div>'


def step(name, rows):
    cells = '<tr><th></th><td class="symbol">a</td><td class="meaning">m</td><td>{}</td><td class="note"></td></tr>'
    where = "".join(cells.format(f"{name}row{n}x") for n in range(rows))
    return f'<div class="step" id="{name}"><p class="lead">{name}</p><table class="where">{where}</table></div>'


def pdf(body, medium):
    return write_pdf(document(body, medium), medium, "0", "", lambda _: None, [])


def places(body, medium, folder):
    """The page and the height of each id, in reading order."""
    pages = lay_out(document(body, medium), medium, folder).pages
    found = [(n, place[1], name) for n, page in enumerate(pages, 1) for name, place in page.anchors.items()]
    return {name: number for number, _, name in sorted(found) if not name.startswith("paint")}


def test_text_moves_up_before_a_figure_and_figures_keep_their_order(tmp_path):
    medium = Print()
    body = block("a", 120) + figure(medium, "tall", 180) + block("b", 40) + figure(medium, "low", 10)
    found = places(chapter("one", body + block("c", 60) + block("d", 25)) + chapter("two", ""), medium, tmp_path)
    assert list(found) == ["one", "a", "b", "c", "tall", "low", "d", "two"]
    assert (found["c"], found["tall"]) == (1, 2)


@pytest.mark.parametrize("barrier", ['<div class="page-break"></div>', '</section><section class="chapter">'])
def test_a_figure_passes_neither_a_page_break_nor_the_end_of_its_chapter(barrier, tmp_path):
    medium = Print()
    body = block("a", 120) + figure(medium, "tall", 180) + barrier + block("b", 20)
    assert list(places(chapter("one", body), medium, tmp_path)) == ["one", "a", "tall", "b"]


@pytest.mark.parametrize(("height", "page"), [(115, 1), (140, 2)])
def test_a_chapters_last_figure_shrinks_by_at_most_a_fifth(height, page, tmp_path):
    medium = Print()
    assert places(chapter("one", block("a", 120) + figure(medium, "f", height)), medium, tmp_path)["f"] == page


def test_a_paragraph_that_is_tied_to_a_figure_is_not_broken_early(tmp_path):
    medium = Print()
    text = f"<h3>heading</h3><p>{'one<br>' * 4}five</p>"
    body = block("a", 100) + text + figure(medium, "tall", 180) + block("b", 80) + block("c", 40)
    found = places(chapter("one", body), medium, tmp_path)
    assert (found["b"], found["tall"], found["c"]) == (1, 2, 2)


def test_a_picture_moves_like_a_drawing(tmp_path):
    picture = io.BytesIO()
    Image.new("L", (10, 400)).save(picture, "PNG")
    image = f'<figure id="f"><img src="data:image/png;base64,{base64.b64encode(picture.getvalue()).decode()}"></figure>'
    found = places(chapter("one", block("a", 160) + image + block("b", 20)), Print(), tmp_path)
    assert (found["b"], found["f"]) == (1, 2)


@pytest.mark.parametrize("is_restyled", [False, True])
@pytest.mark.parametrize(("used", "is_split"), [(170, True), (205, False)])
def test_a_tall_step_breaks_only_where_it_would_leave_a_gap(used, is_split, is_restyled):
    first, second = page_texts(pdf(chapter("one", block("a", used) + step("s", 20)), medium_of(is_restyled)))
    assert ("srow0x" in first) == is_split and "srow19x" in second
    assert re.findall(r"srow(\d+)x", first + second) == [str(n) for n in range(20)]


@pytest.mark.parametrize(("seed", "is_restyled"), [(1, False), (3, True)])
def test_no_page_ends_early_and_every_page_number_is_right(seed, is_restyled):
    chance = random.Random(seed)
    medium = medium_of(is_restyled)
    names = [f"item{n}x" for n in range(9)]
    links = "".join(f'<p>to{name}@<a class="page" href="#{name}"></a></p>' for name in names)
    body = ""
    for number, name in enumerate(names):
        if number % 3:
            body += f"<h3>heading</h3><p>sentence</p>{step(name, chance.randint(3, 16))}"
        else:
            body += figure(medium, name, chance.uniform(50, 200))
    content = pdf(chapter("links", links) + chapter("one", body), medium)
    pages = page_texts(content, (0, 62, 600, 784))
    assert max(gaps_of(content).values()) <= MAX_GAP
    assert not any(page.strip().endswith(("heading", "sentence")) for page in pages)
    for name in names:
        (page,) = [number for number, text in enumerate(pages, 1) if re.search(rf"\b{name}\b", text)]
        assert re.search(rf"to{name}@\s*(\d+)", pages[0])[1] == str(page)


@pytest.mark.parametrize("is_restyled", [False, True])
@pytest.mark.parametrize(("used", "head"), [(60, "Headtwo"), (90, "Headone")])
def test_the_running_head_names_a_chapter_that_starts_near_the_top(used, head, is_restyled):
    body = chapter("one", block("a", 220) + block("b", used)) + chapter("two", "<p>text</p>")
    assert head in page_texts(pdf(body, medium_of(is_restyled)), (0, 0, 600, 60))[1]
