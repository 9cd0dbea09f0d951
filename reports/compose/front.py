"""The front of a book: its design conditions, and the table of all verdicts."""

from collections.abc import Iterator, Mapping

from markupsafe import Markup, escape

from ...calc.formulas.expr import Ref
from ...calc.record.checks import governing_comparison
from ...calc.record.ids import CONDITIONS
from ...calc.record.steps import Step
from .cases import checks_to_list, common_to_cases
from .chapter import gathered_warnings
from .document import Document
from .doubts import doubts_counted, reason_of, row_notes, write_doubt_list
from .paper import link_html
from .section import Section
from .signs import sign_of
from .stash import Block
from .template_calls import ChapterWriter


def write_conditions(document: Document, sections: Mapping[str, Section]) -> Block:
    """The book's design conditions, the inputs of each chapter, and the conventions of the calculation."""
    section = sections[CONDITIONS]
    words = document.book_words
    calculated = document.calculated
    blocks = [
        document.heading(1, "", words["conditions"], document.chapter_anchor(CONDITIONS)),
        section.prose(calculated.book.text),
    ]
    if common := [_input_row(section, step) for step in section.steps if not step.index]:
        labelled = section.labelled("table", "common", words["common_conditions"])
        blocks.append(document.part("inputs", groups=[{"title": "", "rows": common}], **labelled))
    blocks.append(ChapterWriter(section).rest())
    if groups := list(_inputs_by_chapter(document, sections)):
        labelled = section.labelled("table", "chapters", words["chapter_conditions"])
        blocks.append(document.part("inputs", groups=groups, **labelled))
    keys = (f"units.{calculated.units}", f"rounding.{calculated.book.rounding}", f"carry.{calculated.book.carry}")
    blocks.append(document.part("conventions", conventions=[document.words[f"conventions.{key}"] for key in keys]))
    return Block("".join(blocks))


def _inputs_by_chapter(document: Document, sections: Mapping[str, Section]) -> Iterator[dict[str, object]]:
    """For each chapter that has any, the single inputs that rest on no other step."""
    for chapter in document.calculated.book.chapters:
        section = sections[chapter.id]
        inputs = [
            step
            for step in section.steps
            if step.is_given and not step.index and not isinstance(step.formula, Ref) and not step.uses
        ]
        if rows := [_input_row(section, step) for step in common_to_cases(inputs, section)]:
            title = f"§{section.number} {document.naming.title(chapter)}"
            yield {"title": link_html(document.chapter_anchor(chapter.id), title), "rows": rows}


def _input_row(section: Section, step: Step) -> dict[str, object]:
    words = section.document.book_words
    notes = [section.origin(step)]
    if step.entry.typed and step.entry.typed.unit != step.unit and not step.entry.is_default:
        notes.append(escape(words["typed"]).format(section.document.figure(step.entry.typed)))
    notes += [escape(sign_of(section, step)), reason_of(section, step)]
    doubts = row_notes(section, step)
    comma = Markup(words["comma"])
    is_symbolic = step.is_number and section.naming.symbol(step)
    return {
        "label": section.naming.label(step) or ("" if is_symbolic else step.local_id.path),
        "symbol": section.document.inline(section.symbols.of(step, ())) if is_symbolic else "",
        "value": section.value(step),
        # A template prints either `note`, which ends with the doubts, or `plain_note` and `doubts` apart.
        "note": comma.join(filter(None, [*notes, *map(_anchored, doubts)])),
        "plain_note": comma.join(filter(None, notes)),
        "doubts": doubts,
    }


def _anchored(note: Mapping[str, str]) -> str:
    return Markup('<span id="{anchor}">{text}</span>').format(**note) if note["anchor"] else note["text"]


def write_verdicts(document: Document, sections: Mapping[str, Section]) -> Block:
    """The table of all verdicts, with the book's doubts and warnings."""
    words = document.book_words
    rows = [_verdict_row(section, check) for section in sections.values() for check in checks_to_list(section)]
    summary = _summary(document, len(rows))
    own = Section(document, CONDITIONS, "B", [])
    own.referred.add("table.verdicts")
    labelled = own.labelled("table", "verdicts", words["verdicts"])
    summary = escape(summary).replace("[table]", link_html(labelled["anchor"], labelled["name"]))
    doubts = write_doubt_list(document, sections)
    verdicts = document.part(
        "verdicts",
        heading=document.heading(1, "", words["verdicts"]),
        summary=doubts_counted(document) + summary,
        rows=rows,
        doubts=doubts,
        warnings=list(_warnings(document, sections)),
        **labelled,
    )
    # An author's template may know nothing of doubts.
    return verdicts if doubts in verdicts else Block(verdicts + doubts)


def _summary(document: Document, row_count: int) -> str:
    """How many checks have failed, and whether the table leaves some cases out."""
    checks = document.record.checks
    failed = sum(not check.value for check in checks)
    if not checks:
        key = "no_checks"
    elif failed:
        key = "some_failed"
    else:
        key = "all_passed"
    summary = document.book_words[key].format(total=len(checks), failed=failed)
    if row_count < len(checks):
        summary += document.book_words["governing_only"]
        if any(check.case and check.id in document.naming.doubts.behind for check in checks):
            summary += document.words["doubts.cases_too"]
    return summary


def _verdict_row(section: Section, check: Step) -> dict[str, object]:
    document = section.document
    label = section.naming.check_label(check)
    if check.case:
        label += document.book_words["aside"].format(section.naming.case_name(check.chapter, check.case))
    if check.index:
        label += document.book_words["aside"].format(section.row_name(check))
    condition = ""
    outcome = ""
    if check.judgement.undecided:
        outcome = document.book_words["undecided"]
    else:
        condition = document.inline(section.for_case(check.case).equations.in_symbols(check))
    comparison = governing_comparison(check)
    if comparison:
        outcome = document.inline(section.equations.outcome(comparison))
    return {
        "chapter": f"§{section.number}",
        "title": section.naming.title(section.naming.chapters[section.chapter]),
        # A template prints either `label`, which has the mark of the doubts, or `name` and `mark` apart.
        "label": document.marked(document.traced(label, check), check),
        "name": document.traced(label, check),
        "mark": document.doubt_mark(section.naming.doubts.beside(check)),
        "anchor": document.stash.keep(lambda: document.places[check.id][0]),
        "condition": condition,
        "outcome": outcome,
        "ratio": document.figure(comparison.shown_ratio) if comparison and comparison.shown_ratio else "—",
        "passed": check.value,
    }


def _warnings(document: Document, sections: Mapping[str, Section]) -> Iterator[dict[str, object]]:
    for chapter, section in sections.items():
        link = link_html(document.chapter_anchor(chapter), document.chapter_name(chapter))
        notes = [remark for remark in document.naming.doubts.notes if remark.chapter == chapter]
        for warning in gathered_warnings(section, notes):
            yield {"chapter": link, **warning}
