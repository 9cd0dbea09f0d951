"""The monochrome patterns by which a boring log shows its soils."""

from collections.abc import Iterator

from .canvas import Canvas
from .geometry import arc
from .pens import DOTTED, THIN

_PITCH = 1.3


def soil_symbol(canvas: Canvas, soil: str, left: float, right: float, bottom: float, top: float) -> None:
    """Fill a rectangle with a soil's pattern. A soil without one, and a band too thin for one, stay blank."""
    pitch = _PITCH * (1 if soil in ("clay", "silt", "sand") else 1.8)
    count = int((top - bottom) / pitch + 0.3)
    for row in range(count):
        y = top - (row + 0.5) * (top - bottom) / count
        half, shift = min(0.7, 0.4 * (top - bottom) / count), row % 2
        if soil == "clay":
            canvas.trace([(left, y), (right, y)])
        elif soil == "silt":
            canvas.trace([(left + shift, y), (right, y)], dashes=(3.5, 2.5))
        elif soil == "sand":
            canvas.trace([(left + 0.6 + 0.6 * shift, y), (right - 0.4, y)], 0.8, (DOTTED[0], 3.4))
        else:
            for x in _spaced(left + 1.3 * shift, right):
                _mark(canvas, soil, x, y, half)


def _spaced(left: float, right: float) -> Iterator[float]:
    return (left + 1.3 + 2.6 * n for n in range(int((right - left) / 2.6)))


def _mark(canvas: Canvas, soil: str, x: float, y: float, half: float) -> None:
    if soil == "gravel":
        canvas.trace(arc((x, y), half), THIN)
    elif soil == "rock":
        canvas.trace([(x - half, y), (x + half, y)])
        canvas.trace([(x, y - half), (x, y + half)])
    elif soil == "fill":
        canvas.trace([(x - half, y - half), (x + half, y + half)])
        canvas.trace([(x - half, y + half), (x + half, y - half)])
    elif soil == "organic":
        canvas.trace([(x - half, y + half), (x, y), (x + half, y + half)])
        canvas.trace([(x, y), (x, y - half)])
