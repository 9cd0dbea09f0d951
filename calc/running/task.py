"""One piece of work in a run, and the names that it waits for."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial

from ..book.contents import Chapter
from ..errors import InputError, OverLimit, Place, Refusal
from ..formulas.expr import Expr, Indexed, Name, walk
from ..record.ids import last_index
from .context import Context
from .given import Datum, record_datum
from .look_ups import names_behind
from .names import Row


@dataclass
class Task:
    """`id` is the step that it records, or the chapter of a method. It runs after all that its `names` stand for."""

    id: str
    place: Place
    run: Callable[[], object]
    names: Iterable[str] = field(default_factory=list)
    # How its faults are introduced, if not by its id.
    subject: str | None = None


class Later:
    """Names that a function gives each time that they are asked for."""

    def __init__(self, function: Callable[..., Iterable[str]], *arguments: object) -> None:
        self._names = partial(function, *arguments)

    def __iter__(self) -> Iterator[str]:
        return iter(self._names())


class Needs:
    """The names in some formulas, and further ones. They are read on demand, when the whole book has been declared."""

    def __init__(
        self, context: Context, user: str, *parts: str | Callable[[], Expr] | None, also: Iterable[str] = ()
    ) -> None:
        self._context = context
        self._user = user
        self._parts = parts
        self._also = also

    def __iter__(self) -> Iterator[str]:
        for part in filter(None, self._parts):
            try:
                formula = self._context.parse(part, self._user) if isinstance(part, str) else part()
            except OverLimit:
                raise
            except (Refusal, InputError):
                continue  # the task itself reports why its formula cannot be read
            for node in walk(formula):
                if isinstance(node, Name):
                    yield node.text
                elif isinstance(node, Indexed):
                    yield from names_behind(node.path, self._user, self._context.names)
        yield from self._also


def datum_task(datum: Datum, context: Context) -> Task:
    """The task that records one value under `given`."""
    if datum.declared and datum.declared.shape == "number":
        context.wanted[datum.id] = datum.declared.unit
    if re.fullmatch("[0-9]{1,4}", datum.scalar.word):
        context.counts[datum.id] = int(datum.scalar.word)
    if repeat := datum.scalar.repeat:
        context.names.repeats[datum.id] = repeat
        context.names.rows[datum.id] = Row(*last_index(repeat.row), repeat.first, is_of_input=True)
    needs = Needs(context, datum.id, datum.formula) if datum.formula else ()
    return Task(datum.id, datum.scalar.place, partial(record_datum, datum, context), needs)


def adoption_needs(chapter: Chapter, user: str, context: Context, only: str | None = None) -> Needs:
    """The names in the formulas of a chapter's adopted values, or in that of one result."""
    adoptions = (adoption for name, adoption in chapter.adopt.items() if only in (None, name))
    return Needs(context, user, *(adoption.value.formula for adoption in adoptions))
