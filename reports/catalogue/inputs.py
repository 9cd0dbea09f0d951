"""The inputs of a method, in words."""

from collections.abc import Iterator
from typing import Any

from ...calc.fields import Field, Inputs
from ...calc.units import ONE


def fields_of(group: type[Inputs], prefix: str = "") -> Iterator[tuple[str, Field[Any]]]:
    for key, field in group.fields().items():
        yield prefix + key, field
        if inner := (field.item or field).group:
            yield from fields_of(inner, f"{prefix}{key}.")


def field_terms(field: Field[Any]) -> str:
    """What a field takes, in a few words."""
    kind = {
        "number": "a pure number" if field.unit == ONE else f"like {field.unit.text}",
        "choice": " | ".join(field.options),
        "flag": "true | false",
        "word": "text",
        "file": "a file, relative to the book",
        "list": "a list" + (f", each {field_terms(field.item)}" if field.item and not field.item.group else ""),
        "keyed": "name: value, …",
    }.get(field.shape, "")
    presence = {"optional": "optional", "sometimes": "needed in some cases"}.get(
        field.presence, "" if field.is_required else "optional"
    )
    usual = f"usually {field.usual[0]} to {field.usual[1]}" if field.usual else ""
    return "; ".join(
        filter(None, [kind, f"default {field.default}" if field.default else presence, field.describe_range(), usual])
    )
