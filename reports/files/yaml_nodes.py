"""YAML into nodes. PyYAML only parses: its resolver would turn `1:3` into 63, and let a repeated key win."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

import yaml

from ...calc.book.nodes import HALF_WIDTH_COLON, Listing, Node, Scalar, Table
from ...calc.errors import InputError, Place, Problem, Problems, quoted

MAX_LINES = 500_000
MAX_DEPTH = 30
MAX_NODES = 200_000
MAX_CHARACTERS = 2_000_000
MAX_VALUE_LENGTH = 20_000
_ODD_SPACES = "\t\u3000\xa0"
# In these, `桟橋 #2` is more likely a number than the start of a comment.
_WORDED = ("title", "name", "label", "facility", "number", "text", "why", "source", "ja", "en")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufdd0-\ufdef\ufffe\uffff]")
_PARSER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_yaml(text: str, file: str, problems: Problems) -> Node:
    """The document's tree. Faults that leave it readable go to `problems`; the others are raised."""
    if text.count("\n") > MAX_LINES:
        raise InputError(Problem(Place(file), f"the file has more than {MAX_LINES:,} lines", "Split it."))
    text = "\n".join(map(_without_odd_end, text.split("\n")))
    try:
        return _Builder(text, file, problems).document()
    except yaml.MarkedYAMLError as error:
        raise InputError(_syntax_problem(error, text, file)) from None
    except yaml.YAMLError:
        odd = _CONTROL.search(text)
        place = Place(file, text.count("\n", 0, odd.start()) + 1 if odd else 0)
        raise InputError(Problem(place, "the file holds a control character", "Remove it.")) from None


def _without_odd_end(line: str) -> str:
    """Nobody can see a tab or a full-width space at the end of a line, but YAML would read it."""
    bare = line.rstrip(f" {_ODD_SPACES}")
    return bare if line[len(bare) :].strip(" ") else line


def _syntax_problem(error: yaml.MarkedYAMLError, text: str, file: str) -> Problem:
    unclosed = error.context_mark and re.search("flow|quoted|simple key", error.context or "")
    mark = error.context_mark if unclosed else error.problem_mark
    number = mark.line if mark else 0
    lines = text.split("\n")
    line, before = ("".join(lines[max(start, 0) : start + 1])[:300] for start in (number, number - 1))
    if line.startswith("```"):
        mend = "Remove the lines of backticks, which came along when the text was copied."
    elif any(re.match(f" *-?[{_ODD_SPACES}]", near) for near in (line, before)):
        mend = "Indent with plain spaces, not tabs, full-width spaces or no-break spaces."
    elif any(re.match("[^:]*(：|:[\u3000\xa0])", near) for near in (line, before)):
        mend = HALF_WIDTH_COLON
    elif re.search(r"[{\[].*\w\[|: +[{*&!%@`]|: .*: ", line):
        mend = "Put quotes round a key or value that holds `[`, `{` or `: `, or starts with a sign such as `*`."
    else:
        mend = "Check the indentation, the space after each colon, and that brackets and quotes are closed."
    return Problem(Place(file, number + 1, mark.column + 1 if mark else 0), f"not valid YAML: {error.problem}", mend)


class _Anchored(NamedTuple):
    """A node, and what each alias of it adds to the file."""

    node: Node
    size: int
    characters: int
    height: int


class _Builder:
    def __init__(self, text: str, file: str, problems: Problems) -> None:
        self.events: Iterator[yaml.Event] = yaml.parse(text, _PARSER)
        self.lines, self.file, self.problems = text.split("\n"), file, problems
        self.anchors: dict[str, _Anchored] = {}
        self.size = self.characters = self.deepest = 0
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
        size_before, characters_before, deepest_before = self.size, self.characters, self.deepest
        self.deepest = depth
        self.hold_to_limits(event)
        if getattr(event, "tag", None):
            raise self.fail(event, "YAML tags are not read", "Put a value that starts with `!` in quotes.")
        node: Node
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.fail(
                    event, f"no anchor {quoted(str(event.anchor))} comes before", "Quote text that starts with `*`."
                )
            node, size, characters, height = self.anchors[event.anchor]
            self.size, self.characters, self.deepest = self.size + size, self.characters + characters, depth + height
        elif isinstance(event, yaml.ScalarEvent):
            node = self.scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Listing([self.node(item, depth + 1) for item in self.children()], self.place(event))
        else:
            node = self.table(event, depth)
        self.size += 1
        self.hold_to_limits(event)
        if not isinstance(event, yaml.AliasEvent) and (anchor := getattr(event, "anchor", None)):
            added = self.size - size_before, self.characters - characters_before, self.deepest - depth
            self.anchors[anchor] = _Anchored(node, *added)
        self.deepest = max(self.deepest, deepest_before)
        return node

    def hold_to_limits(self, event: yaml.Event) -> None:
        if self.deepest > MAX_DEPTH:
            raise self.fail(event, f"the file is nested more than {MAX_DEPTH} deep", "Flatten it.")
        if self.size > MAX_NODES or self.characters > MAX_CHARACTERS:
            cause = f"the file unfolds to more than {MAX_NODES:,} values or {MAX_CHARACTERS:,} characters"
            raise self.fail(event, cause, "Use fewer aliases, or split it.")

    def children(self) -> Iterator[yaml.Event]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def scalar(self, event: yaml.ScalarEvent) -> Scalar:
        if len(event.value) > MAX_VALUE_LENGTH:
            raise self.fail(event, f"the value is longer than {MAX_VALUE_LENGTH:,} characters", "Split it.")
        self.characters += len(event.value)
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
        if not event.style and re.search("[\u3000\xa0]#", event.value):
            mend = "Put a half-width space before a comment, or quotes round a text that holds `#`."
            self.problems.add(place, "a `#` after a full-width space starts no comment", mend)
        return Scalar(event.value, Place(self.file, place.line + 1) if event.style in ("|", ">") else place)

    def refuse_cut_text(self) -> None:
        event = self.last_scalar
        if event and event.end_mark and not event.style:
            line, end = "".join(self.lines[event.end_mark.line : event.end_mark.line + 1]), event.end_mark.column
            if re.match(r" #\d", line[end : end + 3]):
                mend = "Put quotes round a text that holds `#`, or a space after the `#` of a comment."
                self.problems.add(self.place(event), f"{quoted(line[end + 1 :])} would be lost as a comment", mend)

    def table(self, start: yaml.Event, depth: int) -> Table:
        table = Table({}, self.place(start))
        merged: list[Node] = []
        for event in self.children():
            key_node, value = self.node(event, depth + 1), self.node(next(self.events), depth + 1)
            if not isinstance(key_node, Scalar):
                raise self.fail(event, "a key must be a single word", "Put text that starts with `{{` in quotes.")
            key = unicodedata.normalize("NFKC", key_node.text).strip()
            if key.lower() in _WORDED and isinstance(value, Scalar):
                self.refuse_cut_text()
            if key_node.text.startswith(("\u3000", "\xa0")):
                cause = "a full-width space or no-break space does not indent"
                self.problems.add(key_node.place, cause, "Indent with plain spaces.")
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
