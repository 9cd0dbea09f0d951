"""Lays a composed book out with WeasyPrint, which may load our fonts and nothing else."""

import contextlib
import ctypes.util
import io
import logging
import sys
from collections.abc import Iterator
from typing import Any
from warnings import catch_warnings

from ...calc.errors import InputError, Place, Problem
from ..archive.sealing import Cargo
from ..reading.images import examine_image
from ..typeset.fonts import FACES, MISSING, font_paths, is_printable
from ..typeset.tree import Text
from .medium import Print
from .page_limit import page_limit
from .painting import Painter
from .presetting.page import preset
from .presetting.running import running_boxes

_VARIANT = "pdf/a-3b"
# PDF/A forbids a viewer to smooth an image.
_CRISP = "{ image-rendering: crisp-edges !important }"
_FONT_SCHEME = "keisansho-font:"
_FONT_MARKS = (b"wOFF", b"wOF2", b"OTTO", b"\0\1\0\0\0")
PANGO_HELP = """Install it, then run the command again:
      Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
      Fedora:         sudo dnf install pango
      macOS:          brew install pango
      Windows:        install MSYS2, run `pacman -S mingw-w64-ucrt-x86_64-pango` in it,
                      and set WEASYPRINT_DLL_DIRECTORIES to C:\\msys64\\ucrt64\\bin"""


@contextlib.contextmanager
def _without_library_search() -> Iterator[None]:
    """WeasyPrint tries each library under its Windows names first, and Linux runs a compiler to look for every one.

    With no search, it goes on to the `.so` names, which the loader finds by itself.
    """
    search = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None
    try:
        yield
    finally:
        ctypes.util.find_library = search


def _weasyprint() -> Any:
    try:
        with _without_library_search(), contextlib.redirect_stdout(io.StringIO()):  # it prints advice of its own
            import weasyprint
    except OSError:
        raise InputError(Problem(Place(), "a PDF needs the Pango library, which was not found", PANGO_HELP)) from None
    return weasyprint


def _fetcher(weasyprint: Any) -> Any:
    data_only = weasyprint.urls.URLFetcher(allowed_protocols=["data"])
    fetch_data = data_only.fetch

    def fetch(url: str, headers: object = None) -> Any:
        if url.startswith(_FONT_SCHEME):
            return weasyprint.urls.URLFetcherResponse(url, font_paths()[url.removeprefix(_FONT_SCHEME)].read_bytes())
        with contextlib.closing(fetch_data(url, headers)) as response:
            content = response.read()
        if content.startswith(_FONT_MARKS):
            return weasyprint.urls.URLFetcherResponse(url, content)
        media_type = examine_image(content, "data:").media_type  # a style sheet's images have not been seen yet
        return weasyprint.urls.URLFetcherResponse(url, content, {"Content-Type": media_type})

    data_only.fetch = fetch
    return data_only


@contextlib.contextmanager
def _logged(messages: list[str]) -> Iterator[None]:
    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            messages.append(f"page layout: {record.getMessage()}")

    logger, collector = logging.getLogger("weasyprint"), Collector(logging.WARNING)
    logger.addHandler(collector)
    try:
        yield
    finally:
        logger.removeHandler(collector)


def lay_out(html: str, medium: Print) -> Any:
    """WeasyPrint's document. Characters that no font has are replaced, and noted in the medium's typesetter."""
    weasyprint, html = _weasyprint(), medium.with_unique_ids(html)
    html = html if medium.is_restyled else preset(html, medium)
    stand_ins = {char: " " if char.isspace() else MISSING for char in set(html) if not is_printable(char)}
    medium.typesetter.missing |= {char for char in stand_ins if not char.isspace()}
    fetcher, fonts = _fetcher(weasyprint), weasyprint.text.fonts.FontConfiguration()
    faces = "".join(
        f'@font-face {{ font-family: "{family}"; src: url("{_FONT_SCHEME}{name}"); {rest} }}'
        for family, name, rest in FACES
    )
    crisp = f"{'*' if medium.is_restyled else 'img'} {_CRISP}"
    source = weasyprint.HTML(string=html.translate(str.maketrans(stand_ins)), url_fetcher=fetcher)
    return source.render(
        font_config=fonts,
        pdf_variant=_VARIANT,
        stylesheets=[weasyprint.CSS(string=faces + crisp, font_config=fonts, url_fetcher=fetcher)],
    )


def write_pdf(html: str, medium: Print, cargo: Cargo, fingerprint_word: str, warnings: list[str]) -> bytes:
    foot = medium.typesetter.box(Text(f"{fingerprint_word} {cargo.fingerprint}"), 7)

    def finish(document: Any, pdf: Any) -> None:
        painter.paint(document, pdf)
        cargo.seal(pdf)

    # WeasyPrint leaves its colour profile for the garbage collector to close.
    with page_limit(), _logged(warnings), catch_warnings(action="ignore", category=ResourceWarning):
        document = lay_out(html, medium)
        painter = Painter(document, medium.boxes, foot, cargo.fingerprint)
        if not medium.is_restyled:
            painter.hang(running_boxes(html, document.pages, medium.typesetter))
        document.metadata.attachments.clear()  # a template may not add files of its own
        return bytes(document.write_pdf(finisher=finish, pdf_variant=_VARIANT))
