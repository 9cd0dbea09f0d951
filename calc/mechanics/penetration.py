"""N-values from standard penetration tests, and what a layer's name says of its soil."""

import re
from bisect import bisect_right
from collections.abc import Sequence

from ..formulas.expr import Expr, constant

# A test customarily stops at so many blows, and no greater N-value enters a mean.
N_LIMIT = 50

_NOUNS = {
    "fill": "埋土|盛土|表土|客土|埋立|埋め?戻|捨石",
    "organic": "有機質土|腐植土|腐食土|泥炭|ピート|黒ボク",
    "clay": "粘土|粘性土|ローム",
    "silt": "シルト",
    "sand": "砂質土|(?<!土)砂(?!利)",
    "gravel": "礫質土|礫|レキ|れき|砂利|玉石",
    "rock": "岩(?![砕塊片屑])|土丹|チャート",
}
# 砂質シルト is a silt, and 礫混り砂 a sand: a noun before these only qualifies the one that follows.
_QUALIFIES = "(?!質|混|交|まじ|マジ|状)"


def converted_n_value(blows: Expr, penetration: Expr) -> Expr:
    """Scale the blows to the standard penetration of 300 mm."""
    return blows * constant("300 mm") / penetration


def layer_holding(depth: float, bottoms: Sequence[float]) -> int | None:
    """Return the layer at a depth, counted from 1. A layer takes its top, and the last takes its bottom too."""
    return min(bisect_right(bottoms, depth) + 1, len(bottoms)) if depth <= bottoms[-1] else None


def soil_class(name: str) -> str:
    """Classify a Japanese soil name by its last noun.

    Alternating beds, and names of origin such as 崩積土, are `other`.
    """
    plain = re.sub(r"\([^()]*\)", "", name) or name
    ends = {kind: found.end() for kind, nouns in _NOUNS.items() for found in _nouns(nouns, plain)}
    if "fill" in ends:
        return "fill"
    if not ends or "互層" in plain:
        return "other"
    main_part = re.split("混じ?り|まじり", plain)[-1]
    names_several = len(ends) > 1 and re.search("[~〜/・、,]|及び|および|と", main_part)
    if names_several:
        return "other"
    return max(ends, key=lambda kind: ends[kind])


def _nouns(nouns: str, name: str) -> list[re.Match[str]]:
    return list(re.finditer(f"(?:{nouns}){_QUALIFIES}", name))
