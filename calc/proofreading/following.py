"""Follows symbols from where they are found to where they are put in."""

import math
import re
from collections.abc import Container, Iterator
from dataclasses import dataclass

from ..formulas.expr import Expr, Name, Op
from .numerals import Figure
from .printed_units import may_be_symbol, unit_of
from .readings import figures_in
from .recomputing import Finding
from .symbols import Known, Symbols

MAX_CARRIED = 10
# A symbol is held to its value for this many lines. One with a subscript and only one value is held for longer.
MAX_LINES = 100
MAX_LINES_PARTICULAR = 1000
MAX_GLUED_LENGTH = 12

Pairs = list[tuple[str, Figure]]


class _Unlike(Exception):
    """The form in figures is not laid out as the form in symbols is."""


@dataclass(frozen=True)
class Substituted:
    """A formula with the latest value of each symbol in its place."""

    tree: Expr
    used: dict[str, Known]
    is_clear: bool
    """Whether each symbol has had only one value."""


def with_units_as_symbols(node: Expr) -> Expr:
    """In a formula in symbols, the t of `2t` is one more symbol."""
    if isinstance(node, Op):
        return Op(node.name, tuple(map(with_units_as_symbols, node.args)))
    if isinstance(node, Figure) and node.unit.isalpha() and may_be_symbol(node.unit) and not node.decimals > 2:
        return Op("*", (Figure(node.value), Name(node.unit)))
    return node


def _glued(name: str, known: Container[str]) -> list[str] | None:
    """The known symbols that were printed with nothing between, as b and d are in `bd`."""
    if name in known:
        return [name]
    if not 0 < len(name) <= MAX_GLUED_LENGTH or name[0] in "ΣΔ":
        return None
    parts = re.findall(r"\D[0-9']*", name)
    for count in range(1, min(len(parts), 3)):
        rest = "".join(parts[count:])
        if rest in known and all(part in known for part in parts[:count]):
            return [*parts[:count], rest]
    return None


def _unglued(node: Expr, known: Container[str]) -> Expr:
    if isinstance(node, Name):
        first, *others = _glued(node.text, known) or [node.text]
        product: Expr = Name(first)
        for name in others:
            product = product * Name(name)
        return product
    if not isinstance(node, Op):
        return node
    args = tuple(_unglued(arg, known) for arg in node.args)
    if node.name == "^" and isinstance(node.args[0], Name) and isinstance(args[0], Op):
        return args[0].args[0] * Op("^", (args[0].args[1], args[1]))
    return Op(node.name, args)


def is_product(form: Expr | None, symbols: Symbols) -> bool:
    """Whether what looks like one name is several known symbols, as `BH` may be."""
    return isinstance(form, Name) and len(_glued(form.text, symbols.values) or ()) > 1


def substituted(form: Expr, symbols: Symbols) -> Substituted | None:
    """The formula in figures, or None if a symbol has no value."""
    used: dict[str, Known] = {}

    def put_in(node: Expr) -> Expr:
        if isinstance(node, Name):
            used[node.text] = symbols.values[node.text][-1]
            return used[node.text].figure
        return Op(node.name, tuple(map(put_in, node.args))) if isinstance(node, Op) else node

    try:
        tree = put_in(_unglued(form, symbols.values))
    except KeyError:
        return None
    is_clear = all(len(symbols.values[name]) == 1 and known.is_stated for name, known in used.items())
    return Substituted(tree, used, is_clear)


def paired(form: Expr, working: Expr, symbols: Symbols) -> Pairs:
    """What was put in for each symbol. It is nothing unless both forms are laid out alike."""
    form = with_units_as_symbols(form)
    for attempt in (_unglued(form, symbols.values), form):
        try:
            return list(_pairs(attempt, working))
        except _Unlike:
            continue
    return []


def _pairs(form: Expr, working: Expr) -> Iterator[tuple[str, Figure]]:
    if isinstance(form, Name):
        if isinstance(working, Figure):
            yield form.text, working
        return
    if isinstance(form, Figure):
        if not isinstance(working, Figure) or working.value != form.value:
            raise _Unlike
        return
    assert isinstance(form, Op)
    if form.name == "pi":
        return
    if form.name == "neg" and isinstance(working, Figure):
        yield from _pairs(form.args[0], working.negated(working.start))
        return
    if not isinstance(working, Op):
        raise _Unlike
    if form.name in ("*", "/"):
        for mine, theirs in zip(_factors(form), _factors(working), strict=True):
            yield from _pairs_of_all(mine, _without_conversion(theirs, len(mine)))
    elif form.name == working.name:
        yield from _pairs_of_all(list(form.args), list(working.args))
    else:
        raise _Unlike


def _pairs_of_all(forms: list[Expr], workings: list[Expr]) -> Iterator[tuple[str, Figure]]:
    if len(forms) != len(workings):
        raise _Unlike
    for form, working in zip(forms, workings, strict=True):
        yield from _pairs(form, working)


def _factors(node: Expr) -> tuple[list[Expr], list[Expr]]:
    """What multiplies, and what divides."""
    if not isinstance(node, Op) or node.name not in ("*", "/"):
        return [node], []
    above, below = _factors(node.args[0])
    more_above, more_below = _factors(node.args[1])
    if node.name == "/":
        return above + more_below, below + more_above
    return above + more_above, below + more_below


def _without_conversion(factors: list[Expr], wanted: int) -> list[Expr]:
    if len(factors) == wanted:
        return factors
    return [factor for factor in factors if not (isinstance(factor, Figure) and factor.value in (1e3, 1e6))]


def is_same_value(put: Figure, found: Figure) -> bool:
    """Whether two figures may be one value, rounded differently, with another sign, or in another unit."""
    units = [unit_of(figure.unit) for figure in (put, found)]
    factors = [1.0]
    if units[0] and units[1] and put.unit and found.unit and units[0].dimension == units[1].dimension:
        factors.append(units[1].scale / units[0].scale)
    elif put.value and found.value:
        factors += [math.pow(10, round(math.log10(abs(put.value)) - math.log10(abs(found.value)))), 12, 1 / 12]
        factors += [math.pi / 180, 180 / math.pi]
    return any(
        abs(abs(put.value) - abs(found.value) * factor) < max(put.step, found.step * factor) * (1 - 1e-9)
        and (factor == 1 or abs(abs(put.value) - abs(found.value) * factor) <= 0.05 * abs(put.value))
        for factor in factors
    )


def _is_stale(symbol: str, history: list[Known], symbols: Symbols) -> bool:
    """Whether the letter has probably gone on to mean something else."""
    is_particular = len(symbol) > 1 and len(history) == 1
    return symbols.now - history[-1].line > (MAX_LINES_PARTICULAR if is_particular else MAX_LINES)


def changed_symbol(pairs: Pairs, working: Expr, symbols: Symbols) -> Finding | None:
    """A question on the first symbol that is put in with a value which it has never had."""
    figures = figures_in(working)
    for symbol, put in pairs:
        history = symbols.values.get(symbol, [])
        if not history or not history[-1].is_stated or abs(put.value) in symbols.listed:
            continue
        if any(is_same_value(put, known.figure) for known in history) or _is_stale(symbol, history, symbols):
            continue
        # M may stand for the Mmax that was just found.
        if any(name in ("", f"{symbol}max") and is_same_value(put, figure) for name, figure in symbols.latest):
            continue
        # Factors are not always put in in the order of their symbols.
        if any(figure.value == history[-1].figure.value for figure in figures):
            continue
        known = history[-1]
        place = known.where or f"p. {known.page}"
        details = (("symbol", symbol), ("put", put.typed), ("found", known.figure.typed), ("place", place))
        return Finding("query", reason="other_value", details=details)
    return None


def carried(pairs: Pairs, working: Expr, symbols: Symbols) -> tuple[int, ...]:
    """The wrong marks whose figures this calculation puts in, at first or second hand."""
    numbers: set[int] = set()
    for symbol, put in pairs:
        for known in symbols.values.get(symbol, [])[-1:]:
            if is_same_value(put, known.figure):
                numbers.update(known.carries)
    for figure in figures_in(working):
        numbers.update(symbols.carried_by(figure))
    return tuple(sorted(numbers)[:MAX_CARRIED])
