"""The response of a pier: histories, and distributions down the piles."""

from collections.abc import Sequence

from ...drawing.canvas import Canvas
from ...drawing.graphs.depth import DepthPanel
from ...drawing.graphs.history import TimeStrip, peak_of
from ...drawing.graphs.plot import Axis
from ...drawing.pens import CHAIN, DASHED, MEDIUM, THIN, WHITE
from ..view import View
from .ground import boundary_names
from .motion import peak_note, time_axis

_WIDTH, _DEPTH = 142, 62
_DASHES: tuple[Sequence[float], ...] = ((), DASHED, (1.0, 1.4), CHAIN)
_NOTE_PITCH = 4.2
_FORCES = ("axial", "shear", "moment")


def _pile_name(view: View, i: int) -> str:
    """The author's name for a pile, and its number, which the symbols of its forces bear."""
    if view.has(f"piles[{i}].name"):
        return f"{view.name_of(f'piles[{i}]', 10)} ({i})"
    return f"{view.word('pile')} {i}"


def pier_response_sway(canvas: Canvas, view: View) -> None:
    """The displacements of the head and the seabed against time, to one scale."""
    time, unit = time_axis(view, "history_time"), view.unit("peak_head_displacement")
    histories = {place: view.series(f"history_{place}_displacement") for place in ("head", "seabed")}
    reach = max(abs(value) for values in histories.values() for value in values)
    for n, (place, values) in enumerate(histories.items()):
        peak = f"peak_{place}_displacement"
        strip = TimeStrip(canvas, time, reach, unit, (0, -29 * n), (135, 21))
        strip.record(values)
        strip.head(view.in_units(f"{place}_displacement", peak), peak_note(view, peak, f"peak_{place}_time"))
    strip.time_scale()


def pier_response_seabed(canvas: Canvas, view: View, first: int, last: int) -> None:
    """Axial forces on the left and moments on the right, each to one scale for all the piles."""
    time, piles = time_axis(view, "history_time"), range(first, last + 1)
    for left, force in ((0, "axial"), (79, "moment")):
        peak = f"seabed_{force}"
        histories = [view.series(f"history_{force}{i}") for i in piles]
        reach = max(*view.values(peak), *(max(map(abs, values)) for values in histories))
        canvas.label(view.in_units(force, peak), (left + 33, 12.8), "n")
        for n, (i, values) in enumerate(zip(piles, histories, strict=True)):
            strip = TimeStrip(canvas, time, reach, view.unit(peak), (left, -22 * n), (66, 15))
            strip.record(values)
            strip.head(_pile_name(view, i), peak_note(view, f"{peak}[{i}]", f"{peak}_time[{i}]"))
        strip.time_scale()


class _Panels:
    """Panels side by side, from the head to the deepest tip, ruled at the layers' boundaries."""

    def __init__(self, canvas: Canvas, view: View, count: int) -> None:
        self._canvas = canvas
        self._view = view
        self._width = _WIDTH / count - 7
        self._left = 0.0
        self._panels: list[DepthPanel] = []
        tips = view.values("piles.tip_level")
        self.piles, self.bottom = range(1, len(tips) + 1), min(tips)
        self._scale = _DEPTH / (view["head_level"] - self.bottom)
        inner = [name for name in boundary_names(view) if view[name] > self.bottom + 1e-6]
        names = ["head_level", *inner, f"piles[{tips.index(self.bottom) + 1}].tip_level"]
        self._rules = self.heights([view[name] for name in names])
        for n in (0, -1, *range(1, len(names) - 1)):
            canvas.label(view.shown(names[n]), (-2, self._rules[n]), "w", optional=n != -1)

    def heights(self, levels: Sequence[float]) -> list[float]:
        """The heights on the page of some levels."""
        return [(level - self.bottom) * self._scale for level in levels]

    def add(
        self, word: str, unit_of: str, curves: Sequence[Sequence[float]], also: Sequence[float] = (), *, signed: bool
    ) -> DepthPanel:
        """Add a panel with a curve for each pile, on a scale that also takes in the values `also`."""
        view, span = self._view, (self._left, self._left + self._width)
        axis = Axis(view.word(word), view.unit(unit_of), [*also, *(value for curve in curves for value in curve)])
        panel = DepthPanel(self._canvas, axis, span, self._rules, signed=signed)
        panel.level(self._rules[1], None, ())
        self._panels.append(panel)
        self._left = span[1] + 7
        for i, curve in zip(self.piles, curves, strict=True):
            panel.distribution(curve, self._pile_heights(i), self._dashes(i))
        return panel

    def mark(self, panel: DepthPanel, result: str, curves: Sequence[Sequence[float]]) -> None:
        """Ring the greatest value of any pile, and state it beneath the panel."""
        peaks = self._view.values(result)
        # Piles that are alike by symmetry differ by rounding, which must not decide between them.
        i = next(i for i, peak in enumerate(peaks, 1) if peak >= max(peaks) - 1e-6 * abs(max(peaks)))
        at = peak_of(curves[i - 1])
        panel.dot((curves[i - 1][at], self._pile_heights(i)[at]), fill=WHITE)
        panel.note(self._view.tag(f"{result}[{i}]"))

    def _pile_heights(self, i: int) -> list[float]:
        return self.heights(self._view.series(f"pile{i}_level"))

    def _dashes(self, i: int) -> Sequence[float]:
        return _DASHES[i - 1] if len(self.piles) <= len(_DASHES) else ()

    def legend(self, y: float, band: str | None) -> None:
        """The piles, where they are few enough to tell apart, and then the word for the heavy grey lines, if any."""
        view = self._view
        panel = self._panels[0]
        piles = list(self.piles) if len(self.piles) <= len(_DASHES) else []
        for i in piles:
            panel.curve([], MEDIUM, self._dashes(i), name=_pile_name(view, i))
        if band and len(piles) == len(_DASHES):
            # The row is full, so the next panel lists the band beneath it.
            panel.legend((0, y), width=_WIDTH)
            panel = self._panels[1]
            y -= 4.5
        if band:
            panel.band([], [], view.word(band))
        if piles or band:
            panel.legend((0, y), pitch=4.5, width=_WIDTH)


def pier_response_instant(canvas: Canvas, view: View) -> None:
    """The forces and displacements down the piles when the head is farthest out."""
    panels = _Panels(canvas, view, 4)
    for force in _FORCES:
        curves = [view.series(f"pile{i}_{force}") for i in panels.piles]
        panels.mark(panels.add(f"short_{force}", f"instant_{force}", curves, signed=True), f"instant_{force}", curves)
    levels = [level for level in view.series("ground_level") if level >= panels.bottom - 1e-6]
    ground = view.series("ground_displacement")[: len(levels)]
    curves = [view.series(f"pile{i}_displacement") for i in panels.piles]
    panel = panels.add("displacement", "peak_head_displacement", curves, ground, signed=True)
    panel.band(ground, panels.heights(levels))
    panel.dot((curves[0][0], _DEPTH), fill=WHITE)
    panel.note(view.tag("peak_head_displacement"))
    panels.legend(-8.5, "ground")


def _plastic_moments(view: View, panel: DepthPanel, line: int) -> None:
    """Rule the panel of moments where the piles yield, and state the least such moment on a line beneath it."""
    moments = view.values("plastic_moment")
    for moment in sorted(set(moments)):
        panel.curve([(moment, 0), (moment, _DEPTH)], THIN, CHAIN, passable=True)
    least = min(moments)
    panel.note(view.tag(f"plastic_moment[{moments.index(least) + 1}]"), line)


def pier_response_envelopes(canvas: Canvas, view: View) -> None:
    """The greatest forces at each level of the piles, with their capacities."""
    panels = _Panels(canvas, view, 3)
    has_capacities = False
    for force in _FORCES:
        dead = view["head_weight"] if force == "axial" else 0
        curves = [[dead + value for value in view.series(f"pile{i}_max_{force}")] for i in panels.piles]
        names = [name for i in panels.piles if view.has(name := f"piles[{i}].{force}_capacity")]
        word = "total_axial" if force == "axial" else force
        limits = [view[name] for name in names]
        if force == "moment" and view.has("plastic_moment"):
            limits += view.values("plastic_moment")
        panel = panels.add(word, f"max_{force}", curves, limits, signed=False)
        panels.mark(panel, word if force == "axial" else f"max_{force}", curves)
        for name in names:
            panel.band([view[name]] * 2, [0, _DEPTH])
        if names:
            panel.note(view.tag(min(names, key=view.__getitem__)), 1)
            has_capacities = True
    # The panel of moments is the last, and has the most notes.
    lines = 2 if has_capacities else 1
    if view.has("plastic_moment"):
        _plastic_moments(view, panel, lines)
        lines += 1
    panels.legend(-4.3 - _NOTE_PITCH * lines, "capacity" if has_capacities else None)
