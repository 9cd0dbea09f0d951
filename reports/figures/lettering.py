"""Fits the author's names into a drawing."""

from ..typeset.characters import shortened


def wrapped(text: str, room: float, most: int) -> list[str]:
    """A name on at most `most` lines of `room` small Latin letters. What is still left over is cut."""
    rest = " ".join(text.split())
    lines: list[str] = []
    while len(lines) < most - 1 and (cut := shortened(rest, room)) != rest:
        end = max(1, len(cut) - 1)
        # A word may end where the ellipsis stood.
        if " " in rest[1 : end + 2]:
            end = rest.rindex(" ", 1, end + 2)
        lines.append(rest[:end])
        rest = rest[end:].lstrip()
    return [*lines, shortened(rest, room)]
