"""The papers that the methods follow."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Source:
    """A place in a paper. `paper` names its entry in the wording's list of references."""

    paper: str
    clause: str = ""

    def at(self, clause: str) -> "Source":
        return Source(self.paper, clause)


IIJIMA_1964 = Source("iijima_1964")
