"""Puts the files of an archive into its PDF, as the associated files of PDF/A-3."""

import copy
import hashlib
import io
import re
from dataclasses import asdict, dataclass, field
from importlib.metadata import version
from pathlib import PurePosixPath
from typing import Any

import pydyf
from pypdf import PdfReader

from ...calc import VERSION
from ..files.json_text import json_text
from .manifest import FORMAT, MANIFEST, Entry, Member, fingerprint, sha256
from .page_hashes import page_hashes

_MEDIA = {
    ".json": "application/json",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".xml": "application/xml",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".svg": "image/svg+xml",
    ".csv": "text/csv",
    ".md": "text/markdown",
    ".html": "text/plain",
    ".css": "text/css",
    ".txt": "text/plain",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_RELATIONS = {"book": "/Source", "file": "/Source", "submission": "/Source", "manifest": "/Supplement"}
# PDF/A wants a date on each file. The real one would make every build differ.
_NO_DATE = "D:19800101000000Z"


@dataclass(frozen=True)
class ArchiveContents:
    """What goes into an archive. One of its members is the record."""

    kind: str
    members: list[Member]
    options: dict[str, Any]
    folders: list[str] = field(default_factory=list)

    @property
    def fingerprint(self) -> str:
        return fingerprint(next(member.content for member in self.members if member.role == "record"))

    def seal(self, pdf: pydyf.PDF) -> None:
        """The pages must be complete. They are hashed as a reader will find them, in a trial copy of the file."""
        trial, file = copy.copy(pdf), io.BytesIO()
        trial.objects = list(pdf.objects)
        trial.write(file)
        # Our own files come first, so that they keep their names whatever the author's are called.
        members = sorted(self.members, key=lambda member: member.role in ("book", "file", "submission"))
        names = [MANIFEST]
        for member in members:
            names.append(_free_name(member.name, names))
        entries = [
            Entry(member.role, member.name, name, sha256(member.content))
            for member, name in zip(members, names[1:], strict=True)
        ]
        manifest = {
            "format": FORMAT,
            "kind": self.kind,
            "fingerprint": self.fingerprint,
            "options": self.options,
            "versions": {"keisansho": VERSION, **{name: version(name) for name in ("weasyprint", "numpy", "scipy")}},
            "files": [asdict(entry) for entry in entries],
            "folders": self.folders,
            "pages": page_hashes(PdfReader(file)),
        }
        contents = [("manifest", json_text(manifest).encode()), *((member.role, member.content) for member in members)]
        specs = {name: _embed(pdf, name, *pair) for name, pair in zip(names, contents, strict=True)}
        # A name tree is sorted by the bytes of its keys.
        keys = sorted(
            specs, key=lambda name: name.encode("ascii") if name.isascii() else b"\xfe\xff" + name.encode("utf-16-be")
        )
        tree = pydyf.Dictionary(
            {"Names": pydyf.Array([part for name in keys for part in (pydyf.String(name), specs[name])])}
        )
        pdf.add_object(tree)
        pdf.catalog.setdefault("Names", pydyf.Dictionary())["EmbeddedFiles"] = tree.reference
        pdf.catalog["AF"] = pydyf.Array(specs.values())


def _free_name(name: str, taken: list[str]) -> str:
    base = re.split(r"[/\\:]", name)[-1] or "file"
    return next(free for n in range(1, len(taken) + 2) if (free := base if n == 1 else f"{n}-{base}") not in taken)


def _embed(pdf: pydyf.PDF, name: str, role: str, content: bytes) -> bytes:
    media = _MEDIA.get(PurePosixPath(name).suffix.lower(), "application/octet-stream")
    checksum = f"<{hashlib.md5(content, usedforsecurity=False).hexdigest()}>"
    facts = pydyf.Dictionary({"Size": len(content), "CheckSum": checksum, "ModDate": pydyf.String(_NO_DATE)})
    stream = pydyf.Stream(
        [content], {"Type": "/EmbeddedFile", "Subtype": "/" + media.replace("/", "#2F"), "Params": facts}, compress=True
    )
    pdf.add_object(stream)
    spec = pydyf.Dictionary(
        {"Type": "/Filespec", "AFRelationship": _RELATIONS.get(role, "/Data"), "Desc": pydyf.String(role)}
    )
    spec["F"], spec["UF"] = pydyf.String(re.sub("[^ -~]", "_", name)), pydyf.String(name)
    spec["EF"] = pydyf.Dictionary({"F": stream.reference, "UF": stream.reference})
    pdf.add_object(spec)
    return bytes(spec.reference)
