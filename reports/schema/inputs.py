"""The inputs of a method as a schema, from their declarations."""

import json
from contextlib import suppress
from functools import cache
from typing import Any

from ...calc.authoring.fields import Field, Inputs
from ...calc.book.contents import LANGUAGES
from ...calc.formulas.units import ONE
from ...calc.running.given import FLAGS
from ...calc.running.method import Method
from ..catalogue.inputs import field_terms
from ..wording.words import Words
from .keys import KEYS, SCALAR, TEXT, Schema, list_of, mapping, ref

_FORMULA = r"^\s*[=＝]"
_BOUNDS = {">": "exclusiveMinimum", ">=": "minimum", "<": "exclusiveMaximum", "<=": "maximum"}


def in_both_languages(name: str, key: str, *fallbacks: str) -> str:
    """Japanese and English, so that books in either can share one file."""
    return " / ".join(dict.fromkeys(_words(language, name).get(key, *fallbacks) for language in LANGUAGES))


_words = cache(Words)


def completeness(group: type[Inputs]) -> Schema:
    """What must be given. It stands apart from the keys, since cases may share out the inputs of a group."""
    fields = group.fields().items()
    inner = {key: completeness(field.group) for key, field in fields if field.group}
    return {"required": [key for key, field in fields if field.is_required], **({"properties": inner} if inner else {})}


class MethodInputs:
    """The definitions of one method's `given`. `values` names each kind of single value, which all methods share."""

    def __init__(self, method: Method, values: dict[str, str]) -> None:
        self._name, self._values = method.name, values
        self.definitions: dict[str, Schema] = {}
        self.definitions[method.name] = self._group(method.inputs, "", "null")

    def _group(self, group: type[Inputs], prefix: str, also: str) -> Schema:
        own = {key: self._described(field, prefix + key) for key, field in group.fields().items()}
        return {"type": ["object", also], "properties": own, "additionalProperties": False}

    def _described(self, field: Field[Any], path: str) -> Schema:
        inner = field.item or field
        term = in_both_languages(self._name, f"terms.given.{path}", f"terms.{path}")
        if inner.symbol:
            term += f" ({inner.symbol})"
        description = f"{term}: {field_terms(field)}"
        if inner.sign and (convention := in_both_languages(self._name, f"signs.{inner.sign}")):
            description += f". {convention}"
        about: Schema = {"description": description}
        if inner.shape == "number":
            about |= {"x-unit": inner.unit.text, "x-dimension": inner.unit.dimension.describe()}
        if field.default is not None:
            about["default"] = FLAGS[field.default] if field.shape == "flag" else _as_typed(field.default)
        return about | self._shape(field, path)

    def _shape(self, field: Field[Any], path: str, *, is_entry: bool = False) -> Schema:
        whole: Schema = {
            "pattern": _FORMULA,
            "patternErrorMessage": "Write it out, or name it with `=name`.",
        }
        if field.group:
            group = self._group(field.group, f"{path}.", "string")
            if not is_entry:
                return group | whole
            group["properties"]["each"] = KEYS["each"]
            return group | whole | {"allOf": [completeness(field.group)]}
        if field.item is None:
            value = json.dumps(_value(field, is_name=path.rpartition(".")[2] == "name"))
            shared = ref(self._values.setdefault(value, f"value-{len(self._values) + 1}"))
            # An editor takes what to insert from these two, and does not look for it behind a condition.
            types = ["string", "number", "object", *["boolean"] * (field.shape in ("flag", "word"))]
            offered = {"examples": list(map(_as_typed, field.options))} if field.options else {}
            return {"type": types, **offered, "allOf": [shared]}
        name = f"{self._name}.{path}.entry"
        self.definitions[name] = self._shape(field.item, path, is_entry=field.shape == "list")
        if field.shape == "keyed":
            return {"type": ["object", "string"], "additionalProperties": ref(name), **whole}
        labelled = mapping(("label", "rows"), "label", "rows", rows=list_of(ref(name)))
        return {
            "type": ["array", "string", "object", *["null"] * (not field.fewest)],
            "items": ref(name),
            **({} if field.most is None else {"maxItems": field.most}),
            **whole,
            "if": {"type": "object"},
            "then": {"anyOf": [ref("table"), ref("boring"), labelled]},
        }


def _as_typed(default: str) -> str | float:
    with suppress(ValueError):
        number: float = json.loads(default)
        return number
    return default


def _value(field: Field[Any], *, is_name: bool) -> Schema:
    """One value, bare or with notes."""
    formula = {
        "type": "string",
        "pattern": _FORMULA,
        "patternErrorMessage": f"Give {field_terms(field)}, or a formula.",
    }
    bare: Schema = {"type": SCALAR[:3]}
    if field.shape == "choice":
        bare = {"anyOf": [{"enum": [_as_typed(option) for option in field.options]}, formula]}
    elif field.shape == "flag":
        bare = {"anyOf": [{"type": "boolean"}, formula | {"pattern": f"{_FORMULA}|^({'|'.join(FLAGS)})$"}]}
    elif field.shape == "number":
        bare = _number(field)
    noted = (
        ref("notes") if field.shape in ("word", "file") else {"allOf": [ref("notes")], "properties": {"value": bare}}
    )
    return {"if": {"type": "object"}, "then": {"anyOf": [TEXT, noted]} if is_name else noted, "else": bare}


def _number(field: Field[Any]) -> Schema:
    typed = {"pattern": f"{_FORMULA}|[0-9０-９]", "patternErrorMessage": "Give a number, or a formula after `=`."}
    if field.unit == ONE or field.unit.text == "percent":
        bounds = {_BOUNDS[relation]: field.limit(limit) for relation, limit in field.bounds.items()}
        return {"type": ["integer" if field.whole else "number", "string"], **typed, **bounds}
    with_unit = {"type": "string", "errorMessage": f"Give a number with a unit such as {field.unit.text}."}
    return {**typed, "if": {"const": 0}, "else": with_unit}
