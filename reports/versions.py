"""The two sides of a comparison, each read from a PDF, a record or a book file."""

from pathlib import Path

from ..calc.auditing.compare import compare_records
from ..calc.auditing.stored import parse_record
from ..calc.book import Language
from ..calc.errors import Place, Problems
from .compared import Compared, Version
from .json_text import json_text
from .reading.encodings import decode
from .reading.files import read_named
from .worked import is_pdf, work

MAX_RECORD_BYTES = 128 * 2**20


def compare_versions(old: Path, new: Path, language: Language | None) -> Compared:
    problems, versions = Problems(), []
    for path in (old, new):
        with problems.catching(Place(str(path))):
            content = _record_of(path, language)
            versions.append(Version(str(path), content, parse_record(content)))
    problems.raise_any()
    return Compared(versions[0], versions[1], compare_records(versions[0].record, versions[1].record))


def _record_of(path: Path, language: Language | None) -> bytes:
    """An archive gives the record that it holds, not what its book comes to today."""
    if is_pdf(path):
        from .archive.opening import Archive

        return Archive(path).require_whole().member("record")[1]
    content = decode(read_named(path, MAX_RECORD_BYTES), str(path)).encode()
    is_record = content.lstrip().startswith(b"{") and b'"format"' in content and b'"steps"' in content
    return content if is_record else json_text(work(path, language).data()).encode()
