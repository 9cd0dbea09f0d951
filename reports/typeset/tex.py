"""Reads the TeX of `$…$` in prose into notation, by way of latex2mathml."""

import html
from functools import lru_cache
from xml.etree.ElementTree import Element

from ...calc.errors import Refusal, quoted
from .tree import (
    BAR,
    THIN,
    Accent,
    Fenced,
    Fraction,
    Math,
    Role,
    Root,
    Row,
    Scripts,
    Sign,
    Space,
    Text,
    row,
)

MAX_LENGTH = 2000
MAX_DEPTH = 40
MAX_GROUPS = 200
_MACRO_COMMANDS = ("\\newcommand", "\\def", "\\newenv")
_MEND = r"Use letters, ^, _, \frac, \sqrt, \sum, \int, \left, \right, \bar and \text; write a dollar sign as \$."
_FUNCTIONS = ("sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "exp", "log", "ln")
_ROLES: tuple[tuple[str, Role], ...] = (
    ("=<>≤≥≦≧≠≈≒→∼≡", "relation"),
    ("+−±∓", "sum"),
    ("×·⋅÷", "product"),
    ("∑∫∏", "large"),
    (",", "comma"),
)


@lru_cache(maxsize=1024)
def read_tex(tex: str) -> Math:
    """The notation of some TeX. What cannot be read, or could take long to read, is refused."""
    from latex2mathml.converter import convert_to_element

    defines_macro = any(command in tex for command in _MACRO_COMMANDS)
    if len(tex) > MAX_LENGTH or tex.count("{") > MAX_GROUPS or defines_macro:
        raise Refusal(f"the math {quoted(tex)} is too long, or defines a macro", "Split it, and write it out.")
    try:
        return _node(convert_to_element(tex))
    except Refusal:
        raise
    except Exception:  # latex2mathml raises a class of its own for each fault, and built-in ones too
        raise Refusal(f"the math {quoted(tex)} cannot be read", f"Check its braces. {_MEND}") from None


def _node(element: Element, variant: str = "", depth: int = 0) -> Math:
    if depth > MAX_DEPTH:
        raise Refusal("the math is nested too deep", "Split it.")
    variant = element.get("mathvariant", variant)
    text = html.unescape(element.text or "").replace("\xa0", " ")
    if text.startswith("\\") and len(text) > 1:
        raise Refusal(f"the math command {quoted(text)} is not known", _MEND)
    children = [_node(child, variant, depth + 1) for child in element]
    match element.tag, children:
        case "math" | "mrow" | "mstyle", _:
            return _row(element, children)
        case "mi", _:
            is_letter = (text.isascii() and text.isalpha()) or "α" <= text <= "ϵ"
            slants = is_letter and len(text) == 1 and variant != "normal"
            return Text(text, "italic" if slants else "upright")
        case "mn" | "mtext", _:
            return Text(text, "number" if element.tag == "mn" else "upright")
        case "mo", _:
            return _sign(text)
        case "mspace", _:
            return Space(min(4.0, abs(float(element.get("width", "0").rstrip("em") or 0))))
        case "mfrac", [above, below]:
            return Fraction(above, below)
        case "msqrt", _:
            return Root(row(*children))
        case "mroot", [body, _]:
            return Root(body, "".join(element[1].itertext()))
        case "mover", [base, Text(mark) | Sign(mark)] if mark in "¯―‾¨˙^~ˆ":
            return Accent(base, BAR if mark in "―‾" else mark)
        case "msub" | "munder", [base, sub]:
            return Scripts(base, sub)
        case "msup" | "mover", [base, sup]:
            return row(base, sup) if sup in (Text("′"), Text("″")) else Scripts(base, sup=sup)
        case "msubsup" | "munderover", [base, sub, sup]:
            return Scripts(base, sub, sup)
    raise Refusal(f"the math uses a construct that cannot be set ({element.tag})", _MEND)


def _sign(text: str) -> Math:
    for signs, role in _ROLES:
        if len(text) == 1 and text in signs:
            return Sign(text, role)
    return Text(text)


def _row(element: Element, children: list[Math]) -> Math:
    if len(children) > 1 and element[0].get("form") == "prefix" and element[-1].get("form") == "postfix":
        left, right = (html.unescape(element[end].text or "") for end in (0, -1))
        return Fenced(_spaced(children[1:-1]), left, right)
    return children[0] if len(children) == 1 else _spaced(children)


def _spaced(children: list[Math]) -> Row:
    """A row in which a minus with nothing to subtract from is a prefix, and a function's name stands apart."""
    items: list[Math] = []
    for item in children:
        opens = not items or isinstance(items[-1], Sign | Space) or items[-1] in (Text("("), Text("["))
        if isinstance(item, Sign) and item.role == "sum" and opens:
            items.append(Sign(item.text, "prefix"))
        elif isinstance(item, Text) and item.text in (*_FUNCTIONS, "max", "min"):
            if not opens:
                items.append(THIN)
            items.append(item)
            if item.text in _FUNCTIONS:
                items.append(THIN)
        else:
            items.append(item)
    return row(*items)
