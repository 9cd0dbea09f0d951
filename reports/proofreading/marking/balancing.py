"""What must stand before and after a page's own drawing, so that nothing of it bears on what is drawn next.

Many programs leave a transformation or a clip in force at the end of a page, and some restore a state too many.
"""

import re

_DELIMITER = rb"\s\x00()<>\[\]{}%"
_TOKEN = re.compile(rb"[(%%]|(?<![^%s])(?:q|Q|BT|ET|BMC|BDC|EMC|ID)(?![^%s/])" % (_DELIMITER, _DELIMITER))
_IN_STRING = re.compile(rb"\\.|[()]", re.DOTALL)
_LINE_END = re.compile(rb"[\r\n]")
# The bytes of an image may spell EI by chance, but seldom with plain text after it.
_IMAGE_END = re.compile(rb"EI(?=\s[\s -~]{10}|[\s -~]{0,10}\Z)")


def brackets(content: bytes) -> tuple[bytes, bytes]:
    """The operators that save the page's first state, and those that return to it after this content."""
    depth = 0
    least_depth = 0
    open_sections = 0
    is_in_text = False
    position = 0
    while found := _TOKEN.search(content, position):
        token = found[0]
        position = _end_of(token, content, found.end())
        if token == b"q":
            depth += 1
        elif token == b"Q":
            depth -= 1
            least_depth = min(least_depth, depth)
        elif token in (b"BT", b"ET"):
            is_in_text = token == b"BT"
        elif token in (b"BMC", b"BDC"):
            open_sections += 1
        elif token == b"EMC":
            open_sections = max(0, open_sections - 1)
    saved = 1 - least_depth
    closing = b"\nET\n" if is_in_text else b"\n"
    return b"q\n" * saved, closing + b"EMC\n" * open_sections + b"Q\n" * (saved + depth)


def _end_of(token: bytes, content: bytes, start: int) -> int:
    """Where the string, comment or image that a token opens ends. Their bytes are not operators."""
    if token == b"(":
        return _end_of_string(content, start)
    if token not in (b"%", b"ID"):
        return start
    found = (_LINE_END if token == b"%" else _IMAGE_END).search(content, start)
    return found.end() if found else len(content)


def _end_of_string(content: bytes, start: int) -> int:
    depth = 1
    for found in _IN_STRING.finditer(content, start):
        if found[0] == b"(":
            depth += 1
        elif found[0] == b")":
            depth -= 1
            if not depth:
                return found.end()
    return len(content)
