"""The figures of the methods. The figure `plan` of `fender.group` is the function `group_plan` of `fender.py`."""

from collections.abc import Mapping
from importlib import import_module

from ..drawing.canvas import Canvas
from ..output.medium import Medium
from .view import View


def draw_figure(method: str, key: str, view: View, medium: Medium, options: Mapping[str, object]) -> str:
    family, _, name = method.partition(".")
    canvas = Canvas(medium.typesetter)
    getattr(import_module(f"{__name__}.{family}"), f"{name}_{key}")(canvas, view, **options)
    return medium.drawing(canvas.finish()[0])
