"""The one door through which a book's files are read."""

import codecs
from pathlib import Path

from ... import inputs
from ...calc.errors import InputError, Place, Problem, Refusal, quoted, refusing_at

# A name with this prefix is one of the motions that come with the program.
EXAMPLE = "example:"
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


class Files:
    """The files beside a book. It keeps each one that is read, under the name that the book gave it."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.contents: dict[str, bytes] = {}

    def read(self, name: str) -> bytes:
        if name not in self.contents:
            self.contents[name] = read_bytes(self._locate(name))
        return self.contents[name]

    def _locate(self, name: str) -> Path:
        if name.startswith(EXAMPLE):
            return Path(inputs.__file__).parent / "motions" / Path(name.removeprefix(EXAMPLE)).name
        return self.folder / name.replace("\\", "/")

    def path(self, name: str) -> str:
        return name if name.startswith(EXAMPLE) else str(self.folder / name)

    def names_under(self, name: str) -> list[str]:
        """The files of a folder, relative to it. Links that lead out of it are passed over."""
        folder = (self.folder / name.replace("\\", "/")).resolve()
        if not folder.is_dir():
            raise Refusal(f"{quoted(name)} is not a folder", "Check the path; it is relative to the book.")
        found = (path for pattern in ("*", "*/*", "methods/*/*") for path in folder.glob(pattern))
        inside = (path for path in found if path.is_file() and path.resolve().is_relative_to(folder))
        return sorted(path.relative_to(folder).as_posix() for path in inside)
