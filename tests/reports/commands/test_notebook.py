"""A calculation in Jupyter."""

import re

import pytest
import tinycss2

import keisansho
from support.books import ROOT

MURORAN = ROOT / "inputs/muroran.yaml"


def test_it_shows_as_typeset_steps_whose_style_stays_within_them():
    html = keisansho.calculate(MURORAN, language="en")._repr_html_()
    assert html.startswith('<div class="keisansho') and "<mfrac>" in html and "Summary of checks" in html
    assert not re.search(r"<(html|body|meta|script|link)\b", html)
    rules = tinycss2.parse_stylesheet(re.search("<style>(.*)</style>", html, re.DOTALL)[1], True, True)
    selectors = [part.strip() for rule in rules for part in tinycss2.serialize(rule.prelude).split(",")]
    assert len(selectors) > 50 and all(selector.startswith(".keisansho") for selector in selectors)


def test_one_chapter_keeps_its_numbers_and_has_anchors_of_its_own():
    calculation = keisansho.calculate(MURORAN, language="en")
    whole, beam = calculation._repr_html_(), calculation.chapter("beam")._repr_html_()
    assert beam.count('<section class="chapter"') == 1 and "§2" in beam and "§1 Eq. (1.2)" in beam
    anchors = set(re.findall(' id="([^"]*)"', beam))
    assert set(re.findall(' href="#([^"]*)"', beam)) <= anchors and not any(name in whole for name in anchors)
    with pytest.raises(keisansho.InputError, match="`beam`"):
        calculation.chapter("baem")


def test_a_books_text_and_style_cannot_reach_the_notebook(tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own/style.css").write_text("body { color: fuchsia }")
    (tmp_path / "own/parts").mkdir()
    (tmp_path / "own/parts/chapter.html").write_text("<script>1</script>{{ text }}")
    (tmp_path / "b.yaml").write_text(
        "templates: own\nchapters: [{id: c, title: <img src=x>, text: <script>1</script>}]"
    )
    html = keisansho.calculate(tmp_path / "b.yaml")._repr_html_()
    assert "&lt;script&gt;" in html and not re.search("<script|<img|fuchsia", html)
