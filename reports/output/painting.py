"""Paints equations, drawings, steps and tables into the boxes that WeasyPrint left empty for them."""

import zlib
from collections.abc import Iterable, Mapping
from typing import Any

import pydyf

from ..typeset.boxes import MM, Box, Link, PageNumber, Path, Run
from ..typeset.fonts import font
from .colouring import in_colour
from .embedding import Subset
from .medium import UNNAMED
from .style_sheets import Colour

_POINTS_PER_PIXEL = 0.75
# The fingerprint's foot lies this far below the middle of the margin, and at least this far inside the paper.
_FOOT_DROP = 1.2 * MM / _POINTS_PER_PIXEL
_FOOT_CLEARANCE = 3 * MM / _POINTS_PER_PIXEL

# Left, top, right and bottom, in pixels from the top left of the page.
_Place = tuple[float, ...]


class Painter:
    """Takes note of where each box lies on WeasyPrint's pages, before these are written."""

    def __init__(self, document: Any, boxes: Mapping[str, Box], foot: Box, fingerprint: str, colour: Colour) -> None:
        self.foot = foot
        self.fingerprint = fingerprint
        self.colour = colour
        self.subsets: dict[str, Subset] = {}
        self.places: list[list[tuple[Box, _Place]]] = []
        self.page_of: dict[str, int] = {}
        for number, page in enumerate(document.pages, 1):
            self.places.append([(boxes[name], place) for name, place in page.anchors.items() if name in boxes])
            page.anchors = {name: place for name, place in page.anchors.items() if not name.startswith(UNNAMED)}
            self.page_of |= {name: number for name in page.anchors if name not in self.page_of}
        self._operators: list[str] = []
        self._links: list[tuple[float, float, Link]] = []

    def hang(self, boxes: Iterable[Box]) -> None:
        """Add a box to each page, from its top left corner."""
        for places, box in zip(self.places, boxes, strict=True):
            places.append((box, (0, 0, box.width / _POINTS_PER_PIXEL, box.height / _POINTS_PER_PIXEL)))

    def paint(self, document: Any, pdf: pydyf.PDF) -> None:
        def target(reference: bytes) -> Any:
            return pdf.objects[int(reference.split()[0])]

        pdf_pages = [target(reference) for reference in pdf.page_references]
        for page, pdf_page, places in zip(document.pages, pdf_pages, self.places, strict=True):
            self._operators = []
            links = [link for box, place in places for link in self._place(box, place, page.height)]
            self._foot(page)
            # WeasyPrint leaves its own transformation in force, so its drawing is bracketed.
            content = target(pdf_page["Contents"])
            drawn = map(_as_bytes, content.stream)
            painted = in_colour("\n".join(self._operators), self.colour)
            operators = b"\n".join([b"q", *drawn, b"Q", painted.encode()])
            # Packed here, since the file is written twice: once to hash its pages.
            content.stream[:], content.compress = [zlib.compress(operators)], False
            content.extra["Filter"] = "/FlateDecode"
            for link in links:
                pdf.add_object(link)
                pdf_page.setdefault("Annots", pydyf.Array()).append(link.reference)
        fonts = target(target(pdf_pages[0]["Resources"])["Font"])
        for name, subset in self.subsets.items():
            fonts[f"K{name}"] = subset.embed(pdf).reference

    def _foot(self, page: Any) -> None:
        """The fingerprint: painted, so that no template can leave it out, and marked for a program to find."""
        margins = page._page_box  # WeasyPrint has no public way to a page's margins
        right = page.width - max(_FOOT_CLEARANCE, margins.margin_right)
        bottom = page.height - max(_FOOT_CLEARANCE, margins.margin_bottom / 2 - _FOOT_DROP)
        left, top = right - self.foot.width / _POINTS_PER_PIXEL, bottom - self.foot.height / _POINTS_PER_PIXEL
        self._operators.append(f"/Fingerprint <</Value ({self.fingerprint})>> BDC")
        self._place(self.foot, (left, top, right, bottom), page.height)
        self._operators.append("EMC")

    def _place(self, box: Box, place: _Place, page_height: float) -> list[pydyf.Dictionary]:
        """Paint a box, and return its links."""
        left, top, right, bottom = (edge * _POINTS_PER_PIXEL for edge in place)
        # A style sheet with wider margins gives a narrower box.
        scale = min(1, (right - left + 0.01) / (box.width or 1), (bottom - top + 0.01) / (box.height or 1))
        baseline = page_height * _POINTS_PER_PIXEL - top - box.ascent * scale
        self._links = []
        self._operators.append(f"q {scale:.4f} 0 0 {scale:.4f} {left:.2f} {baseline:.2f} cm 1 J 1 j")
        self._box(box, 0, 0)
        self._operators.append("Q")
        return [_annotation(link, left + x * scale, baseline + y * scale) for x, y, link in self._links]

    def _box(self, box: Box, x: float, y: float) -> None:
        for dx, dy, child in box.children:
            if isinstance(child, Run):
                self._run(child, x + dx, y + dy)
            elif isinstance(child, Path):
                self._operators.append(_path(child, x + dx, y + dy))
            elif isinstance(child, Link):
                self._link(child, x + dx, y + dy)
            else:
                self._box(child, x + dx, y + dy)

    def _link(self, link: Link, x: float, y: float) -> None:
        if link.target not in self.page_of:
            return
        if link.height:
            self._links.append((x, y, link))
        if isinstance(link, PageNumber):
            digits = str(self.page_of[link.target])
            width = link.size * sum(glyph.advance for digit in digits if (glyph := font("upright").glyph(digit)))
            self._run(Run(digits, "upright", link.size), x + (link.width - width) * link.align, y)

    def _run(self, run: Run, x: float, y: float) -> None:
        if run.font not in self.subsets:
            self.subsets[run.font] = Subset(run.font)
        text = self.subsets[run.font].encode(run.text)
        matrix = " ".join(f"{part:.4f}" for part in run.matrix) if run.angle else f"1 0 0 {run.stretch:.3g}"
        shown = f"BT /K{run.font} {run.size:.2f} Tf {matrix} {x:.2f} {y:.2f} Tm <{text}> Tj ET"
        self._operators.append(f"q {run.grey} g {shown} Q" if run.grey else shown)


def _as_bytes(part: object) -> bytes:
    return part if isinstance(part, bytes) else part.data if isinstance(part, pydyf.Object) else str(part).encode()


def _annotation(link: Link, x: float, y: float) -> pydyf.Dictionary:
    corners = (x, y - link.descent, x + link.width, y + link.ascent)
    return pydyf.Dictionary(
        {
            "Type": "/Annot",
            "Subtype": "/Link",
            "Rect": pydyf.Array([round(edge, 2) for edge in corners]),
            "BS": pydyf.Dictionary({"W": 0}),
            "Dest": pydyf.String(link.target),
            "F": 4,  # to be printed, as PDF/A asks
        }
    )


def _path(path: Path, x: float, y: float) -> str:
    operators = [f"{_outline(clip, x, y)} W n" for clip in path.clips]
    if path.fill is not None:
        operators.append(f"{path.fill} g")
    if path.weight:
        operators.append(f"{path.weight} w [{' '.join(map(str, path.dashes))}] 0 d")
    if path.grey:
        operators.append(f"{path.grey} G")
    if not path.has_round_ends:
        operators.append("0 J")
    operators.append(_outline(path, x, y))
    if path.fill is None:
        operators.append("S")
    else:
        operators.append("B" if path.weight else "f")
    return f"q {' '.join(operators)} Q"


def _outline(path: Path, x: float, y: float) -> str:
    operators = []
    for piece in path.pieces:
        operators += [f"{x + px:.2f} {y + py:.2f} {'l' if n else 'm'}" for n, (px, py) in enumerate(piece)]
        if path.closed:
            operators.append("h")
    return " ".join(operators)
