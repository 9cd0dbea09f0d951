"""The curve of a horizontal load test."""

from ...drawing.canvas import Canvas
from ...drawing.graphs.plot import Plot
from ...drawing.pens import BLACK, DASHED, GREY, THIN, WHITE
from ..view import View


def load_test_curve(canvas: Canvas, view: View) -> None:
    """Load against the displacement of the head, with the design and allowable points."""
    curve = [(0.0, 0.0), *zip(view.values("readings.displacement"), view.values("readings.load"), strict=True)]
    marks = [("head_deflection", "horizontal_load", BLACK), ("allowable_displacement", "allowable_load", GREY)]
    marks = [mark for mark in marks if view.has(mark[1])]
    across, up = ([curve[-1][axis], *(view[str(mark[axis])] for mark in marks)] for axis in (0, 1))
    x_axis = view.axis("displacement", "d", "readings.displacement", across)
    plot = Plot(canvas, x_axis, view.axis("load", "P", "readings.load", up), size=(95, 46))
    plot.curve(curve)
    plot.dots(curve[1:], WHITE)
    for number, (displacement, load, fill) in enumerate(marks):
        x, y = view[displacement], view[load]
        plot.curve([(0, y), (x, y), (x, 0)], THIN, DASHED)
        plot.dots([(x, y)], fill, 1)
        canvas.circle((102, 40 - 16 * number), 1, fill)
        for line, words in enumerate((view.word(load), view.tag(load), view.tag(displacement))):
            canvas.label(words, (104, 40 - 16 * number - 4.5 * line), "e")
