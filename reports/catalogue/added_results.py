"""The results of a method that another package adds. It declares none, so they are looked for in its source."""

import ast
import inspect
import re
import sys
from collections.abc import Collection, Iterator
from importlib.util import resolve_name
from types import ModuleType
from typing import NamedTuple

from ...calc.running.method import Method
from ...calc.running.sheet import Sheet
from .result import Result

# The functions of a sheet that record a result. Each takes at least three arguments, unlike `list.count`.
_RECORDING = ("step", "required", "rounded", "allowed", "level", "count", "solved", "solved_text")
_FEWEST_ARGUMENTS = 3
# The first argument of these names something that is no result.
_NAMING_OTHERS = ("check", "balance", "warn", "series", "has", "need", "need_one_of", "reject", "refuse")


class _Recording(NamedTuple):
    """A call that records a result. Its name may be any expression."""

    name: ast.expr
    symbol: str
    letters: tuple[str, ...]


def results_in_source(method: Method, terms: Collection[str]) -> list[Result]:
    """The results whose names are written out, and those of `terms` that the code can put together from its strings."""
    body = inspect.unwrap(method.body)
    nodes = _nodes_in_use(list(_reached(sys.modules[body.__module__], body.__name__)))
    recordings = list(filter(None, map(_recording, _calls(nodes, _RECORDING))))
    found: dict[str, Result] = {}
    for name, symbol, letters in recordings:
        if written := _literal(name):
            found.setdefault(written, Result(written, symbol, letters))
    strings = _possible_name_parts(nodes)
    for name, _, letters in recordings:
        for term in filter(_name_pattern(name, strings).fullmatch, terms):
            found.setdefault(term, Result(term, "", letters))
    return [*found.values(), *_named_solver_runs(nodes)]


def _recording(call: ast.Call) -> _Recording | None:
    """The arguments of a call, whether given by position or by keyword, if they fit the sheet's function."""
    assert isinstance(call.func, ast.Attribute)
    if len(call.args) + len(call.keywords) < _FEWEST_ARGUMENTS:
        return None
    keywords = {keyword.arg: keyword.value for keyword in call.keywords if keyword.arg}
    signature = inspect.signature(getattr(Sheet, call.func.attr))
    try:
        arguments = signature.bind_partial("self", *call.args, **keywords).arguments
    except TypeError:
        return None
    if "name" not in arguments:
        return None
    return _Recording(arguments["name"], _literal(arguments.get("symbol")), tuple(arguments.get("index", ())))


def _possible_name_parts(nodes: list[ast.AST]) -> set[str]:
    """The strings and keywords of the code that a variable in a result's name may hold."""
    excluded: set[ast.AST] = {first for call in _calls(nodes, _NAMING_OTHERS) for first in call.args[:1]}
    excluded |= {part for node in nodes if isinstance(node, ast.JoinedStr) for part in node.values}
    strings = {_literal(node) for node in nodes if node not in excluded}
    return strings | {node.arg for node in nodes if isinstance(node, ast.keyword) and node.arg}


def _name_pattern(name: ast.expr, strings: Collection[str]) -> re.Pattern[str]:
    """What a name such as `f"{part}_energy"` can become, if each variable is one of `strings` or empty."""
    any_string = f"(?:{'|'.join(map(re.escape, strings))}|)"
    parts = name.values if isinstance(name, ast.JoinedStr) else [name]
    return re.compile("".join(re.escape(_literal(part)) or any_string for part in parts))


def _named_solver_runs(nodes: list[ast.AST]) -> Iterator[Result]:
    for call in _calls(nodes, ["solve"]):
        for keyword in call.keywords:
            if keyword.arg == "name" and (name := _literal(keyword.value)):
                yield Result(name)


def _literal(node: ast.AST | None) -> str:
    """The text of a string constant. Anything else gives an empty string."""
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else ""


def _calls(nodes: list[ast.AST], names: Collection[str]) -> Iterator[ast.Call]:
    for node in nodes:
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute) and node.func.attr in names:
            yield node


def _nodes_in_use(definitions: list[ast.stmt]) -> list[ast.AST]:
    """All the nodes of some definitions, but for the functions of a class that nothing calls."""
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


def _reached(start: ModuleType, function: str) -> Iterator[ast.stmt]:
    """A function, and every definition in its own package that it leads to."""
    package = start.__name__.partition(".")[0]
    waiting = [(start, function)]
    seen = set()
    definitions: dict[ModuleType, dict[str, ast.stmt]] = {}
    for module, name in waiting:
        if module not in definitions:
            definitions[module] = _definitions(module)
        statement = definitions[module].get(name)
        if statement is None or (module, name) in seen:
            continue
        seen.add((module, name))
        if isinstance(statement, ast.ImportFrom):
            origin = resolve_name("." * statement.level + (statement.module or ""), module.__package__)
            if origin in sys.modules and origin.partition(".")[0] == package:
                original = next(alias.name for alias in statement.names if (alias.asname or alias.name) == name)
                waiting.append((sys.modules[origin], original))
        else:
            yield statement
            waiting += [(module, node.id) for node in ast.walk(statement) if isinstance(node, ast.Name)]


def _definitions(module: ModuleType) -> dict[str, ast.stmt]:
    """The statement that defines or imports each name of a module."""
    try:
        statements = ast.parse(inspect.getsource(module)).body
    except OSError:  # The package ships no source.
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
