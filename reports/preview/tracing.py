"""What the page needs to know of each step, so that a click can show where it comes from and what depends on it."""

import json
from collections.abc import Iterable
from functools import lru_cache
from html import escape
from pathlib import PurePath

from markupsafe import Markup

from ...calc.formulas.expr import Expr
from ...calc.formulas.formula_text import write_formula
from ...calc.formulas.quantities import Quantity
from ...calc.record.checks import verdict_word
from ...calc.record.ids import CONDITIONS
from ...calc.record.steps import Step
from ..compose.document import Document
from ..typeset.atoms import quantity_math, symbol_math
from ..typeset.markup import inline_html, mathml
from ..typeset.tree import Math


def _json(data: object) -> str:
    """JSON with no `<`, so that no text of a book can end the element that it stands in."""
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")


def _html(math: Math) -> str:
    return inline_html(math, lambda stacked: f"<math>{mathml(stacked)}</math>")


@lru_cache(maxsize=4096)
def _symbol(symbol: str, indices: tuple[int, ...]) -> str:
    return _html(symbol_math(symbol, list(map(str, indices))))


def _quantity(shown: Quantity, signed: bool = False) -> str:
    return _typeset(shown, shown.digits, signed)


@lru_cache(maxsize=2**14)
def _typeset(shown: Quantity, digits: str, signed: bool) -> str:
    """`digits` is there for the cache, to which 2.0 and 2.00 would be the same."""
    return _html(quantity_math(shown, signed=signed))


def chapter_traces(document: Document, chapter: str) -> str:
    """The chapter's steps by id. `symbol`, `value`, `computed` and `figures` are HTML; all else is text."""
    return _json({step.id: _trace(step, document) for step in document.steps[chapter]})


def _trace(step: Step, document: Document) -> dict[str, object]:
    """What the page is told of one step. Whatever is empty or false is left out."""
    naming = document.naming
    symbol = naming.symbol(step)
    trace: dict[str, object] = {
        "kind": "default" if step.entry.is_default else step.kind,
        "label": naming.full_label(step),
        "symbol": symbol and step.is_number and _symbol(symbol, tuple(step.index.values())),
        "value": str(document.marked(Markup(_value(step, document)), step)),
        "failed": step.kind == "check" and not step.value,
        "uses": step.uses,
        "source": step.notes.source,
        "note": naming.message(step.judgement.undecided) if step.judgement.undecided else step.notes.why,
        "doubts": [naming.message(doubt.remark) for doubt in naming.doubts.at(step.id) if doubt.number],
        "computed": step.kind == "adopted" and _quantity(step.result, step.display.is_level),
    }
    if step.formula is not None and not step.is_alias:
        trace["formula"] = _pieces(step.formula)
        trace["figures"] = {name: _figure(shown) for name, shown in step.display.line.items()}
    if step.override.adopted_from is not None:
        trace["rule"] = _pieces(step.override.adopted_from)
    return {key: value for key, value in trace.items() if value}


def _value(step: Step, document: Document) -> str:
    if step.kind == "check":
        return verdict_word(step.value)
    if step.solution and step.solution.run_id == step.id:
        return ""
    return _quantity(step.shown, step.display.is_level) if step.shown else escape(document.naming.choice(step))


def _figure(shown: Quantity) -> str:
    html = _quantity(shown)
    return f"({html})" if shown.unit.factors or shown.number < 0 or "e" in shown.digits else html


def _pieces(formula: Expr) -> list[str]:
    """A formula as a list in which text and the ids of operands take turns."""
    return write_formula(formula, lambda name: f"\0{name}\0").split("\0")


def trace_elements(document: Document, chapters: Iterable[str]) -> str:
    """The traces of the chapters, and then all that an edit elsewhere may move: lines, anchors and numbers."""
    naming = document.naming
    anchors: dict[str, list[str]] = {}
    for name, (anchor, title) in document.places.items():
        anchors.setdefault(anchor, [title]).append(name)
    lines: dict[str, dict[str, int]] = {}
    for step in document.record.steps.values():
        if not step.entry.is_default and (step.is_given or not naming.method_of(step.chapter)):
            lines.setdefault(step.place.file, {})[step.id] = step.place.line
    titles = {name: naming.numbered_title(chapter) for name, chapter in naming.chapters.items()}
    book = {
        "words": document.words.under("preview"),
        "chapters": {CONDITIONS: document.book_words["conditions"], **titles},
        "anchors": anchors,
        # Only the names of files, since the page may be sent to others.
        "lines": [[PurePath(file).name, numbers] for file, numbers in lines.items()],
    }
    elements = [*(("trace-steps", steps) for steps in chapters), ("trace-book", _json(book))]
    return "".join(f'<script type="application/json" class="{kind}">{data}</script>\n' for kind, data in elements)
