"""The unit that follows a figure, and the changes of unit that a line may leave unsaid."""

import math
import re
from functools import lru_cache

from ..errors import Refusal
from ..formulas.quantities import read_unit
from ..formulas.units import ATOMS, COUNTERS, STRESS, Unit
from .content import CLOSE, OPEN

_FORCES = "kN|KN|Kn|kn|MN|N|kgf|Kgf|kg|Kg|tonf|tons?|tf|t|kips?|lbf|lbs?"
_LENGTHS = "mm|cm|km|m|inches|inch|in|ft|feet|foot"
# Units that are spelt as words, or with the length first, and how the project spells them.
_RESPELT = {
    "inches": "inch",
    "feet|foot": "ft",
    r"[Ss]q\.? ?mm|SQ ?MM": "mm2",
    r"[Ss]q\.? ?m|SQ ?M": "m2",
    r"[Cc]u\.? ?m|CUM": "m3",
    "ft-kips?": "kip·ft",
    "in(?:ch)?-kips?": "kip·inch",
    "ft-lb[fs]?": "lbf·ft",
    "in(?:ch)?-lb[fs]?": "lbf·inch",
}
_KNOWN = "[kKMG]?Pa|[MG]pa|[kK]pa|psi|ksi|[pk][lsc]f|kJ|J|sec|ms|s|min|hr|h|Hz|[gG]al|rad|deg|g|L|days?|years?|°C"
# The project has no measure for these, so a line with one is worked in its bare figures.
_UNMEASURED = "[kKM]Wh?|kw|mph|rpm|r(?=/min)|kVA|kV|daN|dm|μm|pcs|nos|ea|ha"
_COUNTS = (
    *COUNTERS,
    *"度秒分日年円倍式組枝条束孔所台",
    "ヶ所",
    "ケ所",
    "か所",
    "カ所",
    "ヵ所",
    "個所",
    "時間",
    "トン",
    "ヶ",
)
# An x after a unit may be the sign for times. Any other letter, or a subscript, makes a symbol of it.
_ENDS = r"(?:(?![A-Za-zα-ωΑ-Ω_']|(?<=N)\. ?G)|(?=[xX][ \t]?[0-9(]))"
_GLUED_POWER = r"[2346](?![0-9]|\.[0-9])|(?<=[ms])-[12](?![0-9.]|\s?[a-z])"
_POWER = rf"(?:[ \t]?\^{OPEN} ?-? ?[0-9](?:\.5|/[23])? ?{CLOSE}|\^-?[0-9]|{_GLUED_POWER})?"
_FORCE_OR_MOMENT = rf"(?:{_FORCES})(?: ?[-.]? ?(?:{_LENGTHS}))?"
_LETTERS = rf"(?:{'|'.join(_RESPELT)}|{_FORCE_OR_MOMENT}|{_LENGTHS}|{_KNOWN}|{_UNMEASURED}){_ENDS}"
_ATOM = rf"(?:(?:{_LETTERS}|{'|'.join(sorted(_COUNTS, key=len, reverse=True))}){_POWER}|[%‰°\"])"
_PRODUCT = rf"{_ATOM}(?: ?[·*] ?{_ATOM}){{0,3}}"
_QUOTIENT = rf"(?:{_PRODUCT}|1?(?=/))(?: ?/ ?(?:{_PRODUCT}|\({_PRODUCT}\))){{0,3}}"
_STACKED = rf"{OPEN}{OPEN} ?{_PRODUCT} ?{CLOSE}/{OPEN} ?{_PRODUCT} ?{CLOSE}{CLOSE}"
_BARE = rf"(?!1?/(?! ?\(?{_ATOM}))(?:{_QUOTIENT}|{_STACKED})"
# Older sheets raise the unit, as if it were a power.
UNIT = re.compile(rf"(?P<bare>{_BARE})|(?:[(\[]|\^{OPEN})[ \t]?(?P<bracketed>{_BARE})[ \t]?[)\]{CLOSE}]")
# These are symbols as often as they are units.
_ALSO_SYMBOLS = re.compile(rf"/? ?[tNshgLJ]{_POWER}|/.*")

# The pairs of a force and a length in which people work.
_SI_PAIRS = (("N", "mm"), ("kN", "m"), ("N", "m"), ("kN", "mm"), ("MN", "m"))
_GRAVITATIONAL_PAIRS = (("kgf", "cm"), ("tf", "m"), ("kgf", "m"), ("tf", "cm"))
_US_PAIRS = (("kip", "inch"), ("kip", "ft"), ("lbf", "inch"), ("lbf", "ft"))
_US_UNITS = {"kip", "lbf", "inch", "ft", "psi", "ksi"}
# A factor of ten is what a slip of the decimal point gives, so no unit is taken to explain it.
_SLIPPED_POINT = (0.1, 1.0, 10.0)


def may_be_symbol(printed: str) -> bool:
    """Whether what was read as a unit could be a symbol, as the t of `D − 2t` is."""
    return _ALSO_SYMBOLS.fullmatch(printed) is not None


@lru_cache(maxsize=1024)
def unit_of(printed: str, *, weights: bool = True) -> Unit | None:
    """The unit that `UNIT` found, or None if the project has no measure for it."""
    text = printed.replace(f"{CLOSE}/{OPEN}", ")/(").replace("\t", "").replace('"', "in")
    text = re.sub(rf"\^{OPEN}([^{CLOSE}]*){CLOSE}", lambda found: _power(found[1]), text)
    if text.startswith(OPEN):
        text = f"({text[2:-2]})"
    for spelling, usual in _RESPELT.items():
        text = re.sub(rf"\b(?:{spelling})(?![A-Za-z])", usual, text)
    text = re.sub(r"\blbs?\b", "lbf", text)
    try:
        return read_unit(text, weights=weights)
    except Refusal:
        return None


def _power(printed: str) -> str:
    exponent = printed.replace(" ", "")
    return f"^({exponent})" if "/" in exponent else f"^{exponent}"


@lru_cache(maxsize=256)
def likely_factors(printed: str) -> tuple[float, ...]:
    """What bare figures may have been multiplied by, unsaid, to give a result in this unit."""
    unit = unit_of(printed)
    if unit is None:
        return (1e-3, 1e3) if printed.lower().startswith(("kw", "mw", "kv")) else ()
    force, length, _, _ = unit.dimension
    names = {name for name, _ in unit.factors}
    pairs: tuple[tuple[str, str], ...] = _SI_PAIRS
    if names & _US_UNITS:
        pairs = _US_PAIRS
    elif names & {"tf", "kgf", "gf"}:
        pairs = _GRAVITATIONAL_PAIRS
    if not force and not length:
        return ()
    factors = [math.pow(ATOMS[one].scale, force) * math.pow(ATOMS[other].scale, length) for one, other in pairs]
    factors = [factor / unit.scale for factor in factors]
    if names == {"mm"} and length > 1:
        factors.append(math.pow(10, length))
    if unit.dimension == STRESS and unit.scale == 1e6:
        # A moment in kN·m over a modulus in mm³.
        factors.append(1e6)
    distinct = dict.fromkeys(float(f"{factor:.12g}") for factor in factors)
    return tuple(factor for factor in distinct if factor not in _SLIPPED_POINT)
