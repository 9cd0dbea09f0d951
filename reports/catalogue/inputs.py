"""The inputs of a method, in words."""

from collections.abc import Iterator
from typing import Any

from ...calc.authoring.fields import Field, Inputs
from ...calc.authoring.usual import ANY_SIZE
from ...calc.book.nodes import Listing, Node, Scalar
from ...calc.formulas.units import ONE
from ..wording.words import Words


def fields_of(group: type[Inputs], prefix: str = "") -> Iterator[tuple[str, Field[Any]]]:
    """Every input with its dotted path, such as `piles.length`. A group or a list comes before what it holds."""
    for key, field in group.fields().items():
        yield prefix + key, field
        if inner := (field.item or field).group:
            yield from fields_of(inner, f"{prefix}{key}.")


def meaning(path: str, field: Field[Any], words: Words) -> str:
    """The name of an input and, if it is signed, which way is positive."""
    term = words.term(f"given.{path}")
    if convention := sign_convention(field, words):
        return words["inputs.with_sign"].format(term=term, sign=convention)
    return term


def sign_convention(field: Field[Any], words: Words) -> str:
    """Which way a signed input, or each value of a list of them, is positive. It is empty for any other input."""
    sign = (field.item or field).sign
    return words.get(f"signs.{sign}") if sign else ""


def field_terms(field: Field[Any]) -> str:
    """What a field takes, as in `like m; optional`."""
    terms = [_shape(field), _presence(field), field.describe_range()]
    if field.usual and field.usual is not ANY_SIZE:
        terms.append(field.usual.describe(is_signed=field.is_signed))
    if field.customary:
        low, high = field.customary
        terms.append(f"noted outside {low} to {high}")
    return "; ".join(filter(None, terms))


def _shape(field: Field[Any]) -> str:
    each = ""
    if field.item and field.item.shape != "group":
        each = f", each {field_terms(field.item)}"
    number = "a pure number" if field.unit == ONE else f"like {field.unit.text}"
    shapes = {
        "number": number,
        "choice": " | ".join(field.options),
        "flag": "true | false",
        "word": "text",
        "file": "a file, relative to the book",
        "list": f"a list{each}",
        "keyed": f"name: value, …{each}",
    }
    return shapes.get(field.shape, "")


def _presence(field: Field[Any]) -> str:
    if field.default:
        return f"default {field.default}"
    if field.presence == "sometimes":
        return "needed in some cases"
    return "" if field.is_required else "optional"


def flow_text(node: Node) -> str:
    """A node as YAML on one line."""
    if isinstance(node, Scalar):
        return node.text
    if isinstance(node, Listing):
        return f"[{', '.join(map(flow_text, node.items))}]"
    return "{" + ", ".join(f"{key}: {flow_text(item)}" for key, item in node.entries.items()) + "}"
