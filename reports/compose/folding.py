"""Folds the head of a column between its words, which Japanese does not mark with spaces."""

import re
from collections.abc import Sequence
from functools import lru_cache

from markupsafe import Markup

_LETTER_WIDTH = 0.52
# A longer word, in em, is left for the page's layout to break. So is the whole of a longer head.
_MAX_WORD_WIDTH = 10
_MAX_HEAD_LENGTH = 80
_KANJI = "一-龥々"
_KANA = "ぁ-ん"
_KATAKANA = "ァ-ヶー"
# Words that end a compound of kanji, and words that start one.
_ENDINGS = (
    "係数|応力度|安全率|重量|荷重|強度|抵抗力|支持力|変形量|沈下量|反力|距離|座標|標高|変位|速度|周期|粘着力|摩擦角|定数|面積|成分"
    "|水平力|鉛直力|土圧|水圧|強さ|長さ|高さ|深さ|厚さ|曲げ|せん断|ばね|たわみ|結果|位置|剛性|震度|質量"
)
_BEGINNINGS = "方向|単位体積|最大|最小|有効|平均|許容|設計|所要|絶対値"
_BREAK = re.compile(
    "(?<= )|(?<=[・、，）])(?![）、の])|(?<=.)(?=（)"
    f"|(?<=[のがとをにでるたくむすい])(?![{_KANA}）、・ ])|(?<=当り)(?!の)|(?<=まで)(?!の)"
    f"|(?<=[{_KANJI}{_KANA}]{{2}})(?=[{_KATAKANA}]{{2}})|(?<=[{_KATAKANA}]{{2}})(?=[{_KANJI}]{{2}})"
    f"|(?<=[{_KANJI}{_KANA}{_KATAKANA}]{{2}})(?<!最)(?={_ENDINGS})"
    + "".join(f"|(?<={word})(?=[{_KANJI}]{{2}})" for word in _BEGINNINGS.split("|"))
)


def text_width(text: str) -> float:
    """About how wide a text prints, in em."""
    return sum(_LETTER_WIDTH if char < "\u2e80" else 1 for char in text.strip())


@lru_cache(maxsize=4096)
def words_of(head: str) -> tuple[str, ...]:
    """The pieces between which a head may break. Together they are the head."""
    return tuple(filter(None, _BREAK.split(head))) if len(head) <= _MAX_HEAD_LENGTH else (head,)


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
