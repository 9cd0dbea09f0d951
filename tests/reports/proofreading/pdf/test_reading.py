"""What is read from a PDF, what is not, and the limits."""

import random

import pytest
from pypdf import PdfWriter

from keisansho.calc.errors import InputError
from keisansho.calc.proofreading.content import UNKNOWN
from keisansho.reports.proofreading.pdf import drawing, reading, text
from keisansho.reports.proofreading.pdf.fonts import bracket_by_its_ink, characters_of
from keisansho.reports.proofreading.pdf.geometry import Area
from keisansho.reports.proofreading.pdf.reading import page_count, read_pdf
from support.sketches import plain, raw_pdf, show

SUM = show("a = 2 + 3 = 5", 50, 200)
TERMS = show("x =", 50, 200) + show("1", 72, 206) + show("2", 72, 193) + show("= 0.5", 86, 200)
HALF = TERMS + "68 203 m 82 203 l S "
READ_HALF = ["x = ‹‹1›/‹2›› = 0.5"]
SCAN = "q 400 0 0 400 0 0 cm /I Do Q "


@pytest.fixture
def path(tmp_path):
    return tmp_path / "計算書.pdf"


def rows_of(page):
    return [plain(row.text) for row in page.rows]


def only_page(path, content, **keys):
    (page,) = read_pdf(raw_pdf(path, content, **keys))
    return page


@pytest.mark.parametrize(
    "rule",
    [
        "68 203 m 82 203 l S",
        "68 202.7 14 0.6 re f",
        "q 14 0 0 0.5 68 202.7 cm /I Do Q",
        "68 202.6 14 12 re 68 203.3 14 11.3 re f*",
        "q 68 190 14 30 re W n 0 203 m 400 203 l S Q",
    ],
    ids=["stroke", "rectangle", "image", "border", "clipped"],
)
def test_the_ways_to_draw_a_bar(path, rule):
    assert rows_of(only_page(path, TERMS + rule)) == READ_HALF


def test_a_radical_that_is_one_filled_shape(path):
    shape = "68 203 m 71 198 l 75 209.4 l 100 209.4 l 100 210 l 74.5 210 l 71 199.5 l 69 204 l h f"
    content = show("r =", 50, 200) + show("9+16", 76, 200) + show("= 5", 104, 200) + shape
    assert rows_of(only_page(path, content)) == ["r = √‹9+16› = 5"]


def test_brackets_that_are_curves(path):
    curves = "66 210 m 63 206 63 200 66 196 c S 85 210 m 88 206 88 200 85 196 c S"
    assert rows_of(only_page(path, show("2*", 53, 200) + show("3+4", 67, 200) + curves)) == ["2*(3+4)"]


@pytest.mark.parametrize(
    ("matrix", "point"),
    [
        ("1 0 0 1 0 0", (102, 203)),
        ("0 1 -1 0 400 0", (197, 102)),
        ("-1 0 0 -1 400 400", (298, 197)),
        ("0 -1 1 0 0 400", (203, 298)),
    ],
)
@pytest.mark.parametrize("in_a_form", [False, True])
def test_turned_text_is_read_and_boxed_in_the_space_of_the_page(path, matrix, point, in_a_form):
    page = only_page(path, f"{matrix} cm " + ("/X Do" if in_a_form else HALF), form=HALF, Rotate=90)
    assert rows_of(page) == READ_HALF
    box = page.rows[0].text.places[-2]
    assert box.page == 1
    assert box.left < point[0] < box.right
    assert box.bottom < point[1] < box.top
    assert max(box.right - box.left, box.top - box.bottom) < 11


def test_a_slanted_watermark_is_left_out(path):
    assert rows_of(only_page(path, SUM + "0.7 0.7 -0.7 0.7 60 170 cm " + show("DRAFT", 0, 0, 40))) == ["a = 2 + 3 = 5"]


def test_the_symbol_font(path):
    assert rows_of(only_page(path, show("s = 2 \xb4 3 \xa3 7", 50, 200, font="S"))) == ["σ = 2 × 3 ≤ 7"]


@pytest.mark.parametrize(
    "hidden",
    [
        "q 3 Tr {} Q",
        "q 1 g {} Q",
        "q 0 0 9 9 re W n {} Q",
        "{} q 1 g 108 195 30 14 re f Q",
        "q 1 0 0 1 400 0 cm {} Q",
    ],
    ids=["invisible", "white", "clipped", "covered", "off the page"],
)
def test_text_that_does_not_show_is_not_read(path, hidden):
    assert rows_of(only_page(path, SUM + hidden.format(show("99", 112, 200)))) == ["a = 2 + 3 = 5"]


@pytest.mark.parametrize("background", ["0.3 g 40 190 99 30 re f 1 g ", "1 1 0 rg 40 190 99 30 re f 0 g ", SCAN])
def test_text_on_a_background_is_read(path, background):
    assert rows_of(only_page(path, background + SUM)) == ["a = 2 + 3 = 5"]


@pytest.mark.parametrize(
    "over", ["/Multiply gs {}", "/Multiply gs /X Do", "0 0 m 9 0 l 9 5 l 5 5 l 5 9 l 0 9 l 0 5 l W n {}"]
)
def test_a_highlighter_or_a_clipped_fill_hides_nothing(path, over):
    fill = "1 1 0 rg 0 0 400 400 re f"
    assert rows_of(only_page(path, SUM + over.format(fill), form=fill)) == ["a = 2 + 3 = 5"]


def test_a_figure_that_is_cut_off_does_not_pass_for_a_shorter_one(path):
    assert rows_of(only_page(path, "0 0 78 400 re W n " + show("a = 12345", 50, 200))) == [f"a = 12{UNKNOWN}"]


@pytest.mark.parametrize("sign", ["q 6 0 0 6 74 200 cm /I Do Q", "74 200 m 80 200 l 77 206 l h f"])
def test_an_image_or_an_outline_in_a_line_is_marked(path, sign):
    (row,) = rows_of(only_page(path, show("a = 2", 50, 200) + show("3 = 5", 82, 200) + sign))
    assert UNKNOWN in row


@pytest.mark.parametrize(
    "content",
    ["", SCAN, SCAN + "3 Tr " + SUM, SUM + SCAN, SCAN + show("- 7 -", 190, 20)],
    ids=["blank", "scan", "recognised", "recognised under the scan", "numbered scan"],
)
def test_a_page_without_text_is_unread(path, content):
    page = only_page(path, content)
    assert (page.unread, page.rows) == ("no_text", ())


@pytest.mark.parametrize(
    ("known", "unknown", "unread"),
    [("1=23", 6, ""), ("1=23", 7, "unknown_glyphs"), ("1" * 17, 3, ""), ("1" * 17, 4, "unknown_glyphs")],
)
def test_a_page_of_glyphs_without_characters_is_unread(path, known, unknown, unread):
    content = show(known, 50, 200) + show("\x81" * unknown, 50, 100, font="S")
    assert only_page(path, content).unread == unread


@pytest.mark.parametrize(
    ("code", "font", "is_mapped", "expected"),
    [
        (0xF0B4, "ABCDEF+SymbolMT", True, "×"),
        (0xF02D, "CIDFont+F2", True, "−"),
        (ord("s"), "SymbolMT", True, "σ"),
        (0xF8EB, "Symbol", True, "⎛"),
        (0xF06F, "MT-Extra", True, "°"),
        (0xF02B, "Wingdings", True, UNKNOWN),
        (0x12, "CMEX10", False, "("),
        (ord("q"), "LMMathExtension10-Regular", True, "√"),
        (0x02, "CMSY10", False, "×"),
        (0x0D48, "CambriaMath", True, "×"),
        (0x0B36, "CambriaMath", True, "2"),
        (0x0D48, "Kartika", True, "\u0d48"),
        (ord("7"), "MS-Mincho", False, UNKNOWN),
        (0xE123, "MS-Mincho", True, UNKNOWN),
        *((ord(shown), "Any", True, read) for shown, read in zip("𝜎７＝²①㎡⁅\u2003", "σ7=²①㎡\ufffd ", strict=True)),
        (0x2062, "Any", True, ""),
    ],
)
def test_the_character_of_a_glyph(code, font, is_mapped, expected):
    assert characters_of(code, font, is_mapped) == expected


@pytest.mark.parametrize(
    ("font", "ink", "expected"),
    [
        ("CambriaMath", Area(0.8, -7, 4.6, 13), "("),
        ("CambriaMath", Area(0.3, -7, 4.1, 13), ")"),
        ("CambriaMath", Area(2.1, -7, 2.8, 13), UNKNOWN),
        ("CambriaMath", Area(0.8, 0, 2.6, 7), UNKNOWN),
        ("MS-Mincho", Area(0.8, -7, 4.6, 13), UNKNOWN),
    ],
    ids=["opening", "closing", "upright bar", "letter", "another font"],
)
def test_a_big_bracket_without_a_character(font, ink, expected):
    assert bracket_by_its_ink(font, 10, 0, 4.9, ink) == expected


def test_running_heads_and_feet_are_left_out(path):
    bodies = ["a = 2 + 3", "= 5"]
    contents = [
        show(f"Pier, part {number}", 50, 385) + show(body, 50, 365) + show(f"- {number} -", 190, 15)
        for number, body in enumerate(bodies, 1)
    ]
    assert [rows_of(page) for page in read_pdf(raw_pdf(path, *contents))] == [["a = 2 + 3"], ["= 5"]]


def test_a_result_at_the_foot_of_a_page_is_not_its_number(path):
    content = show("a = 2 + 3 =", 50, 42) + show("5", 50, 30)
    assert rows_of(only_page(path, content, size=(595, 842))) == ["a = 2 + 3 =", "5"]


def test_the_last_line_of_pages_that_are_alike_is_kept(path):
    content = show("2 < 3", 50, 82) + show("O.K.", 50, 68)
    pages = read_pdf(raw_pdf(path, content, content, size=(595, 842)))
    assert [rows_of(page) for page in pages] == [["2 < 3", "O.K."]] * 2


def test_every_page_is_read_once_though_the_file_is_opened_again(path):
    raw_pdf(path, *(show(f"n = {number}", 50, 200) for number in range(1, 43)))
    assert page_count(path) == 42
    assert [(page.number, *rows_of(page)) for page in read_pdf(path)] == [(n, f"n = {n}") for n in range(1, 43)]


def encrypted(path, password):
    writer = PdfWriter(clone_from=raw_pdf(path, SUM))
    writer.encrypt(password, "owner", algorithm="AES-128")
    writer.write(path)
    return path


def test_a_file_that_opens_without_a_password_is_read(path):
    assert [rows_of(page) for page in read_pdf(encrypted(path, ""))] == [["a = 2 + 3 = 5"]]


def test_a_file_that_needs_a_password_is_refused(path):
    with pytest.raises(InputError, match="needs a password"):
        read_pdf(encrypted(path, "secret"))


@pytest.mark.parametrize("content", [b"", b"%PDF-1.7\n", b"plain text"])
def test_a_broken_file_is_refused(path, content):
    path.write_bytes(content)
    with pytest.raises(InputError, match="broken"):
        read_pdf(path)


def test_a_missing_file_is_refused(path):
    with pytest.raises(InputError, match="cannot be read"):
        read_pdf(path)


def test_a_damaged_file_is_read_or_refused(path):
    whole = raw_pdf(path, HALF + "/X Do", form=SUM).read_bytes()
    chance = random.Random(3)
    outcomes = set()
    for _ in range(120):
        damaged = bytearray(whole)
        for _ in range(4):
            damaged[chance.randrange(len(whole))] = chance.choice(b"0199 -./")
        path.write_bytes(damaged)
        try:
            outcomes |= {page.unread for page in read_pdf(path)}
        except InputError:
            outcomes.add("refused")
    assert {"", "refused"} <= outcomes <= {"", "refused", "broken", "no_text", "unknown_glyphs"}


@pytest.mark.parametrize(("module", "limit", "most"), [(text, "MAX_GLYPHS", 13), (drawing, "MAX_OBJECTS", 1)])
def test_a_page_past_a_limit_is_unread(path, monkeypatch, module, limit, most):
    monkeypatch.setattr(module, limit, most)
    assert only_page(path, SUM).unread == ""
    monkeypatch.setattr(module, limit, most - 1)
    assert only_page(path, SUM).unread == "too_large"


@pytest.mark.parametrize(("width", "unread"), [(100_000, ""), (100_001, "too_large")])
def test_the_largest_paper(path, width, unread):
    assert only_page(path, SUM, size=(width, 400)).unread == unread


def test_a_path_past_the_limit_is_known_by_its_box(path, monkeypatch):
    content = show("r =", 50, 200) + show("9+16", 76, 200) + "68 203 m 71 198 l 75 210 l 100 210 l S"
    monkeypatch.setattr(drawing, "MAX_PATH_POINTS", 4)
    assert rows_of(only_page(path, content)) == ["r = √‹9+16›"]
    monkeypatch.setattr(drawing, "MAX_PATH_POINTS", 3)
    assert UNKNOWN in rows_of(only_page(path, content))[0]


@pytest.mark.parametrize(("limit", "message"), [("MAX_PAGES", "more than 1 pages"), ("MAX_BYTES", "larger than")])
def test_a_file_past_a_limit_is_refused(path, monkeypatch, limit, message):
    raw_pdf(path, SUM, SUM)
    most = 2 if limit == "MAX_PAGES" else path.stat().st_size
    monkeypatch.setattr(reading, limit, most)
    assert page_count(path) == 2
    monkeypatch.setattr(reading, limit, most - 1)
    with pytest.raises(InputError, match=message):
        page_count(path)
