"""A document that has been proofread: its marks, and how much of each page was read."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, get_args

from ...calc.book.contents import Language
from ...calc.proofreading.content import Page
from ...calc.proofreading.marks import Mark, Verdict
from ...calc.proofreading.proofread import proofread
from .documents import SubmittedDocument
from .words import ProofWords

VERDICTS: tuple[Verdict, ...] = get_args(Verdict)
_OF_PARTS = ("hidden_cells", "hidden_text", "uncalculated")
_JAPANESE = re.compile("[ぁ-ヿ一-鿿]")


@dataclass(eq=False)
class Coverage:
    """How much of one page, sheet or Word file was read."""

    number: int | None
    name: str
    unread: str
    pictures: int
    # How many of its lines each reason left unread.
    unread_reasons: Counter[str] = field(default_factory=Counter)

    @property
    def is_part(self) -> bool:
        """Whether it is only some cells or text of a sheet or a Word file, the rest of which was read."""
        return self.unread in _OF_PARTS

    @property
    def unread_count(self) -> int:
        return self.unread_reasons.total()

    @property
    def has_gaps(self) -> bool:
        """Whether anything on it was left for a person to check."""
        return bool(self.unread or self.pictures or self.unread_reasons)


class ProofreadDocument:
    """Reads a document and recomputes it. The pages are let go as they are read, and so are places unless wanted."""

    def __init__(self, document: SubmittedDocument, language: Language | None, *, keep_places: bool = False) -> None:
        self.document = document
        self.pages: list[Coverage] = []
        self._has_text = False
        self._has_japanese = False
        self.marks = [mark if keep_places else replace(mark, places=()) for mark in proofread(self._noting_pages())]
        self._count_by_page()
        counted = Counter(mark.verdict for mark in self.marks)
        self.counts = {verdict: counted[verdict] for verdict in VERDICTS}
        self.words = ProofWords(language or self._language(), self.marks)

    def _noting_pages(self) -> Iterator[Page]:
        for page in self.document.pages():
            self.pages.append(Coverage(page.number, page.name, page.unread, page.pictures))
            self._has_text = self._has_text or bool(page.rows)
            self._has_japanese = self._has_japanese or any(_JAPANESE.search(row.text.characters) for row in page.rows)
            yield page

    def _language(self) -> Language:
        """The document's own language, or Japanese if it has no text."""
        return "en" if self._has_text and not self._has_japanese else "ja"

    def _count_by_page(self) -> None:
        by_key = {page.number or page.name: page for page in reversed(self.pages)}
        for mark in self.with_verdict("unread"):
            sheet = mark.where.rpartition("!")[0]
            page = by_key.get(mark.page or sheet) or by_key.get(sheet.strip("'")) or self.pages[0]
            page.unread_reasons[mark.reason] += 1

    @property
    def checked_count(self) -> int:
        """How many lines, totals and verdicts were recomputed."""
        return len(self.marks) - self.counts["unread"]

    @property
    def whole_pages(self) -> list[Coverage]:
        """The pages or sheets, without the entries for their unread parts."""
        return [page for page in self.pages if not page.is_part]

    @property
    def unread_pages(self) -> list[Coverage]:
        """The pages or sheets of which nothing could be read."""
        return [page for page in self.whole_pages if page.unread]

    def with_verdict(self, *verdicts: Verdict) -> list[Mark]:
        """The marks that have one of these verdicts, in the document's order."""
        return [mark for mark in self.marks if mark.verdict in verdicts]

    def data(self) -> dict[str, Any]:
        """All that was found, as `proof --json` prints it."""
        return {
            "counts": self.counts,
            "unread_pages": [page.number for page in self.unread_pages if page.number is not None],
            "not_read": [_gap_data(page) for page in self.pages if page.has_gaps],
            "lines": [self._mark_data(mark) for mark in self.marks],
        }

    def _mark_data(self, mark: Mark) -> dict[str, Any]:
        is_finite = mark.recomputed is not None and math.isfinite(mark.recomputed)
        data = {
            "number": mark.number,
            "page": mark.page,
            "kind": mark.kind,
            "text": mark.text,
            "result": mark.result,
            "recomputed": mark.recomputed if is_finite else None,
            "verdict": mark.verdict,
        }
        more = {
            "where": mark.where,
            "symbol": mark.symbol,
            "unit": mark.unit,
            "reason": mark.reason,
            "carries": list(mark.carries),
            "note": self.words.remark(mark),
        }
        return data | {key: item for key, item in more.items() if item}


def _gap_data(page: Coverage) -> dict[str, Any]:
    return {
        "page": page.number,
        "sheet": page.name or None,
        "reason": page.unread or None,
        "lines": page.unread_count,
        "pictures": page.pictures,
    }
