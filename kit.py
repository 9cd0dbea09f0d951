"""What a package of your own methods may import. These names are kept from release to release."""

from importlib import import_module
from typing import TYPE_CHECKING

from .calc.authoring.fields import Inputs, choice, flag, listed, number, optional, rows, word
from .calc.errors import Refusal
from .calc.formulas.evaluate import holds
from .calc.formulas.expr import (
    Expr,
    Ref,
    acos,
    asin,
    atan,
    atan2,
    ceil,
    choose,
    constant,
    cos,
    cosh,
    exp,
    floor,
    greatest,
    least,
    log,
    log10,
    maximum,
    minimum,
    pi,
    sin,
    sinh,
    sqrt,
    tan,
    tanh,
    total,
)
from .calc.record.steps import Solved
from .calc.running.method import method
from .calc.running.sheet import Sheet

if TYPE_CHECKING:
    from .reports.drawing.canvas import Canvas
    from .reports.figures.view import View

__all__ = [
    "Canvas", "Expr", "Inputs", "Ref", "Refusal", "Sheet", "Solved", "View", "acos", "asin", "atan", "atan2", "ceil",
    "choice", "choose", "constant", "cos", "cosh", "exp", "flag", "floor", "greatest", "holds", "least", "listed",
    "log", "log10", "maximum", "method", "minimum", "number", "optional", "pi", "rows", "sin", "sinh", "sqrt", "tan",
    "tanh", "total", "word",
]  # fmt: skip

_DRAWING = {"Canvas": ".reports.drawing.canvas", "View": ".reports.figures.view"}


def __getattr__(name: str) -> object:
    # Loaded on first use, so that a method without figures does not wait for the typesetter.
    if name not in _DRAWING:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_DRAWING[name], __package__), name)


def __dir__() -> list[str]:
    return __all__
