"""The front of a book: its design conditions, and the table of all verdicts."""

from collections.abc import Iterator, Mapping

from markupsafe import Markup, escape

from ...calc.checks import governing_comparison
from ...calc.expr import Ref
from ...calc.ids import CONDITIONS
from ...calc.record import Step
from .cases import common_to_cases, telling_checks
from .chapter import gathered_warnings
from .document import Document
from .paper import link_html
from .section import Section
from .stash import Block
from .template_calls import ChapterWriter


def write_conditions(document: Document, sections: Mapping[str, Section]) -> Block:
    section, words, worked = sections[CONDITIONS], document.book_words, document.worked
    blocks = [
        document.heading(1, "", words["conditions"], document.chapter_anchor(CONDITIONS)),
        section.prose(worked.book.text),
    ]
    if common := [_input_row(section, step) for step in section.steps if not step.index]:
        labelled = section.labelled("table", "common", words["common_conditions"])
        blocks.append(document.part("inputs", groups=[{"title": "", "rows": common}], **labelled))
    blocks.append(ChapterWriter(section).rest())
    groups = []
    for chapter in worked.book.chapters:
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
    keys = (f"units.{worked.units}", f"rounding.{worked.book.rounding}", f"carry.{worked.book.carry}")
    blocks.append(document.part("conventions", conventions=[document.words[f"conventions.{key}"] for key in keys]))
    return Block("".join(blocks))


def _input_row(section: Section, step: Step) -> dict[str, object]:
    words, notes = section.document.book_words, [section.origin(step)]
    if step.typed and step.typed.unit != step.unit and not step.is_default:
        notes.append(escape(words["typed"]).format(section.document.figure(step.typed)))
    is_symbolic = step.is_number and section.naming.symbol(step)
    return {
        "label": section.naming.label(step) or ("" if is_symbolic else step.name.removeprefix("given.")),
        "symbol": section.document.inline(section.symbols.of(step, ())) if is_symbolic else "",
        "value": section.value(step),
        "note": Markup(words["comma"]).join(filter(None, notes)),
    }


def write_verdicts(document: Document, sections: Mapping[str, Section]) -> Block:
    words, checks = document.book_words, document.record.checks
    failed = sum(not check.value for check in checks)
    summary = words["no_checks" if not checks else "some_failed" if failed else "all_passed"].format(
        total=len(checks), failed=failed
    )
    rows = [_verdict_row(section, check) for section in sections.values() for check in telling_checks(section)]
    summary += words["governing_only"] * (len(rows) < len(checks))
    own = Section(document, CONDITIONS, "B", [])
    own.referred.add("table.verdicts")
    labelled = own.labelled("table", "verdicts", words["verdicts"])
    return document.part(
        "verdicts",
        heading=document.heading(1, "", words["verdicts"]),
        summary=escape(summary).replace("[table]", link_html(labelled["anchor"], labelled["name"])),
        rows=rows,
        warnings=list(_warnings(document, sections)),
        **labelled,
    )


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
        "label": document.traced(label, check),
        "anchor": document.stash.keep(lambda: document.places[check.id][0]),
        "condition": ""
        if check.undecided
        else document.inline(section.for_case(check.case).equations.in_symbols(check)),
        "outcome": document.inline(section.equations.outcome(comparison))
        if comparison
        else document.book_words["undecided"] * bool(check.undecided),
        "ratio": document.figure(comparison.shown_ratio) if comparison and comparison.shown_ratio else "—",
        "passed": check.value,
    }


def _warnings(document: Document, sections: Mapping[str, Section]) -> Iterator[dict[str, object]]:
    for chapter, section in sections.items():
        link = link_html(document.chapter_anchor(chapter), document.chapter_name(chapter))
        for warning in gathered_warnings(
            section, [remark for remark in document.record.warnings if remark.chapter == chapter]
        ):
            yield {"chapter": link, **warning}
