"""The papers that the methods follow."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Source:
    """A place in a paper. `paper` names its entry in the wording's list of references."""

    paper: str
    clause: str = ""

    def at(self, clause: str) -> "Source":
        """The same paper, at a section or equation."""
        return Source(self.paper, clause)


IIJIMA_1964 = Source("iijima_1964")
IMAI_1991 = Source("imai_1991")
WALL_DENSITY = Source("wall_density")
NOMACHI_ISHIKURA = Source("nomachi_ishikura")
IGUCHI_KIYOMIYA = Source("iguchi_kiyomiya")
# For methods that follow no paper. These have no entry among the references.
GENERAL_THEORY = Source("general_theory")
CURRENT_PRACTICE = Source("current_practice")
