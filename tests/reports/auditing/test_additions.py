"""`verify` tells what was built from what was added: signatures, marks and templates."""

import asyncio
import io
import json
import random
import socket
from operator import itemgetter
from pathlib import Path

import pymupdf
import pytest
from pypdf import PdfWriter
from pypdf.generic import read_object

import keisansho
from support import signing
from support.books import ROOT
from support.commands import run
from support.signing import signed

MURORAN = ROOT / "inputs/muroran.yaml"


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    return keisansho.build(MURORAN, tmp_path_factory.mktemp("built") / "book.pdf").path.read_bytes()


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(socket, "getaddrinfo", lambda *_, **__: pytest.fail("verify looked up a host"))
    Path("root.cer").write_bytes(signing.certificate(signing.ROOT_NAME).dump())


def verified(content, *flags):
    """The parts that fail, and the report."""
    Path("book.pdf").write_bytes(content)
    done = run("verify", "book.pdf", "--json", *flags)
    data = json.loads(done.stdout)
    failing = [name for name, part in data.items() if isinstance(part, dict) and not part["ok"]]
    assert done.exit_code == (1 if failing else 0) and done.stderr == ""
    return failing, data


def appended(content, edit):
    """Edited by MuPDF, and saved as an update that leaves a signature's bytes alone."""
    Path("edited.pdf").write_bytes(content)
    with pymupdf.open("edited.pdf") as document:
        edit(document)
        document.saveIncr()
    return Path("edited.pdf").read_bytes()


def comment(document):
    note = document[2].add_text_annot((300, 300), "単位を確認\x1b[2J")
    note.set_info(title="照査")
    note.set_popup((300, 320, 500, 400))


def overwrite(document):
    document[3].insert_text((400, 400), "O.K.")


def with_entry(content, key, source, page=None):
    writer = PdfWriter(clone_from=io.BytesIO(content))
    holder = writer.root_object if page is None else writer.pages[page]
    holder.update(read_object(io.BytesIO(f"<<{key} {source}>>".encode()), None))
    writer.write(file := io.BytesIO())
    return file.getvalue()


def test_a_signed_book_passes_and_its_signer_is_named_but_not_vouched_for(book):
    failing, data = verified(signed(book, page=1))
    (found,) = data["signatures"]["found"]
    assert failing == [] and (found["signer"], found["valid"], found["identity"]) == ("設計部", True, "unchecked")
    text = run("verify", "book.pdf").stdout
    assert "signed by `設計部`" in text and "identity is not checked" in text and "does not show who made it" in text


def test_two_signatures_and_their_timestamps_pass_and_the_book_still_opens(book):
    content = signing.timestamped(signed(signed(book, page=1, certify=True), "照査部", page=1, stamper=signing.clock()))
    failing, data = verified(content, "--trust", "root.cer", "--rebuild")
    found = list(map(itemgetter("kind", "signer", "stamped_by", "identity"), data["signatures"]["found"]))
    assert failing == [] and found == [
        ("signature", "設計部", "", "trusted"),
        ("signature", "照査部", "Clock", "trusted"),
        ("timestamp", "Clock", "", "trusted"),
    ]
    assert keisansho.diff("book.pdf", MURORAN).is_clean
    assert keisansho.build("book.pdf", "again.pdf").path.read_bytes() == book


@pytest.mark.parametrize(
    ("options", "identity", "passes"),
    [
        ({"issuer": "Another root"}, "untrusted", False),
        ({"days_left": -5, "stamper": signing.clock(days_ago=6)}, "expired", True),
        ({"days_left": -5, "stamper": signing.clock(days_ago=4)}, "untrusted", False),
    ],
)
def test_a_trust_root_decides_the_identity(book, options, identity, passes):
    content = signed(book, **options)
    failing, data = verified(content, "--trust", "root.cer")
    assert data["signatures"]["found"][0]["identity"] == identity and failing == ([] if passes else ["signatures"])
    assert verified(content)[0] == []


def test_with_a_trust_root_an_unsigned_book_fails_and_a_bad_root_is_refused(book):
    assert verified(book, "--trust", "root.cer")[0] == ["signatures"]
    for name in ("book.pdf", "missing.cer"):
        done = run("verify", "book.pdf", "--trust", name)
        assert done.exit_code == 2 and name in done.stderr


def test_a_book_that_was_altered_and_then_signed_fails_whatever_is_allowed(book):
    failing, data = verified(signed(appended(book, overwrite)), "--allow-marks", "--trust", "root.cer")
    assert failing == ["pages"] and "page 4 has been changed" in data["pages"]["faults"]


def test_a_page_that_was_altered_after_signing_fails_the_signature_too(book):
    assert verified(appended(signed(book), overwrite), "--allow-marks")[0] == ["pages", "signatures"]


def test_a_signature_does_not_vouch_for_attachments_that_replace_the_signed_ones(book):
    def rewrite(document):
        (stream,) = (n for n in range(1, document.xref_length()) if b'"versions"' in (document.xref_stream(n) or b""))
        document.update_stream(stream, document.xref_stream(stream) + b"\n")

    assert verified(appended(book, rewrite))[0] == []
    failing, data = verified(appended(signed(book), rewrite))
    assert failing == ["signatures"] and "another calculation" in data["signatures"]["faults"][0]


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda book: signed(book).replace(b"%PDF-1.7", b"%PDF-1.6", 1), "is broken"),
        (lambda book: with_entry(signed(book), "/PageMode", "/UseNone"), "is broken"),
        (lambda book: signed(book, key="Forger"), "not made with the key"),
        (lambda book: signed(book).replace(b"adbe.pkcs7.detached", b"adbe.pkcs9.detached"), "cannot be checked"),
    ],
)
def test_a_signature_that_does_not_hold_fails(book, spoil, words):
    failing, data = verified(spoil(book))
    assert failing == ["signatures"] and words in data["signatures"]["faults"][0]


def test_a_damaged_signature_is_never_a_traceback_or_trusted(book):
    content, chance = signed(book), random.Random(14)
    for place in [*chance.sample(range(len(book), len(content) - 40), 6), content.rindex(b"/Contents <") + 14]:
        Path("book.pdf").write_bytes(content[:place] + b"7" * 8 + content[place + 8 :])
        done = run("verify", "book.pdf", "--trust", "root.cer")
        # The room that is left over after the signature's own bytes is not signed.
        is_in_padding = content[place : place + 8] == b"0" * 8
        assert done.exit_code in (1, 2) or is_in_padding


def test_it_verifies_in_a_notebook_whose_event_loop_is_running(book):
    async def cell():
        return keisansho.verify("book.pdf")

    Path("book.pdf").write_bytes(signed(book))
    assert asyncio.run(cell()).is_clean


@pytest.mark.parametrize(
    ("mark", "listed"),
    [
        (lambda book: appended(book, comment), (3, "comment")),
        (lambda book: appended(signed(book), comment), (3, "comment")),
        (lambda book: appended(book, lambda pdf: pdf[0].add_stamp_annot((50, 50, 200, 90))), (1, "stamp")),
        (lambda book: appended(book, lambda pdf: pdf[3].add_freetext_annot((50, 50, 99, 90), "O.K.")), (4, "text box")),
        (lambda book: signed(book, page=4), (4, "signature's picture")),
        (
            lambda book: with_entry(book, "/Annots", "[<</Subtype/Link/Rect[0 0 99 99]/Border[0 0 50]/C[1 1 1]>>]", 3),
            (4, "visible link"),
        ),
    ],
)
def test_a_mark_is_listed_by_page_apart_from_the_content_and_may_be_allowed(book, mark, listed):
    content = mark(book)
    failing, data = verified(content)
    assert failing == ["marks"] and [(each["page"], each["kind"]) for each in data["marks"]["found"]] == [listed]
    assert "MARKED  marks" in run("verify", "book.pdf").stdout
    assert verified(content, "--allow-marks", "--rebuild")[0] == []
    text = run("verify", "book.pdf", "--allow-marks").stdout
    assert "page {}: {}".format(*listed) in text and "\x1b" not in text


def test_the_picture_of_a_signature_is_a_mark_on_a_report_or_once_it_has_moved(book):
    Path("figures.yaml").write_text("beam.M: 53.13 tf*m")
    keisansho.check(MURORAN, "figures.yaml", "report.pdf")
    assert verified(signed(Path("report.pdf").read_bytes(), page=1))[0] == ["marks"]

    def enlarge(document):
        document.xref_set_key(document[0].annot_xrefs()[-1][0], "Rect", "[0 0 595 842]")

    assert verified(appended(signed(book, page=1), enlarge))[0] == ["signatures", "marks"]


def test_a_signature_fails_if_a_comment_under_it_goes_or_one_that_it_forbids_comes(book):
    def delete(document):
        page = document[2]
        page.delete_annot(page.first_annot)

    assert verified(appended(signed(appended(book, comment)), delete))[0] == ["signatures"]
    assert verified(appended(signed(book, certify=True), comment), "--allow-marks")[0] == ["signatures"]


@pytest.mark.parametrize(
    ("key", "source", "page", "is_change"),
    [
        ("/OpenAction", "[2 /Fit]", None, False),
        ("/OpenAction", "<</S/GoTo/D[2 /FitH 800]>>", None, False),
        ("/ViewerPreferences", "<</FitWindow true>>", None, False),
        ("/AcroForm", "<</Fields[]>>", None, False),
        ("/OpenAction", "<</S/JavaScript/JS(x)>>", None, True),
        ("/OpenAction", "<</S/GoTo/D[2 /Fit]/Next[<</S/Hide/T(x)>>]>>", None, True),
        ("/AcroForm", "<</Fields[]/XFA[]>>", None, True),
        ("/AA", "<</O<</S/JavaScript/JS(x)>>>>", 2, True),
        ("/Annots", "[<</Subtype/Link/Rect[0 0 9 9]/BS<</W 0>>/A<</S/Launch/F(x)>>>>]", 2, True),
    ],
)
def test_a_saved_opening_view_is_no_change_but_a_script_is(book, key, source, page, is_change):
    assert verified(with_entry(book, key, source, page), "--allow-marks")[0] == (["pages"] if is_change else [])


def test_templates_of_the_books_own_are_named(book):
    assert verified(book)[1]["templates"]["found"] == [] and "templates" not in run("verify", "book.pdf").stdout
    Path("house/parts").mkdir(parents=True)
    Path("house/parts/verdicts.html").write_text("<p>O.K.</p>")
    content = keisansho.build(MURORAN, "own.pdf", templates="house").path.read_bytes()
    failing, data = verified(content)
    assert failing == [] and data["templates"]["found"] == ["_templates/parts/verdicts.html"]
    assert "parts/verdicts.html" in run("verify", "book.pdf").stdout
