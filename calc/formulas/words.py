"""Words in quotes within a formula, as in `'要' if V > V_c else '不要'`."""

import re

# A quote that follows a name, a number or a bracket is a prime or a minute of arc, and opens no word.
_AFTER_NO_VALUE = r"""(?<![\w'′’"″”°\])])"""
_QUOTED = re.compile(rf"""({_AFTER_NO_VALUE}(?:['‘’＇][^'‘’＇\n]*['‘’＇]|["“”＂][^"“”＂\n]*["“”＂])|「[^「」\n]*」)""")


def split_at_words(text: str) -> list[str]:
    """The text in pieces. The second, the fourth and so on are words with their quotes, which must stay as typed."""
    return _QUOTED.split(text)


def write_word(word: str) -> str:
    """A word as a formula spells it."""
    return f'"{word}"' if any(quote in word for quote in "'‘’＇") else f"'{word}'"
