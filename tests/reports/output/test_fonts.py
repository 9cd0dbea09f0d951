"""Every viewer shows the same page, in our own fonts, and the build leaves nothing behind."""

import base64
import io
import os
import re
import shutil
import subprocess
import sys
import tempfile

import pytest
from fontTools.pens.boundsPen import BoundsPen
from fontTools.ttLib import TTFont

from keisansho import InputError
from keisansho.reports.output import page_fonts
from keisansho.reports.publish import book_pdf
from keisansho.reports.typeset.fonts import FACES, font_paths
from support import rendering
from support.books import ROOT, TESTS, calculated, own
from support.pages import pdf_of, pdf_text, reader

# It takes every face that running text has, and every one that we paint with.
BOOK = own(
    {"a": "3 m", "b": "4 m"},
    "sqrt(a^2 + b^2)",
    "(a / b)^2 * (1 / (1 + a / b))^2 * (1 / (1 + (a / b) / (b / a)))^2 * ((a / b) / (b / a) / (a / b / (b / a)))^2",
    "sqrt(1 / (1 + a / b))",
    checks=["r1 <= 4[m]"],
    title="桟橋の設計計算書",
    text=r"杭と**桟橋 bold** *italic* ***both*** `符号` $\boldsymbol{x} \sqrt{\frac{a}{b}} \sum_i x$",
)


@pytest.fixture(scope="module")
def book():
    return pdf_of(BOOK)


def embedded_fonts(content):
    """Each font's name, its program, and the text and width of each CID that the pages use."""
    for font in reader(content).pages[0]["/Resources"]["/Font"].values():
        descendant = font["/DescendantFonts"][0].get_object()
        descriptor = descendant["/FontDescriptor"]
        program = descriptor["/FontFile3" if "/FontFile3" in descriptor else "/FontFile2"].get_data()
        pairs = re.findall(r"<(\w{4})> <(\w*)>", font["/ToUnicode"].get_data().decode().partition("endcodespace")[2])
        texts = {int(cid, 16): bytes.fromhex(text).decode("utf-16-be") for cid, text in pairs}
        runs = zip(descendant["/W"][::2], descendant["/W"][1::2], strict=True)
        widths = {first + offset: width for first, run in runs for offset, width in enumerate(run)}
        yield font["/BaseFont"].partition("+")[2], TTFont(io.BytesIO(program)), texts, widths


def glyph_faults(content):
    """Finds each glyph as the PDF standard says: in a CFF font through its charset, and otherwise by its number."""
    for name, program, texts, widths in embedded_fonts(content):
        glyphs, order = program.getGlyphSet(), program.getGlyphOrder()
        for cid, text in texts.items():
            glyph = glyphs.get(f"cid{cid:05}" if "CFF " in program else order[cid])
            if glyph is None:
                yield f"{name} has no glyph for {text}"
                continue
            glyph.draw(pen := BoundsPen(glyphs))
            if pen.bounds is None and text.strip():
                yield f"{name} draws nothing for {text}"
            if abs(glyph.width * 1000 / program["head"].unitsPerEm - widths[cid]) > 1:
                yield f"{name} has another width for {text}"


def test_every_font_that_we_embed_has_each_of_its_glyphs(book):
    names = {name for name, *_ in embedded_fonts(book)}
    assert len([name for name in names if name.startswith("Keisansho")]) >= len(FACES)
    assert {path.stem for name, path in font_paths().items() if name != "bold-italic"} <= names
    assert list(glyph_faults(book)) == []


@pytest.mark.parametrize(
    "other",
    [
        rendering.by_pdfium,
        pytest.param(rendering.by_poppler, marks=pytest.mark.skipif(not rendering.HAS_POPPLER, reason="no Poppler")),
    ],
)
def test_another_viewer_shows_what_mupdf_shows(book, other):
    pages = zip(rendering.by_mupdf(book), other(book), strict=True)
    assert {rendering.unmatched_ink(*pair) for pair in pages} == {0}


def test_both_readers_find_the_fault_in_a_book_of_the_first_release():
    content = (TESTS / "archives/format-1.pdf").read_bytes()
    assert any("Keisansho-Mincho" in fault for fault in glyph_faults(content))
    assert rendering.unmatched_ink(next(rendering.by_mupdf(content)), next(rendering.by_pdfium(content))) > 100


@pytest.mark.parametrize("stars", ["*", "**", "***"])
def test_a_character_that_the_bold_or_italic_face_lacks_keeps_its_own_glyph(stars):
    lacking = "の≦≧∴⊥"
    content = pdf_of(own({}, text=f"See {stars}Ab{lacking}c{stars} here."))
    upright = TTFont(font_paths()["upright"])
    outlines = {}
    for name, program, texts, _ in embedded_fonts(content):
        if re.search("Latin-(Bold|Italic|Oblique)", name):
            order = program.getGlyphOrder()
            outlines |= {text: program["glyf"][order[cid]] for cid, text in texts.items() if text == "の"}
    assert list(glyph_faults(content)) == [] and f"Ab{lacking}c" in pdf_text(content)
    assert outlines["の"].coordinates == upright["glyf"][upright.getBestCmap()[ord("の")]].coordinates


def styled(folder, css):
    (folder / "house").mkdir()
    (folder / "house/style.css").write_text(css)
    return calculated(own({}, title="桟橋 Pier", templates="house"), folder)


def test_a_japanese_font_in_a_style_sheet_is_embedded_as_soundly(tmp_path):
    from keisansho.reports.preview.web_fonts import _subset_url

    url = _subset_url("gothic", " 桟橋")
    assert "cid00002" not in TTFont(io.BytesIO(base64.b64decode(url.partition(",")[2]))).getGlyphOrder()
    css = f'@font-face {{font-family: House; src: url("{url}")}} * {{font-family: House, var(--mincho) !important}}'
    content = book_pdf(styled(tmp_path, css), warnings := [])
    assert "House" in {name for name, *_ in embedded_fonts(content)}
    assert list(glyph_faults(content)) == [] and warnings == []


def test_a_font_of_the_machine_is_warned_of(tmp_path):
    content = book_pdf(styled(tmp_path, "* {font-family: monospace !important}"), warnings := [])
    others = {name for name, *_ in embedded_fonts(content) if not re.match("Keisansho|STIX|Noto.*JP-Regular", name)}
    if not others:
        pytest.skip("this machine has no fonts of its own")
    assert len(warnings) == len(others) and all("this machine's font" in warning for warning in warnings)


def test_no_pdf_is_written_if_our_fonts_do_not_load(monkeypatch):
    monkeypatch.setattr(page_fonts, "own_font", lambda url: b"OTTO")
    with pytest.raises(InputError, match="fonts could not be loaded"):
        book_pdf(calculated(own({}, title="Pier")), [])


def test_a_japanese_temp_folder_under_shift_jis_gives_the_same_book(tmp_path, monkeypatch, book):
    from weasyprint.text import fonts

    (tmp_path / "山田").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "山田"))
    monkeypatch.setattr(fonts, "PREFERRED_ENCODING", "cp932")
    assert pdf_of(BOOK) == book


def test_the_command_leaves_the_temp_folder_empty_and_clears_what_a_killed_build_left(tmp_path):
    temp = tmp_path / "temp"
    for name, age in (("keisansho-fonts-killed", 0), ("keisansho-fonts-running", None), ("another", 0)):
        (temp / name).mkdir(parents=True)
        os.utime(temp / name, None if age is None else (age, age))
    command = [
        sys.executable,
        "-m",
        "keisansho",
        "build",
        ROOT / "inputs/methods/fender.yaml",
        "-o",
        tmp_path / "book.pdf",
    ]
    subprocess.run(command, env=os.environ | {"TMPDIR": str(temp), "HOME": str(temp)}, check=True, capture_output=True)
    assert not list(temp.rglob("matplotlib"))
    # Fontconfig keeps a cache of the machine's fonts in the home folder, as it does for every program.
    shutil.rmtree(temp / ".cache", ignore_errors=True)
    assert sorted(path.name for path in temp.iterdir()) == ["another", "keisansho-fonts-running"]
