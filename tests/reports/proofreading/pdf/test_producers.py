"""The same calculation from several producers, with and without planted slips, from the PDF to the verdicts."""

import pytest
from matplotlib import rc_context
from matplotlib.figure import Figure
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Paragraph, SimpleDocTemplate, Table
from weasyprint import HTML

from keisansho.calc.proofreading.proofread import proofread
from keisansho.reports.proofreading.pdf.reading import read_pdf

SOUND = {"moment": "56.25", "radius": "5.00", "total": "142.6"}
SLIPPED = {"moment": "65.25", "radius": "7.00", "total": "124.6"}
WEIGHTS = [["Part", "W (kN)"], ["Wall", "12.5"], ["Slab", "100.0"], ["Fill", "30.1"]]


def by_weasyprint(path, moment, radius, total):
    table = "".join(f"<tr><td>{name}<td>{weight}" for name, weight in [*WEIGHTS, ["Total", total]])
    HTML(
        string=f"""<style>
        .fraction {{ display: inline-block; vertical-align: middle; text-align: center }}
        .fraction > * {{ display: block; font-style: normal }} .fraction > :first-child {{ border-bottom: 1px solid }}
        table {{ border-collapse: collapse }} td {{ border: 1px solid; padding: 2px 6px }}</style>
        <p>M = <span class=fraction><i>12.5 × 6.0<sup>2</sup></i><i>8</i></span> = <u>{moment}</u> kN·m
        <p>r = √<span style="border-top: 1px solid">9.0 + 16.0</span> = {radius} m<table>{table}</table>"""
    ).write_pdf(path)


def by_reportlab(path, moment, radius, total):
    style = getSampleStyleSheet()["BodyText"]
    squared = [["M =", Paragraph("12.5 × 6.0<super>2</super>", style), f"= {moment} kN·m"], ["", "8", ""]]
    merged = [("SPAN", (0, 0), (0, 1)), ("SPAN", (2, 0), (2, 1)), ("VALIGN", (0, 0), (-1, -1), "MIDDLE")]
    fraction = [*merged, ("LINEBELOW", (1, 0), (1, 0), 0.5, "black"), ("ALIGN", (1, 1), (1, 1), "CENTER")]
    SimpleDocTemplate(str(path)).build(
        [
            Table(squared, [30, 64, 90], style=fraction),
            Paragraph(f"r = √(3.0<super>2</super> + 4.0<super>2</super>) = {radius} m", style),
            Table([*WEIGHTS, ["Total", total]], style=[("GRID", (0, 0), (-1, -1), 0.5, "black")], spaceBefore=20),
        ]
    )


def by_matplotlib(path, moment, radius, total):
    with rc_context({"pdf.fonttype": 42, "mathtext.fontset": "stix"}):
        figure = Figure()
        figure.text(0.1, 0.9, rf"$M = \dfrac{{12.5 \times 6.0^2}}{{8}} = {moment}$ kN·m")
        figure.text(0.1, 0.8, rf"$r = \sqrt{{\left(\frac{{6.0}}{{2}}\right)^2 + 4.0^2}} = {radius}$ m")
        for index, (name, weight) in enumerate([*WEIGHTS, ["Total", total]]):
            figure.text(0.1, 0.6 - 0.05 * index, name)
            figure.text(0.4, 0.6 - 0.05 * index, weight, ha="right")
        figure.savefig(path)


def by_a_line_printer(path, moment, radius, total):
    """In a fixed pitch and a font that is not embedded, as Japanese design programs print."""
    lines = f"""\
        12.5×6.0×6.0
  Ｍ ＝ ─────── ＝ {moment} kN・m
              ８
          ＿＿＿＿＿＿
  ｒ ＝ √ 9.0 ＋ 16.0 ＝ {radius} m
  ┌───┬────┐
  │ 壁   │    12.5│
  │ 底版 │   100.0│
  │ 中詰 │    30.1│
  ├───┼────┤
  │ 合計 │   {total}│
  └───┴────┘"""
    registerFont(UnicodeCIDFont("HeiseiMin-W3"))
    canvas = Canvas(str(path))
    for index, line in enumerate(lines.split("\n")):
        x = 40
        for character in line:
            canvas.setFont(*(("Courier", 8.33) if character.isascii() else ("HeiseiMin-W3", 10)))
            canvas.drawString(x, 700 - 13 * index, character)
            x += 5 if character.isascii() else 10
    canvas.save()


@pytest.mark.parametrize("produce", [by_weasyprint, by_reportlab, by_matplotlib, by_a_line_printer])
@pytest.mark.parametrize(("figures", "verdict"), [(SOUND, "agrees"), (SLIPPED, "wrong")], ids=["sound", "slipped"])
def test_each_figure_gets_its_verdict(tmp_path, produce, figures, verdict):
    path = tmp_path / "submitted.pdf"
    produce(path, **figures)
    marks = list(proofread(read_pdf(path)))
    assert {mark.result: mark.verdict for mark in marks} == dict.fromkeys(figures.values(), verdict)
    assert sorted(mark.recomputed for mark in marks) == pytest.approx([5, 56.25, 142.6])
    assert all(len(mark.places) == len(mark.result) for mark in marks)


def test_a_page_whose_characters_were_spoilt_is_unread(tmp_path):
    path = tmp_path / "submitted.pdf"
    canvas = Canvas(str(path))
    canvas.drawString(50, 700, "ÿ = 2002100 = 100 ÿ")
    canvas.save()
    assert [page.unread for page in read_pdf(path)] == ["unknown_glyphs"]
