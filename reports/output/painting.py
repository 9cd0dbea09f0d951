"""Paints equations and drawings into the boxes that WeasyPrint left empty for them."""

from collections.abc import Iterator, Mapping
from typing import Any

import pydyf

from ..typeset.boxes import MM, Box, Path, Run
from .embedding import Subset

_POINTS_PER_PIXEL = 0.75
_FOOT_RIGHT, _FOOT_BOTTOM = 20 * MM, 9.8 * MM


class Painter:
    def __init__(self, boxes: Mapping[str, Box], foot: Box | None = None, fingerprint: str = "") -> None:
        self.boxes, self.foot, self.fingerprint = boxes, foot, fingerprint
        self.subsets: dict[str, Subset] = {}

    def paint(self, document: Any, pdf: pydyf.PDF) -> None:
        def target(reference: bytes) -> Any:
            return pdf.objects[int(reference.split()[0])]

        pages = [target(reference) for reference in pdf.page_references]
        for page, pdf_page in zip(document.pages, pages, strict=True):
            places = [(self.boxes[name], place) for name, place in page.anchors.items() if name in self.boxes]
            operators = [line for box, place in places for line in self._box(box, place, page.height)]
            operators += self._foot(page.width, page.height)
            # WeasyPrint leaves its own transformation in force, so its drawing is bracketed.
            content = target(pdf_page["Contents"])
            content.stream[:] = [b"q", *content.stream, b"Q", "\n".join(operators).encode()]
        # The boxes' ids have done their work, and are of no use to a reader as destinations.
        if destinations := pdf.catalog.get("Names", {}).get("Dests"):
            pairs = zip(destinations["Names"][::2], destinations["Names"][1::2], strict=True)
            destinations["Names"] = pydyf.Array(
                part for pair in pairs if pair[0].string not in self.boxes for part in pair
            )
        fonts = target(target(pages[0]["Resources"])["Font"])
        for name, subset in self.subsets.items():
            fonts[f"K{name}"] = subset.embed(pdf).reference

    def _foot(self, width: float, height: float) -> Iterator[str]:
        """The fingerprint: painted, so that no template can leave it out, and marked for a program to find."""
        if self.foot is not None:
            right, bottom = width - _FOOT_RIGHT / _POINTS_PER_PIXEL, height - _FOOT_BOTTOM / _POINTS_PER_PIXEL
            left, top = right - self.foot.width / _POINTS_PER_PIXEL, bottom - self.foot.height / _POINTS_PER_PIXEL
            yield f"/Fingerprint <</Value ({self.fingerprint})>> BDC"
            yield from self._box(self.foot, (left, top, right, bottom), height)
            yield "EMC"

    def _box(self, box: Box, place: tuple[float, ...], page_height: float) -> Iterator[str]:
        left, top, right, bottom = (edge * _POINTS_PER_PIXEL for edge in place)
        # A style sheet with wider margins gives a narrower box.
        scale = min(1, (right - left + 0.01) / (box.width or 1), (bottom - top + 0.01) / (box.height or 1))
        baseline = page_height * _POINTS_PER_PIXEL - top - box.ascent * scale
        yield f"q {scale:.4f} 0 0 {scale:.4f} {left:.2f} {baseline:.2f} cm 1 J 1 j"
        for x, y, mark in box.marks():
            yield self._run(x, y, mark) if isinstance(mark, Run) else _path(x, y, mark)
        yield "Q"

    def _run(self, x: float, y: float, run: Run) -> str:
        if run.font not in self.subsets:
            self.subsets[run.font] = Subset(run.font)
        text = self.subsets[run.font].encode(run.text)
        return f"BT /K{run.font} {run.size:.2f} Tf 1 0 0 {run.stretch:.3f} {x:.2f} {y:.2f} Tm <{text}> Tj ET"


def _path(x: float, y: float, path: Path) -> str:
    pieces = " ".join(f"{x + px:.2f} {y + py:.2f} {'l' if n else 'm'}" for n, (px, py) in enumerate(path.points))
    fill = "" if path.fill is None else f"{path.fill} g "
    stroke = f"{path.weight} w [{' '.join(map(str, path.dashes))}] 0 d " if path.weight else ""
    painting = "B" if fill and stroke else "f" if fill else "S"
    return f"q {fill}{stroke}{pieces} {'h ' * path.closed}{painting} Q"
