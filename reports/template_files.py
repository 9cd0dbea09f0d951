"""The templates, wording and style sheet of a book: ours, under any that its author overrides."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from .. import templates
from ..calc.errors import Place
from .reading.files import Files, decode

BUILT_IN = Path(templates.__file__).parent
SUFFIXES = (".md", ".html", ".css", ".yaml")


@cache
def built_in(name: str) -> str | None:
    path = BUILT_IN / name
    is_ours = path.suffix in SUFFIXES and path.resolve().is_relative_to(BUILT_IN.resolve()) and path.is_file()
    return path.read_text("utf-8") if is_ours else None


class TemplateFiles:
    def __init__(self, files: Files, folder: str | None) -> None:
        self.files, self.folder = files, folder
        self.overridden = [name for name in files.names_under(folder) if name.endswith(SUFFIXES)] if folder else []

    def place(self, name: str, line: int = 0) -> Place:
        return Place(self.files.path(f"{self.folder}/{name}") if name in self.overridden else name, line)

    def own(self, name: str) -> str | None:
        if name not in self.overridden:
            return None
        return decode(self.files.read(f"{self.folder}/{name}"), self.place(name).file)

    def text(self, name: str) -> str | None:
        own = self.own(name)
        return built_in(name) if own is None else own

    def strays(self) -> Iterator[str]:
        """The author's files that override nothing, most likely because of their names."""
        return (
            name
            for name in self.overridden
            if built_in(name) is None and f"{self.folder}/{name}" not in self.files.contents
        )
