"""What proofreading says of one worked line, total or verdict."""

from dataclasses import dataclass
from typing import Literal

from .content import Place

Kind = Literal["line", "total", "verdict"]
Verdict = Literal["agrees", "rounding", "wrong", "query", "unread"]


@dataclass(frozen=True)
class Mark:
    """One mark of the checker's pen."""

    number: int
    """It counts from 1 through the document, so that one mark can name another."""
    page: int | None
    where: str
    kind: Kind
    verdict: Verdict
    text: str
    """The line as a person would type it."""
    result: str
    """The final figure as printed, without its unit. Of a comparison, it is the left figure."""
    places: tuple[Place, ...]
    """Those of the characters of `result`, or of the verdict's word."""
    recomputed: float | None = None
    """In the unit of the result."""
    symbol: str = ""
    unit: str = ""
    label: str = ""
    reason: str = ""
    """Why it is unread, queried or wrong, or what was assumed, as a key of the wording."""
    details: tuple[tuple[str, str], ...] = ()
    """The names and texts that the wording of `reason` puts in."""
    carries: tuple[int, ...] = ()
    """The numbers of the earlier wrong marks whose figures this line puts in."""
