"""The templates, wording and style sheet of a book: ours and added methods', under any that its author overrides."""

import inspect
import re
from contextlib import suppress
from functools import cache
from pathlib import Path

from ... import templates
from ...calc.errors import Place, Refusal
from ...calc.running.method import Method, find_method, is_added
from ..files.book_files import Files
from ..files.encodings import decode

BUILT_IN = Path(templates.__file__).parent
SUFFIXES = (".md", ".html", ".css", ".yaml")


@cache
def built_in(name: str) -> str | None:
    path = BUILT_IN / name
    is_ours = path.suffix in SUFFIXES and path.resolve().is_relative_to(BUILT_IN.resolve()) and path.is_file()
    return path.read_text("utf-8") if is_ours else _added_text(name)


def _added_method(name: str) -> Method | None:
    """The added method whose template or wording has this name."""
    found = re.fullmatch(r"methods/(.+)\.(?:md|yaml)", name)
    if found and not name.endswith("/family.yaml") and not (BUILT_IN / name).is_file():
        with suppress(Refusal):
            return find_method(method) if is_added(method := found[1].replace("/", ".")) else None
    return None


def added_path(name: str) -> Path | None:
    """An added method keeps its files beside its module, under the name of its function."""
    if (method := _added_method(name)) is None:
        return None
    body = inspect.unwrap(method.body)
    return Path(inspect.getfile(body)).with_name(body.__name__ + Path(name).suffix)


def _added_text(name: str) -> str | None:
    method, path = _added_method(name), added_path(name)
    if method is None or path is None:
        return None
    if path.is_file():
        return decode(path.read_bytes(), str(path))
    # Without a template, the chapter is its figures and then its steps in order.
    return "".join(f'{{{{ figure("{key}") }}}}\n' for key in method.figures) if path.suffix == ".md" else ""


class TemplateFiles:
    def __init__(self, files: Files, folder: str | None) -> None:
        self.files, self.folder = files, folder
        self.overridden = [name for name in files.names_under(folder) if name.endswith(SUFFIXES)] if folder else []

    def place(self, name: str, line: int = 0) -> Place:
        if name in self.overridden:
            return Place(self.files.path(f"{self.folder}/{name}"), line)
        return Place(str(added_path(name) or name), line)

    def is_foreign(self, name: str) -> bool:
        """Whether a fault in this template is someone else's to mend."""
        return name in self.overridden or added_path(name) is not None

    def own(self, name: str) -> str | None:
        if name not in self.overridden:
            return None
        return decode(self.files.read(f"{self.folder}/{name}"), self.place(name).file)

    def text(self, name: str) -> str | None:
        own = self.own(name)
        return built_in(name) if own is None else own

    def stray_warnings(self) -> list[str]:
        """Of the author's files that override nothing, most likely because of their names."""
        return [
            f"{self.place(name)}: no template has this name, so it was not used"
            for name in self.overridden
            if built_in(name) is None and f"{self.folder}/{name}" not in self.files.contents
        ]
