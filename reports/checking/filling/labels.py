"""How alike two names of a quantity are, when different people wrote them."""

import re
import unicodedata
from functools import lru_cache

MAX_LABEL_LENGTH = 80
_ASIDE = re.compile(r"\([^()]*\)")
_FILLERS = re.compile(
    r"の?(?:算定|計算|算出|検討)|^値 |既定値|採用値|設計条件|ここに|よって|したがって|[のをはとすにおける]"
    r"|\b(?:the|of|an?|in|on|at|for|to|per|value|default|where|calculation|design conditions)\b"
)
# A symbol, a number or a reference, as in `(3) 断面係数 Z_p §4`.
_NOT_WORDS = re.compile(r"\S*_\S*|(?:式|表|図|eq\.|table|figure) ?-?\(?[\d.]+\)?|\b[a-zα-ω]\b|[\d\W]+")
# Other offices' words for the same thing.
_SPELLINGS = {
    "当たり": "当り",
    "あたり": "当り",
    "バネ": "ばね",
    "くい": "杭",
    "2次": "二次",
    "応力度": "応力",
    "ヤング率": "ヤング係数",
    "弾性係数": "ヤング係数",
    "必要": "所要",
    "長さ": "長",
    "板厚": "肉厚",
    "スパン": "支間",
    "照査用震度": "設計震度",
    "吃水": "喫水",
    "単位重量": "単位体積重量",
    "安全係数": "安全率",
    "せん断抵抗角": "内部摩擦角",
    "腐食代": "腐食しろ",
    "moment of inertia": "second moment of area",
    "draft": "draught",
    "breadth": "width",
    "speed": "velocity",
}
# Each of these makes another quantity of the same words: an allowable stress is not a stress.
_QUALIFIERS = re.compile(
    "許容|所要|最小|水平|鉛直|主働|受働|降伏|塑性|上端|下端|引抜|押込|水中|極限|抵抗|転倒|滑動|定格|せん断|無筋|鉄筋"
    "|allow|requir|min|horiz|vertic|active|passive|yield|plastic|upper|lower|ultimate|resist|overturn|slid|rated|shear"
)
# These may do so too, but are often left unsaid.
_WEAK_QUALIFIERS = re.compile("最大|合計|曲げ|設計|max|total|bend|design")
# Names that differ in a qualifier are no more alike than this.
_QUALIFIED = 0.45
_WEAKLY_QUALIFIED = 0.7
# A name that another ends in, as 反力 and 防舷材反力, is at least this alike.
_ENDING = 0.6
# Single characters count for this much of what pairs do. 船幅 and 型幅 have no pair in common.
_SINGLE_WEIGHT = 0.75


def plain(text: str) -> str:
    """One spelling of a text: in half-width small letters, without spaces."""
    return "".join(unicodedata.normalize("NFKC", text).casefold().split())


@lru_cache(maxsize=20_000)
def words_of(label: str) -> str:
    """The letters of a label that say what the quantity is."""
    text = _ASIDE.sub(" ", unicodedata.normalize("NFKC", label[:MAX_LABEL_LENGTH]).casefold())
    for spelling, usual in _SPELLINGS.items():
        text = text.replace(spelling, usual)
    return _NOT_WORDS.sub("", _FILLERS.sub(" ", text))


@lru_cache(maxsize=20_000)
def pairs_of(words: str) -> frozenset[str]:
    """Its runs of letters: two in Japanese, where each says much, and three in English."""
    length = 3 if words.isascii() else 2
    return frozenset(words[start : start + length] for start in range(max(1, len(words) - length + 1))) - {""}


@lru_cache(maxsize=100_000)
def likeness(ours: str, theirs: str) -> float:
    """From 0 to 1, for two results of `words_of`. It is the share of their runs of letters that they have in common."""
    if not ours or not theirs:
        return 0
    shared = _shared(pairs_of(ours), pairs_of(theirs))
    if not ours.isascii():
        shared = max(shared, _SINGLE_WEIGHT * _shared(frozenset(ours), frozenset(theirs)))
    if min(len(ours), len(theirs)) > 1 and (ours.endswith(theirs) or theirs.endswith(ours)):
        shared = max(shared, _ENDING)
    for qualifiers, most in ((_QUALIFIERS, _QUALIFIED), (_WEAK_QUALIFIERS, _WEAKLY_QUALIFIED)):
        if set(qualifiers.findall(ours)) != set(qualifiers.findall(theirs)):
            return min(shared, most)
    return shared


def _shared(first: frozenset[str], second: frozenset[str]) -> float:
    return 2 * len(first & second) / (len(first) + len(second))
