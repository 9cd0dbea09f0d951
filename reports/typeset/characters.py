"""Japanese and Latin characters in running text, and how much room they take."""

from itertools import accumulate
from unicodedata import east_asian_width

# The ranges of kana, kanji and full-width forms, for a character class of a regular expression.
JAPANESE = "\u3000-\u30ff\u3400-\u9fff\uf900-\ufaff\uff00-\uffef"


def shortened(text: str, room: float) -> str:
    """The text on one line, cut with an ellipsis if it is wider than `room` small Latin letters."""
    line = " ".join(text.split())
    ends = list(accumulate(map(_width, line)))
    if not ends or ends[-1] <= room:
        return line
    return line[: sum(end <= room - _width("…") for end in ends)].rstrip() + "…"


def _width(char: str) -> float:
    """Roughly, in small Latin letters."""
    if east_asian_width(char) in "WFA":
        return 2
    return 1.4 if char.isupper() else 1
