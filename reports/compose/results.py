"""Prints results without their working: as one list, or as a sentence on equilibrium."""

from collections.abc import Sequence

from markupsafe import Markup, escape

from ...calc.record.checks import governing_comparison
from ...calc.record.steps import Step
from .bookkeeping import set_aside
from .doubts import notes_at
from .equations import checks_a_ratio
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
    return _list_block(section, lines, sentence, [*after, notes_at(section, steps)], anchor)


def write_cited(section: Section, steps: Sequence[Step]) -> Block:
    """Results that an earlier chapter or case has worked, each with a link to its working."""
    section.printed.update(step.id for step in steps)
    section.unworked.update(step.id for step in steps)
    if len(steps) == 1 and steps[0].id in section.used and not steps[0].index:
        return Block()  # the formula that uses it has its value and the link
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
        outcome: str = document.inline(section.equations.outcome(comparison)) if comparison else ""
        if comparison and not comparison.left.number:
            outcome = "0"  # no error needs no tolerance beside it
        clause = escape(section.words["argument.balanced"])
        clauses.append(clause.format(check=label, outcome=outcome, verdict=section.value(check)))
    sentence = escape(section.words["argument.equilibrium"]).format(
        escape(section.words["argument.semicolon"]).join(clauses)
    )
    return Block('<p id="{}">{}</p>').format(anchor, sentence)


def other_verdicts(section: Section, checks: Sequence[Step]) -> Markup:
    """A sentence with the name, ratio and verdict of each row whose check is not worked, and so passes.

    If a table has given their ratios, it only points there.
    """
    if tabled := _tabled_ratios(section, checks):
        link = section.document.link_to(tabled[0], section.chapter)
        return Markup("<p>{}</p>").format(escape(section.words["argument.other_rows_tabled"]).format(link))
    clauses = []
    for check in checks:
        comparison = governing_comparison(check)
        ratio = section.document.figure(comparison.shown_ratio) if comparison and comparison.shown_ratio else ""
        verdict = escape(section.words["book.aside"]).format(section.value(check))
        clauses.append(Markup("{} {}{}").format(section.row_name(check), ratio, verdict))
    listed = escape(section.words["argument.semicolon"]).join(clauses)
    return Markup("<p>{}</p>").format(escape(section.words["argument.other_rows"]).format(listed))


def _tabled_ratios(section: Section, checks: Sequence[Step]) -> list[Step]:
    """The steps that show all these checks in a table: the checks themselves, or the ratios that they hold below 1."""
    steps = section.document.record.steps
    ratios = [steps[check.uses[0]] for check in checks if checks_a_ratio(check)]
    for shown in (list(checks), ratios):
        if len(shown) == len(checks) and all(step.id in section.tabled for step in shown):
            return shown
    return []


def _list_block(
    section: Section, lines: Sequence[dict[str, object]], sentence: str, after: Sequence[str], anchor: str
) -> Block:
    """Lines like those under ここに, but without that word."""
    lead = {"number": "", "label": "", "symbol": "", "source": "", "sentence": _paragraph(sentence)} if sentence else {}
    words = {**section.document.book_words, "where": ""}
    working = list(filter(None, after))
    return section.document.part(
        "step", words=words, lead=lead, formula=(), where=lines, working=working, anchor=anchor
    )


def _paragraph(sentence: str) -> str:
    return sentence if isinstance(sentence, Block) else Markup("<p>{}</p>").format(sentence)
