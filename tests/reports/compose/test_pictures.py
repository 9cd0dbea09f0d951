"""Values, labels and fonts in an author's SVG drawing."""

import base64
import random
import re
from xml.etree.ElementTree import fromstring

import pytest

from keisansho.reports.files.svg_values import MAX_VALUES
from keisansho.reports.publish import book_html, files_of
from support.books import calculated, problems
from support.pages import pdf_of, pdf_text

SVG = "{http://www.w3.org/2000/svg}"
GIVEN = {"B": "3 m", "b": "0.6 m", "soil": {"text": "<砂&礫>"}, "crown": "D.L.+3.5 m", "tilt": "10 deg"}
STEPS = [{"id": "A", "formula": "B * b / 7"}]
DRAW_IO = """<switch><foreignObject width="100%" height="100%"><div xmlns="http://www.w3.org/1999/xhtml"
 style="display: flex; align-items: unsafe center; justify-content: unsafe center; width: 60px; height: 1px;
 padding-top: 30px; margin-left: 10px;"><div style="font-size: 10px; color: light-dark(#ff0000, #ffffff)">LABEL</div>
 </div></foreignObject><text x="40" y="34">{{ cut...</text></switch>
<switch><g/><a href="https://www.drawio.com/doc/faq/svg-export-text-problems"><text>Text is not SVG</text></a></switch>
"""


def book_with(folder, inside, **chapter):
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" width="300" height="90">{inside}</svg>'
    (folder / "a.svg").write_text(svg, "utf-8")
    parts = {"id": "c", "given": GIVEN, "text": "![断面](a.svg)", "steps": STEPS, "checks": ["B > b"]}
    return {"chapters": [parts | chapter]}


def drawings(folder, inside, **chapter):
    page = book_html(calculated(book_with(folder, inside, **chapter), folder), [])
    return [fromstring(base64.b64decode(data)) for data in re.findall(r"image/svg\+xml;base64,([^\"]*)", page)]


def texts(root):
    return ["".join(text.itertext()).replace("\xa0", " ") for text in root.iter(f"{SVG}text")]


def test_a_text_takes_values_as_the_book_prints_them(tmp_path):
    printed = {
        "{{ B }}": "3 m",
        "｛｛ｃ.given.b｝｝": "0.6 m",
        "{{A}} と {{ B - b }}": "0.2571 m² と 2.4 m",
        "{{ B / 1[mm] }}": "3,000",
        "{{ b - B }}": "−2.4 m",
        "{{ soil }}": "<砂&礫>",
        "{{ crown }}": "D.L.+3.50 m",
        "{{ tilt }}": "10°",
        "{{ check[1] }}": "O.K.",
        "{ B } {{ B": "{ B } {{ B",
    }
    (root,) = drawings(tmp_path, "".join(f"<text>{written}</text>" for written in printed))
    assert texts(root) == list(printed.values())


def test_a_label_may_be_cut_anywhere(tmp_path):
    chance = random.Random(17)
    label = "幅 {{ B }}、天端 {{ b }} とする"
    written = []
    for _ in range(40):
        cuts = [0, *sorted(chance.sample(range(1, len(label)), 5)), len(label)]
        forms = ("{}", "<tspan>{}</tspan>", "<tspan><tspan>{}</tspan></tspan>", "</text><text>{}")
        pieces = [chance.choice(forms).format(label[cuts[n] : cuts[n + 1]]) for n in range(6)]
        written.append(f"<text>{''.join(pieces)}</text>")
    (root,) = drawings(tmp_path, "".join(written))
    assert "".join(texts(root)) == "幅 3 m、天端 0.6 m とする" * 40


def test_the_rest_of_a_line_follows_its_value_and_the_next_line_stays(tmp_path):
    spans = '<tspan x="1 7 9" y="0">{{ </tspan><tspan x="30" y="0">B }}</tspan><tspan x="70" y="0">以上</tspan>'
    (root,) = drawings(tmp_path, f'<text>{spans}<tspan x="1" y="14">次の行</tspan></text>')
    assert [span.get("x") for span in root.iter(f"{SVG}tspan")] == ["1", None, None, "1"]


def test_a_drawing_is_redrawn_for_each_case(tmp_path):
    inside = '<polygon points="0,0 {{ B / 1[cm] }},{{ -b / 1000[km] }}"/><text>{{ B }}</text>'
    cases = [{"name": "常時"}, {"name": "拡幅", "given": {"B": "4.25 m"}}]
    steps = [STEPS[0] | {"text": "![断面](a.svg)"}]
    roots = drawings(tmp_path, inside, text="", steps=steps, cases=cases, show="all")
    assert [(root[0].get("points"), *texts(root)) for root in roots] == [
        ("0,0 300,-0.0000006", "3 m"),
        ("0,0 425,-0.0000006", "4.25 m"),
    ]


def test_a_drawing_follows_what_when_leaves_out(tmp_path):
    steps = [STEPS[0] | {"when": "B < b"}]
    (root,) = drawings(tmp_path, '<circle r="{{ A / 1[m^2] }}"/><circle r="1"/>', steps=steps)
    assert ["display:none" in circle.get("style", "") for circle in root] == [True, False]


def test_what_has_no_value_is_left_out_with_a_warning(tmp_path):
    inside = '<circle r="{{ sqrt(1 - B / b) }}"/><text>{{ sqrt(1 - B / b) }}</text>'
    (root,) = drawings(tmp_path, inside)
    assert "display:none" in root[0].get("style") and texts(root) == ["（値なし）"]
    (warning,) = calculated(book_with(tmp_path, inside), tmp_path).naming.warning_lines()
    assert "sqrt(1 - B / b)" in warning


@pytest.mark.parametrize(
    ("inside", "line", "words"),
    [
        ("\n<text>幅\n{{ BB }}</text>", 3, "`BB` is not defined"),
        ("<text>\n<tspan>幅</tspan>\n<tspan>{{</tspan>\n B + 1 }}</text>", 3, "cannot add"),
        ('<rect\n x="0"\n width="{{ B }}"/>', 3, "`(B) / 1[cm]`"),
        ('<g transform="rotate({{ tilt }})"/>', 1, "is an angle"),
        ('<rect x="{{ soil }}"/>', 1, "is not a number"),
        ('\n<rect x="{{ B / 1[m] }"/>', 2, "is not closed"),
        ('<rect style="fill:{{ soil }}"/>', 1, "`style` cannot hold a value"),
        ("<text>{{ }}</text>", 1, "is empty"),
        ("<text>{{ B }}</text>" * (MAX_VALUES + 1), 1, "more than 1,000 values"),
    ],
    ids=lambda part: str(part)[:20],
)
def test_a_fault_is_reported_at_its_line_in_the_drawing(tmp_path, inside, line, words):
    (problem,) = problems(book_with(tmp_path, inside), folder=tmp_path)
    assert (problem.place.file, problem.place.line) == (str(tmp_path / "a.svg"), line)
    assert words in str(problem)


def test_a_drawing_may_hold_as_many_values_as_the_limit(tmp_path):
    (root,) = drawings(tmp_path, "<text>{{ B }}</text>" * MAX_VALUES)
    assert texts(root) == ["3 m"] * MAX_VALUES


def test_the_labels_of_draw_io_become_text_in_their_places(tmp_path):
    (root,) = drawings(tmp_path, DRAW_IO.replace("LABEL", "重力式擁壁の底版幅<br/>B<sub>0</sub> = {{ <b>B</b> }}"))
    assert texts(root) == ["重力式擁壁の", "底版幅", "B0 = 3 m"]
    lines = list(root.iter(f"{SVG}text"))
    assert [(float(line.get("x")), float(line.get("y"))) for line in lines] == [(40, 22), (40, 34), (40, 46)]
    assert lines[0].get("text-anchor") == "middle" and lines[0][0].get("style") == "fill:#ff0000"


def test_the_flowed_text_of_inkscape_is_kept(tmp_path):
    region = '<flowRegion><rect x="5" y="7" width="200" height="50"/></flowRegion>'
    (root,) = drawings(tmp_path, f"<flowRoot>{region}<flowPara>幅 {{{{ B }}}}</flowPara></flowRoot>")
    assert texts(root) == ["幅 3 m"] and not list(root.iter(f"{SVG}rect"))


def test_text_prints_in_the_fonts_of_the_book_and_the_archive_keeps_the_file(tmp_path):
    inside = (
        '<style>.a { font: bold 14px "Meiryo" }</style><text y="20">支間 {{ B }}</text>'
        '<text y="40" class="a">天端幅</text><text y="60" font-family="ＭＳ 明朝">面積 {{ A }}</text>'
    )
    book = book_with(tmp_path, inside)
    assert "支間3m天端幅面積0.2571m²" in "".join(pdf_text(pdf_of(book, folder=tmp_path)).split())
    kept = {member.name: member.content for member in files_of(calculated(book, tmp_path)).members}
    assert kept["a.svg"] == (tmp_path / "a.svg").read_bytes()
