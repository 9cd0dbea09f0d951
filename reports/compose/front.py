"""The front of a book: its design conditions, and the table of all verdicts."""

from collections.abc import Iterator, Mapping

from markupsafe import Markup, escape

from ...calc.formulas.expr import Ref
from ...calc.record.checks import governing_comparison
from ...calc.record.ids import CONDITIONS
from ...calc.record.steps import Step
from .cases import common_to_cases, telling_checks
from .chapter import gathered_warnings
from .document import Document
from .doubts import doubts_counted, reason_of, row_notes, write_doubt_list
from .paper import link_html
from .section import Section
from .signs import sign_of
from .stash import Block
from .template_calls import ChapterWriter


def write_conditions(document: Document, sections: Mapping[str, Section]) -> Block:
    section, words, calculated = sections[CONDITIONS], document.book_words, document.calculated
    blocks = [
        document.heading(1, "", words["conditions"], document.chapter_anchor(CONDITIONS)),
        section.prose(calculated.book.text),
    ]
    if common := [_input_row(section, step) for step in section.steps if not step.index]:
        labelled = section.labelled("table", "common", words["common_conditions"])
        blocks.append(document.part("inputs", groups=[{"title": "", "rows": common}], **labelled))
    blocks.append(ChapterWriter(section).rest())
    groups = []
    for chapter in calculated.book.chapters:
        own = sections[chapter.id]
        typed = [
            step
            for step in own.steps
            if step.is_given and not step.index and not isinstance(step.formula, Ref) and not step.uses
        ]
        typed = common_to_cases(typed, own)
        title = link_html(document.chapter_anchor(chapter.id), f"§{own.number} {document.naming.title(chapter)}")
        groups += [{"title": title, "rows": [_input_row(own, step) for step in typed]}] * bool(typed)
    if groups:
        blocks.append(
            document.part("inputs", groups=groups, **section.labelled("table", "chapters", words["chapter_conditions"]))
        )
    keys = (f"units.{calculated.units}", f"rounding.{calculated.book.rounding}", f"carry.{calculated.book.carry}")
    blocks.append(document.part("conventions", conventions=[document.words[f"conventions.{key}"] for key in keys]))
    return Block("".join(blocks))


def _input_row(section: Section, step: Step) -> dict[str, object]:
    words, notes = section.document.book_words, [section.origin(step)]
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
    words, checks = document.book_words, document.record.checks
    failed = sum(not check.value for check in checks)
    summary = words["no_checks" if not checks else "some_failed" if failed else "all_passed"].format(
        total=len(checks), failed=failed
    )
    rows = [_verdict_row(section, check) for section in sections.values() for check in telling_checks(section)]
    if len(rows) < len(checks):
        summary += words["governing_only"]
        if any(check.case and check.id in document.naming.doubts.behind for check in checks):
            summary += document.words["doubts.cases_too"]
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


def _verdict_row(section: Section, check: Step) -> dict[str, object]:
    document, comparison = section.document, governing_comparison(check)
    label = section.naming.check_label(check)
    if check.case:
        label += document.book_words["aside"].format(section.naming.case_name(check.chapter, check.case))
    if check.index:
        label += document.book_words["aside"].format(section.row_name(check))
    chapter = section.naming.chapters[section.chapter]
    return {
        "chapter": f"§{section.number}",
        "title": section.naming.title(chapter),
        # A template prints either `label`, which has the mark of the doubts, or `name` and `mark` apart.
        "label": document.marked(document.traced(label, check), check),
        "name": document.traced(label, check),
        "mark": document.doubt_mark(section.naming.doubts.beside(check)),
        "anchor": document.stash.keep(lambda: document.places[check.id][0]),
        "condition": ""
        if check.judgement.undecided
        else document.inline(section.for_case(check.case).equations.in_symbols(check)),
        "outcome": document.inline(section.equations.outcome(comparison))
        if comparison
        else document.book_words["undecided"] * bool(check.judgement.undecided),
        "ratio": document.figure(comparison.shown_ratio) if comparison and comparison.shown_ratio else "—",
        "passed": check.value,
    }


def _warnings(document: Document, sections: Mapping[str, Section]) -> Iterator[dict[str, object]]:
    for chapter, section in sections.items():
        link = link_html(document.chapter_anchor(chapter), document.chapter_name(chapter))
        for warning in gathered_warnings(
            section, [remark for remark in document.naming.doubts.notes if remark.chapter == chapter]
        ):
            yield {"chapter": link, **warning}
