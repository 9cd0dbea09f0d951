"""Checks the shape of a book file, and builds the `Book`. A faulty part is reported and the rest is still read."""

import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from decimal import Context as DecimalContext
from decimal import Decimal
from itertools import count
from typing import Any, TypeVar, get_args

from ...calc.book import Adoption, Book, Carry, Case, Chapter, Language, OwnCheck, OwnStep, Trials
from ...calc.declare import refuse_bad_name
from ...calc.errors import InputError, Problem, Problems, Refusal, nearest, quoted, refusing_at
from ...calc.method import method_names
from ...calc.nodes import Listing, Node, Scalar, Table, as_listing, as_scalar, as_table
from ...calc.quantities import read_quantity
from ...calc.rounding import Ties
from ...calc.units import System

T = TypeVar("T")

SETTINGS = {
    "language": get_args(Language),
    "units": get_args(System),
    "carry": get_args(Carry),
    "rounding": get_args(Ties),
}
BOOK_KEYS = ("title", "text", *SETTINGS, "project", "logo", "templates", "include", "given", "chapters")
PROJECT_KEYS = ("name", "facility", "number", "client", "firm", "designer", "checker", "approver", "date", "revision")
CHAPTER_KEYS = (
    "id",
    "method",
    "title",
    "text",
    "given",
    "adopt",
    "steps",
    "checks",
    "each",
    "cases",
    "show",
    "sweep",
    "sizing",
)
TRIAL_KEYS = {
    "sweep": ("vary", "values", "from", "to", "count", "results", "checks"),
    "sizing": ("vary", "candidates", "results", "checks"),
}
MOST_CHAPTERS = 500
MOST_TRIALS = 100
MOST_FOLLOWED = 50
STEP_KEYS = ("id", "formula", "unit", "symbol", "label", "source", "text", "digits", "decimals")
CASE_KEYS = ("name", "given", "adopt")


def with_plain_keys(book: Node) -> Node:
    """The keys that say what is read from files, and in which language, in small letters. `Keys` does the rest."""

    def plain(node: Node, known: Collection[str], lists: dict[str, Callable[[Node], Node]]) -> Node:
        if not isinstance(node, Table):
            return node
        table = node.spelled_as(known)
        changed = {
            key: replace(listing, items=list(map(change, listing.items)))
            for key, change in lists.items()
            if isinstance(listing := table.entries.get(key), Listing)
        }
        return replace(table, entries=table.entries | changed)

    def chapter(node: Node) -> Node:
        return plain(node, CHAPTER_KEYS, {"cases": lambda case: plain(case, CASE_KEYS, {})})

    return plain(book, BOOK_KEYS, {"chapters": chapter})


class Keys:
    """The entries of one table. An entry that is faulty is reported, and then reads as if it were left out."""

    def __init__(self, node: Node, owner: str, known: Collection[str], problems: Problems) -> None:
        self.table, self.owner, self.problems = as_table(node, owner).spelled_as(known), owner, problems
        self.table.refuse_unknown(known, owner, problems)

    def part(self, key: str, shape: Callable[[Node, str], T]) -> T | None:
        if key in self.table.entries:
            with self.problems.catching(self.table.place_of(key)):
                return shape(self.table.entries[key], f"`{key}`")
        return None

    def scalar(self, key: str) -> Scalar | None:
        scalar = self.part(key, as_scalar)
        return None if scalar is None or scalar.is_empty else scalar

    def required(self, key: str) -> Scalar:
        scalar = as_scalar(self.table.entries.get(key, Scalar("", self.table.place)), f"`{key}`")
        if scalar.is_empty:
            raise InputError(Problem(self.table.place, f"{self.owner} has no `{key}`", f"Add `{key}:` and its value."))
        return scalar

    def text(self, key: str) -> str:
        scalar = self.scalar(key)
        return scalar.text.strip() if scalar else ""

    def nested(self, key: str) -> Table:
        return self.part(key, as_table) or Table({}, self.table.place)

    def each(self, key: str, read: Callable[[Node, Problems], T]) -> list[T]:
        found = []
        for item in listing.items if (listing := self.part(key, as_listing)) else []:
            with self.problems.catching(item.place):
                found.append(read(item, self.problems))
        return found

    def whole(self, key: str, allowed: range) -> int | None:
        scalar = self.scalar(key)
        if scalar and scalar.word not in map(str, allowed):
            mend = f"Give a whole number from {allowed[0]} to {allowed[-1]}."
            self.problems.add(scalar.place, f"`{key}` cannot be {quoted(scalar.text)}", mend)
            return None
        return int(scalar.word) if scalar else None


def book_from(node: Node, problems: Problems) -> Book:
    keys = Keys(node, "a book", BOOK_KEYS, problems)
    listed = keys.table.entries.get("chapters")
    if (
        listed is None
        or (isinstance(listed, Scalar) and listed.is_empty)
        or (isinstance(listed, Listing) and not listed.items)
    ):
        problems.add(
            keys.table.place_of("chapters"),
            "the book has no chapters",
            "`keisansho new NAME` writes one to start from.",
        )
    if isinstance(listed, Listing) and len(listed.items) > MOST_CHAPTERS:
        raise InputError(Problem(listed.place, f"the book has more than {MOST_CHAPTERS} chapters", "Split it."))
    project = Keys(keys.nested("project"), "`project`", PROJECT_KEYS, problems)
    return Book(
        node.place,
        _unique(keys.each("chapters", _chapter), "chapter", problems),
        title=keys.text("title"),
        text=keys.scalar("text"),
        project={key: text for key in PROJECT_KEYS if (text := project.text(key))},
        given=keys.nested("given"),
        logo=keys.scalar("logo"),
        templates=keys.scalar("templates"),
        **_settings(keys),
    )


def _settings(keys: Keys) -> dict[str, Any]:
    settings = {}
    for key, options in SETTINGS.items():
        if scalar := keys.scalar(key):
            if scalar.word.lower() in options:
                settings[key] = scalar.word.lower()
            else:
                keys.problems.add(
                    scalar.place, f"`{key}` cannot be {quoted(scalar.text)}", nearest(scalar.word, options)
                )
    return settings


Named = TypeVar("Named", Chapter, OwnStep)


def _unique(items: list[Named], noun: str, problems: Problems) -> list[Named]:
    first: dict[str, Named] = {}
    for item in items:
        if first.setdefault(item.id, item) is not item:
            cause = f"the {noun} id `{item.id}` is used twice; the first is on line {first[item.id].place.line}"
            problems.add(item.place, cause, "Rename one of them.")
    return list(first.values())


def _id(keys: Keys) -> str:
    scalar = keys.required("id")
    refuse_bad_name(scalar.word, scalar.place, f"the id of {keys.owner}")
    return scalar.word


def _chapter(node: Node, problems: Problems) -> Chapter:
    keys = Keys(node, "a chapter", CHAPTER_KEYS, problems)
    method = keys.scalar("method")
    if method and method.word.lower() in method_names():
        method = replace(method, text=method.word.lower())
    for key in ("steps", "checks"):
        if method and key in keys.table.entries:
            mend = "Put them in a chapter of their own, which can use this one's results."
            problems.add(keys.table.place_of(key), f"a chapter with a `method` cannot have `{key}`", mend)
    chapter = Chapter(
        _id(keys),
        node.place,
        method,
        keys.text("title"),
        keys.scalar("text"),
        keys.nested("given"),
        dict(_adoptions(keys.nested("adopt"), problems)),
        _unique(keys.each("steps", _step), "step", problems),
        keys.each("checks", _check),
        keys.scalar("each"),
        keys.each("cases", _case),
        keys.scalar("show"),
    )
    if chapter.show and not (chapter.each or chapter.cases):
        problems.add(
            chapter.show.place, "`show` picks a case, but the chapter has none", "Add `each` or `cases`, or remove it."
        )
    for key in [key for key in ("sweep", "sizing") if key in keys.table.entries]:
        for other in [
            other for other in keys.table.entries if other in CHAPTER_KEYS and other not in ("id", "title", "text", key)
        ]:
            problems.add(
                keys.table.place_of(other),
                f"a chapter with `{key}` cannot have `{other}`",
                "Put it in a chapter of its own.",
            )
        with problems.catching(keys.table.place_of(key)):
            chapter = _with_trials(
                chapter, Keys(keys.table.entries[key], f"`{key}`", TRIAL_KEYS[key], problems), key == "sizing"
            )
    return chapter


def _case(node: Node, problems: Problems) -> Case:
    keys = Keys(node, "a case", CASE_KEYS, problems)
    return Case(keys.required("name"), keys.nested("given"), dict(_adoptions(keys.nested("adopt"), problems)))


def _with_trials(chapter: Chapter, keys: Keys, is_sizing: bool) -> Chapter:
    key = "candidates" if is_sizing else "values"
    values = keys.part(key, as_listing) or (Listing([], keys.table.place) if is_sizing else _even_values(keys))
    if not 1 <= len(values.items) <= MOST_TRIALS:
        raise InputError(
            Problem(values.place, f"there are {len(values.items)} {key}", f"Give from 1 to {MOST_TRIALS}.")
        )
    results = keys.each("results", _result)
    if len(results) > MOST_FOLLOWED:
        raise InputError(Problem(results[-1].place, f"there are more than {MOST_FOLLOWED} results", "Follow fewer."))
    names = ["ratio", "governing", "verdict"]
    for number, result in enumerate(results):
        names.append(next(name for n in count(1) if (name := result.id if n == 1 else f"{result.id}_{n}") not in names))
        results[number] = replace(result, id=names[-1])
    checks = keys.each("checks", lambda node, _: as_scalar(node, "a chapter"))
    trials = Trials(keys.required("vary"), is_sizing, len(values.items), results, checks)
    return replace(chapter, given=Table({key: values}, values.place), trials=trials)


def _even_values(keys: Keys) -> Listing:
    """`from`, `to` and `count`, written out as an author would have typed them."""
    first, last = keys.required("from"), keys.required("to")
    intervals = (keys.whole("count", range(2, MOST_TRIALS + 1)) or 5) - 1
    with refusing_at(last.place):
        start, end = (read_quantity(scalar.text) for scalar in (first, last))
        if start.unit != end.unit:
            raise Refusal("`from` and `to` have different units", "Write both in the same unit.")
    numbers = [start.number + (end.number - start.number) * n / intervals for n in range(intervals + 1)]
    coarsest = min(start.exponent, end.exponent)
    exponent = max(min(coarsest, *(int(number.normalize().as_tuple().exponent) for number in numbers)), coarsest - 3)
    texts = (
        f"{number.quantize(Decimal(1).scaleb(exponent), context=DecimalContext(prec=400))} {start.unit.text}"
        for number in numbers
    )
    return Listing([Scalar(text.strip(), first.place) for text in texts], first.place)


def _result(node: Node, problems: Problems) -> OwnStep:
    """A result to follow through the trials: an id or formula, or a step whose own id may be left out."""
    table = node.spelled_as(STEP_KEYS) if isinstance(node, Table) else Table({"formula": node}, node.place)
    formula = table.entries.get("formula")
    last_name = re.fullmatch(
        r"(?:.*\.)?([^\W\d]\w*)(?:\[\d+\])*",
        formula.word if isinstance(formula, Scalar) and "(" not in formula.word and " " not in formula.word else "",
    )
    return _step(
        replace(table, entries={"id": Scalar(last_name[1] if last_name else "result", node.place), **table.entries}),
        problems,
    )


def _step(node: Node, problems: Problems) -> OwnStep:
    if isinstance(node, Scalar) and "：" not in node.text:
        mend = "Write it as `- {id: y, formula: 2 * x}`."
        raise InputError(Problem(node.place, "a step needs an `id` and a `formula`", mend))
    keys = Keys(node, "a step", STEP_KEYS, problems)
    formula = None
    with problems.catching(node.place):
        formula = keys.required("formula")
    digits, decimals = keys.whole("digits", range(1, 13)), keys.whole("decimals", range(13))
    if digits is not None and decimals is not None:
        problems.add(keys.table.place_of("decimals"), "`digits` and `decimals` are both given", "Keep one of them.")
    symbol, label, source = map(keys.text, ("symbol", "label", "source"))
    return OwnStep(
        _id(keys),
        node.place,
        formula,
        keys.scalar("unit"),
        symbol,
        label,
        source,
        keys.scalar("text"),
        digits,
        decimals,
    )


def _check(node: Node, problems: Problems) -> OwnCheck:
    if isinstance(node, Scalar):
        return OwnCheck(node)
    keys = Keys(node, "a check", ("formula", "label"), problems)
    return OwnCheck(keys.required("formula"), keys.text("label"))


def _adoptions(table: Table, problems: Problems) -> Iterator[tuple[str, Adoption]]:
    """`length: 2.8 m`, `length: {value: 2.8 m, why: …}`, `'depth[2]': 3 m`, or `depth: [~, 3 m]`."""
    waiting = [(key.replace(" ", ""), node, table.place_of(key)) for key, node in table.entries.items()]
    seen = set()
    for name, node, place in waiting:
        with problems.catching(place):
            if isinstance(node, Listing):
                entries = [
                    (n, item)
                    for n, item in enumerate(node.items, 1)
                    if not (isinstance(item, Scalar) and item.is_empty)
                ]
                waiting += [(f"{name}[{n}]", item, item.place) for n, item in entries]
                continue
            if name in seen:
                raise InputError(Problem(place, f"{quoted(name)} is adopted twice", "Remove one of them."))
            seen.add(name)
            noted = node if isinstance(node, Table) else Table({"value": node}, node.place)
            keys = Keys(noted, f"the adopted {quoted(name)}", ("value", "why"), problems)
            yield name, Adoption(keys.required("value"), place, keys.text("why"))
