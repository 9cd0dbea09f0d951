"""What `keisansho methods` prints."""

from ...calc.book.contents import Language
from ...calc.errors import InputError, Refusal
from ...calc.running.installed_methods import entry_points, package_of
from ...calc.running.method import Method, find_method, method_names
from ..calculating.plain_text import columns
from ..wording.words import Words
from .inputs import field_terms, fields_of, meaning
from .results import results_of
from .starters import example_names


def methods_text(language: Language) -> str:
    lines = columns([[name, Words(language, name)["title"]] for name in method_names()], "")
    if added := [[name, _added_title(name, language)] for name in entry_points()]:
        lines += ["", "Added by installed packages", *columns(added, "")]
    return "\n".join([*lines, "", f"Examples for `keisansho new`: {', '.join(example_names())}."])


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
        [path, (field.item or field).symbol, meaning(path, field, words), field_terms(field)]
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
