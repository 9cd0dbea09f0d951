"""The drawings of a breakwater agree on which side the sea is."""

from keisansho.reports.compose.book import compose_book
from keisansho.reports.drawing import canvas
from keisansho.reports.output.medium import Print
from keisansho.reports.typeset.boxes import Run
from support.books import ROOT, calculated


def text_in(box):
    return "".join(mark.text for _, _, mark in box.marks() if isinstance(mark, Run)).replace(" ", "")


def test_every_section_has_the_sea_on_the_left_and_the_wave_comes_from_there(monkeypatch):
    drawings = []
    place = canvas.place

    def placing(labels, lines, frames):
        placed = list(place(labels, lines, frames))
        drawings.append({text_in(label.box): frame.left for label, frame, _ in placed})
        return placed

    monkeypatch.setattr(canvas, "place", placing)
    text = (ROOT / "inputs/breakwater.yaml").read_text("utf-8").partition("  - id: slip")[0]
    text = text.partition("subjects:")[0] + "chapters:" + text.partition("\nchapters:")[2]
    compose_book(calculated(text), Print())

    sections = [labels for labels in drawings if "港内側" in labels]
    assert all(labels["港外側"] < labels["港内側"] for labels in sections)
    wall = next(labels for labels in sections if "函体" in labels)
    assert next(x for words, x in wall.items() if words.startswith("水平波力")) < wall["函体"]
    slip = next(labels for labels in sections if "O" in labels)
    assert slip["B"] < slip["A"]
