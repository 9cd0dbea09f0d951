"""Seeded damage to books and records. For a long run: `cd tests; python -m support.fuzzing FIRST LAST BOOK...`."""

import json
import random
import re
import sys
import tempfile
import traceback
from functools import cache
from pathlib import Path

import yaml

import keisansho
from keisansho import InputError
from keisansho.reports.calculating.plain_text import results_text
from keisansho.reports.files.json_text import json_text
from keisansho.reports.publish import book_html

from .books import calculated

ODD_TEXTS = [
    *("", "~", "0", "-1", "1", "2", "1e99", "1e-99", "0.5", "99999999", "true", "nan", "x", "a b", "名", "²", "all"),
    *("=", "=1/0", "=0", "=1 < 2", "=x", "=given", "=max(x)", "=2[m]^0.5", "=1e99 * 1e99", "=1[m]^12 * 1[m]^12"),
    *("a[0]", "a[1][2]", "a.b", "_", "a_", "{each}", "{{ x }}", "$", "$x^$", "$$ $$", "![]()", "\\", "<b>", "%", "\n"),
]
ODD_KEYS = ["each", "cases", "value", "text", "name", "label", "rows", "table", "ja", "adopt", "given", "symbol", "id"]
ODD_JSON = [None, True, 0, -1, 0.0, 1e308, 1e-320, 10**400, float("nan"), [], {}, [[]], [1], {"a": 1}, "\ud800"]


def slots(tree):
    """Every place in the tree that holds something, as its container and its key."""
    keys = list(tree) if isinstance(tree, dict) else range(len(tree)) if isinstance(tree, list) else []
    return [slot for key in keys for slot in [(tree, key), *slots(tree[key])]]


def damage(tree, chance, odd):
    holder, key = chance.choice(slots(tree))
    other_holder, other_key = chance.choice(slots(tree))
    value, other = holder[key], json.loads(json.dumps(other_holder[other_key]))
    number = re.match(r"[-+]?[\d.]+", value) if isinstance(value, str) else None
    match chance.randrange(10):
        case 0 | 1 | 2 | 3 if number:
            holder[key] = chance.choice(["0", "-1", "1e-9", "0.01", "3", "1e4", "1e12", "1e90"]) + value[number.end() :]
        case 4:
            del holder[key]
        case 5:
            holder[key] = other
        case 6:
            holder[key] = chance.choice([[value], [value, other], {chance.choice(ODD_KEYS): value}, [], {}])
        case 7 if isinstance(holder, dict):
            holder[other_key if isinstance(other_key, str) else chance.choice(ODD_KEYS)] = other
        case 7:
            holder.append(json.loads(json.dumps(value)))
        case 8 if isinstance(value, str):
            cut = chance.randrange(len(value) + 1)
            holder[key] = value[:cut] + chance.choice(ODD_TEXTS) + value[cut + chance.randrange(3) :]
        case _:
            holder[key] = chance.choice(odd)


@cache
def _book(path):
    return json.dumps(yaml.load(path.read_text("utf-8"), yaml.BaseLoader))


def damaged_book(path, seed):
    chance, tree = random.Random(seed), json.loads(_book(path))
    if path.parent.name == "methods":
        tree["chapters"] = [chance.choice(tree["chapters"])]
    for _ in range(chance.choice([1, 1, 2, 3])):
        if slots(tree):
            damage(tree, chance, ODD_TEXTS)
    text = yaml.dump(tree, Dumper=yaml.CSafeDumper, allow_unicode=True, sort_keys=False)
    cut = chance.randrange(len(text))
    return text if seed % 8 else text[:cut] + chance.choice("\t\n :-&*[]{}\"'#|>?!\u3000\x85") + text[cut + 1 :]


def try_book(path, seed):
    """Whether the damaged book could still be worked and set."""
    try:
        done = calculated(damaged_book(path, seed), path.parent)
        return all([json_text(done.data()), results_text(done) + ".", book_html(done, [])])
    except InputError:
        return False


@cache
def _record(path):
    return json.dumps(keisansho.calculate(path).record())


def try_record(path, folder, seed):
    """Whether the damaged record could still be compared with the whole one."""
    chance, tree = random.Random(seed), json.loads(_record(path))
    for _ in range(chance.choice([1, 2, 4])):
        damage(tree, chance, [*ODD_JSON, *ODD_JSON, *ODD_TEXTS])
    sides = [folder / "whole.json", folder / "damaged.json"]
    for side, text in zip(sides, (_record(path), json.dumps(tree)), strict=True):
        side.write_text(text)
    chance.shuffle(sides)
    try:
        outcome = keisansho.diff(*sides, folder / "report.html" if seed % 4 == 0 else None)
        return all([json_text(outcome.data).encode(), outcome.text.encode()])
    except InputError:
        return False


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for book in map(Path, sys.argv[3:]):
            for number in range(int(sys.argv[1]), int(sys.argv[2])):
                try:
                    try_book(book, number)
                    try_record(book, Path(scratch), number)
                except Exception:
                    print(book, number, traceback.format_exc(limit=-3))
