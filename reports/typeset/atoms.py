"""The notation of symbols, units and quantities."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from ...calc.formulas.quantities import Quantity
from ...calc.formulas.symbols import GREEK
from ...calc.formulas.units import ATOMS, Exponent, Unit
from .tree import BAR, NEGATIVE, WORD_SPACE, Accent, Math, Row, Scripts, Sign, Text, joined, row

_SYMBOL = re.compile(r"(?P<base>.[^_^]*)(?:_(?P<sub>[^^]*))?(?:\^(?P<sup>.*))?", re.DOTALL)
_MACRON = "\u0304"


def symbol_math(symbol: str, indices: Iterable[str] = (), mark: str = "") -> Math:
    """`K_e` with the index `i` gives K with the subscript e,i. `mark` is a further superscript."""
    return _symbol_math(symbol, tuple(indices), mark)


@lru_cache(maxsize=4096)
def _symbol_math(symbol: str, indices: tuple[str, ...], mark: str) -> Math:
    symbol = re.sub(r"\\([A-Za-z]+)", lambda found: GREEK.get(found[1], found[1]), symbol).strip("$") or "?"
    if "/" in symbol.strip("/") and not indices and not mark:
        return joined(Text("/"), [symbol_math(part) for part in symbol.split("/")])
    parts = _SYMBOL.fullmatch(symbol)
    assert parts is not None
    subscripts = [_script(part) for part in re.split("[,_]", (parts["sub"] or "").strip("{}")) if part]
    subscripts += [_letters(index) for index in indices]
    superscripts = [*([_script(parts["sup"].strip("{}"))] if parts["sup"] else []), *([Text(mark)] if mark else [])]
    base = _letters(GREEK.get(parts["base"], parts["base"]))
    if not subscripts and not superscripts:
        return base
    return Scripts(
        base, joined(Text(","), subscripts) if subscripts else None, row(*superscripts) if superscripts else None
    )


def is_wordy(symbol: str) -> bool:
    """Whether a symbol has several letters, so that a product needs a sign beside it."""
    base = unicodedata.normalize("NFD", re.split("[_^]", symbol)[0]).replace(_MACRON, "").rstrip("'′")
    return len(GREEK.get(base, base)) > 1


def _script(text: str) -> Math:
    """One letter is a variable; a word, such as max, is not."""
    text = GREEK.get(text, text)
    return _letters(text) if len(text) == 1 else Text(text)


def _letters(text: str) -> Math:
    """Latin and small Greek letters slant; capitals of Greek, digits and Japanese do not."""
    items: list[Math] = []
    for char in text.replace("'", "′").replace("-", "−"):
        plain = unicodedata.normalize("NFD", char)
        if char == _MACRON and items:
            items[-1] = Accent(items[-1], BAR)
        elif plain[1:] == _MACRON:
            items.append(Accent(_letters(plain[0]), BAR))
        else:
            slants = (char.isascii() and char.isalpha()) or "α" <= char <= "ω"
            letter = Text(char, "italic" if slants else "upright")
            if items and isinstance(last := items[-1], Text) and last.style == letter.style:
                items[-1] = Text(last.text + char, letter.style)
            else:
                items.append(letter)
    return items[0] if len(items) == 1 else row(*items)


@lru_cache(maxsize=256)
def unit_math(unit: Unit) -> Row:
    """tf·m, kgf/cm², kN/(m·s), m⁻¹."""

    def power(name: str, exponent: Exponent) -> Math:
        printed = Text(ATOMS[name].printed or name)
        return printed if exponent == 1 else Scripts(printed, sup=Text(str(exponent).replace("-", "−"), "number"))

    above = [power(name, exponent) for name, exponent in unit.factors if exponent > 0]
    if not above:
        return joined(Text("·"), [power(name, exponent) for name, exponent in unit.factors])
    below = [power(name, -exponent) for name, exponent in unit.factors if exponent < 0]
    divisor = joined(Text("·"), below)
    slash = row("/(", divisor, ")") if len(below) > 1 else row("/", divisor) if below else row()
    return row(joined(Text("·"), above), slash)


def bracketed_unit(unit: Unit) -> Row:
    """What follows the name of an axis."""
    return row(WORD_SPACE, "(", unit_math(unit), ")") if unit.factors else row()


def number_math(quantity: Quantity, *, signed: bool = False) -> Row:
    """The digits alone. From five whole digits on, commas group the thousands."""
    mantissa, _, power = quantity.digits.lstrip("-").partition("e")
    whole, point, decimals = mantissa.partition(".")
    digits = Text((f"{int(whole):,}" if len(whole) > 4 else whole) + point + decimals, "number")
    sign = [NEGATIVE] if quantity.number < 0 else [Sign("+" if quantity.number else "±", "prefix")] if signed else []
    scale: list[Math] = (
        [Text("×"), Scripts(Text("10", "number"), sup=Text(power.replace("-", "−"), "number"))] if power else []
    )
    return row(*sign, digits, *scale)


def quantity_math(quantity: Quantity, *, signed: bool = False) -> Row:
    datum = [Text(quantity.datum)] if signed and quantity.datum else []
    gap = [WORD_SPACE] if quantity.unit.factors and quantity.unit.factors[0] != ("deg", 1) else []
    return row(*datum, number_math(quantity, signed=signed), *gap, unit_math(quantity.unit))
