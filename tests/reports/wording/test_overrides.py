"""An author's own templates, wording and style."""

import pytest

from keisansho import InputError
from keisansho.reports.publish import book_html, book_pdf
from support.books import calculated
from support.pages import pdf_text, reader, text_of

BOOK = """
    templates: house
    chapters:
      - {id: c, method: fender.v_type, given: {energy: 17.6 tf*m, height: 0.5 m}, adopt: {length: 2 m}}
"""
CHAPTER = "methods/fender/v_type.md"


def with_files(folder, files):
    for name, text in files.items():
        path = folder / "house" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")
    return calculated(BOOK, folder)


def test_overrides_take_effect_and_cannot_lose_a_check(tmp_path):
    files = {
        CHAPTER: "**社内** {{ value('length') }}",
        "words.yaml": "book: {designer: 作成 | Made}",
        "style.css": "h1 {color: red}",
    }
    warnings = []
    page = book_html(with_files(tmp_path, files | {"covr.html": ""}), warnings)
    assert "<strong>社内</strong>" in page and "作成" in page and "h1 {color: red}" in page
    assert "N.G." in text_of(page.partition("<main>")[2])
    assert len(warnings) == 1 and "covr.html" in warnings[0]


@pytest.mark.parametrize(
    "template",
    [
        *("{{ step.__self__ }}", "{{ ''.__class__.__mro__ }}", "{{ step.__func__.__globals__ }}", "{{ unknown }}"),
        *("{% include '../../pyproject.toml' %}", "{% include '/etc/hostname' %}", "{% if %}"),
        *("{{ 9 ** 9 }}", "{{ 'a' * 99999999 }}", "{{ value('lenght') }}"),
    ],
)
def test_a_template_that_fails_or_leaves_its_sandbox_is_an_input_error(tmp_path, template):
    with pytest.raises(InputError) as raised:
        book_html(with_files(tmp_path, {CHAPTER: f"fine\n{template}"}), [])
    assert "v_type.md:2: error" in str(raised.value)


def test_a_template_or_style_sheet_pulls_no_file_into_the_pdf(tmp_path):
    secret = tmp_path / "secret.svg"
    secret.write_text('<svg xmlns="http://www.w3.org/2000/svg" width="99" height="40"><text y="20">SECRET</text></svg>')
    cover = f'<link rel="attachment" href="{secret.as_uri()}"><img src="{secret.as_uri()}">'
    warnings = []
    content = book_pdf(
        with_files(tmp_path, {"cover.html": cover, "style.css": f"body {{background: url({secret.as_uri()})}}"}),
        warnings,
    )
    assert "SECRET" not in pdf_text(content) and any("disallowed" in warning for warning in warnings)
    assert not any(b"SECRET" in file for files in reader(content).attachments.values() for file in files)


def test_a_link_out_of_the_folder_is_not_followed(tmp_path):
    (tmp_path / "outside.html").write_text("OUTSIDE")
    (tmp_path / "house").mkdir()
    (tmp_path / "house/cover.html").symlink_to(tmp_path / "outside.html")
    assert "OUTSIDE" not in book_html(calculated(BOOK, tmp_path), [])
