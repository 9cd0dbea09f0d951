"""What `keisansho methods` prints."""

from ...calc.book.contents import Language
from ...calc.book.method_files import is_method_file
from ...calc.errors import InputError, Refusal
from ...calc.running.installed_methods import entry_points, package_of
from ...calc.running.method import Method, find_method, method_names
from ..calculating.plain_text import columns
from ..wording.words import Words
from .inputs import field_terms, fields_of, meaning
from .method_files import method_file_text
from .results import results_of
from .starters import example_names


def methods_text(language: Language) -> str:
    """The name and title of every method, and the names of the example books."""
    lines = columns([[name, Words(language, name)["title"]] for name in method_names()], "")
    if added := [[name, _added_title(name, language)] for name in entry_points()]:
        lines += ["", "Added by installed packages", *columns(added, "")]
    return "\n".join([*lines, "", f"Examples for `keisansho new`: {', '.join(example_names())}."])


def _added_title(name: str, language: Language) -> str:
    """The title of an added method, or else what is wrong with it, so that the rest of the list still prints."""
    if name in method_names():
        return f"ignored: {package_of(entry_points()[name][0])} cannot replace a built-in method"
    try:
        return f"{Words(language, name)['title']} ({find_method(name).package})"
    except Refusal as refusal:
        return f"error: {refusal.cause}"
    except InputError as error:
        return f"error: {error.problems[0].place}: {error.problems[0].cause}"


def method_text(name: str, language: Language) -> str:
    """A method's title and source, with its inputs and results."""
    if is_method_file(name):
        return method_file_text(name, language)
    method = find_method(name)
    words = Words(language, name)
    lines = [f"{name}: {words['title']}", method.summary, f"Source: {source_text(method, words)}"]
    return "\n".join([*lines, *_input_lines(method, words), *_result_lines(method, words)])


def _input_lines(method: Method, words: Words) -> list[str]:
    rows = [
        [path, (field.item or field).symbol, meaning(path, field, words), field_terms(field)]
        for path, field in fields_of(method.inputs)
    ]
    return ["", "Inputs", *columns(rows)]


def _result_lines(method: Method, words: Words) -> list[str]:
    example, further = results_of(method)
    # The two lists are laid out together, so that their columns line up.
    rows = columns([[result.pattern, result.symbol, words.term(result.name)] for result in (*example, *further)])
    lines = ["", "Results", *rows[: len(example)]]
    if further:
        lines += ["", "Further results, with other inputs than those of the example", *rows[len(example) :]]
    return lines


def source_text(method: Method, words: Words) -> str:
    """The short name of a method's paper, and the part of it that the method follows."""
    return f"{words[f'papers.{method.source.paper}.short']} {method.source.clause}".strip()
