"""A pile in its soil column, and its capacity against depth."""

from ...drawing.canvas import Canvas
from ...drawing.graphs.depth import Profile
from ...drawing.graphs.plot import Plot
from ...drawing.pens import CHAIN, DASHED, DOTTED, MEDIUM, THICK, THIN, WHITE
from ...drawing.soil import soil_column
from ...typeset.tree import COMMA, QUAD, Math, joined, row
from ..view import View

_DEPTH, _WIDTH, _HEAD = 56.0, 33.0, 5.0
_PILE, _HALF_PILE = 27.0, 1.5
_BARS = (58.0, 80.0)


def _layer_name(view: View, i: int) -> Math:
    keys = [f"layers[{i}].{key}" for key in ("cohesion", "friction_angle")]
    strengths = [view.tag(key) for key in keys if view[key]]
    return row(joined(COMMA, strengths), QUAD, f"({i})")


def static_pile(canvas: Canvas, view: View) -> None:
    """The pile in its layers, with the shaft resistance of each beside it."""
    embedment, tops = view["embedment"], view.values("layer_top")
    bottom = max(embedment, min(tops[-1] + view.values("layers.thickness")[-1], 1.25 * embedment or float("inf")))
    scale = (_DEPTH if embedment else 0.4 * _DEPTH) / bottom
    shown = [top for top in tops if top < bottom]
    names = [_layer_name(view, i) for i in range(1, len(shown) + 1)]
    soil_column(canvas, 0, _WIDTH, [-depth * scale for depth in (*shown, bottom)], names)

    tip = -embedment * scale
    canvas.rectangle((_PILE - _HALF_PILE, _HEAD), (_PILE + _HALF_PILE, tip), WHITE, THICK)
    canvas.dimension((_WIDTH, 0), (_WIDTH, tip), 3, view.tag("embedment"))
    canvas.line((_PILE + _HALF_PILE + 1, tip), (_WIDTH, tip), weight=THIN)
    if view.has("vertical_load"):
        canvas.force((_PILE, _HEAD + 8), (_PILE, _HEAD + 0.4), 1 if view.has("tip_pressure") else -1)
        canvas.label(view.tag("vertical_load"), (_PILE - 0.6, _HEAD + 5), "w")
    if view.has("tip_pressure"):
        canvas.arrow((_PILE, tip - 7), (_PILE, tip - 0.4))
        canvas.label(view.tag("tip_pressure"), (_PILE, tip - 5), "w sw", clear=0.5)
    if 0 < view["shaft_start"] < embedment:
        start = -view["shaft_start"] * scale
        canvas.line((0, start), (_PILE - _HALF_PILE, start), weight=THIN, dashes=DASHED)
        canvas.label(view.tag("shaft_start"), ((_PILE - _HALF_PILE) / 2, start), "s n")
    _shaft_bars(canvas, view, scale)


def _shaft_bars(canvas: Canvas, view: View, scale: float) -> None:
    heights, values, middles = [0.0], [0.0], {}
    for i, layer_top in enumerate(view.values("layer_top"), 1):
        if view.has(name := f"shaft_resistance[{i}]"):
            top = -max(layer_top, view["shaft_start"]) * scale
            bottom = top - view[f"shaft_length[{i}]"] * scale
            heights += [top, top, bottom, bottom]
            values += [0, view[name], view[name], 0]
            middles[name] = (top + bottom) / 2
    if middles:
        profile = Profile(canvas, *_BARS, view.word("shaft"), heights, values)
        peak = max(middles, key=view.__getitem__)
        for name, middle in middles.items():
            is_spare = len(middles) > 6 and name != peak
            canvas.label(view.tag(name), profile.at(view[name], middle), "e", optional=is_spare)


def embedment_curve(canvas: Canvas, view: View) -> None:
    """Ultimate capacity against depth, with the depth at which it meets the demand."""
    depths, capacities, required = view.series("depth"), view.series("capacity"), view["required_capacity"]
    x_axis = view.axis("capacity", "R_u", "required_capacity", [*capacities, required, view["ultimate_capacity"]])
    plot = Plot(canvas, x_axis, view.axis("depth", "z", "embedment", depths), size=(95, 55), downward=True)
    for top in view.values("layer_top")[1:]:
        if top < max(depths):
            plot.level(top, None, DOTTED, MEDIUM)
    plot.curve(zip(capacities, depths, strict=True))
    plot.upright(required, CHAIN)
    canvas.label(view.tag("required_capacity"), (plot.at(required, 0)[0], plot.bottom), "s se")
    plot.level(view["required_embedment"], view.tag("required_embedment"), DASHED)
    plot.dot((required, view["required_embedment"]), fill=WHITE)
    if view["embedment"] != view["required_embedment"]:
        plot.dot((view["ultimate_capacity"], view["embedment"]), view.tag("embedment"), "sw e se")
