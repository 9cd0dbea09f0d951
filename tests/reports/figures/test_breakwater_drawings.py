"""The drawings of a breakwater agree on which side the sea is."""

import pytest
import yaml

from keisansho.reports.compose.book import compose_book
from keisansho.reports.drawing import canvas
from keisansho.reports.output.medium import Print
from keisansho.reports.typeset.boxes import Run
from support.books import ROOT, calculated

BOOK = (ROOT / "inputs/breakwater.yaml").read_text("utf-8")
FIRM = {"name": "砂礫", "bottom_level": "-60 m", "saturated_unit_weight": "21 kN/m^3", "friction_angle": "40 deg"}


def text_in(box):
    return "".join(mark.text for _, _, mark in box.marks() if isinstance(mark, Run)).replace(" ", "")


@pytest.fixture
def drawings(monkeypatch):
    """For each drawing that the test makes, where each of its labels starts."""
    drawings = []
    place = canvas.place

    def placing(labels, lines, frames):
        placed = list(place(labels, lines, frames))
        drawings.append({text_in(label.box): frame.left for label, frame, _ in placed})
        return placed

    monkeypatch.setattr(canvas, "place", placing)
    return drawings


def test_every_section_has_the_sea_on_the_left_and_the_wave_comes_from_there(drawings):
    text = BOOK.partition("  - id: slip")[0]
    text = text.partition("subjects:")[0] + "chapters:" + text.partition("\nchapters:")[2]
    compose_book(calculated(text), Print())

    sections = [labels for labels in drawings if "港内側" in labels]
    assert all(labels["港外側"] < labels["港内側"] for labels in sections)
    wall = next(labels for labels in sections if "函体" in labels)
    assert next(x for words, x in wall.items() if words.startswith("水平波力")) < wall["函体"]
    slip = next(labels for labels in sections if "O" in labels)
    assert slip["B"] < slip["A"]


def test_a_slide_in_the_face_of_a_high_mound_is_drawn_with_the_caisson(drawings):
    book = yaml.safe_load(BOOK)
    del book["subjects"]
    book["given"] |= {"seabed": "-19.5 m", "ground": {"label": "地盤", "rows": [FIRM]}}
    book["chapters"] = [chapter for chapter in book["chapters"] if chapter["id"] in ("layout", "slip")]
    slip = book["chapters"][1]["given"]
    slip["circle"] = {"x": "-24 m", "level": "-2 m", "radius": "16.5 m"}
    del slip["direction"]
    compose_book(calculated(book), Print())
    section = next(labels for labels in drawings if "B" in labels and "港内側" in labels)
    assert "(1)底版(2)函体(3)上部工" in section
