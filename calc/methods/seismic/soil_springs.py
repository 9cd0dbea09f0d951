from ...kit import IGUCHI_KIYOMIYA, Ref, Sheet, holds, level, method, optional, rows
from ._soil import (
    MAX_LAYERS,
    Layer,
    Pipe,
    Site,
    doubt_soft_layers,
    pile_springs,
    pipe_section,
    soil_constants,
    yield_forces,
)


class Given(Pipe, Site):
    layers = rows(Layer, "j", most=MAX_LAYERS)
    tip_level = optional(level("z_t"))

    @property
    def tip(self) -> Ref:
        """The level of the tip, which by default is the bottom of the last layer."""
        return self.layers[-1].bottom_level if self.tip_level is None else self.tip_level

    def validate(self) -> None:
        super().validate()
        self.validate_order(self.layers)
        if holds(self.tip >= self.seabed_level):
            self.reject("tip_level", "not below the seabed", "Levels are elevations, positive upward.")
        if holds(self.tip < self.layers[-1].bottom_level):
            self.reject("tip_level", "below the last layer", "Describe the ground down to the tip.")


@method(IGUCHI_KIYOMIYA.at("§2"))
def soil_springs(sheet: Sheet, given: Given) -> None:
    """Stiffness and yield force of the springs between a steel pipe pile and each layer, from N-values."""
    soils = soil_constants(sheet, given, given.layers)
    doubt_soft_layers(sheet, given.layers)
    springs = pile_springs(sheet, given, soils, pipe_section(sheet, given), given.tip)
    for j, (soil, spring) in enumerate(zip(soils, springs, strict=True), 1):
        yield_forces(sheet, given, soil, given.diameter, spring.length, j=j)
