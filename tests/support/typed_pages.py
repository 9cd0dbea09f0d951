"""Pages for proofreading, typed as text. A `~` is a cell's wall."""

from keisansho.calc.proofreading.content import Page, Row, Table, Text
from keisansho.calc.proofreading.proofread import proofread


def _text(characters, *place, start=0):
    return Text(characters, tuple((*place, start + index) for index in range(len(characters))))


def page(*rows, number=1):
    return Page(number, tuple(Row(_text(row.replace("~", "\t"), number, index)) for index, row in enumerate(rows)))


def table_page(*rows, number=1, ruled_above=()):
    """A page that is one table, whose text is in its rows too."""
    cells = []
    for index, row in enumerate(rows):
        texts = row.split("~")
        starts = [len("~".join([*texts[:count], ""])) for count in range(len(texts))]
        cells.append(tuple(_text(text, number, index, start=start) for text, start in zip(texts, starts, strict=True)))
    table = Table(tuple(cells), ruled_above=frozenset(ruled_above))
    return Page(number, page(*rows, number=number).rows, (table,))


def marks_of(*rows):
    return list(proofread([page(*rows)]))


def verdicts_of(*rows):
    return [mark.verdict for mark in marks_of(*rows)]


def judged(*pages):
    """The result and the verdict of each mark."""
    return [(mark.result, mark.verdict) for mark in proofread(pages)]
