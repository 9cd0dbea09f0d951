"""Laws that hold for any line: what is printed is read back, a slip is never yellow, and nothing raises."""

import math
import random
from pathlib import Path

import yaml

from keisansho.calc.proofreading.figures import stated_figures
from keisansho.calc.proofreading.proofread import proofread
from support.typed_pages import marks_of, page, table_page

FULL_WIDTH = {code: code + 0xFEE0 for code in map(ord, "0123456789.,+=(){}/")}
LINES = [rows for rows, _ in yaml.safe_load(Path(__file__).with_name("lines.yaml").read_text("utf-8"))]
PIECES = [*"0123456789.,=≒<≦+-±×/^²()[]⁅⁆√|%°~ xemtΣπ�計", "^⁅", "_⁅", "1e60", "1e-60", "tan", "min(", "kN", "OK", "σa"]


def calculation(chance, depth):
    """Printed text and its value, which is positive. A sum comes in brackets."""
    if not depth:
        value = round(chance.uniform(1.1, chance.choice([9, 99, 4000])), 3)
        return chance.choice(["{:.3f}", "{:,.3f}"]).format(value), value
    left, first = calculation(chance, depth - 1)
    right, second = calculation(chance, chance.randrange(depth))
    opening, closing = chance.choice(["()", "{}"])
    angle = chance.randint(10, 80)
    forms = [
        (f"{opening}{left} + {right}{closing}", first + second),
        (f"{left} {chance.choice('×・*x')} {right}", first * second),
        (f"⁅⁅{left}⁆/⁅{right}⁆⁆", first / second),
        (f"{left} {chance.choice('/÷')} ({right})", first / second),
        (f"√⁅{left}⁆", math.sqrt(first)),
        (f"({left}){chance.choice(['²', '^2', '^⁅2⁆'])}", first**2),
        (f"max({left}, {right})", max(first, second)),
        (f"{left} × cos{angle}°", first * math.cos(math.radians(angle))),
    ]
    return chance.choice(forms)


def printed(chance, text, value):
    decimals = max(4 - math.floor(math.log10(value)), 0)
    label = chance.choice(["", "W = ", "自重 W = ", "(1) 荷重~", "Dead load: "])
    row = f"{label}{text} = {value:.{decimals}f}{chance.choice(['', ' kN', '(kN/m)', ' m²~(3.1)'])}"
    if chance.random() < 0.3:
        row = row.translate(FULL_WIDTH)
    return chance.choice([row, row.replace(" = ", "\n= ")]).split("\n")


def test_a_printed_line_is_confirmed_and_a_slip_in_it_is_not():
    verdicts = []
    for seed in range(200):
        chance = random.Random(seed)
        text, value = calculation(chance, chance.randint(1, 3))
        assert [mark.verdict for mark in marks_of(*printed(chance, text, value))] == ["agrees"], text
        (mark,) = marks_of(*printed(chance, text, value * chance.choice([0.9, 0.98, 1.02, 1.3])))
        verdicts.append(mark.verdict)
        assert mark.verdict == "unread" or math.isclose(mark.recomputed, value), text
    assert set(verdicts) <= {"wrong", "unread"}
    assert verdicts.count("unread") <= 4


def damaged(chance):
    text = chance.choice(LINES)
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(len(text) + 1)
        text = text[:at] + chance.choice(PIECES) + text[at + chance.randrange(3) :]
    return text.split(" // ")


def test_damaged_lines_and_tables_are_marked_without_an_error():
    for seed in range(120):
        chance = random.Random(seed)
        words = ["", "1.0", "2.0", "3.0", "合計", "OK", "σa", "W", "x", "W·x", chance.choice(PIECES).strip("~")]
        cells = ["~".join(chance.choices(words, k=4)) for _ in range(4)]
        pages = [page(*damaged(chance), *damaged(chance)), table_page(*cells, number=2)]
        marks = list(proofread(pages))
        assert [mark.number for mark in marks] == list(range(1, len(marks) + 1))
        assert all(mark.recomputed is None or math.isfinite(mark.recomputed) for mark in marks)
        assert all(mark.reason for mark in marks if mark.verdict in ("unread", "query"))
        assert all(math.isfinite(stated.value) for stated in stated_figures(pages))
