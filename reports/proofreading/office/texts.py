"""Building a `Text` from runs of characters, with its powers, fractions and radicals."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from itertools import chain, groupby
from typing import NamedTuple

from ....calc.proofreading.content import CLOSE, OPEN, UNKNOWN, Place, Text
from ..symbol_font import SYMBOL_FONT

EMPTY = Text("", ())
BREAK = "\n"
RAISED = "^"
LOWERED = "_"
LEVELS = {"superscript": RAISED, "subscript": LOWERED}

# Office keeps the characters of such fonts in the private use area from here.
_PRIVATE_START = 0xF000
_PICTURE_FONTS = ("wingdings", "webdings", "mt extra")
_INVISIBLE = re.compile("[\x00-\x08\x0b-\x1f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2064\ufe00-\ufe0f\ufeff]")
_UNREADABLE = re.compile(f"[{OPEN}{CLOSE}\ue000-\uf8ff]")


class Run(NamedTuple):
    """Characters that are set alike. `level` is `RAISED`, `LOWERED` or empty."""

    text: Text
    level: str = ""
    is_underlined: bool = False


def unplaced(characters: str) -> Text:
    """Characters that the document does not show."""
    return Text(characters, (None,) * len(characters))


def shown(characters: str, places: Sequence[Place], font: str = "") -> Text:
    """A document's characters as their font shows them."""
    font = font.lower()
    if font == "symbol":
        characters = "".join(map(_in_symbol_font, characters))
    elif font.startswith(_PICTURE_FONTS):
        characters = re.sub(r"[!-\xff]", UNKNOWN, characters)
    characters = _UNREADABLE.sub(UNKNOWN, characters)
    if not _INVISIBLE.search(characters):
        return Text(characters, tuple(places))
    kept = [index for index, character in enumerate(characters) if not _INVISIBLE.match(character)]
    return Text("".join(characters[index] for index in kept), tuple(places[index] for index in kept))


def _in_symbol_font(character: str) -> str:
    code = ord(character)
    if _PRIVATE_START <= code <= _PRIVATE_START + 0xFF:
        code -= _PRIVATE_START
    return SYMBOL_FONT.get(code, character.replace("¤", UNKNOWN))


def joined(parts: Iterable[Text | str], between: str = "") -> Text:
    """One text from several. A plain string has no places."""
    texts: list[Text] = []
    for part in parts:
        if texts and between:
            texts.append(unplaced(between))
        texts.append(unplaced(part) if isinstance(part, str) else part)
    if len(texts) == 1:
        return texts[0]
    characters = "".join(text.characters for text in texts)
    return Text(characters, tuple(chain.from_iterable(text.places for text in texts)))


def cut(text: Text, start: int, end: int | None = None) -> Text:
    """A slice of a text."""
    return Text(text.characters[start:end], text.places[start:end])


def stripped(text: Text) -> Text:
    """A text without the spaces at its ends."""
    start = len(text.characters) - len(text.characters.lstrip())
    return cut(text, start, len(text.characters.rstrip()))


def lines_of(text: Text) -> list[Text]:
    """A text split at its line breaks."""
    lines = []
    start = 0
    for line in text.characters.split(BREAK):
        lines.append(cut(text, start, start + len(line)))
        start += len(line) + 1
    return lines


def on_one_line(text: Text) -> Text:
    """A text with a space for each line break."""
    return Text(text.characters.replace(BREAK, " "), text.places)


def bracketed(text: Text) -> Text:
    """A text held together by the brackets that the page does not show."""
    return joined([OPEN, on_one_line(stripped(text)), CLOSE])


def fraction(above: Text, below: Text) -> Text:
    """One text over another."""
    return joined([OPEN, bracketed(above), "/", bracketed(below), CLOSE])


def radical(text: Text, degree: Text = EMPTY) -> Text:
    """A square root, or another root as the power that it is."""
    if degree.characters.strip() in ("", "2"):
        return joined(["√", bracketed(text)])
    return bracketed(joined([bracketed(text), script(fraction(unplaced("1"), degree), RAISED)]))


def script(text: Text, level: str) -> Text:
    """A power or a subscript. A raised o is typed for a degree, and a prime or a degree needs no raising."""
    core = stripped(text)
    if not core.characters:
        return text
    if level == RAISED and core.characters in ("o", "ｏ", "○", "。", "°", "゜", "∘"):
        return Text("°", core.places)
    if level == RAISED and core.characters in ("'", "’", "′", "″", "''"):
        return core
    gap = " " if text.characters[-1].isspace() else ""
    return joined([level, bracketed(core), gap])


def text_of_runs(runs: Iterable[Run]) -> Text:
    """Runs as one text. Neighbours that are both raised make one power."""
    runs = list(runs)
    if len(runs) == 1 and not runs[0].level:
        return runs[0].text
    parts = []
    for level, alike in groupby((run for run in runs if run.text.characters), key=lambda run: run.level):
        text = joined(run.text for run in alike)
        if level:
            text = joined((script(line, level) for line in lines_of(text)), BREAK)
        parts.append(text)
    return joined(parts)


def width_of(characters: str) -> int:
    """The width of a text in half-width characters, as a Japanese font of fixed pitch sets it."""
    if characters.isascii():
        return len(characters)
    visible = re.sub(f"[{RAISED}{LOWERED}]?{OPEN}|{CLOSE}", "", characters)
    return sum(2 if unicodedata.east_asian_width(character) in "WFA" else 1 for character in visible)
