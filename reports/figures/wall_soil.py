"""The layers against a wall, as the figures of earth pressure and of sheet piles draw them."""

from typing import NamedTuple

from ..typeset.tree import WORD_SPACE, Math, row
from .view import View


class DrawnLayer(NamedTuple):
    """A layer in place. `entry` names it among the inputs, as `layers[2]`."""

    entry: str
    top: float
    bottom: float


def layers_in_place(view: View, top: float, bottom: float, key: str = "layers") -> list[DrawnLayer]:
    """The layers of the input `key` that lie between two levels, of which `top` is where that list starts."""
    if view.has(f"{key}.bottom_level"):
        recorded = view.steps(f"{key.removesuffix('s')}_bottom_level")
        ends = {number: float(step.value) for step in recorded for number in step.index.values()}
    else:
        ends = {}
        end = top
        for number, thickness in enumerate(view.values(f"{key}.thickness"), 1):
            end -= thickness
            ends[number] = end
    layers = []
    for number, end in ends.items():
        if top > bottom + 1e-6:
            layers.append(DrawnLayer(f"{key}[{number}]", top, max(end, bottom)))
        top = end
    return layers


def is_clay(view: View, layer: DrawnLayer) -> bool:
    """Whether a layer has cohesion."""
    return view.has(f"{layer.entry}.cohesion") and bool(view[f"{layer.entry}.cohesion"])


def layer_words(view: View, layer: DrawnLayer, room: float = 16) -> Math:
    """The name of a layer, if it has one, and its strength."""
    strength = f"{layer.entry}.{'cohesion' if is_clay(view, layer) else 'friction_angle'}"
    if not view.has(f"{layer.entry}.name"):
        return view.tag(strength)
    return row(view.name_of(layer.entry, room), WORD_SPACE, view.tag(strength))
