"""The springs between the layers of the ground and a steel pipe pile."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ...kit import (
    Expr,
    Inputs,
    Ref,
    Sheet,
    constant,
    holds,
    level,
    lift,
    maximum,
    number,
    pi,
    ranges,
    reject_unless_hollow,
    sqrt,
    total,
)
from ...mechanics.long_pile import characteristic_value
from ...mechanics.sections import round_area, round_second_moment
from ...record.ids import indexed
from ...solvers.loading_width import PLATE_WIDTH, consistent_beta
from ._layers import AnyLayer, Soil


class Pipe(Inputs):
    diameter = number("D", "mm", usual=ranges.PILE_DIAMETER)
    thickness = number("t", "mm", usual=ranges.STEEL_THICKNESS)

    def validate(self) -> None:
        reject_unless_hollow(self, self.diameter, self.thickness)


class Site(Inputs):
    seabed_level = level("z_0")
    youngs_modulus = number("E", "kgf/cm^2", usual=ranges.STEEL_YOUNGS_MODULUS)
    modulus_factor = number("α", default=2, default_remark="unconfirmed", usual=ranges.CORRECTION_FACTOR)
    vertical_stiffness_ratio = number("r", default=3, usual=ranges.CORRECTION_FACTOR)
    bearing_factor = number("N_c", default=9, usual=ranges.BEARING_FACTOR)


class Section(NamedTuple):
    diameter: Ref
    bore: Ref
    area: Ref
    second_moment: Ref


class Springs(NamedTuple):
    """The length of a pile inside one layer, and the stiffnesses between the two."""

    length: Ref
    horizontal: Ref
    vertical: Ref


def pipe_section(sheet: Sheet, pipe: Pipe, **index: int) -> Section:
    """Record the bore, the area and the second moment of a pipe."""
    D = pipe.diameter
    d = sheet.step("bore", "d", D - 2 * pipe.thickness, "mm", **index)
    A = sheet.step("area", "A", round_area(D, d), "cm^2", **index)
    return Section(D, d, A, sheet.step("second_moment", "I", round_second_moment(D, d), "cm^4", **index))


def _subgrade_modulus(modulus: Expr, width: Ref) -> Expr:
    """Scale the modulus of a plate-loading test to a loading width, as road-bridge practice does."""
    plate = constant(f"{PLATE_WIDTH} m")
    return modulus / plate * (width / plate) ** -(lift(3) / 4)


def _loading_width(
    sheet: Sheet, site: Site, soils: Sequence[Soil[AnyLayer]], section: Section, tip: Ref, **index: Any
) -> Ref:
    """Record the width that the solved β gives, and then β again from it, which a reader can check by hand."""
    D, I = section.diameter, section.second_moment
    E = site.youngs_modulus
    tops = [soil.top for soil in soils]
    moduli = [soil.modulus for soil in soils]
    root = sheet.solve(consistent_beta, indexed("characteristic_value", index), tops, moduli, D, E, I)
    β = sheet.solved("characteristic_value", "β", root, "1/m", **index)
    z_β = sheet.level("averaging_level", "z_β", site.seabed_level - 1 / β, **index)
    if holds(z_β < tip):
        sheet.doubt("short_pile", z_β, tip=tip)
    shares = []
    for soil in soils:
        if soil is soils[0] or holds(soil.top > z_β):
            bottom = z_β if soil is soils[-1] else maximum(soil.bottom, z_β)
            H = sheet.step("averaged_thickness", "H", soil.top - bottom, "m", **index, j=soil.j)
            shares.append((soil.modulus, H))
    mean = total(E_s * H for E_s, H in shares) / total(H for _, H in shares)
    E_m = sheet.step("mean_modulus", "Ē", mean, "kgf/cm^2", **index)
    B_H = sheet.step("loading_width", "B_H", sqrt(D / β), "m", **index)
    k_m = sheet.step("mean_subgrade_modulus", "k̄", _subgrade_modulus(E_m, B_H), "kgf/cm^3", **index)
    sheet.step("recomputed_value", "β′", characteristic_value(k_m * D, E, I), "1/m", **index)
    return B_H


def pile_springs(
    sheet: Sheet, site: Site, soils: Sequence[Soil[AnyLayer]], section: Section, tip: Ref, **index: int
) -> list[Springs]:
    """Record the horizontal and the vertical spring between a pile and each layer."""
    B_H = _loading_width(sheet, site, soils, section, tip, **index)
    springs = []
    for soil in soils:
        at = {**index, "j": soil.j}
        k_H = sheet.step(
            "subgrade_modulus", "k_H", _subgrade_modulus(site.modulus_factor * soil.modulus, B_H), "kgf/cm^3", **at
        )
        inside = soil.top - maximum(soil.bottom, tip) if holds(soil.top > tip) else 0
        l = sheet.step("spring_length", "l", inside, "m", **at)
        K_H = sheet.step("horizontal_stiffness", "K_H", k_H * section.diameter * l, "tf/m", **at)
        K_V = sheet.step("vertical_stiffness", "K_V", site.vertical_stiffness_ratio * K_H, "tf/m", **at)
        springs.append(Springs(l, K_H, K_V))
    return springs


def yield_forces(
    sheet: Sheet, site: Site, soil: Soil[AnyLayer], diameter: Ref, length: Ref, **index: int
) -> tuple[Ref, Ref]:
    """Record the horizontal yield force, by bearing on the pile's width, and the vertical, by adhesion on its shaft."""
    c = soil.cohesion
    return (
        sheet.step("horizontal_yield_force", "P_H", site.bearing_factor * c * diameter * length, "tf", **index),
        sheet.step("vertical_yield_force", "P_V", pi * c * diameter * length, "tf", **index),
    )
