"""The page's measures stand in the style sheets alone, and both layouts follow them and a house style."""

import re

import pymupdf
import pytest

from keisansho.reports.compose import paper
from keisansho.reports.compose.book import compose_book
from keisansho.reports.output import measures
from keisansho.reports.output.measures import read_measures
from keisansho.reports.output.medium import Print
from keisansho.reports.output.presetting.house_style import keeps_fast_layout
from keisansho.reports.typeset.boxes import MM
from keisansho.reports.wording.template_files import built_in
from support.books import calculated
from support.pages import pdf_of

# The fast layout does not know this selector, so the book is left to WeasyPrint.
SLOW = "aside { color: red }"
LONG_SUM = " + ".join(f"{number}.5 * a" for number in range(11, 31))
STEPS = [{"id": "x", "label": "Root", "formula": "sqrt(a * a) / 7"}, {"id": "y", "label": "Sum", "formula": LONG_SUM}]
BOOK = {"language": "en", "templates": "house", "chapters": [{"id": "c", "given": {"a": "1.25 m"}, "steps": STEPS}]}


def styled(folder, sheet):
    (folder / "house").mkdir(exist_ok=True)
    (folder / "house/style.css").write_text(sheet)
    return folder


def pages_of(folder, sheet):
    return pymupdf.open(stream=pdf_of(BOOK, folder=styled(folder, sheet)))


def spans(page):
    lines = [line for block in page.get_text("dict")["blocks"] for line in block.get("lines", [])]
    return [span for line in lines for span in line["spans"]]


def span_of(page, pattern):
    return next(span for span in spans(page) if re.search(pattern, span["text"]))


def first_step(folder, sheet):
    """The size of the first step's lead, how far it stands below the chapter's heading, and its equation below it."""
    page = next(page for page in pages_of(folder, sheet) if "√" in page.get_text())
    heading, lead, root = (span_of(page, pattern) for pattern in ("^§$", "Root", "√"))
    return lead["size"], lead["origin"][1] - heading["origin"][1], root["origin"][1] - lead["origin"][1]


def test_a_measure_changed_in_the_built_in_sheet_moves_both_layouts_alike(tmp_path, monkeypatch, request):
    def edited(name):
        return re.sub(r"(?m)^\.lead \{.*", ".lead { font-size: 14pt; margin: 15mm 0 9mm; }", built_in(name))

    before = first_step(tmp_path, "")
    request.addfinalizer(read_measures.cache_clear)
    read_measures.cache_clear()
    monkeypatch.setattr(measures, "built_in", edited)
    monkeypatch.setattr(paper, "built_in", edited)
    fast = first_step(tmp_path, "")
    assert fast[0] == pytest.approx(14) and fast[1] > before[1] + 10 * MM and fast[2] > before[2] + 6 * MM
    assert first_step(tmp_path, SLOW) == pytest.approx(fast, abs=1.5)


@pytest.mark.parametrize("layout", ["", SLOW])
def test_equations_and_the_fingerprint_follow_the_size_of_the_text_and_the_margins(layout, tmp_path):
    pages = pages_of(tmp_path, "html { font-size: 13pt } @page { margin: 35mm 40mm 40mm 30mm }" + layout)
    assert "Contents" in pages[1].get_text()
    terms = [span for page in pages for span in spans(page) if re.search(r"[12]\d\.5", span["text"])]
    assert len(terms) > 3 and {round(span["size"], 1) for span in terms} == {13}
    for page in pages:
        assert all(30 * MM - 1 < span["bbox"][0] and span["bbox"][2] < 170 * MM + 1 for span in spans(page))
        fingerprint = span_of(page, "(?i)fingerprint")
        assert fingerprint["bbox"][2] == pytest.approx(170 * MM, abs=1)
        assert fingerprint["origin"][1] == pytest.approx(277 * MM, abs=4)
    assert span_of(pages[2], "– 3 –")["origin"][1] == pytest.approx(278.2 * MM, abs=1)


def test_all_text_and_the_bars_of_fractions_take_the_colour_of_the_text(tmp_path):
    page = next(page for page in pages_of(tmp_path, "body { color: #036 }") if "√" in page.get_text())
    assert {span_of(page, pattern)["color"] for pattern in ("§", "√", "(?i)fingerprint")} == {0x003366}
    bars = [path for path in page.get_drawings() if path["fill"] and 0.5 < path["rect"].height < 0.6]
    assert bars and all(bar["fill"] == pytest.approx((0, 0.2, 0.4), abs=0.01) for bar in bars)


@pytest.mark.parametrize(
    ("sheet", "is_fast"),
    [
        ('@charset "UTF-8"; /* nothing */', True),
        ("h1, h2 { color: #036; font-size: 16pt } .cover .title { border: none }", True),
        ("@page { size: JIS-B5; margin: 20mm } :root { font-size: 10pt; line-height: 1.6 }", True),
        ("@media print { .lead { margin: 4mm 0 1mm } } @media screen { td { color: red } }", True),
        (".ruled { font-size: 8pt } .note { font-size: 10px }", True),
        (".lead { margin: 4mm 1mm }", False),
        (".lead { font-size: 1.1em }", False),
        ("p { margin-top: 3mm !important }", False),
        ("html { color: navy }", False),
        ("html { font-family: serif }", False),
        ("html { font-size: 40pt }", False),
        ("h1 { float: left }", False),
        ("td { font-size: 8pt }", False),
        ("@page { margin: 60mm }", False),
        ("@page { margin: calc(1cm + 1mm) }", False),
        ("@page :left { margin-left: 20mm }", False),
        ("@page { @top-left { content: none } }", False),
        ("@import 'other.css';", False),
        ("h1 { color }", False),
        pytest.param("p { margin-left: " + "(" * 3000, False, id="deep"),
    ],
)
def test_the_fast_layout_is_kept_only_for_what_it_follows(sheet, is_fast):
    assert keeps_fast_layout(read_measures("ja", (sheet,))) == is_fast


@pytest.mark.parametrize(
    ("sheet", "size", "width"),
    [
        ("", 11, 165),
        ("body { font: 21pt/2 serif; padding: 0 5mm }", 22, 155),
        ("html { font-size: 21pt !important } html { font-size: 8pt } main { font-size: 50% }", 11, 165),
        ("html:lang(en) { font-size: 20pt } .equation math { font-size: 9pt }", 9, 165),
        ("@page { size: A3 landscape } @page :left { margin-left: 4cm }", 11, 360),
        ("html { font-size: var(--size); color: 12 } @page { size: nonsense }", 11, 165),
        ("html { font-size: -5pt; color: color() } @page { size: -1mm }", 11, 165),
        pytest.param("@page { size: " + "(" * 3000, 11, 165, id="deep size"),
        pytest.param("html { color: rgb" + "(" * 3000, 11, 165, id="deep colour"),
        ("html { font-size: 0 } @page { margin: 1000mm }", 4, 60),
    ],
)
def test_the_size_and_width_of_equations_are_read_from_a_house_style(sheet, size, width):
    found = read_measures("ja", (sheet,))
    assert (found.equation_size, found.text_width) == pytest.approx((size, width * MM))


def test_a_sheet_for_the_screen_does_not_slow_the_pdf(tmp_path):
    (styled(tmp_path, "") / "house/screen.css").write_text("body { font-size: 20pt; background: ivory }")
    medium = Print()
    compose_book(calculated(BOOK, tmp_path), medium)
    assert not medium.is_restyled and medium.measures.equation_size == 11
