"""What there is to start from: the methods, described from their own declarations, and the example books."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from .. import inputs
from ..calc.book import Chapter, Language
from ..calc.errors import Problems, Refusal, nearest, quoted
from ..calc.fields import Field, Inputs
from ..calc.method import Method, find_method, method_names
from ..calc.nodes import Listing, Node, Scalar, Table
from ..calc.units import ONE
from .reading.book_file import book_from
from .reading.files import Files
from .reading.yaml_nodes import read_yaml
from .terminal import columns
from .words import Words
from .worked import Worked

EXAMPLES = Path(inputs.__file__).parent


def methods_text(language: Language) -> str:
    rows = [[name, Words(language, name)["title"]] for name in method_names()]
    return "\n".join([*columns(rows, ""), "", f"Examples for `keisansho new`: {', '.join(_examples())}."])


def method_text(name: str, language: Language) -> str:
    method, words = find_method(name), Words(language, name)
    inputs_rows = [
        [path, (field.item or field).symbol, words.term(f"given.{path}"), _terms(field)]
        for path, field in _fields(method.inputs)
    ]
    worked = Worked(starter(name, language).encode(), name, Files(EXAMPLES), language)
    results = {
        step.family + "".join(f"[{letter}]" for letter in step.index): step for step in worked.record.steps.values()
    }
    result_rows = [
        [key, step.symbol, worked.naming.label(step)]
        for key, step in results.items()
        if not step.is_given and step.kind != "check"
    ]
    listed = {step.family for step in results.values()} | {path for path, _ in _fields(method.inputs)}
    others = words.own_terms().items()
    result_rows += [[key, "", f"{term} (in some cases)"] for key, term in others if key not in listed]
    source = f"{words[f'papers.{method.source.paper}.short']} {method.source.clause}"
    return "\n".join(
        [
            f"{name}: {words['title']}",
            method.summary,
            f"Source: {source}",
            "",
            "Inputs",
            *columns(inputs_rows),
            "",
            "Results",
            *columns(result_rows),
        ]
    )


def _fields(group: type[Inputs], prefix: str = "") -> Iterator[tuple[str, Field[Any]]]:
    for key, field in group.fields().items():
        yield prefix + key, field
        if inner := (field.item or field).group:
            yield from _fields(inner, f"{prefix}{key}.")


def _terms(field: Field[Any]) -> str:
    """What a field takes, in a few words."""
    kind = {
        "number": "a pure number" if field.unit == ONE else f"like {field.unit.text}",
        "choice": " | ".join(field.options),
        "flag": "true | false",
        "word": "text",
        "file": "a file, relative to the book",
        "list": "a list" + (f", each {_terms(field.item)}" if field.item and not field.item.group else ""),
        "keyed": "name: value, …",
    }.get(field.shape, "")
    presence = {"optional": "optional", "sometimes": "needed in some cases"}.get(
        field.presence, "" if field.is_required else "optional"
    )
    usual = f"usually {field.usual[0]} to {field.usual[1]}" if field.usual else ""
    return "; ".join(
        filter(None, [kind, f"default {field.default}" if field.default else presence, field.describe_range(), usual])
    )


def _examples() -> list[str]:
    return sorted(path.stem for path in EXAMPLES.glob("*.yaml"))


def starter(name: str, language: Language) -> str:
    """An example book as it is, or a commented book of one method."""
    if name in _examples():
        return (EXAMPLES / f"{name}.yaml").read_text("utf-8")
    if name not in method_names():
        known = [*method_names(), *_examples()]
        raise Refusal(
            f"{quoted(name)} is neither a method nor an example",
            nearest(name, known, "`keisansho methods` lists both."),
        )
    method, words = find_method(name), Words(language, name)
    chapter = _example_chapter(method)
    return "\n".join(
        [
            f"# {method.summary}",
            "# The values are an example. Put in your own, in any units, and run `keisansho build` on this file.",
            f'title: "{words["title"]}"',
            f"language: {language}            # ja | en",
            "units: gravitational    # gravitational | si; for display",
            "carry: full             # full | shown: later steps use the full value, or the value as printed",
            "# project: {name: , client: , firm: , designer: , checker: , date: , revision: }",
            "",
            "chapters:",
            f"  - id: {chapter.id}",
            f"    method: {name}",
            "    given:",
            *(f"      {line}" for line in _given_lines(method.inputs, chapter.given, words)),
            f"    # adopt: {{RESULT: VALUE}} goes on with your value; `keisansho methods {name}` lists the results.",
            "",
        ]
    )


def _example_chapter(method: Method) -> Chapter:
    path, problems = EXAMPLES / "methods" / f"{method.name.partition('.')[0]}.yaml", Problems()
    book = book_from(read_yaml(path.read_text("utf-8"), path.name, problems), problems)
    return next(chapter for chapter in book.chapters if chapter.method and chapter.method.word == method.name)


def _given_lines(group: type[Inputs], given: Table, words: Words) -> Iterator[str]:
    def noted(entry: str, path: str, field: Field[Any]) -> str:
        return f"{entry:<34}  # {words.term(f'given.{path}')} ({_terms(field)})"

    for key, field in group.fields().items():
        node, inner = given.entries.get(key), (field.item or field).group
        if node is None:
            yield noted(f"# {key}: {field.default or ''}", key, field)
        else:
            yield noted(f"{key}: {'' if inner and isinstance(node, Listing) else _flow(node)}", key, field)
        yield from (
            noted(f"  #   {path.partition('.')[2]}", path, part)
            for path, part in (_fields(inner, f"{key}.") if inner else ())
        )
        if inner and isinstance(node, Listing):
            yield from (f"  - {_flow(item)}" for item in node.items)


def _flow(node: Node) -> str:
    if isinstance(node, Scalar):
        return node.text
    if isinstance(node, Listing):
        return f"[{', '.join(map(_flow, node.items))}]"
    return "{" + ", ".join(f"{key}: {_flow(item)}" for key, item in node.entries.items()) + "}"
