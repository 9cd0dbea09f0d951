"""JSON as we write it."""

import json
from collections.abc import Mapping


def json_text(data: Mapping[str, object], *, ascii_only: bool = False) -> str:
    """One entry of each list on a line: short enough to read, and good for line-wise tools."""

    def dump(item: object) -> str:
        return json.dumps(item, ensure_ascii=ascii_only, allow_nan=False)

    def entry(value: object) -> str:
        return "[\n  " + ",\n  ".join(map(dump, value)) + "\n ]" if isinstance(value, list) and value else dump(value)

    return "{\n" + ",\n".join(f" {dump(key)}: {entry(value)}" for key, value in data.items()) + "\n}\n"
