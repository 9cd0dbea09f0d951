"""Chooses the units of a line's figures, so that it can be keyed in without converting any of them."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from ..formulas.expr import Expr, Number, Ref, walk
from ..formulas.quantities import Quantity
from ..formulas.rounding import needs_power_of_ten
from ..formulas.units import ATOMS, FORCE, LENGTH, MASS, PURE, TIME, Exponent, System, Unit
from .keying import can_be_keyed, size_of_unit

_FORCES = {"si": ("kN", "N", "MN"), "gravitational": ("tf", "kgf")}
_LENGTHS = ("m", "mm", "cm")
_CUSTOMARY = (("kN", "m"), ("N", "mm"), ("tf", "m"), ("kgf", "cm"))
# What counts against a system, where each unit that it changes by a power of ten counts one.
_COST_OF_NEW_DIGITS = 4
_COST_OF_SECOND_RESULT = 1.5
_COST_OF_ODD_PAIR = 2
# A unit that changes by a greater power of ten than this counts once more.
_MAX_USUAL_SHIFT = 9.5


class Coherent(NamedTuple):
    """A system with one unit each of force, length and time."""

    force: str
    length: str
    time: str

    def unit_for(self, unit: Unit) -> Unit:
        """A unit as this system writes it. One with a name of its own may stay, as kPa does beside kN and m."""
        is_spelt_out = all(ATOMS[name].dimension in (FORCE, LENGTH, TIME) for name, _ in unit.factors)
        if self.has(unit) and not is_spelt_out:
            return unit
        return Unit(tuple(factor for name, power in unit.factors for factor in self._factors(name, power)))

    def has(self, unit: Unit) -> bool:
        """Whether a unit has the size of this system's own."""
        size = math.prod(math.pow(ATOMS[name].scale, power) for name, power in zip(self, unit.dimension, strict=False))
        return math.isclose(size_of_unit(unit), size)

    def _factors(self, name: str, power: Exponent) -> list[tuple[str, Exponent]]:
        dimension = ATOMS[name].dimension
        if dimension == PURE or dimension.temperature:
            return [(name, power)]
        if dimension == MASS and (masses := [mass for mass in ("t", "kg") if self.has(Unit(((mass, 1),)))]):
            return [(masses[0], power)]
        return [(base, own * power) for base, own in zip(self, dimension, strict=False) if own]


class LineUnits(NamedTuple):
    """The unit of each operand by id, and the system if they had to be put in one."""

    operands: dict[str, Unit]
    system: Coherent | None = None


def line_units(
    line: Mapping[str, Quantity], parts: Sequence[tuple[Expr, Unit]], system: System, *, may_convert_result: bool
) -> LineUnits:
    """The units for a line whose `parts` are formulas, each with the unit of its result."""
    results = [unit for _, unit in parts]
    nodes = [node for expr, _ in parts for node in walk(expr)]
    own = {node.id: line[node.id].unit for node in nodes if isinstance(node, Ref) and _counts(line.get(node.id))}
    constants = [node.quantity.unit for node in nodes if isinstance(node, Number) and node.quantity.number]
    if cancel_plainly([*results, *own.values(), *constants]):
        return LineUnits({})
    units = _one_for_each_kind(own, results)

    def unit_of(node: Ref | Number) -> Unit | None:
        if isinstance(node, Ref):
            return units.get(node.id)
        return node.quantity.unit if node.quantity.number else None

    if all(can_be_keyed(expr, unit_of, result) for expr, result in parts):
        return LineUnits(units)
    figures = frozenset([*own.values(), *constants])
    best = _best_system(figures, frozenset(results), system, may_convert_result)
    if best is None:
        return LineUnits(units)
    return LineUnits({name: best.unit_for(unit) for name, unit in own.items()}, best)


def cancel_plainly(units: Iterable[Unit]) -> bool:
    """Whether all use one unit of force, one of length and one of time, and no other."""
    dimensions = [ATOMS[name].dimension for name in {name for unit in units for name, _ in unit.factors}]
    return len(set(dimensions)) == len(dimensions) and set(dimensions) <= {FORCE, LENGTH, TIME}


def _counts(figure: Quantity | None) -> bool:
    """A zero is printed without its unit."""
    return figure is not None and bool(figure.number)


def _one_for_each_kind(units: Mapping[str, Unit], results: Sequence[Unit]) -> dict[str, Unit]:
    """Operands of one kind take the result's unit, or else the first's, if only their points need to move."""
    kinds = {result.dimension: result for result in results}
    chosen = dict(units)
    for name, unit in units.items():
        shared = kinds.setdefault(unit.dimension, unit)
        if unit.dimension != PURE and places_between(unit, shared):
            chosen[name] = shared
    return chosen


@lru_cache(maxsize=1024)
def _best_system(
    figures: frozenset[Unit], results: frozenset[Unit], system: System, may_convert_result: bool
) -> Coherent | None:
    """The system that changes least. Of equals, the one with the most usual units."""
    atoms = {name for unit in (*figures, *results) for name, _ in unit.factors}
    times = ["s", *sorted(name for name in atoms if ATOMS[name].dimension == TIME)]
    systems = [Coherent(*bases) for bases in product(_FORCES[system], _LENGTHS, times)]
    if not may_convert_result:
        systems = [each for each in systems if all(map(each.has, results))]

    def cost(coherent: Coherent) -> float:
        total = sum(_cost_of_change(unit, coherent) for unit in figures)
        if not all(map(coherent.has, results)):
            total += _COST_OF_SECOND_RESULT
        total += sum(_is_far(unit, coherent.unit_for(unit)) for unit in (*figures, *results))
        if (coherent.force, coherent.length) not in _CUSTOMARY and any(unit.dimension.force for unit in figures):
            total += _COST_OF_ODD_PAIR
        return total

    return min(systems, key=cost, default=None)


def _cost_of_change(unit: Unit, system: Coherent) -> float:
    places = places_between(unit, system.unit_for(unit))
    if places is None:
        return _COST_OF_NEW_DIGITS
    return 1 if places else 0


def _is_far(old: Unit, new: Unit) -> bool:
    return abs(math.log10(old.scale / new.scale)) > _MAX_USUAL_SHIFT


def places_between(old: Unit, new: Unit) -> int | None:
    """How far the point moves to the right from one unit to the other. It is None if the digits change."""
    shift = math.log10(old.scale / new.scale)
    return round(shift) if math.isclose(shift, round(shift), abs_tol=1e-9) else None


def with_point_moved(shown: Quantity, unit: Unit, *, is_exact: bool) -> Quantity:
    """The same digits in another unit: 0.900 m for 900 mm, or 27.9×10⁶ N·mm, in which 27.9 kN·m can still be seen."""
    shift = places_between(shown.unit, unit)
    assert shift is not None
    number = shown.number.scaleb(shift)
    if shown.scientific:
        return Quantity(number, unit, scientific=True)
    is_padded = int(number.as_tuple().exponent) > 0
    # Zeros at the end of a rounded figure would pass for digits.
    if needs_power_of_ten(number) or (is_padded and not is_exact):
        return Quantity(number, unit, scientific=True, power=shift)
    return replace(shown, number=number.quantize(Decimal(1)) if is_padded else number, unit=unit)
