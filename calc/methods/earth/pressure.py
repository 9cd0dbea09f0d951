from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ...errors import Refusal
from ...kit import (
    GENERAL_THEORY,
    Expr,
    Inputs,
    Ref,
    Sheet,
    atan,
    choice,
    constant,
    cos,
    holds,
    level,
    method,
    number,
    optional,
    ranges,
    rows,
    total,
)
from ...mechanics import soil_inputs
from ...mechanics.buoyancy import seems_submerged
from ...mechanics.earth_pressure import Wedge, active_pressure, passive_pressure

# Practice takes this wall friction whatever the soil, and up to it a plane wedge errs little.
CUSTOMARY_WALL_FRICTION = constant("15 deg")


class Layer(Inputs):
    thickness = number("t", "m", usual=ranges.LAYER_THICKNESS)
    unit_weight = number("γ_t", "tf/m^3", usual=ranges.SOIL_UNIT_WEIGHT)
    saturated_unit_weight = optional(number("γ_sat", "tf/m^3", usual=ranges.SOIL_UNIT_WEIGHT))
    friction_angle = soil_inputs.friction_angle()
    wall_friction = number("δ", "deg", default=0, at_least=0, usual=ranges.FRICTION_ANGLE)
    cohesion = soil_inputs.cohesion()

    def validate(self) -> None:
        if holds(self.wall_friction > self.friction_angle):
            self.reject("wall_friction", "greater than the friction angle", "It must be at most `friction_angle`.")


class Segment(NamedTuple):
    """A layer, or its part on one side of the water level."""

    layer: Layer
    is_wet: bool
    part: Literal["whole", "upper", "lower"] = "whole"


class Given(Inputs):
    side = choice("active", "passive", default="active")
    top_level = level("z_0")
    layers = rows(Layer, "j", most=100)
    water_level = optional(level("z_w"))
    water_unit_weight = soil_inputs.water_unit_weight()
    surcharge = number("q", "tf/m^2", default=0, at_least=0, usual=ranges.PRESSURE)
    seismic_coefficient = soil_inputs.seismic_coefficient()
    wall_angle = number(
        "ψ", "deg", default=0, at_least="-30 deg", at_most="30 deg", signed="soil_on_top", usual=ranges.INCLINATION
    )
    ground_slope = number(
        "β", "deg", default=0, at_least="-89 deg", at_most="89 deg", signed="rising_from_wall", usual=ranges.INCLINATION
    )
    apparent_seismic = choice("layered", "simple", default="layered")

    def segments(self) -> Iterator[Segment]:
        """Yield the layers from the top, cutting in two the one that the water level crosses."""
        top: Expr = self.top_level
        for layer in self.layers:
            bottom = top - layer.thickness
            if self.water_level is None or holds(bottom - self.water_level >= 0):
                yield Segment(layer, False)
            elif holds(top - self.water_level <= 0):
                yield Segment(layer, True)
            else:
                yield from (Segment(layer, False, "upper"), Segment(layer, True, "lower"))
            top = bottom

    def validate(self) -> None:
        for layer in (segment.layer for segment in self.segments() if segment.is_wet):
            layer.need("saturated_unit_weight", because="the layer reaches below the water level")
            if layer.saturated_unit_weight is not None and holds(layer.saturated_unit_weight <= self.water_unit_weight):
                layer.reject("saturated_unit_weight", "no heavier than water", "Give the weight before buoyancy.")
        for layer in self.layers:
            others = (self.seismic_coefficient, layer.wall_friction, self.wall_angle, self.ground_slope)
            if layer.cohesion.value and any(other.value for other in others):
                mend = "It is covered only with no earthquake, no wall friction, a vertical wall and level ground."
                layer.reject("cohesion", "cannot be allowed for in this case", mend)


@dataclass
class Depth:
    """The level, and the total and effective stress, at the top or bottom of a segment."""

    z: Ref
    σ: Ref
    σ_e: Ref


@method(GENERAL_THEORY)
def pressure(sheet: Sheet, given: Given) -> None:
    """Active or passive pressure of layered soil, by Coulomb or, in an earthquake, by Mononobe and Okabe."""
    s = 1 if given.side == "active" else -1
    q, k = given.surcharge, given.seismic_coefficient
    # An angle of zero becomes None, which leaves it out of the printed formulas.
    ψ, β = (angle if angle.value else None for angle in (given.wall_angle, given.ground_slope))
    surface_stress: Expr = q
    if ψ is not None and β is not None:
        surface_stress = q * cos(ψ) * cos(β) / cos(ψ - β)
    σ_0 = sheet.step("surface_stress", "σ_0", surface_stress)
    if β is not None and holds(abs(β) > given.layers[0].friction_angle):
        sheet.doubt("steep_ground", β)
    segments = list(given.segments())
    is_buoyed = bool(k.value) and any(segment.is_wet for segment in segments)
    is_layered = is_buoyed and given.apparent_seismic == "layered"

    top = Depth(given.top_level, σ_0, σ_0)
    heights: list[Ref] = []
    forces = []
    for i, segment in enumerate(segments, 1):
        layer = segment.layer
        h = sheet.step("segment_height", "h", _height(given, segment, top.z, heights), "m", i=i)
        heights.append(h)
        z = sheet.level("bottom_level", "z", top.z - h, i=i)
        γ, γ_e = _unit_weights(sheet, given, segment, i)
        σ_e = sheet.step("effective_stress", "σ′", top.σ_e + γ_e * h, i=i)
        σ = σ_e
        if is_layered:
            σ = sheet.step("total_stress", "σ", top.σ + γ * h, i=i)

        apparent: Expr = k
        if segment.is_wet and is_layered:
            apparent = k * ((σ - γ * h / 2) / (σ_e - γ_e * h / 2))
        elif segment.is_wet and is_buoyed:
            apparent = k * (γ / γ_e)
        k_e = sheet.step("apparent_seismic_coefficient", "k′", apparent, i=i)
        θ = None
        if k.value:
            θ = sheet.step("seismic_angle", "θ", atan(k_e), "deg", i=i)
        wedge = Wedge(s, layer.friction_angle, layer.wall_friction, ψ, β, θ)
        K = sheet.step("coefficient", "K", _coefficient(wedge, layer), i=i)
        _doubt_segment(sheet, given, segment)

        p_t = sheet.step("top_pressure", "p_t", _intensity(wedge, layer, K, top.σ_e), "tf/m^2", i=i)
        p_b = sheet.step("bottom_pressure", "p_b", _intensity(wedge, layer, K, σ_e), "tf/m^2", i=i)
        area: Expr | float = 0
        centroid: Expr = z
        if layer.cohesion.value and p_b.value and not p_t.value:
            # Cohesion leaves the top of the segment unloaded, so only a triangle remains.
            h_p = sheet.step("loaded_height", "h_p", p_b / (K * γ_e), i=i)
            area = p_b * h_p / 2
            centroid = z + h_p / 3
        elif p_t.value or p_b.value:
            area = (p_t + p_b) / 2 * h
            centroid = z + h / 3 * ((2 * p_t + p_b) / (p_t + p_b))
        P_h = sheet.step("segment_horizontal_force", "P_h", area, "tf/m", i=i)
        P_v = sheet.step("segment_vertical_force", "P_v", wedge.vertical_part(P_h), i=i)
        forces.append((P_h, P_v, sheet.level("segment_level", "z_p", centroid, i=i)))
        top = Depth(z, σ, σ_e)
    _resultants(sheet, forces, sheet.level("foot_level", "z_b", top.z))


def _doubt_segment(sheet: Sheet, given: Given, segment: Segment) -> None:
    layer = segment.layer
    δ = layer.wall_friction
    if given.side == "passive" and segment.part != "lower" and holds(δ > layer.friction_angle / 2):
        if holds(δ > CUSTOMARY_WALL_FRICTION):
            sheet.doubt("rough_passive", δ)
        else:
            sheet.warn("rough_passive", δ)
    saturated = layer.saturated_unit_weight
    if segment.is_wet and saturated is not None and seems_submerged(saturated, layer.unit_weight):
        sheet.doubt("lighter_when_saturated", saturated)


def _height(given: Given, segment: Segment, top_level: Ref, above: list[Ref]) -> Expr:
    if segment.part == "upper" and given.water_level is not None:
        return top_level - given.water_level
    if segment.part == "lower":
        return segment.layer.thickness - above[-1]
    return segment.layer.thickness


def _unit_weights(sheet: Sheet, given: Given, segment: Segment, i: int) -> tuple[Ref, Ref]:
    """Record the effective unit weight, and return the total one and then it."""
    moist, saturated = segment.layer.unit_weight, segment.layer.saturated_unit_weight
    if segment.is_wet and saturated is not None:
        return saturated, sheet.step("effective_unit_weight", "γ′", saturated - given.water_unit_weight, i=i)
    return moist, sheet.step("effective_unit_weight", "γ′", moist, i=i)


def _coefficient(wedge: Wedge, layer: Layer) -> Expr:
    try:
        return wedge.coefficient()
    except Refusal as refusal:
        layer.refuse("friction_angle", refusal.cause, refusal.mend)


def _intensity(wedge: Wedge, layer: Layer, K: Ref, stress: Ref) -> Expr:
    """Return the horizontal pressure under a vertical effective stress."""
    c = layer.cohesion
    if not c.value:
        return K * stress * wedge.horizontal_share()
    if wedge.side > 0:
        return active_pressure(K, stress, c)
    return passive_pressure(K, stress, c)


def _resultants(sheet: Sheet, forces: list[tuple[Ref, Ref, Ref]], z_b: Ref) -> None:
    """Sum the segments, each given as its horizontal force, its vertical force and their level."""
    P_H = sheet.step("horizontal_force", "P_H", total(P_h for P_h, _, _ in forces))
    P_V = sheet.step("vertical_force", "P_V", total(P_v for _, P_v, _ in forces))
    M = sheet.step("moment", "M", total(P_h * (z_p - z_b) for P_h, _, z_p in forces), "tf*m/m")
    if P_H.value:
        sheet.level("force_level", "z_H", z_b + M / P_H)
    else:
        sheet.absent("no_force", "force_level")
    if P_V.value:
        sheet.level("vertical_force_level", "z_V", total(P_v * z_p for _, P_v, z_p in forces) / P_V)
    else:
        sheet.absent("no_force", "vertical_force_level")
