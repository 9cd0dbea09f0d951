"""YAML into nodes. PyYAML only parses: its resolver would turn `1:3` into 63, and let a repeated key win."""

import re
import unicodedata
from collections.abc import Iterator

import yaml

from ...calc.errors import InputError, Place, Problem, Problems, quoted
from ...calc.nodes import Listing, Node, Scalar, Table

MAX_DEPTH = 30
MAX_NODES = 500_000
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufdd0-\ufdef\ufffe\uffff]")
_PARSER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_yaml(text: str, file: str, problems: Problems) -> Node:
    """The document's tree. Faults that leave it readable go to `problems`; the others are raised."""
    try:
        return _Builder(yaml.parse(text, _PARSER), file, problems).document()
    except yaml.MarkedYAMLError as error:
        raise InputError(_syntax_problem(error, text, file)) from None
    except yaml.YAMLError:
        odd = _CONTROL.search(text)
        place = Place(file, text.count("\n", 0, odd.start()) + 1 if odd else 0)
        raise InputError(Problem(place, "the file holds a control character", "Remove it.")) from None


def _syntax_problem(error: yaml.MarkedYAMLError, text: str, file: str) -> Problem:
    unclosed = error.context_mark and re.search("flow|quoted|simple key", error.context or "")
    mark = error.context_mark if unclosed else error.problem_mark
    number = mark.line if mark else 0
    lines = text.split("\n")
    line, before = "".join(lines[number : number + 1]), "".join(lines[max(number - 1, 0) : number])
    if re.match(r" *[\t\u3000]", line):
        mend = "Indent with plain spaces, not tabs or full-width spaces."
    elif re.search(r"^[^:]*(：|:\u3000)", line) or re.search(r"^[^:]*(：|:\u3000)", before):
        mend = "After a key, write a half-width colon and a half-width space."
    elif re.search(r"[{\[].*\w\[|: +[{*&!%@`]|: .*: ", line):
        mend = "Put quotes round a key or value that holds `[`, `{` or `: `, or starts with a sign such as `*`."
    else:
        mend = "Check the indentation, the space after each colon, and that brackets and quotes are closed."
    return Problem(Place(file, number + 1, mark.column + 1 if mark else 0), f"not valid YAML: {error.problem}", mend)


class _Builder:
    def __init__(self, events: Iterator[yaml.Event], file: str, problems: Problems) -> None:
        self.events, self.file, self.problems = events, file, problems
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.size = 0
        self.last_scalar: yaml.ScalarEvent | None = None

    def place(self, event: yaml.Event) -> Place:
        assert event.start_mark is not None
        return Place(self.file, event.start_mark.line + 1, event.start_mark.column + 1)

    def fail(self, event: yaml.Event, cause: str, mend: str) -> InputError:
        return InputError(Problem(self.place(event), cause, mend))

    def document(self) -> Node:
        documents = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                node = self.node(next(self.events), 0)
                if not (isinstance(node, Scalar) and node.is_empty):
                    documents.append(node)
                if len(documents) > 1:
                    raise self.fail(event, "a second document starts here", "Remove the `---` line.")
        return documents[0] if documents else Scalar("", Place(self.file, 1))

    def node(self, event: yaml.Event, depth: int) -> Node:
        size_before = self.size
        if depth > MAX_DEPTH:
            raise self.fail(event, f"the file is nested more than {MAX_DEPTH} deep", "Flatten it.")
        if getattr(event, "tag", None):
            raise self.fail(event, "YAML tags are not read", "Put a value that starts with `!` in quotes.")
        node: Node
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.fail(
                    event, f"no anchor {quoted(str(event.anchor))} comes before", "Quote text that starts with `*`."
                )
            node, size = self.anchors[event.anchor]
            self.size += size
        elif isinstance(event, yaml.ScalarEvent):
            node = self.scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Listing([self.node(item, depth + 1) for item in self.children()], self.place(event))
        else:
            node = self.table(event, depth)
        self.size += 1
        if self.size > MAX_NODES:
            raise self.fail(
                event, f"the file unfolds to more than {MAX_NODES:,} values", "Use fewer aliases, or split it."
            )
        if not isinstance(event, yaml.AliasEvent) and (anchor := getattr(event, "anchor", None)):
            self.anchors[anchor] = node, self.size - size_before
        return node

    def children(self) -> Iterator[yaml.Event]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def scalar(self, event: yaml.ScalarEvent) -> Scalar:
        before, self.last_scalar = self.last_scalar, event
        if before and before.end_mark and event.start_mark and not before.style and not event.style:
            adjoins = (before.end_mark.line, before.end_mark.column + 1) == (
                event.start_mark.line,
                event.start_mark.column,
            )
            if adjoins and re.fullmatch(r"[-+]?\d{1,3}", before.value) and re.match(r"\d{3}(?!\d)", event.value):
                cause = f"the comma splits {quoted(f'{before.value},{event.value}')} into two values"
                self.problems.add(self.place(before), cause, "Quote one number, or put a space between two.")
        place = self.place(event)
        if _CONTROL.search(event.value):
            self.problems.add(
                place, "the text holds a control character", "Remove it; in double quotes, `\\` starts one."
            )
        return Scalar(event.value, Place(self.file, place.line + 1) if event.style in ("|", ">") else place)

    def table(self, start: yaml.Event, depth: int) -> Table:
        table = Table({}, self.place(start))
        merged: list[Node] = []
        for event in self.children():
            key_node, value = self.node(event, depth + 1), self.node(next(self.events), depth + 1)
            if not isinstance(key_node, Scalar):
                raise self.fail(event, "a key must be a single word", "Put text that starts with `{{` in quotes.")
            key = unicodedata.normalize("NFKC", key_node.text).strip()
            if key_node.text.startswith("\u3000"):
                self.problems.add(key_node.place, "a full-width space does not indent", "Indent with plain spaces.")
            elif key == "<<":
                merged += value.items if isinstance(value, Listing) else [value]
            elif key in table.entries:
                cause = f"{quoted(key)} is given twice; the first is on line {table.key_places[key].line}"
                self.problems.add(key_node.place, cause, "Remove or rename one of them.")
            else:
                table.entries[key], table.key_places[key] = value, key_node.place
        for other in merged:
            if not isinstance(other, Table):
                raise self.fail(start, "`<<` merges only `key: value` lines", "Point it at an anchor on such lines.")
            for key in [key for key in other.entries if key not in table.entries]:
                table.entries[key], table.key_places[key] = other.entries[key], other.place_of(key)
        return table
