"""A stranger's book runs no code, fetches nothing, and takes no private file into its PDF or its messages."""

import base64
import errno
import io
import os
import socket
from pathlib import Path

import pytest
from PIL import Image

import keisansho
from keisansho import InputError
from keisansho.reports.publish import book_html, book_pdf
from support.books import ROOT, calculated, own, problems
from support.pages import pdf_text, reader, text_of

PRIVATE = {
    "id_key": "-----BEGIN KEY-----\n" + "SECRETabcdef\n" * 300,
    "notes.txt": "mine\n" + "SECRET\n" * 300,
    "settings.yaml": "".join(f"SECRET{n}: SECRET\n" for n in range(300)),
    "comments.yaml": "# SECRET\n",
    "users": "".join(f"SECRET,{n},{n}\n" for n in range(300)),
}


@pytest.fixture
def folder(tmp_path):
    """A book's folder, with private files outside it."""
    for name, text in PRIVATE.items():
        (tmp_path / name).write_text(text)
    (tmp_path / "book/house").mkdir(parents=True)
    return tmp_path / "book"


@pytest.fixture
def url():
    """The address of a listener of our own, which nothing may have called by the end of the test."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.setblocking(False)
        yield f"http://127.0.0.1:{listener.getsockname()[1]}/a.csv"
        with pytest.raises(BlockingIOError):
            listener.accept()


def naming(name):
    """A book for each way to name a file."""
    return [
        own({}, include=name),
        own({}, logo=name),
        own({}, text=f"![a]({name})"),
        own({}, templates=name),
        own({"rows": {"table": name}}),
        own({"rows": {"boring": name}}),
        {"chapters": [{"id": "c", "method": "soil.boring_log", "given": {"file": name}}]},
        {"chapters": [{"id": "c", "method": "seismic.record", "given": {"file": name, "unit": "gal"}}]},
    ]


@pytest.mark.parametrize("name", PRIVATE)
def test_a_private_file_is_refused_and_hardly_quoted(folder, name):
    for book in naming(f"../{name}"):
        message = "".join(map(str, problems(book, folder=folder)))
        assert message.count("SECRET") <= 1 and "is not a key" not in message, book


def test_a_link_cannot_pass_a_private_file_off_as_a_table(folder):
    (folder / "rows.csv").symlink_to(folder.parent / "id_key")
    assert "a link to another kind" in str(problems(own({"rows": {"table": "rows.csv"}}), folder=folder))


def test_a_file_that_only_a_failed_trial_names_is_not_attached(folder):
    chapter = {"id": "c", "method": "seismic.record", "given": {"file": "example:synthetic.csv", "unit": "gal"}}
    values = [{"text": "example:synthetic.csv"}, {"text": "../notes.txt"}]
    book = {"chapters": [chapter, {"id": "s", "sweep": {"vary": "c.given.file", "values": values}}]}
    assert list(calculated(book, folder).files.contents) == ["example:synthetic.csv"]


def test_a_book_names_no_url(folder, url):
    for book in naming(url):
        assert "nothing is ever fetched" in str(problems(book, folder=folder))


def svg(inside):
    names = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f'<svg {names} width="90" height="40">{inside}</svg>'


def data_url(content):
    return f"data:image/png;base64,{base64.b64encode(content).decode()}"


def png(size):
    content = io.BytesIO()
    Image.new("1", (size, size)).save(content, "PNG")
    return content.getvalue()


def tenfold(entry):
    return '<rect id="a0"/>' + "".join(entry(n) for n in range(1, 9))


@pytest.mark.parametrize(
    ("image", "words"),
    [
        (svg('<image href="URL"/>'), "nothing is ever fetched"),
        (svg('<use xlink:href="../../notes.txt#a"/>'), "nothing is ever fetched"),
        (svg("<style>@font-face {src: url('URL')}</style>"), "nothing is ever fetched"),
        (svg("<style>@import 'URL';</style>"), "imports a style sheet"),
        (svg("<script>1</script>"), "script"),
        ('<!DOCTYPE svg [<!ENTITY a SYSTEM "URL">]>' + svg("<text>&a;</text>"), "is not a PNG"),
        (svg(f'<image href="{data_url(svg("").encode())}"/>'), "is not a PNG"),
        (svg(f'<image href="{data_url(png(8000))}"/>'), "pixels"),
        (svg('<g id="a"><use href="#a"/></g>'), "nested"),
        (svg("<g>" * 5000 + "</g>" * 5000), "nested"),
        (svg(tenfold(lambda n: f'<g id="a{n}">' + f'<use href="#a{n - 1}"/>' * 10 + "</g>")), "unfolds"),
        (
            svg(tenfold(lambda n: f'<mask id="a{n}"><g mask="url(#a{n - 1})">' + "<rect/>" * 10 + "</g></mask>")),
            "unfolds",
        ),
        (svg('<style>.b {fill: url(#a)}</style><pattern id="a"><rect class="b"/></pattern>'), "nested"),
    ],
    ids=lambda part: part[-30:],
)
def test_an_svg_that_fetches_or_never_ends_is_refused(folder, url, image, words):
    (folder / "a.svg").write_text(image.replace("URL", url))
    assert words in str(problems(own({}, logo="a.svg"), folder=folder))


def test_an_ordinary_svg_is_drawn_and_nothing_else_is_fetched(folder, url):
    drawing = (
        '<style>.b {fill: url(#g)}</style><linearGradient id="g"><stop/></linearGradient>'
        '<clipPath id="c"><rect width="90" height="40"/></clipPath><rect id="r" class="b" width="5" height="5"/>'
        f'<g clip-path="url(#c)"><use href="#r"/><a href="{url}"><text y="20">DRAWN</text></a></g>'
        f'<image width="5" height="5" href="{data_url(png(4))}"/>'
    )
    # CSS lets `url` be spelt with escapes, which only the layout's own guard can stop.
    (folder / "a.svg").write_text(svg(drawing + f"<style>@font-face {{font-family: a; src: \\75rl({url})}}</style>"))
    (folder / "house/style.css").write_text(
        f'@import "{url}"; @font-face {{font-family: b; src: url({url})}} h1 {{background: url({url})}}'
        f"main {{background: url({data_url(png(8000))})}} section {{background: url({data_url(png(4))})}}"
    )
    (folder / "house/contents.html").write_text(
        f'<link rel="stylesheet" href="{url}"><img src="{url}"><object data="{url}"></object>'
        f'<svg><image href="{url}"/></svg><a rel="attachment" href="data:text/plain,SECRET">a</a>'
    )
    warnings = []
    content = book_pdf(calculated(own({}, logo="a.svg", templates="house", text=f"<img src={url}>"), folder), warnings)
    assert "DRAWN" in pdf_text(content) and sum("pixels" in warning for warning in warnings) == 1
    assert len(reader(content).attachments) == 6


def test_text_is_never_a_template_or_html():
    text = "{% for a in [1] %}<script>a</script> [b](javascript:c) `{{ 7 * 7 }}`"
    page = book_html(calculated(own({}, text=text, title="{{ 7 * 7 }}<script>a")), [])
    assert "<script>a" not in page and "javascript:c" not in page and "<title>{{ 7 * 7 }}" in page
    assert "{% for a in [1] %}<script>a</script> b {{ 7 * 7 }}" in text_of(page)
    for formula in ("__import__('os')", "open(1)", "a.__class__"):
        assert problems(own({"a": 1}, formula))


@pytest.mark.parametrize(
    "wording",
    [
        'book: {aside: "{0.escape.__globals__}"}',
        'book: {date_form: "{year.__class__}"}',
        'book: {equation: "{:>9999999999}"}',
        'book: {equation: "{}{}"}',
        'book: {figure: "{"}',
    ],
)
def test_wording_cannot_reach_into_the_program(folder, wording):
    (folder / "house/words.yaml").write_text(wording)
    with pytest.raises(InputError, match="braces"):
        book_html(calculated(own({}, "1", templates="house"), folder), [])


def test_a_template_cannot_print_another_file_of_its_folder(folder):
    (folder / "house/diary.md").write_text("SECRET")
    (folder / "house/cover.html").write_text('{% include "diary.md" %}')
    with pytest.raises(InputError, match="TemplateNotFound"):
        book_html(calculated(own({}, templates="house"), folder), [])


@pytest.mark.parametrize(
    ("owner", "function", "error", "words"),
    [
        (Path, "replace", PermissionError(errno.EACCES, "Access is denied"), "Close it in the viewer"),
        (os, "fsync", OSError(errno.ENOSPC, "No space left on device"), "Free some space"),
    ],
)
def test_a_file_that_cannot_be_replaced_stays_whole(tmp_path, monkeypatch, owner, function, error, words):
    def fail(*_):
        raise error

    (output := tmp_path / "book.json").write_text("before")
    monkeypatch.setattr(owner, function, fail)
    with pytest.raises(InputError, match=words):
        keisansho.build(ROOT / "inputs/muroran.yaml", output)
    assert output.read_text() == "before" and list(tmp_path.iterdir()) == [output]
