"""One result, as the catalogue lists it."""

from typing import NamedTuple


class Result(NamedTuple):
    """A result's name and symbol. One that is a list has a letter for each of its indices."""

    name: str
    symbol: str = ""
    letters: tuple[str, ...] = ()

    @property
    def pattern(self) -> str:
        """The name with its indices, such as `reaction[i]`."""
        return self.name + "".join(f"[{letter}]" for letter in self.letters)
