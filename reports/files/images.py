"""Images for a book. A file gets in only if it really is one."""

import base64
import io
import warnings
from typing import NamedTuple

from ...calc.errors import Refusal, quoted
from .svg import read_svg

MAX_PIXELS = 50_000_000


class Picture(NamedTuple):
    media_type: str
    pixels: int


def image_url(content: bytes, name: str) -> str:
    """A `data:` URL, so that nothing is fetched when the book is laid out or viewed."""
    return f"data:{examine_image(content, name).media_type};base64,{base64.b64encode(content).decode()}"


def examine_image(content: bytes, name: str) -> Picture:
    """Find the kind and size of an image. One that is damaged, too large or of another kind is refused."""
    if not content.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
        return _raster(content, name, MAX_PIXELS)
    if (embedded := read_svg(content, name)) is None:
        raise _not_an_image(name)
    pixels = 0
    for picture in embedded:
        pixels += _raster(picture, f"a picture in {name}", MAX_PIXELS - pixels).pixels
    return Picture("image/svg+xml", pixels)


def _not_an_image(name: str) -> Refusal:
    return Refusal(f"{quoted(name)} is not a PNG, JPEG or SVG image", "Save it in one of those formats.")


def _raster(content: bytes, name: str, most_pixels: int) -> Picture:
    from PIL import Image

    too_large = Refusal(f"{quoted(name)} has more than {MAX_PIXELS:,} pixels", "Scale it down.")
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(content), formats=["PNG", "JPEG"]) as image,
        ):
            if image.width * image.height > most_pixels:
                raise too_large
            if image.mode == "CMYK":
                raise Refusal(
                    f"{quoted(name)} is in CMYK, which an archive in sRGB cannot hold", "Save it in RGB or grey."
                )
            image.load()
            return Picture("image/png" if image.format == "PNG" else "image/jpeg", image.width * image.height)
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError):
        raise _not_an_image(name) from None
