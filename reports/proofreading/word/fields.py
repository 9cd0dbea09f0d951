r"""Word's EQ fields, such as `EQ \f(a,\r(,b))`, which set fractions and radicals before there were equations."""

import re

from ....calc.proofreading.content import UNKNOWN, Text
from ..office.texts import LOWERED, RAISED, bracketed, cut, fraction, joined, radical, script, shown, unplaced

MAX_FIELD_DEPTH = 30
_EQUATION = re.compile(r"\s*eq\b\s*(?:\\\*\s*(?:\"[^\"]*\"|\S+)\s*)*", re.IGNORECASE)
_FORMAT_SWITCH = re.compile(r"\\\*\s*[a-z]+\s*$", re.IGNORECASE)
_SYMBOL = re.compile(r"\s*symbol\s+(\d{1,5})\b(?:.{0,40}?\\f\s*\"?([^\"\\]{1,40}))?", re.IGNORECASE)
_COMMAND = re.compile(r"\\([a-z])\s*((?:\\[lrb]c\s*\\.\s*|\\[a-z]{2}\s*(?:-?\d+\s*)?){0,8})\(", re.IGNORECASE)
_BRACKET = re.compile(r"\\([lrb])c\s*\\(.)", re.IGNORECASE)
_PAIRS = {"(": ")", "[": "]", "{": "}", "<": ">"}


def field_text(code: Text) -> Text | None:
    """What a field shows that has no stored result, or None if it is of another kind."""
    if start := _EQUATION.match(code.characters):
        end = _FORMAT_SWITCH.search(code.characters)
        body = cut(code, start.end(), end.start() if end else None)
        return joined(_Parser(body).arguments(0), ",")
    if symbol := _SYMBOL.match(code.characters):
        return shown(chr(min(int(symbol[1]), 0xD7FF)), [None], (symbol[2] or "").strip())
    return None


class _Parser:
    def __init__(self, code: Text) -> None:
        self._code = code
        self._position = 0

    def arguments(self, depth: int) -> list[Text]:
        """Read on to the bracket that closes a command, or at depth 0 to the end."""
        characters = self._code.characters
        arguments: list[list[Text]] = [[]]
        brackets = 0
        while self._position < len(characters):
            command = _COMMAND.match(characters, self._position)
            if command and depth < MAX_FIELD_DEPTH:
                self._position = command.end()
                arguments[-1].append(_set(command[1].lower(), command[2].lower(), self.arguments(depth + 1)))
                continue
            character = self._next()
            if character.characters == "\\":
                escaped = self._next()
                arguments[-1].append(unplaced(UNKNOWN) if escaped.characters.isalpha() else escaped)
            elif depth and not brackets and character.characters == ")":
                return [joined(parts) for parts in arguments]
            elif depth and not brackets and character.characters in ",;":
                arguments.append([])
            else:
                brackets += {"(": 1, ")": -1}.get(character.characters, 0)
                arguments[-1].append(character)
        if depth:
            arguments[-1].append(unplaced(UNKNOWN))
        return [joined(parts) for parts in arguments]

    def _next(self) -> Text:
        self._position += 1
        return cut(self._code, self._position - 1, self._position)


def _set(command: str, options: str, arguments: list[Text]) -> Text:
    match command, arguments:
        case "f", [above, below]:
            return fraction(above, below)
        case "r", [inside]:
            return radical(inside)
        case "r", [degree, inside]:
            return radical(inside, degree)
        case "s", [inside]:
            return script(inside, LOWERED if "\\do" in options else RAISED)
        case "s", [above, below]:
            return joined([script(below, LOWERED), script(above, RAISED)])
        case "b", _:
            return _in_brackets(options, joined(arguments, ","))
        case "x", [inside] if options.strip() == "\\to":
            # A line over a text is the bar of the radical sign before it.
            return bracketed(inside)
        case "x" | "l", _:
            return joined(arguments, ",")
        case "o", [reading, word] if "\\ad" in options or reading.characters.startswith(RAISED):
            # It is a word with its reading above it.
            return word
        case "o", [first, second] if "○" in (first.characters, second.characters):
            return joined(["(", second if first.characters == "○" else first, ")"])
        case "d", _:
            return joined([" ", *arguments])
    return joined([UNKNOWN, *arguments], " ")


def _in_brackets(options: str, inside: Text) -> Text:
    chosen = dict(_BRACKET.findall(options))
    if not chosen:
        return joined(["(", inside, ")"])
    both = chosen.get("b", "")
    return joined([chosen.get("l", both), inside, chosen.get("r", _PAIRS.get(both, both))])
