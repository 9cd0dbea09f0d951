"""What character a glyph is, in the fonts whose codes are not Unicode."""

import re
import unicodedata
from functools import lru_cache

from ....calc.proofreading.content import CLOSE, OPEN, UNKNOWN
from ..symbol_font import SYMBOL_FONT
from .geometry import Area


def _runs(runs: dict[int, str]) -> dict[int, str]:
    """Characters by code, from the first code of each run."""
    return {start + index: character for start, run in runs.items() for index, character in enumerate(run)}


_CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
_LETTERS = _CAPITALS + _CAPITALS.lower()
_GREEK = "αβγδεζηθικλμνξοπρςστυφχψω"
_GREEK_CAPITALS = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ"
_TEX_CAPITALS = "ΓΔΘΛΞΠΣΥΦΨΩ"
_DIGITS = "0123456789"

# On a page, roots and tall brackets are put together from parts, and both forms of phi are one letter.
_SYMBOL = SYMBOL_FONT | _runs({0x60: "‾", 0x6A: "φ", 0xBD: "⏐", 0xE6: "⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪", 0xF3: "⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭"})
# Adobe's own codes for the parts of Symbol's tall brackets.
_BRACKET_PARTS = _runs({0xF8E5: "‾⏐", 0xF8EB: "⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪⎮⎞⎟⎠⎤⎥⎦⎫⎬⎭"})
_MT_EXTRA = {0x4C: "⋯", 0x4B: "…", 0x51: "∵", 0x67: "⋅", 0x6C: "l", 0x6F: "°", 0x20: " "}
_TEX_EXTENSION = _runs(
    {
        0x00: "()[]⌊⌋⌈⌉{}⟨⟩⏐‖/\\()()[]⌊⌋⌈⌉{}⟨⟩/\\()[]⌊⌋⌈⌉{}⟨⟩/\\/\\⎛⎞⎡⎤⎣⎦⎢⎥⎧⎫⎩⎭⎨⎬⎪⏐⎝⎠⎜⎟",
        0x50: "∑∏∫",
        0x58: "∑∏∫",
        0x68: "[]⌊⌋⌈⌉{}√√√√⎷⏐⏐",
    }
)
_TEX_SYMBOLS = _runs(
    {
        0x00: "−⋅×*÷⋄±∓",
        0x0E: "∘•",
        0x11: "≡",
        0x14: "≤≥",
        0x18: "~≈",
        0x21: "→",
        0x29: "⇒",
        0x30: "′∞",
        0x66: "{}",
        0x6A: "|",
        0x70: "√",
    }
)
_TEX_ITALIC = _runs(
    {0x00: _TEX_CAPITALS + "αβγδεζηθικλμνξπρστυφχψωεϑϖρςφ", 0x3A: ".,</>", 0x41: _CAPITALS, 0x61: _CAPITALS.lower()}
)
_OPEN_SYMBOL = _runs({0xE09E: "()", 0xE083: "+<>≤≥"})
# Some of Word's printers give the glyph's number in Cambria Math for its character.
_CAMBRIA_MATH = _runs(
    {
        0x0723: _LETTERS,
        0x07BF: _GREEK_CAPITALS + "∇" + _GREEK + "∂εθκφρπ",
        0x0B34: _DIGITS + "+−=",
        0x0B45: _LETTERS,
        0x0B91: _GREEK,
        0x0BBA: _LETTERS,
        0x0C08: _GREEK,
        0x0C2C: _DIGITS + "+−=",
        0x0C3D: _LETTERS,
        0x0CB2: _LETTERS,
        0x0D00: _GREEK,
        0x0D45: "+−±×·÷",
        0x0D4C: "=",
        0x0D4E: "≈<>≤≥",
        0x0D5B: "{{{{}}}}[[[[]]]](((())))",
        0x0DA5: "√√√√√",
        0x123A: "(){}[]()[]{}()[]{}",
    }
)
_CAMBRIA_UNMAPPED = _runs(
    {
        0x03: " " + _CAPITALS,
        0x83: _CAPITALS.lower(),
        0x1E1: ",",
        0x1E4: ".",
        0x200: "/",
        0x372: _DIGITS,
        0x3B9: "°",
        0x3BE: "√",
    }
)

_TEX_FONTS = (
    (re.compile(r"CMEX|MathExtension|txex|pxex", re.I), _TEX_EXTENSION),
    (re.compile(r"CMB?SY|MathSymbols|txsy|pxsy", re.I), _TEX_SYMBOLS),
    (re.compile(r"CMMI|MathItalic", re.I), _TEX_ITALIC),
)
_SYMBOL_FONT = re.compile(r"(?<![A-Za-z])(Symbol|OpenSymbol|StandardSym|Euclid ?Symbol)", re.I)
# MathJax stacks a tall radical from two private characters over its foot, in fonts that a browser may not name.
_WEB_FONT = re.compile(r"^$|MathJax|MJX|KaTeX")
_WEB_RADICAL_PARTS = (0xE000, 0xE001)
# Microsoft Print to PDF numbers its fonts. The only font of private codes that sets equations is Symbol.
_NAMELESS_FONT = re.compile(r"CIDFont\+F\d")
_PICTURE_FONT = re.compile(r"Wingdings|Webdings|Dingbats", re.I)
_UPRIGHT_BARS = (0x0C, ord("|"), ord("∣"))
# In ems. The lean is how much more room there is before the ink than after it.
_MIN_BRACKET_HEIGHT = 1.05
_MAX_BRACKET_WIDTH = 0.5
_MIN_BRACKET_LEAN = 0.035
_FIRST_SYMBOL_CODE = 0xF000
_UNSEEN = frozenset("\u200b\u200c\u200d\u2060\u2061\u2062\u2063\u2064\ufeff\ufe0e\ufe0f")
_SAME = {
    "∆": "Δ",
    "\u2126": "Ω",
    "µ": "μ",
    "ℎ": "h",
    "ℓ": "l",
    "\xad": "-",
    "∕": "/",
    "⁄": "/",
    OPEN: UNKNOWN,
    CLOSE: UNKNOWN,
}
# Full-width and mathematical letters, ligatures, and the radicals that some fonts give for kanji. Other compatibility
# characters would change their meaning: ① and ² would become digits of the number beside them.
_FOLDED = (range(0xFF01, 0xFF5F), range(0x1D400, 0x1D800), range(0xFB00, 0xFB07), range(0x2E80, 0x2FE0))


@lru_cache(maxsize=8192)
def characters_of(code: int, font: str, is_mapped: bool) -> str:
    """What a glyph shows. Unless `is_mapped`, the code is the font's own and not Unicode."""
    if code in _BRACKET_PARTS:
        return _BRACKET_PARTS[code]
    if ("Cambria" in font or _NAMELESS_FONT.search(font)) and code in _CAMBRIA_MATH:
        return _CAMBRIA_MATH[code]
    is_private = _FIRST_SYMBOL_CODE <= code < _FIRST_SYMBOL_CODE + 0x100
    if is_private and _NAMELESS_FONT.search(font):
        return _SYMBOL.get(code - _FIRST_SYMBOL_CODE, UNKNOWN)
    if is_private or not is_mapped:
        return _own_codes(font).get(code - _FIRST_SYMBOL_CODE if is_private else code, UNKNOWN)
    if "OpenSymbol" in font and code in _OPEN_SYMBOL:
        return _OPEN_SYMBOL[code]
    if _own_codes(font) is _TEX_EXTENSION and code in _UPRIGHT_BARS:
        return "⏐"
    if code in _WEB_RADICAL_PARTS and _WEB_FONT.search(font):
        return "⏐"
    if _PICTURE_FONT.search(font) and 0x20 < code < 0x100:
        return UNKNOWN
    if code < 0x100 and _has_its_own_code(chr(code), font):
        return _own_codes(font).get(code, UNKNOWN)
    return _plain(code)


def bracket_by_its_ink(font: str, size: float, left: float, right: float, ink: Area) -> str:
    """Acrobat gives no character for Word's big brackets. Nothing else in their font is so tall, thin and lopsided."""
    if "Cambria" not in font or ink.height < _MIN_BRACKET_HEIGHT * size or ink.width > _MAX_BRACKET_WIDTH * size:
        return UNKNOWN
    lean = ((ink.left - left) - (right - ink.right)) / size
    if abs(lean) < _MIN_BRACKET_LEAN or ink.height < 3 * ink.width:
        return UNKNOWN
    return "(" if lean > 0 else ")"


def _has_its_own_code(character: str, font: str) -> bool:
    """Whether the font has no such character, which means that the producer passed its code off as Unicode."""
    codes = _own_codes(font)
    if codes is _TEX_EXTENSION:
        return character not in "()[]{}|/ "
    if codes is _MT_EXTRA:
        return True
    return (
        codes is _SYMBOL and "OpenSymbol" not in font and character not in codes.values() and character not in "-·µ\xa0"
    )


def _own_codes(font: str) -> dict[int, str]:
    for name, codes in _TEX_FONTS:
        if name.search(font):
            return codes
    if _SYMBOL_FONT.search(font):
        return _SYMBOL
    if re.search(r"MT.?Extra", font):
        return _MT_EXTRA
    if re.search(r"Cambria.?Math", font):
        return _CAMBRIA_UNMAPPED
    return {}


def _plain(code: int) -> str:
    if code > 0x10FFFF:
        return UNKNOWN
    character = chr(code)
    if character in _UNSEEN:
        return ""
    if character.isspace():
        return " "
    if any(code in codes for codes in _FOLDED):
        character = unicodedata.normalize("NFKC", character)
    elif unicodedata.category(character).startswith("C"):
        return UNKNOWN
    return _SAME.get(character, character)
