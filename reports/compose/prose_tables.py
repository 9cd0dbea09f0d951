"""Fits an author's Markdown tables to the page, so that no number is broken across lines."""

import re
import unicodedata
from copy import deepcopy
from xml.etree.ElementTree import Element

from .stash import TOKEN

# The text's width in em of a table's type, and of its small type.
_ROOM = 50
_SMALL_ROOM = 61
_PADDING = 1.3
# A Latin letter or digit is at most about this wide, in em. Others are one em.
_NARROW = 0.53
# What a value or some math in a cell is taken to be.
_STAND_IN = "0" * 11
# A longer run of letters, such as an address, may break anywhere.
MAX_WORD = 28
# The least width of a column of text that may break anywhere, in em.
_WRAPPING_WIDTH = 3
_NUMBER = re.compile(r"[-+−±(（]*\d[\d.,．，eE×^+−-]*[%％)）]?")


def fit_tables(parent: Element) -> None:
    """A wide table gets small type. One that is still too wide is split, with its first column in each part."""
    children = []
    for child in parent:
        children += _fitted(child) if child.tag == "table" else [child]
    parent[:] = children


def _fitted(table: Element) -> list[Element]:
    table.set("class", "prose")
    widths = [_PADDING + max(map(_prepared, column)) for column in zip(*table.iter("tr"), strict=False)]
    if sum(widths) <= _ROOM:
        return [table]
    if sum(widths) <= _SMALL_ROOM:
        table.set("class", "prose small")
        return [table]
    parts = [[0]]
    used = widths[0]
    for column in range(1, len(widths)):
        if used + widths[column] > _ROOM and len(parts[-1]) > 1:
            parts.append([0])
            used = widths[0]
        parts[-1].append(column)
        used += widths[column]
    return [_with_columns(table, columns) for columns in parts]


def _with_columns(table: Element, columns: list[int]) -> Element:
    part = Element("table", table.attrib)
    for group in table:
        part.append(Element(group.tag))
        for line in group:
            part[-1].append(Element("tr"))
            part[-1][-1].extend(deepcopy(line[column]) for column in columns)
    return part


def _prepared(cell: Element) -> float:
    """Tell a cell how it may break, and return the least width that it then needs, in em."""
    text = re.sub(TOKEN, _STAND_IN, "".join(cell.itertext())).strip()
    if len(text) <= MAX_WORD and _NUMBER.fullmatch(text):
        cell.set("class", "whole")
        return _width(text)
    words = re.findall(r"[!-~−×°\xc0-\u03ff]+", text)
    if any(len(word) > MAX_WORD for word in words):
        cell.set("class", "long-word")
        return MAX_WORD * _NARROW / 2
    return max([min(_width(text), _WRAPPING_WIDTH), *map(_width, words)])


def _width(text: str) -> float:
    return sum(1 if unicodedata.east_asian_width(char) in "WF" else _NARROW for char in text)
