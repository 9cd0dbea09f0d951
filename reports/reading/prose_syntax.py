"""What a book's prose may hold beyond plain Markdown, and the faults in it."""

import re

from ...calc.book import CODE, MENTION, Book
from ...calc.errors import Problems, Refusal, quoted
from .files import Files

# As in Pandoc, a dollar sign beside a space, or a closing one before a digit, is just a dollar sign.
MATH = r"(?P<dollar>\\\$)|\$\$(?P<display>[^$]+)\$\$|\$(?P<math>[^\s$](?:[^$\n]*[^\s$\\])?)\$(?!\d)"
IMAGE = r"!\[(?P<caption>[^\]\n]*)\]\(<?(?P<image>[^)>\n]*)>?\)"
PROSE = re.compile(f"{CODE}|{MENTION}|{MATH}|{IMAGE}", re.DOTALL)


def read_image(name: str, files: Files) -> str:
    from .images import image_url

    if re.match(r"[A-Za-z][\w+.-]+:|//|\\\\", name):
        raise Refusal(f"{quoted(name)} is not a local file", "Save the image beside the book; nothing is ever fetched.")
    return image_url(files.read(name), name)


def check_prose(book: Book, files: Files, problems: Problems) -> None:
    for text in book.texts():
        for found in PROSE.finditer(text.text):
            with problems.catching(text.place_at(found.start())):
                if tex := found["display"] or found["math"]:
                    from ..typeset.tex import read_tex

                    if mention := re.search(MENTION, tex):
                        raise Refusal(f"{quoted(mention[0])} stands inside math", "Close the `$…$` before it.")
                    read_tex(tex)
                elif found["image"] is not None:
                    read_image(found["image"].strip(), files)
    if book.logo:
        with problems.catching(book.logo.place):
            read_image(book.logo.text.strip(), files)
