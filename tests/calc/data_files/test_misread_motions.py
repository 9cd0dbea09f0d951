"""Motion files that are laid out otherwise than their user has said. All the samples are made up."""

import math
import random

import pytest
import yaml

from keisansho import InputError
from keisansho.calc.data_files.accelerogram import MotionFile
from keisansho.calc.data_files.plain_motions import Layout
from keisansho.calc.doubts.confirming import doubts_behind
from support.books import TESTS, book_of, calculated, problems

WAVE = [round(100 * math.sin(0.3 * n) * math.sin(math.pi * n / 400) + 20 * math.sin(0.11 * n), 2) for n in range(400)]
COLUMN = "".join(f"{sample}\n" for sample in WAVE)
TIMED = "".join(f"{n / 100},{sample}\n" for n, sample in enumerate(WAVE))
STEPPED = Layout("m/s^2", 0.01)
WITH_TIMES = Layout("m/s^2")
K_NET_ROWS = [(0.1, 1.7, 16.5), (3.1, 3.7, 17.5), (0.1, 1.7, 16.5), (-2.9, -0.3, 15.5)]


def read(text, layout=STEPPED, component=""):
    return MotionFile("motion", text.encode()).read(component, layout)


def across(width, form="{} "):
    lines = (WAVE[start : start + width] for start in range(0, len(WAVE), width))
    return "".join("".join(map(form.format, line)) + "\n" for line in lines)


def nied_csv(rows=K_NET_ROWS, offsets=(0.1, 1.7, 16.5), seconds=1):
    names = ["N-S", "E-W", "U-D"] if len(offsets) == 3 else range(1, 7)
    headings = ",".join(f"{name}(gal)" for name in names)
    header = ["K-NET CSV", "Record", "SamplingFrequency(Hz)", 4, "DurationTime(s)", seconds, "Offset", headings]
    header += [",".join(map(str, offsets)), f"Time,RelativeTime(s),{headings}"]
    body = [f"2024/01/01 00:00:{n / 4:05.2f},{n / 4},{','.join(map(str, row))}" for n, row in enumerate(rows)]
    return "\r\n".join([*(f"#{line}" for line in header), *body, ""])


def record_of(text, folder, **given):
    (folder / "m.txt").write_text(text, "utf-8")
    return calculated(book_of({"method": "seismic.record", "given": {"file": "m.txt", **given}}), folder).record


@pytest.mark.parametrize("width", [2, 3, 5, 7, 8, 10])
@pytest.mark.parametrize("form", ["{} ", "{},", "{:10.3f}"])
def test_several_samples_to_a_line_are_read_in_turn_or_noticed(width, form):
    text = across(width, form)
    found = read(text, STEPPED._replace(samples_per_line=width))
    assert found.samples == WAVE and not found.doubts
    if len(WAVE) % width:
        with pytest.raises(InputError, match="samples_per_line"):
            read(text)
    else:
        assert read(text).doubts == ("several_columns",)
        assert not read(text, STEPPED._replace(column=1)).doubts


def test_samples_may_touch_or_follow_a_time(tmp_path):
    record = record_of(
        "0.00 1.0-2.0\n0.02-9.0 3.0\n0.04 4", tmp_path, unit="gal", time_step="0.01 s", column=2, samples_per_line=2
    )
    assert record.series["c.motion_acceleration"].values == pytest.approx([0.01, -0.02, -0.09, 0.03, 0.04])
    with pytest.raises(InputError, match=r"motion:2.*has 1 samples"):
        read("1 2\n3\n4 5\n", STEPPED._replace(samples_per_line=2))


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("width", [2, 3, 6])
def test_separate_components_side_by_side_raise_nothing(seed, width):
    draw = random.Random(seed)
    waves = [(draw.uniform(0.1, 0.4), draw.uniform(0, 6)) for _ in range(width)]
    lines = [" ".join(f"{math.sin(rate * n + phase):.3f}" for rate, phase in waves) for n in range(300)]
    assert not read("\n".join(lines)).doubts
    assert not read("\n".join(f"{n / 100} {line}" for n, line in enumerate(lines)), WITH_TIMES).doubts


@pytest.mark.parametrize(
    ("text", "layout", "doubt"),
    [
        (COLUMN.replace(".", ","), STEPPED, "several_columns"),
        ("400 0.01\n" + COLUMN, STEPPED, "several_columns"),
        ("0 1 0.01 5\n0.02 -3 0.03 2\n0.04 1 0.05 0\n", WITH_TIMES, "several_columns"),
        ("400\n" + COLUMN, STEPPED, "stray_end"),
        (COLUMN + "-999\n", STEPPED, "stray_end"),
        (COLUMN + "9999\n9999\n0\n", STEPPED, "stray_end"),
        (COLUMN + f"{2.01 * max(map(abs, WAVE))}\n", STEPPED, "stray_end"),
        (COLUMN + f"{1.99 * max(map(abs, WAVE))}\n", STEPPED, ""),
        (COLUMN + "-999\n", STEPPED._replace(sample_count=400), ""),
        (TIMED, STEPPED, "only_rises"),
        (TIMED, Layout("gal", 0.02, 2), "other_time_step"),
        (TIMED, Layout("gal", 0.01, 2), ""),
        ("1 5\n2 -3\n3 4\n", WITH_TIMES, "whole_times"),
        ("1 5\n2 -3\n3 4\n", Layout("gal", 0.01, 2), ""),
    ],
    ids=range(14),
)
def test_signs_of_a_misreading(text, layout, doubt):
    assert "".join(read(text, layout).doubts) == doubt


@pytest.mark.parametrize("trailer", ["END\n", "max,312.7\nmin,-250\n", "-----\n最大値 312.7"])
@pytest.mark.parametrize(
    ("text", "layout"), [(COLUMN, STEPPED), (TIMED, WITH_TIMES), (TIMED, Layout("m/s^2", 0.01, 2))], ids=range(3)
)
def test_a_trailer_of_words_is_no_part_of_the_record(trailer, text, layout):
    found = read(text + trailer, layout)
    assert found.samples == WAVE and found.has_trailer and not found.doubts


def test_a_second_block_is_refused_unless_the_first_is_counted():
    text = f"{COLUMN}EW\n{COLUMN}"
    with pytest.raises(InputError, match=r"(?s)motion:401.*sample_count"):
        read(text)
    assert read(text, STEPPED._replace(sample_count=400)).samples == WAVE
    with pytest.raises(InputError, match="ends after 400 samples"):
        read(COLUMN, STEPPED._replace(sample_count=401))


def test_what_a_spreadsheet_saves_is_read_rightly_or_refused():
    assert read('"0","1.5"\n,\n"0.01","-2"\n', WITH_TIMES).samples == [1.5, -2]
    for text, layout in (('0,1\n0.01,"1,040.5"\n0.02,3\n0.03,1\n', WITH_TIMES), ("1\n#N/A\n3\n", STEPPED)):
        with pytest.raises(InputError, match=r"motion:2.*is not a number"):
            read(text, layout)


def test_a_labelled_figure_in_a_header_is_no_sample():
    with pytest.raises(InputError, match=r"(?s)motion:1.*skip_lines"):
        read(f"points,400\n{TIMED}", Layout("gal", 0.01, 2))


@pytest.mark.parametrize(("component", "gals"), [("NS", 3), ("EW", 2), ("UD", 1)])
def test_nieds_csv_loses_its_offset_even_after_excel_has_padded_it(component, gals):
    for text in (nied_csv(), nied_csv().replace("\r\n", ",,\r\n")):
        found = read(text, component=component)
        assert found.samples == pytest.approx([0, gals / 100, 0, -gals / 100], abs=1e-12)
        assert (found.time_step, found.is_vertical) == (0.25, component == "UD")


@pytest.mark.parametrize(("stated", "first"), [(1.65, 0), (1.5, 0.002)])
def test_the_mean_replaces_only_an_offset_that_agrees_with_it(stated, first):
    assert read(nied_csv(offsets=(0, stated, 0)), component="EW").samples[0] == pytest.approx(first, abs=1e-12)


def test_kik_nets_csv_must_say_which_sensor(tmp_path):
    text = nied_csv([(*row, *(2 * value for value in row)) for row in K_NET_ROWS], (0.1, 1.7, 16.5, 0.2, 3.4, 33))
    peaks = [record_of(text, tmp_path, component=name).steps["c.recorded_peak"].value for name in ("EW1", "EW2")]
    assert peaks == pytest.approx([0.02, 0.04])
    book = book_of({"method": "seismic.record", "given": {"file": "m.txt", "component": "EW"}})
    assert "2 at the surface" in str(*problems(book, folder=tmp_path))


def test_nieds_csv_that_is_cut_is_refused_and_as_plain_text_is_doubted(tmp_path):
    with pytest.raises(InputError, match="promises 8"):
        read(nied_csv(seconds=2), component="NS")
    record = record_of(nied_csv(), tmp_path, unit="gal", time_step="0.01 s", column=5)
    assert [doubt.key for doubt in record.doubts] == ["read_as_plain"]
    assert record.steps["c.recorded_peak"].value == pytest.approx(0.037)


def test_mangled_files_of_these_layouts_are_read_or_refused():
    draw = random.Random(15)
    outcomes = set()
    for _ in range(1500):
        text = draw.choice([nied_csv(), "t a UD\n0 1 2\n.01 3 4\n.02 5 -6\n.03 1 1\n.04 2 2\nEND\n"])
        for _ in range(draw.randint(1, 3)):
            at = draw.randrange(len(text) + 1)
            text = text[:at] + draw.choice([*'\n, #-x"', "", "e999"]) + text[at + draw.choice([0, 1, 9, 40]) :]
        layout = Layout("g", 0.01, draw.choice([None, 3]), 1, draw.choice([None, 3]), draw.choice([None, 4]))
        try:
            samples = read(text, draw.choice([layout, Layout("g", skip_lines=1)]), "EW").samples
            outcomes.add(all(map(math.isfinite, samples)))
        except InputError:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}


def with_line(name, number, line):
    lines = (TESTS / "motions" / name).read_text("cp932").split("\n")
    return "\n".join([*lines[: number - 1], line, *lines[number:]])


@pytest.mark.parametrize(
    ("name", "number", "start", "vertical", "horizontal"),
    [
        ("knet.NS", 13, "Dir.              ", "U-D 3 6", "N-S E-W 1 2 4 5"),
        ("peer.AT2", 2, "Upland, 1/1/2000, Up Valley, ", "UP DWN V KJM-UP HNZ", "090 L T EW HNE"),
    ],
)
def test_a_header_tells_a_vertical_component(name, number, start, vertical, horizontal):
    names = f"{vertical} {horizontal}".split()
    assert [word for word in names if read(with_line(name, number, start + word)).is_vertical] == vertical.split()


@pytest.mark.parametrize(
    ("header", "column", "expected"),
    [
        ("t,NS (gal),UD (gal)", 3, True),
        ("t,NS (gal),UD (gal)", 2, False),
        ("上下動", 2, True),
        ("NS and UD, gal", 2, False),
    ],
)
def test_plain_text_tells_a_vertical_component_by_its_header(header, column, expected):
    assert read(f"# {header}\n0,1,2\n0.01,3,4\n", Layout(column=column)).is_vertical == expected


@pytest.mark.parametrize(
    ("motion", "expected"),
    [
        ({"file": "motions/jma.csv", "component": "UD"}, ["vertical_component"]),
        ({"file": "motions/jma.csv", "component": "EW"}, []),
        ({"file": "example:synthetic.csv", "unit": "gal", "scale": 0.033}, ["faint"]),
        ({"file": "example:synthetic.csv", "unit": "gal", "scale": 0.034}, []),
        ({"file": "example:synthetic.csv", "unit": "m/s^2"}, ["violent"]),
    ],
)
def test_a_piers_verdict_rests_on_the_doubts_about_its_motion(motion, expected):
    entries = yaml.safe_load((TESTS / "branches/seismic.yaml").read_text("utf-8"))
    given = next(entry["given"] for entry in entries if entry["method"] == "seismic.pier_response")
    given |= {"motion": motion, "duration": "0.05 s"}
    record = calculated(book_of({"method": "seismic.pier_response", "given": given}), TESTS).record
    behind = doubts_behind(record, {"c"}).get(record.checks[-1].id, [])
    # The run is cut short to keep the test quick, which is rightly doubted too.
    assert [doubt.key for doubt in behind if not doubt.key.startswith(("unusual", "ends_early"))] == expected


def test_a_vertical_record_by_itself_is_no_slip(tmp_path):
    assert not record_of(nied_csv(), tmp_path, component="UD").doubts
