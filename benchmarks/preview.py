"""How long the preview of a whole pier takes to follow an edit, and how many books build in a given time.

    python benchmarks/preview.py

"To the screen" runs from the save until Chromium has the new page laid out. It needs the `dev` extra.
"""

import statistics
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from keisansho.reports.preview.editing import EditedBook

ROOT = Path(__file__).parent.parent
sys.path.append(str(ROOT / "tests"))

from measuring import KEISANSHO, Cost, measure  # noqa: E402

from support.browser import CHROMIUM, chromium  # noqa: E402
from support.serving import edit, serving  # noqa: E402

# What is edited, its text, and the texts that it takes in turn. None is one that has been worked before.
EDITS = {
    "title": ("ja: 直杭式横桟橋 設計計算書", [f"ja: 第{n}号桟橋 設計計算書" for n in "一二三四五"]),
    "plug ratio": ("plug_ratio: 0.5", [f"plug_ratio: 0.5{n}" for n in range(1, 6)]),
    "ship": ("16000 tonne", [f"16{n}00 tonne" for n in range(1, 6)]),
    "pile wall": ("thickness: 16 mm", [f"thickness: {n} mm" for n in range(17, 22)]),
}
BATCH = ["pier", "maizuru", "maya", "yokkaichi", "steel_dolphin", "muroran"]
_FOLLOWED = """(old) => document.querySelector('meta[name="version"]').content !== old
    && document.documentElement.dataset.state === "current" && document.body.offsetHeight"""


def fresh_copy(folder: Path) -> Path:
    book = folder / "pier.yaml"
    book.write_bytes((ROOT / "inputs/pier.yaml").read_bytes())
    return book


def changes(name: str) -> Iterator[tuple[str, str]]:
    first, later = EDITS[name]
    return zip([first, *later], later, strict=False)


def processor_times(book: Path) -> None:
    edited, start = EditedBook(book), time.process_time()
    edited.page()
    print(f"first page: {time.process_time() - start:.2f} CPU s, {len(edited.reuse.drawn)} chapters\n")
    print(f"{'edit':12}{'CPU s':>8}{'worked':>8}{'set':>5}")
    for name in EDITS:
        times = []
        for old, new in changes(name):
            edit(book, old, new)
            start = time.process_time()
            edited.page()
            times.append(time.process_time() - start)
        print(f"{name:12}{statistics.median(times):8.2f}{len(edited.memory.calculated):8}{len(edited.reuse.drawn):5}")


def times_to_the_screen(book: Path) -> None:
    print(f"\n{'edit':12}{'to the screen, wall s':>22}")
    with serving(book) as served, chromium() as browser:
        served.settled()
        page = browser.new_page()
        page.goto(served.url)
        for name in EDITS:
            times = []
            for old, new in changes(name):
                time.sleep(1)
                version = page.get_attribute('meta[name="version"]', "content")
                start = time.perf_counter()
                edit(book, old, new)
                while not page.evaluate(_FOLLOWED, version):
                    time.sleep(0.02)
                times.append(time.perf_counter() - start)
            print(f"{name:12}{statistics.median(times):22.2f}")


def batch_times(folder: Path) -> None:
    books = [str(ROOT / f"inputs/{name}.yaml") for name in BATCH]
    apart = [measure([*KEISANSHO, "build", book], folder) for book in books]
    in_turn = Cost(sum(c.cpu for c in apart), sum(c.wall for c in apart), max(c.mebibytes for c in apart))
    print(f"\n{f'{len(books)} books':12}{Cost.HEADS}\n{'in turn':12}{in_turn}")
    print(f"{'at once':12}{measure([*KEISANSHO, 'build', *books], folder)}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        processor_times(fresh_copy(Path(scratch)))
        if CHROMIUM:
            times_to_the_screen(fresh_copy(Path(scratch)))
        batch_times(Path(scratch))
