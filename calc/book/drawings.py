"""The values that an author's SVG drawing asks for."""

from dataclasses import dataclass, field

from ..errors import Place


@dataclass(frozen=True)
class DrawnValue:
    """One `{{ formula }}` of a drawing. It is printed as text, or else it is a coordinate, and a plain number."""

    formula: str
    is_coordinate: bool
    place: Place = field(default=Place(), compare=False)
