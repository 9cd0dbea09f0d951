"""The two sides of a comparison, each read from a PDF, a record or a book file."""

from collections.abc import Iterable, Mapping
from hashlib import sha256
from pathlib import Path
from typing import TYPE_CHECKING

from ...calc.auditing.compare import compare_records
from ...calc.auditing.descriptions import FILE, TEMPLATE, Descriptions, Rewording, compare_descriptions
from ...calc.auditing.stored import parse_record
from ...calc.book.contents import Language
from ...calc.errors import Place, Problems
from ..calculating.calculated_book import calculate_book, is_pdf
from ..files.book_files import read_named
from ..files.encodings import decode
from ..files.json_text import json_text
from ..files.yaml_nodes import read_yaml
from ..reading.book_file import with_plain_keys
from ..reading.descriptions import descriptions_in
from ..reading.including import with_included
from ..wording.template_files import SUFFIXES
from .comparison import BookComparison, Version

if TYPE_CHECKING:
    from ..archive.opening import Archive

MAX_RECORD_BYTES = 128 * 2**20
Contents = dict[str, bytes]


def compare_versions(old: Path, new: Path, language: Language | None) -> BookComparison:
    """Read both sides, reporting the faults of both, and compare them."""
    problems = Problems()
    versions = []
    for path in (old, new):
        with problems.catching(Place(str(path))):
            versions.append(_version(path, language))
    problems.raise_any()
    first, second = versions
    changes = compare_records(first.record, second.record)
    rewordings = []
    if first.descriptions is not None and second.descriptions is not None:
        added_or_gone = {change.step.id for change in changes if change.kind in ("added", "removed")}
        rewordings += compare_descriptions(first.descriptions, second.descriptions, added_or_gone)
    if first.files is not None and second.files is not None:
        rewordings += compare_descriptions(_digests(first.files, FILE), _digests(second.files, FILE), ())
        rewordings += _template_changes(first, second)
    return BookComparison(first, second, changes, rewordings)


def _version(path: Path, language: Language | None) -> Version:
    if is_pdf(path):
        return _archived(path)
    content = decode(read_named(path, MAX_RECORD_BYTES), str(path)).encode()
    if content.lstrip().startswith(b"{") and b'"format"' in content and b'"steps"' in content:
        record = parse_record(content)
        return Version(str(path), content, record, record.descriptions)
    calculated = calculate_book(path, language)
    content = json_text(calculated.data()).encode()
    record = parse_record(content)
    files, _ = _apart_from_templates(calculated.files.contents, calculated.files.folders)
    own = {
        name: calculated.files.look(f"{calculated.templates.folder}/{name}") for name in calculated.templates.overridden
    }
    return Version(str(path), content, record, record.descriptions, files, own, has_unused_templates=True)


def _archived(path: Path) -> Version:
    """An archive gives the record that it holds, not what its book comes to today."""
    from ..archive.opening import Archive

    archive = Archive(path).require_whole()
    manifest = archive.manifest
    content = archive.member("record")[1]
    record = parse_record(content)
    if manifest.kind == "comparison":
        return Version(str(path), content, record, record.descriptions)
    held = {entry.name: archive.attachments[entry.attachment] for entry in manifest.files if entry.role == "file"}
    files, templates = _apart_from_templates(held, manifest.folders)
    return Version(str(path), content, record, record.descriptions or _from_embedded_book(archive), files, templates)


def _apart_from_templates(held: Mapping[str, bytes], folders: Iterable[str]) -> tuple[Contents, Contents]:
    """A book's other files, and then its templates by their names within their folder."""
    files: Contents = {}
    templates: Contents = {}
    for name, content in held.items():
        folder = next((folder for folder in folders if name.startswith(f"{folder}/")), None)
        if folder and name.endswith(SUFFIXES):
            templates[name.removeprefix(f"{folder}/")] = content
        else:
            files[name] = content
    return files, templates


def _from_embedded_book(archive: "Archive") -> Descriptions:
    """The records of 0.1.0 hold no descriptions."""
    from ..archive.opening import ArchivedFiles

    entry, content = archive.member("book")
    file = f"{archive.file}/{entry.name}"
    problems = Problems()
    book = with_plain_keys(read_yaml(decode(content, file), file, problems))
    described = descriptions_in(with_included(book, ArchivedFiles(archive), problems))
    return {(each.id, each.key): each.text for each in described}


def _digests(contents: Mapping[str, bytes], key: str) -> Descriptions:
    return {(name, key): sha256(contents[name]).hexdigest() for name in sorted(contents)}


def _template_changes(old: Version, new: Version) -> list[Rewording]:
    """A PDF holds only the templates that it used, while a book's folder may have more."""
    changes = compare_descriptions(_digests(old.templates, TEMPLATE), _digests(new.templates, TEMPLATE), ())
    if old.has_unused_templates == new.has_unused_templates:
        return changes
    archived = new if old.has_unused_templates else old
    return [change for change in changes if change.id in archived.templates]
