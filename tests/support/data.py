"""Lists from data files that are held in memory."""

from pathlib import Path

from keisansho.calc.errors import Problems
from keisansho.calc.nodes import Listing, Scalar, node_at
from keisansho.reports.reading.data_tables import with_data
from keisansho.reports.reading.files import Files
from keisansho.reports.reading.yaml_nodes import read_yaml


def listed(request, name, content):
    files, problems = Files(Path()), Problems()
    files.contents[name] = content.encode() if isinstance(content, str) else content
    book = read_yaml(f"given: {{rows: {{{request}}}}}", "book.yaml", problems)
    return node_at(with_data(book, files, problems), "given.rows")


def plain(node):
    """Texts alone, without their places and notes."""
    if isinstance(node, Scalar):
        return node.text
    if isinstance(node, Listing):
        return [plain(item) for item in node.items]
    noted = node.entries.get("value") or node.entries.get("text")
    return plain(noted) if noted else {key: plain(item) for key, item in node.entries.items()}
