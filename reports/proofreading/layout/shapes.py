"""What a page shows, as a reader hands it in. Lengths are in points, and y grows upwards."""

from typing import NamedTuple

from ....calc.proofreading.content import Place


class Glyph(NamedTuple):
    """One character. `left` and `right` bound its advance, and `bottom` and `top` its ink."""

    character: str
    left: float
    bottom: float
    right: float
    top: float
    baseline: float
    size: float
    place: Place | None


class Stroke(NamedTuple):
    """A straight line, in any direction."""

    x1: float
    y1: float
    x2: float
    y2: float
    is_dashed: bool = False


class Blot(NamedTuple):
    """The box of what cannot be read: an image, an outline or a curve."""

    left: float
    bottom: float
    right: float
    top: float
    is_outline: bool = False
    """It is a closed shape, which is only decoration if there is text inside it."""
    is_picture: bool = False
    """It is an image or an embedded object, which may be a whole line of a calculation."""
    bracket: str = ""
    """The bracket that it looks like, if any."""


class TooDense(Exception):
    """The page holds more than can be laid out in a bounded time."""
