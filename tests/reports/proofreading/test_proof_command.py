"""`proof` from the outside: its status, its summary, and what it refuses."""

import json
import zipfile

import pytest

from keisansho import InputError, proof
from keisansho.calc.running.progress import listener
from keisansho.reports.proofreading import documents, report
from keisansho.reports.proofreading.typed_text import typed_html, with_carets
from keisansho.reports.proofreading.words import figure_like
from support.commands import run
from support.pages import text_of
from support.submitted_files import SOUND, WRONG, typed_docx, typed_pdf, typed_xlsx

UNREADABLE = "Q = 3.2 4.1 + = 17.5"
COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1".ljust(512, b"\0")


@pytest.mark.parametrize(("line", "status", "verdict", "figure"), [(SOUND, 0, "agrees", 10), (WRONG, 1, "wrong", 42)])
def test_the_status_is_1_only_for_a_wrong_line(tmp_path, line, status, verdict, figure):
    done = run("proof", typed_pdf(tmp_path / "a.pdf", [], [line]), "--json")
    data = json.loads(done.stdout)
    (found,) = data["lines"]
    assert done.exit_code == status and data["unread_pages"] == [1]
    assert [found[key] for key in ("page", "kind", "verdict", "recomputed")] == [2, "line", verdict, figure]


def test_no_slip_is_never_said_without_what_was_not_read(tmp_path):
    outcome = proof(typed_pdf(tmp_path / "a.pdf", [SOUND, UNREADABLE], [], [], [SOUND], []))
    lines = outcome.text.splitlines()
    assert outcome.is_clean and lines[-1].startswith("No slip") and lines[-1].endswith("1 line, 3 of the 5 pages.")
    assert [line.split(":")[0].strip() for line in lines[1:4]] == ["p. 1", "p. 2–3", "p. 5"]


@pytest.mark.parametrize(("lines", "words"), [([], "スキャン"), (["Only words."], "Nothing was checked")])
def test_a_document_with_nothing_to_recompute_is_not_called_sound(tmp_path, lines, words):
    outcome = proof(typed_pdf(tmp_path / "a.pdf", lines))
    assert words in outcome.text and "nothing was checked" in outcome.warnings[0]


def test_hidden_rows_are_named_and_are_not_counted_as_a_sheet(tmp_path):
    outcome = proof(typed_xlsx(tmp_path / "a.xlsx", [[SOUND], [48.0]], hidden_row=2))
    assert outcome.text.endswith("0 lines, 1 hidden or uncalculated part.")


@pytest.mark.parametrize(
    ("label", "language", "word"), [("面積", None, "一致"), ("Area", None, "agrees"), ("面積", "en", "agrees")]
)
def test_the_language_is_the_documents_unless_another_is_asked_for(tmp_path, label, language, word):
    assert f"{word} 1" in proof(typed_docx(tmp_path / "a.docx", [f"{label} {SOUND}"]), language=language).text


def test_the_format_is_told_by_content(tmp_path):
    files = [typed_pdf(tmp_path / "a.xls", [WRONG]), typed_docx(tmp_path / "b.pdf", [WRONG])]
    files.append(typed_xlsx(tmp_path / "c", [[WRONG]]))
    assert [[line["page"] for line in proof(file).data["lines"]] for file in files] == [[1], [None], [None]]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        (b"plain text", "not a PDF"),
        (b"PK\x03\x04 cut short", "damaged"),
        (COMPOUND, "damaged"),
        (COMPOUND + "WordDocument\0".encode("utf-16-le"), "old kind"),
        (COMPOUND + "EncryptedPackage\0".encode("utf-16-le"), "encrypted"),
        (None, "does not exist"),
    ],
)
def test_a_file_that_cannot_be_read_gets_a_plain_message(tmp_path, content, words):
    if content is not None:
        (tmp_path / "a.pdf").write_bytes(content)
    done = run("proof", tmp_path / "a.pdf", "--json")
    assert done.exit_code == 2 and words in done.stderr and done.stdout == ""


def test_the_limit_of_size_holds_on_both_sides(tmp_path, monkeypatch):
    path = typed_pdf(tmp_path / "a.pdf", [SOUND])
    monkeypatch.setattr(documents, "MAX_DOCUMENT_BYTES", path.stat().st_size)
    assert proof(path).is_clean
    monkeypatch.setattr(documents, "MAX_DOCUMENT_BYTES", path.stat().st_size - 1)
    with pytest.raises(InputError, match="larger"):
        proof(path)


@pytest.mark.parametrize("spelling", ["a.pdf", "new/../a.pdf", "soft.pdf", "hard.pdf", "here/a.pdf"])
def test_the_original_is_never_overwritten(tmp_path, spelling):
    original = typed_pdf(tmp_path / "a.pdf", [WRONG])
    before = original.read_bytes()
    (tmp_path / "soft.pdf").symlink_to(original)
    (tmp_path / "hard.pdf").hardlink_to(original)
    (tmp_path / "here").symlink_to(tmp_path)
    with pytest.raises(InputError, match="replace its own input"):
        proof(original, tmp_path / spelling)
    assert original.read_bytes() == before


def test_a_copy_keeps_the_format_and_a_file_with_macros_its_suffix(tmp_path):
    plain = typed_docx(tmp_path / "a.docx", [WRONG])
    with_macros = typed_docx(tmp_path / "b.docx", [WRONG], "application/vnd.ms-word.document.macroEnabled.main+xml")
    for document, suffix, other in [(plain, ".docx", "m.xlsx"), (with_macros, ".docm", "m.docx")]:
        with pytest.raises(InputError, match=f"End its name in {suffix} or .pdf or .html"):
            proof(document, tmp_path / other)
    proof(plain, tmp_path / "m.docx")
    with zipfile.ZipFile(tmp_path / "m.docx") as marked:
        assert any(b"42.0" in marked.read(name) for name in marked.namelist())


@pytest.mark.parametrize(("pages", "shares"), [(2, []), (3, [0, 1 / 3, 2 / 3, 1])])
def test_only_a_long_document_reports_its_progress(tmp_path, monkeypatch, pages, shares):
    monkeypatch.setattr(documents, "MIN_PAGES_FOR_PROGRESS", 3)
    heard = []
    token = listener.set(heard.append)
    proof(typed_pdf(tmp_path / "a.pdf", *[[SOUND]] * pages))
    listener.reset(token)
    assert heard == shares


@pytest.mark.parametrize(("most", "is_cut"), [(2, False), (1, True)])
def test_the_report_keeps_a_strangers_text_as_text_and_says_if_it_is_cut(tmp_path, monkeypatch, most, is_cut):
    monkeypatch.setattr(report, "MAX_FINDINGS_LISTED", most)
    proof(typed_docx(tmp_path / "<i>&.docx", [WRONG, "N_a = 2.0 x 3.0 = 7.5", UNREADABLE]), tmp_path / "r.html")
    html = (tmp_path / "r.html").read_text("utf-8")
    text = text_of(html)
    assert "<i>&" not in html and "<i>&.docx" in text and "The text (1)" in text
    assert text.index("Conclusion") < text.index("42.0") < text.index("Not checked")
    assert ("more findings" in text) == is_cut and ("N<sub>a</sub>" in html) != is_cut


@pytest.mark.parametrize(
    ("value", "printed", "written"),
    [
        (1140.92, "1035.78", "1140.92"),
        (1713058.4, "1,813,058", "1,713,058"),
        (0.04567, "0.5", "0.0457"),
        (-1e-13, "-12.49", "0.00"),
        (4.5e6, "4.96×10^6", "4.50×10⁶"),
        (4.5e6, "4.96×10⁶", "4.50×10⁶"),
        (0.0045, "4.96E-03", "4.50×10⁻³"),
        (12.5, "１３．００", "12.50"),
        (3e20, "12", "3.000e+20"),
    ],
)
def test_a_recomputed_figure_is_written_like_the_printed_one(value, printed, written):
    assert figure_like(value, printed) == written


def test_powers_and_subscripts_are_written_with_characters_that_the_fonts_have():
    assert typed_html("K_AP_m² <b> 10⁻⁵") == "K<sub>A</sub>P<sub>m</sub><sup>2</sup> &lt;b&gt; 10<sup>−5</sup>"
    assert with_carets("4.50×10⁻⁵") == "4.50×10^−5"
