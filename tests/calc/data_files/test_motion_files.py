"""Reading accelerograms. The files under tests/motions are synthetic, in the layouts that the agencies publish."""

import math
import random
import runpy

import pytest

from keisansho import InputError
from keisansho.calc.data_files.accelerogram import MotionFile
from keisansho.calc.data_files.motion_text import MAX_SAMPLES
from keisansho.calc.data_files.plain_motions import Layout
from support.books import ROOT, TESTS, book_of, calculated

FORMATS = {"knet.NS": "nied", "jma.csv": "jma", "peer.AT2": "peer", "columns.txt": "plain"}
FILES = {name: (TESTS / "motions" / name).read_bytes().replace(b"\r\n", b"\n") for name in FORMATS}
COLUMNS = Layout("m/s^2", None, 3, 2)
TWO_COLUMNS = Layout("m/s^2")
PEER = "PEER\nnowhere\nACCELERATION IN UNITS OF G\n"


def read(content, layout=TWO_COLUMNS, component="NS"):
    return MotionFile("motion", content.encode() if isinstance(content, str) else content).read(component, layout)


def with_line(name, number, line):
    lines = FILES[name].split(b"\n")
    return b"\n".join([*lines[: number - 1], line, *lines[number:]])


@pytest.mark.parametrize("name", FORMATS)
def test_format_is_told_by_content_whatever_the_line_ends_and_encoding(name):
    text = FILES[name].decode("cp932")
    for encoding in ("cp932", "utf-8", "utf-8-sig", "utf-16"):
        for variant in (text, text.replace("\n", "\r\n"), text.replace("\n", "\r"), text.rstrip(), text + "\n\n\x1a"):
            assert MotionFile("motion.csv", variant.encode(encoding)).format == FORMATS[name]
            assert read(variant.encode(encoding), COLUMNS) == read(FILES[name], COLUMNS)


def test_nied_counts_lose_their_mean_and_then_peak_as_the_header_says():
    found = read(FILES["knet.NS"])
    assert math.fsum(found.samples) == pytest.approx(0, abs=1e-12)
    assert max(map(abs, found.samples)) == pytest.approx(found.stated_peak, abs=5e-6)


def test_a_peak_unlike_the_headers_is_warned_of(tmp_path):
    (tmp_path / "edited").write_bytes(with_line("knet.NS", 15, b"Max. Acc. (gal)   12.000"))
    record = calculated(book_of({"method": "seismic.record", "given": {"file": "edited"}}), tmp_path).record
    assert [remark.key for remark in record.warnings] == ["header_peak"]


def test_jma_components_are_read_in_gal_and_keep_their_mean():
    header = b"\n".join(FILES["jma.csv"].split(b"\n")[:7])
    found = [read(header + b"\n1,2,3\n4,5,6\n", component=name).samples for name in ("NS", "EW", "UD")]
    assert found == [pytest.approx(pair) for pair in ([0.01, 0.04], [0.02, 0.05], [0.03, 0.06])]


@pytest.mark.parametrize("header", ["3    0.0200    NPTS, DT", "NPTS=   3, DT=   .0200 SEC   "])
def test_both_peer_headers(header):
    found = read(f"{PEER}{header}\n  .1000000E+00-.2000000E-01\n  1.0E-03   \n")
    assert found.time_step == 0.02
    assert found.samples == pytest.approx([0.980665, -0.196133, 0.00980665])


@pytest.mark.parametrize(
    ("text", "layout"),
    [
        ("0.5,1\n1.0,-2\n1.5,3", TWO_COLUMNS),
        ("# note\n0\t1\n\n0.502 , -2\n  # another\n1   3\n", TWO_COLUMNS),
        ("100\n-200\n300\n", Layout("gal", 0.5, 1)),
        ("港湾\na,b,c\nx,,1,\ny,,-2,\nz,,3,\n", Layout("m/s^2", 0.5, 3, 2)),
    ],
)
def test_plain_text(text, layout):
    assert read(text, layout)[:2] == ([1, -2, 3], 0.5)


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        (b"\n".join(FILES["knet.NS"].split(b"\n")[:25]), 25, "ends after 64 samples, but line 12 promises 100"),
        (b"\n".join(FILES["knet.NS"].split(b"\n")[:9]), 9, "ends within its header"),
        (with_line("knet.NS", 30, b"  -18464   -18464   -18464  -999999").rstrip(), 30, "middle of a number"),
        (with_line("knet.NS", 11, b"Sampling Freq(Hz) 0Hz"), 11, "a time step of 0 s"),
        (with_line("knet.NS", 14, b"Scale Factor      3920(gal)/0"), 14, "scale factor is not usable"),
        (with_line("knet.NS", 14, b"Scale Factor"), 14, "cannot be read"),
        (with_line("knet.NS", 20, b"1 2 3.5"), 20, "not a whole number"),
        (with_line("jma.csv", 47, b"0.1,0.2"), 47, "not the three values"),
        (with_line("jma.csv", 20, b""), 20, "not the three values"),
        (with_line("peer.AT2", 3, b"VELOCITY TIME SERIES IN UNITS OF CM/S"), 3, "a record of velocity"),
        (f"{PEER}4 0.01 NPTS, DT\n1 2\n3\n", 6, "has 3 samples, but NPTS on line 4 is 4"),
        (f"{PEER}2 0.01 NPTS, DT\n1 2\n3\n4\n", 6, "has 4 samples"),
        (f"{PEER}2 0.01 NPTS, DT\n1.0E-02\n4.9E-0", 6, "middle of a number"),
        ("0 1\n1 2\n2 3\n4 4\n5 5\n", 4, "do not rise evenly"),
        ("0 1\n1.011 2\n2.005 3\n3 4\n", 2, "do not rise evenly"),
        ("2 1\n1 2\n", 2, "do not rise evenly"),
        ("0 1\n1 nan\n", 2, "`nan` is not a number"),
        ("0 1\n1 1_0\n", 2, "is not a number"),
        ("0 1\n1 1e999\n", 2, "too large"),
        ("0 1\n1\n", 2, "has no column 2"),
        ("0 1 5\n1 2", 2, "fewer columns"),
        ("0 1\n", 1, "before its second sample"),
        ("", 1, "before its second sample"),
        ("0 0\n1 0\n", 0, "every acceleration is zero"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_a_faulty_record_is_refused_with_its_line(content, line, cause):
    with pytest.raises(InputError) as raised:
        read(content)
    (problem,) = raised.value.problems
    assert (problem.place.file, problem.place.line) == ("motion", line)
    assert cause in problem.cause


def test_the_length_of_a_record_is_limited():
    most, layout = MAX_SAMPLES, Layout("gal", 0.01, 1)
    assert len(read("1\n" * most, layout).samples) == most
    with pytest.raises(InputError, match=f"motion:{most + 1}: .* more than 200,000 samples"):
        read("1\n" * (most + 5), layout)


def mangled(content, draw):
    pieces = [
        b"",
        b"\n",
        b",",
        b" ",
        b"-",
        b".",
        b"0",
        b"e99",
        b"E-999",
        b"9" * 400,
        b"\0",
        b"\xff\xfe",
        b"NPTS=",
        b"#",
    ]
    for _ in range(draw.randint(1, 4)):
        at = draw.randrange(len(content) + 1)
        piece = draw.choice([*pieces, draw.randbytes(3), "１２".encode()])
        content = content[:at] + piece + content[at + draw.choice([0, 0, 1, 1, 2, 9, 80, len(content)]) :]
    return content


@pytest.mark.parametrize("name", FORMATS)
def test_a_mangled_file_gives_a_record_or_a_clear_error(name):
    draw, outcomes = random.Random(name), set()
    for _ in range(1000):
        content = mangled(FILES[name], draw)
        try:
            found = read(content, COLUMNS)
        except InputError as error:
            (problem,) = error.problems
            assert 0 <= problem.place.line <= len(content.splitlines()) + 1
            assert problem.cause.isprintable() and len(problem.cause) < 200 and problem.mend
            outcomes.add("refused")
        else:
            assert len(found.samples) > 1 and all(map(math.isfinite, found.samples)) and 0 < found.time_step <= 10
            outcomes.add("read")
    assert outcomes == {"read", "refused"}


def test_the_shipped_motion_is_labelled_and_is_what_its_script_makes():
    folder = ROOT / "inputs" / "motions"
    shipped = (folder / "synthetic.csv").read_text("utf-8")
    assert shipped.startswith("# SYNTHETIC MOTION")
    assert shipped == runpy.run_path(str(folder / "make_synthetic.py"))["text"]()
