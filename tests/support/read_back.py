"""Reads the figures and verdicts of a book's HTML as its reader would, and holds them against the record."""

import re
from decimal import Decimal

from keisansho.calc.formulas.quantities import read_unit

from .pages import text_of

_NUMBER = r"[-+±]?[\d,]+(?:\.\d+)?(?:×10\^-?\d+)?"
_MARK = re.compile(r'(?:<br>| )?<b class="doubt">.*?</b>')


def plain(html):
    """The text of a piece of a page, with powers and signs as they would be typed."""
    html = re.sub(r"<sup>(\d+/\d+)</sup>", r"^(\1)", html)
    text = text_of(_MARK.sub("", html).replace("<sup>", "^").replace("<br>", " "))
    return text.replace("−", "-").replace("·", "*").strip()


def tables(page, kind):
    """Each table of a kind as its rows, and each row as the HTML of its cells."""
    for body in re.findall(f'<table class="ruled {kind}">(.*?)</table>', page, re.DOTALL):
        yield [re.findall(r"<t[hd]\b[^>]*>(.*?)</t[hd]>", row) for row in re.findall(r"<tr\b.*?</tr>", body)]


def steps_in(html):
    return list(dict.fromkeys(re.findall(r'data-step="([^"]+)"', html)))


def verdict_rows(page):
    """The rows of the table of verdicts, by the id of each check. A row's name and its condition come as two cells."""
    rows = [row for table in tables(page, "summary") for row in table[1:] if len(row) > 1]
    return {steps_in(first)[0]: [*first.partition("<br>")[::2], *rest] for first, *rest in rows}


def summary_of(page):
    return plain(re.search(r'<section class="verdicts">.*?<p class="introduction">(.*?)</p>', page, re.DOTALL)[1])


def assert_figure(figure, unit, value, what):
    """A printed figure in a printed unit is the value, to within one in its last digit."""
    number = Decimal(figure.replace(",", "").replace("±", "").replace("×10^", "e"))
    scale = read_unit(unit).scale if unit else 1
    last_digit = 10.0 ** number.as_tuple().exponent
    assert abs(float(number) - value / scale) <= last_digit, f"{what} is printed as {figure} {unit}"


def assert_page_agrees(page, record):
    _assert_summary(page, record)
    _assert_verdict_table(page, record)
    _assert_chapter_verdicts(page, record)
    _assert_tables(page, record)
    _assert_case_tables(page, record)
    _assert_inputs(page, record)


def _word(check):
    return "O.K." if check.value else "N.G."


def _design_checks(record):
    return [check for check in record.checks if not (check.judgement.is_balance and check.value)]


def _assert_summary(page, record):
    total = len(_design_checks(record))
    failed = sum(not check.value for check in record.checks)
    if not total:
        expected = ("照査項目はない", "makes no checks")
    elif failed:
        expected = (f"全 {total} 項目のうち {failed} 項目が照査を満足しない", f"(N.G.): {failed} of {total}.")
    else:
        expected = (f"全 {total} 項目が照査を満足する", f"; {total} of {total} pass.")
    assert any(words in summary_of(page) for words in expected)


def _assert_verdict_table(page, record):
    rows = verdict_rows(page)
    assert {check.id for check in _design_checks(record) if not check.case or not check.value} <= rows.keys()
    for name, (_, _, outcome, ratio, verdict, _) in rows.items():
        check = record.steps[name]
        assert plain(verdict) == _word(check), name
        deciding = [comparison for comparison in check.judgement.comparisons if comparison.holds == check.value]
        ratios = [comparison.ratio for comparison in deciding if comparison.ratio]
        if ratios:
            assert_figure(plain(ratio), "", max(ratios), name)
        if deciding:
            _assert_true_as_printed(plain(outcome), name)


def _assert_true_as_printed(outcome, name):
    left, relation, right = re.split(" ([<>≦≧≤≥=≠]) ", outcome)
    sides = []
    for side in (left, right):
        figure, unit = re.fullmatch(f"({_NUMBER}) ?(.*)", side).groups()
        number = float(figure.replace(",", "").replace("±", "").replace("×10^", "e"))
        sides.append(float(f"{number * (read_unit(unit).scale if unit else 1):.12g}"))
    true_relations = "<≦≤≠" if sides[0] < sides[1] else ">≧≥≠" if sides[0] > sides[1] else "=≦≧≤≥"
    assert relation in true_relations, f"{name}: {outcome}"


def _judged(check, record):
    return check.chapter, check.name, check.value, tuple(record.steps[name].value for name in check.uses)


def _assert_chapter_verdicts(page, record):
    chapters = page[page.index("<main>") : page.index("</main>")]
    printed = re.findall(r'data-step="([^"]+)">(?:[^<]*[）)]\s)?\[?(?:<b>)?(O\.K\.|N\.G\.)', chapters)
    verdicts = {(name, word) for name, word in printed if record.steps[name].kind == "check"}
    made = {(check.id, _word(check)) for check in record.checks if not check.judgement.undecided}
    undecided = {(check.id, "N.G.") for check in record.checks if check.judgement.undecided}
    if re.search("とすべて同じである|” is the same as “", chapters):
        # A case that passes like an earlier one has a note in place of its column.
        judged = {_judged(record.steps[name], record) for name, _ in verdicts}
        twins = (check for check in record.checks if check.case and check.value and _judged(check, record) in judged)
        verdicts |= {(check.id, "O.K.") for check in twins}
    assert verdicts - undecided == made, f"printed or recorded, but not both: {verdicts ^ made}"
    if any(check.judgement.undecided for check in record.checks):
        assert "<b>[N.G.]</b>" in chapters


def _unit_in(head):
    found = re.search(r'<span class="whole">\((.*)\)</span>$', head)
    return plain(found[1]) if found else ""


def _assert_cell(cell, unit, step):
    text = plain(cell).rstrip("*†")
    if step.kind != "check" and step.is_number:
        figure, own_unit = re.fullmatch(f"({_NUMBER}) ?(.*)", text).groups()
        assert_figure(figure, own_unit or unit, step.value, step.id)


def _assert_tables(page, record):
    tabled = set()
    for heads, *rows in tables(page, "numbers"):
        for row in rows:
            number = None
            for head, cell in zip(heads, row, strict=True):
                steps = [record.steps[name] for name in steps_in(cell)]
                tabled.update(steps)
                if not steps and re.fullmatch(r"[\d, ]+", cell):
                    number = cell
                if len(steps) == 1 and "×" not in plain(cell).replace("×10", ""):
                    for step in (steps[0], *_of_walls_alike(row[0], steps[0], record)):
                        _assert_cell(cell, _unit_in(head), step)
                        tabled.add(step)
                    assert number is None or set(map(int, number.split(","))) <= set(steps[0].index.values())
    lists = {(step.chapter, step.case, step.family) for step in tabled}
    entries = [step for step in record.steps.values() if (step.chapter, step.case, step.family) in lists]
    lost = [step.id for step in entries if step not in tabled and not _is_of_absent_layer(step, record)]
    assert lost == [], "a table has lost these"


def _of_walls_alike(name, step, record):
    """The same result of each wall that a row such as `End wall 1, 2, 6–8` stands for. Its figure must hold for all."""
    listed = re.fullmatch(r"(?:.壁|.* wall|Partition) ([\d, –]+)", plain(name))
    for part in listed[1].split(", ") if listed else ():
        first, _, last = part.partition("–")
        for wall in range(int(first), int(last or first) + 1):
            yield record.steps[re.sub(r"\[\d+\]$", f"[{wall}]", step.id)]


def _is_of_absent_layer(step, record):
    """Whether it is an input of a layer by level that the method has left out, such as one that is dredged away."""
    if not step.is_given or f"{step.id.rpartition('.')[0]}.bottom_level" not in record.steps:
        return False
    own = (each for each in record.steps.values() if (each.chapter, each.case) == (step.chapter, step.case))
    tops = [each.index for each in own if each.family.endswith("_top_level") and not each.is_given]
    return bool(tops) and step.index not in tops


def _assert_case_tables(page, record):
    for (_, _, *names), *rows in tables(page, "numbers cases"):
        for _, symbol, *cells in rows:
            for name, cell in zip(names, cells, strict=True):
                for step in (record.steps[each] for each in steps_in(cell)):
                    assert record.cases[step.chapter].names[step.case - 1] == plain(name)
                    unit = re.search(r"\s\((.*)\)$", plain(symbol))
                    _assert_cell(cell, unit[1] if unit else "", step)


def _assert_inputs(page, record):
    for _, *rows in tables(page, "conditions(?: paired)?"):
        for cell in (cell for row in rows if len(row) > 1 for cell in row if steps_in(cell)):
            _assert_cell(cell, "", record.steps[steps_in(cell)[0]])
