"""An outside auditor: it works a record's JSON again with stock Pint and Python's own parser."""

import math
import re
from decimal import Decimal
from functools import cache

import numpy as np
import pint

UNITS = pint.UnitRegistry()
_PIECE = re.compile(r"'[^']*'|(?P<number>[\d.]+(?:e-?\d+)?)(?:\[(?P<unit>[^\]]+)\])?|(?P<name>[^\W\d][\w.\[\]]*)")
_WHOLE = {"floor": math.floor, "ceil": math.ceil}
_FUNCTIONS = {
    **{name: getattr(np, name) for name in ("exp", "log", "log10", "sin", "cos", "tan", "sinh", "cosh", "tanh")},
    **{name: getattr(np, f"arc{name[1:]}") for name in ("asin", "acos", "atan", "atan2")},
    **{name: lambda x, whole=whole: UNITS.Quantity(whole(round(float(x), 9))) for name, whole in _WHOLE.items()},
    "sqrt": lambda x: x**0.5,
    "abs": abs,
    "min": min,
    "max": max,
    "pi": UNITS.Quantity(math.pi),
}


@cache
def _one(unit):
    return UNITS.Quantity(1.0, unit).to_base_units()


def quantity(text):
    number, _, unit = str(text).partition(" ")
    return float(number) * _one(unit)


def value_of(step):
    return step["value"] if isinstance(step["value"], bool | str) else step["value"] * _one(step["unit"])


def calculate(formula, values):
    def piece(found):
        if found["number"]:
            return f"quantity('{found['number']} {(found['unit'] or '').replace('^', '**')}')"
        return f"values['{found[0]}']" if found["name"] and "." in found[0] else found[0]

    return eval(_PIECE.sub(piece, formula).replace("^", "**"), {**_FUNCTIONS, "quantity": quantity, "values": values})


def _same_kind(first, second):
    return all(abs(power) < 1e-9 for power in (first.units / second.units).dimensionality.values())


def _noise(values, result):
    """Terms that cancel leave noise on their own scale."""
    alike = [
        abs(value.m) for value in values.values() if isinstance(value, pint.Quantity) and _same_kind(value, result)
    ]
    return 1e-12 * max(alike, default=1e-3)


def faults(record):
    values, found = {}, []
    for step in record["steps"]:
        name, value = step["id"], value_of(step)
        assert name not in values and set(step.get("uses", ())) <= set(values), name
        values[name] = value
        if step["kind"] != "formula" or not isinstance(value, pint.Quantity):
            continue
        used = {other: values[other] for other in step["uses"]}
        again = calculate(step["formula"], used)
        noise = _noise(used, value)
        if not _same_kind(again, value) or abs(again.m - value.m) > 1e-9 * abs(value.m) + noise:
            found.append(f"{name}: the formula gives {again}, not {value}")
        printed = step["shown"]["result"]
        keyed = calculate(step["formula"], used | {key: quantity(text) for key, text in step["shown"].items()})
        digits, _, unit = printed.partition(" ")
        last_digit = quantity(f"1e{Decimal(digits).as_tuple().exponent} {unit}").m
        if abs(keyed.m - quantity(printed).m) > last_digit * (1 + 1e-6) + noise:
            found.append(f"{name}: the printed line gives {keyed}, not {printed}")
    return found
