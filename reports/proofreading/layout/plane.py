"""All that is on a page while it is being put together."""

from collections.abc import Iterable, Sequence

from .brackets import centre_brackets, with_whole_brackets
from .lines import Line
from .nearby import Nearby
from .pieces import Piece, body_size, words
from .rules import Rule, sorted_strokes
from .scripts import SMALLER
from .shapes import Blot, Glyph, Stroke
from .typed_rules import boxes_as_strokes, typed_bars

# In ems of the body text.
_MAX_OVERHANG = 1.2
_MESH = 4.0
_MIN_MESH_POINTS = 10.0


class Plane:
    """What has been understood is taken off it, so that only what is stray is left at the end."""

    def __init__(self, glyphs: Sequence[Glyph], strokes: Iterable[Stroke], blots: Iterable[Blot]) -> None:
        self.em = body_size(glyphs)
        pieces, frames = boxes_as_strokes(words(glyphs))
        pieces = with_whole_brackets(pieces)
        bars, walls, slants = sorted_strokes([*strokes, *frames])
        self.mesh = max(_MESH * self.em, _MIN_MESH_POINTS)
        self.pieces = Nearby(pieces, self.mesh)
        centre_brackets(self.pieces, self.em)
        self.bars = Nearby([*bars, *typed_bars(pieces)], self.mesh)
        self.walls = Nearby(walls, self.mesh)
        self.slants = Nearby(slants, self.mesh)
        self.blots = Nearby(blots, self.mesh)
        for piece in pieces:
            if piece.size < SMALLER * self.em and len(piece.characters) == 1 and piece.characters.isdecimal():
                piece.is_lone_digit = self._is_alone(piece)

    def _is_alone(self, piece: Piece) -> bool:
        level = self.pieces.within(piece.left - self.mesh, piece.baseline, piece.right + self.mesh, piece.axis)
        return all(other.size < SMALLER * self.em and len(other.characters) == 1 for other in level)

    def replace(self, bar: Rule, parts: Iterable[Piece], piece: Piece) -> None:
        """Put a fraction or a radical in place of its bar and parts."""
        self.pieces.remove([*parts, *bar.typed])
        self.pieces.add(piece)
        self.bars.remove([bar])

    def overhangs(self, term: Line, bar: Rule) -> bool:
        """Whether a term reaches so far past its bar that it is unclear how much of it the bar takes."""
        return max(bar.left - term.left, term.right - bar.right) > _MAX_OVERHANG * self.em
