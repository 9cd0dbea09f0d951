"""A standard penetration test in a boring log, and what its figures and its remark say together."""

import re
from decimal import Decimal
from typing import NamedTuple

# A test customarily ends after so many blows, or after so many millimetres.
FULL_BLOWS = 50
FULL_LENGTH = 300

_DENIED = r"(?!\s*(?:せず|しない|なし|無し|ナシ|は?ない|では?な))"
_REFUSAL = re.compile(
    r"(?:貫入|打撃|打ち?込み?)\s*(?:不能|不可|困難|せず|しない|でき[ずな]|出来[ずな]|なし|無し)"
    rf"|(?:反発|反撥|はね返|跳ね?返|はねかえ|バウンド|^不能$|(?i:refusal|rebound)){_DENIED}"
)
_SINKING = re.compile(rf"(?:自\s*沈|自重(?:沈下|貫入|で)|じちん|ジチン){_DENIED}")
# A conversion to 300 mm, or a total unlike its parts, matters once it moves the N-value by this much.
_NOTABLE_BLOWS = 5
_NOTABLE_GAIN = 1.25


def tells_of_refusal(remark: str) -> bool:
    """Whether a remark says that the sampler would not go in."""
    return bool(_REFUSAL.search(remark))


def tells_of_sinking(remark: str) -> bool:
    """Whether a remark says that the sampler sank under its own weight."""
    return bool(_SINKING.search(remark))


class Penetration(NamedTuple):
    """One test, whose `length` is in mm. Only a refusal may lack its blows."""

    depth: Decimal
    blows: int | None
    length: Decimal
    line: int
    remark: str = ""
    # The sum of the blows for each 100 mm, where those parts make up the whole test.
    blows_of_parts: int | None = None

    @property
    def is_refusal(self) -> bool:
        """Whether the sampler would not go in, so that no N-value can be converted."""
        if self.blows is None:
            return True
        return not self.length and (self.blows > 0 or (tells_of_refusal(self.remark) and not self._sank))

    @property
    def stops_short(self) -> bool:
        """Whether the test ended before either its full blows or its full length."""
        return 0 < (self.blows or 0) < FULL_BLOWS and self.length < FULL_LENGTH

    @property
    def doubt(self) -> str:
        """The key of the reason why its N-value may be wrong, or an empty string."""
        if self.blows is None:
            return ""
        if self._contradicts_remark:
            return "against_remark"
        if not self.blows and not self.length and not self.is_refusal and not self._sank:
            return "empty_test"
        if self.blows_of_parts is not None and abs(self.blows - self.blows_of_parts) >= _NOTABLE_BLOWS:
            return "miscounted"
        if self.stops_short and not tells_of_refusal(self.remark) and self._gains_much(self.blows):
            return "far_short"
        return ""

    def _gains_much(self, blows: int) -> bool:
        converted = float(FULL_BLOWS)
        if self.length:
            converted = min(converted, blows * FULL_LENGTH / float(self.length))
        return converted > blows * _NOTABLE_GAIN and converted - blows >= _NOTABLE_BLOWS

    @property
    def _sank(self) -> bool:
        return tells_of_sinking(self.remark)

    @property
    def _contradicts_remark(self) -> bool:
        if self.is_refusal:
            return self._sank and not tells_of_refusal(self.remark)
        return not self.blows and tells_of_refusal(self.remark)


class Unfilled(NamedTuple):
    """A test that lacks its blows or its penetration, with no remark to say why, and is therefore left out."""

    depth: Decimal | None
    # With one of its two figures it was evidently made, so leaving it out may shift a mean.
    is_half_filled: bool
