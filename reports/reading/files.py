"""The one door through which a book's files are read."""

import codecs
import hashlib
import os
import re
from pathlib import Path

from ... import inputs
from ...calc.errors import InputError, Place, Problem, Refusal, quoted, refusing_at

# A name with this prefix is one of the motions or boring logs that come with the program.
EXAMPLE = "example:"
# The folder that `--templates` names goes by this name, so that no path of the machine gets into an archive.
OWN_TEMPLATES = "_templates"
MAX_BYTES = 32 * 2**20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, most: int = MAX_BYTES) -> bytes:
    try:
        if not path.is_file():
            cause = "is not a plain file" if path.exists() else "does not exist"
            raise Refusal(f"{quoted(path.name)} {cause}", "Check the path; a book's files are named relative to it.")
        with path.open("rb") as file:
            content = file.read(most + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise Refusal(f"{quoted(path.name)} cannot be read ({reason})", "Check its path and permissions.") from None
    if len(content) > most:
        raise Refusal(f"{quoted(path.name)} is larger than {most // 2**20} MiB", "Use a smaller file.")
    return content


def read_named(path: Path, most: int = MAX_BYTES) -> bytes:
    """A file that the user named directly, and which is therefore the place of its own faults."""
    with refusing_at(Place(str(path))):
        return read_bytes(path, most)


def decode(content: bytes, file: str) -> str:
    """Text by its byte-order mark, or as UTF-8, or in the one Japanese code page that makes sense of it."""
    marked = [encoding for mark, encoding in _MARKS if content.startswith(mark)]
    try:
        text = content.decode(marked[0] if marked else "utf-8")
    except UnicodeDecodeError as error:
        readings = [] if marked else _japanese_readings(content)
        if len(readings) != 1:
            place = Place(file, content.count(b"\n", 0, error.start) + 1)
            raise InputError(Problem(place, "the file's encoding cannot be told", "Save it as UTF-8.")) from None
        text = readings[0]
    if "\0" in text:
        raise InputError(Problem(Place(file), "this is not a text file", "If it is text, save it as UTF-8."))
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _japanese_readings(content: bytes) -> list[str]:
    """EUC-JP read as CP932 turns into half-width kana and private characters, so a reading without them wins."""
    readings = []
    for encoding in ("cp932", "euc_jis_2004"):
        try:
            readings.append(content.decode(encoding))
        except UnicodeDecodeError:
            continue
    readings = [
        text for text in readings if not any("\ue000" <= char <= "\uf8ff" or "\x80" <= char <= "\x9f" for char in text)
    ]
    plain = [text for text in readings if not any("｡" <= char <= "ﾟ" for char in text)]
    return plain or readings


def kept_path(name: str) -> Path:
    """Where a book's file stands in a folder that an archive gives back: as named, unless that leads out of it."""
    parts = [part for part in re.split(r"[/\\]", name) if part != "."]
    if parts and all(re.fullmatch(r'[^:*?"<>|\x00-\x1f]*[^:*?"<>|\x00-\x1f. ]', part) for part in parts):
        return Path(*parts)
    tail = re.sub(r"[^\w.-]", "_", parts[-1] if parts else "").strip(".")[-80:]
    return Path("_outside", f"{hashlib.sha256(name.encode(errors='replace')).hexdigest()[:8]}-{tail}")


class Files:
    """The files beside a book. It keeps each one that is read, under the name that the book gave it."""

    def __init__(self, folder: Path, templates: Path | None = None) -> None:
        self.folder = folder
        self.contents: dict[str, bytes] = {}
        self.folders: dict[str, Path] = {}
        self._templates = templates

    def read(self, name: str) -> bytes:
        if name not in self.contents:
            self.contents[name] = self._load(name)
        return self.contents[name]

    def names_under(self, folder: str) -> list[str]:
        """The files of a folder, relative to it."""
        self.folders[folder] = self._locate(folder)
        return sorted(self._list(folder))

    def path(self, name: str) -> str:
        """How a message names the file."""
        return name if name.startswith(EXAMPLE) else str(self._locate(name))

    def _locate(self, name: str) -> Path:
        for folder, path in self.folders.items():
            if name.startswith(f"{folder}/"):
                return path / name.removeprefix(f"{folder}/")
        if name == OWN_TEMPLATES and self._templates is not None:
            return self._templates
        if os.path.exists(kept := self.folder / kept_path(name)):  # noqa: PTH110 (Path.exists raises on a long name)
            return kept
        if name.startswith(EXAMPLE):
            folder = "borings" if name.lower().endswith(".xml") else "motions"
            return Path(inputs.__file__).parent / folder / Path(name.removeprefix(EXAMPLE)).name
        return self.folder / name.replace("\\", "/")

    def _load(self, name: str) -> bytes:
        return read_bytes(self._locate(name))

    def _list(self, folder: str) -> list[str]:
        """Links that lead out of the folder are passed over."""
        if not os.path.isdir(self.folders[folder]):  # noqa: PTH112
            raise Refusal(f"{quoted(str(self.folders[folder]))} is not a folder", "Check the path.")
        root = self.folders[folder].resolve()
        found = (path for pattern in ("*", "*/*", "methods/*/*") for path in root.glob(pattern))
        return [
            path.relative_to(root).as_posix()
            for path in found
            if path.is_file() and path.resolve().is_relative_to(root)
        ]
