"""The empty space at the foot of each page of the example books, measured on the printed pages.

    python benchmarks/gaps.py [BOOK.yaml or BOOK.pdf ...]

It fails if a page that does not end a chapter has more than a fifth of its text area empty.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from measuring import KEISANSHO

ROOT = Path(__file__).parent.parent
sys.path.append(str(ROOT / "tests"))

from support.gaps import MAX_GAP, gaps_of  # noqa: E402


def printed(book: Path) -> bytes:
    if book.suffix == ".pdf":
        return book.read_bytes()
    with tempfile.TemporaryDirectory() as folder:
        pdf = Path(folder) / "book.pdf"
        subprocess.run([*KEISANSHO, "build", str(book), "-o", str(pdf)], capture_output=True, check=False)
        return pdf.read_bytes()


def main() -> int:
    books = [Path(name) for name in sys.argv[1:]] or sorted((ROOT / "inputs").glob("*.yaml"))
    print(f"{'book':24}{'largest gap':>12}  pages with more than a fifth")
    has_failed = False
    for book in books:
        gaps = gaps_of(printed(book))
        wide = [page for page, gap in gaps.items() if gap > MAX_GAP]
        print(f"{book.stem:24}{max(gaps.values(), default=0):12.0%}  {wide or ''}")
        has_failed |= bool(wide)
    return int(has_failed)


if __name__ == "__main__":
    sys.exit(main())
