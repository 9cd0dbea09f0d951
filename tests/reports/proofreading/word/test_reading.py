"""What is read from a Word file."""

import pytest

from keisansho.calc.errors import InputError
from keisansho.reports.proofreading.word import reading
from keisansho.reports.proofreading.word.reading import read_docx
from support.office import field, math, paragraph, run, shown_rows, typed_file, verdicts, word_file

RAISED = '<w:vertAlign w:val="superscript"/>'
LOWERED = '<w:vertAlign w:val="subscript"/>'
UNDERLINED = '<w:u w:val="single"/>'
SYMBOL = '<w:rFonts w:ascii="Symbol"/>'
CENTRED = '<w:pPr><w:jc w:val="center"/></w:pPr>'
HALF = math("f", math("num", "a+1"), math("den", "2"))


def setting(parent, name, value):
    return math(f"{parent}Pr", f'<m:{name} m:val="{value}"/>')


def cell(text, settings=""):
    return f"<w:tc><w:tcPr>{settings}</w:tcPr>{''.join(map(paragraph, text.split('¶')))}</w:tc>"


def table(*rows, settings=""):
    return f"<w:tbl><w:tblPr>{settings}</w:tblPr>{''.join(f'<w:tr>{row}</w:tr>' for row in rows)}</w:tbl>"


def text_box(text):
    content = f"<w:txbxContent>{paragraph(text)}</w:txbxContent>"
    return (
        f'<w:r><mc:AlternateContent><mc:Choice Requires="wps"><w:drawing><wp:anchor>{content}</wp:anchor></w:drawing>'
        f"</mc:Choice><mc:Fallback><w:pict>{content}</w:pict></mc:Fallback></mc:AlternateContent></w:r>"
    )


@pytest.mark.parametrize(
    ("pieces", "expected"),
    [
        (["f", run("ck", LOWERED), " = 10", run("-", RAISED), run("3", RAISED)], "f_‹ck› = 10^‹-3›"),
        (["2 × 10", run("3", '<w:position w:val="6"/>'), " = 2000"], "2 × 10^‹3› = 2000"),
        ([run("2 × 3 = 6", '<w:position w:val="6"/>')], "2 × 3 = 6"),
        (["tan 30", run("o", RAISED)], "tan 30°"),
        ([run("s", SYMBOL), " = 2", '<w:r><w:sym w:font="Symbol" w:char="F0B4"/></w:r>', "3"], "σ = 2×3"),
        ([run("\uf0a3\uf0d6\uf0b3\uf070\uf0e5\uf0e6", SYMBOL)], "≤√≥π∑?"),
        (["1", '<w:r><w:sym w:font="Wingdings" w:char="F0E0"/></w:r>', "2"], "1?2"),
        (["a ⁅ b\u200b"], "a ? b"),
        (["2 × ", f"<w:del>{run('3')}</w:del>", f"<w:ins>{run('4')}</w:ins>", " = 8"], "2 × 4 = 8"),
        (["2 × 4 = ", run("6", "<w:strike/>"), run("8", '<w:strike w:val="0"/>')], "2 × 4 = 8"),
        (["2 × ", "<w:r><w:object/></w:r>", " = 8"], "2 × ? = 8"),
        (["2 × 4", "<w:r><w:drawing><wp:anchor/></w:drawing></w:r>", " = 8"], "2 × 4 = 8"),
        ([f"<w:hyperlink>{run('2')}</w:hyperlink>", f"<w:sdt><w:sdtContent>{run('4')}</w:sdtContent></w:sdt>"], "24"),
        ([field(r" EQ \f(1,2) "), "= 0.5"], "‹‹1›/‹2›› = 0.5"),
        ([field(r"eq \F(3×(1+2),\R(,1\,200))")], "‹‹3×(1+2)›/‹√‹1,200›››"),
        ([field(r"EQ \f(4", run("2", RAISED), r";8) \* MERGEFORMAT")], "‹‹4^‹2››/‹8››"),
        ([field(r"EQ \r(3,8)")], "‹‹8›^‹‹‹1›/‹3››››"),
        ([field(r"EQ 10\s\up6(3)\b\bc\{(1+2)")], "10^‹3›{1+2}"),
        (["√", field(r"EQ \x\to(9+16)")], "√‹9+16›"),
        ([field(r"EQ \i(0,1,x)")], "? 0 1 x"),
        ([field(r"EQ \f(1,2")], "‹‹1›/‹2?››"),
        ([field(r'EQ \* jc2 \* "Font:MS Mincho" \o\ad(\s\up 9(くい),杭)')], "杭"),
        ([field(r'SYMBOL 180 \f "Symbol" \s 10')], "×"),
        ([field("REF a", '<w:r><w:fldChar w:fldCharType="separate"/></w:r>').replace("REF a", "REF b"), "1"], "1"),
    ],
)
def test_a_typed_line(tmp_path, pieces, expected):
    assert shown_rows(read_docx(word_file(tmp_path, paragraph(*pieces)))) == [expected]


@pytest.mark.parametrize(
    ("pieces", "expected"),
    [
        (["x=", HALF], ["x=‹‹a+1›/‹2››"]),
        ([math("rad", math("deg"), math("e", HALF))], ["√‹‹‹a+1›/‹2›››"]),
        ([math("rad", math("deg", "4"), math("e", "16"))], ["‹‹16›^‹‹‹1›/‹4››››"]),
        ([math("rad", setting("rad", "degHide", "1"), math("deg", "4"), math("e", "16"))], ["√‹16›"]),
        ([math("sSubSup", math("e", "x"), math("sub", "1"), math("sup", "2"))], ["x_‹1›^‹2›"]),
        ([math("sSup", math("e", math("d", math("e", "1+2"))), math("sup", "2"))], ["(1+2)^‹2›"]),
        ([math("d", setting("d", "sepChr", ","), math("e", "1"), math("e", "2"))], ["(1,2)"]),
        ([math("func", math("fName", "tan"), math("e", "30°"))], ["tan 30°"]),
        ([math("eqArr", math("e", "x&=2×3"), math("e", "&=6"))], ["x =2×3", "=6"]),
        (["max", math("d", math("e", math("eqArr", math("e", "1"), math("e", "2"))))], ["max(1; 2)"]),
        ([math("d", math("e", math("m", *[math("mr", math("e", "1"), math("e", "2"))] * 2)))], ["(? 1 2 1 2)"]),
        ([math("f", setting("f", "type", "noBar"), math("num", "4"), math("den", "2"))], ["4?2"]),
        ([math("nary", setting("nary", "chr", "∑"), math("sub", "i"), math("sup"), math("e", "x"))], ["∑_‹i›x"]),
        (["2×", f"<w:del>{math('r', '<m:t>3</m:t>')}</w:del>", "<m:r><w:ins><m:t>4</m:t></w:ins></m:r>"], ["2×4"]),
    ],
)
def test_an_equation(tmp_path, pieces, expected):
    assert shown_rows(read_docx(word_file(tmp_path, paragraph(math("oMath", *pieces))))) == expected


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (
            ["　　　Ｍ　　　　120", "σ＝ ─── ＝ ──── ＝ 12", "　　　Ｚ　　　2 × 5"],
            ["σ＝ ‹‹Ｍ›/‹Ｚ›› ＝ ‹‹120›/‹2 × 5›› ＝ 12"],
        ),
        ([["s = ", run(" 120 ", UNDERLINED), " = 12"], "     10"], ["s = ‹‹120›/‹10›› = 12"]),
        ([["s = ", run("4", UNDERLINED), run("2", RAISED), " = 2"], "    8"], ["s = ‹‹4^‹2››/‹8›› = 2"]),
        ([["s = 3 × 4 = ", run("12", UNDERLINED)], "2.1"], ["s = 3 × 4 = 12", "2.1"]),
        ([["s = 3 × 4 = ", run("12", UNDERLINED)], "        t = 3"], ["s = 3 × 4 = 12", "t = 3"]),
        ([["s = 2 × ", run("120", UNDERLINED), " = 24"], "   10    3"], ["s = 2 × ‹‹120›/‹?›› = 24", "10    3"]),
        (
            [[CENTRED, "120"], [CENTRED, "stress s = ──── = 12 N/mm2"], [CENTRED, "10"]],
            ["stress s = ‹‹120›/‹10›› = 12 N/mm2"],
        ),
        (["12", "──────", "20"], ["12", "──────", "20"]),
        (
            [
                "    120",
                ["s =       = 12", '<w:r><w:pict><v:line style="position:absolute"/></w:pict></w:r>'],
                "     10",
            ],
            ["s =‹‹120›/‹10››= 12"],
        ),
    ],
)
def test_a_fraction_typed_on_several_lines(tmp_path, lines, expected):
    paragraphs = [paragraph(*line) if isinstance(line, list) else paragraph(line) for line in lines]
    assert shown_rows(read_docx(word_file(tmp_path, *paragraphs))) == expected


def test_a_fraction_made_of_a_table(tmp_path):
    first = '<w:vMerge w:val="restart"/>'
    bar = '<w:tcBorders><w:bottom w:val="single"/></w:tcBorders>'
    upper = cell("σ =", first) + cell("120", bar) + cell("= 13", first)
    lower = cell("", "<w:vMerge/>") + cell("2 × 5") + cell("", "<w:vMerge/>")
    path = word_file(tmp_path, table(upper, lower))
    assert shown_rows(read_docx(path)) == ["σ = ‹‹120›/‹2 × 5›› = 13"]
    assert verdicts(read_docx(path)) == [("13", "wrong")]


def test_a_ruled_table_is_summed_and_makes_no_fraction(tmp_path):
    sides = "".join(f'<w:{side} w:val="single"/>' for side in ("top", "left", "bottom", "right", "insideH", "insideV"))
    style = f'<w:style w:styleId="Grid"><w:tblPr><w:tblBorders>{sides}</w:tblBorders></w:tblPr></w:style>'
    rows = [
        cell("壁") + cell("2.0 × 6.25¶=") + cell("12.5"),
        cell("床") + cell("-") + cell("20.5"),
        f"<w:trPr><w:del/></w:trPr>{cell('梁')}{cell('')}{cell('1.0')}",
        cell("合計", '<w:gridSpan w:val="2"/>') + cell("34.0"),
    ]
    path = word_file(tmp_path, table(*rows, settings='<w:tblStyle w:val="Grid"/>'), styles=style)
    assert shown_rows(read_docx(path)) == ["壁|2.0 × 6.25", "= 12.5", "床|-|20.5", "合計|34.0"]
    assert sorted(verdicts(read_docx(path))) == [("12.5", "agrees"), ("34.0", "wrong")]


def test_a_text_box_is_read_once_and_does_not_part_a_calculation(tmp_path):
    note = f"<w:footnote>{paragraph('c = 1')}</w:footnote>"
    path = word_file(tmp_path, paragraph("a = 2 × 3", text_box("b = 4")), paragraph("= 6"), footnotes=note)
    assert shown_rows(read_docx(path)) == ["a = 2 × 3", "= 6", "b = 4", "c = 1"]


def test_a_deleted_paragraph_mark_joins_two_paragraphs(tmp_path):
    first = paragraph("<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>", "a = 1")
    assert shown_rows(read_docx(word_file(tmp_path, first, paragraph("2")))) == ["a = 12"]


def test_hidden_figures_are_left_out_and_reported(tmp_path):
    styles = (
        '<w:style w:styleId="Hidden"><w:rPr><w:vanish/></w:rPr></w:style>'
        '<w:style w:styleId="Note"><w:basedOn w:val="Hidden"/></w:style>'
        '<w:style w:styleId="Loop"><w:basedOn w:val="Loop"/></w:style>'
    )
    body = paragraph(run("2 × 4", '<w:rStyle w:val="Loop"/>'), run(" + 1", '<w:rStyle w:val="Note"/>'), " = 8")
    pages = list(read_docx(word_file(tmp_path, body, styles=styles)))
    assert shown_rows(pages) == ["2 × 4 = 8"]
    assert [page.unread for page in pages] == ["", "hidden_text"]


def test_an_embedded_object_is_counted_and_its_line_is_not_confirmed(tmp_path):
    pages = list(read_docx(word_file(tmp_path, paragraph("a = 2 × 4 ", "<w:r><w:object/></w:r>", " = 8"))))
    assert pages[0].pictures == 1
    assert verdicts(pages) == [("8", "unread")]


def test_a_field_that_is_never_closed_hides_only_its_own_paragraph(tmp_path):
    opened = paragraph('<w:r><w:fldChar w:fldCharType="begin"/></w:r>', "a")
    assert shown_rows(read_docx(word_file(tmp_path, opened, paragraph("b")))) == ["?", "b"]


def test_a_planted_slip_is_found_in_a_file_of_python_docx(tmp_path):
    path = typed_file(tmp_path, "I = 0.30 × 0.60^3^ / 12 = 0.00540 m^4^", "Z = 0.30 × 0.60^2^ / 6 = 0.0810 m^3^")
    assert verdicts(read_docx(path)) == [("0.00540", "agrees"), ("0.0810", "wrong")]


def test_the_limit_of_characters(tmp_path, monkeypatch):
    monkeypatch.setattr(reading, "MAX_CHARACTERS", 5)
    assert shown_rows(read_docx(word_file(tmp_path, paragraph("12345")))) == ["12345"]
    with pytest.raises(InputError, match="more than 5 characters"):
        list(read_docx(word_file(tmp_path, paragraph("123456"))))
