"""The example books, checked against their papers and taken through the archive."""

import pytest

import keisansho
from support.books import ROOT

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
