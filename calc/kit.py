"""All that a method imports."""

from .evaluate import holds, value_of
from .expr import (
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
    lift,
    log,
    log10,
    maximum,
    minimum,
    pi,
    root,
    sin,
    sinh,
    sqrt,
    tan,
    tanh,
    total,
)
from .fields import Field, Inputs, choice, flag, level, number, optional, rows, sometimes
from .method import method
from .sheet import Sheet
from .sources import IIJIMA_1964

__all__ = [
    "IIJIMA_1964", "Expr", "Field", "Inputs", "Ref", "Sheet", "acos", "asin", "atan", "atan2", "ceil", "choice", "choose",
    "constant", "cos", "cosh", "exp", "flag", "floor", "greatest", "holds", "least", "level", "lift", "log", "log10", "maximum",
    "method", "minimum", "number", "optional", "pi", "root", "rows", "sin", "sinh", "sometimes", "sqrt", "tan", "tanh",
    "total", "value_of",
]  # fmt: skip
