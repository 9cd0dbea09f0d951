"""Times `keisansho proof` on PDFs of more and more pages, and shows that its memory does not grow with them.

    python benchmarks/proof.py [DOCUMENT.pdf]

The pages are those of the document, or of a pier, over and over. Each copy has fonts of its own, as in a
book that was merged from many files.
"""

import sys
import tempfile
from pathlib import Path

from measuring import KEISANSHO, Cost, compile_ours, measure

PIER = Path(__file__).parent.parent / "tests" / "released" / "pier.yaml"
PAGES = [1, 50, 200, 800]
# A child starts with the memory of this process, so the PDFs are made in a child too.
REPEAT = """
import sys, pypdfium2
source, target, count = sys.argv[1:]
repeated = pypdfium2.PdfDocument.new()
while len(repeated) < int(count):
    copy = pypdfium2.PdfDocument(source)
    repeated.import_pages(copy, list(range(min(len(copy), int(count) - len(repeated)))))
repeated.save(target)
"""
READ = """
import sys, pathlib
from keisansho.reports.proofreading.pdf.reading import read_pdf
for page in read_pdf(pathlib.Path(sys.argv[1])):
    pass
"""
TASKS = {"read": [sys.executable, "-c", READ], "proof": [*KEISANSHO, "proof"]}


def main() -> None:
    compile_ours()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        source = Path(sys.argv[1]).resolve() if sys.argv[1:] else folder / "pier.pdf"
        if not sys.argv[1:]:
            measure([*KEISANSHO, "build", str(PIER), "-o", str(source)], folder)
        print(f"{'':6}{'pages':>6}{Cost.HEADS}{'CPU s a page':>14}")
        start = {}
        for count in PAGES:
            measure([sys.executable, "-c", REPEAT, str(source), "long.pdf", str(count)], folder)
            for task, command in TASKS.items():
                cost = measure([*command, "long.pdf"], folder)
                start.setdefault(task, cost.cpu)
                each = f"{(cost.cpu - start[task]) / (count - 1):14.3f}" if count > 1 else ""
                print(f"{task:6}{count:6}{cost}{each}", flush=True)


if __name__ == "__main__":
    main()
