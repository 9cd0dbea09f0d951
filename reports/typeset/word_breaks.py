"""Finds the words of a label, which Japanese does not mark with spaces."""

import re
from functools import lru_cache

# A longer text is no label, and is not taken apart.
MAX_LABEL_LENGTH = 80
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


@lru_cache(maxsize=4096)
def words_of(label: str) -> tuple[str, ...]:
    """The pieces between which a label may break. Together they are the label."""
    return tuple(filter(None, _BREAK.split(label))) if len(label) <= MAX_LABEL_LENGTH else (label,)
