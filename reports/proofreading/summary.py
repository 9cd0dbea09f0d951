"""What proofreading found and what it did not read, in sentences, for the terminal and for a marked copy."""

from collections.abc import Iterator

from ...calc.proofreading.marks import Mark
from .proofread_document import Coverage, ProofreadDocument
from .words import ProofWords

MAX_LINE_SHOWN = 160
_INDENT = "    "


def conclusion(proofread: ProofreadDocument) -> list[str]:
    """The result in a few sentences. None says that nothing is wrong without saying how much was not read."""
    words = proofread.words
    counts = proofread.counts
    gaps = _gaps_in_all(proofread)
    if not proofread.checked_count:
        is_scan = bool(proofread.pages) and all(page.unread == "no_text" for page in proofread.pages)
        return [words["conclusion.scan" if is_scan else "conclusion.nothing"].format(gaps=gaps)]
    key = "conclusion.wrong" if counts["wrong"] else "conclusion.sound"
    sentences = [words[key].format(checked=proofread.checked_count, wrong=counts["wrong"], gaps=gaps)]
    if carrying := sum(1 for mark in proofread.marks if mark.carries):
        sentences.append(words["conclusion.carried"].format(carrying))
    if counts["query"]:
        sentences.append(words["conclusion.queries"].format(counts["query"]))
    return sentences


def _gaps_in_all(proofread: ProofreadDocument) -> str:
    words = proofread.words
    gaps = [words["gaps.lines"].format(proofread.counts["unread"])]
    if proofread.unread_pages or proofread.document.format == "pdf":
        key = "gaps.sheets" if proofread.document.format in ("xls", "xlsx") else "gaps.pages"
        gaps.append(words[key].format(unread=len(proofread.unread_pages), all=len(proofread.pages)))
    if pictures := sum(page.pictures for page in proofread.pages if not page.unread):
        gaps.append(words["gaps.pictures"].format(pictures))
    return words["comma"].join(gaps)


def gaps_by_page(proofread: ProofreadDocument) -> list[tuple[str, str]]:
    """Each page that has anything unread, and what. Pages in a run that say the same are named together."""
    words = proofread.words
    runs: list[tuple[Coverage, Coverage, str]] = []
    for page in proofread.pages:
        if not page.has_gaps:
            continue
        said = _gaps_of(page, words)
        if runs and page.unread and page.number and (runs[-1][1].number, runs[-1][2]) == (page.number - 1, said):
            runs[-1] = (runs[-1][0], page, said)
        else:
            runs.append((page, page, said))
    return [(_name_of(first, last, words), said) for first, last, said in runs]


def _name_of(first: Coverage, last: Coverage, words: ProofWords) -> str:
    if first.number is None:
        return first.name or words["body"]
    return words["page"].format(first.number if first is last else f"{first.number}–{last.number}")


def _gaps_of(page: Coverage, words: ProofWords) -> str:
    if page.unread:
        return words.all.get(f"proof.unread.{page.unread}", "proof.unread.other")
    gaps = []
    if page.counts["unread"]:
        gaps.append(words["gaps.lines"].format(page.counts["unread"]))
    if page.pictures:
        gaps.append(words["gaps.pictures"].format(page.pictures))
    return words["comma"].join(gaps)


def shown_line(mark: Mark) -> str:
    """A line's text on one row, with no control characters. A long one keeps its start and its result."""
    text = " ".join("".join(char if char.isprintable() else " " for char in mark.text).split())
    if len(text) <= MAX_LINE_SHOWN:
        return text
    half = MAX_LINE_SHOWN // 2
    return f"{text[:half]} … {text[-half:]}"


def summary_lines(proofread: ProofreadDocument) -> list[str]:
    """The conclusion, the findings and what was not read, as the head of a marked copy."""
    return [*conclusion(proofread), _counts(proofread), *_findings(proofread), *_gaps(proofread), "", _scope(proofread)]


def terminal_text(proofread: ProofreadDocument) -> str:
    """The same with the conclusion last, where the eye rests when a command ends."""
    lines = [*_findings(proofread), *_gaps(proofread), "", _counts(proofread), *conclusion(proofread)]
    printable = ("".join(char if char.isprintable() else " " for char in line) for line in lines)
    return "\n".join(printable).lstrip("\n")


def _scope(proofread: ProofreadDocument) -> str:
    return proofread.words["not_checked"]


def _counts(proofread: ProofreadDocument) -> str:
    words = proofread.words
    return words["comma"].join(f"{words[f'verdicts.{verdict}']} {count}" for verdict, count in proofread.counts.items())


def _findings(proofread: ProofreadDocument) -> Iterator[str]:
    words = proofread.words
    marks = [mark for mark in proofread.marks if mark.verdict in ("wrong", "query") or mark.carries]
    if marks:
        yield from ("", words["findings"])
    for mark in marks:
        yield f"  {words.place(mark)}  {shown_line(mark)}"
        yield f"  {_INDENT}{words.note(mark)}"


def _gaps(proofread: ProofreadDocument) -> Iterator[str]:
    words = proofread.words
    gaps = gaps_by_page(proofread)
    if gaps:
        yield from ("", words["not_read"])
    for name, said in gaps:
        yield f"  {name}{words['colon']}{said}"
