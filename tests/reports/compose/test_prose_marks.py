"""Stars and underscores in an author's prose."""

import random

import pytest

from keisansho.reports.compose.prose import markdown_html


def html(text):
    return markdown_html(text, trusted=False).removeprefix("<p>").removesuffix("</p>")


@pytest.mark.parametrize(
    "text",
    [
        *("2*3*4 m", "M = w*l*l/8", "(a+b)*(c+d)*2", "x**2 + y**2", "2 * 3 * 4", "a*b と c*d", "γ*h*K", "２*３*４"),
        *(
            "幅*高さ*奥行",
            "2*幅*3",
            "長さ*幅*2 とする",
            "荷重*1、係数*2",
            "M* と N* の比",
            "M*、N*。",
            "30%*2*-3",
            "1.5*.5*2",
        ),
        *("a_1_b", "a__1__b", "a___1___b", "σ'_v と σ'_h_", "f(x)_1 + g_", "kN*m と tf*m"),
    ],
)
def test_marks_between_figures_stay_as_typed(text):
    assert html(text) == text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("これは**重要**で、*注意*する。", "これは<strong>重要</strong>で、<em>注意</em>する。"),
        ("設計**条件**一覧", "設計<strong>条件</strong>一覧"),
        ("a *b* and __c__ or _d_", "a <em>b</em> and <strong>c</strong> or <em>d</em>"),
        ("**2*3*4** m", "<strong>2*3*4</strong> m"),
        ("*see 2*3 here*", "<em>see 2*3 here</em>"),
        ("荷重は**10**kN、2*3*4", "荷重は<strong>10</strong>kN、2*3*4"),
        ("**x**2** と **y**", "<strong>x**2</strong> と <strong>y</strong>"),
        ("***both*** 2*3*4", "<strong><em>both</em></strong> 2*3*4"),
        ("`a*b` と *c*", "<code>a*b</code> と <em>c</em>"),
        (r"2\*3 *a*", "2*3 <em>a</em>"),
        ("[a](https://example.org/a__b)", '<a href="https://example.org/a__b">a</a>'),
        ("* 2*3*4\n* *b*", "<ul>\n<li>2*3*4</li>\n<li><em>b</em></li>\n</ul>"),
        ("* * *", "<hr>"),
    ],
)
def test_marks_that_are_meant_still_work(text, expected):
    assert html(text) == expected


def test_products_and_emphasis_in_any_order():
    pieces = {"2*3": "2*3", "w*l*l": "w*l*l", "x**2": "x**2", "**注意**": "<strong>注意</strong>", "*a*": "<em>a</em>"}
    chance = random.Random(0)
    for _ in range(100):
        chosen = chance.choices(list(pieces), k=5)
        joint = chance.choice([" ", "と", "、"])
        assert html(joint.join(chosen)) == joint.join(pieces[piece] for piece in chosen)
