"""A document's line, as a person would type it, made fit for the report's fonts."""

import re

from markupsafe import Markup, escape

from .summary import printable

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
_LOWERED_AGAIN = str.maketrans(_RAISED, "0123456789+−")
# In `K_AP_m` the P starts the next symbol.
_SCRIPT = re.compile(
    rf"(?P<raised>[{_RAISED}]+)"
    rf"|(?<=\w)_(?P<lowered>\([^()]{{1,20}}\)|[^\W_{_RAISED}]{{1,20}}?(?=[^\W_]_|[\W{_RAISED}]|$))"
)


def typed_html(text: str) -> Markup:
    """The text with its powers raised and its subscripts lowered. All else is escaped."""
    text = printable(text)
    parts = []
    position = 0
    for found in _SCRIPT.finditer(text):
        parts.append(escape(text[position : found.start()]))
        if found["raised"]:
            parts.append(Markup("<sup>{}</sup>").format(found["raised"].translate(_LOWERED_AGAIN)))
        else:
            parts.append(Markup("<sub>{}</sub>").format(found["lowered"].strip("()")))
        position = found.end()
    return Markup().join([*parts, escape(text[position:])])


def with_carets(text: str) -> str:
    """`10^−3` for `10⁻³`, where nothing can be raised. The fonts lack most raised digits."""
    return re.sub(f"[{_RAISED}]+", lambda found: f"^{found[0].translate(_LOWERED_AGAIN)}", text)
