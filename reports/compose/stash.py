"""Tokens that stand for finished HTML while Markdown is converted, and for what is not known until the end."""

import re
from collections.abc import Callable

from markupsafe import Markup

# Unicode noncharacters, which a book file may not hold.
OPEN, CLOSE = "\ufdd0", "\ufdd1"
TOKEN = f"{OPEN}([0-9]+){CLOSE}"


class Block(Markup):
    """HTML that stands between paragraphs, not within one."""


class Stash:
    def __init__(self) -> None:
        self._kept: list[str | Callable[[], str]] = []

    def keep(self, html: str | Callable[[], str]) -> Markup:
        """A function is called only when the whole book has been set, and so may refer forward."""
        self._kept.append(html)
        token = f"{OPEN}{len(self._kept) - 1}{CLOSE}"
        return Markup(f"\n\n{token}\n\n" if isinstance(html, Block) else token)

    def unwrap_blocks(self, html: str) -> str:
        def unwrap(found: re.Match[str]) -> str:
            return found[1] if isinstance(self._kept[int(found[2])], Block) else found[0]

        return re.sub(f"<p>({TOKEN})</p>", unwrap, html)

    def expand(self, html: str) -> str:
        def replace(found: re.Match[str]) -> str:
            kept = self._kept[int(found[1])]
            return self.expand(kept if isinstance(kept, str) else kept())

        return re.sub(TOKEN, replace, html)
