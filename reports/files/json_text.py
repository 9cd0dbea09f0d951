"""Writes JSON in the layout that all our files and commands use."""

import json
from collections.abc import Mapping


def json_text(data: Mapping[str, object], *, ascii_only: bool = False) -> str:
    """Write each entry of a list on a line of its own, which is easy to read and suits line-wise tools."""

    def dump(item: object) -> str:
        return json.dumps(item, ensure_ascii=ascii_only, allow_nan=False)

    def entry(value: object) -> str:
        if isinstance(value, list) and value:
            return "[\n  " + ",\n  ".join(map(dump, value)) + "\n ]"
        return dump(value)

    lines = [f" {dump(key)}: {entry(value)}" for key, value in data.items()]
    return "{\n" + ",\n".join(lines) + "\n}\n"
