"""What every part of one run shares: the settings, the record so far, and the meaning of names."""

import re
from collections.abc import Collection, Hashable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Protocol

from .book import Book
from .errors import Blocked, Problems, Refusal, nearest, quoted
from .evaluate import compare
from .expr import Expr, Ref, bind
from .fields import DataFile
from .formula_text import read_formula
from .record import CONDITIONS, Record, Remark, Solved, Step
from .rounding import FIGURES, Rounding, Toward
from .units import System


class Absent(Exception):
    """A formula uses a result that does not exist."""

    def __init__(self, missing: str) -> None:
        super().__init__(missing)
        self.missing = missing

    def remark(self, dependent: str) -> Remark:
        return Remark(dependent, "uses_absent", self.missing)


class FileSource(Protocol):
    """The files that a book may name."""

    def read(self, name: str) -> bytes: ...

    def path(self, name: str) -> str: ...


@dataclass
class Context:
    book: Book
    files: FileSource
    system: System
    problems: Problems
    # Digits added to steps whose rounding, when carried, would hide an N.G.
    extra_digits: Mapping[str, int] = field(default_factory=dict)
    # Someone else's figures, in SI, with which the calculation goes on in place of its own.
    pins: Mapping[str, float] = field(default_factory=dict)
    # Solvers' results by their arguments, so that a second run of a book repeats none.
    solved: dict[Hashable, Solved] = field(default_factory=dict)
    record: Record = field(default_factory=Record)
    # Every input and own step that the book defines, computed yet or not.
    declared: set[str] = field(default_factory=set)
    # Chapters whose results are missing because of a fault, or because an input of theirs does not exist.
    broken: set[str] = field(default_factory=set)
    skipped: set[str] = field(default_factory=set)

    def __post_init__(self) -> None:
        self.rounding = Rounding(self.book.rounding)
        self.method_chapters = {chapter.id for chapter in self.book.chapters if chapter.method}

    @property
    def weights(self) -> bool:
        """Whether a bare `t` or `kg` is a force. The file decides, so that a display option never changes a value."""
        return self.book.units == "gravitational"

    def show(
        self, step: Step, digits: int | None = None, decimals: int | None = None, *, toward: Toward = None
    ) -> None:
        """Round a result for print. Under `carry: shown` go on with that, and only then round `toward` a side."""
        value, extra, carried = float(step.value), self.extra_digits.get(step.id, 0), self.book.carry == "shown"
        toward = toward if carried else None
        step.fixed_digits = carried or digits is not None or decimals is not None
        if decimals is None:
            step.shown = self.rounding.to_figures(value, step.unit, digits or FIGURES, toward=toward)
        else:
            step.shown = self.rounding.to_place(value, step.unit, -decimals, toward=toward)
        if extra:
            step.shown = self.rounding.to_place(value, step.unit, step.shown.exponent - extra, toward=toward)
        if carried and not compare("==", value, step.shown.value):
            step.computed, step.value = value, step.shown.value

    def again(self, **changes: Any) -> "Context":
        """A fresh context for another run of the book."""
        return replace(Context(self.book, self.files, self.system, Problems(), solved=self.solved), **changes)

    def keep(self, step: Step) -> Step:
        if step.id in self.pins and step.is_number:
            step.unpinned, step.value = float(step.value), self.pins[step.id]
        return self.record.add(step)

    def data_file(self, name: str) -> DataFile:
        step = self.record.steps[name]
        return DataFile(step.ref, self.files.path(str(step.value)), self.files.read(str(step.value)))

    def parse(self, text: str) -> Expr:
        return read_formula(text, weights=self.weights)

    def meanings(self, name: str, user: str) -> list[str]:
        """The ids that a name may stand for in the formula of the step `user`, nearest first."""
        chapter = user.partition(".")[0]
        if name.startswith(f"{CONDITIONS}."):
            return [name]
        scopes = [f"{chapter}.{name}", f"{chapter}.given.{name}", f"{CONDITIONS}.{name}", name]
        if user == scopes[1]:
            return scopes[2:]  # `energy: =energy` takes the design condition
        return [*(scope for scope in scopes if scope != user), *([user] if user in scopes else [])]

    def full_id(self, name: str, user: str) -> str:
        """What a name stands for. A method's results are not known until it has run, so they are taken on trust."""
        return next((meaning for meaning in self.meanings(name, user) if meaning in self.declared), name)

    def bound(self, expr: Expr, user: str, local: Mapping[str, Ref] | None = None) -> Expr:
        """The formula with its names bound. Every unknown name is reported, even after one that is blocked."""
        stops: list[Exception] = []

        def look_up(name: str) -> Expr:
            try:
                return local[name] if local and name in local else self.look_up(name, user)
            except (Absent, Blocked, Refusal) as stop:
                stops.append(stop)
                return expr

        result = bind(expr, look_up)
        if refusals := {stop.cause: stop.mend for stop in stops if isinstance(stop, Refusal)}:
            raise Refusal("; ".join(refusals), " ".join(dict.fromkeys(refusals.values())))
        if stops:
            raise next((stop for stop in stops if isinstance(stop, Blocked)), stops[0])
        return result

    def look_up(self, name: str, user: str) -> Ref:
        found = self.full_id(name, user)
        chapter = found.partition(".")[0]
        if found in self.record.steps:
            return self.record.steps[found].ref
        if found in self.record.absent or (chapter in self.skipped and found != chapter):
            raise Absent(found)
        if found in self.declared or (chapter in self.broken and found != chapter):
            raise Blocked
        raise Refusal(f"{quoted(name)} is not defined", self._suggest(name, user))

    def _suggest(self, name: str, user: str) -> str:
        chapter = user.partition(".")[0]
        ids = sorted((self.declared | set(self.record.steps)) - {user})
        near = re.compile(rf"^(?:{re.escape(chapter)}\.given|{re.escape(chapter)}|{CONDITIONS})\.")
        names = [near.sub("", known) for known in ids]
        return suggest_id(name, names, "Give it under `given`, or name another chapter's result as `chapter.name`.")


def suggest_id(name: str, known: Collection[str], otherwise: str = "") -> str:
    """Like `nearest`, but it knows that a list is not one value, and that a chapter's name may have been left off."""
    if element := next((other for other in known if other.startswith(f"{name}[")), None):
        return f"It is a list: name one entry, such as `{element}`."
    if elsewhere := next((other for other in known if other.endswith(f".{name}")), None):
        return f"Did you mean `{elsewhere}`?"
    return nearest(name, known, otherwise)
