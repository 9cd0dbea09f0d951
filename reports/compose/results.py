"""Prints results without their working: as one list, or as a sentence on equilibrium."""

from collections.abc import Sequence

from markupsafe import Markup, escape

from ...calc.record.checks import governing_comparison
from ...calc.record.steps import Step
from .bookkeeping import set_aside
from .doubts import notes_at
from .section import Section
from .stash import Block
from .where import result_line, where_lines


def write_list(section: Section, steps: Sequence[Step], sentence: str = "", after: Sequence[str] = ()) -> Block:
    """Symbol, meaning and value of each step, under a sentence. A list of steps has one line, and no value."""
    document = section.document
    anchor = document.anchor()
    firsts: dict[str, Step] = {}
    for step in steps:
        firsts.setdefault(step.family, step)
        section.explained.add((step.chapter, step.family))
        if step.id not in document.repeated:
            document.places.setdefault(step.id, (anchor, ""))
    lines = [result_line(section, step) for step in firsts.values()]
    lead = {"number": "", "label": "", "symbol": "", "source": "", "sentence": _paragraph(sentence)} if sentence else {}
    working = [line for line in (*after, notes_at(section, steps)) if line]
    words = {**document.book_words, "where": ""}
    return document.part("step", words=words, lead=lead, formula=(), where=lines, working=working, anchor=anchor)


def write_cited(section: Section, steps: Sequence[Step]) -> Block:
    """Results that an earlier chapter or case has worked, each with a link to its working."""
    section.printed.update(step.id for step in steps)
    section.unworked.update(step.id for step in steps)
    return write_list(section, steps, section.words["argument.worked_before"])


def write_solved(section: Section, steps: Sequence[Step], sentences: Sequence[str], evidence: Sequence[str]) -> Block:
    """Results of a solver as one list, and then the inputs that have not been explained."""
    section.printed.update(step.id for step in steps)
    said = Block("".join(map(_paragraph, filter(None, sentences))))
    listed = write_list(section, steps, said or section.words["argument.solved"], evidence)
    where = where_lines(section, steps)
    if not where:
        return listed
    return Block(listed + section.document.part("step", lead={}, formula=(), where=where, working=(), anchor=""))


def write_equilibrium(section: Section, checks: Sequence[Step], steps: Sequence[Step]) -> Block:
    """One sentence for checks of equilibrium that all hold. `steps` are the sums and residuals behind them."""
    document = section.document
    set_aside(section, [*steps, *checks])
    anchor = document.anchor()
    clauses = []
    for check in checks:
        document.places.setdefault(check.id, (anchor, ""))
        label = section.naming.check_label(check)
        if check.index:
            label += section.words["book.aside"].format(section.row_name(check))
        comparison = governing_comparison(check)
        outcome = document.inline(section.equations.outcome(comparison)) if comparison else ""
        clause = escape(section.words["argument.balanced"])
        clauses.append(clause.format(check=label, outcome=outcome, verdict=section.value(check)))
    sentence = escape(section.words["argument.equilibrium"]).format(escape(section.words["book.comma"]).join(clauses))
    return Block('<p id="{}">{}</p>').format(anchor, sentence)


def _paragraph(sentence: str) -> str:
    return sentence if isinstance(sentence, Block) else Markup("<p>{}</p>").format(sentence)
