"""Reads numbers and units as engineers type them. Whatever could be read in two ways is refused."""

import math
import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from .errors import Refusal, nearest, quoted
from .units import ATOMS, MAX_EXPONENT, PURE, Dimension, Exponent, Unit

SPELLINGS = {
    **dict.fromkeys(("sec", "second", "seconds", "秒"), "s"),
    **dict.fromkeys(("ton", "tons", "tonne", "トン"), "t"),
    **dict.fromkeys(("tonf", "tF"), "tf"),
    **dict.fromkeys(("Kg", "KG"), "kg"),
    **dict.fromkeys(("Kgf", "KGF", "kgw"), "kgf"),
    **dict.fromkeys(("KPa", "kpa", "Kpa"), "kPa"),
    **dict.fromkeys(("°", "度", "degree", "degrees"), "deg"),
    **dict.fromkeys(("°C", "degC"), "delta_degC"),
    **dict.fromkeys(("h", "hr", "hours", "時間"), "hour"),
    **dict.fromkeys(("days", "日"), "day"),
    **dict.fromkeys(("years", "yr", "年"), "year"),
    **dict.fromkeys(("kt", "knots", "ノット"), "knot"),
    **dict.fromkeys(("meter", "metre", "メートル"), "m"),
    "KN": "kN",
    "Mpa": "MPa",
    "Gpa": "GPa",
    "gal": "Gal",
    "in": "inch",
    "L": "liter",
    "%": "percent",
}
_ANY_CASE = {word.lower(): SPELLINGS.get(word, word) for word in (*ATOMS, *SPELLINGS)}
# Here the case of a letter tells milli from mega, or one unit from another.
_CASE_MATTERS = ("mN", "mn", "Mn", "mPa", "Mm", "mM", "Ms", "MS", "nm", "NM", "nM", "G", "kT", "KT", "Kt", "pA", "PA")
WEIGHTS = {"t": "tf", "kg": "kgf", "g": "gf"}
_LONGEST = 300

_SUPERSCRIPTS = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_LOOK_ALIKES = str.maketrans({**dict.fromkeys("−‐‑‒–—―", "-"), **dict.fromkeys("・·⋅∙•×", "*"), "∕": "/", "÷": "/"})
_NUMBER = re.compile(
    r"""(?P<sign>[-+▲△]?)\ *
    (?: 10\^\(?(?P<lone>[-+]?\d{1,3})\)?
      | (?P<digits>(?:[1-9]\d{0,2}(?:,\d{3})+(?!\d)|\d+)(?:\.\d*)?|\.\d+)
        (?:[eE](?P<e>[-+]?\d{1,3}) | \ *[*xX]\ *10\ *(?:\^|\*\*)\ *\(?(?P<ten>[-+]?\d{1,3})\)?)?
    )""",
    re.VERBOSE | re.ASCII,
)
_UNIT_PART = re.compile(
    r"""\ *(?P<joint>[*/.-]?)\ *
    (?:(?P<name>(?:[^\W\d]|[°%])+) | \((?P<group>[^()]*(?:\(\d+/\d+\)[^()]*)*)\))
    (?:\ *\^\ *(?:\((?P<ratio>-?[0-9]+(?:/[1-9][0-9]*)?)\)|(?P<power>[-+]?[0-9]+(?:\.[0-9]+)?))
      | (?P<glued>-?[1-9])(?![0-9]))?""",
    re.VERBOSE,
)
_GLUED = re.compile(r"(tf?|kgf?|[kKM]?N)(mm|cm|m|s)")


@dataclass(frozen=True)
class Quantity:
    """A number with exactly the digits that are typed or printed, and its unit."""

    number: Decimal
    unit: Unit
    scientific: bool = False

    @property
    def value(self) -> float:
        return float(self.number) * self.unit.scale

    @property
    def exponent(self) -> int:
        return int(self.number.as_tuple().exponent)

    @property
    def last_digit(self) -> float:
        """One in the last place, in SI."""
        return math.pow(10, self.exponent) * self.unit.scale

    @property
    def digits(self) -> str:
        """`2.10e6` or `0.0150`."""
        if self.scientific and self.number:
            power = self.number.adjusted()
            return f"{self.number.scaleb(-power):f}e{power}"
        return f"{self.number:f}"

    def __str__(self) -> str:
        return f"{self.digits} {self.unit.text}".rstrip()


def plain_text(text: str) -> str:
    """Half-width text with one spelling for each sign. Superscripts go first, or 10⁶ would become 106."""
    powers = _SUPERSCRIPTS.sub(lambda found: f"^{found[0]}", text)
    return unicodedata.normalize("NFKC", powers).translate(_LOOK_ALIKES).strip()


def read_quantity(text: str, wanted: Dimension | None = None, *, weights: bool = False) -> Quantity:
    """Read `17.6 t-m`. `t` and `kg` are forces if that gives the `wanted` dimension, or else if `weights`."""
    plain = plain_text(text)
    found = _NUMBER.match(plain) if len(plain) <= _LONGEST else None
    if not found:
        raise Refusal(f"{quoted(text)} is not a number", "Write a number and its unit, or start a formula with `=`.")
    rest = plain[found.end() :]
    _refuse_second_number(text, rest)
    power = found["lone"] or found["e"] or found["ten"]
    sign = "-" if found["sign"] in ("-", "▲", "△") else ""
    number = Decimal(f"{sign}{(found['digits'] or '1').replace(',', '')}e{power or 0}")
    if len(number.as_tuple().digits) > 24 or abs(number.adjusted()) > 100:
        raise Refusal(f"{quoted(text)} is too large, too small or too long", "Check the digits and the exponent.")
    return Quantity(number or abs(number), read_unit(rest, wanted, weights=weights), scientific=power is not None)


def _refuse_second_number(text: str, rest: str) -> None:
    if re.match(r" *, *\d", rest):
        mend = "Write decimals with a point (1.5); a comma only groups thousands (1,400)."
        raise Refusal(f"the comma in {quoted(text)} could be a decimal point", mend)
    if re.match(r" *: *\d", rest):
        raise Refusal(f"{quoted(text)} does not say which way it is read", "Write the quotient, such as `=1/3`.")
    if re.match(r" *[-+*/^] *[\d(]", rest) and not re.match(r" */ *\(\D", rest):
        raise Refusal(f"{quoted(text)} is not one number", "Start a formula with `=`, such as `=4/7`.")
    if re.match(r"[\d.]|(?! +1 */).* \d", rest):
        raise Refusal(f"{quoted(text)} holds more than one number", "Write one number and one unit, such as `1.2 m`.")


@lru_cache(maxsize=1024)
def read_unit(text: str, wanted: Dimension | None = None, *, weights: bool = False) -> Unit:
    """Read `kg/cm2`, `t・m` or `kNm`."""
    plain = re.sub(r"^1 *(?=/)", "", plain_text(text).replace("**", "^"))
    # Alone, `2 H` may mean twice the height and `5 kn` knots, unless a method says what it wants.
    is_recased = plain.lower() in _ANY_CASE and plain not in ATOMS and plain not in SPELLINGS
    if is_recased and (len(plain) == 1 or plain == "kn") and wanted in (None, PURE):
        raise _unknown(plain)
    factors = _factors(plain, text) if plain not in ("", "-", "1") else []
    as_masses = _combine(factors)
    as_forces = _combine([(WEIGHTS.get(name, name), power) for name, power in factors])
    if any(not -MAX_EXPONENT <= power <= MAX_EXPONENT for _, power in as_masses.factors):
        raise Refusal(f"the unit {quoted(text)} has a power above {MAX_EXPONENT}", "Check its exponents.")
    first, second = (as_forces, as_masses) if weights else (as_masses, as_forces)
    return second if first.dimension != wanted and second.dimension == wanted else first


def _factors(plain: str, typed: str) -> list[tuple[str, Exponent]]:
    factors: list[tuple[str, Exponent]] = []
    position, divided = 0, False
    while position < len(plain):
        part = _UNIT_PART.match(plain, position) if len(plain) <= 80 else None
        if not part or (position == 0 and part["joint"] not in ("", "/")):
            raise Refusal(f"{quoted(typed.strip())} is not a unit", "Write a unit such as `m`, `tf*m` or `kN/m^2`.")
        if divided and part["joint"] != "/":
            mend = "Put what multiplies first (`kN*s/m`), or bracket what divides (`kN/(m*s)`)."
            raise Refusal(f"the unit {quoted(typed.strip())} can be read in two ways", mend)
        divided = part["joint"] == "/"
        power = Fraction(part["ratio"] or part["power"] or part["glued"] or 1)
        if part["name"]:
            *leading, last = _atoms(part["name"])
            inner: list[tuple[str, Exponent]] = [*((name, 1) for name in leading), (last, power)]
        else:
            inner = [(name, own * power) for name, own in _factors(part["group"].strip(), typed)]
        factors += [(name, -own if divided else own) for name, own in inner]
        position = part.end()
    return factors


def _atoms(word: str) -> list[str]:
    name = SPELLINGS.get(word, word)
    if name in ATOMS:
        return [name]
    if glued := _GLUED.fullmatch(word):
        return [SPELLINGS.get(half, half) for half in glued.groups()]
    if word not in _CASE_MATTERS:
        if word.lower() in _ANY_CASE:
            return [_ANY_CASE[word.lower()]]
        if glued := re.fullmatch("(tf|kgf|kn)(mm|cm|m)", word.lower()):
            return [_ANY_CASE[half] for half in glued.groups()]
    raise _unknown(word)


def _unknown(word: str) -> Refusal:
    known = "Units are built from m, cm, mm, tf, kgf, N, kN, Pa, s, deg, % and the like."
    return Refusal(f"{quoted(word)} is not a known unit", nearest(word, ATOMS, known))


def _combine(factors: list[tuple[str, Exponent]]) -> Unit:
    """t/m/m becomes t/m², but nothing cancels: a moment per metre stays t·m/m."""
    powers: dict[tuple[str, bool], Exponent] = {}
    for name, power in factors:
        powers[name, power > 0] = powers.get((name, power > 0), 0) + power
    return Unit(
        tuple((name, int(power) if power == int(power) else power) for (name, _), power in powers.items() if power)
    )
