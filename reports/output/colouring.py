"""Gives what we paint in black the colour of the book's text."""

import re

from .measures import BLACK
from .style_sheets import Colour

# The PDF operator that fills with black. Text is written in hexadecimal, so none can be taken for it.
_BLACK_FILL = re.compile(r"(?<= )0(?:\.0)? g(?= )")


def in_colour(operators: str, colour: Colour) -> str:
    """The same PDF operators, with `colour` in place of black. Greys and white stay."""
    if colour == BLACK:
        return operators
    parts = " ".join(f"{part:.4f}" for part in colour)
    return f"{parts} rg {parts} RG\n" + _BLACK_FILL.sub(f"{parts} rg", operators)
