"""Images for a book. A file gets in only if it really is one."""

import base64
import io
import warnings
from xml.etree import ElementTree

from ...calc.errors import Refusal, quoted

MAX_PIXELS = 50_000_000


def image_url(content: bytes, name: str) -> str:
    """A `data:` URL, so that nothing is fetched when the book is laid out or viewed."""
    return f"data:{_media_type(content, name)};base64,{base64.b64encode(content).decode()}"


def _media_type(content: bytes, name: str) -> str:
    from PIL import Image

    not_an_image = Refusal(f"{quoted(name)} is not a PNG, JPEG or SVG image", "Save it in one of those formats.")
    if content.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
        try:
            is_svg = (
                b"<!ENTITY" not in content and ElementTree.fromstring(content).tag == "{http://www.w3.org/2000/svg}svg"
            )
        except (ElementTree.ParseError, ValueError, LookupError):
            is_svg = False
        if not is_svg:
            raise not_an_image
        return "image/svg+xml"
    too_large = Refusal(f"{quoted(name)} has more than {MAX_PIXELS:,} pixels", "Scale it down.")
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(content), formats=["PNG", "JPEG"]) as image,
        ):
            if image.width * image.height > MAX_PIXELS:
                raise too_large
            if image.mode == "CMYK":
                raise Refusal(
                    f"{quoted(name)} is in CMYK, which an archive in sRGB cannot hold", "Save it in RGB or grey."
                )
            image.load()
            return "image/png" if image.format == "PNG" else "image/jpeg"
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError):
        raise not_an_image from None
