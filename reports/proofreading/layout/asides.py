"""Moving what stands beside a calculation, such as a figure's labels, out from between its lines."""

from .characters import EQUALS, OPERATORS, is_finished
from .lines import Line, lines_of

MAX_ASIDES = 4
# Lengths are in ems.
_MAX_LEADING = 5.0
_APART = 3.0
_ALIGNED = 0.6


def without_asides(lines: list[Line], em: float) -> list[Line]:
    """The lines, with each that continues a calculation straight after the one that it continues."""
    ordered: list[Line] = []
    for whole in lines:
        recent = ordered[-MAX_ASIDES - 1 :]
        label, line = _without_label(whole, recent, em)
        parent = _parent(line, recent, em)
        if parent:
            ordered.insert(len(ordered) - len(recent) + recent.index(parent) + 1, line)
        else:
            ordered.append(line)
        ordered += label
    return ordered


def _without_label(line: Line, recent: list[Line], em: float) -> tuple[list[Line], Line]:
    """Take off what stands to the left of an equals sign that hangs under another."""
    parts = line.parts(_APART * em)
    start = next((index for index, part in enumerate(parts) if not OPERATORS.isdisjoint(part.characters)), 0)
    sign = parts[start].pieces[0]
    if not start or sign.characters not in EQUALS:
        return [], line
    for other in recent:
        for part in other.parts(_APART * em):
            is_aligned = any(
                piece.characters in EQUALS and abs(piece.left - sign.left) < _ALIGNED * em for piece in part.pieces[1:]
            )
            is_near = 0 < other.lead.axis - sign.axis < _MAX_LEADING * em
            if is_aligned and is_near and parts[start - 1].right < part.left and not is_finished(part.characters):
                label = lines_of(piece for each in parts[:start] for piece in each.pieces)
                return label, Line([piece for each in parts[start:] for piece in each.pieces], sign)
    return [], line


def _parent(line: Line, recent: list[Line], em: float) -> Line | None:
    """The line that it continues, if only asides stand between them."""
    if line.pieces[0].characters not in OPERATORS | {"∴"}:
        return None
    for other in reversed(recent):
        if not 0 < other.lead.axis - line.lead.axis < _MAX_LEADING * em + line.top - line.bottom:
            return None
        is_on_the_right = other.left > line.right + em and other.pieces[0].characters not in OPERATORS
        is_on_the_left = other.right < line.left - _APART * em and OPERATORS.isdisjoint(other.characters[1:])
        if not is_on_the_right and not is_on_the_left:
            return other if not EQUALS.isdisjoint(other.characters) and other.left < line.right else None
    return None
