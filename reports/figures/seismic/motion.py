"""A ground motion, and its response spectrum."""

from ...drawing.canvas import DASHED, THICK, THIN, WHITE, Canvas
from ...drawing.history import LogPlot, TimeStrip
from ...drawing.plot import Axis
from ...typeset.boxes import Point
from ...typeset.tree import Math, row
from ..view import View


def time_axis(view: View, series: str) -> Axis:
    return Axis(view.word("time"), view.unit("duration"), view.series(series))


def peak_note(view: View, peak: str, time: str) -> Math:
    """`δ = 8.89 cm (4.45 s)`."""
    return row(view.tag(peak), " (", view.shown(time), ")") if view.has(time) else view.tag(peak)


def _waveform(canvas: Canvas, view: View, origin: Point, size: Point) -> None:
    values = view.series("motion_acceleration")
    strip = TimeStrip(
        canvas, time_axis(view, "motion_time"), max(map(abs, values)), view.unit("peak_acceleration"), origin, size
    )
    strip.curve(values)
    strip.head(view.in_units("acceleration", "peak_acceleration"), peak_note(view, "peak_acceleration", "peak_time"))
    strip.time_scale()


def _spectrum(canvas: Canvas, view: View, size: Point, marked: list[float]) -> LogPlot:
    periods, values = view.series("spectrum_period"), view.series("spectrum_acceleration")
    across = Axis(view.word("period"), view.unit("spectrum_peak_period"), [*periods, *marked])
    plot = LogPlot(canvas, across, Axis(view.word("response"), view.unit("spectrum_peak"), values), size)
    canvas.trace([plot.at(*point) for point in zip(periods, values, strict=True)], THICK)
    canvas.dot(plot.at(view["spectrum_peak_period"], view["spectrum_peak"]), fill=WHITE)
    canvas.label(peak_note(view, "spectrum_peak", "spectrum_peak_period"), (size[0], size[1] + 0.8), "nw")
    canvas.label(view.tag("damping_ratio"), (1.5, 1.5), "ne")
    return plot


def record_waveform(canvas: Canvas, view: View) -> None:
    _waveform(canvas, view, (0, 0), (135, 34))


def record_spectrum(canvas: Canvas, view: View) -> None:
    plot = _spectrum(canvas, view, (115, 52), [])
    for point in zip(view.values("periods"), view.values("spectral_acceleration"), strict=True):
        canvas.circle(plot.at(*point), 0.45, fill=0)


def pier_response_motion(canvas: Canvas, view: View) -> None:
    periods = view.values("natural_period")
    plot = _spectrum(canvas, view, (135, 32), periods)
    for m, period in enumerate(periods, 1):
        x = plot.at(period, view["spectrum_peak"])[0]
        canvas.line((x, 0), (x, 32), weight=THIN, dashes=DASHED)
        canvas.label(view.symbol(f"natural_period[{m}]"), (x, 1.5), "ne nw", optional=True)
    _waveform(canvas, view, (0, 60), (135, 20))
