"""Tells the stars and underscores of a product or a subscript, as in `2*3*4 m`, from those of emphasis."""

import re

from ...calc.book.contents import CODE
from ..typeset.characters import JAPANESE
from .stash import CLOSE, OPEN

# While Markdown is converted, noncharacters stand for the marks that must stay as typed.
_STAR = "\ufdd2"
_UNDERSCORE = "\ufdd3"
_RESTORED = str.maketrans({_STAR: "*", _UNDERSCORE: "_"})

_FIGURE = rf"[^\W_{JAPANESE}]|[０-９Ａ-Ｚａ-ｚ㎜㎝㎡㎥]"
_FIGURE_END = re.compile(rf"{_FIGURE}|[)\]%°'′{CLOSE}]")
_FIGURE_START = re.compile(rf"{_FIGURE}|[(\[√−\-{OPEN}]")
# A noun ends in kanji or katakana, or like 長さ and 厚み. Emphasis mostly stands beside a particle.
_NOUN = "[\u30a1-\u30fa\u30fc\u3400-\u9fff]"
_FACTOR_END = re.compile(f"{_FIGURE_END.pattern}|{_NOUN}|[さみ）]")
_FACTOR_START = re.compile(f"{_FIGURE_START.pattern}|{_NOUN}|（")

# Code, escaped marks, bullets and rules are passed over.
_NO_MARK = rf"{CODE}|\\.|^[ *]+$|^[ >]*\*(?= )"
_STARS = re.compile(rf"{_NO_MARK}|(?P<stars>\*+)", re.MULTILINE)
_SUBSCRIPT = re.compile(rf"(?<=[)\]'′’{CLOSE}])_(?=[^\W{JAPANESE}]|[({{])|(?<=[A-Za-z0-9])_{{2,}}(?=[A-Za-z0-9])")


def hide_plain_marks(text: str) -> str:
    """Replace the stars and underscores that are not emphasis, so that Markdown leaves them alone."""
    paragraphs = re.split(r"(\n *\n)", _SUBSCRIPT.sub(lambda found: _UNDERSCORE * len(found[0]), text))
    return "".join(map(_hide_plain_stars, paragraphs))


def restore_plain_marks(text: str) -> str:
    """Undo `hide_plain_marks`."""
    return text.translate(_RESTORED)


def _hide_plain_stars(paragraph: str) -> str:
    runs = [found for found in _STARS.finditer(paragraph) if found["stars"]]
    emphasis: set[int] = set()
    if any(len(run[0]) > 2 for run in runs):
        # Bold and emphasis that open or close together are left to Markdown.
        emphasis = {run.start() for run in runs if not _is_between_figures(run)}
    else:
        for stars in ("*", "**"):
            emphasis |= _paired([run for run in runs if run[0] == stars])

    def hidden(found: re.Match[str]) -> str:
        return _STAR * len(found[0]) if found["stars"] and found.start() not in emphasis else found[0]

    return _STARS.sub(hidden, paragraph)


def _paired(runs: list[re.Match[str]]) -> set[int]:
    """The positions of the runs of stars that open or close emphasis. All the runs are of one length."""
    runs = [run for run in runs if _before(run).strip() or _after(run).strip()]
    # How many of the runs still to come are surely no operator.
    remaining = sum(not _is_between_figures(run) for run in runs)
    paired: set[int] = set()
    opening: re.Match[str] | None = None
    for run in runs:
        if _is_between_figures(run):
            # It ends the bold of `**10**kN`, unless a later run is left over to do so.
            closes = remaining % 2 == 0
            opens = False
        else:
            remaining -= 1
            closes = bool(_before(run).strip())
            opens = bool(_after(run).strip())
        if opening and closes:
            if not _is_product(opening, run):
                paired |= {opening.start(), run.start()}
            opening = None
        elif opens:
            opening = run
    return paired


def _is_product(first: re.Match[str], second: re.Match[str]) -> bool:
    """Whether two stars multiply, as in 幅*高さ*奥行 or 2*幅*3, or belong to symbols, as in M*、N*."""
    if first[0] != "*":
        return False
    if _FIGURE_END.match(_before(first)) and not _after(first).isalnum():
        return True
    return bool(_FACTOR_END.match(_before(first)) and _FACTOR_START.match(_after(second)))


def _is_between_figures(run: re.Match[str]) -> bool:
    return bool(_FIGURE_END.match(_before(run)) and _FIGURE_START.match(_after(run)))


def _before(run: re.Match[str]) -> str:
    return run.string[max(run.start() - 1, 0) : run.start()]


def _after(run: re.Match[str]) -> str:
    return run.string[run.end() : run.end() + 1]
