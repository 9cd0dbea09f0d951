"""The results that a method can record. It does not declare them, so they are read from its code."""

import ast
import inspect
import re
import sys
from collections.abc import Collection, Iterator
from functools import cache
from importlib.util import resolve_name
from types import ModuleType
from typing import NamedTuple

from ...calc.running.method import Method
from ..calculating.calculated_book import CalculatedBook
from ..files.book_files import Files
from ..wording.template_files import built_in
from ..wording.words import Words, method_path
from .inputs import fields_of
from .starters import EXAMPLES, starter

_RECORDING = ("step", "required", "rounded", "allowed", "level", "count", "solved", "solved_text")
_NAMING_OTHERS = ("check", "balance", "warn", "series", "has", "need", "need_one_of", "reject", "refuse")


class Result(NamedTuple):
    name: str
    symbol: str = ""
    letters: tuple[str, ...] = ()

    @property
    def pattern(self) -> str:
        """`reaction[i]`."""
        return self.name + "".join(f"[{letter}]" for letter in self.letters)


def results_of(method: Method) -> tuple[list[Result], list[Result]]:
    """The results of the method's example, and those that only other inputs give."""
    inputs = {path.rpartition(".")[2] for path, _ in fields_of(method.inputs)}
    in_code = _results_in_code(method, [term for term in Words("en", method.name).under("terms") if term not in inputs])
    if method.package:
        return in_code, []
    record = CalculatedBook(starter(method.name, "en").encode(), method.name, Files(EXAMPLES)).record
    steps = (step for step in record.steps.values() if not step.is_given and step.kind != "check")
    usual = {step.family: Result(step.family, step.symbol, tuple(step.index)) for step in steps}
    # Code that methods share can record more than one of them asks of it. A method's own files name what it does.
    path = method_path(method.name)
    template = built_in(f"{path}.md") or ""
    included = [built_in(name) or "" for name in re.findall(r'{%-? *(?:include|import|from) "([^"]+)"', template)]
    named = set(re.findall(r"\w+", " ".join([template, *included, built_in(f"{path}.yaml") or ""])))
    return list(usual.values()), [result for result in in_code if result.name in named - set(usual)]


def _results_in_code(method: Method, terms: Collection[str]) -> list[Result]:
    """Those whose names are written out, and those of `terms` that the code can put together from its own words."""
    body = inspect.unwrap(method.body)
    nodes = _in_use(list(_reached(sys.modules[body.__module__], body.__name__)))
    others = {id(arg) for call in _calls(nodes, _NAMING_OTHERS) for arg in call.args[:1]}
    others |= {id(part) for node in nodes if isinstance(node, ast.JoinedStr) for part in node.values}
    words = {text for node in nodes if id(node) not in others and (text := _literal(node))}
    words |= {node.arg for node in nodes if isinstance(node, ast.keyword) and node.arg}
    any_word = f"(?:{'|'.join(map(re.escape, words))}|)"
    found: dict[str, Result] = {}
    calls = [call for call in _calls(nodes, _RECORDING) if len(call.args) > 2]
    for call in sorted(calls, key=lambda call: not _literal(call.args[0])):
        name = call.args[0]
        letters = tuple(word.arg for word in call.keywords if word.arg and len(word.arg) == 1)
        if literal := _literal(name):
            found.setdefault(literal, Result(literal, _literal(call.args[1]), letters))
        else:
            parts = name.values if isinstance(name, ast.JoinedStr) else [name]
            pattern = re.compile("".join(re.escape(_literal(part)) or any_word for part in parts))
            for term in filter(pattern.fullmatch, terms):
                found.setdefault(term, Result(term, "", letters))
    runs = (word.value for call in _calls(nodes, ["solve"]) for word in call.keywords if word.arg == "name")
    return [*found.values(), *(Result(name) for name in map(_literal, runs) if name)]


def _in_use(definitions: list[ast.stmt]) -> list[ast.AST]:
    """All their nodes, but for the functions of a class that nothing calls."""
    parts = [part for found in definitions for part in (found.body if isinstance(found, ast.ClassDef) else [found])]
    uncalled = [part for part in parts if isinstance(part, ast.FunctionDef) and part not in definitions]
    nodes: list[ast.AST] = []
    fresh: list[ast.stmt] = [part for part in parts if part not in uncalled]
    while fresh:
        nodes += [node for part in fresh for node in ast.walk(part)]
        called = {"__init__", *(node.attr for node in nodes if isinstance(node, ast.Attribute))}
        fresh = [part for part in uncalled if part.name in called]
        uncalled = [part for part in uncalled if part not in fresh]
    return nodes


def _literal(node: ast.AST) -> str:
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else ""


def _calls(nodes: list[ast.AST], names: Collection[str]) -> Iterator[ast.Call]:
    for node in nodes:
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute) and node.func.attr in names:
            yield node


@cache
def _definitions(module: ModuleType) -> dict[str, ast.stmt]:
    try:
        statements = ast.parse(inspect.getsource(module)).body
    except OSError:  # a package that ships no source
        return {}
    found: dict[str, ast.stmt] = {}
    for statement in statements:
        if isinstance(statement, ast.FunctionDef | ast.ClassDef):
            found[statement.name] = statement
        elif isinstance(statement, ast.ImportFrom):
            found |= {alias.asname or alias.name: statement for alias in statement.names}
        elif isinstance(statement, ast.Assign | ast.AnnAssign):
            names = (node for node in ast.walk(statement) if isinstance(node, ast.Name))
            found |= {node.id: statement for node in names if isinstance(node.ctx, ast.Store)}
    return found


def _reached(start: ModuleType, name: str) -> Iterator[ast.stmt]:
    """A function, and every definition among the methods and their mechanics that it leads to."""
    waiting, seen = [(start, name)], set()
    for module, name in waiting:
        statement = _definitions(module).get(name)
        if statement is None or (module, name) in seen:
            continue
        seen.add((module, name))
        if isinstance(statement, ast.ImportFrom):
            origin = resolve_name("." * statement.level + (statement.module or ""), module.__package__)
            if origin in sys.modules and _may_record(origin, start.__name__):
                original = next(alias.name for alias in statement.names if (alias.asname or alias.name) == name)
                waiting.append((sys.modules[origin], original))
        else:
            yield statement
            waiting += [(module, node.id) for node in ast.walk(statement) if isinstance(node, ast.Name)]


def _may_record(module: str, start: str) -> bool:
    if module.partition(".")[0] == __name__.partition(".")[0]:
        return ".methods." in module or ".mechanics." in module
    return module.partition(".")[0] == start.partition(".")[0]
