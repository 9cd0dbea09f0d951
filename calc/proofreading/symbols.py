"""What the document has said of each symbol so far. All of it is bounded, and the oldest is forgotten first."""

from collections import OrderedDict
from dataclasses import dataclass
from typing import TypeVar

from ..formulas.expr import Expr
from .numerals import Figure

MAX_SYMBOLS = 2000
MAX_VALUES = 12
MAX_FORMS = 300
MAX_FIGURES = 2000

_Key = TypeVar("_Key")
_Entry = TypeVar("_Entry")


class Recent(OrderedDict[_Key, _Entry]):
    """A dictionary that keeps only its newest entries."""

    def __init__(self, limit: int) -> None:
        super().__init__()
        self.limit = limit

    def put(self, key: _Key, entry: _Entry) -> None:
        self[key] = entry
        self.move_to_end(key)
        if len(self) > self.limit:
            self.popitem(last=False)


@dataclass(frozen=True)
class Known:
    """A value that a symbol was given or found to have."""

    figure: Figure
    printed: str
    page: int | None
    where: str
    is_stated: bool = True
    """Whether an equation says so. A figure that merely stands beside the symbol is less sure."""
    carries: tuple[int, ...] = ()
    """The wrong marks that it is or rests on."""


class Symbols:
    def __init__(self) -> None:
        self.values: Recent[str, list[Known]] = Recent(MAX_SYMBOLS)
        # The last formula in symbols for each, whose figures may come some rows later.
        self.forms: Recent[str, Expr] = Recent(MAX_FORMS)
        # The sizes of earlier results, each with the wrong marks that it is or rests on.
        self.results: Recent[float, tuple[int, ...]] = Recent(MAX_FIGURES)
        # The sizes of figures in tables and lists, any of which may be a symbol's value in another case.
        self.listed: Recent[float, None] = Recent(MAX_FIGURES)

    def remember(self, symbol: str, known: Known) -> None:
        if not symbol:
            return
        others = [other for other in self.values.get(symbol, []) if other.figure.value != known.figure.value]
        self.values.put(symbol, [*others[1 - MAX_VALUES :], known])
