"""The inputs of `circular_slip`, and the section that its solvers receive."""

from dataclasses import replace

from ...kit import (
    Field,
    Inputs,
    Ref,
    choice,
    flag,
    group,
    holds,
    level,
    listed,
    number,
    optional,
    ranges,
    rows,
    sometimes,
    word,
)
from ...mechanics import soil_inputs
from ...solvers import slices
from ._bodies import MAX_BODIES, Body, validate_bodies

MAX_CIRCLES = 20_000
MAX_SLICES_SEARCHED = 5_000_000
# The keys by which a search may size its circles.
RULES = ("through", "radii", "tangent_levels")


def _x(symbol: str) -> Field[Ref]:
    return number(symbol, "m", signed="section_x", usual=ranges.COORDINATE)


class Region(Body):
    friction_angle = soil_inputs.friction_angle()
    cohesion = soil_inputs.cohesion("c_0")
    cohesion_gradient = optional(number("g", "tf/m^3", at_least=0, usual=ranges.COHESION_GRADIENT))
    cohesion_level = replace(level("z_0"), default="0 m")
    rigid = flag(default=False)

    def for_solver(self) -> slices.Region[Ref]:
        points = [(point.x, point.level) for point in self.points]
        saturated = self.unit_weight if self.saturated_unit_weight is None else self.saturated_unit_weight
        if self.rigid:
            return slices.Region(points, self.unit_weight, saturated, None)
        g = self.cohesion_gradient
        growth: tuple[Ref | float, Ref | float] = (0.0, 0.0) if g is None else (g, self.cohesion_level)
        return slices.Region(points, self.unit_weight, saturated, (self.friction_angle, self.cohesion, *growth))


class Water(Inputs):
    front_level = level("z_f")
    residual_level = optional(level("z_r"))
    step_x = sometimes(_x("x_r"))
    unit_weight = soil_inputs.water_unit_weight()

    def validate(self) -> None:
        if self.residual_level is not None:
            self.need("step_x", because="the residual level holds landward of it")
            if holds(self.residual_level < self.front_level):
                self.reject("residual_level", "below the water in front", "It must be at least `front_level`.")

    def for_solver(self) -> slices.Water[Ref]:
        if self.residual_level is None:
            return slices.Water(self.unit_weight, self.front_level, self.front_level, None)
        return slices.Water(self.unit_weight, self.front_level, self.residual_level, self.step_x)


class Surcharge(Inputs):
    from_x = _x("x_a")
    to_x = _x("x_b")
    pressure = number("q", "tf/m^2", at_least=0, usual=ranges.PRESSURE)

    def validate(self) -> None:
        if holds(self.to_x <= self.from_x):
            self.reject("to_x", "not landward of `from_x`", "It must be the greater of the two.")


class Load(Inputs):
    name = word()
    horizontal_load = number("H", "tf/m", signed="seaward", usual=ranges.WALL_LOAD)
    x = _x("x_H")
    level = level("z_H")


class Circle(Inputs):
    x = _x("x_c")
    level = level("z_c")
    radius = number("R", "m", usual=ranges.SLIP_RADIUS)


class Centres(Inputs):
    from_x = _x("x_min")
    to_x = _x("x_max")
    columns = number("n_x", whole=True, at_least=1, at_most=200, usual=ranges.SOLVER_SETTING)
    from_level = level("z_min")
    to_level = level("z_max")
    rows = number("n_z", whole=True, at_least=1, at_most=200, usual=ranges.SOLVER_SETTING)


class Through(Inputs):
    x = _x("x_T")
    level = level("z_T")


class Search(Inputs):
    centres = group(Centres)
    through = sometimes(group(Through))
    radii = sometimes(listed(number("R", "m", usual=ranges.SLIP_RADIUS), "t", most=200))
    tangent_levels = sometimes(listed(level("z_T"), "t", most=200))

    def validate(self) -> None:
        self.need_one_of(*RULES)

    def rule(self) -> tuple[str, list[Ref]]:
        """Return the key that sizes the circles, and its values."""
        if self.has("through"):
            return "through", [self.through.x, self.through.level]
        if self.has("radii"):
            return "radii", self.radii
        return "tangent_levels", self.tangent_levels


class Given(Inputs):
    regions = rows(Region, most=MAX_BODIES)
    water = optional(group(Water))
    surcharges = rows(Surcharge, "s", fewest=0, most=100)
    loads = rows(Load, "n", fewest=0, most=100)
    seismic_coefficient = soil_inputs.seismic_coefficient()
    slice_method = choice("modified_fellenius", "bishop", default="modified_fellenius")
    slices = number("n_s", default=100, whole=True, at_least=10, at_most=5000, usual=ranges.SOLVER_SETTING)
    circle = sometimes(group(Circle))
    search = sometimes(group(Search))
    required_safety = optional(number("F_a", usual=ranges.SAFETY_FACTOR))
    failure = choice("slip", "bearing", default="slip")

    def validate(self) -> None:
        self.need_one_of("circle", "search")
        validate_bodies(self, "regions", self.regions)
        if self.has("search"):
            rule, sizes = self.search.rule()
            centres = self.search.centres
            circles_per_centre = 1 if rule == "through" else len(sizes)
            circles = round(centres.columns.value * centres.rows.value) * circles_per_centre
            most = min(MAX_CIRCLES, round(MAX_SLICES_SEARCHED // self.slices.value))
            if circles > most:
                mend = "Search a coarse grid first, and then a fine one around its worst circle."
                self.reject("search", f"{circles} circles, above the limit of {most} for these slices", mend)


def section_of(given: Given) -> slices.Section[Ref]:
    """Gather the ground, the water and the loads in the form that the solvers take."""
    return slices.Section(
        [region.for_solver() for region in given.regions],
        given.water.for_solver() if given.water else None,
        [(strip.from_x, strip.to_x, strip.pressure) for strip in given.surcharges],
        [(load.horizontal_load, load.x, load.level) for load in given.loads],
        given.seismic_coefficient,
    )
