"""The value of an expression."""

import math
from collections.abc import Callable, Mapping
from functools import partial

from .errors import Refusal
from .expr import CIRCULAR, COMPARISONS, Expr, Number, Op, Ref, Value

# Relative differences below this are floating-point noise: equality passes, and terms that cancel give zero.
NOISE = 1e-13
_MEND = "Check the values that this formula uses."


class NoRealValue(Refusal):
    """An operation has no value for its operands, as can happen in a design that fails."""

    def __init__(self, cause: str, operation: str, operand: float) -> None:
        super().__init__(cause, _MEND)
        self.operation = operation
        self.operand = operand


def _circular(name: str, angle: float) -> float:
    """cos 90° is zero and tan 90° does not exist, although π/2 is not a float."""
    sine, cosine = (part if abs(part) > 1e-15 * abs(angle) else 0.0 for part in (math.sin(angle), math.cos(angle)))
    if name == "tan" and not cosine:
        raise NoRealValue("the tangent of a right angle does not exist", name, angle)
    above, below = {
        "sin": (sine, 1.0),
        "cos": (cosine, 1.0),
        "tan": (sine, cosine),
        "cot": (cosine, sine),
        "sec": (1.0, cosine),
        "csc": (1.0, sine),
    }[name]
    return above / below


FUNCTIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in ("sqrt", "exp", "log", "log10")},
    **{name: getattr(math, name) for name in ("asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh")},
    **{name: partial(_circular, name) for name in CIRCULAR},
    "abs": abs,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "floor": lambda value: float(math.floor(round(value, 9))),
    "ceil": lambda value: float(math.ceil(round(value, 9))),
}

Decisions = list[Value]


def evaluate(expr: Expr, values: Mapping[str, Value] | None = None, decisions: Decisions | None = None) -> Value:
    """The value in SI, with `values` standing in for the steps that they name.

    `decisions` receives the outcome of every comparison, floor and ceiling on the way.
    """
    if isinstance(expr, Ref):
        return values.get(expr.id, expr.content) if values else expr.content
    if isinstance(expr, Number):
        return expr.quantity.value
    assert isinstance(expr, Op), "names are bound before they are evaluated"
    name, args = expr.name, expr.args
    if name == "if":
        return evaluate(args[1] if evaluate(args[0], values, decisions) else args[2], values, decisions)
    if name in ("and", "or"):
        return (all if name == "and" else any)(evaluate(arg, values, decisions) for arg in args)
    if name == "not":
        return not evaluate(args[0], values, decisions)
    operands = [float(evaluate(arg, values, decisions)) for arg in args]
    result = compare(name, *operands) if name in COMPARISONS else _arithmetic(name, operands)
    if decisions is not None and (name in COMPARISONS or name in ("floor", "ceil")):
        decisions.append(result)
    return result


def value_of(expr: Expr) -> float:
    return float(evaluate(expr))


def holds(condition: Expr) -> bool:
    return bool(evaluate(condition))


def compare(relation: str, left: float, right: float) -> bool:
    if math.isclose(left, right, rel_tol=NOISE):
        return relation in ("<=", ">=", "==")
    return relation == "!=" or relation[0] == ("<" if left < right else ">")


def _arithmetic(name: str, operands: list[float]) -> float:
    try:
        result = _apply(name, operands)
    except ZeroDivisionError:
        raise NoRealValue("division by zero", "/", 0.0) from None
    except OverflowError:
        result = math.inf
    except ValueError:
        if name == "^":
            cause = f"{operands[0]:.6g} has no real power {operands[1]:.6g}"
        else:
            cause = f"{name} has no real value for {operands[0]:.6g}"
        raise NoRealValue(cause, name, operands[0]) from None
    if not abs(result) < 1e200:
        raise Refusal("the result is too large to be a physical value", _MEND)
    return result + 0.0  # never a negative zero


def _apply(name: str, operands: list[float]) -> float:
    match name:
        case "pi":
            return math.pi
        case "+":
            result = math.fsum(operands)
            return result if abs(result) > NOISE * max(map(abs, operands)) else 0.0
        case "-" | "neg":
            return -operands[0]
        case "*":
            return operands[0] * operands[1]
        case "/":
            return operands[0] / operands[1]
        case "^":
            return math.pow(*operands)
    return FUNCTIONS[name](*operands)


def coincide(first: Expr, second: Expr) -> bool:
    return holds(first <= second) and holds(first >= second)
