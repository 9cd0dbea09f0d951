"""The keys that mean the same in every book, and the pieces from which a schema is built."""

from collections.abc import Iterable
from typing import Any

from ..reading.book_file import SETTINGS
from ..reading.sheets import DECIMAL_MARKS
from ..reading.trials import MAX_COUNT, MAX_TRIALS

Schema = dict[str, Any]

SCALAR = ["string", "number", "boolean", "null"]


def ref(name: str) -> Schema:
    """A reference to one of the schema's `definitions`."""
    return {"$ref": f"#/definitions/{name}"}


def described(description: str, shape: Schema | None = None) -> Schema:
    """A shape with its description. Without a shape, it is any single value."""
    if shape is None:
        shape = {"type": SCALAR}
    elif "$ref" in shape:
        # Draft 7 ignores whatever stands beside `$ref`, so the reference goes one level down.
        shape = {"type": ["object", "null"], "allOf": [shape]}
    return {"description": description, **shape}


def list_of(item: Schema) -> Schema:
    """A list of such items, which may be left blank."""
    return {"type": ["array", "null"], "items": item}


def mapping(keys: Iterable[str], *required: str, also: Iterable[str] = (), **own: Schema) -> Schema:
    """A mapping with just these keys. Each has its shape from `own`, or else from `KEYS`.

    `also` names the types that may stand in place of the mapping.
    """
    properties = {key: own.get(key) or KEYS.get(key, {}) for key in keys}
    table = {"type": ["object", *also], "properties": properties, "additionalProperties": False}
    if required:
        table["required"] = list(required)
    return table


def branch(key: str, then: Schema, otherwise: Schema) -> Schema:
    """One shape for a mapping that has this key, and another for anything else."""
    return {"if": {"type": "object", "required": [key]}, "then": then, "else": otherwise}


TEXT = {"type": [*SCALAR, "object"], "allOf": [ref("text")]}
KEYS: dict[str, Schema] = {
    "title": described("The heading", TEXT),
    "text": described("Markdown, which may hold {{ chapter.result }} and $math$", TEXT),
    "language": described("The language of the book", {"enum": list(SETTINGS["language"]), "default": "ja"}),
    "units": described("The units that are printed", {"enum": list(SETTINGS["units"]), "default": "si"}),
    "carry": described("Go on with full values, or as printed", {"enum": list(SETTINGS["carry"]), "default": "full"}),
    "rounding": described("Where ties go", {"enum": list(SETTINGS["rounding"]), "default": "half_up"}),
    "numbering": described("Chapters as §1, or as 1章", {"enum": list(SETTINGS["numbering"]), "default": "section"}),
    "project": described("For the cover", ref("project")),
    "logo": described("An image for the cover: PNG, JPEG or SVG", TEXT),
    "appendix": described("Print the working that the chapters leave out", {"type": "boolean", "default": False}),
    "templates": described("A folder of templates that override the built-in ones", TEXT),
    "include": described("Files whose `given` joins this book's", {"type": ["string", "array"], "items": TEXT}),
    "given": described("Values with units, or formulas after `=`", {"type": ["object", "null"]}),
    "omissions": described("What the book does not check", {"type": ["array", "string"], "items": TEXT}),
    "standards": described("The standards that the design follows", {"type": ["array", "string"], "items": TEXT}),
    "subjects": described("Headings for the design conditions, in the order printed", list_of(ref("subject"))),
    "functions": described(
        "Your own functions, such as `K_a(phi): tan(45° - phi/2)^2`",
        {
            "type": ["object", "null"],
            "propertyNames": {"pattern": "[(（].+[)）]"},
            "additionalProperties": ref("function"),
        },
    ),
    "when": described("It applies only if this condition holds"),
    "chapters": described("In the order printed", {"type": "array", "minItems": 1, "items": ref("chapter")}),
    "id": described("Its name in formulas", {"type": ["string", "boolean"], "pattern": r"^[^\s\d_.\-][^\s.\-]*$"}),
    "adopt": described("Results to replace", {"type": ["object", "null"], "additionalProperties": ref("adopted")}),
    "steps": described("Your own steps, checks, headings, sentences and graphs", list_of(ref("step"))),
    "checks": described("Your own conditions", list_of(ref("check"))),
    "each": described("Repeat for each row of this list of design conditions, or in a list this many times"),
    "cases": described("What differs in each case", list_of(ref("case"))),
    "show": described("The case to work through: its name, `all` or `governing`", TEXT),
    "sweep": described("Run the book for several values of one input", ref("sweep")),
    "sizing": described("Adopt the first candidate that passes", ref("sizing")),
    "name": described("Its name", TEXT),
    "formula": described("Such as `P * l / 4`. A constant with a unit is `1400[tf]`."),
    "unit": described("The unit to print"),
    "symbol": described("Such as σ_a", TEXT),
    "label": described("Its name in the book", TEXT),
    "source": described("Where it comes from", TEXT),
    "digits": described("Significant figures to print", {"type": "integer", "minimum": 1, "maximum": 12}),
    "decimals": described("Decimals to print", {"type": "integer", "minimum": 0, "maximum": 12}),
    "value": described("A number with its unit, or a formula after `=`"),
    "why": described("The reason for adopting it", TEXT),
    "confirm": described("The reason why it is right, which clears a doubt about it", TEXT),
    "vary": described("A design condition, or an input as `chapter.given.key`"),
    "values": described("The values to try", {"type": ["array", "string", "object"], "maxItems": MAX_TRIALS}),
    "candidates": described(
        "In order of preference", {"type": ["array", "string", "object"], "minItems": 1, "maxItems": MAX_TRIALS}
    ),
    "order_by": described("The column by which the rows are put in order; `-` before it reverses", {"type": "string"}),
    "from": described("The first value"),
    "to": described("The last value"),
    "count": described("How many values", {"type": "integer", "minimum": 2, "maximum": MAX_COUNT, "default": 5}),
    "results": described("Ids, formulas or steps to follow", list_of(ref("result"))),
    "table": described("A CSV or xlsx file, relative to the book"),
    "sheet": described("The sheet to read"),
    "decimal": described("The decimal mark", {"enum": list(DECIMAL_MARKS)}),
    "columns": described("Headings to pick, or `{heading: key}` to rename them too", {"type": ["array", "object"]}),
    "column": described("One column, as a list of plain values"),
    "labels": described("What the columns are called in the book, by their keys", {"type": "object"}),
    "heading_line": described("The line of the headings", {"type": "integer", "minimum": 1}),
    "boring": described("A boring log in the national exchange XML, relative to the book"),
    "list": described("What to list", {"enum": ["layers", "tests"], "default": "layers"}),
    "collar_level": described("Replaces the level of the log's collar"),
    "top_level": described("Cuts the list above this level"),
    "bottom_level": described("Cuts the list below this level"),
    "vertical": described("The hole is vertical, whatever angle its log states", {"type": "boolean"}),
    "properties": described("Values to attach to the rows by their names", {"type": ["array", "object"]}),
    "soils": described("`sand` or `clay` for a layer, by its name or number", {"type": "object"}),
}
