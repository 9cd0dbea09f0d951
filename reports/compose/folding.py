"""Folds the head of a column between its words."""

from collections.abc import Sequence

from markupsafe import Markup

from ..typeset.word_breaks import words_of

_LETTER_WIDTH = 0.52
_SMALL_LETTER_WIDTH = 0.45
# A longer word, in em, is left for the page's layout to break.
_MAX_WORD_WIDTH = 10


def text_width(text: str) -> float:
    """About how wide a text prints, in em."""
    return sum(map(_character_width, text.strip()))


def _character_width(character: str) -> float:
    if character >= "\u2e80":
        return 1
    return _SMALL_LETTER_WIDTH if character.islower() else _LETTER_WIDTH


def narrowest(head: str) -> float:
    """The least width in which a head reads well: that of its longest word, and enough for four lines."""
    longest = max(map(text_width, words_of(head)), default=0)
    return min(max(longest, text_width(head) / 4), _MAX_WORD_WIDTH)


def lines_of(head: str, room: float) -> list[str]:
    """A head in as few lines as fit the `room`, as near to one length as its words allow."""
    lines = _filled(head, max(room, narrowest(head)))
    while len(lines) > 1 and len(evener := _filled(head, max(map(text_width, lines)) - _LETTER_WIDTH)) == len(lines):
        if evener == lines:
            break
        lines = evener
    return lines


def _filled(head: str, room: float) -> list[str]:
    lines = [""]
    for word in words_of(head):
        if lines[-1] and text_width(lines[-1] + word) > room:
            lines.append("")
        lines[-1] += word
    return lines


def unbroken(lines: Sequence[str]) -> Markup:
    """Lines as HTML in which they will not be broken again."""
    kept = Markup('<span class="whole">{}</span>')
    # English breaks only at its spaces in any case.
    return Markup("<br>").join(
        line if line.isascii() or text_width(line) > 2 * _MAX_WORD_WIDTH else kept.format(line) for line in lines
    )
