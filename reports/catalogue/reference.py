"""Writes the method reference: `python -m keisansho.reports.catalogue.reference FILE`."""

import sys
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path

from ...calc.running.method import find_method, method_names
from ..wording.words import Words
from .inputs import field_terms, fields_of, meaning, sign_convention
from .listing import source_text
from .result import Result
from .results import results_of

_HEAD = """\
# Methods

`make docs` writes this page from the code. `keisansho methods NAME` also names each result, in English or Japanese, and
`keisansho new NAME` starts a book.

"Like m" means any unit of that dimension. `piles.length` is the key `length` in each entry of the list `piles`, and
`[i]` marks a list of results. The results are those of the method's example; with other inputs, some are absent.

A value outside what an input "usually" is raises a [doubt](doubts.md), since it is probably a slip of unit. Zero
passes wherever it may be given, and a signed value is judged by its size. The ranges are model-labelled and wide: they
are no rule of design. "Noted outside" gives a narrower range that is recommended; leaving it gives a plain warning.
"""


def reference_text() -> str:
    """The whole page as Markdown: an index of the families, and then a section for each built-in method."""
    families = groupby(method_names(), lambda name: name.partition(".")[0])
    index = [f"| {family} | {', '.join(map(_link, names))} |" for family, names in families]
    sections = (line for name in method_names() for line in _section(name))
    return "\n".join([_HEAD, "| Family | Methods |", "|---|---|", *index, *sections, ""])


def _link(name: str) -> str:
    return f"[{name.partition('.')[2]}](#{name.replace('.', '')})"


def _cell(text: str) -> str:
    """Text made safe for a cell of a Markdown table."""
    return text.replace(" | ", ", ").replace("|", r"\|").replace("*", r"\*")


def _listed(results: Iterable[Result]) -> str:
    return ", ".join(f"`{result.pattern}`" for result in results)


def _section(name: str) -> Iterator[str]:
    method = find_method(name)
    words = Words("en", name)
    japanese = Words("ja", name)
    yield f"\n## {name}\n"
    yield f"{japanese['title']}. {method.summary} Source: {source_text(method, words)}.\n"
    yield "| Input | Meaning | Takes |\n|---|---|---|"
    for path, field in fields_of(method.inputs):
        described = meaning(path, field, words)
        if convention := sign_convention(field, japanese):
            described += f"（{convention}）"
        yield f"| `{path}` | {_cell(described)} | {_cell(field_terms(field))} |"
    example, further = results_of(method)
    results = f"\nResults: {_listed(example)}."
    if further:
        results += f" With other inputs: {_listed(further)}."
    yield results


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(reference_text(), "utf-8", newline="\n")
