"""What the names in a formula stand for."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from ..book.nodes import Repeat
from ..errors import Blocked, OverLimit, Place, Problem, Refusal, quoted
from ..formulas.expr import Expr, Name, Op, Ref, bind, walk
from ..formulas.units import PURE
from ..record.ids import (
    CONDITIONS,
    chapter_of,
    condition_id,
    first_index,
    holders_of,
    list_pattern,
    with_case,
    without_indices,
)
from ..record.steps import Record, Remark
from .name_advice import suggest_name
from .scopes import Scopes

MAX_STEPS = 50_000
MAX_TERMS = 500_000
# The unknown names that are reported for one formula.
_MAX_UNKNOWN = 5


class Absent(Exception):
    """A formula uses a result that does not exist."""

    def __init__(self, missing: str) -> None:
        super().__init__(missing)
        self.missing = missing

    def remark(self, dependent: str) -> Remark:
        """Why the step `dependent` is absent too, or why that check cannot be made."""
        return Remark(dependent, "uses_absent", self.missing)


class Lookup(NamedTuple):
    """A name in the formula of `user`, and the id that it was taken for."""

    user: str
    name: str
    found: str


class Gathering(NamedTuple):
    """A `sum`, `max` or `min` over lists: for each name in it, the ids of the entries that it ran over."""

    user: str
    lists: Mapping[str, list[str]]


@dataclass
class Names:
    """Finds the step that each name in a formula stands for. A `user` is the id of the step whose formula it is."""

    record: Record
    # The book, as the place of a fault that belongs to no one line.
    place: Place = field(default_factory=Place)
    chapters: Collection[str] = ()
    # Every input and own step that the book defines, computed yet or not.
    declared: set[str] = field(default_factory=set)
    # Chapters, or cases of them, whose results are missing: through a fault, or because an input does not exist.
    broken: set[str] = field(default_factory=set)
    skipped: set[str] = field(default_factory=set)
    # Lists, groups and chapters whose contents are not all known, through a fault that has been reported.
    partial: set[str] = field(default_factory=set)
    # The number of entries of each of the author's own lists.
    lengths: dict[str, int] = field(default_factory=dict)
    # The formulas that `each` wrote out, by their users.
    repeats: dict[str, Repeat] = field(default_factory=dict)
    # How each name was read, and each user's formula once bound. Oversights and causes of faults are found from these.
    lookups: list[Lookup] = field(default_factory=list)
    gatherings: list[Gathering] = field(default_factory=list)
    formulas: dict[str, Expr] = field(default_factory=dict)
    outlines: dict[str, Expr] = field(default_factory=dict)
    # What the formulas of method files may see.
    scopes: Scopes = field(default_factory=Scopes)
    # The names, numbers and operators of all formulas so far.
    terms: int = 0
    # How many ids have been looked through for near spellings.
    searched: int = 0
    _lists: dict[str, dict[str, None]] = field(default_factory=lambda: defaultdict(dict))
    # How many steps, absent results and declared ids have been filed in `_lists`.
    _listed: tuple[int, int, int] = (0, 0, 0)

    def count(self, user: str, terms: int = 0) -> None:
        """Add to the size of the book, and stop one that is too large before it has taken minutes."""
        self.terms += terms
        if self.terms > MAX_TERMS or max(len(self.declared), len(self.record.steps)) > MAX_STEPS:
            limit = f"{MAX_TERMS:,} terms in its formulas" if self.terms > MAX_TERMS else f"{MAX_STEPS:,} steps"
            cause = f"at {quoted(user)} the book comes to more than {limit}"
            raise OverLimit(Problem(self.place, cause, "Use shorter lists or fewer cases, or split the book."))

    def case_of(self, name: str) -> int:
        """The number of the case that an id belongs to, or 0 if its chapter does not repeat."""
        return first_index(name) if chapter_of(name) in self.record.cases else 0

    def meanings(self, name: str, user: str) -> list[str]:
        """The ids that a name may stand for, nearest first."""
        case = self.case_of(user)
        if case:
            name = name.replace("[case]", f"[{case}]")
        return self.scopes.meanings(name, user, case, self._own_meanings(name, user, case))

    def _own_meanings(self, name: str, user: str, case: int) -> list[str]:
        chapter = chapter_of(user)
        if name.startswith(f"{CONDITIONS}."):
            return [name]
        own_step = with_case(f"{chapter}.{name}", case)
        own_input = with_case(f"{chapter}.given.{name}", case)
        outer = self._outer_meanings(name, chapter, case)
        if user == own_input:
            return outer  # `energy: =energy` takes the design condition
        meanings = [own_step, own_input, *outer]
        if user in meanings:
            # A formula names its own step only if the name can stand for nothing else.
            return [*(meaning for meaning in meanings if meaning != user), user]
        return meanings

    def _outer_meanings(self, name: str, chapter: str, case: int) -> list[str]:
        """Outside its chapter: a key of the case's row, a design condition, or another chapter's step."""
        if not case:
            return [condition_id(name), name]
        cases = self.record.cases[chapter]
        meanings = []
        if cases.rows:
            meanings.append(f"{cases.rows}[{case}].{name}")
        meanings.append(condition_id(name))
        other = self.record.cases.get(chapter_of(name))
        if other and other.key == cases.key and "." in name:
            meanings.append(with_case(name, case))
        return [*meanings, name]

    def _is_known(self, name: str) -> bool:
        return name in self.declared or name in self.record.steps or name in self.record.absent

    def full_id(self, name: str, user: str) -> str | None:
        """The nearest known id that a name may stand for."""
        return next(filter(self._is_known, self.meanings(name, user)), None)

    def is_unknowable(self, name: str, user: str) -> bool:
        """Whether a name may stand in something that could not be read."""
        if not self.partial:
            return False
        holders = {holder for meaning in self.meanings(name, user) for holder in (*holders_of(meaning), meaning)}
        if "." in name and chapter_of(name) in self.chapters:
            holders -= {CONDITIONS, chapter_of(user)} - {chapter_of(name)}
        return not self.partial.isdisjoint(holders)

    def members(self, name: str, user: str) -> dict[str, str]:
        """The entries of the list that a name stands for, by their indices."""
        for meaning in self.meanings(name, user):
            if not (alike := self.alike(without_indices(meaning).replace("[all]", ""))):
                continue
            self.count(user, len(alike) // 50)
            pattern = list_pattern(meaning)
            found = {"".join(match.groups()): other for other in alike if (match := pattern.fullmatch(other))}
            self.count(user, len(found) // 5)
            if found := {key: other for key, other in found.items() if other != user}:
                return dict(sorted(found.items(), key=lambda entry: list(map(int, re.findall(r"\d+", entry[0])))))
        return {}

    def alike(self, family: str) -> Collection[str]:
        """The known ids that differ only in their indices. Ids are never removed, so only new ones need filing."""
        steps, absent, declared = self._listed
        record = self.record
        for name in (
            *islice(reversed(record.steps), len(record.steps) - steps),
            *islice(reversed(record.absent), len(record.absent) - absent),
            *(self.declared if len(self.declared) > declared else ()),
        ):
            self._lists[without_indices(name)][name] = None
        self._listed = len(record.steps), len(record.absent), len(self.declared)
        return self._lists.get(family, ())

    def bound(self, expr: Expr, user: str, local: Mapping[str, Ref] | None = None) -> Expr:
        """The formula with its names bound. Unknown names are reported, even after one that is blocked."""
        stops: list[Exception] = []
        unknown: set[str] = set()
        # Whoever gathered `local` has looked through the record for it.
        self.count(user, _size(expr) + (len(self.record.steps) // 20 if local else 0))

        def look_up(name: str) -> Expr:
            if name in unknown or len(unknown) >= _MAX_UNKNOWN:
                return expr
            try:
                return local[name] if local and name in local else self.look_up(name, user)
            except (Absent, Blocked, Refusal) as stop:
                stops.append(stop)
                if isinstance(stop, Refusal):
                    unknown.add(name)
                return expr

        unrolled = self._unrolled(expr, user)
        result = bind(unrolled, look_up)
        if refusals := {stop.cause: stop.mend for stop in stops if isinstance(stop, Refusal)}:
            raise Refusal("; ".join(refusals), " ".join(dict.fromkeys(refusals.values())))
        if stops:
            self._keep_outline(unrolled, user)
            raise next((stop for stop in stops if isinstance(stop, Blocked)), stops[0])
        self.formulas.setdefault(user, result)
        repeated = self.record.steps.get(result.id) if isinstance(result, Ref) else None
        while repeated and repeated.is_alias:  # the book follows such a chain each time it prints a link of it
            self.count(user, 1)
            repeated = self.record.steps[repeated.uses[0]]
        return result

    def _keep_outline(self, expr: Expr, user: str) -> None:
        """A formula that cannot be calculated still says what dimensions it needs, which helps to trace a fault."""

        def stand_in(name: str) -> Ref:
            found = self.full_id(name, user) or name
            return self.record.steps[found].ref if found in self.record.steps else Ref(found, PURE, 1.0)

        self.outlines.setdefault(user, bind(expr, stand_in))

    def _unrolled(self, expr: Expr, user: str) -> Expr:
        """Writes out `max(abs(frame.moment))` or `sum(piles.count * piles.area)` with a term for each entry."""
        if not isinstance(expr, Op):
            return expr
        args = tuple(self._unrolled(arg, user) for arg in expr.args)
        if expr.name not in ("max", "min", "sum") or len(args) > 1:
            return Op(expr.name, args)
        unknown = [
            node.text for node in walk(args[0]) if isinstance(node, Name) and self.full_id(node.text, user) is None
        ]
        lists = {name: self.members(name, user) for name in dict.fromkeys(unknown)}
        for name, members in lists.items():
            if not members or any(chapter_of(other) == chapter_of(name) for other in (*self.broken, *self.skipped)):
                self.look_up(name, user, whole_list=True)
        if self.partial and any(self._may_be_cut_short(node, user) for node in walk(args[0])):
            raise Blocked
        if not lists:
            raise Refusal(
                f"`{expr.name}` of one value needs a list", "Name a list without its index, or give more values."
            )
        keys = list(next(iter(lists.values())))
        if any(list(members) != keys for members in lists.values()):
            raise Refusal(f"the lists {', '.join(map(quoted, lists))} differ in length", _unmatched(lists))
        self.gatherings.append(Gathering(user, {name: list(members.values()) for name, members in lists.items()}))
        self.count(user, len(keys) * _size(args[0]))
        terms = (bind(args[0], lambda name, key=key: Name(lists[name][key] if name in lists else name)) for key in keys)  # type: ignore[misc]
        return Op("+" if expr.name == "sum" else expr.name, tuple(terms), over_list=True)

    def _may_be_cut_short(self, node: Expr, user: str) -> bool:
        """A chapter whose cases could not be read has single values where it should have lists."""
        if not isinstance(node, Name):
            return False
        chapter = chapter_of(self.full_id(node.text, user) or node.text)
        return chapter != CONDITIONS and chapter in self.partial

    def look_up(self, name: str, user: str, *, whole_list: bool = False) -> Ref:
        """The step that a name stands for.

        Raises `Absent` if it does not exist in this design, `Blocked` if a reported fault hides it, and otherwise
        `Refusal` if there is none.
        """
        found = self.full_id(name, user)
        if found is not None:
            self.lookups.append(Lookup(user, name, found))
        if found is not None and found in self.record.steps:
            return self.record.steps[found].ref
        if found is not None:
            raise Absent(found) if found in self.record.absent else Blocked
        for owner in self._owners(name, user, whole_list):
            if owner in self.broken:
                raise Blocked
            if owner in self.skipped:
                raise Absent(name)
        if self.is_unknowable(name, user):
            raise Blocked
        raise Refusal(f"{quoted(name)} is not defined", suggest_name(self, name, user))

    def _owners(self, name: str, user: str, whole_list: bool) -> list[str]:
        """The runs of a method that could have given a result of this name."""
        chapter = chapter_of(name)
        if "." not in name:
            chapter = chapter_of(user) if "{" in user else ""  # only prose may name a method's own results
        cases = self.record.cases.get(chapter)
        wanted = next(
            (self.case_of(meaning) for meaning in self.meanings(name, user) if chapter_of(meaning) == chapter), 0
        )
        if cases is None:
            return [chapter]
        if wanted and not whole_list:
            return [with_case(chapter, wanted)]
        return [with_case(chapter, number) for number in range(1, len(cases.names) + 1)]


def _unmatched(lists: Mapping[str, Mapping[str, str]]) -> str:
    """Names the first entry that one of the lists lacks."""
    every = dict.fromkeys(key for members in lists.values() for key in members)
    for name, members in lists.items():
        for key in every:
            if key not in members:
                return f"{quoted(name)} has no entry {key}. Combine only lists that match."
    return "Combine only lists that match."


def _size(expr: Expr) -> int:
    return sum(1 for _ in walk(expr))
