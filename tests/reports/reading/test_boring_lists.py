"""Layers and tests from a boring log, as lists of inputs."""

import random
import runpy

import pytest

from keisansho import InputError
from keisansho.calc.data_files.boring_log import MAX_BYTES, MAX_LAYERS, read_log
from support.books import ROOT, calculated
from support.borings import VERSIONS, log_text
from support.data import listed, plain

LOG = log_text()


def read(content=LOG, options=""):
    return plain(listed(f"boring: a.xml, {options}", "a.xml", content))


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize("encoding", ["cp932", "utf-8", "utf-8-sig", "utf-16"])
def test_every_version_and_encoding_gives_the_same_layers(version, encoding):
    assert [list(layer.values()) for layer in read(log_text(version).encode(encoding))] == [
        ["盛土", "fill", "+2.50 m", "+1.00 m", "1.50 m"],
        ["砂質シルト", "clay", "+1.00 m", "-1.50 m", "2.50 m", "3.50"],
        ["(株)粘土混り砂礫", "sand", "-1.50 m", "-1.90 m", "0.40 m"],
        ["風化岩", "rock", "-1.90 m", "-4.50 m", "2.60 m", "45.00"],
    ]


def test_a_refusal_has_no_converted_value_and_counts_as_fifty():
    tests = read(options="list: tests, top_level: -2 m, columns: [level, n_value, capped_n_value]")
    assert [list(test.values()) for test in tests] == [
        ["-2.50 m", "125.00", "50.00"],
        ["-3.50 m", "50.00"],
        ["-4.50 m", "35.00", "35.00"],
    ]


def test_layers_are_cut_shifted_and_classed_as_the_book_says():
    options = "collar_level: 0 m, top_level: -200 cm, bottom_level: -5 m, soils: {風化岩: sand, 3: clay}"
    assert read(options=f"{options}, columns: {{thickness: h, soil: soil}}") == [
        {"h": "2.00 m", "soil": "clay"},
        {"h": "0.40 m", "soil": "clay"},
        {"h": "0.60 m", "soil": "sand"},
    ]
    assert read(options="top_level: -1.5 m, column: thickness") == ["0.40 m", "2.60 m"]


@pytest.mark.parametrize("written", ["", "-", "-99.99", "9999.00", "999.99", "99.99", "-999"])
def test_a_water_level_that_was_not_measured_is_none(written):
    assert read_log("a.xml", log_text(water=written).encode()).water_depth is None


@pytest.mark.parametrize(
    ("content", "options", "place", "cause"),
    [
        (LOG.replace('.DTD">', '.DTD" [<!ENTITY a "b">]>'), "", "a.xml:2", "entity `a`"),
        (LOG.replace("盛土", "&a;"), "", "a.xml:7", "entity `a`"),
        (LOG.replace('"4.00"', '"5.00"'), "", "a.xml:3", "`5.00` is not read"),
        (LOG.replace('"4.00"', '"3.00"'), "", "a.xml:3", "no layers"),
        (LOG.replace(">4.40<", ">3.40<"), "", "a.xml:9", "not below its top"),
        (LOG.replace(">4.40<", ">4,40<"), "", "a.xml:9", "not a number"),
        (LOG.replace(">35<", ">-35<"), "", "a.xml:16", "negative"),
        (LOG.replace(">300<", ">30<"), "", "a.xml:13", "seem to be in cm"),
        (LOG[:-20], "", "a.xml:17", "not valid XML"),
        ("<book/>", "", "a.xml:1", "not a boring log"),
        (LOG + " " * MAX_BYTES, "", "a.xml", "larger than"),
        (log_text(layers=[(n + 1, "砂") for n in range(MAX_LAYERS + 1)]), "", "a.xml:207", "more than 200"),
        (log_text(collar=""), "", "book.yaml:1", "level of its collar"),
        (log_text(angle="30"), "", "book.yaml:1", "inclined"),
        (log_text(tests=[]), "list: tests", "book.yaml:1", "no tests"),
        (LOG, "bottom_level: -9 m", "book.yaml:1", "outside the log"),
        (LOG, "top_level: -2", "book.yaml:1", "not a level"),
        (LOG, "top_level: =seabed", "book.yaml:1", "before any formula"),
        (LOG, "soils: {泥: clay}", "book.yaml:1", "no layer"),
        (LOG, "column: n_value", "a.xml:7", "has no value"),
    ],
    ids=lambda value: value[:20] if value.isascii() else "log",
)
def test_a_faulty_log_or_request_is_refused_at_its_place(content, options, place, cause):
    with pytest.raises(InputError) as raised:
        read(content, options)
    (problem,) = raised.value.problems
    assert f"{problem.place}:".startswith(f"{place}:") and cause in problem.cause


def test_a_damaged_log_is_read_or_refused_but_never_crashes():
    generator, refused = random.Random(8), 0
    for _ in range(900):
        content = bytearray(log_text(generator.choice(list(VERSIONS))).encode(generator.choice(["cp932", "utf-8"])))
        digits = [at for at, byte in enumerate(content) if chr(byte) in "0123456789"]
        at = generator.choice(digits) if generator.random() < 0.7 else generator.randrange(len(content))
        content[at : at + 1] = generator.choice([b"", b"0", b"-", b"99999", b".", b"e9", b"<", generator.randbytes(2)])
        try:
            assert all(float(layer["thickness"].split()[0]) > 0 for layer in read(bytes(content)))
        except InputError:
            refused += 1
    assert 0 < refused < 900


def test_a_layer_named_like_a_formula_is_only_text(tmp_path):
    (tmp_path / "a.xml").write_text(LOG.replace("盛土", "=1/0"), "utf-8")
    book = "{given: {layers: {boring: a.xml}}, chapters: [{id: c, steps: [{id: n, formula: 'layers[2].n_value'}]}]}"
    done = calculated(book, tmp_path)
    assert [done.step(name).value for name in ("given.layers[1].name", "c.n")] == ["=1/0", 3.5]


def test_the_synthetic_logs_are_what_their_script_writes():
    folder = ROOT / "inputs/borings"
    written = runpy.run_path(str(folder / "make_synthetic.py"))["FILES"]
    assert written == {file.name: file.read_text("utf-8") for file in folder.glob("*.xml")}
