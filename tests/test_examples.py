"""The example books, checked against their papers and taken through the archive."""

from itertools import combinations

import pytest

import keisansho
from support.books import ROOT
from support.pages import page_words

INPUTS = ROOT / "inputs"


def checked(name):
    return keisansho.check(INPUTS / f"{name}.yaml", INPUTS / "printed" / f"{name}.yaml").data["findings"]


@pytest.mark.parametrize(
    ("name", "slips"),
    [
        ("imai", {"pile.moment[9]", "pile.shear[10]"}),
        ("maya", {"stress.axial_stress[1]", "correction.moment_arm[3]"}),
        ("steel_dolphin", {"dolphin.pile_load"}),
    ],
)
def test_a_papers_printed_figures_show_its_slips_and_no_others(name, slips):
    assert {finding["id"] for finding in checked(name) if finding["verdict"] == "wrong"} == slips


def test_the_steel_dolphins_load_is_on_the_unsafe_side():
    (slip,) = (finding for finding in checked("steel_dolphin") if finding["verdict"] == "wrong")
    assert (slip["submitted"], slip["expected"], slip["side"]) == ("9.0 tf", "8.591 tf", "unsafe")


@pytest.mark.parametrize("name", ["maizuru", "yokkaichi"])
def test_an_example_comes_back_from_its_pdf_to_the_same_bytes(name, tmp_path):
    pdf = keisansho.build(INPUTS / f"{name}.yaml", tmp_path / "book.pdf").path
    assert keisansho.verify(pdf).is_clean
    keisansho.extract(pdf, tmp_path / "out")
    again = keisansho.build(tmp_path / "out" / f"{name}.yaml", tmp_path / "again.pdf").path
    assert again.read_bytes() == pdf.read_bytes()


def test_no_cell_of_a_checking_report_runs_into_the_next(tmp_path):
    report = tmp_path / "report.pdf"
    keisansho.check(INPUTS / "yokkaichi.yaml", INPUTS / "printed/yokkaichi.yaml", report)
    words = page_words(report.read_bytes())[0]
    assert len(words) > 50
    for first, second in combinations(words, 2):
        shared = min(first[2], second[2]) - max(first[0], second[0])
        assert shared < 4 or abs(first[1] + first[3] - second[1] - second[3]) / 2 > 4, (first, second)
