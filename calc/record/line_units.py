"""Chooses the units of a line's operands, so that it can be keyed in without converting them."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from decimal import Decimal

from ..formulas.quantities import Quantity
from ..formulas.rounding import needs_power_of_ten
from ..formulas.units import ATOMS, LENGTH, ONE, Unit


def in_fewest_units(line: Mapping[str, Quantity], result: Unit) -> dict[str, Quantity]:
    """The operands by id with the same digits, and only their points moved."""
    coherent = _one_unit_for_each_kind(_in_length_of_the_rest(line, result), result)
    units = [result, *(shown.unit for shown in coherent.values() if shown.number)]
    return coherent if _cancel(units) else _one_unit_for_each_kind(line, result)


def _one_unit_for_each_kind(line: Mapping[str, Quantity], result: Unit) -> dict[str, Quantity]:
    """Operands of one kind take the result's unit, or else the first's."""
    units = {result.dimension: result}
    moved = dict(line)
    for name, shown in line.items():
        if shown.number and shown.unit.dimension != ONE.dimension:
            moved[name] = _with_point_moved(shown, units.setdefault(shown.unit.dimension, shown.unit))
    return moved


def _in_length_of_the_rest(line: Mapping[str, Quantity], result: Unit) -> dict[str, Quantity]:
    """Lengths and areas take the length of the other units, as 900 mm becomes 0.900 m beside kN/m²."""
    others = [result, *(shown.unit for shown in line.values() if not _is_size(shown.unit))]
    lengths = [atom for unit in others for atom, _ in unit.factors if ATOMS[atom].dimension == LENGTH]
    moved = dict(line)
    for name, shown in line.items():
        if lengths and shown.number and _is_size(shown.unit):
            power = shown.unit.factors[0][1]
            moved[name] = _with_point_moved(shown, Unit(((lengths[0], power),)))
    return moved


def _is_size(unit: Unit) -> bool:
    """Whether a unit is a length or a power of one."""
    return len(unit.factors) == 1 and ATOMS[unit.factors[0][0]].dimension == LENGTH


def _cancel(units: Iterable[Unit]) -> bool:
    """Whether the units have no two names for one dimension, such as mm and m."""
    atoms = {atom for unit in units for atom, _ in unit.factors}
    return len({ATOMS[atom].dimension for atom in atoms}) == len(atoms)


def _with_point_moved(shown: Quantity, unit: Unit) -> Quantity:
    """The same digits in another unit, unless that would change them or call for a power of ten."""
    shift = math.log10(shown.unit.scale / unit.scale)
    if not round(shift) or not math.isclose(shift, round(shift)):
        return shown
    number = shown.number.scaleb(round(shift))
    if shown.scientific or needs_power_of_ten(number):
        return shown
    if int(number.as_tuple().exponent) > 0:
        number = number.quantize(Decimal(1))
    return replace(shown, number=number, unit=unit)
