"""A JSON Schema of the book file, for editors. It knows keys and shapes; units and formulas are checked by a run."""

import json
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from ...calc import VERSION
from ...calc.errors import InputError, Place, Problem, Refusal
from ...calc.running.declare import NOTE_KEYS
from ...calc.running.method import Method, added_names, find_method, method_names
from ..files.book_files import read_named
from ..files.json_text import json_text
from ..files.saving import save
from ..reading.book_file import BOOK_KEYS, CASE_KEYS, CHAPTER_KEYS, PROJECT_KEYS, SETTINGS
from ..reading.boring_lists import BORING_KEYS
from ..reading.data_tables import TABLE_KEYS
from ..reading.own_steps import CHECK_KEYS, STEP_KEYS
from ..reading.trials import TRIAL_KEYS
from ..wording.words import Words
from .inputs import MethodInputs, completeness, in_both_languages
from .keys import SCALAR, TEXT, Schema, branch, described, list_of, mapping, ref

TITLE = "keisansho book"
_REASONS = described(
    "For each value that is in doubt, the reason why it is right",
    {"type": ["object", "null"], "additionalProperties": TEXT},
)


def book_schema() -> Schema:
    methods = list(_methods())
    definitions = _common(methods)
    values: dict[str, str] = {}
    for method in methods:
        definitions |= MethodInputs(method, values).definitions
    definitions |= {name: json.loads(text) for text, name in values.items()}
    # A sweep or a sizing may supply an input, so only a book without them must give all that is required.
    has_trials = {"type": "object", "anyOf": [{"required": [key]} for key in TRIAL_KEYS]}
    conditions = described("Design conditions, which any chapter may use", ref("own"))
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": TITLE,
        "$comment": f"Written by keisansho {VERSION}. `keisansho schema` writes it again.",
        **mapping(BOOK_KEYS, "chapters", given=conditions, confirm=_REASONS),
        "if": {"properties": {"chapters": {"contains": has_trials}}},
        "else": {"properties": {"chapters": {"items": ref("complete")}}},
        "definitions": definitions,
    }


def save_schema(path: Path) -> Schema:
    """An earlier schema of ours is brought up to date. Any other file is left alone."""
    if path.is_file() and path.stat().st_size and TITLE.encode() not in read_named(path).replace(b"\0", b""):
        raise InputError(Problem(Place(str(path)), "the file is not a schema of ours", "Name another, or remove it."))
    schema = book_schema()
    save(path, json_text(schema).encode())
    return schema


def _methods() -> Iterator[Method]:
    yield from map(find_method, method_names())
    for name in added_names():
        with suppress(Refusal, InputError):  # `keisansho methods` says what is wrong with it
            Words("en", name)
            yield find_method(name)


def _when(method: Method, then: Schema) -> Schema:
    return {"if": {"required": ["method"], "properties": {"method": {"const": method.name}}}, "then": then}


def _common(methods: list[Method]) -> dict[str, Schema]:
    names = {
        "type": "string",
        "enum": [method.name for method in methods],
        "enumDescriptions": [f"{in_both_languages(method.name, 'title')}. {method.summary}" for method in methods],
        "errorMessage": "This is not a method. `keisansho methods` lists them.",
    }
    inputs, complete = [], []
    for method in methods:
        given = {"properties": {"given": ref(method.name)}}
        inputs.append(_when(method, {"properties": {**given["properties"], "cases": {"items": given}}}))
        whole = completeness(method.inputs)
        if whole["required"]:
            whole = {"required": ["given"], "properties": {"given": {"type": "object", **whole}}}
            complete.append(_when(method, whole))
    own = {"steps": _refused("steps"), "checks": _refused("checks")}
    chapter_checks = described("The chapters whose checks count; by default all", list_of({"type": SCALAR}))
    method_name = described("A method, whose inputs go under `given`", names)
    languages = {language: {"type": SCALAR} for language in SETTINGS["language"]}
    adopted = mapping(("value", "why"), "value", also=[*SCALAR, "array"])
    return {
        "text": mapping(languages, also=SCALAR, **languages),
        "project": mapping(PROJECT_KEYS, also=["null"], **dict.fromkeys(PROJECT_KEYS, TEXT)),
        "chapter": mapping(CHAPTER_KEYS, "id", method=method_name, confirm=_REASONS)
        | {"allOf": [branch("method", {"properties": own}, {"properties": {"given": ref("own")}}), *inputs]},
        # A case may supply an input too.
        "complete": {"if": {"required": ["cases"]}, "else": {"allOf": complete}},
        "step": mapping(STEP_KEYS, "id", "formula"),
        "result": mapping(STEP_KEYS, "formula", also=SCALAR),
        "check": mapping(CHECK_KEYS, "formula", also=SCALAR),
        "case": mapping(CASE_KEYS, "name"),
        "adopted": adopted | {"items": ref("adopted")},
        "sweep": mapping(TRIAL_KEYS["sweep"], "vary", checks=chapter_checks),
        "sizing": mapping(TRIAL_KEYS["sizing"], "vary", "candidates", checks=chapter_checks),
        "table": mapping(TABLE_KEYS, "table"),
        "boring": mapping(BORING_KEYS, "boring"),
        "notes": mapping((*NOTE_KEYS, "each"), also=SCALAR, text=described("A word, in place of `value`", TEXT))
        | {"if": {"required": ["text"]}, "else": {"required": ["value"]}},
        "own": {"type": ["object", "null"], "additionalProperties": ref("own_value")},
        "own_value": _own_value(),
    }


def _refused(key: str) -> Schema:
    return {"type": "null", "errorMessage": f"A chapter with a `method` cannot have `{key}`.", "doNotSuggest": True}


def _own_value() -> Schema:
    """The author's own values may be grouped under any keys, so only those with a meaning are known."""
    shape: Schema = {"items": ref("own_value"), "additionalProperties": ref("own_value")}
    for key, pattern in (("table", r"\.([cCtT][sS][vV]|[xX][lL][sS][xX])$"), ("boring", r"\.[xX][mM][lL]$")):
        names_file = {"type": "object", "required": [key], "properties": {key: {"type": "string", "pattern": pattern}}}
        shape = {"if": names_file, "then": ref(key), "else": shape}
    return branch("value", ref("notes"), branch("text", ref("notes"), shape))
