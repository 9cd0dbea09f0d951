"""Contour lines of a field on a rectangle. Negative ones are dashed."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import groupby
from typing import Any

from ...calc.formulas.units import ONE, Unit
from ..typeset.atoms import number_math
from ..typeset.boxes import Point
from .canvas import MEDIUM, THIN, Canvas
from .plot import Axis, figure_of

_SHORT_DASHES = (1.8, 1.2)


def contours(canvas: Canvas, origin: Point, size: Point, field: Sequence[Sequence[float]], unit: Unit) -> Decimal:
    """`field` is in SI, by [column, row] of an even grid. Returns the interval between the lines, in `unit`."""
    import numpy as np
    from contourpy import contour_generator

    shown = np.transpose(field) / unit.scale
    low, high = float(shown.min()), float(shown.max())
    first, second, *_ = Axis("", ONE, [(high - low) / 2.6]).ticks()
    interval = (second - first).normalize()
    if low == high:
        return interval
    xs, ys = (np.linspace(origin[n], origin[n] + size[n], shown.shape[1 - n]) for n in (0, 1))
    tracer = contour_generator(xs, ys, shown)
    levels = (interval * n for n in range(int(low / float(interval)), int(high / float(interval)) + 1))
    lines: list[tuple[Decimal, Any]] = [(level, line) for level in levels for line in tracer.lines(float(level))]
    frame = [(x, y) for x in xs for y in ys[[0, -1]]] + [(x, y) for x in xs[[0, -1]] for y in ys]
    for number, (level, line) in enumerate(lines):
        # The figure goes into a gap in its line, where the other lines leave it most room.
        figure = figure_of(level)
        half = np.array([0.6 + 0.85 * len(figure.digits), 1.7])
        others = np.vstack([frame, *(other for n, (_, other) in enumerate(lines) if n != number)])
        room = (np.abs(line[:, None] - others) / half).max(axis=2).min(axis=1)
        spot = line[room.argmax()]
        is_drawn = (np.abs(line - spot) / half).max(axis=1) > 1
        if room.max() > 1 and is_drawn.mean() > 0.5:
            canvas.label(number_math(figure), (float(spot[0]), float(spot[1])), "c", optional=True)
        else:
            is_drawn[:] = True
        for drawn, run in groupby(zip(is_drawn, line.tolist(), strict=True), key=lambda pair: pair[0]):
            points = [(x, y) for _, (x, y) in run]
            if drawn and len(points) > 1:
                canvas.line(*points, weight=THIN if level else MEDIUM, dashes=_SHORT_DASHES if level < 0 else ())
    return interval
