"""Verifies an archive in four parts, each of which stands without the others."""

import io
import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

from pypdf import PdfReader

from ...calc import VERSION
from ...calc.auditing.compare import Change, compare_records, drifting_series
from ...calc.auditing.replay import replay
from ...calc.auditing.stored import parse_record, read_record
from ...calc.errors import InputError, Refusal
from ..checked import Checked
from ..compared import change_data, change_line
from ..worked import Worked, work_archive
from .manifest import fingerprint
from .opening import Archive
from .page_hashes import page_content, page_hashes

# Solvers differ in their last digits from one machine to another, and samples are kept to seven figures.
STEP_TOLERANCE, SERIES_TOLERANCE = 1e-6, 1e-4
LIMIT = "This shows that the PDF is consistent with itself. It does not show who made it, or that the design is right."
# What can change the look of a page from outside it.
_OUTSIDE_PAGES = ("/OCProperties", "/AcroForm", "/OpenAction", "/AA")
_MOST_LINES = 20


@dataclass
class Part:
    name: str
    claim: str
    faults: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    drift: list[dict[str, Any]] = field(default_factory=list)


class Verification:
    def __init__(self, archive: Archive, *, rebuild: bool = False) -> None:
        self.archive, self.rebuild = archive, rebuild
        self.parts = [
            self._part("attachments", "the attachments match the manifest", self._attachments),
            self._part("replay", "every formula replays from the record alone", self._replay),
            self._part("rerun", f"keisansho {VERSION} gives the same results from the embedded inputs", self._rerun),
            self._part("pages", "the pages are the ones that were built", self._pages),
        ]
        self.is_clean = not any(part.faults for part in self.parts)

    def _part(self, name: str, claim: str, faults: Callable[[Part], Iterator[str]]) -> Part:
        part = Part(name, claim)
        try:
            part.faults.extend(faults(part))
        except Refusal as refusal:
            part.faults.append(refusal.cause)
        except InputError as error:
            part.faults += [f"{problem.place}: {problem.cause}" for problem in error.problems]
        return part

    def _attachments(self, part: Part) -> Iterator[str]:
        part.notes.append(f"{len(self.archive.manifest.files)} files")
        yield from self.archive.faults()
        if fingerprint(self.archive.member("record")[1]) != self.archive.manifest.fingerprint:
            yield "the record does not have the manifest's fingerprint"

    def _replay(self, part: Part) -> Iterator[str]:
        record = parse_record(self.archive.member("record")[1])
        solved = sum(step.kind == "solver" for step in record.steps.values())
        part.notes.append(f"{sum(bool(step.formula) for step in record.steps.values())} formulas")
        part.notes += [f"{solved} solver steps have none, and are covered by the rerun"] * bool(solved)
        yield from (f"{name}: {cause}" for name, cause in replay(record))

    def _rerun(self, part: Part) -> Iterator[str]:
        archive = self.archive
        if archive.manifest.kind == "comparison":
            part.notes.append("a comparison holds no book to run")
            return
        stored, worked = parse_record(archive.member("record")[1]), work_archive(archive)
        fresh = read_record(worked.data())
        part.notes.append(f"built by keisansho {archive.manifest.versions.get('keisansho')}")
        changes = compare_records(stored, fresh, STEP_TOLERANCE)
        # A later release may add steps or write a formula otherwise, so long as the results stand.
        is_same_release = archive.manifest.versions.get("keisansho") == VERSION
        drifted = [change for change in changes if is_same_release or not _is_harmless(change)]
        part.notes += [f"{len(changes) - len(drifted)} steps are new or written otherwise"] * (
            len(drifted) < len(changes)
        )
        part.drift = [change_data(change) for change in drifted]
        yield from map(change_line, drifted)
        yield from (f"{name}: its samples differ" for name in drifting_series(stored, fresh, SERIES_TOLERANCE))
        if archive.manifest.kind == "check":
            yield from self._recheck(worked)

    def _checked(self, worked: Worked) -> Checked:
        (entry, content), options = self.archive.member("submission"), self.archive.manifest.options
        return Checked(worked, content, entry.name, options.get("tolerance", 0), options.get("decimal"))

    def _recheck(self, worked: Worked) -> Iterator[str]:
        try:
            stored = {
                item["id"]: item["verdict"] for item in json.loads(self.archive.member("findings")[1])["findings"]
            }
        except (ValueError, KeyError, TypeError, RecursionError):
            raise Refusal("the findings are damaged", "") from None
        for finding in self._checked(worked).findings:
            if (was := stored.get(finding.step.id, "unchecked")) != finding.verdict:
                yield f"{finding.step.id}: was found {was}, and is now found {finding.verdict}"

    def _pages(self, part: Part) -> Iterator[str]:
        archive = self.archive
        built, mark = archive.manifest.pages, re.escape(fingerprint(archive.member("record")[1]).encode())
        with archive.reading():
            found = page_hashes(archive.reader)
            unmarked = [
                n
                for n, page in enumerate(archive.reader.pages, 1)
                if not re.search(rb"/Fingerprint\s*<<\s*/Value\s*\(" + mark, page_content(page))
            ]
            extras = [key for key in _OUTSIDE_PAGES if key in archive.catalog] + ["/JavaScript"] * (
                "/JavaScript" in archive.catalog["/Names"]
            )
        part.notes.append(f"{len(found)} pages")
        yield from [f"it has {len(found)} pages, and was built with {len(built)}"] * (len(found) != len(built))
        for number, digest in enumerate(found, 1):
            if number in unmarked:
                yield f"page {number} does not carry the fingerprint of this record"
            elif built[number - 1 : number] != [digest]:
                yield (
                    f"page {number} was built as page {built.index(digest) + 1}"
                    if digest in built
                    else f"page {number} has been changed"
                )
        yield from (f"the PDF has gained {key}, which can change what its pages show" for key in extras)
        if self.rebuild and archive.manifest.kind != "comparison":
            from ..publish import book_pdf, check_report_pdf

            worked = work_archive(archive)
            content = (
                check_report_pdf(self._checked(worked), [])
                if archive.manifest.kind == "check"
                else book_pdf(worked, [])
            )
            part.notes.append("compared with a fresh build")
            yield from ["a fresh build here gives other pages"] * (page_hashes(PdfReader(io.BytesIO(content))) != found)

    def data(self) -> dict[str, Any]:
        parts = {
            part.name: {"ok": not part.faults, "faults": part.faults, "notes": part.notes}
            | ({"drift": part.drift} if part.drift else {})
            for part in self.parts
        }
        return {"ok": self.is_clean, "fingerprint": self.archive.manifest.fingerprint, **parts, "limit": LIMIT}

    def text(self) -> str:
        lines = [f"{self.archive.file}: fingerprint {self.archive.manifest.fingerprint}"]
        for part in self.parts:
            notes = f" ({'; '.join(part.notes)})" if part.notes else ""
            lines.append(f"{'FAILED' if part.faults else 'ok':8}{part.name}: {part.claim}{notes}")
            lines += [f"{'':10}{fault}" for fault in part.faults[:_MOST_LINES]]
            lines += [f"{'':10}and {len(part.faults) - _MOST_LINES} more; --json lists them"] * (
                len(part.faults) > _MOST_LINES
            )
        return "\n".join([*lines, LIMIT])


def _is_harmless(change: Change) -> bool:
    return change.kind == "formulas" or (change.kind == "added" and change.step.value is not False)
