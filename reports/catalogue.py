"""What there is to start from: the methods, described from their own declarations, and the example books."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from .. import inputs
from ..calc.added import entry_points, package_of
from ..calc.book import Chapter, Language
from ..calc.errors import InputError, Place, Problems, Refusal, nearest, quoted
from ..calc.fields import Field, Inputs
from ..calc.method import Method, added_names, find_method, is_added, method_names
from ..calc.nodes import Listing, Node, Scalar, Table
from ..calc.units import ONE
from .method_results import Result, results_in_code
from .reading.book_file import book_from
from .reading.files import Files
from .reading.yaml_nodes import read_yaml
from .template_files import built_in
from .terminal import columns
from .words import Words, method_path
from .worked import Worked

EXAMPLES = Path(inputs.__file__).parent
SCHEMA_FILE = "keisansho.schema.json"
# The path is relative, so that the book can move with its folder and holds nothing of this machine.
_SCHEMA_LINES = f"""\
# yaml-language-server: $schema=./{SCHEMA_FILE}
# For completion in an editor, that file stands beside this one: `keisansho schema -o {SCHEMA_FILE}`
"""


def methods_text(language: Language) -> str:
    lines = columns([[name, Words(language, name)["title"]] for name in method_names()], "")
    if added := [[name, _added_title(name, language)] for name in entry_points()]:
        lines += ["", "Added by installed packages", *columns(added, "")]
    return "\n".join([*lines, "", f"Examples for `keisansho new`: {', '.join(_examples())}."])


def _added_title(name: str, language: Language) -> str:
    """A package that is broken is listed with its fault, and spoils nothing else."""
    if name in method_names():
        return f"ignored: {package_of(entry_points()[name][0])} cannot replace a built-in method"
    try:
        return f"{Words(language, name)['title']} ({find_method(name).package})"
    except Refusal as refusal:
        return f"error: {refusal.cause}"
    except InputError as error:
        return f"error: {error.problems[0].place}: {error.problems[0].cause}"


def method_text(name: str, language: Language) -> str:
    method, words = find_method(name), Words(language, name)
    inputs_rows = [
        [path, (field.item or field).symbol, words.term(f"given.{path}"), field_terms(field)]
        for path, field in fields_of(method.inputs)
    ]
    usual, others = results_of(method)
    rows = columns([[result.pattern, result.symbol, words.term(result.name)] for result in (*usual, *others)])
    lines = [f"{name}: {words['title']}", method.summary, f"Source: {source_text(method, words)}"]
    lines += ["", "Inputs", *columns(inputs_rows), "", "Results", *rows[: len(usual)]]
    if others:
        lines += ["", "Further results, with other inputs than those of the example", *rows[len(usual) :]]
    return "\n".join(lines)


def source_text(method: Method, words: Words) -> str:
    return f"{words[f'papers.{method.source.paper}.short']} {method.source.clause}".strip()


def results_of(method: Method) -> tuple[list[Result], list[Result]]:
    """The results of the method's example, and those that only other inputs give."""
    inputs = {path.rpartition(".")[2] for path, _ in fields_of(method.inputs)}
    in_code = results_in_code(method, [term for term in Words("en", method.name).under("terms") if term not in inputs])
    if method.package:
        return in_code, []
    record = Worked(starter(method.name, "en").encode(), method.name, Files(EXAMPLES)).record
    steps = (step for step in record.steps.values() if not step.is_given and step.kind != "check")
    usual = {step.family: Result(step.family, step.symbol, tuple(step.index)) for step in steps}
    # Code that methods share can record more than one of them asks of it. A method's own files name what it does.
    path = method_path(method.name)
    template = built_in(f"{path}.md") or ""
    included = [built_in(name) or "" for name in re.findall(r'{%-? *(?:include|import|from) "([^"]+)"', template)]
    named = set(re.findall(r"\w+", " ".join([template, *included, built_in(f"{path}.yaml") or ""])))
    return list(usual.values()), [result for result in in_code if result.name in named - set(usual)]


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


def _examples() -> list[str]:
    return sorted(path.stem for path in EXAMPLES.glob("*.yaml"))


def starter(name: str, language: Language) -> str:
    """An example book, or a commented book of one method, under the line that shows an editor the schema."""
    return _SCHEMA_LINES + _book_text(name, language)


def _book_text(name: str, language: Language) -> str:
    if name in _examples():
        return (EXAMPLES / f"{name}.yaml").read_text("utf-8")
    if name not in method_names() and not is_added(name):
        known = [*method_names(), *added_names(), *_examples()]
        raise Refusal(
            f"{quoted(name)} is neither a method nor an example",
            nearest(name, known, "`keisansho methods` lists both."),
        )
    method, words = find_method(name), Words(language, name)
    chapter = _blank_chapter(method) if method.package else _example_chapter(method)
    advice = "Fill in the values" if method.package else "The values are an example. Put in your own"
    return "\n".join(
        [
            f"# {method.summary}",
            f"# {advice}, in any units, and run `keisansho build` on this file.",
            f"title: {json.dumps(words['title'], ensure_ascii=False)}",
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


def _blank_chapter(method: Method) -> Chapter:
    """An added method brings no example."""
    blanks: dict[str, Node] = {
        key: Scalar("", Place()) for key, field in method.inputs.fields().items() if field.is_required
    }
    return Chapter(method.name.rpartition(".")[2], Place(), given=Table(blanks, Place()))


def _example_chapter(method: Method) -> Chapter:
    path, problems = EXAMPLES / "methods" / f"{method.name.partition('.')[0]}.yaml", Problems()
    book = book_from(read_yaml(path.read_text("utf-8"), path.name, problems), problems)
    return next(chapter for chapter in book.chapters if chapter.method and chapter.method.word == method.name)


def _given_lines(group: type[Inputs], given: Table, words: Words) -> Iterator[str]:
    def noted(entry: str, path: str, field: Field[Any]) -> str:
        return f"{entry:<34}  # {words.term(f'given.{path}')} ({field_terms(field)})"

    for key, field in group.fields().items():
        node, inner = given.entries.get(key), (field.item or field).group
        if node is None:
            yield noted(f"# {key}: {field.default or ''}", key, field)
        else:
            yield noted(f"{key}: {'' if inner and isinstance(node, Listing) else _flow(node)}", key, field)
        yield from (
            noted(f"  #   {path.partition('.')[2]}", path, part)
            for path, part in (fields_of(inner, f"{key}.") if inner else ())
        )
        if inner and isinstance(node, Listing):
            yield from (f"  - {_flow(item)}" for item in node.items)


def _flow(node: Node) -> str:
    if isinstance(node, Scalar):
        return node.text
    if isinstance(node, Listing):
        return f"[{', '.join(map(_flow, node.items))}]"
    return "{" + ", ".join(f"{key}: {_flow(item)}" for key, item in node.entries.items()) + "}"
