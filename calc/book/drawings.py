"""The values that an author's SVG drawing asks for."""

from dataclasses import dataclass, field

from ..errors import Place


@dataclass(frozen=True)
class DrawnValue:
    """One `{{ formula }}` of a drawing. It is printed as text, or else it is a coordinate, and a plain number."""

    formula: str
    is_coordinate: bool
    place: Place = field(default=Place(), compare=False)

    def key(self, scope: str | None) -> str:
        """What it is recorded under. In the text of a method file, which has a `scope`, its names are that method's."""
        return self.formula if scope is None else f"{{{scope}}}{self.formula}"
