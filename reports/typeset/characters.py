"""Japanese and Latin characters in running text, and how much room they take."""

from itertools import accumulate
from unicodedata import east_asian_width

# Ranges for a character class.
JAPANESE = "\u3000-\u30ff\u3400-\u9fff\uf900-\ufaff\uff00-\uffef"


def shortened(text: str, room: float) -> str:
    """On one line, and cut to the room of so many small Latin letters."""
    line = " ".join(text.split())
    ends = list(accumulate(map(_width, line)))
    if not ends or ends[-1] <= room:
        return line
    return line[: sum(end <= room - _width("…") for end in ends)].rstrip() + "…"


def _width(char: str) -> float:
    return 2 if east_asian_width(char) in "WFA" else 1.4 if char.isupper() else 1
