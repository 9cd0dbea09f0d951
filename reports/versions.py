"""The two sides of a comparison, each read from a PDF, a record or a book file."""

import hashlib
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from ..calc.auditing.compare import compare_records
from ..calc.auditing.descriptions import FILE, TEMPLATE, Descriptions, Rewording, compare_descriptions
from ..calc.auditing.stored import parse_record
from ..calc.book import Language
from ..calc.errors import Place, Problems
from .compared import Compared, Version
from .json_text import json_text
from .reading.book_file import with_plain_keys
from .reading.descriptions import descriptions_in
from .reading.encodings import decode
from .reading.files import read_named
from .reading.including import with_included
from .reading.yaml_nodes import read_yaml
from .template_files import SUFFIXES
from .worked import is_pdf, work

if TYPE_CHECKING:
    from .archive.opening import Archive

MAX_RECORD_BYTES = 128 * 2**20


def compare_versions(old: Path, new: Path, language: Language | None) -> Compared:
    problems, versions = Problems(), []
    for path in (old, new):
        with problems.catching(Place(str(path))):
            versions.append(_version(path, language))
    problems.raise_any()
    first, second = versions
    changes = compare_records(first.record, second.record)
    if first.descriptions is None or second.descriptions is None:
        return Compared(first, second, changes, None)
    added_or_gone = {change.step.id for change in changes if change.kind in ("added", "removed")}
    rewordings = compare_descriptions(first.descriptions, second.descriptions, added_or_gone)
    return Compared(first, second, changes, rewordings + _template_changes(first, second))


def _version(path: Path, language: Language | None) -> Version:
    if is_pdf(path):
        return _archived(path)
    content = decode(read_named(path, MAX_RECORD_BYTES), str(path)).encode()
    if content.lstrip().startswith(b"{") and b'"format"' in content and b'"steps"' in content:
        record = parse_record(content)
        return Version(str(path), content, record, record.descriptions)
    worked = work(path, language)
    content = json_text(worked.data()).encode()
    record = parse_record(content)
    own = {name: worked.files.look(f"{worked.templates.folder}/{name}") for name in worked.templates.overridden}
    return Version(str(path), content, record, record.descriptions, own, has_unused_templates=True)


def _archived(path: Path) -> Version:
    """An archive gives the record that it holds, not what its book comes to today."""
    from .archive.opening import Archive

    archive = Archive(path).require_whole()
    content = archive.member("record")[1]
    record = parse_record(content)
    files: dict[str, str] = {}
    templates: dict[str, bytes] = {}
    for entry in (entry for entry in archive.manifest.files if entry.role == "file"):
        folder = next((name for name in archive.manifest.folders if entry.name.startswith(f"{name}/")), None)
        if folder and entry.name.endswith(SUFFIXES):
            templates[entry.name.removeprefix(f"{folder}/")] = archive.attachments[entry.attachment]
        else:
            files[entry.name] = entry.sha256
    descriptions = record.descriptions
    if descriptions is None and archive.manifest.kind != "comparison":
        descriptions = _from_embedded_book(archive, files)
    return Version(str(path), content, record, descriptions, templates)


def _from_embedded_book(archive: "Archive", files: Mapping[str, str]) -> Descriptions:
    """The records of 0.1.0 hold no descriptions."""
    from .archive.opening import ArchivedFiles

    entry, content = archive.member("book")
    file = f"{archive.file}/{entry.name}"
    problems = Problems()
    book = with_plain_keys(read_yaml(decode(content, file), file, problems))
    described = descriptions_in(with_included(book, ArchivedFiles(archive), problems))
    texts = {(each.id, each.key): each.text for each in described}
    return texts | {(name, FILE): digest for name, digest in files.items()}


def _template_changes(old: Version, new: Version) -> list[Rewording]:
    """A record has no templates, and a PDF only those that it used, while a book's folder may hold more."""
    if old.templates is None or new.templates is None:
        return []
    names = set(old.templates) | set(new.templates)
    if old.has_unused_templates != new.has_unused_templates:
        names = set(new.templates if old.has_unused_templates else old.templates)

    def digests(templates: Mapping[str, bytes]) -> Descriptions:
        compared = sorted(names.intersection(templates))
        return {(name, TEMPLATE): hashlib.sha256(templates[name]).hexdigest() for name in compared}

    return compare_descriptions(digests(old.templates), digests(new.templates), ())
